"""Tells asp/spelling/ what is true of one place of one reading. clingo decides each kind of place once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from razbor.loaders.facts import Constant, term
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar, mode
from razbor.rules.lexing import quoted_strings
from razbor.rules.steps import Atom, Stepper, as_inputs, reading_atoms, stored_ground
from razbor.words.reading import Reading
from razbor.words.spelling.marks import Marker
from razbor.words.spelling.proposals import LETTER, Site
from razbor.words.verdict import Verdict

_SLOTS = ("prefix", "base", "change", "suffix", "ending", "postfix")
_OF_A_ROOT = ("either", "under_yo", "keeps_under_yo", "tagged_root", "listed_row")
_FLAGS = (
    "changed",
    "first",
    "last",
    "unplaced",
    "inner",
    "alone",
    "listed",
    "strict",
    "capital",
    "short",
    "generated",
    *_OF_A_ROOT,
)
_OF_TEXTS = {  # with the lengths that their texts can have
    **dict.fromkeys(("preceded", "followed", "root_has"), range(2)),
    **dict.fromkeys(("typed", "modern", "closes_prefix", "clitic"), range(20)),
    **dict.fromkeys(("rest", "ending", "suffix", "lemma_ends"), range(6)),
}
_OF_THE_WORD = ("capital", "small", "line_break")  # kinds of place that no table lists
_OF_A_LETTER = ("kind", Constant(LETTER))
_LEMMA_ENDS = range(1, 6)
_LONGEST_REST = 5
_LONGEST_SHORT = 7
_KEPT, _DESCRIPTIONS_KEPT = 20_000, 5_000


class Ruling(NamedTuple):
    """What the rules say of a place."""

    refused: bool
    rules: tuple[str, ...]
    broken: tuple[str, ...]
    due: str | None  # what the old norm has here
    labels: tuple[tuple[str, str], ...]
    kept: bool
    doubt: int
    ruled_out: tuple[str, ...]
    far_fetched: bool


class Place(NamedTuple):
    """The segment of a reading in which a site falls."""

    reading: Reading  # for a compound, its part
    slot: str
    offset: int
    length: int
    inner: bool


class Rules:
    """The spelling rules, grounded for the places of which some atoms are true, or for those of some kinds."""

    def __init__(self, grammar: Grammar, tables: Tables, stated: Sequence[Atom], kinds: Iterable[str] = ()) -> None:
        texts = [text for text in quoted_strings(grammar.text("spelling")) if text == text.lower()]
        variables, fixed = tables.schema.variables, {atom[0] for atom in stated}
        inputs: set[Atom] = {
            *reading_atoms(tables),
            *(
                (predicate, text)
                for predicate, lengths in _OF_TEXTS.items()
                for text in texts
                if predicate not in fixed and len(text) in lengths
            ),
            *(("kind", Constant(kind)) for kind in kinds),
            *(("in", Constant(slot)) for slot in _SLOTS),
            *(("is", Constant(flag)) for flag in _FLAGS),
            *(("part", morph.part) for morph in tables.morphs),
            *((predicate, upos) for predicate in ("rival", "row_upos") for upos in variables["UP"].values),
            *(("governs", case) for case in variables["Case"].values),
        }
        facts = "".join(f"{term(atom)}.\n" for atom in stated)
        self._stepper = Stepper(
            stored_ground(grammar.program("spelling") + facts + as_inputs(inputs) + mode("spelling"))
        )
        self.ruling = lru_cache(_KEPT)(self._solve)
        self.seen = lru_cache(_DESCRIPTIONS_KEPT)(self._stepper.seen)

    def _solve(self, seen: frozenset[int]) -> Ruling:
        answers = self._stepper.step(seen, first=True)
        said: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
        for atom in answers[0] if answers else [("refused",)]:
            said[atom[0]].append(atom[1:])
        return Ruling(
            refused="refused" in said,
            rules=tuple(sorted(str(rule) for (rule,) in said["fired"])),
            broken=tuple(sorted({str(rule) for rule, _ in said["broken"]})),
            due=max((str(text) for (text,) in said["due"]), default=None),
            labels=tuple(sorted((str(name), str(value)) for name, value in said["decorates"])),
            kept="kept" in said,
            doubt=max((points for (points,) in said["doubt"] if isinstance(points, int)), default=0),
            ruled_out=tuple(sorted(str(rule) for (rule,) in said["ruled_out"])),
            far_fetched="far_fetched" in said,
        )


class Judge:
    def __init__(self, grammar: Grammar, tables: Tables, marker: Marker, kinds: set[str], *, strict: bool) -> None:
        self._tables, self._marker = tables, marker
        self._always: tuple[Atom, ...] = (("is", "strict"),) if strict else ()
        # The commonest places get programs of their own, which tell fewer readings apart.
        self._rules = cache(lambda *stated: Rules(grammar, tables, stated, () if stated else kinds - {LETTER}))
        self._of_verdict: dict[tuple[str, ...], tuple[Atom, ...]] = {}

    def rulings(
        self, text: str, reading: Reading, sites: Iterable[Site], rivals: frozenset[str], *, generated: bool = False
    ) -> Iterator[Ruling]:
        """`rivals` are the parts of speech that the word has as it is typed."""
        form = fold(text.lower())
        segments, whole = _segments(form, reading), self._of_reading(reading)
        for site in sites:
            place = _place(segments, site, reading)
            atoms = self._of_site(form, site, place) + [("is", "generated")] * generated
            if site.kind == LETTER:
                rules = self._rules(_OF_A_LETTER, ("modern", site.modern))
            else:
                rules = self._rules(*[("kind", Constant(site.kind))] * (site.kind in _OF_THE_WORD))
                atoms.append(("kind", site.kind))
                atoms += self._of_change(form, site, reading, rivals)
                atoms += [("is", "capital")] * text[:1].isupper() + [("is", "short")] * (len(form) <= _LONGEST_SHORT)
            described = whole if place.reading is reading else self._of_reading(place.reading)
            yield rules.ruling(rules.seen(described) | rules.seen(tuple(atoms)))

    def _of_reading(self, reading: Reading) -> tuple[Atom, ...]:
        verdict, lemma = reading.verdict, fold(reading.lemma.lower())
        key = verdict.tag, verdict.part, verdict.atef.get("PN", ""), verdict.suffix, verdict.ending, reading.source
        if key not in self._of_verdict:
            self._of_verdict[key] = (("source", reading.source), *self._always, *_describe(verdict))
        return (*self._of_verdict[key], *[("lemma_ends", lemma[-length:]) for length in _LEMMA_ENDS])

    def _of_site(self, form: str, site: Site, place: Place) -> list[Atom]:
        atoms: list[Atom] = [
            ("typed", site.typed),
            ("modern", site.modern),
            ("preceded", form[site.start - 1 : site.start]),
            ("followed", form[site.end : site.end + 1]),
            ("in", place.slot or "base"),
        ]
        if place.slot == "base" and site.kind == LETTER and site.modern:
            marks = self._marker.marks(place.reading)
            atoms += (*marks.of_row, *marks.places.get(place.offset, ()))
        if len(rest := form[site.start :].partition("-")[0]) <= _LONGEST_REST:
            atoms.append(("rest", rest))
        if prefix := self._marker.prefix_ends(form).get(site.end):
            atoms += [("closes_prefix", prefix), ("closes_prefix", "")]
        flags = {
            "changed": site.typed != site.modern,
            "first": place.offset == 0,
            "last": place.offset + len(site.modern) >= place.length,
            "inner": place.inner,
            "alone": len(form) == 1,
            "unplaced": not place.slot,
        }
        return atoms + [("is", flag) for flag, holds in flags.items() if holds]

    def _of_change(self, form: str, site: Site, reading: Reading, rivals: frozenset[str]) -> Iterator[Atom]:
        yield from (("rival", upos) for upos in sorted(rivals))
        if fold(site.lemma) in ("", fold(reading.lemma.lower())):
            yield "is", "listed"
        if site.modern in (" ", "-"):
            first, last = form[: site.start], form[site.end :]
            clitic = first if _leans_forward(site, reading) else last
            yield "clitic", clitic
            yield from (("governs", case) for case in self._tables.prepositions.get(first, ()) if clitic == first)


def _describe(verdict: Verdict) -> Iterator[Atom]:
    yield from (("upos", verdict.upos), ("ending", verdict.ending), ("suffix", verdict.suffix), ("part", verdict.part))
    yield from (("feat", *pair) for pair in verdict.feats.items())
    yield from (("atef", name, verdict.atef[name]) for name in ("K", "PN") if name in verdict.atef)


def _leans_forward(site: Site, reading: Reading) -> bool:
    """Whether the head of a word in two parts is the one after the site."""
    return bool(reading.parts) and reading.parts[-1].entry is reading.entry and site.modern == " "


def _segments(form: str, reading: Reading) -> list[tuple[int, Place]]:
    """Where each segment starts. Nothing if the segments do not spell the form, as in a word that is drawn out."""
    found, start = [], 0
    for number, part in enumerate(reading.parts or [reading], 1):
        verdict, base = part.verdict, fold(part.entry.base.lower()).strip("-.")
        stem = base[: len(base) - len(verdict.old)] + verdict.new
        same = next(end for end in range(len(stem), -1, -1) if base.startswith(stem[:end]))
        texts = part.prefix, stem[:same], stem[same:], verdict.suffix, verdict.ending, verdict.postfix
        start = form.find("".join(texts), start)
        if start < 0:
            return []
        inner = number < len(reading.parts) and " " not in form
        for slot, text in zip(_SLOTS, texts, strict=True):
            if text:
                found.append((start, Place(part, slot, 0, len(text), inner)))
                start += len(text)
    return found


def _place(segments: list[tuple[int, Place]], site: Site, reading: Reading) -> Place:
    """A gap between two words belongs to the whole reading, and a letter that is dropped to what stands before it."""
    if reading.parts and site.kind != LETTER and (site.modern in (" ", "-") or not site.modern.strip()):
        return Place(reading, "suffix", 0, 0, False)
    at = site.start - (not site.modern and site.start > 0)
    for start, place in reversed(segments):
        if start <= at:
            return Place(place.reading, place.slot, site.start - start, place.length, place.inner)
    return Place(reading, "", 0, 0, False)
