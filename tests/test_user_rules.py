import pickle

import pytest

from razbor import InputError
from razbor.rules import trial as rule_trial

NO_NOUN_AFTER_VERY = """
%% MY01: очень does not stand before a noun.
remember(very) :- word("очень").
marks(very) :- word("очень").
violates("MY01", "{very} cannot strengthen the noun {this}") :- recall(very), upos("NOUN").
concerns("MY01", very) :- recall(very).
"""


def test_a_phrase_rule_is_added_explained_and_switched_off(analyser):
    changed = pickle.loads(pickle.dumps(analyser.with_rules(NO_NOUN_AFTER_VERY)))
    [violation] = changed.text("очень стол")[0].violations
    assert (violation.rule, violation.tokens, violation.message) == (
        "MY01",
        (0, 1),
        "очень cannot strengthen the noun стол",
    )
    assert changed.explain("очень стол").violations[0].cause.places == ("<rules>:2",)
    assert changed.without("MY01").text("очень стол")[0].violations == analyser.text("очень стол")[0].violations == ()


def test_a_word_rule_is_replaced(analyser):
    changed = analyser.with_rules('%% YR11: A labial takes н.\ncalls_for("YR11", "п", "пн") :- first_person.')
    assert [each.lemma for each in changed.word("терпню")] == ["терпеть"]
    assert all(each.source == "guess" for each in changed.word("терплю"))


def test_a_bare_constraint_becomes_a_named_rule(razbor, tmp_path):
    (tmp_path / "mine.lp").write_bytes('%% MY02: No -ою.\r\n:- ending("ою").\r\n'.encode("utf-16"))
    assert "No -ою. (MY02, mine.lp:1)" in razbor("explain", "школою", "--rules", "mine.lp", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("statement", "complaint"),
    [
        (':- ending("ою")', "3: syntax error"),
        (':- ending("а"), not feat("Case", Case).', "3: unsafe variable Case"),
        (":- ending(ою).", "3: ою must stand in quotation marks"),
        (':- ending("ою).', "3: a quotation mark is never closed"),
        (':- endign("ою").', "3: unknown predicate endign/1 .* did you mean ending"),
        ('violate("MY01", x) :- ending("ою").', "3: nothing reads the predicate violate/2 .* did you mean violates"),
        (':- feat("Case").', "3: unknown predicate feat/1 .* feat takes 2"),
        ('violates("MY001", x) :- ending("ою").', "3: unknown rule MY001; did you mean MY01"),
        (':- feat("Case", "Genn").', "3: unknown value of Case: Genn; did you mean Gen"),
        (':- word("Всё").', r'3: .* write word\("все"\)'),
        ("#script (python)\nprint(1)\n#end.", "3: #script is refused"),
        ('#include "other.lp".', "3: #include is refused"),
        ("%% level: frase", "3: unknown level frase; did you mean phrase"),
    ],
)
def test_a_mistake_gets_file_line_and_cause(analyser, statement, complaint):
    with pytest.raises(InputError, match=f"<rules>:{complaint}"):
        analyser.with_rules(f"%% MY01: Mine.\n% A comment, по-русски.\n{statement}\n")


def test_a_runaway_rule_meets_the_limit(analyser, monkeypatch):
    monkeypatch.setattr(rule_trial, "SECONDS", 2)
    with pytest.raises(InputError, match="did not ground within"):
        analyser.with_rules("%% MY01: Mine.\ncount(0). count(N + 1) :- count(N).")


def test_a_rule_with_too_many_answers_meets_the_limit(analyser):
    with pytest.raises(InputError, match=r"more than \d+ answer sets"):
        analyser.with_rules('%% MY01: Mine.\n{ coin(1..40) }. heads :- coin(_). :- heads, ending("ъ").').word("стол")
