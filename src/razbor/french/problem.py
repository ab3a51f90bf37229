"""Some sentences and their candidate rows as one program, and what clingo decides of them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from razbor.french.candidates import Candidate, Finder, Word
from razbor.french.dictionaries import Dictionaries
from razbor.loaders.facts import Constant, fact, term
from razbor.loaders.french.rows import TransferRow, key
from razbor.results import Analysis
from razbor.rules.grammar import TRANSFER, Grammar, mode
from razbor.rules.lexing import quoted_strings
from razbor.support.errors import InputError

_GAP = 8  # between sentences: further than any rule looks
_HERE = Constant("\0")  # stands for a number in facts that are made once and used often
_RUSSIAN_WORD = re.compile("^\\D*[\u0400-\u052f]|[\u0400-\u052f]{4}")


class Decisions:
    """The answer set, by predicate and token."""

    def __init__(self) -> None:
        self.words: dict[int, Word] = {}
        self.starts: list[int] = []  # the number of each sentence's first token
        self.parts: dict[int, list[int]] = {}
        self.candidates: dict[int, list[Candidate]] = {}
        self.atoms: defaultdict[tuple[str, int], list[tuple[Any, ...]]] = defaultdict(list)

    def of(self, predicate: str, token: int) -> Sequence[tuple[Any, ...]]:
        return self.atoms.get((predicate, token), ())

    def check(self) -> None:
        """A user's rule may speak of a token or a candidate that is not there."""
        for (predicate, token), found in self.atoms.items():
            for arguments in found:
                match predicate, arguments:
                    case "equivalent", (start, number):
                        sound = number in range(len(self.candidates.get(start, ())))
                    case (("offers" | "passed"), (number, *_)):
                        sound = number in range(len(self.candidates.get(token, ())))
                    case ("absorbed", (other,)) | ("why", ("agrees", other)):
                        sound = other in self.words
                    case _:
                        continue
                if not sound:
                    raise InputError(f"a transfer rule gives {predicate} of a token or row that does not exist")


class Transfer:
    def __init__(self, grammar: Grammar, dictionaries: Dictionaries) -> None:
        self._dictionaries, self._finder = dictionaries, Finder(dictionaries)
        self._rules = grammar.program(TRANSFER) + mode(TRANSFER)
        # clingo never frees a symbol, so it sees only the words that a rule or a condition names.
        self._named = quoted_strings(grammar.text(TRANSFER)) | dictionaries.named
        self._word_facts = lru_cache(50_000)(self._describe_word)
        self._row_facts = lru_cache(50_000)(self._describe_row)

    def decide(self, sentences: Sequence[Sequence[Word]], *, explain: bool = False) -> Decisions:
        from razbor.rules import solver

        decisions = self._lay_out(sentences)
        text = self._rules + "explaining.\n" * explain + "".join(self._facts(decisions))
        answer = next(iter(solver.Program(text).answers(first=True)), None)
        if answer is None:
            raise InputError("the transfer rules have no answer set: a constraint among them cannot be met")
        for predicate, *arguments in solver.atoms(answer):
            token = arguments.pop(1 if predicate == "applies" else 0)
            decisions.atoms[predicate, token].append(tuple(arguments))
        decisions.check()
        return decisions

    def _lay_out(self, sentences: Sequence[Sequence[Word]]) -> Decisions:
        decisions, offset = Decisions(), 0
        for words in sentences:
            decisions.starts.append(offset)
            for place, word in enumerate(words):
                decisions.words[offset + place] = word
                decisions.candidates[offset + place] = list(self._finder.expressions(words, place, offset))
            offset += len(words) + _GAP
        for token, word in list(decisions.words.items()):
            for part in word.parts():
                decisions.words[offset] = part
                decisions.parts.setdefault(token, []).append(offset)
                offset += _GAP
        for token, word in decisions.words.items():
            decisions.candidates.setdefault(token, []).extend(self._finder.of_word(word))
        return decisions

    def _facts(self, decisions: Decisions) -> Iterator[str]:
        numbers: dict[TransferRow, int] = {}
        for token, (text, form, analysis, link) in decisions.words.items():
            yield self._word_facts(form, analysis and _essence(analysis)).replace(_HERE, str(token))
            if link:
                yield f'link("{link[0]}",{token + link[1]},{token}).\n'
            if text[:1].isupper():
                yield f"capital({token}).\n"
            yield from (fact("part", token, part) for part in decisions.parts.get(token, ()))
            candidates = decisions.candidates[token]
            for place, (row, route) in enumerate(candidates):
                if row not in numbers:
                    numbers[row] = len(numbers)
                    yield self._row_facts(row).replace(_HERE, str(numbers[row]))
                    if row.synonym:
                        main = _main_row(row, candidates)
                        if main not in numbers:
                            numbers[main] = len(numbers)
                            yield self._row_facts(main).replace(_HERE, str(numbers[main]))
                        yield fact("synonym", numbers[row], numbers[main])
                yield f"candidate({token},{place},{numbers[row]},{term(route)}).\n"

    def _describe_word(self, form: str, essence: tuple[Any, ...] | None) -> str:
        facts = [_fact_of("token")]
        names = {"word": form}
        if not _RUSSIAN_WORD.search(form):
            facts.append(fact("foreign", _HERE))
        if essence:
            lemma, unit, upos, source, feats, atef = essence
            names |= {"lemma": key(lemma), "unit": key(unit)}
            if key(lemma)[:2] != key(unit)[:2] or (source == "derived" and key(unit)[:3] in key(lemma)[2:]):
                facts.append(fact("prefixed", _HERE))
            facts += [_fact_of("upos", upos), _fact_of("source", source)]
            for predicate, values in (("feat", feats), ("atef", atef)):
                facts += [_fact_of(predicate, *pair) for pair in values.items() if pair[0] in self._named]
        facts += [fact(predicate, _HERE, name) for predicate, name in names.items() if name in self._named]
        return "".join(facts)

    def _describe_row(self, row: TransferRow) -> str:
        generator = self._dictionaries.generator
        facts = [_fact_of("row", self._dictionaries.priority[row.file], row.derivation)]
        facts += [_fact_of("serves", tag) for tag in row.upos.split("|")]
        facts += [fact("needs", _HERE, name, value) for name, values in row.conditions for value in values]
        facts += [fact("french", _HERE, Constant(each)) for each in generator.properties(row.french, row.derivation)]
        listed = generator.derivations(row.french)
        facts += [fact("lists", _HERE, derivation) for derivation in listed]
        genders = {name: each.gender for name, each in listed.items()} | {row.derivation: generator.gender(row)}
        facts += [_fact_of("gender", *pair) for pair in genders.items() if pair[1]]
        return "".join(facts) + (fact("fixes", _HERE, row.number) if row.number else "")


@lru_cache(10_000)
def _fact_of(predicate: str, *arguments: str | int) -> str:
    return fact(predicate, _HERE, *arguments)


def _essence(analysis: Analysis) -> tuple[Any, ...]:
    return analysis.lemma, analysis.unit, analysis.upos, analysis.source, analysis.feats, analysis.atef


def _main_row(synonym: TransferRow, candidates: Sequence[Candidate]) -> TransferRow:
    def heading(row: TransferRow) -> tuple[str, ...]:
        return row.file, key(row.russian), row.upos, row.when

    return next(row for row, _ in candidates if not row.synonym and heading(row) == heading(synonym))
