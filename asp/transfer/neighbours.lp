% Who goes with whom in the Russian sentence, as far as transfer needs to know.

noun(Token) :- upos(Token, ("NOUN"; "PROPN")).
finite(Token) :- feat(Token, "VerbForm", "Fin").
short(Token) :- feat(Token, "Variant", "Short").
attribute(Token) :- upos(Token, ("ADJ"; "DET")), not short(Token), not feat(Token, "Degree", "Cmp").
attribute(Token) :- feat(Token, "VerbForm", "Part"), not short(Token).
attribute(Token) :- upos(Token, "NUM").
quote(Token) :- word(Token, ("«"; "»"; "\""; "„"; "“"; "”")).
fence(Token) :- upos(Token, ("PUNCT"; "SCONJ")), not quote(Token).

% A stretch runs from one stop or subordinating conjunction to the next, and is named by its first token.
stretch(Token, Token) :- token(Token), not token(Token - 1).
stretch(Token, Token) :- fence(Token).
stretch(Token + 1, Stretch) :- stretch(Token, Stretch), token(Token + 1), not fence(Token + 1).

differ(One, Other) :- pair(One, Other), feat(One, "Number", Value), feat(Other, "Number", Its), Value != Its,
    not counted(Other).
differ(One, Other) :- pair(One, Other), feat(One, "Gender", Value), feat(Other, "Gender", Its), Value != Its,
    feat(One, "Number", "Sing"), noun(Other), not counted(Other).
other_case(One, Other) :- pair(One, Other), feat(One, "Case", Case), feat(Other, "Case", Its), Case != Its,
    not counted(Other).

% An attribute or a preposition goes with the noun that ends its group; an attribute, else, with a noun before it.
within_group(Token) :- attribute(Token).
within_group(Token) :- upos(Token, ("ADV"; "PART")).
within_group(Token) :- quote(Token).
within_group(Token) :- word(Token, (","; "и"; "или")), attribute(Token - 1), attribute(Token + 1).
leads(Token, Token + 1) :- attribute(Token).
leads(Token, Token + 1) :- upos(Token, "ADP").
leads(Token, Other + 1) :- leads(Token, Other), within_group(Other), Other - Token < 8.
counted(Noun) :- upos(Token, "NUM"), leads(Token, Noun), noun(Noun), feat(Noun, "Case", "Gen"),
    not atef(Token, "NQ", "ONE").
pair(Token, Noun) :- leads(Token, Noun), noun(Noun).
pair(Token, Noun) :- attribute(Token), Noun = Token - 6..Token - 1, noun(Noun), stretch(Noun, _).
noun_ahead(Token, Noun) :- leads(Token, Noun), noun(Noun), not other_case(Token, Noun), not differ(Token, Noun).
behind(Token, Noun) :- pair(Token, Noun), Noun < Token, attribute(Token), feat(Token, "Case", _),
    not noun_ahead(Token, _), not other_case(Token, Noun), not differ(Token, Noun).
noun_of(Token, Noun) :- noun_ahead(Token, Noun).
noun_of(Token, Noun) :- linked_noun(Token, Noun), not noun_ahead(Token, _).
noun_of(Token, Noun) :- behind(Token, Noun), not linked_noun(Token, _), Other <= Noun : behind(Token, Other).
modifies(Token, Noun) :- link(("amod"; "det"; "acl"), Noun, Token).
linked_noun(Token, Noun) :- modifies(Token, Noun), attribute(Token), noun(Noun).
linked_noun(Token, Noun) :- link("nsubj", Token, Noun), upos(Token, "ADJ"), attribute(Token), noun(Noun),
    not modifies(Token, _),
    Noun <= Other : link("nsubj", Token, Other).
% An adjective after являться or считать is said of that verb's object, or else of its subject.
completes(Token, Verb) :- link("xcomp", Verb, Token), upos(Token, "ADJ"), attribute(Token), not modifies(Token, _).
said_of(Token, Noun) :- completes(Token, Verb), link("obj", Verb, Noun).
said_of(Token, Noun) :- completes(Token, Verb), subject(Verb, Noun), not link("obj", Verb, _).
% A second adjective goes with the noun of the first.
said_of(Token, Noun) :- link("conj", First, Token), upos(Token, "ADJ"), attribute(Token), modifies(First, Noun).
said_of(Token, Noun) :- link("conj", First, Token), upos(Token, "ADJ"), attribute(Token), said_of(First, Noun).
linked_noun(Token, Noun) :- said_of(Token, Noun), noun(Noun), not modifies(Token, _), not link("nsubj", Token, _),
    Noun <= Other : said_of(Token, Other).
noun_of(Part, Noun) :- part(Token, Part), attribute(Part), feat(Part, "Case", _), noun_ahead(Token, Noun).

% The subject is the linked one, or else the last nominative in the stretch, the next one there, or the last of all.
nominative(Token) :- feat(Token, "Case", "Nom"), upos(Token, ("NOUN"; "PROPN"; "PRON")).
last_nominative(Token + 1, Token) :- nominative(Token), token(Token + 1).
last_nominative(Token + 1, Last) :- last_nominative(Token, Last), token(Token + 1), not nominative(Token).
next_nominative(Token - 1, Token) :- nominative(Token), token(Token - 1), not upos(Token - 1, "CCONJ").
next_nominative(Token - 1, Next) :- next_nominative(Token, Next), token(Token - 1), not nominative(Token),
    not fence(Token), not finite(Token), not upos(Token, "CCONJ").
predicate(Token) :- finite(Token).
predicate(Token) :- short(Token).
predicate(Token) :- upos(Token, "ADJ"), feat(Token, "Degree", "Cmp").
predicate(Token) :- feat(Token, "VerbForm", ("Inf"; "Conv")).
predicate(Token) :- lemma(Token, ("свой"; "себя")).
could_rule(Token, Noun, 0) :- predicate(Token), link("nsubj", Token, Noun), nominative(Noun).
could_rule(Token, Noun, 0) :- predicate(Token), link("nsubj", Token, Noun), counted(Noun).
could_rule(Token, Last, 1) :- predicate(Token), last_nominative(Token, Last), stretch(Token, Stretch),
    stretch(Last, Stretch).
could_rule(Token, Next, 2) :- predicate(Token), next_nominative(Token, Next).
could_rule(Token, Last, 3) :- predicate(Token), last_nominative(Token, Last).
pair(Token, Other) :- could_rule(Token, Other, _), not feat(Token, "Case", _).
rules(Token, Other, Rank) :- could_rule(Token, Other, Rank), not differ(Token, Other).
subject(Token, Other) :- rules(Token, Other, Rank), Rank <= Its : rules(Token, _, Its).
