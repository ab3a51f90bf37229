% What a tree must be like. These rules keep an odd link from excusing a fault.

%% TR01 (ours): A predicate has one subject.
%% strength: weak
%% accepts: мать любит [дочь] = дочь Case=Acc
%% misses: [мать] спит = мать Case=Acc
:- link("nsubj", Predicate, One), link("nsubj", Predicate, Other), One < Other.

%% TR02 (ours): A verb has one object in the accusative.
%% strength: weak
%% accepts: [мать] любит дочь = мать Case=Nom
%% misses: [мать] спит = мать Case=Acc
:- link("obj", Verb, One), link("obj", Verb, Other), One < Other.

%% TR03 (ours): A subject, an object and a noun's complement are words that have a case.
%% strength: weak
%% accepts: [это] меня радует = это upos=PRON
%% rejects: [печь] радует глаз = печь upos=VERB
is(T, caseless) :- is(T, (verb; adverb; particle; short; coordinator; subordinator; preposition)), not is(T, amount).
is(T, quantity) :- is(T, (quantifier; comparative; amount)).
:- link(("nsubj"; "obj"; "iobj"), _, Word), is(Word, caseless), not is(Word, quantity), not coordinated(Word).
:- link("advmod", _, Word), is(Word, noun), not is(Word, measure), not link("fixed", Word, _).

%% TR04 (ours): A modifier hangs from a word that has a case.
%% strength: weak
%% accepts: новая [печь] = печь upos=NOUN
%% rejects: новая [печь] = печь upos=VERB
:- link(("amod"; "det"), Head, Word), is(Head, caseless), not is(Head, quantity).
:- link(("amod"; "det"), Head, Word), is(Word, caseless), is(Head, noun), not is(Word, short).

%% TR05 (ours): Two nouns in a list have a conjunction or a mark between them.
%% strength: weak
%% accepts: дом и [сад] = сад Case=Nom
%% misses: дом [брата]
parted(Word) :- link(("cc"; "punct"), Word, Mark), Mark < Word.
:- link(("conj"; "parataxis"; "vocative"), Head, Word), is(Word, nominal), is(Word - 1, (cased; verb)), not parted(Word),
    not has_subject(Word), not marked(Word), not attribute(Word - 1, Word).
