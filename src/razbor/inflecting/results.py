"""What inflection returns. Every value is immutable and can be pickled."""

import html
from collections.abc import Mapping
from dataclasses import dataclass, field

# A caption, then rows of cells. The first row and the first column are headings.
Grid = tuple[str, tuple[tuple[str, ...], ...]]


@dataclass(frozen=True, slots=True)
class Form:
    """A word or a phrase in one cell of its paradigm."""

    text: str
    lemma: str  # of a phrase, its head's
    upos: str
    feats: Mapping[str, str]
    rules: tuple[str, ...]
    source: str  # lexicon, derived, shape or guess
    use: str = ""  # what sets it apart from the usual form: variant, obsolete, counted...


@dataclass(frozen=True, slots=True)
class Inflection:
    """A paradigm in the customary order, or the forms that have some features, best first."""

    forms: tuple[Form, ...]
    reason: str = ""  # why there are none
    _grids: tuple[Grid, ...] = field(default=(), repr=False, compare=False)

    @property
    def text(self) -> str:
        """The first form, or nothing."""
        return self.forms[0].text if self.forms else ""

    @property
    def reduced(self) -> Mapping[str, tuple[Form, ...]]:
        """Each distinct text, with the forms that are written so."""
        texts = dict.fromkeys(form.text for form in self.forms)
        return {text: tuple(form for form in self.forms if form.text == text) for text in texts}

    def __bool__(self) -> bool:
        return bool(self.forms)

    def __str__(self) -> str:
        from razbor.writers.table import aligned, printable

        tables = "\n".join(f"{printable(caption)}\n{aligned(rows)}" for caption, rows in self._grids)
        return tables.rstrip("\n") or printable(self.text or self.reason)

    def _repr_html_(self) -> str:
        tables = (
            f"<table><caption>{html.escape(caption)}</caption>{''.join(map(_row, range(len(rows)), rows))}</table>"
            for caption, rows in self._grids
        )
        return "".join(tables) or f"<p>{html.escape(self.text or self.reason)}</p>"


def _row(number: int, cells: tuple[str, ...]) -> str:
    tags = ("th" if not (number and place) else "td" for place in range(len(cells)))
    return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for tag, cell in zip(tags, cells, strict=True))}</tr>"
