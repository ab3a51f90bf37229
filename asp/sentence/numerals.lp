% What a number demands of its noun. NA01 to NA03 are the paper's rules for digits, which begin in asp/word.

is(T, genitive(Number)) :- feat(T, "Case", "Gen"), feat(T, "Number", Number).
% The first words of an ordinal do not decline: в двадцать пятом году.
begins_ordinal(Number) :- is(Number, numeral), feat(Number + 1, "NumType", "Ord"), not feat(Number + 1, "Number", "Plur").
begins_ordinal(Number) :- is(Number, (numeral; collective)), begins_ordinal(Number + 1).
counted(Numeral, Noun) :- counts(Numeral, Noun), is(Noun, noun), not is(Noun, unsure), not begins_ordinal(Numeral),
    not quoted(Noun), not is(Noun, of_the_day).
% The hours are left out: в шесть утра.
is(T, of_the_day) :- word(T, ("утра"; "вечера"; "ночи")), feat(T, "Case", "Gen").
demands(Numeral, Noun, Form) :- counted(Numeral, Noun), is(Numeral, numeral), is(Numeral, direct),
    atef(Numeral, "NQ", Form).
% Digits after a noun may only label it: дом 5.
digits_demand(Numeral, Noun, Form) :- counted(Numeral, Noun), is(Numeral, digits), Numeral < Noun, not is(Noun, name),
    atef(Numeral, "NQ", Form).

%% NA01, continued
applies("NA01", (Numeral; Noun)) :- digits_demand(Numeral, Noun, "FEW").
fault(Noun, counted("FEW")) :- digits_demand(Numeral, Noun, "FEW"), is(Noun, direct),
    feat(Noun, "Number", "Plur"), not is(Noun, feminine_as_adjective).
% 2 столовые
is(T, feminine_as_adjective) :- is(T, declines_as_adjective), feat(T, "Gender", "Fem").

%% NA02, continued
applies("NA02", (Numeral; Noun)) :- digits_demand(Numeral, Noun, "ONE").
fault(Noun, counted("ONE")) :- digits_demand(Numeral, Noun, "ONE"), is(Noun, genitive("Plur")).

%% NA03, continued
applies("NA03", (Numeral; Noun)) :- digits_demand(Numeral, Noun, "MANY").
fault(Noun, counted("MANY")) :- digits_demand(Numeral, Noun, "MANY"), is(Noun, genitive("Sing")).
fault(Noun, counted("MANY")) :- digits_demand(Numeral, Noun, "MANY"), is(Noun, direct), feat(Noun, "Number", "Plur").

%% NU01 (ours): два, три, четыре and оба in the nominative or accusative demand the genitive singular.
%% accepts: две [книги]
%% accepts: вижу двух [кошек]
%% accepts: два [рабочих]
%% rejects: две [книгу]
is(T, fits_few) :- is(T, genitive("Sing")).
is(T, fits_few) :- is(T, declines_as_adjective), feat(T, "Number", "Plur").
animate_object(Noun) :- counts(Numeral, Noun), feat(Numeral, "Animacy", "Anim"), feat(Noun, "Number", "Plur"),
    feat(Noun, "Case", ("Gen"; "Acc")).
applies("NU01", (Numeral; Noun)) :- demands(Numeral, Noun, "FEW").
fault(Noun, counted("FEW")) :- demands(Numeral, Noun, "FEW"), not is(Noun, fits_few), not animate_object(Noun).

%% NU02 (ours): The higher numerals in the nominative or accusative demand the genitive plural.
%% accepts: пять [книг]
%% accepts: много [воды]
%% rejects: пять [книга]
%% rejects: У нас мало [время].
applies("NU02", (Numeral; Noun)) :- demands(Numeral, Noun, "MANY").
fault(Noun, counted("MANY")) :- demands(Numeral, Noun, "MANY"), not is(Numeral, amount), not is(Noun, genitive("Plur")),
    not animate_object(Noun).
