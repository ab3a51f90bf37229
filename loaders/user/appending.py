"""Adds rows to a user's CSV file, in the encoding, delimiter and order of columns that it has."""

import codecs
import csv
import io
from collections.abc import Sequence

from razbor.support.decoding import decode
from razbor.support.errors import InputError

from ..tables import Entry
from .reading import table_of

_MARKED = {
    "utf-16": (codecs.BOM_UTF16_BE, "utf-16-be", "utf-16-le"),
    "utf-32": (codecs.BOM_UTF32_BE, "utf-32-be", "utf-32-le"),
}


def appended(name: str, data: bytes, encoding: str, entries: Sequence[Entry]) -> bytes:
    """The file's new contents. The old rows keep their bytes; the header gains any column that is needed."""
    if not data or not decode(data, name).strip():
        data, encoding = (",".join(Entry._fields) + "\n").encode(), "utf-8"
    encoding = _exact(encoding, data)
    text = data.decode(encoding)
    found = table_of(decode(data, name))
    if found is None or found[0] != "words":
        raise InputError(f"{name}: rows can be added only to a CSV file of words, with the columns base and format")
    header = found[1]
    lines = io.StringIO(text, newline="").readlines()
    heading = lines[header.line - 1].rstrip("\r\n")
    line_end = lines[header.line - 1][len(heading) :] or "\n"
    needed = [column for column in Entry._fields if any(getattr(entry, column) for entry in entries)]
    added = [column for column in needed if column not in header.names]
    lines[header.line - 1] = header.delimiter.join([heading, *added]) + line_end
    out = io.StringIO(newline="")
    out.writelines(lines)
    out.write(line_end * (not lines[-1].endswith(("\r", "\n"))))
    rows = ([entry._asdict().get(column, "") for column in (*header.names, *added)] for entry in entries)
    csv.writer(out, delimiter=header.delimiter, lineterminator=line_end).writerows(rows)
    try:
        return out.getvalue().encode(encoding)
    except UnicodeEncodeError as error:
        letter = error.object[error.start]
        raise InputError(f"{name}: its encoding, {encoding}, has no {letter}; save it as UTF-8") from None


def _exact(encoding: str, data: bytes) -> str:
    """One under which a byte-order mark is an ordinary character, and so is written back as it was."""
    if encoding in _MARKED:
        mark, big, little = _MARKED[encoding]
        return big if data.startswith(mark) else little
    return encoding.removesuffix("-sig")
