% Inflecting a phrase, step one: which reading each word has, which word is the head, and which follow it.
%
% The driver lists reading(Token, Reading), and for each its kind/3 (from asp/reading), feat/4, atef/4, lemma/3 and
% rank/3. The best answer set is the one with the least doubt. It says of each token:
%   inflects(Token)               the token may take another form; the rules of asp/phrase then choose it
%   must(Token, Feature, Value)   a form without this value will not do
%   should(Token, Feature, Value) a form with another value is a last resort

#defined reading/2. #defined kind/3. #defined feat/4. #defined atef/4. #defined lemma/3. #defined rank/3.
#defined word/2. #defined wanted/2. #defined apart/1. #defined fraction/1. #defined year/1. #defined offers/3.
#defined governs/2. #defined settled_head/1. #defined on/1.

token(Token) :- reading(Token, _).
1 { chosen(Token, Reading) : reading(Token, Reading) } 1 :- token(Token).
is(Token, Kind) :- chosen(Token, Reading), kind(Token, Reading, Kind).
has(Token, Name, Value) :- chosen(Token, Reading), feat(Token, Reading, Name, Value).
has(Token, Name, Value) :- chosen(Token, Reading), atef(Token, Reading, Name, Value).
has(Token, "lemma", Lemma) :- chosen(Token, Reading), lemma(Token, Reading, Lemma).
could(Token, Case) :- feat(Token, _, "Case", Case).
could(Token, Case) :- might(Token, Case, _).
might(Token, Case, Number) :- feat(Token, Reading, "Case", Case), feat(Token, Reading, "Number", Number).

initial(Token) :- is(Token, given_name), has(Token, "Abbr", "Yes").
skipped(Token) :- initial(Token).
skipped(Token) :- word(Token, ".").
nominal(Token) :- is(Token, (noun; pronoun)), not initial(Token).
next(Token, Token + 1) :- token(Token), token(Token + 1).
next(Token, Later + 1) :- next(Token, Later), skipped(Later), token(Later + 1).

differ(One, Other, Feature) :- has(One, Feature, A), has(Other, Feature, B), A != B, Feature = ("Case"; "Number").
differ(One, Other, "Gender") :- has(One, "Gender", A), has(Other, "Gender", B), A != B, has(One, "Number", "Sing").

% The head is the first noun, unless that belongs to a participle. With no noun, a numeral or a modifier serves.
may_head(Token) :- nominal(Token), not factor(Token).
may_head(Token) :- is(Token, (numeral; digits; modifier)).
{ head(Token) : may_head(Token) } 1.
:- settled_head(Token), not head(Token).
doubt(headless, 0, 50) :- not head(_).
doubt(no_noun, Head, 4) :- head(Head), not nominal(Head).
doubt(no_noun, Head, 1) :- head(Head), is(Head, pronoun), before(_, Head), kind(Head, _, noun).
doubt(false_head, Head, 5) :- head(Head), is(Head, pronoun), kind(Head, _, modifier), nominal(Later), Later > Head.
doubt(not_last, Head, 9) :- head(Head), not nominal(Head), is(Head + 1, (numeral; digits; modifier)).
doubt(lost_noun, Head, 9) :- head(Head), not is(Head, modifier), not nominal(Head), nominal(Later), Later > Head.
doubt(lost_noun, Head, 9) :- head(Head), is(Head, modifier), nominal(Head + 1), not has(Head + 1, "Case", "Gen").
passed_over(Token) :- nominal(Token), not factor(Token), head(Head), Token < Head.
doubt(passed_over, Token, 3) :- passed_over(Token).
doubt(passed_over_first, Token, 20) :- passed_over(Token), not modifies(Earlier, _) : token(Earlier), Earlier < Token.
doubt(not_cited, Head, 2) :- head(Head), not has(Head, "Case", "Nom"), not counted(Head), not after_preposition.
doubt(unlikely, Token, 1) :- is(Token, (particle; interjection; foreign)), could(Token, _).
doubt(unlikely, Token, 3) :- is(Token, (verb; short; comparative; adverb)), could(Token, "Nom"), head(Head),
    Token < Head.
after_preposition :- is(Token, preposition), head(Head), Token < Head.

% The words that lead up to a noun.
leads(Token) :- is(Token, (modifier; adverb; particle; possessive; ordinal_digits; quote)).
leads(Token) :- skipped(Token).
leads(Token) :- is(Token, (comma; coordinator)), is(Token - 1, modifier).
before(Noun - 1, Noun) :- centre(Noun), leads(Noun - 1).
before(Token - 1, Noun) :- before(Token, Noun), leads(Token - 1).
opens(Token, Noun) :- before(Token, Noun), not before(Token - 1, Noun).
opens(Noun, Noun) :- centre(Noun), not before(Noun - 1, Noun).

