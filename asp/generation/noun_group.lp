% Inflecting a phrase, step one: which reading each word has, which word is the head, and which follow it.
%
% The driver lists reading(Token, Reading), and for each its kind/3 (from asp/sentence), feat/4, atef/4, lemma/3,
% source/3 and rank/3. The best answer set is the one with the least doubt. It says of each token:
%   inflects(Token)               the token may take another form; the sentence rules then judge it
%   must(Token, Feature, Value)   a form without this value will not do
%   should(Token, Feature, Value) a form with another value is a last resort
%   welcome(Token, Use)           of the variants in a cell, the one with this label comes first
%   refuses(Reason, Token)        there is no answer; warns(Reason, Token): the answer is not sure

#defined reading/2. #defined kind/3. #defined feat/4. #defined atef/4. #defined lemma/3. #defined rank/3.
#defined word/2. #defined wanted/2. #defined apart/1. #defined fraction/1. #defined year/1. #defined offers/3.
#defined governs/2. #defined source/3. #defined capital/1. #defined asked/2. #defined settled/2. #defined on/1.

token(Token) :- reading(Token, _).
1 { chosen(Token, Reading) : reading(Token, Reading) } 1 :- token(Token).
read_as(Token, Kind) :- chosen(Token, Reading), kind(Token, Reading, Kind).
% A frozen word stands inside the phrase, but takes no part in it: двадцать in двадцать пятый год.
is(Token, Kind) :- read_as(Token, Kind), not frozen(Token).
has(Token, Name, Value) :- chosen(Token, Reading), feat(Token, Reading, Name, Value).
has(Token, Name, Value) :- chosen(Token, Reading), atef(Token, Reading, Name, Value).
has(Token, "lemma", Lemma) :- chosen(Token, Reading), lemma(Token, Reading, Lemma).
has(Token, "source", Source) :- chosen(Token, Reading), source(Token, Reading, Source).
could(Token, Case) :- feat(Token, _, "Case", Case).
could(Token, Case) :- might(Token, Case, _).
might(Token, Case, Number) :- feat(Token, Reading, "Case", Case), feat(Token, Reading, "Number", Number).

initial(Token) :- is(Token, given_name), has(Token, "Abbr", "Yes").
skipped(Token) :- initial(Token).
skipped(Token) :- frozen(Token).
skipped(Token) :- word(Token, ".").
nominal(Token) :- is(Token, (noun; pronoun)), not initial(Token).
nominal(Token) :- alone(Token).
next(Token, Token + 1) :- token(Token), token(Token + 1).
next(Token, Later + 1) :- next(Token, Later), skipped(Later), token(Later + 1).

differ(One, Other, Feature) :- has(One, Feature, A), has(Other, Feature, B), A != B, Feature = ("Case"; "Number").
differ(One, Other, "Gender") :- has(One, "Gender", A), has(Other, "Gender", B), A != B, has(One, "Number", "Sing").

% The head is the first noun, unless that belongs to a participle. With no noun, a numeral or a modifier serves.
may_head(Token) :- nominal(Token), not factor(Token).
may_head(Token) :- is(Token, (numeral; digits; modifier)).
{ head(Token) : may_head(Token) } 1.
doubt(headless, 0, 50) :- not head(_).
doubt(not_asked, Head, 20) :- head(Head), is(Head, name), asked(Feature, Value), not has(Head, Feature, Value).
doubt(no_noun, Head, 4) :- head(Head), not nominal(Head).
doubt(no_noun, Head, 1) :- head(Head), is(Head, pronoun), before(_, Head), kind(Head, _, noun).
doubt(false_head, Head, 5) :- head(Head), is(Head, pronoun), kind(Head, _, modifier), nominal(Later), Later > Head.
doubt(not_last, Head, 9) :- head(Head), not nominal(Head), is(Head + 1, (numeral; digits; modifier)).
doubt(lost_noun, Head, 9) :- head(Head), not is(Head, modifier), not nominal(Head), nominal(Later), Later > Head.
doubt(lost_noun, Head, 9) :- head(Head), is(Head, modifier), nominal(Head + 1), not has(Head + 1, "Case", "Gen"),
    not own_complement(Head + 1).
