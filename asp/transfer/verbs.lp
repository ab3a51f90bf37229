% Generation: the tense, person and helping words of French verbs.

verb(Token) :- made(Token, "verb", inflected).
pronominal(Token) :- equivalent(Token, Start, Number), reflexive(Start, Number).
past(Token) :- finite(Token), feat(Token, "Tense", "Past").

% A rule offers tense(Token, Rank, Tense), and the lowest rank wins. With no offer, the verb is an infinitive.
in_tense(Token, Tense) :- tense(Token, Rank, Tense), Rank <= Other : tense(Token, Other, _).
in_tense(Token, "infinitive") :- verb(Token), not tense(Token, _, _).
personal("present"; "imperfect"; "future"; "conditional"; "subjunctive"; "imperative").
slot_of(Token, Tense, Person) :- in_tense(Token, Tense), personal(Tense), person(Token, Person).
slot_of(Token, Tense, "-") :- in_tense(Token, Tense), Tense = ("infinitive"; "present_participle").
cell(Token, Tense, Slot) :- slot_of(Token, Tense, Slot), not undergoes(Token).
concord(Token, Slot) :- verb(Token), concord_of(Token, Slot).

% The form that carries the Russian person: the verb, or the auxiliary of its future.
carrier(Token, Other) :- verb(Token), future_of(Other, Token).
carrier(Token, Token) :- verb(Token), not future_of(_, Token).
personal_form(Token, Other) :- carrier(Token, Other), not dative(Token, _).
personal_form(Token, Other) :- dative(Token, Other).
stated_person(Token, Person) :- personal_form(Token, Other), feat(Other, "Person", Person).
some_person(Token, Person) :- stated_person(Token, Person).
some_person(Token, Person) :- subject_person(Token, Person).
some_person(Token, "3") :- verb(Token), not stated_person(Token, _), not subject_person(Token, _).
noun_subject(Token, Head) :- carrier(Token, Other), finite(Other), subject(Other, Noun), bearer(Noun, Head),
    own_number(Head, _), not dative(Token, _).
verb_number(Token, Number) :- noun_subject(Token, Head), number_of(Head, Number).
numbered(Token, Other) :- personal_form(Token, Other), feat(Other, "Number", _).
numbered(Token, Other) :- verb(Token), not future_of(_, Token), not feat(Token, "Number", _), subject(Token, Other).
many(Token) :- verb(Token), subject(Token, Noun), counted(Noun), not dative(Token, _).
many(Token) :- numbered(Token, Other), feat(Other, "Number", "Plur").
verb_number(Token, "p") :- many(Token), not noun_subject(Token, _).
verb_number(Token, "s") :- verb(Token), not many(Token), not noun_subject(Token, _).
person_slot("1", "s", "1s"; "2", "s", "2s"; "3", "s", "3s"; "1", "p", "1p"; "2", "p", "2p"; "3", "p", "3p").
person(Token, Slot) :- some_person(Token, Person), verb_number(Token, Number), person_slot(Person, Number, Slot),
    not impersonal(Token).
person(Token, "3s") :- impersonal(Token).

% A compound form is avoir or être with the past participle, which agrees after être.
with_etre(Token) :- verb(Token), pronominal(Token).
with_etre(Token) :- verb(Token), chosen(Token, Row), french(Row, with_etre), not used_transitively(Token).
% est sorti, but a sorti un livre
used_transitively(Token) :- verb(Token), chosen(Token, Row), french(Row, also_transitive), link("obj", Token, _).
helper(Token, "être") :- in_tense(Token, compound(_)), with_etre(Token).
helper(Token, "avoir") :- in_tense(Token, compound(_)), not with_etre(Token).
before(Token, 3, form(Helper, "verb", "present", Person)) :- in_tense(Token, compound("present")),
    helper(Token, Helper), person(Token, Person).
before(Token, 3, form(Helper, "verb", "present_participle", "-")) :- in_tense(Token, compound("present_participle")),
    helper(Token, Helper).
cell(Token, "past_participle", Slot) :- helper(Token, "être"), concord_of(Token, Slot).
cell(Token, "past_participle", "ms") :- helper(Token, "avoir"), not undergoes(Token).

