"""Finds the faults of a text: unknown words, ill-formed words and broken rules."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from razbor.pipeline import Pipeline
from razbor.sentence.parse import Breach, Parse
from razbor.text.places import Places
from razbor.text.tokenise import RawSentence
from razbor.tools.faults import Fault, Unknown, WordFaults
from razbor.tools.mending import Mender
from razbor.tools.misspellings import misspellings
from razbor.tools.suspects import hidden_faults
from razbor.words.reading import Word
from razbor.words.spelling.findings import Misspelling


@dataclass(frozen=True, slots=True)
class Change:
    start: int
    end: int
    text: str
    suggestion: str


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault, at the word that had best change."""

    line: int
    column: int
    start: int
    end: int
    text: str
    kind: str
    rule: str
    message: str
    suggestion: str | None
    tokens: tuple[int, ...]  # all that are blamed, by their places in the sentence
    words: tuple[str, ...]
    changes: tuple[Change, ...]  # the whole repair, which may touch several words

    def __str__(self) -> str:
        new, old = (" ".join(getattr(each, name) for each in self.changes) for name in ("suggestion", "text"))
        said = f"{self.message.rstrip('.')}; write {new} for {old}" if new else self.message
        return f"{self.line}:{self.column}: {self.rule} {said}"


def _accounts_for(fault: Fault, breach: Breach) -> bool:
    """A word that has been mended may still be a party to another word's fault."""
    if fault.suggestion and fault.kind != "unknown" and breach.mend is not None:
        return fault.position == breach.mend
    return fault.position in breach.tokens and bool(fault.suggestion or fault.kind != "unknown")


class Checker:
    def __init__(self, pipeline: Pipeline, unknown: str = Unknown.words, *, doubtful: bool = False) -> None:
        self._pipeline, self._doubtful = pipeline, doubtful
        self._words = WordFaults(pipeline, unknown)

    def findings(self, raws: Iterable[RawSentence], places: Places) -> Iterator[Finding]:
        for raw, faults in self.check(raws):
            places.of(raw.start)
            for fault, forms in faults:
                spots = {
                    token: (raw.starts[token], raw.starts[token] + len(raw.tokens[token]))
                    for token in (fault.position, *forms)
                }
                start, end = spots[fault.position]
                yield Finding(
                    *places.of(start),
                    start,
                    end,
                    raw.tokens[fault.position],
                    *(fault.kind, fault.rule, fault.message),
                    fault.suggestion or None,
                    fault.tokens,
                    tuple(raw.tokens[each] for each in fault.tokens),
                    tuple(Change(*spots[token], raw.tokens[token], form) for token, form in sorted(forms.items())),
                )

    def check(self, raws: Iterable[RawSentence]) -> Iterator[tuple[RawSentence, list[tuple[Fault, dict[int, str]]]]]:
        """Each fault comes with the new text of every token that its repair changes."""
        for batch in self._pipeline.read(raws):
            sentences = [words for _, words in batch]
            misspelt = misspellings(self._pipeline, sentences)
            of_words = list(map(list, map(self._in_words, self._words.find_all(sentences, misspelt), misspelt)))
            found = [
                [(each, {each.position: each.suggestion} if each.suggestion else {}) for each in its]
                for its in of_words
            ]
            if self._pipeline.options.context:
                for number, fault, forms in self._violations(sentences, of_words):
                    found[number].append((fault, forms))
            yield from (
                (raw, sorted(its, key=lambda each: each[0])) for (raw, _), its in zip(batch, found, strict=True)
            )

    def _in_words(self, faults: list[Fault], misspelt: dict[int, Misspelling]) -> Iterator[Fault]:
        for position, found in misspelt.items():
            yield Fault(position, "spelling", found.rule, found.message, (position,), found.right)
        yield from faults

    def _violations(
        self, sentences: list[list[Word]], of_words: list[list[Fault]]
    ) -> Iterator[tuple[int, Fault, dict[int, str]]]:
        """The sentences are read with their ill-formed words mended, and such a word is not changed again."""
        numbers = [number for number, words in enumerate(sentences) if len(words) > 1]
        parses = self._mender.solve([self._mended(sentences[x], of_words[x]) for x in numbers])
        hidden = hidden_faults(self._pipeline.parser, self._mender, parses)
        faults = [
            (number, tree, breach)
            for number, parse, others in zip(numbers, parses, hidden, strict=True)
            for tree, breach in (*((parse, each) for each in parse.violations), *others)
            if not any(_accounts_for(each, breach) for each in of_words[number])
        ]
        mends, cheapest = self._mender.mends([each[1:] for each in faults]), set(parses)
        left: dict[Parse, set[tuple[str, tuple[int, ...]]]] = {}
        # One wrong word may break several rules, and is reported once: under the first whose repair mends the most.
        for (number, parse, breach), mend in sorted(
            zip(faults, mends, strict=True), key=lambda each: len(each[1].remaining) if each[1] else len(faults)
        ):
            if not (mend or parse in cheapest):  # only a repair bears a hidden fault out
                continue
            if parse in left and (breach.rule, breach.tokens) not in left[parse]:
                continue
            if mend and any(each.suggestion and each.position in mend.changes for each in of_words[number]):
                continue
            if mend:
                left[parse] = left.get(parse, mend.remaining) & mend.remaining
            changes = mend.changes if mend else {}
            position = next(iter(changes), breach.tokens[-1] if breach.mend is None else breach.mend)
            message = self._pipeline.in_context.violation(breach, parse.words, parse.chosen).message
            fault = Fault(position, "violation", breach.rule, message, breach.tokens, changes.get(position, ""))
            yield number, fault, changes

    def _mended(self, words: list[Word], faults: list[Fault]) -> list[Word]:
        right = {each.position: each.suggestion for each in faults if each.suggestion and each.kind != "unknown"}
        return [
            self._pipeline.reader.word(right[place]) if place in right else word for place, word in enumerate(words)
        ]

    @cached_property
    def _mender(self) -> Mender:
        return Mender(self._pipeline, proofread=not self._doubtful)
