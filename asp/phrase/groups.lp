% The noun group, read from left to right: [preposition] [numeral] modifiers noun.
%
% Rules speak of one word. What they remember(...) here, they recall(...) at the next word.

#defined governs/1. #defined in_expression/2. #defined expression_governs/1.

head :- is(noun; pronoun).
cased :- feat("Case", _), not is(short), not is(possessive).
transparent :- is(adverb; particle; quote; possessive; ordinal_digits).
separator :- is(comma; coordinator).
closes :- not cased, not transparent, not separator, not is(digits).

% A fault is reported, unless one of the words is uncertain; then it is only avoided.
uncertain :- is(unsure), not unknown_noun_after_modifier.
unknown_noun_after_modifier :- is(unknown_common_noun), adjacent(modifier), not recall(governs(_)).
% An unknown name may be of either sex and any case, so a singular modifier always has a reading to agree with.
unknown_noun_after_modifier :- is(noun), source("guess"), written("capital"), adjacent(modifier),
    not recall(governs(_)), recall(form("Gender", ("Masc"; "Fem"))).
uncertain :- recall(unsure).
uncertain :- is(title), not is(name), not recall(governs(_)), feat("Case", "Gen").  % a name may look like a common noun
violates(Rule, Reason) :- fault(Rule, Reason), not uncertain.
avoids(Rule) :- fault(Rule, _), uncertain.

% The last inflected word, and how far it is behind.
agreeing("Case"; "Number"; "Gender").
remember(form(Feature, Value)) :- cased, not is(numeral), agreeing(Feature), feat(Feature, Value), not idle(Feature).
idle("Gender") :- feat("Number", "Plur").
remember(form("Animacy", Value)) :- is(modifier), feat("Animacy", Value).
remember(animacy(Value)) :- is(noun), feat("Case", "Acc"), feat("Animacy", Value), not is(unsure).
remember(after(modifier)) :- is(modifier).
remember(after(noun)) :- is(noun).
remember(after(pronoun)) :- is(pronoun).
remember(unsure) :- is(unsure), is(modifier; noun).
marks(modifier) :- is(modifier).
marks(noun) :- head.

carries :- recall(after(modifier)), transparent.
carries :- recall(after(modifier; noun)), separator.
carries :- recall(parted(_)), is(adverb; particle; possessive).
remember(Memory) :- carries, recall(Memory), lasting(Memory).
lasting(form(Feature, Value)) :- recall(form(Feature, Value)).
lasting(after(modifier; noun); unsure; free; standalone; governed; in_place; postposed).
remember(parted(comma)) :- carries, is(comma), not recall(parted(word)).
remember(parted(coordinator)) :- carries, is(coordinator), not recall(parted(word)).
remember(parted(How)) :- carries, not separator, recall(parted(How)).
remember(parted(word)) :- carries, recall(parted(word)).
remember(parted(word)) :- carries, is(adverb; quote; possessive; ordinal_digits), not recall(parted(comma)),
    not recall(parted(coordinator)).
adjacent(Kind) :- recall(after(Kind)), not recall(parted(_)).

differs(Feature) :- recall(form(Feature, Before)), feat(Feature, Value), Value != Before, not idle(Feature).
agrees :- cased, recall(form("Case", _)), not differs(_).

% A word either goes on with the group before it, or starts one.
continues :- joins(_).
governed :- object_of_preposition.
governed :- continues, recall(governed).
remember(governed) :- governed, cased.
remember(governed) :- is(digits), recall(governs(_)).

passes(starts(Case)) :- cased, feat("Case", Case), not continues, not governed.
passes(heads(Case)) :- head, feat("Case", Case), not governed, not joins(numeral), not recall(counted).
passes(heads(Case)) :- is(numeral), feat("Case", Case), not governed, not joins(numeral).
passes(joined) :- joins(noun; modifier; pronoun).
passes(follows_compound) :- has_object.
passes(in_phrase(Case)) :- head, governed, feat("Case", Case).
passes(follows_noun) :- adjacent(noun), cased, not joins(postposed).
passes(follows_modifier) :- adjacent(modifier), is(noun).
passes(after_ill_matched) :- recall(ill_matched(_)).
passes(follows_pronoun) :- adjacent(pronoun), cased, not continues.
passes(same_case_as_noun) :- adjacent(noun), is(noun), not differs("Case").
passes(follows_noun) :- recall(after_quote), cased.
remember(after_quote) :- is(quote), not recall(governs(_)).

hint(stands_alone(Case)) :- adjacent(modifier), recall(form("Case", Case)), closes, not recall(postposed).
hint(unattached(Case)) :- recall(after(modifier)), not recall(postposed), cased, not continues, feat("Case", Case).
hint(noun_then(Case)) :- adjacent(noun), cased, feat("Case", Case), not continues.
hint(apposition) :- adjacent(noun), is(noun), not differs("Case"), not differs("Number"),
    not recall(form("Case", "Gen")).
hint(name_in_apposition) :- adjacent(noun), is(name), agrees.
hint(name_in_same_case) :- adjacent(noun), is(name), not differs("Case").
hint(name_after_name) :- recall(after_name), is(name), not differs("Case").
remember(after_name) :- is(name).
hint(name_uninflected) :- adjacent(noun), is(title), feat("Case", "Nom").
hint(quoted(Case)) :- recall(after_quote), cased, feat("Case", Case).

%% RD03 (ours): A reading that is very unlikely between its neighbours does not excuse a fault.
%% accepts: он пришёл на [работу]
%% rejects: [окна] открыт = окно Case=Gen
supported :- admitted.
supported :- is(pointer), feat("Case", "Acc").
supported :- joins(postposed), is(determiner), feat("Case", "Acc").
supported :- joins(noun; numeral).
supported :- is(imperative), is(takes_object).
excludes("RD03") :- is(unlikely), not is(rare), not supported.
remember(unlikely_command) :- is(unlikely), is(imperative), is(takes_object).
excludes("RD03") :- recall(unlikely_command), not feat("Case", "Acc").
