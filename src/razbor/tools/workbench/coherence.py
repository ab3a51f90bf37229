"""Checks a dictionary as Dupuis did: by inflecting every entry."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from razbor.loaders.schema import Values
from razbor.loaders.tables import Entry, Expression
from razbor.loaders.user.meaning import check_word
from razbor.loaders.user.rows import ADD, COLUMNS, HIDE, Row
from razbor.options import Options
from razbor.rules.user_rules import grammar_with
from razbor.support.errors import InputError
from razbor.support.resources import LEXICON
from razbor.tools.analogy.models import lexemes
from razbor.tools.inflecting.customs import fits
from razbor.tools.small_tables import table
from razbor.words.classes import BaseClass
from razbor.words.layers import LayeredLexicon, Layers
from razbor.words.lexicon import DICTIONARY_FOLDERS, key_of, shipped_lexicon
from razbor.words.lookup import Lookup
from razbor.words.paradigms import Paradigms
from razbor.words.verdict import Verdict

IMPORTED = "lexicon_csv/bases/"
# What an imported dictionary may have as a matter of course: a lexeme with a form unattested, or listed twice.
_INHERITED = ("hole", "overlap")
_CELLS_NAMED = 3


class Fault(NamedTuple):
    place: str
    kind: str  # row, format, letter, duplicate, lemma, hole, overlap, unit, term or idle
    cause: str

    @property
    def is_inherited(self) -> bool:
        return self.place.startswith(IMPORTED) and self.kind in _INHERITED

    def order(self) -> tuple[str, int, str, str]:
        file, _, line = self.place.rpartition(":")
        return file, int(line), self.kind, self.cause


def faults(options: Options) -> list[Fault]:
    """Those of the users' dictionaries, as they lie over ours; or, with none, those of ours."""
    found: list[Fault] = []

    def note(row: Row, kind: str, cause: str) -> None:
        found.append(Fault(row.place, kind, cause))

    layers = Layers(options.lexicons, note)
    paradigms = Paradigms(grammar_with(options.rules, options.without, layers.tables), shipped_lexicon(), layers.tables)
    if not (options.rules or options.without):
        paradigms.compile_once()
    lookup = layers.lookup(paradigms)
    checker, lexicon = Checker(lookup), lookup.lexicon
    if isinstance(lexicon, LayeredLexicon):
        found += checker.rows(lexicon.laid)
        found += checker.lexemes(lexicon.places, {key_of(row.entry.lemma) for row in lexicon.laid})
        found += checker.idle(lexicon.idle)
        found += checker.terms(row for rows in layers.files for row in rows if row.table == "terms")
    else:
        rows = list(_shipped_rows())
        found += checker.rows(rows)
        found += checker.lexemes({row.entry: row.place for row in rows if row.table == "words"})
        found += checker.terms(row for row in rows if row.table == "terms")
    return sorted(set(found), key=Fault.order)


def _shipped_rows() -> Iterator[Row]:
    from razbor.loaders.bases import OPTIONAL, REQUIRED
    from razbor.loaders.csv_table import read_table
    from razbor.loaders.opencorpora.corrections import CORRECTIONS, identity, load_corrections

    paths = [path for folder in DICTIONARY_FOLDERS for path in sorted((LEXICON / folder).glob("*.csv"))]
    corrections = load_corrections(LEXICON / "bases" / CORRECTIONS, shipped_lexicon().tables.schema)
    hidden = {identity(row.entry) for row in corrections if row.action == HIDE}
    for path in [*paths, LEXICON / "phrases/terms.csv"]:
        kind, name = "terms" if path.stem == "terms" else "words", f"lexicon_csv/{path.parent.name}/{path.name}"
        columns = (COLUMNS[kind], ()) if kind == "terms" else (REQUIRED, (*OPTIONAL, "action", "why"))
        for line, *cells in read_table(path, *columns).itertuples(name=None):
            row = Row(f"{name}:{line}", kind, ADD, tuple(cells[: len(COLUMNS[kind])]))
            if kind == "terms" or identity(row.entry) not in hidden:
                yield row


