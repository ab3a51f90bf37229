"""The readings of a word in old spelling: modern forms are proposed and read, and the rules judge each reading."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from razbor.loaders.yo import fold
from razbor.rules.grammar import Grammar
from razbor.support.frozen import FrozenMap
from razbor.words.frequency import rarity
from razbor.words.modern import ModernReader
from razbor.words.reading import Reading, Spelt, Word
from razbor.words.spelling.judge import Judge, Ruling
from razbor.words.spelling.marks import Marker
from razbor.words.spelling.proposals import LETTER, Proposal, Proposer, Site, mixed, rewritten
from razbor.words.spelling.tables import SpellingTables

Source = Callable[[str], list[Reading]]  # one of the modern reader's
_LONGEST_VARYING = 30
_SHORTEST_VARYING = 3
_SHORTEST_VARYING_TWICE = 7
_DOUBT_OF_A_PLAIN_GUESS = 2
_MOST_DOUBT_OF_RARITY = 4
_LINE_BREAK = Site(0, "", "\n", "line_break")


class Found(NamedTuple):
    standing: list[Reading]
    ruled_out: list[Reading]


class Speller:
    def __init__(
        self, tables: SpellingTables, proposer: Proposer, grammar: Grammar, modern: ModernReader, *, strict: bool
    ) -> None:
        self._tables, self._proposer, self._grammar, self._modern = tables, proposer, grammar, modern
        self._strict = strict

    def read(self, typed: str) -> Found:
        """A word of an old text. The first source that gives anything is the last, unless all it gives is misspelt."""
        plain = self._proposer.in_modern_letters(typed)
        usual = self._proposer.edits(plain, "always", "listed")
        norm = mixed(plain, usual)
        sources = self._modern
        listed = self._judged(norm, sources.listed)
        if listed.ruled_out or any(_faults(each) or not _doubt(each) for each in listed.standing):
            return listed._replace(standing=_commoner_first(listed.standing))
        varies = _SHORTEST_VARYING <= len(typed) <= _LONGEST_VARYING
        unusual = self._proposer.edits(plain, "unknown", "old") if varies else []
        varied = self._judged(mixed(plain, usual, unusual, 1), sources.listed)
        if listed.standing:
            return Found(_once([*listed.standing, *varied.standing]), [])

        plausible = list(filter(_is_plausible, norm))

        def later() -> Iterator[Found]:
            # A word may be a surname, or an adverb, rather than a variant of some other word.
            firm = typed.islower() and not all(map(_doubt, varied.standing))
            if firm:
                yield varied
            yield self._judged(plausible if "-" not in typed else [], sources.derived)
            if not firm:
                yield varied
            yield self._judged(plausible, sources.hyphenated)
            if len(typed) >= _SHORTEST_VARYING_TWICE and typed.islower():
                yield self._judged(
                    mixed(plain, usual, [edit for edit in unusual if edit.row.modern != " "], 2), sources.listed
                )
            common = [edit for edit in unusual if edit.row.tried == "unknown" and edit.row.written]
            yield self._judged(mixed(plain, usual, common, 1), sources.derived, guesses=False)
            yield self._judged(plausible, sources.guessed)

        guessed = Found([], [])
        for found in later():
            if any(each.source != "guess" for each in (*found.standing, *found.ruled_out)):
                return found
            guessed = guessed if guessed.standing else found
        return guessed

    def read_unknown(self, typed: str) -> list[Reading]:
        """A word that looks modern, but that the modern grammar does not know. A name is only held to the old norm."""
        plain = Proposal(typed, ())
        usual = [
            edit for edit in self._proposer.edits(plain, "always", "listed") if edit.row.written or typed.islower()
        ]
        varies = typed.islower() and _SHORTEST_VARYING < len(typed) <= _LONGEST_VARYING
        unusual = self._proposer.edits(plain, "unknown") if varies else []
        if not usual and not unusual:
            return []
        for count in range(1 + bool(unusual)):
            proposals = mixed(plain, usual, unusual, count, self._may_be_listed)
            if proposals and (found := self._judged(proposals, self._modern.listed, old=False).standing):
                return found
        if any(edit.row.tried != "listed" for edit in usual):
            plausible = list(filter(_is_plausible, mixed(plain, usual)[:-1]))
            for source in (self._modern.hyphenated, self._modern.derived):
                if found := self._judged(plausible, source, old=False, guesses=False).standing:
                    return found
        return []

    def across_lines(self, readings: Iterable[Reading], modern: str) -> list[Reading]:
        """The readings of a word, as those of its two halves, if the rules allow it."""
        return [
            _changed(each, [ruling], each.spelt or Spelt(modern, fold(modern.lower())))
            for each in readings
            for ruling in self._judge.rulings("", each, [_LINE_BREAK], frozenset())
            if not ruling.refused
        ]

    def goes_on(self, whole: Word, tail: Word) -> bool:
        """Whether a word that ends a line with a hyphen goes on with the first token of the next."""
        text = tail.text if tail.casing == "capital" else tail.form
        rivals = frozenset(each.verdict.upos for each in tail.readings)
        rulings = (
            ruling for each in whole.readings for ruling in self._judge.rulings(text, each, [_LINE_BREAK], rivals)
        )
        return not all(ruling.refused for ruling in rulings)

    def may_be_one(self, first: Word, second: Word) -> bool:
        return bool(self._split(f"{first.form} {second.form}"))

    def old_form(self, text: str, reading: Reading) -> str:
        form = fold(text.lower())
        sites = self._proposer.old_sites(form)
        changes = {
            (site.start, site.modern): (site.start, site, ruling.due)
            for site, ruling in zip(
                sites, self._judge.rulings(form, reading, sites, frozenset(), generated=True), strict=True
            )
            if not ruling.refused and ruling.due not in (None, site.modern)
        }
        return rewritten(text, [(start, site, due or "") for start, site, due in changes.values()])

    def _may_be_listed(self, lower: str) -> bool:
        return " " in lower or bool(self._modern.lookup.listed_runs(fold(lower), True))

    @cached_property
    def _split(self) -> Callable[[str], object]:
        return re.compile("|".join(f"(?:{first}) (?:{second})" for first, second in self._tables.splits())).fullmatch

    @cached_property
    def _judge(self) -> Judge:
        lookup, kinds = self._modern.lookup, {row.kind for row in self._tables.correspondences}
        marker = Marker(self._tables, lookup.lexicon, lookup.paradigms.postfixes)
        return Judge(self._grammar, lookup.lexicon.tables, marker, kinds, strict=self._strict)

    def _judged(
        self, proposals: Sequence[Proposal], source: Source, *, old: bool = True, guesses: bool = True
    ) -> Found:
        read = [(proposal, readings) for proposal in proposals if (readings := self._readings(proposal, source))]
        if not read:
            return Found([], [])
        if sure := [each for each in read if not any(map(_has_a_guessed_part, each[1]))]:
            read = sure
        rivals = frozenset(
            each.verdict.upos
            for proposal, readings in read
            for each in readings
            if not proposal.edits and each.source == "lexicon"
        )
        found = Found([], [])
        for proposal, readings in read:
            form = fold(proposal.text.lower())
            sites = sorted(proposal.sites, key=lambda site: site.kind == LETTER)
            sites += self._proposer.unchanged_sites(proposal) if old else []
            if old:
                sites.append(Site(0, "", "", "capital" if proposal.text[0].isupper() else "small"))
            # Where an old ending explains an unknown word, a guess that does without it is the weaker.
            doubt = _DOUBT_OF_A_PLAIN_GUESS * any(
                each.source == "guess" and not _doubt(each) for each in found.standing
            )
            for reading in readings:
                if reading.source == "guess" and not guesses:
                    continue
                rulings = []
                for ruling in self._judge.rulings(proposal.text, reading, sites, rivals):
                    if ruling.refused:
                        break
                    rulings.append(ruling)
                else:
                    spelt = _spelt(proposal, form, sites, rulings, doubt)
                    into = found.ruled_out if any(each.ruled_out for each in rulings) else found.standing
                    into.append(_changed(reading, rulings, spelt))
        standing = _once(found.standing)
        known = set(map(_identity, standing))
        return Found(standing, [each for each in _once(found.ruled_out) if _identity(each) not in known])

    def _readings(self, proposal: Proposal, source: Source) -> list[Reading]:
        text, listed = proposal.text, self._modern.listed
        if " " not in text:
            return source(text) if text else []
        first, _, last = text.partition(" ")
        if source != listed or " " in last or not first or not last:
            return []
        if whole := listed(f"{first}-{last}"):
            return whole
        # The part that the row names is the clitic.
        forward = any(edit.row.modern == " " and edit.row.after.startswith("^") for edit in proposal.edits)
        clitic, host = (first, last) if forward else (last, first)
        clitics = [each for each in listed(clitic.lower()) if "Abbr" not in each.verdict.feats]
        clitics.sort(key=lambda each: "Case" in each.verdict.feats)
        return [
            each._replace(source="derived", parts=(clitics[0], each) if forward else (each, clitics[0]))
            for each in (listed(host.lower() if host.istitle() else host) if clitics else ())
            if each.source == "lexicon"
        ]


def _is_plausible(proposal: Proposal) -> bool:
    """Whether its changes may be believed of a word that is not listed."""
    return all(row.tried != "listed" for _, _, row in proposal.edits)


def _spelt(proposal: Proposal, form: str, sites: list[Site], rulings: list[Ruling], doubt: int) -> Spelt:
    pairs = list(zip(sites, rulings, strict=True))
    modern = proposal.text
    if any(ruling.kept for ruling in rulings):
        # The edits are in the order of their sites, and what an edit found is in modern letters.
        written = {site: edit.row.written for site, edit in zip(_edited_sites(proposal), proposal.edits, strict=True)}
        modern = rewritten(
            modern, [(site.start, site, written[site]) for site, its in pairs if its.kept and site in written]
        )
    faults = tuple(dict.fromkeys(rule for ruling in rulings for rule in ruling.broken))
    against = tuple(dict.fromkeys(rule for ruling in rulings for rule in ruling.ruled_out))
    right = ""
    if faults:
        letters = [(site, its.due if its.broken and its.due is not None else site.typed) for site, its in pairs]
        right = rewritten(proposal.text, [(site.start, site, text) for site, text in letters if text != site.modern])
    doubt += sum(ruling.doubt for ruling in rulings)
    far_fetched = bool(faults) and all(ruling.far_fetched for ruling in rulings if ruling.broken)
    return Spelt(modern, form, faults, right, doubt, against, far_fetched)


def _edited_sites(proposal: Proposal) -> list[Site]:
    return sorted(site for site in proposal.sites if site.kind != LETTER)


def _changed(reading: Reading, rulings: list[Ruling], spelt: Spelt) -> Reading:
    verdict = reading.verdict
    if rules := sorted({rule for ruling in rulings for rule in ruling.rules}.difference(verdict.rules)):
        labels = {name: value for ruling in rulings for name, value in ruling.labels}
        atef = FrozenMap(sorted({**verdict.atef, **labels}.items())) if labels else verdict.atef
        verdict = verdict._replace(rules=(*verdict.rules, *rules), atef=atef)
    return reading._replace(verdict=verdict, spelt=spelt)


def _has_a_guessed_part(reading: Reading) -> bool:
    return any(part.source == "guess" for part in reading.parts)


def _doubt(reading: Reading) -> int:
    return reading.spelt.doubt if reading.spelt else 0


def _faults(reading: Reading) -> tuple[str, ...]:
    return reading.spelt.faults if reading.spelt else ()


def _identity(reading: Reading) -> tuple[str, str]:
    return fold(reading.lemma.lower()), reading.verdict.tag


def _commoner_first(readings: list[Reading]) -> list[Reading]:
    """Where an old ending hides two words (большаго: большого, большего), the rarer is doubted by the odds."""
    respelt = [each for each in readings if each.spelt and each.source == "lexicon" and not _doubt(each)]
    if len({each.spelt.form for each in respelt if each.spelt}) < 2:
        return readings
    commonest: dict[str, float] = {}
    for each in respelt:
        commonest[each.verdict.upos] = min(rarity(each.lemma), commonest.get(each.verdict.upos, math.inf))

    def weighed(reading: Reading) -> Reading:
        if reading not in respelt or not reading.spelt:
            return reading
        odds = min(math.ceil(rarity(reading.lemma) - commonest[reading.verdict.upos]), _MOST_DOUBT_OF_RARITY)
        return reading._replace(spelt=reading.spelt._replace(doubt=odds))

    return sorted(map(weighed, readings), key=_doubt)


def _once(readings: list[Reading]) -> list[Reading]:
    """One reading of each lemma and tag, the least doubtful first."""
    kept: dict[tuple[str, str], Reading] = {}
    for reading in sorted(readings, key=_doubt):
        kept.setdefault(_identity(reading), reading)
    return list(kept.values())
