"""Most words differ from many others only in their lemmas, so later stages work things out once for them all."""

from razbor.loaders.yo import fold
from razbor.words.reading import Pattern, Word

_KEPT = 6_000
_patterns: dict[tuple[object, ...], Pattern] = {}


def pattern_of(word: Word) -> Pattern:
    if word.pattern is None:
        parts: list[object] = [word.casing]
        firsts, last = [], None
        for place, (lemma, verdict, entry, source, _, _, _, _) in enumerate(word.readings):
            if (lemma, entry, verdict.upos) != last:
                last = lemma, entry, verdict.upos
                firsts.append(place)
                parts += entry.format, entry.syntax, fold(lemma.lower()) == word.form
            parts += verdict.tag, id(verdict.atef), source if source == "lexicon" else (source, verdict.rules)
        key = tuple(parts)
        word.pattern = _patterns.pop(key, None) or Pattern(
            tuple(firsts), tuple([x.verdict.atef for x in word.readings])
        )
        _patterns[key] = word.pattern  # the one used last comes last
        if len(_patterns) > _KEPT:
            for unused in list(_patterns)[: _KEPT // 4]:
                _patterns.pop(unused, None)
    return word.pattern
