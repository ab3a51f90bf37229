% Coherence of verb bases (the paper's 4.7), and the features of verb forms.

{ reflexive } :- verbal.
reflexive :- base("PF", "1").
1 { segment(postfix, ("ся"; "сь")) } 1 :- reflexive.
atef("DR1", "REF") :- reflexive.

% A verbal prefix makes a verb perfective, unless it is a secondary imperfective.
perfectivised :- prefixed("VERBAL"), not ends("ыва"), not ends("ива").
offers("Aspect", "Perf") :- verbal, base("A", ("PER"; "PIP")).
offers("Aspect", "Perf") :- verbal, perfectivised.
offers("Aspect", "Imp") :- verbal, not base("A", "PER"), not perfectivised.

% The present endings of a perfective verb mean the future.
future :- cell("Aspect", "Perf").
future :- base("TN", "FUT").
feat("Tense", "Fut") :- marked("MD", "VPR"), future.
feat("Tense", "Pres") :- marked("MD", "VPR"), not future.

passive_participle :- part("PRP"; "PSP").
feat("Voice", "Pass") :- passive_participle.
feat("Voice", "Mid") :- verbal, reflexive, not passive_participle, not reflexive_passive.
feat("Voice", "Act") :- verbal, not reflexive, not passive_participle.

% Where one row serves both, the reflexive verb is a lemma of its own.
adds_postfix :- verbal, reflexive, not nominal_prefix, not reflexive_passive, not base("VB", "4"), not base("VB", "5").
lemma_from(lemma, "сь") :- adds_postfix, lemma_ends("и").
lemma_from(lemma, "ся") :- adds_postfix, not lemma_ends("и").

% The faults of a verb form, whichever of the six rules is its judge.
verb_fault(wrong_ending) :- mismatch(_).
verb_fault(perfective_participle) :- cell("Aspect", "Perf"), part("PRA"; "PRP").
verb_fault(perfective_gerund) :- cell("Aspect", "Perf"), part("GPR").
verb_fault(imperfective) :- cell("Aspect", "Imp"), part("IM1"; "GPF").
verb_fault(intransitive) :- passive_participle, not base("TR", "1").
verb_fault(reflexive_participle) :- passive_participle, reflexive.
applies(Rule) :- judges_verb(Rule).
violates(Rule, Reason) :- judges_verb(Rule), verb_fault(Reason).
verbal_noun :- marked("DR", "NIE").

%% VB00 (paper): A verb that allows -ся and -ние (digit 0) takes the endings of its conjugation.
%% accepts: рисуется
%% rejects: делаит
judges_verb("VB00") :- base("DE", "verb"), base("VB", "0").

%% VB01 (paper): A verb that allows -ся but not -ние (digit 1) takes the endings of its conjugation.
%% accepts: сделаться
%% rejects: сделающий
judges_verb("VB01") :- base("VB", "1").
violates("VB01", no_verbal_noun) :- base("VB", "1"), verbal_noun.

%% VB02 (paper): A verb that allows -ние but not -ся (digit 2) takes the endings of its conjugation.
%% accepts: затухает
%% rejects: затухается
judges_verb("VB02") :- base("VB", "2").
violates("VB02", not_reflexive) :- base("VB", "2"), reflexive.

%% VB03 (paper): A verb that allows neither -ся nor -ние (digit 3) takes the endings of its conjugation.
%% accepts: упал
%% rejects: упался
judges_verb("VB03") :- base("VB", "3").
violates("VB03", not_reflexive) :- base("VB", "3"), reflexive.
violates("VB03", no_verbal_noun) :- base("VB", "3"), verbal_noun.

%% VB04 (paper): A verb that needs -ся and allows -ние (digit 4) takes the endings of its conjugation.
%% accepts: старается
%% rejects: старает
judges_verb("VB04") :- base("VB", "4").
violates("VB04", only_reflexive) :- base("VB", "4"), verbal, not reflexive.

%% VB05 (paper): A verb that needs -ся and has no -ние (digit 5) takes the endings of its conjugation.
%% accepts: очутился
%% rejects: очутил
judges_verb("VB05") :- base("VB", "5").
violates("VB05", only_reflexive) :- base("VB", "5"), verbal, not reflexive.
violates("VB05", no_verbal_noun) :- base("VB", "5"), verbal_noun.

%% RF01 (ours): The postfix is -сь after a vowel, and -ся after a consonant and in participles.
%% accepts: старалась
%% rejects: старалсь
vowel_ending :- uses(ending, Morph), morph_ends(Morph, Letter), vowel(Letter), not ending_part("LONG").
applies("RF01") :- reflexive.
violates("RF01", postfix_form) :- segment(postfix, "сь"), not vowel_ending.
violates("RF01", postfix_form) :- segment(postfix, "ся"), vowel_ending, not old_postfix.
violates("RF01", postfix_gerund) :- reflexive, ending("в").

%% RF02 (ours): With -ся, a transitive imperfective verb may be a passive of the third person.
%% accepts: строится = строить
%% misses: строюсь
{ reflexive_passive } :- reflexive, base("TR", "1"), cell("Aspect", "Imp"), base("VB", ("0"; "1")),
    cell("Mood", "Ind"), not cell("Person", "1"), not cell("Person", "2").
builds("RF02") :- reflexive_passive.
derived :- reflexive_passive.
feat("Voice", "Pass") :- reflexive_passive.

%% RF03 (ours): Verse and older prose have -ся after a vowel too.
%% accepts: катилася
%% misses: катилась
old_postfix :- given(productive), segment(postfix, "ся"), vowel_ending.
builds("RF03") :- old_postfix.
productive :- old_postfix.
atef("ST", "OBS") :- old_postfix, not marked("ST", _).
