% Inflecting a phrase with a number. Analysis lets a number stand with any form that some case would allow;
% here the case is known, and each sentence rule of numerals goes on to name the one form.

% The words of a number fall in order: hundreds (3), tens (2), units (1). A scale word (4) starts the order anew.
#defined listed_order/3.  % from lexicon_csv/generation/number_words.csv
order(Token, Reading, 4) :- listed_order(Token, Reading, 4).
order(Token, Reading, Order) :- listed_order(Token, Reading, Order), kind(Token, Reading, numeral).
order(Token, Reading, 1) :- atef(Token, Reading, "NQ", _), not kind(Token, Reading, digits),
    not order(Token, Reading, 2), not order(Token, Reading, 3).
number_word(Token, Order) :- chosen(Token, Reading), order(Token, Reading, Order).
scale(Token) :- number_word(Token, 4).
may_follow(Order, Later) :- Order = 1..4, Later = 1..4, Later < Order.
may_follow(1..4, 4).
% Words that make one number are read so, though сорок and три are a noun and a verb too.
may_be_one(Token) :- order(Token, _, Order), order(Token + 1, _, Later), may_follow(Order, Later).
doubt(split_number, Token, 12) :- may_be_one(Token), not number_word(Token, _).
doubt(split_number, Token + 1, 12) :- may_be_one(Token), not number_word(Token + 1, _).
stray(Token + 1) :- number_word(Token, Order), number_word(Token + 1, Later), not may_follow(Order, Later),
    in_number(Token + 1).
% A number after a word of comparison is governed by it: более пяти книг.
stray(Token) :- word(Token, ("более"; "менее"; "больше"; "меньше"; "свыше")), in_number(Token + 1).

cardinal(Token) :- is(Token, (numeral; digits)).
cardinal(Token) :- has(Token, "NQ", "ONE"), is(Token - 1, numeral).
cardinal(Token) :- has(Token, "NQ", "ONE"), factor(Token - 1).
cardinal(Token) :- has(Token, "NQ", "ONE"), has(Token + 1, "lemma", "целый").
% In две тысячи пять книг, тысячи is a part of the number.
factor(Token) :- scale(Token), has(Token + 1, "NQ", _), not frozen(Token).
factor(Token) :- scale(Token), scale(Token + 1), not frozen(Token), not could(Token + 1, "Gen").
frozen(Token) :- word(Token, ("минус"; "плюс")), has(Token + 1, "NQ", _).
frozen(Token + 1; Token + 2) :- has(Token, "NQ", _), word(Token + 1, "с"),
    word(Token + 2, ("половиной"; "четвертью"; "лишним"; "небольшим")).

% An adjective after a number may stand for the noun: пять новых, две пятых населения.
{ alone(Token) } :- is(Token, modifier), not has(Token, "NQ", _), has(Number, "NQ", _), Number < Token.
no_noun(Token) :- alone(Token), not day(Token).
:- no_noun(Token), not counted(Token).
doubt(no_noun, Token, 1) :- no_noun(Token).
doubt(lost_noun, Token, 9) :- no_noun(Token), is(Token + 1, (modifier; noun)), not part_of(Token).
doubt(lost_noun, Token, 1) :- no_noun(Token), is(Token + 1, (modifier; noun)).
part_of(Token) :- ordinal(Token), has(Token + 1, "Case", "Gen"), has(Token + 1, "Number", "Sing").
part_of(Token) :- has(Token, "lemma", "целый"), cardinal(Token + 1).

counts(Number, Noun) :- opens(Number + 1, Noun), nominal(Noun), cardinal(Number), not ends_in_one(Noun).
counts(Number, Noun) :- before(Number, Noun), nominal(Noun), cardinal(Number).
welcome(Noun, "counted") :- counted(Noun).
ends_in_one(Noun) :- before(Number, Noun), cardinal(Number).
counted(Noun) :- counts(_, Noun).
demand(Noun, Demand) :- counts(Number, Noun), has(Number, "NQ", Demand), not fraction(Number).
demand(Noun, "PART") :- counts(Number, Noun), fraction(Number).
under(Token, Noun) :- counts(Number, Noun), modifies(Token, Noun), Number < Token.
under(Noun, Noun) :- counted(Noun).
direct_case :- case("Nom"; "Acc").

