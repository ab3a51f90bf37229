% The predicate agrees with its subject.

% Some subjects show neither number nor gender: пять человек, «Известия», МВД.
loose_subject(Noun) :- link("nsubj", _, Noun), quantified(Noun).
loose_subject(Noun) :- link("nsubj", _, Noun), quoted(Noun).
loose_subject(Noun) :- link("nsubj", _, Noun), is(Noun, (number; foreign)).
loose_subject(Noun) :- link("nsubj", _, Noun), feat(Noun, "Abbr", "Yes").
% A common noun with a capital may be a nickname.
loose_subject(Noun) :- link("nsubj", _, Noun), is(Noun, nickname), is(Noun - 1, (cased; verb; adverb; coordinator; subordinator; comma)).
is(T, nickname) :- is(T, title), not is(T, name), source(T, "lexicon").
% это пришёл сосед
loose_subject(Noun) :- link("nsubj", Verb, Noun), word(Noun, "это"), is(Verb, finite), head(Verb, Other), is(Other, noun),
    could(Other, "Nom"), not marked(Other), not differ(Verb, Other, "Number"), not differ(Verb, Other, "Gender").
% брата звали Пётр
loose_subject(Noun) :- link("nsubj", Verb, Noun), lemma(Verb, ("звать"; "назвать"; "называть"; "прозвать")), is(Noun, title),
    link("obj", Verb, _), Verb < Noun.
% A name that the lexicon lacks may be a dative that does not decline: Юэнян пришлось уйти.
loose_subject(Noun) :- link("nsubj", Verb, Noun), is(Noun, name), is(Noun, unsure), is(Verb, (only_impersonal; lacks)), not is(Verb, personal).
loose_subject(Noun) :- link("nsubj", Word, Noun), is(Noun, name), atef(Noun, "IN", "1"), not is(Word, personal),
    is(Word, (only_impersonal; lacks; short)), not feat(Word, "VerbForm", "Part").
loose_subject(Noun) :- own_subject(Verb, Noun), is(Noun, name), could(Noun, "Dat"), lemma(Verb, ("казаться"; "показаться")),
    not is(Verb, personal).
% A copula may agree with its second nominative: это была шутка.
agrees_elsewhere(Copula) :- link("cop", Noun, Copula), is(Noun, nominal), feat(Noun, "Case", "Nom"),
    not differ(Copula, Noun, "Number"), not differ(Copula, Noun, "Gender").
agrees_elsewhere(Copula) :- own_subject(Copula, Noun), is(Noun, pointer), is(Copula, copula), not is(Copula, speech_act),
    not says_where(Copula).
% это должен быть дом
agrees_elsewhere(Word) :- own_subject(Word, Noun), word(Noun, "это"), lemma(Word, ("должен"; "мочь")), word(Word + 1, "быть").
says_where(Copula) :- auxiliary(Word, Copula), is(Word, adverb), not is(Word, quantity).
% What has the form of an accusative may be the object after all, if the verb has no other: театр построили.
is(T, like_accusative) :- is(T, direct), could(T, "Acc"), could(T, "Nom").
may_be_object(Predicate, Subject) :- own_subject(Predicate, Subject), is(Subject, like_accusative), is(Predicate, takes_object),
    is(Predicate, needs_no_subject), not link("obj", Predicate, _), not link("ccomp", Predicate, _),
    not link("xcomp", Predicate, _), not fills(Predicate, _, "Acc"),
    not is(Subject, shows_accusative).
% A name that does not decline shows none: Шевченко наградили.
is(T, shows_accusative) :- feat(T, "Animacy", "Anim"), not atef(T, "IN", "1").
is(T, needs_no_subject) :- feat(T, "Number", "Plur").
is(T, needs_no_subject) :- is(T, speech_act).
is(T, needs_no_subject) :- is(T, impersonal), not is(T, personal).
may_be_object(Predicate, Subject) :- own_subject(Predicate, Subject), is(Subject, like_accusative),
    feat(Predicate, "Gender", "Neut"), completes(Verb, Predicate), is(Verb, takes_object), not link("obj", Verb, _).
