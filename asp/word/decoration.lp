% What an analysis says: part of speech, features, the paper's variables and the lemma.

marked(Variable, Value) :- uses(_, Morph), morph_atef(Morph, Variable, Value).
affix_offers(Feature, Value) :- uses(_, Morph), morph_gives(Morph, Feature, Value).

inflected :- not base("DE", "none").
verbal :- base("DE", "verb"), not part("DRV").
participle :- affix_offers("VerbForm", "Part").
nominal :- stem("KM", "01"), inflected.
adjectival :- stem("KM", "02"), inflected, not participle.

% The part of speech is that of the last stem, but a participle stays a verb.
may_be(Tag) :- base("UP", Tag), participle.
may_be(Tag) :- stem("UP", Tag), not participle, not recast(_).
may_be(Tag) :- recast(Tag).
1 { upos(Tag) : may_be(Tag) } 1.

% An ending may serve several cells of the paradigm. Each is an analysis of its own.
offers(Feature, Value) :- affix_offers(Feature, Value).
offers(Feature, Value) :- stated(Feature, Value), not affix_offers(Feature, _), not part("DRV").
offers("Gender", Gender) :- noun_gender(Gender), not affix_offers("Gender", _).
offers("Animacy", "Anim") :- nominal, stem("A", ("ANI"; "AIN")).
offers("Animacy", "Inan") :- nominal, not stem("A", "ANI").
offers("Degree", "Pos") :- adjectival, upos("ADJ"), not affix_offers("Degree", _), not stated("Degree", _).
offered(Feature) :- offers(Feature, _).
1 { cell(Feature, Value) : offers(Feature, Value) } 1 :- offered(Feature).

gender_name("M", "Masc"; "F", "Fem"; "N", "Neut"; "MF", "Masc"; "MF", "Fem").
noun_gender(Gender) :- nominal, stem("G", Value), gender_name(Value, Gender).

feat(Feature, Value) :- cell(Feature, Value), Feature != "Case".
feat("Case", Case) :- cell("Case", Case), not borrowed_accusative.
feat("Case", "Acc") :- borrowed_accusative.

% A feature that the row states narrows what the endings give.
:- stated(Feature, _), feat(Feature, Value), not stated(Feature, Value), not part("DRV").

% The paper's decoration.
atef(Variable, Value) :- marked(Variable, Value).
atef(Variable, Value) :- base(Variable, Value), Variable = ("KM"; "TR"; "NQ"; "PN").
atef("A", Value) :- base("A", Value), not part("DRV").
atef("DR1", "NP") :- upos("PROPN").

atef("K", "NM") :- upos("NOUN"; "PROPN"; "PRON").
atef("K", "VB") :- feat("VerbForm", ("Fin"; "Inf"; "Conv")).
atef("K", "PD") :- feat("Variant", "Short").
atef("K", "AQ") :- feat("Case", _), upos("ADJ"; "DET"; "VERB"; "AUX").
atef("K", "IV") :- not upos("NOUN"), not upos("PROPN"), not upos("PRON"),
    not feat("VerbForm", _), not feat("Variant", _), not feat("Case", _).
atef("K", "IV") :- upos("NUM").

atef("G", Value) :- feat("Gender", Gender), gender_name(Value, Gender), Value != "MF".

person_code("1", "Sing", "1"; "2", "Sing", "2"; "3", "Sing", "3").
person_code("1", "Plur", "4"; "2", "Plur", "5"; "3", "Plur", "6").
atef("P", Code) :- feat("Person", Person), feat("Number", Number), person_code(Person, Number, Code).

% A case is coded by the form, so an accusative shows the case whose ending it borrows.
column("Plur") :- cell("Number", "Plur").
column(Gender) :- cell("Gender", Gender), not cell("Number", "Plur").
case_code("Nom", "Masc", "C1", "1M"; "Nom", "Neut", "C1", "1N"; "Nom", "Plur", "C1", "1P"; "Acc", "Fem", "C1", "2F").
case_code("Gen", ("Masc"; "Neut"), "C4", "4C"; "Gen", "Fem", "C4", "4F"; "Gen", "Plur", "C4", "4P").
case_code("Dat", ("Masc"; "Neut"), "C5", "5C"; "Dat", "Fem", "C5", "5F"; "Dat", "Plur", "C5", "5P").
case_code("Loc", ("Masc"; "Neut"), "C6", "6C"; "Loc", "Fem", "C6", "6F"; "Loc", "Plur", "C6", "6P").
case_code("Ins", ("Masc"; "Neut"), "C7", "7C"; "Ins", "Fem", "C7", "7F"; "Ins", "Plur", "C7", "7P").
atef(Variable, Code) :- cell("Case", Case), column(Column), case_code(Case, Column, Variable, Code).
atef("C1", "1F") :- cell("Case", "Nom"), column("Fem"), not stem("DN", "3").
atef("C1", "12F") :- cell("Case", "Nom"), column("Fem"), stem("DN", "3").

% The dictionary form of a stem. It gives the lemma of a base that no dictionary lists.
citation :- feat("VerbForm", "Inf").
citation :- not inflected.
citation :- feat("Case", "Nom"), nominal, feat("Number", "Sing").
citation :- feat("Case", "Nom"), nominal, not stem("NB", "SG").
citation :- feat("Case", "Nom"), adjectival, feat("Gender", "Masc").

% A derivative is a lemma of its own: its stem with the ending of its dictionary form.
lemma_from(stem, "ь") :- marked("DR1", "OST").
lemma_from(stem, "е") :- marked("DR", "NIE").
lemma_from(stem, "ый") :- marked("DR", ("AQN"; "AQV")), not recast("ADV").
lemma_from(stem, "ий") :- marked("DR", "AQI"), not recast("ADV").
lemma_from(stem, "ий") :- part("SUP").
lemma_from(stem, "") :- marked("DR", "POS").
lemma_keeps_prefix :- prefixed(Format), Format != "COMPARATIVE".
