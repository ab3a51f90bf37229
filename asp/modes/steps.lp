% What rules of the levels reading, phrase, clause, government and span mean. They read one token at a step, so the
% driver gives each of their atoms that token, and their level where one level must not hear another.

step(Token) :- token(Token).
step(End) :- is(End, end).
is(Token + 1, end) :- token(Token), not token(Token + 1).

% The token that last took a role, before each step.
holder(Token + 1, Level, Role, Token) :- step_marks(Token, Level, Role), token(Token).
holder(Token + 1, Level, Role, Holder) :- holder(Token, Level, Role, Holder), token(Token),
    not step_marks(Token, Level, Role).
party(Rule, Token, Role, Holder) :- step_concerns(Token, Level, Rule, Role), holder(Token, Level, Role, Holder).
party(Rule, Token, this, Token) :- step_violates(Token, Level, Rule, _), token(Token), not step_late(Token, Level, Rule).
yields(Rule, Token, Role) :- step_yields(Token, _, Rule, Role).

violation(Strength, Rule, 0, Reason, Token, ()) :- step_violates(Token, _, Rule, Reason), strength(Rule, Strength).
violation(weak, Rule, 0, unsaid, Token, ()) :- step_avoids(Token, _, Rule).
violation(hard, Rule, 0, unsaid, Token, ()) :- step_excludes(Token, _, Rule).

applies(Rule, Token) :- step_applies(Token, Level, Rule), token(Token), not step_late(Token, Level, Rule).
applies(Rule, Holder) :- step_applies(Token, _, Rule), party(Rule, Token, _, Holder).
decorates(Token, Variable, Value) :- step_decorates(Token, _, Variable, Value).
end_of(Token, Level, Role, Holder) :- step_compacts(Token, Level, _, _, _), holder(Token, Level, Role, Holder).
end_of(Token, Level, this, Token) :- step_compacts(Token, Level, _, _, _).
span(Rule, First, Last) :- step_compacts(Token, Level, Rule, From, To), end_of(Token, Level, From, First),
    end_of(Token, Level, To, Last).

