% What kind of word a reading is. The later levels see what this one passes on, as is(Kind).

#defined could/1.       % some reading of the same token has this part of speech, case or verb form
#defined frequency/1.

passes(noun) :- upos("NOUN"; "PROPN").
passes(pronoun) :- upos("PRON").
passes(pronoun) :- lemma("который"), upos("DET").
passes(relative) :- lemma("который").
passes(digits) :- upos("NUM"), feat("NumForm", "Digit").
passes(numeral) :- upos("NUM"), not passes(digits), not atef("NQ", "ONE").
passes(modifier) :- atef("K", "AQ"), not passes(relative), not feat("Abbr", "Yes").
passes(modifier) :- upos("NUM"), not passes(digits), atef("NQ", "ONE").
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
passes(like_a_statement) :- feat("Mood", "Imp"), could("Ind").
passes(infinitive) :- feat("VerbForm", "Inf").
passes(gerund) :- feat("VerbForm", "Conv").
passes(participle) :- feat("VerbForm", "Part"), not passes(short).
passes(short) :- feat("Variant", "Short").
passes(comparative) :- feat("Degree", "Cmp").
passes(predicative) :- upos("VERB"), not feat("VerbForm", _).
passes(verb) :- passes(finite; imperative; infinitive; gerund).

passes(quote) :- word("\""; "«"; "»"; "„"; "“"; "”"; "''"; "``"; "'").
passes(full_stop) :- word("."; "!"; "?").
passes(comma) :- word(",").
passes(dash) :- word("-"; "--"; "–"; "—").
passes(punctuation) :- upos("PUNCT"), not passes(quote).

% Where a noun's form is uncertain, a clash with it is avoided but not reported.
passes(unsure) :- source("guess"), not passes(modifier), not passes(finite).
passes(unsure) :- source("guess"), not written("lower").
passes(unsure) :- feat("Abbr", "Yes").
passes(unsure) :- source("derived"), feat("NameType", _).

% A homograph that is far rarer than its rival needs some support from its neighbours.
passes(rare) :- frequency(rare; very_rare).
passes(unlikely) :- frequency(unlikely_here).
passes(could_be_locative) :- could("Loc"), feat("Case", "Dat").
passes(rare_for_a_noun) :- passes(rare), could("NOUN"; "PRON"; "ADJ"; "DET"), not passes(noun), not passes(pronoun),
    not passes(modifier).
passes(rare_for_a_modifier) :- passes(rare), could("ADJ"; "DET"), not passes(modifier), not passes(possessive).
passes(rare_for_a_verb) :- passes(rare), could("Ind"), not passes(finite).
passes(rare_for_a_verb) :- could("Ind"), passes(noun), feat("Case", "Acc"), not could("Nom").
passes(could_be_modifier) :- could("ADJ"; "DET"), passes(noun; pronoun), not atef("PN", _).
passes(adverbial_noun) :- upos("ADV"; "ADP"), could("NOUN").

