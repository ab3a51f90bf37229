"""All the readings of one token. Sources are tried in order, from the surest to a blind guess."""

import re
from collections.abc import Callable
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING

from razbor.loaders import yo
from razbor.options import Options
from razbor.rules.grammar import Grammar
from razbor.text.tokenise import RawSentence
from razbor.words.compounds import Compounds
from razbor.words.generation import Form
from razbor.words.guesser import Guesser
from razbor.words.lookup import Lookup
from razbor.words.normalise import Normaliser, casing
from razbor.words.reading import Reading, Word, settle
from razbor.words.shapes import CYRILLIC_WORD, shape
from razbor.words.spelling.joining import LINE_BREAK, across_gaps, across_lines, has_apostrophes_for_signs
from razbor.words.spelling.proposals import Proposer
from razbor.words.spelling.tables import SpellingTables

if TYPE_CHECKING:
    from razbor.words.spelling.speller import Speller

Source = Callable[[str], list[Reading]]
LONGEST_WORD = 100
_PARTS_KEPT = 500
_SOURCES = ("lexicon", "derived", "shape", "guess")
_OLD_WORD = re.compile(r"\w[-\w' ]*(?<![- ])").fullmatch
_WORDS_KEPT = 7_000
_CACHE_SCALE_WITHOUT_CONTEXT = 12  # caches are this many times larger where the sentence rules need no memory
_LONGEST_ACRONYM = 5
_DRAWN_OUT = re.compile(r"(\w)(?:\1{2,}|(?:-\1)+\b)")
_ALPHANUMERIC = re.compile(r"(\d+)([^\W\d]+)").fullmatch


