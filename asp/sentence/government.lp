% What verbs, adjectives and nouns govern, by their syntactic formats in lexicon_csv/phrases/government.csv.
% GV01 to GV06 only name the frame that a complement fills. The rest reject, and are silent on a word with no format.

fills(Word, Noun, Case) :- object(Word, Noun), feat(Noun, "Case", Case), is(Word, takes(Case)).

%% GV01 (ours): A transitive verb takes an object in the accusative.
%% accepts: вижу [брата] = брат Case=Acc
%% misses: дом [брата]
applies("GV01", (Verb; Noun)) :- fills(Verb, Noun, "Acc").

%% GV02 (ours): Some verbs and adjectives, and a negated transitive verb, govern the genitive.
%% accepts: достиг [цели] = цель Case=Gen
%% misses: вижу [цели]
fills(Verb, Noun, "Gen") :- object(Verb, Noun), feat(Noun, "Case", "Gen"), is(Verb, takes_object), under_negation(Verb).
applies("GV02", (Word; Noun)) :- fills(Word, Noun, "Gen").

%% GV03 (ours): Some verbs and adjectives govern the dative.
%% accepts: помогли [матери] = мать Case=Dat iobj>помогли
%% misses: видели [матери]
applies("GV03", (Word; Noun)) :- fills(Word, Noun, "Dat").

%% GV04 (ours): Some verbs and adjectives, and all passives, govern the instrumental.
%% accepts: гордится [школой]
%% misses: спит под [школой]
applies("GV04", (Word; Noun)) :- fills(Word, Noun, "Ins").

%% GV05 (ours): Some verbs govern в or на with one of their two cases.
%% accepts: Он нуждается в [помощи]. = помощь Case=Loc
%% misses: говорит о [помощи]
group("в", "Acc", "2V"; "на", "Acc", "2NA"; "в", "Loc", "6V"; "на", "Loc", "6NA").
is(T, place_preposition("в")) :- unit(T, "в").
is(T, place_preposition("на")) :- unit(T, "на").
applies("GV05", Noun) :- link("obl", Verb, Noun), introduces(Preposition, Noun), is(Preposition, place_preposition(Unit)),
    feat(Noun, "Case", Case), group(Unit, Case, Group), atef(Verb, "PG", Group).

%% GV06 (ours): Some verbs and adjectives govern an infinitive.
%% accepts: начал [печь] = печь VerbForm=Inf xcomp>начал
%% misses: видел [печь]
applies("GV06", Infinitive) :- completes(Infinitive, Verb), atef(Verb, ("CP1"; "CP2"), "INF").

%% GV07 (ours): A verb or an adjective that lacks the complement of its format has none in another case.
%% accepts: он руководит [отделом]
%% accepts: он купил [маме] цветы
%% rejects: он руководит [отдел]
%% rejects: я помогаю [маму]
%% rejects: он доволен [работы]
%% rejects: сестра стала [учителю]
satisfied(Word) :- fills(Word, Noun, ("Acc"; "Gen")), not wanted_as_subject(Noun).
wanted_as_subject(Name) :- own_object(Verb, Name), orphan(Verb), not is(Verb, speech_act), is(Name, name), could(Name, "Nom").
satisfied(Word) :- fills(Word, _, _), not is(Word, takes_object).
satisfied(Word) :- link("xcomp", Word, Complement), is(Complement, (verb; short; predicative)).
satisfied(Word) :- link(("ccomp"; "csubj"), Word, _).
% выводил много расходов
satisfied(Word) :- link("advmod", Word, Amount), is(Amount, amount), own_object(Word, Noun), feat(Noun, "Case", "Gen").
satisfied(Word) :- link("xcomp", Word, Complement), is(Word, copula), not is(Complement, nominal), not feat(Complement, "Case", "Dat").
% A number or a title shows no case. An unknown name may be the complement, unless it is needed for the subject.
satisfied(Word) :- own_object(Word, Noun), not plain(Noun), not is(Noun, unsure).
satisfied(Word) :- own_object(Word, Noun), is(Noun, unsure), not wanted_as_subject(Noun), not own_subject(Word, Noun).
% нашёл и поднял рукой
satisfied(Word) :- link("conj", Verb, Word), fills(Verb, _, "Acc"), is(Word, takes_object), not is(Word, takes("Gen")).
% A first это may only point: это стучит сосед.
satisfied(Verb) :- own_object(Verb, 0), word(0, "это"), link("nsubj", Verb, Subject), Verb < Subject.
bare(Word, Noun) :- own_object(Word, Noun), plain(Noun), not is(Noun, measure).
bare(Word, Noun) :- link(("obl"; "xcomp"), Word, Noun), is(Word, verb), plain(Noun), not is(Noun, measure), not link("cop", Noun, _).
bare(Word, Noun) :- link(("obj"; "iobj"), Word, Noun), is(Noun, determiner), not is(Noun, floating), not marked(Noun).
bare(Word, Noun) :- link("nsubj", Word, Noun), is(Word, takes_object), plain(Noun), not is(Noun, direct), not negated(Word).
stray(Word, Object, Case) :- bare(Word, Object), feat(Object, "Case", Case), not satisfied(Word), not is(Word, takes(Case)),
    is(Word, framed), not feat(Word, "Voice", "Pass").
