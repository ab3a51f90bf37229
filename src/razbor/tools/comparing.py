"""What a change of the grammar does to a corpus, and what each rule does there."""

import html
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import tee
from pathlib import Path
from typing import Any

from razbor.pipeline import Pipeline
from razbor.results import Analysis, Sentence, Token
from razbor.sentence.parse import Parse
from razbor.support.columns import aligned
from razbor.support.errors import InputError
from razbor.support.feats import feats_text
from razbor.support.progress import track
from razbor.text.conllu import Label
from razbor.text.tokenise import RawSentence
from razbor.tools.faults.misspelt import near_misses
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.tools.training.measuring import Accuracy
from razbor.words.reading import Reading, Word

UNLIKELY = "rules obeyed by an unlikely reading"
CHANGES = (
    *("analyses gained", "analyses lost", "best analyses changed", "links changed", UNLIKELY),
    *("violations gained", "violations lost"),
)
_COLUMNS = ("fired", "rejected", "rejected gold", "broken")
_UNLIKELY_BELOW = 0.1
_AROUND = 4


@dataclass
class Difference:
    most_examples: int
    tokens: int = 0
    counts: Counter[str] = field(default_factory=Counter)
    examples: defaultdict[str, list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))

    def add(self, before: Sentence, after: Sentence, parse: Parse | None) -> None:
        self.tokens += len(before.tokens)
        for position, said in unlikely_switches(before, after, parse):
            self._note(UNLIKELY, after, position, [said])
        for position, (old, new) in enumerate(zip(before.tokens, after.tokens, strict=True)):
            was, now = ([_named(each) for each in token.analyses] for token in (old, new))
            self._note("analyses gained", after, position, [each for each in now if each not in was])
            self._note("analyses lost", before, position, [each for each in was if each not in now])
            if was[:1] != now[:1]:
                self._note(
                    "best analyses changed", after, position, [" → ".join([*was, "none"][:1] + [*now, "none"][:1])]
                )
            if (old.head, old.relation) != (new.head, new.relation):
                self._note("links changed", after, position, [f"{_link(before, old)} → {_link(after, new)}"])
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


def _link(sentence: Sentence, token: Token) -> str:
    return "root" if token.head is None else f"{token.relation} of {sentence.tokens[token.head].text}"


def unlikely_switches(before: Sentence, after: Sentence, parse: Parse | None) -> Iterator[tuple[int, str]]:
    """The tokens whose best reading has become one that the scorer hardly believes in, each with a remark."""
    for position, (old, new) in enumerate(zip(before.tokens, after.tokens, strict=True)):
        if parse and old.analyses and new.analyses and _named(old.analyses[0]) != _named(new.analyses[0]):
            chance = math.exp(parse.prices.readings[position][parse.chosen[position]])
            if chance < _UNLIKELY_BELOW:
                yield (
                    position,
                    f"{new.text} is now read as {_named(new.analyses[0])}, which has a chance of {chance:.1%}",
                )


class RuleReport:
    """For each rule, the tokens on which it fired, rejected some reading, and rejected the right one."""

    def __init__(self, pipeline: Pipeline, conventions: Conventions) -> None:
        self._pipeline, self._conventions = pipeline, conventions
        self.counts: dict[str, Counter[str]] = {name: Counter() for name in pipeline.grammar.rules}
        self._misses: dict[Word, list[tuple[Reading, tuple[str, ...]]]] = {}

    def add(self, words: list[Word], parse: Parse | None, sentence: Sentence, labels: Sequence[Label] | None) -> None:
        for position, (word, token, fallen) in enumerate(
            zip(words, sentence.tokens, self._pipeline.fallen(words, parse), strict=True)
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


@dataclass(frozen=True)
class Comparison:
    """What a changed grammar does to a corpus. It prints as a report."""

    tokens: int
    changes: dict[str, dict[str, Any]]  # for each kind of change, its "count" and some "examples"
    accuracy: dict[str, dict[str, float]] | None = None  # "before" and "after", for a treebank
    rules: dict[str, dict[str, int]] | None = None  # if a report was asked for

    def __str__(self) -> str:
        text = f"tokens: {self.tokens}\n"
        for change, found in self.changes.items():
            text += f"{change}: {found['count']}\n" + aligned(("", *example) for example in found["examples"])
        if self.accuracy:
            before, after = self.accuracy["before"], self.accuracy["after"]
            rows = [(x, f"{before[x]:.2f}", f"{after[x]:.2f}", f"{after[x] - before[x]:+.2f}") for x in before]
            text += "\n" + aligned([("", "before", "after", "change"), *rows])
        if self.rules:
            counted = [
                (name, *map(str, counts.values())) for name, counts in self.rules.items() if any(counts.values())
            ]
            text += "\n" + aligned([("rule", *next(iter(self.rules.values()))), *counted])
        return text.rstrip("\n")

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def compare(
    changed: Pipeline, corpus: Iterable[RawSentence] | Path, *, report: bool = False, examples: int = 5
) -> Comparison:
    """The shipped grammar against this pipeline's. A path is that of a treebank."""
    shipped = replace(changed.options, without=(), rules=(), lexicons=())
    if shipped == changed.options and not report:
        raise InputError("name a change with --without, --rules or --lexicon, or ask for --report")
    treebank = read_treebank(corpus) if isinstance(corpus, Path) else []
    texts = (each.sentence for each in treebank) if isinstance(corpus, Path) else corpus
    old, new = tee(track(texts, "Comparing", len(treebank) or None))
    conventions, difference = Conventions(corpus if isinstance(corpus, Path) else Path()), Difference(examples)
    accuracies, by_rule = (Accuracy(conventions), Accuracy(conventions)), RuleReport(changed, conventions)
    pairs = zip(Pipeline(shipped).sentences(old), changed.solved(new), strict=True)
    for number, (before, (raw, words, parse)) in enumerate(pairs):
        after, labels = changed.describe(raw, words, parse), treebank[number].labels if treebank else None
        difference.add(before, after, parse)
        if labels:
            accuracies[0].add(before, labels)
            accuracies[1].add(after, labels)
        if report:
            by_rule.add(words, parse, after, labels)
    columns = [each for each in _COLUMNS if treebank or each != "rejected gold"]
    return Comparison(
        difference.tokens,
        {each: {"count": difference.counts[each], "examples": difference.examples[each]} for each in CHANGES},
        {"before": accuracies[0].figures(), "after": accuracies[1].figures()} if treebank else None,
        {name: {each: counts[each] for each in columns} for name, counts in by_rule.counts.items()} if report else None,
    )
