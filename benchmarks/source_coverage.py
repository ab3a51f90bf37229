"""Checks the lexicon against every form of OpenCorpora's dictionary, in both directions.

usage: source_coverage.py [EVERY]     with EVERY, one lemma in that many is checked
"""

import sys
import zlib
from collections import Counter, defaultdict

from razbor.loaders.opencorpora.source import Form, Source, cell
from razbor.loaders.yo import fold
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.progress import track
from razbor.support.resources import LEXICON
from razbor.words.reading import Reading, read_entry

EXAMPLES = 25


def matches(reading: Reading, lemmas: set[str], form: Form) -> bool:
    given = {**reading.verdict.feats, **reading.verdict.atef}
    if given.get("Voice") == "Mid":  # the source calls a reflexive participle active
        given["Voice"] = "Act"
    # Universal Dependencies does not mark these on every word that the source marks them on.
    compared = {name for name in form.feats if name in given or name not in ("Animacy", "Gender", "Number", "Abbr")}
    return fold(reading.lemma.lower()) in lemmas and all(given.get(name) == form.feats[name] for name in compared)


def main(every: int) -> None:
    source = Source(LEXICON / "sources/opencorpora.csv")
    pipeline = Pipeline(Options(context=False, guess=False))
    counts: Counter[str] = Counter()
    faults: defaultdict[str, Counter[str]] = defaultdict(Counter)
    examples: dict[tuple[str, str], str] = {}
    homonyms: defaultdict[str, list[tuple[str, int]]] = defaultdict(list)
    for stem, number in source.lexemes():
        for lemma in {fold(paradigm.lemma(stem)) for paradigm in source.paradigms(number)}:
            homonyms[lemma].append((stem, number))

    def note(direction: str, kind: str, example: str) -> None:
        faults[direction][kind] += 1
        examples[direction, kind] = example

    def sampled(lemma: str) -> bool:
        return zlib.crc32(lemma.encode()) % every == 0

    def attested(lemma: str) -> set[tuple[str, str]]:
        lexemes = homonyms.get(lemma, ())
        return {
            (fold(form.prefix + stem + form.suffix), form.cell)
            for stem, number in lexemes
            for form in source.forms(number)
        }

    for stem, number in track([each for each in source.lexemes() if sampled(each[0])], "Analysing"):
        forms, paradigms = source.forms(number), source.paradigms(number)
        for form in forms:
            text = form.prefix + stem + form.suffix
            lemmas = {stem + forms[0].suffix, *(each.lemma(stem, form) for each in paradigms if form in each.forms)}
            counts["analysed"] += 1
            if not any(matches(each, set(map(fold, lemmas)), form) for each in pipeline.reader.word(text).readings):
                note("analysed", " ".join(sorted(tag for tag in form.tags if not tag.islower())), text)

    for entry in track([each for each in pipeline.lexicon if sampled(each.lemma)], "Generating"):
        made: defaultdict[str, set[tuple[str, str, str]]] = defaultdict(set)
        for verdict in pipeline.paradigms.of_entry(entry):
            if not verdict.derived:
                place = cell(verdict.upos, {**verdict.feats, "U2": verdict.atef.get("U2", "Pos")})
                lemma = fold(read_entry(entry, verdict, "lexicon").lemma.lower())
                made[lemma].add((verdict.spell(fold(entry.base.lower())), place, f"{verdict.upos} {verdict.part}"))
        for lemma, generated in made.items():
            known = attested(lemma)
            counts["generated"] += len(generated)
            for text, place, kind in generated:
                if (text, place) not in known:
                    note("generated", kind, f"{text} ({lemma})")

    for direction, verb in (("analysed", "missed"), ("generated", "not in the source")):
        wrong = faults[direction].total()
        print(f"{counts[direction]} forms {direction}; {wrong} {verb} ({100 * wrong / counts[direction]:.2f}%)")
        for kind, count in faults[direction].most_common(EXAMPLES):
            print(f"  {count:7}  {kind}: {examples[direction, kind]}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1)
