"""What all writers share. Workers make the bytes; one process puts them in order and numbers the sentences."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, TYPE_CHECKING

from razbor.corpus.run import Done
from razbor.corpus.task import Task, analysed
from razbor.corpus.writers.output import opened
from razbor.options import Options
from razbor.results import Sentence
from razbor.text.pieces import Part, Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline

# A block is a sentence's output. If it is a sequence, the sentence's number is written between its parts.
Block = str | Sequence[str]


@dataclass(frozen=True)
class Settings:
    several: bool = False  # documents, whose names are then written too
    best: int = 0
    rows: str = "token"
    by: str = "lemma"
    folded: bool = False
    semicolons: bool = False
    partitioned: bool = False
    relink: bool = False
    width: int | None = None  # of the terminal that is written to
    metadata: tuple[str, ...] = ()  # the columns that the documents are known to have
    options: Options | None = None  # by which the text is analysed
    keep_labels: bool = False


class Writer(Task):
    """An output format: `Format` in the module of its name. Override `sentence`, or `blocks` to see the piece."""

    between = ""  # blocks
    numbers_go_on = False  # from one document to the next
    best_only = False  # no other analysis is written

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def head(self) -> str:
        return ""

    def opening(self, name: str) -> str:
        return ""

    def sentence(self, sentence: Sentence, part: Part, named: bool) -> Block:
        """`named` says that it is of one document among several."""
        raise NotImplementedError

    def blocks(self, piece: Piece, pipeline: "Pipeline") -> Iterable[Block]:
        found = analysed(piece, pipeline, best_only=self.best_only)
        return (self.sentence(each, part, self.names(piece)) for part, each in found if each.tokens)

    def names(self, piece: Piece) -> bool:
        return self.settings.several or piece.layout == "records"

    def closing(self) -> str:
        return ""

    def foot(self) -> str:
        return ""

    def work(self, piece: Piece, pipeline: "Pipeline") -> Iterator[object]:
        for block in self.blocks(piece, pipeline):
            yield encoded(block) if isinstance(block, str) else list(map(encoded, block))

    def save(self, documents: Iterable[Done], path: Path | None) -> None:
        with opened(path) as output:
            self.write(documents, output)

    def write(self, documents: Iterable[Done], output: IO[bytes]) -> None:
        number, between, head = 0, encoded(self.between), self.head()
        for document in documents:
            number *= self.numbers_go_on
            output.write(encoded(head + self.opening(document.name)))
            head = ""  # not before there is something to write
            for blocks in document.batches:
                for block in blocks:
                    if number and between:
                        output.write(between)
                    number += 1
                    output.write(block if isinstance(block, bytes) else (b"%d" % number).join(block))
                output.flush()
            output.write(encoded(self.closing()))
        output.write(b"" if head else encoded(self.foot()))


def encoded(text: str) -> bytes:
    return text.encode(errors="replace")
