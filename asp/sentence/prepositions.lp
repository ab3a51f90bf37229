% Prepositions and their cases (the paper's 3.3), and the second locative and genitive (3.7).

% As in the paper, the word straight after a preposition shows the case, if it can. Otherwise its noun does.
shows_case(Preposition, Preposition + 1) :- is(Preposition, preposition), is(Preposition + 1, cased),
    not postposed(Preposition), not begins_ordinal(Preposition + 1).
shows_case(Preposition, Noun) :- introduces(Preposition, Noun), is(Noun, cased), not is(Preposition + 1, cased),
    not link("fixed", Preposition, _), not quantified(Noun), not quoted(Noun).
postposed(Preposition) :- introduces(Preposition, Noun), Noun < Preposition, not is(Preposition, primary).

% Each rule admits the cases that it names, and one rule of each preposition judges the rest.
case_after(Preposition, Word, Case) :- shows_case(Preposition, Word), feat(Word, "Case", Case).
admitted(Word) :- admits(Rule, _, Word), on(Rule).
applies(Rule, (Preposition; Word)) :- admits(Rule, Preposition, Word).
misfit(Preposition, Word) :- shows_case(Preposition, Word), not admitted(Word), not is(Word, unsure),
    not in_fixed_phrase(Word).
in_fixed_phrase(Word) :- expression(("AV04"; "AV05"; "AV06"), First, Last), Word = First..Last.

%% PP04 (paper): A preposition is followed by a noun group in a case that it governs.
%% accepts: из [стали] = сталь
%% rejects: из [стали] = стать
applies("PP04", (Preposition; Word)) :- shows_case(Preposition, Word), admitted(Word).
is(T, governs_freely) :- governs(T, _), not is(T, governs_only(_)), not is(T, preposition_kind(_)).
is(T, governs_freely) :- governs(T, "Nom").
is(T, free_case(Case)) :- is(T, governs_freely), governs(T, Case).
admits("PP04", Preposition, Word) :- case_after(Preposition, Word, Case), is(Preposition, free_case(Case)).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, free_case(_)), not is(Preposition, free_case("Nom")).
fault(Word, no_object) :- is(Preposition, primary), Word = Preposition + 1, is(Word, no_object),
    not could(Preposition, "ADV").
is(T, no_object) :- is(T, (verb; short)), written(T, "lower"), not source(T, "guess").
is(T, no_object) :- is(T, (verb; short)), could(T, "NOUN").

%% PP05 (paper): A preposition demands no case of an adverb. A word after it that could be a noun is no adverb or lone adjective.
%% strength: weak
%% accepts: до [послезавтра] = послезавтра upos=ADV
%% misses: на [стол]
applies("PP05", (Preposition; Preposition + 1)) :- is(Preposition, preposition), is(Preposition + 1, adverb).
is(T, adverbial_noun) :- is(T, (adverb; particle)), could(T, ("NOUN"; "PRON")).
is(T, adverbial_noun) :- upos(T, "ADJ"), is(T, modifier), could(T, "NOUN").
:- introduces(Preposition, Word), is(Word, adverbial_noun), is(Preposition, primary).

%% PP11 (paper): Prepositions such as до govern the genitive.
%% accepts: до [двери] = дверь Case=Gen
%% rejects: до [двери] = дверь Case=Dat
admits("PP11", Preposition, Word) :- case_after(Preposition, Word, "Gen"), is(Preposition, governs_only("Gen")).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, governs_only("Gen")).

%% PP12 (paper): Prepositions such as к govern the dative.
%% accepts: к [столу]
%% rejects: к [столом]
admits("PP12", Preposition, Word) :- case_after(Preposition, Word, "Dat"), is(Preposition, governs_only("Dat")).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, governs_only("Dat")).

%% PP13 (paper): Prepositions such as перед govern the instrumental.
%% accepts: над [столом]
%% rejects: над [столу]
admits("PP13", Preposition, Word) :- case_after(Preposition, Word, "Ins"), is(Preposition, governs_only("Ins")).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, governs_only("Ins")).

%% PP14 (paper): Prepositions such as через govern the accusative.
%% accepts: через [мост] = мост Case=Acc
%% rejects: через [мост] = мост Case=Nom
admits("PP14", Preposition, Word) :- case_after(Preposition, Word, "Acc"), is(Preposition, governs_only("Acc")).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, governs_only("Acc")).

%% PP15 (paper): Prepositions such as при govern the locative.
%% accepts: при [армии] = армия Case=Loc
%% rejects: при [армии] = армия Case=Gen
admits("PP15", Preposition, Word) :- case_after(Preposition, Word, "Loc"), is(Preposition, governs_only("Loc")).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, governs_only("Loc")).

