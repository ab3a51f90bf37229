% What a tree must be like. These rules keep an odd link from excusing a fault.

%% TR01 (ours): A predicate has one subject.
%% strength: weak
%% accepts: Мать любит [дочь]. = Case=Acc obj>любит
%% rejects: Мать любит [дочь]. = Case=Nom nsubj>любит
:- link("nsubj", Predicate, One), link("nsubj", Predicate, Other), One < Other.

%% TR02 (ours): A verb has one object in the accusative.
%% strength: weak
%% accepts: [Мать] любит дочь. = Case=Nom nsubj>любит
%% rejects: [Мать] любит дочь. = Case=Acc obj>любит
:- link("obj", Verb, One), link("obj", Verb, Other), One < Other.
:- link("obj", Verb, One), link("iobj", Verb, Other), feat(One, "Case", "Acc"), feat(Other, "Case", "Acc"), not is(Other, measure).

%% TR03 (ours): A subject, an object and a noun's complement are words that have a case.
%% strength: weak
%% accepts: [это] меня радует = это upos=PRON
%% rejects: [печь] радует глаз = печь upos=VERB nsubj>радует
is(T, caseless) :- is(T, (verb; adverb; particle; short; coordinator; subordinator; preposition)), not is(T, amount).
is(T, quantity) :- is(T, (quantifier; comparative; amount)).
:- link(("nsubj"; "obj"; "iobj"), _, Word), is(Word, caseless), not is(Word, quantity), not coordinated(Word).
:- link(("advmod"; "obl"; "nmod"; "case"), _, Word), is(Word, finite), could(Word, "NOUN").
:- link("obj", Head, _), is(Head, noun).
:- link(("obl"; "nmod"), _, Word), is(Word, adverbial_noun), not is(Word, modifier), is(Word - 1, primary).
:- link(("obj"; "iobj"), _, Word), feat(Word, "Case", "Loc"), could(Word, "Dat"), not marked(Word).
:- is(0, noun), feat(0, "Case", "Loc"), not located(0).
:- link("advmod", _, Word), is(Word, noun), not is(Word, measure), not link("fixed", Word, _).

%% TR04 (ours): A modifier hangs from a word that has a case.
%% strength: weak
%% accepts: новая [печь] = печь upos=NOUN
%% rejects: новая [печь] = печь upos=VERB
:- link(("amod"; "det"), Head, Word), is(Head, caseless), not is(Head, quantity).
:- link(("acl"; "nmod"), Head, Word), is(Head, (adverb; particle; coordinator)), not is(Head, quantity), not marked(Word),
    is(Word, cased).
:- link(("amod"; "det"), _, Word), is(Word, noun), not is(Word, declines_as_adjective), not is(Word, unsure).
:- link(("amod"; "det"), _, Word), is(Word, nominal), could(Word, ("ADJ"; "DET")), not is(Word, relative), not is(Word, modifier).
:- link("amod", Word + 1, Word), is(Word, comparative), could(Word, "Gen").
:- link(("case"; "mark"), _, Word), is(Word, modifier).
:- link("fixed", _, Word), is(Word, modifier), is(Word + 1, noun), not link("fixed", _, Word + 1), not is(Word, set_phrase).
:- link(("amod"; "det"), Head, Word), is(Word, caseless), is(Head, noun), not is(Word, short).

%% TR05 (ours): Two nouns or verbs in a list have a conjunction or a mark between them.
%% strength: weak
%% accepts: дом и [сад] = conj>дом
%% rejects: дом [сад] = conj>дом
parted(Word) :- link(("cc"; "punct"), Word, Mark), Mark < Word.
:- link(("conj"; "parataxis"; "vocative"), Head, Word), is(Word, nominal), is(Word - 1, (cased; verb)), not parted(Word),
    not has_subject(Word), not marked(Word), not attribute(Word - 1, Word).
:- link(("conj"; "parataxis"; "ccomp"; "advcl"; "xcomp"), Verb, Verb + 1), is(Verb, finite), is(Verb + 1, finite),
    could(Verb, "NOUN").
:- link("conj", Head, Verb), is(Verb, finite), is(Head, (noun; adverb)), not parted_by_a_mark(Verb), not has_subject(Verb).
:- link(("advcl"; "parataxis"), Verb, Word), is(Verb, finite), is(Word, adverb), has_subject(Word), not parted(Word),
    not marked(Word), not has_subject(Verb).
parted_by_a_mark(Word) :- link("punct", Word, Mark), Mark < Word.

