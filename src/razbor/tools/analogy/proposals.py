"""Proposes the rows of a new lexeme by analogy with listed lemmas. The grammar says what paradigm each gives."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING

from razbor.loaders.tables import Entry
from razbor.tools.analogy.hints import Hints
from razbor.tools.analogy.models import Models, Pattern
from razbor.words.classes import BaseClass
from razbor.words.generation import Form, row_forms, settled
from razbor.words.lexicon import key_of
from razbor.words.lookup import Lookup
from razbor.words.normalise import casing
from razbor.words.verdict import Verdict

if TYPE_CHECKING:
    from razbor.tools.analogy.relatives import Relatives

Cells = frozenset[tuple[str, str]]  # a paradigm: each form, without ё, with its part of speech and features
_NARROW, WIDE = 25, 300  # how many patterns are tried
_LEADERS = 8
_NEGLIGIBLE = 2e-5  # each new class of verbs costs the solver a hundredth of a second
_NOVELTY = 3.0  # how much each kind of pattern seen with an end leaves to those seen only with a shorter one
_NO_PART_OF_A_PARADIGM = "NameType"


@dataclass(frozen=True)
class Proposal:
    entries: tuple[Entry, ...]
    upos: str
    cells: Cells
    likelihood: float

    @property
    def lemma(self) -> str:
        return self.entries[0].lemma

    @property
    def texts(self) -> set[str]:
        return {text for text, _ in self.cells}


class Proposer:
    def __init__(self, lookup: Lookup) -> None:
        self.lookup, self.models = lookup, Models(lookup.lexicon)
        self._hints = Hints(self.models)
        self._class_cells = cache(self._solve_class)
        self._counts = lru_cache(5000)(self._count)

    def propose(self, lemma: str, upos: str = "", breadth: int = _NARROW) -> list[Proposal]:
        """Likeliest first, each with another paradigm."""
        return self._hinted(self._by_pattern(lemma, upos, breadth).values())

    def propose_with_care(self, lemma: str, upos: str = "") -> list[Proposal]:
        """Like `propose`, but it tries rare patterns too, and weighs the leaders by the word's relatives."""
        by_pattern = self._by_pattern(lemma, upos, WIDE, _NEGLIGIBLE)
        found = merged(by_pattern.values())
        leaders = [each for each in found if each.upos == found[0].upos][:_LEADERS]
        if len(leaders) < 2:
            return self._hinted(found)
        places = {each.cells: place for place, each in enumerate(leaders)}
        choices = {number: places[each.cells] for number, each in by_pattern.items() if each.cells in places}
        shares = self._relatives.weigh(key_of(lemma), found[0].upos, [each.likelihood for each in leaders], choices)
        return self._hinted(
            replace(each, likelihood=shares[places[each.cells]]) if each.cells in places else each for each in found
        )

    def _hinted(self, proposals: Iterable[Proposal]) -> list[Proposal]:
        """Weighed by what the word's make-up tells. The parts of speech keep their shares."""
        found = merged(proposals)
        weights = [each.likelihood * self._hints.odds(each.lemma, {tag for _, tag in each.cells}) for each in found]
        before, after = Counter[str](), Counter[str]()
        for each, weight in zip(found, weights, strict=True):
            before[each.upos] += each.likelihood  # type: ignore[assignment]
            after[each.upos] += weight  # type: ignore[assignment]
        shares = (weight * before[each.upos] / after[each.upos] for each, weight in zip(found, weights, strict=True))
        return merged(replace(each, likelihood=share) for each, share in zip(found, shares, strict=True))

    @cached_property
    def _relatives(self) -> "Relatives":
        from razbor.tools.analogy.relatives import Relatives

        return Relatives(self.models)

    def _by_pattern(self, lemma: str, upos: str, breadth: int, least: float = 0.0) -> dict[int, Proposal]:
        scores = self._scores(lemma, upos)
        tried = sorted(scores, key=lambda number: (-scores[number], number))[:breadth]
        tried = [each for place, each in enumerate(tried) if place < _NARROW or scores[each] >= least]
        return {each: made for each in tried if (made := self.apply(self.models.patterns[each], lemma, scores[each]))}

    def apply(self, pattern: Pattern, lemma: str, likelihood: float) -> Proposal | None:
        """Nothing unless each row gives forms, and the lemma is the dictionary form among them."""
        if not key_of(lemma).endswith(pattern.end):
            return None
        entries, cited = pattern.entries(lemma), False
        cells: set[tuple[str, str]] = set()
        for entry in entries:
            own, citations = self._row_cells(entry, pattern.upos)
            if not own or not entry.base:
                return None
            cells |= own
            cited = cited or key_of(lemma) in citations
        return Proposal(entries, pattern.upos, frozenset(cells), likelihood) if cited else None

    def cells(self, entries: Iterable[Entry], upos: str) -> Cells:
        return frozenset(cell for entry in entries for cell in self._row_cells(entry, upos)[0])

    def forms(self, proposal: Proposal) -> list[Form]:
        forms = (form for entry in proposal.entries for form in row_forms(self.lookup, entry))
        return settled(form for form in forms if form.reading.verdict.is_own(proposal.upos))

    def _row_cells(self, entry: Entry, upos: str) -> tuple[set[tuple[str, str]], list[str]]:
        base, base_class = key_of(entry.base), self.lookup.paradigms.classifier.entry_class(entry)
        head = base[: len(base) - len(base_class.tail)]
        cells, citations = self._class_cells(base_class, upos)
        return {(head + rest, tag) for rest, tag in cells}, [head + rest for rest in citations]

    def _solve_class(self, base_class: BaseClass, upos: str) -> tuple[list[tuple[str, str]], set[str]]:
        own = [each for each in self.lookup.paradigms.forms(base_class) if each.is_own(upos)]
        cells = [(each.spell(base_class.tail), tag_in_paradigm(each)) for each in own]
        return cells, {each.spell(base_class.tail) for each in own if each.citation}

    def _scores(self, lemma: str, upos: str) -> dict[int, float]:
        """Witten-Bell smoothing: the longest end that listed lemmas share speaks first, shorter ones after it."""
        key, scores, left = key_of(lemma), Counter[int](), 1.0
        letter_case = casing(lemma) if self._counts("", upos, casing(lemma)) else ""
        for length in range(len(key), -1, -1):
            counts = self._counts(key[len(key) - length :], upos, letter_case)
            counts = {each: n for each, n in counts.items() if key.endswith(self.models.patterns[each].end)}
            if counts:
                whole = sum(counts.values()) + _NOVELTY * len(counts)
                for number, count in counts.items():
                    scores[number] += left * count / whole  # type: ignore[assignment]
                left *= _NOVELTY * len(counts) / whole
        return dict(scores)

    def _count(self, end: str, upos: str, letter_case: str) -> dict[int, int]:
        patterns = self.models.patterns
        return {
            number: count
            for number, count in self.models.counts(end).items()
            if upos in ("", patterns[number].upos) and letter_case in ("", patterns[number].casing)
        }


def merged(proposals: Iterable[Proposal]) -> list[Proposal]:
    """Rows that give the same paradigm are one proposal, and the first speaks for them. Likelihoods add up to 1."""
    first: dict[Cells, Proposal] = {}
    weights: dict[Cells, float] = {}
    for each in proposals:
        first.setdefault(each.cells, each)
        weights[each.cells] = weights.get(each.cells, 0.0) + each.likelihood
    total = sum(weights.values())
    ranked = sorted(first, key=lambda cells: -weights[cells])
    return [Proposal(first[cells].entries, first[cells].upos, cells, weights[cells] / total) for cells in ranked]


@cache
def tag_in_paradigm(verdict: Verdict) -> str:
    feats = (f"{name}={value}" for name, value in verdict.feats.items() if name != _NO_PART_OF_A_PARADIGM)
    return " ".join([verdict.upos, *feats])
