"""The predicates by which the driver and the sentence rules talk."""

from collections.abc import Iterator

from razbor.loaders.facts import Constant
from razbor.loaders.tables import Tables
from razbor.rules.steps import Atom, reading_atoms
from razbor.words.reading import GRADES

Signature = tuple[str, int]

# True of one reading, whose token comes first.
SPELT = ("word", "lemma", "unit")
OF_A_READING: frozenset[Signature] = frozenset(
    {
        *((name, 2) for name in (*SPELT, "upos", "source", "written", "could", "frequency", "governs")),
        *((name, 3) for name in ("feat", "atef")),
        ("token", 1),
    }
)
# Given or read by the driver for a whole sentence, with the places of their tokens.
OF_A_SENTENCE: dict[Signature, tuple[int, ...]] = {
    ("link", 3): (1, 2),
    ("may_link", 3): (1, 2),
    ("may_have", 2): (0,),
    ("has", 2): (0,),
    ("suspicion", 2): (0,),
    ("expression", 3): (1, 2),
    ("expression_governs", 3): (1,),
}
SAID: dict[Signature, tuple[int, ...]] = {
    ("fault", 2): (0,),
    ("exempt", 2): (1,),
    ("applies", 2): (1,),
    ("span", 3): (1, 2),
    ("decorates", 3): (0,),
}
# What asp/sentence makes of the tree, for any rule to read.
RELATIONS_OF_TOKENS: frozenset[Signature] = frozenset(
    {
        *((name, 2) for name in ("subject", "object", "modifies", "introduces", "completes", "antecedent")),
        *(("is", 2), ("head", 2), ("same_clause", 2), ("negated", 1), ("differ", 3), ("link", 3)),
    }
)
# The large predicates, with the argument by which they are cut into views.
VIEWED: dict[Signature, int] = {("link", 3): 0, ("is", 2): 1, ("feat", 3): 1, ("atef", 3): 1, ("upos", 2): 1}
OF_THE_GRAMMAR: frozenset[Signature] = frozenset({("on", 1), ("strength", 2)})
# Grades of frequency/2 that depend on the neighbours: of a reading, and of all the readings of its lemma.
UNLIKELY, FAR_FETCHED = "unlikely_here", "far_fetched"
UNDERRATED = "underrated"  # a kind of reading for which a sentence is scored again
COULD = ("Case", "VerbForm", "Mood")


def possible_facts(tables: Tables) -> Iterator[Atom]:
    """All that can be true of a reading by itself, less its token and its spelling."""
    variables = tables.schema.variables
    yield ("token",)
    yield from reading_atoms(tables)
    yield from (("could", value) for name in ("UP", *COULD) for value in variables[name].values)
    yield from (("frequency", Constant(grade)) for grade in GRADES)
    yield from (("governs", case) for case in variables["Case"].values)