% The reflexive pronoun stands first, but follows an imperative and leaves a passive participle.
pronoun_follows(Token) :- pronominal(Token), in_tense(Token, "imperative"), not lemma(Token - 1, "не").
before(Token, 2, form("se", "pronoun", "person", Person)) :- pronominal(Token), person(Token, Person),
    not pronoun_follows(Token), not in_tense(Token, "past_participle").
before(Token, 2, "se") :- pronominal(Token), made(Token, _, frozen(_, _, _)).
enclitic(Token, form("se", "pronoun", "stressed", Person)) :- pronoun_follows(Token), person(Token, Person).

%% GM11 (ours): The present and the future keep their tense and person.
%% accepts: мы [читаем] = lisons
%% accepts: они [придут] = viendront
%% misses: читать = lire
tense(Token, 5, "present") :- on("GM11"), verb(Token), finite(Token), feat(Token, "Tense", "Pres").
tense(Token, 5, "future") :- on("GM11"), verb(Token), finite(Token), feat(Token, "Tense", "Fut").
applies("GM11", Token) :- tense(Token, 5, Tense), in_tense(Token, Tense).

%% GM12 (ours): The imperfective past is the imparfait, and the perfective past the passé composé.
%% accepts: он [читал] = lisait
%% accepts: она [пришла] = est venue
%% accepts: дом [был] построен = a été
%% misses: он [читает] = lit
completed(Token) :- feat(Token, "Aspect", "Perf").
completed(Token) :- lemma(Token, "быть"), short(Token + 1), feat(Token + 1, "Aspect", "Perf").
completed(Token) :- lemma(Token, "быть"), upos(Token + 1, "ADV"), short(Token + 2), feat(Token + 2, "Aspect", "Perf").
tense(Token, 4, compound("present")) :- on("GM12"), verb(Token), past(Token), completed(Token).
tense(Token, 4, "imperfect") :- on("GM12"), verb(Token), past(Token), not completed(Token).
applies("GM12", Token) :- tense(Token, 4, Tense), in_tense(Token, Tense).

%% GM13 (ours): A Russian form that shows no person takes that of its subject.
%% accepts: мы [читали] = lisions
%% accepts: я [написал] = ai écrit
%% misses: они [читали] = lisaient
subject_person(Token, Person) :- on("GM13"), verb(Token), not stated_person(Token, _), subject(Token, Subject),
    feat(Subject, "Person", Person), Person != "3", not dative(Token, _).
applies("GM13", Token) :- subject_person(Token, _).

%% GM14 (ours): Буду with an infinitive is one French future.
%% accepts: мы будем [читать] = lirons
%% misses: мы [будем] дома = serons
awaits(Token, Token + 1) :- on("GM14"), lemma(Token, "быть"), feat(Token, "Tense", "Fut"), not in_expression(Token),
    not copula(_, Token).
awaits(Token, Other + 1) :- awaits(Token, Other), upos(Other, ("ADV"; "PART"; "PRON")).
has_verb(Token) :- candidate(Token, Number, Row, _), row(Row, _, "verb"), fits(Token, Number, _),
    not beaten(Token, Number),
    not in_expression(Token).
has_verb(Token) :- expression(Start, Number, _), head(Start, Token), candidate(Start, Number, Row, _),
    row(Row, _, "verb").
future_of(Token, Verb) :- awaits(Token, Verb), feat(Verb, "VerbForm", "Inf"), feat(Verb, "Aspect", "Imp"),
    has_verb(Verb).
auxiliary(Token, Verb) :- future_of(Token, Verb).
absorbed(Token, Verb) :- auxiliary(Token, Verb).
tense(Verb, 1, "future") :- future_of(_, Verb).
applies("GM14", (Token; Verb)) :- future_of(Token, Verb).

%% GM15 (ours): The past is the conditional with бы, the imparfait with если бы, and the subjunctive after чтобы.
%% accepts: я бы [пришёл] = viendrais
%% accepts: если бы он [знал] = savait
%% accepts: хочу, чтобы ты [пришёл] = viennes
%% misses: он [пришёл] = est venu
in_reach(Token, Token - 6..Token + 6, Stretch) :- on("GM15"), word(Token, ("бы"; "б")), stretch(Token, Stretch).
unreal(Token, Verb) :- in_reach(Token, Verb, Stretch), stretch(Verb, Stretch), past(Verb), has_verb(Verb).
tense(Verb, 2, "imperfect") :- unreal(Token, Verb), lemma(Token - 1, "если").
tense(Verb, 3, "conditional") :- unreal(_, Verb).
tense(Verb, 1, "subjunctive") :- on("GM15"), verb(Verb), past(Verb), stretch(Verb, Stretch),
    lemma(Stretch, ("чтобы"; "чтоб")).
