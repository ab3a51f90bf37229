% What kind of word a reading is. The later levels see what this one passes on, as is(Kind).

passes(noun) :- upos("NOUN"; "PROPN").
passes(pronoun) :- upos("PRON").
passes(pronoun) :- lemma("который"), upos("DET").
passes(relative) :- lemma("который").
passes(digits) :- upos("NUM"), feat("NumForm", "Digit").
passes(numeral) :- upos("NUM"), not passes(digits), not atef("NQ", "ONE").
passes(modifier) :- atef("K", "AQ"), not passes(relative), not feat("Abbr", "Yes").
passes(modifier) :- upos("NUM"), not passes(digits), atef("NQ", "ONE").
passes(determiner) :- passes(modifier), upos("DET").
passes(ordinal_digits) :- upos("ADJ"), feat("NumForm", ("Digit"; "Roman")).
passes(possessive) :- upos("DET"), atef("K", "IV").
passes(possessive) :- upos("ADJ"), atef("K", "AQ"), feat("Abbr", "Yes").
passes(preposition) :- upos("ADP").
passes(adverb) :- upos("ADV").
passes(particle) :- upos("PART").
passes(particle) :- upos("AUX"), not feat("VerbForm", _), not feat("Mood", "Ind").
passes(interjection) :- upos("INTJ").
passes(coordinator) :- upos("CCONJ").
passes(subordinator) :- upos("SCONJ").
passes(foreign) :- upos("X"; "SYM").

passes(finite) :- feat("VerbForm", "Fin"), not feat("Mood", "Imp"), not feat("Mood", "Cnd").
passes(imperative) :- feat("Mood", "Imp").
passes(infinitive) :- feat("VerbForm", "Inf").
passes(gerund) :- feat("VerbForm", "Conv").
passes(participle) :- feat("VerbForm", "Part"), not passes(short).
passes(short) :- feat("Variant", "Short").
passes(comparative) :- feat("Degree", "Cmp").
passes(predicative) :- upos("VERB"), not feat("VerbForm", _).
passes(verb) :- passes(finite; imperative; infinitive; gerund).
passes(speech_act) :- feat("Person", ("1"; "2")).

passes(quote) :- word("\""; "«"; "»"; "„"; "“"; "”"; "''"; "``"; "'").
passes(full_stop) :- word("."; "!"; "?").
passes(comma) :- word(",").
passes(dash) :- word("-"; "--"; "–"; "—").
passes(punctuation) :- upos("PUNCT"), not passes(quote).

passes(negation) :- word("не"; "ни"; "нет"), upos("PART"; "VERB"; "CCONJ").
passes(degree_word) :- word("более"; "менее").
passes(quantifier) :- upos("ADV"), atef("NAT", ("NMB"; "MES")).
passes(likening) :- lemma("как"; "чем"; "словно"; "будто"; "точно"; "нежели"), upos("SCONJ"; "ADP"; "PART").
passes(aside) :- word("главное").

% The prepositions that the paper treats one by one.
passes(preposition_kind(place)) :- upos("ADP"), unit("в"; "на").
passes(preposition_kind(about)) :- upos("ADP"), unit("о"; "об").
passes(preposition_kind(po)) :- upos("ADP"), unit("по").
passes(preposition_kind(between)) :- upos("ADP"), unit("между"; "меж").
passes(preposition_kind(with)) :- upos("ADP"), unit("с").
passes(preposition_kind(behind)) :- upos("ADP"), unit("за"; "под").
passes(primary) :- passes(preposition_kind(_)).
passes(primary) :- upos("ADP"), unit("к"; "у"; "от"; "до"; "из"; "для"; "без"; "над"; "перед"; "при"; "про"; "через").
passes(primary) :- upos("ADP"), unit("из-за"; "из-под"; "кроме"; "среди"; "после"; "около").
