"""What the rules found along one path through a sentence: violations, spans, and who licensed whom."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from razbor.results import Span
from razbor.sentence.phrases.expressions import Match
from razbor.sentence.phrases.levels import Outcome
from razbor.words.reading import Word


class Breach(NamedTuple):
    """A violation before it is put into words."""

    rule: str
    reason: Any
    position: int
    level: int
    parties: dict[str, int]  # each role that the rule concerns, to its token
    yielding: str  # the role whose word had best change


class Findings:
    def __init__(self, path: Sequence[Sequence[Outcome]], words: Sequence[Word], matches: Sequence[Match]) -> None:
        """`path` has each level's outcome for each token, and for the end of the sentence."""
        self.breaches: list[Breach] = []
        self.spans: list[Span] = []
        self.rules: defaultdict[int, set[str]] = defaultdict(set)
        self._words, self._matches = words, matches
        self._marks: defaultdict[int, dict[str, int]] = defaultdict(dict)
        for position, outcomes in enumerate(path):
            for level, outcome in enumerate(outcomes):
                if outcome.said:
                    self._note(position, level, outcome.said)

    def _note(self, position: int, level: int, said: dict[str, list[Any]]) -> None:
        marks = self._marks[level]
        late = {rule for (rule,) in said.get("late", ())}

        def parties(rule: str) -> dict[str, int]:
            roles = {str(role): marks[role] for its, role in said.get("concerns", ()) if its == rule and role in marks}
            return roles if rule in late or position == len(self._words) else roles | {"this": position}

        for (rule,) in said.get("fired", ()):
            for party in parties(rule).values():
                self.rules[party].add(rule)
        for rule, reason in dict(said.get("broken", ())).items():
            self.breaches.append(
                Breach(rule, reason, position, level, parties(rule), dict(said.get("yields", ())).get(rule, "this"))
            )
        for rule, first, last in said.get("compacts", ()):
            ends = [marks.get(role, position) for role in (first, last)]
            tokens = tuple(range(ends[0], min(ends[1] + 1, len(self._words))))
            self.spans.append(Span(rule, tokens, self._unit(rule, tokens)))
            for party in tokens:
                self.rules[party].add(rule)
        marks.update({role: position for (role,) in said.get("marks", ()) if position < len(self._words)})

    def _unit(self, rule: str, tokens: tuple[int, ...]) -> str:
        for match in self._matches:
            if match.expression.rule == rule and tuple(range(match.start, match.end)) == tokens:
                return match.expression.unit
        return " ".join(self._words[position].form for position in tokens)


def own_rules(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """The rules that licensed the reading on which these steps were taken."""
    for outcome in outcomes:
        said = outcome.said
        yield from (each[0] for each in said.get("fired", ()) if each not in said.get("late", ()))


def decorations(outcomes: Sequence[Outcome]) -> list[tuple[str, str]]:
    return [pair for outcome in outcomes for pair in outcome.said.get("decorates", ())]
