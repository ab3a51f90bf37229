"""Most words differ from many others only in their lemmas, so later stages work things out once for them all."""

from itertools import pairwise

from razbor.loaders.yo import fold
from razbor.words.reading import Pattern, Word

_KEPT = 6_000
_patterns: dict[tuple[object, ...], Pattern] = {}


def pattern_of(word: Word) -> Pattern:
    if word.pattern is None:
        parts: list[object] = [word.casing]
        firsts, last = [], None
        for place, (lemma, verdict, entry, source, _, _, likelihood, spelt) in enumerate(word.readings):
            if (run := (lemma, entry, verdict.upos, source, likelihood, spelt)) != last:
                last = run
                firsts.append(place)
                parts += entry.format, entry.syntax, fold(lemma.lower()) == word.form
            parts += verdict.tag, id(verdict.atef), source if source == "lexicon" else (source, verdict.rules)
        key = tuple(parts)
        word.pattern = _patterns.pop(key, None) or _new_pattern(word, firsts)
        _patterns[key] = word.pattern  # the one used last comes last
        if len(_patterns) > _KEPT:
            for unused in list(_patterns)[: _KEPT // 4]:
                _patterns.pop(unused, None)
    return word.pattern


def _new_pattern(word: Word, firsts: list[int]) -> Pattern:
    sizes = [after - first for first, after in pairwise([*firsts, len(word.readings)])]
    return Pattern(tuple(firsts), tuple(sizes), tuple([each.verdict.atef for each in word.readings]))
