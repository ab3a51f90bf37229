import itertools
import pickle
import random

import pytest

from razbor import Analyser, InputError
from razbor.loaders.yo import fold
from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.text.tokenise import tokenise
from razbor.words.classes import ONLY_DERIVED, PLAIN, PRODUCTIVE, Assumptions
from razbor.words.formation import Formation
from razbor.words.reading import read_entry
from razbor.words.scoring import word_features
from razbor.words.single_word import listed_candidates, solve_word


def lemmas(analyser, word):
    return {each.lemma for each in analyser.word(word) if each.source != "guess"}


@pytest.fixture(scope="module")
def pipeline():
    """With the whole table, however few words have been read."""
    compiled = Pipeline(Options())
    compiled.paradigms.compile_once()
    assert compiled.paradigms.stems
    return compiled


@pytest.fixture(scope="module")
def uncompiled():
    """The same grammar under another key, so that clingo is asked about each class when it is met."""
    rule = UserFile("idle.lp", b'%% MY01: Never applies.\nviolates("MY01", wrong_ending) :- ending("q").\n')
    idle = Pipeline(Options(rules=(rule,)))
    yield idle
    assert not idle.paradigms.stems


@pytest.fixture(scope="module")
def generated(pipeline):
    """A seeded sample of rows, each with one form that the grammar generates for it."""
    chance, sample = random.Random(2), []
    for entry in chance.sample(sorted(pipeline.lexicon), 400):
        forms = pipeline.paradigms.of_entry(entry)
        verdict = chance.choice([each for each in forms if not each.requires])
        sample.append((verdict.spell(fold(entry.base.lower())), read_entry(entry, verdict, "lexicon")))
    return sample


def test_what_is_generated_is_analysed_back(pipeline, generated):
    for form, reading in generated:
        found = {(fold(each.lemma), each.verdict.tag) for each in pipeline.lookup.listed(form)}
        assert (fold(reading.lemma), reading.verdict.tag) in found, form


def test_the_cached_path_equals_plain_solving(pipeline, generated):
    chance = random.Random(3)
    forms = [form for form, _ in generated[:60]]
    forms += [form[:-1] + chance.choice("аеиоуыюяйм") for form in forms[:40]]
    forms += ["терплю", "палец", "шла", "дам", "время", "копий", "печь", "стали", "громче"]
    for form in forms:
        plain = solve_word(pipeline.grammar, pipeline.lookup, form, listed_candidates(pipeline.lookup, form))
        assert set(pipeline.lookup.listed(form)) == set(plain), form


@pytest.mark.parametrize("form", ["небирюзовый", "табуреточный", "перефотографировать", "потруднее", "катилася"])
def test_derivation_equals_plain_solving(pipeline, form):
    candidates = [
        each for each in listed_candidates(pipeline.lookup, form, productive=True) if len(each.entry.base) > 2
    ]
    assert (
        set(pipeline.lookup.derived(form))
        == set(solve_word(pipeline.grammar, pipeline.lookup, form, candidates))
        != set()
    )


def test_solving_by_suffix_equals_solving_a_class(pipeline, uncompiled, generated):
    prefixed = [Assumptions(PRODUCTIVE, kind) for kind in ("NE", "NOMINAL", "VERBAL", "COMPARATIVE")]
    for _, reading in generated[:40]:
        base_class = pipeline.paradigms.classifier.entry_class(reading.entry)
        for assumed in (PLAIN, ONLY_DERIVED, *prefixed):
            assert pipeline.paradigms.stored(base_class, assumed) is not None
            assert pipeline.paradigms.forms(base_class, assumed) == uncompiled.paradigms.forms(base_class, assumed)


def test_the_automaton_finds_what_trying_each_base_does(pipeline, uncompiled, generated):
    forms = [form for form, _ in generated[:100]]
    derivatives = [prefix + form for form in forms[:20] for prefix in ("не", "пере")]
    for text in [*forms, *derivatives, "Бармалотта", "ЮКОСЖ", "бутявками", "Зюзюкиной", "112", "кошка-копилка"]:
        assert pipeline.reader.word(text).readings == uncompiled.reader.word(text).readings != (), text


