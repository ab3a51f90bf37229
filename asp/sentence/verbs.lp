% Kinds of verbs, by what they govern and what subject they need. The lists of words are model-labelled.

is(T, copula) :- lemma(T, ("быть"; "стать"; "становиться"; "оказаться"; "казаться"; "остаться"; "оставаться";
    "являться"; "называться"; "зваться"; "звать"; "значить"; "означать"; "бывать"; "именоваться")).
is(T, copula_present) :- word(T, ("есть"; "суть")), lemma(T, "быть").
is(T, agreeing) :- is(T, (finite; short)), not is(T, copula_present).
is(T, takes_attribute) :- is(T, copula).
is(T, takes_attribute) :- atef(T, ("CP1"; "CP2"), "ATR").

% These are often used with no subject at all.
is(T, impersonal) :- atef(T, "CP1", "IPS").
is(T, impersonal) :- lemma(T, ("быть"; "бывать"; "стать"; "становиться"; "казаться"; "показаться"; "оказаться";
    "нравиться"; "понравиться"; "надоесть"; "стоить"; "следовать"; "предстоять"; "остаться"; "оставаться"; "прийти";
    "приходить"; "доводиться"; "довестись"; "полагаться"; "тянуть"; "нести"; "понести"; "вынести"; "занести"; "унести";
    "отнести"; "снести"; "свести"; "бросить"; "отбросить"; "ударить"; "убить"; "ранить"; "трясти"; "качать"; "укачать";
    "накрыть"; "осенить"; "прорвать"; "распирать"; "передернуть"; "потянуть"; "клонить")).

% These tell that something is, happens or holds. They are said of things, and hardly of the speaker or the hearer.
is(T, of_things) :- lemma(T, ("существовать"; "иметься"; "наблюдаться"; "происходить"; "произойти"; "случаться"; "случиться";
    "возникать"; "возникнуть"; "получаться"; "получиться"; "найтись"; "водиться"; "обнаружиться"; "предвидеться"; "требоваться";
    "потребоваться"; "понадобиться"; "начаться"; "начинаться"; "кончиться"; "кончаться"; "закончиться"; "заканчиваться";
    "продолжаться"; "длиться"; "состояться"; "значить"; "означать"; "называться"; "заключаться"; "содержаться";
    "соответствовать"; "отсутствовать"; "сообщаться"; "уточняться"; "говориться"; "слышаться"; "чувствоваться"; "даваться";
    "вестись"; "проводиться"; "использоваться"; "применяться"; "ожидаться"; "планироваться"; "предполагаться"; "удаться";
    "удаваться"; "прийтись"; "приходиться"; "хотеться"; "предстоять"; "сохраниться"; "наступить"; "настать")).

is(T, takes_object) :- atef(T, "TR", "1"), upos(T, "VERB"), not feat(T, "Voice", "Pass"), not feat(T, "Voice", "Mid").
is(T, takes_object) :- atef(T, "CP1", "ACC"), upos(T, "VERB"), not feat(T, "Voice", "Pass").
is(T, takes_infinitive) :- upos(T, "VERB"), atef(T, ("CP1"; "CP2"), "INF").
% An accusative beside one of these is no fault.
is(T, transitive) :- is(T, (takes_object; predicative)).
is(T, transitive) :- upos(T, "VERB"), source(T, "guess"), not feat(T, "Voice", "Pass").
is(T, transitive) :- lemma(T, ("видно"; "слышно"; "жалко"; "нужно"; "нужный"; "видный"; "слышный"; "должен";
    "бояться"; "слушаться"; "дождаться"; "дожидаться")).

% The cases that a word's syntactic formats give it. A word with no format is not framed, and nothing is known of it.
is(T, framed) :- atef(T, "CP1", _).
is(T, takes("Acc")) :- is(T, takes_object).
is(T, takes("Gen")) :- atef(T, ("CP1"; "CP2"), "GEN").
is(T, takes("Dat")) :- atef(T, ("CP1"; "CP2"), "DAT").
is(T, takes("Ins")) :- atef(T, ("CP1"; "CP2"), ("INS"; "ATR")).
is(T, takes("Ins")) :- feat(T, "Voice", "Pass").
