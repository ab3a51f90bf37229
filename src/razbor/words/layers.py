"""Users' dictionaries over ours. A later file lies over an earlier one."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from razbor.loaders.tables import Entry, Tables
from razbor.loaders.user.meaning import Complain, check_word, laid_over, refuse
from razbor.loaders.user.morphology import letters_of
from razbor.loaders.user.rows import COLUMNS, HIDE, OVERRIDE, Row
from razbor.loaders.yo import ANYWHERE
from razbor.options import UserFile
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.errors import InputError
from razbor.words.classes import Assumptions
from razbor.words.lexicon import Analogy, Lexicon, key_of, shipped_lexicon
from razbor.words.lookup import Lookup
from razbor.words.paradigms import Paradigms
from razbor.words.reading import Reading


class Layers:
    def __init__(self, files: Sequence[UserFile], complain: Complain = refuse) -> None:
        """A faulty row is left out, if `complain` returns."""
        self.tables, self._complain = shipped_lexicon().tables, complain
        self.files = [rows_of(file) for file in files]
        self._hidden_formats: set[str] = set()
        self._faulty: set[Row] = set()
        if files:
            everything = [row for rows in self.files for row in rows]
            self.tables, self._hidden_formats = laid_over(self.tables, everything, self._note)

    def lookup(self, paradigms: Paradigms) -> Lookup:
        """Needs the grammar, which makes the lemma of a row that states none."""
        if not self.files:
            return Lookup(shipped_lexicon(), paradigms)
        lexicon = LayeredLexicon(shipped_lexicon(), self.tables, self._hidden_formats)
        for rows in self.files:
            self._try_suffixes(rows, paradigms)
            lexicon.lay(list(with_lemmas(list(self._sound(rows)), paradigms, self.tables, self._complain)))
        return _LayeredLookup(lexicon, paradigms)

    def _try_suffixes(self, rows: Iterable[Row], paradigms: Paradigms) -> None:
        """A suffix that was written with its ending would silently make nothing."""
        for row in rows:
            if row.table == "suffixes" and row.action != HIDE and row not in self._faulty:
                text, makes = letters_of(row), row.cells[COLUMNS[row.table].index("makes")]
                if not paradigms.of_entry(Entry(text, makes, "", "")):
                    cause = f"the last letter of {text} does not fit {makes}; write the suffix without its ending"
                    self._complain(row, "letter", cause)

    def _note(self, row: Row, kind: str, cause: str) -> None:
        self._faulty.add(row)
        self._complain(row, kind, cause)

    def _sound(self, rows: Iterable[Row]) -> Iterator[Row]:
        for row in rows:
            if row.table == "words":
                try:
                    check_word(self.tables.schema, row)
                except InputError as error:
                    self._complain(row, "format" if "format" in str(error) else "row", str(error))
                else:
                    yield row


def rows_of(file: UserFile) -> list[Row]:
    """Kept in the cache, so that pandas is imported only when the file has changed."""

    def read() -> dict[str, bytes]:
        from razbor.loaders.user.reading import read_rows

        rows = read_rows(file.name, file.text(), shipped_lexicon().tables.letters["geta"])
        return {"rows": packed.dumps(rows)}

    sections = disk.compiled("layer", [file.name, file.data.hex()], read)
    rows: list[Row] = packed.loads(sections["rows"])
    return rows


def with_lemmas(rows: list[Row], paradigms: Paradigms, tables: Tables, complain: Complain = refuse) -> Iterator[Row]:
    """A lemma left empty is the row's dictionary form, or that of another row of its unit, or the unit."""
    unsaid = [row.entry for row in rows if not row.entry.lemma and row.action != HIDE]
    cited = {entry: _dictionary_form(entry, paradigms, tables) for entry in unsaid}
    of_unit: dict[tuple[str, tuple[str, ...]], str] = {}
    for entry, lemma in cited.items():
        kind = entry.unit, tables.schema.resolve(entry.format)["UP"]
        if entry.unit and lemma and (kind not in of_unit or key_of(lemma) == key_of(entry.unit)):
            of_unit[kind] = lemma
    for row in rows:
        entry = row.entry
        if entry not in cited or row.action == HIDE:
            yield row
            continue
        upos = tables.schema.resolve(entry.format)["UP"]
        lemma = cited[entry] or of_unit.get((entry.unit, upos)) or entry.unit
        if key_of(lemma) == key_of(entry.unit):
            lemma = entry.unit
        if lemma:
            if upos == ("PROPN",):
                lemma = lemma.title() if lemma.islower() else lemma
            elif not lemma.isascii() and "Abbr" not in entry.feats:
                lemma = lemma.lower()  # the papers write in capitals
            unit = "" if key_of(lemma) == key_of(entry.unit) else entry.unit
            yield row._replace(cells=entry._replace(lemma=lemma, unit=unit))
        else:
            cause = f"the lemma is empty, and {entry.base} has no dictionary form in the format {entry.format}"
            complain(row, "lemma", cause)


