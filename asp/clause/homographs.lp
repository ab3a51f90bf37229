% A clause has one verb, so a homograph is read as a verb, or not, by whether there is another.

%% SP04 (ours): A word that is mostly a verb is the predicate of a subject that has no other.
%% accepts: жёны [были] дома = быть
%% rejects: жёны [были] дома = быль
remember(missed_verb) :- is(rare_for_a_verb), is(adverb; short), has_subject, not has_predicate, not recall(pointer).
remember(missed_verb) :- is(rare_for_a_verb), is(starts(_)), has_subject, not has_predicate, not recall(pointer).
remember(missed_verb) :- stays, recall(missed_verb), not is(finite), not is(short).
remember(someone) :- subject, is(name; pronoun), not feat("Animacy", "Inan"), not is(pointer).
remember(someone) :- subject, is(title), is(unsure).
remember(someone) :- recall(someone), is(title; adverb; particle), not is(could_be_finite).
remember(missed_verb) :- is(could_be_finite), recall(someone), not has_predicate, not feat("Case", "Gen").
remember(missed_verb) :- is(could_be_finite), is(starts("Dat")), has_subject, not has_predicate, not recall(pointer).
excludes("SP04") :- is(could_be_finite), is(starts(_)), recall(negated), has_subject, not has_predicate.
remember(negated) :- is(negation), has_subject, not has_predicate.
excludes("SP04") :- is(end; full_stop), recall(missed_verb).

%% SP05 (ours): A word that is mostly a noun is no second verb in its stretch.
%% accepts: [полёт] идёт = полёт
%% rejects: [полет] идёт = полоть
rare_verb :- is(verb), is(rare_for_a_noun), not is(infinitive).
rare_verb :- is(short), is(rare_for_a_noun), not has_predicate.
remember(rare_verb) :- rare_verb.
remember(rare_verb) :- stays, recall(rare_verb).
excludes("SP05") :- rare_verb, recall(predicate("Finite", "Yes")).
excludes("SP05") :- is(finite), recall(rare_verb), not is(copula).
