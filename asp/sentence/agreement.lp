% Agreement inside the noun group. The paper leaves it to the next phase, so these rules are ours.

% A counted noun has rules of its own, in numerals.lp.
bound(Modifier, Noun) :- attribute(Modifier, Noun), is(Noun, cased), not quantified(Noun), not is(Noun, numeral),
    not is(Modifier, unsure), not feat(Noun, "Abbr", "Yes"), not quoted_apart(Modifier, Noun), not idiom(Modifier, Noun).
idiom(First, First + 1) :- expression(_, First, First + 1), word(First + 1, "собой").
quoted_apart(Modifier, Noun) :- attribute(Modifier, Noun), is(Modifier + 1, quote), is(Noun, title).
clash(Modifier, Noun, Feature) :- bound(Modifier, Noun), not excused(Modifier, Noun), differ(Modifier, Noun, Feature),
    not free(Modifier, Noun, Feature), Feature = ("Case"; "Number"; "Gender"; "Animacy").
% What a word might have been is no excuse if it looks very wrong; see doubts.lp.
excused(Modifier, Noun) :- apart(Modifier, Noun), not glaring(Modifier), not glaring(Noun).
glaring(T) :- suspicion(T, N), N >= 3.

% Several modifiers may share a plural noun, and several nouns a plural modifier: новые стол и стул.
free(Modifier, Noun, ("Number"; "Gender")) :- bound(Modifier, Noun), coordinated(Modifier), feat(Noun, "Number", "Plur").
free(Modifier, Noun, "Number") :- bound(Modifier, Noun), link("conj", Noun, Other), feat(Modifier, "Number", "Plur"),
    is(Other, noun), not marked(Other).
free(Modifier, Noun, "Number") :- bound(Modifier, Noun), is(Noun, half).
% на первом, на втором и на третьем этажах
free(Modifier, Noun, "Number") :- bound(Modifier, Noun), feat(Noun, "Number", "Plur"), is(Modifier - 1, preposition),
    is(Modifier - 2, (comma; coordinator)), is(Modifier - 3, modifier), not differ(Modifier, Modifier - 3, "Case").
% ближайшие пару дней
free(Modifier, Noun, "Number") :- bound(Modifier, Noun), word(Noun, "пару"), could(Noun + 1, "Gen").
% The link may be wrong. A pronoun may as well go with the word before, if they agree: ему самому, по лени вашей.
apart(Modifier, Noun) :- bound(Modifier, Noun), Modifier < Noun,
    is(Modifier, often_after), is(Modifier - 1, nominal), not differ(Modifier, Modifier - 1, "Case"),
    not differ(Modifier, Modifier - 1, "Number"), not differ(Modifier, Modifier - 1, "Gender").
is(T, often_after) :- is(T, floating).
is(T, often_after) :- lemma(T, ("один"; "мой"; "твой"; "наш"; "ваш")).
% Or it may stand for a noun, if its own place explains its case and the noun's place explains the noun's.
is(T, like_a_head) :- is(T, (standalone; determiner)), is(T, modifier), not feat(T, "Gender", "Fem"), not is(T, floating).
is(T, like_a_head) :- is(T, also_a_noun).
is(T, like_a_head) :- lemma(T, ("первый"; "второй"; "третий"; "последний")), upos(T, "ADJ"), is(T, modifier).
is(T, also_a_noun) :- is(T, modifier), could(T, "NOUN"), not is(T, determiner).
is(T, also_a_noun) :- is(T, modifier), lemma(T, ("больной"; "рабочий"; "ученый"; "взрослый"; "знакомый";
    "военный"; "русский"; "прохожий"; "служащий"; "пострадавший"; "раненый"; "дежурный"; "родной"; "близкий")).
% после этого мама ушла; для больного подушку
apart(Modifier, Noun) :- bound(Modifier, Noun), admitted(Modifier), is(Modifier, like_a_head), is(Noun, direct),
    not is(Modifier, direct), not could_share_case(Modifier, Noun).
could_share_case(Modifier, Noun) :- bound(Modifier, Noun), feat(Modifier, "Case", "Loc"), could(Noun, "Loc"), not link("nsubj", _, Noun).
% на это времени не было
apart(Modifier, Noun) :- bound(Modifier, Noun), admitted(Modifier), is(Modifier, like_a_head), feat(Noun, "Case", "Gen"),
    head(Verb, Noun), under_negation(Verb), not feat(Modifier, "Case", "Gen").
