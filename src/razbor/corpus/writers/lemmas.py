"""A line for each sentence, with the best lemma of each token, or with all its lemmas and their grammar folded."""

from collections.abc import Iterable, Iterator

from razbor.corpus.task import lemmatised, unplaced
from razbor.corpus.writers.base import Writer
from razbor.pipeline import LARGER_FOR_LEMMAS, Pipeline
from razbor.results import Analysis, Token
from razbor.text.pieces import Piece


class Format(Writer):
    def chunks_at_once(self, pipeline: Pipeline) -> int:
        return 1 if pipeline.options.context or self.settings.folded else LARGER_FOR_LEMMAS

    def blocks(self, piece: Piece, pipeline: Pipeline) -> Iterator[str]:
        if self.settings.folded:
            return (" ".join(map(folded, each.tokens)) + "\n" for _, each in unplaced(piece, pipeline))
        return (" ".join(each) + "\n" for _, each in lemmatised(piece, pipeline))


def folded(token: Token) -> str:
    """стали{стать:VERB|Number=Plur;сталь:NOUN|Case=Dat,Gen}: the analyses of a lemma are merged."""
    by_lemma: dict[tuple[str, str], list[Analysis]] = {}
    for analysis in token.analyses:
        by_lemma.setdefault((analysis.lemma, analysis.upos), []).append(analysis)
    lemmas = ("|".join([f"{lemma}:{upos}", *_merged(its)]) for (lemma, upos), its in by_lemma.items())
    return f"{' '.join(token.text.split())}{{{';'.join(lemmas)}}}"


def _merged(analyses: Iterable[Analysis]) -> list[str]:
    values: dict[str, set[str]] = {}
    for analysis in analyses:
        for name, value in analysis.feats.items():
            values.setdefault(name, set()).add(value)
    return [f"{name}={','.join(sorted(values[name]))}" for name in sorted(values, key=str.lower)]