fault(Object, governs_other) :- stray(Word, Object, ("Acc"; "Nom")), is(Word, oblique_only), not is(Word, transitive),
    not is(Word, takes_attribute), not own_subject(_, Object), not may_be_subject(Word, Object).
fault(Object, governs_other) :- stray(Word, Object, ("Gen"; "Dat")), is(Word, oblique_only),
    not dative_subject(Word, Object), not in_the_genitive(Word, Object).
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, oblique_only), is(Word, takes("Gen")).
fault(Object, governs_other) :- stray(Word, Object, "Gen"), is(Word, short), upos(Word, "ADJ"), is(Word, takes("Ins")),
    Word < Object, not negated(Word).
% A person is no means: помогаю деньгами, but not мамой.
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, (oblique_only; takes_object)), is(Word, verb),
    is(Object, noun), feat(Object, "Animacy", "Anim"), not is(Word, takes_attribute).
is(T, oblique_only) :- is(T, takes("Gen"; "Dat"; "Ins")), not is(T, takes_object), not is(T, short), not is(T, impersonal),
    not atef(T, "CP1", "VID"), not lemma(T, "явиться").
is(T, oblique_only) :- is(T, takes("Ins")), is(T, impersonal), is(T, personal), is(T, verb), not is(T, takes_object).
% What one becomes is no dative: стал врачом, though мне стало легче.
fault(Object, needs_attribute) :- link(("xcomp"; "obj"; "iobj"), Word, Object), is(Word, of_becoming), is(Word, personal),
    feat(Object, "Case", "Dat"), not marked(Object), not has_attribute(Word).
fault(Object, needs_attribute) :- link("xcomp", Word, Object), is(Word, of_becoming), link("nsubj", Word, _), upos(Object, "NOUN"),
    feat(Object, "Case", "Nom"), feat(Object, "Animacy", "Anim"), plain(Object), not is(Object, title), not has_attribute(Word).
is(T, of_becoming) :- lemma(T, ("стать"; "становиться")).
has_attribute(Word) :- link(("xcomp"; "advmod"; "obl"; "obj"; "iobj"), Word, Other),
    is(Word, of_becoming), is(Other, attributive), not marked(Other).
is(T, attributive) :- is(T, (short; comparative; infinitive)).
is(T, attributive) :- feat(T, "Case", "Ins"), not is(T, time).
% мне не сдать экзамена
dative_subject(Verb, Noun) :- own_object(Verb, Noun), is(Verb, infinitive), feat(Noun, "Case", "Dat"), Noun < Verb.

%% GV08 (ours): The object of a transitive verb is accusative, or genitive under negation and for a part of something.
%% accepts: она не читала этой [книги]
%% accepts: выпей [воды]
%% accepts: он пишет [карандашом]
%% rejects: учитель поблагодарил [ученику]
%% rejects: водитель нарушил [правилами]
is(T, takes_part) :- lemma(T, ("выпить"; "попить"; "поесть"; "съесть"; "налить"; "купить"; "принести"; "дать"; "взять";
    "добавить"; "насыпать"; "набрать"; "нарвать"; "наделать"; "наговорить"; "прибавить"; "отведать"; "глотнуть";
    "хлебнуть"; "привезти"; "достать"; "занять"; "одолжить"; "подлить"; "придать"; "подкинуть"; "накупить";
    "задать"; "нагнать"; "напустить"; "натаскать"; "наварить"; "нарезать"; "заварить"; "прислать"; "поддать")).
