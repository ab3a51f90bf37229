"""razbor and its peers against treebanks, on gold tokens. docs/scorer.md defines the figures. Needs the extra `bench`.

usage: accuracy.py GOLD.conllu...
"""

import sys
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.rules.grammar import SENTENCE_LEVELS
from razbor.support.columns import aligned
from razbor.support.feats import parsed_feats
from razbor.text.tokenise import RawSentence
from razbor.tools.training.gold import Conventions, read_treebank
from razbor.tools.training.measuring import Accuracy

System = Callable[[list[RawSentence]], Iterable[Any]]  # gives sentences, or things that look enough like them
SHOWN = ("full", "strict", "lemma", "uas", "las")
OF_RAZBOR = ("recall", "ambiguity")


def razbor() -> dict[str, System]:
    both = Pipeline(Options())
    rules = tuple(name for name, rule in both.grammar.rules.items() if rule.level in SENTENCE_LEVELS)
    return {
        "no context": Pipeline(Options(context=False)).sentences,
        "scorer alone": Pipeline(Options(without=rules)).sentences,
        "scorer and rules": both.sentences,
    }


def token(text: str, lemma: str, upos: str, feats: Any, head: int | None = None, relation: str = "") -> Any:
    analysis = SimpleNamespace(lemma=lemma, upos=upos, feats=feats, source="")
    return SimpleNamespace(text=text, analyses=[analysis], head=head, relation=relation)


def pymorphy() -> Callable[[list[str]], list[Any]]:
    """Its tags are turned into those of Universal Dependencies by russian-tagsets."""
    import pymorphy3
    from russian_tagsets import converters

    morph, convert = pymorphy3.MorphAnalyzer(), converters.converter("opencorpora-int", "ud20")

    @cache
    def read(text: str) -> Any:
        best = morph.parse(text)[0]
        upos, _, feats = convert(str(best.tag), text).partition(" ")
        return token(text, best.normal_form, upos, parsed_feats(feats))

    return lambda texts: list(map(read, texts))


def natasha() -> Callable[[list[str]], list[Any]]:
    from natasha import MorphVocab, NewsEmbedding, NewsMorphTagger, NewsSyntaxParser

    embedding, vocabulary = NewsEmbedding(), MorphVocab()
    tagger, parser = NewsMorphTagger(embedding), NewsSyntaxParser(embedding)
    return lambda texts: [
        token(
            tag.text,
            vocabulary.lemmatize(tag.text, tag.pos, tag.feats),
            tag.pos,
            tag.feats,
            int(link.head_id) - 1 if int(link.head_id) else None,
            link.rel.partition(":")[0],
        )
        for tag, link in zip(tagger(texts).tokens, parser(texts).tokens, strict=True)
    ]


def rumorph() -> Callable[[list[str]], list[Any]]:
    from rumorph import Analyzer

    analyser = Analyzer()
    return lambda texts: [
        token(text, its[0].lemma, its[0].pos, its[0].feats) if its else token(text, "", "", {})
        for text, its in zip(texts, analyser.analyze_sentence(texts), strict=True)
    ]


def by_sentence(read: Callable[[list[str]], list[Any]], raws: list[RawSentence]) -> list[Any]:
    return [SimpleNamespace(tokens=read(raw.tokens)) for raw in raws]


def rows(paths: list[Path]) -> Iterator[list[str]]:
    ours = razbor()
    peers = {peer.__name__: partial(by_sentence, peer()) for peer in (pymorphy, natasha, rumorph)}
    for path in paths:
        treebank, every = read_treebank(path), 0
        for name, system in (ours | peers).items():
            accuracy = Accuracy(Conventions(path))
            for sentence, (_, labels) in zip(system([each.sentence for each in treebank]), treebank, strict=True):
                accuracy.add(sentence, labels)
            figures, every = accuracy.figures(), every or accuracy.counts["analyses"]
            row = [path.stem, name, *(f"{figures[each]:.2f}" if each in figures else "" for each in SHOWN)]
            removed = 100 - 100 * accuracy.counts["analyses"] / every
            yield row + (
                [*(f"{figures[each]:.2f}" for each in OF_RAZBOR), f"{removed:.1f}"] if name in ours else [""] * 3
            )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print(aligned([["", "", *SHOWN, *OF_RAZBOR, "removed"], *rows(list(map(Path, sys.argv[1:])))]), end="")