passes(name) :- upos("PROPN").
passes(given_name) :- feat("NameType", "Giv").
passes(patronymic) :- feat("NameType", "Pat").
passes(surname) :- feat("NameType", "Sur").
passes(uncertain_sex) :- upos("PROPN"), not source("lexicon").
passes(uncertain_sex) :- upos("NOUN"), source("guess").
passes(uncertain_sex) :- feat("NameType", "Sur"), not atef("SA", "1").
passes(person) :- feat("NameType", ("Giv"; "Sur"; "Pat")), not atef("IN", "1").
passes(title) :- passes(noun), written("capital"; "upper").
passes(negation) :- word("не"; "ни"; "нет"), upos("PART"; "VERB"; "CCONJ").
passes(quantifier) :- upos("ADV"), atef("NAT", ("NMB"; "MES")).
passes(measure) :- passes(noun), atef("NAT", ("TMP"; "UNT"; "NMB")).
passes(measure) :- lemma("раз"; "половина"; "пара"; "шаг"; "что"; "ничто"; "капля").
passes(measure) :- word("дорогу"; "жизнь"; "часть"; "все").
passes(measure_of_day) :- lemma("утро"; "вечер"; "ночь"; "день").
passes(declines_as_adjective) :- atef("SA", "1").
passes(copula) :- lemma("быть"; "стать"; "становиться"; "оказаться"; "казаться"; "остаться"; "оставаться"; "являться").
passes(copula) :- lemma("называться"; "зваться"; "звать"; "значить"; "означать"; "бывать"; "именоваться").
passes(copula_present) :- word("есть"; "суть"), lemma("быть").
passes(takes_object) :- atef("TR", "1"), upos("VERB"), not feat("Voice", "Pass"), not feat("Voice", "Mid").
passes(takes_object) :- atef("CP1", "ACC"), upos("VERB"), not feat("Voice", "Pass").
passes(framed_without_object) :- atef("CP1", _), not atef("CP1", "ACC").
% A word that may stand for a transitive verb: an accusative beside it is no fault.
passes(transitive) :- passes(takes_object; predicative).
passes(takes_infinitive) :- upos("VERB"), atef(("CP1"; "CP2"), "INF").
passes(transitive) :- upos("VERB"), source("guess").
passes(transitive) :- lemma("видно"; "слышно"; "жалко"; "нужно"; "нужный"; "видный"; "слышный"; "должен").
passes(transitive) :- lemma("бояться"; "слушаться"; "дождаться").
passes(admits("Gen")) :- passes(negation; quantifier; comparative; predicative).
passes(admits("Gen")) :- atef(("CP1"; "CP2"), "GEN"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- atef(("CP1"; "CP2"), "DAT"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- atef("CP1", "IPS"), upos("VERB"; "ADJ").
passes(admits("Dat")) :- passes(infinitive; predicative; short).
passes(admits("Ins")) :- atef(("CP1"; "CP2"), ("INS"; "ATR")), upos("VERB"; "ADJ").
passes(admits("Ins")) :- feat("Voice", "Pass").
passes(likening) :- lemma("как"; "чем"; "словно"; "будто"; "точно"; "нежели"), upos("SCONJ"; "ADP"; "PART").

% These often stand without a noun, so the noun after them may be none of theirs.
passes(standalone) :- lemma("сам"; "один"; "каждый"; "многий"; "многие"; "другой"; "некоторый"; "остальной"; "любой").
passes(stands_for_a_noun) :- passes(modifier),
    lemma("тот"; "этот"; "каждый"; "другой"; "многий"; "многие"; "некоторый"; "иной").
passes(standalone) :- lemma("такой"; "какой"; "всякий"; "иной"; "прочий"; "немногий").

% A subject of this kind may have a plural predicate, or one that agrees with something else.
passes(collective) :- lemma("большинство"; "меньшинство"; "ряд"; "часть"; "множество"; "половина"; "пара"; "треть").
passes(collective) :- lemma("тысяча"; "миллион"; "миллиард"; "сотня"; "десяток"; "дюжина"; "кто"; "четверть").
passes(half) :- lemma("полгода"; "полчаса"; "полдня"; "полвека"; "полминуты"; "полметра"; "полжизни").
passes(collective) :- passes(half).
passes(pointer) :- lemma("это"; "то"; "все"; "что"; "кто"; "главное"), passes(pronoun).

passes(locative_or_accusative) :- could("Loc"), could("Acc").
passes(dative_or_other) :- could("Dat"), could("Loc"; "Acc").
passes(could_be_nominative) :- could("Nom"), passes(noun; pronoun).
passes(could_be_object) :- could("Acc"), passes(noun; pronoun), feat("Case", "Gen").
passes(could_be_infinitive) :- could("Inf"), passes(noun).
passes(could_be_genitive) :- could("Gen").
passes(like_a_preposition) :- could("ADP"), upos("INTJ"; "PART"), not word("как").
passes(like_a_preposition) :- word("при"; "для"; "перед"; "под"; "без"; "из"; "про"; "до"; "по"), not upos("ADP").
passes(preposition_as_adverb) :- word("после"; "около"; "вокруг"; "возле"; "мимо"; "против"; "внутри"), not upos("ADP").
passes(letter) :- upos("NOUN"; "PROPN"), atef("IN", "1"), could("ADP"; "CCONJ"), not written("upper").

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

%% RD01 (ours): A word in small letters is no proper name, if it can be anything else.
%% accepts: моя [вера] = вера upos=NOUN
%% rejects: моя [вера] = Вера upos=PROPN
common :- could("NOUN"; "ADJ"; "VERB"; "ADV"; "PRON"; "DET"; "NUM"; "ADP"; "PART"; "CCONJ"; "SCONJ").
excludes("RD01") :- upos("PROPN"), written("lower"), common.

%% RD02 (ours): A function word in small letters is neither the name of a letter nor an abbreviation.
%% accepts: дом [и] сад = и upos=CCONJ
%% rejects: мама [и] = и upos=NOUN
fixed_noun :- upos("NOUN"), atef("IN", "1"), written("lower").
excludes("RD02") :- fixed_noun, could("ADP"; "CCONJ").
excludes("RD02") :- fixed_noun, could("PRON"; "PART"), feat("Abbr", "Yes").