% A verb that may leave its object out (VID) may name a means instead: пишет карандашом. A negated one hardly does.
is(T, needs_object) :- is(T, takes_object), atef(T, "CP1", ("ACC"; "GEN")), not atef(T, "CP1", "VID").
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, needs_object), not is(Object, limb), not is(Object, manner).
is(T, manner) :- lemma(T, ("тон"; "голос"; "шепот"; "бас"; "скороговорка"; "рывок"; "удар"; "жест"; "взгляд"; "кивок")).
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, takes_object), negated(Word).
fault(Object, governs_other) :- stray(Word, Object, "Dat"), is(Word, takes_object), not dative_subject(Word, Object),
    not owner(Word, Object).
% смотрит мне в глаза
owner(Verb, Noun) :- own_object(Verb, Noun), feat(Noun, "Case", "Dat"), link("obl", Verb, Part), marked(Part), Noun < Part,
    is(Part, (limb; face)).
is(T, face) :- lemma(T, ("лицо"; "спина"; "грудь"; "рот"; "шея"; "колено"; "душа"; "сердце"; "затылок")).
fault(Object, governs_other) :- stray(Word, Object, "Gen"), is(Word, takes_object), not is(Word, takes_part),
    not atef(Object, "U2", "4"), not is(Object, of_no_case), not is(Object, title).
is(T, of_no_case) :- lemma(T, ("что"; "ничто"; "что-то"; "что-нибудь"; "все"; "весь")).
is(T, of_no_case) :- word(T, "это").

%% GV12 (ours): A thing in the dative or the instrumental does not stand for the object that a verb needs.
%% accepts: конь тряхнул [головой]
%% accepts: он дал [делу] ход
%% rejects: он построил [стене]
is(T, limb) :- lemma(T, ("рука"; "голова"; "нога"; "плечо"; "палец"; "хвост"; "крыло"; "глаз"; "бровь"; "кулак"; "ладонь";
    "губа"; "зуб"; "нос"; "язык"; "ухо"; "локоть"; "лапа"; "каблук"; "подбородок")).
fault(Object, limb) :- bare(Word, Object), is(Object, limb), feat(Object, "Case", "Dat"), is(Word, moves), not fills(Word, _, "Acc"),
    not fills(Word, _, "Ins").
is(T, moves) :- is(T, verb), is(T, takes("Ins")).
is(T, moves) :- is(T, verb), not is(T, takes("Dat")), not is(T, copula), not is(T, impersonal).
fault(Object, thing_for_object) :- bare(Word, Object), is(Word, needs_object), feat(Object, "Case", "Dat"), atef(Word, "CP1", "DAT"),
    not atef(Word, "CP2", "DAT"), not satisfied(Word), not is(Object, limb), not dative_subject(Word, Object), not is(Word, copula).
fault(Object, thing_for_object) :- bare(Word, Object), is(Word, takes_object), is(Word, takes("Dat")), is(Object, dative_thing),
    feat(Object, "Case", "Dat"), not satisfied(Word), not is(Object, limb), not is(Word, dative_alone),
    not is(Object, of_people).
% These can be told or given something: сообщили редакции.
is(T, of_people) :- lemma(T, ("агентство"; "газета"; "журнал"; "издание"; "редакция"; "телеканал"; "радио"; "пресса"; "команда";
    "сборная"; "клуб"; "публика"; "народ"; "толпа"; "семья"; "класс"; "суд"; "полиция"; "следствие"; "власть"; "правительство";
    "руководство"; "начальство"; "комиссия"; "компания"; "банк"; "общество"; "страна"; "мир")).
% The dative of these is also their first complement: отвечать стандартам.
is(T, dative_alone) :- atef(T, "CP1", "DAT"), atef(T, "CP2", "DAT").
fault(Object, thing_for_object) :- link("obj", Word, Object), bare(Word, Object), is(Word, takes_object), is(Word, takes("Ins")),
    feat(Object, "Case", "Ins"), not satisfied(Word), not is(Word, copula), not is(Object, limb).
