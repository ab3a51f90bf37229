% Cases that need something else in their clause.

% A noun shows the case of its place unless a number, quotation marks or как stand between.
plain(Noun) :- is(Noun, nominal), not marked(Noun), not quantified(Noun), not quoted(Noun), not is(Noun, unsure),
    not reciprocal(Noun).
% друг другу, друг о друге
reciprocal(Noun) :- word(Noun, "друг"), lemma(Noun + (1; 2), "друг").

% Only word order tells subject from object in мать любит дочь, and that is no matter of grammar.
reversible((Subject; Object)) :- link("nsubj", Verb, Subject), link("obj", Verb, Object), is(Subject, like_accusative),
    is(Object, like_accusative), not differ(Verb, Object, "Number"), not differ(Verb, Object, "Gender"),
    not differ(Subject, Object, "Animacy").

%% CS01 (ours): A locative needs a preposition before it.
%% accepts: в доме и [школе] = школа Case=Loc
%% rejects: помог [школе] = школа Case=Loc
located(Word) :- feat(Word, "Case", "Loc"), introduces(_, Word).
located(Word) :- feat(Word, "Case", "Loc"), is(Word - 1, preposition).
located(Word) :- feat(Word, "Case", "Loc"), link(("conj"; "appos"; "flat"; "fixed"; "compound"; "parataxis"; "list"), _, Word).
located(Word + 1) :- located(Word), is(Word, modifier), feat(Word + 1, "Case", "Loc").
located(Word) :- feat(Word, "Case", "Loc"), is(Word - 2, preposition).
% в чьём он доме; о сне как отдыхе; верстах в трёх
located(Noun) :- attribute(Modifier, Noun), located(Modifier), feat(Noun, "Case", "Loc").
located(Word) :- feat(Word, "Case", "Loc"), head(Word, Likening), is(Likening, likening).
located(Word) :- feat(Word, "Case", "Loc"), is(Word + 1, two_way), is(Word + 2, number).
applies("CS01", Noun) :- located(Noun), is(Noun, nominal).
fault(Noun, bare_locative) :- feat(Noun, "Case", "Loc"), is(Noun, nominal), not located(Noun), not is(Noun, unsure),
    not is(Noun, title).

%% CS02 (ours): An accusative with no preposition needs a transitive verb, unless it is a measure.
%% accepts: он видит [книгу]
%% accepts: он спал всю [ночь]
%% rejects: он спит [книгу]
fault(Object, bare_accusative) :- own_object(Predicate, Object), feat(Object, "Case", "Acc"), is(Predicate, (verb; short)),
    not is(Predicate, transitive), not is(Object, measure), not quantified(Object), not is(Object, numeral),
    not completes(_, Predicate), not governs_other(Predicate), not is(Object, unsure), not is(Object, of_no_case),
    not may_be_subject(Predicate, Object).
% The scorer at times gives a second verb an object for its subject: погас свет, загремели стулья.
may_be_subject(Verb, Noun) :- own_object(Verb, Noun), is(Noun, like_accusative), is(Verb, finite), not is(Verb, speech_act),
    not has_subject(Verb), not differ(Verb, Noun, "Number"), not differ(Verb, Noun, "Gender").
governs_other(Verb) :- own_object(Verb, _), is(Verb, takes("Gen"; "Dat"; "Ins")), not is(Verb, short).
fault(Object, bare_accusative) :- own_object(Predicate, Object), feat(Object, "Case", "Acc"), is(Predicate, copula),
    is(Predicate, verb), not is(Predicate, transitive), plain(Object), not is(Object, measure), not completes(_, Predicate).

%% CS03 (ours): Where a verb has no subject, a noun that could be one needs a reason to have another case.
%% strength: weak
%% accepts: там [книги] лежат = книга Case=Nom
%% rejects: там [книги] лежат = книга Case=Acc nsubj>лежат
:- link("nsubj", Predicate, Noun), feat(Noun, "Case", ("Acc"; "Dat"; "Ins"; "Loc")), not marked(Noun),
    not quantified(Noun), not is(Noun, numeral), not reversible(Noun), not is(Predicate, predicative).
:- link("nsubj", Predicate, Noun), feat(Noun, "Case", "Gen"), is(Noun, could_be_nominative), not quantified(Noun),
    not impersonal_use(Predicate), not is(Predicate, predicative), not is(Predicate, adverb).
:- orphan(Verb), head(Verb, Noun), is(Noun, could_be_nominative), feat(Noun, "Case", Case), not marked(Noun),
    not quantified(Noun), not is(Verb, takes(Case)), not negated(Verb), not is(Noun, time), not is(Verb, impersonal).
:- orphan(Verb), feat(Verb, "Gender", "Neut"), not is(Verb, impersonal), not is(Verb, takes("Gen")), own_object(Verb, Noun),
    is(Noun, could_be_nominative).

%% CS04 (ours): An obsolete gerund is set off from its verb by a comma, as any other is.
%% accepts: [оставя] дом, он ушёл
%% rejects: он ушёл [оставя]
fault(Gerund, gerund_without_comma) :- is(Gerund, gerund), atef(Gerund, "ST", "OBS"), is(Gerund - 1, finite),
    not is(Gerund + 1, nominal).

%% CS05 (ours): A word that could be a modifier stands alone in an oblique case only if something governs it.
%% strength: weak
%% accepts: он рад [всему] новому
%% rejects: он [этому] письмо читал = это obl>читал
:- is(Lone, (could_be_modifier; determiner)), link(("obl"; "iobj"), Verb, Lone), feat(Lone, "Case", Case), not marked(Lone),
    is(Lone + 1, noun), is(Verb, finite), not is(Verb, takes(Case)), not negated(Verb), not is(Lone, floating),
    Case = ("Gen"; "Dat"; "Ins").

%% CS06 (ours): An object is not in the nominative.
%% accepts: я читаю [книгу]
%% rejects: я читаю [книга]
fault(Object, nominative_object) :- link(("obj"; "iobj"), Verb, Object), feat(Object, "Case", "Nom"), plain(Object),
    is(Verb, (verb; participle)), not is(Verb, takes_attribute), not governs_other(Verb), not own_subject(_, Object),
    not reversible(Object), not in_fixed_phrase(Object).
fault(Object, nominative_object) :- link("obj", Verb, Object), feat(Object, "Case", "Nom"), plain(Object),
    is(Verb, takes_object), not is(Verb, takes_attribute), not own_subject(_, Object),
    not reversible(Object), not in_fixed_phrase(Object).

%% CO01 (ours): Nouns joined by a conjunction or a comma have one case.
%% strength: weak
%% accepts: помог сестре и [матери] = мать Case=Dat
%% misses: помог [матери]
joined(First, Noun) :- link("conj", First, Noun), is(First, nominal), plain(Noun), not quantified(First),
    not has_subject(Noun), not has_subject(First), not is(First, unsure).
applies("CO01", Noun) :- joined(First, Noun), not differ(First, Noun, "Case").
:- joined(First, Noun), differ(First, Noun, "Case").
