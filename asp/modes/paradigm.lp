% Solving for a class of bases. The driver fixes these atoms by assumptions,
% and each answer set is then one form that every base of the class has.

{ format(Variable, Value) } :- format_value(Variable, Value).
{ stated(Feature, Value) } :- feature_value(Feature, Value).
{ ends(Tail) } :- tail(Tail).
ends("").
{ lemma_ends(Letter) } :- lemma_end(Letter).
{ prefixed(Format) } :- prefix_format(Format).
{ given(Condition) } :- condition(Condition).
