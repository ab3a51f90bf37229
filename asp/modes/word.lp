% Solving for one word. The driver looks up the bases that could bear on it and lists its
% substrings; each answer set is one segmentation that spells the word and breaks no rule.

#defined entry/1. #defined entry_format/3. #defined entry_states/3. #defined entry_ends/2.
#defined entry_lemma/2. #defined entry_lemma_ends/2. #defined entry_given/2. #defined entry_prefixed/2.
#defined entry_stem/4. #defined piece/3. #defined length/1.

1 { chosen(Entry) : entry(Entry) } 1.
format(Variable, Value) :- chosen(Entry), entry_format(Entry, Variable, Value).
stated(Feature, Value) :- chosen(Entry), entry_states(Entry, Feature, Value).
ends(Tail) :- chosen(Entry), entry_ends(Entry, Tail).
ends("").
lemma_ends(Letter) :- chosen(Entry), entry_lemma_ends(Entry, Letter).
lemma(Lemma) :- chosen(Entry), entry_lemma(Entry, Lemma).
given(Condition) :- chosen(Entry), entry_given(Entry, Condition).
prefixed(Format) :- chosen(Entry), entry_prefixed(Entry, Format).

% The base, changed or not, reaches some letter; each later segment must go on from there.
reaches(base, End) :- chosen(Entry), entry_stem(Entry, Old, New, End), change(Old, New).
reaches(base, End) :- chosen(Entry), entry_stem(Entry, "", "", End), not change(_, _).
follows(base, suffix; suffix, ending; ending, postfix).
reaches(Slot, End) :- follows(Last, Slot), reaches(Last, Start), segment(Slot, Text), piece(Start, End, Text).
reaches(Slot, End) :- follows(Last, Slot), reaches(Last, End), not segment(Slot, _).
:- length(Length), not reaches(postfix, Length).

#show chosen/1.
