"""Files and standard input as streams of decoded text."""

import codecs
import gzip
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO

from razbor.loaders.decoding import detect_encoding
from razbor.loaders.errors import InputError
from razbor.text import tokenise
from razbor.text.conllu import read_conllu

STANDARD_INPUT = Path("-")
_CHUNK = 1 << 16


def chunks(path: Path) -> Iterator[str]:
    try:
        if path == STANDARD_INPUT:
            yield from _decoded(sys.stdin.buffer, name_of(path))
        else:
            with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
                yield from _decoded(file, name_of(path))
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None


def name_of(path: Path) -> str:
    return "standard input" if path == STANDARD_INPUT else str(path)


def raw_sentences(
    text: Iterable[str], layout: str, name: str, abbreviates: Callable[[str], bool]
) -> Iterator[tokenise.RawSentence]:
    if layout == "conllu":
        return (labelled.sentence for labelled in read_conllu(text, name))
    return tokenise.lines(text) if layout == "lines" else tokenise.sentences(text, abbreviates)


def _decoded(file: IO[bytes] | gzip.GzipFile, name: str) -> Iterator[str]:
    data = file.read(_CHUNK)
    encoding = detect_encoding(data, name)
    decoder = codecs.getincrementaldecoder(encoding)()
    position = 0
    try:
        while data:
            yield decoder.decode(data)
            position += len(data)
            data = file.read(_CHUNK)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        raise InputError(f"{name}: byte {position + error.start} is not {encoding}") from None
