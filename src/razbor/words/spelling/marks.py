"""Marks the old letters in a base, by looking up the roots and suffixes of lexicon_csv/spelling/roots.csv in it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.words.lexicon import Lexicon
from razbor.words.spelling.tables import Root, SpellingTables

_MOST_PREFIXES = 3
_SHORTEST_KIN = 3
_KEPT = 50_000


class Mark(NamedTuple):
    letter: str
    sure: bool


class Marks(NamedTuple):
    """The old letters of a base by their places. If they are not `complete`, any other place may have one too."""

    places: Mapping[int, Mark]
    complete: bool


class Marker:
    def __init__(self, tables: SpellingTables, lexicon: Lexicon) -> None:
        self._lexicon, self._prefixes = lexicon, frozenset(tables.prefixes())
        letters = {row.written: row.modern for row in tables.correspondences if row.kind == "letter"}
        modernised = str.maketrans({old: new for old, new in letters.items() if len(old) == len(new) == 1})
        self._roots: defaultdict[str, list[Root]] = defaultdict(list)
        for root in tables.roots():
            self._roots[root.piece.translate(modernised)].append(root)
        self._beginnings = {piece[:end] for piece in self._roots for end in range(1, len(piece) + 1)}
        self._matches = lru_cache(_KEPT)(self._find)
        self._listed = lru_cache(_KEPT)(lambda entry: entry in lexicon.entries(fold(entry.base.lower())))
        self.marks = lru_cache(_KEPT)(self._mark)
        self.prefix_ends = lru_cache(_KEPT)(self._prefix_ends)

    def _mark(self, entry: Entry, tag: str) -> Marks:
        """The lemma is searched too, since a base may be shorter than its root. The longest piece decides a place."""
        base, lemma = entry.base.lower(), entry.lemma.lower()
        name = "PROPN" in entry.format
        shared = next(end for end in range(len(base), -1, -1) if fold(lemma).startswith(fold(base[:end])))
        described = f"{'PROPN' if name else tag.replace('PROPN', 'NOUN')} {tag.partition(' ')[2]} {entry.format}"
        listed = self._listed(entry)
        found: list[tuple[tuple[int, bool, bool], int, Mark]] = []
        for text, limit in {lemma: shared, base: len(base)}.items():
            for start, root in self._matches(fold(text), lemma):
                if root.tag and not re.search(root.tag, described):
                    continue
                # Names were spelt freely, and nothing is sure of a word that is only guessed.
                sure = root.mark != "either" and listed and (not name or bool(root.tag))
                for place, letter in enumerate(root.piece[: max(0, limit - start)], start):
                    old = letter != fold(text[place])
                    under_yo = "ё" in base[place : place + 1] + lemma[:shared][place : place + 1]
                    if letter == "е" or (old and (root.mark == "under ё" or not under_yo)):
                        found.append(((len(root.piece), bool(root.tag), not old), place, Mark(letter, sure)))
        places = {place: mark for _, place, mark in sorted(found)}
        return Marks({place: mark for place, mark in places.items() if mark.letter != "е"}, listed and not name)

    def _find(self, text: str, lemma: str) -> list[tuple[int, Root]]:
        return [
            (start, akin)
            for start, piece in self._pieces(text)
            for root in self._roots[piece]
            if self._stands(root, text, start)
            and re.search(root.lemma, lemma)
            and not (root.not_lemma and re.search(root.not_lemma, lemma))
            and (akin := self._kinship(root, text[:start]))
        ]

    def _pieces(self, text: str) -> Iterator[tuple[int, str]]:
        for start in range(len(text)):
            for end in range(start + 1, len(text) + 1):
                if text[start:end] not in self._beginnings:
                    break
                if text[start:end] in self._roots:
                    yield start, text[start:end]

    def _stands(self, root: Root, text: str, start: int) -> bool:
        first = start == 0 or text[start - 1] == "-"
        last = text[start + len(root.piece) :][:1] in "-"
        if root.place == "root":
            return first or start in self.prefix_ends(text)
        return {"any": True, "start": first, "end": last, "whole": first and last}[root.place]

    def _has_verb(self, lemma: str) -> bool:
        rows = (row for postfix in ("", "ся") for row in self._lexicon.lexeme(lemma + postfix))
        return any(self._lexicon.tables.schema.resolve(row.format)["DE"] == ("verb",) for row in rows)

    def _kinship(self, root: Root, stem: str) -> Root | None:
        """A suffix holds if its stem gives a verb with the first end of `kin`; it is unsure if with the second too."""
        if not root.kin:
            return root
        own, _, rival = root.kin.partition(" ")
        cuts = [0, *sorted(end for end in self.prefix_ends(stem + own) if len(stem) - end >= _SHORTEST_KIN)]
        for cut in cuts:
            has_own, has_rival = (bool(end) and self._has_verb(stem[cut:] + end) for end in (own, rival))
            if has_own or has_rival:
                return (root._replace(mark="either") if has_rival else root) if has_own else None
        return None

    def _prefix_ends(self, text: str) -> dict[int, str]:
        """Each place that a run of prefixes could reach, with the last of them."""
        ends: dict[int, str] = {}
        starts = [0, *(place + 1 for place, letter in enumerate(text) if letter in "- ")]
        for _ in range(_MOST_PREFIXES):
            reached = {
                end + (text[end] == "ъ"): text[start:end]
                for start in reversed(starts)
                for end in range(start + 1, min(start + 8, len(text)))
                if text[start:end] in self._prefixes
            }
            ends, starts = reached | ends, sorted(reached)
        return ends
