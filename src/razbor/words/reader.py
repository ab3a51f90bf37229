"""All the readings of one token. Sources are tried in order, from the surest to a blind guess."""

import re
from collections.abc import Callable, Iterator

from razbor.grammar import Grammar
from razbor.loaders import yo
from razbor.options import Options
from razbor.words.compounds import Compounds
from razbor.words.guesser import Guesser
from razbor.words.lookup import Lookup
from razbor.words.normalise import Normaliser, casing
from razbor.words.reading import Reading, Word, settle
from razbor.words.shapes import CYRILLIC_WORD, shape

LONGEST_WORD = 100
_WORDS_KEPT = 150_000
_LONGEST_ACRONYM = 5
_DRAWN_OUT = re.compile(r"(\w)(?:\1{2,}|(?:-\1)+\b)")
_ALPHANUMERIC = re.compile(r"(\d+)([^\W\d]+)").fullmatch


class Reader:
    def __init__(self, lookup: Lookup, grammar: Grammar, options: Options) -> None:
        self.lookup, self._options = lookup, options
        self.normalise = Normaliser(lookup.lexicon.tables.letters, options.spelling)
        self._guesser = Guesser(lookup)
        self._compounds = Compounds(grammar, lookup, lambda part: self.word(part).readings)
        self._words: dict[str, Word] = {}
        self._dotted: dict[str, Word] = {}

    def word(self, text: str) -> Word:
        word = self._words.get(text)
        if word is None:
            if len(self._words) >= _WORDS_KEPT:
                self._words.clear()
                self._dotted.clear()
            typed = self.normalise(text)
            word = Word(text, yo.fold(typed.lower()), casing(typed), tuple(self._readings(typed)))
            self._words[text] = word
        return word

    def words(self, tokens: list[str]) -> list[Word]:
        """The words of a sentence. One that stands before a dot may be an abbreviation."""
        known = self._words.get
        words = [known(token) or self.word(token) for token in tokens]
        if "." in tokens:
            for place in range(1, len(tokens)):
                if tokens[place] == ".":
                    words[place - 1] = self._before_dot(words[place - 1])
        return words

    def abbreviates(self, text: str) -> bool:
        """Whether a dot after this token is more likely its own than the end of a sentence."""
        word = self.word(text)
        return self._before_dot(word) is not word and (len(word.form) == 1 or not _is_listed_in_full(word))

    def _before_dot(self, word: Word) -> Word:
        dotted = self._dotted.get(word.text)
        if dotted is None:
            dotted = word
            if short := self._abbreviations(word.form, word.casing):
                surer = [each for each in word.readings if each.source != "guess"]
                dotted = Word(
                    word.text,
                    word.form + ".",
                    word.casing,
                    tuple(settle(short + surer, capital=word.casing != "lower")),
                )
            self._dotted[word.text] = dotted
        return dotted

    def _abbreviations(self, form: str, letter_case: str) -> list[Reading]:
        readings = self.lookup.listed(form + ".") if self.lookup.lexicon.has_base(form + ".") else []
        if len(form) == 1 and letter_case == "capital" and CYRILLIC_WORD(form):
            initials = self.lookup.open(form, "initial", "derived")
            readings += [each._replace(lemma=form.upper() + ".") for each in initials]
        return readings

    def _readings(self, typed: str) -> list[Reading]:
        if not typed:
            return []
        if len(typed) > LONGEST_WORD:
            return self._shaped(typed, shape(typed[:LONGEST_WORD]) or "unknown")
        if not CYRILLIC_WORD(typed) and (its_shape := shape(typed)):
            if self.lookup.lexicon.has_base(typed.lower()) and (listed := self.lookup.listed(typed.lower())):
                return settle(listed, capital=False)  # a user's dictionary may list NA or 01
            return self._shaped(typed, its_shape) + (self._tagged(typed) if its_shape == "hashtag" else [])
        capital = typed[0].isupper()
        for source in self._sources():
            if readings := settle(source(typed), capital=capital):
                return _named(readings, typed) if capital else readings
        return []

    def _sources(self) -> Iterator[Callable[[str], list[Reading]]]:
        yield self._with_its_dot
        yield self._listed
        yield self._hyphenated
        yield self._drawn_out
        yield self._derived
        if self._options.guess:
            yield self._guessed

    def _listed(self, typed: str) -> list[Reading]:
        lower = typed.lower()
        form = yo.fold(lower)
        readings = self.lookup.listed(form)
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
        return list(self._before_dot(self.word(bare)).readings) if bare and bare != typed else []

    def _hyphenated(self, typed: str) -> list[Reading]:
        if glued := _ALPHANUMERIC(typed):
            return self._compounds.read(glued[1], glued[2], bound_only=True)
        first, _, last = typed.rpartition("-")
        if not first or not last:
            return list(self.word(first or last).readings) if "-" in typed else []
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
        return [each._replace(likelihood=0.0) for each in readings]

    def _tagged(self, hashtag: str) -> list[Reading]:
        """A hashtag may be a word of the sentence too."""
        known = (each for each in self.word(hashtag[1:]).readings if each.source in ("lexicon", "derived"))
        return [each._replace(lemma=hashtag[0] + each.lemma, source="derived") for each in known]

    def _shaped(self, typed: str, its_shape: str, source: str = "shape") -> list[Reading]:
        readings = self.lookup.open(yo.fold(typed.lower()), its_shape, source)
        return [each._replace(lemma=typed, entry=each.entry._replace(lemma=typed)) for each in readings]


def _allows_yo(lower: str, reading: Reading) -> bool:
    return yo.allows(lower, reading.entry.base.lower(), reading.entry.yo, reading.verdict.feats)


def _is_listed_in_full(word: Word) -> bool:
    return any(each.source == "lexicon" and "Abbr" not in each.verdict.feats for each in word.readings)


def _named(readings: list[Reading], typed: str) -> list[Reading]:
    """Give the lemmas of unlisted names their capitals, and the ё that was typed."""

    def as_typed(reading: Reading) -> str:
        lemma = yo.spell(reading.lemma, typed.lower()[: len(reading.entry.base)], "", {})
        if "Abbr" in reading.verdict.feats:
            return lemma.upper()
        return typed if typed.lower() == lemma and not typed.isupper() else lemma.title()

    return [
        each._replace(lemma=as_typed(each)) if each.verdict.upos == "PROPN" and each.lemma.islower() else each
        for each in readings
    ]
