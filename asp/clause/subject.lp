% Which nominative is the subject, and what it lets the predicate be.

nominative :- is(heads("Nom")), not recall(likening).
subject :- nominative, not appositive, not has_subject, not recall(agreed).
subject :- is(foreign; digits), not recall(subject(_, _)), not has_predicate, not recall(inside).
marks(subject) :- subject.

% A name after a noun may only name it, and need not be the subject.
appositive :- is(follows_noun), is(title), not is(person).
appositive :- is(follows_noun), is(person), recall(near_subject; after_name).
{ subject } :- nominative, appositive, not has_subject, not recall(agreed).
{ subject } :- nominative, appositive, recall(near_subject), not recall(agreed), not is(unsure).
{ subject } :- nominative, appositive, recall(near_subject), not recall(agreed), recall(subject_is_person).
{ subject } :- nominative, is(name), is(unsure), is(follows_noun), recall(near_subject),
    recall(subject("Number", "Plur")), not has_predicate.
remember(near_subject) :- subject.
remember(near_subject) :- recall(near_subject), is(follows_noun; quote; foreign; joined).
remember(subject_is_person) :- subject, is(noun), feat("Animacy", "Anim"), not feat("Gender", "Fem"), not is(name),
    not is(male).
remember(subject_is_person) :- recall(subject_is_person), is(follows_noun; joined), not is(male).

% Of two nominatives, a noun is the subject rather than это, and a person rather than a thing or a guess.
subject :- nominative, has_subject, not has_predicate, not is(title), not is(pointer), recall(pointer).
subject :- nominative, has_subject, not has_predicate, is(pronoun), feat("Person", _).
{ subject } :- nominative, has_subject, not has_predicate, feat("Animacy", "Anim"), not is(title), not is(pointer),
    not is(numeral), not is(follows_noun).
living :- nominative, is(noun), feat("Animacy", "Anim"), not is(follows_noun), not is(unsure).
living :- nominative, is(name), feat("Animacy", "Anim"), not is(unsure), recall(after_measure).
subject :- living, recall(thing), not has_predicate.
subject :- living, recall(guessed_subject), recall(agreed), not recall(copula), not is(title).
remember(pointer) :- subject, is(pointer).
remember(pointer) :- stays, not subject, recall(pointer).
remember(thing) :- subject, feat("Animacy", "Inan"), not is(title).
remember(thing) :- subject, is(pointer), not is(who).
remember(thing) :- stays, recall(thing), not subject, not predicate.
remember(after_measure) :- subject, is(measure).
remember(guessed_subject) :- subject, is(unsure), is(name), not has_predicate.
remember(guessed_subject) :- stays, recall(guessed_subject), not subject.

% A copula may agree with its second nominative.
{ subject } :- nominative, recall(disagreed(_)), recall(copula), not appositive, not is(unsure), not is(title),
    not is(numeral).

% A modifier is the subject until its noun comes. So is a noun before a conjunction that may be a particle: он и пришёл.
subject :- is(modifier), is(starts("Nom")), not has_subject, not recall(likening), not recall(agreed),
    not is(aside), not is(unsure).
emphasis :- is(could_be_particle), has_subject, not has_predicate, not recall(provisional).
remember(provisional) :- subject, is(modifier).
remember(provisional) :- emphasis.
remember(provisional) :- stays, recall(provisional), not subject.
subject :- nominative, recall(provisional), not has_predicate.
subject :- nominative, recall(provisional), is(joined).
{ subject } :- nominative, recall(provisional), recall(disagreed(_)), not appositive, not is(unsure).

% Some subjects show neither number nor gender.
vague :- is(numeral; foreign; digits; initials).
vague :- feat("Abbr", "Yes"), is(name), not feat("Animacy", "Inan").
vague :- is(title), recall(quoted).
remember(quoted) :- is(quote).
remember(quoted) :- recall(quoted), is(modifier).

remember(subject(Feature, Value)) :- permits(Feature, Value).

permits("Number", Number) :- subject, feat("Number", Number).
permits("Number", ("Sing"; "Plur")) :- subject, vague.
permits("Number", ("Sing"; "Plur")) :- subject, not feat("Number", _).
permits("Number", "Sing") :- subject, is(person).
permits("Number", "Plur") :- subject, is(collective).
permits("Number", "Plur") :- subject, recall(joined).
permits("Number", "Plur") :- subject, is(who), recall(after_break).
remember(after_break) :- is(comma; preposition_kind(with)).
remember(subject("Number", "Plur")) :- recall(joined), is(foreign; digits), has_subject.
remember(subject("Number", "Plur")) :- stays, has_subject, not has_predicate, is(in_phrase("Ins")), recall(with).
remember(with) :- is(preposition_kind(with)).
remember(with) :- recall(with), is(modifier; possessive).

permits("Person", Person) :- subject, feat("Person", Person).
permits("Person", "3") :- subject, not feat("Person", _).
permits("Person", ("1"; "2")) :- subject, recall(joined), recall(subject("Person", ("1"; "2"))).
permits("Person", ("1"; "2")) :- subject, is(pronoun), is(pointer), feat("Number", "Plur").
permits("Person", ("1"; "2")) :- subject, is(modifier), not is(stands_for_a_noun), not is(third_person).

permits("Gender", Gender) :- subject, feat("Gender", Gender), not feat("Number", "Plur"), not vague,
    not neuter_by_default.
neuter_by_default :- is(unsure), is(title), feat("Gender", "Neut"), not is(joined).
permits("Gender", ("Masc"; "Fem"; "Neut")) :- subject, vague.
permits("Gender", ("Masc"; "Fem")) :- subject, is(pronoun), not feat("Gender", _), feat("Number", "Sing").
permits("Gender", ("Masc"; "Fem")) :- subject, is(uncertain_sex), not feat("Number", "Plur"), not is(joined).
permits("Gender", ("Masc"; "Fem")) :- subject, is(name), feat("Number", "Plur"), feat("Animacy", "Anim").
permits("Gender", "Fem") :- subject, is(either_sex), feat("Number", "Sing").
permits("Gender", "Neut") :- subject, is(collective).
