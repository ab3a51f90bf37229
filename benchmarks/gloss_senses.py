"""How many glosses stand in a translator's French: python benchmarks/gloss_senses.py PAIRS.tsv.gz...

It reads the last tenth of each file, which `razbor lexicon rank --measured` does not count, and runs the `razbor`
on PATH, so that two releases can be compared. Content words are its nouns, verbs, adjectives and adverbs.
"""

import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

from razbor.french.dictionaries import Dictionaries
from razbor.french.parallel import french_words, read_pairs, split_off, units_by_form

CONTENT = ("NOUN", "VERB", "ADJ", "ADV")


def main() -> None:
    dictionaries = Dictionaries()
    units = units_by_form(dictionaries, dictionaries.generator)
    pairs = [pair for path in sys.argv[1:] for pair in split_off(read_pairs(Path(path)))[1]]
    command = ["razbor", "gloss", "--from", "lines", "--to", "jsonl"]
    text = "".join(f"{russian}\n" for russian, _ in pairs)
    lines = subprocess.run(
        command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout.splitlines()
    found = Counter[str]()
    for line, (_, french) in zip(lines, pairs, strict=True):
        written = set(french_words(french.lower()))
        any_form = written | {unit for word in written for unit, _ in units.get(word, ())}
        for token in json.loads(line)["tokens"]:
            if token["analysis"] and token["analysis"]["upos"] in CONTENT:
                form, lemma = (
                    set(french_words((token["gloss"] or {}).get(name, "").lower())) for name in ("form", "lemma")
                )
                found["words"] += 1
                found["as glossed, or in its dictionary form"] += any(
                    each and each <= written for each in (form, lemma)
                )
                found["in any form"] += (bool(lemma) and lemma <= any_form) or (bool(form) and form <= written)
    total = found.pop("words")
    print(f"{len(pairs)} pairs, {total} content words")
    print(*(f"{100 * count / total:.1f}% {name}" for name, count in found.items()), sep="\n")


if __name__ == "__main__":
    main()
