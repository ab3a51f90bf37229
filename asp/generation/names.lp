% Inflecting the names of people and places. The lists of words are model-labelled.
%
% Any word with a capital may be a name. For those that the lexicon does not list so, the driver adds the readings
% of lexicon_csv/generation/names.csv, with the source "supposed".

supposed(Token) :- has(Token, "source", "supposed").
could_be(Token, listed) :- source(Token, _, "lexicon").
could_be(Token, own_name) :- kind(Token, Reading, given_name), source(Token, Reading, "lexicon").
could_be(Token, (own_name; patronymic)) :- kind(Token, _, patronymic).
could_be(Token, common_noun) :- kind(Token, Reading, noun), not kind(Token, Reading, name).
could_be(Token, woman) :- kind(Token, Reading, surname), feat(Token, Reading, "Gender", "Fem"),
    atef(Token, Reading, "IN", "1").
could_be(Token, owner) :- kind(Token, Reading, (surname; given_name)), feat(Token, Reading, "Case", "Gen"),
    feat(Token, Reading, "Gender", "Masc"), feat(Token, Reading, "Number", "Sing"), not atef(Token, Reading, "IN", "1"),
    not source(Token, Reading, "supposed"), not source(Token, Reading, "guess").

doubt(supposed, Token, 1) :- supposed(Token).
doubt(unsupported, Token, 9) :- supposed(Token), could_be(Token, listed), not supported(Token).
doubt(guessed_name, Token, 3) :- has(Token, "source", "guess"), is(Token, noun), source(Token, _, "supposed"),
    member(Token).
doubt(guessed_name, Token, 2) :- complement(Token), capital(Token), not could_be(Token, listed),
    source(Token, _, "supposed"), 1 { has(Token, "Number", "Plur"); has(Token, "IN", "1") }.
% An adjective before an unknown name is its modifier: Малые Вязёмы.
doubt(false_head, Token, 6) :- complement(Token), capital(Token), kind(Token - 1, _, modifier), could(Token, "Nom"),
    not could_be(Token, listed), not could_be(Token - 1, own_name), not could_be(Token, owner).
doubt(no_name, Token, 3) :- capital(Token), member(Token - 1), source(Token, _, "supposed"), not nominal(Token),
    not is(Token, modifier), not skipped(Token).

beside(Last, Token) :- member(Last), is(Last, noun), next(Last, Token), nominal(Token), is(Token, noun),
    not differ(Last, Token, "Case"), not differ(Last, Token, "Number"), not counted(Last).
member(Token) :- apposed(_, Token).
follows(Token, Last) :- apposed(Last, Token).

%% GN05 (ours): The parts of a person's name inflect together, and with a title that stands before them.
%% accepts: Иванова Анна Петровна Case=Dat = Ивановой Анне Петровне
%% misses: улица Пушкина Case=Dat = улице Пушкина
person(Token) :- has(Token, "Animacy", "Anim").
person(Token) :- is(Token, name), has(Token, "source", "guess").
names(Last, Token) :- beside(Last, Token), person(Last), person(Token), is(Last, name), is(Token, name),
    not differ(Last, Token, "Gender").
names(Last, Token) :- beside(Last, Token), person(Last), person(Token), not is(Last, name), is(Token, name),
    not owns(Token, Last), not other_sex(Last, Token).
apposed(Last, Token) :- names(Last, Token), on("GN05").
applies("GN05") :- names(_, _).
frozen(Token) :- word(Token, ("ван"; "фон"; "де"; "да"; "ди"; "дер"; "ла"; "ле"; "ибн"; "бен")), capital(Token + 1),
    capital(Token - 1).
% The father's name in a Turkic patronymic does not decline.
frozen(Token - 1; Token) :- word(Token, ("оглы"; "кызы"; "гызы"; "улы"; "уулу")), capital(Token - 1),
    capital(Token - 2).

% A title may have complements of its own before the name: директор школы Иванов.
could_be(Token, bearer) :- kind(Token, Reading, (given_name; surname)), feat(Token, Reading, "Case", "Nom"),
    not source(Token, Reading, "supposed"), not source(Token, Reading, "guess"), not feat(Token, Reading, "Abbr", "Yes").
shut_off(Token) :- token(Token), is(Earlier, (comma; verb)), Earlier < Token.
shut_off(Token) :- token(Token), is(Earlier, quote), is(Later, quote), Earlier < Token, Token < Later.
shut_off(Token + 1) :- has(Token, "lemma", Lemma), place_word(Lemma).
shut_off(Token + 1) :- is(Token, preposition).
shut_off(Token + 1) :- is(Token, (given_name; patronymic; surname)), not initial(Token).
after_title(Token) :- head(Head), person(Head), not is(Head, name), has(Head, "Case", "Nom"), Head + 1 < Token,
    capital(Token), could_be(Token, bearer), not anothers(Token), not shut_off(Token), not next(Head, Token).
