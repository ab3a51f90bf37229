% Forms that the language has lost. Each is read as the modern form that took its place.
% Gerunds like увидя (GR01) and -ся after a vowel (RF03) are rules of the word grammar. RF03 goes on here,
% for the short bases and the listed forms that no productive rule reaches: боюся, далася.
obsolete("RF03", "OBS") :- kind(postfix), feat("VerbForm", ("Fin"; "Inf"; "Conv")).

%% OF01 (Polyakov): An adjective or participle may be truncated, in oblique cases too.
%% accepts: красну = красный Case=Acc Gender=Fem
%% misses: красную
common_word :- rival("VERB"; "AUX"; "ADV"; "PRON"; "DET"; "NUM"; "ADP"; "PART").
obsolete("OF01", "OBS") :- kind(truncated), long, in(ending), upos("ADJ"; "VERB"), not common_word,
    ending("ая"; "яя"; "ую"; "юю"; "ое"; "ее"; "ые"; "ие"; "ого"; "его"; "ому"; "ему").
doubt(8) :- reads("OF01").

%% OF02 (Polyakov): A noun like милость has an instrumental in -ію.
%% accepts: милостію = милость Case=Ins
%% misses: линію
obsolete("OF02", "OBS") :- kind(instrumental), opens_ending, ending("ью").
obsolete("OF02", "OBS") :- kind(instrumental), part("WHOLE"), rest("ью"), feat("Case", "Ins").

%% OF03 (Polyakov): A comparative may end in -яе.
%% accepts: сильняе = сильный Degree=Cmp
%% misses: сильнѣе
obsolete("OF03", "OBS") :- kind(comparative), feat("Degree", "Cmp"), rest("ее").

%% OF04 (Polyakov): The Church Slavonic infinitive ends in -ти, or in -щи for -чь.
%% accepts: ходити = ходить VerbForm=Inf
%% misses: нести
obsolete("OF04", "CHU") :- kind(infinitive), feat("VerbForm", "Inf").

%% OF05 (Polyakov): The Church Slavonic second person ends in -ши.
%% accepts: ходиши = ходить Person=2
%% misses: пиши
obsolete("OF05", "CHU") :- kind(second_person), in(ending), feat("Person", "2"), feat("Mood", "Ind").

%% OF06 (ours): Church Slavonic has a plural in -ыи or -іи, and a feminine genitive in -ыя or -ея.
%% accepts: святыи = святой Number=Plur
%% misses: святые
obsolete("OF06", "CHU") :- kind(slavonic), plural_ending.
slavonic_genitive :- kind(slavonic), like_adjective, feat("Case", "Gen"), feat("Gender", "Fem"), upos("ADJ"; "DET").
obsolete("OF06", "CHU") :- slavonic_genitive.
doubt(8) :- slavonic_genitive, modern("ой").

%% OF07 (ours): The masculine nominative of an adjective has -ой or -ый, whatever the stress.
%% accepts: доброй = добрый Case=Nom Gender=Masc
%% misses: добрый
reads("OF07") :- kind(nominative), adjective_ending("ый"; "ий"; "ой"), feat("Gender", "Masc"),
    not upos("PROPN"), not typed("ѣ").
decorates("ST", "OBS") :- reads("OF07"), on("OF07").
doubt(6) :- reads("OF07").
