% Strings that the paper compacts (3.1 and 3.2), and terms. Their tokens stay, and a span is recorded over them.
% The dictionary says which words could be an expression: expression(Rule, First, Last).

applies(Rule, First..Last) :- span(Rule, First, Last).
is(T, interrogative) :- lemma(T, ("кто"; "что"; "какой"; "чей"; "который"; "сколько")), upos(T, ("PRON"; "DET"; "NUM")).
% Words are no adverb if the next word takes the last of them up into a longer phrase: с виду дома.
adverb(Rule, First, Last) :- expression(Rule, First, Last), not compound(_, _, Last), not taken_up(Last).
taken_up(Last) :- expression(_, _, Last), modifies(Last, Noun), Last < Noun.

%% CR01 (paper): не, a preposition and an interrogative make a negative pronoun.
%% accepts: не с [кем] говорить
%% misses: с [кем] говорить
span("CR01", First, First + 2) :- word(First, "не"), is(First + 1, preposition), is(First + 2, interrogative).
decorates(Last, "DR2", "DNG") :- span("CR01", _, Last), on("CR01").

%% CR02 (paper): ни, a preposition and an interrogative or один make a negative pronoun.
%% accepts: ни с [кем]
%% misses: с [кем]
span("CR02", First, First + 2) :- word(First, "ни"), is(First + 1, preposition), is(First + 2, interrogative).
span("CR02", First, First + 2) :- word(First, "ни"), is(First + 1, preposition), lemma(First + 2, "один").
decorates(Last, "ASS", "NEG") :- span(Rule, _, Last), on(Rule), Rule = ("CR02"; "CR03"; "CR05").

%% CR03 (paper): ни and один make a negative pronoun.
%% accepts: ни [одного]
%% misses: ещё [одного]
span("CR03", First, First + 1) :- word(First, "ни"), lemma(First + 1, "один").

%% CR04 (paper): A demonstrative with же, and perhaps with один and before it, says that two things are the same.
%% accepts: тот [же] дом
%% misses: он [же] дома
is(T, demonstrative) :- lemma(T, ("тот"; "такой"; "этот"; "то"; "там"; "так"; "тогда"; "туда"; "столько")),
    not is(T, subordinator).
the_same(Last) :- word(Last, ("же"; "ж")), is(Last - 1, demonstrative).
one_and(Last) :- the_same(Last), lemma(Last - 3, "один"), word(Last - 2, "и").
span("CR04", Last - 1, Last) :- the_same(Last), not one_and(Last).
span("CR04", Last - 3, Last) :- one_and(Last).
decorates(Last, "DR2", "EGL") :- span("CR04", _, Last), on("CR04").

%% CR05 (paper): не negates the verb after it.
%% accepts: не [спит]
%% misses: не [дом]
span("CR05", First, First + 1) :- word(First, "не"), is(First + 1, (verb; participle; predicative)).

%% AV01 (paper): чем or тем before a comparative, at the start of a clause, is a correlative.
%% accepts: чем [больше], тем лучше
%% misses: он [больше]
is(T, boundary) :- is(T, (punctuation; quote; coordinator; subordinator)).
opens(First) :- word(First, ("чем"; "тем")), is(First - 1, boundary).
opens(0) :- word(0, ("чем"; "тем")).
span("AV01", First, First + 1) :- opens(First), is(First + 1, comparative).

%% AV02 (paper): всё and a comparative said twice, with и between, make one adverb.
%% accepts: всё больше и [больше]
%% misses: всё [больше]
span("AV02", First, First + 3) :- word(First, "все"), is(First + 1, comparative), word(First + 2, "и"),
    is(First + 3, comparative).

%% AV03 (paper): как можно and a comparative make one adverb.
%% accepts: как можно [больше]
%% misses: можно [больше]
span("AV03", First, First + 2) :- word(First, "как"), word(First + 1, "можно"), is(First + 2, comparative).

%% AV04 (paper): Three words make a fixed adverb.
%% accepts: с течением [времени]
%% misses: с [течением]
span("AV04", First, Last) :- adverb("AV04", First, Last).

%% AV05 (paper): Two words make a fixed adverb.
%% accepts: тем [временем]
%% misses: этим [временем]
span("AV05", First, Last) :- adverb("AV05", First, Last).

%% AV06 (paper): Four words make a fixed adverb.
%% accepts: до поры до [времени]
%% misses: до [времени]
span("AV06", First, Last) :- adverb("AV06", First, Last).

%% CJ01 (paper): Two words make a conjunction.
%% accepts: так [как] он спит
%% misses: [как] он спит
span("CJ01", First, Last) :- expression("CJ01", First, Last).

%% CJ02 (paper): Two words with a comma between them make a conjunction.
%% accepts: так, [чтобы] он спал
%% misses: [чтобы] он спал
span("CJ02", First, Last) :- expression("CJ02", First, Last).

%% CJ03 (paper): Three words, the second a demonstrative, make a conjunction.
%% accepts: между тем [как] он спал
%% misses: [как] он спал
span("CJ03", First, Last) :- expression("CJ03", First, Last).

%% CJ04 (paper): A phrase, a comma and a conjunction make one conjunction.
%% accepts: при условии, [что] он спит
%% misses: знаю, [что] он спит
span("CJ04", First, Last) :- expression("CJ04", First, Last).

%% TM01 (ours): A term or an idiom of the dictionary is one unit, in any of its forms.
%% accepts: железной [дороги]
%% misses: широкой [дороги]
broken_up(First) :- expression("TM01", First, Last), is(First, modifier), differ(First, First + 1, "Case").
span("TM01", First, Last) :- expression("TM01", First, Last), not broken_up(First).
