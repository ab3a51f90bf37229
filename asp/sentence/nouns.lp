% Kinds of names, nouns and modifiers that agreement treats apart. The lists of words are model-labelled.

is(T, name) :- upos(T, "PROPN").
is(T, given_name) :- feat(T, "NameType", "Giv").
is(T, patronymic) :- feat(T, "NameType", "Pat").
is(T, surname) :- feat(T, "NameType", "Sur").
is(T, person) :- feat(T, "NameType", ("Giv"; "Sur"; "Pat")), not atef(T, "IN", "1").
is(T, title) :- is(T, noun), written(T, ("capital"; "upper")).
is(T, declines_as_adjective) :- atef(T, "SA", "1").

% Whether a masculine or feminine form tells the sex of the person.
is(T, uncertain_sex) :- is(T, title), source(T, "guess").
is(T, uncertain_sex) :- is(T, noun), source(T, "guess"), not feat(T, "Gender", "Masc").
is(T, uncertain_sex) :- is(T, given_name), atef(T, "IN", "1").
is(T, uncertain_sex) :- feat(T, "NameType", "Sur"), not atef(T, "SA", "1").
is(T, male) :- lemma(T, ("принц"; "князь"; "король"; "царь"; "граф"; "барон"; "герцог"; "господин"; "мистер"; "сэр";
    "отец"; "сын"; "брат"; "дед"; "дядя"; "муж"; "мальчик"; "юноша"; "старик"; "мужчина"; "епископ"; "архиепископ";
    "митрополит"; "патриарх"; "священник"; "монах"; "император"; "француз"; "немец"; "норвежец"; "итальянец";
    "испанец"; "американец"; "англичанин"; "россиянин")).
is(T, male) :- is(T, (given_name; patronymic)), source(T, "lexicon"), feat(T, "Gender", "Masc"), not atef(T, "IN", "1").
is(T, either_sex) :- lemma(T, ("саня"; "саша"; "женя"; "валя"; "шура"; "слава"; "славка"; "сашка"; "женька"; "алекс")), upos(T, "PROPN").
is(T, either_sex) :- lemma(T, ("врач"; "доктор"; "директор"; "бухгалтер"; "педагог"; "автор"; "секретарь"; "адвокат";
    "администратор"; "менеджер"; "редактор"; "психолог"; "экскурсовод"; "фотограф"; "инженер"; "молодец"; "министр";
    "профессор"; "президент"; "канцлер"; "депутат"; "мэр"; "губернатор"; "председатель"; "руководитель"; "режиссер";
    "тренер"; "юрист"; "прокурор"; "следователь"; "корреспондент"; "представитель"; "специалист"; "эксперт"; "глава";
    "судья"; "коллега"; "дизайнер"; "консультант"; "стоматолог"; "парикмахер"; "премьер-министр"; "пресс-секретарь")).

% An accusative of this kind needs no verb to govern it.
is(T, time) :- is(T, noun), atef(T, "NAT", "TMP").
is(T, measure) :- is(T, noun), atef(T, "NAT", ("TMP"; "UNT"; "NMB")).
is(T, measure) :- lemma(T, ("раз"; "половина"; "пара"; "шаг"; "ничто"; "капля")).
is(T, measure) :- word(T, ("дорогу"; "жизнь"; "часть"; "образом"; "путем"; "способом"; "силой")).

% These often stand without a noun, so the noun beside them may be none of theirs.
is(T, standalone) :- lemma(T, ("сам"; "один"; "каждый"; "многий"; "многие"; "другой"; "некоторый"; "остальной";
    "любой"; "кой"; "такой"; "какой"; "всякий"; "иной"; "прочий"; "немногий")).

% A subject of this kind may have a plural or a neuter predicate.
is(T, collective) :- lemma(T, ("большинство"; "меньшинство"; "ряд"; "часть"; "множество"; "половина"; "пара"; "треть";
    "тысяча"; "миллион"; "миллиард"; "сотня"; "десяток"; "дюжина"; "четверть")).
is(T, collective) :- is(T, half).
is(T, half) :- lemma(T, ("полгода"; "полчаса"; "полдня"; "полвека"; "полминуты"; "полметра"; "полжизни")).
is(T, who) :- lemma(T, "кто").
is(T, pointer) :- lemma(T, ("это"; "то"; "все"; "что"; "кто"; "главное")), is(T, pronoun).
% These count a mass as well: много воды.
is(T, amount) :- lemma(T, ("много"; "мало"; "немного"; "немало"; "сколько"; "столько"; "несколько"; "пол")).