% Kinds that only such rules ask for.
is(T, break) :- is(T, (punctuation; coordinator; end)).
is(T, break) :- is(T, subordinator), not is(T, likening).
is(T, heads(Case)) :- is(T, nominal), feat(T, "Case", Case), not introduces(_, T), not quantified(T).
is(T, in_phrase(Case)) :- is(T, nominal), feat(T, "Case", Case), introduces(_, T).
is(T, joined) :- modifies(T - 1, Noun), T <= Noun.
is(T, starts(Case)) :- is(T, cased), feat(T, "Case", Case), not is(T, joined), not shows_case(_, T).
is(T, follows_noun) :- is(T, cased), is(T - 1, noun).
is(T, follows_modifier) :- is(T, noun), is(T - 1, modifier).
is(T, follows_pronoun) :- is(T, cased), is(T - 1, pronoun).
is(T, same_case_as_noun) :- is(T, noun), is(T - 1, noun), not differ(T, T - 1, "Case").
is(T, follows_compound) :- compound(_, _, T - 1).
is(T, unlikely) :- frequency(T, unlikely_here).
is(T, rare) :- frequency(T, (rare; very_rare)).
is(T, unknown_common_noun) :- source(T, "guess"), written(T, "lower"), upos(T, "NOUN").
is(T, may_be_a_name) :- is(T, unknown_name).
is(T, may_be_a_name) :- written(T, "capital"), could(T, "PROPN"), is(T, noun), feat(T, "Animacy", "Anim"), could(T, "Nom").
is(T, may_be_a_name) :- written(T, "capital"), could(T, "PROPN"), is(T, short), not feat(T, "Gender", "Neut").
is(T, may_be_a_name) :- upos(T, "PROPN"), could(T, "Nom"), not is(T, letter).
is(T, shows_no_case) :- is(T, unknown_name), not feat(T, "Case", _).
is(T, shows_no_case) :- is(T, unknown_name), atef(T, "IN", "1").
is(T, shows_no_case) :- is(T, unknown_name), feat(T, "Case", "Acc"), feat(T, "Animacy", "Inan"), not feat(T, "Gender", "Fem").
is(T, shows_no_case) :- is(T, unknown_name), feat(T, "Number", "Plur"), not feat(T, "Case", "Ins"), not feat(T, "Case", "Loc"), not feat(T, "Case", "Dat").
is(T, adjective_or_surname) :- upos(T, "PROPN"), not source(T, "lexicon"), could(T, "ADJ"), is(T, declines_as_adjective).
is(T, rare_for_a_noun) :- is(T, rare), could(T, ("NOUN"; "PRON"; "ADJ"; "DET")), not is(T, noun), not is(T, pronoun), not is(T, modifier).
is(T, rare_for_a_noun) :- source(T, "guess"), could(T, "NOUN"), not is(T, noun), not is(T, modifier), not is(T, finite).
is(T, rare_for_a_modifier) :- is(T, rare), could(T, ("ADJ"; "DET")), not is(T, modifier), not is(T, possessive).
is(T, rare_for_a_verb) :- is(T, rare), could(T, "Ind"), not is(T, finite).
is(T, rare_for_a_verb) :- could(T, "Ind"), is(T, noun), feat(T, "Case", "Acc"), not could(T, "Nom").
is(T, could_be_infinitive) :- could(T, "Inf"), is(T, noun).
is(T, could_be_particle) :- upos(T, "CCONJ"), could(T, ("PART"; "ADV")).
is(T, could_be_pointer) :- word(T, ("то"; "это"; "тем")), upos(T, ("PART"; "SCONJ"; "CCONJ")).
is(T, could_be_nominative) :- could(T, "Nom"), is(T, (noun; pronoun)).
is(T, could_be_genitive) :- could(T, "Gen").
is(T, could_be_object) :- could(T, "Acc"), is(T, (noun; pronoun)), feat(T, "Case", "Gen").
is(T, could_be_locative) :- could(T, "Loc"), feat(T, "Case", "Dat").
is(T, like_a_statement) :- feat(T, "Mood", "Imp"), could(T, "Ind").
is(T, adverbial_noun) :- upos(T, ("ADV"; "ADP")), could(T, "NOUN").
is(T, preposition_as_adverb) :- word(T, ("после"; "около"; "вокруг"; "возле"; "мимо"; "против"; "внутри")), not upos(T, "ADP").
is(T, initials) :- feat(T, "Abbr", "Yes"), not written(T, "capital").
is(T, measure_of_day) :- lemma(T, ("утро"; "вечер"; "ночь"; "день")).
is(T, stands_for_a_noun) :- is(T, modifier), lemma(T, ("тот"; "этот"; "каждый"; "другой"; "многий"; "многие"; "некоторый"; "иной")).
is(T, selects) :- is(T, standalone), not lemma(T, "какой"), not lemma(T, "такой").
is(T, third_person) :- is(T, determiner), not lemma(T, "сам"), not lemma(T, "один"), not lemma(T, "весь").
is(T, third_person) :- is(T, modifier), feat(T, "Gender", "Neut").
is(T, third_person) :- is(T, modifier), feat(T, "NumType", "Ord"), not lemma(T, "первый").
is(T, of_time) :- lemma(T, ("настать"; "наставать"; "наступить"; "наступать"; "начаться"; "начинаться"; "истечь")).
is(T, of_time) :- lemma(T, ("кончиться"; "кончаться"; "закончиться"; "заканчиваться"; "завершиться"; "завершаться")).
is(T, framed_without_object) :- atef(T, "CP1", _), not atef(T, "CP1", "ACC").
is(T, reports) :- atef(T, "CP1", "CTO").
is(T, admits("Gen")) :- is(T, (negation; quantifier; comparative; predicative)).
is(T, admits("Gen")) :- atef(T, ("CP1"; "CP2"), "GEN"), upos(T, ("VERB"; "ADJ")).
is(T, admits("Dat")) :- atef(T, ("CP1"; "CP2"), "DAT"), upos(T, ("VERB"; "ADJ")).
is(T, admits("Dat")) :- atef(T, "CP1", "IPS"), upos(T, ("VERB"; "ADJ")).
is(T, admits("Dat")) :- is(T, (infinitive; predicative; short)).
is(T, admits("Ins")) :- atef(T, ("CP1"; "CP2"), ("INS"; "ATR")), upos(T, ("VERB"; "ADJ")).
is(T, admits("Ins")) :- feat(T, "Voice", "Pass").
is(T, aside) :- word(T, "главное").
