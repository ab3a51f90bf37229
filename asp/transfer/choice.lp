% Lexical transfer: which row of the transfer dictionaries gives a Russian word its French unit.
% An example is `text = gloss`; [brackets] pick a word other than the first.

% A row is reached at some distance from the word. The nearest wins; then the earlier dictionary;
% then a row with conditions over the default; then the earlier row.
unmet(Token, Number, Condition) :- candidate(Token, Number, Row, _), needs(Row, Condition, _),
    not met(Token, Number, Condition).
met(Token, Number, Condition) :- candidate(Token, Number, Row, _), needs(Row, Condition, Value),
    holds(Token, Condition, Value).
default(Row, 0) :- needs(Row, _, _).
default(Row, 1) :- row(Row, _, _), not needs(Row, _, _).
fits(Token, Number, (Distance, Dictionary, Default, Number)) :- reaches(Token, Number, Distance),
    candidate(Token, Number, Row, _), row(Row, Dictionary, _), default(Row, Default),
    makes(Token, Number, _, _), not synonym(Row, _), not unmet(Token, Number, _), not mistaken(Token, Row).
beaten(Token, Number) :- fits(Token, Number, Rank), fits(Token, _, Better), Better < Rank.
best(Token, Number) :- fits(Token, Number, _), not beaten(Token, Number), not in_expression(Token),
    not auxiliary(Token, _).

serves_token(Token, Number) :- candidate(Token, Number, Row, _), serves(Row, "*").
serves_token(Token, Number) :- candidate(Token, Number, Row, _), serves(Row, Tag), upos(Token, Tag).

equivalent(Token, Token, Number) :- best(Token, Number).
taken(Start, Number) :- equivalent(_, Start, Number).
shown(Start, Number) :- taken(Start, Number).
chosen(Token, Row) :- equivalent(Token, Start, Number), candidate(Start, Number, Row, _).

passed(Token, Number, unmet(Condition)) :- explaining, reaches(Token, Number, _), unmet(Token, Number, Condition).
passed(Token, Number, later) :- explaining, beaten(Token, Number).
passed(Token, Number, underived) :- explaining, reaches(Token, Number, _), not makes(Token, Number, _, _).
passed(Token, Number, other_part_of_speech) :- explaining, candidate(Token, Number, _, lemma),
    not reaches(Token, Number, _).

%% TL01 (Bukowski): A word takes the equivalent that a row gives to its lemma.
%% accepts: метан = méthane
%% misses: крутка = torsion
reaches(Token, Number, 1) :- on("TL01"), candidate(Token, Number, _, lemma), serves_token(Token, Number).
applies("TL01", Token) :- best(Token, Number), reaches(Token, Number, 1).

%% TL02 (Bukowski): A derivative with no row of its own takes the row of its lexical unit.
%% accepts: кручение = torsion
%% misses: трудность = difficulté
%% misses: трёхактная пьеса = nothing
derives("VERB", "NOUN", "action"; "ADJ", "NOUN", "quality"; "ADJ", "ADV", "adverb"; "VERB", "VERB", "reflexive").
derivation(Token, Number, Derivation) :- candidate(Token, Number, Row, unit), serves(Row, From), upos(Token, To),
    derives(From, To, Derivation).
derivation(Token, Number, "relation") :- candidate(Token, Number, Row, unit), serves(Row, ("NOUN"; "PROPN")),
    upos(Token, "ADJ"), atef(Token, "DR", _).
derivation(Token, Number, "variant") :- candidate(Token, Number, Row, unit), serves(Row, Tag), upos(Token, Tag),
    Tag != "VERB", not of_another_kind(Token).
of_another_kind(Token) :- candidate(Token, _, Row, unit), serves(Row, From), upos(Token, To), derives(From, To, _).
reaches(Token, Number, 2) :- on("TL02"), candidate(Token, Number, _, unit), derivation(Token, Number, _),
    not prefixed(Token).
applies("TL02", Token) :- best(Token, Number), reaches(Token, Number, 2).

