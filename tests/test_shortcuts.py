"""Each shortcut of the sentence engine gives what plain solving gives.

Plain solving is one sentence to a program, with every statement as it is written and every fact of every reading.
"""

import random
import threading
from functools import cache

import pytest

from razbor.loaders.facts import Constant, fact
from razbor.loaders.yo import fold
from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.rules import solver
from razbor.rules.apart import apart
from razbor.sentence import candidates, program
from razbor.sentence.constraints import plain_statements
from razbor.sentence.parse import breaches_in
from razbor.sentence.plan import Plan
from razbor.sentence.standing import find_standing
from razbor.sentence.vocabulary import COULD
from razbor.text.tokenise import tokenise
from razbor.words.facts import reading_facts

SENTENCES = [
    "Мы шли по широкой улице к старой железной дороге.",
    "В результате операции две новые книги лежали на столе.",
    "Анна Петровна ни с кем не говорит о написанном братом письме.",
    "Эти тетради, купленные вчера, стали лучше.",
    "К столом подошла новый учитель и пять книга.",
    "Из стали делают ножи, которая долго не затупятся.",
    "Никто буду прочитать три печи.",
]
WORDS = " ".join(SENTENCES).replace(".", "").replace(",", "").lower().split()
TEXTS = [*SENTENCES, *(" ".join(random.Random(seed).sample(WORDS, 5)) for seed in range(12))]
OWN = b"""
%% MY01: A rule that counts, and compares lemmas.
:- lemma(One, Lemma), lemma(Other, Lemma), One < Other, #count { T : upos(T, "VERB") } < 2.
%% MY02: A rule that reads by steps.
remember(adjective) :- upos("ADJ").
:- recall(adjective), is(verb).
"""


@pytest.fixture(scope="module", params=["ours", "with a user's"])
def solved(request, pipeline):
    if request.param != "ours":
        pipeline = Pipeline(Options(rules=(UserFile("own.lp", OWN),)))
    sentences = [pipeline.reader.words(tokenise(text).tokens) for text in TEXTS]
    parses = pipeline.parser.parse(sentences)
    find_standing(pipeline.parser, parses)
    return pipeline, parses


@cache
def rules_of(pipeline):
    grammar = pipeline.grammar
    facts = [fact("on", name) + fact("strength", name, Constant(rule.strength)) for name, rule in grammar.rules.items()]
    return "\n".join([*(str(each.statement) for each in plain_statements(grammar)), *facts])


def plainly(pipeline, parse, readings, links, graded):
    """`readings` and `links` have each token's candidates; has(Token, N) is then its reading number N."""
    tables, lines = pipeline.lexicon.tables, [rules_of(pipeline)]
    for token, word in enumerate(parse.words):
        could = {x for each in word.readings for x in (each.verdict.upos, *map(each.verdict.feats.get, COULD)) if x}
        governs = {fold(each): cases for each, cases in tables.prepositions.items()}.get(word.form, ())
        scores = parse.prices.readings[token]
        top = max(scores[each] for each in pipeline.parser.candidates.admitted(word))
        for number in readings[token]:
            reading = word.readings[number]
            atoms = [
                ("token",),
                *reading_facts(reading, word.form, word.casing, tables),
                *(("could", x) for x in could),
            ]
            atoms += [("governs", case) for case in governs if reading.verdict.upos == "ADP"]
            own = [
                scores[x] for x in pipeline.parser.candidates.admitted(word) if word.readings[x].lemma == reading.lemma
            ]
            if graded and top - max(own, default=top) > candidates.FAR_FETCHED_BEHIND:
                atoms.append(("frequency", Constant("far_fetched")))
            elif graded and top - scores[number] > candidates.UNLIKELY_BEHIND:
                atoms.append(("frequency", Constant("unlikely_here")))
            lines += [f"{fact(name, token, *rest)[:-2]} :- has({token},{number})." for name, *rest in atoms]
            lines.append(fact("may_have", token, number))
        lines += [fact("may_link" if len(links[token]) > 1 else "link", *link, token) for link in links[token]]
    return "\n".join(lines)


def expressions(parse, **how):
    return "".join(f"{name}({','.join(arguments)})." for name, arguments in candidates.facts_of(parse, **how))