% Иванова may be a man's genitive, but not before Анна.
anothers(Token) :- could_be(Token, owner), not only_bearer(Token + 1), not only_bearer(Token + 2).
only_bearer(Token) :- could_be(Token, own_name), could(Token, "Nom"), not could(Token, "Gen"),
    could_be(Token - 1, bearer).
only_bearer(Token) :- named(Token, "Fem"), not could_be(Token, owner), could_be(Token - 1, bearer).
warns(title_or_owner, Token) :- head(Head), person(Head), not is(Head, name), Head + 1 < Token, anothers(Token),
    could_be(Token, bearer), not member(Token), not shut_off(Token), 1 { initial(Token + 1); named(Token + 1, "Fem") },
    not could_be(Token + 2, patronymic).
beside(Head, Token) :- head(Head), after_title(Token), has(Token, "Case", "Nom"), not initial(Token).
doubt(broken_name, Token, 3) :- after_title(Token), not names(_, Token), not initial(Token), not conjunct(Token).
% Менеджер may be a program too, but not before a person's name.
doubt(no_title, Head, 4) :- head(Head), titled(Head, office), not person(Head), only_bearer(Token), Head < Token.
% After a word that shows no case, nothing tells a name that declines from a label that does not: д. Ивановка.
shows_no_case(Head) :- head(Head), cut_short(Head).
shows_no_case(Head) :- head(Head), capital(Head), has(Head, "IN", "1"), not has(Head, "Abbr", "Yes").
warns(name_kept, Token) :- shows_no_case(Head), next(Head, Token), capital(Token), could(Token, "Nom"),
    not inflects(Token), not skipped(Token), not could_be(Token, owner).
% A surname has no complement.
stray(Token) :- complement(Token), member(Token - 1), is(Token - 1, surname), not capital(Token), could(Token, "Nom").

% A word of address is always followed by the person's own name, and a word of kinship often by another's.
address("господин"; "госпожа"; "гражданин"; "гражданка"; "товарищ"; "мистер"; "миссис"; "мисс"; "мадам"; "сэр"; "пан").
kin("жена"; "муж"; "мать"; "отец"; "мама"; "папа"; "сын"; "дочь"; "брат"; "сестра"; "внук"; "внучка"; "дед"; "бабушка").
kin("вдова"; "невеста"; "жених"; "супруг"; "супруга"; "тетя"; "дядя"; "племянник"; "племянница"; "друг"; "подруга").
kin("сосед"; "соседка"; "ученик"; "ученица"; "помощник"; "помощница"; "заместитель"; "представитель"; "наследник").
kin("враг"; "убийца"; "автор"; "герой"; "героиня"; "биограф"; "современник"; "поклонник"; "сторонник"; "преемник").
office("врач"; "доктор"; "директор"; "профессор"; "доцент"; "судья"; "адвокат"; "инженер"; "бухгалтер"; "секретарь").
office("учитель"; "учительница"; "студент"; "студентка"; "президент"; "министр"; "депутат"; "царица"; "королева").
office("преподаватель"; "менеджер"; "начальник"; "руководитель"; "сотрудник"; "сотрудница"; "медсестра"; "нотариус").
office("писательница"; "поэтесса"; "актриса"; "певица"; "художница"; "истец"; "истица"; "ответчик"; "свидетель").
titled(Token, address) :- lemma(Token, _, Lemma), address(Lemma).
titled(Token, kin) :- lemma(Token, _, Lemma), kin(Lemma).
titled(Token, office) :- lemma(Token, _, Lemma), office(Lemma).
may_own(Token, Last) :- member(Last), person(Last), not is(Last, name), next(Last, Token), could_be(Token, owner),
    not titled(Last, address), not has(Last, "Case", "Gen").
owns(Token, Last) :- may_own(Token, Last), titled(Last, kin), not is(Token + 1, given_name).
doubt(no_title, Token, 1) :- may_own(Token, Last), titled(Last, office), not names(Last, Token), is(Token, surname).
doubt(no_owner, Token, 1) :- may_own(Token, Last), names(Last, Token), not titled(Last, office),
    not is(Token + 1, given_name), not initial(Token + 1).
warns(title_or_owner, Token) :- may_own(Token, Last), not titled(Last, kin), could(Token, "Nom"),
    is(Token, surname), not is(Token + 1, given_name).

% A feminine title is a woman's. A masculine one tells nothing, unless it is a word for men.
other_sex(Last, Token) :- has(Last, "Gender", "Fem"), has(Token, "Gender", "Masc"), beside(Last, Token).
other_sex(Last, Token) :- is(Last, male), has(Token, "Gender", "Fem"), beside(Last, Token).
named(Token, Gender) :- kind(Token, Reading, given_name), source(Token, Reading, "lexicon"),
    feat(Token, Reading, "Case", "Nom"), feat(Token, Reading, "Gender", Gender).