% знакомый сестры
apart(Modifier, Noun) :- bound(Modifier, Noun), is(Modifier, also_a_noun), Modifier < Noun, feat(Noun, "Case", "Gen"),
    not is(Modifier - 1, preposition), not feat(Modifier, "Gender", "Neut"), not lone_genitive(Modifier, Noun).
% But not нового бортов: such a noun seldom stands in the genitive singular before a plural.
lone_genitive(Modifier, Noun) :- bound(Modifier, Noun), could(Modifier, "Gen"), feat(Modifier, "Number", "Sing"), feat(Noun, "Number", "Plur"),
    not is(Noun, title), not feat(Modifier, "Gender", "Fem").
% сказал собравшимся директор
apart(Modifier, Noun) :- bound(Modifier, Noun), is(Modifier - 1, finite), is(Modifier - 1, takes("Dat")),
    feat(Modifier, "Case", "Dat"), link("nsubj", Modifier - 1, Noun), is(Modifier, (participle; like_a_head)).
% первым разговор начал он
apart(Modifier, Noun) :- bound(Modifier, Noun), lemma(Modifier, ("первый"; "последний")), feat(Modifier, "Case", "Ins"),
    feat(Modifier, "Number", "Sing"), is(Noun, direct), not is(Modifier - 1, preposition).
is(T, set_phrase) :- word(T, ("дальнейшем"; "целом"; "общем"; "основном"; "остальном"; "прошлом"; "будущем"; "небольшим")).
apart(Modifier, Noun) :- bound(Modifier, Noun), admitted(Modifier), is(Modifier, set_phrase), not feat(Noun, "Case", "Loc").
% ничего опасного дриада не нашла
is(T, takes_a_quality) :- word(T, ("ничего"; "что"; "чего"; "много")).
apart(Modifier, Noun) :- bound(Modifier, Noun), is(Modifier, said_of_what), is(Modifier - (1; 2), takes_a_quality), Modifier < Noun,
    feat(Noun, "Case", "Nom"), not is(Modifier, determiner).
% тот книгу унёс
apart(Modifier, Noun) :- bound(Modifier, Noun), lemma(Modifier, "тот"),
    is(Modifier, direct), link(("obj"; "iobj"), Verb, Noun), orphan(Verb), not differ(Modifier, Verb, "Gender"),
    not differ(Modifier, Verb, "Number"), Noun < Verb.
% суд признал незаконным приказ
apart(Modifier, Noun) :- bound(Modifier, Noun), feat(Modifier, "Case", "Ins"), feat(Noun, "Case", "Acc"), link("obj", Verb, Noun),
    is(Verb, takes_attribute), is(Verb, takes_object), not marked(Noun), not differ(Modifier, Noun, "Number"),
    not differ(Modifier, Noun, "Gender").
% верный слову
apart(Modifier, Modifier + 1) :- bound(Modifier, Modifier + 1), upos(Modifier, "ADJ"), is(Modifier, takes(Case)),
    feat(Modifier + 1, "Case", Case), not could(Modifier, Case), not is(Modifier - 1, primary).
% дал каждому яблоко
free(Modifier, Noun, ("Case"; "Number"; "Gender")) :- bound(Modifier, Noun), lemma(Modifier, ("каждый"; "весь")),
    feat(Modifier, "Case", "Dat"), is(Noun, direct), link("obj", Verb, Noun), is(Verb, takes("Dat")), not link("iobj", Verb, _).
% по усыпанным песком дорожкам
apart(Modifier, Modifier + 1) :- bound(Modifier, Modifier + 1), is(Modifier, participle), feat(Modifier, "Voice", "Pass"),
    feat(Modifier + 1, "Case", "Ins"), link("nmod", Noun, Modifier + 1), Modifier < Noun, not differ(Modifier, Noun, "Case").
% наша врач
free(Modifier, Noun, "Gender") :- bound(Modifier, Noun), is(Noun, either_sex), feat(Modifier, "Gender", "Fem").
free(Modifier, Noun, "Gender") :- bound(Modifier, Noun), is(Noun, uncertain_sex), not feat(Modifier, "Gender", "Neut").
% этот Пружина
free(Modifier, Noun, "Gender") :- bound(Modifier, Noun), is(Noun, nickname), feat(Modifier, "Gender", "Masc"),
    Modifier < Noun.