centre(Head) :- head(Head).
centre(Token) :- factor(Token), head(Head), Token < Head.
member(Token) :- centre(Token).
inflects(Token) :- member(Token).

% The case of the whole: the one that is asked for, or else the one that it has.
case(Case) :- wanted("Case", Case).
case(Case) :- not wanted("Case", _), own_case(Case).
refuses(preposition_decides) :- head(Head), opens(First, Head), is(First - 1, preposition), governs(First - 1, _),
    wanted("Case", Case), not governs(First - 1, Case).
own_case(Case) :- head(Head), has(Head, "Case", Case), not counted(Head).

% The cells of the phrase's paradigm.
axis("Case", ("Nom"; "Gen"; "Dat"; "Acc"; "Ins"; "Loc")).
axis("Number", ("Sing"; "Plur")) :- head(Head), has(Head, "Number", _), not counted(Head), not cardinal(Head).

#minimize { Weight@2, Why, Token : doubt(Why, Token, Weight) }.
#minimize { Rank@1, Token : chosen(Token, Reading), rank(Token, Reading, Rank) }.
#show chosen/2. #show head/1. #show case/1. #show counted/1. #show inflects/1. #show must/3. #show should/3.
#show axis/2. #show refuses/1. #show fired/1.
fired(Rule) :- applies(Rule), on(Rule).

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

%% GN02 (ours): The modifiers before a noun inflect with it. The rules of agreement choose their forms.
%% accepts: новая железная дорога Case=Ins = новой железной дорогой
%% misses: дорога жизни Case=Ins = дорогой жизни
modifies(Token, Noun) :- before(Token, Noun), is(Token, modifier).
applies("GN02") :- before(Token, _), is(Token, modifier).
inflects(Token) :- modifies(Token, _), on("GN02").
doubt(disagrees, Token, 3) :- modifies(Token, Noun), differ(Token, Noun, _), not counted(Noun).
doubt(other_case, Token, 2) :- modifies(Token, Noun), differ(Token, Noun, "Case"), not counted(Noun).
% Analysis forgives a doubtful word its animacy, but one form has to be written.
should(Token, "Animacy", Value) :- modifies(Token, Noun), is(Noun, (name; unsure; pronoun)),
    has(Noun, "Animacy", Value),
    not counted(Noun), on("AG01").

%% GN03 (ours): A modifier that agreement does not reach, being parted from its noun, still follows it.
%% accepts: построенный заводом дом Case=Loc = построенном заводом доме
%% misses: построенный дом Case=Loc = построенном доме
parted(Token, Head) :- is(Token, modifier), head(Head), passed_over(Inner), Token < Inner, not differ(Token, Head, _),
    not passed_over(Earlier) : token(Earlier), Earlier < Token.
parted(Token, Head) :- is(Token, modifier), head(Head), Head < Token, is(Token - 1, comma), not differ(Token, Head, _),
    not nominal(Token + 1).
parted(Token, Head) :- is(Token, participle), head(Head), Head < Token, is(Token - 1, comma),
    not differ(Token, Head, _).
parted(Token, Head) :- before(Token, Head), is(Token, modifier), is(Head, (pronoun; modifier)).
modifies(Token, Head) :- parted(Token, Head).
applies("GN03") :- parted(_, _).
doubt(unattached, Token, 1) :- is(Token - 1, comma), could(Token, _), not modifies(Token, _), not member(Token).
follows(Token, Noun) :- parted(Token, Noun), on("GN03").
should(Token, "Case", Case) :- follows(Token, _), case(Case).
should(Token, "Number", Number) :- follows(Token, _), wanted("Number", Number).
should(Token, "Number", Number) :- follows(Token, Noun), has(Noun, "Number", Number), not wanted("Number", _).
should(Token, Feature, Value) :- follows(Token, Noun), is(Token, modifier), has(Noun, Feature, Value),
    Feature = ("Gender"; "Animacy").

%% GN04 (ours): A modifier that stands after its noun and agrees with it inflects too.
%% accepts: шоколад молочный Case=Gen = шоколада молочного
%% misses: директор новой школы Case=Dat = директору новой школы
postposed(Token, Noun) :- member(Noun), nominal(Noun), is(Token, modifier), Token = Noun + 1,
    not differ(Token, Noun, _),
    not nominal(Token + 1).