own_complement(Token) :- is(Token - 1, participle), differ(Token - 1, Token, "Case"), not could(Token, "Nom").
passed_over(Token) :- nominal(Token), not factor(Token), head(Head), Token < Head.
doubt(passed_over, Token, 3) :- passed_over(Token).
doubt(passed_over_first, Token, 20) :- passed_over(Token), not modifies(Earlier, _) : token(Earlier), Earlier < Token.
doubt(not_cited, Head, 2) :- head(Head), has(Head, "Case", Case), Case != "Nom", not counted(Head),
    not after_preposition.
doubt(unlikely, Token, 1) :- is(Token, (particle; interjection; foreign)), could(Token, _).
doubt(unlikely, Token, 3) :- is(Token, (verb; short; comparative; adverb)), could(Token, "Nom"), head(Head),
    Token < Head.
doubt(unlikely, Token, 4) :- word(Token, ("и"; "или")), Token > 0, not is(Token, coordinator), not initial(Token).
doubt(unlikely, Token, 3) :- kind(Token, Reading, given_name), feat(Token, Reading, "Abbr", "Yes"), not initial(Token),
    word(Token + 1, "."), capital(Token).
after_preposition :- is(Token, preposition), head(Head), Token < Head.

% The words that lead up to a noun.
leads(Token) :- is(Token, (modifier; adverb; particle; possessive; ordinal_digits; quote)), not alone(Token).
leads(Token) :- skipped(Token).
leads(Token) :- is(Token, (comma; coordinator)), is(Token - 1, modifier), not alone(Token - 1).
before(Noun - 1, Noun) :- centre(Noun), leads(Noun - 1).
before(Token - 1, Noun) :- before(Token, Noun), leads(Token - 1).
opens(Token, Noun) :- before(Token, Noun), not before(Token - 1, Noun).
opens(Noun, Noun) :- centre(Noun), not before(Noun - 1, Noun).

centre(Head) :- head(Head).
centre(Token) :- factor(Token), head(Head), Token < Head.
member(Token) :- centre(Token).
inflects(Token) :- member(Token), not caseless(Token).
caseless(Token) :- is(Token, (digits; ordinal_digits)), not has(Token, "Case", _).
% A word that is cut short with a stop is the same in every case, though the lexicon lists only the usual ones.
cut_short(Token) :- nominal(Token), has(Token, "Abbr", "Yes"), word(Token + 1, ".").
caseless(Token) :- cut_short(Token).

% The case of the whole: the one that is asked for, or else the one that it has.
case(Case) :- wanted("Case", Case).
case(Case) :- not wanted("Case", _), own_case(Case).
preposition(Token) :- head(Head), opens(Token + 1, Head), is(Token, preposition).
preposition(Token) :- head(Head), counts(Token + 1, Head), is(Token, preposition).
refuses(preposition_decides, Token) :- preposition(Token), governs(Token, _), wanted("Case", Case),
    not governs(Token, Case).
welcome(Head, "after в or на") :- head(Head), preposition(Token), word(Token, ("в"; "во"; "на")), not region(Head).
% в Краснодарском крае, but в родном краю
region(Head) :- head(Head), has(Head, "lemma", "край"), modifies(Token, Head), capital(Token).
doubt(ungoverned, Head, 1) :- head(Head), preposition(Token), governs(Token, _), has(Head, "Case", Case), Case != "Nom",
    not governs(Token, Case), not counted(Head).
own_case(Case) :- head(Head), has(Head, "Case", Case), not counted(Head).

% The cells of the phrase's paradigm.
axis("Case", ("Nom"; "Gen"; "Dat"; "Acc"; "Ins"; "Loc")).
axis("Number", ("Sing"; "Plur")) :- head(Head), has(Head, "Number", _), not counted(Head), not cardinal(Head),
    not day(Head).