% Only a number of one word shows animacy: вижу двух белок, but вижу двадцать две белки.
compound(Number) :- cardinal(Number), cardinal(Number - 1).
compound(Number) :- cardinal(Number), factor(Number - 1).
shows_animacy(Number) :- offers(Number, "Animacy", "Anim"), not compound(Number).
shows_animacy(Number) :- word(Number, ("2"; "3"; "4")).
animate_object(Noun) :- case("Acc"), counts(Number, Noun), shows_animacy(Number), has(Noun, "Animacy", "Anim").

% The reading of a counted noun: best if it fits its number, and else if it is the dictionary form.
fitting(Noun) :- demand(Noun, "ONE"), has(Noun, "Number", "Sing"), not in_words(Noun).
fitting(Noun) :- demand(Noun, "ONE"), counts(Number, Noun), in_words(Noun), not differ(Number, Noun, _).
fitting(Noun) :- demand(Noun, ("FEW"; "PART")), has(Noun, "Case", "Gen"), has(Noun, "Number", "Sing"),
    not oblique(Noun).
fitting(Noun) :- demand(Noun, "FEW"), like_an_adjective(Noun), has(Noun, "Number", "Plur"), not oblique(Noun).
fitting(Noun) :- demand(Noun, "MANY"), has(Noun, "Case", "Gen"), has(Noun, "Number", "Plur"), not oblique(Noun).
fitting(Noun) :- mass(Noun).
fitting(Noun) :- counts(Number, Noun), oblique(Noun), has(Noun, "Number", "Plur"), not differ(Number, Noun, "Case").
fitting(Noun) :- demand(Noun, ("FEW"; "MANY")), not in_words(Noun), has(Noun, "Number", "Plur"),
    has(Noun, "Case", Case),
    Case != "Nom", Case != "Acc".
mass(Noun) :- counts(Number, Noun), has(Number, "lemma", ("много"; "мало"; "немного"; "немало"; "сколько"; "столько")),
    has(Noun, "Case", "Gen"), has(Noun, "Number", "Sing").
in_words(Noun) :- counts(Number, Noun), not is(Number, digits).
oblique(Noun) :- counts(Number, Noun), has(Number, "Case", Case), Case != "Nom", Case != "Acc".
given_apart(Noun) :- counts(Number, Noun), apart(Number).
doubt(unfit, Noun, 1) :- counted(Noun), not fitting(Noun), not given_apart(Noun).
doubt(not_cited, Noun, 2) :- counted(Noun), not fitting(Noun), not has(Noun, "Case", "Nom").
doubt(not_cited, Noun, 2) :- given_apart(Noun), not has(Noun, "Case", "Nom").
doubt(not_cited, Noun, 1) :- demand(Noun, "ONE"), not has(Noun, "Case", "Nom"), not has(Noun, "Case", "Acc").
doubt(other_gender, Noun, 3) :- counts(Number, Noun), has(Number, "Gender", "Fem"), has(Noun, "Gender", Gender),
    Gender != "Fem".
doubt(other_case, Token, 1) :- in_number(Token), in_number(Token + 1), differ(Token, Token + 1, "Case").
doubt(not_cited, Token, 1) :- in_number(Token), has(Token, "Case", Case), Case != "Nom".
doubt(no_count, Token, 3) :- kind(Token, _, digits), not is(Token, digits), not numbers(Token), not day(Token).
doubt(no_count, Token, 9) :- apart(Token), not counts(Token, _).
doubt(no_count, Token, 3) :- kind(Token, _, numeral), not cardinal(Token), not frozen(Token),
    not supposed(Token), not is(Token, name).
