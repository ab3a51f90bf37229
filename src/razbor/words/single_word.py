"""One word as one clingo program, with no cache. Each answer set is one analysis."""

from collections.abc import Iterator
from typing import NamedTuple

from razbor.loaders.facts import Constant, fact
from razbor.loaders.tables import Entry
from razbor.loaders.word_facts import word_facts
from razbor.loaders.yo import fold
from razbor.rules import solver
from razbor.rules.grammar import Grammar, mode
from razbor.words.classes import Assumptions
from razbor.words.lookup import PRODUCTIVE, Lookup
from razbor.words.paradigms import PLAIN
from razbor.words.reading import Reading, read_entry
from razbor.words.verdict import Verdict


class Candidate(NamedTuple):
    """A row that could bear on a word."""

    entry: Entry
    assumed: Assumptions = PLAIN
    prefix: str = ""
    source: str = "lexicon"

    def read(self, atoms: list[solver.Atom]) -> Reading:
        return read_entry(self.entry, Verdict.from_atoms(atoms), self.source, self.prefix)


def listed_candidates(lookup: Lookup, form: str, *, productive: bool = False) -> list[Candidate]:
    """The rows whose base begins the word, changed or not, perhaps after a prefix."""
    beginnings = [("", ""), *lookup.prefixes(form)] if productive else [("", "")]
    return [
        Candidate(entry, Assumptions(PRODUCTIVE if productive else (), kind), prefix)
        for prefix, kind in beginnings
        for base in {
            base: None
            for end in range(len(prefix), len(form))
            for base in lookup.splitter.bases(form[len(prefix) : end + 1])
        }
        for entry in lookup.lexicon.entries(base)
    ]


def word_program(rules: str, lookup: Lookup, form: str, candidates: list[Candidate]) -> str:
    return "\n".join(
        [rules, word_facts(lookup.lexicon.tables), mode("word"), "".join(_facts(lookup, form, candidates))]
    )


def solve_word(grammar: Grammar, lookup: Lookup, form: str, candidates: list[Candidate]) -> list[Reading]:
    answers = solver.Program(word_program(grammar.program("word"), lookup, form, candidates)).solve()
    return [candidates[chosen(atoms)].read(atoms) for atoms in answers]


def chosen(atoms: list[solver.Atom]) -> int:
    return next(int(atom[1]) for atom in atoms if atom[0] == "chosen")


def _facts(lookup: Lookup, form: str, candidates: list[Candidate]) -> Iterator[str]:
    schema = lookup.lexicon.tables.schema
    yield fact("length", len(form))
    for start in range(len(form) + 1):
        yield from (fact("piece", start, end, form[start:end]) for end in range(start, len(form) + 1))
    for number, (entry, assumed, prefix, _) in enumerate(candidates):
        base = fold(entry.base.lower())
        yield fact("entry", number)
        for predicate, values in (
            ("entry_format", schema.resolve(entry.format)),
            ("entry_states", schema.parse_feats(entry.feats)),
        ):
            yield from (fact(predicate, number, name, value) for name in values for value in values[name])
        yield from (fact("entry_ends", number, base[start:]) for start in range(len(base)))
        yield fact("entry_lemma", number, fold(entry.lemma.lower()))
        yield fact("entry_lemma_ends", number, entry.lemma[-1:])
        yield from (fact("entry_given", number, Constant(condition)) for condition in assumed.conditions)
        if assumed.prefix_format:
            yield fact("entry_prefixed", number, assumed.prefix_format)
        for old, new in lookup.splitter.changes:
            stem = prefix + base[: len(base) - len(old)] + new
            if base.endswith(old) and form.startswith(stem):
                yield fact("entry_stem", number, old, new, len(stem))
