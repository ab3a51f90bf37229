"""The spaCy component `razbor`. spaCy finds this module by an entry point."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice, pairwise
from pathlib import Path
from typing import Any

import numpy as np
import srsly  # type: ignore[import-untyped]
from spacy.language import Language
from spacy.tokens import Doc

from razbor.analyser import Analyser
from razbor.options import Options, UserFile
from razbor.pipeline import Pipeline
from razbor.results import Sentence
from razbor.support.errors import InputError
from razbor.text import tokenise
from razbor.text.tokenise import LONGEST_SENTENCE, RawSentence

_SAVED = "options.msgpack"
Word = list[Any]  # spaCy's tokens that are one word to razbor, such as кто, -, то


class Component:
    """Keeps spaCy's tokens, and its sentences if it has them. Each token of a word gets the whole word's analysis."""

    def __init__(self, settings: dict[str, Any]) -> None:
        self._analyser: Analyser | InputError
        try:
            self._analyser = Analyser(**settings)
        except InputError as fault:  # a saved pipeline names files that are gone, and their contents are yet to come
            named = [*settings["rules"], *settings["lexicons"], settings["spelling"]]
            if not any(str(fault).startswith(f"{Path(each)}: ") for each in named):
                raise
            self._analyser = fault

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        rest = iter(docs)
        while batch := list(islice(rest, batch_size)):
            with self._ready()._turns as pipeline:
                sentences = [list(_sentences(doc, pipeline)) for doc in batch]
                analysed = pipeline.sentences((_raw(words) for its in sentences for words in its), best_only=True)
                for doc, its in zip(batch, sentences, strict=True):
                    _annotate(doc, [(words, next(analysed)) for words in its])
            yield from batch

    def to_bytes(self, **_: Any) -> bytes:
        """The options, with the contents of the user's files."""
        data: bytes = srsly.msgpack_dumps(dataclasses.asdict(self._ready().__getstate__()))
        return data

    def from_bytes(self, data: bytes, **_: Any) -> "Component":
        saved = srsly.msgpack_loads(data)
        saved |= {name: tuple(UserFile(**each) for each in saved[name]) for name in ("rules", "lexicons")}
        saved |= {"without": tuple(saved["without"]), "system": saved["system"] and UserFile(**saved["system"])}
        options = Options(**saved)
        if isinstance(self._analyser, InputError) or self._analyser.__getstate__() != options:
            self._analyser = Analyser.__new__(Analyser)
            self._analyser.__setstate__(options)
        return self

    def to_disk(self, path: str | Path, **_: Any) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        Path(path, _SAVED).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, **_: Any) -> "Component":
        """A pipeline that was saved with no options has only its config."""
        return self.from_bytes(Path(path, _SAVED).read_bytes()) if Path(path, _SAVED).exists() else self

    def _ready(self) -> Analyser:
        if isinstance(self._analyser, InputError):
            raise self._analyser
        return self._analyser


def _sentences(doc: Doc, pipeline: Pipeline) -> Iterator[list[Word]]:
    ours = list(tokenise.sentences([doc.text], pipeline.reader.abbreviates))
    given = len(doc) > 1 and doc.has_annotation("SENT_START")
    starts = {each.start_char for each in doc.sents} if given else {each.start for each in ours}
    inside = {
        place
        for sentence in ours
        for text, start in zip(sentence.tokens, sentence.starts, strict=True)
        if text[0].isalnum() and not text.isalpha()
        for place in range(start + 1, start + len(text))
    }
    cuts = sorted({0, len(doc), *(token.i for token in doc if token.idx in starts)})
    for first, after in pairwise(cuts):
        words: list[Word] = []
        for token in (each for each in doc[first:after] if not each.is_space):
            words[-1].append(token) if words and token.idx in inside else words.append([token])
        yield from (words[at : at + LONGEST_SENTENCE] for at in range(0, len(words), LONGEST_SENTENCE))


def _raw(words: Sequence[Word]) -> RawSentence:
    doc, starts = words[0][0].doc, [word[0].idx for word in words]
    texts = ["".join(token.text for token in word) for word in words]
    return RawSentence(doc[words[0][0].i : words[-1][-1].i + 1].text, starts[0], texts, starts, given=True)


def _annotate(doc: Doc, sentences: list[tuple[list[Word], Sentence]]) -> None:
    links: dict[int, tuple[int, str]] = {}
    for words, sentence in sentences:
        for word, found in zip(words, sentence.tokens, strict=True):
            best = found.analyses[0] if found.analyses else None
            for token in word:
                token.lemma_, token.pos_ = (best.lemma, best.upos) if best else (found.text, "X")
                token.set_morph(dict(best.feats) if best else "")
            if found.relation:
                links |= {token.i: (word[0].i, "goeswith") for token in word}
                links[word[0].i] = (
                    (word[0].i, "ROOT") if found.head is None else (words[found.head][0].i, found.relation)
                )
    for token in doc:
        if token.is_space:
            token.lemma_, token.pos_ = token.text, "SPACE"
    if links and not doc.has_annotation("DEP"):
        _link(doc, links)


def _link(doc: Doc, links: dict[int, tuple[int, str]]) -> None:
    """A space hangs on the word before it, unless it opens the text or one of spaCy's sentences."""
    for is_linked, group in groupby(range(len(doc)), links.__contains__):
        if not is_linked:
            first, *rest = group
            after = (rest or [first])[-1] + 1
            opens = after < len(doc) and (not first or doc[first].is_sent_start)
            links |= dict.fromkeys(range(first, after), (after if opens else first - 1, "dep"))
    rows = [(links[place][0] - place, doc.vocab.strings.add(links[place][1])) for place in range(len(doc))]
    array: Any = np.array([(head % 2**64, label) for head, label in rows], "uint64")
    doc.from_array(["HEAD", "DEP"], array)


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
    files = {"rules": rules, "lexicons": lexicons}
    return Component({"context": context, "guess": guess, "spelling": spelling, "without": without, **files})


Language.factory(
    "razbor",
    default_config={"context": True, "guess": True, "spelling": "auto", "without": [], "rules": [], "lexicons": []},
    assigns=["token.lemma", "token.pos", "token.morph", "token.head", "token.dep"],
    func=make,
)
