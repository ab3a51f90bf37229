"""String look-up: which bases and terminations could bear on a word. It decides nothing."""

from collections import defaultdict

from razbor.loaders.tables import Morph
from razbor.words.classes import Digest

Cut = tuple[str, str, str]  # the family of bases that it is for, a suffix and an ending


class Splitter:
    def __init__(self, morphs: list[Morph], digest: Digest) -> None:
        endings: defaultdict[str, set[str]] = defaultdict(set)
        for morph in morphs:
            if morph.slot == "ending":
                endings[morph.family].add(morph.text)
        pairs = [(morph, "", morph.text) for morph in morphs if morph.slot == "ending"]
        pairs += [
            (morph, morph.text, ending)
            for morph in morphs
            if morph.slot == "suffix"
            for ending in endings[morph.makes["DE"][0]]
        ]
        # Each termination, with the ways to cut it.
        self._cuts: defaultdict[str, dict[Cut, None]] = defaultdict(dict)
        self._inflecting: set[str] = set()
        for morph, suffix, ending in pairs:
            for postfix in ("", *digest.postfixes):
                self._cuts[suffix + ending + postfix][morph.family, suffix, ending] = None
                if morph.part != "DRV":
                    self._inflecting.add(suffix + ending + postfix)
        self._word_ends = {text[start:] for text in self._cuts for start in range(len(text))}
        self._changes: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for old, new in digest.changes:
            self._changes[new[-1:]].append((old, new))
        self._dropped = [old for old, _ in self._changes.pop("", [])]

    def stems(self, form: str, *, derivational: bool = False) -> list[str]:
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

    def candidates(self, form: str) -> dict[str, None]:
        """Every string that could be the base of this form, once each."""
        found: list[str] = []
        for stem in self.stems(form):
            found += self.bases(stem)
        return dict.fromkeys(found)

    def divisions(self, form: str) -> dict[str, dict[Cut, None]]:
        """Like `candidates`, with productive suffixes too, and with what each base would leave."""
        found: dict[str, dict[Cut, None]] = {}
        for stem in self.stems(form, derivational=True):
            cuts = self._cuts.get(form[len(stem) :], {})
            for base in self.bases(stem):
                found[base] = found[base] | cuts if base in found else cuts
        return found

    def bases(self, stem: str) -> list[str]:
        """The stem itself, and the stem with each change of the grammar undone."""
        bases = [stem]
        for old in self._dropped:
            bases.append(stem + old)
        for old, new in self._changes.get(stem[-1:], ()):
            if stem.endswith(new) and len(stem) + len(old) > len(new):
                bases.append(stem[: -len(new)] + old)
        return bases
