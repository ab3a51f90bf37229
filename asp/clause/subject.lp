% The subject and its predicate. Commas and conjunctions cut a sentence into stretches; within one,
% agreement is demanded, and across them it only hints. All these rules are ours.

weak_break :- is(comma; coordinator; dash).
ends_stretch :- is(punctuation; coordinator; end).
ends_stretch :- is(subordinator), not is(likening).
passes(break) :- ends_stretch.
stays :- not ends_stretch.

predicate :- is(finite; short).
predicate :- is(like_a_statement), has_subject.
nominative :- is(heads("Nom")), not recall(likening).
remember(likening) :- is(likening).
remember(likening) :- recall(likening), is(modifier; possessive; adverb; quote).

% A name after a noun may only name it, and need not be the subject.
appositive :- is(follows_noun), is(title), not is(person).
appositive :- is(follows_noun), is(person), recall(near_subject).
appositive :- is(follows_noun), is(person), recall(after_name).
remember(after_name) :- is(name).
has_subject :- recall(subject(_, _)), not recall(loose).
has_predicate :- recall(predicate(_, _)).
subject :- nominative, not appositive, not has_subject, not recall(agreed).
subject :- nominative, has_subject, not has_predicate, not is(title), not is(pointer), recall(pointer).
{ subject } :- nominative, appositive, not has_subject, not recall(agreed).
{ subject } :- nominative, appositive, recall(near_subject), not recall(agreed), not is(unsure).
{ subject } :- nominative, appositive, recall(near_subject), not recall(agreed), recall(subject_is_person).
{ subject } :- nominative, has_subject, not has_predicate, not is(title), not is(pointer), not is(numeral),
    not is(follows_noun),
    feat("Animacy", "Anim").
subject :- nominative, has_subject, not has_predicate, is(pronoun), feat("Person", _).
subject :- is(stands_for_a_noun), is(starts("Nom")), not has_subject, not has_predicate, not recall(likening).
subject :- nominative, recall(provisional), not has_predicate.
{ subject } :- nominative, recall(provisional), recall(disagreed(_)).
remember(provisional) :- subject, is(modifier).
remember(provisional) :- stays, recall(provisional), not subject.
{ subject } :- nominative, recall(disagreed(_)), recall(copula), not appositive.
subject :- is(foreign; digits), not recall(subject(_, _)), not has_predicate, not recall(inside).
remember(inside) :- is(preposition; noun).
remember(subject_is_person) :- subject, feat("Animacy", "Anim"), not feat("Gender", "Fem"), not is(person).
remember(subject_is_person) :- recall(subject_is_person), is(follows_noun; joined).
remember(near_subject) :- subject.
remember(near_subject) :- recall(near_subject), is(follows_noun; quote; foreign; joined).
marks(subject) :- subject.
marks(predicate) :- predicate, not recall(disagreed(_)).

% What a subject lets its predicate be.
vague :- is(numeral; foreign; digits).
vague :- feat("Abbr", "Yes").
vague :- is(title), recall(quoted).
remember(quoted) :- is(quote).
remember(quoted) :- recall(quoted), is(modifier).
permits("Number", Number) :- subject, feat("Number", Number).
permits("Number", ("Sing"; "Plur")) :- subject, vague.
permits("Number", ("Sing"; "Plur")) :- subject, not feat("Number", _).
permits("Number", "Plur") :- subject, is(collective).
permits("Number", "Plur") :- subject, recall(joined).
permits("Person", Person) :- subject, feat("Person", Person).
permits("Person", "3") :- subject, not feat("Person", _).
permits("Person", ("1"; "2")) :- subject, recall(joined), recall(subject("Person", ("1"; "2"))).
permits("Person", ("1"; "2")) :- subject, is(pronoun), is(pointer), feat("Number", "Plur").
permits("Gender", Gender) :- subject, feat("Gender", Gender), not feat("Number", "Plur"), not vague.
permits("Gender", ("Masc"; "Fem")) :- subject, is(pronoun), not feat("Gender", _), feat("Number", "Sing").
permits("Gender", ("Masc"; "Fem"; "Neut")) :- subject, vague.
permits("Gender", ("Masc"; "Fem")) :- subject, is(uncertain_sex), not feat("Number", "Plur").
permits("Gender", "Neut") :- subject, is(collective).

% What the predicate is.
shows(Feature, Value) :- predicate, feat(Feature, Value), Feature = ("Number"; "Person"; "Gender"),
    not is(copula_present).
shows("Finite", "Yes") :- is(finite).

remember(subject(Feature, Value)) :- permits(Feature, Value).
keeps_subject :- stays, not subject, not predicate_follows_another.
keeps_subject :- weak_break, not has_predicate.
remember(subject(Feature, Value)) :- keeps_subject, recall(subject(Feature, Value)).
remember(subject("Number", "Plur")) :- stays, has_subject, not has_predicate, is(in_phrase("Ins")), recall(with).
remember(with) :- is(preposition_kind(with)).
remember(with) :- recall(with), is(modifier; possessive).
remember(pointer) :- subject, is(pointer).
remember(pointer) :- stays, not subject, recall(pointer).
remember(unsure) :- subject, is(foreign; digits).
guessed_predicate :- predicate, is(unsure).
remember(unsure) :- guessed_predicate.
remember(unsure) :- stays, not subject, recall(unsure).

