"""Turns the rules of the sentence levels into plain statements, in which a constraint derives a violation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from pathlib import PurePath
from typing import NamedTuple

from razbor.rules.grammar import SENTENCE, SENTENCE_LEVELS, STEP_LEVELS, Grammar, Rule, mode
from razbor.rules.syntax import (
    NEGATIVE,
    OTHER,
    POSITIVE,
    Atom,
    Part,
    Statement,
    statements,
    stored_statements,
    unmarked,
    variable,
    variables_in,
)
from razbor.sentence.patterns import key_of
from razbor.sentence.steps import at_every_token
from razbor.sentence.vocabulary import OF_A_READING, OF_A_SENTENCE, SAID, Signature

# These hold of so many pairs of tokens that their definitions are put in their place.
_WRITTEN_OUT = (("differ", 3), ("same_clause", 2))
Places = Mapping[Signature, set[int]]  # which arguments are tokens


class Sourced(NamedTuple):
    statement: Statement
    rule: Rule | None  # the block that it stands in; none for a mode

    @property
    def name(self) -> str:
        return self.rule.name or self.rule.continues if self.rule else ""


@lru_cache(1)  # a user's rules are first checked, and then compiled
def plain_statements(grammar: Grammar) -> Sequence[Sourced]:
    found = list(_parsed(grammar))
    places = _token_places([each.statement for each in found])
    definitions = defaultdict(list)
    for statement, _ in found:
        for atom in statement.head.atoms:
            definitions[atom.signature].append(statement)
    exempted = {
        key_of(atom.arguments[0])
        for each in definitions["exempt", 2]
        for atom in each.head.atoms
        if atom.name == "exempt"
    }
    written_out = {each: definitions[each][0] for each in _WRITTEN_OUT if len(definitions[each]) == 1}
    plain = []
    for order, each in enumerate(found):
        statement = _with_constants(each.statement)
        head = statement.head.atoms[0].signature if statement.head.kind == POSITIVE else None
        if each.rule and each.name and (statement.is_constraint or head == ("fault", 2)):
            may_be_exempt = not exempted.isdisjoint({"", f'"{each.name}"'})
            statement = _violation(statement, each.name, each.rule.strength, order, places, may_be_exempt)
        elif head == ("exempt", 2) and each.name:
            statement = statement.given_that(Part.of(Atom("on", (f'"{each.name}"',))))
        plain.append(Sourced(_expanded(statement, written_out), each.rule))
    return plain


def _parsed(grammar: Grammar) -> Iterator[Sourced]:
    blocks = [block for block in grammar.blocks if block.level in SENTENCE_LEVELS]
    for file, group in groupby(blocks, lambda block: block.file):
        its = list(group)
        # Each block stays on its own lines, so that a statement's line tells its block and its place.
        text = ""
        starts = []
        for block in its:
            starts.append(text.count("\n") + 1)
            text += block.text + "\n"
        parsed = stored_statements(PurePath(file).stem, text) if file.startswith("asp/") else statements(text)
        for block, start, end in zip(its, starts, [*starts[1:], len(text)], strict=True):
            own: Iterable[Statement] = [
                each._replace(place=(each.line - start + block.line,)) for each in parsed if start <= each.line < end
            ]
            if block.level != SENTENCE:
                own = at_every_token(own, block.level, block.name)
            yield from (Sourced(each, block) for each in own)
    for name in ["sentence", *["steps"] * any(block.level in STEP_LEVELS for block in blocks)]:
        yield from (Sourced(each, None) for each in stored_statements(f"mode_{name}", mode(name)))


def _token_places(program: Sequence[Statement]) -> Places:
    """A head's argument is a token if the body has its variable where a token stands."""
    places = defaultdict(set, {each: {0} for each in OF_A_READING})
    places.update({each: set(its) for each, its in (OF_A_SENTENCE | SAID).items()})
    growing = True
    while growing:
        growing = False
        for statement in program:
            tokens = {name for each in _tokens(statement, places) for name in variables_in(each)}
            for atom in statement.head.atoms:
                for place, argument in enumerate(atom.arguments):
                    names = variables_in(argument)
                    if len(names) == 1 and names[0] in tokens and not key_of(argument):
                        growing |= place not in places[atom.signature]
                        places[atom.signature].add(place)
    return places


def _tokens(statement: Statement, places: Places) -> list[str]:
    """The tokens that the body names, in its order."""
    terms = (atom.arguments[place] for atom in statement.positive for place in sorted(places.get(atom.signature, ())))
    return list(dict.fromkeys(each for each in terms if "_" not in variables_in(each)))


def _with_constants(statement: Statement) -> Statement:
    """`Feature = "Case"` is put into the atoms, so that it is known which facts they read."""
    values = {}
    for part in statement.body:
        left, _, right = part.text.partition(" = ")
        names = variables_in(left)
        if not part.atoms and names and left == variable(names[0]) and key_of(right) == right:
            values[names[0]] = right
    body = tuple(part.with_values(values) if part.atoms else part for part in statement.body)
    return statement._replace(head=statement.head.with_values(values), body=body) if values else statement


def _violation(
    statement: Statement, name: str, strength: str, order: int, places: Places, may_be_exempt: bool
) -> Statement:
    tokens = _tokens(statement, places)
    if statement.is_constraint:
        token, reason = tokens[-1] if tokens else "0", "broken"
    else:
        token, reason = statement.head.atoms[0].arguments
        tokens = list(dict.fromkeys([*tokens, token]))
    parties = [f'token("{unmarked(each)}",{each})' for each in tokens]
    if reason.startswith('"'):
        named = {
            each for part in statement.body if part.kind != OTHER or not part.atoms for each in variables_in(str(part))
        }
        slots = {each for each in named if variable(each) not in tokens and any(f"{x}{each}}}" in reason for x in "{.")}
        parties += [f'value("{each}",{variable(each)})' for each in sorted(slots)]
    arguments = strength, f'"{name}"', str(order), reason, token, f"({','.join(parties)}{',' * (len(parties) == 1)})"
    exemptions = (Part.of(Atom("exempt", (f'"{name}"', each)), NEGATIVE) for each in tokens if may_be_exempt)
    return statement._replace(head=Part.of(Atom("violation", arguments, given=True))).given_that(*exemptions)


def _expanded(statement: Statement, definitions: Mapping[Signature, Statement]) -> Statement:
    body: list[Part] = []
    for number, part in enumerate(statement.body):
        definition = definitions.get(part.atoms[0].signature) if part.kind != OTHER else None
        if definition is None:
            body.append(part)
            continue
        values = {name: variable(f"{name}'{number}") for each in definition.body for name in variables_in(str(each))}
        for place, (formal, actual) in enumerate(
            zip(definition.head.atoms[0].arguments, part.atoms[0].arguments, strict=True)
        ):
            anonymous = variables_in(actual) == ["_"]
            values[variables_in(formal)[0]] = variable(f"Any'{number}'{place}") if anonymous else actual
        parts = [each.with_values(values) for each in definition.body]
        if part.kind == NEGATIVE:
            atoms = tuple(atom for each in parts for atom in each.atoms)
            parts = [Part(OTHER, "#false: " + ", ".join(each.text for each in parts), atoms)]
        body += parts
    return statement._replace(body=tuple(body))
