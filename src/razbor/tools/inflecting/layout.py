"""Lays a paradigm out as grammars do: a table for each tense or degree, cases down, numbers and genders across."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from razbor.results import Form, Grid
from razbor.tools.inflecting.customs import Feats, customs

_NO_FORM = "—"


def grids(forms: Sequence[Form], title: str = "") -> Iterator[Grid]:
    """The forms are of one lexeme, in the customary order."""
    first, sections = forms[0], defaultdict(list)
    for form in forms:
        sections[_label(form.feats, customs().on_axis("section", first.upos), named=True)].append(form)
    guessed = " (guessed)" * (first.source == "guess")
    heading = f"{title or first.lemma} {first.upos}{guessed}"
    fixed = (name for name in customs().inherent(first.upos) if len({each.feats.get(name) for each in forms}) == 1)
    heading = f"{heading} {_label(first.feats, fixed, named=True)}".strip()
    for number, (section, its_forms) in enumerate(sections.items()):
        yield ": ".join(filter(None, ("" if number else heading, section))) or heading, _grid(its_forms)


def cell_name(feats: Feats, upos: str) -> str:
    """A cell in short: `Fin Ind Pres Sing 3`."""
    inherent = customs().inherent(upos)
    return _label(feats, (name for name in customs().features if name not in inherent))


def reduced_rows(forms: Iterable[Form]) -> list[tuple[str, str]]:
    """Dupuis's reduced paradigm: each distinct form once, with all the cells that it fills."""
    cells: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for form in forms:
        cells[form.text][cell_name(form.feats, form.upos) + f" ({form.use})" * bool(form.use)] = None
    return [(text, ", ".join(names)) for text, names in cells.items()]


def _label(feats: Feats, names: Iterable[str], *, named: bool = False) -> str:
    return " ".join(f"{name}={feats[name]}" if named else feats[name] for name in names if name in feats)


def _grid(forms: list[Form]) -> tuple[tuple[str, ...], ...]:
    down, across = (customs().on_axis(axis, forms[0].upos) for axis in ("row", "column"))
    cells: defaultdict[tuple[str, str], list[Form]] = defaultdict(list)
    for form in forms:
        cells[_label(form.feats, down), _label(form.feats, across)].append(form)

    def in_order(names: list[str]) -> list[str]:
        kinds = {tuple((name, form.feats[name]) for name in names if name in form.feats) for form in forms}
        ordered = sorted(kinds, key=lambda kind: customs().place(dict(kind)))
        return [_label(dict(kind), names) for kind in ordered]

    columns = in_order(across)
    for row in in_order(down):
        # двух has no gender, and so stands under each.
        for column in columns if any(columns) and "" in columns and (row, "") in cells else ():
            cells[row, column] = cells[row, column] + cells[row, ""] if column else cells[row, ""]
    columns = [column for column in columns if column] or [""]
    body = [(row, *(_cell(cells.get((row, column), [])) for column in columns)) for row in in_order(down)]
    return (("", *columns), *body) if any(columns) else tuple(body)


def _cell(forms: list[Form]) -> str:
    """Each variant, with what tells it from the others."""
    by_text: defaultdict[str, list[Form]] = defaultdict(list)
    for form in forms:
        by_text[form.text].append(form)
    upos = forms[0].upos if forms else ""
    notes = [name for name, each in customs().features.items() if each.axis == "note" or upos in each.inherent]
    variants = []
    for text, same in by_text.items():
        told = [
            same[0].feats[name]
            for name in notes
            if name in same[0].feats
            and {each.feats.get(name) for each in same}
            == {same[0].feats[name]}
            != {each.feats.get(name) for each in forms}
        ]
        note = ", ".join([*told, *([same[0].use] if all(each.use for each in same) else [])])
        variants.append(f"{text} ({note})" if note else text)
    return ", ".join(variants) or _NO_FORM