fault(Object, thing_for_object) :- bare(Word, Object), is(Word, takes_object), is(Word, takes_attribute), negated(Word),
    feat(Object, "Case", "Ins"), not satisfied(Word), not is(Word, copula).

%% GV09 (ours): A noun's complement with no preposition is genitive, unless the noun governs another case.
%% accepts: строительство [моста]
%% accepts: владение [языком]
%% rejects: Началось строительство [мост].
% These name what follows them: слово дом, марка стали.
is(T, names) :- lemma(T, ("слово"; "термин"; "понятие"; "название"; "имя"; "род"; "вид"; "сорт"; "марка"; "класс"; "тип";
    "буква"; "глагол"; "статус"; "формат"; "стиль"; "жанр"; "цвет"; "модель"; "рыба"; "плюс"; "минус"; "номер"; "цена")).
is(T, dative_thing) :- upos(T, "NOUN"), feat(T, "Case", "Dat"), feat(T, "Animacy", "Inan"), not is(T, title), not is(T, measure), not atef(T, "IN", "1").
complement(Noun, Complement) :- link("nmod", Noun, Complement), is(Noun, noun), Noun < Complement,
    not is(Noun, name), not is(Noun, unsure), not is(Complement, title), not is(Complement, lasting), plain(Complement),
    not is(Complement, relative), not is(Noun + 1, punctuation), not named(Noun, Complement).
is(T, lasting) :- is(T, time), could(T, "Acc").
named(Noun, Noun + 1) :- is(Noun, names).
named(Noun, Noun + 2) :- is(Noun, names), is(Noun + 1, modifier).
complement(Noun, Noun + 1) :- head(Noun, Noun + 1), is(Noun, noun), feat(Noun, "Animacy", "Inan"),
    is(Noun + 1, noun), not is(Noun + 1, title), plain(Noun + 1), not is(Noun, name), not is(Noun, names),
    not is(Noun + 1, time), not is(Noun, unsure), not is(Noun, measure).
fault(Complement, noun_complement) :- complement(Noun, Complement), is(Complement, direct), not stands_there(Noun, Complement),
    not word(Complement, "номер").
% A sentence with no other subject may say where a thing is: у подъезда скамейка.
stands_there(Noun, Complement) :- complement(Noun, Complement), marked(Noun), not is(Noun, of_action), could(Complement, "Nom"),
    not has_subject(_).
fault(Complement, noun_complement) :- complement(Noun, Complement), feat(Complement, "Case", "Dat"), is(Complement, dative_thing),
    not is(Noun, takes("Dat")), not given_to(Noun).
% The dative may be the verb's: продал долю фонду.
given_to(Noun) :- link("obj", Verb, Noun), atef(Verb, "CP2", "DAT"), not link("iobj", Verb, _).

%% GV13 (ours): Only a noun of action has a complement in the instrumental.
%% strength: weak
%% accepts: управление [страной] = nmod>управление
%% rejects: дом [страной] = nmod>дом
is(T, of_action) :- is(T, noun), feat(T, "Gender", "Neut").
is(T, of_action) :- is(T, noun), is(T, takes("Ins")).
:- link("nmod", Noun, Complement), feat(Complement, "Case", "Ins"), plain(Complement), is(Noun, nominal),
    not is(Noun, of_action), not is(Complement, measure), not attribute(_, Complement), not link("nmod", Complement, _).

%% GV10 (ours): нет takes the genitive.
%% accepts: у меня нет [машины]
%% rejects: у меня нет [машина]
%% rejects: У него нет ни [братья], ни сёстры.
fills(Word, Noun, "Gen") :- word(Word, ("нет"; "нету")), head(Word, Noun), feat(Noun, "Case", "Gen"), not marked(Noun).
fault(Noun, governs_genitive) :- word(Word, ("нет"; "нету")), head(Word, Noun), plain(Noun), not fills(Word, _, "Gen"),
    not feat(Noun, "Case", "Gen"),
    not is(Word + 1, punctuation), not lasts(Noun), not parted_by_a_mark(Noun).
% его нет неделю
lasts(Noun) :- is(Noun, measure), word(Word, ("нет"; "нету")), head(Word, Noun), not link("nsubj", Word, Noun).

