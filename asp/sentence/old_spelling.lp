% What the old spelling tells beside the modern one. In the plural its endings have a gender, which asp/spelling
% gives as G: M for -ые and -іе, and F for -ыя, -ія and однѣ.

is(T, old_plural(Gender)) :- is(T, modifier), feat(T, "Number", "Plur"), atef(T, "G", Gender).
% A plural that several nouns share is masculine, and one with no singular has the gender that the writer felt.
of_one_gender(Modifier, Noun) :- is(Modifier, old_plural(_)), modifies(Modifier, Noun), upos(Noun, "NOUN"),
    not coordinated(Noun), not is(Noun, unsure), not is(Noun, either_sex), not differ(Modifier, Noun, "Case"),
    not lemma(Noun, "ребенок").  % дѣти is the plural of дитя too

%% OS01 (ours): In old spelling, the plural in -ыя or -ія, and однѣ, do not go with a masculine noun.
%% strength: report
%% accepts: въ саду стояли [новыя] скамейки
%% rejects: въ саду стояли [новыя] столы
applies("OS01", Modifier) :- of_one_gender(Modifier, _), is(Modifier, old_plural("F")).
fault(Modifier, "{Noun} is masculine, so {Modifier} should have -ые or -іе (одни for однѣ)") :-
    of_one_gender(Modifier, Noun), is(Modifier, old_plural("F")), feat(Noun, "Gender", "Masc").

%% OS02 (ours): In old spelling, the plural in -ые or -іе goes only with a masculine noun.
%% strength: report
%% accepts: въ саду стояли [новые] столы
%% rejects: въ саду стояли [новые] скамейки
applies("OS02", Modifier) :- of_one_gender(Modifier, _), is(Modifier, old_plural("M")).
fault(Modifier, "{Noun} is not masculine, so {Modifier} should have -ыя or -ія") :-
    of_one_gender(Modifier, Noun), is(Modifier, old_plural("M")), feat(Noun, "Gender", ("Fem"; "Neut")).

%% OS03 (ours): въ теченіи and въ продолженіи before a genitive are the prepositions в течение and в продолжение.
%% strength: weak
%% accepts: онъ молчалъ въ [теченіи] года = течение Case=Acc
%% rejects: лодка стояла въ [теченіи] рѣки = течение Case=Acc
is(T, span_word) :- lemma(T, ("течение"; "продолжение")), feat(T, "Number", "Sing"), could(T, "Loc"), could(T, "Acc").
is(T, flows) :- lemma(T, ("река"; "ручей"; "вода"; "поток"; "болезнь"; "мысль"; "роман"; "повесть"; "статья")).
is(T, flows) :- feat(T, "NameType", "Geo").
as_preposition(T) :- is(T, span_word), word(T - 1, "в"), could(T + 1, "Gen"), not is(T + 1, flows).
as_preposition(T) :- is(T, span_word), word(T - 1, "в"), is(T + 1, (digits; ordinal_digits; possessive)).
exempt("RD03", T) :- is(T, span_word).
applies("OS03", T) :- as_preposition(T).
:- as_preposition(T), not feat(T, "Case", "Acc").
:- is(T, span_word), feat(T, "Case", "Acc"), not as_preposition(T).
