% Agreement inside the noun group. The paper leaves it to the next phase, so these rules are ours.

% A free modifier need not belong to the noun after it, if that has another case.
remember(free) :- is(modifier), joins(postposed).
remember(free) :- is(modifier), continues, recall(free), recall(postposed).
remember(free) :- is(modifier), feat("Case", "Ins"), not governed, recall(after_copula).
remember(free) :- is(determiner), feat("Case", "Ins"), not governed, recall(after_verb).
remember(free) :- is(participle), recall(detached).
remember(free) :- is(modifier), ends_an_adverb.
remember(after_verb) :- is(verb; participle; short), is(admits("Ins"); copula).
remember(after_copula) :- is(verb; participle; short), is(takes_attribute).
remember(after_copula) :- recall(after_copula), is(adverb; particle).
remember(after_verb) :- recall(after_verb), is(adverb; particle).
remember(standalone) :- is(modifier), is(standalone), not governed, feat("Case", ("Nom"; "Dat"; "Ins")).
excused :- recall(free), differs("Case"), not genitive_after_postposed.
genitive_after_postposed :- recall(postposed), feat("Case", "Gen"), not recall(participle), not is(title),
    not recall(form("Case", "Ins")).
excused :- recall(standalone), differs("Case"), recall(form("Case", "Nom")), not is(could_be_nominative),
    not feat("Case", "Gen").
excused :- recall(standalone), differs("Case"), recall(form("Case", ("Dat"; "Ins"))), is(title).

% Nor need a participle or an adjective whose complement it could be.
complement("GEN", "Gen"; "DAT", "Dat"; "INS", "Ins").
remember(takes(Case)) :- is(modifier), complement(Value, Case), atef("CP1", Value).
remember(takes("Ins"; "Dat")) :- is(participle).
remember(takes("Acc")) :- is(participle), is(takes_object).
remember(ordinal) :- is(modifier), feat("NumType", "Ord").
excused :- recall(takes(Case)), feat("Case", Case).
excused :- recall(participle), feat("Case", ("Gen"; "Acc")), is(measure), differs("Case").
excused :- recall(ordinal), recall(form("Gender", "Neut")), feat("Case", "Gen"), is(measure).
excused :- adjacent(modifier), feat("Case", "Nom"), recall(form("Case", "Gen")), recall(after_degree).
remember(after_degree) :- is(comparative), not is(degree_word), not is(rare).
remember(after_degree) :- is(degree_word), recall(after(pronoun)).
remember(after_degree) :- is(modifier), recall(after_degree), not governed.
excused :- is(name), feat("Case", ("Gen"; "Dat")), recall(participle).

% The clash is named for the first feature that differs.
clash("Case") :- differs("Case").
clash("Number") :- differs("Number"), not differs("Case").
clash("Gender") :- differs("Gender"), not differs("Case"), not differs("Number").
clash("Animacy") :- differs("Animacy"), not differs("Case"), not differs("Number"), not differs("Gender").

%% AG01 (ours): A modifier agrees with the noun after it in case, number, gender and animacy.
%% accepts: новый [стол]
%% rejects: новая [стол]
fits_noun :- agrees.
fits_noun :- is(half), not differs("Case").
fits_noun :- recall(several), not differs("Case"), feat("Number", "Plur").
fits_noun :- differs("Animacy"), clash("Animacy"), is(unsure; name).
joins(noun) :- recall(after(modifier)), is(noun), fits_noun, not recall(parted(comma)), not recall(parted(coordinator)).
applies("AG01") :- joins(noun).
fault("AG01", differ(Feature)) :- adjacent(modifier), is(noun), not fits_noun, not joins(numeral), not excused,
    clash(Feature).
avoids("AG01") :- fault("AG01", differ(Named)), differs(Other), Other != Named.  % the nearest reading is the one meant
yields("AG01", modifier) :- fault("AG01", differ("Gender"; "Case"; "Animacy")).
fault("AG01", differ(Feature)) :- recall(after(modifier)), recall(parted(word)), not recall(parted(comma)),
    not recall(parted(coordinator)), is(noun), not is(title), not fits_noun, not differs("Case"), clash(Feature),
    not recall(free), not recall(standalone), not recall(participle).
concerns("AG01", modifier) :- recall(after(modifier)).
joins(pronoun) :- adjacent(modifier), is(pronoun), agrees.
hint(modifies_pronoun) :- joins(pronoun).

%% AG02 (ours): Modifiers that stand together agree with one another.
%% accepts: новая железная [дорога]
%% rejects: новый [железная] дорога
joins(modifier) :- recall(after(modifier)), is(modifier), agrees, not recall(parted(comma)),
    not recall(parted(coordinator)).