doubt(no_count, Token, 3) :- atef(Token, _, "NQ", "ONE"), is(Token - 1, numeral), not cardinal(Token).

case_shown(Case) :- head(Head), counts(Number, Head), oblique(Head), has(Number, "Case", Case).
case_shown(Case) :- head(Head), counted(Head), not in_words(Head), not given_apart(Head), has(Head, "Case", Case),
    Case = ("Dat"; "Ins"; "Loc").
case_shown(Case) :- head(Head), given_apart(Head), has(Head, "Case", Case).
own_case(Case) :- case_shown(Case).
own_case("Nom") :- head(Head), counted(Head), not case_shown(_).
refuses(number_decides, Head) :- head(Head), counted(Head), wanted(Feature, _), Feature != "Case".

% Which rule speaks, for a number in words and for one in digits.
speaks(Noun, "NA02") :- demand(Noun, "ONE").
speaks(Noun, "NA01") :- demand(Noun, "FEW"), not in_words(Noun).
speaks(Noun, "NA03") :- demand(Noun, "MANY"), not in_words(Noun).
speaks(Noun, "NU01") :- demand(Noun, "FEW"), in_words(Noun), direct_case.
speaks(Noun, "NU02") :- demand(Noun, "MANY"), in_words(Noun), direct_case.
speaks(Noun, "NU03") :- demand(Noun, ("FEW"; "MANY")), in_words(Noun), not direct_case.
in_force(Noun, Demand) :- speaks(Noun, Rule), on(Rule), demand(Noun, Demand).
applies(Rule) :- speaks(_, Rule).

like_an_adjective(Token) :- is(Token, modifier).
like_an_adjective(Token) :- has(Token, "SA", "1").
paucal(Token, Noun) :- under(Token, Noun), in_force(Noun, "FEW"), direct_case, not animate_object(Noun).
takes(Token, Case, "Sing") :- under(Token, Noun), in_force(Noun, "ONE"), case(Case).
takes(Token, Case, "Plur") :- under(Token, Noun), in_force(Noun, ("FEW"; "MANY")), case(Case), not direct_case.
takes(Token, "Gen", "Plur") :- under(Token, Noun), in_force(Noun, "MANY"), direct_case, not mass(Noun).
takes(Token, "Gen", "Sing") :- under(Token, Noun), in_force(Noun, "MANY"), direct_case, mass(Noun).
takes(Token, "Gen", "Plur") :- under(Token, Noun), in_force(Noun, "FEW"), animate_object(Noun).
takes(Noun, "Gen", "Sing") :- paucal(Noun, Noun), not like_an_adjective(Noun), offers(Noun, "Number", "Sing").
takes(Noun, "Gen", "Plur") :- paucal(Noun, Noun), not offers(Noun, "Number", "Sing").
takes(Token, "Gen", "Plur") :- paucal(Token, Noun), like_an_adjective(Token), not feminine(Noun).
takes(Token, "Nom", "Plur") :- paucal(Token, Noun), like_an_adjective(Token), feminine(Noun).
feminine(Noun) :- counted(Noun), has(Noun, "Gender", "Fem"), not has(Noun, "lemma", "целый").
should(Token, "Case", Case) :- takes(Token, Case, _).
should(Token, "Number", Number) :- takes(Token, _, Number).
must(Noun, "Number", "Plur") :- counted(Noun), takes(Noun, _, "Plur"), not has(Noun, "Abbr", "Yes"),
    not has(Noun, "IN", "1"), has(Noun, "Number", _).
% 2 суток is read двое суток, but no numeral will do for 22 суток.
read_as_collective(Number) :- word(Number, ("2"; "3"; "4")).
read_as_collective(Number) :- has(Number, "NumType", "Sets").
warns(no_singular, Noun) :- paucal(Noun, Noun), counts(Number, Noun), not read_as_collective(Number),
    has(Noun, "Number", "Plur"), not offers(Noun, "Number", "Sing"), not like_an_adjective(Noun).
