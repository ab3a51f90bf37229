"""The words of a corpus that the lexicon lacks, grouped into lexemes, each with a proposal."""

import heapq
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.text.tokenise import RawSentence
from razbor.tools.analogy.proposals import Proposal, Proposer, merged
from razbor.words.lexicon import key_of
from razbor.words.shapes import CYRILLIC_WORD

_SHORTEST = 3
_PATTERNS_TRIED = 10
_LEMMAS_TRIED = 4
_ANALOGY = 2  # letters
_UNGUESSED = 0.05  # how likely a word is to be its own lemma when no guess says so


class Finding(NamedTuple):
    proposal: Proposal
    forms: list[tuple[str, int]]  # the commonest first

    @property
    def occurrences(self) -> int:
        return sum(count for _, count in self.forms)


def unknown_words(pipeline: Pipeline, sentences: Iterable[RawSentence]) -> Counter[str]:
    """Counts by form. A form keeps its capital only if it never stands without one."""
    tokens: Counter[str] = Counter()
    inside: set[str] = set()
    for sentence in sentences:
        tokens.update(sentence.tokens)
        first = next((place for place, token in enumerate(sentence.tokens) if token[:1].isalpha()), 0)
        inside.update(token for token in sentence.tokens[first + 1 :] if token[:1].isupper())
    counts: Counter[str] = Counter()
    spellings: dict[str, list[str]] = {}
    for token, count in tokens.most_common():
        typed = pipeline.reader.normalise(token)
        if len(typed) >= _SHORTEST and CYRILLIC_WORD(typed.replace("-", "")) and _is_unknown(pipeline, token):
            counts[key_of(typed)] += count
            # At the start of a sentence a capital says nothing.
            spellings.setdefault(key_of(typed), []).append(typed if token in inside or typed.islower() else "")
    return Counter(
        {
            key if any(map(str.islower, spellings[key])) else next(filter(None, spellings[key]), key): count
            for key, count in counts.items()
        }
    )


def _is_unknown(pipeline: Pipeline, token: str) -> bool:
    word = pipeline.reader.word(token)
    if word.old or pipeline.lookup.listed(word.form) or pipeline.lookup.listed(word.form + "."):
        return False
    if "-" in word.form:
        return all(each.source == "guess" for each in word.readings)
    # Not a listed word that is respelt or drawn out.
    return not any(
        each.spelt or "".join(each.segments) != word.form for each in word.readings if each.source != "guess"
    )


def findings(pipeline: Pipeline, proposer: Proposer, counts: Counter[str], forms: Iterable[str]) -> list[Finding]:
    """The commonest lexeme first. The paradigm that explains most forms takes them, then the next."""
    left = {key_of(form): (form, count) for form, count in counts.items()}
    candidates: list[tuple[Proposal, float]] = []
    proposed: dict[tuple[str, str], list[Proposal]] = {}
    weights: Counter[tuple[str, str]] = Counter()
    bases = Counter(base for form in left for base in pipeline.lookup.splitter.candidates(form))
    for form in forms:
        for lemma, upos, weight in (*_lemmas(pipeline, form), *_by_shared_base(pipeline, form, bases)):
            if (lemma, upos) not in proposed:
                proposed[lemma, upos] = proposer.propose(lemma, upos, _PATTERNS_TRIED)
            weights[lemma, upos] += weight  # type: ignore[assignment]
    for lexeme, proposals in proposed.items():
        candidates += [(each, weights[lexeme] * each.likelihood) for each in proposals]

    def priority(number: int) -> tuple[float, int]:
        proposal, weight = candidates[number]
        return -(_explained(proposal, left) + math.log10(weight) / 2) if _explained(
            proposal, left
        ) else math.inf, number

    queue, found = sorted(map(priority, range(len(candidates)))), []
    while queue and left:
        before, number = heapq.heappop(queue)
        now = priority(number)
        if now[0] != before:
            heapq.heappush(queue, now)
        elif before < math.inf:
            proposal = candidates[number][0]
            taken = proposal.texts & left.keys()
            rivals = (each for each in proposed[_lexeme_of(proposal, proposed)] if taken <= each.texts)
            best = next(each for each in merged(rivals) if each.cells == proposal.cells)
            found.append(
                Finding(best, sorted((left.pop(text) for text in taken), key=lambda pair: (-pair[1], pair[0])))
            )
    return sorted(found, key=lambda each: (-each.occurrences, each.proposal.lemma))


def _lexeme_of(proposal: Proposal, proposed: dict[tuple[str, str], list[Proposal]]) -> tuple[str, str]:
    named = proposal.lemma, proposal.upos
    return named if proposal in proposed.get(named, ()) else (proposal.lemma, "")


def _explained(proposal: Proposal, left: dict[str, tuple[str, int]]) -> int:
    return len(proposal.texts & left.keys())


def _lemmas(pipeline: Pipeline, form: str) -> Iterator[tuple[str, str, float]]:
    word = pipeline.reader.word(form)
    weights: dict[tuple[str, str], float] = {}
    for reading, score in pipeline.ranked(word) if word.readings else ():
        if reading.lemma.islower() == form.islower():
            lexeme = reading.lemma, reading.verdict.upos
            weights[lexeme] = weights.get(lexeme, 0.0) + score
    for lexeme in sorted(weights, key=lambda each: -weights[each])[:_LEMMAS_TRIED]:
        yield *lexeme, max(weights[lexeme], _UNGUESSED)
    if all(key_of(lemma) != key_of(form) for lemma, _ in weights):
        yield form, "", _UNGUESSED


def _by_shared_base(pipeline: Pipeline, form: str, bases: Counter[str]) -> Iterator[tuple[str, str, float]]:
    """Two forms point to a base that neither would alone: шазам-или, шазам-лю."""
    shared = [base for base in pipeline.lookup.splitter.candidates(key_of(form)) if len(base) > _SHORTEST]
    base = max(shared, key=lambda each: (bases[each], len(each)), default="")
    if bases[base] > 1 and form.islower():
        models = (each for each in pipeline.lexicon.analogies(base[-_ANALOGY:]) if "NameType" not in each.feats)
        lemmas = dict.fromkeys(base[: len(base) - each.cut] + each.addition for each in models)
        yield from ((lemma, "", _UNGUESSED) for lemma in list(lemmas)[: 2 * _LEMMAS_TRIED])