auxiliary(Token, Verb) :- unreal(Token, Verb), not in_expression(Token), Verb <= Other : unreal(Token, Other).
applies("GM15", Token) :- past(Token), tense(Token, 1..3, _).
applies("GM15", Token) :- unreal(Token, _).

%% GM16 (ours): An imperative stays one.
%% accepts: читайте = lisez
%% accepts: остановись = arrête-toi
%% misses: вы [читаете] = lisez
tense(Token, 0, "imperative") :- on("GM16"), verb(Token), feat(Token, "Mood", "Imp").
applies("GM16", Token) :- in_tense(Token, "imperative").

%% GM17 (ours): A passive participle is the past participle; an active one is the present participle, or its compound.
%% accepts: написанные книги = écrits
%% accepts: читающий человек = lisant
%% accepts: написавший человек = ayant écrit
%% misses: написать = écrire
passive(Token) :- feat(Token, "VerbForm", "Part"), feat(Token, "Voice", "Pass").
passive(Token) :- took(Token, "passive").
active(Token) :- feat(Token, "VerbForm", "Part"), not passive(Token).
active(Token) :- took(Token, ("active"; "perfect")).
completed(Token) :- took(Token, "perfect").
tense(Token, 6, "past_participle") :- on("GM17"), verb(Token), passive(Token).
tense(Token, 6, compound("present_participle")) :- on("GM17"), verb(Token), active(Token), completed(Token).
tense(Token, 6, "present_participle") :- on("GM17"), verb(Token), active(Token), not completed(Token).
cell(Token, "past_participle", Slot) :- in_tense(Token, "past_participle"), concord_of(Token, Slot).
applies("GM17", Token) :- tense(Token, 6, _).

%% GM18 (ours): An imperfective gerund is `en` with the present participle, and a perfective one its compound.
%% accepts: читая = en lisant
%% accepts: написав = ayant écrit
%% misses: читающий человек = lisant
gerund(Token) :- on("GM18"), verb(Token), feat(Token, "VerbForm", "Conv").
tense(Token, 7, compound("present_participle")) :- gerund(Token), completed(Token).
tense(Token, 7, "present_participle") :- gerund(Token), not completed(Token).
before(Token, 1, "en") :- gerund(Token), not completed(Token).
applies("GM18", Token) :- gerund(Token).

%% GM19 (ours): A word of state that becomes a French verb is in the present, or in the tense of the быть beside it.
%% accepts: мы [должны] уйти = devons
%% accepts: они [должны] были уйти = devaient
%% accepts: вам [нужно] уйти = devez
%% misses: дом [красив] = belle
stative(Token) :- on("GM19"), has_verb(Token), upos(Token, "ADJ"), short(Token).
stative(Token) :- on("GM19"), has_verb(Token), upos(Token, "VERB"), not feat(Token, "VerbForm", _).
copula(Token, Other) :- stative(Token), Other = (Token - 1; Token + 1), lemma(Other, "быть"), finite(Other),
    not feat(Other, "Tense", "Pres"), not in_expression(Other).
auxiliary(Other, Token) :- copula(Token, Other).
tense(Token, 8, "imperfect") :- copula(Token, Other), past(Other).
tense(Token, 7, "conditional") :- copula(Token, Other), word(Other + 1, ("бы"; "б")).
auxiliary(Other + 1, Token) :- copula(Token, Other), word(Other + 1, ("бы"; "б")).
tense(Token, 8, "future") :- copula(Token, Other), feat(Other, "Tense", "Fut").
tense(Token, 9, "present") :- stative(Token).
applies("GM19", Token) :- stative(Token).
applies("GM19", Other) :- copula(_, Other).
% The one who must, may or needs stands in the dative, and is the French subject.
modal(Token) :- verb(Token), lemma(Token, ("нужный"; "можно"; "следовать"; "прийтись"; "приходиться"; "удаться")).
datives(Token, Other) :- on("GM19"), modal(Token), link("iobj", Token, Other), feat(Other, "Case", "Dat").
dative(Token, Other) :- datives(Token, Other), Other <= Rival : datives(Token, Rival).

