"""OpenCorpora's lexemes in our terms, by the table lexicon_csv/sources/opencorpora.csv."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from razbor.support.errors import InputError

from ..csv_table import load_rows

Tags = frozenset[str]
_CELL_FEATURES = (
    "Animacy",
    "Case",
    "Degree",
    "Gender",
    "Mood",
    "Number",
    "Person",
    "Tense",
    "U2",
    "Variant",
    "VerbForm",
)


def cell(upos: str, feats: Mapping[str, str]) -> str:
    """The features that tell the forms of one lexeme apart."""
    names = [*_CELL_FEATURES, "Voice"] if feats.get("Voice") == "Pass" else _CELL_FEATURES
    lexical = ("Animacy", "Gender") if upos in ("NOUN", "PROPN") else ()
    return "|".join(
        f"{name}={feats[name]}" for name in names if name not in lexical and feats.get(name, "Pos") != "Pos"
    )


class Form(NamedTuple):
    prefix: str
    suffix: str
    tags: Tags
    feats: dict[str, str]
    cell: str


@dataclass(frozen=True, eq=False)
class Paradigm:
    """Forms of one of the source's paradigms that share a lemma in the treebanks."""

    forms: tuple[Form, ...]
    upos: str

    @property
    def tags(self) -> Tags:
        return self.forms[0].tags

    def lemma(self, stem: str, form: Form | None = None) -> str:
        return (form.prefix if form and "Supr" in form.tags else "") + stem + self.forms[0].suffix


class Source:
    def __init__(self, table: Path) -> None:
        try:
            import pymorphy3
        except ImportError:
            raise InputError("reading OpenCorpora needs the extra `import`: pip install '.[import]'") from None
        self._dictionary = pymorphy3.MorphAnalyzer().dictionary
        self._rows = load_rows(
            table, "tags role value", lambda tags, role, value: (frozenset(tags.split()), role, value)
        )
        self.values = cache(self._values)
        self.paradigms = cache(self._paradigms)
        self._form = cache(self._read_form)

    @property
    def revision(self) -> str:
        return str(self._dictionary.meta["source_revision"])

    def lexemes(self) -> Iterator[tuple[str, int]]:
        """The stem and the paradigm number of each lexeme."""
        for word, (number, position) in self._dictionary.words.iteritems():
            if position == 0:
                yield self._dictionary.build_stem(self._dictionary.paradigms[number], 0, word), number

    def forms(self, number: int) -> list[Form]:
        return [
            self._form(prefix, str(tag), suffix) for prefix, tag, suffix in self._dictionary.build_paradigm_info(number)
        ]

    def lemma_ends(self) -> list[str]:
        """Ends of lemmas that the table treats as tags."""
        return [tag for tags, _, _ in self._rows for tag in tags if tag.startswith("-")]

    def _values(self, role: str, tags: Tags) -> list[str]:
        return [value for needed, row_role, value in self._rows if row_role == role and needed <= tags]

    def _read_form(self, prefix: str, tag: str, suffix: str) -> Form:
        tags = frozenset(tag.replace(" ", ",").split(","))
        feats = dict(each.split("=") for value in self.values("feats", tags) for each in value.split("|"))
        return Form(prefix, suffix, tags, feats, cell(self._upos(tags), feats))

    def _upos(self, tags: Tags) -> str:
        return "" if self.values("closed", tags) else self.values("upos", tags)[-1]

    def _paradigms(self, number: int) -> list[Paradigm]:
        """Split the source's paradigm where the treebanks have several lemmas."""
        groups: dict[tuple[str, ...], list[list[Form]]] = {}
        for form in self.forms(number):
            if not self.values("skip", form.tags):
                runs = groups.setdefault(tuple(self.values("split", form.tags)), [])
                if not runs or self.values("restart", form.tags):
                    runs.append([])
                runs[-1].append(form)
        kept: list[list[Form]] = []
        for run in (run for runs in groups.values() for run in runs):
            if kept and run[0].feats.get("Case") != "Nom":
                kept[0] += run
            else:
                kept.append(run)
        return [Paradigm(tuple(run), self._upos(run[0].tags)) for run in kept]
