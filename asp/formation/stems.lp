% A right ending on the wrong stem. The driver finds the form whose stem was borrowed, and says how the stem differs
% from that of the form that was meant:
%   borrows(change(Old, New, Ending))   the same base, with its end changed as it is before that ending
%   borrows(base)               another base of the word
%   borrows(listed)             the form that was meant is listed by itself
%   borrows(nothing)            the stem is right, but no word rule takes the ending after it
%   borrows(whole)              the whole form, with its ending

indeclinable :- base("DE", "fixed").

%% BS01 (ours): A mobile vowel stands only in a stem that has no ending.
%% accepts: отцом
%% rejects: отецом
no_ending(""; "ь").
violates("BS01", kept_vowel) :- borrows(change(_, _, Ending)), no_ending(Ending), base("DE", "noun").

%% BS02 (ours): A change of the base stays in the forms that call for it.
%% accepts: любишь
%% rejects: люблишь
violates("BS02", spread_change(Old, New)) :- borrows(change(Old, New, Ending)), not no_ending(Ending).
violates("BS02", spread_change(Old, New)) :- borrows(change(Old, New, _)), base("DE", "verb").

%% BS03 (ours): An irregular word has only the stems and the forms that are listed for it.
%% accepts: других
%% rejects: другых
violates("BS03", other_stem) :- borrows(base), not indeclinable.
violates("BS03", irregular) :- borrows(listed), not indeclinable.
violates("BS03", irregular) :- borrows(nothing), base("DE", "verb").

%% BS04 (ours): An indeclinable noun takes no ending.
%% accepts: пальто
%% rejects: пальтом
violates("BS04", indeclinable) :- borrows(_), indeclinable.

%% BS05 (ours): An ending takes the place of that of the dictionary form, and is not added to it.
%% accepts: тетрадью
%% rejects: тетрадьом
violates("BS05", two_endings) :- borrows(whole), base("DE", ("noun"; "adjective")), feat("Case", "Nom").

%% BS06 (ours): Only a few listed adjectives have a comparative in -ше.
%% accepts: старше
%% rejects: красивше
rare_ending(("ше"; "ьше"), "Degree", "Cmp").
violates("BS06", rare_comparative) :- stray("ше"; "ьше"), base("DE", "adjective").

%% BS07 (ours): Both halves of a numeral for tens or hundreds decline, and stand in the same case.
%% accepts: двумястами
%% rejects: двухстами
numeral_end("десять", ("десят"; "десяти"; "десятью")).
numeral_end("сто", ("сот"; "ста"; "стам"; "стами"; "стах"; "сти")).
violates("BS07", two_halves) :- halves.
