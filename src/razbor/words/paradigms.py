"""clingo's verdicts for each class of bases, kept under a hash of the grammar and the tables."""

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from razbor.loaders.tables import Entry, Tables
from razbor.rules.grammar import Grammar, mode
from razbor.support import cache as disk
from razbor.support import packed
from razbor.words.classes import Assumptions, BaseClass, Classifier
from razbor.words.lexicon import Lexicon
from razbor.words.verdict import Verdict, by_rest
from razbor.words.verdict_table import NumberedVerdicts, StoredParadigms, pack_paradigms, pack_verdicts
from razbor.words.verdict_table import Paradigm as Paradigm

if TYPE_CHECKING:
    from razbor.words.class_solver import ClassSolver

PLAIN = Assumptions()
# Past this many classes solved one by one, the text is long enough for the whole table to pay.
_CLASSES_BEFORE_COMPILING = 1500


class Paradigms:
    def __init__(self, grammar: Grammar, lexicon: Lexicon, layered: Tables | None = None) -> None:
        """`layered` has the users' formats too. Classes that depend on them are never stored."""
        self._grammar, self._lexicon = grammar, lexicon
        self._tables = layered or lexicon.tables
        ours = lexicon.tables.schema.formats
        self._changed = {name for name, row in self._tables.schema.formats.items() if ours.get(name) != row}
        tables = repr((lexicon.tables.schema.variables, lexicon.tables.schema.formats, lexicon.tables.morphs))
        self._key = disk.fingerprint(
            [tables, grammar.program("word"), mode("paradigm"), mode("changes")], "razbor.words.whole_table"
        )
        self._paradigms: dict[tuple[BaseClass, Assumptions], Paradigm] = {}
        self._numbers: dict[Verdict, int] = {}
        self._solved_plain = 0
        self._stored: StoredParadigms | None = None
        self.verdicts = NumberedVerdicts()
        self.classifier = Classifier._make(
            packed.loads(disk.compiled("classifier", [self._key], self._find_classifier)["classifier"])
        )
        self.postfixes = self.classifier.postfixes
        self.digest = self.classifier  # until its users are renamed
        if sections := disk.load("paradigms", self._key):
            self._use(sections)

    def get(self, base_class: BaseClass, assumed: Assumptions = PLAIN) -> Paradigm:
        found = self._paradigms.get((base_class, assumed))
        if found is None:
            found = self._stored.get(_key(base_class, assumed)) if self._stored else None
            if self._changed and self._tables.schema.mentions(base_class.format, self._changed):
                found = None
            if found is None:
                found = self._solve(base_class, assumed)
                self._solved_plain += assumed == PLAIN
            self._paradigms[base_class, assumed] = found
            if self._solved_plain == _CLASSES_BEFORE_COMPILING:
                self.compile_once()
        return found

    def forms(self, base_class: BaseClass, assumed: Assumptions = PLAIN) -> list[Verdict]:
        return [self.verdicts[number] for numbers in self.get(base_class, assumed).values() for number in numbers]

    def of_entry(self, entry: Entry, assumed: Assumptions = PLAIN) -> list[Verdict]:
        return self.forms(self.classifier.entry_class(entry), assumed)

    def compile_once(self) -> None:
        """Solve every class of the lexicon and store the table, unless it is there or cannot be kept."""
        self._solved_plain = _CLASSES_BEFORE_COMPILING + 1
        if self._stored or os.environ.get("RAZBOR_COMPILE") == "no" or not disk.writable():
            return
        if not self._changed.isdisjoint(self._lexicon.tables.schema.formats):
            return
        from razbor.words.whole_table import solve_all

        tables = self._lexicon.tables
        classes = {self.classifier.entry_class(entry) for entry in self._lexicon}
        # Unlisted names may end in anything.
        open_rows = [row for row in tables.open_bases if row.shape in ("foreign_name", "acronym")]
        classes |= {
            self.classifier.classify(tail, row.format, row.feats, tail)
            for row in open_rows
            for tail in self.classifier.tails
            if tail.endswith(row.end)
        }
        # With punctuation and Latin words too, a plain sentence needs no word solved.
        classes |= {self.classifier.classify("", row.format, row.feats, "") for row in tables.open_bases if not row.end}
        wanted = [(base_class, PLAIN) for base_class in sorted(classes)]
        paradigms, verdicts = solve_all(self._grammar, tables, self.classifier, wanted)
        by_class = {_key(*each): its for each, its in zip(wanted, paradigms, strict=True)}
        sections = pack_paradigms(by_class) | pack_verdicts(verdicts)
        disk.store("paradigms", self._key, sections)
        self._use(sections)

    def _use(self, sections: disk.Sections) -> None:
        self._stored = StoredParadigms(sections)
        self.verdicts.use(sections)

    def _find_classifier(self) -> disk.Sections:
        from razbor.words.class_solver import classifier_of

        return {"classifier": packed.dumps(tuple(classifier_of(self._grammar, self._lexicon.tables)))}

    @cached_property
    def _solver(self) -> "ClassSolver":
        from razbor.words.class_solver import ClassSolver

        return ClassSolver(self._grammar, self._tables, self.classifier)

    def _solve(self, base_class: BaseClass, assumed: Assumptions) -> Paradigm:
        found = by_rest(self._solver.solve(base_class, assumed), base_class.tail)
        return {rest: self._numbered(verdicts) for rest, verdicts in found.items()}

    def _numbered(self, verdicts: Iterable[Verdict]) -> tuple[int, ...]:
        numbers = []
        for verdict in verdicts:
            number = self._numbers.setdefault(verdict, -1 - len(self._numbers))  # stored ones count up
            self.verdicts[number] = verdict
            numbers.append(number)
        return tuple(numbers)


def _key(base_class: BaseClass, assumed: Assumptions) -> str:
    return " ".join([*base_class, *assumed.conditions, assumed.prefix_format, str(assumed.segments)])