%% TL03 (ours): A listed word that the lexicon leaves apart joins a unit by its suffix (french/suffixes.csv).
%% accepts: крутка = torsion
%% misses: кручение = torsion
derivation(Token, Number, Derivation) :- candidate(Token, Number, _, suffix(Derivation)).
reaches(Token, Number, 4) :- on("TL03"), candidate(Token, Number, _, suffix(_)), not source(Token, "guess").
% A participle that the lexicon lists as an adjective has its verb for a unit; the suffix says which participle it is.
derivation(Token, Number, Derivation) :- candidate(Token, Number, _, unit(Derivation)).
reaches(Token, Number, 4) :- on("TL03"), candidate(Token, Number, _, unit(_)), not prefixed(Token).
applies("TL03", Token) :- best(Token, Number), reaches(Token, Number, 4).

%% TL04 (ours): A word may take the row that its lemma has as a kindred part of speech.
%% accepts: авангардисты = avant-gardistes
%% misses: новый = nouveau
kindred("ADJ", ("NOUN"; "DET"; "PRON"; "NUM"); "DET", ("ADJ"; "PRON"); "VERB", "AUX").
kindred("ADV", ("PART"; "SCONJ"; "CCONJ"; "ADP"; "NUM"; "INTJ")).
reaches(Token, Number, 3) :- on("TL04"), candidate(Token, Number, Row, lemma), not serves_token(Token, Number),
    serves(Row, From), upos(Token, To), kindred(From, To).
applies("TL04", Token) :- best(Token, Number), reaches(Token, Number, 3).

%% TL15 (ours): A noun with a capital in the middle of a sentence is first looked up as a name.
%% accepts: там стоял старый [Форд] = Ford
%% misses: там стоял старый [дом] = maison
%% misses: приехал Бернард [Ванн] = nothing
name(Token) :- on("TL15"), upos(Token, "NOUN"), capital(Token), token(Token - 1), not upos(Token - 1, "PUNCT").
reaches(Token, Number, 0) :- name(Token), candidate(Token, Number, Row, lemma), serves(Row, "PROPN").
% One that goes on a person's name is a surname, and has no other equivalent.
surname(Token) :- name(Token), upos(Token - 1, "PROPN"), feat(Token - 1, "Animacy", "Anim"),
    link(("flat"; "appos"), Token - 1, Token).
mistaken(Token, Row) :- surname(Token), candidate(Token, _, Row, _), not serves(Row, "PROPN").
applies("TL15", Token) :- best(Token, Number), reaches(Token, Number, 0).

%% TL05 (Bukowski): An expression becomes one French word or phrase, borne by its head. The first and longest wins.
%% accepts: крутильная [машина] = retordeuse
%% accepts: крутильные [машины] = retordeuses
%% accepts: они приняли [участие] = -
%% misses: новая [машина] = voiture
matches(Start, Number, Last, (-Last, Dictionary, Default, Number)) :- on("TL05"),
    candidate(Start, Number, Row, expression(Last)), row(Row, Dictionary, _), default(Row, Default),
    not synonym(Row, _), not unmet(Start, Number, _), not small_name(Start, Row).
small_name(Start, Row) :- candidate(Start, _, Row, expression(_)), serves(Row, "PROPN"), not capital(Start).
outdone(Start, Number) :- matches(Start, Number, _, Rank), matches(Start, _, _, Better), Better < Rank.
overlapped(Start + 1..Last) :- matches(Start, _, Last, _).
expression(Start, Number, Last) :- matches(Start, Number, Last, _), not outdone(Start, Number), not overlapped(Start).
member(Start, Start..Last) :- expression(Start, _, Last).
in_expression(Token) :- member(_, Token).
may_head(Start, Token) :- expression(Start, Number, _), candidate(Start, Number, Row, _), serves(Row, Tag),
    member(Start, Token), upos(Token, Tag).
head(Start, Token) :- may_head(Start, Token), Token <= Other : may_head(Start, Other).
head(Start, Start) :- expression(Start, _, _), not may_head(Start, _).
equivalent(Token, Start, Number) :- expression(Start, Number, _), head(Start, Token).
absorbed(Token, Head) :- member(Start, Token), head(Start, Head), Token != Head.
applies("TL05", Token) :- in_expression(Token).

