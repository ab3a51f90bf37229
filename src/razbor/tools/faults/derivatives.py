"""Traces the lemmas that are guessed for a word back to listed words, for the rules of asp/formation/ to judge."""

from collections.abc import Iterator, Sequence

from razbor.pipeline import Pipeline
from razbor.tools.faults.affixes import DERIVING, Affixes, Made
from razbor.words.formation import Atom, Formation
from razbor.words.frequency import rarity
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

_SHORTEST_STEM, _SHORTEST_SOURCE = 3, 4
_SEEN = ("G", "A")
_FURTHER_STEP = 2.0


class Derivatives:
    def __init__(self, pipeline: Pipeline, formation: Formation, affixes: Affixes) -> None:
        self._pipeline, self._formation, self._affixes = pipeline, formation, affixes
        self._ends: list[Atom] = formation.listed("gives")
        self._heads = tuple(text for (text,) in formation.listed("bound_head"))

    def made(self, form: str, guesses: Sequence[Reading]) -> Iterator[Made]:
        for lemma, upos in {*_lemmas(guesses), (form, "ADV")}:
            yield from self._traced(lemma, upos, further=True)
            for head in filter(lemma.endswith, self._heads):
                yield from self._affixes.joined(lemma.removesuffix(head), head, [("bound", head)], upos)

    def of_a_name(self, guesses: Sequence[Reading]) -> Iterator[Made]:
        """The name itself need not be listed."""
        for lemma, upos in _lemmas(guesses):
            for stem, old, new in self._cuts(lemma, upos):
                if not (old or self._cited(stem)):
                    for rule in self._formation.judge([("replaces", old, new), ("unlisted",)]).made:
                        yield Made(DERIVING, rule, (stem.capitalize(), new))

    def _cuts(self, lemma: str, upos: str) -> Iterator[tuple[str, str, str]]:
        for old, new, its_upos in self._ends:
            if its_upos == upos and lemma.endswith(new) and len(stem := lemma.removesuffix(new)) >= _SHORTEST_STEM:
                yield stem, old, new

    def _traced(self, lemma: str, upos: str, *, further: bool) -> Iterator[Made]:
        """With `further`, the source may itself be made of a listed word."""
        for stem, old, new in self._cuts(lemma, upos):
            source, cut = stem + old, [("replaces", old, new), ("ends", stem[-1])]
            if len(source) < _SHORTEST_SOURCE:
                continue
            for each in (readings := self._cited(source)):
                row = [atom for atom in self._formation.of_row(each.entry) if atom[1] in _SEEN]
                its_upos = "ADJ" if each.verdict.feats.get("VerbForm") == "Part" else each.verdict.upos
                for rule in self._formation.judge([*cut, ("upos", its_upos), *row]).made:
                    yield Made(DERIVING + rarity(each.lemma), rule, (source, new))
            for its_upos in ("NOUN", "ADJ", "VERB") if further and not readings else ():
                for earlier in (x for x in self._traced(source, its_upos, further=False) if x.parts[0] != lemma):
                    for rule in self._formation.judge([*cut, ("upos", its_upos)]).made:
                        yield Made(earlier.cost + _FURTHER_STEP, rule, (*earlier.parts, new))

    def _cited(self, text: str) -> list[Reading]:
        """The words that are this in the dictionary, with a postfix or without."""
        lookup = self._pipeline.lookup
        texts = [text + each for each in ("", *self._pipeline.paradigms.postfixes)]
        found = [each for its in texts for each in lookup.listed(its, capital=False)]
        found = found or [each for each in lookup.derived(text) if each.prefix and not each.verdict.suffix]
        return [
            each
            for each in found
            if (key_of(each.lemma) in texts or (each.verdict.suffix and each.verdict.feats.get("Case") == "Nom"))
            and "Abbr" not in each.verdict.feats
            and self._formation.allows(each)
        ]


def _lemmas(guesses: Sequence[Reading]) -> list[tuple[str, str]]:
    """A reflexive verb is made as the plain one is."""
    found = ((key_of(each.lemma), each.verdict.upos, each.verdict.postfix) for each in guesses)
    return list(dict.fromkeys((lemma[: len(lemma) - len(postfix)], upos) for lemma, upos, postfix in found))
