"""Compiles the CSV files into the sections that `Lexicon` maps. Only this step needs pandas."""

import pickle
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from sys import intern

from razbor.cache import PackedMap
from razbor.loaders.bases import load_bases
from razbor.loaders.grammar_tables import load_tables
from razbor.loaders.tables import Entry, Tables
from razbor.loaders.yo import fold
from razbor.progress import track
from razbor.words.lexicon import LONGEST_ANALOGY

_ANALOGIES_KEPT = 8


def compile_tables(folder: Path) -> dict[str, bytes]:
    return {"tables": pickle.dumps(load_tables(folder))}


def compile_bases(paths: list[Path], tables: Tables) -> dict[str, bytes]:
    entries = [entry for path in track(paths, "Reading the lexicon") for entry in load_bases(path, tables.schema)]
    bases: defaultdict[str, list[tuple[str, ...]]] = defaultdict(list)
    for entry in entries:
        bases[fold(entry.base.lower())].append(_compact(entry))
    sections = PackedMap.pack("bases", bases)
    number = PackedMap(sections, "bases").number
    lemmas: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
    for base, rows in bases.items():
        for place, row in enumerate(rows):
            lemmas[fold(row[3].lower())].append((number(base), place))
    regular = (entry for entry in entries if _is_a_model(entry, tables.schema.resolve(entry.format)))
    return {
        **sections,
        **PackedMap.pack("lemmas", lemmas),
        **PackedMap.pack("analogies", _analogies(regular)),
    }


def _compact(entry: Entry) -> tuple[str, ...]:
    """Interned strings are loaded once for all rows, and a string that stands twice in a row is stored once."""
    base, format_, syntax, lemma, unit, feats, yo = entry
    return base, intern(format_), intern(syntax), base if lemma == base else lemma, unit, intern(feats), yo


def _is_a_model(entry: Entry, values: dict[str, tuple[str, ...]]) -> bool:
    """Whether an unknown word could be like this one: abbreviations and listed forms are like no other."""
    return "Abbr" not in entry.feats and "-" not in entry.base and (values["DE"] != ("none",) or not entry.syntax)


def _analogies(entries: Iterable[Entry]) -> dict[str, list[tuple[str, str, int, str, int]]]:
    counts: Counter[tuple[str, str, str, int, str]] = Counter()
    for entry in entries:
        base, lemma = fold(entry.base.lower()), fold(entry.lemma.lower())
        shared = next(end for end in range(len(base), -1, -1) if lemma.startswith(base[:end]))
        if entry.format.startswith("FORM") and (base != lemma or "Case" in entry.feats):
            continue
        counts[base[-LONGEST_ANALOGY:], entry.format, entry.feats, len(base) - shared, lemma[shared:]] += 1
    by_end: defaultdict[str, Counter[tuple[str, str, int, str]]] = defaultdict(Counter)
    for (end, format_, feats, cut, addition), count in counts.items():
        for length in range(max(1, cut), len(end) + 1):
            by_end[end[-length:]][format_, feats, cut, addition] += count
    return {
        end: [
            (intern(model[0]), intern(model[1]), *model[2:], count)
            for model, count in models.most_common(_ANALOGIES_KEPT * (LONGEST_ANALOGY + 1 - len(end)))
        ]
        for end, models in by_end.items()
    }
