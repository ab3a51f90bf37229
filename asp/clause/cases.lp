% Cases that need something else in their clause.

% A complaint weighs more than a clash of subject and predicate, which is the likelier story.
violates(Rule, Reason) :- complains(Rule, Reason).
avoids(Rule) :- complains(Rule, _).
concerns(Rule, (object; predicate)) :- complains(Rule, _).
yields(Rule, object) :- complains(Rule, _).
late(Rule) :- complains(Rule, _).

%% CS01 (ours): A locative needs a preposition before it.
%% accepts: в доме и [школе] = школа Case=Loc
%% rejects: помог [школе] = школа Case=Loc
remember(locative) :- is(preposition), governs("Loc").
remember(locative) :- recall(locative), not is(finite).
violates("CS01", bare_locative) :- is(starts("Loc")), is(same_case_as_noun; follows_pronoun), is(noun), not doubtful,
    not recall(after_name).
applies("CS01") :- is(starts("Loc")), recall(locative).
violates("CS01", bare_locative) :- is(starts("Loc")), not recall(locative), not doubtful.
doubtful :- is(unsure; title).
avoids("CS01") :- is(starts("Loc")), not recall(locative), doubtful.
excludes("CS01") :- is(starts("Loc")), not recall(locative), is(unsure), is(could_be_nominative).

%% CS03 (ours): Where a verb has no subject, a noun that could be one needs a reason to have another case.
%% accepts: здесь [утки] кормятся = утка Case=Nom
%% rejects: здесь [утки] кормятся = утка Case=Gen
stray(Case) :- is(starts(Case)), is(could_be_nominative), not is(follows_noun), not recall(likening),
    not recall(inside), not recall(loose), not recall(admits(Case)), Case = ("Gen"; "Dat"; "Ins").
remember(opens(Case)) :- is(modifier), is(starts(Case)), not is(follows_noun), not recall(likening), not recall(inside),
    not recall(loose), not recall(admits(Case)), subjectless, Case = ("Gen"; "Dat"; "Ins").
stray(Case) :- recall(opens(Case)), is(joined), is(shows_no_case).
remember(admits(Case)) :- is(admits(Case)), subjectless.
remember(admits("Gen")) :- is(transitive; numeral; digits), subjectless, not recall(stray("Gen")), not recall(object).
remember(admits(Case)) :- stays, recall(admits(Case)), subjectless.
remember(stray(Case)) :- stray(Case), subjectless.
remember(stray(Case)) :- stays, recall(stray(Case)), subjectless, not is(admits(Case)), not stray(_).
marks(object) :- stray(_), not recall(object).
complains("CS03", stray_case) :- ends_stretch, recall(stray(_)), recall(predicate("Finite", "Yes")).

%% CS04 (ours): An obsolete gerund is set off from its verb by a comma, as any other is.
%% accepts: [оставя] дом, он ушёл
%% rejects: он снял [осадя]
old_gerund :- is(gerund), atef("ST", "OBS").
marks(gerund) :- old_gerund.
remember(old_gerund) :- old_gerund.
remember(old_gerund) :- stays, recall(old_gerund), not is(finite).
violates("CS04", gerund_without_comma) :- old_gerund, recall(predicate("Finite", "Yes")).
violates("CS04", gerund_without_comma) :- is(finite), recall(old_gerund).
concerns("CS04", gerund) :- is(finite), recall(old_gerund).
concerns("CS04", predicate) :- old_gerund.

%% CS05 (ours): A word that could be a modifier stands alone in an oblique case only if something governs it.
%% accepts: он рад [всему] новому
%% rejects: он [всему] это время спал = всё
remember(governor(Case)) :- is(admits(Case)), Case = ("Gen"; "Dat"; "Ins").
remember(governor("Gen")) :- is(transitive).
remember(governor(Case)) :- recall(governor(Case)), is(adverb; particle).
remember(governor(Case)) :- recall(governor(Case)), is(pronoun), not is(could_be_modifier).
may_be_lone :- is(could_be_modifier; determiner).
lone(Case) :- may_be_lone, not is(relative), not is(unsure), not is(name), is(starts(Case)),
    not recall(governor(Case)), not is(follows_noun), not recall(inside), not recall(likening),
    Case = ("Gen"; "Dat"; "Ins").
marks(lone) :- lone(_).
remember(just_lone(Case)) :- lone(Case).
remember(just_lone(Case)) :- recall(just_lone(Case)), is(particle), not is(negation).
remember(lone(Case)) :- recall(just_lone(Case)), is(noun; pronoun; modifier), not is(admits(Case)), not is(joined).
remember(lone(Case)) :- stays, recall(lone(Case)), not is(admits(Case)), not counts.
counts :- is(numeral; digits; transitive), recall(lone("Gen")).
violates("CS05", lone_modifier) :- ends_stretch, recall(lone(_)), has_predicate.
violates("CS05", lone_modifier) :- ends_stretch, recall(lone("Gen")), has_subject.
concerns("CS05", lone) :- recall(lone(_)).
yields("CS05", lone) :- recall(lone(_)).
late("CS05") :- recall(lone(_)).
