% Words that are made by changing the end of a listed word's dictionary form.
%
% way(Rule, Source, Old, New): a word of this kind that ends in Old gives one that ends in New.

makes_a("NOUN", ("WS08"; "WS09"; "WS10"; "WS12"; "WS15")).
makes_a("VERB", "WS11").
makes_a("ADJ", ("WS13"; "WS16")).
makes_a("ADV", "WS14").
gives(Old, New, Tag) :- way(Rule, _, Old, New), makes_a(Tag, Rule).

source(noun) :- upos("NOUN").
source(name) :- upos("PROPN").
source(verb) :- upos("VERB").
source(adjective) :- upos("ADJ").
source(animate) :- upos("NOUN"), base("A", "ANI").
source(man) :- source(animate), base("G", "M").
source(feminine) :- upos("NOUN"), base("G", "F").

% No suffix is put straight after a vowel of the source, unless that is a name.
hiatus :- replaces("", _), ends(Letter), vowel(Letter), not source(name).
builds(Rule) :- replaces(Old, New), way(Rule, Source, Old, New), source(Source), not hiatus.
builds(Rule) :- replaces(Old, New), way(Rule, name, Old, New), unlisted, Rule = ("WS15"; "WS16").

%% WS08 (ours): A word for a man gives one for a woman.
%% accepts: программистка
%% misses: асфальтиха
way("WS08", man, "", ("ка"; "иха"; "есса"; "иня")).
way("WS08", man, "ь", ("ьница"; "ьша"; "иха")).
way("WS08", man, "ик", "ица").
way("WS08", man, ("ец"; "ин"), "ка").

%% WS09 (ours): A noun gives a diminutive, before whose suffix к and ц become ч, г becomes ж, and х becomes ш.
%% accepts: коробчонка
%% misses: бородкочка
way("WS09", noun, "ка", ("очка"; "ечка"; "чонка"; "чушка"; "чишка")).
way("WS09", noun, "к", ("чок"; "чек"; "чишка"; "чонка")).
way("WS09", noun, "ок", ("очек"; "очка")).
way("WS09", noun, "ек", "ечек").
way("WS09", noun, "ец", ("чик"; "чишка")).
way("WS09", noun, "ца", "чка").
way("WS09", noun, "г", "жок").
way("WS09", noun, "га", "жка").
way("WS09", noun, "х", "шок").
way("WS09", noun, "ха", "шка").
way("WS09", noun, "ь", ("ик"; "ек"; "юшка"; "ишка")).
way("WS09", noun, "я", ("ька"; "енька"; "ечка"; "юшка")).
way("WS09", noun, "ия", "ийка").
way("WS09", noun, "ие", "ьице").
way("WS09", noun, "ье", "ьице").
way("WS09", noun, "о", ("ышко"; "ишко"; "ечко"; "ице")).
way("WS09", feminine, "а", ("онька"; "енка"; "онка")).
way("WS09", animate, (""; "а"; "ь"), "енок").
way("WS09", animate, ("к"; "ка"; "ец"), "чонок").

%% WS10 (ours): A verb gives nouns for its action, its doer and its tool.
%% accepts: высматриватель
%% misses: вникение
way("WS10", verb, "ать", ("ание"; "анье"; "атель"; "ательница"; "альщик"; "альщица"; "алка")).
way("WS10", verb, "ять", ("яние"; "янье"; "ятель"; "яльщик"; "ялка")).
way("WS10", verb, "еть", "ение").
way("WS10", verb, "ить", ("итель"; "ительница"; "ильщик"; "ильщица"; "илка")).
way("WS10", verb, "ить", "ение") :- ends("л"; "н"; "р"; "ж"; "ч"; "ш"; "щ"; "о").
way("WS10", verb, "ить", "ление") :- ends("б"; "в"; "м"; "п"; "ф").
gives("ить", ("ение"; "ление"), "NOUN").
way("WS10", verb, "дить", ("ждение"; "жение")).
way("WS10", verb, "зить", "жение").
way("WS10", verb, "сить", "шение").
way("WS10", verb, "тить", ("чение"; "щение")).
way("WS10", verb, "стить", "щение").
way("WS10", verb, "овать", ("овка"; "овщик"; "овщица")).
way("WS10", verb, "ировать", ("ация"; "атор")).
way("WS10", verb, "изовать", ("изация"; "изатор")).

