"""String look-up: the modern forms that a typed word could stand for. It decides nothing."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from razbor.words.spelling.tables import Correspondence

LETTER = "letter"
_MOST_CHANGES = 3
_MOST_PLACES = 40
_ENDS_KEPT = 300
_Test = Callable[[str], object]


class Site(NamedTuple):
    """A place where two spellings differ, or could."""

    start: int
    modern: str
    typed: str
    kind: str
    lemma: str = ""  # the only lemma that may differ so

    @property
    def end(self) -> int:
        return self.start + len(self.modern)


class Edit(NamedTuple):
    start: int
    end: int
    row: Correspondence


class Proposal(NamedTuple):
    text: str  # in modern letters, with the capitals that were typed
    sites: tuple[Site, ...]
    edits: tuple[Edit, ...] = ()


class Proposer:
    def __init__(self, rows: Sequence[Correspondence]) -> None:
        self._letters = sorted((row for row in rows if row.kind == LETTER), key=lambda row: -len(row.written))
        self._rows = {
            tried: [row for row in rows if row.kind != LETTER and row.tried == tried]
            for tried in ("always", "listed", "unknown", "old")
        }
        self._pairs = list({row[2:5]: row for row in self._letters if len(row.modern) < 2}.values())
        # Most words have none of these, so the first letters alone are looked for first.
        self.first_letters = {row.written[0] for row in self._letters}
        self._tests = lru_cache(_ENDS_KEPT)(self._tests_of)

    def has_old_letter(self, lower: str) -> bool:
        return not self.first_letters.isdisjoint(lower) and any(_found(self._letters, lower))

    def in_modern_letters(self, typed: str) -> Proposal:
        edits: list[Edit] = []
        for edit in sorted(_found(self._letters, _lower(typed)), key=lambda edit: edit.start):
            if not edits or edits[-1].end <= edit.start:
                edits.append(edit)
        return edited(Proposal(typed, ()), edits)._replace(edits=())

    def edits(self, plain: Proposal, *tried: str) -> list[Edit]:
        lower = _lower(plain.text)
        tests = self._tests(tried, lower.rstrip()[-1:])
        rows = [row for written, here, whole, row in tests if written in lower and here(lower) and whole(lower)]
        return list(_found(rows, lower))[:_MOST_PLACES] if rows else []

    def _tests_of(self, tried: tuple[str, ...], last: str) -> list[tuple[str, _Test, _Test, Correspondence]]:
        """Whether a row applies in a word with this last letter, which is quicker to find than where."""
        return [
            (row.written, here.search, re.compile(f"(?:{row.after}){here.pattern}").search, row)
            for each in tried
            for row in self._rows[each]
            if row.before != "$" or row.written[-1:] in ("", last)
            for here in _patterns(row.written, row.after, row.before)[:1]
        ]

    def unchanged_sites(self, proposal: Proposal) -> list[Site]:
        """The places where an old letter could have stood, and none does."""
        taken = {place for site in proposal.sites for place in range(site.start, site.end)}
        # A letter is not judged by a neighbour that was not typed.
        taken |= {
            site.start - 1
            for site in proposal.sites
            if site.kind != LETTER and not site.typed and site.modern.isalpha()
        }
        gaps = {site.end for site in proposal.sites if site.kind != LETTER or not site.modern}
        form = _lower(proposal.text).replace("ё", "е")
        sites = (
            Site(start, row.modern, row.modern, LETTER)
            for row in self._pairs
            for start in _places(row.modern, row, form)
            if (start not in taken if row.modern else start not in gaps and form[start : start + 1] in "-")
        )
        return list(dict.fromkeys(sites))

    def old_sites(self, form: str) -> list[Site]:
        """The places of a modern form that the old norm may write otherwise."""
        sites = self.unchanged_sites(Proposal(form, ()))
        for row in self._rows["always"]:
            if row.modern.isalpha():
                starts = _places(row.modern, row, form)
                sites += [Site(start, row.modern, row.written, row.kind, row.lemma) for start in starts]
        return sites


def mixed(
    plain: Proposal,
    usual: Sequence[Edit],
    unusual: Sequence[Edit] = (),
    count: int = 0,
    wanted: _Test | None = None,
) -> list[Proposal]:
    """Proposals with `count` unusual edits and any usual ones, those with more edits first.

    `wanted` is a quick test of the edited word in small letters.
    """
    proposals = []
    for size in range(min(len(usual), _MOST_CHANGES), -1, -1):
        for some in combinations(usual[: 2 * _MOST_CHANGES], size):
            for others in combinations(unusual, count):
                edits = sorted((*some, *others))
                if len(edits) > 1 and any(x.end > y.start or x.start == y.start for x, y in pairwise(edits)):
                    continue
                if not wanted or (edits and wanted(_spliced(_lower(plain.text), edits))):
                    proposals.append(edited(plain, edits))
    return proposals


def _spliced(text: str, edits: list[Edit]) -> str:
    for start, end, row in reversed(edits):
        text = text[:start] + row.modern + text[end:]
    return text


def edited(plain: Proposal, edits: Sequence[Edit]) -> Proposal:
    """The edits must be in order and apart."""
    text, sites, shouted = plain.text, list(plain.sites), plain.text.isupper() and len(plain.text) > 1
    for start, end, row in reversed(edits):
        # A silent letter at the end of the stretch belongs to it only if the stretch is empty.
        inside = [
            site
            for site in sites
            if site.kind == LETTER and (start <= site.start < end or site.start == site.end == start == end)
        ]
        typed = rewritten(_lower(text[start:end]), ((site.start - start, site, site.typed) for site in inside))
        shift = len(row.modern) - (end - start)
        sites = [
            site._replace(start=site.start + shift) if site.start >= end else site
            for site in sites
            if site not in inside
        ]
        sites.append(Site(start, row.modern, typed, row.kind, row.lemma))
        capital = text[start:end][:1].isupper()
        modern = row.modern.upper() if shouted else row.modern.capitalize() if capital else row.modern
        text = text[:start] + modern + text[end:]
    return Proposal(text, tuple(sites), tuple(edits))


def rewritten(text: str, changes: Iterable[tuple[int, Site, str]]) -> str:
    """The text with other letters in place of each site's modern ones, in the same case."""
    shouted = text.isupper() and len(text) > 1
    for start, site, letters in sorted(changes, reverse=True):
        end = start + len(site.modern)
        cased = letters.upper() if shouted else letters.capitalize() if text[start:end][:1].isupper() else letters
        text = text[:start] + cased + text[end:]
    return text


def _lower(text: str) -> str:
    lower = text.lower()
    return lower if len(lower) == len(text) else "".join(each.lower()[0] for each in text)


def _found(rows: Sequence[Correspondence], lower: str) -> Iterator[Edit]:
    for row in rows:
        if row.written in lower:
            for start in _places(row.written, row, lower):
                yield Edit(start, start + len(row.written), row)


def _places(letters: str, row: Correspondence, text: str) -> list[int]:
    here, behind = _patterns(letters, row.after, row.before)
    return [found.start() for found in here.finditer(text) if not behind or behind.search(text, 0, found.start())]


@cache
def _patterns(letters: str, after: str, before: str) -> tuple[re.Pattern[str], re.Pattern[str] | None]:
    return re.compile(f"{re.escape(letters)}(?=(?:{before}))"), re.compile(f"(?:{after})$") if after else None
