"""Compiles the CSV files into the sections that `Lexicon` maps. Only this step needs pandas."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from razbor.loaders.schema import Schema
from razbor.loaders.tables import Entry
from razbor.loaders.yo import fold
from razbor.support.packed import PackedKeys, PackedList, PackedMap, PackedRows, dumps
from razbor.support.progress import track

LONGEST_ANALOGY = 5
LEAST_LIKELIHOOD = 0.12  # of a guess, against the likeliest
# What many rows share: format, syntax, features, ё, and how the base becomes the lemma (a capital, a cut, an addition).
Model = tuple[str, str, str, str, bool, int, str]
_ANALOGIES_KEPT = 8


def compile_tables(folder: Path) -> dict[str, bytes]:
    from razbor.loaders.grammar_tables import load_tables

    return {"tables": dumps(load_tables(folder))}


def compile_bases(paths: list[Path], schema: Schema) -> dict[str, bytes]:
    from razbor.loaders.opencorpora.corrections import load_corrected

    entries = load_corrected(track(paths, "Reading the lexicon"), schema)
    models: dict[Model, int] = {}
    bases: defaultdict[str, list[tuple[int, str, str]]] = defaultdict(list)
    rows: defaultdict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        key = fold(entry.base.lower())
        capital = entry.lemma[:1].isupper()
        change = _change(entry.base.capitalize() if capital else entry.base, entry.lemma)
        model = entry.format, entry.syntax, entry.feats, entry.yo, capital, *change
        bases[key].append((models.setdefault(model, len(models)), entry.base * (entry.base != key), entry.unit))
        rows[key].append(entry)
    sections = PackedMap.pack("bases", bases)
    numbers = dict(PackedKeys(sections, "bases").numbered())
    lemmas: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
    for key, its in rows.items():
        for place, entry in enumerate(its):
            lemmas[fold(entry.lemma.lower())].append((numbers[key], place))
    regular = (entry for entry in entries if _is_a_model(entry, schema.resolve(entry.format)))
    analogies = _analogies(regular)
    of_ends, ends = PackedKeys.pack_keys("ends", analogies)

    def numbered(its: list[tuple[Model, int]]) -> list[int]:
        return [each for model, count in its for each in (models.setdefault(model, len(models)), count)]

    return {
        **sections,
        **of_ends,
        **PackedRows.pack("analogies", (numbered(analogies[end]) for end in ends)),
        **PackedRows.pack("likely", (numbered(_likely(analogies[end], names)) for end in ends for names in (0, 1))),
        **PackedList.pack("models", models),
        **PackedMap.pack("lemmas", lemmas),  # last, since analysis never reads it
    }


def _change(base: str, lemma: str) -> tuple[int, str]:
    """How many letters the base loses, and what it gains, to become the lemma."""
    shared = len(base)
    while not lemma.startswith(base[:shared]):
        shared -= 1
    return len(base) - shared, lemma[shared:]


def _is_a_model(entry: Entry, values: dict[str, tuple[str, ...]]) -> bool:
    """Whether an unknown word could be like this one: abbreviations and listed forms are like no other."""
    return "Abbr" not in entry.feats and "-" not in entry.base and (values["DE"] != ("none",) or not entry.syntax)


def _likely(models: list[tuple[Model, int]], names: int) -> list[tuple[Model, int]]:
    allowed = [each for each in models if names or "NameType" not in each[0][2]]
    return [each for each in allowed if each[1] >= LEAST_LIKELIHOOD * allowed[0][1]]


def _analogies(entries: Iterable[Entry]) -> dict[str, list[tuple[Model, int]]]:
    counts: Counter[tuple[str, str, str, int, str]] = Counter()
    for entry in entries:
        base, lemma = fold(entry.base.lower()), fold(entry.lemma.lower())
        if entry.format.startswith("FORM") and (base != lemma or "Case" in entry.feats):
            continue
        counts[base[-LONGEST_ANALOGY:], entry.format, entry.feats, *_change(base, lemma)] += 1
    by_end: defaultdict[str, Counter[tuple[str, str, int, str]]] = defaultdict(Counter)
    for (end, format_, feats, cut, addition), count in counts.items():
        for length in range(max(1, cut), len(end) + 1):
            by_end[end[-length:]][format_, feats, cut, addition] += count
    return {
        end: [
            ((format_, "", feats, "", False, cut, addition), count)
            for (format_, feats, cut, addition), count in models.most_common(
                _ANALOGIES_KEPT * (LONGEST_ANALOGY + 1 - len(end))
            )
        ]
        for end, models in by_end.items()
    }
