% Strings that the paper compacts (3.1 and 3.2), and terms. Their tokens stay, and a span is recorded over them.

#defined in_expression/2.

% The dictionary says which words could be an expression; a rule accepts one when all its words follow each other.
within(Rule) :- fixed(Rule), in_expression(Rule, first).
within(Rule) :- fixed(Rule), in_expression(Rule, (inside; last)), recall(within(Rule)), not broken_up.
broken_up :- in_expression("TM01", _), is(starts(_)), recall(after_modifier).
remember(after_modifier) :- within("TM01"), is(modifier).
complete(Rule) :- within(Rule), in_expression(Rule, last).
remember(within(Rule)) :- within(Rule), not complete(Rule).
marks(first_word) :- fixed(Rule), in_expression(Rule, first).
marks(last_word) :- complete(_).

% An adverb is one only if the next word does not take its last word up into a longer phrase.
adverb("AV04"; "AV05"; "AV06").
remember(complete(Rule)) :- complete(Rule), adverb(Rule).
taken_up :- is(joined; follows_compound).
joins(Rule, first_word, last_word) :- recall(complete(Rule)), not taken_up.
late(Rule) :- recall(complete(Rule)).
joins(Rule, first_word, this) :- complete(Rule), not adverb(Rule).

applies(Rule) :- joins(Rule, _, _).
compacts(Rule, From, To) :- joins(Rule, From, To), on(Rule).

%% CR01 (paper): не, a preposition and an interrogative make a negative pronoun.
%% accepts: не с [кем] говорить
%% misses: с [кем] говорить
remember(ne) :- word("не").
remember(ni) :- word("ни").
marks(negation) :- word("не"; "ни").
remember(ne_and_preposition) :- recall(ne), is(preposition).
interrogative :- lemma("кто"; "что"; "какой"; "чей"; "который"; "сколько"), upos("PRON"; "DET"; "NUM").
joins("CR01", negation, this) :- recall(ne_and_preposition), interrogative.
decorates("DR2", "DNG") :- joins("CR01", _, _), on("CR01").

%% CR02 (paper): ни, a preposition and an interrogative or один make a negative pronoun.
%% accepts: ни с [кем]
%% misses: с [кем]
remember(ni_and_preposition) :- recall(ni), is(preposition).
joins("CR02", negation, this) :- recall(ni_and_preposition), interrogative.
joins("CR02", negation, this) :- recall(ni_and_preposition), lemma("один").
decorates("ASS", "NEG") :- joins(Rule, _, _), on(Rule), Rule = ("CR02"; "CR03"; "CR05").

%% CR03 (paper): ни and один make a negative pronoun.
%% accepts: ни [одного]
%% misses: ещё [одного]
joins("CR03", negation, this) :- recall(ni), lemma("один").

%% CR04 (paper): A demonstrative with же, and perhaps with один и before it, says that two things are the same.
%% accepts: тот [же] дом
%% misses: он [же] дома
demonstrative :- lemma("тот"; "такой"; "этот"; "то"; "там"; "так"; "тогда"; "туда"; "столько"), not is(subordinator).
remember(one) :- lemma("один").
remember(one_and) :- recall(one), word("и").
remember(demonstrative) :- demonstrative, not recall(one_and).
remember(one_and_demonstrative) :- demonstrative, recall(one_and).
marks(one) :- lemma("один").
marks(demonstrative) :- demonstrative.
joins("CR04", demonstrative, this) :- recall(demonstrative), word("же"; "ж").
joins("CR04", one, this) :- recall(one_and_demonstrative), word("же"; "ж").
decorates("DR2", "EGL") :- joins("CR04", _, _), on("CR04").

%% CR05 (paper): не negates the verb after it.
%% accepts: не [спит]
%% misses: не [дом]
joins("CR05", negation, this) :- recall(ne), is(verb; participle; predicative).

%% AV01 (paper): чем or тем before a comparative, at the start of a clause, is a correlative.
%% accepts: чем [больше], тем лучше
%% misses: он [больше]
remember(midway) :- not is(break).
remember(correlative) :- word("чем"; "тем"), not recall(midway).
marks(correlative) :- word("чем"; "тем").
joins("AV01", correlative, this) :- recall(correlative), is(comparative).

%% AV02 (paper): всё and a comparative said twice, with и between, make one adverb.
%% accepts: всё больше и [больше]
%% misses: всё [больше]
remember(ever(0)) :- word("все").
marks(ever) :- word("все").
remember(ever(1)) :- recall(ever(0)), is(comparative).
remember(ever(2)) :- recall(ever(1)), word("и").
joins("AV02", ever, this) :- recall(ever(2)), is(comparative).

%% AV03 (paper): как можно and a comparative make one adverb.
%% accepts: как можно [больше]
%% misses: можно [больше]
remember(as(0)) :- word("как").
marks(as) :- word("как").
remember(as(1)) :- recall(as(0)), word("можно").
joins("AV03", as, this) :- recall(as(1)), is(comparative).

%% AV04 (paper): Three words make a fixed adverb.
%% accepts: с течением [времени]
%% misses: с [течением]
fixed("AV04").

%% AV05 (paper): Two words make a fixed adverb.
%% accepts: тем [временем]
%% misses: этим [временем]
fixed("AV05").

%% AV06 (paper): Four words make a fixed adverb.
%% accepts: до поры до [времени]
%% misses: до [времени]
fixed("AV06").

%% CJ01 (paper): Two words make a conjunction.
%% accepts: так [как] он спит
%% misses: [как] он спит
fixed("CJ01").

%% CJ02 (paper): Two words with a comma between them make a conjunction.
%% accepts: так, [чтобы] он спал
%% misses: [чтобы] он спал
fixed("CJ02").

%% CJ03 (paper): Three words, the second a demonstrative, make a conjunction.
%% accepts: между тем [как] он спал
%% misses: [как] он спал
fixed("CJ03").

%% CJ04 (paper): A phrase, a comma and a conjunction make one conjunction.
%% accepts: при условии, [что] он спит
%% misses: знаю, [что] он спит
fixed("CJ04").

%% TM01 (ours): A term or an idiom of the dictionary is one unit, in any of its forms.
%% accepts: железной [дороги]
%% misses: широкой [дороги]
fixed("TM01").
