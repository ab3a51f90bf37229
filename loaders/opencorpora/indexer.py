"""Turns each lexeme of the source into dictionary rows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from .. import yo
from ..cover import Coverer, Forms, Generated, Row, WordGrammar
from ..schema import Schema
from ..tables import Entry
from .source import Form, Paradigm, Source, Tags, cell

# No rule sees further back into a stem, so lexemes that agree here share their formats.
_TELLING_LETTERS = 3
NEVER_REFLEXIVE, ALWAYS_REFLEXIVE = "3", "5"
BOTH_ASPECTS = "D"


@dataclass
class Lexeme:
    lemma: str
    upos: str
    tags: Tags
    rows: list[Entry]
    exceptions: list[Entry]
    yo_forms: dict[tuple[str, str], str]  # (form with е, cell) to the form with ё
    source: tuple[str, int]
    unit: str = ""
    derivation: set[str] = field(default_factory=set)


def generated_cell(form: Generated) -> str:
    return cell(form.upos, {**form.feats, "U2": form.atef.get("U2", "Pos")})


def generate(grammar: WordGrammar, base: str, format_: str) -> Iterator[tuple[str, Generated]]:
    """The forms of a row, productive derivations aside."""
    tail = grammar.tail(base)
    head = base[: len(base) - len(tail)]
    return ((head + form.rest, form) for form in grammar.forms(tail, format_) if not form.derived)


def _stands_for_its_part(feats: dict[str, str]) -> bool:
    """Whether a form of the source is of the kind that asp/modes/sample.lp keeps."""
    return feats.get("VerbForm") != "Part" or (feats.get("Gender") == "Masc" and feats.get("Case", "Nom") == "Nom")


class Indexer:
    def __init__(self, source: Source, grammar: WordGrammar, schema: Schema) -> None:
        self._source, self._grammar, self._schema = source, grammar, schema
        self._coverer = Coverer(grammar, schema, generated_cell)
        self._solve = cache(self._solve_paradigm)

    def index(self, stem: str, number: int) -> Iterator[Lexeme]:
        cut = max(0, len(stem) - _TELLING_LETTERS)
        head = yo.fold(stem[:cut])
        paradigms = self._source.paradigms(number)
        for paradigm, rows, left_over in self._solve(yo.fold(stem[cut:]), number):
            lemma = self._cased(paradigm.lemma(stem), paradigm)
            states = "|".join(sorted(self._source.values("states", paradigm.tags)))
            entries = [Entry(head + row.base, row.format, "", lemma, "", states) for row in rows]
            exceptions = list(self._whole_forms(stem, lemma, paradigm, left_over))
            if paradigm.upos == "ADV":
                entries, exceptions = exceptions, []
            spellings = (
                (stem + form.suffix, form.cell) for each in paradigms for form in each.forms if not form.prefix
            )
            yo_forms = {(yo.fold(text), cell_): text for text, cell_ in spellings if "ё" in text}
            yield Lexeme(lemma, paradigm.upos, paradigm.tags, entries, exceptions, yo_forms, (stem, number))

    def _solve_paradigm(self, stem: str, number: int) -> list[tuple[Paradigm, list[Row], list[Form]]]:
        def spelt(form: Form) -> tuple[str, str]:
            return yo.fold(stem + form.suffix), form.cell

        paradigms = [each for each in self._source.paradigms(number) if each.upos]
        covered: set[tuple[str, str]] = set()
        solved = []
        for paradigm in paradigms:
            forms = [
                form for form in paradigm.forms if not form.prefix and not self._source.values("productive", form.tags)
            ]
            is_superlative = "Supr" in paradigm.tags
            if not forms or (is_superlative and covered.issuperset(map(spelt, forms))):
                continue
            inflected = [form for form in forms if "Abbr" not in form.tags - paradigm.tags]
            target = {spelt(form) for form in inflected if _stands_for_its_part(form.feats)}
            if is_superlative:
                target = {(text, cell_.replace("|Degree=Sup", "")) for text, cell_ in target}
            rows = self._rows(paradigm, yo.fold(paradigm.lemma(stem)), frozenset(target))
            superlatives = {spelt(form) for each in paradigms if "Supr" in each.tags for form in each.forms}
            if superlatives and not is_superlative:
                rows = [self._with_superlative(row, superlatives) for row in rows]
            made = {(text, generated_cell(form)) for row in rows for text, form in generate(self._grammar, *row[:2])}
            covered |= made
            if is_superlative:
                made = {spelt(form) for form in forms if (spelt(form)[0], form.cell.replace("|Degree=Sup", "")) in made}
            solved.append((paradigm, rows, [form for form in forms if spelt(form) not in made]))
        return solved

    def _with_superlative(self, row: Row, attested: set[tuple[str, str]]) -> Row:
        wider = row._replace(format=f"{row.format}+ALSO=SUP")
        made = {
            (text, generated_cell(form)) for text, form in generate(self._grammar, *wider[:2]) if form.part == "SUP"
        }
        return wider if made and made <= attested else row

    def _rows(self, paradigm: Paradigm, lemma: str, target: Forms) -> list[Row]:
        varying = " ".join(self._source.values("vary", paradigm.tags)).split()
        marks = self._source.values("mark", paradigm.tags)
        if paradigm.upos == "VERB":
            digit = ALWAYS_REFLEXIVE if lemma.endswith(tuple(self._grammar.postfixes)) else NEVER_REFLEXIVE
            aspects = {letter for form in paradigm.forms for letter in self._source.values("aspect", form.tags)}
            glued = (aspects.pop() if len(aspects) == 1 else BOTH_ASPECTS) + digit
            return self._verb_rows(target, [name + glued for name in self._formats("verb")], varying, "TR" in marks)
        if paradigm.upos == "ADJ":
            return self._coverer.cover(target, self._formats("adjective"), varying)
        if paradigm.upos == "ADV":
            return []
        rows = self._coverer.cover(target, list(self._noun_formats(marks, target)), varying)
        return [row._replace(format=self._as_upos(row.format, paradigm.upos)) for row in rows]

    def _verb_rows(self, target: Forms, formats: list[str], varying: list[str], transitive: bool) -> list[Row]:
        has_passive = any("Voice=Pass" in cell_ for _, cell_ in target)
        mark = "+TR" if transitive or has_passive else ""
        return self._coverer.cover(target, [name + mark for name in formats], varying)

    def _formats(self, family: str) -> list[str]:
        formats = self._schema.formats
        return [name for name in formats if formats[name].kind == "format" and formats[name].values["DE"] == (family,)]

    def _noun_formats(self, marks: list[str], target: Forms) -> Iterator[str]:
        numbers = [
            code for code, value in (("SG", "Sing"), ("PL", "Plur")) if any(value in cell_ for _, cell_ in target)
        ]
        substantive = f"+NOUN+NB={'|'.join(numbers)}"
        adjectival = [name + substantive for name in self._formats("adjective") if "AJ" in self._schema.resolve(name)]
        plainest: dict[object, str] = {}
        for name in sorted(adjectival, key=lambda name: len(self._schema.resolve(name))):
            plainest.setdefault(tuple(map(self._schema.resolve(name).get, ("AJ", "DC", "PF"))), name)
        # Only the last mark for each variable counts.
        last_marks = {next(iter(self._schema.formats[mark].values)): mark for mark in marks}
        for name in [*self._formats("noun"), *self._formats("fixed"), *plainest.values()]:
            own = self._schema.resolve(name)
            needed = [
                mark
                for variable, mark in last_marks.items()
                if own.get(variable) != self._schema.formats[mark].values[variable]
            ]
            yield "+".join([name, *needed])

    @staticmethod
    def _as_upos(expression: str, upos: str) -> str:
        name, *marks = expression.split("+")
        return expression if upos == "NOUN" else "+".join([name, upos, *(mark for mark in marks if mark != "NOUN")])

    @staticmethod
    def _cased(lemma: str, paradigm: Paradigm) -> str:
        if paradigm.upos != "PROPN":
            return lemma
        return lemma.upper() if "Abbr" in paradigm.tags else lemma.title()

    def _whole_forms(self, stem: str, lemma: str, paradigm: Paradigm, forms: Iterable[Form]) -> Iterator[Entry]:
        states = dict(each.split("=") for each in self._source.values("states", paradigm.tags))
        by_text: defaultdict[str, list[dict[str, str]]] = defaultdict(list)
        for form in forms:
            by_text[stem + form.suffix].append(
                states | {name: value for name, value in form.feats.items() if name != "U2"}
            )
        for text, readings in by_text.items():
            for feats in _merge_readings(readings):
                if "VerbForm" in feats and feats.get("Voice") != "Pass":
                    feats["Voice"] = "Mid" if lemma.endswith(self._grammar.postfixes) else "Act"
                listed = "|".join(f"{name}={feats[name]}" for name in sorted(feats, key=str.lower))
                yield Entry(text, f"FORM+{paradigm.upos}", "", lemma, "", listed)


def _merge_readings(readings: list[dict[str, str]]) -> list[dict[str, str]]:
    """Join readings that differ in one feature into one with a list of values."""
    for name in ("Case", "Gender", "Number"):
        groups: defaultdict[tuple[object, ...], list[dict[str, str]]] = defaultdict(list)
        for feats in readings:
            groups[name in feats, *sorted(item for item in feats.items() if item[0] != name)].append(feats)
        readings = [
            group[0] | ({name: ",".join(sorted({feats[name] for feats in group}))} if name in group[0] else {})
            for group in groups.values()
        ]
    return readings
