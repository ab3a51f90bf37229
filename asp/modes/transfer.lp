% Glosses some sentences at once. There is one answer set.
% Tokens are numbered in order, with a gap between sentences. Each has its best analysis.
#defined token/1. #defined upos/2. #defined feat/3. #defined atef/3. #defined source/2.
#defined word/2. #defined lemma/2. #defined unit/2.
#defined foreign/1.   % the token has no Russian word in it: a number, a sign, Latin letters
#defined capital/1.   % it begins with a capital letter
#defined prefixed/1.  % its lemma does not begin as its unit does
#defined link/3.      % link(Relation, Head, Dependent), from analysis; there are none without context
#defined part/2.      % part(Token, Part): a part of a hyphenated compound, which is a token of its own

% candidate(Token, Number, Row, Route): a row that could bear on the token, in the order of the files.
% The route is lemma, unit, unit(Derivation), suffix(Derivation) or expression(LastToken).
#defined candidate/4.
#defined row/3.       % row(Row, Dictionary, Derivation): its dictionary's place in the order; the French derivation
#defined serves/2.    % serves(Row, PartOfSpeech), where "*" is any
#defined needs/3.     % needs(Row, Condition, Value): one value of each condition must hold
#defined synonym/2.   % synonym(Row, MainRow)
#defined fixes/2.     % fixes(Row, Number): the French noun is always "s" or always "p"
#defined gender/3.    % gender(Row, Derivation, Gender)
#defined lists/2.     % lists(Row, Derivation): the generation dictionary has this derivation of the French unit
#defined french/2.    % french(Row, Property), from lexicon_csv/french/words.csv
#defined on/1. #defined explaining/0.

#show equivalent/3.   % equivalent(Token, Start, Number): the token bears the gloss from this candidate of Start
#show offers/5.       % offers(Start, Number, Derivation, Series, Slot): the dictionary form, of synonyms too
#show prefix/4.       % prefix(Start, Number, Place, Words) stand before it
#show cell/3.         % cell(Token, Series, Slot) of the French paradigm
#show concord/2.      % concord(Token, Slot) for an adjective in a verb's phrase
#show before/3.       % before(Token, Place, Piece), where a piece is words or form(Unit, Derivation, Series, Slot)
#show enclitic/2.     % enclitic(Token, Piece)
#show in_words/2.     % in_words(Token, Opening): the glosses of its parts are words of a phrase that opens so
#show inverted/1.     % inverted(Token): the glosses of its parts are words of a phrase, the last first
#show ending/2.       % ending(Token, Letters) follow a number that stands as it is
#show absorbed/2. #show kept/1. #show by_parts/1. #show applies/2.
#show why/3. #show passed/3.
