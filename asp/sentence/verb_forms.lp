% Negation, aspect, tense, and the form that one word demands of another. The lists of words are model-labelled.

% Negation reaches down to infinitives: не хочет никого видеть.
under_negation(Word) :- negated(Word), not is(Word, noun).
under_negation(Word) :- word(Word, ("нет"; "нету"; "нельзя"; "невозможно"; "некому"; "нечего"; "незачем"; "негде")).
under_negation(Word) :- under_negation(Head), link(("xcomp"; "csubj"), Head, Word).
under_negation(Word) :- under_negation(Head), link(("nmod"; "acl"; "obj"), Head, Word), not is(Word, finite).

%% NG01 (ours): A negative pronoun or adverb needs не before its verb.
%% repair: none
%% accepts: [никто] не пришёл
%% accepts: он остался без [никаких] вещей
%% rejects: [никто] пришёл
is(T, negative) :- lemma(T, ("никто"; "ничто"; "ничего"; "никакой"; "ничей"; "никогда"; "нигде"; "никуда"; "ниоткуда";
    "никак"; "нисколько"; "ничуть")).
% It climbs through its noun and through infinitives, to the first word that could be negated.
climbs(Word, Word) :- is(Word, negative).
climbs(Word, Head) :- climbs(Word, Lower), head(Head, Lower), not is(Lower, finite), not is(Lower, gerund),
    not is(Lower, participle), not link("parataxis", _, Lower), not link("conj", _, Lower),
    not link("discourse", _, Lower), not link("advcl", _, Lower).
denied(Word) :- climbs(Word, Head), under_negation(Head).
denied(Word) :- climbs(Word, Head), link("case", Head, Preposition), word(Preposition, ("без"; "безо")).
% A few phrases make a noun of it: стал никем, из ничего, ничего себе.
denied(Word) :- is(Word, negative), link("xcomp", _, Word).
denied(Word) :- lemma(Word, ("ничто"; "ничего"; "ниоткуда"; "никуда")), is(Word - 1, preposition).
denied(Word) :- lemma(Word, ("ничто"; "ничего")), marked(Word).
denied(Word) :- is(Word, negative), word(Word + 1, "себе").
% никому не известный
denied(Word) :- is(Word, negative), word(Word + 1, "не"), is(Word + 2, modifier).
fault(Word, negative_concord) :- climbs(Word, Verb), is(Verb, (finite; imperative; gerund; participle)), not denied(Word).

%% NG02 (ours): In a statement, a negated verb takes a negative pronoun, not one in -нибудь.
%% repair: none
%% accepts: если [кто-нибудь] не придёт, скажи
%% rejects: Письма [кто-нибудь] не получил.
is(T, any_one) :- lemma(T, ("кто-нибудь"; "что-нибудь"; "какой-нибудь"; "когда-нибудь"; "где-нибудь"; "куда-нибудь";
    "как-нибудь"; "чей-нибудь")).
near(Verb, Word) :- is(Word, any_one), head(Verb, Word).
near(Verb, Word) :- near(Lower, Word), link(("nsubj"; "obj"; "xcomp"; "csubj"), Verb, Lower).
fault(Word, indefinite_under_negation) :- near(Verb, Word), negated(Verb), link("root", _, Verb), is(Verb, finite),
    not link("mark", Verb, _), not word(_, "?"), not word(_, "ли"), not word(_, "бы").

%% AS01 (ours): The future with буду takes an imperfective infinitive.
%% repair: Aspect
%% accepts: я буду [читать] книгу
%% accepts: можно будет [прочитать] книгу
%% rejects: я буду [прочитать] книгу
is(T, perfective) :- feat(T, "Aspect", "Perf"), not atef(T, "A", "PIP"), source(T, "lexicon").
fault(Infinitive, needs_imperfective) :- completes(Infinitive, Verb), lemma(Verb, "быть"), feat(Verb, "Tense", "Fut"),
    is(Infinitive, perfective), not link("xcomp", _, Infinitive), not link("csubj", _, Infinitive).

%% AS02 (ours): A verb of beginning, going on or ending takes an imperfective infinitive.
%% repair: Aspect
%% accepts: он начал [писать] письмо
%% rejects: он начал [написать] письмо
is(T, of_phase) :- lemma(T, ("начать"; "начинать"; "стать"; "приняться"; "приниматься"; "продолжать"; "продолжить";
    "кончить"; "кончать"; "закончить"; "заканчивать"; "перестать"; "переставать"; "прекратить"; "прекращать";
    "привыкнуть"; "отвыкнуть"; "научиться"; "разучиться"; "устать"; "надоесть")).