% мост обещают починить
may_be_object(Predicate, Subject) :- own_subject(Predicate, Subject), is(Subject, like_accusative), not is(Subject, shows_accusative),
    feat(Predicate, "Number", "Plur"), completes(Verb, Predicate), is(Verb, takes_object), not link("obj", Verb, _),
    not link("ccomp", Verb, _).
bound_subject(Predicate, Subject) :- own_subject(Predicate, Subject), is(Predicate, agreeing), is(Subject, subject_form),
    not loose_subject(Subject), not agrees_elsewhere(Predicate), not is(Predicate, unsure),
    not may_be_object(Predicate, Subject).
is(T, subject_form) :- feat(T, "Case", "Nom").
is(T, subject_form) :- is(T, like_accusative).

unlike(Predicate, Subject, "Number") :- bound_subject(Predicate, Subject), differ(Predicate, Subject, "Number"),
    not may_be_plural(Predicate, Subject).
% Two people who are named straight before the verb take the plural.
unlike(Predicate, Subject, "Number") :- bound_subject(Predicate, Subject), link("conj", Subject, Subject + 2), word(Subject + 1, "и"),
    is(Subject, being), is(Subject + 2, being), is(Subject + 2, name), Predicate = Subject + 3, feat(Predicate, "Number", "Sing"),
    not word(Subject - 1, "и").
is(T, being) :- is(T, noun), feat(T, "Animacy", "Anim").
% отец и сын пришли; отец с сыном пришли; большинство пришли; те, кто пришли
may_be_plural(Predicate, Subject) :- bound_subject(Predicate, Subject), several(Subject), feat(Subject, "Number", "Sing").
may_be_plural(Predicate, Subject) :- bound_subject(Predicate, Subject), feat(Subject, "Number", "Sing"),
    link("nmod", Subject, Noun), introduces(With, Noun), is(With, preposition_kind(with)), feat(Noun, "Case", "Ins").
% What looks like the plural of a name is likelier a foreign one.
may_be_plural(Predicate, Subject) :- bound_subject(Predicate, Subject), is(Subject, name), feat(Subject, "Number", "Plur"),
    feat(Subject, "Animacy", "Anim"), not feat(Predicate, "Gender", "Neut").
may_be_plural(Predicate, Subject) :- bound_subject(Predicate, Subject), is(Subject, who), is(Subject - 1, comma).

unlike(Predicate, Subject, "Gender") :- bound_subject(Predicate, Subject), feat(Subject, "Number", "Sing"),
    differ(Predicate, Subject, "Gender"), not other_gender(Predicate, Subject).
unlike(Predicate, Subject, "Gender") :- bound_subject(Predicate, Subject), is(Subject, speech_act),
    feat(Predicate, "Gender", "Neut").
% пожар, что случился
other_gender(Predicate, Subject) :- bound_subject(Predicate, Subject), word(Subject, "что"), is(Subject - 1, comma),
    link("acl", _, Predicate).
% врач пришла; прошло полгода; доцент Иванова пришла
other_gender(Predicate, Subject) :- bound_subject(Predicate, Subject), is(Subject, (either_sex; uncertain_sex)),
    not feat(Predicate, "Gender", "Neut").
other_gender(Predicate, Subject) :- bound_subject(Predicate, Subject), is(Subject, collective),
    feat(Predicate, "Gender", "Neut").
other_gender(Predicate, Subject) :- bound_subject(Predicate, Subject), link(("appos"; "flat"), Subject, Name),
    is(Name, name), feat(Subject, "Animacy", "Anim"), not is(Subject, given_name), feat(Predicate, "Gender", "Fem"),
    not is(Name, male), not is(Subject, male).

unlike(Predicate, Subject, "Person") :- bound_subject(Predicate, Subject), differ(Predicate, Subject, "Person"),
    not coordinated(Subject).
% все придём; сам знаю
unlike(Predicate, Subject, "Person") :- own_subject(Predicate, Subject), is(Predicate, finite), is(Predicate, speech_act),
    not is(Subject, number), not quantified(Subject), not is(Predicate, unsure),
    not feat(Subject, "Person", _), not with_others(Predicate, Subject), not is(Subject, any_person).
