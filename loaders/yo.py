"""Where ё stands. The grammar writes е throughout, and a dictionary row says which е is ё.

A base written with ё has it in every form. The `yo` column lists beginnings of the other forms
that have it: `несё` for all that begin so, `нёс.` for that word alone, and `сёстры./Number=Plur`
where only a feature tells it from a twin with е.
"""

from collections.abc import Iterator, Mapping, Sequence

Feats = Mapping[str, str]
ANYWHERE = "*"  # the row does not say, so a typed ё is believed


def fold(text: str) -> str:
    return text.replace("ё", "е")


def spell(form: str, base: str, marks: str, feats: Feats) -> str:
    """A form of this base, with ё put in."""
    spelt = _overlay(form, base)
    for mark in marks.split():
        beginning, _, feature = mark.partition("/")
        name, _, value = feature.partition("=")
        if (form + ".").startswith(fold(beginning)) and (not feature or feats.get(name) == value):
            spelt = _overlay(spelt, beginning)
    return spelt


def allows(typed: str, base: str, marks: str, feats: Feats) -> bool:
    """Whether each ё that was typed is one that the form has. The rule YO01 says whether that matters."""
    spelt = spell(fold(typed), base, marks, feats)
    checked = typed[: len(base) - 1] if marks == ANYWHERE else typed
    return all(spelt[place] == "ё" for place in _places(checked))


def describe(base: str, forms: Sequence[tuple[str, Feats]]) -> tuple[str, str]:
    """The base and the marks from which `spell` gives these forms."""
    for place, letter in enumerate(base):
        letters = {form[place : place + 1] for form, _ in forms}
        if letter == "е" and "ё" in letters and "е" not in letters:
            base = f"{base[:place]}ё{base[place + 1 :]}"
    marks: list[str] = []
    for form, feats in sorted(forms, key=lambda each: each[0]):
        if set(_places(form)) - set(_places(spell(fold(form), base, " ".join(marks), feats))):
            marks.append(_shortest_mark(form, feats, forms))
    return base, " ".join(marks)


def _shortest_mark(form: str, feats: Feats, forms: Sequence[tuple[str, Feats]]) -> str:
    rivals: list[Feats] = []
    for length in range(form.rindex("ё") + 1, len(form) + 2):
        beginning = (form + ".")[:length]
        rivals = [
            other_feats
            for other, other_feats in forms
            if fold(other + ".").startswith(fold(beginning)) and set(_places(beginning)) - set(_places(other))
        ]
        if not rivals:
            return beginning
    telling = [name for name in feats if all(rival.get(name) != feats[name] for rival in rivals)]
    return f"{form}./{telling[-1]}={feats[telling[-1]]}" if telling else f"{form}."


def _places(text: str) -> Iterator[int]:
    return (place for place, letter in enumerate(text) if letter == "ё")


def _overlay(form: str, pattern: str) -> str:
    for place in _places(pattern):
        if form[place : place + 1] == "е":
            form = f"{form[:place]}ё{form[place + 1 :]}"
    return form
