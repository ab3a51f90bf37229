"""Bukowski's principle of coherence: what one dictionary names, the next must carry on."""

from collections import Counter
from collections.abc import Iterable, Iterator

from razbor.french.generation import Generator
from razbor.french.results import GlossedSentence
from razbor.loaders.french.rows import GenerationRow, TransferRow

_NOUNS = ("noun", "action", "process", "quality")


def faults(rows: Iterable[TransferRow], generator: Generator) -> Iterator[str]:
    """Each row whose unit and derivation cannot be generated."""
    return (f"{row.place}: {row.russian} → {row.french}: {cause}" for row in rows if (cause := fault(row, generator)))


def fault(row: TransferRow, generator: Generator) -> str:
    for word, derivation in generator.inflecting(row.french, row.derivation):
        entry = generator.entry(word, derivation)
        if entry is None:
            if derivation in generator.tables.indexing:
                return f"no paradigm fits the {derivation} {word}; list it in a generation dictionary"
            return f"the generation dictionary has no derivation `{derivation}` of {word}"
        cell = ("infinitive", "-") if derivation == "verb" else ("nominal", "ms")
        if cell not in generator.tables.paradigms[entry.paradigm]:
            return f"the paradigm {entry.paradigm} does not suit the {derivation} {word}"
    if row.derivation in _NOUNS and not generator.gender(row):
        return "a French noun needs a gender, m or f"
    return ""


def generation_rows(rows: Iterable[TransferRow], generator: Generator) -> list[GenerationRow]:
    """The whole generation dictionary: what is listed, and what transfer names and its end indexes."""
    found = {entry for listed in generator.tables.generation.values() for entry in listed.values()}
    for row in rows:
        words = generator.inflecting(row.french, row.derivation)
        found.update(filter(None, (generator.entry(word, derivation) for word, derivation in words)))
    return sorted(found)


def gaps(sentences: Iterable[GlossedSentence]) -> list[tuple[int, str, str, str]]:
    """What analysis knows and transfer lacks, commonest first: count, lemma, part of speech, unit."""
    counts = Counter(
        (token.analysis.lemma, token.analysis.upos, token.analysis.unit)
        for sentence in sentences
        for token in sentence.tokens
        if token.gloss is None and token.analysis and token.analysis.source in ("lexicon", "derived")
    )
    return sorted(((count, *word) for word, count in counts.items()), key=lambda gap: (-gap[0], gap[1:]))
