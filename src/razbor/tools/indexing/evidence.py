"""Narrows the proposals for a word by what the user already knows: some of its forms, or a word that is like it."""

import dataclasses
import os
import re
from collections.abc import Sequence
from itertools import product

from razbor.loaders import yo
from razbor.loaders.tables import Entry
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError, near_match
from razbor.tools.analogy.models import lexemes, pattern_of
from razbor.tools.analogy.proposals import WIDE, Cells, Proposal, Proposer, merged, tag_in_paradigm
from razbor.tools.indexing.questions import Cell, answers, split_tag
from razbor.tools.inflecting.lexemes import Lexemes
from razbor.words.generation import forms_of
from razbor.words.lexicon import key_of
from razbor.words.modern import LONGEST_WORD

_RUSSIAN_WORD = re.compile("[А-яЁё]+(?:[-'][А-яЁё]+)*").fullmatch


def proposals_for(
    pipeline: Pipeline, proposer: Proposer, word: str, forms: Sequence[str] = (), upos: str = "", like: str = ""
) -> list[Proposal]:
    """Likeliest first. The word is taken for the dictionary form, unless no paradigm has it so."""
    word, *forms = (_checked(pipeline, each) for each in (word, *forms))
    known = pipeline.lexicon.tables.schema.variables["UP"].values
    if upos and upos not in known:
        raise InputError(f"unknown part of speech {upos}{near_match(upos, known)}")
    models = _models(pipeline, like, upos) if like else []
    upos = models[0].upos if models else upos
    if upos and not word.isupper() and (upos == "PROPN") == word.islower():
        word = word.title() if upos == "PROPN" else word.lower()
    guessed = (each.lemma for form in (word, *forms) for each in pipeline.reader.word(form).readings)
    given = set(map(key_of, (word, *forms)))
    nearest: set[str] = set()
    for lemma, widely in product(dict.fromkeys([word, *guessed]), (False, True)):
        found = proposer.propose(lemma, upos, WIDE) if widely else proposer.propose_with_care(lemma, upos)
        if models:
            found = _like(proposer, lemma, models[0], found)
        if fitting := [each for each in found if given <= each.texts]:
            return [_with_yo(proposer, each, [word, *forms]) for each in (fitting[:1] if models else merged(fitting))]
        nearest = max([nearest, *(given & each.texts for each in found)], key=len)
    strays = ", ".join(sorted(given - nearest)) or word
    raise InputError(
        f"no paradigm of {word}{f' as {upos}' * bool(upos)} has {strays}; if the form is irregular, "
        "index the word without it, and give it when you are asked"
    )


def with_exception(proposer: Proposer, proposal: Proposal, cell: Cell, text: str) -> Proposal:
    """The proposal with a form that no format gives, listed whole, in place of the one in its cell."""
    entries, rows = list(proposal.entries), []
    forms = proposer.forms(proposal)
    replaced = [each for each in forms if split_tag(tag_in_paradigm(each.reading.verdict))[0] == cell]
    for _, reading in replaced:
        same_part = [
            each
            for each in forms
            if (each.reading.entry, each.reading.verdict.part) == (reading.entry, reading.verdict.part)
        ]
        # A part that is one form in several cells (a genitive that is an accusative too) goes as a whole.
        droppable = reading.verdict.part in proposer.lookup.lexicon.tables.schema.variables["NO"].values
        if droppable and len({each.text for each in same_part if "ST" not in each.reading.verdict.atef}) == 1:
            if reading.entry in entries:
                entries[entries.index(reading.entry)] = _lacking(proposer, reading.entry, reading.verdict.part)
            rows += [each.reading.verdict.feats for each in same_part]
        else:
            rows.append(reading.verdict.feats)
    for feats in dict.fromkeys(rows or [cell]):
        stated = "|".join(map("=".join, feats.items()))
        entries.append(Entry(text, f"FORM+{proposal.upos}", "", proposal.lemma, "", stated))
    return Proposal(tuple(entries), proposal.upos, proposer.cells(entries, proposal.upos), 1.0)


