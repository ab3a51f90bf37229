% The direct object, and the verb that it needs.

%% CS02 (ours): An accusative with no preposition needs a transitive verb, unless it is a measure.
%% accepts: он видит [книгу]
%% rejects: он улыбается [книгу]
object :- is(heads("Acc")), not is(measure), not is(numeral), not recall(likening), not names_the_last.
names_the_last :- is(follows_noun), is(title).
names_the_last :- is(same_case_as_noun), not recall(could_be_infinitive).
remember(could_be_infinitive) :- is(could_be_infinitive).
remember(object) :- object, not recall(transitive), not listed.
listed :- recall(object_listed), not is(relative).
remember(object) :- stays, recall(object), not is(transitive).
remember(object) :- stays, recall(object), is(gerund), has_predicate.
remember(object) :- recall(object), is(could_be_particle), not has_predicate, subjectless.
remember(object) :- stays, recall(second_object), is(transitive).
remember(second_object) :- object, recall(object), is(could_be_nominative).
remember(second_object) :- stays, recall(second_object), not is(transitive).
remember(transitive) :- is(transitive), not recall(object).
remember(transitive) :- stays, recall(transitive), not object.
remember(had_object) :- object.
remember(had_object) :- stays, recall(had_object).
marks(object) :- object.
remember(object_listed) :- is(coordinator; comma), recall(had_object; object_listed; accusative_phrase),
    not recall(object).
remember(object_listed) :- stays, recall(object_listed), not predicate.
remember(accusative_phrase) :- is(in_phrase("Acc")).
remember(awaits_infinitive) :- is(takes_infinitive), recall(object).
remember(awaits_infinitive) :- stays, recall(awaits_infinitive), is(adverb; particle).

% A modifier with no noun is an object too.
remember(lone_accusative) :- is(modifier), is(starts("Acc")), not recall(transitive), not is(follows_noun),
    not recall(likening), not listed, not is(takes_object).
remember(lone_accusative) :- recall(lone_accusative), is(adverb; particle).
remember(lone_accusative) :- recall(lone_accusative), is(modifier), is(joined).
ungoverned :- recall(lone_accusative), is(full_stop; end; dash), has_predicate.
remember(object) :- recall(lone_accusative), is(preposition; noun; pronoun), not is(joined).
remember(object) :- recall(lone_accusative), is(finite), not is(transitive).
marks(object) :- is(modifier), is(starts("Acc")), not recall(object).

% So is a time, with a verb whose subject it should be.
time :- is(heads("Acc")), is(measure), is(could_be_nominative), not is(joined), subjectless.
remember(time) :- time.
remember(time) :- stays, recall(time), subjectless.
remember(of_time) :- is(of_time), is(finite).
remember(object) :- time, recall(of_time).
remember(object) :- recall(time), is(of_time), is(finite), subjectless.
marks(object) :- time, not recall(object).

% With no subject, a verb that seldom takes an object does not explain a noun that could be its subject.
remember(or_subject) :- object, is(could_be_nominative), subjectless, not recall(transitive).
remember(or_subject) :- stays, recall(or_subject), subjectless, not is(transitive).
remember(object) :- recall(or_subject), is(finite), is(framed_without_object), not is(takes_infinitive), subjectless.

% A genitive that could be an accusative takes the object's place too.
genitive_object :- is(starts("Gen")), is(could_be_object), not is(follows_noun), not recall(inside),
    recall(took_object), not recall(admits("Gen")), subjectless.
remember(object) :- genitive_object.
remember(took_object) :- is(transitive), recall(object), not is(admits("Gen")), subjectless.
remember(took_object) :- recall(took_object), is(adverb; particle).

ungoverned :- ends_stretch, recall(object), has_predicate, not interrupted.
interrupted :- weak_break, recall(awaits_infinitive).
hint(object_without_verb) :- ends_stretch, recall(object).
complains("CS02", bare_accusative) :- ungoverned.
