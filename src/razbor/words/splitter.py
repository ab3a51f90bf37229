"""String look-up: which bases and terminations could bear on a word. It decides nothing."""

from collections import defaultdict
from typing import NamedTuple

from razbor.loaders.tables import Morph
from razbor.words.classes import UNCHANGED, Change, Classifier, Segments

Cut = tuple[str, Segments]  # with the family of bases that it is for


class _Termination(NamedTuple):
    """What may follow a base."""

    cuts: dict[Cut, None]
    changes: dict[str, list[Change]]  # those possible before it, by the last letter that they leave


class Splitter:
    def __init__(self, morphs: list[Morph], classifier: Classifier) -> None:
        self.changes = [UNCHANGED, *dict.fromkeys(change[:2] for change in classifier.changes)]
        self._before: defaultdict[str, set[Change]] = defaultdict(set)
        for old, new, segment in classifier.changes:
            self._before[segment].add((old, new))
        endings: defaultdict[str, list[str]] = defaultdict(list)
        for morph in morphs:
            if morph.slot == "ending":
                endings[morph.family].append(morph.text)
        self._cuts: defaultdict[str, dict[Cut, None]] = defaultdict(dict)
        self._inflecting = {""}
        for morph in morphs:
            suffixed = morph.slot == "suffix"
            for ending in dict.fromkeys(endings[morph.makes["DE"][0]]) if suffixed else (morph.text,):
                suffix = morph.text * suffixed
                for postfix in ("", *classifier.postfixes):
                    self._cuts[suffix + ending + postfix][morph.family, (suffix, ending, postfix)] = None
                    if morph.part != "DRV":
                        self._inflecting.add(suffix + ending + postfix)
        self._word_ends = {text[start:] for text in self._cuts for start in range(len(text))}
        self._terminations: dict[str, _Termination] = {}

    def stems(self, form: str, derivational: bool = False) -> list[str]:
        """The word less each termination that the tables know."""
        known = self._cuts if derivational else self._inflecting
        stems = [form]
        for cut in range(len(form) - 1, 0, -1):
            end = form[cut:]
            if end in known:
                stems.append(form[:cut])
            elif end not in self._word_ends:
                break
        return stems

    def splits(self, form: str) -> list[tuple[str, Change, str]]:
        """Every way in which the form could be a base, changed or not, and a termination. The longest stem is first."""
        found = []
        for stem in self.stems(form):
            rest = form[len(stem) :]
            found.append((stem, UNCHANGED, rest))
            changes = (self._terminations.get(rest) or self._termination(rest)).changes
            for change in changes.get(stem[-1:]) or changes[""]:
                old, new = change
                if stem.endswith(new) and (old or stem != new):
                    found.append((stem.removesuffix(new) + old, change, rest))
        return found

    def candidates(self, form: str) -> dict[str, None]:
        """Every string that could be the base of this form, once each."""
        return {base: None for base, _, _ in self.splits(form)}

    def divisions(self, form: str) -> dict[str, dict[Cut, None]]:
        """Like `candidates`, with productive suffixes too, and with what each base would leave."""
        found: dict[str, dict[Cut, None]] = {}
        for stem in self.stems(form, derivational=True):
            rest = form[len(stem) :]
            cuts, changes = self._terminations.get(rest) or self._termination(rest)
            for base in _undone(stem, [UNCHANGED, *changes.get(stem[-1:], changes[""])]):
                found[base] = found[base] | cuts if base in found else cuts
        return found

    def bases(self, stem: str) -> list[str]:
        """The stem itself, and the stem with each change of the grammar undone, whatever follows."""
        return _undone(stem, self.changes)

    def _termination(self, text: str) -> _Termination:
        cuts = self._cuts.get(text, {})
        possible = sorted({change for _, (suffix, ending, _) in cuts for change in self._before[suffix or ending]})
        by_letter = {"": [change for change in possible if not change[1]]}
        for old, new in possible:
            if new:
                by_letter.setdefault(new[-1], by_letter[""].copy()).append((old, new))
        self._terminations[text] = _Termination(cuts, by_letter)
        return self._terminations[text]


def _undone(stem: str, changes: list[Change]) -> list[str]:
    return [stem.removesuffix(new) + old for old, new in changes if stem.endswith(new) and (old or stem != new)]
