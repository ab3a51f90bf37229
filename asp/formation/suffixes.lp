% Suffixes that the word grammar leaves to the lexicon.

% suffix(Text, Takes, Formats): the part of speech that it goes on, and the format of what it makes.
suffix(("ик"; "чик"), "NOUN", "SOM05").
suffix(("ник"; "щик"; "чик"), ("NOUN"; "VERB"), "SOM05+ANI").
suffix(("ник"; "ик"), "ADJ", "SOM05").
suffix("ок", ("NOUN"; "VERB"), "SOM05").
suffix("ец", ("NOUN"; "ADJ"; "VERB"), "SOM01").
suffix(("ц"; "овц"; "евц"; "инц"; "анц"; "ийц"), "NOUN", ("SEM02+ANI"; "SOM02+ANI")).
suffix(("овец"; "евец"; "инец"; "анец"; "иец"), "NOUN", "SOM01").
suffix(("ист"; "изм"), ("NOUN"; "ADJ"), "SOM01").
suffix(("иц"; "ниц"; "щиц"), ("NOUN"; "ADJ"), "SEJ01").
suffix("ш", "NOUN", "SEJ04+ANI").
suffix(("очк"; "ечк"; "ушк"; "ишк"), "NOUN", ("SOJ6"; "SOM20")).
suffix("ищ", "NOUN", ("SEM09"; "SEJ04")).
suffix(("ств"; "еств"), ("NOUN"; "ADJ"; "VERB"), "SOM21").
suffix(("ост"; "ест"), "ADJ", "SQYU2").
suffix("от", "ADJ", "SOJ1").
suffix("изн", "ADJ", "SOJ1").
suffix(("оват"; "еват"), "ADJ", "AJ01").
suffix(("еньк"; "оньк"), "ADJ", "AJ19").
suffix(("ист"; "аст"; "ат"), "NOUN", "AJ01").
suffix(("ов"; "ев"; "н"), "NOUN", "AJ09").
suffix(("ов"; "ев"), "NOUN", "AJ32").
suffix("н", "VERB", "AJ09").
suffix(("ск"; "овск"; "евск"; "инск"; "анск"; "янск"; "ийск"), "NOUN", "AJ21").
suffix(("лив"; "чив"), "VERB", "AJ01").
suffix("лив", "NOUN", "AJ01").

class("NOUN") :- upos("NOUN"; "PROPN").
class(Tag) :- upos(Tag), Tag != "PROPN".
taken :- adds(Suffix), suffix(Suffix, Tag, _), class(Tag).
adjective_suffix(Suffix) :- suffix(Suffix, _, ("AJ01"; "AJ09"; "AJ19"; "AJ21"; "AJ32")).
makes("ADJ") :- adds(Suffix), adjective_suffix(Suffix).
makes("NOUN") :- adds(Suffix), not adjective_suffix(Suffix).

%% WS01 (ours): A suffix goes on a base of the part of speech that it asks for.
%% accepts: зелёненьковатый
%% rejects: чужской
violates("WS01", wrong_class(Tag)) :- adds(_), not then(_), not taken, class(Tag).

%% WS02 (ours): A suffix follows another only if it goes on what that one makes, and an abstract noun takes no more.
%% accepts: зелёненьковатый
%% rejects: ежедневистный
chained :- then(Next), suffix(Next, Tag, _), makes(Tag), not abstract.
chained :- then(Next), adjective_suffix(Next), abstract.
abstract :- adds("ств"; "еств"; "ост"; "ест"; "изм"; "изн").
violates("WS02", wrong_chain(Next)) :- then(Next), not chained.

%% WS03 (ours): The last suffix decides how a word declines.
%% accepts: блогершей
%% rejects: машиникы
violates("WS03", wrong_declension) :- taken, not then(_), not declines.

%% WS04 (ours): A final г, к or х alternates before a suffix that begins with е, и or н.
%% accepts: ноутбуковский
%% rejects: человекик
softening("ик"; "иц"; "ищ"; "ец"; "еств"; "ник"; "ниц"; "н").
violates("WS04", kept_velar(Letter)) :- adds(Suffix), softening(Suffix), not then(_), ends(Letter), velar(Letter).

%% WS05 (ours): Suffixes of size, degree, relation and possession, and -ша for a woman, are added freely.
%% accepts: блогерша
%% misses: асфальтник
regular :- taken, declines, not then(_).
builds("WS05") :- regular, adds("еньк"; "оньк"; "оват"; "еват"; "овск"; "евск"; "аст").
builds("WS05") :- regular, adds("очк"; "ечк"; "ушк"; "ишк"), ends(Letter), not velar(Letter).
builds("WS05") :- regular, adds("ик"; "чик"), base("G", "M"), base("DN", "2").
builds("WS05") :- regular, adds("ш"; "ов"; "ев"), base("G", "M"), base("A", "ANI").

%% WS06 (ours): A transitive verb takes -ся freely, or -сь after a vowel.
%% accepts: абордировалась
%% misses: абордировала
after_vowel :- ends(Letter), vowel(Letter), not feat("VerbForm", "Part").
transitive :- base("TR", "1"), feat("Voice", "Act").
builds("WS06") :- transitive, postfix("сь"), after_vowel.
builds("WS06") :- transitive, postfix("ся"), not after_vowel.

%% WS07 (ours): Any name gives an adjective in -ский, and a noun in -ец for its people.
%% accepts: чеховцами
%% misses: асфальтец
builds("WS07") :- regular, upos("PROPN"), adds("ск"; "инск"; "анск"; "янск"; "ийск").
builds("WS07") :- regular, upos("PROPN"), adds("ец"; "овец"; "евец"; "инец"; "анец"; "иец").
builds("WS07") :- regular, upos("PROPN"), adds("ц"; "овц"; "евц"; "инц"; "анц"; "ийц").
