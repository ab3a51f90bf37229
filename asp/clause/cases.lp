% Cases that need something else in their clause. These rules are ours.

%% CS01 (ours): A locative needs a preposition before it.
%% accepts: в доме и [школе] = школа Case=Loc
%% rejects: помог [школе] = школа Case=Loc
remember(locative) :- is(preposition), governs("Loc").
remember(locative) :- recall(locative), not is(finite).
applies("CS01") :- is(starts("Loc")), recall(locative).
violates("CS01", bare_locative) :- is(starts("Loc")), not recall(locative), not is(unsure).
avoids("CS01") :- is(starts("Loc")), not recall(locative), is(unsure).

%% CS02 (ours): An accusative with no preposition needs a transitive verb, unless it is a measure.
%% accepts: он видит [книгу]
%% rejects: он улыбается [книгу]
object :- is(heads("Acc")), not is(measure), not is(numeral), not is(unsure), not recall(likening), not is(follows_noun).
remember(object) :- object, not recall(transitive), not recall(object_listed).
remember(object) :- stays, recall(object), not is(transitive).
remember(transitive) :- is(transitive), not recall(object).
remember(transitive) :- stays, recall(transitive).
marks(object) :- object.
remember(object_listed) :- is(coordinator; comma), recall(transitive; object_listed; accusative_phrase), not recall(object).
remember(object_listed) :- stays, recall(object_listed), not predicate.
remember(accusative_phrase) :- is(in_phrase("Acc")).
applies("CS02") :- object, recall(transitive).
ungoverned :- ends_stretch, recall(object), recall(predicate("Finite", "Yes")).
violates("CS02", bare_accusative) :- ungoverned.
avoids("CS02") :- ungoverned.
concerns("CS02", (object; predicate)) :- ungoverned.
yields("CS02", object) :- ungoverned.
late("CS02") :- ungoverned.
hint(object_without_verb) :- ends_stretch, recall(object).
