"""What is done to each piece of a corpus, in whichever process."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import tee
from typing import TYPE_CHECKING, Any, NamedTuple

from razbor.results import Analysis, Sentence, Token
from razbor.support.errors import InputError
from razbor.support.feats import parsed_feats
from razbor.support.frozen import FrozenMap
from razbor.text.conllu import Block
from razbor.text.pieces import Part, Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline


class Outcome(NamedTuple):
    items: list[Any]
    fault: InputError | None = None


class Task:
    """A task is pickled to reach its workers, and so are the items that it makes."""

    keeps_line_ends = False  # or else every line end is read as \n
    takes_stored = False  # its items are batches, which a stored corpus gives with no work
    gives_back_csv = False  # so a CSV file is one text to it

    def chunks_at_once(self, pipeline: "Pipeline") -> int:
        """How many chunks of a file make a piece."""
        return 1

    def work(self, piece: Piece, pipeline: "Pipeline") -> Iterable[Any]:
        raise NotImplementedError

    def attempt(self, piece: Piece, pipeline: "Pipeline") -> Outcome:
        items: list[Any] = []
        try:
            for item in self.work(piece, pipeline):
                items.append(item)  # one by one, so that what comes before a fault is kept
        except InputError as fault:
            return Outcome(items, fault)
        return Outcome(items)


def analysed(
    piece: Piece, pipeline: "Pipeline", best: int = 0, *, best_only: bool = False
) -> Iterator[tuple[Part, Sentence]]:
    """The piece's sentences, with offsets in the document."""
    found = unplaced(piece, pipeline, best, best_only=best_only)
    return ((part, _placed(sentence, piece)) for part, sentence in found) if piece.marked else found


def unplaced(
    piece: Piece, pipeline: "Pipeline", best: int = 0, *, best_only: bool = False
) -> Iterator[tuple[Part, Sentence]]:
    """Offsets count the piece's text, with no mark-up. `best_only` says that no other analysis is needed."""
    if piece.keeps_labels:
        blocks = piece.blocks() if piece.parts[0].wanted else ()
        yield from ((piece.parts[0], _as_annotated(each)) for each in blocks if each.rows)
        return
    found, again = tee(piece.sentences(pipeline.reader.abbreviates))
    for sentence, (part, _) in zip(
        pipeline.sentences((raw for _, raw in found), best, best_only=best_only), again, strict=False
    ):
        yield part, as_marked_up(sentence, part, pipeline)


def lemmatised(piece: Piece, pipeline: "Pipeline") -> Iterator[tuple[Part, list[str]]]:
    """The best lemma of each token, by the quickest way."""
    if piece.keeps_labels or any(map(_is_a_label, piece.parts)):
        for part, sentence in unplaced(piece, pipeline, best_only=True):
            yield part, [each.analyses[0].lemma if each.analyses else each.text for each in sentence.tokens]
        return
    found, again = tee(piece.sentences(pipeline.reader.abbreviates))
    for lemmas, (part, _) in zip(pipeline.lemmas(raw for _, raw in found), again, strict=False):
        yield part, lemmas


def spaces_after(sentence: Sentence) -> list[bool]:
    """Whether a space, or the sentence's end, follows each token."""
    text, end, found = sentence.text + " ", 0, []
    for token in sentence.tokens:
        end = text.index(token.text, end) + len(token.text)
        found.append(text[end].isspace() or text[end] == "\ufeff")
    return found


def _placed(sentence: Sentence, piece: Piece) -> Sentence:
    """In mark-up, a token runs from its first letter to its last, with any tags between."""
    assert piece.marked
    span = piece.marked.span
    tokens = [Token(it.text, *span(it.start, it.end), it.analyses, it.head, it.relation) for it in sentence.tokens]
    return replace(sentence, start=tokens[0].start, tokens=tuple(tokens))


def _is_a_label(part: Part) -> bool:
    return part.metadata.get("part") == "speaker"


def as_marked_up(sentence: Sentence, part: Part, pipeline: "Pipeline") -> Sentence:
    """Where the mark-up says that this names a speaker, a capitalised word's reading as a name ranks first."""
    if not _is_a_label(part):
        return sentence

    def fitness(analysis: Analysis) -> tuple[bool, bool]:
        return analysis.feats.get("Case") == "Nom", analysis.upos == "PROPN"

    tokens = list(sentence.tokens)
    for place, token in enumerate(tokens):
        if token.text[0].isupper() and token.analyses and (alone := pipeline.word(pipeline.reader.word(token.text))):
            best = max(map(fitness, alone))
            if best > fitness(token.analyses[0]) and (not place or token.analyses[0].upos != "PROPN"):
                kept = [each for each in alone if fitness(each) == best]
                total = sum(each.score for each in kept)
                scored = (replace(each, score=each.score / total if total else 1 / len(kept)) for each in kept)
                tokens[place] = replace(token, analyses=tuple(scored))
    if tuple(tokens) == sentence.tokens:
        return sentence
    return replace(sentence, tokens=tuple(tokens), violations=(), readings=())


def _as_annotated(block: Block) -> Sentence:
    places = {cells[0]: place for place, cells in enumerate(block.rows.values())}
    tokens = []
    for cells, start in zip(block.rows.values(), block.sentence.starts, strict=True):
        _, form, lemma, upos, _, feats, head, relation, *_ = cells
        lemma, upos = "" if lemma == "_" != form else lemma, upos.strip("_")
        given = Analysis(
            lemma, upos, FrozenMap(parsed_feats(feats)), lemma, "", (), FrozenMap(), (), "given", 1.0, (), form
        )
        analyses = (given,) if lemma or upos or given.feats else ()
        tokens.append(Token(form, start, start + len(form), analyses, places.get(head), relation.strip("_") or None))
    return Sentence(block.sentence.text, block.sentence.start, tuple(tokens))
