"""Translates rules that read a token at a step, with `remember` and `recall`, into rules of the level `sentence`."""

from collections.abc import Iterable, Iterator

from razbor.rules.syntax import Atom, Part, Statement, variable
from razbor.sentence.vocabulary import OF_A_READING

_STEP = variable("Step'")
# What such a rule says; asp/modes/steps.lp gives each its meaning.
SAID_AT_A_STEP = frozenset(
    {
        *((name, 1) for name in ("avoids", "excludes", "applies", "hint", "remember", "marks", "late")),
        *((name, 2) for name in ("violates", "concerns", "yields", "decorates")),
        ("compacts", 3),
    }
)
TRUE_AT_A_STEP = frozenset({(name, arity - 1) for name, arity in OF_A_READING if arity > 1} | {("is", 1)})
KNOWN_AT_A_STEP = SAID_AT_A_STEP | TRUE_AT_A_STEP | {("recall", 1), ("passes", 1), ("on", 1)}


def at_every_token(statements: Iterable[Statement], level: str, rule: str) -> Iterator[Statement]:
    def translated(atom: Atom) -> Atom:
        name, arguments, given = atom
        if atom.signature == ("on", 1):
            return atom
        if atom.signature in TRUE_AT_A_STEP or atom.signature == ("passes", 1):
            return Atom("is" if name == "passes" else name, (_STEP, *arguments), given)
        if atom.signature == ("recall", 1):
            return Atom("step_remember", (f"({_STEP}-1)", level, *arguments), given)
        if atom.signature in SAID_AT_A_STEP:
            return Atom(f"step_{name}", (_STEP, level, *arguments), given)
        return Atom(f"{name}'{level}", (_STEP, *arguments), given)

    # The first level never took the step after the last token for more than a formality.
    step = Part.of(Atom("token" if level == "reading" else "step", (_STEP,)))
    for statement in statements:
        if statement.is_constraint:
            statement = statement._replace(head=Part.of(Atom("violates", (f'"{rule}"', "broken"), given=True)))
        yield statement.changed(translated).given_that(step)