def _dictionary_form(entry: Entry, paradigms: Paradigms, tables: Tables) -> str:
    if tables.schema.resolve(entry.format)["DE"] == ("none",):
        return entry.unit or entry.base
    verdicts = paradigms.of_entry(entry)
    forms = [each.spell(entry.base) for each in verdicts if each.citation and not each.derived]
    return min(forms, key=len, default="")


class LayeredLexicon(Lexicon):
    """Users' rows come before ours, and so win ties."""

    def __init__(self, shipped: Lexicon, tables: Tables, hidden_formats: set[str]) -> None:
        self.tables, self.shipped = tables, shipped
        self.places: dict[Entry, str] = {}  # of the users' rows that are in force
        self.removed = set()
        self.hidden: dict[str, set[str]] = {}  # lemma to parts of speech, for words that another's row gives
        self.laid: list[Row] = []
        self.idle: list[Row] = []  # rows that found nothing to hide or override
        self._by_base: defaultdict[str, list[Entry]] = defaultdict(list)
        self._by_lemma: defaultdict[str, list[Entry]] = defaultdict(list)
        self._is_hidden = cache(lambda expression: tables.schema.mentions(expression, hidden_formats))
        self.has_base = lambda base: shipped.has_base(base) or base in self._by_base

    def lay(self, rows: Sequence[Row]) -> None:
        """What a file hides or overrides is in the layers below it, whatever the order of its rows."""
        replaced = [(row, self._replaced_by(row)) for row in rows if row.action in (HIDE, OVERRIDE)]
        for row, entries in replaced:
            self.removed.update(entries)
            for entry in entries:
                self.places.pop(entry, None)
            if not entries:
                self.idle.append(row)
            if row.action == OVERRIDE or not row.entry.base:
                self.hidden.setdefault(key_of(row.entry.lemma), set()).update(self._parts_of_speech(row.entry.format))
        self.laid += (row for row in rows if row.action != HIDE)
        for row in reversed(rows):
            if row.action != HIDE:
                entry = row.entry._replace(yo=row.entry.yo or ANYWHERE)
                self.removed.discard(entry)
                self.places[entry] = row.place
                self._by_base[key_of(entry.base)].insert(0, entry)
                self._by_lemma[key_of(entry.lemma)].insert(0, entry)
                for upos in self._parts_of_speech(entry.format) if entry.syntax else ():
                    self.tables.government[entry.lemma, upos] = entry.syntax

    def entries(self, base: str) -> list[Entry]:
        return self._in_force([*self._by_base.get(base, ()), *self.shipped.entries(base)])

    def lexeme(self, lemma: str) -> list[Entry]:
        return self._in_force([*self._by_lemma.get(lemma, ()), *self.shipped.lexeme(lemma)])

    def bases_from(self, beginning: str) -> list[str]:
        return [*(base for base in self._by_base if base.startswith(beginning)), *self.shipped.bases_from(beginning)]

    def analogies(self, end: str) -> Iterator[Analogy]:
        return (each for each in self.shipped.analogies(end) if not self._is_hidden(each.format))

    def hides_format(self, expression: str) -> bool:
        return self._is_hidden(expression)

    def gives(self, entry: Entry, lemma: str, upos: str) -> bool:
        if not self.hidden or upos not in self.hidden.get(key_of(lemma), ()):
            return True
        return entry in self.places or entry not in self.entries(key_of(entry.base))

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._in_force([*self.places, *self.shipped]))

    def _in_force(self, entries: Iterable[Entry]) -> list[Entry]:
        return [
            each for each in dict.fromkeys(entries) if each not in self.removed and not self._is_hidden(each.format)
        ]

    def _parts_of_speech(self, expression: str) -> tuple[str, ...]:
        known = self.tables.schema.variables["UP"].values
        if expression in known or not expression:
            return (expression,) if expression else known
        return self.tables.schema.resolve(expression)["UP"]

    def _replaced_by(self, row: Row) -> list[Entry]:
        entry = row.entry
        below = self.lexeme(key_of(entry.lemma)) if entry.lemma else self.entries(key_of(entry.base))
        if row.action == HIDE and entry.base:
            below = [each for each in below if key_of(each.base) == key_of(entry.base)]
            if any(each.format == entry.format for each in below):
                return [each for each in below if each.format == entry.format]
        wanted = set(self._parts_of_speech(entry.format))
        return [each for each in below if wanted.intersection(self._parts_of_speech(each.format))]


class _LayeredLookup(Lookup):
    """A hidden word may have no row of its own: мыться comes from the rows of мыть."""

    def listed(self, form: str, *, capital: bool = True) -> list[Reading]:
        return self._shown(super().listed(form, capital=capital))

    def readings(self, form: str, entry: Entry, setting: Assumptions, source: str, prefix: str = "") -> list[Reading]:
        return self._shown(super().readings(form, entry, setting, source, prefix))

    def _shown(self, readings: list[Reading]) -> list[Reading]:
        return [each for each in readings if self.lexicon.gives(each.entry, each.lemma, each.verdict.upos)]
