% How a word that no row lists could have been made of listed ones.
%
% The driver cuts the word in each way that the strings allow, and solves each cut by itself. A rule speaks in two ways:
%   builds(Rule)              words are freely made so, and this one counts as known
%   violates(Rule, Reason)    no word is made so
% A cut of which no rule speaks is possible, but the word stays unknown.

% The listed word that the cut starts from.
#defined upos/1. #defined feat/2.
#defined base/2.        % the variables of its format
#defined ends/1.        % the last letter of its stem
#defined unlisted/0.    % there is none, but there may be such a name

% What is done to it.
#defined stacks/2.      % one prefix stands before another
#defined adds/1.        % a suffix follows the stem
#defined then/1.        % and this suffix follows that one
#defined declines/0.    % the word ends as one with that suffix should
#defined postfix/1.     % this postfix follows the whole form
#defined joins/2.       % by this link, to a listed word of this part of speech
#defined clipped/1.     % in its place stands this clipped stem
#defined head/2.        % what is true of the word that is joined, if head_mark/2 asks; and the letter that it "begins" with
#defined bound/1.       % what is joined is this, which is no word by itself
#defined replaces/2.    % this end of its dictionary form gives way to that one; see derivatives.lp
#defined borrows/1.     % the stem of another of its forms is used; see stems.lp
#defined halves/0.      % it begins as one form of a numeral does, and ends as another
#defined stray/1.       % an ending that only a few listed words have
#defined on/1.

vowel("а"; "е"; "и"; "о"; "у"; "ы"; "э"; "ю"; "я").
voiceless("к"; "п"; "с"; "т"; "ф"; "х"; "ц"; "ч"; "ш"; "щ").
voiced("б"; "в"; "г"; "д"; "ж"; "з"; "л"; "м"; "н"; "р").
velar("г"; "к"; "х").
hushing("ж"; "ч"; "ш"; "щ").

made(Rule) :- builds(Rule), on(Rule), not faulty(_, _).
faulty(Rule, Reason) :- violates(Rule, Reason), on(Rule).

#show made/1. #show faulty/2.
% The strings that the driver cuts by.
#show spelt/2. #show suffix/3. #show link/1. #show clipping/1. #show rare_ending/3.
#show head_mark/2. #show bound_head/1. #show gives/3. #show misjoins/4. #show numeral_end/2.
