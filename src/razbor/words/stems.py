"""An automaton of every stem that clingo gave to a listed base. One walk along a form finds all its readings."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import partial

from razbor.loaders.tables import Entry
from razbor.support.memo import Memo
from razbor.support.packed import PackedKeys, PackedList, PackedRows, Sections
from razbor.words.classes import Assumptions, Change
from razbor.words.lexicon import Lexicon, Row
from razbor.words.verdict_table import Endings, Numbering, StoredParadigms

_KINDS_KEPT = 20_000
_NO_ENDINGS: Endings = {}


def pack_stems(rows: Iterable[tuple[Row, int, set[Change]]], changes: Mapping[Change, int]) -> dict[str, bytes]:
    """Each row comes with the number of its class, and the changes that its base undergoes."""
    kinds, rarities = Numbering[tuple[int, int, int]](), Numbering[tuple[str, str]]({("", ""): 0})
    by_stem: defaultdict[str, list[tuple[Change, int, int]]] = defaultdict(list)
    for (base, model, spelt, unit), class_number, its in rows:
        for change in sorted(its):
            if stem := base[: len(base) - len(change[0])] + change[1]:
                by_stem[stem].append((change, kinds[model, class_number, changes[change]], rarities[spelt, unit]))
    sections, stems = PackedKeys.pack_keys("stems", by_stem)
    # In the order in which the splitter tries changes.
    in_order = (sorted(by_stem[stem], key=lambda each: (bool(each[0][1]), each[0])) for stem in stems)
    return {
        **sections,
        **PackedRows.pack("stems", ([number for each in its for number in each[1:]] for its in in_order)),
        **PackedRows.pack("kinds", kinds),
        **PackedList.pack("rarities", rarities),
    }


class Stems:
    def __init__(self, sections: Sections, stored: StoredParadigms, lexicon: Lexicon) -> None:
        self._stored, self._entry = stored, lexicon.entry
        self._beginnings_of, rows = PackedKeys(sections, "stems").beginnings_of, PackedRows(sections, "stems")
        self._offsets, self._rows = rows.offsets, rows.values
        self._kinds, self._rarity = PackedRows(sections, "kinds").values, PackedList(sections, "rarities").at
        self._terminations = frozenset(stored.terminations)
        self.endings = {each: Memo(partial(self._endings, place), _KINDS_KEPT) for each, place in stored.places.items()}

    def cells(self, form: str, assumed: Assumptions) -> list[tuple[Entry, int]]:
        """Each row that gives this form, with the number of the cell; the longest stem first."""
        found: list[tuple[Entry, int]] = []
        for stem, number in self._beginnings_of(form):
            termination = form[len(stem) :]
            if termination in self._terminations:
                rows, endings, place = self._rows, self.endings[assumed], 0
                for at in range(self._offsets[number], self._offsets[number + 1], 2):
                    kind = rows[at]
                    cell = endings[kind].get(termination)
                    if cell is not None:
                        old, new = self._stored.changes[self._kinds[3 * kind + 2]]
                        base, model = stem.removesuffix(new) + old, self._kinds[3 * kind]
                        rare = rows[at + 1]
                        entry = self._entry(base, model, *self._rarity(rare)) if rare else self._entry(base, model)
                        found.insert(place, (entry, cell))
                        place += 1
        return found

    def _endings(self, place: int, kind: int) -> Endings:
        paradigm = self._stored.at(self._kinds[3 * kind + 1], place) or {}
        return paradigm.get(self._stored.changes[self._kinds[3 * kind + 2]], _NO_ENDINGS)
