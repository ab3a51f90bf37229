% Solving for a form that a base does not have. The rules may be switched off; the best answer set has the
% wanted features and breaks the fewest, and those are the reason.

#defined wanted/2. #defined wanted_upos/1. #defined was_on/1.

ends("").
{ on(Rule) } :- was_on(Rule).
suits(Feature) :- wanted(Feature, Value), feat(Feature, Value).
:- wanted(Feature, _), not suits(Feature).
:- wanted_upos(Tag), not upos(Tag).
:- reflexive_passive.

% A participle or a gerund is not what someone means by "the present tense".
non_finite_wanted :- wanted(("VerbForm"; "Case"; "Variant"), _).
non_finite_wanted :- wanted("Voice", "Pass").
:- feat("VerbForm", ("Part"; "Conv")), not non_finite_wanted.

% Misspelling a form does not explain why it is missing.
telling(missing_part; no_such_number; no_such_form; wrong_gender; perfective_participle; perfective_gerund).
telling(imperfective; intransitive; reflexive_participle; not_reflexive; only_reflexive).
because(Rule, Reason) :- violates(Rule, Reason), was_on(Rule), not on(Rule).
cost(Rule, Reason, 1) :- because(Rule, Reason), telling(Reason).
cost(Rule, Reason, 5) :- because(Rule, Reason), not telling(Reason).

#minimize { Weight@2, Rule, Reason : cost(Rule, Reason, Weight) }.
#minimize { 1@1, Rule : was_on(Rule), not on(Rule) }.
#show because/2. #show cost/3. #show telling/1.