%% TL06 (Bukowski): A row may ask for features of the word, or for a derivation from its unit.
%% accepts: дай [мне] = me
%% accepts: этот дом [хуже] = pire
%% misses: дом = maison
holds(Token, Feature, Value) :- on("TL06"), conditional(Token), feat(Token, Feature, Value).
met(Token, Number, "derivation") :- on("TL06"), candidate(Token, Number, Row, _), needs(Row, "derivation", Derivation),
    derivation(Token, Number, Derivation).
conditional(Token) :- candidate(Token, _, Row, _), needs(Row, _, _).
applies("TL06", Token) :- chosen(Token, Row), needs(Row, Condition, _), not neighbour(Condition),
    not by_link(Condition), Condition != "governs", Condition != "topic".

%% TL07 (Bukowski): A row may ask for a neighbour: the next or previous word, the noun, the subject, or one nearby.
%% accepts: [идёт] дождь = tombe
%% accepts: я люблю [свою] книгу = mon
%% accepts: цена, которая [упала] вчера = a chuté
%% misses: он [идёт] = va
neighbour("next"; "previous"; "noun"; "subject"; "near").
asks(Token, Condition) :- candidate(Token, _, Row, _), needs(Row, Condition, _).
beside(Token, "next", Token + 1) :- asks(Token, "next").
beside(Token, "previous", Token - 1) :- asks(Token, "previous").
beside(Token, "noun", Noun) :- asks(Token, "noun"), noun_of(Token, Noun).
beside(Token, "subject", Subject) :- asks(Token, "subject"), subject(Token, Subject).
beside(Token, "near", Other) :- asks(Token, "near"), Other = Token - 3..Token + 3, Other != Token,
    stretch(Token, Stretch), stretch(Other, Stretch).
beside(Token, "subject", Noun) :- asks(Token, "subject"), doer(Token, Noun).
% Which noun a participle or a который clause is said of.
doer(Token, Noun) :- link(("amod"; "acl"), Noun, Token), feat(Token, "Voice", ("Act"; "Mid")),
    feat(Token, "VerbForm", "Part").
doer(Token, Noun) :- link("acl", Noun, Token), link("nsubj", Token, Pronoun), lemma(Pronoun, "который").
holds(Token, Condition, Lemma) :- on("TL07"), beside(Token, Condition, Other), lemma(Other, Lemma).
holds(Token, Condition, Unit) :- on("TL07"), beside(Token, Condition, Other), unit(Other, Unit).
holds(Token, Condition, Tag) :- on("TL07"), beside(Token, Condition, Other), upos(Other, Tag).
holds(Token, "subject", Value) :- on("TL07"), beside(Token, "subject", Other), feat(Other, "Animacy", Value).
applies("TL07", Token) :- chosen(Token, Row), needs(Row, Condition, _), neighbour(Condition).

