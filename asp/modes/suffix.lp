% Solving for many classes of one family, with the rules cut at one suffix, or at none. The grounder then drops
% what cannot bear on that suffix, and classes that differ only there are solved as one.

#defined only_suffix/1.

suffix_settled.
uses(suffix, Morph) :- only_suffix(Morph).
ends("").