% What looks like the plural of a name is likelier a foreign one: отрешённую Изабел.
free(Modifier, Noun, ("Case"; "Number"; "Gender")) :- bound(Modifier, Noun), is(Noun, title), feat(Noun, "Number", "Plur"),
    feat(Noun, "Case", "Gen"), feat(Modifier, "Number", "Sing"), Modifier < Noun.
free(Modifier, Noun, "Animacy") :- bound(Modifier, Noun), is(Noun, (name; pronoun; unsure)).
% что нового, кто такая
free(Modifier, Noun, ("Case"; "Number"; "Gender")) :- bound(Modifier, Noun), is(Noun, pronoun), Noun < Modifier,
    not feat(Noun, "Person", _), is(Modifier, said_of_what).
is(T, said_of_what) :- feat(T, "Case", "Gen"), not feat(T, "Gender", "Fem").
is(T, said_of_what) :- lemma(T, "такой"), feat(T, "Case", "Nom").

applies(Rule, (Modifier; Noun)) :- judges(Rule, Modifier, Noun), not clash(Modifier, Noun, _).
before_another(Modifier) :- bound(Modifier, Noun), bound(Modifier + 1, Noun), Modifier + 1 < Noun.
has_complement(Modifier) :- is(Modifier, modifier), link(("obj"; "iobj"; "obl"), Modifier, Word), Modifier < Word.
split_off(Modifier, Noun) :- bound(Modifier, Noun), link("nsubj", _, Noun), feat(Modifier, "Case", "Nom"),
    is(Modifier + 1, preposition), Modifier < Noun, not has_complement(Modifier).
detached(Modifier) :- attribute(Modifier, Noun), head(Modifier, Comma), is(Comma, comma), Noun < Comma < Modifier.
detached(Modifier) :- attribute(Modifier, Noun), is(Modifier - 1, comma), Noun < Modifier.

%% AG01 (ours): A modifier agrees with the noun after it in case, number, gender and animacy.
%% accepts: новый [стол]
%% rejects: новая [стол]
judges("AG01", Modifier, Noun) :- bound(Modifier, Noun), Modifier < Noun, not before_another(Modifier),
    not has_complement(Modifier), not split_off(Modifier, Noun).
% The noun's case may be misread, so the other features are named first.
fault(Modifier, differ(Feature)) :- judges("AG01", Modifier, Noun), clash(Modifier, Noun, Feature), Feature != "Case",
    not last_of_a_number(Modifier).
fault(Modifier, differ("Case")) :- judges("AG01", Modifier, Noun), clash(Modifier, Noun, "Case"), not last_of_a_number(Modifier).
% After двадцать один it is the noun that is wrong, unless in gender.
last_of_a_number(Modifier) :- is(Modifier, numeric), is(Modifier - 1, numeral), clash(Modifier, _, ("Case"; "Number")).
fault(Noun, differ(Feature)) :- judges("AG01", Modifier, Noun), clash(Modifier, Noun, Feature), last_of_a_number(Modifier).

%% AG02 (ours): Modifiers that stand together agree with one another.
%% accepts: новая [железная] дорога
%% rejects: [новый] железная дорога
judges("AG02", Modifier, Modifier + 1) :- before_another(Modifier).
fault(Modifier, differ(Feature)) :- before_another(Modifier), Noun = Modifier + 1, clash(Modifier, _, Feature),
    differ(Modifier, Noun, Feature), Feature = ("Case"; "Number"; "Gender"; "Animacy").

%% AG03 (ours): Modifiers joined by a conjunction or a comma have one case, and may share a plural noun.
%% accepts: в старом и [новом] домах
%% rejects: к синему и [белых] домам
listed(Modifier, Noun) :- modifies(Modifier, Noun), not attribute(Modifier, Noun), not marked(Modifier),
    not has_subject(Modifier), not is(Modifier, unsure), not attribute(_, Modifier).
applies("AG03", Modifier) :- listed(Modifier, _).
fault(Modifier, differ("Case")) :- listed(Modifier, _), link("conj", Noun, Modifier), differ(Modifier, Noun, "Case").
fault(Modifier, differ("Gender")) :- listed(Modifier, Noun), feat(Noun, "Number", "Sing"), not is(Noun, unsure),
    differ(Modifier, Noun, "Gender").

