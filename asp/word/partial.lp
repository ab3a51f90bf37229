% Bases that have only a part of a paradigm, and the accusative, which mostly borrows its form.

optional_part("GEN2"; "LOC2"; "QMI"; "SUP"; "GPF"; "SHN").

% SHN is the neuter short form of an adjective that has no other.
:- part("SHN"), base("SF", _).

{ borrowed_accusative } :- cell("Case", ("Nom"; "Gen")), stem("DE", ("noun"; "adjective")),
    not own_accusative, not marked("U2", _).
own_accusative :- stem("DN", "1"), cell("Number", "Sing").
own_accusative :- stem("DE", "adjective"), cell("Number", "Sing"), affix_offers("Gender", "Fem").

% Animacy shows in the plural, and in the masculine singular.
shows_animacy :- cell("Number", "Plur").
shows_animacy :- cell("Gender", "Masc"), not stem("DN", "3").

%% DF01 (ours): A stem of a defective or irregular word gives only its own part of the paradigm.
%% accepts: лжи
%% rejects: ложи = ложь
applies("DF01") :- base(("NO"; "ONLY"), _).
violates("DF01", missing_part) :- part(Part), base("NO", Part).
violates("DF01", missing_part) :- part(Part), base("ONLY", _), not base("ONLY", Part), not optional_part(Part).
:- suffixed, ending_part(Part), stem("NO", Part).
:- suffixed, ending_part(Part), stem("ONLY", _), not stem("ONLY", Part).
:- suffixed, ending_part(Part), optional_part(Part).

%% DF02 (ours): Forms such as саду, лошадьми and придя exist only where the lexicon says so.
%% accepts: лошадьми
%% rejects: тканьми
applies("DF02") :- part(Part), optional_part(Part), base("ALSO", Part).
violates("DF02", missing_part) :- part(Part), optional_part(Part), Part != "SUP", not base("ALSO", Part),
    not old_gerund.

%% GR01 (Polyakov): Older prose makes the gerund of any perfective verb from its present stem.
%% accepts: откроя = открыть
%% misses: придя
old_gerund :- given(productive), part("GPF"), not base("ALSO", "GPF"), not prefixed(_).
builds("GR01") :- old_gerund.
productive :- old_gerund.
atef("ST", "OBS") :- old_gerund.

%% AN01 (ours): The accusative is like the genitive for the animate, like the nominative otherwise.
%% accepts: брата = брат Case=Acc
%% rejects: брат = брат Case=Acc
applies("AN01") :- borrowed_accusative.
violates("AN01", animate) :- borrowed_accusative, cell("Case", "Nom"), shows_animacy, cell("Animacy", "Anim").
violates("AN01", inanimate) :- borrowed_accusative, cell("Case", "Gen"), cell("Animacy", "Inan").
violates("AN01", inanimate) :- borrowed_accusative, cell("Case", "Gen"), not shows_animacy.
feat("Animacy", "Anim") :- borrowed_accusative, cell("Case", "Gen"), shows_animacy, not nominal.
feat("Animacy", "Inan") :- borrowed_accusative, cell("Case", "Nom"), shows_animacy, not nominal.
