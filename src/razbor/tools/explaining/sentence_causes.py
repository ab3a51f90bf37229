"""The causes that the sentence rules give, in words."""

from collections.abc import Sequence

from razbor.pipeline import Pipeline
from razbor.rules.cores import Core
from razbor.sentence.parse import Parse
from razbor.sentence.rejections import Rejections
from razbor.tools.explaining.values import Cause


def cause_of(pipeline: Pipeline, core: Core, message: str) -> Cause:
    rules = pipeline.grammar.rules
    # A rule that goes on at the level of the sentence is looked for there.
    going_on = {block.continues: block for block in pipeline.grammar.blocks if block.continues}
    return Cause(message, core, tuple(going_on.get(name, rules[name]).place for name in core))


class SentenceCauses:
    def __init__(self, pipeline: Pipeline, parse: Parse, asked: Sequence[int]) -> None:
        self._pipeline, self._parse = pipeline, parse
        self.rejections = Rejections(pipeline.parser, pipeline.grammar, parse, asked)

    def of_reading(self, token: int, number: int) -> tuple[list[Cause], Core]:
        """The causes, and the fewest rules to switch off."""
        board, fixed = self.rejections.board, self.rejections.assumptions(token, number)
        cores = board.causes(fixed)
        dropped = board.fewest_to_drop(fixed, cores)
        chosen, breaches = self.rejections.witness(token, number, dropped)
        grammar, causes = self._pipeline.grammar, []
        for core in cores:
            if its := [each for each in breaches if each.rule in core and each.rule not in grammar.off]:
                nearest = min(its, key=lambda each: min(abs(party - token) for party in each.tokens))
                message = self._pipeline.in_context.violation(nearest, self._parse.words, chosen).message
            else:
                said = (
                    f"{name} is switched off." if name in grammar.off else grammar.rules[name].message for name in core
                )
                message = " ".join(said)
            causes.append(cause_of(self._pipeline, core, message))
        return causes, dropped
