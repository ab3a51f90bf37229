% Readings that are far-fetched, or spelt like some other word.

%% RD01 (ours): A word in small letters is no proper name, if it can be anything else.
%% strength: hard
%% accepts: моя [вера] = вера upos=NOUN
%% rejects: моя [вера] = Вера upos=PROPN
is(T, common) :- could(T, ("NOUN"; "ADJ"; "VERB"; "ADV"; "PRON"; "DET"; "NUM"; "ADP"; "PART"; "CCONJ"; "SCONJ")).
is(T, small_name) :- upos(T, "PROPN"), written(T, "lower"), is(T, common).
:- is(Word, small_name).

%% RD02 (ours): A function word in small letters is neither the name of a letter nor an abbreviation.
%% strength: hard
%% accepts: дом [и] сад = и upos=CCONJ
%% rejects: мама [и] = и upos=NOUN
is(T, letter) :- is(T, noun), atef(T, "IN", "1"), could(T, ("ADP"; "CCONJ")).
is(T, letter) :- is(T, noun), atef(T, "IN", "1"), could(T, ("PRON"; "PART")), feat(T, "Abbr", "Yes").
is(T, small_letter) :- is(T, letter), written(T, "lower").
:- is(Word, small_letter).

%% RD03 (ours): A reading that is very unlikely between its neighbours does not excuse a fault.
%% strength: weak
%% accepts: он пришёл на [работу]
%% rejects: Он дал [сестре] книгу. = сестра Case=Loc
:- frequency(Word, unlikely_here).

%% RD04 (ours): An unknown word with a capital that is probably a name is no verb or adverb.
%% strength: weak
%% accepts: вчера [Шуршели] молчал = Шуршели upos=PROPN
%% rejects: вчера [Шуршели] молчал = шуршеть upos=VERB
is(T, name_as_other) :- is(T, unknown_name), could(T, "PROPN"), not is(T, cased).
:- is(Word, name_as_other), Word > 0, not is(Word - 1, quote), not is(Word - 1, punctuation).

%% RD05 (ours): A rare homograph that is also very unlikely between its neighbours does not excuse a fault.
%% strength: hard
%% accepts: он пришёл на [работу]
%% rejects: Дети [были] дома. = быль
:- frequency(Word, far_fetched).

%% RD06 (ours): A first word that could be a noun or a modifier is a command only if it has an object.
%% strength: weak
%% accepts: [Мой] посуду. = мыть
%% rejects: [Чай] совсем холодная. = чаять
% The scorer has seen few commands. If a first word is blamed and has such a reading, the sentence is scored again with it.
is(T, underrated) :- is(T, imperative), source(T, "lexicon"), not could(T, "ADP").
% It also takes a name for the pronoun that is spelt like it: Том.
is(T, underrated) :- is(T, given_name), source(T, "lexicon"), feat(T, "Case", "Nom"), could(T, "PRON").
:- is(0, underrated), is(0, imperative), could(0, "Nom"), not link("obj", 0, _).

%% RD07 (ours): A common noun does not become a name by standing first.
%% strength: weak
%% accepts: [Склон] совсем отвесный. = склон upos=NOUN
%% rejects: [Склон] совсем отвесная. = upos=PROPN
is(T, made_a_name) :- upos(T, "PROPN"), source(T, "derived"), could(T, "NOUN"), not feat(T, "Animacy", "Anim").
:- is(0, made_a_name).

%% AG09 (ours): A word that could be a modifier is one, before a noun that nothing else would explain.
%% strength: weak
%% accepts: в [этом] городе = этот
%% rejects: на [этом] крыше = это
is(T, could_be_modifier) :- could(T, ("ADJ"; "DET")), is(T, nominal), not atef(T, "PN", _), not is(T, relative).
:- is(Word, could_be_modifier), is(Word + 1, noun), not is(Word + 1, name), feat(Word, "Case", Case), feat(Word + 1, "Case", Case),
    Case = ("Dat"; "Ins"; "Loc").

%% AG10 (ours): A rare homograph of a noun does not stand where a modifier or a preposition waits for one.
%% strength: weak
%% accepts: на сегодняшний [день] = день
%% rejects: сегодняшний [день] = деть
is(T, could_be_noun) :- could(T, "NOUN"), is(T, (imperative; gerund)).
:- is(Word, could_be_noun), is(Word - 1, modifier), not is(Word - 1, standalone), not follows_its_noun(Word - 1).
follows_its_noun(Modifier) :- attribute(Modifier, Noun), Noun < Modifier.

%% SP04 (ours): A word that is mostly a verb is the predicate of a subject that has no other.
%% strength: weak
%% accepts: гости [были] дома = быть
%% rejects: гости [были] дома = быль
is(T, could_be_finite) :- could(T, "Ind"), is(T, noun).
:- is(Word, could_be_finite), link(("aux"; "cop"), _, Word).
:- is(Word, could_be_finite), link(("nsubj"; "obj"), Word, _), not is(Word - 1, dash), not auxiliary(Word, _).

%% SP05 (ours): A word that is mostly a noun is no second verb in its stretch.
%% strength: weak
%% accepts: [полёт] идёт = полёт
%% rejects: [полет] идёт = полоть nsubj>идёт
is(T, verb_for_noun) :- is(T, finite), could(T, "NOUN").
:- is(Word, verb_for_noun), link(("nsubj"; "obj"; "iobj"; "obl"; "nmod"), _, Word).

%% PP30 (ours): A word that is spelt like a preposition is one, before a noun group.
%% strength: weak
%% accepts: [при] армии = при
%% rejects: [при] армии = переть
is(T, like_a_preposition) :- could(T, "ADP"), not is(T, preposition), not word(T, "как").
:- is(Word, like_a_preposition), link("case", Noun, Word), Word < Noun, not is(Word + 1, punctuation).
