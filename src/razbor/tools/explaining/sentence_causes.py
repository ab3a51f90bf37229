"""Why the sentence rules reject a reading, given the readings that stand for the other words."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from razbor.loaders.facts import Constant, fact
from razbor.pipeline import Pipeline
from razbor.rules.grammar import SENTENCE_LEVELS, mode
from razbor.rules.solver import Atom
from razbor.sentence.phrases.findings import Breach, Findings
from razbor.sentence.phrases.levels import RELAXATIONS, Outcome
from razbor.sentence.phrases.plain import sentence_program, sentence_rule_names
from razbor.sentence.ranking.scored import Scored
from razbor.sentence.ranking.search import Node
from razbor.tools.explaining.cores import Core, Switchboard
from razbor.tools.explaining.values import Cause

Relaxation = tuple[str, str, tuple[Any, ...]]  # how, the rule, and the step: ("", level, position)


def relaxations(path: Sequence[Node]) -> list[Relaxation]:
    return list(
        dict.fromkeys(
            (Constant(how), arguments[0], ("", Constant(level), position))
            for position, node in enumerate(path)
            for level, outcome in zip(SENTENCE_LEVELS, node[5], strict=False)
            for how in RELAXATIONS
            for arguments in outcome.said.get(how, ())
        )
    )


class SentenceCauses:
    def __init__(self, pipeline: Pipeline, scored: Scored, path: Sequence[Node], asked: Sequence[int]) -> None:
        """Only the tokens that are asked about bring their rejected readings into the program."""
        self._pipeline, self._scored, self._path = pipeline, scored, path
        rules = pipeline.ranker.rules
        self._standing = [
            {step[1] for step in steps} | {node[4]} for steps, node in zip(scored.steps, path, strict=True)
        ]
        offered = [
            range(len(word.readings)) if position in asked else self._standing[position]
            for position, word in enumerate(scored.words)
        ]
        text = sentence_program(pipeline.grammar, rules, scored.words, scored.unlikely, offered) + mode("cores")
        text += "".join(fact("needed", *each) for each in relaxations(path))
        self.board = Switchboard(text, pipeline.grammar, sentence_rule_names(pipeline.grammar, rules))
        self._chosen = self.board.program.literals("chosen", 2)
        self._tolerated = self.board.program.literals("tolerated", 3)

    def assumptions(self, position: int, number: int) -> list[int]:
        return [self._chosen[position, number], *self._others_stand(position), *self._tolerated.values()]

    def of_reading(self, position: int, number: int) -> tuple[list[Cause], Core]:
        """The causes, and the fewest rules to switch off."""
        fixed = self.assumptions(position, number)
        cores = self.board.causes(fixed)
        dropped = self.board.fewest_to_drop(fixed, cores)
        nearest_last = sorted(range(len(self._path)), key=lambda other: -abs(other - position))
        answer = self.board.witness(
            fixed, dropped, [self._chosen[other, self._path[other][4]] for other in nearest_last]
        )
        return [self._cause(core, self._message(core, answer, position)) for core in cores], dropped

    def of_breach(self, breach: Breach, message: str) -> Cause:
        """With every word read as in the best reading of the sentence."""
        fixed = [self._chosen[position, node[4]] for position, node in enumerate(self._path)]
        itself = "broken", breach.rule, ("", SENTENCE_LEVELS[breach.level], breach.position)
        fixed += [-literal if each == itself else literal for each, literal in self._tolerated.items()]
        return self._cause(self.board.core(fixed) or (breach.rule,), message)

    def _others_stand(self, position: int) -> list[int]:
        chosen = self._chosen.items()
        return [
            -literal for (other, number), literal in chosen if other != position and number not in self._standing[other]
        ]

    def _cause(self, core: Core, message: str) -> Cause:
        return Cause(message, core, tuple(self._pipeline.grammar.rules[name].place for name in core))

    def _message(self, core: Core, answer: list[Atom], position: int) -> str:
        grammar, words = self._pipeline.grammar, self._scored.words
        chosen = [atom[2] for atom in sorted(atom for atom in answer if atom[0] == "chosen")]
        breaches = [each for each in Findings(_outcomes(answer, len(chosen)), words, ()).breaches if each.rule in core]
        if breaches:
            nearest = min(
                breaches,
                key=lambda each: min(abs(party - position) for party in (each.position, *each.parties.values())),
            )
            return self._pipeline.in_context.violation(nearest, words, chosen).message
        return " ".join(
            f"{name} is switched off." if name in grammar.off else grammar.rules[name].message for name in core
        )


def _outcomes(answer: list[Atom], length: int) -> list[list[Outcome]]:
    """An answer set for the whole sentence, in the shape that stepping gives."""
    said: defaultdict[tuple[str, int], defaultdict[str, list[Atom]]] = defaultdict(lambda: defaultdict(list))
    for predicate, *arguments in answer:
        if predicate not in ("chosen", "analysis"):
            _, level, position = arguments.pop()
            said[level, position]["broken" if predicate == "violates" else predicate].append(tuple(arguments))
    return [[Outcome.saying(said[level, position]) for level in SENTENCE_LEVELS] for position in range(length)]
