"""Finds the repair of a violation. A blamed word is given all its forms, and clingo chooses the nearest that will do.

If no word can be mended alone, the words that hang from it may change with it. Each mended sentence is then solved
afresh, and the likeliest of those that break fewer rules is the repair.
"""

import math
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache, lru_cache, partial
from typing import NamedTuple

from razbor.pipeline import Pipeline
from razbor.sentence.candidates import GRAIN, NORMAL, facts_of, whole
from razbor.sentence.classes import Class
from razbor.sentence.parse import Breach, Parse
from razbor.sentence.plan import FAULTS
from razbor.sentence.program import Choices
from razbor.support.resources import LEXICON
from razbor.tools.inflecting.customs import AVOIDED, NON_STANDARD, customs
from razbor.words.frequency import cell_rarity
from razbor.words.generation import Form, forms_of, with_capitals_of, with_gender
from razbor.words.reading import Reading, Word

# What it costs to change a feature. The others carry meaning, and change only where a rule's header says `repair:`.
_COSTS = {"Case": 0.5, "Gender": 0.5, "Person": 0.5, "Animacy": 0.1, "Number": 2.0, "Tense": 1.0}
_KEPT = ("Tense", "Mood", "Voice", "Aspect", "VerbForm", "Variant", "Degree", "Abbr")
_BELOW_A_VIOLATION = 3  # in the program every change must be cheaper than leaving the rule broken
_FOLLOWING = (
    "amod",
    "det",
    "nummod",
    "acl",
    "appos",
    "flat",
    "conj",
    "aux",
    "cop",
)  # may have to change with their head
_FREED_WITH = {"VerbForm": ("VerbForm", "Mood", "Tense"), "Aspect": ("Aspect", "Tense"), "Tense": ("Tense", "Aspect")}
_SPELLING = {"": 1, "VerbForm": 20}  # how much the letters count; -тся for -ться is a slip of one
_ANOTHER_WORD, _NOT_THE_ONE_NAMED = 1.0, 0.3
_UNUSUAL, UNUSUAL_USES = 1.0, ("variant", "rare", "after an ordinal", AVOIDED, NON_STANDARD)
_SUSPECT, _MOST_SUSPECT = 0.4, 5.0  # the word that looks wrong is the one to change
_PLACE, _MOST_OUT_OF_PLACE = 0.3, 6.0
_RARITY, _MOST_RARER = 0.4, 2.0  # a writer more likely meant a commoner cell than the one that was written


class Mend(NamedTuple):
    changes: dict[int, str]  # the new text of each token that changes, the chief one first
    remaining: set[tuple[str, tuple[int, ...]]]  # the rule and tokens of each violation that is left


class _Option(NamedTuple):
    word: Word
    reading: Reading | None
    cost: float


class _Attempt(NamedTuple):
    number: int  # of the violation
    token: int
    choices: Choices
    options: dict[int, dict[Class, _Option]]


