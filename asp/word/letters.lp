% Classes of letters. The grammar writes е for ё; the lexicon says where ё stands.

velar("г"; "к"; "х").
hushing("ж"; "ч"; "ш"; "щ").
labial("б"; "в"; "м"; "п"; "ф").
paired("д"; "з"; "л"; "н"; "р"; "с"; "т").
paired(Letter) :- labial(Letter).
vowel("а"; "е"; "и"; "о"; "у"; "ы"; "э"; "ю"; "я").

% The values of DC that each last letter can have.
letter_class("ц", "1").
letter_class(Letter, ("2"; "5")) :- paired(Letter).
letter_class(Letter, "3") :- velar(Letter).
letter_class(Letter, "4") :- hushing(Letter).
letter_class(Letter, "6") :- vowel(Letter), Letter != "и".
letter_class("и", "7").
letter_class("й", "6").
letter_class("ь", "8").

% The driver reports these ends of a base, and any that a rule quotes.
tail(Letter) :- letter_class(Letter, _).

misfit(Class) :- unmet(ending, "DC"), stem("DC", Class).
misfit(Class) :- unmet(suffix, "DC"), base("DC", Class).

%% DC01 (ours): A hard consonant takes the hard series of endings.
%% accepts: столы
%% rejects: столи
applies("DC01") :- demands(ending, "DC", _), stem("DC", ("1"; "2")), not suffixed.
violates("DC01", hard_stem) :- misfit("1"; "2").

%% DC02 (ours): A soft consonant or a vowel takes the soft series of endings.
%% accepts: дыни
%% rejects: дыны
applies("DC02") :- demands(ending, "DC", _), stem("DC", ("5"; "6"; "7"; "8")), not suffixed.
violates("DC02", soft_stem) :- misfit("5"; "6"; "7"; "8").

%% DC03 (ours): After г, к, х, ж, ч, ш and щ come и, а and у, never ы, я or ю.
%% accepts: книги
%% rejects: книгы
applies("DC03") :- demands(ending, "DC", _), stem("DC", ("3"; "4")), not suffixed.
violates("DC03", after_velar) :- misfit("3"; "4").

%% DC04 (ours): A verb takes -у and -а after a hushing consonant, -ю and -я elsewhere.
%% accepts: держу
%% rejects: держю
applies("DC04") :- demands(ending, "HU", _).
violates("DC04", after_hushing) :- unmet(ending, "HU").

%% DC05 (ours): The last letter of a stem must suit its declension.
%% accepts: стол
%% misses: кофе
applies("DC05") :- format("DC", _), ending("").
violates("DC05", wrong_format) :- format("DC", _), not base("DC", _).

%% YO01 (ours): е may be typed for ё, but a typed ё stands only where the lexicon has it.
%% accepts: осёл = осёл
%% rejects: осёл = осесть
heeds_yo("YO01") :- on("YO01").
