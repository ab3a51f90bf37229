% Hyphenated words. The first part is read, then the last, with what was remembered of the first.
%
% A rule that joins them says which part is the head, and how each part stands in the lemma:
% cites(Part, lemma), cites(Part, word) or cites(Part, "its text"). Of the ways that fit, those of the lowest rank
% are kept.

#defined is/1. #defined recall/1.

nominal :- upos("NOUN"; "PROPN").
declines :- feat("Case", _), not is(bound).

remember(part_of_speech(Tag)) :- is(first), upos(Tag), not is(bound), not source("guess").
remember(nominal) :- is(first), nominal, not is(bound), not source("guess"), not feat("Abbr", "Yes").
remember(case(Case)) :- is(first), feat("Case", Case).
remember(number(Number)) :- is(first), feat("Number", Number).
remember(tense(Tense)) :- is(first), feat("Tense", Tense).
remember(cited) :- is(first), is(cited).
remember(digits) :- is(first), feat("NumForm", ("Digit"; "Roman")).
remember(po) :- is(first), word("по").
remember(bound) :- is(first), is(bound).
remember(guessed) :- is(first), source("guess").

% After an inanimate first part, the accusative of an animate noun is like its nominative: вижу город-побратим.
remember(thing) :- is(first), feat("Animacy", "Inan").
shows_animacy :- feat("Animacy", "Anim"), 1 { feat("Number", "Plur"); feat("Gender", "Masc") }.
as_a_thing :- recall(thing), recall(case("Acc")), shows_animacy.
same_case :- recall(case(Case)), feat("Case", Case), not as_a_thing.
same_case :- as_a_thing, feat("Case", "Nom").
same_number :- recall(number(Number)), feat("Number", Number).

% The driver asks about these apart, since the other rules do not care which features make them true.
decided_first(same_case; same_number; same_gender; same_tense; same_part; being_as_thing; manner; declining_word).
#show decided_first/1.

% Each answer set takes one rule that fits.
1 { joins(Rule) : fits(Rule, _), on(Rule) } 1 :- is(last).
applies(Rule) :- joins(Rule).

% A part in small letters is a name only if nothing else fits as well.
small_name :- upos("PROPN"), written("lower").
small_name :- recall(small_name).
remember(small_name) :- is(first), upos("PROPN"), written("lower").
rank(2 * Rank) :- joins(Rule), fits(Rule, Rank), not small_name.
rank(2 * Rank + 1) :- joins(Rule), fits(Rule, Rank), small_name.
#show head/1. #show cites/2. #show recast/1. #show gives/2. #show rank/1.

%% HY01 (ours): Two nouns in apposition decline together.
%% accepts: человека-паука = человек-паук
%% misses: веб-сайтов
apposed :- recall(nominal), nominal, same_case, same_number, not source("guess"), not feat("Abbr", "Yes").
fits("HY01", 2) :- apposed, not being_as_thing.
head(first) :- joins("HY01").
cites((first; last), lemma) :- joins("HY01").

%% HY02 (ours): A first part that does not change goes before a word that inflects.
%% accepts: джаз-сайтов = джаз-сайт
%% misses: кто-нибудь
declining_word :- declines, not upos("PRON"), not upos("NUM").
fits("HY02", 2) :- recall(cited), not recall(po), declining_word.
fits("HY02", 3) :- is(last), not is(bound), not feat("NumForm", _).
head(last) :- joins("HY02").
cites(first, word; last, lemma) :- joins("HY02").

%% HY03 (ours): по- makes an adverb of a dative adjective, or of an adverb in -и.
%% accepts: по-бирюзовому = по-бирюзовому
%% misses: по-стол
manner :- recall(po), upos("ADJ"; "DET"), feat("Case", "Dat"), feat("Gender", "Neut").
manner :- recall(po), upos("ADV").
manner :- recall(po), upos("ADJ"), feat("Case", "Nom"), feat("Number", "Plur").
fits("HY03", 1) :- manner.
head(last) :- joins("HY03").
cites((first; last), word) :- joins("HY03").
recast("ADV") :- joins("HY03").
gives("Degree", "Pos") :- joins("HY03").

%% HY04 (ours): A particle after the hyphen leaves the word as it is.
%% accepts: скажи-ка = сказать
%% misses: скажи
fits("HY04", 1) :- is(bound), upos("PART"), not recall(digits).
head(first) :- joins("HY04").
cites(first, lemma) :- joins("HY04").

%% HY05 (ours): A number in digits may carry the ending of its word.
%% accepts: 5-го = 5-й
%% misses: 5-летний
fits("HY05", 1) :- recall(digits), is(bound), feat("NumType", _).
head(last) :- joins("HY05").
cites(first, word; last, lemma) :- joins("HY05").

%% HY06 (ours): Two adjectives, numerals, verbs or adverbs in the same form make one word.
%% accepts: белого-белого = белый-белый
%% misses: бело-синий
same_part :- recall(part_of_speech(Tag)), upos(Tag), Tag = ("ADJ"; "NUM"; "VERB"; "ADV"; "INTJ"; "PART").
same_tense :- recall(tense(Tense)), feat("Tense", Tense), upos("VERB").
fits("HY06", 2) :- same_part, upos("ADJ"), same_case, same_number.
fits("HY06", 2) :- same_part, upos("NUM"), same_case.
fits("HY06", 2) :- same_part, same_tense, same_number.
fits("HY06", 2) :- same_part, upos("ADV"; "INTJ"; "PART"), not is(bound).
head(last) :- joins("HY06").
cites((first; last), lemma) :- joins("HY06").

%% HY07 (ours): A noun keeps its form before a number or a foreign word.
%% accepts: Востока-2 = восток-2
%% misses: Востока
fits("HY07", 2) :- recall(nominal), source("shape"), not upos("ADJ").
fits("HY07", 3) :- recall(guessed), recall(case(_)), source("shape"), not upos("ADJ").
fits("HY07", 4) :- source("shape"), not upos("ADJ"), is(last).
head(first) :- joins("HY07").
cites(first, lemma; last, word) :- joins("HY07").

%% HY08 (ours): A person's name declines together with младший or старший after it.
%% accepts: Зорбекову-младшему = Зорбеков-младший
%% accepts: Ивановой-старшей = Иванова-старшая
%% misses: человека-паука
remember(person(Gender)) :- is(first), upos("PROPN"), feat("Animacy", "Anim"), feat("Gender", Gender),
    not written("lower").
by_age :- upos("ADJ"), lemma("младший"; "старший"), not feat("Animacy", "Inan").
same_gender :- by_age, recall(person(Gender)), feat("Gender", Gender).
same_gender :- by_age, recall(person(_)), feat("Number", "Plur").
fits("HY08", 1) :- same_case, same_number, same_gender.
head(first) :- joins("HY08").
cites(first, lemma) :- joins("HY08").
cites(last, lemma) :- joins("HY08"), not recall(person("Fem")).
cites(last, "младшая") :- joins("HY08"), recall(person("Fem")), lemma("младший").
cites(last, "старшая") :- joins("HY08"), recall(person("Fem")), lemma("старший").

%% HY09 (ours): A thing that names a living being may keep its own accusative, though usage differs.
%% accepts: человека-оркестр = человек-оркестр
%% misses: человека-паука
remember(being) :- is(first), feat("Animacy", "Anim"), feat("Case", "Acc").
being_as_thing :- recall(being), feat("Animacy", "Inan"), 1 { feat("Number", "Plur"); feat("Gender", "Masc") }.
fits("HY09", 2) :- apposed, being_as_thing.
head(first) :- joins("HY09").
cites((first; last), lemma) :- joins("HY09").
