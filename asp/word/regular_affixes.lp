% Suffixes and endings that need no rule of their own. Their rows have the format REGULAR, as all of a user's do.

regular(Slot) :- uses(Slot, Morph), morph_format(Morph, "REGULAR").
regular_derivative :- regular(suffix), part("DRV").

%% RA01 (ours): A regular suffix or ending goes on the bases that have what its row needs.
%% accepts: абсурдноватого = абсурдноватый
%% misses: тумблерный
takes("RA01", Slot) :- regular(Slot).
judges_noun("RA01") :- regular(_), nominal.
applies("RA01") :- regular(_).
violates("RA01", wrong_suffix) :- regular(suffix), mismatch(suffix).
violates("RA01", wrong_ending) :- regular(_), mismatch(ending).

% The suffix's last letter picks among the series of endings that its format allows.
last_class(Class) :- regular(suffix), uses(suffix, Morph), morph_ends(Morph, Letter), letter_class(Letter, Class).
suits_suffix(Ending) :- last_class(Class), morph_needs(Ending, "DC", Class).
suits_suffix(Ending) :- regular(suffix), morph(Ending, ending, _), not morph_needs(Ending, "DC", _).
:- regular(suffix), uses(ending, Ending), not suits_suffix(Ending).
% No vowel is put inside a suffix. A form that needs one takes a row of its own: -к-а, -ок.
:- regular(suffix), mobile(_).

% The lemma is what the row says, or else the stem with the ending of its dictionary form.
stated_lemma(Addition) :- regular_derivative, stem("LEMMA", Addition).
lemma_from(base, Addition) :- stated_lemma(Addition).
cites(Ending) :- regular_derivative, morph(Ending, ending, _), morph_family(Ending, Family), stem("DE", Family),
    morph_gives(Ending, "Case", "Nom"), not morph_format(Ending, "REGULAR"), suits_suffix(Ending), not unfit(Ending).
unfit(Ending) :- regular_derivative, morph_gives(Ending, "Case", "Nom"), morph_needs(Ending, Variable, _),
    not stem(Variable, Value) : morph_needs(Ending, Variable, Value).
unfit(Ending) :- regular_derivative, morph_gives(Ending, "Case", "Nom"), not morph_gives(Ending, "Number", "Sing"),
    not stem("NB", "PL").
unfit(Ending) :- regular_derivative, morph_gives(Ending, "Case", "Nom"), not morph_gives(Ending, "Number", "Sing"),
    stem("NB", "SG").
unfit(Ending) :- regular_derivative, morph_gives(Ending, "Case", "Nom"), morph_gives(Ending, "Gender", _),
    not morph_gives(Ending, "Gender", Gender) : cited_gender(Gender).
cited_gender(Gender) :- regular_derivative, noun_gender(Gender).
cited_gender("Masc") :- regular_derivative, not nominal.
lemma_from(stem, Text) :- cites(Ending), morph(Ending, ending, Text), not stated_lemma(_).
