% What verbs and adjectives govern, by their syntactic formats. A format lists a word's main frames and
% not all of them, so these rules reject nothing: they license a reading, and the ranker weighs that.

governor :- is(verb; participle; short; predicative).
complement("ACC", "Acc"; "GEN", "Gen"; "DAT", "Dat"; "INS", "Ins"; "ATR", "Ins").
listed(Case) :- complement(Value, Case), atef(("CP1"; "CP2"), Value).
frame(Case) :- governor, listed(Case), Case != "Acc".
frame("Acc") :- governor, is(takes_object), not is(framed_without_object).
frame("Ins") :- governor, feat("Voice", "Pass").
frame("Gen") :- governor, is(takes_object), recall(negated).
frame("Gen") :- is(predicative), is(negation).
frame(Group) :- governor, atef("PG", Group), Group = ("2V"; "2NA"; "6V"; "6NA").
frame(infinitive) :- governor, atef(("CP1"; "CP2"), "INF").
remember(negated) :- is(negation).
marks(governor) :- governor.

% A frame stays open until a complement fills it or the stretch ends.
filled(Case) :- is(heads(Case)), recall(open(Case)), not attribute.
attribute :- is(heads("Gen")), is(follows_noun).
remember(open(Slot)) :- frame(Slot), not recall(waiting(Slot)).
remember(open(Slot)) :- recall(open(Slot)), not governor, not is(break), not filled(Slot).
remember(has_governor) :- governor.
remember(has_governor) :- recall(has_governor), not is(break).

% A complement may come before its governor.
early(Case) :- is(heads(Case)), not recall(has_governor), not attribute, Case = ("Acc"; "Gen"; "Dat"; "Ins").
remember(waiting(Case)) :- early(Case).
remember(waiting(Case)) :- recall(waiting(Case)), not is(break), not frame(Case), not early(_).
served(Case) :- frame(Case), recall(waiting(Case)).
marks(complement) :- early(_).

applies(Rule) :- licenses(Rule, Case), filled(Case).
applies(Rule) :- licenses(Rule, Case), served(Case).
concerns(Rule, governor) :- licenses(Rule, Case), filled(Case).
concerns(Rule, complement) :- licenses(Rule, Case), served(Case).
hint(before_governor(Case)) :- served(Case).
hint(outside_frame(Case)) :- is(heads(Case)), recall(has_governor), not recall(open(Case)), not attribute.
hint(never_governed(Case)) :- is(break), recall(waiting(Case)).
hint(left_open(Case)) :- is(break), recall(open(Case)).
hint(subject_where_object_fits) :- is(heads("Nom")), recall(open("Acc")).

%% GV01 (ours): A transitive verb takes an object in the accusative.
%% accepts: вижу [брата] = брат Case=Acc
%% misses: дом [брата]
licenses("GV01", "Acc").

%% GV02 (ours): Some verbs and adjectives, and a negated transitive verb, govern the genitive.
%% accepts: достиг [цели] = цель Case=Gen
%% misses: вижу [цели]
licenses("GV02", "Gen").

%% GV03 (ours): Some verbs and adjectives govern the dative.
%% accepts: помогли [матери] = мать Case=Dat
%% misses: видели [матери]
licenses("GV03", "Dat").

%% GV04 (ours): Some verbs and adjectives, and all passives, govern the instrumental.
%% accepts: гордится [школой]
%% misses: спит под [школой]
licenses("GV04", "Ins").

%% GV05 (ours): Some verbs govern в or на with one of their two cases.
%% accepts: нуждается в [помощи] = помощь Case=Loc
%% misses: говорит о [помощи]
remember(after(Preposition)) :- is(preposition), unit(Preposition), Preposition = ("в"; "на").
remember(after(Preposition)) :- recall(after(Preposition)), is(modifier; possessive).
group("в", "Acc", "2V"; "на", "Acc", "2NA"; "в", "Loc", "6V"; "на", "Loc", "6NA").
applies("GV05") :- recall(after(Preposition)), is(in_phrase(Case)), group(Preposition, Case, Group),
    recall(open(Group)).

%% GV06 (ours): Some verbs and adjectives govern an infinitive.
%% accepts: начал [печь] = печь VerbForm=Inf
%% misses: видел [печь]
applies("GV06") :- is(infinitive), recall(open(infinitive)).
hint(ungoverned_infinitive) :- is(infinitive), not recall(open(infinitive)), recall(has_governor).