%% PP16 (paper): в, на and о govern the locative, and no case but that or the accusative.
%% accepts: в [доме]
%% rejects: в [домом]
is(T, locative_or_accusative) :- feat(T, "Case", ("Acc"; "Loc")), could(T, "Loc"), could(T, "Acc").
admits("PP16", Preposition, Word) :- case_after(Preposition, Word, "Loc"), is(Preposition, two_way),
    not is(Word, locative_or_accusative).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, two_way).

%% PP17 (paper): в, на and о govern the accusative too.
%% accepts: в [школу]
%% misses: в [школе]
admits("PP17", Preposition, Word) :- case_after(Preposition, Word, "Acc"), is(Preposition, two_way),
    not is(Word, locative_or_accusative).

%% PP18 (paper): After в, на or о, a form that is both locative and accusative stays both.
%% accepts: в [армии]
%% misses: в [школе]
admits("PP18", Preposition, Word) :- case_after(Preposition, Word, ("Acc"; "Loc")), is(Preposition, two_way),
    is(Word, locative_or_accusative).

%% PP19 (paper): по governs the dative, and no case but that, the accusative or the locative.
%% accepts: по [столам]
%% rejects: по [столом]
%% rejects: скучаю по [тебя]
is(T, dative_or_other) :- is(T, cased), feat(T, "Case", ("Dat"; "Acc"; "Loc")), could(T, "Dat"), could(T, ("Acc"; "Loc")).
after_po(Preposition, Word, Case) :- case_after(Preposition, Word, Case), is(Preposition, preposition_kind(po)).
admits("PP19", Preposition, Word) :- after_po(Preposition, Word, "Dat"), not is(Word, dative_or_other).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, preposition_kind(po)).
fault(Word, no_limit) :- after_po(Preposition, Word, "Acc"), is(Word, speech_act), not is(Word, dative_or_other).

%% PP20 (paper): по governs the accusative of a limit.
%% accepts: по [колено]
%% misses: по [столу]
admits("PP20", Preposition, Word) :- after_po(Preposition, Word, "Acc"), not is(Word, dative_or_other).

%% PP21 (paper): по governs the locative of an event that is over.
%% accepts: по [приезде]
%% misses: по [столу]
admits("PP21", Preposition, Word) :- after_po(Preposition, Word, "Loc"), not is(Word, dative_or_other),
    not is(Word, modifier).

%% PP22 (paper): After по, a form that has several of its cases is dative or accusative.
%% accepts: по [улице]
%% misses: по [столам]
admits("PP22", Preposition, Word) :- after_po(Preposition, Word, ("Dat"; "Acc")), is(Word, dative_or_other).

%% PP23 (paper): между governs the instrumental, and no case but that or the genitive.
%% accepts: между [домами]
%% rejects: между [домам]
admits("PP23", Preposition, Word) :- case_after(Preposition, Word, "Ins"), is(Preposition, preposition_kind(between)).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, preposition_kind(between)), not feat(Word, "Case", "Gen").
fault(Word, not_plural) :- misfit(Preposition, Word), is(Preposition, preposition_kind(between)), feat(Word, "Case", "Gen").

%% PP24 (paper): между governs the genitive plural too.
%% accepts: между [строк]
%% misses: между [домами]
admits("PP24", Preposition, Word) :- case_after(Preposition, Word, "Gen"), is(Preposition, preposition_kind(between)),
    not feat(Word, "Number", "Sing").

%% PP25 (paper): с governs the instrumental, and no case but that, the genitive or the accusative.
%% accepts: с [братом]
%% rejects: с [братьям]
admits("PP25", Preposition, Word) :- case_after(Preposition, Word, "Ins"), is(Preposition, preposition_kind(with)).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, preposition_kind(with)), not feat(Word, "Case", "Acc").
fault(Word, no_measure) :- misfit(Preposition, Word), is(Preposition, preposition_kind(with)), feat(Word, "Case", "Acc").

%% PP26 (paper): с governs the genitive too.
%% accepts: с [горы]
%% misses: с [горой]
admits("PP26", Preposition, Word) :- case_after(Preposition, Word, "Gen"), is(Preposition, preposition_kind(with)).

%% PP27 (paper): с governs the accusative singular of a measure.
%% accepts: с [неделю]
%% misses: с [горой]
admits("PP27", Preposition, Word) :- case_after(Preposition, Word, "Acc"), is(Preposition, preposition_kind(with)),
    not feat(Word, "Number", "Plur"), not is(Word, modifier), not counts(Word, Word + 1).

%% PP28 (ours): за and под govern the accusative or the instrumental.
%% accepts: под [столом]
%% rejects: под [столам]
admits("PP28", Preposition, Word) :- case_after(Preposition, Word, ("Acc"; "Ins")),
    is(Preposition, preposition_kind(behind)).