fault(Noun, amount) :- demands(Numeral, Noun, "MANY"), is(Numeral, amount), not feat(Noun, "Case", "Gen"),
    not animate_object(Noun).
fault(Noun, amount) :- link(("nummod"; "advmod"), Noun, Numeral), is(Numeral, amount), is(Numeral, adverb),
    is(Noun, noun), Numeral < Noun, not feat(Noun, "Case", "Gen").
fault(Numeral + 1, amount) :- link("root", _, Numeral), head(Numeral, Numeral + 1), is(Numeral, amount), plain(Numeral + 1),
    feat(Numeral + 1, "Case", "Nom"), not is(Numeral + 1, pronoun).

%% NU03 (ours): In the other cases a numeral agrees with its noun, which is plural.
%% accepts: двум [книгам]
%% rejects: двум [книгами]
oblique(Numeral, Noun) :- counted(Numeral, Noun), is(Numeral, numeral), is(Numeral, cased), not is(Numeral, direct).
applies("NU03", (Numeral; Noun)) :- oblique(Numeral, Noun).
fault(Noun, numeral_case) :- oblique(Numeral, Noun), differ(Numeral, Noun, "Case").
fault(Noun, numeral_case) :- oblique(Numeral, Noun), feat(Noun, "Number", "Sing").

%% NU04 (ours): два, оба and полтора have the gender of their noun.
%% accepts: две [книги]
%% accepts: два [окна]
%% rejects: к обоим [книгам]
applies("NU04", (Numeral; Noun)) :- counted(Numeral, Noun), feat(Numeral, "Gender", _).
fault(Numeral, numeral_gender) :- counted(Numeral, Noun), differ(Numeral, Noun, "Gender"),
    feat((Numeral; Noun), "Gender", "Fem"), not is(Noun, either_sex).

%% NU05 (ours): Digits with no ending are an ordinal in a date, or where they could not be a count.
%% strength: weak
%% accepts: [5] мая = 5 upos=ADJ
%% rejects: купил [5] книг = 5 upos=ADJ
is(T, bare_ordinal) :- is(T, ordinal_digits), feat(T, "NumForm", "Digit").
applies("NU05", (Number; Number + 1)) :- is(Number, ordinal_digits), is(Number + 1, time).
:- is(Number, bare_ordinal), link("nummod", _, Number).
:- is(Number, bare_ordinal), is(Number + 1, noun), not is(Number + 1, time),
    feat(Number + 1, "Case", "Gen"), not is(Number - 1, noun), not is(Number - 1, preposition).

%% NU06 (ours): All the words of a compound cardinal have one case.
%% accepts: с двадцатью [пятью] книгами
%% rejects: Он пришёл с двадцать [пятью] книгами.
fault(Second, numerals_differ) :- is(First, numeral), Second = First + 1, is(Second, numeric), not is(First, amount),
    not is(Second, amount), not begins_ordinal(Second), differ(First, Second, "Case").

%% NU07 (ours): A modifier of a counted noun is plural, and in the genitive or the case of the numeral.
%% accepts: две [новые] книги
%% rejects: две [новой] книги
fault(Modifier, counted_modifier) :- demands(Numeral, Noun, _), attribute(Modifier, Noun), Numeral < Modifier < Noun,
    not is(Numeral, amount), not is(Modifier, numeric), feat(Modifier, "Number", "Sing").
fault(Modifier, counted_modifier) :- demands(Numeral, Noun, _), attribute(Modifier, Noun), Numeral < Modifier < Noun,
    not is(Numeral, amount), not is(Modifier, numeric), feat(Modifier, "Case", ("Dat"; "Ins"; "Loc")).

%% NU08 (ours): более and менее take a numeral in the genitive.
%% accepts: продано более [пятисот] книг
%% rejects: продано более [пятьсот] книг
fault(Noun, governs_genitive) :- is(Word, degree_word), Noun = Word + 1, is(Noun, numeral), is(Noun, direct),
    not could(Noun, "Gen"), not word(Word - 1, "тем"), not word(Word - 2, "тем").