def test_what_is_said_of_the_chosen_tree(solved):
    pipeline, parses = solved
    assert sum(bool(each.breaches) for each in parses) > 5
    for parse in parses:
        text = plainly(pipeline, parse, [[x] for x in parse.chosen], [[x] for x in parse.links], not parse.forced)
        [atoms] = solver.Program(text + expressions(parse, chosen=True)).solve()
        found = list(
            breaches_in([each for each in atoms if each[0] in ("broken", "party", "yields")], len(parse.words))
        )
        assert found == parse.breaches
        assert {each[1:] for each in atoms if each[0] == "joins"} == set(parse.spans)
        fired = {(rule, token) for token, rules in parse.fired.items() for rule in rules}
        assert {each[1:] for each in atoms if each[0] == "fired"} == fired


def test_the_readings_that_stand(solved):
    pipeline, parses = solved
    assert any(
        len(its) < len(word.readings) for each in parses for its, word in zip(each.standing, each.words, strict=True)
    )
    for parse in parses:
        every = [range(len(word.readings)) for word in parse.words]
        links = pipeline.parser.candidates.doubted(parse)
        text = plainly(pipeline, parse, every, links, bool(parse.violations)) + expressions(parse)
        text += "".join(fact("tolerated", each.rule, each.token) for each in parse.breaches)
        text += ":- costs(_, Rule, Token), not tolerated(Rule, Token). #show has/2."
        brave = solver.Program(text, "--enum-mode=brave").solve()[-1]
        assert {each[1:] for each in brave} == {(token, x) for token, its in enumerate(parse.standing) for x in its}


def test_the_chosen_tree_is_the_cheapest_of_the_candidates(solved):
    pipeline, parses = solved
    parser, changed = pipeline.parser, 0
    for parse in parses:
        [first] = parser.proposed([parse.words])
        parser.check([first])
        changed += (first.chosen, first.links) != (parse.chosen, parse.links)
        near = candidates.near_a_breach(first)
        links = parser.candidates.links(first, candidates.NORMAL + 1, near)
        readings = [range(len(word.readings)) if x in near else [first.chosen[x]] for x, word in enumerate(first.words)]
        text = plainly(pipeline, first, readings, links, True) + expressions(first)
        for token, scores in enumerate(first.prices.readings):
            for number in readings[token]:
                behind = max(scores[first.chosen[token]] - scores[number], 0)
                price = candidates.whole(min(behind, candidates.DEAREST_READING + behind / 100)) // candidates.GRAIN
                text += f":~ has({token},{number}). [{price}@1,{token}]"
            for (relation, head), cost in links[token].items():
                text += f':~ link("{relation}",{head},{token}). [{cost // candidates.GRAIN}@1,link,{token}]'
        for strength, (price, rank) in candidates.PRICES.items():
            text += f":~ costs({strength},Rule,Token). [{price}@{rank},Rule,Token]"
        text += ":~ broken(normal,Rule,_,Reason,Token,_). [1@1,Rule,Reason,Token] #edge (H,T) : link(_,H,T)."
        ours = "".join(f":- not has({token},{number})." for token, number in enumerate(parse.chosen))
        ours += "".join(f':- not link("{name}",{head},{token}).' for token, (name, head) in enumerate(parse.links))
        assert cost_of(text + ours) == cost_of(text)
    assert changed > 3


def cost_of(text):
    import clingo

    control = clingo.Control(["--warn=none", "--opt-strategy=usc"])
    control.add(text)
    control.ground()
    costs = []
    control.solve(on_model=lambda model: costs.append(model.cost))
    return costs[-1]


def test_lemmas_and_bare_trees_and_a_sentence_alone(solved):
    pipeline, parses = solved
    parser, sentences = pipeline.parser, [each.words for each in parses]
    assert not all(candidates.rival_lemmas(each, range(len(each.words))) for each in parser.proposed(sentences))
    assert parser.lemmas(sentences) == [each.lemmas() for each in parses]
    trees = [(each.chosen, each.links) for each in parses]
    assert [(each.chosen, each.links) for each in parser.trees(sentences)] == trees
    assert [(each.chosen, each.links) for words in sentences for each in parser.trees([words])] == trees


def test_many_sentences_at_once_in_a_child_process(solved, monkeypatch):
    pipeline, parses = solved
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    children = []
    monkeypatch.setattr(program, "apart", lambda work: children.append(work) or apart(work))
    again = pipeline.parser.parse([each.words for each in parses] * 5)
    find_standing(pipeline.parser, again)
    assert len(children) >= 3
    for one, other in zip(again, parses * 5, strict=True):
        for part in ("chosen", "links", "breaches", "spans", "standing"):
            assert getattr(one, part) == getattr(other, part)


def test_the_shipped_rules_allow_the_shortcut_for_lemmas(pipeline):
    """A hard rule that speaks of several tokens would turn it off, and double the time for lemmas."""
    assert Plan(pipeline.grammar).bars_far_fetched
