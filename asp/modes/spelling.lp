% Solving for one place of one reading. The driver states the kind of the place, and fixes the rest by assumptions.

fired(Rule) :- applies(Rule), on(Rule).
broken(Rule, Reason) :- violates(Rule, Reason), on(Rule).
ruled_out(Rule) :- rules_out(Rule), on(Rule).
refused :- excludes(Rule), on(Rule).

#show fired/1. #show broken/2. #show refused/0. #show kept/0. #show due/1.
#show decorates/2. #show doubt/1. #show ruled_out/1. #show far_fetched/0.
