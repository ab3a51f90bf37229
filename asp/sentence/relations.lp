% The relations that rules speak of, made from the links of the tree. docs/rules.md lists them.

% "dep" says only that a link is doubtful.
head(Head, Dependent) :- link(Relation, Head, Dependent), Relation != "dep".
differ(A, B, Feature) :- feat(A, Feature, One), feat(B, Feature, Other), One != Other.
same_clause(A, B) :- clause(A, Top), clause(B, Top).

% A clause is a predicate with all that hangs from it, save other clauses.
opens_clause(Top) :- link(("root"; "advcl"; "ccomp"; "csubj"; "parataxis"; "acl"), _, Top).
opens_clause(Top) :- link("conj", _, Top), is(Top, (verb; short; predicative)).
opens_clause(Top) :- link("nsubj", Top, _).
clause(Top, Top) :- opens_clause(Top).
clause(Token, Top) :- head(Head, Token), clause(Head, Top), not opens_clause(Token).

% An auxiliary or a copula hangs from the word that it helps.
auxiliary(Word, Auxiliary) :- link(("aux"; "cop"), Word, Auxiliary), is(Auxiliary, verb), not restarts(Word, Auxiliary).
% пошёл было
restarts(Verb, Particle) :- link("aux", Verb, Particle), word(Particle, "было"), feat(Verb, "Tense", "Past"), is(Verb, finite).
auxiliary(Word, Auxiliary) :- link("csubj", Word, Auxiliary), lemma(Auxiliary, "быть"), is(Auxiliary, finite),
    not marked(Auxiliary), not parted(Auxiliary), not has_subject(Auxiliary).
has_subject(Word) :- link(("nsubj"; "csubj"), Word, _).
own_subject(Predicate, Noun) :- link("nsubj", Predicate, Noun).
own_subject(Auxiliary, Noun) :- link("nsubj", Word, Noun), auxiliary(Word, Auxiliary).
% Whatever the link is called, a bare nominative is the subject of a verb that has no other.
own_subject(Verb, Noun) :- link(("obj"; "iobj"; "obl"; "xcomp"; "expl"; "acl"; "amod"; "nummod"), Verb, Noun), is(Verb, finite),
    feat(Noun, "Case", "Nom"), not marked(Noun), not has_subject(Verb), not link("conj", _, Verb), not is(Noun, measure),
    not is(Noun, floating), not parted(Noun), not may_be_attribute(Verb, Noun).
own_subject(Verb, Noun) :- link("obj", Infinitive, Noun), feat(Noun, "Case", "Nom"), link("xcomp", Verb, Infinitive), is(Verb, finite),
    not has_subject(Verb), not link("conj", _, Verb), not is(Verb, speech_act), not differ(Verb, Noun, "Number"),
    not differ(Verb, Noun, "Gender").
% After a copula it may be what the unspoken subject is: зовут Иван, был дурак.
may_be_attribute(Verb, Noun) :- head(Verb, Noun), is(Verb, takes_attribute), Verb < Noun, not fills(Verb, _, "Ins").
own_subject(Verb, Noun) :- link("conj", Verb, Noun), is(Verb, finite), word(Verb + 1, "и"), feat(Noun, "Case", "Nom"),
    is(Noun, noun), not has_subject(Verb), not has_subject(Noun), not link("conj", _, Verb).
subject(Predicate, Noun) :- own_subject(Predicate, Noun).
subject(Predicate, Noun) :- subject(Predicate, First), link("conj", First, Noun).
subject(Predicate, Noun) :- subject(First, Noun), link("conj", First, Predicate), not has_subject(Predicate).
subject(Auxiliary, Noun) :- subject(Word, Noun), auxiliary(Word, Auxiliary).

% An object has no preposition. A time, a measure or a means is none: ждал час, ехал поездом.
marked(Noun) :- link(("case"; "mark"), Noun, _).
own_object(Verb, Noun) :- link(("obj"; "iobj"), Verb, Noun), not marked(Noun).
own_object(Verb, Noun) :- link("obl", Verb, Noun), is(Noun, nominal), not marked(Noun), not is(Noun, measure),
    not feat(Noun, "Case", "Ins").
own_object(Verb, Noun) :- link(("obl"; "xcomp"), Verb, Noun), is(Noun, nominal), is(Verb, takes("Ins")),
    not marked(Noun), not is(Noun, measure).
object(Verb, Noun) :- own_object(Verb, Noun).
object(Verb, Noun) :- object(Verb, First), link("conj", First, Noun), is(Noun, nominal), not marked(Noun).
object(Verb, Noun) :- own_object(Last, Noun), link("conj", Verb, Last), Last < Noun, word(Verb + 1, ("и"; "или")),
    Last = Verb + 2.

