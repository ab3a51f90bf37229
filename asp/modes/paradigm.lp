% Solving for a class of bases. The driver fixes these atoms by assumptions,
% and each answer set is then one form that every base of the class has.

#defined only_family/1. #defined only_plain/0. #defined named_lemma/1.

{ format(Variable, Value) } :- format_value(Variable, Value), Variable != "DE".
{ format("DE", Family) } :- format_value("DE", Family), not only_family(_).
format("DE", Family) :- only_family(Family).
{ stated(Feature, Value) } :- feature_value(Feature, Value).
{ ends(Tail) } :- tail(Tail).
ends("").
{ lemma_ends(Letter) } :- lemma_end(Letter).
{ lemma(Lemma) } :- named_lemma(Lemma).
{ prefixed(Format) } :- prefix_format(Format), not only_plain.
{ given(Condition) } :- condition(Condition), not only_plain.
