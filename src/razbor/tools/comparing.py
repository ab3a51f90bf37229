"""What a change of the grammar does to a corpus, and what each rule does there."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from razbor.corpus.writers.conllu import feats_text
from razbor.pipeline import Pipeline
from razbor.results import Analysis, Sentence
from razbor.text.conllu import Label
from razbor.text.tokenise import RawSentence
from razbor.tools.faults.misspelt import near_misses
from razbor.tools.training.gold import Conventions
from razbor.words.reading import Reading, Word

CHANGES = ("analyses gained", "analyses lost", "best analyses changed", "violations gained", "violations lost")
_AROUND = 4


@dataclass
class Difference:
    most_examples: int
    tokens: int = 0
    counts: Counter[str] = field(default_factory=Counter)
    examples: defaultdict[str, list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))

    def add(self, before: Sentence, after: Sentence) -> None:
        self.tokens += len(before.tokens)
        for position, (old, new) in enumerate(zip(before.tokens, after.tokens, strict=True)):
            was, now = ([_named(each) for each in token.analyses] for token in (old, new))
            self._note("analyses gained", after, position, [each for each in now if each not in was])
            self._note("analyses lost", before, position, [each for each in was if each not in now])
            if was[:1] != now[:1]:
                self._note(
                    "best analyses changed", after, position, [" → ".join([*was, "none"][:1] + [*now, "none"][:1])]
                )
        for change, one, other in ("violations gained", after, before), ("violations lost", before, after):
            known = {(each.rule, each.tokens) for each in other.violations}
            for each in one.violations:
                if (each.rule, each.tokens) not in known:
                    self._note(change, one, each.tokens[-1], [f"{each.rule} {each.message}"])

    def _note(self, change: str, sentence: Sentence, position: int, items: list[str]) -> None:
        self.counts[change] += len(items)
        if items and len(self.examples[change]) < self.most_examples:
            texts = [
                f"[{token.text}]" if place == position else token.text for place, token in enumerate(sentence.tokens)
            ]
            context = " ".join(texts[max(0, position - _AROUND) : position + _AROUND + 1])
            self.examples[change].append((context, items[0] + f" (and {len(items) - 1} more)" * (len(items) > 1)))


def _named(analysis: Analysis) -> str:
    return f"{analysis.lemma} {analysis.upos} {feats_text(analysis.feats)}".strip()


class RuleReport:
    """For each rule, the tokens on which it fired, rejected some reading, and rejected the right one."""

    def __init__(self, pipeline: Pipeline, conventions: Conventions) -> None:
        self._pipeline, self._conventions = pipeline, conventions
        self.counts: dict[str, Counter[str]] = {name: Counter() for name in pipeline.grammar.rules}
        self._misses: dict[Word, list[tuple[Reading, tuple[str, ...]]]] = {}

    def add(self, raw: RawSentence, sentence: Sentence, labels: Sequence[Label] | None) -> None:
        words = self._pipeline.reader.sentence(raw)[1]
        for position, (word, token, fallen) in enumerate(
            zip(words, sentence.tokens, self._pipeline.fallen(words), strict=True)
        ):
            rejected = [*fallen, *self._near_misses(word)]
            self._count("fired", {rule for each in token.analyses for rule in each.rules})
            self._count("rejected", {rule for _, rules in rejected for rule in rules})
            if labels and not any(
                self._is_right(each.lemma, each.upos, each.feats, labels[position]) for each in token.analyses
            ):
                right = (
                    rules
                    for each, rules in rejected
                    if self._is_right(each.lemma, each.verdict.upos, each.verdict.feats, labels[position])
                )
                self._count("rejected gold", set(*sorted(right, key=len)[:1]))
        for violation in sentence.violations:
            self.counts[violation.rule]["broken"] += 1

    def _near_misses(self, word: Word) -> list[tuple[Reading, tuple[str, ...]]]:
        if word not in self._misses:
            self._misses[word] = [
                (each, tuple(rule for rule, _ in each.verdict.faults)) for each in near_misses(self._pipeline, word)
            ]
        return self._misses[word]

    def _is_right(self, lemma: str, upos: str, feats: Mapping[str, str], gold: Label) -> bool:
        return all(self._conventions.marks(lemma, upos, feats, gold))

    def _count(self, what: str, rules: set[str]) -> None:
        for rule in rules:
            self.counts[rule][what] += 1
