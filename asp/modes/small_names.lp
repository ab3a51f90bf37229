% Which words in small letters may be parts of a person's name. The rules of asp/generation know a name by its capital.
%
% The driver reads each word as if it had one, and lists what the lexicon gives.
#defined word/1.    % word(Token): it has more than one letter
#defined small/1.   % it is typed in small letters
#defined spaced/1.  % only a space parts it from the next word
#defined upos/3. #defined feat/4. #defined cited/2.  % of a token's reading

% из is also a form of Иза.
function_word(Token) :- upos(Token, _, ("ADP"; "CCONJ"; "PART"; "PRON"; "DET")).
free(Token) :- word(Token), not function_word(Token).
in_full(Token, Reading) :- upos(Token, Reading, _), not feat(Token, Reading, "Abbr", "Yes").
may_name(Token) :- free(Token), in_full(Token, Reading), feat(Token, Reading, "NameType", ("Giv"; "Pat"; "Sur")).
common(Token, Reading) :- upos(Token, Reading, Tag), Tag != "PROPN".
only_name(Token) :- may_name(Token), not common(Token, _).
% петров is also an adjective, but that is made from a name itself.
name_or_owner(Token) :- may_name(Token), common(Token, _), feat(Token, Reading, "Poss", "Yes") : common(Token, Reading).

% A surname may be unknown, or a noun in its dictionary form; in `анна дома` the word has another part.
may_be_surname(Token) :- free(Token), not upos(Token, _, _).
may_be_surname(Token) :- free(Token), upos(Token, Reading, ("NOUN"; "PROPN")), cited(Token, Reading),
    in_full(Token, Reading).
piece(Token) :- may_name(Token).
piece(Token + 1) :- only_name(Token), feat(Token, _, "NameType", ("Giv"; "Pat")), may_be_surname(Token + 1).
in_name(Token; Token + 1) :- piece(Token), piece(Token + 1), spaced(Token).
title(Token) :- free(Token), upos(Token, Reading, "NOUN"), feat(Token, Reading, "Animacy", "Anim").

name(Token) :- small(Token), in_name(Token).
name(Token) :- small(Token), name_or_owner(Token).
name(Token) :- small(Token), title(Token - 1), may_name(Token), may_be_surname(Token).
% Beside a word that can only be a name, the capitals are taken as meant.
sure :- in_name(Token), only_name(Token).
#show name/1. #show sure/0.
