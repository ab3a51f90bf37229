"""The listed lexemes as models for new ones, sorted from the end of the lemma as in a reverse dictionary."""

import os
from array import array
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from razbor.loaders.schema import Schema
from razbor.loaders.tables import Entry
from razbor.support import cache as disk
from razbor.support import packed
from razbor.words.lexicon import Lexicon, key_of, shipped_lexicon
from razbor.words.normalise import casing

_LAST_LETTER = "\U0010ffff"
_FEW, _BESIDE = 25, 4


class Pattern(NamedTuple):
    """How a lexeme's rows are made from its lemma: cut off `end`, and add each row's own."""

    upos: str
    casing: str
    end: str
    rows: tuple[tuple[str, str, str], ...]  # the end of the base, the format, the features

    def entries(self, lemma: str) -> tuple[Entry, ...]:
        stem = lemma.lower()[: len(lemma) - len(self.end)]
        return tuple(Entry(stem + end, format_, "", lemma, "", feats) for end, format_, feats in self.rows)


def lexemes(entries: Iterable[Entry], schema: Schema) -> dict[tuple[str, str], list[Entry]]:
    """Rows by lemma and part of speech. Abbreviations that are listed whole belong to none."""
    found: defaultdict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        values = schema.resolve(entry.format)
        if "Abbr" not in entry.feats or values["DE"] != ("none",):
            for upos in values["UP"]:
                found[key_of(entry.lemma), upos].append(entry)
    return found


def pattern_of(upos: str, entries: list[Entry]) -> Pattern:
    lemma, bases = key_of(entries[0].lemma), [key_of(entry.base) for entry in entries]
    stem = len(os.path.commonprefix([lemma, *bases]))  # noqa: RUF071
    rows = {(base[stem:], entry.format, entry.feats) for base, entry in zip(bases, entries, strict=True)}
    return Pattern(upos, casing(entries[0].lemma), lemma[stem:], tuple(sorted(rows)))


class Models:
    """What a user's dictionary hides or overrides is no model."""

    def __init__(self, lexicon: Lexicon) -> None:
        shipped = shipped_lexicon()
        sections = disk.compiled("models", [shipped.key], lambda: _compile(shipped))
        self._reversed = bytes(sections["lemmas"]).decode().split("\n")
        self._numbers = array("i", bytes(sections["numbers"]))
        self._order = array("i", bytes(sections["order"]))
        self.patterns: list[Pattern] = packed.loads(sections["patterns"])
        for lemma, upos in lexemes(lexicon.removed, shipped.tables.schema):
            for place in self.places(lemma):
                number = self._numbers[place]
                if self._reversed[place] == lemma[::-1] and number >= 0 and self.patterns[number].upos == upos:
                    self._numbers[place] = -1

    def counts(self, end: str) -> Counter[int]:
        """How many lemmas with this end have each pattern."""
        places = self.places(end)
        counts = Counter(self._numbers[places.start : places.stop])
        del counts[-1]
        return counts

    def at(self, place: int) -> tuple[str, int]:
        """A lemma and its pattern, which is -1 if it is hidden."""
        return self._reversed[place][::-1], self._numbers[place]

    def of(self, lemma: str) -> Iterator[int]:
        place = bisect_left(self._reversed, lemma[::-1])
        while place < len(self._reversed) and self._reversed[place] == lemma[::-1]:
            if self._numbers[place] >= 0:
                yield self._numbers[place]
            place += 1

    def beginning_with(self, beginning: str) -> Iterator[tuple[str, int]]:
        """The first few, in alphabetical order."""
        start = bisect_left(self._forward, beginning)
        most = min(start + _FEW, len(self._forward))
        return self._alphabetical(start, bisect_left(self._forward, beginning + _LAST_LETTER, start, most))

    def around(self, lemma: str) -> Iterator[tuple[str, int]]:
        """Its neighbours in a dictionary."""
        place = bisect_left(self._forward, lemma)
        return self._alphabetical(max(0, place - _BESIDE), place + _BESIDE + 1)

    def _alphabetical(self, start: int, stop: int) -> Iterator[tuple[str, int]]:
        pairs = zip(self._forward[start:stop], self._order[start:stop], strict=True)
        return ((lemma, self._numbers[place]) for lemma, place in pairs if self._numbers[place] >= 0)

    @cached_property
    def _forward(self) -> list[str]:
        return [self._reversed[place][::-1] for place in self._order]

    def places(self, end: str) -> range:
        return range(bisect_left(self._reversed, end[::-1]), bisect_left(self._reversed, end[::-1] + _LAST_LETTER))


def _compile(lexicon: Lexicon) -> dict[str, bytes]:
    models = sorted(
        (lemma[::-1], pattern_of(upos, entries))
        for (lemma, upos), entries in lexemes(lexicon, lexicon.tables.schema).items()
    )
    numbers = {pattern: number for number, pattern in enumerate(sorted({pattern for _, pattern in models}))}
    return {
        "lemmas": "\n".join(lemma for lemma, _ in models).encode(),
        "numbers": array("i", (numbers[pattern] for _, pattern in models)).tobytes(),
        "order": array("i", sorted(range(len(models)), key=lambda place: models[place][0][::-1])).tobytes(),
        "patterns": packed.dumps(list(numbers)),
    }