class Mender:
    def __init__(self, pipeline: Pipeline, *, proofread: bool = False) -> None:
        self._pipeline, self._parser = pipeline, pipeline.parser
        self.solve = self._parser.proofread if proofread else partial(self._parser.parse, goals=FAULTS)
        self._forms = lru_cache(2_000)(self._other_forms)

    def mends(self, faults: Sequence[tuple[Parse, Breach]]) -> list[Mend | None]:
        found: dict[int, tuple[float, Mend]] = {}
        for together in (False, True):
            attempts = [
                attempt
                for number, (parse, breach) in enumerate(faults)
                if number not in found
                for attempt in self._attempts(number, parse, breach, together)
            ]
            for number, cost, mend in self._tried(attempts, faults):
                if number not in found or (cost, *mend.changes.items()) < (
                    found[number][0],
                    *found[number][1].changes.items(),
                ):
                    found[number] = cost, mend
        return [found[number][1] if number in found else None for number in range(len(faults))]

    def _attempts(self, number: int, parse: Parse, breach: Breach, together: bool) -> Iterator[_Attempt]:
        stated = self._pipeline.grammar.rules[breach.rule].setting("repair")
        if stated and stated[1] == "none":
            return
        named = (
            next((each for each in breach.reason[1:] if each in _COSTS), "") if isinstance(breach.reason, tuple) else ""
        )
        fixed = self._parser.candidates.as_chosen(parse)
        for token in breach.tokens:
            if stated and breach.mend not in (None, token):
                continue
            freed = stated[1] if stated else ""
            options = {token: self._options(parse, token, freed, named, keep=False)}
            if not options[token]:
                continue
            with_it = [
                x for x, (name, head) in enumerate(parse.links) if together and head == token and name in _FOLLOWING
            ]
            options |= {other: self._options(parse, other, "", "", keep=True) for other in with_it}
            if together and not any(len({each.word for each in options[other].values()}) > 1 for other in with_it):
                continue
            options[token] = self._in_its_place(parse, token, options[token])
            # The other blamed words stay as they are written, but may have been misread for this one's sake.
            options |= {other: self._own(parse, other) for other in breach.tokens if other not in options}
            classes = list(fixed.classes)
            for place, its in options.items():
                classes[place] = {
                    each: whole(option.cost / _BELOW_A_VIOLATION) + min(rank, GRAIN - 1)
                    for rank, (each, option) in enumerate(its.items())
                }
            yield _Attempt(number, token, Choices(classes, fixed.links, list(facts_of(parse))), options)

    def _in_its_place(self, parse: Parse, token: int, options: dict[Class, _Option]) -> dict[Class, _Option]:
        """Adds how unlikely the scorer finds each form there, were the word one that could have any of them."""
        anything = _with_readings_of(parse.words[token], options)
        [prices] = self._parser.scorer.price([[*parse.words[:token], anything, *parse.words[token + 1 :]]])
        priced = {
            its: each._replace(cost=each.cost + _PLACE * min(-score, _MOST_OUT_OF_PLACE))
            for (its, each), score in zip(options.items(), prices.readings[token], strict=True)
        }
        return dict(sorted(priced.items(), key=lambda each: each[1].cost))

    def _tried(
        self, attempts: list[_Attempt], faults: Sequence[tuple[Parse, Breach]]
    ) -> Iterator[tuple[int, float, Mend]]:
        drafts = []
        for attempt, found in zip(attempts, self._parser.cheapest([x.choices for x in attempts]), strict=True):
            parse, breach = faults[attempt.number]
            chosen = {token: its[found.classes.get(token) or next(iter(its))] for token, its in attempt.options.items()}
            changed = {token: each for token, each in chosen.items() if each.word is not parse.words[token]}
            cost = sum(each.cost for each in changed.values())
            cost += _NOT_THE_ONE_NAMED * (breach.mend not in (None, attempt.token))
            if parse.suspicions:
                cost -= _SUSPECT * min(max(parse.suspicions[attempt.token], -_MOST_SUSPECT), _MOST_SUSPECT)
            words = [changed[token].word if token in changed else word for token, word in enumerate(parse.words)]
            drafts.append((attempt.number, cost, {token: each.word.text for token, each in changed.items()}, words))
        parses = self.solve([x[3] for x in drafts])
        for (number, cost, changes, _), mended in zip(drafts, parses, strict=True):
            parse, breach = faults[number]
            left = mended.violations
            if len(left) < len(parse.violations) and not any(changes.keys() & each.tokens for each in left):
                remaining = {(each.rule, each.tokens) for each in left}
                if (breach.rule, breach.tokens) not in remaining:
                    yield number, cost + unlikeliness(mended), Mend(changes, remaining)

    def in_any_form(self, parse: Parse, token: int) -> Word:
        """A word that could be any other form of this one."""
        return _with_readings_of(parse.words[token], self._options(parse, token, "", "", keep=False))

    def _options(self, parse: Parse, token: int, freed: str, named: str, *, keep: bool) -> dict[Class, _Option]:
        word, found = parse.words[token], self._own(parse, token) if keep else {}
        if word.readings:
            old = self._pipeline.reader.strict or any(each.old for each in parse.words)
            for its, option in self._forms(word, parse.chosen[token], freed, named, old):
                found.setdefault(its, option._replace(cost=option.cost + _ANOTHER_WORD * keep))
        return found

    def as_written(self, parse: Parse, token: int) -> dict[Class, int]:
        """The readings of a word as the lexeme that was chosen, one of each class, and the chosen one first."""
        word, chosen = parse.words[token], parse.chosen[token]
        found = {self._parser.classes.of(word, chosen): chosen}
        for number, each in enumerate(word.readings):
            if _identity(each) == _identity(word.readings[chosen]):
                found.setdefault(self._parser.classes.of(word, number), number)
        return found

    def _own(self, parse: Parse, token: int) -> dict[Class, _Option]:
        word, chosen = parse.words[token], parse.chosen[token]
        return {its: _Option(word, None, 0.1 * (x != chosen)) for its, x in self.as_written(parse, token).items()}

    def _other_forms(self, word: Word, number: int, freed: str, named: str, old: bool) -> list[tuple[Class, _Option]]:
        """The nearest first."""
        chosen, found = word.readings[number], []
        # A reflexive verb is also read as the passive of a plain one, which has fewer forms.
        twins = {each.lemma: each for each in word.readings if freed and each.verdict.upos == chosen.verdict.upos}
        for reading in (twins | {chosen.lemma: chosen}).values():
            for form, text in self._spelt(self._lexeme(reading, freed), old):
                if _may_replace(reading, form.reading, freed):
                    other = self._pipeline.reader.word(with_capitals_of(word.text, text))
                    cost = _distance(reading, form.reading, named)
                    rarer = cell_rarity(form.reading.verdict) - cell_rarity(reading.verdict)
                    cost += _RARITY * (_MOST_RARER + min(max(rarer, -_MOST_RARER), _MOST_RARER))
                    cost += _UNUSUAL * (customs().use(*form) in UNUSUAL_USES)
                    cost += (1 - SequenceMatcher(None, word.form, other.form).ratio()) * _SPELLING.get(freed, 5)
                    found += [
                        (self._parser.classes.of(other, place), _Option(other, each, cost))
                        for place, each in enumerate(other.readings)
                        if (other.text != word.text if old else other.form != word.form)
                        and (each.lemma.lower(), each.verdict.tag)
                        == (form.reading.lemma.lower(), form.reading.verdict.tag)
                    ]
        return sorted(found, key=lambda each: each[1].cost)

    def _spelt(self, forms: list[Form], old: bool) -> Iterator[tuple[Form, str]]:
        """In old spelling a plural has a text for each gender: новые, новыя."""
        reader, genders = self._pipeline.reader, self._pipeline.lexicon.tables.schema.variables["Gender"].values
        for form in forms:
            texts = [reader.old_form(with_gender(form, each)) for each in genders] if old else [form.text]
            yield from ((form, text) for text in dict.fromkeys(texts))

    def _lexeme(self, reading: Reading, freed: str) -> list[Form]:
        lookup = self._pipeline.lookup
        if freed != "Aspect":
            return forms_of(lookup, reading)
        partner = _imperfectives().get(reading.lemma, "")
        found = (
            [each for each in self._pipeline.reader.word(partner).readings if each.lemma == partner] if partner else []
        )
        return forms_of(lookup, found[0]) if found else []