fault(Infinitive, needs_imperfective) :- link("xcomp", Verb, Infinitive), is(Verb, of_phase), is(Infinitive, infinitive),
    is(Infinitive, perfective), not link("xcomp", Verb, Infinitive - 1), not feat(Verb, "Gender", "Neut").

%% AS03 (ours): не стоит, не надо and their like take an imperfective infinitive.
%% repair: Aspect
%% accepts: не стоит [покупать] билеты
%% rejects: не стоит [купить] билеты
is(T, of_need) :- lemma(T, ("стоить"; "стоять"; "следовать")), not is(T, personal).
is(T, of_need) :- word(T, ("надо"; "нужно")).
fault(Infinitive, needless_perfective) :- completes(Infinitive, Verb), is(Verb, of_need), word(Verb - 1, "не"),
    is(Infinitive, perfective), not word(Verb + 1, "ли"), not word(Verb - 2, "ничего"), not lemma(Verb - 2, "труд").

%% AS04 (ours): A word of duration takes an imperfective verb, or one that means to spend some time.
%% repair: Aspect
%% accepts: он долго [читал] письмо
%% accepts: он долго [просидел] дома
%% rejects: он долго [прочитал] письмо
is(T, of_duration) :- word(T, ("долго"; "подолгу"; "часами"; "неделями"; "месяцами"; "сутками"; "непрерывно";
    "беспрерывно"; "непрестанно"; "беспрестанно"; "продолжительно"; "длительно")).
is(T, spends_time) :- lemma(T, ("прожить"; "просидеть"; "простоять"; "пролежать"; "проработать"; "прослужить"; "пробыть";
    "продлиться"; "продержаться"; "просуществовать"; "проспать"; "протянуть"; "прождать"; "проговорить"; "провозиться";
    "пожить"; "посидеть"; "постоять"; "полежать"; "поработать"; "задержаться"; "выдержать"; "смочь"; "пробродить";
    "прийтись"; "промучиться"; "продолжиться"; "стать"; "провести"; "проходить"; "пролежать"; "потребоваться")).
is(T, perfective_event) :- is(T, perfective), is(T, (finite; gerund)), not is(T, spends_time).
fault(Verb, duration) :- link(("advmod"; "obl"), Verb, Word), is(Word, of_duration), is(Verb, perfective_event),
    not marked(Word), not attribute(_, Word), not completes(_, Verb).

%% AS05 (ours): A word of regular repetition takes an imperfective verb in the past.
%% repair: Aspect
%% accepts: он каждый день [покупал] хлеб
%% rejects: он каждый день [купил] хлеб
is(T, of_habit) :- word(T, ("ежедневно"; "ежегодно"; "еженедельно"; "ежемесячно"; "ежечасно"; "ежеминутно"; "регулярно";
    "обычно"; "часто"; "постоянно"; "всегда"; "нередко"; "периодически"; "иногда"; "зачастую")).
habit(Verb, Word) :- link("advmod", Verb, Word), is(Word, of_habit), not is(Word - 1, likening).
habit(Verb, Word) :- head(Verb, Noun), is(Noun, measure), modifies(Word, Noun), lemma(Word, "каждый"), not marked(Noun),
    is(Noun, direct), not link("nsubj", _, Noun).
fault(Verb, habit) :- habit(Verb, Word), is(Verb, perfective_event), feat(Verb, "Tense", "Past"), not word(_, "бы"),
    not completes(_, Verb).

%% TN01 (ours): A time that is past does not go with the future tense.
%% repair: Tense
%% accepts: он [приехал] вчера
%% rejects: он [приедет] вчера
is(T, dates("Past")) :- lemma(T, ("вчера"; "позавчера"; "недавно"; "намедни"; "давеча"; "прошлый"; "минувший";
    "позапрошлый"; "прошедший")).
is(T, dates("Fut")) :- lemma(T, ("завтра"; "послезавтра"; "будущий"; "грядущий")).
dated(Verb, Word, Tense) :- head(Verb, Word), is(Word, dates(Tense)), not is(Word, modifier), not marked(Word),
    not is(Word, declines_as_adjective).
dated(Verb, Word, Tense) :- link("obl", Verb, Noun), is(Noun, time), attribute(Word, Noun), is(Word, dates(Tense)),
    not other_preposition(Noun).