warns(collective, Number) :- counts(Number, Noun), has(Number, "NumType", "Sets"), has(Noun, "Animacy", "Inan").
should(Token, Feature, Value) :- under(Token, Noun), in_force(Noun, "ONE"), is(Token, modifier),
    has(Noun, Feature, Value), Feature = ("Gender"; "Animacy").
should(Number, "Gender", Gender) :- counts(Number, Noun), has(Noun, "Gender", Gender), on("NU04").
should(Number, "Animacy", Value) :- counts(Number, Noun), demand(Noun, "ONE"), has(Noun, "Animacy", Value).

%% GN11 (ours): Every word of a number takes the case of the phrase.
%% accepts: двадцать пять книг Case=Ins = двадцатью пятью книгами
%% misses: новая книга Case=Ins = новой книгой
link("nummod", Noun, Number) :- counts(Number, Noun).
in_number(Number) :- counts(Number, _).
in_number(Head) :- head(Head), cardinal(Head).
in_number(Token - 1) :- in_number(Token), cardinal(Token - 1).
applies("GN11") :- in_number(Token), not is(Token, digits).
inflects(Token) :- in_number(Token), on("GN11").
must(Token, "Case", Case) :- in_number(Token), case(Case), could(Token, _), on("GN11").
should(Token, "Number", "Sing") :- in_number(Token), has(Token, "NQ", "ONE"), has(Token, "Number", "Sing").
must(Token, "Case", Case) :- factor(Token), centre(Token), not counted(Token), case(Case), on("GN11").
should(Token, "Number", "Sing") :- factor(Token), not counted(Token).

%% GN12 (ours): In the accusative, два, три, четыре and the collective numerals show that their noun is animate.
%% accepts: две белки Case=Acc = двух белок
%% misses: двадцать две белки Case=Acc = двадцать две белки
applies("GN12") :- animate_object(_).
should(Number, "Animacy", "Anim") :- counts(Number, Noun), animate_object(Noun), on("GN12").
should(Number, "Animacy", "Inan") :- in_number(Number), not is(Number, modifier), not shown_animate(Number).
shown_animate(Number) :- counts(Number, Noun), animate_object(Noun), on("GN12").

%% GN13 (ours): A fraction takes the genitive singular in every case.
%% accepts: 2,5 год Case=Dat = 2,5 года
%% misses: 25 год Case=Dat = 25 годам
applies("GN13") :- demand(_, "PART").
fractional(Token) :- under(Token, Noun), demand(Noun, "PART"), on("GN13").
must(Token, "Case", "Gen") :- fractional(Token).
must(Token, "Number", "Sing") :- fractional(Token), not is(Token, modifier), offers(Token, "Number", "Sing").
must(Token, "Number", "Plur") :- fractional(Token), is(Token, modifier), offers(Token, "Number", "Plur").

%% GN14 (ours): A modifier before a number is plural, and has the case of the phrase.
%% accepts: эти два стола Case=Dat = этим двум столам
%% misses: два новых стола Case=Dat = двум новым столам
ahead(Token - 1) :- in_number(Token), not in_number(Token - 1), is(Token - 1, modifier).
ahead(Token - 1) :- ahead(Token), is(Token - 1, modifier).
applies("GN14") :- ahead(_).
inflects(Token) :- ahead(Token), on("GN14").
should(Token, "Case", Case) :- ahead(Token), case(Case).
should(Token, "Number", "Plur") :- ahead(Token), head(Head), not demand(Head, "ONE").
should(Token, "Animacy", "Anim") :- ahead(Token), animate_object(_).
should(Token, "Animacy", "Inan") :- ahead(Token), not animate_object(_).
doubt(unattached, Token, 1) :- in_number(Token + 1), kind(Token, _, modifier), not ahead(Token), not member(Token).
