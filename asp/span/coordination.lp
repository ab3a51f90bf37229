% Nouns in a list. The rule rejects nothing, since a conjunction may as well start a new clause.

noun_in(Case) :- is(heads(Case); in_phrase(Case)).
genitive_attribute :- noun_in("Gen"), is(follows_noun).

% A conjunct matches the last noun, or the noun that a chain of genitives hangs from.
remember(conjunct(Case)) :- noun_in(Case).
remember(conjunct(Case)) :- recall(conjunct(Case)), genitive_attribute.
remember(conjunct(Case)) :- recall(conjunct(Case)), is(in_phrase(_)), Case = ("Nom"; "Acc").
remember(conjunct(Case)) :- recall(conjunct(Case)), not noun_in(_), not is(verb), not is(short), not is(subordinator).
remember(link(coordinator)) :- is(coordinator).
remember(link(comma)) :- is(comma).
remember(link(other)) :- is(punctuation), not is(comma).
remember(link(How)) :- recall(link(How)), is(particle; adverb; possessive; quote).

%% CO01 (ours): Nouns joined by a conjunction or a comma have one case.
%% accepts: помог сестре и [матери] = мать Case=Dat
%% misses: помог [матери]
matched(How, Case) :- recall(link(How)), is(starts(Case)), recall(conjunct(Case)).
applies("CO01") :- matched((coordinator; comma), _).
hint(conjunct(How, Case)) :- matched(How, Case).
hint(no_conjunct(How, Case)) :- recall(link(How)), is(starts(Case)), recall(conjunct(_)), not recall(conjunct(Case)).
hint(same_as_earlier(Case)) :- is(starts(Case)), is(participle), recall(conjunct(Case)).