applies("AG02") :- joins(modifier).
fault("AG02", differ(Feature)) :- adjacent(modifier), is(modifier), not agrees, not joins(numeral), not excused,
    not inner_phrase, clash(Feature).
inner_phrase :- is(participle), not is(title), recall(form("Case", ("Ins"; "Dat"))), differs("Case"),
    not recall(governed).
inner_phrase :- is(standalone), feat("Case", ("Dat"; "Ins")), differs("Case").
concerns("AG02", modifier) :- recall(after(modifier)).

%% AG03 (ours): Modifiers joined by a conjunction or a comma have one case, and may share a plural noun.
%% accepts: в старом и [новом] домах
%% rejects: к синему и [белыми] стенами
listed :- recall(after(modifier)), recall(parted(comma; coordinator)), is(modifier).
joins(list) :- listed, not differs("Case").
applies("AG03") :- listed, agrees.
hint(list_of_unlike) :- joins(list), not agrees.
remember(several) :- joins(list), recall(parted(coordinator)).
remember(several) :- joins(modifier), recall(several).
fault("AG03", differ("Case")) :- listed, recall(parted(coordinator)), recall(governed), not recall(free),
    not recall(takes(_)), differs("Case").
concerns("AG03", modifier) :- recall(after(modifier)).

%% AG04 (ours): A modifier may follow its noun, and then agrees with it.
%% accepts: отец [мой] уехал
%% rejects: отец [моя] уехал = мой
{ joins(postposed) } :- adjacent(noun; pronoun), is(modifier), agrees, not other_animacy.
other_animacy :- recall(animacy(Before)), feat("Animacy", Value), Value != Before.
applies("AG04") :- joins(postposed).
remember(postposed) :- joins(postposed).
remember(postposed) :- joins(modifier; list), recall(postposed).
concerns("AG04", noun) :- joins(postposed).
remember(ill_matched(Feature)) :- adjacent(noun), is(modifier), not differs("Case"), not is(standalone),
    clash(Feature), not uncertain.
violates("AG04", after_noun(Feature)) :- recall(ill_matched(Feature)), is(finite; full_stop; end).
concerns("AG04", (noun; modifier)) :- recall(ill_matched(_)).
yields("AG04", modifier) :- recall(ill_matched(_)).
late("AG04") :- recall(ill_matched(_)), not cased.
hint(postposed_then_noun) :- recall(postposed), joins(noun).

%% AG05 (ours): A participle or an adjective after a comma agrees with the noun before it.
%% accepts: книге, [лежащей] на столе = лежать Case=Dat
%% misses: [лежащей] книге
joins(detached) :- recall(after(noun)), recall(parted(comma)), is(modifier), agrees.
applies("AG05") :- joins(detached), is(participle).
hint(detached_adjective) :- joins(detached), not is(participle).
remember(detached) :- is(comma).
remember(detached) :- recall(detached), is(adverb).
concerns("AG05", noun) :- joins(detached).

%% AG06 (ours): A participle agrees with its noun across its own complements.
%% accepts: в построенном заводом [доме]
%% misses: в [доме]
opens_phrase :- adjacent(modifier), recall(participle), not agrees, is(noun; pronoun; modifier; preposition).
remember(participle) :- is(participle), not recall(detached), not joins(postposed).
remember(resumes(Case, Number)) :- opens_phrase, recall(form("Case", Case)), recall(form("Number", Number)).
remember(resumes_governed) :- opens_phrase, recall(governed).
can_resume :- recall(resumes(Case, Number)), cased, feat("Case", Case), feat("Number", Number),
    not recall(governs(_)), not adjacent(modifier).
{ joins(resumed) } :- can_resume.
suspended :- recall(resumes(_, _)), not joins(resumed), not is(verb), not is(punctuation), not is(end),
    not opens_phrase.
remember(resumes(Case, Number)) :- suspended, recall(resumes(Case, Number)).
remember(resumes_governed) :- suspended, recall(resumes_governed).
object_of_preposition :- joins(resumed), recall(resumes_governed).
applies("AG06") :- joins(resumed).
% An oblique singular participle seldom stands for a noun, so its noun must come.
remember(owes_noun) :- opens_phrase, is(noun), feat("Case", ("Ins"; "Dat")), recall(form("Number", "Sing")),
    recall(form("Case", ("Gen"; "Dat"; "Ins"; "Loc"))), not recall(free), not is(title).
remember(owes_noun) :- opens_phrase, is(noun), feat("Case", "Ins"), recall(governed), recall(form("Case", "Acc")).
remember(owes_noun) :- suspended, recall(owes_noun), not is(unsure), not is(foreign).
marks(participle) :- is(participle).
never_resumed :- recall(owes_noun), is(verb; full_stop; comma; end).
violates("AG06", participle_without_noun) :- never_resumed.
concerns("AG06", participle) :- never_resumed.
yields("AG06", participle) :- never_resumed.
late("AG06") :- never_resumed.

