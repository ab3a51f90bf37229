% Forms that are not segmented (the paper's 3.2, 3.4 and 3.5), and names that no dictionary lists (5.6).

whole :- base("DE", "none").
takes(Rule, ending) :- whole, takes_whole(Rule).

surname :- given(capital), base("AJ", "6").
patronymic :- given(capital), stated("NameType", "Pat").
digits :- given(digits), upos("NUM").
teen :- ends("11"; "12"; "13"; "14").
derived :- given(capital).
% Any capitalised word may be a surname that no dictionary lists, unless one lists it as a name.
unless(listed_name) :- given(capital).

%% PC01 (paper): A pronoun that is no adjective is listed form by form.
%% accepts: он
%% misses: весь
takes_whole("PC01") :- whole, upos("PRON"), not conjunction_twin.

%% PC02 (paper): что and чем are pronouns as well as conjunctions.
%% accepts: чем
%% misses: кем
conjunction_twin :- ends("что"; "чем"), stated("PronType", ("Int"; "Rel")).
takes_whole("PC02") :- whole, upos("PRON"), conjunction_twin.

%% PC03 (paper): A pronominal adjective is listed form by form.
%% accepts: всеми
%% misses: нами
takes_whole("PC03") :- whole, upos("DET").

%% PC04 (paper): A cardinal is listed form by form.
%% accepts: пяти
%% misses: пятый
takes_whole("PC04") :- whole, base("KM", "03").

%% AV07 (paper): A simple adverb is one unchanging word.
%% accepts: всюду
%% misses: стол
takes_whole("AV07") :- whole, upos("ADV").

%% WF01 (ours): A preposition, conjunction, particle or interjection is one unchanging word.
%% accepts: же
%% misses: стол
takes_whole("WF01") :- whole, upos("ADP"; "CCONJ"; "SCONJ"; "PART"; "INTJ").

%% WF02 (ours): An abbreviation, or a form that no format gives, is listed whole.
%% accepts: человече
%% misses: человеку
takes_whole("WF02") :- whole, upos("NOUN"; "PROPN"; "ADJ"; "VERB"; "AUX"), not given(digits), not given(roman).

%% NA01 (paper): A number in 2, 3 or 4, but not in 12, 13 or 14, demands the genitive singular. So does a fraction.
%% accepts: 23
%% accepts: 2,5
%% misses: 13
few :- digits, ends("2"; "3"; "4"), not teen.
few :- digits, given(fraction).
takes_whole("NA01") :- few.
atef("NQ", "FEW") :- few.

%% NA02 (paper): A number in 1, but not in 11, agrees with a singular noun.
%% accepts: 21
%% misses: 11
one :- digits, ends("1"), not teen, not few.
takes_whole("NA02") :- one.
atef("NQ", "ONE") :- one.

%% NA03 (paper): Any other number demands the genitive plural.
%% accepts: 12
%% misses: 22
takes_whole("NA03") :- digits, not few, not one.
atef("NQ", "MANY") :- digits, not few, not one.

%% NA04 (ours): A number in digits or in Roman letters may be an ordinal.
%% accepts: XIX
%% misses: пять
takes_whole("NA04") :- upos("ADJ"), given(digits; roman).

%% NA05 (paper): A sign, a formula, an address or a foreign word is taken whole.
%% accepts: +
%% misses: 5
takes_whole("NA05") :- whole, base("KM", "10").

%% NA06 (paper): Takes punctuation inside a sentence.
%% accepts: ,
%% misses: ?
takes_whole("NA06") :- whole, base("KM", "12"), not final_stop.

%% NA07 (paper): Takes the punctuation that ends a sentence.
%% accepts: ?
%% misses: ,
final_stop :- ends("."; "!"; "?"; "…").
takes_whole("NA07") :- whole, base("KM", "12"), final_stop.

%% 2R31 (paper): A capitalised word in -ов or -ев is a man's surname.
%% accepts: Зюзюков
%% misses: Зюзюкин
builds("2R31") :- surname, ending(""), ends("в").

%% 2R32 (paper): A capitalised word in -ин is a man's surname.
%% accepts: Зюзюкин
%% misses: Зюзюков
builds("2R32") :- surname, ending(""), ends("н").

%% 2R33 (paper): A surname in -ов, -ев or -ин declines.
%% accepts: Зюзюкинову
%% misses: Зюзюков
builds("2R33") :- surname, not ending("").

%% 2R34 (paper): A capitalised word in -ович or -евич is a man's patronymic or surname.
%% accepts: Пырлович
%% misses: Пырловичем
builds("2R34") :- patronymic, base("G", "M"), ending("").

%% 2R35 (paper): A name in -ович or -евич declines.
%% accepts: Пырловичем
%% misses: Пырлович
builds("2R35") :- patronymic, base("G", "M"), not ending("").

%% 2R36 (paper): A capitalised word in -енко, -швили or -дзе is a surname that does not decline.
%% accepts: Кикабашвили
%% misses: Зюзюков
builds("2R36") :- given(capital), base("DE", "fixed").

%% 2R37 (paper): A capital letter with a full stop is an initial.
%% accepts: Н.
%% misses: н
builds("2R37") :- given(initial).
derived :- given(initial).

%% 2R38 (ours): A capitalised word in -овна or -евна is a woman's patronymic.
%% accepts: Пырловне
%% misses: Пырловичу
builds("2R38") :- patronymic, base("G", "F").

%% 2R39 (ours): A capitalised word in -ский or -цкий is a surname.
%% accepts: Зюзюцкого
%% misses: Зюзюкова
builds("2R39") :- given(capital), base("DE", "adjective"), not surname.