%% TL12 (ours): A row may ask for a word that is linked with it: its object, complement, governor or any dependent.
%% accepts: они [сняли] на всё лето большую квартиру = ont loué
%% accepts: экзамен он [сдал] вчера = a réussi
%% accepts: она играет [на] старой скрипке = de
%% accepts: он [отказался] от наследства = a renoncé
%% accepts: они [собрали] всех соседей = ont rassemblé
%% accepts: соус оказался слишком [острым] = épicée
%% misses: он [снял] в квартире пальто = a enlevé
by_link("object"; "complement"; "governor"; "dependent").
has_preposition(Noun) :- link("case", Noun, _).
% Of a passive verb, and of a participle, the object is the noun that it is said of.
object(Verb, Noun) :- link(("obj"; "iobj"; "obl"), Verb, Noun), not has_preposition(Noun).
object(Verb, Noun) :- link("nsubj", Verb, Noun), feat(Verb, "Voice", "Pass").
object(Verb, Noun) :- link(("amod"; "acl"), Noun, Verb), feat(Verb, "Voice", "Pass").
object(Verb, Noun) :- link("acl", Noun, Verb), object(Verb, Pronoun), lemma(Pronoun, "который").
object(Verb, Noun) :- object(Verb, First), link("conj", First, Noun).
object(Noun, Other) :- link("nmod", Noun, Other), not has_preposition(Other).
linked(Token, "object", Other) :- object(Token, Other).
linked(Token, "complement", Other) :- link(("obl"; "nmod"), Token, Other), has_preposition(Other).
linked(Token, "dependent", Other) :- link(_, Token, Other).
linked(Token, "governor", Head) :- link(Relation, Head, Token), Relation != "case".
linked(Token, "governor", Head) :- link("case", Noun, Token), link(_, Head, Noun).
% An adjective has the sense that its noun calls for wherever it stands, and a second conjunct that of the first.
linked(Token, "governor", Noun) :- upos(Token, "ADJ"), link("nsubj", Token, Noun).
linked(Token, "governor", Noun) :- said_of(Token, Noun).
linked(Token, "governor", Head) :- link("conj", First, Token), link(_, Head, First), noun(Token).
asked_for(Token, Condition, Other) :- on("TL12"), asks(Token, Condition), linked(Token, Condition, Other).
holds(Token, Condition, Lemma) :- asked_for(Token, Condition, Other), lemma(Other, Lemma).
holds(Token, Condition, Unit) :- asked_for(Token, Condition, Other), unit(Other, Unit).
holds(Token, Condition, Tag) :- asked_for(Token, Condition, Other), upos(Other, Tag).
holds(Token, Condition, Value) :- asked_for(Token, Condition, Other),
    feat(Other, ("Animacy"; "Case"; "Tense"), Value).
holds(Token, "complement", Lemma) :- asked_for(Token, "complement", Other), link("case", Other, Preposition),
    lemma(Preposition, Lemma).
holds(Token, "dependent", Relation) :- asked_for(Token, "dependent", Other), link(Relation, Token, Other).
holds(Token, "governor", Relation) :- asked_for(Token, "governor", Head), link(Relation, Head, Token).
applies("TL12", Token) :- chosen(Token, Row), needs(Row, Condition, _), by_link(Condition).

%% TL14 (ours): A row may ask for a topic: a word anywhere in the sentence.
%% accepts: его [удар] застал вратаря врасплох = tir
%% misses: его [удар] застал брата врасплох = coup
sentence(Token, Token) :- token(Token), not token(Token - 1).
sentence(Token + 1, First) :- sentence(Token, First), token(Token + 1).
mentions(First, Lemma) :- on("TL14"), sentence(Token, First), lemma(Token, Lemma).
met(Token, Number, "topic") :- candidate(Token, Number, Row, _), needs(Row, "topic", Lemma), sentence(Token, First),
    mentions(First, Lemma).
applies("TL14", Token) :- chosen(Token, Row), needs(Row, "topic", _).

%% TL08 (ours): A preposition's equivalent may depend on the case that it governs.
%% accepts: с горы = de
%% accepts: за домом = derrière
%% misses: без друга = sans
seeks_case(Token, Token + 1) :- asks(Token, "governs").
seeks_case(Token, Other + 1) :- seeks_case(Token, Other), within_group(Other), not feat(Other, "Case", _).
holds(Token, "governs", Case) :- on("TL08"), seeks_case(Token, Other), feat(Other, "Case", Case).
applies("TL08", Token) :- chosen(Token, Row), needs(Row, "governs", _).

%% TL09 (Bukowski): The synonyms of the chosen row are given with it.
%% accepts: крутить = tordre / vriller
%% misses: метан = méthane
offered(Start, Other) :- on("TL09"), taken(Start, Number), candidate(Start, Number, Main, Route),
    synonym(Row, Main), candidate(Start, Other, Row, Route), makes(Start, Other, _, _).
shown(Start, Number) :- offered(Start, Number).
applies("TL09", Token) :- equivalent(Token, Start, _), offered(Start, _).

%% TL10 (ours): Numbers, signs and words in other alphabets stand as they are.
%% accepts: 1986 = 1986
%% misses: сто = cent
kept(Token) :- on("TL10"), foreign(Token), not equivalent(Token, _, _), not absorbed(Token, _).
applies("TL10", Token) :- kept(Token).

