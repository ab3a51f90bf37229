"""The peers, from raw text to lemmas, as their own manuals use them. Run by speed.py.

usage: peers.py pymorphy|natasha|pymorphy-word FILE-OR-WORD
"""

import sys
from functools import cache
from pathlib import Path


def pymorphy(path: str) -> None:
    import pymorphy3
    import razdel

    morph = pymorphy3.MorphAnalyzer()
    lemma = cache(lambda word: morph.parse(word)[0].normal_form)
    with Path(path).open(encoding="utf-8") as file:
        for line in file:
            print(" ".join([lemma(token.text) for token in razdel.tokenize(line)]))


def pymorphy_word(word: str) -> None:
    import pymorphy3

    print(pymorphy3.MorphAnalyzer().parse(word)[0].normal_form)


def natasha(path: str) -> None:
    from natasha import Doc, MorphVocab, NewsEmbedding, NewsMorphTagger, Segmenter

    segmenter, vocabulary, tagger = Segmenter(), MorphVocab(), NewsMorphTagger(NewsEmbedding())
    with Path(path).open(encoding="utf-8") as file:
        # Documents of a few hundred sentences let the tagger batch, and keep its memory low.
        while text := "".join(file.readlines(30_000)):
            doc = Doc(text)
            doc.segment(segmenter)
            doc.tag_morph(tagger)
            for token in doc.tokens:
                token.lemmatize(vocabulary)
            print(" ".join(token.lemma for token in doc.tokens))


if __name__ == "__main__":
    {"pymorphy": pymorphy, "natasha": natasha, "pymorphy-word": pymorphy_word}[sys.argv[1]](sys.argv[2])