unlike(Predicate, Subject, "Person") :- own_subject(Predicate, Subject), is(Predicate, finite), is(Predicate, speech_act),
    quantified(Subject), is(Subject, noun), not is(Subject, unsure), not is(Subject, measure).
with_others(Predicate, Subject) :- own_subject(Predicate, Subject), coordinated(Subject), feat(Predicate, "Number", "Plur").
is(T, any_person) :- lemma(T, ("сам"; "один"; "весь"; "все"; "оба"; "который")), not feat(T, "Gender", "Neut").

disagrees(Predicate, Subject, Feature) :- unlike(Predicate, Subject, Feature), not stressed(Predicate, Subject),
    not helped(Predicate), not swapped(Predicate, Subject).
stressed(Predicate, Subject) :- own_subject(Predicate, Subject), word(Predicate + 1, "и"), Predicate < Subject.
% A short form is judged through its copula, by SP10.
helped(Word) :- auxiliary(Word, Auxiliary), is(Auxiliary, agreeing), feat(Auxiliary, "Tense", "Past").

%% SP01 (ours): The predicate agrees with its subject in number.
%% accepts: дети [спят]
%% accepts: отец и сын [спят]
%% rejects: мальчик [спят]
%% rejects: Оля и Коля [спит]
applies("SP01", (Predicate; Subject)) :- bound_subject(Predicate, Subject), not unlike(Predicate, Subject, _).
fault(Predicate, subject_and_predicate("Number")) :- disagrees(Predicate, Subject, "Number").

%% SP02 (ours): A past or short predicate agrees with its subject in gender.
%% accepts: мама [спала]
%% accepts: врач [пришла]
%% rejects: мама [спал]
%% rejects: пять человек [пришёл]
applies("SP02", (Predicate; Subject)) :- bound_subject(Predicate, Subject), feat(Predicate, "Gender", _),
    not unlike(Predicate, Subject, _).
fault(Predicate, subject_and_predicate("Gender")) :- disagrees(Predicate, Subject, "Gender").
% Where the subject does not tell the sex, its modifier does: я сама пришла; наша врач пришла.
is(T, sexless) :- is(T, (speech_act; either_sex; uncertain_sex)).
fault(Predicate, attribute_and_predicate) :- bound_subject(Predicate, Subject), is(Subject, sexless),
    attribute(Attribute, Subject), differ(Attribute, Predicate, "Gender"), not male_form(Attribute, Subject).
fault(Predicate, attribute_and_predicate) :- floats(Attribute, Predicate), is(Predicate, agreeing),
    feat(Attribute, "Case", "Nom"), differ(Attribute, Predicate, "Gender"), not disagrees(Predicate, _, _),
    not tells_sex(Predicate).
tells_sex(Predicate) :- floats(_, Predicate), own_subject(Predicate, Subject), feat(Subject, "Gender", _),
    not is(Subject, sexless).
% главный врач пришла
male_form(Attribute, Subject) :- attribute(Attribute, Subject), is(Subject, either_sex), feat(Attribute, "Gender", "Masc"),
    not is(Attribute, floating).

% A quantity is neuter or plural: пришло пять человек, пришли пять человек.
is(T, of_one_person) :- is(T, agreeing), feat(T, "Gender", ("Masc"; "Fem")).
is(T, of_one_person) :- is(T, finite), is(T, speech_act), feat(T, "Number", "Sing").
sole_argument(Verb, Noun) :- own_subject(Verb, Noun).
sole_argument(Verb, Noun) :- link(("obj"; "obl"), Verb, Noun), orphan(Verb), not is(Verb, takes("Gen")), feat(Noun, "Animacy", "Anim").
fault(Predicate, counted_subject) :- sole_argument(Predicate, Subject), is(Predicate, of_one_person), could(Subject, "Gen"),
    head(Subject, Number), is(Number, (numeral; amount)), not is(Number, collective), Number < Subject, not marked(Subject),
    not is(Predicate, takes_object), not is(Predicate, copula), not link("cop", _, Predicate).

