"""The rules know a name by its capital. One that is typed in small letters is tried with capitals too."""

import dataclasses
import re
from collections.abc import Callable
from functools import lru_cache

from razbor.loaders.facts import fact
from razbor.pipeline import Pipeline
from razbor.results import Inflection
from razbor.rules.grammar import mode
from razbor.tools.inflecting import layout
from razbor.tools.inflecting.customs import customs
from razbor.words.lexicon import key_of

_WORD = re.compile(r"([^\W\d_]+(?:-[^\W\d_]+)*)")


def with_small_names(pipeline: Pipeline, text: str, inflect: Callable[[str], Inflection]) -> Inflection:
    """Beside a word that can only be a name, capitals are taken as meant. Else a warning gives the other answer."""
    pieces = _WORD.split(text)
    names, is_sure = _names(pipeline, pieces)
    if not names:
        return inflect(text)
    capitalised = "".join(each.title() if place in names else each for place, each in enumerate(pieces))
    as_name = inflect(capitalised)
    if as_name and is_sure:
        return _lowered(as_name, pieces, names)
    as_typed = inflect(text)
    if as_typed and as_name and key_of(as_name.text) != key_of(as_typed.text):
        doubt = customs().notice("small_name", word=capitalised, other=as_name.text)
        return dataclasses.replace(as_typed, warning="; ".join(filter(None, (as_typed.warning, doubt))))
    return as_typed


def _names(pipeline: Pipeline, pieces: list[str]) -> tuple[frozenset[int], bool]:
    """The places of the words in small letters that may be parts of a person's name, and whether one is sure."""
    words = pieces[1::2]
    read = [[it for it in pipeline.reader.word(word.title()).readings if it.source != "guess"] for word in words]
    if not any(map(str.islower, words)) or all("NameType" not in it.verdict.feats for its in read for it in its):
        return frozenset(), False
    facts = []
    for token, (word, following) in enumerate(zip(words, pieces[2::2], strict=True)):
        holds = {"word": len(word) > 1, "small": word.islower(), "spaced": following.isspace()}
        facts += [fact(name, token) for name, true in holds.items() if true]
        for number, verdict in enumerate(each.verdict for each in read[token]):
            facts += [fact("upos", token, number, verdict.upos), fact("cited", token, number) * bool(verdict.citation)]
            facts += [fact("feat", token, number, *pair) for pair in verdict.feats.items()]
    return _solve("".join(facts))


@lru_cache(2000)
def _solve(facts: str) -> tuple[frozenset[int], bool]:
    from razbor.rules import solver

    [atoms] = solver.Program(mode("small_names") + facts).solve()
    names = frozenset(2 * atom[1] + 1 for atom in atoms if atom[0] == "name")
    return names, len(atoms) > len(names)


def _lowered(found: Inflection, pieces: list[str], names: frozenset[int]) -> Inflection:
    def lower(text: str) -> str:
        written = _WORD.split(text)
        shift = len(written) - len(pieces)  # a count may stand first
        return "".join(each.lower() if place - shift in names else each for place, each in enumerate(written))

    forms = tuple(dataclasses.replace(each, text=lower(each.text)) for each in found.forms)
    grids = tuple(layout.grids(forms, "".join(pieces))) if found._grids else ()
    return Inflection(forms, "", grids, found.warning)
