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
satisfied(Word) :- fills(Word, _, ("Acc"; "Gen")).
satisfied(Word) :- fills(Word, _, _), not is(Word, takes_object).
satisfied(Word) :- link(("ccomp"; "xcomp"), Word, Complement), not is(Complement, nominal).
% A number or a title shows no case. An unknown name may be the complement, unless it is needed for the subject.
satisfied(Word) :- own_object(Word, Noun), not plain(Noun), not is(Noun, unsure).
satisfied(Word) :- own_object(Word, Noun), is(Noun, unsure), not orphan(Word).
satisfied(Word) :- own_object(Word, Noun), is(Noun, unsure), not is(Noun, could_be_nominative).
% нашёл и поднял рукой
satisfied(Word) :- link("conj", Verb, Word), fills(Verb, _, "Acc").
bare(Word, Noun) :- own_object(Word, Noun), plain(Noun), not is(Noun, measure).
bare(Word, Noun) :- link(("obl"; "xcomp"), Word, Noun), is(Word, verb), plain(Noun), not is(Noun, measure).
stray(Word, Object, Case) :- bare(Word, Object), feat(Object, "Case", Case), not satisfied(Word), not is(Word, takes(Case)),
    is(Word, framed), not feat(Word, "Voice", "Pass").
fault(Object, governs_other) :- stray(Word, Object, ("Acc"; "Nom")), is(Word, oblique_only), not is(Word, transitive),
    not is(Word, takes_attribute), not own_subject(Word, Object).
fault(Object, governs_other) :- stray(Word, Object, ("Gen"; "Dat")), is(Word, oblique_only),
    not dative_subject(Word, Object), not in_the_genitive(Word, Object).
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, oblique_only), is(Word, takes("Gen")).
% A person is no means: помогаю деньгами, but not мамой.
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, (oblique_only; takes_object)), is(Word, verb),
    is(Object, noun), feat(Object, "Animacy", "Anim"), not is(Word, takes_attribute).
is(T, oblique_only) :- is(T, takes("Gen"; "Dat"; "Ins")), not is(T, takes_object), not is(T, short), not is(T, impersonal),
    not atef(T, "CP1", "VID"), not lemma(T, "явиться").
is(T, oblique_only) :- is(T, takes("Ins")), is(T, impersonal), is(T, personal), is(T, verb), not is(T, takes_object).
% мне не сдать экзамена
dative_subject(Verb, Noun) :- own_object(Verb, Noun), is(Verb, infinitive), feat(Noun, "Case", "Dat"), Noun < Verb.

%% GV08 (ours): The object of a transitive verb is accusative, or genitive under negation and for a part of something.
%% accepts: она не читала этой [книги]
%% accepts: выпей [воды]
%% accepts: он пишет [карандашом]
%% rejects: учитель поблагодарил [ученику]
is(T, takes_part) :- lemma(T, ("выпить"; "попить"; "поесть"; "съесть"; "налить"; "купить"; "принести"; "дать"; "взять";
    "добавить"; "насыпать"; "набрать"; "нарвать"; "наделать"; "наговорить"; "прибавить"; "отведать"; "глотнуть";
    "хлебнуть"; "привезти"; "достать"; "занять"; "одолжить"; "подлить"; "придать"; "подкинуть"; "накупить";
    "задать"; "нагнать"; "напустить"; "натаскать"; "наварить"; "нарезать"; "заварить"; "прислать"; "поддать")).
% Most verbs may name a means and leave their object out: пишет карандашом. These hardly do, nor does a negated one.
is(T, takes_no_means) :- lemma(T, ("иметь"; "видеть"; "увидеть"; "знать"; "узнать"; "понять"; "понимать"; "получить";
    "получать"; "найти"; "находить"; "дать"; "давать"; "принять"; "принимать"; "слышать"; "услышать"; "составлять";
    "составить"; "оказать"; "оказывать"; "вызвать"; "вызывать"; "содержать"; "любить"; "помнить"; "забыть"; "потерять";
    "терять"; "использовать"; "создать"; "создавать"; "провести"; "проводить"; "совершить"; "покинуть"; "посетить";
    "выиграть"; "проиграть"; "испытывать"; "испытать"; "приобрести"; "обнаружить"; "объявить"; "заметить")).
is(T, takes_no_means) :- is(T, takes_object), is(T, takes("Gen")).
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, takes_no_means), not is(Object, limb).
fault(Object, governs_other) :- stray(Word, Object, "Ins"), is(Word, takes_object), negated(Word), not is(Object, limb),
    not is(Word, takes_no_means).
