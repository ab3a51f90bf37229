% Prepositions and their cases (the paper's 3.3), and the second locative and genitive (3.7).

remember(governs(Case)) :- is(preposition), governs(Case).
remember(preposition(Kind)) :- is(preposition_kind(Kind)).
remember(primary) :- is(primary).
marks(preposition) :- is(preposition).

% The demand waits for the first inflected word. Past a number, an adverb or a quotation mark it only hints.
waits :- recall(governs(_)), transparent.
waits :- recall(governs(_)), is(digits).
remember(governs(Case)) :- waits, recall(governs(Case)).
remember(preposition(Kind)) :- waits, recall(preposition(Kind)).
remember(loosely) :- waits, recall(loosely).
remember(loosely) :- waits, is(digits; ordinal_digits; quote; adverb).

object(Case) :- recall(governs(_)), cased, feat("Case", Case).
allowed(Case) :- object(Case), recall(governs(Case)).
one_case :- #count { Case : recall(governs(Case)) } = 1, not recall(preposition(_)).

% Each rule admits the cases that it names, and one rule of each preposition judges the rest.
admitted :- admits(Rule), on(Rule).
applies(Rule) :- admits(Rule).
object_of_preposition :- admitted.
object_of_preposition :- object(_), not recall(loosely).
object_of_preposition :- recall(governs("Acc"; "Dat")), joins(numeral).
wrong_case :- object(_), not admitted, not recall(loosely), not recall(governs("Nom")), not ends_an_adverb.
ends_an_adverb :- in_expression(("AV04"; "AV05"; "AV06"), last).
fault(Rule, wrong_case) :- wrong_case, judges(Rule).
concerns(Rule, preposition) :- judges(Rule).
concerns(Rule, preposition) :- admits(Rule).
hint(loose_object(Case)) :- recall(loosely), object(Case), not admitted.

%% PP04 (paper): A preposition is followed by a noun group in a case that it governs.
%% accepts: из [стали] = сталь
%% rejects: из [стали] = стать
applies("PP04") :- admitted.
admits("PP04") :- allowed(_), not one_case, not recall(preposition(_)).
judges("PP04") :- recall(governs(_)), not one_case, not recall(preposition(_)).
concerns("PP04", preposition) :- recall(governs(_)).
fault("PP04", no_object) :- recall(governs(_)), not recall(loosely), is(verb; short), not recall(governs("Nom")).
hint(no_object) :- recall(governs(_)), not recall(loosely), closes, not is(foreign).
hint(no_object) :- recall(governs(_)), not recall(loosely), separator.

%% PP05 (paper): A preposition demands no case of an adverb, unless that could be a noun.
%% accepts: до [послезавтра] = послезавтра upos=ADV
%% misses: на [стол]
applies("PP05") :- recall(governs(_)), not recall(loosely), is(adverb).
concerns("PP05", preposition) :- recall(governs(_)).
excludes("PP05") :- recall(primary), is(adverbial_noun).

%% PP11 (paper): Prepositions such as до govern the genitive.
%% accepts: до [двери] = дверь Case=Gen
%% rejects: до [двери] = дверь Case=Dat
judges("PP11") :- one_case, recall(governs("Gen")).
admits("PP11") :- one_case, allowed("Gen").

%% PP12 (paper): Prepositions such as к govern the dative.
%% accepts: к [столу]
%% rejects: к [столом]
judges("PP12") :- one_case, recall(governs("Dat")).
admits("PP12") :- one_case, allowed("Dat").

%% PP13 (paper): Prepositions such as перед govern the instrumental.
%% accepts: над [столом]
%% rejects: над [столу]
judges("PP13") :- one_case, recall(governs("Ins")).
admits("PP13") :- one_case, allowed("Ins").

%% PP14 (paper): Prepositions such as через govern the accusative.
%% accepts: через [мост] = мост Case=Acc
%% rejects: через [мост] = мост Case=Nom
judges("PP14") :- one_case, recall(governs("Acc")).
admits("PP14") :- one_case, allowed("Acc").

%% PP15 (paper): Prepositions such as при govern the locative.
%% accepts: при [армии] = армия Case=Loc
%% rejects: при [армии] = армия Case=Gen
judges("PP15") :- one_case, recall(governs("Loc")).
admits("PP15") :- one_case, allowed("Loc").

%% PP16 (paper): в, на and о govern the locative, and no case but that or the accusative.
%% accepts: в [доме]
%% rejects: в [домом]
two_way :- recall(preposition(place; about)).
judges("PP16") :- two_way.
admits("PP16") :- two_way, allowed("Loc"), not is(locative_or_accusative).

%% PP17 (paper): в, на and о govern the accusative too.
%% accepts: в [школу]
%% misses: в [школе]
admits("PP17") :- two_way, allowed("Acc"), not is(locative_or_accusative).

%% PP18 (paper): After в, на or о, a form that is both locative and accusative stays both.
%% accepts: в [армии]
%% misses: в [школе]
admits("PP18") :- two_way, allowed(_), is(locative_or_accusative).

%% PP19 (paper): по governs the dative, and no case but that, the accusative or the locative.
%% accepts: по [столам]
%% rejects: по [столом]
judges("PP19") :- recall(preposition(po)).
admits("PP19") :- recall(preposition(po)), allowed("Dat"), not is(dative_or_other).

%% PP20 (paper): по governs the accusative of a limit.
%% accepts: по [колено]
%% misses: по [столу]
admits("PP20") :- recall(preposition(po)), allowed("Acc"), not is(dative_or_other).
excludes("PP20") :- recall(preposition(po)), allowed("Acc"), is(could_be_modifier), is(could_be_genitive).

%% PP21 (paper): по governs the locative of an event that is over.
%% accepts: по [приезде]
%% misses: по [столу]
admits("PP21") :- recall(preposition(po)), allowed("Loc"), not is(dative_or_other), not is(modifier),
    not is(could_be_modifier).

%% PP22 (paper): After по, a form that has several of its cases is dative or accusative.
%% accepts: по [улице]
%% misses: по [столам]
admits("PP22") :- recall(preposition(po)), allowed("Dat"; "Acc"), is(dative_or_other).

%% PP23 (paper): между governs the instrumental, and no case but that or the genitive.
%% accepts: между [домами]
%% rejects: между [домам]
judges("PP23") :- recall(preposition(between)).
admits("PP23") :- recall(preposition(between)), allowed("Ins").

%% PP24 (paper): между governs the genitive plural too.
%% accepts: между [строк]
%% misses: между [домами]
admits("PP24") :- recall(preposition(between)), allowed("Gen"), not feat("Number", "Sing").

%% PP25 (paper): с governs the instrumental, and no case but that, the genitive or the accusative.
%% accepts: с [братом]
%% rejects: с [братьям]
judges("PP25") :- recall(preposition(with)).
admits("PP25") :- recall(preposition(with)), allowed("Ins").

%% PP26 (paper): с governs the genitive too.
%% accepts: с [горы]
%% misses: с [горой]
admits("PP26") :- recall(preposition(with)), allowed("Gen").

%% PP27 (paper): с governs the accusative singular of a measure.
%% accepts: с [неделю]
%% misses: с [горой]
admits("PP27") :- recall(preposition(with)), allowed("Acc"), not feat("Number", "Plur"), is(noun; numeral).

%% PP28 (ours): за and под govern the accusative or the instrumental.
%% accepts: под [столом]
%% rejects: под [столам]
judges("PP28") :- recall(preposition(behind)).
admits("PP28") :- recall(preposition(behind)), allowed(_).

%% PP29 (ours): в takes the nominative plural of persons, and что за takes the nominative.
%% accepts: пошёл в [солдаты]
%% misses: пошёл в [школу]
admits("PP29") :- recall(preposition(place)), object("Nom"), feat("Number", "Plur"), feat("Animacy", "Anim"), is(noun).
remember(what) :- word("что"; "то").
remember(what) :- recall(what), is(particle; pronoun).
remember(governs("Nom")) :- recall(what), is(preposition_kind(behind)).

%% PP30 (ours): A word that is spelt like a preposition is one, before a noun group.
%% accepts: [при] армии = при
%% rejects: [при] армии = переть
remember(no_preposition) :- is(like_a_preposition).
excludes("PP30") :- recall(no_preposition), cased, not feat("Case", "Nom"), not is(pronoun).
excludes("PP30") :- recall(no_preposition), cased, not is(title), recall(small).
remember(small) :- is(like_a_preposition), written("lower").
remember(small) :- is(like_a_preposition), not is(interjection), not is(particle).
remember(adverb_for_preposition) :- is(preposition_as_adverb).
excludes("PP30") :- recall(adverb_for_preposition), feat("Case", ("Dat"; "Ins"; "Loc")), not is(name).
remember(letter) :- is(letter), not adjacent(noun), not recall(number(_)), not recall(after_quote).
excludes("PP30") :- recall(letter), not separator, not closes.
excludes("PP30") :- recall(letter), is(verb; foreign; preposition).

%% PP31 (ours): A pronoun of the third person has н- after a preposition, and only there.
%% accepts: к [нему]
%% rejects: к [ему]
applies("PP31") :- atef("PN", "N"), recall(governs(_)).
fault("PP31", needs_n) :- atef("PN", "J"), recall(primary).
fault("PP31", needless_n) :- atef("PN", "N"), not recall(governs(_)), not recall(comparative),
    not recall(may_govern(_)).
remember(comparative) :- is(comparative; adverb).
concerns("PP31", preposition) :- recall(governs(_)).

%% PP01 (paper): A compound preposition may stand between two simple ones, and then narrows the case.
%% accepts: по сравнению с [армией]
%% misses: с [армией]
compound("PP01").

%% PP02 (paper): A preposition and a noun make a compound preposition before a genitive.
%% accepts: в результате [операции] = операция Case=Gen
%% rejects: в результате [операции] = операция Case=Dat
compound("PP02").
avoids("PP02") :- recall(compound("PP02")), recall(may_govern("Gen")), cased, is(could_be_genitive),
    not feat("Case", "Gen").

%% PP03 (paper): A word and a simple preposition after it make a compound preposition.
%% accepts: несмотря на [дождь]
%% misses: на [дождь]
compound("PP03").

%% ML21 (paper): The locative in -у stands only after в or на.
%% accepts: в [саду] = сад Case=Loc
%% rejects: о [мосту] = мост Case=Loc
in_place :- recall(preposition(place)).
in_place :- recall(in_place), continues.
in_place :- recall(in_place), recall(parted(_)).
remember(in_place) :- in_place, feat("Case", "Loc"), cased.
applies("ML21") :- atef("U2", "6"), in_place.
fault("ML21", second_locative) :- atef("U2", "6"), not in_place, not recall(resumes(_, _)).

%% ML22 (paper): A preposition or a modifier shows that a form in -у is a genitive.
%% accepts: без [мёду] = мёд Case=Gen
%% misses: выпил [мёду] = мёд Case=Gen
shown_genitive :- atef("U2", "4"), admitted.
shown_genitive :- atef("U2", "4"), continues.
applies("ML22") :- shown_genitive.

%% ML23 (paper): With no such neighbour, a form in -у stays both genitive and dative.
%% accepts: выпил [мёду] = мёд Case=Gen
%% misses: без [мёду] = мёд Case=Gen
applies("ML23") :- atef("U2", "4"), not shown_genitive.