% Each word must have a place in the phrase. Past the start of a name, a quotation, a clause or a prepositional
% group, anything may stand, since none of it changes.
label_word("номер"; "слово"; "буква"; "серия"; "тип"; "класс"; "категория"; "марка"; "модель"; "сорт").
placed(Token) :- member(Token).
placed(Token) :- frozen(Token).
placed(Token) :- before(Token, _).
placed(Token) :- modifies(Token, _).
placed(Token) :- postposed(Token, _).
placed(Token) :- in_number(Token).
placed(Token) :- ahead(Token).
opens_aside(Token) :- is(Token, (preposition; participle; infinitive; quote; punctuation; subordinator; foreign)).
opens_aside(Token) :- is(Token, (digits; ordinal_digits; numeral)).
opens_aside(Token) :- number_word(Token, _).
opens_aside(Token) :- capital(Token).
opens_aside(Token) :- has(Token, "lemma", Lemma), label_word(Lemma).
aside(Token) :- opens_aside(Token), head(Head), Head < Token, not placed(Token).
aside(Token + 1) :- member(Token), has(Token, "lemma", Lemma), label_word(Lemma).
aside(Token + 1) :- aside(Token), token(Token + 1).
aside(Token) :- token(Token), parted(Modifier, Head), Modifier < Token, Token < Head.
stray(Token) :- has(Token, "Case", ("Nom"; "Acc"; "Loc")), not placed(Token), not aside(Token),
    not own_complement(Token).
stray(Token) :- is(Token, (verb; short; predicative)), not aside(Token).
% These make a clause of the phrase: если война, где книга, вот дом, сегодня утром.
stray(Token) :- is(Token, subordinator), head(Head), Token < Head, not aside(Token).
stray(Token) :- is(Token, adverb), head(Token + 1), nominal(Token + 1), has(Token, "PronType", _).
stray(0) :- word(0, ("вот"; "вон"; "сегодня"; "вчера"; "завтра")), head(1), nominal(1).
stray(Token) :- passed_over(Token), not placed(Token), not aside(Token).
doubt(stray, Token, 4) :- stray(Token).
refuses(not_understood, Token) :- stray(Token).
warns(mended, Token) :- doubt((disagrees; unfit), Token, _).

#minimize { Weight@2, Why, Token : doubt(Why, Token, Weight) }.
#minimize { Rank@1, Token : chosen(Token, Reading), rank(Token, Reading, Rank) }.
fired(Rule) :- applies(Rule), on(Rule).
#show chosen/2. #show head/1. #show case/1. #show counted/1. #show inflects/1. #show must/3. #show should/3.
#show axis/2. #show refuses/2. #show warns/2. #show welcome/2. #show frozen/1. #show fired/1.

% In old spelling a plural modifier shows the gender of its noun.
gender_of(Token, Gender) :- modifies(Token, Noun), has(Noun, "Gender", Gender), not conjunct(_).
gender_of(Token, Gender) :- postposed(Token, Noun), has(Noun, "Gender", Gender).
gender_of(Token, Gender) :- ahead(Token), head(Noun), has(Noun, "Gender", Gender).
gender_of(Token, Gender) :- head(Token), is(Token, modifier), wanted("Gender", Gender).
#show gender_of/2.

% The links under which the sentence rules judge the forms.
second_modifier(Token) :- modifies(Token - 2, Noun), is(Token - 1, coordinator), modifies(Token, Noun).
link("conj", Token - 2, Token) :- second_modifier(Token).
link("amod", Noun, Token) :- modifies(Token, Noun), not cardinal(Token), not second_modifier(Token),
    not cut_short(Noun).
link("amod", Noun, Token) :- postposed(Token, Noun), not cut_short(Noun).
link("flat", Noun, Token) :- apposed(Noun, Token), not cut_short(Noun).
link("case", Head, Token) :- head(Head), preposition(Token).
link("conj", Head, Token) :- head(Head), conjunct(Token).
#show link/3.

