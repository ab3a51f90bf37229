"""The spaCy component `razbor`. spaCy finds this module by an entry point."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from razbor.analyser import Analyser
from razbor.text import tokenise
from razbor.text.tokenise import LONGEST_SENTENCE, RawSentence


class Component:
    """Keeps spaCy's tokens, and its sentences if it has them. Sets lemma, part of speech and morphology."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser

    def __call__(self, doc: Doc) -> Doc:
        for token in doc:
            if token.is_space:
                token.lemma_, token.pos_ = token.text, "SPACE"
        with self._analyser._lock:
            pipeline, groups = self._analyser._pipeline, list(self._sentences(doc))
            for tokens, sentence in zip(groups, pipeline.sentences(map(_raw, groups)), strict=True):
                for token, found in zip(tokens, sentence.tokens, strict=True):
                    best = found.analyses[0] if found.analyses else None
                    token.lemma_, token.pos_ = (best.lemma, best.upos) if best else (token.text, "X")
                    token.set_morph(dict(best.feats) if best else "")
        return doc

    def _sentences(self, doc: Doc) -> Iterator[list[Any]]:
        if len(doc) > 1 and doc.has_annotation("SENT_START"):
            starts = {sentence.start_char for sentence in doc.sents}
        else:
            starts = {
                each.start for each in tokenise.sentences([doc.text], self._analyser._pipeline.reader.abbreviates)
            }
        cuts = sorted({0, len(doc), *(token.i for token in doc if token.idx in starts)})
        for first, after in pairwise(cuts):
            tokens = [token for token in doc[first:after] if not token.is_space]
            yield from (tokens[at : at + LONGEST_SENTENCE] for at in range(0, len(tokens), LONGEST_SENTENCE))


def _raw(tokens: Sequence[Any]) -> RawSentence:
    text = tokens[0].doc[tokens[0].i : tokens[-1].i + 1].text
    return RawSentence(text, tokens[0].idx, [each.text for each in tokens], [each.idx for each in tokens], given=True)


def make(
    nlp: Language,
    name: str,
    context: bool,
    guess: bool,
    spelling: str,
    without: list[str],
    rules: list[str],
    lexicons: list[str],
) -> Component:
    return Component(
        Analyser(context=context, guess=guess, spelling=spelling, without=without, rules=rules, lexicons=lexicons)
    )


Language.factory(
    "razbor",
    default_config={"context": True, "guess": True, "spelling": "auto", "without": [], "rules": [], "lexicons": []},
    assigns=["token.lemma", "token.pos", "token.morph"],
    func=make,
)
