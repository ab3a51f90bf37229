% Coherence of adjective bases with their endings (the paper's 5.7), degrees and adverbs.

adjective_base :- base("DE", "adjective"), not base("KM", "01").
adjective_form(long) :- adjective_base, part("LONG").
adjective_form(short) :- adjective_base, part("SHM"; "SHORT"; "SHN"; "ADV").
adjective_form(quality) :- adjective_base, marked("DR1", "OST").
adjective_form(degree) :- adjective_base, part("CMP"; "SUP").

applies(Rule) :- judges_adjective(Rule).
violates(Rule, wrong_ending) :- judges_adjective(Rule), mismatch(ending).
violates(Rule, no_such_form) :- judges_adjective(Rule), mismatch(suffix).

productive :- part("DRV").
productive :- part("SUP"), not base("ALSO", "SUP").

%% AJ01 (paper): An adjective takes the long endings of its declension.
%% accepts: белый
%% rejects: белего
judges_adjective("AJ01") :- adjective_form(long), not prefixed(_).

%% AJ02 (paper): Only some adjectives, mostly those of quality, have short forms.
%% accepts: белы
%% rejects: женска
judges_adjective("AJ02") :- adjective_form(short), not prefixed(_).

%% AJ03 (paper): Only some adjectives give a noun in -ость.
%% accepts: бирюзовостью
%% rejects: вчерашность
judges_adjective("AJ03") :- adjective_form(quality), not prefixed(_).

%% AJ04 (paper): Only some adjectives have a comparative and a superlative.
%% accepts: труднее
%% rejects: женскее
judges_adjective("AJ04") :- adjective_form(degree), not prefixed(_).
takes("AJ04", suffix) :- part("SUP"), not prefixed(_).

%% AJ11 (paper): After a prefix, an adjective keeps the long endings of its declension.
%% accepts: небирюзовый
%% misses: бирюзовый
judges_adjective("AJ11") :- adjective_form(long), prefixed(_).
builds("AJ11") :- adjective_form(long), prefixed(_).

%% AJ12 (paper): After a prefix, an adjective keeps its short forms.
%% accepts: суперактивен
%% misses: активен
judges_adjective("AJ12") :- adjective_form(short), prefixed(_).
builds("AJ12") :- adjective_form(short), prefixed(_).

%% AJ13 (paper): After a prefix, an adjective keeps its noun in -ость.
%% accepts: небирюзовость
%% misses: бирюзовость
judges_adjective("AJ13") :- adjective_form(quality), prefixed(_).
builds("AJ13") :- adjective_form(quality), prefixed(_).

%% AJ14 (paper): After a prefix, an adjective keeps its comparative and superlative.
%% accepts: потруднее
%% misses: труднее
judges_adjective("AJ14") :- adjective_form(degree), prefixed(_).
builds("AJ14") :- adjective_form(degree), prefixed(_).
takes("AJ14", suffix) :- part("SUP"), prefixed(_).

%% DG01 (ours): The last consonant alternates before the comparative -е and the superlative -айш-.
%% accepts: громче
%% rejects: громке
softer("к", "ч"; "г", "ж"; "х", "ш"; "д", "ж").
hard_degree :- adjective_base, part("CMP"), before("е").
hard_degree :- before("айш").
calls_for("DG01", Old, New) :- hard_degree, softer(Old, New).
calls_for("DG01", "ст", "щ") :- hard_degree, ends("ст").
calls_for("DG01", "т", "ч") :- hard_degree, not ends("ст").

%% DG02 (ours): The comparative of an adjective is that of its adverb too.
%% accepts: быстрее = быстро
%% misses: быстрый
{ adverbial_degree } :- adjective_base, part("CMP").
builds("DG02") :- adverbial_degree.
recast("ADV") :- adverbial_degree.
derived :- adverbial_degree.
lemma_from(base, "о") :- adverbial_degree, base("AV", "O").
lemma_from(base, "е") :- adverbial_degree, not base("AV", "O").

%% DG03 (ours): An adjective gives an adverb in -о, -е or -и.
%% accepts: безбрежно = безбрежно
%% misses: безбрежен
builds("DG03") :- ending_part("ADV").
recast("ADV") :- ending_part("ADV").
derived :- ending_part("ADV").
productive :- ending_part("ADV"), not base("SF", _).
lemma_from(stem, Ending) :- ending_part("ADV"), ending(Ending).
