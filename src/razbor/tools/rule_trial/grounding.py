"""Grounds each level that a user has changed, so that a rule which builds terms without end shows."""

from razbor.loaders.tables import Tables
from razbor.rules.grammar import SENTENCE_LEVELS, TRANSFER, Grammar


def ground(grammar: Grammar, levels: set[str], tables: Tables) -> None:
    from razbor.rules.solver import Program
    from razbor.rules.steps import ground_step, reading_atoms

    if "word" in levels:
        from razbor.words.class_solver import ClassSolver
        from razbor.words.classes import PLAIN, BaseClass
        from razbor.words.paradigms import stored_classifier

        solver = ClassSolver(grammar, tables, stored_classifier(grammar, tables))
        families = {
            row.values["DE"]: name
            for name, row in tables.schema.formats.items()
            if row.kind == "format" and "VB" not in row.values
        }
        for family, name in families.items():
            solver.solve(BaseClass(name + "I1" * (family == ("verb",)), "", "", ""), PLAIN)
    if "generation" in levels:
        Program(grammar.program("generation"))
    if "spelling" in levels:
        from razbor.words.spelling.judge import Rules
        from razbor.words.spelling.tables import kinds_read

        Rules(grammar, tables, (), kinds_read(grammar))
    if TRANSFER in levels:
        from razbor.french.rules import try_on_a_sample

        try_on_a_sample(grammar)
    if "compound" in levels:
        ground_step(grammar, "compound", reading_atoms(tables))
    if levels.intersection(SENTENCE_LEVELS):
        _ground_a_sentence(grammar, tables)


def _ground_a_sentence(grammar: Grammar, tables: Tables) -> None:
    """Of three tokens that may be anything, with any link between neighbours."""
    from razbor.sentence.classes import Classes
    from razbor.sentence.plan import EVERYTHING, Plan
    from razbor.sentence.program import Choices, Writer
    from razbor.sentence.scorer import RELATIONS

    plan = Plan(grammar)
    classes = Classes(plan, tables, frozenset(), lambda _: ())
    links = [{("root", -1): 0}, *({(each, head): 0 for each in RELATIONS[1:]} for head in (0, 1))]
    anything = {classes.of_anything(): 0, classes.made_of(()): 0}
    writer = Writer(grammar, plan, classes)
    writer.write([Choices([anything] * len(links), links)], EVERYTHING).program(writer.switches)
