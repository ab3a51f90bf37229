% How a reading of a modern form is held against what was typed.
%
% The driver offers the modern forms that lexicon_csv/spelling/systems/ allows, and reads them by the word grammar.
% The rules here see one place of one reading at a time: a place where the two spellings differ, or could.
%   reads(Rule)            what was typed may stand for the modern letters; every difference needs such a rule
%   demands(Rule, Text)    the old norm has this here, and anything else is a fault
%   prefers(Rule, Text)    the old norm has this here, but the other spelling is no fault
%   obsolete(Rule, Label)  like reads, for a form that has gone: it is labelled, and modern spelling keeps it
%   doubt(Points)          the scorer takes this much from the reading
%   rules_out(Rule)        the reading stands only if the word has no other
% docs/spelling.md lists what the rules can see.

#defined kind/1. #defined typed/1. #defined modern/1. #defined is/1. #defined in/1.
#defined preceded/1. #defined followed/1. #defined rest/1. #defined closes_prefix/1. #defined root_has/1.
#defined ending/1. #defined suffix/1. #defined part/1. #defined lemma_ends/1.
#defined clitic/1. #defined governs/1. #defined rival/1. #defined row_upos/1.

velar("г"; "к"; "х").
hushing("ж"; "ч"; "ш"; "щ").
voiceless("к"; "п"; "с"; "т"; "ф"; "х"; "ц"; "ч"; "ш"; "щ").
voiced("б"; "в"; "г"; "д"; "ж"; "з").
consonant(Letter) :- voiceless(Letter).
consonant(Letter) :- voiced(Letter).
consonant("л"; "м"; "н"; "р").
vowel("а"; "е"; "и"; "о"; "у"; "ы"; "э"; "ю"; "я").

after_consonant :- preceded(Letter), consonant(Letter).
after_hushing :- preceded(Letter), hushing(Letter).
before_consonant :- followed(Letter), consonant(Letter).
before_vowel :- followed(Letter), vowel(Letter).
at_end :- followed(""; "-"; " ").
opens_ending :- in(ending), is(first).

% Words that decline as adjectives. Pronouns are listed whole, so their ending is the rest of the word.
long :- part("LONG").
long :- atef("K", "AQ"), not part("WHOLE").
like_adjective :- long.
like_adjective :- part("WHOLE"), upos("ADJ"; "DET"; "NUM"; "VERB"; "PRON"), feat("Case", _).
adjective_ending(Text) :- long, in(ending), ending(Text).
adjective_ending(Text) :- part("WHOLE"), like_adjective, rest(Text).

% The table of roots marks a place, but an old letter gives way to ё unless its row says otherwise.
marked(Letter) :- root_has(Letter), not is(under_yo).
marked(Letter) :- root_has(Letter), is(keeps_under_yo).

% Names were spelt freely, and nothing is sure of a base that is only guessed.
base_letter :- kind(letter), in(base), not modern("").
marked_as_a_name :- marked(_), is(tagged_root).
is(unsure) :- base_letter, row_upos("PROPN"), not marked_as_a_name.
is(unsure) :- base_letter, not is(listed_row).
is(unsure) :- marked(_), is(either).
is(unsure) :- is(unplaced).

% An old letter is seldom written by mistake where it makes another word.
far_fetched :- broken(_, _), is(changed).

reads(Rule) :- obsolete(Rule, _).
decorates("ST", Label) :- obsolete(Rule, Label), on(Rule).
kept :- obsolete(Rule, _), on(Rule).

applies(Rule) :- reads(Rule), is(changed).
read :- reads(Rule), on(Rule).
refused :- is(changed), not read.

% A fault is one letter of a pair for the other. The letters of further systems are not judged.
judged :- typed(""; "е"; "ѣ"; "и"; "і"; "ѵ"; "ф"; "ѳ"; "ъ").
violates(Rule, misspelt) :- demands(Rule, Text), judged, not typed(Text).
applies(Rule) :- demands(Rule, Text), typed(Text), is(changed).
due(Text) :- demands(Rule, Text), on(Rule).
due(Text) :- prefers(Rule, Text), on(Rule).
