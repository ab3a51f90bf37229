import pickle

import pytest

from razbor import InputError
from razbor.rules import user_rules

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
        ('%% strength: strong\n:- word(T, "и").', "3: unknown strength strong"),
        ('%% level: word\n:- lemma(T, "стол").', "4: unknown predicate lemma/2 .* belongs to the level sentence"),
        (':- subjekt(Verb, Noun), upos(Noun, "ADJ").', "3: unknown predicate subjekt/2 .* did you mean subject"),
    ],
)
def test_a_mistake_gets_file_line_and_cause(analyser, statement, complaint):
    with pytest.raises(InputError, match=f"<rules>:{complaint}"):
        analyser.with_rules(f"%% MY01: Mine.\n% A comment, по-русски.\n{statement}\n")


def test_a_runaway_rule_meets_the_limit(analyser, monkeypatch):
    monkeypatch.setattr(user_rules, "SECONDS", 2)
    with pytest.raises(InputError, match="did not ground within"):
        analyser.with_rules("%% MY01: Mine.\ncount(0). count(N + 1) :- count(N).")


def test_a_rule_with_too_many_answers_meets_the_limit(analyser):
    with pytest.raises(InputError, match=r"more than \d+ answer sets"):
        analyser.with_rules('%% MY01: Mine.\n{ coin(1..40) }. heads :- coin(_). :- heads, ending("ъ").').word("стол")


def violations(analyser, text):
    return [[(each.rule, each.tokens) for each in sentence.violations] for sentence in analyser.text(text)]


def test_a_rule_on_links_is_one_line_and_holds_in_any_order(analyser):
    rule = '%% MY01: Mine.\n:- lemma(Verb, "читать"), object(Verb, Noun), not feat(Noun, "Case", "Ins").'
    text = "Он читает книгу. Эту книгу он давно читает. Он читает два часа."
    assert violations(analyser.with_rules(rule), text) == [[("MY01", (1, 2))], [("MY01", (1, 4))], []]


@pytest.mark.parametrize(
    ("strength", "steers", "listed", "forces"),
    [
        ("report", False, True, False),
        ("weak", True, False, False),
        ("normal", True, True, False),
        ("hard", True, False, True),
    ],
)
def test_a_strength_says_whether_a_rule_steers_and_is_listed(analyser, strength, steers, listed, forces):
    changed = analyser.with_rules(f"""
    %% MY01: Mine.
    %% strength: {strength}
    :- lemma(Noun, "дочь"), feat(Noun, "Case", "Acc").
    :- lemma(Verb, "стать").
    """)
    [open_], [certain] = changed.text("Мать любит дочь"), changed.text("Дни стали длиннее")
    assert (open_.tokens[2].analyses[0].feats["Case"] == "Nom", not open_.violations) == (steers, steers)
    assert ("MY01" in [each.rule for each in certain.violations]) == listed
    assert (certain.tokens[1].analyses[0].lemma == "сталь") == forces


def test_the_long_form_has_a_message_and_a_word_to_mend(analyser):
    rule = """
    %% MY01: Mine.
    fault(Noun, "{Verb} wants the {Wanted}, and {Noun} is {Noun.Case}") :- lemma(Verb, "ждать"), object(Verb, Noun),
        not feat(Noun, "Case", "Gen"), Wanted = "genitive".
    """
    [finding] = analyser.with_rules(rule).check("Мы ждём посылку.")
    assert (finding.message, finding.suggestion) == ("ждём wants the genitive, and посылку is accusative", "посылки")


def test_an_exemption_frees_one_token_and_can_be_switched_off(analyser):
    changed = analyser.with_rules('%% MY01: Mine.\nexempt("AG01", Noun) :- lemma(Noun, "кофе").')
    assert violations(changed, "Вот горячая кофе. Вот горячая чай.") == [[], [("AG01", (1, 2))]]
    assert violations(changed.without("MY01"), "Вот горячая кофе.") == [[("AG01", (1, 2))]]


def test_no_rule_reaches_into_another_sentence(analyser):
    changed = analyser.with_rules('%% MY01: Mine.\n%% strength: report\n:- word(A, "кот"), word(B, "пес").')
    assert violations(changed, "Кот спит. Пёс лает. Кот и пёс спят.") == [[], [], [("MY01", (0, 2))]]


@pytest.mark.parametrize(
    ("statement", "warning"),
    [
        (':- is(T, nuon), word(T, "а").', "MY01 can never hold: there is no kind nuon; did you mean noun"),
        (':- link("nsbj", Verb, Noun).', "there is no relation nsbj; did you mean nsubj"),
        (':- word(T, "потому что").', "is more than one token"),
        ("%% level: clause\n:- recall(doubt), is(finite).", "nothing remembers doubt at the clause level"),
    ],
)
def test_a_rule_that_can_never_hold_gets_a_warning(analyser, statement, warning):
    with pytest.warns(UserWarning, match=f"<rules>:[23]: .*{warning}"):
        analyser.with_rules(f"%% MY01: Mine.\n{statement}\n")


def test_a_rule_by_steps_may_replace_one_of_ours_and_say_all_that_it_could(analyser):
    changed = analyser.with_rules("""
    %% CR05: не and an adjective are one.
    remember(ne) :- word("не").
    marks(negation) :- word("не").
    applies("CR05") :- recall(ne), is(modifier).
    compacts("CR05", negation, this) :- recall(ne), is(modifier).
    decorates("ASS", "NEG") :- recall(ne), is(modifier).
    """)
    [sentence] = changed.text("Он не новый и не спит")
    assert [(each.rule, each.tokens) for each in sentence.spans] == [("CR05", (1, 2))]
    assert sentence.tokens[2].analyses[0].atef["ASS"] == "NEG"
