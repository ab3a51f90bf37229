import json
import pickle
import random
import re
import subprocess
import sys

import pytest

from razbor import InputError
from razbor.text.tokenise import tokenise
from razbor.tools.explaining.sentence_causes import SentenceCauses
from razbor.tools.explaining.word_causes import WordCauses
from razbor.tools.faults.misspelt import near_misses
from razbor.words.generation import forms_of


def only(explanation):
    [word] = explanation.words
    return [*word.accepted, *word.rejected][0]


def test_a_broken_preposition_rule_is_said_with_its_values(analyser):
    [breakage] = analyser.explain("к столом").violations
    assert breakage.cause.core == ("PP12",)
    assert breakage.cause.message == "к governs the dative, and столом is instrumental"
    assert re.fullmatch(r"asp/sentence/prepositions.lp:\d+", breakage.cause.places[0])
    assert (breakage.repair.without, breakage.repair.word, breakage.repair.form) == (("PP12",), "столом", "столу")


def test_disagreement_names_the_feature(analyser):
    [breakage] = analyser.explain("новая стол").violations
    assert "the genders differ" in breakage.cause.message
    assert breakage.repair.form == "новый"


@pytest.mark.parametrize(
    ("word", "core", "message", "form"),
    [
        ("любю", "YR11", "б takes л before -ю", "люблю"),
        ("сделающий", "VB01", "a perfective verb has no present participle", ""),
        ("Книгы", "DC03", "cannot take -ы", "Книги"),
        ("винтовк", "1R12", "к becomes ок", "винтовок"),
    ],
)
def test_an_ill_formed_word_gets_its_cause_and_its_right_form(analyser, word, core, message, form):
    candidate = analyser.explain(word).words[0].rejected[0]
    [cause] = candidate.causes
    assert (cause.core, candidate.repair.form) == ((core,), form)
    assert message in cause.message


def test_the_four_fates_are_told_apart(analyser):
    assert only(analyser.explain("стол", as_="lemma=бутявка")).status == "unlisted"
    unbuilt = only(analyser.explain("столом", as_="lemma=стол Case=Gen"))
    assert (unbuilt.status, unbuilt.repair.form) == ("unbuilt", "стола")
    rejected = only(analyser.explain("к двери", word="двери", as_="Case=Gen Number=Sing"))
    assert (rejected.status, rejected.causes[0].core) == ("rejected", ("PP12",))
    outranked = only(analyser.explain("Мать любит дочь", as_="lemma=дочь Case=Nom"))
    assert outranked.status == "outranked"
    assert outranked.factors[0].weight > 0
    assert re.fullmatch(r"the accusative beats the nominative here, by [\d.,]+ to 1", outranked.factors[0].feature)


def test_a_rule_that_is_switched_off_is_the_cause_of_what_it_would_build(analyser):
    candidate = analyser.without("YR11").explain("терплю").words[0].rejected[0]
    assert (candidate.status, candidate.causes[0].core) == ("unbuilt", ("YR11",))


def test_independent_causes_are_each_given(analyser):
    candidate = only(analyser.explain("из новой школы", word="новой", as_="upos=ADJ Case=Dat"))
    assert {"PP11", "AG01"} <= {cause.core[0] for cause in candidate.causes}
    assert {"PP11", "AG01"} <= set(candidate.repair.without)


def assert_minimal(board, fixed, cores):
    switches = board.program.literals("on", 1)
    assert cores
    for core in cores:
        on = [switches[name,] for name in core]
        assert board.program.core([*fixed, *on]) is not None
        for dropped in on:
            assert board.program.core([*fixed, -dropped, *(each for each in on if each != dropped)]) is None


def test_cores_of_mutated_forms_are_minimal_and_agree_with_analysis(analyser, pipeline):
    chance, tried = random.Random(4), 0
    for entry in chance.sample(sorted(each for each in pipeline.lexicon if each.format[0] in "SAV"), 25):
        word = pipeline.reader.word(entry.base + chance.choice(["ю", "ы", "ей", "ов", "ит", "ет", "ого", "ем"]))
        for reading in near_misses(pipeline, word)[:1]:
            causes = WordCauses(pipeline, word.form, [reading])
            fixed = causes.assumptions(reading)
            assert_minimal(causes.board, fixed, causes.board.causes(fixed))
            tried += 1
            if tried % 4 == 0:
                freed = analyser.without(*causes.explain(reading)[1])
                for each, expected in (analyser, False), (freed, True):
                    found = {(a.lemma, a.feats) for a in each.word(word.text) if a.source != "guess"}
                    assert ((reading.lemma, reading.verdict.feats) in found) == expected, word.text
    assert tried >= 8


