% What a number demands of its noun. NA01 to NA03 are the paper's rules for digits, which begin in asp/word.

direct :- feat("Case", ("Nom"; "Acc")).
remember(number(Demand)) :- is(digits), atef("NQ", Demand).
remember(number(Demand)) :- is(numeral), direct, atef("NQ", Demand).
remember(in_words) :- is(numeral).
remember(numeral_case(Case)) :- is(numeral), feat("Case", Case), not direct.
remember(animate_object) :- is(numeral), feat("Case", "Acc"), feat("Animacy", "Anim").
remember(numeral_gender(Gender)) :- is(numeral), feat("Gender", Gender).
marks(numeral) :- is(numeral; digits; ordinal_digits).

% The demand lasts across the noun's modifiers.
counting :- recall(number(_)), is(modifier), joins(numeral).
counting :- recall(number(_)), is(possessive).
remember(number(Demand)) :- counting, recall(number(Demand)).
remember(in_words) :- counting, recall(in_words).
remember(animate_object) :- counting, recall(animate_object).
remember(numeral_gender(Gender)) :- counting, recall(numeral_gender(Gender)).
remember(counted) :- is(modifier), joins(numeral).
remember(counted) :- is(modifier), recall(counted), continues.

genitive(Number) :- feat("Case", "Gen"), feat("Number", Number).
counted_form("ONE") :- is(noun; modifier), feat("Number", "Sing"), not recall(in_words).
counted_form("FEW") :- is(noun), genitive("Sing").
counted_form("FEW") :- is(noun), genitive("Plur"), is(unsure).
counted_form("FEW") :- is(modifier), genitive("Plur").
counted_form("FEW") :- is(modifier), direct, feat("Number", "Plur").
counted_form("FEW") :- is(noun), recall(animate_object), feat("Number", "Plur"), feat("Case", ("Gen"; "Acc")).
counted_form("MANY") :- is(noun; modifier), genitive("Plur").
counted_form("MANY") :- is(noun), recall(animate_object), feat("Number", "Plur"), feat("Case", "Acc").
counted_form("MANY") :- is(noun; modifier), genitive("Sing"), recall(amount).
remember(amount) :- is(numeral), lemma("много"; "мало"; "немного"; "немало"; "сколько"; "столько"; "несколько"; "пол").

% Digits do not show their case, so they may be oblique too.
oblique_plural :- is(noun; modifier), feat("Number", "Plur"), not direct.
fits_number(Demand) :- recall(number(Demand)), counted_form(Demand).
fits_number(Demand) :- recall(number(Demand)), not recall(in_words), oblique_plural, Demand != "ONE".
joins(numeral) :- fits_number(_).
unfit(Demand) :- recall(number(Demand)), is(noun), not fits_number(Demand).

digit_rule("FEW", "NA01"; "ONE", "NA02"; "MANY", "NA03").
applies(Rule) :- fits_number(Demand), not recall(in_words), digit_rule(Demand, Rule).
concerns(Rule, numeral) :- recall(number(Demand)), not recall(in_words), digit_rule(Demand, Rule).
hint(digits_count(Demand, Case, Number)) :- fits_number(Demand), not recall(in_words), is(noun), feat("Case", Case),
    feat("Number", Number).
hint(digits_alone) :- unfit(_), not recall(in_words).
% A noun in some other case may belong to another phrase, but a genitive is the number's own.
fault(Rule, counted(Demand)) :- unfit(Demand), not recall(in_words), feat("Case", "Gen"), not recall(label),
    not is(name), digit_rule(Demand, Rule).
fault("NA03", counted("MANY")) :- unfit("MANY"), not recall(in_words), direct, feat("Number", "Plur"),
    not recall(label),
    not is(title), not is(measure).
remember(label) :- is(digits; ordinal_digits), adjacent(noun).
remember(label) :- is(digits; ordinal_digits), recall(governs(_)).

%% NU01 (ours): два, три, четыре and оба in the nominative or accusative demand the genitive singular.
%% accepts: две [книги]
%% rejects: две [книгу]
applies("NU01") :- fits_number("FEW"), recall(in_words).
fault("NU01", counted("FEW")) :- unfit("FEW"), recall(in_words), not adjectival_noun, not other_phrase.
adjectival_noun :- feat("Number", "Plur"), is(declines_as_adjective).
other_phrase :- is(title).
other_phrase :- recall(amount), not feat("Case", "Gen").
concerns("NU01", numeral) :- recall(in_words).

%% NU02 (ours): The higher numerals in the nominative or accusative demand the genitive plural.
%% accepts: пять [книг]
%% rejects: пять [книга]
applies("NU02") :- fits_number("MANY"), recall(in_words).
fault("NU02", counted("MANY")) :- unfit("MANY"), recall(in_words), not other_phrase, not is(measure_of_day).
concerns("NU02", numeral) :- recall(in_words).

%% NU03 (ours): In the other cases a numeral agrees with its noun, which is plural.
%% accepts: двум [книгам]
%% rejects: двум [книгами]
same_case :- recall(numeral_case(Case)), feat("Case", Case).
joins(oblique) :- same_case, is(noun; modifier), not feat("Number", "Sing").
joins(oblique) :- same_case, is(numeral).
joins(oblique) :- same_case, is(modifier), is(standalone).
applies("NU03") :- joins(oblique).
fault("NU03", numeral_case) :- recall(numeral_case(_)), is(noun), not joins(oblique), not is(title),
    not is(measure_of_day).
concerns("NU03", numeral) :- recall(numeral_case(_)).
joins(numeral) :- is(numeral), direct, recall(number(_)), recall(in_words).
joins(before_numeral) :- is(numeral), adjacent(modifier), not differs("Case").

%% NU04 (ours): два, оба and полтора have the gender of their noun.
%% accepts: две [книги]
%% rejects: к обоим [книгам]
right_gender :- recall(numeral_gender(Gender)), feat("Gender", Gender).
right_gender :- recall(numeral_gender("Masc"; "Neut")), feat("Gender", ("Masc"; "Neut")).
gendered :- recall(numeral_gender(_)), is(noun), feat("Gender", _), joins(numeral; oblique).
applies("NU04") :- gendered, right_gender.
fault("NU04", numeral_gender) :- gendered, not right_gender.
concerns("NU04", numeral) :- recall(numeral_gender(_)).

%% NU05 (ours): Digits with no ending are an ordinal in a date, or where they could not be a count.
%% accepts: [5] мая = 5 upos=ADJ
%% rejects: купил [5] книг = 5 upos=ADJ
remember(ordinal_digits) :- is(ordinal_digits), feat("NumForm", "Digit").
applies("NU05") :- recall(ordinal_digits), is(noun), feat("Number", "Sing").
excludes("NU05") :- recall(ordinal_digits), is(noun), feat("Case", "Gen"), not recall(label), not is(measure),
    not is(unsure).
concerns("NU05", numeral) :- recall(ordinal_digits).
excludes("NU05") :- recall(ordinal_digits), is(noun), feat("Number", "Plur"), not recall(label), not is(measure),
    not is(title).
hint(ordinal_of(Case)) :- recall(ordinal_digits), is(noun), feat("Case", Case), not recall(governs(_)).