class Reader:
    def __init__(self, lookup: Lookup, grammar: Grammar, options: Options) -> None:
        self.lookup, self._grammar, self._options = lookup, grammar, options
        self.normalise = Normaliser(lookup.lexicon.tables.letters, options.spelling)
        self.strict = options.spelling == "old"
        self._respells = options.spelling not in ("modern", "geta")
        cache_scale = lookup.cache_scale = 1 if options.context else _CACHE_SCALE_WITHOUT_CONTEXT
        self._guesser = Guesser(lookup)
        self._part = lru_cache(cache_scale * _PARTS_KEPT)(
            lambda part: self._readings(self.normalise(part), respell=False)
        )
        self._compounds = Compounds(grammar, lookup, self._part)
        self._spelling = SpellingTables(options, grammar)
        self._proposer = Proposer(self._spelling.correspondences)
        self._words: dict[str, Word] = {}
        self._older: dict[str, Word] = {}
        self.words_kept = cache_scale * _WORDS_KEPT
        self._among_old: dict[str, Word] = {}
        self._dotted: dict[Word, Word] = {}
        self._met_old = False  # until then, no sentence is searched for old words

    @cached_property
    def speller(self) -> "Speller":
        from razbor.words.spelling.speller import Sources, Speller

        guessed = self._guessed if self._options.guess else lambda _: []
        ways = self._listed, self._lengthened_or_hyphenated, self._derived, guessed
        sources = Sources(*(partial(self._settled, way) for way in ways))
        return Speller(self._spelling, self._proposer, self._grammar, self.lookup.lexicon, sources, strict=self.strict)

    def word(self, text: str) -> Word:
        word = self._words.get(text)
        if word is None:
            if len(self._words) >= self.words_kept:
                # Words that were not used since the last turn are let go.
                self._older, self._words = self._words, {}
                self._among_old.clear()
                self._dotted.clear()
            word = self._words[text] = self._older.get(text) or self._read(text, among_old=self.strict)
        return word

    def words(self, tokens: list[str]) -> list[Word]:
        """The words of a sentence. One that stands before a dot may be an abbreviation."""
        known = self._words.get
        words = [known(token) or self.word(token) for token in tokens]
        if self._met_old and not self.strict and self._look_old(words):
            words = [each if each.old else self._old_word(each.text) for each in words]
        if "." in tokens:
            for place in range(1, len(tokens)):
                if tokens[place] == ".":
                    words[place - 1] = self._before_dot(words[place - 1])
        return words

    def sentence(self, raw: RawSentence) -> tuple[RawSentence, list[Word]]:
        """Like `words`, but tokens that are parts of one word are made one first."""
        if not raw.given and ("\n" in raw.text or "\r" in raw.text):
            raw = across_lines(raw, self.word)
        words = self.words(raw.tokens)
        signed = "'" in raw.text and self._respells and has_apostrophes_for_signs(raw.text)
        if not raw.given and (self.strict or signed or (self._met_old and self._look_old(words))):
            whole = across_gaps(raw, words, self._old_word, self.speller.may_be_one)
            return whole, words if whole is raw else self.words(whole.tokens)
        return raw, words

    def old_form(self, form: Form) -> str:
        """A generated form in the spelling of 1917."""
        return self.speller.old_form(form.text, form.reading)

    def abbreviates(self, text: str, following: str = "") -> bool:
        """Whether a dot after this token is more likely its own than the end of a sentence."""
        word = self.word(text)
        if len(following) > 1 and len(word.form) == 1 and word.casing == "capital":
            after = self.word(following).readings
            if after and all(x.source == "lexicon" and x.verdict.upos not in ("PROPN", "NOUN", "ADJ") for x in after):
                return False
        return self._before_dot(word) is not word and (len(word.form) == 1 or not _is_listed_in_full(word))

    def _read(self, text: str, *, among_old: bool) -> Word:
        if not text.isalpha() and LINE_BREAK.search(text):
            return self._broken(text, among_old=among_old)
        typed = self.normalise(text)
        lower = typed.lower()
        old = self._respells and self._proposer.has_old_letter(lower)
        if (old or among_old) and len(typed) <= LONGEST_WORD:
            spaced = " ".join(typed.split())
            plain = self._proposer.in_modern_letters(spaced).text
            if _OLD_WORD(plain) and not shape(plain):
                self._met_old |= old
                return self._respelt(text, spaced, plain, old=old)
        readings = self._readings(typed, respell=self._respells)
        form = readings[0].spelt.form if readings and readings[0].spelt else yo.fold(lower)
        return Word(text, form, casing(typed), tuple(readings))

    def _respelt(self, text: str, typed: str, plain: str, *, old: bool) -> Word:
        """Where all readings are misspelt, they are still the best that can be said, but in strict spelling a guess."""
        standing, ruled_out = self.speller.read(typed)
        if not standing and not self.strict:
            standing, ruled_out = ruled_out, []
        elif not standing and self._options.guess:
            standing = [each._replace(source="guess") for each in ruled_out]
        form = next((each.spelt.form for each in (*standing, *ruled_out) if each.spelt), yo.fold(plain.lower()))
        return Word(text, form, casing(plain), tuple(standing), old, tuple(ruled_out))

    def _broken(self, text: str, *, among_old: bool) -> Word:
        """The hyphen at the end of the line is the word's own only if that gives surer readings."""
        read = self._old_word if among_old else self.word
        halves = LINE_BREAK.split(text)
        word = read("".join(halves))
        if _unsureness(word):
            word = min(word, read("-".join(halves)), key=_unsureness)
        readings = self.speller.across_lines(word.readings, word.text)
        return Word(text, word.form, word.casing, tuple(readings), word.old, word.misspelt)

    def _old_word(self, text: str) -> Word:
        word = self.word(text)
        if not (self.strict or word.old) and word.casing != "none":
            word = self._among_old.get(text) or self._among_old.setdefault(text, self._read(text, among_old=True))
        return word

    def _look_old(self, words: list[Word]) -> bool:
        """Whether as many words have an old letter as lack one that the old norm demands."""
        old = sum([each.old for each in words])
        others = (self._old_word(each.text) for each in words if not each.old)
        return old > 0 and old >= sum(map(_breaks_the_norm, others))

    def _before_dot(self, word: Word) -> Word:
        dotted = self._dotted.get(word)
        if dotted is None:
            dotted = word
            # A word that closes with ъ is not cut short.
            closed = word.old and len(self.normalise(word.text)) > len(word.form)
            if short := [] if closed else self._abbreviations(word.form, word.casing):
                surer = [each for each in word.readings if each.source != "guess"]
                dotted = Word(
                    word.text,
                    word.form + ".",
                    word.casing,
                    tuple(settle(short + surer, capital=word.casing != "lower")),
                    word.old,
                )
            self._dotted[word] = dotted
        return dotted

    def _abbreviations(self, form: str, letter_case: str) -> list[Reading]:
        readings = self.lookup.listed(form + ".") if self.lookup.lexicon.has_base(form + ".") else []
        if len(form) == 1 and letter_case == "capital" and CYRILLIC_WORD(form):
            initials = self.lookup.open(form, "initial", "derived")
            readings += [each.cited_as(form.upper()) for each in initials]
        return readings

    def _readings(self, typed: str, *, respell: bool) -> list[Reading]:
        if not typed:
            return []
        if len(typed) > LONGEST_WORD:
            return self._shaped(typed, shape(typed[:LONGEST_WORD]) or "unknown")
        if not CYRILLIC_WORD(typed) and (its_shape := shape(typed)):
            if self.lookup.lexicon.has_base(typed.lower()) and (listed := self.lookup.listed(typed.lower())):
                return settle(listed, capital=False)  # a user's dictionary may list NA or 01
            return self._shaped(typed, its_shape) + (self._tagged(typed) if its_shape == "hashtag" else [])
        if typed[-1] == "." and (readings := self._settled(self._with_its_dot, typed)):
            return readings
        for source in (self._listed, self._lengthened_or_hyphenated, self._derived):
            if readings := self._settled(source, typed):
                # A compound stands even if a part of it is only guessed.
                if respell and readings[0].parts and any(part.source == "guess" for part in readings[0].parts):
                    return self.speller.read_unknown(typed) or readings
                return readings
        if respell and (readings := self.speller.read_unknown(typed)):
            return [each._replace(source="derived") if each.source == "lexicon" else each for each in readings]
        return self._settled(self._guessed, typed) if self._options.guess else []

    def _settled(self, source: Source, typed: str) -> list[Reading]:
        readings = source(typed)
        if readings and typed[0].isupper():
            return _named(settle(readings, capital=True), typed)
        return readings and settle(readings, capital=False)

    def _lengthened_or_hyphenated(self, typed: str) -> list[Reading]:
        return self._hyphenated(typed) or self._drawn_out(typed)

    def _listed(self, typed: str) -> list[Reading]:
        lower = typed.lower()
        form = yo.fold(lower)
        readings = self.lookup.listed(form, capital=typed[0] != lower[0])
        if form != lower:
            readings = [each for each in readings if _allows_yo(lower, each)]
        if readings and typed[0] != lower[0] and len(form) > 1:
            readings += self._as_a_name(typed, readings)
        return readings

    def _as_a_name(self, typed: str, listed: list[Reading]) -> list[Reading]:
        """A capitalised word may be an unlisted surname that looks like a listed common word."""
        if any(each.verdict.upos == "PROPN" and each.source == "lexicon" for each in listed):
            return []
        return self.lookup.open(yo.fold(typed.lower()), "capital", "derived")

    def _with_its_dot(self, typed: str) -> list[Reading]:
        """A token that came with its dot attached, as treebanks have them."""
        bare = typed.rstrip(".")
        return list(self._before_dot(self.word(bare)).readings) if bare else []

    def _hyphenated(self, typed: str) -> list[Reading]:
        if glued := _ALPHANUMERIC(typed):
            return self._compounds.read(glued[1], glued[2], bound_only=True)
        first, _, last = typed.rpartition("-")
        if not first or not last:
            return list(self._part(first or last)) if "-" in typed else []
        return self._drawn_out(typed) or self._compounds.read(first, last)

    def _drawn_out(self, typed: str) -> list[Reading]:
        for copies in (r"\1", r"\1\1") if _DRAWN_OUT.search(typed) else ():
            if readings := self._listed(_DRAWN_OUT.sub(copies, typed)):
                return [each._replace(source="derived") for each in readings]
        return []

    def _derived(self, typed: str) -> list[Reading]:
        form = yo.fold(typed.lower())
        readings = self.lookup.derived(form)
        if typed[0].isupper():
            names = self.lookup.open(form, "capital", "derived")
            if names and self._options.guess:  # what looks like a surname may be an adjective
                names += [each for each in self._guesser.guess(form, names=False) if each.likelihood == 1]
            elif readings and self._options.guess:  # a name from afar looks derived only by chance
                names = self._guessed_names(typed)
            readings += names
        return readings

    def _guessed(self, typed: str) -> list[Reading]:
        if not CYRILLIC_WORD(typed):
            return self._shaped(typed, "unknown", "guess")
        readings = self._guesser.guess(yo.fold(typed.lower()), names=typed[0].isupper())
        if typed[0].isupper():
            readings += self._guessed_names(typed)
        return readings or self._shaped(typed, "unknown", "guess")

    def _guessed_names(self, typed: str) -> list[Reading]:
        its_shape = "acronym" if typed.isupper() and len(typed) <= _LONGEST_ACRONYM else "foreign_name"
        readings = self.lookup.open(yo.fold(typed.lower()), its_shape, "guess")
        return [each.as_likely_as(0.0) for each in readings]

    def _tagged(self, hashtag: str) -> list[Reading]:
        """A hashtag may be a word of the sentence too."""
        known = (each for each in self.word(hashtag[1:]).readings if each.source in ("lexicon", "derived"))
        return [each._replace(lemma=hashtag[0] + each.lemma, source="derived") for each in known]

    def _shaped(self, typed: str, its_shape: str, source: str = "shape") -> list[Reading]:
        readings = self.lookup.open(yo.fold(typed.lower()), its_shape, source)
        return [each._replace(lemma=typed, entry=each.entry._replace(lemma=typed)) for each in readings]


