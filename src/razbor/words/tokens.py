"""All the readings of one token. Sources are tried in order, from the surest to a blind guess."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from operator import itemgetter, not_
from typing import TYPE_CHECKING

from razbor.loaders.yo import fold
from razbor.options import Options
from razbor.rules.grammar import Grammar
from razbor.words.lookup import Lookup
from razbor.words.modern import LONGEST_WORD, ModernReader, runs_from
from razbor.words.normalise import Normaliser, casing
from razbor.words.reading import Reading, Spelt, Word
from razbor.words.runs import Run, readings_of
from razbor.words.shapes import LINE_BREAK, SPACED_OUT, shape
from razbor.words.spelling.proposals import Proposer
from razbor.words.spelling.tables import SpellingTables

if TYPE_CHECKING:
    from razbor.words.spelling.speller import Speller

_SOURCES = ("lexicon", "derived", "shape", "guess")
_OLD_WORD = re.compile(r"\w[-\w' ]*(?<![- ])").fullmatch
_MODERN_LETTERS = {*map(chr, range(ord("а"), ord("я") + 1)), "ё"}
_WORDS_KEPT, _WORDS_KEPT_WITHOUT_CONTEXT = 4_000, 50_000
_MOST_IN_A_BATCH = 20_000
_STOPS_KEPT = 3_000  # a word before a dot is asked about when the text is cut, and again when it is read
_backwards = itemgetter(slice(None, None, -1))  # words that end alike need the same parts of the tables


class TokenReader:
    def __init__(self, lookup: Lookup, grammar: Grammar, options: Options) -> None:
        self.lookup, self._grammar = lookup, grammar
        self.normalise = Normaliser(lookup.lexicon.tables.letters, options.spelling)
        self.strict = options.spelling == "old"
        self.respells = options.spelling not in ("modern", "geta")
        self.words_kept = _WORDS_KEPT if options.context else _WORDS_KEPT_WITHOUT_CONTEXT
        self.met_old = False  # until then, no sentence is searched for old words
        self._modern = modern = ModernReader(lookup, grammar, self.normalise, guess=options.guess)
        self._sources = modern.listing, (self._in_parts,), modern.deriving, (self._in_old_spelling,), modern.guessing
        self._spelling = SpellingTables(options, grammar)
        self._proposer = Proposer(self._spelling.correspondences)
        letters = "".join(_MODERN_LETTERS - self._proposer.first_letters)
        self.is_plain = re.compile(f"[{letters}{letters.upper()}]{{1,{LONGEST_WORD}}}").fullmatch
        # A quick test: if not, `before_dot` changes nothing.
        self.may_be_short = lru_cache(_STOPS_KEPT)(
            lambda text: self.strict or not self.is_plain(text) or modern.may_be_short(text)
        )
        self.may_be_a_name = modern.may_be_a_name
        self._words: dict[str, Word] = {}
        self._older: dict[str, Word] = {}  # those that were used last come last
        self._uses: Counter[str] = Counter()  # since the last turn
        self._among_old: dict[str, Word] = {}
        self._dotted: dict[Word, Word] = {}

    @cached_property
    def speller(self) -> "Speller":
        from razbor.words.spelling.speller import Speller

        return Speller(self._spelling, self._proposer, self._grammar, self._modern, strict=self.strict)

    def word(self, text: str) -> Word:
        word = self._words.get(text)
        if word is None:
            if (
                len(self._words) >= self.words_kept + _MOST_IN_A_BATCH
            ):  # a batch turns sooner, and so never in its midst
                self._turn()
            word = self._words[text] = self._older.get(text) or self._read(text, self.strict)
        return word

    def learn(self, tokens: list[str]) -> None:
        """Read the plain ones ahead, which is quicker than one by one."""
        self._uses.update(tokens)
        if len(self._words) >= self.words_kept:
            self._turn()
            self._uses.update(tokens)
        words, older = self._words, self._older
        new = set(tokens).difference(words)
        words.update({text: older[text] for text in new & older.keys()})
        plain = () if self.strict else filter(self.is_plain, new.difference(words))
        for text, runs in self.runs_of_each(plain):
            words[text] = _word(text, text, runs)

    def runs(self, typed: str) -> Sequence[Run]:
        """The readings of a word in modern letters that needs no normalising, such as one that `is_plain`."""
        for source in self._sources:
            if runs := runs_from(source, typed):
                break
        return runs

    def runs_of_each(self, typed: Iterable[str]) -> Iterator[tuple[str, Sequence[Run]]]:
        """`runs`, one step at a time. Staying in the same code and tables makes it a third quicker."""
        words = sorted(typed, key=_backwards)
        for source in self._sources:
            found: list[Sequence[Run]] = [()] * len(words)
            for step in source:
                found = list(map(step, words, found))
            yield from compress(zip(words, found, strict=True), found)
            words = list(compress(words, map(not_, found)))
        yield from ((word, ()) for word in words)

    def old_word(self, text: str) -> Word:
        """The token as it is read in an old text, even if it has no old letter."""
        word = self.word(text)
        if not (self.strict or word.old) and word.casing != "none":
            word = self._among_old.get(text) or self._among_old.setdefault(text, self._read(text, True))
        return word

    def before_dot(self, word: Word) -> Word:
        """The word itself, unless it may be an abbreviation."""
        dotted = self._dotted.get(word)
        if dotted is None:
            # A word that closes with a silent letter is not cut short.
            closed = word.old and len(self.normalise(word.text)) > len(word.form)
            readings = [] if closed else self._modern.before_dot(word.form, word.casing, word.readings)
            dotted = Word(word.text, word.form + ".", word.casing, tuple(readings), word.old) if readings else word
            self._dotted[word] = dotted
        return dotted

    def _turn(self) -> None:
        """Most words are met only once, and are let go. So are the others, when they have long been out of use."""
        older, uses = self._older, self._uses
        for text, word in self._words.items():
            if older.pop(text, None) or uses[text] > 1:
                older[text] = word
        self._older, self._words = dict(list(older.items())[-2 * self.words_kept :]), {}
        uses.clear()
        self._among_old.clear()
        self._dotted.clear()

    def _in_parts(self, typed: str, _: object) -> list[Reading]:
        """A compound stands even if a part of it is only guessed."""
        readings = self._modern.hyphenated(typed)
        doubtful = readings and self.respells and any(part.source == "guess" for part in readings[0].parts)
        return (self.speller.read_unknown(typed) if doubtful else []) or readings

    def _in_old_spelling(self, typed: str, _: object) -> list[Reading]:
        readings = self.speller.read_unknown(typed) if self.respells else []
        return readings and [x._replace(source="derived") if x.source == "lexicon" else x for x in readings]

    def _read(self, text: str, among_old: bool) -> Word:
        if not among_old and self.is_plain(text):
            typed, runs = text, self.runs(text)
        elif not text.isalpha() and (word := self._in_pieces(text, among_old)):
            return word
        else:
            typed = self.normalise(text)
            old = self.respells and self._proposer.has_old_letter(typed.lower())
            if (old or among_old) and len(typed) <= LONGEST_WORD:
                spaced = " ".join(typed.split())
                plain = self._proposer.in_modern_letters(spaced).text
                if _OLD_WORD(plain) and not shape(plain):
                    self.met_old |= old
                    return self._respelt(text, spaced, plain, old=old)
            runs = self._runs_of_any(typed)
        return _word(text, typed, runs)

    def _runs_of_any(self, typed: str) -> Sequence[Run]:
        if (readings := self._modern.by_shape(typed)) is not None:
            return readings
        # In treebanks a token comes with its dot attached.
        if typed != (bare := typed.rstrip(".")) and (dotted := self.before_dot(self.word(bare)).readings):
            return dotted
        return self.runs(typed)

    def _respelt(self, text: str, typed: str, plain: str, *, old: bool) -> Word:
        """Where all readings are misspelt, they are still the best that can be said, but in strict spelling a guess."""
        standing, ruled_out = self.speller.read(typed)
        if not standing and not self.strict:
            standing, ruled_out = ruled_out, []
        elif not standing and self._modern.guesses:
            standing = [each._replace(source="guess") for each in ruled_out]
        form = next((each.spelt.form for each in (*standing, *ruled_out) if each.spelt), fold(plain.lower()))
        return Word(text, form, casing(plain), tuple(standing), old, tuple(ruled_out))

    def _in_pieces(self, text: str, among_old: bool) -> Word | None:
        """A word that is broken at the end of a line, or has spaces between its letters."""
        read = self.old_word if among_old else self.word
        if LINE_BREAK.search(text):
            halves = LINE_BREAK.split(text)
            word = read("".join(halves))
            if _unsureness(word):  # the hyphen is the word's own only if that gives surer readings
                word = min(word, read("-".join(halves)), key=_unsureness)
            readings = self.speller.across_lines(word.readings, word.text)
        elif SPACED_OUT.fullmatch(text):
            word = read(text[::2])
            readings = [each._replace(spelt=each.spelt or Spelt(word.text, word.form)) for each in word.readings]
        else:
            return None
        return Word(text, word.form, word.casing, tuple(readings), word.old, word.misspelt)


def _word(text: str, typed: str, runs: Sequence[Run]) -> Word:
    spelt = runs[0][7] if runs else None
    form = spelt.form if spelt else fold(typed.lower())
    word = Word(text, text if form == text else form, casing(typed), tuple(readings_of(runs)))
    if len(runs) < len(word.readings):
        word.runs = tuple(runs)
    return word


def _unsureness(word: Word) -> int:
    """A compound is as unsure as its least sure part. A misspelt word is still that word."""
    readings = (*word.readings, *word.misspelt)
    ranks = (max(_SOURCES.index(part.source) for part in (each, *each.parts)) for each in readings)
    return min(ranks, default=len(_SOURCES))