def _lacking(proposer: Proposer, entry: Entry, part: str) -> Entry:
    parts = [*proposer.lookup.lexicon.tables.schema.resolve(entry.format).get("NO", ()), part]
    kept = (each for each in entry.format.split("+") if not each.startswith("NO="))
    return entry._replace(format="+".join([*kept, f"NO={'|'.join(parts)}"]))


def _checked(pipeline: Pipeline, word: str) -> str:
    typed = pipeline.reader.normalise(word.strip())
    if not _RUSSIAN_WORD(typed) or len(typed) > LONGEST_WORD:
        raise InputError(
            f"{word[:LONGEST_WORD]!r} is not one Russian word; write its row by hand, with the format FORM"
        )
    return typed


def _models(pipeline: Pipeline, like: str, upos: str) -> list[Proposal]:
    """The listed lexemes that a word names."""
    found = []
    for lexeme in Lexemes(pipeline).of(pipeline.reader.word(like.strip())):
        reading = lexeme.source.reading
        if reading.source == "lexicon" and upos in ("", reading.verdict.upos):
            own = [each for each in forms_of(pipeline.lookup, reading) if each.reading.source == "lexicon"]
            cells = frozenset((key_of(text), tag_in_paradigm(each.verdict)) for text, each in own)
            rows = lexemes(pipeline.lexicon.lexeme(key_of(reading.lemma)), pipeline.lexicon.tables.schema)
            entries = rows.get((key_of(reading.lemma), reading.verdict.upos)) or [
                reading.entry._replace(lemma=reading.lemma)
            ]
            found.append(Proposal(tuple(entries), reading.verdict.upos, cells, 1.0))
    if not found:
        raise InputError(f"--like {like}: the lexicon has no such {upos or 'word'}")
    return found


def _like(proposer: Proposer, lemma: str, model: Proposal, found: list[Proposal]) -> list[Proposal]:
    """The model's own rows if they fit; else those whose cells and endings are most like its own."""
    same = proposer.apply(pattern_of(model.upos, list(model.entries)), lemma, 1.0)
    endings, tags = _endings(model.cells), {tag for _, tag in model.cells}
    inherent = {split_tag(tag)[1] for tag in tags}

    def unlikeness(proposal: Proposal) -> tuple[int, ...]:
        its_tags = {tag for _, tag in proposal.cells}
        cells = len(answers(model.cells).keys() ^ answers(proposal.cells).keys())
        return len(inherent ^ {split_tag(tag)[1] for tag in its_tags}), cells + len(endings ^ _endings(proposal.cells))

    if same and not unlikeness(same)[0]:
        return [same]
    return [dataclasses.replace(each, likelihood=1.0) for each in sorted(found, key=unlikeness)]


def _endings(cells: Cells) -> set[tuple[str, str]]:
    stem = len(os.path.commonprefix([text for text, _ in cells]))  # noqa: RUF071
    return {(text[stem:][-2:], tag) for text, tag in cells}


def _with_yo(proposer: Proposer, proposal: Proposal, typed: Sequence[str]) -> Proposal:
    """Put ё where the user typed it. If no form was given with е in its place, it holds throughout."""
    spelt = {key_of(each): each.lower() for each in typed}
    if "ё" not in "".join(spelt.values()):
        return proposal
    forms, entries = proposer.forms(proposal), []
    for entry in proposal.entries:
        own = [
            (spelt[key_of(text)], each.verdict.feats)
            for text, each in forms
            if each.entry == entry and key_of(text) in spelt
        ]
        base, marks = yo.describe(key_of(entry.base), own) if own else (entry.base, "")
        entries.append(entry._replace(base=base, yo=marks))
    return dataclasses.replace(proposal, entries=tuple(entries))
