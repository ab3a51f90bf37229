% Added to sentence.lp to find the cheapest tree. A rule is paid for once at each token, and a little for each feature
% that it finds wrong there, so that the nearest reading is the one meant.

#minimize { Price@Rank, Rule, Token, Sentence : costs(Strength, Rule, Token, Sentence), price(Strength, Price, Rank) }.
#minimize { Price@Rank, Rule, Reason, Token, Sentence : broken(normal, Rule, _, Reason, Token, _, Sentence),
    price(each, Price, Rank) }.

% Links make no circle.
#edge ((Head, Sentence), (Token, Sentence)) : link(_, Head, Token, Sentence), may_link(_, _, _, Sentence).
