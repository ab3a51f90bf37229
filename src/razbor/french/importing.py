"""Makes the dictionaries that come from others' data, with the help of analysis and generation."""

from collections.abc import Sequence
from pathlib import Path

from razbor.french import coherence
from razbor.french.dictionaries import ALIGNED, SUBJECTS, VERBS
from razbor.french.generation import Generator
from razbor.french.ranking import Ranker
from razbor.loaders.csv_table import load_rows
from razbor.loaders.french.freedict import invert
from razbor.loaders.french.rows import INFLECTS, TransferRow, key
from razbor.loaders.french.tables import load_french_tables, load_transfer
from razbor.loaders.french.verbs import verb_rows
from razbor.options import Options
from razbor.pipeline import Pipeline


def ranked_dictionaries(folder: Path, verbs: Path, pairs: Sequence[tuple[str, str]]) -> dict[str, list[TransferRow]]:
    """The dictionaries of verbs and of aligned senses, by name. `folder` holds the French tables."""
    pipeline, tables = Pipeline(Options(context=False)), load_french_tables(folder)
    generator, schema = Generator(tables), pipeline.lexicon.tables.schema
    listed = verb_rows(verbs, tables.words["link"], lambda row: not coherence.fault(row, generator))
    made = {VERBS: sorted(listed, key=lambda row: key(row.russian))}
    rows = [
        row
        for name in SUBJECTS
        if name != ALIGNED
        for row in made.get(name) or load_transfer(folder / "transfer" / f"{name}.csv", name, schema, tables)
    ]
    unranked = set(load_rows(folder / "unranked.csv", "russian", str))
    made[ALIGNED] = list(Ranker(pipeline, rows, generator).ranked(pairs))
    return {name: [row for row in its if row.russian not in unranked] for name, its in made.items()}


def general_dictionary(source: Path, folder: Path) -> list[TransferRow]:
    """`folder` holds the French tables. Only rows that can be generated are kept."""
    pipeline, tables = Pipeline(Options(context=False, guess=False)), load_french_tables(folder)
    generator = Generator(tables)
    base = load_transfer(folder / "transfer" / "base.csv", "base", pipeline.lexicon.tables.schema, tables)

    fixed = {expression.words for expression in pipeline.lexicon.tables.expressions}

    def cited(word: str, upos: str) -> str:
        """The lemma of a word in the form in which an expression of this part of speech cites what inflects."""
        feature = ("VerbForm", "Inf") if upos == "VERB" else ("Case", "Nom")
        readings = pipeline.reader.word(word).readings
        fitting = (each for each in readings if feature in each.verdict.feats.items() and not each.parts)
        return min((each.lemma for each in fitting), key=lambda lemma: (lemma != word, lemma), default="")

    def mend(row: TransferRow) -> TransferRow | None:
        if coherence.fault(row, generator):
            return None
        words = row.russian.split()
        if len(words) == 1:
            return row
        # Two words seldom make an idiom unless analysis lists them: `в банке` is not often `en conserve`.
        if row.upos == "ADV":
            return row if len(words) > 2 or tuple(map(key, words)) in fixed else None
        if words[0] in pipeline.lexicon.tables.prepositions:
            return None
        lemmas = [cited(word, row.upos) for word in words]
        # In `чемпионат мира` the words from the first that is not a nominative on stand as they are.
        count = lemmas.index("") if "" in lemmas else len(words)
        if not count:
            return None
        return row._replace(russian=" ".join([*(INFLECTS + lemma for lemma in lemmas[:count]), *words[count:]]))

    return invert(source, {row.french for row in base}, tables.words["gender"], mend)
