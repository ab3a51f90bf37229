"""The texts, files and frames that make up a corpus."""

import contextlib
import stat
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from razbor.corpus.columns import column_of, name_in
from razbor.options import Options
from razbor.support.errors import InputError, near_match
from razbor.text import sources
from razbor.text.pieces import Piece, bundles, pieces
from razbor.text.stops import Abbreviates

if TYPE_CHECKING:
    from razbor.corpus.batches import Batch

Advance = Callable[[int], None]
_CHUNK = 1 << 16


def _unseen(_: int) -> None:
    pass


@dataclass(frozen=True, eq=False)
class Document:
    name: str
    content: Any  # a text, a Path, a list of records, or a frame of tokens
    encoding: str | None = None
    text_column: str | None = None

    @cached_property
    def is_stored(self) -> bool:
        """Whether it is analysed already: a frame, or the Parquet that razbor writes."""
        if not isinstance(self.content, Path):
            return hasattr(self.content, "columns")
        with contextlib.suppress(OSError, InputError):  # a fault is reported when the file is read
            if self.size():
                with self.content.open("rb") as file:
                    if file.read(4) == b"PAR1":
                        from razbor.corpus.stored import holds_tokens

                        return holds_tokens(self.content)
        return False

    def batches(self, advance: Advance = _unseen) -> Iterator["Batch"]:
        from razbor.corpus import stored

        yield from stored.of_file(self.content) if isinstance(self.content, Path) else stored.of_frame(self.content)
        advance(self.size() or 0)

    def pieces(
        self,
        layout: str,
        abbreviates: Abbreviates,
        advance: Advance = _unseen,
        *,
        keep_line_ends: bool = False,
        at_once: int = 1,
    ) -> Iterator[Piece]:
        """A piece is of `at_once` chunks, unless it comes from a pipe, which must be answered as it is written."""
        if isinstance(self.content, list):
            for piece in bundles(self.content, self.name):
                advance(len(piece.text))
                yield piece
        else:
            chunks = self.chunks(advance, keep_line_ends=keep_line_ends)
            chunks = _joined(chunks, at_once) if at_once > 1 and self.size() else chunks
            yield from pieces(chunks, layout, self.name, abbreviates, self.text_column)

    def chunks(self, advance: Advance = _unseen, *, keep_line_ends: bool = False) -> Iterator[str]:
        if isinstance(self.content, Path):
            yield from sources.chunks(
                self.content,
                self.encoding,
                keep_line_ends=keep_line_ends,
                text_column=self.text_column,
                advance=advance,
            )
            return
        for start in range(0, len(self.content), _CHUNK):
            chunk = self.content[start : start + _CHUNK]
            advance(len(chunk))
            yield chunk

    def size(self) -> int | None:
        """In the units that `advance` is told; None for a pipe."""
        if isinstance(self.content, list):
            return sum(len(each.text) for each in self.content)
        if not isinstance(self.content, Path):
            return len(self.content)
        if self.content == sources.STANDARD_INPUT:
            return None
        with contextlib.suppress(OSError):
            status = self.content.stat()
            return status.st_size if stat.S_ISREG(status.st_mode) else None
        return 0


def _joined(chunks: Iterable[str], at_once: int) -> Iterator[str]:
    held: list[str] = []
    try:
        for chunk in chunks:
            held.append(chunk)
            if len(held) == at_once:
                yield "".join(held)
                held = []
    except InputError:
        yield "".join(held)  # what was read before the fault is not lost
        raise
    yield "".join(held)


def of_files(paths: Iterable[Path], encoding: str | None, text_column: str | None = None) -> list[Document]:
    sources.check_encoding(encoding)
    return [Document(sources.name_of(path), path, encoding, text_column) for path in sources.files_in(paths)]


def total_size(documents: Iterable[Document]) -> int | None:
    sizes = [document.size() for document in documents]
    return None if None in sizes else sum(filter(None, sizes))


def metadata_columns(documents: Iterable[Document], layout: str) -> Iterator[str]:
    """Found by reading ahead, and given again and again. A pipe cannot be read ahead, and is passed over."""
    for document in documents:
        with contextlib.suppress(InputError):  # it is reported in its turn
            if document.is_stored:
                yield from next((batch.metadata for batch in document.batches()), ())
            elif document.size():
                for piece in document.pieces(layout, lambda *_: False):
                    if piece.layout in ("text", "lines", "conllu"):
                        break
                    yield from map(column_of, dict.fromkeys(name for part in piece.parts for name in part.metadata))


def check_metadata(
    columns: Iterable[str], documents: Sequence[Document], layout: str, others: Sequence[str] = ()
) -> None:
    """A misspelt name would silently select nothing. `others` are what else it may have meant."""
    wanted, seen = [each for each in columns if each != "doc"], {"doc": None}
    if not wanted or total_size(documents) is None:
        return
    for column in metadata_columns(documents, layout):
        seen[column] = None
        if seen.keys() >= set(wanted):
            return
    name, known = name_in(next(each for each in wanted if each not in seen)), [*seen, *others]
    raise InputError(f"the corpus has no {name}{near_match(name, known) or '; it has ' + ', '.join(known)}")


def check_options(documents: Iterable[Document], options: Options) -> bool:
    """Warns if a stored corpus was not made as is asked now. Returns whether any holds a treebank's own labels."""
    paths = [each.content for each in documents if isinstance(each.content, Path) and each.is_stored]
    if not paths:
        return False
    from razbor.corpus import stored

    statements: list[dict[str, Any]] = []
    for path in paths:
        with contextlib.suppress(InputError):  # it is reported in its turn
            statements.append(stored.stated_by(path))
    usual = stored.described(Options())
    asked = {name: value for name, value in stored.described(options).items() if value != usual[name]}
    if unmet := [name for name, value in asked.items() if any(each.get(name) != value for each in statements)]:
        warnings.warn(f"a stored corpus is not analysed again, so {', '.join(unmet)} cannot change it", stacklevel=6)
    return any(each.get("keep_labels") for each in statements)