%% TL11 (ours): A hyphenated compound with no row of its own is glossed part by part, if every part can be.
%% accepts: город-герой = ville-héros
%% misses: премьер-министр = premier ministre
part_lacks(Token) :- part(Token, Part), not equivalent(Part, _, _), not kept(Part).
by_parts(Token) :- on("TL11"), part(Token, _), not part_lacks(Token),
    not equivalent(Token, _, _), not absorbed(Token, _), not kept(Token).
applies("TL11", Token) :- by_parts(Token).

%% TL13 (ours): A number with an adjective of measure becomes `de`, the number and the French noun.
%% accepts: 20-летний игрок = de 20 ans
%% misses: город-герой = ville-héros
measured(Token, Number, Measure) :- on("TL13"), upos(Token, "ADJ"), part(Token, Number), part(Token, Measure),
    Number < Measure, foreign(Number), not foreign(Measure).
holds(Measure, "previous", "NUM") :- measured(_, _, Measure).
in_words(Token, "de") :- measured(Token, _, Measure), by_parts(Token), chosen(Measure, Row), needs(Row, "previous", _).
applies("TL13", Token) :- in_words(Token, _).

%% TL16 (ours): An ordinal in figures takes the French ending, unless it names a year or a day.
%% accepts: в [XIX] веке = XIXe
%% accepts: [1-я] армия = 1re
%% misses: в [1986] году = 1986
dating("год"; "г"; "гг"; "январь"; "февраль"; "март"; "апрель"; "май"; "июнь"; "июль"; "август"; "сентябрь"; "октябрь").
dating("ноябрь"; "декабрь").
dates(Token) :- noun_of(Token, Noun), lemma(Noun, Lemma), dating(Lemma).
ordinal(Token, Noun) :- on("TL16"), kept(Token), upos(Token, "ADJ"), noun_ahead(Token, Noun), not dates(Token).
first(Token) :- word(Token, ("1"; "i"; "1-й"; "1-я"; "1-е"; "1-го"; "1-м"; "1-му"; "1-ю"; "1-ый"; "1-ая"; "1-ой"; "1-ом")).
ending(Token, "e") :- ordinal(Token, _), not first(Token).
ending(Token, "er") :- ordinal(Token, Noun), first(Token), gender_of(Noun, "m").
ending(Token, "re") :- ordinal(Token, Noun), first(Token), gender_of(Noun, "f").
applies("TL16", Token) :- ending(Token, _).

%% TL17 (ours): Год after the number of a year has no French word: the preposition or the month bears its gloss.
%% accepts: в 1986 [году] = -
%% accepts: с 1986 [года] = -
%% accepts: в мае 1986 [года] = -
%% misses: в этом [году] = année
%% misses: с 21 [года] = ans
names_year(Token) :- on("TL17"), lemma(Token, ("год"; "г")), foreign(Token - 1), upos(Token - 1, "ADJ"),
    not feat(Token, "Number", "Plur").
names_year(Token) :- on("TL17"), word(Token, "году"), foreign(Token - 1), lemma(Token - 2, "в").
year_of(Token, Token + 2) :- names_year(Token + 2), upos(Token, "ADP"), not in_expression(Token).
year_of(Token, Token + 2) :- names_year(Token + 2), lemma(Token, Lemma), dating(Lemma).
holds(Token, "noun", "year") :- year_of(Token, _).
auxiliary(Year, Token) :- year_of(Token, Year).
applies("TL17", Year) :- year_of(_, Year).

%% TL18 (ours): A first part that qualifies a compound noun follows it in French, by a row with `governor=compound`.
%% accepts: новые [интернет-магазины] = magasins en ligne
%% accepts: [рок-фестиваль] = festival de rock
%% misses: город-герой = ville-héros
qualifier(Token, First, Last) :- on("TL18"), noun(Token), part(Token, First), part(Token, Last), First < Last.
holds(First, "governor", "compound") :- qualifier(_, First, _).
inverted(Token) :- qualifier(Token, First, _), by_parts(Token), chosen(First, Row), needs(Row, "governor", "compound").
own_gender(Token, Gender) :- inverted(Token), qualifier(Token, _, Last), own_gender(Last, Gender).
applies("TL18", Token) :- inverted(Token).
