"""The tables of lexicon_csv/generation: the customary order of a paradigm, and which variant is the usual one."""

from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from razbor.loaders.schema import Values
from razbor.tools.small_tables import table
from razbor.words.lexicon import key_of, shipped_lexicon
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict

Feats = Mapping[str, str]
USUAL, AVOIDED, NON_STANDARD = "usual", "avoided", "non-standard"
_STANDING = {USUAL: -1, "": 0, AVOIDED: 2, NON_STANDARD: 3}  # any other label has 1
# How far a form is from another, for each feature in which they differ.
_INHERENT, _SECTION, _CELL = 100, 10, 1
_LABELS_KEPT = 20_000


class Feature(NamedTuple):
    name: str
    order: tuple[str, ...]
    axis: str  # section, row, column or note
    inherent: tuple[str, ...]  # the parts of speech that do not inflect for it
    neutral: bool  # some forms do not show it, and serve for every value


class _Usage(NamedTuple):
    use: str
    forms: frozenset[str]
    beginnings: tuple[str, ...]
    feats: Values
    atef: Values

    def covers(self, text: str, verdict: Verdict) -> bool:
        named = text in self.forms or text.startswith(self.beginnings) or not self.forms
        return named and fits(verdict.feats, self.feats) and fits(verdict.atef, self.atef)


def fits(feats: Feats, wanted: Values) -> bool:
    return all(feats.get(name) in values for name, values in wanted.items())


class Customs:
    def __init__(self) -> None:
        schema = shipped_lexicon().tables.schema
        self.features = {
            name: Feature(name, tuple(order.split()), axis, tuple(inherent.split()), neutral == "yes")
            for name, order, axis, inherent, neutral in table(
                "generation/features", "feature order axis inherent neutral"
            )
        }
        self._schema = schema
        self._usage_rows: dict[str, list[tuple[str, ...]]] = {}
        imported = ((*row, "") for row in table("generation/imported_usage", "use lemma forms feats"))
        for use, lemma, *rest in (*table("generation/usage", "use lemma forms feats atef"), *imported):
            self._usage_rows.setdefault(key_of(lemma), []).append((use, *rest))
        self._usages = cache(self._read_usages)
        self.reasons = [
            (schema.parse_feats(has), schema.parse_feats(wanted), reason)
            for has, wanted, reason in table("generation/reasons", "has wanted reason")
        ]
        self._notices = {reason: message for reason, message in table("generation/notices", "reason message")}  # noqa: C416
        self._fixed_parts = set(table("generation/compounds", "first last"))
        self.use = lru_cache(_LABELS_KEPT)(self._use)
        self.position = cache(self.place)

    def notice(self, reason: str, **slots: str) -> str:
        """Why there is no answer, or no sure one. A user's rule may give a reason that has no message."""
        return self._notices[reason].format(**slots) if reason in self._notices else f"{reason}: {slots['word']}"

    def is_doubted(self, rule: str) -> bool:
        """A rule that has a notice gives forms that are not sure."""
        return rule in self._notices

    def keeps_first_part(self, first: str, last: str) -> bool:
        """Whether the compound of these two lemmas declines in its last part only."""
        return not self._fixed_parts.isdisjoint(product((key_of(first), ""), (key_of(last), "")))

    def on_axis(self, axis: str, upos: str) -> list[str]:
        return [each.name for each in self.features.values() if each.axis == axis and upos not in each.inherent]

    def inherent(self, upos: str) -> list[str]:
        return [each.name for each in self.features.values() if upos in each.inherent]

    def _use(self, text: str, reading: Reading) -> str:
        """The label of a form. Our own rows speak first, then the imported ones, then those for every lemma."""
        lemma = key_of(reading.lemma)
        if reading.parts and len(pieces := text.split("-")) == len(reading.parts):
            return next(filter(None, map(self.use, pieces, reading.parts)), "")
        usages = self._usages(lemma if lemma in self._usage_rows else "")
        return next((each.use for each in usages if each.covers(key_of(text), reading.verdict)), "")

    def _read_usages(self, lemma: str) -> list[_Usage]:
        usages = []
        for use, forms, feats, atef in self._usage_rows[lemma]:
            named = frozenset(key_of(forms).split())
            beginnings = tuple(each[:-1] for each in named if each.endswith("-"))
            usages.append(
                _Usage(use, named, beginnings, self._schema.parse_feats(feats), self._schema.parse_values(atef))
            )
        return usages + self._usages("") if lemma else usages

    def oddness(self, text: str, reading: Reading, *welcome: str) -> tuple[int, ...]:
        """A sort key among the variants of one cell. The `welcome` uses come first."""
        use, entry = self.use(text, reading), reading.entry
        standing = -2 if use and use in welcome else _STANDING.get(use, 1)
        # A base that begins the lemma is the main one: тысяч-, not тыщ-.
        aside = not key_of(entry.lemma).startswith(key_of(entry.base)[:-1])
        return (
            standing,
            reading.verdict.derived,
            reading.verdict.part == "WHOLE",
            aside,
            len({part.verdict.feats.get("Animacy") for part in reading.parts}) > 1,  # девочку-робота
            len(text) * bool(reading.parts),
        )

    def distance(self, source: Feats, feats: Feats, upos: str) -> int:
        """How many of the source's features a form gives up."""
        total = 0
        for name, value in source.items():
            feature = self.features.get(name)
            if feats.get(name) == value or (name not in feats and feature and feature.axis != "section"):
                continue
            inherent = feature is None or upos in feature.inherent
            total += _INHERENT if inherent else _SECTION if feature and feature.axis == "section" else _CELL
        return total

    def place(self, feats: Feats) -> tuple[int, ...]:
        """A sort key: the customary order."""
        return tuple(
            each.order.index(feats[name]) + 1 if feats.get(name) in each.order else 0
            for name, each in self.features.items()
        )


@cache
def customs() -> Customs:
    return Customs()
