% Solving a sentence. Each answer set gives each token one reading and one head: it is one decorated tree.
%
% Readings that no rule tells apart are one class. The driver gives, for a token that has a choice,
%   may_have(Token, Class)              with what its readings have in common as plain facts, and
%   may_link(Relation, Head, Token)     where the head of the root is -1.
% It puts the scorer's prices on has/2 and link/3, and turns each constraint of asp/sentence into a violation/6.
% Many sentences are solved at once, so every atom gets the number of its sentence as a last argument.

1 { has(Token, Class) : may_have(Token, Class) } 1 :- may_have(Token, _).
1 { link(Relation, Head, Token) : may_link(Relation, Head, Token) } 1 :- may_link(_, _, Token).
:- may_link("root", _, _), #count { Token : link("root", _, Token) } != 1.

broken(Strength, Rule, Order, Reason, Token, Parties) :- violation(Strength, Rule, Order, Reason, Token, Parties), on(Rule).
costs(Strength, Rule, Token) :- broken(Strength, Rule, _, _, Token, _), Strength != report.
fired(Rule, Token) :- applies(Rule, Token), on(Rule).
joins(Rule, First, Last) :- span(Rule, First, Last), on(Rule).
