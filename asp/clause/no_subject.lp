% A verb that has found no subject, and what may be its subject after all.

orphan :- is(finite), subjectless, not fits_loose_subject.
fits_loose_subject :- recall(loose), not unlike(_), not feat("Gender", "Neut").
fits_loose_subject :- recall(loose), recall(subject("Gender", "Neut")), not unlike(_).
goes_on :- stays.
goes_on :- is(could_be_particle), not has_predicate.

% These weigh more than a plain clash with the name as the subject, which says more.
violates(Rule, name_and_predicate) :- misses_name(Rule).
avoids(Rule) :- misses_name(Rule).
concerns(Rule, (name; predicate)) :- misses_name(Rule).
yields(Rule, predicate) :- misses_name(Rule).
late(Rule) :- misses_name(Rule).

%% SP06 (ours): A neuter verb that is seldom impersonal has a neuter subject, and a name beside it is none.
%% accepts: Сэнди [повезло]
%% rejects: [Даренка] хотело поймать = Case=Acc
may_be_subject :- is(may_be_a_name), not is(in_phrase(_)).
remember(name) :- may_be_subject, subjectless, not recall(likening).
remember(name) :- goes_on, recall(name), subjectless.
marks(name) :- may_be_subject.
remember(neuter) :- orphan, feat("Gender", "Neut"), not is(impersonal), not is(unsure).
remember(neuter) :- stays, recall(neuter), subjectless, not is(finite).
remember(left_behind) :- subject, is(name), not has_predicate.
remember(left_behind) :- keeps_subject, recall(left_behind), not predicate.
remember(name) :- orphan, recall(left_behind).
% A copula with a noun in the instrumental is not impersonal.
remember(neuter_copula) :- orphan, feat("Gender", "Neut"), is(copula).
remember(neuter_copula) :- stays, recall(neuter_copula), subjectless, not is(finite), not is(short).
remember(instrumental) :- is(starts("Ins")), not is(measure), subjectless.
remember(instrumental) :- stays, recall(instrumental), subjectless.
misses_name("SP06") :- ends_stretch, recall(neuter), recall(name).
misses_name("SP06") :- ends_stretch, recall(neuter_copula), recall(instrumental), recall(name).

%% SP07 (ours): An unknown name whose ending shows no case is the subject of a verb after it that has no other.
%% accepts: Зимобор [спит]
%% rejects: [Зимобор] тоже читаю = Case=Acc
remember(caseless) :- is(shows_no_case), not is(in_phrase(_)), not is(follows_noun), not recall(inside), subjectless,
    not recall(likening), not recall(predicate("Finite", "Yes")).
remember(caseless) :- goes_on, recall(caseless), subjectless, not is(finite).
third_singular :- feat("Number", "Sing"), not is(speech_act), not feat("Gender", "Neut").
explains_it :- feat("Gender", "Neut"), is(impersonal), is(admits("Dat"); transitive).
explains_it :- may_take_it.
may_take_it :- is(transitive), feat("Number", "Plur"), not is(speech_act).
remember(passed_over) :- orphan, recall(caseless), not third_singular, not is(unsure), not explains_it.
% Nobody in particular may do something to it, if the verb has no other object.
remember(taken) :- orphan, recall(caseless), may_take_it.
remember(taken) :- stays, recall(taken), subjectless.
remember(passed_over) :- recall(taken), is(heads("Acc"); infinitive), subjectless.
misses_name("SP07") :- recall(taken), is(comma), recall(just_verb).
remember(just_verb) :- orphan, recall(caseless), is(reports).
remember(passed_over) :- stays, recall(passed_over), subjectless.
misses_name("SP07") :- ends_stretch, recall(passed_over), not misses_name("SP06").

%% SP08 (ours): After a verb with no subject, и before a noun with no verb only stresses the subject.
%% accepts: пришёл и [учитель]
%% rejects: пришла и [учитель]
remember(orphan) :- orphan, not recall(loose).
remember(stressed) :- recall(orphan), is(could_be_particle).
remember(stressed) :- recall(stressed), is(possessive; adverb; particle).
found(Feature, Value) :- subject, recall(stressed), recall(subject(Feature, Value)).
remember(unlike_stressed(Feature)) :- subject, recall(stressed), first_unlike(Feature).
remember(unlike_stressed(Feature)) :- stays, recall(unlike_stressed(Feature)), not predicate.
violates("SP08", subject_and_predicate(Feature)) :- is(end; full_stop), recall(unlike_stressed(Feature)).
