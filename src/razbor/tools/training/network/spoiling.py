"""Right sentences with some words put in a wrong form, and names changed for unlisted ones."""

import random
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from razbor.loaders.yo import fold
from razbor.pipeline import Pipeline
from razbor.sentence.scorer import RELATIONS
from razbor.support.progress import track
from razbor.text import sources, tokenise
from razbor.tools.inflecting.customs import customs
from razbor.tools.mending import UNUSUAL_USES
from razbor.words.generation import forms_of, with_capitals_of
from razbor.words.reading import Reading, Word

_CHANGED = {"Case": 3, "Gender": 3, "Number": 2, "Person": 2}  # how often each is chosen
_KEPT = ("VerbForm", "Mood", "Tense", "Voice", "Variant", "Degree", "Abbr")
_MISTAKES = (0, 0, 1, 1, 1, 1, 2, 2)  # in a sentence of the usual length
_USUAL, _LONGEST = 14, 40
_RENAMED, _WHOLE_PHRASE, _LOSES_ITS_STOP = 0.5, 0.4, 0.08
_MOST_NAMES = 12_000
_SPOILT = {"NOUN": 1.0, "PROPN": 0.4, "VERB": 1.3, "AUX": 2.0, "DET": 2.0}  # how often, against other words
_RELATIVE = 6.0  # and a relative pronoun
_FOLLOWING, _SUBJECT = {*map(RELATIONS.index, ("amod", "det", "nummod", "aux", "cop"))}, RELATIONS.index("nsubj")


class Sentence(NamedTuple):
    words: list[Word]
    best: list[int]
    heads: list[int]
    relations: list[int]


class Spoiler:
    def __init__(self, pipeline: Pipeline, texts: Iterable[Path]) -> None:
        self._pipeline, self._chance = pipeline, random.Random(0)
        self._word, self._twins = cache(pipeline.reader.word), cache(self._find_twins)
        self._forms = cache(lambda reading: forms_of(pipeline.lookup, reading))
        self.texts = [self._read(path) for path in texts]
        self._names = self._unlisted_names()

    def spoilt(self, sentence: Sentence) -> tuple[list[Word], list[bool]]:
        """Its words, and which of them are now wrong."""
        chance, words, wrong = self._chance, sentence.words.copy(), [False] * len(sentence.words)
        readings = {x: word.readings[sentence.best[x]] for x, word in enumerate(words) if word.readings}
        left = int(chance.choice(_MISTAKES) * max(len(words) / _USUAL, 0.8) + chance.random())
        for place in sorted(readings, key=lambda each: chance.expovariate(_weight(readings[each]))):
            if wrong[place]:
                continue
            if readings[place].verdict.upos == "PROPN" and chance.random() < _RENAMED:
                words[place] = chance.choice(self._names.get(_cell(readings[place])) or [words[place]])
            elif left and (changes := self._mistake(sentence, place)):
                left -= 1
                for each, text in changes.items():
                    words[each], wrong[each] = self._word(text), True
        end = len(words) - (words[-1].casing == "none" and chance.random() < _LOSES_ITS_STOP)
        return words[:end], wrong[:end]

    def _mistake(self, sentence: Sentence, place: int) -> dict[int, str]:
        """People often put a whole phrase in the wrong case, so the words that agree with this one may follow it."""
        (words, best, heads, relations), chance = sentence, self._chance
        following = [x for x, head in enumerate(heads) if head == place and relations[x] in _FOLLOWING]
        twins = dict(self._twins(words[place], best[place]))
        is_noun = words[place].readings[best[place]].verdict.upos in ("NOUN", "PROPN")
        if is_noun and not following and relations[place] != _SUBJECT:
            twins.pop("Number", None)  # it would be no mistake
        if not twins:
            return {}
        [name] = chance.choices(list(twins), [_CHANGED[each] for each in twins])
        value = chance.choice(list(twins[name]))
        found = {place: chance.choice(twins[name][value])}
        if (name == "Case" or not is_noun) and chance.random() < _WHOLE_PHRASE:
            theirs = {x: self._twins(words[x], best[x]).get(name, {}) for x in following if words[x].readings}
            found |= {x: chance.choice(its[value]) for x, its in theirs.items() if value in its}
        return found

    def _read(self, path: Path) -> list[Sentence]:
        lines = [each.tokens for each in tokenise.lines(sources.chunks(path)) if 1 < len(each.tokens) <= _LONGEST]
        found = []
        for start in track(range(0, len(lines), 1_000), path.name):
            sentences = [list(map(self._word, tokens)) for tokens in lines[start : start + 1_000]]
            priced = zip(sentences, self._pipeline.parser.scorer.price(sentences), strict=True)
            found += [Sentence(words, its.best, its.heads, its.relations) for words, its in priced]
        return found

    def _unlisted_names(self) -> dict[tuple[str | None, ...], list[Word]]:
        """By the cell that they had in the texts. Listed ones serve too, with their first letter doubled."""
        met = {
            (word, _cell(word.readings[number])): None
            for text in self.texts
            for words, best, *_ in text
            for word, number in zip(words, best, strict=True)
            if word.casing == "capital" and word.readings and word.readings[number].verdict.upos == "PROPN"
        }
        found = defaultdict(list)
        for word, cell in self._chance.sample(list(met), min(len(met), _MOST_NAMES)):
            listed = any(each.source == "lexicon" for each in word.readings)
            found[cell].append(self._word(word.text[0] + word.text.lower()) if listed else word)
        return found

    def _find_twins(self, word: Word, number: int) -> dict[str, dict[str, list[str]]]:
        """By feature and value, the forms that differ in that alone, and could not be read as this one."""
        reading = word.readings[number]
        if reading.source == "guess" or word.casing == "none":
            return {}
        before, right, others = reading.verdict.feats, {fold(word.text)}, []
        for form, other in self._forms(reading):
            text, verdict, feats = fold(with_capitals_of(word.text, form)), other.verdict, other.verdict.feats
            usual = "ST" not in verdict.atef and customs().use(form, other) not in UNUSUAL_USES
            if usual and all(before.get(name) == feats.get(name) for name in _KEPT):
                changed = [x for x in _CHANGED if x in before and feats.get(x, before[x]) != before[x]]
                if len(changed) == 1:
                    others.append((changed[0], feats[changed[0]], text))
                elif not changed and feats.get("Animacy", before.get("Animacy")) == before.get("Animacy"):
                    right.add(text)
        found: dict[str, dict[str, list[str]]] = {}
        for name, value, text in others:
            if text not in right:
                found.setdefault(name, {}).setdefault(value, []).append(text)
        return found


def _weight(reading: Reading) -> float:
    upos, feats = reading.verdict.upos, reading.verdict.feats
    return _RELATIVE if upos == "PRON" and feats.get("PronType") == "Rel" else _SPOILT.get(upos, 1.0)


def _cell(reading: Reading) -> tuple[str | None, ...]:
    return tuple(map(reading.verdict.feats.get, ("Case", "Number", "Gender", "Animacy")))
