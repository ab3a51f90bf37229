% Kinds of verbs, by what they govern and what subject they need. The lists of words are model-labelled.

passes(copula) :- lemma("быть"; "стать"; "становиться"; "оказаться"; "казаться"; "остаться"; "оставаться"; "являться").
passes(copula) :- lemma("называться"; "зваться"; "звать"; "значить"; "означать"; "бывать"; "именоваться").
passes(copula_present) :- word("есть"; "суть"), lemma("быть").
passes(takes_attribute) :- passes(copula).
passes(takes_attribute) :- atef(("CP1"; "CP2"), "ATR").
passes(takes_attribute) :- atef("CP2", "INS"), passes(takes_object).

% These are often used with no subject at all.
passes(impersonal) :- atef("CP1", "IPS").
passes(impersonal) :- lemma("быть"; "бывать"; "стать"; "становиться"; "казаться"; "показаться"; "оказаться").
passes(impersonal) :- lemma("нравиться"; "понравиться"; "надоесть"; "стоить"; "следовать"; "предстоять"; "остаться").
passes(impersonal) :- lemma("оставаться"; "прийти"; "приходить"; "доводиться"; "довестись"; "полагаться"; "тянуть").
passes(impersonal) :- lemma("нести"; "понести"; "вынести"; "занести"; "унести"; "отнести"; "снести"; "свести").
passes(impersonal) :- lemma("бросить"; "отбросить"; "ударить"; "убить"; "ранить"; "трясти"; "качать"; "укачать").
passes(impersonal) :- lemma("накрыть"; "осенить"; "прорвать"; "распирать"; "передернуть"; "потянуть"; "клонить").
% With these a word for a time is the subject, not a duration.
passes(of_time) :- lemma("настать"; "наставать"; "наступить"; "наступать"; "начаться"; "начинаться"; "истечь").
passes(of_time) :- lemma("кончиться"; "кончаться"; "закончиться"; "заканчиваться"; "завершиться"; "завершаться").

passes(takes_object) :- atef("TR", "1"), upos("VERB"), not feat("Voice", "Pass"), not feat("Voice", "Mid").
passes(takes_object) :- atef("CP1", "ACC"), upos("VERB"), not feat("Voice", "Pass").
passes(framed_without_object) :- atef("CP1", _), not atef("CP1", "ACC").
passes(takes_infinitive) :- upos("VERB"), atef(("CP1"; "CP2"), "INF").
passes(reports) :- atef("CP1", "CTO").
% A word that may stand for a transitive verb: an accusative beside it is no fault.
passes(transitive) :- passes(takes_object; predicative).
passes(transitive) :- upos("VERB"), source("guess"), not feat("Voice", "Pass").
passes(transitive) :- lemma("видно"; "слышно"; "жалко"; "нужно"; "нужный"; "видный"; "слышный"; "должен").
passes(transitive) :- lemma("бояться"; "слушаться"; "дождаться").
passes(admits("Gen")) :- passes(negation; quantifier; comparative; predicative).
passes(admits("Gen")) :- atef(("CP1"; "CP2"), "GEN"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- atef(("CP1"; "CP2"), "DAT"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- atef("CP1", "IPS"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- passes(infinitive; predicative; short).
passes(admits("Ins")) :- atef(("CP1"; "CP2"), ("INS"; "ATR")), upos("VERB"; "ADJ").
passes(admits("Ins")) :- feat("Voice", "Pass").
