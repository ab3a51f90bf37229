"""String look-up: which bases and terminations could bear on a word. It decides nothing."""

from collections import defaultdict

from razbor.loaders.tables import Morph
from razbor.words.classes import Digest


class Splitter:
    def __init__(self, morphs: list[Morph], digest: Digest) -> None:
        endings: defaultdict[str, set[str]] = defaultdict(set)
        for morph in morphs:
            if morph.slot == "ending":
                endings[morph.family].add(morph.text)
        pairs = [(morph.part, "", morph.text) for morph in morphs if morph.slot == "ending"]
        pairs += [
            (morph.part, morph.text, ending)
            for morph in morphs
            if morph.slot == "suffix"
            for ending in endings[morph.makes["DE"][0]]
        ]
        # termination -> the endings that it may hold
        self._endings: defaultdict[str, set[str]] = defaultdict(set)
        self._inflecting: set[str] = set()
        for part, suffix, ending in pairs:
            for postfix in ("", *digest.postfixes):
                self._endings[suffix + ending + postfix].add(ending)
                if part != "DRV":
                    self._inflecting.add(suffix + ending + postfix)
        self._word_ends = {text[start:] for text in self._endings for start in range(len(text))}
        self._changes: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for old, new in digest.changes:
            self._changes[new[-1:]].append((old, new))
        self._dropped = [old for old, _ in self._changes.pop("", [])]

    def stems(self, form: str, *, derivational: bool = False) -> list[str]:
        """The word less each termination that the tables know."""
        known = self._endings if derivational else self._inflecting
        stems = [form]
        for cut in range(len(form) - 1, 0, -1):
            end = form[cut:]
            if end in known:
                stems.append(form[:cut])
            elif end not in self._word_ends:
                break
        return stems

    def candidates(self, form: str) -> dict[str, None]:
        """Every string that could be the base of this form, once each."""
        return {base: None for stem in self.stems(form) for base in self.bases(stem)}

    def divisions(self, form: str) -> dict[str, list[str]]:
        """Like `candidates`, with productive suffixes too, and with the endings that each base would leave."""
        found: defaultdict[str, set[str]] = defaultdict(set)
        for stem in self.stems(form, derivational=True):
            for base in self.bases(stem):
                found[base] |= self._endings.get(form[len(stem) :], set())
        return {base: sorted(endings) for base, endings in found.items()}

    def bases(self, stem: str) -> list[str]:
        """The stem itself, and the stem with each change of the grammar undone."""
        bases = [stem]
        for old in self._dropped:
            bases.append(stem + old)
        for old, new in self._changes.get(stem[-1:], ()):
            if stem.endswith(new) and len(stem) + len(old) > len(new):
                bases.append(stem[: -len(new)] + old)
        return bases
