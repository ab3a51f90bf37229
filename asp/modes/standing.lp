% Added to sentence.lp to find the trees that stand: they break only what the cheapest tree breaks.

:- costs(_, Rule, Token, Sentence), not tolerated(Rule, Token, Sentence).