%% TR06 (ours): A possible subject is no mere circumstance or attribute, and a command or an oblique noun has none.
%% strength: weak
%% accepts: Он видит [город]. = Case=Acc obj>видит
%% rejects: Он видит [город]. = Case=Nom obl>видит
:- link("obl", _, Noun), feat(Noun, "Case", "Nom"), plain(Noun), not own_subject(_, Noun), not is(Noun, measure).
:- link(("obj"; "iobj"), _, Noun), feat(Noun, "Case", "Nom"), is(Noun, unsure), not quoted(Noun), not own_subject(_, Noun).
:- link(("obj"; "iobj"), Head, Noun), feat(Noun, "Case", "Nom"), is(Head, (modifier; short)), not is(Head, participle).
:- link(("obj"; "iobj"), Verb, Word), feat(Word, "Case", "Nom"), is(Word, modifier), is(Verb, imperative).
:- may_be_subject(Verb, Noun), feat(Noun, "Case", "Acc"), not is(Verb, transitive), plain(Noun), not is(Noun, measure).
:- link("nmod", Head, Noun), is(Noun, direct), plain(Noun), Noun < Head, not is(Noun, measure).
:- link("nsubj", Verb, Noun), is(Verb, imperative), is(Noun, noun).
:- link("nsubj", Verb, Noun), is(Verb, imperative), could(Verb, "Ind"), not feat(Noun, "Person", "2").
:- link("nsubj", Head, Head + 1), is(Head, noun), not is(Head, direct), not auxiliary(Head, _).
:- link(("aux"; "cop"), Head, Word), is(Word, finite), is(Head, finite), not word(Word, "было").

%% TR07 (ours): A word that has a subject or a copula is a predicate, and so heads a clause.
%% strength: weak
%% accepts: В доме стоит [печь]. = nsubj>стоит
%% rejects: В доме стоит [печь]. = nsubj>доме
predicate(Word) :- link(("nsubj"; "cop"), Word, _).
predicate(Word) :- link("aux", Word, Auxiliary), is(Auxiliary, finite).
:- predicate(Word), link(("nsubj"; "obj"; "iobj"; "obl"; "nmod"; "amod"; "det"; "advmod"; "flat"; "aux"; "cop"), _, Word).
:- link(("aux"; "cop"), _, Word), is(Word, adverb), could(Word, "Ind").
:- link("nsubj", Word, Noun), is(Word, adverb), source(Word, "derived"), is(Noun, noun).
:- predicate(Word), is(Word, (particle; coordinator; preposition)), not word(Word, "вот"), not word(Word, "нет").
:- link("nsubj", Word, Noun), is(Word, infinitive), not auxiliary(Word, _), link(("xcomp"; "nmod"), _, Word).
:- predicate(Word), feat(Word, "Case", "Acc"), not marked(Word), not quantified(Word), not is(Word, measure).
:- link("nsubj", Word, _), is(Word, modifier), not is(Word, direct), not marked(Word), not auxiliary(Word, _).
:- link("xcomp", Verb, Word), is(Word, finite), is(Verb, (finite; noun)).

%% TR08 (ours): A number stands by the noun that it counts, and a person's name has the case of the noun that it names.
%% strength: weak
%% accepts: Помог врачу [Ирине]. = appos>врачу
%% rejects: Помог врачу [Ирина]. = appos>врачу
:- link("nummod", Noun, Number), Noun + 2 < Number.
:- link("nummod", Noun, _), is(Noun, verb).
:- link(("appos"; "nmod"), Noun, Name), is(Name, name), feat(Name, "Animacy", "Anim"), feat(Name, "Case", "Nom"),
    is(Noun, noun), not feat(Noun, "Case", "Nom"), not marked(Name), not quoted(Name), not parted(Name), not quantified(Noun),
    not is(Name, unknown_name).
:- link("appos", Noun, Word), is(Word, noun), not is(Word, title), plain(Word), not parted(Word), is(Noun, noun),
    differ(Noun, Word, "Case"), not quantified(Noun).

%% TR09 (ours): A word does not reach past a verb, or past the word that it would naturally go with, for its head.
%% strength: weak
%% accepts: [Он] сел и уснул. = nsubj>сел
%% rejects: [Он] сел и уснул. = nsubj>уснул
:- link("nsubj", Later, Noun), link("conj", First, Later), is(First, finite), Noun < First, First < Later.
:- link(("case"; "mark"), Noun, Word), is(Noun, noun), link(_, Verb, Noun), is(Verb, finite), Word < Verb, Verb < Noun.
:- link("case", Noun, Word), link("obl", Verb, Word + 1), Word + 1 < Noun, Noun < Verb, is(Word + 1, modifier).
:- link(("amod"; "det"), Noun, Word), link("case", Noun, Preposition), Word < Preposition, Preposition < Noun,
    not is(Word, floating).
:- link(("amod"; "det"), Verb, Word), is(Verb, finite), is(Word, modifier), not is(Word, floating).
:- link("advmod", Head, Word), is(Word, (of_duration; of_habit)), is(Head, (particle; adverb; noun)), not predicate(Head).
:- link("goeswith", _, Word), is(Word, cased), source(Word, "lexicon").