%% SP03 (ours): A present or future predicate agrees with its subject in person.
%% accepts: ты [спишь]
%% rejects: ты [сплю]
applies("SP03", (Predicate; Subject)) :- bound_subject(Predicate, Subject), feat(Predicate, "Person", _),
    not unlike(Predicate, Subject, _).
fault(Predicate, subject_and_predicate("Person")) :- disagrees(Predicate, Subject, "Person"),
    not unlike(Predicate, Subject, "Number").

%% SP17 (ours): A thing that could be the object is no subject, if the verb agrees with another word that could be.
%% strength: weak
%% accepts: [Вопрос] решили врачи. = Case=Acc obj>решили
%% rejects: [Дверь] открыл ветер. = Case=Nom nsubj>открыл
swapped(Predicate, Subject) :- unlike(Predicate, Subject, _), is(Subject, like_accusative), not feat(Subject, "Animacy", "Anim"),
    is(Predicate, takes_object), not is(Predicate, speech_act), link(("nsubj"; "obj"; "iobj"), Predicate, Other), Other != Subject,
    could(Other, "Nom"), is(Other, direct), not differ(Predicate, Other, "Number"), not differ(Predicate, Other, "Gender").
:- swapped(Predicate, Subject).

% A verb with no subject, of its own or of the verb before it.
orphan(Verb) :- is(Verb, finite), not own_subject(Verb, _), not has_subject(Verb), not link("conj", _, Verb),
    not link("aux", _, Verb), not link("cop", _, Verb).

%% SP06 (ours): A neuter verb that is seldom impersonal has a neuter subject, and a name beside it is none.
%% accepts: Олегу [повезло]
%% rejects: [Мелькорт] хотело спать = upos=PROPN Case=Acc obj>хотело
fault(Predicate, name_and_predicate) :- orphan(Predicate), feat(Predicate, "Gender", "Neut"),
    not is(Predicate, impersonal), head(Predicate, Name), is(Name, name), is(Name, could_be_nominative), not marked(Name).
% An unknown name is neuter only if it names a thing.
is(T, personal_neuter) :- is(T, finite), feat(T, "Gender", "Neut"), not is(T, impersonal), not is(T, of_things),
    not is(T, only_impersonal), not is(T, often_impersonal), not is(T, copula), not feat(T, "Voice", "Pass").
fault(Predicate, name_and_predicate) :- own_subject(Predicate, Name), is(Predicate, personal_neuter), is(Name, unknown_name),
    is(Name, name), feat(Name, "Gender", "Neut"), not loose_subject(Name).
fault(Predicate, name_and_predicate) :- orphan(Predicate), is(Predicate, personal_neuter), stray_name(Predicate, Name).
stray_name(Verb, Name) :- orphan(Verb), Name = Verb + (-2; -1; 1), is(Name, name), could(Name, "Nom"), not marked(Name),
    not is(Verb - 1, punctuation), not link("flat", _, Name).
stray_name(Verb, Name) :- orphan(Verb), link("flat", Name, Verb - 1), is(Name, name), could(Name, "Nom"), not marked(Name).

%% SP07 (ours): An unknown name whose ending shows no case is the subject of a verb after it that has no other.
%% accepts: Мелькорт [спит]
%% rejects: [Мелькорт] тоже читаю = Case=Acc obj>читаю
fault(Predicate, name_and_predicate) :- orphan(Predicate), is(Predicate, speech_act), own_object(Predicate, Name),
    is(Name, unknown_name), is(Name, could_be_nominative), Name < Predicate.
fault(Predicate, name_and_predicate) :- stray_name(Predicate, Name), is(Predicate, speech_act), is(Name, unknown_name),
    Name < Predicate.

%% SP16 (ours): A verb that is said of things is of the third person, unless its subject is there to say otherwise.
%% accepts: такого не [существует]
%% accepts: я [существую]
%% rejects: здесь такого уже не [происхожу]
fault(Predicate, said_of_things) :- is(Predicate, of_things), is(Predicate, speech_act), is(Predicate, finite),
    not spoken_of(Predicate).
