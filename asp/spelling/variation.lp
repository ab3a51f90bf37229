% Spellings that varied from one writer to the next. Most are tried only for a word that the norm does not explain.

% A name that is one letter away from a listed name is, as a rule, another name.
varies(Kind) :- kind(Kind), not typed("ѣ"), not feat("Abbr", "Yes"), not upos("INTJ").
% Nor is an unknown name a variant of a short common word: Булька is not булка.
common(Kind) :- varies(Kind), not upos("PROPN"), not short_name.
short_name :- is(capital), is(short), upos("NOUN").

%% OV01 (Polyakov): ь comes and goes after a hushing consonant, and between consonants.
%% accepts: мечь = меч
%% misses: ночь
reads("OV01") :- varies(soft_sign), after_hushing.
reads("OV01") :- common(soft_sign), after_consonant, before_consonant.

%% OV02 (Polyakov): After a hushing consonant or ц, о and е stand for each other; after ц, so do ы and и.
%% accepts: чорный = чёрный
%% misses: шорохъ
reads("OV02") :- varies(after_hushing), after_hushing.
reads("OV02") :- varies(after_hushing), preceded("ц").

%% OV03 (Polyakov): Before a consonant, a consonant may be written as it sounds, or as its root has it.
%% accepts: прозьба = просьба
%% misses: просьба
reads("OV03") :- common(voicing), before_consonant, not in(ending).
reads("OV03") :- common(voicing), followed("ь"), in(base).
reads("OV03") :- common(cluster), not in(ending).

%% OV04 (Polyakov): Common words take a capital, so it is weak evidence of a name; but a name never lacks one.
%% accepts: Англійскій = английский
%% misses: англійскій
applies("OV04") :- kind(capital), upos("ADJ"), source("lexicon"), lemma_ends("ский"; "цкий").
doubt(3) :- kind(capital), upos("PROPN"), source("derived"), rival("ADJ"; "NOUN"), on("OV04").
small_name :- kind(small), upos("PROPN"), rival("NOUN"; "ADJ"; "VERB"; "ADV"; "PRON"; "DET"; "NUM"), on("OV04").
rules_out("OV04") :- small_name.
doubt(20) :- small_name.

%% OV05 (Polyakov): A word that now has a hyphen may be written solid or apart, and a solid one with a hyphen or apart.
%% accepts: повидимому = по-видимому
%% misses: по-видимому
reads("OV05") :- common(hyphen), part("WHOLE"), in(base).
reads("OV05") :- common(hyphen), upos("ADV"), modern("-").
reads("OV05") :- common(hyphen), modern("-"), clitic("то"; "ка"; "таки"; "де"), not source("guess").

%% OV06 (Polyakov): A particle or a preposition may be joined to its word.
%% accepts: небойся = бояться
%% misses: небо
reads("OV06") :- common(joined), clitic("не"), upos("VERB"; "AUX"; "ADV"; "PRON"; "DET"; "NUM"; "PART").
reads("OV06") :- common(joined), clitic("ни"), upos("PRON"; "DET"; "NUM").
reads("OV06") :- common(joined), clitic("же"; "ж"; "бы"; "б"; "ли"; "ль"; "будто"; "что"; "как"), part("WHOLE").
reads("OV06") :- varies(joined), clitic("же"; "ж"; "бы"; "б"; "ли"; "ль"), typed("-").
reads("OV06") :- common(joined), clitic("же"; "бы"; "ли"; "ль"), feat("VerbForm", ("Fin"; "Inf")).
governed :- common(joined), governs(Case), feat("Case", Case), not atef("PN", "J").
reads("OV06") :- governed, upos("PRON"; "DET"; "NUM").
% Most prepositions are prefixes too, so a noun after one is mostly some other word.
reads("OV06") :- governed, upos("NOUN"), clitic("в"; "во"; "к"; "для").
reads("OV06") :- governed, upos("NOUN"), typed("-").
reads("OV06") :- kind(joined), typed("-"), part("WHOLE"), in(base).

%% OV07 (Polyakov): Before a vowel, и, й and ь stand for each other.
%% accepts: маіоръ = майор
%% misses: маякъ
reads("OV07") :- varies(glide).
% здоровіе and сомнѣнье are forms of their own, not spellings.
kept :- kind(glide), modern("и"; "ь"), not typed("й"), upos("NOUN"; "PROPN"), in(base), is(last).
decorates("ST", "VAR") :- kind(glide), kept.

%% OV08 (ours): A consonant may be doubled, or not, otherwise than now.
%% accepts: оффиціальный = официальный
%% misses: касса
reads("OV08") :- common(double), in(base; suffix; prefix).

%% OV09 (ours): Borrowed words vary between е and э, and between ѳ and т.
%% accepts: екипажъ = экипаж
%% misses: экипажъ
reads("OV09") :- varies(borrowed), in(base), not modern("т").
reads("OV09") :- varies(borrowed), in(base), modern("т"), typed("ѳ").

%% OV10 (ours): A prefix may keep its ъ before any letter, or lack it, and и after it stays и.
%% accepts: съиграть = сыграть
%% misses: съѣсть
reads("OV10") :- common(hard_sign), after_consonant, not in(ending).

%% OV11 (Polyakov): A word has the old variants that are listed for it.
%% accepts: естьли = если
%% misses: если
reads("OV11") :- kind(variant), is(listed).
decorates("ST", "OBS") :- reads("OV11"), on("OV11").

%% OV12 (Polyakov): A word that is broken at the end of a line is one word.
%% accepts: сло-\nво = слово
%% misses: кто-то
reads("OV12") :- kind(line_break).
% Here the rival is the token on the next line. A hyphen that hangs before a conjunction, as in двух- и трёх-,
% breaks no word, and a capital begins a new one.
excludes("OV12") :- kind(line_break), rival("CCONJ"), not source("lexicon").
excludes("OV12") :- kind(line_break), is(capital), source("guess"; "shape").
