% Inflecting ordinal numbers and dates.

ordinal(Token) :- read_as(Token, modifier), has(Token, "NumType", "Ord").
could_be(Token, ordinal) :- kind(Token, Reading, modifier), feat(Token, Reading, "NumType", "Ord").

%% GN15 (ours): In an ordinal of several words, only the last word inflects.
%% accepts: две тысячи двадцать пятый год Case=Gen = две тысячи двадцать пятого года
%% misses: двадцать первых мест Case=Dat = двадцати первым местам
round(Token) :- number_word(Token, Order), Order > 1, has(Token, "Case", "Nom").
round(Token) :- scale(Token).
could_be(Token, round) :- order(Token, Reading, Order), Order > 1, feat(Token, Reading, "Case", "Nom").
could_be(Token, round) :- order(Token, _, 4).
% A genitive plural is what the number counts, but годов is never counted.
is_counted(Token) :- has(Token, "Case", "Gen"), has(Token, "Number", "Plur"), not word(Token + 1, "годов").
in_ordinal(Token - 1) :- ordinal(Token), round(Token - 1), not is_counted(Token), on("GN15").
in_ordinal(Token - 1) :- in_ordinal(Token), number_word(Token - 1, _).
frozen(Token) :- in_ordinal(Token).
applies("GN15") :- in_ordinal(_).
doubt(split_ordinal, Token, 12) :- could_be(Token, ordinal), could_be(Token - 1, round), not in_ordinal(Token - 1),
    not might(Token, "Gen", "Plur").
doubt(split_ordinal, Token, 3) :- in_ordinal(Token - 1), ordinal(Token), might(Token, "Gen", "Plur"),
    not has(Token, "Case", "Gen"), not nominal(Token + 1).

%% GN16 (ours): In a date the day inflects, as a neuter ordinal, and the month stays in the genitive.
%% accepts: двадцать шестое июня Case=Dat = двадцать шестому июня
%% accepts: 9 мая Case=Dat = 9 мая
%% misses: тёплый июнь Case=Dat = тёплому июню
month_word("января"; "февраля"; "марта"; "апреля"; "мая"; "июня"; "июля"; "августа"; "сентября"; "октября").
month_word("ноября"; "декабря").
before_month(Token) :- word(Token + 1, Word), month_word(Word), token(Token), not apart(Token), on("GN16").
day(Token) :- before_month(Token), is(Token, ordinal_digits).
day(Token) :- before_month(Token), ordinal(Token), has(Token, "Gender", "Neut").
alone(Token) :- day(Token).
applies("GN16") :- day(Token), member(Token).
could_be(Token, day) :- before_month(Token), kind(Token, _, ordinal_digits).
could_be(Token, day) :- before_month(Token), could_be(Token, ordinal), feat(Token, _, "Gender", "Neut").
doubt(no_date, Token, 12) :- could_be(Token, day), not day(Token).
doubt(no_month, Token + 1, 12) :- day(Token), before_month(Token),
    1 { is(Token + 1, name); not has(Token + 1, "Case", "Gen") }.
% Days may be listed before one month: 8 и 9 мая.
listed_day(Token) :- kind(Token, _, ordinal_digits), is(Token + 1, (comma; coordinator; dash)), day(Token + 2).
day(Token) :- listed_day(Token), is(Token, ordinal_digits).
doubt(no_date, Token, 12) :- listed_day(Token), not day(Token).

%% GN17 (ours): Digits before a singular noun that is usually numbered are an ordinal.
%% accepts: 1942 год Case=Dat = 1942 году
%% accepts: 2022/23 учебный год Case=Dat = 2022/23 учебному году
%% accepts: 5 класс Case=Dat = 5 классу
%% misses: 5 классов Case=Dat = 5 классам
numbered("класс"; "курс"; "этаж"; "век"; "глава"; "том"; "статья"; "раздел"; "пункт"; "параграф"; "корпус"; "ряд").
numbered("подъезд"; "квартал"; "семестр"; "место"; "группа"; "тур"; "этап"; "сезон"; "серия"; "выпуск"; "число").
% Modifiers may stand between a year and год: 2023 учебный год.
after_year(Token, Token + 1) :- year(Token), not apart(Token).
after_year(Token, Other + 1) :- after_year(Token, Other), kind(Other, _, modifier), might(Other, _, "Sing").
numbers(Token) :- after_year(Token, Other), has(Other, "lemma", "год"), has(Other, "Number", "Sing").
numbers(Token) :- after_year(Token, Other), word(Other, ("годы"; "годов"; "гг")).
numbers(Token) :- kind(Token, _, ordinal_digits), has(Token + 1, "lemma", Lemma), numbered(Lemma),
    has(Token + 1, "Number", "Sing"), not could(Token + 1, "Gen"), not apart(Token).
applies("GN17") :- numbers(Token), is(Token, ordinal_digits), before(Token, _).
doubt(no_ordinal, Token, 6) :- numbers(Token), not is(Token, ordinal_digits), on("GN17").
doubt(no_year, Token, 6) :- after_year(Token, Other), lemma(Other, _, "год"), might(Other, _, "Sing"),
    not numbers(Token).
after_ordinal(Token + 1) :- ordinal(Token).
after_ordinal(Token + 1) :- is(Token, ordinal_digits).
after_ordinal(Token + 1) :- after_ordinal(Token), is(Token, modifier).
welcome(Token, ("after an ordinal"; "after в or на")) :- after_ordinal(Token), has(Token, "lemma", "год").