sex_shown :- member(Token), is(Token, (given_name; patronymic; male)), not 2 { named(Token, ("Masc"; "Fem")) }.
sex_shown :- asked("Gender", _).
warns(man_assumed, Token) :- member(Token), is(Token, surname), has(Token, "Gender", "Masc"), could_be(Token, woman),
    not has(Token, "SA", "1"), not has(Token, "IN", "1"), not sex_shown.

% What follows a given name or stands with initials is a name too, whatever else it could be: Иван Сорока.
expected(Token) :- member(Last), next(Last, Token), capital(Last), capital(Token), could_be(Last, own_name),
    not skipped(Token), not author(Token), not postposed(Token, _), not is(Token, ordinal_digits).
expected(Token) :- member(Last), next(Last, Token), is(Last, given_name), supposed(Last), not could_be(Last, listed),
    capital(Token), not initial(Token), not postposed(Token, _), not is(Token, ordinal_digits).
doubt(no_surname, Token, 2) :- postposed(Token, Noun), is(Noun, name), kind(Token, Reading, surname),
    not source(Token, Reading, "supposed").
expected(Token) :- member(Last), next(Last, Token), titled(Last, address), capital(Token), not initial(Token).
% But Роман Пушкина may be a novel.
could_be(Token, surname_of_previous) :- kind(Token, Surname, surname), not source(Token, Surname, "supposed"),
    kind(Token - 1, Name, given_name), source(Token - 1, Name, "lexicon"),
    feat(Token, Surname, "Case", Case), feat(Token - 1, Name, "Case", Case),
    feat(Token, Surname, "Gender", Gender), feat(Token - 1, Name, "Gender", Gender).
author(Token) :- could_be(Token, owner), could_be(Token - 1, common_noun), not could_be(Token, surname_of_previous).
doubt(two_surnames, Token, 2) :- names(Last, Token), is(Last, surname), is(Token, surname).
doubt(broken_name, Token, 6) :- expected(Token), not names(_, Token).
doubt(no_surname, Token, 1) :- expected(Token), not expected(Token + 1), is(Token, given_name), supposed(Token).
% So is what stands before a given name with its patronymic, unless it is a title: Волк Анна Ивановна.
surname_first(Token) :- capital(Token), could_be(Token + 1, own_name), could_be(Token + 2, patronymic),
    not capital(Token + 3), not could_be(Token, own_name), not titled(Token, _), could(Token + 1, "Nom"),
    could(Token + 2, "Nom"), token(Token).
surname_first(Token) :- capital(Token), initial(Token + 1), not titled(Token, _), not initial(Token),
    not capital(Later) : token(Later), Later > Token, not initial(Later).
surname_first(Token) :- capital(Token), initial(Token - 2), word(Token - 1, "."), not initial(Token), head(Token).
doubt(broken_name, Token, 6) :- surname_first(Token), not is(Token, surname), head(Head), Token <= Head.
supported(Token) :- expected(Token), names(_, Token).
supported(Token) :- surname_first(Token), is(Token, surname).
supported(Token) :- names(Token, Token + 1), is(Token + 1, given_name), has(Token + 1, "source", "lexicon"),
    not could(Token + 1, "Gen"), not titled(Token, _), not could_be(Token, own_name), is(Token, surname).
supported(Token) :- names(Last, Token), not is(Last, name).
supported(Token) :- head(Token), asked("NameType", _).
doubt(broken_name, Token, 3) :- complement(Token), is(Token, title), is(Token - 1, title), member(Token - 1),
    is(Token - 1, name).

%% GN06 (ours): The name of a town, a village or a river inflects with the word for it, unless it is neuter or plural.
%% accepts: город Пушкин Case=Ins = городом Пушкином
%% misses: озеро Байкал Case=Loc = озере Байкал
place_word("город"; "деревня"; "поселок"; "река"; "село"; "станица"; "хутор").
toponym(Last, Token) :- beside(Last, Token), has(Last, "lemma", Lemma), place_word(Lemma), is(Token, name),
    not has(Token, "Animacy", "Anim").
apposed(Last, Token) :- toponym(Last, Token), not has(Token, "Gender", "Neut"), on("GN06").
applies("GN06") :- toponym(_, Token), not has(Token, "Gender", "Neut").
supported(Token) :- toponym(_, Token).
doubt(no_toponym, Token + 1, 2) :- member(Token), has(Token, "lemma", Lemma), place_word(Lemma), capital(Token + 1),
    not toponym(Token, Token + 1), not could_be(Token + 1, common_noun), not could_be(Token + 1, owner),
    not capital(Token + 2).
