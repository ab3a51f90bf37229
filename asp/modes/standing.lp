% Added to sentence.lp to find the trees that stand: they break only what the cheapest tree breaks.

:- violation(Strength, Rule, _, _, Token, _, Sentence), Strength != report, on(Rule),
    not tolerated(Rule, Token, Sentence).
