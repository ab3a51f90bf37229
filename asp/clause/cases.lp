% Cases that need something else in their clause. These rules are ours.

% A complaint weighs more than a clash of subject and predicate, which is the likelier story.
violates(Rule, Reason) :- complains(Rule, Reason).
avoids(Rule) :- complains(Rule, _).
concerns(Rule, (object; predicate)) :- complains(Rule, _).
yields(Rule, object) :- complains(Rule, _).
late(Rule) :- complains(Rule, _).

%% CS01 (ours): A locative needs a preposition before it.
%% accepts: в доме и [школе] = школа Case=Loc
%% rejects: помог [школе] = школа Case=Loc
remember(locative) :- is(preposition), governs("Loc").
remember(locative) :- recall(locative), not is(finite).
violates("CS01", bare_locative) :- is(starts("Loc")), is(same_case_as_noun; follows_pronoun), is(noun), not doubtful,
    not recall(after_name).
applies("CS01") :- is(starts("Loc")), recall(locative).
violates("CS01", bare_locative) :- is(starts("Loc")), not recall(locative), not doubtful.
doubtful :- is(unsure; title).
avoids("CS01") :- is(starts("Loc")), not recall(locative), doubtful.
excludes("CS01") :- is(starts("Loc")), not recall(locative), is(unsure), is(could_be_nominative).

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

%% CS03 (ours): Where a verb has no subject, a noun that could be one needs a reason to have another case.
%% accepts: здесь [утки] кормятся = утка Case=Nom
%% rejects: здесь [утки] кормятся = утка Case=Gen
subjectless :- not has_subject, not subject, not recall(agreed), not recall(disagreed(_)).
stray(Case) :- is(starts(Case)), is(could_be_nominative), not is(follows_noun), not recall(likening),
    not recall(inside),
    not recall(loose), not recall(admits(Case)), Case = ("Gen"; "Dat"; "Ins").
remember(admits(Case)) :- is(admits(Case)), subjectless.
remember(admits("Gen")) :- is(transitive; numeral; digits), subjectless, not recall(stray("Gen")), not recall(object).
remember(admits(Case)) :- stays, recall(admits(Case)), subjectless.
remember(stray(Case)) :- stray(Case), subjectless.
remember(stray(Case)) :- stays, recall(stray(Case)), subjectless, not is(admits(Case)), not stray(_).
marks(object) :- stray(_), not recall(object).
complains("CS03", stray_case) :- ends_stretch, recall(stray(_)), recall(predicate("Finite", "Yes")).

%% CS04 (ours): An obsolete gerund is set off from its verb by a comma, as any other is.
%% accepts: [оставя] дом, он ушёл
%% rejects: он снял [осадя]
old_gerund :- is(gerund), atef("ST", "OBS").
marks(gerund) :- old_gerund.
remember(old_gerund) :- old_gerund.
remember(old_gerund) :- stays, recall(old_gerund), not is(finite).
violates("CS04", gerund_without_comma) :- old_gerund, recall(predicate("Finite", "Yes")).
violates("CS04", gerund_without_comma) :- is(finite), recall(old_gerund).
concerns("CS04", gerund) :- is(finite), recall(old_gerund).
concerns("CS04", predicate) :- old_gerund.
