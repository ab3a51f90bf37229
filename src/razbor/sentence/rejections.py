"""Why the sentence rules reject a reading, given the readings that stand for the other words."""

from collections.abc import Sequence

from razbor.rules.cores import Core, Switchboard
from razbor.rules.grammar import Grammar, mode
from razbor.sentence.parse import Breach, Parse, breaches_in
from razbor.sentence.parser import Parser
from razbor.sentence.plan import FAULTS
from razbor.sentence.standing import find_standing, offer

_SHOWN = """
#show. #show violation/7. #show party/5. #show yields/4. #show has/3.
"""


class Rejections:
    def __init__(self, parser: Parser, grammar: Grammar, parse: Parse, asked: Sequence[int] = ()) -> None:
        """The tokens that are asked about bring even the readings that a hard rule excludes."""
        if not parse.standing:
            find_standing(parser, [parse])
        self._parser, self._parse = parser, parse
        _, choices, readings = offer(parser, parse, asked)
        written = parser.writer.write([choices], FAULTS)
        text = written.text + mode("standing") + _SHOWN
        self.board = Switchboard(text, grammar, parser.writer.names, written.rows)
        literals = written.literals(self.board.program)
        self._numbers = {atom: (token, readings[token][its]) for atom, (_, token, its, _) in written.classes.items()}
        self._literals = {
            (token, number): literals[atom] for atom, (token, numbers) in self._numbers.items() for number in numbers
        }
        self._links = [
            literals[atom] for atom, (_, token, link, _) in written.links.items() if parse.links[token] == link
        ]

    def assumptions(self, token: int, number: int) -> list[int]:
        standing = self._parse.standing
        fallen = {
            its for (other, each), its in self._literals.items() if other != token and each not in standing[other]
        }
        return [self._literals[token, number], *(-each for each in sorted(fallen))]

    def rules_against(self) -> list[dict[int, Core]]:
        """For each token, a minimal core against each reading that does not stand."""
        found: list[dict[int, Core]] = []
        for token, (word, standing) in enumerate(zip(self._parse.words, self._parse.standing, strict=True)):
            fallen = (number for number in range(len(word.readings)) if number not in standing)
            found.append(
                {
                    number: self._parser.classes.of(word, number).excluded_by
                    or self.board.core(self.assumptions(token, number))
                    or ()
                    for number in fallen
                }
            )
        return found

    def witness(self, token: int, number: int, dropped: Core) -> tuple[list[int], list[Breach]]:
        """The nearest tree with that reading once these rules are off, and all that any rule would say against it."""
        nearest_last = sorted(range(len(self._parse.words)), key=lambda other: -abs(other - token))
        liked = [self._literals.get((other, self._parse.chosen[other]), 0) for other in nearest_last]
        answer = self.board.witness(self.assumptions(token, number), dropped, [*self._links, *filter(None, liked)])
        chosen = self._parse.chosen.copy()
        for atom in answer:
            if atom[0] == "has" and (its := self._numbers.get("has({},{},{})".format(*atom[1:]))):
                chosen[its[0]] = its[1][0]
        chosen[token] = number
        atoms = [("broken" if atom[0] == "violation" else atom[0], *atom[1:-1]) for atom in answer]
        return chosen, list(breaches_in(atoms, len(chosen)))