%% AG13 (ours): The adjectives after a preposition, and the noun that ends them, have one case.
%% strength: weak
%% accepts: к новой белой [школе] = школа Case=Dat
%% rejects: к новой белой [школе] = школа Case=Loc
is(T, plain_adjective) :- upos(T, "ADJ"), is(T, modifier), not is(T, standalone), not is(T, framed).
in_a_row(Word) :- is(Word - 1, primary), is(Word, plain_adjective), is(Word + 1, plain_adjective).
in_a_row(Word + 1) :- in_a_row(Word), is(Word + 1, plain_adjective).
row_of(Word, Word - 1) :- in_a_row(Word), is(Word - 1, primary).
row_of(Word + 1, Preposition) :- row_of(Word, Preposition), in_a_row(Word + 1).
row_takes(Word, Case) :- row_of(Word, Preposition), governs(Preposition, Case).
:- row_takes(Word, _), feat(Word, "Case", Case), not row_takes(Word, Case).
:- in_a_row(Word), is(Word + 1, cased), differ(Word, Word + 1, "Case").
% However long the row, the case that its preposition demands is not unlikely.
exempt("RD03", Word) :- row_takes(Word, Case), feat(Word, "Case", Case).

%% AG04 (ours): A modifier may follow its noun, and then agrees with it.
%% accepts: отец [мой] уехал
%% rejects: отец [моя] уехал = мой
judges("AG04", Modifier, Noun) :- bound(Modifier, Noun), Noun < Modifier, not detached(Modifier).
fault(Modifier, after_noun(Feature)) :- judges("AG04", Modifier, Noun), clash(Modifier, Noun, Feature).

%% AG05 (ours): A participle or an adjective after a comma agrees with the noun before it.
%% accepts: рад книге, [лежащей] на столе = лежать Case=Dat
%% rejects: рад книге, [лежащую] на столе
judges("AG05", Modifier, Noun) :- bound(Modifier, Noun), detached(Modifier).
fault(Modifier, after_noun(Feature)) :- judges("AG05", Modifier, Noun), clash(Modifier, Noun, Feature).
% One that hangs from the verb is said of its subject: усталая, она уснула.
fault(Modifier, said_with(Feature)) :- link(("acl"; "advcl"), Verb, Modifier), is(Modifier, modifier), is(Verb, agreeing),
    feat(Modifier, "Case", "Nom"), not is(Modifier, floating), not marked(Modifier), not predicate(Modifier),
    not own_subject(Verb, Modifier), not feat(Verb, "Number", "Plur"), differ(Modifier, Verb, Feature),
    Feature = ("Number"; "Gender").

%% AG06 (ours): A participle agrees with its noun across its own complements.
%% accepts: Он читал [написанную] братом книгу.
%% rejects: Он читал [написанный] братом книгу.
judges("AG06", Modifier, Noun) :- bound(Modifier, Noun), Modifier < Noun, has_complement(Modifier),
    not before_another(Modifier).
fault(Modifier, differ(Feature)) :- judges("AG06", Modifier, Noun), clash(Modifier, Noun, Feature).

%% AG07 (ours): который has the number and gender of the noun before it.
%% accepts: вот книга, [которую] я читал
%% rejects: вот книга, [который] я читал
%% rejects: Женщина, [который] стоит у окна, моя тётя.
refers(Pronoun, Noun) :- antecedent(Pronoun, Noun), not feat(Noun, "Abbr", "Yes"), not quoted(Noun), not reaches_past(Pronoun).
% The link may stop short: шкаф с книгами, который.
reaches_past(Pronoun) :- antecedent(Pronoun, Near), within_reach(Pronoun, Noun), is(Noun, noun), Noun < Near,
    not differ(Pronoun, Noun, "Number"), not differ(Pronoun, Noun, "Gender").
applies("AG07", Pronoun) :- refers(Pronoun, _).
% Several nouns, or a counted one, take the plural: стол и стул, которые; два стола, которые.
several(Noun) :- coordinated(Noun).
several(Noun) :- quantified(Noun).
several(Noun) :- is(Noun, collective).
one_of_several(Noun) :- several(Noun), antecedent(_, Noun).
one_of_several(Noun) :- link("conj", _, Noun), antecedent(_, Noun).
fault(Pronoun, relative("Number")) :- refers(Pronoun, Noun), differ(Pronoun, Noun, "Number"), not one_of_several(Noun).
fault(Pronoun, relative("Number")) :- refers(Pronoun, Noun), feat(Pronoun, "Number", "Sing"), feat(Noun, "Number", "Plur"),
    not coordinated(Noun), not quantified(Noun).
fault(Pronoun, relative("Gender")) :- refers(Pronoun, Noun), differ(Pronoun, Noun, "Gender"), not has_nearer(Pronoun),
    not is(Noun, either_sex), not is(Noun, uncertain_sex).
