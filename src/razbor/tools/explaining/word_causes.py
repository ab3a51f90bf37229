"""Why the word rules reject a reading."""

from collections.abc import Mapping, Sequence

from razbor.pipeline import Pipeline
from razbor.rules.cores import Switchboard
from razbor.tools.explaining.values import Cause
from razbor.tools.faults.messages import fault_message
from razbor.tools.faults.misspelt import reason_of
from razbor.words.classes import Assumptions
from razbor.words.lookup import PRODUCTIVE
from razbor.words.reading import Reading
from razbor.words.single_word import Candidate, word_program


class WordCauses:
    def __init__(self, pipeline: Pipeline, form: str, readings: Sequence[Reading]) -> None:
        self._pipeline, grammar = pipeline, pipeline.grammar
        self._entries = list(dict.fromkeys(each.entry for each in readings))
        candidates = [Candidate(entry, Assumptions(PRODUCTIVE)) for entry in self._entries]
        text = word_program(grammar.text("word"), pipeline.lookup, form, candidates) + "#show violates/2.\n"
        self.board = Switchboard(text, grammar, grammar.names("word"))
        self._literals = {
            each: self.board.program.literals(*each)
            for each in (("chosen", 1), ("upos", 1), ("feat", 2), ("part", 1), ("violates", 2))
        }

    def assumptions(self, reading: Reading) -> list[int]:
        """That the word is this row with this tag, and has no faults but those that it was found with."""
        verdict = reading.verdict
        feats = [
            literal if pair in verdict.feats.items() else -literal
            for pair, literal in self._literals["feat", 2].items()
        ]
        row = self._literals["chosen", 1][self._entries.index(reading.entry),]
        found = {rule for rule, _ in verdict.faults} | self._pipeline.grammar.off
        feats += [-literal for (rule, _), literal in self._literals["violates", 2].items() if rule not in found]
        return [row, self._literals["upos", 1][verdict.upos,], self._literals["part", 1][verdict.part,], *feats]

    def explain(self, reading: Reading, said: Mapping[str, str] | None = None) -> tuple[list[Cause], tuple[str, ...]]:
        """The causes, and the fewest rules to switch off. `said` has the messages that are worded already."""
        fixed, grammar = self.assumptions(reading), self._pipeline.grammar
        cores = self.board.causes(fixed)
        dropped = self.board.fewest_to_drop(fixed, cores)
        faults = [
            *reading.verdict.faults,
            *(atom[1:] for atom in self.board.witness(fixed, dropped) if atom[0] == "violates"),
        ]
        causes = []
        for core in cores:
            rule = next((name for name in core if reason_of(faults, name)), core[0])
            if rule in grammar.off:
                message = f"only {rule} builds this, and it is switched off"
            else:
                message = (said or {}).get(rule) or fault_message(
                    self._pipeline, reading, rule, reason_of(faults, rule)
                )
            causes.append(Cause(message, core, tuple(grammar.rules[name].place for name in core)))
        return causes, dropped
