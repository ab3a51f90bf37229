% The predicate agrees with its subject.

% The two meet at whichever comes second.
wanted(Feature, Value) :- predicate, recall(subject(Feature, Value)).
wanted(Feature, Value) :- permits(Feature, Value).
found(Feature, Value) :- shows(Feature, Value), recall(subject(_, _)).
found(Feature, Value) :- subject, recall(predicate(Feature, Value)).
meeting :- predicate, has_subject, not predicate_follows_another.
meeting :- subject, has_predicate.
unlike(Feature) :- found(Feature, Value), wanted(Feature, _), not wanted(Feature, Value).
first_unlike("Number") :- unlike("Number").
first_unlike(Feature) :- unlike(Feature), not unlike("Number").
pardoned :- recall(pointer), is(copula; short), not is(speech_act), not neuter_after_who.
pardoned :- subject, is(pointer), recall(copula).
pardoned :- is(short), has_predicate, not recall(copula).
pardoned :- adverbial_short.
neuter_after_who :- feat("Gender", "Neut"), is(finite), recall(subject("Gender", "Masc")).
agreed :- meeting, not unlike(_).
remember(agreed) :- agreed, not recall(disagreed(_)).
remember(agreed) :- agreed, subject.
remember(agreed) :- stays, recall(agreed), not predicate_follows_another, not subject.

% A clash waits for the end of the stretch, where a second subject may still mend it.
clash(Rule) :- meeting, not pardoned, judges(Rule), not recall(unsure), not guessed_predicate, not recall(agreed).
clash(Rule) :- meeting, subject, not pardoned, judges(Rule), not recall(unsure), recall(agreed).
clash(Rule) :- meeting, is(finite), recall(after_adverb), judges(Rule), not pardoned, not recall(unsure).
clash(Rule) :- meeting, is(short), recall(agreed), recall(copula), judges(Rule), not recall(unsure),
    not guessed_predicate, not pardoned.
remember(disagreed(Rule)) :- clash(Rule).
remember(disagreed(Rule)) :- stays, recall(disagreed(Rule)), not rescued, not mended, not clash(_),
    not predicate_follows_another.
rescued :- agreed, subject.
remember(more_may_follow) :- clash(_), subject, recall(predicate("Number", "Plur")).
remember(more_may_follow) :- stays, recall(more_may_follow).
mended :- recall(more_may_follow), is(coordinator; comma; preposition_kind(with)).

% Past a comma the list must go on.
remember(unless_listed(Rule)) :- mended, is(comma), recall(disagreed(Rule)).
goes_on_with_list :- is(starts("Nom"); foreign; quote; digits; possessive; unsure; adverb; particle; coordinator).
violates(Rule, subject_and_predicate(Feature)) :- recall(unless_listed(Rule)), not goes_on_with_list,
    about(Rule, Feature).

settled :- ends_stretch.
settled :- predicate_follows_another.
reported(Rule, Feature) :- settled, recall(disagreed(Rule)), not mended, about(Rule, Feature).
by_attribute("Gender") :- recall(sex_told).
violates(Rule, subject_and_predicate(Feature)) :- reported(Rule, Feature), not by_attribute(Feature).
violates(Rule, attribute_and_predicate) :- reported(Rule, Feature), by_attribute(Feature).
concerns(Rule, (attribute; predicate)) :- violates(Rule, attribute_and_predicate).
concerns(Rule, subject) :- applies(Rule), about(Rule, _), predicate.
concerns(Rule, predicate) :- applies(Rule), about(Rule, _), subject.
concerns(Rule, (subject; predicate)) :- violates(Rule, subject_and_predicate(_)).
yields(Rule, predicate) :- violates(Rule, (subject_and_predicate(_); attribute_and_predicate)).
late(Rule) :- violates(Rule, (subject_and_predicate(_); attribute_and_predicate)).

hint(unlike(Feature)) :- meeting, unlike(Feature).
hint(shares_subject) :- predicate, recall(loose), recall(shared), not unlike(_).
hint(subject_past_break) :- predicate, recall(loose), not recall(shared), not unlike(_).
hint(loose_subject_unlike) :- predicate, recall(loose), unlike(_).
hint(two_verbs) :- predicate_follows_another.
hint(subject_first) :- agreed, predicate.
hint(subject_second) :- agreed, subject.
hint(subject_despite_shared) :- agreed, subject, recall(loose).
hint(second_nominative) :- nominative, not appositive, has_subject, not recall(provisional), not recall(copula).
hint(predicate_nominative) :- nominative, not appositive, has_subject, recall(copula).
hint(appositive_subject) :- subject, appositive.
hint(likened(Case)) :- recall(likening), is(heads(Case)).
hint(no_subject(Number, Person)) :- ends_stretch, not recall(subject(_, _)), recall(predicate("Number", Number)),
    recall(predicate("Person", Person)).
hint(no_subject(Gender)) :- ends_stretch, not recall(subject(_, _)), recall(predicate("Gender", Gender)).
hint(no_subject) :- ends_stretch, not recall(subject(_, _)), has_predicate.
hint(no_predicate) :- ends_stretch, has_subject, not has_predicate.

%% SP01 (ours): The predicate agrees with its subject in number.
%% accepts: дети [спят]
%% rejects: мальчик [спят]
about("SP01", "Number").
judges("SP01") :- first_unlike("Number").
applies("SP01") :- agreed, found("Number", _).

%% SP02 (ours): A past or short predicate agrees with its subject in gender.
%% accepts: мама [спала]
%% rejects: мама [спал]
about("SP02", "Gender").
judges("SP02") :- first_unlike("Gender").
applies("SP02") :- agreed, found("Gender", _).

%% SP03 (ours): A present or future predicate agrees with its subject in person.
%% accepts: ты [спишь]
%% rejects: ты [сплю]
about("SP03", "Person").
judges("SP03") :- first_unlike("Person").
applies("SP03") :- agreed, found("Person", _).
