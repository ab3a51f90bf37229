"""Marks the old letters in a base, by looking up the roots and suffixes of lexicon_csv/spelling/roots.csv in it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.rules.steps import Atom
from razbor.words.lexicon import Lexicon
from razbor.words.reading import Reading
from razbor.words.spelling.tables import Root, SpellingTables

_MOST_PREFIXES = 3
_SHORTEST_KIN = 3
_KEPT = 50_000


class Marks(NamedTuple):
    """What the spelling rules are told of a base: as a whole, and at each place where a root has an old letter."""

    of_row: tuple[Atom, ...]
    places: Mapping[int, tuple[Atom, ...]]


class Marker:
    def __init__(self, tables: SpellingTables, lexicon: Lexicon, postfixes: tuple[str, ...]) -> None:
        self._lexicon, self._prefixes, self._postfixes = lexicon, frozenset(tables.prefixes()), ("", *postfixes)
        letters = {row.written: row.modern for row in tables.correspondences if row.kind == "letter"}
        pairs = {old: new for old, new in letters.items() if len(old) == len(new) == 1}
        self._silent, self._paired = {old for old, new in letters.items() if not new}, set(pairs.values())
        self._roots: defaultdict[str, list[Root]] = defaultdict(list)
        for root in tables.roots():
            self._roots[root.piece.translate(str.maketrans(pairs))].append(root)
        self._beginnings = {piece[:end] for piece in self._roots for end in range(1, len(piece) + 1)}
        self._matches = lru_cache(_KEPT)(self._find)
        self._of_row = lru_cache(_KEPT)(self._describe)
        self._marks = lru_cache(_KEPT)(self._mark)
        self.prefix_ends = lru_cache(_KEPT)(self._prefix_ends)

    def marks(self, reading: Reading) -> Marks:
        """A word that only its capital makes a name is spelt as its row is."""
        entry, verdict = reading.entry, reading.verdict
        upos = self._parts_of_speech(entry)[0] if "capital" in verdict.requires else verdict.upos
        return self._marks(entry, upos + verdict.tag.removeprefix(verdict.upos))

    def _parts_of_speech(self, entry: Entry) -> tuple[str, ...]:
        return self._lexicon.tables.schema.resolve(entry.format)["UP"]

    def _describe(self, entry: Entry) -> tuple[Atom, ...]:
        listed = entry in self._lexicon.entries(fold(entry.base.lower()))
        return (*(("row_upos", upos) for upos in self._parts_of_speech(entry)), *[("is", "listed_row")] * listed)

    def _mark(self, entry: Entry, tag: str) -> Marks:
        """The lemma is searched too, since a base may be shorter than its root. The longest piece decides a place."""
        base, lemma = entry.base.lower(), entry.lemma.lower()
        shared = next(end for end in range(len(base), -1, -1) if fold(lemma).startswith(fold(base[:end])))
        found: list[tuple[tuple[int, bool, bool], int, str, bool, tuple[Atom, ...]]] = []
        for text, limit in {lemma: shared, base: len(base)}.items():
            for start, root in self._matches(fold(text), lemma):
                if root.tag and not re.search(root.tag, f"{tag} {entry.format}"):
                    continue
                for place, letter in enumerate(root.piece[: max(0, limit - start)], start):
                    old = letter != fold(text[place])
                    if old or letter in self._paired:
                        here = base[place : place + 1] + lemma[:shared][place : place + 1]
                        atoms = (("root_has", letter), *_flags(root, under_yo=here != fold(here))) if old else ()
                        rank = len(root.piece), bool(root.tag), not old
                        found.append((rank, place, letter, root.mark != "either", atoms))
        return Marks(self._of_row(entry), {place: atoms for _, place, _, _, atoms in sorted(found)})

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

    def _is_listed(self, lemma: str, upos: str) -> bool:
        rows = (row for postfix in self._postfixes for row in self._lexicon.lexeme(lemma + postfix))
        return any(upos in self._parts_of_speech(row) for row in rows)

    def _kinship(self, root: Root, stem: str) -> Root | None:
        """`kin` is a part of speech and one or two ends.

        A suffix holds if its stem with the first end is such a word, and is unsure if it is with the second too.
        """
        if not root.kin:
            return root
        upos, own, rival = [*root.kin.split(), ""][:3]
        cuts = [0, *sorted(end for end in self.prefix_ends(stem + own) if len(stem) - end >= _SHORTEST_KIN)]
        for cut in cuts:
            has_own, has_rival = (bool(end) and self._is_listed(stem[cut:] + end, upos) for end in (own, rival))
            if has_own or has_rival:
                return (root._replace(mark="either") if has_rival else root) if has_own else None
        return None

    def _prefix_ends(self, text: str) -> dict[int, str]:
        """Each place that a run of prefixes could reach, with the last of them."""
        ends: dict[int, str] = {}
        starts = [0, *(place + 1 for place, letter in enumerate(text) if letter in "- ")]
        for _ in range(_MOST_PREFIXES):
            reached = {
                end + (text[end] in self._silent): text[start:end]
                for start in reversed(starts)
                for end in range(start + 1, min(start + 8, len(text)))
                if text[start:end] in self._prefixes
            }
            ends, starts = reached | ends, sorted(reached)
        return ends


def _flags(root: Root, *, under_yo: bool) -> list[Atom]:
    flags = {
        "under_yo": under_yo,
        "keeps_under_yo": root.mark == "under ё",
        "either": root.mark == "either",
        "tagged_root": bool(root.tag),
    }
    return [("is", flag) for flag, holds in flags.items() if holds]
