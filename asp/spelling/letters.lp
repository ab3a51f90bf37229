% The letters that the reform of 1918 dropped, and where each stood. yat.lp has ѣ.

letter(Modern) :- kind(letter), modern(Modern).

%% OL01 (Polyakov): An old letter is read as the modern letter that its spelling system gives.
%% accepts: сѵнодъ = синод
%% misses: вода
reads("OL01") :- kind(letter).

%% OL02 (Polyakov): і stands before a vowel or й and in the root мір, and и elsewhere.
%% accepts: линія
%% rejects: линия
before_glide :- before_vowel.
before_glide :- followed("й").
% The first part of a compound may keep its и: пятиугольный, ниоткуда.
seam :- closes_prefix(""), not closes_prefix("при").
seam :- in(prefix), is(last), not closes_prefix("при").
demands("OL02", "і") :- letter("и"), before_glide, not seam, not typed("ѵ").
demands("OL02", "і") :- letter("и"), marked("і"), not is(unsure).
prefers("OL02", "і") :- letter("и"), marked("і").
demands("OL02", "и") :- letter("и"), not before_glide, not marked(_), not is(unsure), not typed("ѵ").
doubt(2) :- broken("OL02", _), not before_glide.

%% OL03 (Polyakov): ѳ stands in the Greek roots that are listed with it, and ф elsewhere.
%% accepts: ариѳметика
%% rejects: арифметика
demands("OL03", "ѳ") :- letter("ф"), marked("ѳ"), not is(unsure).
prefers("OL03", "ѳ") :- letter("ф"), marked("ѳ").
demands("OL03", "ф") :- letter("ф"), not marked("ѳ"), not is(unsure).
doubt(2) :- broken("OL03", _).

%% OL04 (Polyakov): ѵ stands only in the Greek roots that are listed with it.
%% accepts: мѵро = миро
%% rejects: мѵлый
demands("OL04", "ѵ") :- letter("и"), marked("ѵ"), not is(unsure).
prefers("OL04", "ѵ") :- letter("и"), marked("ѵ").
demands("OL04", "и") :- letter("и"), typed("ѵ"), not marked("ѵ"), not is(unsure).
doubt(2) :- broken("OL04", _).

%% OL05 (Polyakov): A word that ends in a hard or hushing consonant takes ъ, unless it is an abbreviation.
%% accepts: столъ
%% rejects: стол
shortened :- feat("Abbr", "Yes").
shortened :- upos("X"; "SYM"; "INTJ").
shortened :- is(alone), not upos("ADP"), not upos("PART"), not upos("AUX"), not upos("SCONJ").
sign :- letter(""), after_consonant, at_end.
demands("OL05", "ъ") :- sign, followed(""), not shortened.
prefers("OL05", "ъ") :- sign, not feat("Abbr", "Yes").
% What has the sign is a whole word, not the name of a letter or the start of a longer word.
rules_out("OL05") :- sign, typed("ъ"), feat("Abbr", "Yes").
rules_out("OL05") :- sign, typed("ъ"), is(alone), upos("NOUN"; "PROPN").

%% OL06 (ours): An apostrophe stands for ъ.
%% accepts: об'явилъ = объявить
%% misses: объявилъ
reads("OL06") :- kind(apostrophe), after_consonant.
