% Commas and conjunctions cut a sentence into stretches. Within one, agreement is demanded, and across them it only
% hints. This file follows the predicate through a stretch, and the subject past its end. All this level is ours.

weak_break :- is(comma; coordinator; dash).
ends_stretch :- is(punctuation; coordinator; end).
ends_stretch :- is(subordinator), not is(likening).
passes(break) :- ends_stretch.
stays :- not ends_stretch.

remember(likening) :- is(likening).
remember(likening) :- recall(likening), is(modifier; possessive; adverb; quote).
remember(inside) :- is(preposition; noun).
remember(after_name) :- is(name).

has_subject :- recall(subject(_, _)), not recall(loose).
has_predicate :- recall(predicate(_, _)).
subjectless :- not has_subject, not subject, not recall(agreed), not recall(disagreed(_)).

% What the predicate is.
predicate :- is(finite; short).
predicate :- is(like_a_statement), has_subject.
predicate :- is(like_a_statement), is(rare).
marks(predicate) :- predicate, not recall(disagreed(_)).
shows(Feature, Value) :- predicate, feat(Feature, Value), Feature = ("Number"; "Person"; "Gender"),
    not is(copula_present).
shows("Finite", "Yes") :- is(finite).

predicate_follows_another :- is(finite), recall(predicate("Finite", "Yes")).
remember(predicate(Feature, Value)) :- shows(Feature, Value).
remember(predicate(Feature, Value)) :- stays, not predicate, recall(predicate(Feature, Value)).
remember(predicate("Finite", "Yes")) :- is(short), recall(predicate("Finite", "Yes")).
remember(copula) :- is(copula), predicate.
remember(copula) :- is(short), not has_predicate.
remember(copula) :- stays, not is(finite), recall(copula).

guessed_predicate :- predicate, is(unsure).
remember(unsure) :- guessed_predicate.
remember(unsure) :- subject, is(foreign; digits).
remember(unsure) :- stays, not subject, recall(unsure).

keeps_subject :- stays, not subject, not predicate_follows_another.
keeps_subject :- weak_break, not has_predicate.
remember(subject(Feature, Value)) :- keeps_subject, recall(subject(Feature, Value)), not other_sex(Feature, Value).
% A modifier tells the sex of я or ты.
other_sex("Gender", Gender) :- is(modifier), feat("Case", "Nom"), feat("Gender", ("Masc"; "Fem")), has_subject,
    recall(subject("Person", ("1"; "2"))), not recall(provisional),
    Gender = ("Masc"; "Fem"), not feat("Gender", Gender).
marks(attribute) :- other_sex(_, _).
remember(sex_told) :- other_sex(_, _).
remember(sex_told) :- stays, recall(sex_told), not subject.

% Past a break, the last subject is a loose one, or else whatever the last predicate agreed with.
remember(subject(Feature, Value)) :- weak_break, recall(predicate(Feature, Value)), Feature != "Finite",
    not adverb_alone.
adverb_alone :- recall(predicate("Gender", "Neut")), not recall(predicate("Finite", "Yes")), not has_subject.
remember(loose) :- weak_break, recall(subject(_, _); predicate(_, _)), not emphasis.
remember(loose) :- stays, recall(loose), not subject, not predicate_follows_another.
remember(joined) :- is(coordinator; comma), recall(subject(_, _)), not has_predicate, not recall(shared).
remember(joined) :- stays, recall(joined), not subject, not predicate.
remember(shared) :- weak_break, has_predicate.
remember(shared) :- keeps_subject, recall(shared), not predicate.
