% Adjectives from nouns (the paper's 5.3 to 5.5 and 5.9), and productive prefixes.

from_noun(Suffix) :- base("DE", "noun"), suffix(Suffix).
hard_noun :- base("DC", ("1"; "2")).
k_noun(Vowel) :- ends("к"), base("GP", Value), mobile_gp(Value, Vowel).
k_noun(Vowel) :- ends("к"), base("FN", Value), mobile_fn(Value, Vowel).

applies(Rule) :- judges_derivative(Rule).
violates(Rule, wrong_ending) :- judges_derivative(Rule), mismatch(_).
productive :- prefixed(_).

%% 2R01 (paper): A noun with mobile о before к gives an adjective in -очный.
%% accepts: табуреточный
%% misses: тумблерный
takes("2R01", suffix) :- from_noun("н"), k_noun("о").
calls_for("2R01", "к", "оч") :- from_noun("н"), k_noun("о").

%% 2R02 (paper): A noun with mobile е before к gives an adjective in -ечный.
%% accepts: ромашечный
%% misses: тумблерный
takes("2R02", suffix) :- from_noun("н"), k_noun("е").
calls_for("2R02", "к", "еч") :- from_noun("н"), k_noun("е"), not after_sign.
calls_for("2R02", Old, "еч") :- from_noun("н"), k_noun("е"), for_sign(Old, "к").

%% 2R03 (paper): A noun in -ия gives an adjective in -ионный.
%% accepts: вакцинационный
%% misses: тумблерный
takes("2R03", suffix) :- from_noun("онн").

%% 2R04 (paper): A noun gives an adjective in -ный.
%% accepts: тумблерный
%% misses: семафорский
takes("2R04", suffix) :- from_noun("н"), not k_noun(_).
calls_for("2R04", "л", "ль") :- from_noun("н").

%% 2R11 (paper): A noun in -ика gives an adjective in -ический.
%% accepts: аэробический
%% misses: семафорский
takes("2R11", suffix) :- from_noun("еск").
calls_for("2R11", "ик", "ич") :- from_noun("еск"), ends("ик").

%% 2R12 (paper): A noun in -ия gives an adjective in -ический.
%% accepts: клептоманический
%% misses: семафорский
takes("2R12", suffix) :- from_noun("ческ").

%% 2R13 (paper): A noun gives an adjective in -ский.
%% accepts: семафорский
%% misses: тумблерный
takes("2R13", suffix) :- from_noun("ск").
calls_for("2R13", "л", "ль") :- from_noun("ск").

%% 2R21 (paper): A noun gives an adjective in -овый.
%% accepts: тумблеровый
%% misses: пикселевый
takes("2R21", suffix) :- from_noun("ов").

%% 2R22 (paper): A noun gives an adjective in -евый.
%% accepts: пикселевый
%% misses: тумблеровый
takes("2R22", suffix) :- from_noun("ев").

%% 2R23 (ours): An animate noun in -а or -я gives a possessive in -ин.
%% accepts: кассиршиного
%% misses: тумблерного
takes("2R23", suffix) :- from_noun("ин").
judges_derivative("2R23") :- from_noun("ин").

%% SB11 (paper): An adjective in -очный takes the hard endings.
%% accepts: табуреточный
%% misses: тумблерный
judges_derivative("SB11") :- from_noun("н"), k_noun("о").

%% SB12 (paper): An adjective in -ечный takes the hard endings.
%% accepts: ромашечный
%% misses: тумблерный
judges_derivative("SB12") :- from_noun("н"), k_noun("е").

%% SB13 (paper): Only a feminine base in и takes -ческий.
%% accepts: клептоманический
%% rejects: тумблерческий
judges_derivative("SB13") :- from_noun("ческ").
violates("SB13", wrong_suffix) :- from_noun("ческ"), not feminine_in_i.
feminine_in_i :- base("G", "F"), base("DC", "7").

%% SB14 (paper): Only a base in -ик takes -еский.
%% accepts: аэробический
%% rejects: тумблереский
judges_derivative("SB14") :- from_noun("еск").
violates("SB14", wrong_suffix) :- from_noun("еск"), not ends("ик").

%% SB15 (paper): Only a feminine base in и takes -онный.
%% accepts: вакцинационный
%% rejects: тумблеронный
judges_derivative("SB15") :- from_noun("онн").
violates("SB15", wrong_suffix) :- from_noun("онн"), not feminine_in_i.

%% SB16 (paper): Only a base in a hard or hushing consonant, or in л, takes -ный as it is.
%% accepts: тумблерный
%% rejects: книгный
judges_derivative("SB16") :- from_noun("н"), not k_noun(_).
violates("SB16", wrong_suffix) :- from_noun("н"), not k_noun(_), not hard_noun, not base("DC", "4"), not ends("л").

%% SB17 (paper): Only a soft base, or one in ц or a hushing consonant, takes -евый.
%% accepts: пикселевый
%% rejects: тумблеревый
judges_derivative("SB17") :- from_noun("ев").
violates("SB17", wrong_suffix) :- from_noun("ев"), base("DC", ("2"; "3")).

%% SB18 (ours): Only a hard base takes -овый.
%% accepts: тумблеровый
%% rejects: стиловый = стиловый
judges_derivative("SB18") :- from_noun("ов").
violates("SB18", wrong_suffix) :- from_noun("ов"), base("DC", ("5"; "6"; "7"; "8")).

%% SB19 (paper): Only a base in a hard consonant, or in л, takes -ский.
%% accepts: семафорский
%% rejects: книгский
judges_derivative("SB19") :- from_noun("ск").
violates("SB19", wrong_suffix) :- from_noun("ск"), not hard_noun, not ends("л").

%% AJ15 (paper): A passive participle or a verbal noun may follow a nominal prefix.
%% accepts: суперрисованный
%% misses: рисованный
deverbal :- passive_participle.
deverbal :- verbal_noun.
builds("AJ15") :- nominal_prefix, deverbal.
recast("ADJ") :- nominal_prefix, participle.

%% PX01 (ours): A nominal prefix goes before a common noun, an adjective or a participle.
%% accepts: антишколой
%% misses: школой
nominal_prefix :- prefixed("NE"; "NOMINAL").
builds("PX01") :- nominal_prefix.
:- nominal_prefix, verbal, not participle.
:- nominal_prefix, participle, not ending_part("LONG").
:- nominal_prefix, not inflected.
:- nominal_prefix, base("UP", ("PROPN"; "DET"; "PRON"; "NUM")).
:- prefixed(_), stated("Abbr", _).
lemma_from(stem, "ый") :- nominal_prefix, passive_participle.
lemma_from(stem, "ий") :- nominal_prefix, participle, not passive_participle, not reflexive.
lemma_from(stem, "ийся") :- nominal_prefix, participle, not passive_participle, reflexive.

%% PX02 (ours): A verbal prefix goes before a verb.
%% accepts: перефотографировать
%% misses: фотографировать
builds("PX02") :- prefixed("VERBAL").
:- prefixed("VERBAL"), not verbal.

%% PX03 (ours): по- softens a comparative.
%% accepts: потруднее
%% misses: труднее
builds("PX03") :- prefixed("COMPARATIVE").
:- prefixed("COMPARATIVE"), not feat("Degree", "Cmp").

%% PX04 (ours): наи- strengthens a superlative.
%% accepts: наиновейший
%% misses: новейший
builds("PX04") :- prefixed("SUPERLATIVE").
:- prefixed("SUPERLATIVE"), not feat("Degree", "Sup").
