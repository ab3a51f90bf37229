"""Ranks the French equivalents of each Russian word by how often translators used them for it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from razbor.french import coherence
from razbor.french.alignment import link_weights
from razbor.french.generation import Generator
from razbor.french.parallel import Unit, french_words, units_by_form
from razbor.loaders.french.rows import ANY, INFLECTS, TransferRow, key
from razbor.pipeline import Pipeline
from razbor.support.progress import track
from razbor.text.tokenise import tokenise

Lexeme = tuple[str, str]  # a Russian lemma and its part of speech
# What French word may newly translate each part of speech. Function words keep the rows that they have.
_DERIVATIONS = {"NOUN": "noun", "VERB": "verb", "ADJ": "adjective", "ADV": "word", "PROPN": "word"}
_LEAST_LINK = 0.05
# In occurrences: what a row's place in the dictionaries counts for, and what a word that none lists must reach.
_FIRST_BY_CHOICE, _FIRST, _LISTED, _LEAST_NEW = 3.0, 0.9, 0.5, 1.3
_CHOSEN = "model"  # the source of the rows that were written as a word's commonest sense
_LEAST_SHARE = 0.12  # of the Russian word's occurrences
_LEAD = 0.15  # of the occurrences, added for a chosen row: those that meet a condition count against it
# Short everyday sentences are many, and their senses are not those of connected prose. Together they count for so many.
_SHORT, _MOST_IN_SHORT = 10, 4
_SYNONYM = 0.3  # of the first equivalent's score
_MOST_WORDS = 1.3  # French words to one occurrence, beyond which it is translated by a phrase
_MOSTLY = 0.45
_COMPOUND = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*'?")


class _Tally(NamedTuple):
    seen: defaultdict[Lexeme, float]
    links: defaultdict[Lexeme, defaultdict[str, float]]  # by French form as it is written
    after: defaultdict[tuple[Lexeme, str], defaultdict[str, float]]  # and by the word before that form


class Ranker:
    def __init__(self, pipeline: Pipeline, rows: Sequence[TransferRow], generator: Generator) -> None:
        """The rows are in the order in which the dictionaries are tried."""
        self._generator, self._units = generator, units_by_form(rows, generator)
        self._pipeline, self._postfixes = pipeline, pipeline.paradigms.postfixes
        self._words = generator.tables.words
        self._listed: defaultdict[str, list[TransferRow]] = defaultdict(list)
        self._models: dict[Unit, TransferRow] = {}  # a row that says how to generate each French word
        for row in rows:
            self._listed[key(row.russian)].append(row)
            if row.upos.partition("|")[0] in _DERIVATIONS and not row.number:
                self._models.setdefault((row.french, row.derivation), row)

    def ranked(self, pairs: Sequence[tuple[str, str]]) -> Iterator[TransferRow]:
        """Rows for the words whose commonest equivalent is not the one that the dictionaries would give."""
        tally = self._count(pairs)
        for lexeme in sorted(tally.links):
            yield from self._rows(lexeme, tally)

    def _count(self, pairs: Sequence[tuple[str, str]]) -> _Tally:
        @cache
        def lexeme_of(token: str) -> Lexeme:
            """Of a word that is only guessed, nothing is kept but its place in the alignment."""
            word = self._pipeline.reader.word(token)
            best = self._pipeline.ranked(word)[0][0] if word.readings else None
            return (best.lemma, best.verdict.upos) if best and best.source != "guess" else (word.form, "")

        read = []
        for russian, french in track(list(pairs), "Analysing"):
            lexemes = [lexeme_of(token) for token in tokenise(russian).tokens if token[0].isalpha()]
            read += [(lexemes, words)] if lexemes and (words := self._with_compounds(french)) else []
        known = {
            (russian, self._class_of(word))
            for russian, rows in self._listed.items()
            for row in rows
            for word in self._telling_words(row)
        }
        tally = _Tally(
            defaultdict(float), defaultdict(lambda: defaultdict(float)), defaultdict(lambda: defaultdict(float))
        )
        in_short = Counter(lexeme for lexemes, _ in read if len(lexemes) < _SHORT for lexeme in lexemes)
        classes = [([key(lemma) for lemma, _ in lexemes], list(map(self._class_of, words))) for lexemes, words in read]
        for (lexemes, words), weights in zip(read, link_weights(classes, known) if read else (), strict=True):
            worth = [min(1, _MOST_IN_SHORT / in_short[each]) if len(lexemes) < _SHORT else 1 for each in lexemes]
            for lexeme, its in zip(lexemes, worth, strict=True):
                tally.seen[lexeme] += its
            for place, other in zip(*np.nonzero(weights > _LEAST_LINK), strict=True):
                lexeme, weight = lexemes[place], worth[place] * float(weights[place, other])
                if lexeme[1] in _DERIVATIONS:
                    form = words[other] if lexeme[1] == "PROPN" else words[other].lower()
                    tally.links[lexeme][form] += weight
                    earlier = [each.lower() for each in words[max(0, other - 2) : other]]
                    is_helped = bool(earlier) and self._class_of(earlier[-1]) in self._words["auxiliary"]
                    tally.after[lexeme, form][earlier[0 if is_helped else -1] if earlier else ""] += weight
        return tally

    def _class_of(self, word: str) -> str:
        """The forms of one word are aligned as one."""
        units = [unit for unit, _ in self._units.get(word.lower(), ())]
        return next((each for each in units if each in self._words["auxiliary"]), min(units, default=word.lower()))

    def _rows(self, lexeme: Lexeme, tally: _Tally) -> Iterator[TransferRow]:
        lemma, upos = lexeme
        counts: defaultdict[Unit, float] = defaultdict(float)
        for form, weight in tally.links[lexeme].items():
            for unit in (*self._units.get(form.lower(), ()), (form, "word")):
                counts[unit] += weight
        own = [row for row in self._listed.get(key(lemma), ()) if not {upos, ANY}.isdisjoint(row.upos.split("|"))]
        plain = [row for row in own if not row.when]
        # A sense that has a condition is chosen by it.
        conditional = {row.french for row in own if row.when} - {row.french for row in plain[:1]}
        scores: dict[str, tuple[float, float, TransferRow]] = {}
        for place, row in enumerate(plain):
            count = self._count_of(row, counts)
            first = _FIRST_BY_CHOICE + _LEAD * tally.seen[lexeme] if row.source == _CHOSEN else _FIRST
            standing = _LISTED if place else first
            scores.setdefault(row.french, (count + standing, count, row))
        for row in self._new_rows(lexeme, counts, tally):
            count = self._count_of(row, counts)
            if count >= max(_LEAST_NEW, _LEAST_SHARE * tally.seen[lexeme]):
                scores.setdefault(row.french, (count, count, row))
        ranked = sorted((each for unit, each in scores.items() if unit not in conditional), key=lambda each: -each[0])
        if ranked and ranked[0][2] not in plain[:1] and ranked[0][1] >= _LEAST_SHARE * tally.seen[lexeme]:
            close = (each for each in ranked[1:] if each[0] >= _SYNONYM * ranked[0][0])
            rivals = [each for each in close if each[2] in plain[: None if each[1] >= 1 else 1]]
            for place, (_, count, row) in enumerate([ranked[0], *rivals[:1]]):
                source = f"aligned {count:.1f} times in {tally.seen[lexeme]:.0f}"
                yield row._replace(russian=lemma, upos=upos, synonym="yes" * bool(place), source=source)

    def _with_compounds(self, text: str) -> list[str]:
        """petit-fils is one word, and dit-il two."""
        words: list[str] = []
        for piece in _COMPOUND.findall(text.replace("’", "'").replace(INFLECTS, "")):
            parts = piece.split("-")
            words += [piece] if self._words["clitic"].keys().isdisjoint(parts[1:]) else parts
        return words

    def _telling_words(self, row: TransferRow) -> list[str]:
        words = self._with_compounds(row.french)
        return [word for word in words if not self._is_small(word)] or words

    def _is_small(self, word: str) -> bool:
        return any(word in self._words[each] for each in ("link", "clitic", "reflexive", "auxiliary", "negates"))

    def _count_of(self, row: TransferRow, counts: dict[Unit, float]) -> float:
        """A phrase is met as often as its rarest word."""
        inflecting = dict(self._generator.inflecting(row.french, row.derivation))
        words = self._telling_words(row)
        return min((counts.get((word, inflecting.get(word, "word")), 0.0) for word in words), default=0.0)

    def _new_rows(self, lexeme: Lexeme, counts: dict[Unit, float], tally: _Tally) -> Iterator[TransferRow]:
        """French words that no dictionary gives for this word, though some dictionary has them."""
        lemma, upos = lexeme
        listed = self._listed.get(key(lemma), ())
        # One word of a phrase is no equivalent: attraper (froid), (Afrique du) Sud.
        mass = sum(weight for form, weight in tally.links[lexeme].items() if not self._is_small(form))
        if mass > _MOST_WORDS * tally.seen[lexeme] or "-" in lemma or (upos == "PROPN" and listed):
            return
        pieces = {word for row in listed if len(words := french_words(row.french)) > 1 for word in words}
        for unit, derivation in sorted(counts):
            share_after = partial(self._share_after, lexeme, unit, tally)
            if counts[unit, derivation] < _LEAST_NEW or unit in pieces or self._is_small(unit) or "'" in unit:
                continue
            row = self._models.get((unit, derivation))
            if upos == "PROPN":
                row = TransferRow("", "", "", unit, "word") if derivation == "word" and unit.istitle() else None
            elif derivation == "verb":
                if share_after("clitic" if lemma.endswith(self._postfixes) else "reflexive") > _MOSTLY:
                    row = self._models.get((self._generator.join(["se", unit]), derivation), row)
            elif share_after("negates") > _MOSTLY:
                row = None
            elif upos == "ADJ" and derivation == "noun" and share_after("relates") > _MOSTLY:
                row, derivation = TransferRow("", "", "", self._generator.join(["de", unit]), "word"), "adjective"
            if row and derivation == _DERIVATIONS[upos] and not coherence.fault(row, self._generator):
                yield row._replace(when="")

    def _share_after(self, lexeme: Lexeme, unit: str, tally: _Tally, kind: str) -> float:
        """How often the French word came after a word of this kind of words.csv."""
        forms = (form for form in tally.links[lexeme] if form == unit or unit in dict(self._units.get(form, ())))
        before = [pair for form in forms for pair in tally.after[lexeme, form].items()]
        return sum(weight for word, weight in before if word in self._words[kind]) / sum(each[1] for each in before)
