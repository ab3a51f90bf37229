% Kinds of names, nouns and modifiers that agreement treats apart. The lists of words are model-labelled.

passes(name) :- upos("PROPN").
passes(given_name) :- feat("NameType", "Giv").
passes(patronymic) :- feat("NameType", "Pat").
passes(surname) :- feat("NameType", "Sur").
passes(person) :- feat("NameType", ("Giv"; "Sur"; "Pat")), not atef("IN", "1").
passes(title) :- passes(noun), written("capital"; "upper").
passes(initials) :- feat("Abbr", "Yes"), not written("capital").
passes(declines_as_adjective) :- atef("SA", "1").

% Whether a masculine or feminine form tells the sex of the person.
passes(uncertain_sex) :- upos("PROPN"), not source("lexicon").
passes(uncertain_sex) :- upos("NOUN"), source("guess").
passes(uncertain_sex) :- feat("NameType", "Sur"), not atef("SA", "1").
passes(male) :- lemma("принц"; "князь"; "король"; "царь"; "граф"; "барон"; "герцог"; "господин"; "мистер"; "сэр").
passes(male) :- lemma("отец"; "сын"; "брат"; "дед"; "дядя"; "муж"; "мальчик"; "юноша"; "старик"; "мужчина").
passes(male) :- lemma("епископ"; "архиепископ"; "митрополит"; "патриарх"; "священник"; "монах"; "император").
passes(male) :- lemma("француз"; "немец"; "норвежец"; "итальянец"; "испанец"; "американец"; "англичанин"; "россиянин").
passes(male) :- passes(given_name), source("lexicon"), feat("Gender", "Masc"), not atef("IN", "1").
passes(either_sex) :- lemma("саня"; "саша"; "женя"; "валя"; "шура"; "слава"), upos("PROPN").
passes(either_sex) :- lemma("врач"; "доктор"; "директор"; "бухгалтер"; "педагог"; "автор"; "секретарь"; "адвокат").
passes(either_sex) :- lemma("администратор"; "менеджер"; "редактор"; "психолог"; "экскурсовод"; "фотограф"; "инженер").

% An accusative of this kind needs no verb to govern it.
passes(measure) :- passes(noun), atef("NAT", ("TMP"; "UNT"; "NMB")).
passes(measure) :- lemma("раз"; "половина"; "пара"; "шаг"; "ничто"; "капля").
passes(measure) :- word("дорогу"; "жизнь"; "часть").
passes(measure_of_day) :- lemma("утро"; "вечер"; "ночь"; "день").

% These often stand without a noun, so the noun after them may be none of theirs.
passes(standalone) :- lemma("сам"; "один"; "каждый"; "многий"; "многие"; "другой"; "некоторый"; "остальной"; "любой").
passes(standalone) :- lemma("кой"; "такой"; "какой"; "всякий"; "иной"; "прочий"; "немногий").
passes(stands_for_a_noun) :- passes(modifier),
    lemma("тот"; "этот"; "каждый"; "другой"; "многий"; "многие"; "некоторый"; "иной").
% One of a set, which need not have the gender of what it is said to be.
passes(selects) :- passes(standalone), not lemma("какой"), not lemma("такой").
% With no noun, these are said of neither speaker nor hearer.
passes(third_person) :- passes(determiner), not lemma("сам"), not lemma("один"), not lemma("весь").
passes(third_person) :- passes(modifier), feat("Gender", "Neut").
passes(third_person) :- passes(modifier), feat("NumType", "Ord"), not lemma("первый").

% A subject of this kind may have a plural predicate, or one that agrees with something else.
passes(collective) :- lemma("большинство"; "меньшинство"; "ряд"; "часть"; "множество"; "половина"; "пара"; "треть").
passes(collective) :- lemma("тысяча"; "миллион"; "миллиард"; "сотня"; "десяток"; "дюжина"; "четверть").
passes(collective) :- passes(half).
passes(half) :- lemma("полгода"; "полчаса"; "полдня"; "полвека"; "полминуты"; "полметра"; "полжизни").
passes(who) :- lemma("кто").
passes(pointer) :- lemma("это"; "то"; "все"; "что"; "кто"; "главное"), passes(pronoun).