def test_the_table_of_lemmas_equals_ranking(generated):
    alone = Pipeline(Options(context=False))
    alone.no_context.compile_once()
    forms = [*(form for form, _ in generated), "стали", "мой", "простой", "печь", "строится", "легко", "ели"]
    stored = alone.no_context.table.lemmas(
        [*forms, *itertools.filterfalse(alone.reader.may_be_a_name, map(str.title, forms))]
    )
    assert sum(map(str.islower, stored)) > 200
    assert sum(map(str.istitle, stored)) > 50
    assert stored == {form: alone.ranked(alone.reader.word(form))[0][0].lemma for form in stored}


def test_the_quick_lemmas_are_those_of_the_best_analyses(generated):
    alone = Analyser(context=False)
    texts = [text for form, _ in generated for text in (form, form.title(), f"Зю{form[-4:]}", form[::-1])]
    text = " ".join(texts) + " на ул. Ленина, д. 5. Онъ зналъ все. Кот-маг с к а з а л пере-\nнос."
    assert alone.lemmas(text) == tuple(token.analyses[0].lemma for each in alone.text(text) for token in each.tokens)


def test_no_word_of_the_shipped_grammar_is_left_to_solve(pipeline, generated, monkeypatch):
    monkeypatch.setattr(pipeline.paradigms, "_solver", None)
    for form, _ in generated:
        for text in (form[::-1], f"Зю{form[-4:]}", f"анти{form}", f"{form}ский"):
            assert pipeline.reader.word(text).readings


def test_a_rule_may_name_a_lemma_and_exempt_it(analyser):
    changed = analyser.with_rules('%% MY01: Allowed.\nexempt("YR14") :- lemma("победить").\n')
    assert (lemmas(changed, "победю"), lemmas(changed, "убедю")) == ({"победить"}, set())


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("он с к а з а л и ушёл", ["он", "с к а з а л и", "ушёл"]),
        ("мы в с а д у", ["мы", "в", "с а д у"]),
        ("А Б В Г Д", ["А", "Б", "В", "Г", "Д"]),
    ],
)
def test_a_word_that_is_spaced_out_is_one_token(analyser, text, tokens):
    assert [token.text for token in analyser.text(text)[0].tokens] == tokens


@pytest.mark.parametrize(("following", "own"), [("Блок", True), ("Зюзюкин", True), ("С", True), ("Постройте", False)])
def test_the_dot_of_an_initial_is_its_own_only_before_a_name(pipeline, following, own):
    assert pipeline.reader.abbreviates("В", following) == own


def test_the_first_part_of_a_compound_is_no_name_if_it_is_small(analyser):
    assert {each.upos for each in analyser.word("жука-оленя")} == {"NOUN"}
    assert {each.feats["Case"] for each in analyser.word("город-гость")} == {"Nom", "Acc"}


def test_the_base_of_a_palatalised_form_is_the_plain_one(analyser):
    [analysis] = analyser.word("терплю")
    assert (analysis.base, analysis.segments) == ("терп", ("терпл", "ю"))


def test_derivatives_share_a_unit(analyser):
    assert {each.unit for each in analyser.word("трудность")} == {"трудный"}
    assert {each.unit for each in analyser.word("рисование")} == {"рисовать"}


@pytest.mark.parametrize(
    ("typed", "lemma"),
    [
        ("СТОЛАМИ", "стол"),
        ("сТоЛаМи", "стол"),
        ("елкой", "ёлка"),
        ("стола́ми", "стол"),
        ("е\u0308лкои\u0306", "ёлка"),
        ("сто\u00adлами", "стол"),
        ("cтoлами", "стол"),
        ("оооочень", "очень"),
        ("кто‑нибудь", "кто-нибудь"),
        ("по-новому", "по-новому"),
        ("человека-паука", "человек-паук"),
        ("веб-сайтов", "веб-сайт"),
        ("IT-технологиями", "IT-технология"),
        ("5-го", "5-й"),
        ("наилучшего", "наилучший"),
        ("Ивановой", "Иванова"),
        ("во", "во"),
    ],
)
def test_words_as_people_type_them(analyser, typed, lemma):
    assert lemma in lemmas(analyser, typed)
    [token] = analyser.text(f" {typed} ")[0].tokens
    assert (token.text, token.start, token.end) == (typed, 1, 1 + len(typed))


