% Added to sentence.lp: links make no circle.

#edge ((Head, Sentence), (Token, Sentence)) : link(_, Head, Token, Sentence), may_link(_, _, _, Sentence).
