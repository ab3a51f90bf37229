"""clingo's verdicts for each class of bases: from the compiled table, or else solved when they are first needed."""

import os
from functools import cached_property
from typing import TYPE_CHECKING

from razbor.loaders.tables import Entry, Tables
from razbor.rules.grammar import Grammar, Rule, mode
from razbor.rules.lexing import code_of
from razbor.support import cache as disk
from razbor.support import packed
from razbor.support.memo import Memo
from razbor.words.classes import PLAIN as PLAIN
from razbor.words.classes import Assumptions, BaseClass, Change, Classifier
from razbor.words.lexicon import Lexicon
from razbor.words.stems import Stems
from razbor.words.verdict import Verdict
from razbor.words.verdict_table import Cell, Paradigm, StoredParadigms

if TYPE_CHECKING:
    from razbor.words.class_solver import ClassSolver

# Past this many questions put to clingo one by one, the text is long enough for the whole table to pay.
_QUESTIONS_BEFORE_COMPILING = 2500
_SOLVER, _COMPILER = "razbor.words.class_solver", "razbor.words.whole_table"


class Paradigms:
    def __init__(self, grammar: Grammar, lexicon: Lexicon, layered: Tables | None = None) -> None:
        """`layered` has the users' formats and affixes too. Classes that depend on those formats are never stored."""
        self._grammar, self.lexicon = grammar, lexicon
        self._tables = tables = layered or lexicon.tables
        ours = lexicon.tables.schema.formats
        self._changed = {name for name, row in tables.schema.formats.items() if ours.get(name) != row}
        self.key = disk.fingerprint([*_sources(grammar, tables), repr(tables.open_bases), lexicon.key], _COMPILER)
        self._paradigms: dict[tuple[BaseClass, Assumptions], Paradigm] = {}
        self._solved_cells: dict[Cell, int] = {}
        self._questions = 0
        self._stored: StoredParadigms | None = None
        self.stems: Stems | None = None
        self.cells: dict[int, Cell] = Memo(self._stored_cell)
        self.classifier = stored_classifier(grammar, tables)
        self.postfixes = self.classifier.postfixes
        if sections := disk.load("paradigms", self.key, _COMPILER):
            self._use(sections)

    def get(self, base_class: BaseClass, assumed: Assumptions = PLAIN) -> Paradigm:
        found = self.stored(base_class, assumed)
        if found is None:
            found = self._paradigms.get((base_class, assumed))
        if found is None:
            found = self._paradigms[base_class, assumed] = self._solve(base_class, assumed)
            self._questions += bool(found)
            if self._questions == _QUESTIONS_BEFORE_COMPILING:
                self.compile_once()
        return found

    def stored(self, base_class: BaseClass, assumed: Assumptions) -> Paradigm | None:
        if not self._stored or (self._changed and self._tables.schema.mentions(base_class.format, self._changed)):
            return None
        return self._stored.get(base_class, assumed)

    def forms(self, base_class: BaseClass, assumed: Assumptions = PLAIN) -> list[Verdict]:
        """In the alphabetical order of the forms."""
        tail = base_class.tail
        cells = sorted(
            (tail[: len(tail) - len(old)] + new + termination, old, new, cell)
            for (old, new), endings in self.get(base_class, assumed).items()
            for termination, cell in endings.items()
        )
        return [verdict for *_, cell in cells for verdict in self.cells[cell]]

    def of_entry(self, entry: Entry, assumed: Assumptions = PLAIN) -> list[Verdict]:
        return self.forms(self.classifier.entry_class(entry), assumed)

    def compile_once(self) -> None:
        """Solve every class that analysis can meet and store the table, unless it is there or cannot be kept."""
        self._questions = _QUESTIONS_BEFORE_COMPILING + 1
        if self._stored or os.environ.get("RAZBOR_COMPILE") == "no" or not disk.writable():
            return
        if not self._changed.isdisjoint(self.lexicon.tables.schema.formats):
            return
        sections = disk.load("paradigms", self.key, _COMPILER)  # another process may have made it meanwhile
        if sections is None:
            from razbor.words.whole_table import compile_whole

            sections = compile_whole(self._grammar, self._tables, self.lexicon, self.classifier)
            disk.store("paradigms", self.key, sections, _COMPILER)
        self._use(sections)

    def _use(self, sections: disk.Sections) -> None:
        self._stored = StoredParadigms(sections)
        self.stems = Stems(sections, self._stored, self.lexicon)

    def _stored_cell(self, number: int) -> Cell:
        assert self._stored
        return self._stored.cell(number)

    @cached_property
    def _solver(self) -> "ClassSolver":
        from razbor.words.class_solver import ClassSolver

        return ClassSolver(self._grammar, self._tables, self.classifier)

    def _solve(self, base_class: BaseClass, assumed: Assumptions) -> Paradigm:
        cells: dict[tuple[Change, str], list[Verdict]] = {}
        for verdict in dict.fromkeys(self._solver.solve(base_class, assumed)):
            cells.setdefault(verdict.cell, []).append(verdict)
        paradigm: dict[Change, dict[str, int]] = {}
        for (change, termination), verdicts in sorted(cells.items()):
            cell = tuple(sorted(verdicts, key=Verdict.order))
            number = self._solved_cells.setdefault(cell, -1 - len(self._solved_cells))  # stored ones count up
            self.cells[number] = cell
            paradigm.setdefault(change, {})[termination] = number
        return paradigm


def stored_classifier(grammar: Grammar, tables: Tables) -> Classifier:
    """It need only allow for all that can happen, so one serves whichever rules are switched off."""
    if grammar.off and not grammar.off.isdisjoint(names := grammar.names("word")):
        either_way = Rule("", "word", "", "", "", 1, "".join(f'{{ on("{name}") }}.' for name in names))
        grammar = Grammar([*grammar.blocks, either_way], without=["*"])
    key = disk.fingerprint(_sources(grammar, tables), _SOLVER)
    sections = disk.load("classifier", key, _SOLVER)
    if sections is None:
        from razbor.words.class_solver import classifier_of

        sections = {"classifier": packed.dumps(classifier_of(grammar, tables))}
        disk.store("classifier", key, sections, _SOLVER)
    classifier: Classifier = packed.loads(sections["classifier"])
    return classifier


def _sources(grammar: Grammar, tables: Tables) -> list[str]:
    """Comments and layout are left out, so that editing them costs nothing."""
    lines = code_of("\n".join([grammar.program("word"), *map(mode, ("paradigm", "changes", "suffix"))])).split("\n")
    kinds = sorted({kind for _, kind in tables.prefixes})
    return ["\n".join(filter(None, map(str.strip, lines))), repr((tables.schema.variables, tables.morphs, kinds))]
