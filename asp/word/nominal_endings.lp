% Endings of nouns and adjectives (the paper's 5.1, 5.2 and 3.6).

declined :- stem("DE", ("noun"; "adjective")).
starts_with(Letter) :- declined, ending_starts(Letter).

% A bare stem: no ending, or only the sign of a soft stem.
bare :- declined, ending(""; "ь").
mobile(Vowel) :- bare, ending_part("NOMSG"), ending_needs("FN", Value), stem("FN", Value), mobile_fn(Value, Vowel).
mobile(Vowel) :- bare, ending_part("GENPL"), ending_needs("GP", Value), stem("GP", Value), mobile_gp(Value, Vowel).
mobile_fn("4", "о"; "5", "е").
mobile_gp("5", "о"; "6", "е").

% In a short form the vowel is о before a velar, unless a soft or hushing letter comes first.
soft_before_k :- ends("ьк"; "йк"; "жк"; "шк"; "чк").
mobile("о") :- ending_part("SHM"), ending_needs("SF", "3").
mobile("о") :- ending_part("SHM"), ending_needs("SF", "2"), stem("DC", "3"), not soft_before_k.
mobile("е") :- ending_part("SHM"), ending_needs("SF", "2"), stem("DC", "3"), soft_before_k.
mobile("е") :- ending_part("SHM"), ending_needs("SF", "2"), not stem("DC", "3").

% Mobile е takes the place of ь or й.
with_e("к", "ек"; "ц", "ец"; "н", "ен"; "л", "ел"; "р", "ер"; "м", "ем"; "б", "еб").
with_e("в", "ев"; "т", "ет"; "г", "ег"; "с", "ес"; "д", "ед"; "х", "ех").
for_sign("ьк", "к"; "йк", "к"; "ьц", "ц"; "йц", "ц"; "ьн", "н"; "йн", "н"; "ьм", "м"; "йм", "м").
for_sign("ьб", "б"; "ьв", "в"; "ьд", "д"; "ьг", "г"; "ьт", "т"; "ьх", "х"; "йл", "л").
tail(Old) :- for_sign(Old, _).
after_sign :- for_sign(Old, _), ends(Old).
insert_e(Last, Last, New) :- mobile("е"), not suffixed, with_e(Last, New), not after_sign.
insert_e(Last, Old, New) :- mobile("е"), not suffixed, with_e(Last, New), for_sign(Old, Last).

{ requires(rival) } :- zero_ending(_), not requires(capital).
unless(rival) :- zero_ending(_), not requires(rival), not requires(capital).
zero_ending(nominative) :- nominal, declined, ending(""), cell("Case", "Nom").
zero_ending(genitive) :- nominal, declined, ending(""), cell("Case", "Gen").
zero_ending(short) :- ending(""), ending_part("SHM").
zero_ending(past) :- ending(""), ending_part("PSM").

%% 1R01 (paper): Takes the endings that begin with а, у or о, and the suffix -ость.
%% accepts: школам
%% misses: дыням
takes("1R01", ending) :- starts_with("а"; "у"; "о").
takes("1R01", suffix) :- suffix("ост").

%% 1R02 (paper): Takes the endings that begin with я or ю.
%% accepts: дыням
%% misses: школам
takes("1R02", ending) :- starts_with("я"; "ю").

%% 1R03 (paper): Takes the endings that begin with ы.
%% accepts: школы
%% misses: книги
takes("1R03", ending) :- starts_with("ы").

%% 1R04 (paper): Takes the ending -и.
%% accepts: книги
%% misses: школы
takes("1R04", ending) :- declined, ending("и").

%% 1R05 (paper): Takes the endings that begin with е.
%% accepts: синего
%% misses: нового
takes("1R05", ending) :- starts_with("е").

%% 1R06 (paper): Takes the longer endings that begin with и.
%% accepts: синим
%% misses: новым
takes("1R06", ending) :- starts_with("и"), not ending("и").

%% 1R07 (paper): Takes the endings that begin with ь.
%% accepts: тканью
%% misses: ткани
takes("1R07", ending) :- starts_with("ь").

%% 1R08 (paper): Takes the ending -й.
%% accepts: армий
%% misses: армиям
takes("1R08", ending) :- starts_with("й").

%% 1R11 (paper): A masculine short form takes е before a final н.
%% accepts: строен
%% rejects: стройн
calls_for("1R11", Old, New) :- insert_e("н", Old, New), ending_part("SHM").

%% 1R12 (paper): A bare stem takes о before a final к.
%% accepts: винтовок
%% rejects: винтовк
calls_for("1R12", "к", "ок") :- mobile("о"), not suffixed.

%% 1R13 (paper): A bare stem takes е before a final к.
%% accepts: стоек
%% rejects: бочк
calls_for("1R13", Old, New) :- insert_e("к", Old, New).

%% 1R14 (paper): A bare stem takes е before a final ц.
%% accepts: палец
%% rejects: пальц
calls_for("1R14", Old, New) :- insert_e("ц", Old, New).

%% 1R15 (paper): Takes -е and -и after a base in и.
%% accepts: здании
%% misses: зданию
takes("1R15", ending) :- stem("DE", "noun"), stem("DC", "7"), ending("е"; "и").

%% 1R16 (paper): Nouns like время lose -ен- before -я, and take -и and -а after it.
%% accepts: времени
%% misses: временем
takes("1R16", ending) :- stem("DN", "4"), ending("я"; "и"; "а").
calls_for("1R16", "ен", "") :- base("DN", "4"), ends("ен"), before("я"), part("NOMSG").

%% 1R17 (paper): A base in ь loses it before the genitive plural -ий.
%% accepts: копий = копьё
%% rejects: копьий
calls_for("1R17", "ь", "") :- base("DE", "noun"), before("ий").

%% 1R18 (paper): An adjective in ь loses it before -ий.
%% accepts: третий
%% rejects: третьий
calls_for("1R18", "ь", "") :- base("AJ", "4"), before("ий").

%% 1R19 (paper): A base in ь loses it before the -ей that stands for a bare stem.
%% accepts: ружей
%% rejects: ружьей
calls_for("1R19", "ь", "") :- base("DE", "noun"), before("ей"), ending_needs("DC", "8").

%% MV01 (ours): A bare stem takes е before its other final consonants.
%% accepts: лёд
%% rejects: льд
calls_for("MV01", Old, New) :- insert_e(Last, Old, New), Last != "к", Last != "ц", Last != "н".
calls_for("MV01", Old, New) :- insert_e("н", Old, New), not ending_part("SHM").

%% MV02 (ours): A bare stem takes о before its other final consonants.
%% accepts: окон
%% rejects: окн
with_o("н", "он"; "л", "ол"; "р", "ор"; "т", "от"; "б", "об"; "в", "ов"; "х", "ох").
with_o("г", "ог"; "м", "ом"; "п", "оп"; "ж", "ож"; "ш", "ош").
calls_for("MV02", Old, New) :- mobile("о"), not suffixed, with_o(Old, New).

%% MV03 (ours): Some adjectives in -нн- keep one н in the masculine short form.
%% accepts: естествен
%% misses: естественна
calls_for("MV03", "нн", "н") :- part("SHM"), ending_needs("SF", "4"), ends("нн").

%% ML01 (paper): A noun with no ending is a nominative singular.
%% accepts: стол
%% misses: школ
takes("ML01", ending) :- zero_ending(nominative).

%% ML02 (paper): A noun with no ending is a genitive plural.
%% accepts: школ
%% misses: стол
takes("ML02", ending) :- zero_ending(genitive).

%% ML03 (paper): In some nouns the bare stem is both nominative singular and genitive plural.
%% accepts: солдат
%% misses: стол
builds("ML03") :- zero_ending(genitive), stem("FN", "1"), stem("GP", "1").
applies("ML03") :- zero_ending(nominative), stem("FN", "1"), stem("GP", "1").

%% ML04 (paper): An adjective with no ending is a masculine short form.
%% accepts: нов
%% misses: нова
takes("ML04", ending) :- zero_ending(short).

%% ML05 (paper): A verb with no ending is a masculine past.
%% accepts: нёс
%% misses: несла
takes("ML05", ending) :- zero_ending(past).

%% ML06 (ours): A possessive adjective with no ending is a masculine nominative.
%% accepts: мамин
%% misses: мамина
takes("ML06", ending) :- adjectival, ending(""), ending_part("LONG").

%% ML11 (paper): Keeps a bare nominative singular where the word divides in another way too.
%% accepts: осел
%% misses: стол
builds("ML11") :- zero_ending(nominative), requires(rival).

%% ML12 (paper): Keeps a bare genitive plural where the word divides in another way too.
%% accepts: дорог
%% misses: школ
builds("ML12") :- zero_ending(genitive), requires(rival).

%% ML13 (paper): Keeps a bare short form where the word divides in another way too.
%% accepts: дорог
%% misses: активен
builds("ML13") :- zero_ending(short), requires(rival).

%% ML14 (paper): Keeps a bare past where the word divides in another way too.
%% accepts: сох
%% misses: принёс
builds("ML14") :- zero_ending(past), requires(rival).