attribute(Modifier, Noun) :- link(("amod"; "det"; "nummod"), Noun, Modifier), is(Modifier, modifier).
attribute(Modifier, Noun) :- link("acl", Noun, Modifier), is(Modifier, modifier), not has_subject(Modifier),
    not marked(Modifier).
% Whatever the link is called, an adjective straight before a noun belongs to it.
attribute(Noun - 1, Noun) :- is(Noun, noun), is(Noun - 1, modifier), head(Noun, Noun - 1), not marked(Noun - 1),
    not is(Noun - 1, standalone), not link("nsubj", Noun, Noun - 1).
attribute(Noun - 1, Noun) :- is(Noun, noun), is(Noun - 1, modifier), link(("fixed"; "flat"), Head, Noun),
    link(("fixed"; "flat"), Head, Noun - 1), not written(Noun, "capital").
% So does one that cannot do for a noun itself, if it has the noun's case.
is(T, needs_a_noun) :- is(T, plain_adjective), not is(T, like_a_head), not is(T, unsure).
stray(Word) :- is(Word, needs_a_noun), link(("nmod"; "obj"; "iobj"; "obl"; "xcomp"; "appos"; "flat"), _, Word), not marked(Word).
attribute(Word, Word + 1) :- stray(Word), is(Word + 1, noun), not differ(Word, Word + 1, "Case").
% And one that hangs from a noun, in any case but the genitive: вкус сладкого.
attribute(Word, Noun) :- stray(Word), head(Noun, Word), is(Noun, noun), Noun < Word, not feat(Word, "Case", "Gen"),
    written(Word, "lower"), not parted(Word).
attribute(Word, Noun) :- link("det", Noun, Word), is(Word, could_be_modifier), is(Noun, noun).
attribute(Modifier, Noun) :- link("acl", Noun, Modifier), is(Modifier, participle), link("case", Modifier, _), Modifier < Noun.
modifies(Modifier, Noun) :- attribute(Modifier, Noun).
modifies(Modifier, Noun) :- attribute(First, Noun), link("conj", First, Modifier), is(Modifier, modifier).

introduces(Preposition, Noun) :- link("case", Noun, Preposition), is(Preposition, preposition).
completes(Infinitive, Verb) :- link(("xcomp"; "csubj"), Verb, Infinitive), is(Infinitive, infinitive).
completes(Infinitive, Verb) :- link(("aux"; "cop"), Infinitive, Verb), is(Infinitive, infinitive), is(Verb, verb).
negated(Word) :- head(Word, Particle), word(Particle, "не"), Particle < Word.
negated(Word) :- auxiliary(Word, Auxiliary), word(Auxiliary - 1, "не").
negated(Word + 1) :- word(Word, "не"), is(Word + 1, verb).

% который climbs to the top of its clause, which hangs from the noun that it refers to.
relative_in(Pronoun, Pronoun) :- is(Pronoun, relative), not link("det", _, Pronoun), not link("amod", _, Pronoun).
relative_in(Pronoun, Head) :- relative_in(Pronoun, Word), head(Head, Word), not link("acl", Head, Word),
    not is(Word, finite).
antecedent(Pronoun, Noun) :- relative_in(Pronoun, Top), link("acl", Noun, Top), Noun < Pronoun.

% The last word of a number counts the noun. In the nominative and accusative it puts the noun in the genitive.
counts(Number, Noun) :- link("nummod", Noun, Number), is(Number, number), not is(Number + 1, numeric),
    not ends_in_an_ordinal(Number).
% семьдесят третий бокал, but две первые книги
ends_in_an_ordinal(Number) :- is(Number, numeral), atef(Number, "NQ", "MANY"), feat(Number + 1, "NumType", "Ord"),
    feat(Number + 1, "Number", "Sing"), not is(Number, amount).
counts(Number, Number + 1) :- is(Number, numeral), is(Number + 1, noun), not is(Number + 1, title), not is(Number + 1, time).
quantified(Noun) :- counts(Number, Noun), is(Number, (direct; digits)).
quantified(Noun) :- head(Noun, Word), is(Word, (quantifier; amount)), feat(Noun, "Case", "Gen"), not is(Noun, negative).
quantified(Noun) :- link("nummod", Noun, Word), is(Word, large_number), feat(Noun, "Case", "Gen").
is(T, large_number) :- is(T, noun), lemma(T, ("тысяча"; "миллион"; "миллиард"; "триллион"; "тыс"; "млн"; "млрд"; "сотня"; "десяток")).
coordinated(Word) :- link("conj", Word, _).
% A title in quotation marks need not decline, nor show the gender of what it names.
quoted(Word) :- head(Word, Mark), is(Mark, quote), Mark < Word.