%% GM20 (ours): An imperfective past that tells whether, when or how long a thing happened is the passé composé.
%% accepts: я никогда не [видел] моря = ai vu
%% accepts: он [работал] там десять лет = a travaillé
%% misses: он часто [читал] = lisait
sums_up("никогда"; "когда-либо"; "когда-нибудь"; "уже"; "всегда"; "неоднократно"; "дважды"; "трижды"; "раз"; "долго").
span("год"; "месяц"; "неделя"; "день"; "час"; "минута"; "век").
summed(Token) :- link(_, Token, Other), lemma(Other, Lemma), sums_up(Lemma), not lemma(Token, "быть").
summed(Token) :- link(("ccomp"; "parataxis"), Token, _), lemma(Token, Lemma), saying(Lemma).
summed(Token) :- link("parataxis", _, Token), lemma(Token, Lemma), saying(Lemma).
summed(Token) :- lemma(Token, ("видеть"; "слышать"; "участвовать"; "бывать"; "посещать"; "сообщать"; "заявлять")).
summed(Token) :- lemma(Token, ("играть"; "выступать"; "критиковать"; "выигрывать"; "побеждать"; "получать"; "отрицать")).
summed(Token) :- object(Token, Other), lemma(Other, Lemma), span(Lemma), link("nummod", Other, _).
summed(Token) :- link("obl", Token, Year), year_of(Other, Year), lemma(Other, "в").
completed(Token) :- on("GM20"), past(Token), summed(Token).
applies("GM20", Token) :- on("GM20"), summed(Token), in_tense(Token, compound("present")), feat(Token, "Aspect", "Imp").

%% GM21 (ours): A perfective gerund after its verb tells what went with the action, and is the present participle.
%% accepts: он ушёл, [оставив] книгу = laissant
%% misses: [написав] письмо, он ушёл = ayant écrit
tense(Token, 3, "present_participle") :- on("GM21"), gerund(Token), completed(Token), link(_, Head, Token),
    Head < Token.
applies("GM21", Token) :- tense(Token, 3, "present_participle").

%% GM22 (ours): The future of a condition with если is the French present.
%% accepts: если он [придёт] = vient
%% misses: когда он [придёт] = viendra
future(Token) :- verb(Token), carrier(Token, Other), feat(Other, "Tense", "Fut").
tense(Token, 0, "present") :- on("GM22"), future(Token), stretch(Token, Stretch), lemma(Stretch, "если").
applies("GM22", Token) :- tense(Token, 0, "present").

%% GM23 (ours): An impersonal French verb has `il` before it, and no other person.
%% accepts: [нужно] уйти = il faut
%% misses: вам [нужно] уйти = devez
impersonal(Token) :- on("GM23"), verb(Token), chosen(Token, Row), french(Row, impersonal).
before(Token, 0, "il") :- impersonal(Token), in_tense(Token, Tense), personal(Tense).
before(Token, 0, "il") :- impersonal(Token), in_tense(Token, compound("present")).
applies("GM23", Token) :- impersonal(Token).

%% GM24 (ours): An active participle is a `qui` clause after its noun; before it, a compound form loses its être.
%% accepts: люди, [написавшие] книгу = qui ont écrit
%% accepts: [упавшие] деревья = tombés
%% misses: [написавший] человек = ayant écrit
participle(Token) :- on("GM24"), verb(Token), active(Token).
relative(Token) :- participle(Token), feat(Token, "Tense", _), noun_of(Token, Noun), Noun < Token.
tense(Token, 5, compound("present")) :- relative(Token), completed(Token).
tense(Token, 5, "imperfect") :- relative(Token), feat(Token, "Tense", "Past"), not completed(Token).
tense(Token, 5, "present") :- relative(Token), feat(Token, "Tense", "Pres"), not completed(Token).
before(Token, 0, "qui") :- relative(Token).
tense(Token, 5, "past_participle") :- participle(Token), completed(Token), with_etre(Token), not relative(Token).
applies("GM24", Token) :- participle(Token), tense(Token, 5, _).

