% From the Russian derivation to the French one. makes(Token, Number, Derivation, Use) says which derivation of the
% row's French unit is generated, and how: `inflected` as the Russian word is, or frozen(Words, Series, Slot) in a
% phrase. French words are never made up: a derivation that the generation dictionary lacks becomes a phrase.

% A row that names the derivation says itself what to generate.
as_written(Token, Number) :- candidate(Token, Number, _, lemma).
as_written(Token, Number) :- candidate(Token, Number, _, expression(_)).
as_written(Token, Number) :- candidate(Token, Number, Row, _), needs(Row, "derivation", _).
as_written(Token, Number) :- derivation(Token, Number, ("variant"; "aspect"; "superlative")).
makes(Token, Number, Derivation, inflected) :- as_written(Token, Number), candidate(Token, Number, Row, _),
    row(Row, _, Derivation).

% derived(Token, Number, Row, Russian, French): the Russian word's derivation, and what the row's French unit is.
derived(Token, Number, Row, Russian, French) :- derivation(Token, Number, Russian), not as_written(Token, Number),
    candidate(Token, Number, Row, _), row(Row, _, French).
took(Token, Russian) :- best(Token, Number), derived(Token, Number, _, Russian, _).
why(Token, derivation, Russian) :- explaining, best(Token, Number), derivation(Token, Number, Russian).

%% TL21 (Bukowski): A noun of action, agent or quality, or an adverb, becomes the same derivation of the French unit.
%% accepts: крутка = torsion
%% accepts: крутильщик = tordeur
%% misses: крутить = tordre
same_derivation("action"; "agent"; "quality"; "adverb").
makes(Token, Number, Russian, inflected) :- on("TL21"), derived(Token, Number, Row, Russian, _), lists(Row, Russian),
    same_derivation(Russian).
applies("TL21", Token) :- took(Token, Russian), made(Token, Russian, inflected).

%% TL22 (Bukowski): An adjective of relation becomes `de` with the noun, or with the verb's noun of action.
%% accepts: крутильный = de torsion
%% accepts: метановый = de méthane
%% misses: новый = nouveau
makes(Token, Number, "action", frozen("de", "nominal", "ms")) :- on("TL22"),
    derived(Token, Number, Row, "relation", "verb"), lists(Row, "action").
makes(Token, Number, "noun", frozen("de", "nominal", "ms")) :- on("TL22"),
    derived(Token, Number, _, "relation", "noun").
applies("TL22", Token) :- took(Token, "relation").

%% TL23 (ours): A derivation that the French unit lacks becomes a phrase: action de, caractère, de façon.
%% accepts: замерзание = action de geler
%% accepts: он пел [монументально] = de façon monumentale
%% misses: крутка = torsion
phrase("action", "verb", frozen("action de", "infinitive", "-")).
phrase("quality", "adjective", frozen("caractère", "nominal", "ms")).
phrase("adverb", "adjective", frozen("de façon", "nominal", "fs")).
makes(Token, Number, French, Use) :- on("TL23"), derived(Token, Number, Row, Russian, French),
    phrase(Russian, French, Use), not lists(Row, Russian), not french(Row, link).
applies("TL23", Token) :- took(Token, Russian), phrase(Russian, French, Use), made(Token, French, Use).

%% TL24 (Bukowski): A reflexive verb with no row of its own becomes the French verb with a reflexive pronoun.
%% accepts: крутится = se tord
%% misses: он [смеётся] = rit
makes(Token, Number, French, inflected) :- on("TL24"), derived(Token, Number, _, "reflexive", French).
reflexive(Token, Number) :- derived(Token, Number, Row, "reflexive", "verb"), not french(Row, with_etre).
applies("TL24", Token) :- took(Token, "reflexive").

%% TL25 (ours): An adjective that was a participle becomes the participle of the French verb.
%% accepts: кручёные нити = tordus
%% accepts: Упавшие деревья перекрыли дорогу. = tombés
%% misses: крутильные нити = de torsion
makes(Token, Number, "verb", inflected) :- on("TL25"), derived(Token, Number, _, ("passive"; "active"; "perfect"), "verb").
applies("TL25", Token) :- took(Token, ("passive"; "active"; "perfect")).

%% TL26 (ours): An adjective or adverb in не- with no row of its own is `non` with the French word.
%% accepts: нерадиоактивная вода = non radioactive
%% misses: небольшой сад = petit
makes(Token, Number, French, inflected) :- on("TL26"), derived(Token, Number, _, "negative", French).
prefix(Token, Number, 0, "non") :- shown(Token, Number), derivation(Token, Number, "negative").
before(Token, 6, "non") :- took(Token, "negative").
applies("TL26", Token) :- took(Token, "negative").

made(Token, Derivation, Use) :- equivalent(Token, Start, Number), makes(Start, Number, Derivation, Use).
reflexive(Start, Number) :- shown(Start, Number), candidate(Start, Number, Row, _), french(Row, pronominal),
    makes(Start, Number, "verb", _).

% The dictionary form of an equivalent.
invariable("word"; "adverb").
offers(Start, Number, Derivation, Series, Slot) :- shown(Start, Number),
    makes(Start, Number, Derivation, frozen(_, Series, Slot)).
offers(Start, Number, "verb", "infinitive", "-") :- shown(Start, Number), makes(Start, Number, "verb", inflected).
offers(Start, Number, Derivation, "nominal", Slot) :- shown(Start, Number), makes(Start, Number, Derivation, inflected),
    Derivation != "verb", candidate(Start, Number, Row, _), cited_gender(Row, Derivation, Gender),
    slot(Gender, "s", Slot).
cited_gender(Row, Derivation, Gender) :- gender(Row, Derivation, Gender).
cited_gender(Row, Derivation, "m") :- row(Row, _, Derivation), not gender(Row, Derivation, _).
cited_gender(Row, Derivation, "m") :- lists(Row, Derivation), not gender(Row, Derivation, _).
prefix(Start, Number, 0, Words) :- shown(Start, Number), makes(Start, Number, _, frozen(Words, _, _)).
prefix(Start, Number, 1, "se") :- shown(Start, Number), reflexive(Start, Number).
