% Generation: the gender, number and degree of French nouns and adjectives.

slot("m", "s", "ms"; "m", "p", "mp"; "f", "s", "fs"; "f", "p", "fp").

% What is frozen in a phrase, or invariable, has one form.
cell(Token, Series, Slot) :- made(Token, _, frozen(_, Series, Slot)).
before(Token, 0, Words) :- made(Token, _, frozen(Words, _, _)).
declined(Token) :- made(Token, Derivation, inflected), Derivation != "verb".
cell(Token, "nominal", Slot) :- declined(Token), concord_of(Token, Slot), not liaison(Token).

% With nothing French to go by, a word keeps its Russian gender and number. The neuter is masculine.
russian_gender(Token, "f") :- feat(Token, "Gender", "Fem").
russian_gender(Token, "m") :- token(Token), not feat(Token, "Gender", "Fem").
plural(Token) :- on("GM01"), feat(Token, "Number", "Plur").
own_gender(Token, Gender) :- chosen(Token, Row), made(Token, Derivation, inflected), gender(Row, Derivation, Gender).
own_gender(Token, "f") :- made(Token, _, frozen("action de", _, _)).
own_gender(Token, "m") :- made(Token, _, frozen("caractère", _, _)).
own_number(Token, Number) :- on("GM03"), chosen(Token, Row), fixes(Row, Number), not took(Token, _).
own_number(Token, "s") :- noun(Token), made(Token, _, frozen(_, _, _)).

gender_of(Token, Gender) :- own_gender(Token, Gender).
gender_of(Token, Gender) :- russian_gender(Token, Gender), not own_gender(Token, _).
number_of(Token, Number) :- own_number(Token, Number).
number_of(Token, "p") :- plural(Token), not own_number(Token, _).
number_of(Token, "s") :- token(Token), not plural(Token), not own_number(Token, _).

% follows(Token, Other): the token takes the gender and number that the other has in French.
bearer(Token, Head) :- absorbed(Token, Head).
bearer(Token, Token) :- token(Token), not absorbed(Token, _).
concord_of(Token, Slot) :- equivalent(Token, _, _), not follows(Token, _),
    gender_of(Token, Gender), number_of(Token, Number), slot(Gender, Number, Slot).
concord_of(Token, Slot) :- follows(Token, Other), gender_of(Other, Gender), number_of(Other, Number),
    slot(Gender, Number, Slot).
why(Token, agrees, Other) :- explaining, follows(Token, Other).

%% GM01 (Bukowski): A noun or adjective takes the number of the Russian word.
%% accepts: лошади бегут = chevaux
%% misses: лошадь = cheval
applies("GM01", Token) :- declined(Token), plural(Token), not own_number(Token, _), not follows(Token, _).

%% GM02 (ours): A noun after a numeral other than one is plural, whatever its Russian number.
%% accepts: два [стола] = tables
%% accepts: двадцать один [стол] = tables
%% misses: один [стол] = table
%% misses: у [стола] = table
several(Token) :- counted(Token).
several(Token) :- upos(One, "NUM"), noun_of(One, Token), atef(One, "NQ", "ONE"), upos(One - 1, "NUM").
several(Token) :- upos(One, "NUM"), noun_of(One, Token), atef(One, "NQ", "ONE"), foreign(One), not word(One, "1").
several(Token) :- link("nummod", Token, Number), foreign(Number), not word(Number, "1"), not feat(Token, "Case", "Nom").
plural(Token) :- on("GM02"), several(Token).
applies("GM02", Token) :- on("GM02"), several(Token), declined(Token), feat(Token, "Number", "Sing").

%% GM03 (ours): A row may fix the number of its French noun.
%% accepts: деньги = argent
%% misses: книги лежат = livres
applies("GM03", Token) :- declined(Token), own_number(Token, _).

%% GM04 (ours): An adjective, determiner or participle agrees with its French noun.
%% accepts: белый дом = blanche
%% accepts: новые книги = nouveaux
%% accepts: большие деньги = grand
%% accepts: этот дом считается [новым] = nouvelle
%% accepts: пришли [ещё] три гостя = autres
%% misses: белый = blanc
agreeing(Token) :- made(Token, Derivation, inflected), not invariable(Derivation), not own_gender(Token, _).
follows(Token, Head) :- on("GM04"), agreeing(Token), attribute(Token), noun_of(Token, Noun), bearer(Noun, Head).
% A Russian adverb may become a French adjective: ещё три, наиболее важные.
qualifies(Token, Noun) :- upos(Token, ("ADV"; "PART")), made(Token, "adjective", inflected), noun_of(Token + 1, Noun).
follows(Token, Head) :- on("GM04"), qualifies(Token, Noun), bearer(Noun, Head).
applies("GM04", Token) :- follows(Token, _), attribute(Token), noun_of(Token, _).
applies("GM04", Token) :- follows(Token, _), qualifies(Token, _).

%% GM05 (ours): A predicate agrees with its French subject.
%% accepts: дом [красив] = belle
%% accepts: книга [написана] = écrit
%% misses: красив = beau
follows(Token, Head) :- on("GM05"), agreeing(Token), not attribute(Token), subject(Token, Noun), noun(Noun),
    bearer(Noun, Head).
follows(Token, Other) :- on("GM05"), agreeing(Token), not attribute(Token), subject(Token, Other), not noun(Other),
    feat(Other, "Gender", _).
applies("GM05", Token) :- follows(Token, _), not attribute(Token), not qualifies(Token, _).

%% GM06 (ours): Some adjectives have a form of their own just before a noun that begins with a vowel.
%% accepts: новый друг = nouvel
%% accepts: моя школа = mon
%% misses: моя машина = ma
liaison(Token) :- on("GM06"), declined(Token), chosen(Token, Row), french(Row, liaison), follows(Token, Token + 1),
    chosen(Token + 1, Its), french(Its, vowel), not took(Token + 1, _), number_of(Token + 1, "s").
cell(Token, "liaison", Slot) :- liaison(Token), concord_of(Token, Slot).
applies("GM06", Token) :- liaison(Token).

%% GM07 (ours): A comparative takes `plus` and a superlative `le plus`, unless the French word is one already.
%% accepts: дом [красивее] = plus belle
%% accepts: сильнейшая армия = la plus forte
%% misses: это [лучший] дом = meilleure
degree(Token, Degree) :- feat(Token, "Degree", Degree), Degree = ("Cmp"; "Sup").
degree(Token, "Sup") :- best(Token, Number), derivation(Token, Number, "superlative").
graded(Token, Degree) :- on("GM07"), degree(Token, Degree), best(Token, _), chosen(Token, Row),
    not french(Row, comparative).
before(Token, 5, "plus") :- graded(Token, _).
before(Token, 4, form("le", "adjective", "nominal", Slot)) :- graded(Token, "Sup"), concord_of(Token, Slot).
applies("GM07", Token) :- graded(Token, _).
