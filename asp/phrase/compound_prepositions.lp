% How the compound prepositions PP01 to PP03 are matched. The dictionary says which words could be one.

within(Rule) :- compound(Rule), in_expression(Rule, first).
within(Rule) :- compound(Rule), in_expression(Rule, (inside; last)), recall(within(Rule)).
complete(Rule) :- within(Rule), in_expression(Rule, last).
remember(within(Rule)) :- within(Rule), not complete(Rule).
marks(compound_start) :- compound(Rule), in_expression(Rule, first).
marks(compound_end) :- complete(_).

remember(compound(Rule)) :- complete(Rule).
remember(may_govern(Case)) :- complete(_), expression_governs(Case).
remember(compound(Rule)) :- recall(compound(Rule)), transparent, not is(adverb).
remember(may_govern(Case)) :- recall(may_govern(Case)), transparent, not is(adverb).

% It is a preposition only if an object follows.
has_object :- recall(may_govern(Case)), cased, feat("Case", Case).
has_object :- recall(may_govern(_)), is(digits; foreign).
object_of_preposition :- has_object, cased.
applies(Rule) :- recall(compound(Rule)), has_object.
compacts(Rule, compound_start, compound_end) :- recall(compound(Rule)), has_object, on(Rule).
avoids(Rule) :- recall(compound(Rule)), Rule != "PP02", allowed(Case), not recall(may_govern(Case)),
    is(locative_or_accusative).
