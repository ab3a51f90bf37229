"""Inflects the lemma of every analysis from the lexicon to its features, and looks for the word among the results.

python benchmarks/round_trip.py $CORPORA/dev/*.conllu
"""

import sys
from pathlib import Path

from razbor import Analyser
from razbor.support.decoding import read_text
from razbor.text.conllu import read_conllu
from razbor.words.lexicon import key_of, shipped_lexicon
from razbor.words.normalise import Normaliser


def main(paths: list[str]) -> None:
    analyser, normalise = Analyser(), Normaliser(shipped_lexicon().tables.letters)
    sentences = (each for path in paths for each in read_conllu([read_text(Path(path))], path))
    words = sorted({token for each in sentences for token in each.sentence.tokens})
    tried = missed = 0
    for word in words:
        for each in analyser.word(word):
            if each.source == "lexicon":
                features = " ".join([f"upos={each.upos}", *map("=".join, each.feats.items())])
                result = analyser.inflect(each.lemma, features)
                tried += 1
                # Capitals, stress marks, ё and a final dot are how the word was typed, not which form it is.
                if key_of(normalise(word)).strip(".-") not in {key_of(form.text).strip(".-") for form in result.forms}:
                    missed += 1
                    print(word, each.lemma, features, "->", *result.reduced, result.reason)
    print(f"{tried - missed} of {tried} analyses of {len(words)} distinct tokens give the word back")


if __name__ == "__main__":
    main(sys.argv[1:])
