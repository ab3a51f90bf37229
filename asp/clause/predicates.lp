% Predicates that agree with one another, and long forms as predicates.

adverbial_short :- is(short), feat("Gender", "Neut"), not feat("Voice", _).
remember(after_adverb) :- adverbial_short, not has_predicate.

%% SP09 (ours): Verbs of one tense that и joins without a comma share their subject.
%% accepts: он сел и [уснул]
%% rejects: он сел и [уснула]
remember(conjoined) :- is(could_be_particle), recall(predicate("Finite", "Yes")), not recall(unsure).
remember(conjoined) :- is(could_be_particle), recall(after_dash).
remember(after_dash) :- is(dash), recall(predicate("Finite", "Yes")), not recall(unsure).
remember(conjoined) :- recall(conjoined), is(adverb; particle).
same_tense :- feat("Person", _), recall(subject("Person", _)).
same_tense :- not feat("Person", _), not recall(subject("Person", _)).
remember(unlike_first(Feature)) :- is(finite), recall(conjoined), same_tense, first_unlike(Feature), not is(unsure),
    not feat("Gender", "Neut"), not is(impersonal).
remember(unlike_first(Feature)) :- stays, recall(unlike_first(Feature)), not own_subject.
own_subject :- subject, not feat("Animacy", "Inan").
own_subject :- subject, not recall(transitive).
violates("SP09", two_predicates(Feature)) :- ends_stretch, recall(unlike_first(Feature)).
marks(verb) :- predicate, not recall(conjoined).
concerns("SP09", (verb; predicate)) :- recall(unlike_first(_)).
yields("SP09", predicate) :- recall(unlike_first(_)).
late("SP09") :- recall(unlike_first(_)).

% The particle и between two verbs is no way round that.
excludes("SP09") :- recall(particle_between), is(finite).
remember(particle_between) :- word("и"), is(particle), recall(predicate("Finite", "Yes")), not recall(copula).
remember(particle_between) :- recall(particle_between), is(adverb; particle).

%% SP10 (ours): A short form and its copula agree in number and gender.
%% accepts: был [построен]
%% rejects: была [построен]
compound_predicate :- is(short), recall(copula), recall(predicate("Finite", "Yes")), not adverbial_short.
parts_differ(Feature) :- compound_predicate, recall(predicate(Feature, Value)), shows(Feature, Other), Other != Value,
    Feature = ("Number"; "Gender").
compound_predicate :- is(finite), is(copula), recall(copula), not recall(predicate("Finite", "Yes")),
    not recall(predicate("Gender", "Neut")), not recall(unsure).
violates("SP10", copula_and_short(Feature)) :- parts_differ(Feature), not is(unsure), not is(could_be_noun),
    not recall(disagreed(_)), not clash(_).
concerns("SP10", verb) :- compound_predicate.
yields("SP10", verb) :- parts_differ(_).

%% SP11 (ours): A modifier in the nominative that has no noun of its own agrees with the subject.
%% accepts: склон совсем [отвесный]
%% rejects: склон совсем [отвесная]
says_of_subject :- is(modifier), is(starts("Nom")), has_subject, not has_true_predicate, not recall(pointer),
    not recall(provisional), not recall(likening), not recall(unsure), not is(title), not is(aside),
    not feat("Gender", "Neut").
has_true_predicate :- has_predicate, not recall(after_adverb).
odd("Number") :- says_of_subject, feat("Number", Number), not recall(subject("Number", Number)).
odd("Gender") :- says_of_subject, feat("Gender", Gender), not recall(subject("Gender", Gender)), not odd("Number").
marks(attribute) :- odd(_).
remember(odd(Feature)) :- odd(Feature).
remember(odd(Feature)) :- stays, recall(odd(Feature)), not own_noun, not predicate, not is(foreign).
own_noun :- nominative, not appositive.
own_noun :- is(joined).
reports_odd :- is(end; full_stop; dash).
reports_odd :- predicate.
violates("SP11", attribute(Feature)) :- recall(odd(Feature)), reports_odd, not is(after_ill_matched).
concerns("SP11", (attribute; subject)) :- recall(odd(_)).
yields("SP11", attribute) :- recall(odd(_)).
late("SP11") :- recall(odd(_)).
% Nor can the modifier be the subject and the noun an object, if there is no verb.
excludes("SP11") :- is(end; full_stop; dash), recall(object), recall(waiting), not recall(loose), not recall(joined).

%% SP12 (ours): A modifier in the nominative agrees with the subject that comes after other words.
%% accepts: какой в нём [прок]
%% rejects: какая в нём [прок]
remember(waiting) :- subject, is(modifier), not is(selects), not feat("Gender", "Neut"), not is(title).
remember(waiting) :- subject, is(modifier), not is(selects), not feat("Gender", "Neut"), not has_predicate,
    not recall(subject(_, _)).
remember(waiting) :- stays, recall(waiting), not subject, not predicate.
marks(attribute) :- subject, is(modifier).
awaited :- subject, is(noun), recall(waiting), not is(joined), not is(follows_modifier),
    not is(title), not is(unsure), not is(collective).
unlike_attribute("Number") :- awaited, feat("Number", Number), not recall(subject("Number", Number)).
unlike_attribute("Gender") :- awaited, feat("Gender", Gender), feat("Number", "Sing"),
    not recall(subject("Gender", Gender)), not unlike_attribute("Number").
violates("SP12", before_subject(Feature)) :- unlike_attribute(Feature).
concerns("SP12", attribute) :- awaited.
yields("SP12", attribute) :- unlike_attribute(_).
