"""Text that was parted from its mark-up, with the way back to the source."""

import re
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

Boundary = Callable[[str], int]  # the last place where a text may be cut
Stretch = tuple[int, int]
PARAGRAPH = "\n\n"
_LONGEST_WAIT = 1_000_000  # characters of source that are held back for an element to close
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")


class Run(NamedTuple):
    """A stretch of the text, and where it stands in the source."""

    at: int
    start: int
    end: int
    kind: str  # text, cdata, entity, or gap for what a tag stands for
    word: Stretch | None = None  # the opening tag of the <w> that it is in


class Marked(NamedTuple):
    """Some whole sentences of a document. Its notes come after its running text."""

    text: str
    source: str
    start: int  # of `source` in the document; runs count from the document's start too
    runs: list[Run]
    metadata: list[tuple[int, Mapping[str, str]]]  # each holds from that place of the text
    prolog: Sequence[Stretch] = ()  # where the XML declaration and the DOCTYPE stand
    prefix: str = ""  # of the elements' names, such as "tei:"
    is_unpacked: bool = False  # the source is the insides of a book or a Word document, which nobody wants back

    def stretches(self, start: int, end: int) -> list[Run]:
        """Where the text from `start` to `end` stands in the source: in several places, if tags split it."""
        found: list[Run] = []
        number = bisect_right(self.runs, (start + 1,)) - 1
        while number < len(self.runs) and (run := self.runs[number]).at < end:
            if run.kind in ("text", "cdata"):
                shift = run.start - run.at
                run = Run(run.at, max(run.start, start + shift), min(run.end, end + shift), run.kind, run.word)
            if found and found[-1].end == run.start:
                run = found.pop()._replace(end=run.end)
            found.append(run)
            number += 1
        return found

    def span(self, start: int, end: int) -> Stretch:
        found = self.stretches(start, end)
        return found[0].start, found[-1].end


class Voice(NamedTuple):
    """Whose text it is. The mappings may be filled later than their text is read."""

    header: Mapping[str, str]
    speech: Mapping[str, str]
    part: str = ""  # speaker, stage or note
    aside: int = 0  # the number of the note or stage direction, which is read apart from the text around it

    def metadata(self) -> dict[str, str]:
        return {**self.header, **self.speech, **({"part": self.part} if self.part else {})}


class _Item(NamedTuple):
    text: str
    start: int
    end: int
    kind: str
    voice: Voice
    word: Stretch | None


class Gatherer:
    """Is told what each stretch of a source says, and gives it out in whole sentences. Offsets are the document's."""

    def __init__(self) -> None:
        self.source, self.start = "", 0  # what has not been given out
        self.voice = Voice({}, {})
        self.word: Stretch | None = None
        self._items: list[_Item] = []
        self._seam = ""  # how the next text meets the last: apart or joined

    def add(self, text: str, start: int, end: int | None = None, kind: str = "text") -> None:
        last, end = self._last(), start + len(text) if end is None else end
        if last and last.end == start and last.kind == kind == "text":
            self._items[-1] = last._replace(text=last.text + text, end=end)
            return
        # A tag on a line of its own must not make a blank line.
        if kind == "text" and (self._seam == "joined" or (last and last.text[-1].isspace())):
            spaces = len(text) - len(text.lstrip())
            if not _BLANK_LINE.search(text, 0, spaces):
                text, start = text[spaces:], start + spaces
        if text:
            if self._seam == "apart" and last and last.text[-1].isalnum() and text[0].isalnum():
                self._items.append(_Item(" ", start, start, "gap", self.voice, None))
            self._items.append(_Item(text, start, end, kind, self.voice, self.word))
            self._seam = ""

    def gap(self, text: str, at: int) -> None:
        self.add(text, at, at, "gap")

    def part_words(self) -> None:
        """What comes next is another word, if it is a word at all."""
        self._seam = self._seam or "apart"

    def join_words(self) -> None:
        items = self._items
        while items and items[-1].kind == "text" and items[-1].text[-1].isspace():
            last = items.pop()
            if kept := last.text.rstrip():
                items.append(last._replace(text=kept, end=last.start + len(kept)))
        self._seam = "joined"

    def touches_a_word(self) -> bool:
        last = self._last()
        return bool(last and (last.text[-1].isalpha() or last.text[-1] in ".,;!?…»”)"))

    def text_since(self, start: int) -> str:
        items = self._items[self._first_from(start) :]
        return "".join(each.text for each in items if each.voice.aside == self.voice.aside)

    def retract(self, start: int) -> None:
        """What was read from here on proves to be no part of the text."""
        del self._items[self._first_from(start) :]

    def take(self, last_boundary: Boundary, done: int, held: int | None = None) -> Marked:
        """All up to the last boundary. The source is read up to `done`, and is in doubt from `held`."""
        is_overdue = done - self.start > _LONGEST_WAIT
        held = None if is_overdue else held
        count = len(self._items) if held is None else self._first_from(held)
        text = "".join(each.text for each in self._items[:count] if not each.voice.aside)
        cut = last_boundary(text) if text.strip() else len(text)
        count = self._split(cut or (text.rfind(" ") + 1 or len(text)) * is_overdue, count)
        taken, left = self._items[:count], self._items[count:]
        end = min(left[0].start if left else done, done if held is None else held)
        word = left[0].word if left else self.word
        if word and word[0] >= (taken[-1].end if taken else self.start):
            end = min(end, word[0])  # the tag goes with its word
        size = max(0, end - self.start)
        marked = _marked(taken, self.source[:size], self.start)
        self._items, self.source, self.start = left, self.source[size:], self.start + size
        return marked

    def _split(self, cut: int, count: int) -> int:
        """How many of the first `count` items come before that place of the running text. One may be split."""
        for number, item in enumerate(self._items[:count]):
            if item.voice.aside:
                continue
            if cut >= len(item.text):
                cut -= len(item.text)
            elif cut and item.kind in ("text", "cdata"):
                middle = item.start + cut
                halves = (
                    item._replace(text=item.text[:cut], end=middle),
                    item._replace(text=item.text[cut:], start=middle),
                )
                self._items[number : number + 1] = halves
                return number + 1
            else:
                return number + (cut > 0 and item.kind == "gap")
        return count

    def _first_from(self, start: int) -> int:
        """A gap stands at the start of its tag, and goes with what is before."""
        return bisect_right(self._items, start, key=lambda each: each.start)

    def _last(self) -> _Item | None:
        aside = self.voice.aside
        last = next((each for each in reversed(self._items) if each.voice.aside <= aside), None)
        return last if last and last.voice.aside == aside else None


def _marked(items: list[_Item], source: str, start: int) -> Marked:
    texts, runs, at = [], [], 0
    metadata: list[tuple[int, Mapping[str, str]]] = []
    voice = None
    for item in sorted(items, key=lambda each: each.voice.aside):
        if item.voice is not voice:
            if voice and voice.aside != item.voice.aside:
                texts.append(PARAGRAPH)
                runs.append(Run(at, item.start, item.start, "gap"))
                at += len(PARAGRAPH)
            voice = item.voice
            metadata.append((at, voice.metadata()))
        texts.append(item.text)
        runs.append(Run(at, item.start, item.end, item.kind, item.word))
        at += len(item.text)
    return Marked("".join(texts), source, start, runs, metadata or [(0, {})])