dated(Verb, Word, "Past") :- word(Word, "только"), word(Word + 1, "что"), head(Verb, (Word; Word + 1)), not word(_, "?").
dated(Word + 2, Word, "Past") :- word(Word, "только"), word(Word + 1, "что"), is(Word + 2, finite).
dated(Verb, Word, "Past") :- word(Word, "назад"), is(Word - 1, time), head(Verb, (Word; Word - 1; Word - 2)).
dated(Auxiliary, Word, Tense) :- dated(Verb, Word, Tense), auxiliary(Verb, Auxiliary).
% Only в and на date an event; с прошлого года and к будущему году do not.
other_preposition(Noun) :- is(Noun, time), introduces(Preposition, Noun), not is(Preposition, preposition_kind(place)).
other_preposition(Noun) :- is(Noun, time), word(Preposition, "на"), introduces(Preposition, Noun), feat(Noun, "Case", "Acc").
other_preposition(Noun) :- is(Noun, time), link("case", Noun, Word), is(Word, likening).
fault(Verb, tense("Past")) :- dated(Verb, Word, "Past"), feat(Verb, "Tense", "Fut"), is(Verb, finite).
fault(Verb, tense("Past")) :- dated(Verb, Word, "Past"), is(Verb, imperative), feat(Verb, "Person", "1").

%% TN02 (ours): A time that is to come does not go with the past tense.
%% repair: Tense
%% accepts: он [приедет] завтра
%% accepts: он [хотел] завтра уехать
%% rejects: он [приехал] завтра
fault(Verb, tense("Fut")) :- dated(Verb, Word, "Fut"), feat(Verb, "Tense", "Past"), is(Verb, finite), not completes(_, Verb),
    not is(Verb, copula), not word(_, "бы"), not word(_, "чтобы").

%% IN01 (ours): A word that takes an infinitive is not followed by a finite verb: -ться, not -тся.
%% repair: VerbForm
%% accepts: он хочет [учиться]
%% rejects: он хочет [учится]
is(T, wants_infinitive) :- is(T, takes_infinitive), not is(T, gerund).
is(T, wants_infinitive) :- word(T, ("надо"; "нужно"; "можно"; "нельзя"; "пора"; "должен"; "должна"; "должны"; "должно")).
is(T, in_tsya) :- is(T, finite), feat(T, "Person", "3"), feat(T, "Voice", ("Mid"; "Pass")), not is(T, impersonal).
fault(Verb, needs_infinitive) :- is(Word, wants_infinitive), Verb = Word + 1, is(Verb, in_tsya), not word(Word, "может"),
    not is(Word, infinitive).
fault(Verb, needs_infinitive) :- link(("xcomp"; "csubj"), Word, Verb), is(Word, wants_infinitive), is(Verb, in_tsya),
    not link("mark", Verb, _), not is(Word + 1, punctuation).

%% IN02 (ours): A subject in the nominative takes a finite verb: -тся, not -ться.
%% repair: VerbForm
%% accepts: она [учится] в школе
%% rejects: она [учиться] в школе
%% rejects: Магазин [открываться] в девять.
is(T, in_tsya_soft) :- is(T, infinitive), feat(T, "Voice", ("Mid"; "Pass")).
fault(Verb, needs_finite) :- link(("nsubj"; "obj"), Verb, Subject), is(Verb, in_tsya_soft),
    feat(Subject, "Case", "Nom"), not is(Subject, pointer), not auxiliary(Verb, _),
    not link("xcomp", _, Verb), not link("csubj", _, Verb), not link("conj", _, Verb),
    not is(Verb - 1, dash), not marked(Verb).

%% IN03 (ours): A verb of what seems or happens to someone is finite when it heads a statement: -тся, not -ться.
%% repair: VerbForm
%% accepts: он хочет всем [нравиться]
%% accepts: Как [нравиться] людям?
%% rejects: Нам [нравиться] гулять.
is(T, befalls) :- is(T, only_impersonal), not lemma(T, "полагаться").
is(T, befalls) :- lemma(T, ("нравиться"; "понравиться"; "казаться"; "сниться"; "присниться"; "получаться"; "получиться";
    "пригодиться"; "разрешаться"; "запрещаться"; "рекомендоваться")).
fault(Verb, heads_a_statement) :- is(Verb, in_tsya_soft), is(Verb, befalls), link(("root"; "ccomp"; "advcl"), _, Verb),
    not auxiliary(Verb, _), not asks_how(Verb).
asks_how(Verb) :- is(Verb, befalls), head(Verb, Word), word(Word, ("как"; "чтобы"; "чтоб"; "бы"; "зачем"; "чем"; "значит")).
asks_how(Verb) :- is(Verb, befalls), link("csubj", Verb, Other), is(Other, finite).

%% CM01 (ours): более and менее go with the plain degree, not with a comparative.
%% repair: Degree
%% accepts: он более [умный]
%% rejects: он более [умнее] брата
fault(Comparative, double_comparative) :- is(Word, degree_word), Comparative = Word + 1, is(Comparative, comparative),
    not is(Comparative, degree_word), not word(Word - 1, "тем"), not word(Word - 1, "не").
