% What kind of word a reading is. Each statement here speaks of one token, T.

is(T, noun) :- upos(T, ("NOUN"; "PROPN")).
is(T, pronoun) :- upos(T, "PRON").
is(T, pronoun) :- lemma(T, "который"), upos(T, "DET").
is(T, nominal) :- is(T, (noun; pronoun)).
is(T, relative) :- lemma(T, "который").
is(T, digits) :- upos(T, "NUM"), feat(T, "NumForm", "Digit").
is(T, numeral) :- upos(T, "NUM"), not is(T, digits), not atef(T, "NQ", "ONE").
is(T, numeric) :- upos(T, "NUM").
is(T, number) :- is(T, (numeral; digits)).
is(T, modifier) :- atef(T, "K", "AQ"), not is(T, relative), not feat(T, "Abbr", "Yes").
is(T, modifier) :- upos(T, "NUM"), not is(T, digits), atef(T, "NQ", "ONE").
is(T, determiner) :- is(T, modifier), upos(T, "DET").
is(T, ordinal_digits) :- upos(T, "ADJ"), feat(T, "NumForm", ("Digit"; "Roman")).
is(T, possessive) :- upos(T, "DET"), atef(T, "K", "IV").
is(T, possessive) :- upos(T, "ADJ"), atef(T, "K", "AQ"), feat(T, "Abbr", "Yes").
is(T, cased) :- feat(T, "Case", _), not is(T, short), not is(T, possessive).
is(T, direct) :- feat(T, "Case", ("Nom"; "Acc")).
is(T, could_be_nominative) :- could(T, "Nom"), is(T, cased), not feat(T, "Case", "Nom").
is(T, preposition) :- upos(T, "ADP").
is(T, adverb) :- upos(T, "ADV").
is(T, particle) :- upos(T, "PART").
is(T, particle) :- upos(T, "AUX"), not feat(T, "VerbForm", _), not feat(T, "Mood", "Ind").
is(T, interjection) :- upos(T, "INTJ").
is(T, coordinator) :- upos(T, "CCONJ").
is(T, subordinator) :- upos(T, "SCONJ").
is(T, foreign) :- upos(T, ("X"; "SYM")).

is(T, finite) :- feat(T, "VerbForm", "Fin"), not feat(T, "Mood", "Imp"), not feat(T, "Mood", "Cnd").
is(T, imperative) :- feat(T, "Mood", "Imp").
is(T, infinitive) :- feat(T, "VerbForm", "Inf").
is(T, gerund) :- feat(T, "VerbForm", "Conv").
is(T, participle) :- feat(T, "VerbForm", "Part"), not is(T, short).
is(T, short) :- feat(T, "Variant", "Short").
is(T, comparative) :- feat(T, "Degree", "Cmp").
is(T, predicative) :- upos(T, "VERB"), not feat(T, "VerbForm", _).
is(T, verb) :- is(T, (finite; imperative; infinitive; gerund)).
is(T, speech_act) :- feat(T, "Person", ("1"; "2")).

is(T, quote) :- word(T, ("\""; "«"; "»"; "„"; "“"; "”"; "''"; "``"; "'")).
is(T, full_stop) :- word(T, ("."; "!"; "?")).
is(T, comma) :- word(T, ",").
is(T, dash) :- word(T, ("-"; "--"; "–"; "—")).
is(T, punctuation) :- upos(T, "PUNCT"), not is(T, quote).
is(T, negation) :- word(T, ("не"; "ни"; "нет")), upos(T, ("PART"; "VERB"; "CCONJ")).
is(T, degree_word) :- word(T, ("более"; "менее")).
is(T, quantifier) :- upos(T, "ADV"), atef(T, "NAT", ("NMB"; "MES")).
is(T, likening) :- lemma(T, ("как"; "чем"; "словно"; "будто"; "точно"; "нежели")), upos(T, ("SCONJ"; "ADP"; "PART")).

% The prepositions that the paper treats one by one, and those that govern one case.
is(T, preposition_kind(place)) :- upos(T, "ADP"), unit(T, ("в"; "на")).
is(T, preposition_kind(about)) :- upos(T, "ADP"), unit(T, ("о"; "об")).
is(T, preposition_kind(po)) :- upos(T, "ADP"), unit(T, "по").
is(T, preposition_kind(between)) :- upos(T, "ADP"), unit(T, ("между"; "меж")).
is(T, preposition_kind(with)) :- upos(T, "ADP"), unit(T, "с").
is(T, preposition_kind(behind)) :- upos(T, "ADP"), unit(T, ("за"; "под")).
is(T, two_way) :- is(T, preposition_kind(place; about)).
is(T, governs_only(Case)) :- governs(T, Case), #count { Other : governs(T, Other) } = 1.
is(T, primary) :- is(T, preposition_kind(_)).
is(T, primary) :- upos(T, "ADP"), unit(T, ("к"; "у"; "от"; "до"; "из"; "для"; "без"; "над"; "перед"; "при"; "про")).
is(T, primary) :- upos(T, "ADP"), unit(T, ("через"; "из-за"; "из-под"; "кроме"; "среди"; "после"; "около")).

% The form of a guess, a made-up name or an abbreviation is too uncertain to blame.
is(T, unsure) :- source(T, "guess"), not is(T, modifier), not is(T, finite).
is(T, unsure) :- source(T, "guess"), not written(T, "lower"), not upos(T, "ADJ").
is(T, unsure) :- feat(T, "Abbr", "Yes").
is(T, unsure) :- source(T, "derived"), is(T, noun), written(T, "capital").
is(T, unknown_name) :- source(T, "guess"), written(T, "capital").
