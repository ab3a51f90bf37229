"""Which readings the rules let stand: those in some tree that breaks no rule but what the chosen tree breaks.

In those trees a doubtful link may also be `dep`, of which no rule speaks, so such a link rules nothing out.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from razbor.loaders.facts import term
from razbor.rules import solver
from razbor.rules.grammar import mode
from razbor.sentence.candidates import GRAIN, facts_of, whole
from razbor.sentence.classes import Class
from razbor.sentence.parse import Parse
from razbor.sentence.parser import Parser, put_prices
from razbor.sentence.plan import STANDING
from razbor.sentence.program import Choices, Written

_AT_ONCE = 12_000
_LIMIT = "--solve-limit=20000"
# Looking ahead drops most readings that cannot stand; to meet each in the search would take it back to its start.
_SEEKING = "--heuristic=Domain", "--dom-mod=true,show", "--enum-mode=record", "--lookahead=atom,1", "--eq=1", _LIMIT
_CHOSEN = "#show. #show has(T,C,S) : has(T,C,S), may_have(T,C,S)."


class Offer(NamedTuple):
    parse: Parse
    choices: Choices
    readings: list[dict[Class, list[int]]]  # of each token, by class


def offer(parser: Parser, parse: Parse, every: Sequence[int] = ()) -> Offer:
    """The tokens in `every` bring even the readings that a hard rule excludes."""
    candidates = parser.candidates
    # Only where a fault is listed have unlikely readings been refused as its excuse.
    graded = bool(parse.violations)
    readings = list(map(parser.classes.admitted, parse.words))
    for token in range(len(readings)) if graded else every:
        readings[token] = {}
        for number, its, *_ in candidates.graded(parse, token, every=token in every):
            readings[token].setdefault(its if graded else parser.classes.of(parse.words[token], number), []).append(
                number
            )
    links = candidates.doubted(parse)
    tolerated = [("tolerated", (term(each.rule), term(each.token))) for each in parse.breaches]
    return Offer(
        parse, Choices([dict.fromkeys(each, 0) for each in readings], links, [*facts_of(parse), *tolerated]), readings
    )


def find_standing(parser: Parser, parses: Sequence[Parse]) -> None:
    offers = [offer(parser, each) for each in parses]
    # A program is solved once for each choice of its most ambiguous token, so like goes with like.
    offers.sort(key=lambda each: max(map(len, each.choices.classes)))
    total = sum(each.choices.size for each in offers)
    count = -(-total // _AT_ONCE)
    sizes = accumulate(each.choices.size for each in offers)
    for _, batch in groupby(zip(sizes, offers, strict=True), lambda each: (each[0] - 1) * count // total):
        _stand(parser, sorted((each for _, each in batch), key=lambda each: -len(each.parse.words)))


def _stand(parser: Parser, offers: Sequence[Offer]) -> None:
    written = parser.writer.write([each.choices for each in offers], STANDING)
    modes = parser.writer.switches + mode("standing") + mode("unseen")
    unseen = written.asked(lambda program: _in_no_tree(program, written), modes, *_SEEKING)
    if unseen is None and len(offers) > 1:
        for each in offers:
            _stand(parser, [each])
        return
    # What cannot be settled within the limit is not ruled out.
    fallen = {written.classes[atom][:3] for atom in unseen or ()}
    for number, (parse, _, readings) in enumerate(offers):
        parse.standing = []
        for token, (by_class, chosen, scores) in enumerate(
            zip(readings, parse.chosen, parse.prices.readings, strict=True)
        ):
            others = [
                each
                for its, numbers in by_class.items()
                if (number, token, its) not in fallen
                for each in numbers
                if each != chosen
            ]
            others.sort(key=lambda each: (-scores[each], each))
            parse.standing.append([chosen, *others] if scores else [])


def _in_no_tree(program: solver.Program, written: Written) -> list[str] | None:
    """Which of the atoms for readings. None if there is no tree, or the search meets its limit.

    clingo's own brave reasoning finds one new atom at a time; here each answer set has as many as go together.
    """
    sought = {"has" + atom.removeprefix("sought"): x for atom, x in program.written_literals("sought", 3).items()}
    choices: defaultdict[int, list[int]] = defaultdict(list)
    for atom, literal in written.literals(program).items():
        choices[(written.classes.get(atom) or written.links[atom])[0]].append(literal)

    def learn(answer: solver.Answer, holds: Callable[[int], bool]) -> list[int]:
        seen = ["has" + atom.removeprefix("sought") for atom in solver.written(answer)]
        # A sentence with nothing new has nothing more to give, and is left as it is.
        done = choices.keys() - {written.classes[atom][0] for atom in seen} if seen else ()
        return [-sought.pop(atom) for atom in seen] + [x for each in done for x in filter(holds, choices.pop(each))]

    return list(sought) if program.narrow(learn) else None


def each_reading_apart(parser: Parser, offered: Offer) -> tuple[Choices, list[dict[Class, int]]]:
    """Two readings of one class become two choices, told apart by a fact that no rule reads."""
    numbered = [
        {parser.classes.graded(its, [f"reading{each}"]): each for its, numbers in by_class.items() for each in numbers}
        for by_class in offered.readings
    ]
    classes = [
        {its: whole(max(scores) - scores[each]) + min(each, GRAIN - 1) if scores else 0 for its, each in own.items()}
        for own, scores in zip(numbered, offered.parse.prices.readings, strict=True)
    ]
    return offered.choices._replace(classes=classes), numbered


def best_readings(parser: Parser, parse: Parse) -> Iterator[tuple[list[int], float]]:
    """The readings of the whole sentence that stand: the chosen one, and then the others from the cheapest."""
    yield parse.chosen, 0.0
    choices, numbered = each_reading_apart(parser, offer(parser, parse))
    scores = parse.prices.readings
    written = parser.writer.write([choices], STANDING)
    text = parser.writer.switches + mode("standing") + _CHOSEN
    program = written.program(text, "--opt-strategy=usc", _LIMIT)
    literals = program.written_literals("has", 3)
    put_prices(program, written)
    meanings = {atom: (token, numbered[token][its]) for atom, (_, token, its, _) in written.classes.items()}
    last = [atom for atom, (token, number) in meanings.items() if parse.chosen[token] == number]
    behind = 0.0
    while last:
        program.forbid([literals[atom] for atom in last if atom in literals])
        last = solver.written(program.last()[0] or ())
        if last:
            changes = dict(map(meanings.__getitem__, last))
            behind = max(
                behind, sum(scores[token][parse.chosen[token]] - scores[token][x] for token, x in changes.items())
            )
            yield [changes.get(token, number) for token, number in enumerate(parse.chosen)], behind
