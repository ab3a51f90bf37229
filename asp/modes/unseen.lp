% Added to standing.lp. The solver first tries to make shown atoms true, and the driver forbids each that it has seen.

{ sought(Token, Class, Sentence) } :- has(Token, Class, Sentence).
#show sought/3.