has_nearer(Pronoun) :- refers(Pronoun, Noun), link("conj", Noun, Other), Other < Pronoun.
% As an object it shows whether the noun is animate: дом, который вижу; брат, которого вижу.
fault(Pronoun, relative("Animacy")) :- refers(Pronoun, Noun), feat(Pronoun, "Case", "Acc"), upos(Noun, "NOUN"),
    source(Noun, "lexicon"), differ(Pronoun, Noun, "Animacy"), not one_of_several(Noun), not differ(Pronoun, Noun, "Number").

%% AG12 (ours): After a comma, который refers to the noun before the comma, or to one from which that hangs.
%% strength: weak
%% accepts: Вот дом сестры, который [сгорел]. = acl>дом
%% rejects: Вот дом сестры, который [сгорел]. = parataxis>дом
after_comma(Pronoun, Comma) :- relative_in(Pronoun, Pronoun), is(Comma, comma), Comma = Pronoun - (1; 2).
within_reach(Pronoun, Comma - 1) :- after_comma(Pronoun, Comma).
within_reach(Pronoun, Head) :- within_reach(Pronoun, Word), head(Head, Word), Head < Pronoun, not is(Head, finite).
well_referred(Pronoun) :- antecedent(Pronoun, Noun), within_reach(Pronoun, Noun), is(Noun, (cased; foreign; digits)).
% A second clause about the same noun.
well_referred(Pronoun) :- relative_in(Pronoun, Top), link("conj", First, Top), link("acl", _, First).
:- after_comma(Pronoun, _), not well_referred(Pronoun).

%% AG08 (ours): A name, its patronymic and its surname agree.
%% accepts: Анне [Петровне] = Петровна Case=Dat
%% rejects: Анне [Петровичу]
applies("AG08", (Noun; Noun + 1)) :- is(Noun, (given_name; patronymic)), is(Noun + 1, name),
    not differ(Noun, Noun + 1, "Case").
fault(Patronymic, name_differs(Feature)) :- is(Noun, given_name), Patronymic = Noun + 1, is(Patronymic, patronymic),
    not is(Noun, unsure), differ(Noun, Patronymic, Feature), Feature = ("Case"; "Number"; "Gender").

%% AG11 (ours): сам and весь that stand apart from the subject still agree with it.
%% accepts: Она [сама] решила задачу.
%% rejects: Она [сам] решила задачу.
is(T, floating) :- lemma(T, ("сам"; "самый")), is(T, modifier).
is(T, floating) :- lemma(T, "весь"), is(T, modifier), feat(T, "Case", "Nom"), not feat(T, "Gender", "Neut").
floats(Word, Verb) :- is(Word, floating), head(Verb, Word), is(Verb, (verb; short; predicative)), not marked(Word),
    not link("nsubj", Verb, Word).
floats(Word, Verb) :- floats(Word, Infinitive), completes(Infinitive, Verb).
fault(Attribute, attribute(Feature)) :- floats(Attribute, Verb), own_subject(Verb, Subject), not several(Subject),
    not loose_subject(Subject), feat(Attribute, "Case", "Nom"), differ(Attribute, Subject, Feature),
    Feature = ("Number"; "Gender").
fault(Attribute, floating_number) :- floats(Attribute, Verb), orphan(Verb), feat(Attribute, "Case", "Nom"),
    differ(Attribute, Verb, "Number").
fault(Word, floating_case) :- floats(Word, Verb), feat(Word, "Case", "Nom"), orphan(Verb), is(Verb, impersonal),
    own_object(Verb, Noun), feat(Noun, "Case", "Dat").
% самый goes with a noun, an adjective or a pronoun that points.
fault(Word, floating_case) :- lemma(Word, "самый"), floats(Word, _), is(Word, direct).
% In another case it leans on a word of that case: ему самому, его самого.
leans(Word) :- floats(Word, Verb), head(Verb, Noun), is(Noun, nominal), not differ(Word, Noun, "Case"),
    not differ(Word, Noun, "Number"), not differ(Word, Noun, "Gender").
% самому решать
leans(Word) :- floats(Word, Verb), is(Verb, (infinitive; predicative; impersonal)), feat(Word, "Case", "Dat"),
    not feat(Noun, "Case", "Dat") : floats(Word, Other), object(Other, Noun), is(Noun, nominal).
fault(Word, floating_case) :- floats(Word, _), not feat(Word, "Case", "Nom"), not leans(Word).
