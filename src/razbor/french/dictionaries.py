"""The transfer dictionaries in the user's order, with the tables of generation. Ours are compiled into the cache."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from os import PathLike
from pathlib import Path

from razbor.french.generation import Generator
from razbor.loaders.french.rows import INFLECTS, FrenchTables, TransferRow, key
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.errors import InputError, near_match
from razbor.support.resources import LEXICON
from razbor.words.lexicon import shipped_lexicon

FRENCH = LEXICON / "french"
# In the default order: the paper's seven, two that `razbor lexicon rank` writes, and `learned`, which stands apart
# because it has the Lefff's licence. `general` is from FreeDict.
ALIGNED, VERBS = "aligned", "verbs"
_SPECIAL = ("technical", "mathematics", "chemistry", "navigation", "society")
SUBJECTS = (ALIGNED, "base", "learned", VERBS, "general", *_SPECIAL)
File = str | PathLike[str]


class Dictionaries:
    def __init__(
        self, subjects: Sequence[str] = (), transfer: Sequence[File] = (), generation: Sequence[File] = ()
    ) -> None:
        for subject in subjects:
            if subject not in SUBJECTS:
                hint = near_match(subject, SUBJECTS) or f"; the choices are {', '.join(SUBJECTS)}"
                raise InputError(f"unknown subject {subject}{hint}")
        sections = _shipped()
        self.tables: FrenchTables = packed.loads(sections["tables"])
        self.own_rows = self._read_own(transfer, generation) if transfer or generation else []
        self.generator = Generator(self.tables)
        self._shipped, self._own = disk.PackedMap(sections, "transfer"), _by_key(self.own_rows)
        files = [*(str(Path(path)) for path in reversed(transfer)), *map(file_of, (*subjects, *SUBJECTS))]
        self.order = {file: place for place, file in enumerate(dict.fromkeys(files))}
        # The aligned rows only rank senses, so a row of `base` that has a condition comes before them.
        aligned, base = file_of(ALIGNED), file_of("base")
        self.priority = self.order | (
            {aligned: self.order[base]} if self.order[base] == self.order[aligned] + 1 else {}
        )
        self.asked = {name_of(file) for file in files[: len(transfer) + len(subjects)]}
        self.named: set[str] = packed.loads(sections["named"]) | _named(self.own_rows)

    def rows(self, russian: str) -> list[TransferRow]:
        """The rows under a key, in the order of their dictionaries and lines."""
        rows = [*self._own.get(russian, ()), *map(TransferRow._make, self._shipped.get(russian, ()))]
        return sorted(rows, key=self._rank)

    def __iter__(self) -> Iterator[TransferRow]:
        shipped = {TransferRow._make(row) for _, rows in self._shipped.items() for row in rows}
        return iter(sorted({*self.own_rows, *shipped}, key=self._rank))

    def _rank(self, row: TransferRow) -> tuple[int, int]:
        return self.order[row.file], row.line

    def _read_own(self, transfer: Sequence[File], generation: Sequence[File]) -> list[TransferRow]:
        from razbor.loaders.french.tables import add_generation, load_transfer

        for path in generation:
            add_generation(Path(path), self.tables)
        schema = shipped_lexicon().tables.schema
        paths = dict.fromkeys(map(Path, transfer))
        return [row for path in paths for row in load_transfer(path, str(path), schema, self.tables)]


def file_of(subject: str) -> str:
    return f"french/transfer/{subject}.csv"


def name_of(file: str) -> str:
    """A subject's name, or the path of a user's file."""
    return next((subject for subject in SUBJECTS if file_of(subject) == file), file)


def opening(first: str, second: str) -> str:
    """The key of the expressions that begin with these two words."""
    return f"{first} {second} …"


@cache
def _shipped() -> disk.Sections:
    return disk.compiled("french", sorted(FRENCH.rglob("*.csv")), _compile)


def _compile() -> disk.Sections:
    from razbor.loaders.french.tables import load_french_tables, load_transfer

    tables, schema = load_french_tables(FRENCH), shipped_lexicon().tables.schema
    rows = [row for file in map(file_of, SUBJECTS) for row in load_transfer(LEXICON / file, file, schema, tables)]
    plain = {russian: list(map(tuple, its)) for russian, its in _by_key(rows).items()}
    return {
        "tables": packed.dumps(tables),
        "named": packed.dumps(_named(rows)),
        **disk.PackedMap.pack("transfer", plain),
    }


def _by_key(rows: Iterable[TransferRow]) -> dict[str, list[TransferRow]]:
    keyed: defaultdict[str, list[TransferRow]] = defaultdict(list)
    for row in rows:
        words = key(row.russian).replace(INFLECTS, "").split()
        keyed[words[0] if len(words) == 1 else opening(*words[:2])].append(row)
    return dict(keyed)


def _named(rows: Iterable[TransferRow]) -> set[str]:
    """The features and words that conditions speak of."""
    return {each for row in rows if row.when for name, values in row.conditions for each in (name, *values)}