def test_a_typed_yo_rules_out_words_without_it(analyser):
    assert lemmas(analyser, "осел") == {"осёл", "осесть"}
    assert lemmas(analyser, "осёл") == {"осёл"}
    assert "берег" not in lemmas(analyser, "бёрега")
    assert {each.feats["Number"] for each in analyser.word("сёстры")} == {"Plur"}


@pytest.mark.parametrize(
    "text", ["", " \n", "\0", "а\0б", "😀👍🏽", "abcабв", '"\\', "\ud800", "-", "а-", "́", "я" * 5000, "٣ ½ 漢字"]
)
def test_odd_input_never_raises_and_loses_nothing(analyser, text):
    tokens = [token for sentence in analyser.text(text) for token in sentence.tokens]
    assert "".join(token.text for token in tokens) == "".join(text.split())
    assert all(text[token.start : token.end] == token.text and token.analyses for token in tokens)
    assert bool(analyser.word(text)) == bool(text.strip())


def test_an_unknown_word_is_guessed_unless_guessing_is_off(analyser):
    best = analyser.word("бутявками")[0]
    assert (best.lemma, best.feats["Case"], best.source) == ("бутявка", "Ins", "guess")
    assert Analyser(guess=False).word("бутявками") == ()


def test_scores_are_probabilities_best_first(analyser):
    scores = [each.score for each in analyser.word("стали")]
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)


def test_results_are_immutable_and_picklable(analyser):
    sentences = analyser.text("Мы шли к саду.")
    assert pickle.loads(pickle.dumps(sentences)) == sentences
    assert hash(sentences) == hash(analyser.text("Мы шли к саду."))
    with pytest.raises(TypeError):
        sentences[0].tokens[0].analyses[0].feats["Case"] = "Gen"


def test_without_gives_a_changed_copy(analyser):
    changed = pickle.loads(pickle.dumps(analyser.without("YR11")))
    assert (lemmas(changed, "терплю"), lemmas(changed, "терпю")) == (set(), {"терпеть"})
    assert lemmas(analyser, "терплю") == {"терпеть"}
    with pytest.raises(InputError, match="did you mean YR1"):
        analyser.without("YR111")


@pytest.mark.parametrize("text", ["стали", "Волков", "бутявки", "Бармалотта", "саду", "небирюзовой"])
def test_a_score_is_the_sum_of_its_features(pipeline, text):
    word, row = pipeline.reader.word(text), pipeline.alone.row
    sums = [sum(row(attribute).get(label, 0) for attribute, label in each) for each in word_features(word)]
    assert pipeline.alone.scores(word) == pytest.approx(sums)


def test_words_read_in_a_batch_are_those_read_one_by_one(generated):
    texts = [text for form, _ in generated[:80] for text in (form, form.title(), f"Зю{form[-4:]}", f"не{form}")]
    alone, together = (Pipeline(Options()).reader for _ in range(2))
    [(_, words)] = together.sentences([tokenise(" , ".join([*texts, "новаго", "5-й", "дааа"]))])
    assert [(each.form, each.readings) for each in words] == [
        (word.form, word.readings) for each in words for word in [alone.word(each.text)]
    ]


def test_stacked_prefixes_are_judged_as_plain_solving_judges_them(pipeline):
    formation = Formation(pipeline.grammar, pipeline.lookup)
    verbs = [None, *(pipeline.lexicon.lexeme(lemma)[0] for lemma in ("подумать", "читать"))]
    rulings = set()
    for outer, inner, verb in itertools.product(("в", "за", "при", "пере"), ("по", "на"), verbs):
        aspect = [each for each in formation.of_row(verb) if each[1] == "A"] if verb else []
        ruling = formation.stack(outer, inner, verb).ruling
        assert ruling == formation.judge([("stacks", outer, inner), *aspect])
        rulings.add(ruling)
    assert len(rulings) > 4