%% WS11 (ours): A noun or an adjective gives a verb in -ировать or -изировать.
%% accepts: вакуумизировать
%% misses: быстроировать
way("WS11", noun, (""; "а"; "ия"), ("ировать"; "изировать")).
way("WS11", noun, "ация", "ировать").
way("WS11", noun, "изация", "изовать").
way("WS11", adjective, ("ный"; "ьный"; "ский"; "ический"), ("изировать"; "изовать")).

%% WS12 (ours): A doctrine, a science or a rank, and the person who has it, are named from each other.
%% accepts: мормонизм
%% misses: быстризм
way("WS12", man, "", ("изм"; "ство")) :- ends(Letter), not velar(Letter).
gives("", ("изм"; "ство"), "NOUN").
way("WS12", man, "ь", "ьство").
way("WS12", man, "ик", "ичество").
way("WS12", man, "ец", "ство").
way("WS12", name, "", ("изм"; "ист"; "ианство"; "ианец")).
way("WS12", noun, ("ия"; "ика"), ("изм"; "ист")).
way("WS12", noun, "изм", "ист").
way("WS12", noun, "ист", ("изм"; "истика")).
way("WS12", noun, "инг", "ингист").
way("WS12", noun, "логия", "лог").
way("WS12", noun, "лог", "логия").
way("WS12", noun, "графия", "граф").
way("WS12", adjective, "альный", ("ализм"; "алист")).
way("WS12", adjective, "ивный", ("ивизм"; "ивист")).
way("WS12", adjective, "ый", "ость").
way("WS12", adjective, "ский", "скость").

%% WS13 (ours): A noun gives an adjective of relation, with the changes that its suffix calls for; a verb, one of purpose.
%% accepts: эссенциалистский
%% misses: книгный
way("WS13", noun, ("к"; "ка"; "ко"; "ца"; "ец"), "чный").
way("WS13", noun, ("г"; "га"), ("жный"; "жский")).
way("WS13", noun, ("х"; "ха"), "шный").
way("WS13", noun, "ок", ("очный"; "ковый")).
way("WS13", noun, "ец", "цевый").
way("WS13", noun, "ь", "ный").
way("WS13", noun, "ия", ("ийный"; "ийский"; "иальный"; "ичный")).
way("WS13", noun, "ика", "ичный").
way("WS13", noun, ("изм"; "ист"), ("истский"; "истический"; "истичный")).
way("WS13", noun, (""; "а"), ("ический"; "оидный")).
way("WS13", animate, "к", ("цкий"; "ческий"; "чий")).
way("WS13", animate, ("ец"; "ин"; "ь"), "ский").
way("WS13", animate, "", ("ийский"; "ианский")).
way("WS13", verb, "ать", ("ательный"; "альный")).
way("WS13", verb, "ить", ("ительный"; "ильный")).
way("WS13", verb, "овать", "овочный").

%% WS14 (ours): An adjective in -ский and a participle give an adverb.
%% accepts: подбадривающе
%% misses: бутявски
way("WS14", adjective, "ский", "ски").
way("WS14", adjective, "цкий", "цки").
way("WS14", adjective, "щий", "ще").
way("WS14", adjective, "нный", "нно").

%% WS15 (ours): The name of any place or leader, even one that is not listed, gives a noun for its people.
%% accepts: эквадорчанин
%% misses: асфальтец
way("WS15", name, "", ("анец"; "янец"; "енец"; "инец"; "овец"; "евец"; "иец"; "еец"; "аец"; "чанин"; "чанка")).
way("WS15", name, "а", ("инец"; "анец")).
way("WS15", name, "ия", ("иец"; "ианец")).
way("WS15", name, "ь", "ец").

%% WS16 (ours): Any name, even one that is not listed, gives an adjective in -ский.
%% accepts: зюзябрский
%% misses: зюзябрный
way("WS16", name, "", "ский").
way("WS16", name, "а", ("ский"; "инский"; "анский")).
way("WS16", name, "ия", ("ский"; "ийский"; "ианский")).
way("WS16", name, "ь", ("ский"; "евский")).
way("WS16", name, "й", ("йский"; "евский")).
way("WS16", name, "ск", "ский").
