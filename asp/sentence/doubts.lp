% When `check` lets a violation pass. A wrong link can blame right words, so it asks the proofreader too.
%
% suspicion(T, N) has the logarithm of the odds that the token's form is wrong, rounded down: 0 is about even, and 3 is
% twenty to one. Only `check` gives it, and only once the tree is chosen, so these rules change no analysis.
% The proofreader overlooks some plain faults, so it is believed only where the grammar has a doubt of its own.

below(T, Bound) :- suspicion(T, N), N < Bound, Bound = -1..1.
pair(Modifier, Noun) :- clash(Modifier, Noun, _), suspicion(Noun, _).
pair(Predicate, Subject) :- unlike(Predicate, Subject, _), suspicion(Subject, _).
both_below(A, B, Bound) :- pair(A, B), below(A, Bound), below(B, Bound).

%% DB01 (ours): A modifier that looks right may belong to another noun, unless it stands straight before this one.
%% accepts: Мы пошли к начальнику отдела кадров, [известного] своей строгостью.
%% misses: [новая] стол
exempt(("AG01"; "AG04"; "AG06"), Modifier) :- both_below(Modifier, Noun, -1), Modifier + 1 != Noun.
exempt("AG05", Modifier) :- both_below(Modifier, _, 0).

%% DB02 (ours): A modifier that looks right may stand alone, or govern the case of the noun.
%% accepts: [Первому] задача далась легко.
%% misses: Он шёл к [первой] дому.
exempt(("AG01"; "AG02"; "AG04"), Modifier) :- both_below(Modifier, Noun, 0), clash(Modifier, Noun, "Case"), is(Modifier, like_a_head),
    not is(Modifier, numeric), not is(Modifier - 1, preposition).
exempt(("AG01"; "AG02"), Modifier) :- both_below(Modifier, Noun, 1), clash(Modifier, Noun, "Case"), feat(Noun, "Case", Case),
    is(Modifier, takes(Case)).

%% DB03 (ours): A predicate that looks right may have another subject than one that stands far from it.
%% accepts: Вторая причина — поезд сильно [опоздал].
%% misses: Мальчик [спят].
exempt(("SP01"; "SP02"; "SP03"; "SP08"), Predicate) :- both_below(Predicate, Subject, 0), |Predicate - Subject| > 2.
exempt(("SP01"; "SP02"; "SP03"), Predicate) :- both_below(Predicate, Subject, 1), is(Mark, (comma; dash)), Subject < Mark < Predicate.

%% DB04 (ours): If the predicate looks right, its subject may be the object, or a name that the lexicon misjudges.
%% accepts: Лошадь давно не [кормили].
%% misses: Вчера Ольга [пришёл] поздно.
exempt(("SP01"; "SP02"; "SP03"), Predicate) :- both_below(Predicate, Subject, 1), is(Subject, like_accusative), is(Predicate, takes_object),
    not link("obj", Predicate, _).
exempt(("SP01"; "SP02"), Predicate) :- both_below(Predicate, Subject, 0), is(Subject, name).
exempt(("SP01"; "SP02"), Predicate) :- both_below(Predicate, Subject, -1), is(Subject, nickname).

%% DB05 (ours): A noun that looks right may owe its case to another word than its head.
%% accepts: На полке [словарь], и он мне нужен.
%% misses: Началось строительство [мост].
exempt("GV09", Noun) :- complement(_, Noun), below(Noun, 0), not led_astray(Noun).
exempt(("CS01"; "CS02"; "CS06"), Noun) :- is(Noun, nominal), below(Noun, -1), not led_astray(Noun).
% A whole phrase may be in the wrong case, and only its modifier look so.
led_astray(Noun) :- attribute(Modifier, Noun), suspicion(Modifier, N), N >= 0.

%% DB06 (ours): A preposition that could be an adverb or a noun is one, before a word that looks right.
%% accepts: Он построил напротив [новый] гараж.
%% misses: Он стоял около [дом].
exempt(("PP04"; "PP11"), Word) :- misfit(Preposition, Word), below(Word, 0), could(Preposition, ("ADV"; "NOUN"; "PROPN")).
