"""Accuracy against a treebank, with a breakdown of the errors."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from razbor.results import Analysis, Sentence, Token
from razbor.text.conllu import Label
from razbor.tools.training.gold import Conventions, Marks, tree_of
from razbor.words.shapes import has_cyrillic

FIGURES = ("lemma", "upos", "feats", "reading", "full", "strict", "recall")
OF_LINKS = ("uas", "las")
_NOTHING_RIGHT = Marks(False, False, False)


class Accuracy:
    """Only words with a Cyrillic letter count."""

    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self.counts: Counter[str] = Counter()
        self.errors: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, sentence: Sentence, labels: Sequence[Label]) -> None:
        for token, (head, relation) in zip(sentence.tokens, tree_of(labels), strict=False):
            if token.relation and has_cyrillic(token.text):
                attached = token.head == head
                self.counts.update(links=1, uas=int(attached), las=int(attached and token.relation == relation))
        for token, gold in scored_tokens(sentence, labels):
            marks = [self.marks(each, gold) for each in token.analyses]
            first = marks[0] if marks else _NOTHING_RIGHT
            recalled = any(each.lemma and each.feats for each in marks)
            strict = all(first) and self._conventions.finer(gold).items() <= token.analyses[0].feats.items()
            hits = (*first, first.lemma and first.feats, all(first), strict, recalled)
            self.counts.update(dict(zip(FIGURES, map(int, hits), strict=True)), words=1, analyses=len(marks))
            if not all(first):
                self.errors[self._kind_of_error(token, marks, gold)][token.text.lower()] += 1

    def marks(self, analysis: Analysis, gold: Label) -> Marks:
        return self._conventions.marks(analysis.lemma, analysis.upos, analysis.feats, gold)

    def figures(self) -> dict[str, float]:
        """Percentages, and the mean number of analyses. Links count only where both sides have a tree."""
        words = self.counts["words"] or 1
        shares = {name: round(100 * self.counts[name] / words, 2) for name in FIGURES}
        links = self.counts["links"]
        of_links = {name: round(100 * self.counts[name] / links, 2) for name in OF_LINKS if links}
        return shares | {"ambiguity": round(self.counts["analyses"] / words, 2)} | of_links

    def _kind_of_error(self, token: Token, marks: list[Marks], gold: Label) -> str:
        if not marks:
            return "no analysis"
        best = token.analyses[0]
        cause = "ranked lower" if any(map(all, marks)) else "not given"
        if best.source == "guess":
            return f"unknown word, {gold.upos} ({cause})"
        if not marks[0].upos:
            return f"{gold.upos} read as {best.upos} ({cause})"
        if not marks[0].lemma:
            return f"lemma of {gold.upos} ({cause})"
        name, value = next(
            pair for pair in self._conventions.compared(gold).items() if not self._conventions.same(*pair, best.feats)
        )
        return f"{name}={value} read as {best.feats.get(name, 'none')} ({cause})"


def scored_tokens(sentence: Sentence, labels: Sequence[Label]) -> Iterator[tuple[Token, Label]]:
    return (pair for pair in zip(sentence.tokens, labels, strict=True) if has_cyrillic(pair[0].text))