%% GM25 (ours): A future that a past verb reports is the conditional.
%% accepts: он сказал, что она [придёт] = viendrait
%% misses: он говорит, что она [придёт] = viendra
reported(Token) :- on("GM25"), future(Token), link("ccomp", Head, Token), past(Head), link("mark", Token, _).
tense(Token, 0, "conditional") :- reported(Token), stretch(Token, Stretch), not lemma(Stretch, "если").
applies("GM25", Token) :- reported(Token), in_tense(Token, "conditional").

%% GM26 (ours): A verb of saying in the present that follows its quotation is the passé composé, as in the French press.
%% accepts: «Мы победим», — [добавляет] он = a ajouté
%% misses: он [добавляет] соль = ajoute
saying("говорить"; "заявлять"; "добавлять"; "сообщать"; "рассказывать"; "объяснять"; "отмечать"; "подчеркивать").
quoting(Token) :- on("GM26"), verb(Token), finite(Token), feat(Token, "Tense", "Pres"), lemma(Token, Lemma),
    saying(Lemma), word(Token - 1, ("—"; "–"; "-")), upos(Token - 2, "PUNCT").
tense(Token, 3, compound("present")) :- quoting(Token).
applies("GM26", Token) :- quoting(Token).

%% GM27 (ours): The past of a verb of both aspects is the passé composé, unless an adverb makes it a habit.
%% accepts: вчера войска [атаковали] город = ont attaqué
%% misses: он часто [использовал] молоток = utilisait
habit("часто"; "обычно"; "иногда"; "постоянно"; "регулярно"; "ежедневно"; "раньше"; "редко"; "порой"; "нередко").
habitual(Token) :- link("advmod", Token, Other), lemma(Other, Lemma), habit(Lemma).
either_aspect(Token) :- on("GM27"), verb(Token), past(Token), atef(Token, "A", "PIP"), not habitual(Token).
completed(Token) :- either_aspect(Token).
applies("GM27", Token) :- either_aspect(Token), in_tense(Token, compound("present")).

%% GM28 (ours): What a thing may or is due to do once is a forecast, and the French modal verb is in the conditional.
%% accepts: дождь [может] вызвать наводнение = pourrait
%% accepts: поезд [должен] прибыть утром = devrait
%% misses: он [может] прийти = peut
%% misses: дождь [может] идти долго = peut
forecast(Token) :- lemma(Token, ("мочь"; "должен")), link("xcomp", Token, Verb), feat(Verb, "Aspect", "Perf"),
    subject(Token, Noun), feat(Noun, "Animacy", "Inan"), not lemma(Token - 1, "не").
forecast(Token) :- lemma(Token, "ожидаться"), link(("ccomp"; "csubj"), Token, _).
tense(Token, 4, "conditional") :- on("GM28"), verb(Token), forecast(Token), not past(Token), not copula(Token, _),
    not feat(Token, "VerbForm", "Part").
applies("GM28", Token) :- tense(Token, 4, "conditional").

%% GM29 (ours): A passive in -ся is être with the past participle.
%% accepts: Газета [издаётся] университетом. = est publié
%% misses: университет [издаёт] газету = publie
undergoes(Token) :- on("GM29"), verb(Token), feat(Token, "Voice", "Pass"), feat(Token, "VerbForm", ("Fin"; "Inf")),
    chosen(Token, Row), not french(Row, auxiliary), not with_etre(Token).
before(Token, 4, form("être", "verb", Tense, Slot)) :- undergoes(Token), slot_of(Token, Tense, Slot).
before(Token, 4, "été") :- undergoes(Token), helper(Token, _).
cell(Token, "past_participle", Slot) :- undergoes(Token), concord_of(Token, Slot).
applies("GM29", Token) :- undergoes(Token).

%% GM30 (ours): A present that a past verb reports with что is the imparfait.
%% accepts: он сказал, что она [читает] = lisait
%% misses: он говорит, что она [читает] = lit
told(Token) :- on("GM30"), verb(Token), finite(Token), feat(Token, "Tense", "Pres"), link("ccomp", Head, Token),
    past(Head), link("mark", Token, Mark), lemma(Mark, "что").
tense(Token, 4, "imperfect") :- told(Token), not forecast(Token).
applies("GM30", Token) :- told(Token), in_tense(Token, "imperfect").