class Checker:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup, self._lexicon, self._schema = lookup, lookup.lexicon, lookup.lexicon.tables.schema
        self._classify = lookup.paradigms.classifier.entry_class
        self._demands = [
            (upos.split(), self._schema.parse_feats(trigger), self._schema.parse_feats(cells))
            for upos, trigger, cells in table("generation/cells", "upos if_any then_all")
        ]
        # A class's verdicts do not depend on the word, and so neither do its holes.
        self._own = cache(self._own_verdicts)
        self._holes = cache(self._find_holes)
        self._shared = cache(self._shared_cells)

    def rows(self, rows: Iterable[Row]) -> Iterator[Fault]:
        seen: dict[tuple[str, ...], str] = {}
        for row in rows:
            if row.table != "words" or row.action == HIDE:
                continue
            entry = row.entry
            if "UP" not in self._schema.resolve(entry.format):
                try:
                    check_word(self._schema, row)
                except InputError as error:
                    yield Fault(row.place, "format", str(error))
                continue
            if not self._lookup.paradigms.get(self._classify(entry)):
                yield self._barren(row)
            same = entry.base.lower(), entry.format, entry.lemma, entry.feats, entry.yo
            if seen.setdefault(same, row.place) != row.place:
                yield Fault(row.place, "duplicate", f"{entry.base} {entry.format} is also at {seen[same]}")
            elif isinstance(self._lexicon, LayeredLexicon) and row.action == ADD and self._is_ours(entry):
                yield Fault(row.place, "duplicate", f"{entry.base} {entry.format} is in razbor's own lexicon")
            if entry.unit and not self._is_a_lemma(entry.unit):
                yield Fault(row.place, "unit", f"the unit {entry.unit} of {entry.lemma} is the lemma of no word")

    def lexemes(self, places: dict[Entry, str], lemmas: Iterable[str] | None = None) -> Iterator[Fault]:
        """Whole lexemes: all in `places`, or these with their rows from every layer."""
        entries = places if lemmas is None else [row for lemma in lemmas for row in self._lexicon.lexeme(lemma)]
        for (lemma, upos), rows in lexemes(entries, self._schema).items():
            place = next((places[row] for row in rows if row in places), "")
            if place and "UP" in self._schema.resolve(rows[0].format):
                yield from (Fault(place, kind, cause) for kind, cause in self._lexeme(lemma, upos, rows))

    def idle(self, rows: Iterable[Row]) -> Iterator[Fault]:
        for row in rows:
            word = row.entry.lemma or row.entry.base
            if not Lookup(shipped_lexicon(), self._lookup.paradigms).listed(key_of(word)) or row.entry.base == word:
                yield Fault(row.place, "idle", f"there is no {word} below this file to {row.action}")

    def terms(self, rows: Iterable[Row]) -> Iterator[Fault]:
        seen: dict[str, str] = {}
        for row in rows:
            term = Expression(tuple(row.cells[0].split()), "", (), "")
            if row.action != HIDE and seen.setdefault(key_of(row.cells[0]), row.place) != row.place:
                yield Fault(row.place, "duplicate", f"{row.cells[0]} is also at {seen[key_of(row.cells[0])]}")
            for word in term.words:
                if word.startswith("~") and not self._is_a_lemma(word[1:]):
                    yield Fault(row.place, "term", f"{word[1:]} is marked ~ as a lemma, but no listed word has it")

    def _lexeme(self, lemma: str, upos: str, rows: list[Entry]) -> Iterator[tuple[str, str]]:
        rows = [row for row in rows if self._own(self._classify(row), upos)]
        if not rows:
            return
        name, classes = rows[0].lemma, tuple(map(self._classify, rows))
        bases = [key_of(row.base) for row in rows]
        cited = {
            each.spell(base)
            for base, its in zip(bases, classes, strict=True)
            for each in self._own(its, upos)
            if each.citation and each.part != "WHOLE"
        }
        if cited and lemma not in cited and not self._is_a_lemma(lemma, as_a_form=True):
            yield "lemma", f"the lemma is {name}, but the rows give the dictionary form {' or '.join(sorted(cited))}"
        holes = self._holes(classes, upos)
        if holes and not self._shares_rows(lemma, upos):
            more = f", and {len(holes) - _CELLS_NAMED} more" * (len(holes) > _CELLS_NAMED)
            yield "hole", f"{name} has no form for {', '.join(holes[:_CELLS_NAMED])}{more}"
        for one, other in combinations(range(len(rows)), 2):
            distinct = (bases[one], classes[one]) != (bases[other], classes[other])  # or else a duplicate
            shared = self._shared(classes[one], classes[other], upos) if distinct else None
            if shared and _is_overlap(rows[one], rows[other], shared):
                texts = dict.fromkeys([shared[0].spell(bases[one]), shared[1].spell(bases[other])])
                pair = f"{rows[one].base} {rows[one].format} and {rows[other].base} {rows[other].format}"
                yield "overlap", f"{pair} both give {name} {shared[0].tag.partition(' ')[2]}: {', '.join(texts)}"
                break
        if len(units := {row.unit or row.lemma for row in rows if row.feats == rows[0].feats}) > 1:  # noqa: SIM102
            if len(set(map(key_of, units))) > 1 and self._lexicon is not shipped_lexicon():
                yield "unit", f"the rows of {name} belong to different units: {', '.join(sorted(units))}"

    def _shares_rows(self, lemma: str, upos: str) -> bool:
        """A reflexive verb may have the rest of its forms from the rows of the plain verb."""
        plain = (lemma.removesuffix(each) for each in self._lookup.paradigms.postfixes if lemma.endswith(each))
        rows = (row for each in plain for row in self._lexicon.lexeme(each))
        forms = (each for row in rows for each in self._lookup.paradigms.forms(self._classify(row)))
        return any(each.lemma_addition and each.upos == upos for each in forms)

    def _own_verdicts(self, base_class: BaseClass, upos: str) -> list[Verdict]:
        return [each for each in self._lookup.paradigms.forms(base_class) if each.is_own(upos)]

    def _find_holes(self, classes: tuple[BaseClass, ...], upos: str) -> list[str]:
        """The cells that a lexeme of its kind should have, save those that a row's NO= or ONLY= gives up on purpose."""
        have = [each.feats for its in classes for each in self._own(its, upos)]
        needed = [
            cell
            for kinds, trigger, cells in self._demands
            if upos in kinds and any(fits(feats, trigger) for feats in have)
            for cell in _each_cell(cells)
            if not any(fits(feats, cell) for feats in have)
        ]
        if needed:
            unrestricted = (its._replace(format=_without_gaps(its.format)) for its in classes)
            waived = [each.feats for its in unrestricted for each in self._own(its, upos)]
            needed = [cell for cell in needed if not any(fits(feats, cell) for feats in waived)]
        return ["|".join(f"{name}={value}" for name, (value,) in cell.items()) for cell in needed]

    def _shared_cells(self, one: BaseClass, other: BaseClass, upos: str) -> tuple[Verdict, Verdict] | None:
        first: defaultdict[str, list[Verdict]] = defaultdict(list)
        for each in self._own(one, upos):
            first[each.tag].append(each)
        return next(((first[each.tag][0], each) for each in self._own(other, upos) if each.tag in first), None)

    def _barren(self, row: Row) -> Fault:
        entry, values = row.entry, self._schema.resolve(row.entry.format)
        if self._lookup.paradigms.get(self._classify(entry._replace(feats=""))):
            return Fault(row.place, "row", f"no form of the format {entry.format} has the features {entry.feats}")
        glosses = {value: gloss for name, value, gloss in table("glosses", "variable value gloss") if name == "DC"}
        wanted = "; ".join(glosses.get(value, value) for value in values.get("DC", ()))
        cause = f"the last letter of {entry.base} does not fit the format {entry.format}"
        return Fault(row.place, "letter", cause + f", which takes: {wanted}" * bool(wanted))

    def _is_ours(self, entry: Entry) -> bool:
        assert isinstance(self._lexicon, LayeredLexicon)
        ours = (each for each in shipped_lexicon().entries(key_of(entry.base)) if each not in self._lexicon.removed)
        return any((each.format, each.lemma, each.feats) == (entry.format, entry.lemma, entry.feats) for each in ours)

    def _is_a_lemma(self, word: str, *, as_a_form: bool = False) -> bool:
        key = key_of(word)
        if not as_a_form and self._lexicon.lexeme(key):
            return True
        readings = (each for each in self._lookup.listed(key) if each.source == "lexicon" or not as_a_form)
        return any(key_of(each.lemma) == key for each in readings)


def _is_overlap(one: Entry, other: Entry, shared: Sequence[Verdict]) -> bool:
    """Whole forms that are listed side by side are variants (мной, мною), unless they are the same."""
    return any(each.part != "WHOLE" for each in shared) or one.base.lower() == other.base.lower()


def _each_cell(cells: Values) -> Iterator[Values]:
    return ({name: (value,) for name, value in zip(cells, each, strict=True)} for each in product(*cells.values()))


def _without_gaps(expression: str) -> str:
    return "+".join(each for each in expression.split("+") if not each.startswith(("NO=", "ONLY=")))