postposed(Token + 1, Noun) :- postposed(Token, Noun), is(Token + 1, modifier), not differ(Token + 1, Noun, _).
applies("GN04") :- postposed(_, _).
inflects(Token) :- postposed(Token, _), on("GN04").
should(Token, "Animacy", Value) :- postposed(Token, Noun), has(Noun, "Animacy", Value).
doubt(unattached, Token, 1) :- member(Token - 1), kind(Token, _, modifier), not nominal(Token), not postposed(Token, _),
    not nominal(Token + 1), not member(Token), not modifies(Token, _).

%% GN05 (ours): The parts of a person's name inflect together, and with a title that stands before them.
%% accepts: Иванова Анна Петровна Case=Dat = Ивановой Анне Петровне
%% misses: улица Пушкина Case=Dat = улице Пушкина
beside(Last, Token) :- member(Last), is(Last, noun), next(Last, Token), nominal(Token), is(Token, noun),
    not differ(Last, Token, "Case"), not differ(Last, Token, "Number"), not counted(Last).
person(Token) :- has(Token, "Animacy", "Anim").
person(Token) :- is(Token, name), is(Token, unsure).
% After a common noun, what could be a genitive is one: жена Петрова.
owner(Token) :- might(Token, "Gen", "Sing"), not has(Token, "Case", "Gen"), not has(Token, "IN", "1"),
    not is(Token, given_name), not is(Token + 1, given_name).
names(Last, Token) :- beside(Last, Token), person(Last), person(Token), is(Last, name), is(Token, name),
    not differ(Last, Token, "Gender").
names(Last, Token) :- beside(Last, Token), person(Last), person(Token), not is(Last, name), is(Token, name),
    not owner(Token).
apposed(Last, Token) :- names(Last, Token), on("GN05").
applies("GN05") :- names(_, _).
member(Token) :- apposed(_, Token).
doubt(broken_name, Token, 3) :- complement(Token), is(Token, title), is(Token - 1, title), member(Token - 1),
    is(Token - 1, name).
doubt(broken_name, Head, 3) :- head(Head), is(Head, title), not is(Head, name), is(Head + 1, (patronymic; given_name)),
    could_be_name(Head).
could_be_name(Token) :- kind(Token, Reading, (given_name; surname)), not kind(Token, Reading, unsure).
% After a given name or a patronymic, AG08 chooses the form.
after_own_name(Token) :- apposed(Token - 1, Token), is(Token - 1, (given_name; patronymic)).
follows(Token, Last) :- apposed(Last, Token), not after_own_name(Token).

%% GN06 (ours): The name of a town, a village or a river inflects with the word for it. Other names do not.
%% accepts: город Москва Case=Loc = городе Москве
%% misses: озеро Байкал Case=Loc = озере Байкал
place_word("город"; "деревня"; "поселок"; "река"; "село"; "станица"; "хутор").
placed(Last, Token) :- beside(Last, Token), has(Last, "lemma", Lemma), place_word(Lemma), is(Token, name).
apposed(Last, Token) :- placed(Last, Token), on("GN06").
applies("GN06") :- placed(_, _).

%% GN07 (ours): Nouns in a list inflect together.
%% accepts: старший брат и младшая сестра Case=Ins = старшим братом и младшей сестрой
%% misses: министерство науки и образования Case=Dat = министерству науки и образования
in_list(Token + 2) :- member(Token), nominal(Token), is(Token + 1, (comma; coordinator)).
in_list(Token + 1) :- in_list(Token), is(Token, (modifier; adverb; possessive)).
conjunct(Token) :- in_list(Token), nominal(Token), not is(Token, relative), head(Head), not counted(Head),
    not differ(Token, Head, "Case").
% So do counted nouns, with or without a conjunction: 2 часа 5 минут.
next_count(Token + 1) :- counted(Token), cardinal(Token + 1).
next_count(Token + 2) :- counted(Token), is(Token + 1, (comma; coordinator)), cardinal(Token + 2).
next_count(Token + 1) :- next_count(Token), is(Token, (numeral; digits; modifier)).
applies("GN07") :- next_count(_).
centre(Token) :- next_count(Token), nominal(Token), on("GN07").
applies("GN07") :- conjunct(_).
centre(Token) :- conjunct(Token), on("GN07").
doubt(unattached, Token, 2) :- in_list(Token), could(Token, _), not conjunct(Token), not modifies(Token, _),
    not next_count(Token).
should(Token, "Case", Case) :- conjunct(Token), case(Case).
should(Token, "Number", Number) :- conjunct(Token), wanted("Number", Number).