spoken_of(Predicate) :- subject(Predicate, Subject), is(Predicate, of_things), is(Subject, (speech_act; any_person)).

%% SP08 (ours): After a verb with no subject, и before a noun with no verb only stresses the subject.
%% accepts: пришёл и [учитель]
%% rejects: пришла и [учитель]
fault(Predicate, subject_and_predicate(Feature)) :- unlike(Predicate, Subject, Feature), stressed(Predicate, Subject).

%% SP09 (ours): Verbs of one tense that и joins without a comma share their subject.
%% accepts: он сел и [уснул]
%% rejects: он сел и [уснула]
closely_joined(Word) :- head(Word, And), And < Word, word(And, "и"), not is(And - 1, punctuation).
fault(Predicate, two_predicates(Feature)) :- link("conj", Verb, Predicate), is(Verb, finite), is(Predicate, finite),
    closely_joined(Predicate), not has_subject(Predicate),
    not is(Predicate, impersonal), not feat(Predicate, "Gender", "Neut"), not feat(Verb, "Gender", "Neut"),
    differ(Verb, Predicate, Feature), Feature = ("Number"; "Gender"; "Person").

%% SP10 (ours): A short form and its copula agree in number and gender.
%% accepts: дом был [построен]
%% rejects: дом был [построена]
fault(Short, copula_and_short(Feature)) :- link("xcomp", Verb, Short), is(Verb, copula), is(Verb, agreeing), is(Short, short),
    written(Short, "lower"),
    not disagrees(Verb, _, _), differ(Verb, Short, Feature), Feature = ("Number"; "Gender").
fault(Short, copula_and_short(Feature)) :- auxiliary(Short, Verb), is(Short, short), is(Verb, agreeing),
    not is(Short, unsure), not disagrees(Verb, _, _), differ(Verb, Short, Feature), Feature = ("Number"; "Gender").

%% SP11 (ours): A modifier in the nominative that has no noun of its own agrees with the subject.
%% accepts: чай совсем [холодный]
%% rejects: чай совсем [холодная]
% One of a set need not have the gender of what it is said to be: работа - одно, а отдых - другое.
is(T, like_a_noun) :- feat(T, "Gender", "Neut"), is(T, (standalone; determiner)).
is(T, like_a_noun) :- word(T, ("главное"; "основное"; "первое"; "второе"; "последнее"; "единственное"; "лучшее"; "святое")).
said_of(Attribute, Subject) :- link(("nsubj"; "obj"), Attribute, Subject), is(Attribute, modifier), is(Attribute, subject_form),
    not marked(Attribute),
    feat(Subject, "Case", "Nom"), not loose_subject(Subject), not several(Subject), not is(Subject, pointer),
    not is(Subject, unsure), not is(Subject, either_sex), not is(Attribute, like_a_noun),
    not feat(Subject, "Person", "2"), not is(Attribute, numeric).
fault(Attribute, attribute(Feature)) :- said_of(Attribute, Subject), Subject < Attribute,
    differ(Attribute, Subject, Feature), Feature = ("Number"; "Gender").

%% SP12 (ours): A modifier in the nominative agrees with the subject that comes after other words.
%% accepts: [Странный] у тебя план.
%% rejects: [Странная] у тебя план.
fault(Attribute, attribute(Feature)) :- said_of(Attribute, Subject), Attribute < Subject,
    differ(Attribute, Subject, Feature), Feature = ("Number"; "Gender").
fault(Attribute, attribute(Feature)) :- split_off(Attribute, Subject), clash(Attribute, Subject, Feature).

