"""Tells asp/spelling/ what is true of one place of one reading. clingo decides each kind of place once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from razbor.grammar import Grammar
from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.loaders.yo import fold
from razbor.spelling.marks import Marker
from razbor.spelling.proposals import LETTER, Site
from razbor.steps import Atom, Stepper, quoted_strings, reading_atoms
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict

_SLOTS = ("prefix", "base", "change", "suffix", "ending", "postfix")
_FLAGS = ("changed", "first", "last", "unsure", "inner", "alone", "listed", "strict")
_OF_TEXTS = (
    *("typed", "modern", "preceded", "followed", "rest", "closes_prefix", "marked"),
    *("ending", "suffix", "lemma_ends", "clitic"),
)
_LONGEST_LEMMA_END = 5
_KINDS_OF_PLACE_KEPT = 100_000


class Ruling(NamedTuple):
    """What the rules say of a place."""

    refused: bool
    rules: tuple[str, ...]
    broken: tuple[str, ...]
    due: str | None  # what the old norm has here
    labels: tuple[tuple[str, str], ...]
    kept: bool
    doubt: int
    ruled_out: bool


class Place(NamedTuple):
    """The segment of a reading in which a site falls."""

    reading: Reading  # for a compound, its part
    slot: str
    offset: int
    length: int
    inner: bool


def stepper_for(grammar: Grammar, tables: Tables, kinds: Iterable[str]) -> Stepper:
    texts = [text for text in quoted_strings(grammar.text("spelling")) if text == text.lower()]
    variables = tables.schema.variables
    inputs: list[Atom] = [
        *reading_atoms(tables),
        *((predicate, text) for predicate in _OF_TEXTS for text in texts),
        *(("kind", Constant(kind)) for kind in {*kinds, "capital", "line_break"}),
        *(("in", Constant(slot)) for slot in _SLOTS),
        *(("is", Constant(flag)) for flag in _FLAGS),
        *(("part", morph.part) for morph in tables.morphs),
        *(("rival", upos) for upos in variables["UP"].values),
        *(("governs", case) for case in variables["Case"].values),
    ]
    return Stepper(grammar, "spelling", inputs)


class Judge:
    def __init__(self, stepper: Stepper, tables: Tables, marker: Marker, *, strict: bool) -> None:
        self._stepper, self._tables, self._marker, self._strict = stepper, tables, marker, strict
        self._ruling = lru_cache(_KINDS_OF_PLACE_KEPT)(self._solve)
        self._seen = lru_cache(_KINDS_OF_PLACE_KEPT)(lambda *atoms: stepper.seen(atoms))
        self._of_verdict: dict[tuple[str, str, str, str], frozenset[int]] = {}
        self._flag = cache(lambda name: stepper.seen([("is", Constant(name))]))

    def rulings(self, form: str, reading: Reading, sites: Iterable[Site], rivals: frozenset[str]) -> Iterator[Ruling]:
        """`rivals` are the parts of speech that the word has as it is typed."""
        segments = _segments(form, reading)
        for site in sites:
            place = _place(segments, site, reading)
            seen = self._of_reading(place.reading) | self._of_site(form, site, place)
            if site.kind != LETTER:
                seen |= self._stepper.seen(self._of_change(form, site, reading, rivals))
            yield self._ruling(seen)

    def _of_reading(self, reading: Reading) -> frozenset[int]:
        verdict, lemma = reading.verdict, fold(reading.lemma.lower())
        key = verdict.tag + verdict.part + verdict.atef.get("PN", ""), verdict.suffix, verdict.ending, reading.source
        if key not in self._of_verdict:
            self._of_verdict[key] = self._stepper.seen([("source", reading.source), *self._describe(verdict)])
        return self._of_verdict[key] | self._seen(
            *[("lemma_ends", lemma[-length:]) for length in range(1, _LONGEST_LEMMA_END + 1)]
        )

    def _describe(self, verdict: Verdict) -> Iterator[Atom]:
        yield from (("upos", verdict.upos), ("ending", verdict.ending), ("suffix", verdict.suffix))
        yield from (("feat", *pair) for pair in verdict.feats.items())
        yield from (("atef", "PN", value) for value in verdict.atef.get("PN", ""))
        yield "part", verdict.part
        if verdict.suffix:  # the part of the paradigm that the ending has in the suffix's own family
            families = {
                morph.makes["DE"][0] for morph in self._tables.morphs if morph.part == verdict.part and morph.makes
            }
            if "adjective" in families and "Case" in verdict.feats and verdict.upos != "NOUN":
                yield "part", "LONG"
        if self._strict:
            yield "is", Constant("strict")

    def _of_site(self, form: str, site: Site, place: Place) -> frozenset[int]:
        flags = {
            "changed": site.typed != site.modern,
            "first": place.offset == 0,
            "last": place.offset + len(site.modern) >= place.length,
            "inner": place.inner,
            "alone": len(form) == 1,
            "unsure": not place.slot,
        }
        marked = ""
        if place.slot == "base" and site.kind == LETTER:
            marks = self._marker.marks(place.reading.entry, place.reading.verdict.tag)
            marked, sure = marks.places.get(place.offset, ("", marks.complete))
            flags["unsure"] = not sure
        seen = self._seen(
            ("kind", site.kind),
            ("typed", site.typed),
            ("modern", site.modern),
            ("preceded", form[site.start - 1 : site.start]),
            ("followed", form[site.end : site.end + 1]),
            ("in", place.slot or "base"),
            *[("is", flag) for flag, holds in flags.items() if holds],
        )
        more = [("rest", form[site.start :].partition("-")[0])]
        if marked:
            more.append(("marked", marked))
        if prefix := self._marker.prefix_ends(form).get(site.end):
            more.append(("closes_prefix", prefix))
        return seen | self._stepper.seen(more)

    def _of_change(self, form: str, site: Site, reading: Reading, rivals: frozenset[str]) -> Iterator[Atom]:
        yield from (("rival", upos) for upos in rivals)
        if fold(site.lemma) in ("", fold(reading.lemma.lower())):
            yield "is", "listed"
        if site.modern in (" ", "-"):
            first, last = form[: site.start], form[site.end :]
            clitic = first if leans_forward(site, reading) else last
            yield "clitic", clitic
            yield from (("governs", case) for case in self._tables.prepositions.get(first, ()) if clitic == first)

    def _solve(self, seen: frozenset[int]) -> Ruling:
        answers = sorted(map(self._stepper.decode, self._stepper.step(seen)), key=repr)
        said: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
        for atom in answers[0] if answers else [("refused",)]:
            said[atom[0]].append(atom[1:])
        return Ruling(
            refused="refused" in said,
            rules=tuple(sorted(rule for (rule,) in said["fired"])),
            broken=tuple(sorted({rule for rule, _ in said["broken"]})),
            due=max((text for (text,) in said["due"]), default=None),
            labels=tuple(sorted(said["decorates"])),
            kept="kept" in said,
            doubt=max((points for (points,) in said["doubt"]), default=0),
            ruled_out="rules_out" in said,
        )


def leans_forward(site: Site, reading: Reading) -> bool:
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
