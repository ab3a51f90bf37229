% Solving a whole sentence. The driver gives every atom of the sentence rules one more argument, the step
% (Level, Token) at which it holds. Each answer set chooses one reading for each token.

#defined reading/5. #defined holds/3. #defined level/2.

token(Token) :- reading(Token, _, _, _, _).
1 { chosen(Token, Reading) : reading(Token, Reading, _, _, _) } 1 :- token(Token).
step(Level, (Level, Token)) :- level(Level, _), token(Token).

true(Fact, (Level, Token)) :- chosen(Token, Reading), holds(Token, Reading, Fact), level(Level, _).
upos(Tag, Step) :- true(upos(Tag), Step).
feat(Feature, Value, Step) :- true(feat(Feature, Value), Step).
atef(Variable, Value, Step) :- true(atef(Variable, Value), Step).
word(Form, Step) :- true(word(Form), Step).
lemma(Lemma, Step) :- true(lemma(Lemma), Step).
unit(Unit, Step) :- true(unit(Unit), Step).
source(Source, Step) :- true(source(Source), Step).
written(Casing, Step) :- true(written(Casing), Step).
could(Value, Step) :- true(could(Value), Step).
frequency(Grade, Step) :- true(frequency(Grade), Step).
governs(Case, Step) :- true(governs(Case), Step).
in_expression(Rule, Place, Step) :- true(in_expression(Rule, Place), Step).
expression_governs(Case, Step) :- true(expression_governs(Case), Step).
is(Kind, Step) :- true(is(Kind), Step).

% A level hears what the earlier ones pass on, and recalls what it remembered at the last token.
is(Kind, (Later, Token)) :- passes(Kind, (Level, Token)), level(Level, Place), level(Later, Other), Place < Other.
recall(Memory, (Level, Token + 1)) :- remember(Memory, (Level, Token)), token(Token + 1), not level(Level, 0).

% A rule can be relaxed in three ways, each at its price.
relaxed(excluded, Rule, Step) :- excludes(Rule, Step), on(Rule).
relaxed(broken, Rule, Step) :- violates(Rule, _, Step), on(Rule).
relaxed(avoided, Rule, Step) :- avoids(Rule, Step), on(Rule).

#defined at_most/2.
:- at_most(How, Count), #count { Rule, Step : relaxed(How, Rule, Step) } > Count.

#show.
#show analysis(Token, Text, Lemma, Tag) : chosen(Token, Reading), reading(Token, Reading, Text, Lemma, Tag), Text != "".