%% SP13 (ours): A predicate whose subject is in the genitive is impersonal: singular, neuter, of the third person.
%% accepts: воды не [было]
%% rejects: воды не [была]
is(T, personal) :- is(T, agreeing), feat(T, "Number", "Plur").
is(T, personal) :- is(T, agreeing), feat(T, "Gender", ("Masc"; "Fem")).
is(T, personal) :- is(T, (agreeing; imperative)), is(T, speech_act).
% The subject is genitive under negation, and with хватать.
is(T, lacks) :- lemma(T, ("хватать"; "хватить"; "недоставать"; "недостать")).
impersonal_use(Word) :- negated(Word), not is(Word, transitive), not is(Word, takes("Gen")), not is(Word, nominal).
impersonal_use(Word) :- negated(Word), lemma(Word, ("быть"; "стать"; "остаться"; "оставаться"; "найтись"; "требоваться"; "оказаться"; "бывать")).
impersonal_use(Word) :- is(Word, lacks).
in_the_genitive(Word, Noun) :- impersonal_use(Word), link(("nsubj"; "obj"; "iobj"; "obl"), Word, Noun),
    feat(Noun, "Case", "Gen"), not marked(Noun), not quantified(Noun), not is(Noun, numeral).
in_the_genitive(Word, Noun) :- impersonal_use(Word), link("nsubj", Word, Noun), is(Noun, like_genitive).
in_the_genitive(Word, Noun) :- impersonal_use(Word), head(Word, Noun), word(Noun, "ничего").
is(T, like_genitive) :- word(T, ("ничего"; "его"; "ее"; "их"; "меня"; "тебя"; "нас"; "вас")).
in_the_genitive(Copula, Noun) :- auxiliary(Noun, Copula), word(Copula - 1, "не"), feat(Noun, "Case", "Gen"), plain(Noun).
in_the_genitive(Word, Noun) :- negated(Word), link("nsubj", Word, Noun), feat(Noun, "Case", "Gen"), plain(Noun).
in_the_genitive(Auxiliary, Noun) :- auxiliary(Word, Auxiliary), in_the_genitive(Word, Noun).
in_the_genitive(Verb, Noun) :- completes(Infinitive, Verb), negated(Verb), own_object(Infinitive, Noun),
    feat(Noun, "Case", "Gen"), is(Infinitive, copula).
% If such a verb has nothing else for a subject, a genitive is one wherever it hangs: на поездку денег не нашлось.
in_the_genitive(Verb, Noun) :- orphan(Verb), negated(Verb), is(Verb, (of_things; lacks)), head(Verb, Word), link("nmod", Word, Noun),
    feat(Noun, "Case", "Gen"), not marked(Noun).
is(T, of_being) :- lemma(T, ("быть"; "бывать"; "стать"; "остаться"; "оставаться"; "оказаться"; "последовать"; "появиться")).
in_the_genitive(Verb, Noun) :- orphan(Verb), negated(Verb), is(Verb, of_being), not link("xcomp", Verb, _), head(Verb, Word),
    link("nmod", Word, Noun), feat(Noun, "Case", "Gen"), not marked(Noun), Noun < Verb.
nominative_subject(Predicate) :- own_subject(Predicate, Noun), feat(Noun, "Case", "Nom"), not word(Noun, "ничего").
nominative_subject(Predicate) :- own_subject(Predicate, Noun), loose_subject(Noun), not is(Predicate, lacks).
nominative_subject(Predicate) :- link("conj", Verb, Predicate), own_subject(Verb, _), not is(Predicate, impersonal),
    not is(Predicate, of_things), not has_subject(Predicate).
fault(Predicate, genitive_subject) :- in_the_genitive(Predicate, Subject), is(Predicate, personal),
    not nominative_subject(Predicate).

%% SP15 (ours): A verb that needs a subject for its form to make sense has one.
%% strength: weak
%% accepts: В доме не было [света]. = nsubj>было
%% rejects: В доме не был [света]. = nmod>доме
% не был, with nothing that was not
:- orphan(Verb), lemma(Verb, ("быть"; "оказаться"; "остаться")), negated(Verb), is(Verb, personal), feat(Verb, "Tense", "Past"),
    not in_the_genitive(Verb, _), not link("xcomp", Verb, _).
% удался and придусь, with no one who does
:- orphan(Verb), is(Verb, (only_impersonal; lacks)), is(Verb, personal), not clausal(Verb, _), not in_the_genitive(Verb, _).
% A neuter verb that is seldom impersonal.
:- orphan(Verb), is(Verb, personal_neuter), not negated(Verb), head(Verb, Noun), link(_, Noun, Other), is(Other, noun),
    could(Other, "Nom"), not marked(Other), not link("obj", Verb, _).

