% Added to paradigm.lp while a format is being searched for. Participles all decline alike,
% so one form of each is enough to tell formats apart.

:- feat("VerbForm", "Part"), not feat("Gender", "Masc").
:- feat("VerbForm", "Part"), feat("Case", Case), Case != "Nom".
:- derived.
:- requires(_).
