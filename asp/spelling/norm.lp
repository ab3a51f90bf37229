% Prefixes and endings that the reform of 1918 respelt.

%% OE01 (Polyakov): The prefixes без-, воз-, из-, низ-, раз-, роз- and чрез- keep з before a voiceless consonant.
%% accepts: разсказъ = рассказ
%% misses: разговоръ
always_z :- closes_prefix("бес"; "чрес"; "черес").
z_prefix :- always_z.
z_prefix :- closes_prefix("вос"; "вс"; "ис"; "нис"; "рас"; "рос").
reads("OE01") :- kind(prefix), z_prefix, followed(Letter), voiceless(Letter).
% By the last norm, the others did so only before с.
prefers("OE01", "з") :- reads("OE01"), always_z.
prefers("OE01", "з") :- reads("OE01"), followed("с"), not closes_prefix("рос"), not upos("PROPN").

%% OE02 (Polyakov): The genitive of an adjective, participle or pronoun ends in -аго or -яго.
%% accepts: большаго = большой
%% misses: благо
genitive :- kind(genitive), adjective_ending("ого"; "его").
soft :- modern("е"), not after_hushing, not preceded("ц").
reads("OE02") :- genitive, typed("а"), not soft.
reads("OE02") :- genitive, typed("я"), soft.
decorates("ST", "OBS") :- reads("OE02"), on("OE02").
% The last norm had -ого where it is stressed, and in pronouns like этого.
unstressed :- lemma_ends("ый"; "ий"; "ийся").
unstressed :- feat("VerbForm", "Part").
unstressed :- upos("NOUN"), lemma_ends("ое"; "ее").
prefers("OE02", "а") :- genitive, unstressed, not soft.
prefers("OE02", "я") :- genitive, unstressed, soft.

%% OE03 (Polyakov): The feminine and neuter plural of an adjective, participle or pronoun ends in -ыя or -ія.
%% accepts: новыя = новый Number=Plur
%% misses: Марія
plural_ending :- long, in(ending), ending("ые"; "ие").
plural_ending :- part("WHOLE"), like_adjective, rest("е"), feat("Number", "Plur").
reads("OE03") :- kind(plural), plural_ending, not feat("Gender", "Masc").
reads("OE03") :- kind(plural), plural_ending, upos("NOUN").
decorates("ST", "OBS") :- reads("OE03"), on("OE03").
prefers("OE03", "я") :- reads("OE03"), feat("Gender", ("Fem"; "Neut")).
% asp/sentence/old_spelling.lp holds the ending against its noun. Outside the strict norm, -ые may be modern.
decorates("G", "F") :- reads("OE03"), not upos("NOUN"), on("OE03").
masculine_plural :- letter("е"), typed("е"), long, in(ending), ending("ые"; "ие"), not upos("NOUN"), is(strict).
applies("OE03") :- masculine_plural.
decorates("G", "M") :- masculine_plural, on("OE03").

%% OE04 (Polyakov): The genitive of она is ея.
%% accepts: нея = она Case=Gen
%% misses: ее
reads("OE04") :- kind(her), feat("Case", "Gen"), upos("PRON").
reads("OE04") :- kind(her), feat("Poss", "Yes").
decorates("ST", "OBS") :- reads("OE04"), on("OE04").
prefers("OE04", "я") :- reads("OE04").

%% OE05 (Polyakov): онѣ and однѣ, однѣхъ, однѣмъ, однѣми are the feminine plurals of они and одни.
%% accepts: однѣхъ = один Case=Gen Number=Plur
%% misses: однихъ
reads("OE05") :- kind(feminine), feat("Number", "Plur"), upos("PRON"; "DET"; "NUM"; "ADJ").
decorates("ST", "OBS") :- reads("OE05"), on("OE05").
decorates("G", "F") :- reads("OE05"), on("OE05").
demands("YT01", "ѣ") :- reads("OE05"), not is(generated).
prefers("OE05", "ѣ") :- reads("OE05"), feat("Gender", "Fem").

%% OE06 (ours): The prepositions в течение and в продолжение may end in -іи.
%% accepts: теченіи = течение Case=Acc
%% misses: теченіе
reads("OE06") :- kind(prepositional), feat("Case", "Acc"), is(listed).
decorates("ST", "OBS") :- reads("OE06"), on("OE06").
doubt(3) :- reads("OE06").