@pytest.mark.parametrize("seed", range(8))
def test_cores_of_mutated_phrases_are_minimal_and_agree_with_analysis(analyser, pipeline, seed):
    chance = random.Random(seed)
    tokens = chance.choice(["девочка шла к новой двери", "две большие книги лежат на столе"]).split()
    place = chance.randrange(len(tokens))
    forms = forms_of(pipeline.lookup, pipeline.ranked(pipeline.reader.word(tokens[place]))[0][0])
    tokens[place] = chance.choice(forms).text
    text, words = " ".join(tokens), pipeline.reader.words(tokens)
    [(_, _, parse)] = pipeline.solved([tokenise(text)])
    causes = SentenceCauses(pipeline, parse, range(len(words))).rejections
    fallen = pipeline.fallen(parse.words, parse)
    assert any(fallen)
    for position, word in enumerate(parse.words):
        gone = set(range(len(word.readings))) - set(parse.standing[position])
        assert {word.readings.index(each) for each, rules in fallen[position] if rules} == gone
        for reading, _ in fallen[position][:3]:
            fixed = causes.assumptions(position, word.readings.index(reading))
            assert_minimal(causes.board, fixed, causes.board.causes(fixed))
    [sentence], explanation = pipeline.sentences([tokenise(text)]), analyser.explain(text)
    assert [tuple(each.analysis for each in word.accepted) for word in explanation.words] == [
        token.analyses for token in sentence.tokens
    ]
    assert [each.cause.core for each in explanation.violations] == [(each.rule,) for each in sentence.violations]


def test_an_explanation_is_a_value_that_shows_users_text_as_text(analyser):
    explanation = analyser.explain("к столом <b>")
    assert pickle.loads(pickle.dumps(explanation)) == explanation
    assert "&lt;b&gt;" in explanation._repr_html_()
    assert "PP12" in str(explanation)


@pytest.mark.parametrize(
    ("options", "complaint"),
    [({"word": "стул"}, "no word стул"), ({"as_": "Case=Genn"}, "Case has no value Genn"), ({"as_": " "}, "say which")],
)
def test_a_bad_question_is_named(analyser, options, complaint):
    with pytest.raises(InputError, match=complaint):
        analyser.explain("к столу", **options)


def test_json_gives_each_cause_its_core_and_message(razbor):
    found = json.loads(razbor("explain", "любю", "--to", "json").stdout)
    assert found["words"][0]["rejected"][0]["causes"][0]["core"] == ["YR11"]


@pytest.mark.parametrize("text", ["стали", "терплю", "к новой двери", 'к столом "'])
def test_the_written_program_solves_alike_under_plain_clingo(razbor, analyser, text):
    program = razbor("explain", text, "--program").stdout
    command = [sys.executable, "-m", "clingo", "0", "--project", "--warn=none", "--outf=2"]
    answers = json.loads(subprocess.run(command, input=program.encode(), capture_output=True).stdout)["Call"][0][
        "Witnesses"
    ]
    [sentence] = analyser.text(text, best=50)
    assert len(answers) == (len(sentence.readings) if " " in text else len(analyser.word(text)))


def test_check_reports_each_kind_of_fault_with_its_place(razbor, tmp_path):
    (tmp_path / "text.txt").write_bytes("Я любю бутявку.\r\nОн шёл к столом.\r\n".encode("cp1251"))
    assert razbor("check", "text.txt", cwd=tmp_path, status=1).stdout.splitlines() == [
        "text.txt:1:3: YR11 любю: in любить, б takes л before -ю; write люблю for любю",
        "text.txt:1:8: UNKNOWN бутявку is not in the lexicon",
        "text.txt:2:10: PP12 к governs the dative, and столом is instrumental; write столу for столом",
    ]
    fault = json.loads(razbor("check", "--to", "jsonl", stdin="Мама спал.", status=1).stdout)
    assert (fault["rule"], fault["words"], fault["suggestion"]) == ("SP02", ["Мама", "спал"], "спала")
    assert razbor("check", stdin="Мама спала.").stdout == ""


def test_the_written_program_shows_its_violations(razbor):
    program = razbor("explain", "новая стол", "--program").stdout
    command = [sys.executable, "-m", "clingo", "0", "--project", "--warn=none"]
    output = subprocess.run(command, input=program, capture_output=True, encoding="utf-8").stdout
    assert output.count('violation("AG01",normal') >= output.count("Answer:") > 0


def test_an_explanation_draws_the_tree_with_its_broken_link(analyser):
    explanation = analyser.explain("Он купил новая стол")
    assert re.search(r"└─ новая +amod +✗ AG01", str(explanation))
    assert "✗ AG01" in explanation._repr_html_()


@pytest.mark.parametrize(
    ("text", "changes"),
    [
        ("Я верю сестру.", {"сестру": "сестре"}),
        ("Он управляет большую фабрику.", {"большую": "большой", "фабрику": "фабрикой"}),
        ("Она продолжала открыть окна.", {"открыть": "открывать"}),
        ("Он никогда курит.", {}),
    ],
)
def test_a_repair_keeps_what_it_can_and_may_change_several_words(analyser, text, changes):
    [finding] = analyser.check(text)
    assert {text[each.start : each.end]: each.suggestion for each in finding.changes} == changes
    assert finding.suggestion == changes.get(finding.text)