%% GV11 (ours): A verb of place takes в and на with the locative, and a verb of arriving with the accusative.
%% accepts: я живу в [Москве]
%% accepts: он жил в те [годы]
%% rejects: я живу в [Москву]
%% rejects: он поехал в [Москве]
%% rejects: книга лежит на [стол]
is(T, of_place) :- lemma(T, ("жить"; "находиться"; "проживать"; "родиться"; "лежать"; "сидеть"; "стоять"; "висеть";
    "работать"; "учиться"; "побывать"; "оказаться"; "остаться"; "отдыхать"; "гулять"; "располагаться"; "обитать")).
is(T, of_arriving) :- lemma(T, ("пойти"; "поехать"; "приехать"; "прийти"; "войти"; "уехать"; "переехать"; "прибыть";
    "отправиться"; "вернуться"; "полететь"; "прилететь"; "улететь"; "зайти"; "сходить"; "съездить"; "приезжать";
    "уезжать"; "идти"; "ходить"; "ездить")).
is(T, place) :- feat(T, "NameType", "Geo").
is(T, place) :- lemma(T, ("школа"; "город"; "деревня"; "магазин"; "комната"; "университет"; "театр"; "библиотека";
    "больница"; "дом"; "квартира"; "страна"; "офис"; "кухня"; "музей"; "институт"; "столица"; "гостиница"; "вокзал")).
somewhere(Verb, Noun, Case) :- link("obl", Verb, Noun), is(Noun, place), introduces(Preposition, Noun),
    is(Preposition, preposition_kind(place)), feat(Noun, "Case", Case).
has_goal(Verb) :- link("obl", Verb, Noun), marked(Noun), not feat(Noun, "Case", "Loc").
has_goal(Verb) :- link(("advmod"; "xcomp"), Verb, _).
fault(Noun, place_for_goal) :- somewhere(Verb, Noun, "Acc"), is(Verb, of_place), word(Preposition, "в"),
    introduces(Preposition, Noun).
% What holds a thing is a place after a verb of posture: лежит на столе.
is(T, of_posture) :- lemma(T, ("лежать"; "сидеть"; "стоять"; "висеть"; "находиться"; "храниться"; "валяться"; "спать")).
is(T, holder) :- lemma(T, ("стол"; "стул"; "диван"; "кровать"; "кресло"; "полка"; "шкаф"; "ящик"; "коробка"; "сумка"; "карман";
    "рюкзак"; "чемодан"; "холодильник"; "тарелка"; "подоконник"; "стена"; "пол"; "ковер"; "скамейка"; "парта"; "крыша";
    "балкон"; "машина"; "автобус"; "гараж"; "трава"; "земля"; "дерево"; "ветка")).
fault(Noun, place_for_goal) :- link("obl", Verb, Noun), is(Verb, of_posture), is(Noun, holder), feat(Noun, "Case", "Acc"),
    introduces(Preposition, Noun), is(Preposition, preposition_kind(place)), Verb + 1 = Preposition.
fault(Noun, goal_for_place) :- somewhere(Verb, Noun, "Loc"), is(Verb, of_arriving), Verb < Noun, not has_goal(Verb).

%% GV14 (ours): A verb of speech or thought takes о with the locative.
%% accepts: он думает о [родителях]
%% accepts: он ударился о [стену]
%% rejects: он думает о [родителей]
is(T, of_thought) :- lemma(T, ("думать"; "подумать"; "говорить"; "поговорить"; "сказать"; "рассказать"; "рассказывать";
    "забыть"; "забывать"; "помнить"; "вспомнить"; "вспоминать"; "мечтать"; "заботиться"; "знать"; "узнать"; "слышать";
    "писать"; "написать"; "читать"; "спросить"; "спрашивать"; "просить"; "сообщить"; "сообщать"; "беспокоиться"; "жалеть";
    "спорить"; "заявить"; "договориться")).
fault(Noun, topic) :- link("obl", Verb, Noun), is(Verb, of_thought), introduces(Preposition, Noun), word(Preposition, ("о"; "об")),
    feat(Noun, "Case", "Acc"), not is(Noun, measure), not is(Noun, unsure), not quoted(Noun), not quantified(Noun),
    not could(Noun, "Loc").
