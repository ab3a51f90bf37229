% How a word is put together, and how named rules act on it.
%
% A candidate is [prefix] base [suffix] ending [postfix]. A rule speaks in five ways:
%   builds(Rule)                 the candidate exists only while the rule is on
%   calls_for(Rule, Old, New)    the end of the base must change from Old to New
%   violates(Rule, Reason)       the candidate is rejected while the rule is on
%   applies(Rule)                the rule examined the candidate
%   exempt(Rule)                 that rule does not bind the candidate
% docs/rules.md lists the whole vocabulary.

#defined format/2.      % the variables of the base's format
#defined stated/2.      % features that the lexicon row states
#defined ends/1.        % the base ends in these letters
#defined lemma_ends/1.
#defined lemma/1.       % of the base's row, in small letters and with е for ё
#defined exempt/1.
#defined prefixed/1.
#defined given/1.
#defined suffix_settled/0.
#defined on/1.
#defined rule/1.

% The format allows some classes of last letter, and the letter picks among them.
base(Variable, Value) :- format(Variable, Value), Variable != "DC".
base("DC", Class) :- format("DC", Class), ends(Letter), letter_class(Letter, Class).
base("GZ", "0") :- not format("GZ", "1").

% A suffix starts a new stem, with a format of its own.
{ uses(suffix, Morph) : morph(Morph, suffix, _), morph_family(Morph, Family), base("DE", Family) } 1 :-
    not suffix_settled.
suffixed :- uses(suffix, _).
stem(Variable, Value) :- uses(suffix, Morph), morph_makes(Morph, Variable, Value).
stem("GZ", "0") :- suffixed.
stem(Variable, Value) :- base(Variable, Value), not suffixed.

% Every word has one ending from its stem's family, though it may be empty.
1 { uses(ending, Morph) : morph(Morph, ending, _), morph_family(Morph, Family), stem("DE", Family) } 1.

segment(Slot, Text) :- uses(Slot, Morph), morph(Morph, Slot, Text).
suffix(Text) :- segment(suffix, Text).
ending(Text) :- segment(ending, Text).
ending_starts(Letter) :- uses(ending, Morph), morph_starts(Morph, Letter).
ending_part(Part) :- uses(ending, Morph), morph_part(Morph, Part).
ending_needs(Variable, Value) :- uses(ending, Morph), morph_needs(Morph, Variable, Value).

% What comes straight after the base: the suffix, or else the ending.
adjoins(Morph) :- uses(suffix, Morph).
adjoins(Morph) :- uses(ending, Morph), not suffixed.
before(Text) :- adjoins(Morph), morph(Morph, _, Text).
part(Part) :- adjoins(Morph), morph_part(Morph, Part).

% A suffix makes demands of the base, and an ending of the stem.
has(suffix, Variable, Value) :- base(Variable, Value).
has(ending, Variable, Value) :- stem(Variable, Value).
demands(Slot, Variable, Value) :- uses(Slot, Morph), morph_needs(Morph, Variable, Value).
met(Slot, Variable) :- demands(Slot, Variable, Value), has(Slot, Variable, Value).
unmet(Slot, Variable) :- demands(Slot, Variable, _), not met(Slot, Variable).

% The DC rules judge letters, and the coherence rules judge all other variables.
about_letters("DC"; "HU").
mismatch(Slot) :- unmet(Slot, Variable), not about_letters(Variable).

% A change of the base is possible only by its rule, and obligatory under it.
called(Rule, Old, New) :- calls_for(Rule, Old, New), ends(Old).
{ rewrite(Rule, Old, New) } :- called(Rule, Old, New), on(Rule).
violates(Rule, unchanged(Old, New)) :- called(Rule, Old, New), not rewrite(Rule, Old, New).
change(Old, New) :- rewrite(_, Old, New).
:- #count { Old, New : change(Old, New) } > 1.

% Some rule must take each suffix and ending; every rule that builds the word must be on.
builds(Rule) :- takes(Rule, _).
:- uses(Slot, _), not takes(_, Slot).
:- builds(Rule), not on(Rule).
:- violates(Rule, _), on(Rule), not exempt(Rule), not given(lenient).

% To find what a misspelt word was meant to be, the driver asks for the faulty candidates too.
faulty(Rule, Reason) :- violates(Rule, Reason), on(Rule), not exempt(Rule).

fired(Rule) :- builds(Rule).
fired(Rule) :- rewrite(Rule, _, _).
fired(Rule) :- applies(Rule), on(Rule).

% Productive derivations are asked for only when the lexicon does not list the word.
derived :- productive.
:- productive, not given(productive).
:- given(only_derived), not productive.

#show segment/2. #show change/2. #show fired/1. #show part/1.
#show upos/1. #show feat/2. #show atef/2.
#show lemma_from/2. #show lemma_keeps_prefix/0. #show citation/0.
#show faulty/2. #show derived/0. #show requires/1. #show unless/1. #show heeds_yo/1.