%% AG07 (ours): который has the number and gender of the noun before it.
%% accepts: книга, [которой] нет
%% misses: [который] час
applies("AG07") :- is(relative), recall(after(noun)), recall(parted(comma)), not differs("Number"),
    not differs("Gender").

%% AG08 (ours): A name, its patronymic and its surname agree.
%% accepts: Анне [Петровне] = Петровна Case=Dat
%% rejects: Анне [Петровичу]
remember(person_name) :- is(given_name; patronymic).
remember(given_name) :- is(given_name), not is(unsure).
in_name :- recall(person_name), is(name).
applies("AG08") :- in_name, agrees.
hint(name_differs) :- in_name, not agrees.
hint(full_name) :- in_name, agrees, is(surname; patronymic).
fault("AG08", name_differs(Feature)) :- recall(given_name), is(patronymic), clash(Feature).
concerns("AG08", noun) :- in_name.
joins(name) :- in_name, agrees, recall(governed).

%% AG09 (ours): A word that could be a modifier is one, before a noun that nothing else would explain.
%% accepts: в [этом] городе = этот
%% rejects: на [этом] дудке = это
remember(false_head(Case)) :- is(could_be_modifier), feat("Case", Case).
excludes("AG09") :- recall(false_head(Case)), is(noun), not is(title), feat("Case", Case), Case = ("Dat"; "Ins"; "Loc").
excludes("AG09") :- recall(false_head("Loc")), is(noun), not is(title), is(could_be_locative).
remember(unattached_pronoun) :- is(could_be_modifier), is(pronoun), feat("Case", ("Gen"; "Ins")), not governed,
    not recall(after(_)),
    not recall(after_verb).
excludes("AG09") :- recall(unattached_pronoun), is(noun), not is(title), is(could_be_nominative).
remember(unattached_neuter) :- is(could_be_modifier), is(noun), feat("Gender", "Neut"), feat("Case", "Gen"),
    not governed, not recall(after(_)), not recall(quantity), not recall(number(_)).
remember(quantity) :- is(quantifier; negation; predicative).
excludes("AG09") :- recall(unattached_neuter), is(noun), not is(title), is(could_be_nominative).
remember(the_same) :- recall(false_head(Case)), word("же"), Case != "Nom", not in_expression(_, _).
excludes("AG09") :- recall(the_same), is(noun; modifier).
remember(leading_surname) :- is(adjective_or_surname), not governed, not recall(unbroken), not adjacent(modifier),
    not feat("Case", "Nom").
excludes("AG09") :- recall(leading_surname), is(noun), not is(title).
remember(under_false_head) :- joins(postposed), recall(false_head(_)).
excludes("AG09") :- recall(under_false_head), joins(noun).
remember(rare_head) :- is(rare_for_a_modifier), head, not joins(noun).
remember(rare_verb) :- is(rare_for_a_modifier), is(verb).
excludes("AG09") :- recall(rare_head), is(noun), not is(name).
excludes("AG09") :- recall(rare_verb), is(noun), feat("Case", "Nom").
excludes("AG09") :- is(rare_for_a_modifier), is(gerund), recall(unbroken).
excludes("AG09") :- is(rare_for_a_modifier), is(gerund), not is(takes_object).
remember(unbroken) :- is(noun; pronoun; verb; particle; dash).
excludes("AG09") :- is(could_be_pointer), recall(primary).

%% AG10 (ours): A rare homograph of a noun does not stand where a modifier or a preposition waits for one.
%% accepts: на сегодняшний [день] = день
%% rejects: сегодняшний [день] = деть
awaits_noun :- adjacent(modifier), not recall(postposed), not recall(standalone), not recall(detached_group).
awaits_noun :- adjacent(modifier), recall(standalone), not is(finite).
remember(detached_group) :- is(participle), recall(detached).
excludes("AG10") :- awaits_noun, is(rare_for_a_noun), is(verb; short; interjection).
oblique_modifier :- adjacent(modifier), not recall(postposed), not recall(detached_group), not recall(participle),
    not recall(form("Case", "Nom")), not recall(unsure).
excludes("AG10") :- oblique_modifier, is(could_be_noun), is(short; gerund; comparative), not recall(free).
excludes("AG10") :- oblique_modifier, is(adverbial_noun), is(adverb), recall(form("Case", ("Acc"; "Ins"))).
excludes("AG10") :- adjacent(modifier), not recall(postposed), is(could_be_noun), is(subordinator; gerund).
excludes("AG10") :- awaits_noun, not recall(participle), is(could_be_noun), is(finite), is(speech_act).
excludes("AG10") :- adjacent(modifier), recall(governed), is(adverbial_noun), is(rare).
