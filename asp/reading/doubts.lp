% Readings that are guessed, rare, or spelt like some other word.

#defined could/1.       % some reading of the same token has this part of speech, case or verb form
#defined frequency/1.

% Where a noun's form is uncertain, a clash with it is avoided but not reported.
passes(unsure) :- source("guess"), not passes(modifier), not passes(finite).
passes(unsure) :- source("guess"), not written("lower").
passes(unsure) :- feat("Abbr", "Yes").
passes(unsure) :- source("derived"), feat("NameType", _).
passes(unsure) :- source("derived"), passes(noun), written("capital").
% The guess of a noun in -е or -у is often wrong about its gender.
passes(unknown_common_noun) :- source("guess"), written("lower"), upos("NOUN"), not doubtful_ending.
doubtful_ending :- feat("Case", ("Dat"; "Loc")), feat("Number", "Sing").

% An unknown word with a capital is most likely a name, whatever this reading makes of it.
unknown_name :- source("guess"), written("capital").
passes(may_be_a_name) :- unknown_name.
passes(may_be_a_name) :- written("capital"), could("PROPN"), passes(noun), feat("Animacy", "Anim"), could("Nom").
passes(may_be_a_name) :- written("capital"), could("PROPN"), passes(short), not feat("Gender", "Neut").
passes(may_be_a_name) :- upos("PROPN"), could("Nom"), not passes(letter).
passes(shows_no_case) :- unknown_name, not feat("Case", _).
passes(shows_no_case) :- unknown_name, atef("IN", "1").
passes(shows_no_case) :- unknown_name, feat("Case", "Acc"), feat("Animacy", "Inan"), not feat("Gender", "Fem").
passes(shows_no_case) :- unknown_name, feat("Number", "Plur"), not feat("Case", "Ins"), not feat("Case", "Loc"),
    not feat("Case", "Dat").
passes(adjective_or_surname) :- upos("PROPN"), not source("lexicon"), could("ADJ"), passes(declines_as_adjective).

% A homograph that is far rarer than its rival needs some support from its neighbours.
passes(rare) :- frequency(rare; very_rare).
passes(unlikely) :- frequency(unlikely_here).
passes(rare_for_a_noun) :- passes(rare), could("NOUN"; "PRON"; "ADJ"; "DET"), not passes(noun), not passes(pronoun),
    not passes(modifier).
passes(rare_for_a_noun) :- source("guess"), could("NOUN"), not passes(noun), not passes(modifier), not passes(finite).
passes(rare_for_a_modifier) :- passes(rare), could("ADJ"; "DET"), not passes(modifier), not passes(possessive).
passes(rare_for_a_verb) :- passes(rare), could("Ind"), not passes(finite).
passes(rare_for_a_verb) :- could("Ind"), passes(noun), feat("Case", "Acc"), not could("Nom").

passes(could_be_noun) :- could("NOUN"), not passes(noun).
passes(could_be_modifier) :- could("ADJ"; "DET"), passes(noun; pronoun), not atef("PN", _).
passes(could_be_finite) :- could("Ind"), passes(noun; adverb; short).
passes(could_be_infinitive) :- could("Inf"), passes(noun).
passes(could_be_particle) :- upos("CCONJ"), could("PART"; "ADV").
passes(could_be_pointer) :- word("то"; "это"; "тем"), upos("PART"; "SCONJ"; "CCONJ").
passes(could_be_nominative) :- could("Nom"), passes(noun; pronoun).
passes(could_be_genitive) :- could("Gen").
passes(could_be_object) :- could("Acc"), passes(noun; pronoun), feat("Case", "Gen").
passes(could_be_locative) :- could("Loc"), feat("Case", "Dat").
passes(locative_or_accusative) :- could("Loc"), could("Acc").
passes(dative_or_other) :- could("Dat"), could("Loc"; "Acc").
passes(like_a_statement) :- feat("Mood", "Imp"), could("Ind").
passes(adverbial_noun) :- upos("ADV"; "ADP"), could("NOUN").
passes(like_a_preposition) :- could("ADP"), upos("INTJ"; "PART"), not word("как").
passes(like_a_preposition) :- word("при"; "для"; "перед"; "под"; "без"; "из"; "про"; "до"; "по"), not upos("ADP").
passes(preposition_as_adverb) :- word("после"; "около"; "вокруг"; "возле"; "мимо"; "против"; "внутри"), not upos("ADP").
passes(letter) :- upos("NOUN"; "PROPN"), atef("IN", "1"), could("ADP"; "CCONJ"), not written("upper").

%% RD01 (ours): A word in small letters is no proper name, if it can be anything else.
%% accepts: моя [вера] = вера upos=NOUN
%% rejects: моя [вера] = Вера upos=PROPN
common :- could("NOUN"; "ADJ"; "VERB"; "ADV"; "PRON"; "DET"; "NUM"; "ADP"; "PART"; "CCONJ"; "SCONJ").
excludes("RD01") :- upos("PROPN"), written("lower"), common.

%% RD02 (ours): A function word in small letters is neither the name of a letter nor an abbreviation.
%% accepts: дом [и] сад = и upos=CCONJ
%% rejects: мама [и] = и upos=NOUN
fixed_noun :- upos("NOUN"), atef("IN", "1"), written("lower").
excludes("RD02") :- fixed_noun, could("ADP"; "CCONJ").
excludes("RD02") :- fixed_noun, could("PRON"; "PART"), feat("Abbr", "Yes").

%% RD04 (ours): An unknown word with a capital that is probably a name is no verb or adverb.
%% accepts: вчера [Монтазери] молчал = Монтазери upos=PROPN
%% rejects: вчера [Монтазери] молчал = монтазери upos=ADV
excludes("RD04") :- unknown_name, passes(rare), not feat("Case", _), could("PROPN").

%% RD05 (ours): A rare homograph that is also very unlikely between its neighbours does not excuse a fault.
%% accepts: он пришёл на [работу]
%% rejects: вандализм [были] осуждён = быль
excludes("RD05") :- passes(unlikely), passes(rare), not command.
command :- passes(imperative), passes(takes_object).
