% Solving for one step of a level that reads from left to right. The driver fixes by assumptions what is
% recalled and what is true of the reading; each answer set is one way to go on.

#external recall(Memory) : remember(Memory). [free]

fired(Rule) :- applies(Rule), on(Rule).
broken(Rule, Reason) :- violates(Rule, Reason), on(Rule).
avoided(Rule) :- avoids(Rule), on(Rule).
excluded(Rule) :- excludes(Rule), on(Rule).

#show remember/1. #show passes/1. #show fired/1. #show broken/2. #show avoided/1. #show excluded/1.
#show marks/1. #show concerns/2. #show late/1. #show yields/2. #show compacts/3. #show decorates/2. #show hint/1.