% Past a break, the last subject is a loose one, or else whatever the last predicate agreed with.
remember(subject(Feature, Value)) :- weak_break, recall(predicate(Feature, Value)), Feature != "Finite".
remember(loose) :- weak_break, recall(subject(_, _); predicate(_, _)).
remember(loose) :- stays, recall(loose), not subject, not predicate_follows_another.
remember(joined) :- is(coordinator; comma), recall(subject(_, _)), not has_predicate, not recall(shared).
remember(joined) :- stays, recall(joined), not subject, not predicate.
remember(shared) :- weak_break, has_predicate.
remember(shared) :- keeps_subject, recall(shared), not predicate.

predicate_follows_another :- is(finite), recall(predicate("Finite", "Yes")).
remember(predicate(Feature, Value)) :- shows(Feature, Value).
remember(predicate(Feature, Value)) :- stays, not predicate, recall(predicate(Feature, Value)).
remember(predicate("Finite", "Yes")) :- is(short), recall(predicate("Finite", "Yes")).
remember(copula) :- is(copula), predicate.
remember(copula) :- is(short), not has_predicate.
remember(copula) :- stays, not is(finite), recall(copula).

% The two meet at whichever comes second.
wanted(Feature, Value) :- predicate, recall(subject(Feature, Value)).
wanted(Feature, Value) :- permits(Feature, Value).
found(Feature, Value) :- shows(Feature, Value), recall(subject(_, _)).
found(Feature, Value) :- subject, recall(predicate(Feature, Value)).
meeting :- predicate, has_subject, not predicate_follows_another.
meeting :- subject, has_predicate.
unlike(Feature) :- found(Feature, Value), wanted(Feature, _), not wanted(Feature, Value).
pardoned :- recall(pointer), is(copula; short).
pardoned :- subject, is(pointer), recall(copula).
pardoned :- is(short), has_predicate, not recall(copula).
pardoned :- is(short), feat("Gender", "Neut"), not feat("Voice", _).
agreed :- meeting, not unlike(_).
remember(agreed) :- agreed, not recall(disagreed(_)).
remember(agreed) :- agreed, subject.
remember(agreed) :- stays, recall(agreed), not predicate_follows_another.

% A clash waits for the end of the stretch, where a second subject may still mend it.
clash(Rule) :- meeting, not pardoned, judges(Rule), not recall(unsure), not guessed_predicate, not recall(agreed).
clash(Rule) :- meeting, is(short), recall(agreed), recall(copula), judges(Rule), not recall(unsure),
    not guessed_predicate, not pardoned.
remember(disagreed(Rule)) :- clash(Rule).
remember(disagreed(Rule)) :- stays, recall(disagreed(Rule)), not rescued, not mended, not clash(_).
rescued :- agreed, subject.
remember(more_may_follow) :- clash(_), subject, recall(predicate("Number", "Plur")).
remember(more_may_follow) :- stays, recall(more_may_follow).
mended :- recall(more_may_follow), is(coordinator; comma; preposition_kind(with)).
violates(Rule, subject_and_predicate(Feature)) :- ends_stretch, recall(disagreed(Rule)), not mended,
    about(Rule, Feature).
concerns(Rule, subject) :- applies(Rule), about(Rule, _), predicate.
concerns(Rule, predicate) :- applies(Rule), about(Rule, _), subject.
concerns(Rule, (subject; predicate)) :- violates(Rule, subject_and_predicate(_)).
yields(Rule, predicate) :- violates(Rule, subject_and_predicate(_)).
late(Rule) :- violates(Rule, subject_and_predicate(_)).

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
judges("SP01") :- unlike("Number").
applies("SP01") :- agreed, found("Number", _).

%% SP02 (ours): A past or short predicate agrees with its subject in gender.
%% accepts: мама [спала]
%% rejects: мама [спал]
about("SP02", "Gender").
judges("SP02") :- unlike("Gender"), not unlike("Number").
applies("SP02") :- agreed, found("Gender", _).

%% SP03 (ours): A present or future predicate agrees with its subject in person.
%% accepts: ты [спишь]
%% rejects: ты [сплю]
about("SP03", "Person").
judges("SP03") :- unlike("Person"), not unlike("Number").
applies("SP03") :- agreed, found("Person", _).

%% SP04 (ours): A word that is mostly a verb is the predicate of a subject that has no other.
%% accepts: жёны [были] дома = быть
%% rejects: жёны [были] дома = быль
remember(missed_verb) :- is(rare_for_a_verb), is(starts(_)), has_subject, not has_predicate, not recall(pointer).
remember(missed_verb) :- stays, recall(missed_verb), not predicate.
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