% The structure is found once. For each cell the driver gives it back, with the chosen readings alone.
settles(head, Token) :- head(Token).
settles(alone, Token) :- alone(Token).
:- settled(What, Token), not settles(What, Token).
:- settled(head, _), settles(What, Token), not settled(What, Token).
#show settles/2. #show might/3. #show could_be/2.

%% GN01 (ours): The head takes the features that are asked for. What it governs stays as it is.
%% accepts: заместитель директора Case=Dat = заместителю директора
%% misses: директор Case=Dat = директору
applies("GN01") :- head(Head), not counted(Head).
must(Head, "Case", Case) :- head(Head), not counted(Head), case(Case), on("GN01").
must(Head, Feature, Value) :- head(Head), not counted(Head), wanted(Feature, Value), on("GN01").
complement(Token) :- member(Last), not modifies(Last, _), next(Last, Token), nominal(Token), not member(Token).
doubt(loose, Token, 2) :- member(Token - 1), is(Token, modifier), has(Token, "Case", "Nom"), not postposed(Token, _),
    not modifies(Token, _), not member(Token).
doubt(loose, Token, 2) :- complement(Token), not has(Token, "Case", "Gen").

% What it is to follow a noun. The noun's own number stays unless another is asked for.
number(Noun, Number) :- member(Noun), has(Noun, "Number", Number), not wanted("Number", _).
number(Noun, Number) :- member(Noun), wanted("Number", Number).
must(Head, "Number", Number) :- head(Head), nominal(Head), number(Head, Number), not counted(Head), on("GN01").
should(Token, "Case", Case) :- follows(Token, _), case(Case).
should(Token, "Number", Number) :- follows(Token, Noun), number(Noun, Number).
should(Token, Feature, Value) :- follows(Token, Noun), is(Token, modifier), has(Noun, Feature, Value),
    Feature = ("Gender"; "Animacy"), not wanted(Feature, _).
should(Token, Feature, Value) :- follows(Token, _), is(Token, modifier), wanted(Feature, Value).

%% GN02 (ours): The modifiers before a noun inflect with it.
%% accepts: новая железная дорога Case=Ins = новой железной дорогой
%% misses: дорога жизни Case=Ins = дорогой жизни
modifies(Token, Noun) :- before(Token, Noun), is(Token, modifier).
applies("GN02") :- before(Token, _), is(Token, modifier).
inflects(Token) :- modifies(Token, _), on("GN02").
follows(Token, Noun) :- before(Token, Noun), is(Token, modifier), not counted(Noun), not shared(Noun), on("AG01").
doubt(disagrees, Token, 3) :- modifies(Token, Noun), differ(Token, Noun, _), not counted(Noun), not shared(Noun).
doubt(other_case, Token, 2) :- modifies(Token, Noun), differ(Token, Noun, "Case"), not counted(Noun).
% Singular modifiers may share a plural noun: левая и правая руки.
shared(Noun) :- before(Token, Noun), is(Token, coordinator), has(Token - 1, "Number", "Sing"),
    has(Noun, "Number", "Plur"), not wanted("Number", _).
should(Token, "Case", Case) :- modifies(Token, Noun), shared(Noun), case(Case), on("AG01").
should(Token, "Animacy", Value) :- modifies(Token, Noun), shared(Noun), has(Noun, "Animacy", Value).

%% GN03 (ours): A modifier that agreement does not reach, being parted from its noun, still follows it.
%% accepts: построенный заводом дом Case=Loc = построенном заводом доме
%% misses: построенный дом Case=Loc = построенном доме
parted(Token, Head) :- is(Token, modifier), head(Head), passed_over(Inner), Token < Inner, not differ(Token, Head, _),
    not passed_over(Earlier) : token(Earlier), Earlier < Token.
parted(Token, Head) :- is(Token, modifier), head(Head), Head < Token, is(Token - 1, comma), not differ(Token, Head, _),
    not nominal(Token + 1), not alone(Token).
parted(Token, Head) :- is(Token, participle), head(Head), Head < Token, is(Token - 1, comma),
    not differ(Token, Head, _).
