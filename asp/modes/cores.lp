% Added to sentence.lp to find unsatisfiable cores. The driver assumes which rules are on, and tolerates
% only those relaxations that the sentence's best reading needs.

#defined needed/3.
{ tolerated(How, Rule, Step) } :- needed(How, Rule, Step).
:- relaxed(How, Rule, Step), not tolerated(How, Rule, Step).

#show chosen/2. #show violates/3. #show concerns/3. #show marks/2. #show late/2. #show avoids/2. #show excludes/2.