%% SP14 (ours): A predicate whose subject is an infinitive or a clause is impersonal too.
%% accepts: курить [запрещено]
%% accepts: нам [удалось] уйти
%% rejects: курить [запрещена]
%% rejects: нам [удался] уйти
clausal(Predicate, Clause) :- link("csubj", Predicate, Clause), not feat(Predicate, "Case", "Nom"), not is(Clause, only_finite).
is(T, only_finite) :- is(T, finite), not could(T, "Inf").
% These take an infinitive only as their subject; the second kind may have another subject instead.
is(T, only_impersonal) :- lemma(T, ("удаться"; "удаваться"; "прийтись"; "приходиться"; "следовать"; "хотеться";
    "захотеться"; "доводиться"; "довестись"; "надлежать"; "посчастливиться"; "случаться"; "случиться"; "понадобиться";
    "требоваться"; "потребоваться"; "полагаться"; "надоесть"; "вздуматься"; "подобать"; "выпасть"; "повезти";
    "угораздить")).
is(T, often_impersonal) :- lemma(T, ("стоить"; "стоять"; "предстоять"; "оставаться"; "остаться"; "планироваться"; "оказаться";
    "предполагаться"; "получиться"; "получаться"; "рекомендоваться"; "разрешаться"; "запрещаться"; "предлагаться";
    "нравиться"; "понравиться"; "приказываться"; "предписываться"; "позволяться"; "дозволяться"; "казаться"; "бывать";
    "становиться"; "оказываться"; "являться"; "считаться"; "грозить"; "хватать"; "мечтаться"; "доставлять"; "наскучить"; "пристать"; "значить")).
is(T, often_impersonal) :- is(T, short), feat(T, "Voice", "Pass"), not lemma(T, "вынудить"), not lemma(T, "обязать").
clausal(Predicate, Clause) :- head(Predicate, Clause), is(Clause, infinitive), is(Predicate, only_impersonal),
    not marked(Clause), not parted(Clause).
clausal(Predicate, Clause) :- completes(Clause, Predicate), is(Predicate, often_impersonal), not subject(Predicate, _).
% найти нетрудно; мне нравится петь
clausal(Word, Clause) :- completes(Clause, Word), is(Word, short), not is(Word, takes_infinitive), not subject(Word, _),
    not is(Word, unsure), Clause < Word.
clausal(Verb, Clause) :- completes(Clause, Verb), orphan(Verb), feat(Verb, "Voice", "Mid"), fills(Verb, _, "Dat"),
    not is(Verb, speech_act).
% был with an infinitive is no future: куда было идти.
clausal(Predicate, Clause) :- completes(Clause, Predicate), lemma(Predicate, "быть"), feat(Predicate, "Tense", "Past"),
    not nominative_subject(Predicate).
clausal(Auxiliary, Clause) :- clausal(Word, Clause), auxiliary(Word, Auxiliary).
fault(Predicate, clausal_subject) :- clausal(Predicate, Clause), is(Predicate, personal).
% So is the copula of надо, пора, трудно.
is(T, of_state) :- is(T, (predicative; adverb)), not is(T, quantity).
is(T, of_state) :- is(T, comparative).
is(T, of_state) :- word(T, ("пора"; "жаль"; "лень")).
fault(Predicate, impersonal_copula) :- auxiliary(Word, Predicate), is(Predicate, personal), is(Word, of_state),
    completes(_, Word), not subject(Word, _).
fault(Predicate, impersonal_copula) :- auxiliary(Word, Predicate), is(Predicate, personal), is(Word, of_state),
    head(Infinitive, Word), is(Infinitive, infinitive), not subject(Word, _).
fault(Predicate, impersonal_copula) :- auxiliary(Word, Predicate), is(Predicate, personal), is(Word, of_state),
    own_object(Word, Noun), feat(Noun, "Case", "Dat"), not subject(Word, _).
fault(Predicate, impersonal_copula) :- auxiliary(Word, Predicate), is(Predicate, personal), is(Word, predicative),
    not nominative_subject(Word).