parted(Token, Head) :- before(Token, Head), is(Token, modifier), is(Head, (pronoun; modifier)), not counted(Head).
modifies(Token, Head) :- parted(Token, Head).
applies("GN03") :- parted(_, _).
doubt(unattached, Token, 1) :- is(Token - 1, comma), could(Token, _), not modifies(Token, _), not member(Token).
follows(Token, Noun) :- parted(Token, Noun), on("GN03").

%% GN04 (ours): A modifier that stands after its noun and agrees with it inflects too.
%% accepts: шоколад молочный Case=Gen = шоколада молочного
%% misses: директор новой школы Case=Dat = директору новой школы
postposed(Token, Noun) :- member(Noun), nominal(Noun), next(Noun, Token), is(Token, modifier), not initial(Noun + 1),
    not differ(Token, Noun, _), not nominal(Token + 1), not alone(Token).
postposed(Token + 1, Noun) :- postposed(Token, Noun), is(Token + 1, modifier), not differ(Token + 1, Noun, _).
applies("GN04") :- postposed(_, _).
inflects(Token) :- postposed(Token, _), on("GN04").
follows(Token, Noun) :- postposed(Token, Noun), not counted(Noun), on("AG04").
doubt(unattached, Token, 1) :- member(Token - 1), kind(Token, _, modifier), not nominal(Token), not postposed(Token, _),
    not nominal(Token + 1), not member(Token), not modifies(Token, _).

%% GN07 (ours): Nouns in a list inflect together.
%% accepts: старший брат и младшая сестра Case=Ins = старшим братом и младшей сестрой
%% misses: министерство науки и образования Case=Dat = министерству науки и образования
in_list(Token + 2) :- member(Token), nominal(Token), is(Token + 1, (comma; coordinator)).
in_list(Token + 2) :- postposed(Token, _), is(Token + 1, coordinator), not is(Token + 2, modifier).
in_list(Token + 1) :- in_list(Token), leads(Token).
% The list may go on past a genitive: заместитель директора и главный бухгалтер.
past_genitive(Token + 1) :- is(Token, coordinator), has(Token - 1, "Case", "Gen"), head(Head), Head < Token - 1,
    has(Head, "Case", "Nom"), not interrupts(Other) : token(Other), Other < Token.
interrupts(Token) :- is(Token, (preposition; quote; punctuation)).
past_genitive(Token + 1) :- past_genitive(Token), leads(Token).
conjunct(Token) :- in_list(Token), nominal(Token), not is(Token, relative), head(Head), not counted(Head),
    not differ(Token, Head, "Case").
conjunct(Token) :- past_genitive(Token), nominal(Token), has(Token, "Case", "Nom").
doubt(far, Token, 1) :- past_genitive(Token), conjunct(Token).
% So do counted nouns, with or without a conjunction: 2 часа 5 минут.
next_count(Token + 1) :- counted(Token), cardinal(Token + 1).
next_count(Token + 2) :- counted(Token), is(Token + 1, (comma; coordinator)), cardinal(Token + 2).
next_count(Token + 2) :- member(Token), scale(Token), not factor(Token), has(Token + 1, "Case", "Gen"),
    is(Token + 1, noun), cardinal(Token + 2).
next_count(Token + 1) :- next_count(Token), is(Token, (numeral; digits; modifier)), not alone(Token).
applies("GN07") :- next_count(Token), not factor(Token - 1).
centre(Token) :- next_count(Token), nominal(Token), on("GN07").
doubt(unattached, Token, 2) :- next_count(Token), cardinal(Token), not in_number(Token).
applies("GN07") :- conjunct(_).
centre(Token) :- conjunct(Token), on("GN07").
doubt(unattached, Token, 2) :- in_list(Token), could(Token, _), not conjunct(Token), not modifies(Token, _),
    not next_count(Token), not frozen(Token).
should(Token, "Case", Case) :- conjunct(Token), case(Case).
should(Token, "Number", Number) :- conjunct(Token), number(Token, Number).
