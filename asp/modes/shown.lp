% Added for `explain --program`. With --project, trees that read every word alike count once.

#defined analysis/4.
#project analysis/4.
#show. #show analysis/4.
#show link(Relation, Head, Token) : link(Relation, Head, Token, _).
#show violation(Rule, Strength, Parties) : broken(Strength, Rule, _, _, _, Parties, _).