def _with_readings_of(word: Word, options: dict[Class, _Option]) -> Word:
    return Word(word.text, word.form, word.casing, tuple(each.reading for each in options.values() if each.reading))


@cache
def _imperfectives() -> dict[str, str]:
    """The partner of each perfective verb."""
    from razbor.loaders.csv_table import load_rows

    return dict(load_rows(LEXICON / "phrases" / "aspects.csv", "perfective imperfective source", lambda *row: row[:2]))


def _may_replace(given: Reading, other: Reading, freed: str) -> bool:
    """It is an ordinary form, and of the same kind."""
    before, after = given.verdict.feats, other.verdict.feats
    if "ST" in other.verdict.atef or after.get("Case") == "Voc":
        return False
    kept = (name for name in _KEPT if name not in _FREED_WITH.get(freed, (freed,)))
    return all(before.get(name) == after.get(name) for name in kept) and (
        freed == "Degree" or ("Case" in before) == ("Case" in after)
    )


def _distance(given: Reading, other: Reading, named: str) -> float:
    """Where a violation names the feature that is wrong, the others had better stay."""
    before, after = given.verdict.feats, other.verdict.feats
    changed = (name for name in _COSTS if name in before and after.get(name, before[name]) != before[name])
    return sum(0.2 if name == named else _COSTS[name] * (2 if named else 1) for name in changed)


def _identity(reading: Reading) -> tuple[str, str]:
    return reading.lemma, reading.verdict.upos


def unlikeliness(parse: Parse) -> float:
    """What the sentence costs as it is read: its violations, how unsure the scorer is, and how wrong its words look."""
    doubt = -sum(scores[number] for scores, number in zip(parse.prices.readings, parse.chosen, strict=True) if scores)
    doubt -= sum(parse.prices.certainty)
    doubt += NORMAL * ([head for _, head in parse.links] != parse.prices.heads)
    doubt += 2 * sum(math.log1p(math.exp(odds)) for odds in parse.suspicions)
    return doubt / 2 + sum(NORMAL if each.is_listed else NORMAL / 2 for each in parse.breaches)
