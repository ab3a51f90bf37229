% What a tree must be like. These rules keep an odd link from excusing a fault.

%% TR01 (ours): A predicate has one subject.
%% strength: weak
%% accepts: мать любит [дочь] = дочь Case=Acc
%% misses: [мать] спит = мать Case=Acc
:- link("nsubj", Predicate, One), link("nsubj", Predicate, Other), One < Other.

%% TR02 (ours): A verb has one object in the accusative.
%% strength: weak
%% accepts: [мать] любит дочь = мать Case=Nom
%% misses: [мать] спит = мать Case=Acc
:- link("obj", Verb, One), link("obj", Verb, Other), One < Other.