def _unsureness(word: Word) -> int:
    """A compound is as unsure as its least sure part. A misspelt word is still that word."""
    readings = (*word.readings, *word.misspelt)
    ranks = (max(_SOURCES.index(part.source) for part in (each, *each.parts)) for each in readings)
    return min(ranks, default=len(_SOURCES))


def _breaks_the_norm(word: Word) -> bool:
    readings = [each for each in word.readings if each.source != "guess" and "Abbr" not in each.verdict.feats]
    return bool(readings) and all(each.spelt and each.spelt.faults for each in readings)


def _allows_yo(lower: str, reading: Reading) -> bool:
    return yo.allows(lower, reading.entry.base.lower(), reading.entry.yo, reading.verdict.feats)


def _is_listed_in_full(word: Word) -> bool:
    return any(each.source == "lexicon" and "Abbr" not in each.verdict.feats for each in word.readings)


def _named(readings: list[Reading], typed: str) -> list[Reading]:
    """Give the lemmas of unlisted names their capitals, and the ё that was typed."""
    lower, named = typed.lower(), []
    for each in readings:
        if each.verdict.upos == "PROPN" and each.lemma.islower():
            lemma = yo.spell(each.lemma, lower[: len(each.entry.base)], "", {})
            if "Abbr" in each.verdict.feats:
                each = each.cited_as(lemma.upper())
            else:
                each = each.cited_as(typed if lower == lemma and not typed.isupper() else lemma.title())
        named.append(each)
    return named
