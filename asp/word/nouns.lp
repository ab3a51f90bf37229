% Coherence of noun bases with their endings (the paper's 5.8 and 5.10).

noun_form :- base("DE", "noun"), not suffixed.
number_name("SG", "Sing"; "PL", "Plur").
lacks_number :- nominal, cell("Number", Number), number_name(Value, Number), not stem("NB", Value).

% The fault of a noun, whichever rule is its judge.
noun_fault(wrong_ending) :- mismatch(ending), not lacks_number.
noun_fault(no_such_number) :- lacks_number.
noun_fault(wrong_gender) :- nominal, affix_offers("Gender", _), cell("Gender", Gender), not noun_gender(Gender).
noun_fault(no_such_form) :- nominal, stem("DE", "adjective"), not ending_part("LONG").
applies(Rule) :- judges_noun(Rule).
violates(Rule, Reason) :- judges_noun(Rule), noun_fault(Reason).

substantivised :- base("KM", "01"), base("DE", "adjective").
:- substantivised, suffixed.
atef("SA", "1") :- substantivised.

%% SB01 (paper): A noun with both numbers takes the endings of its declension.
%% accepts: школа
%% rejects: школов
judges_noun("SB01") :- noun_form, not prefixed(_), base("NB", "SG"), base("NB", "PL").

%% SB02 (paper): A stem with no plural takes only the singular endings of its declension.
%% accepts: брат
%% rejects: братов = брат
judges_noun("SB02") :- noun_form, not prefixed(_), not base("NB", "PL").

%% SB03 (paper): A stem with no singular takes only the plural endings of its declension.
%% accepts: сучьев
%% rejects: ножницей
judges_noun("SB03") :- noun_form, not prefixed(_), not base("NB", "SG").

%% SB04 (ours): A noun declines after a prefix as it does alone.
%% accepts: антишколой
%% misses: школой
judges_noun("SB04") :- noun_form, prefixed(_).

%% SB05 (ours): An indeclinable noun stands in every case of the numbers that it has.
%% accepts: кофе
%% misses: чай
takes("SB05", ending) :- stem("DE", "fixed").
judges_noun("SB05") :- base("DE", "fixed").
atef("IN", "1") :- base("DE", "fixed").

%% SB21 (paper): A feminine noun may decline as an adjective.
%% accepts: вселенной
%% rejects: вселенного = вселенная
judges_noun("SB21") :- substantivised, base("G", "F").

%% SB22 (paper): A masculine noun, or one with no singular, may decline as an adjective.
%% accepts: портного
%% rejects: портную = портной
judges_noun("SB22") :- substantivised, not base("G", "F"), not base("G", "N").

%% SB23 (paper): A neuter noun may decline as an adjective.
%% accepts: насекомого
%% rejects: насекомую = насекомое
judges_noun("SB23") :- substantivised, base("G", "N").

%% SB31 (ours): A common noun with a capital letter may be a name.
%% accepts: Скворца = Скворец upos=PROPN
%% misses: скворца
{ requires(capital) } :- nominal, base("UP", "NOUN"), not suffixed, not prefixed(_).
builds("SB31") :- requires(capital).
recast("PROPN") :- requires(capital).
derived :- requires(capital).
unless(listed_name) :- requires(capital).