fault(Object, governs_other) :- stray(Word, Object, "Dat"), is(Word, takes_object), not dative_subject(Word, Object).
fault(Object, governs_other) :- stray(Word, Object, "Gen"), is(Word, takes_object), not is(Word, takes_part),
    not atef(Object, "U2", "4"), not is(Object, pronoun), not is(Object, title).

%% GV12 (ours): A thing in the dative or the instrumental does not stand for the object that a verb needs.
%% accepts: конь тряхнул [головой]
%% accepts: он дал [делу] ход
%% rejects: он построил [стене]
is(T, limb) :- lemma(T, ("рука"; "голова"; "нога"; "плечо"; "палец"; "хвост"; "крыло"; "глаз"; "бровь"; "кулак"; "ладонь";
    "губа"; "зуб"; "нос"; "язык"; "ухо"; "локоть"; "лапа"; "каблук"; "подбородок")).
fault(Object, limb) :- bare(Word, Object), is(Object, limb), feat(Object, "Case", "Dat"), is(Word, takes("Ins")), not fills(Word, _, "Acc"),
    not fills(Word, _, "Ins").
fault(Object, thing_for_object) :- bare(Word, Object), is(Word, takes_object), is(Word, takes("Dat")), is(Object, dative_thing),
    feat(Object, "Case", "Dat"), not satisfied(Word), not is(Object, limb).
fault(Object, thing_for_object) :- link("obj", Word, Object), is(Word, takes_object), is(Word, takes("Ins")), plain(Object),
    feat(Object, "Case", "Ins"), not satisfied(Word), not is(Word, takes_attribute),
    not is(Object, limb).

%% GV09 (ours): A noun's complement with no preposition is genitive, unless the noun governs another case.
%% accepts: строительство [моста]
%% accepts: владение [языком]
%% rejects: Началось строительство [мост].
% These name what follows them: слово дом, марка стали.
is(T, names) :- lemma(T, ("слово"; "термин"; "понятие"; "название"; "имя"; "род"; "вид"; "сорт"; "марка"; "класс"; "тип";
    "буква"; "глагол"; "статус"; "формат"; "стиль"; "жанр"; "цвет"; "модель"; "рыба"; "плюс"; "минус"; "номер"; "цена")).
is(T, dative_thing) :- upos(T, "NOUN"), feat(T, "Case", "Dat"), feat(T, "Animacy", "Inan"), not is(T, title), not is(T, measure), not atef(T, "IN", "1").
complement(Noun, Complement) :- link("nmod", Noun, Complement), is(Noun, noun), is(Complement, noun), Noun < Complement,
    not is(Noun, name), not is(Noun, unsure), not is(Complement, title), not is(Complement, time), plain(Complement),
    not is(Noun + 1, punctuation), not is(Noun, names).
complement(Noun, Noun + 1) :- head(Noun, Noun + 1), is(Noun, noun), feat(Noun, "Animacy", "Inan"),
    is(Noun + 1, noun), not is(Noun + 1, title), plain(Noun + 1), not is(Noun, name), not is(Noun, names),
    not is(Noun + 1, time), not is(Noun, unsure), not is(Noun, measure).
fault(Complement, noun_complement) :- complement(Noun, Complement), is(Complement, direct).
fault(Complement, noun_complement) :- complement(Noun, Complement), feat(Complement, "Case", "Dat"), is(Complement, dative_thing),
    not is(Noun, takes("Dat")).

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
fills(Word, Noun, "Gen") :- word(Word, ("нет"; "нету")), head(Word, Noun), feat(Noun, "Case", "Gen"), not marked(Noun).
fault(Noun, governs_genitive) :- word(Word, ("нет"; "нету")), head(Word, Noun), plain(Noun), not fills(Word, _, "Gen"),
    not feat(Noun, "Case", "Gen"),
    not is(Word + 1, punctuation), not lasts(Noun), not parted(Noun).
% его нет неделю
lasts(Noun) :- is(Noun, measure), word(Word, ("нет"; "нету")), head(Word, Noun), not link("nsubj", Word, Noun).

%% GV11 (ours): A verb of place takes в and на with the locative, and a verb of arriving with the accusative.
%% accepts: я живу в [Москве]
%% accepts: он жил в те [годы]
%% rejects: я живу в [Москву]
%% rejects: он поехал в [Москве]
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
fault(Noun, goal_for_place) :- somewhere(Verb, Noun, "Loc"), is(Verb, of_arriving), Verb < Noun, not has_goal(Verb).
