% Where ѣ stands. lexicon_csv/spelling/roots.csv marks it in bases; endings and suffixes are judged here.

yat_rule("YT01"; "YT02"; "YT03"; "YT04"; "YT05").
yat_fault(Rule) :- broken(Rule, _), yat_rule(Rule).

% Nobody writes ѣ out of modern habit, but a text of mixed systems may well have е for it.
rules_out(Rule) :- yat_fault(Rule), typed("ѣ").
rules_out(Rule) :- yat_fault(Rule), is(strict).
doubt(8) :- yat_fault(_).

% The places that a rule claims for ѣ, and those where either letter will do.
demands(Rule, "ѣ") :- yat(Rule), not either, not source("guess").
prefers(Rule, "ѣ") :- yat(Rule).
either :- is(unsure), in(base).
either :- source("guess"), in(suffix).
% Only one reading of the first part of a compound is kept, so its ending proves nothing.
either :- is(inner), not marked(_).
either :- is(inner), part("WHOLE").

%% YT01 (Polyakov): This root or suffix is written with ѣ.
%% accepts: хлѣбъ = хлеб
%% rejects: хлебъ = хлеб
yat("YT01") :- letter("е"), in(base), marked("ѣ").

%% YT02 (Polyakov): The dative and locative singular of a noun end in ѣ.
%% accepts: морѣ = море Case=Loc
%% rejects: море = море Case=Loc
oblique :- feat("Case", ("Dat"; "Loc")), feat("Number", "Sing").
yat("YT02") :- letter("е"), in(ending), ending("е"), oblique.
% A noun that is listed whole may be a form like хлѣбѣ, or may not decline.
listed_oblique :- letter("е"), part("WHOLE"), upos("NOUN"; "PROPN"), at_end, oblique.
yat("YT02") :- listed_oblique.
either :- listed_oblique.

%% YT03 (Polyakov): The comparative is -ѣе or -ѣй, and the superlative -ѣйшій.
%% accepts: сильнѣй = сильный
%% rejects: сильнее = сильный
yat("YT03") :- letter("е"), part("CMP"), opens_ending, ending("ее"; "ей").
yat("YT03") :- letter("е"), in(suffix), suffix("ейш").
yat("YT03") :- letter("е"), part("WHOLE"), feat("Degree", "Cmp"), rest("ее"; "ей").
decorates("ST", "OBS") :- yat("YT03"), typed("ѣ"), rest("ей"), on("YT03").

%% YT04 (ours): A verb in -ѣть keeps its ѣ in the passive participle and the verbal noun.
%% accepts: видѣнный = видеть
%% rejects: виденный = видеть
e_verb :- lemma_ends("еть"; "еться").
yat("YT04") :- letter("е"), in(suffix), suffix("енн"; "ен"; "ени"), e_verb, not after_hushing.

%% YT05 (Polyakov): е stands wherever the lexicon and the endings have no ѣ.
%% accepts: селъ = село
%% rejects: сѣлъ = село
demands("YT05", "е") :- letter("е"), not yat(_), not either.
applies("YT05") :- demands("YT05", "е"), typed("е"), in(base).
