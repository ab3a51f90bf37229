"""The peers, from raw text to lemmas or trees, as their own manuals use them. Run by speed.py.

usage: peers.py pymorphy|natasha|natasha-conllu|pymorphy-word FILE-OR-WORD
"""

import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any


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


def natasha_documents(path: str, *, parse: bool) -> Iterator[Any]:
    from natasha import Doc, MorphVocab, NewsEmbedding, NewsMorphTagger, NewsSyntaxParser, Segmenter

    embedding = NewsEmbedding()
    segmenter, vocabulary, tagger = Segmenter(), MorphVocab(), NewsMorphTagger(embedding)
    parser = NewsSyntaxParser(embedding) if parse else None
    with Path(path).open(encoding="utf-8") as file:
        # Documents of a few hundred sentences let the tagger batch, and keep its memory low.
        while text := "".join(file.readlines(30_000)):
            doc = Doc(text)
            doc.segment(segmenter)
            doc.tag_morph(tagger)
            if parser:
                doc.parse_syntax(parser)
            for token in doc.tokens:
                token.lemmatize(vocabulary)
            yield doc


def natasha(path: str) -> None:
    for doc in natasha_documents(path, parse=False):
        print(" ".join(token.lemma for token in doc.tokens))


def natasha_conllu(path: str) -> None:
    for doc in natasha_documents(path, parse=True):
        for sentence in doc.sents:
            lines = []
            for token in sentence.tokens:
                own, head = (each.rpartition("_")[2] for each in (token.id, token.head_id))
                feats = "|".join(map("=".join, token.feats.items())) or "_"
                lines.append(
                    f"{own}\t{token.text}\t{token.lemma}\t{token.pos}\t_\t{feats}\t{head}\t{token.rel}\t_\t_\n"
                )
            print("".join(lines))


if __name__ == "__main__":
    peers = {"pymorphy": pymorphy, "pymorphy-word": pymorphy_word, "natasha": natasha, "natasha-conllu": natasha_conllu}
    peers[sys.argv[1]](sys.argv[2])