fault(Word, wrong_case) :- misfit(Preposition, Word), is(Preposition, preposition_kind(behind)).

%% PP29 (ours): в takes the nominative plural of persons, and что за takes the nominative.
%% accepts: пошёл в [солдаты]
%% accepts: что это за [книга]
%% misses: пошёл в [школу]
admits("PP29", Preposition, Word) :- case_after(Preposition, Word, "Nom"), is(Preposition, preposition_kind(place)),
    feat(Word, "Number", "Plur"), feat(Word, "Animacy", "Anim").
admits("PP29", Preposition, Word) :- case_after(Preposition, Word, "Nom"), word(Preposition, "за"), word(What, "что"),
    Preposition - 5 < What < Preposition.

%% PP31 (ours): A pronoun of the third person has н- after a preposition, and only there.
%% accepts: к [нему]
%% rejects: к [ему]
applies("PP31", (Preposition; Word)) :- shows_case(Preposition, Word), atef(Word, "PN", "N").
fault(Word, needs_n) :- shows_case(Preposition, Word), atef(Word, "PN", "J"), is(Preposition, primary).
% A comparative or an adverb may serve as one: выше него, впереди неё.
fault(Word, needless_n) :- atef(Word, "PN", "N"), not marked(Word), not is(Word - 1, preposition),
    not is(Word - 1, comparative), not is(Word - 1, adverb), not expression_governs(_, Word - 1, _).

% The dictionary says which words could be a compound preposition. They are one if an object follows.
compound(Rule, First, Last) :- expression(Rule, First, Last), expression_governs(Rule, Last, Case),
    group_from(Last + 1, Noun), feat(Noun, "Case", Case).
compound(Rule, First, Last) :- expression(Rule, First, Last), expression_governs(Rule, Last, _),
    is(Last + 1, (digits; foreign)).
group_from(Last + 1, Last + 1) :- expression_governs(_, Last, _), is(Last + 1, cased).
group_from(Last + 1, Noun) :- expression_governs(_, Last, _), head(Noun, Last + 1), not is(Last + 1, cased), Last < Noun.
span(Rule, First, Last) :- compound(Rule, First, Last).
applies(Rule, Last + 1) :- compound(Rule, _, Last).
is(T, also(Case)) :- is(T, cased), could(T, Case), not feat(T, "Case", Case), Case = ("Gen"; "Dat"; "Ins").
other_case(Rule, Last + 1) :- expression_governs(Rule, Last, Case), is(Last + 1, also(Case)), not compound(Rule, _, Last).

%% PP01 (paper): A compound preposition may stand between two simple ones, and then narrows the case.
%% strength: weak
%% accepts: по сравнению с [армией]
%% misses: с [армией]
:- other_case("PP01", Word).

%% PP02 (paper): A preposition and a noun make a compound preposition before a genitive.
%% strength: weak
%% accepts: в результате [операции] = операция Case=Gen
%% rejects: в результате [операции] = операция Case=Dat
:- other_case("PP02", Word).

%% PP03 (paper): A word and a simple preposition after it make a compound preposition.
%% strength: weak
%% accepts: несмотря на [дождь]
%% misses: на [дождь]
:- other_case("PP03", Word).

%% ML21 (paper): The locative in -у stands only after в or на.
%% accepts: в [саду] = сад Case=Loc
%% rejects: о [мосту] = мост Case=Loc
in_place(Noun) :- atef(Noun, "U2", "6"), introduces(Preposition, Noun), is(Preposition, preposition_kind(place)).
in_place(Noun) :- atef(Noun, "U2", "6"), is(Noun - 1, preposition_kind(place)).
in_place(Noun) :- atef(Noun, "U2", "6"), link(("conj"; "appos"), First, Noun), feat(First, "Case", "Loc").
applies("ML21", Noun) :- in_place(Noun).
fault(Noun, second_locative) :- atef(Noun, "U2", "6"), not in_place(Noun).

%% ML22 (paper): A preposition or a modifier shows that a form in -у is a genitive.
%% accepts: без [мёду] = мёд Case=Gen
%% misses: выпил [мёду] = мёд Case=Gen
shown_genitive(Noun) :- atef(Noun, "U2", "4"), introduces(_, Noun).
shown_genitive(Noun) :- atef(Noun, "U2", "4"), modifies(_, Noun).
applies("ML22", Noun) :- shown_genitive(Noun).

%% ML23 (paper): With no such neighbour, a form in -у stays both genitive and dative.
%% accepts: выпил [мёду] = мёд Case=Gen
%% misses: без [мёду] = мёд Case=Gen
applies("ML23", Noun) :- atef(Noun, "U2", "4"), not shown_genitive(Noun).
