% Added to paradigm.lp, to find each change that some base may undergo, and before which segment.
% Look-up then tries no other.

changes_before(Old, New, Text) :- called(_, Old, New), before(Text).
postfix(Text) :- segment(postfix, Text).
#show changes_before/3. #show postfix/1. #show tail/1.
