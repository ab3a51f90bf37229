% Added to standing.lp: the solver first tries the readings that it has not yet seen in any tree.

{ unseen(Token, Class, Sentence) } :- may_have(Token, Class, Sentence).
#heuristic has(Token, Class, Sentence) : unseen(Token, Class, Sentence). [1, true]
#show. #show has(Token, Class, Sentence) : has(Token, Class, Sentence), unseen(Token, Class, Sentence).
