"""Finds the misspelt names in a user's rules, and the statements that can never hold."""

import json
from collections.abc import Iterable, Iterator, Sequence

from razbor.loaders.facts import term
from razbor.loaders.tables import Tables
from razbor.loaders.word_facts import word_facts
from razbor.loaders.yo import fold
from razbor.rules import syntax
from razbor.rules.grammar import SENTENCE, SENTENCE_LEVELS, STEP_LEVELS, TRANSFER, Grammar, Rule, mode
from razbor.rules.syntax import Atom, unmarked
from razbor.sentence import plan
from razbor.sentence.constraints import plain_statements
from razbor.sentence.patterns import key_of, pattern_of
from razbor.sentence.steps import KNOWN_AT_A_STEP
from razbor.sentence.vocabulary import (
    FAR_FETCHED,
    OF_A_READING,
    OF_A_SENTENCE,
    OF_THE_GRAMMAR,
    RELATIONS_OF_TOKENS,
    SAID,
    SPELT,
    UNLIKELY,
    Signature,
    possible_facts,
)
from razbor.support import cache as disk
from razbor.support.errors import InputError, near_match
from razbor.text.tokenise import tokenise
from razbor.tools.rule_trial.reading import parsed, rules_named

_VALUED = {"feat", "atef", "base", "stem", "format", "upos", "cell", "stated"}
_SPELT = {*SPELT, "ends", "ending", "suffix", "before"}
_MODES = {"word": ["paradigm"], "spelling": ["step", "inputs", "spelling"], TRANSFER: ["step", "inputs", TRANSFER]}
_MODES[SENTENCE] = [SENTENCE]


def check(grammar: Grammar, shipped: Sequence[Rule], own: Sequence[Rule], tables: Tables) -> None:
    for level in dict.fromkeys(rule.level for rule in own):
        uses = [
            (f"{rule.file}:{rule.line + statement.line - 1}", atom)
            for rule in own
            if rule.level == level
            for statement in parsed(rule.text)
            for atom in statement.atoms
        ]
        for place, atom in uses:
            _check_names(place, atom, level, grammar, tables)
        # What stands above a file's first rule is shared by its rules, of which only some may be at this level.
        shared = [atom for rule in own for statement in parsed(rule.text) for atom in statement.atoms]
        _check_predicates(uses, shared, level, _known(level, shipped, tables))


def _check_names(place: str, atom: Atom, level: str, grammar: Grammar, tables: Tables) -> None:
    def expect(what: str, name: str, known: Iterable[str]) -> None:
        if name not in known:
            raise InputError(f"{place}: unknown {what} {name}{near_match(name, known)}")

    for name in rules_named([atom]) + rules_named([atom], {"exempt"}):
        expect("rule", name, grammar.rules)
    variables = tables.schema.variables
    # Nothing for an argument that is no string.
    texts = [each[1:-1] if each.startswith('"') else None for each in atom.arguments[level == SENTENCE :]]
    if atom.name in _VALUED and texts and texts[0] is not None:
        name, value = ("UP", texts[0]) if atom.name == "upos" else (texts[0], [*texts, None][1])
        expect("feature or variable", name, variables)
        if value is not None:
            expect("part of speech" if atom.name == "upos" else f"value of {name}:", value, variables[name].values)
    if atom.signature == ("differ", 3) and texts[-1] is not None:
        expect("feature", texts[-1], variables)
    if atom.name in _SPELT and texts and texts[0] and (plain := fold(texts[0].lower())) != texts[0]:
        right = atom._replace(arguments=(*atom.arguments[:-1], f'"{plain}"'))
        raise InputError(f"{place}: rules see words in small letters and without ё; write {unmarked(str(right))}")


def _known(level: str, shipped: Sequence[Rule], tables: Tables) -> set[Signature]:
    if level in STEP_LEVELS:
        return set(KNOWN_AT_A_STEP)
    text = "".join(
        [*(rule.text for rule in shipped if rule.level == level), *map(mode, _MODES.get(level, ["step", "inputs"]))]
    )
    text += word_facts(tables) if level == "word" else ""

    def find() -> Iterable[Signature]:
        if level != SENTENCE:
            return syntax.signatures(text)
        ours = plain_statements(Grammar(shipped))
        given = {atom.signature for each in ours if each.rule for atom in each.statement.atoms}
        return given | {*OF_A_READING, *SAID, *RELATIONS_OF_TOKENS}

    stored = disk.compiled(f"{level}_predicates", [text], lambda: {"": json.dumps(sorted(find())).encode()})
    return {(name, arity) for name, arity in json.loads(bytes(stored[""]))}


def _check_predicates(uses: list[tuple[str, Atom]], shared: list[Atom], level: str, known: set[Signature]) -> None:
    """A predicate that is read must be given somewhere, and one that is given must be read."""
    for place, atom in uses:
        name, arity = atom.signature
        if atom.signature in known or any(x.signature == atom.signature and x.given != atom.given for x in shared):
            continue
        arities = sorted(count for other, count in known if other == name)
        hint = f"; {name} takes {' or '.join(map(str, arities))}" if arities else near_match(name, dict(known))
        if atom.signature in {*OF_A_READING, *RELATIONS_OF_TOKENS}:
            hint = f"; it belongs to the level {SENTENCE}"
        cause = "nothing reads the predicate" if atom.given else "unknown predicate"
        raise InputError(f"{place}: {cause} {name}/{arity} at the {level} level{hint}")


def never_holding(grammar: Grammar, own: Sequence[Rule], tables: Tables) -> Iterator[str]:
    """A warning for each thing that the user's sentence rules ask for, and that is never true."""
    if not any(rule.level in SENTENCE_LEVELS for rule in own):
        return
    from razbor.sentence.scorer import RELATIONS

    sourced = plain_statements(grammar)
    patterns = plan.patterns_of(each.statement for each in sourced)
    lines = [plan.line_of(each.statement, patterns) for each in sourced]
    inputs = [(name, ("", *(key_of(term(each)) for each in rest))) for name, *rest in possible_facts(tables)]
    inputs += [("frequency", ("", grade)) for grade in (UNLIKELY, FAR_FETCHED)]
    inputs += [("link", (f'"{relation}"', "", "")) for relation in RELATIONS]
    inputs += [(name, keys) for name, keys in patterns.bits if name in SPELT and _may_be_a_token(name, keys[-1])]
    present = patterns.named({*OF_A_SENTENCE, *OF_THE_GRAMMAR} - {("link", 3), ("may_link", 3)})
    for each in inputs:
        present |= patterns.met_by(each) if each[0] not in SPELT else patterns.bits[each]
    present = plan.live(lines, present)[1]
    heads = [pattern_of(atom) for each in sourced for atom in each.statement.head.atoms]
    mine = [(statement, rule) for statement, rule in sourced if rule in own and rule]
    helpers = {atom.signature for statement, _ in mine for atom in statement.head.atoms} - {("is", 2)}
    said = set()
    for statement, rule in mine:
        for atom in statement.atoms:
            by_step = atom.name == "step_remember" and not any(
                patterns.met_by(each) & patterns.bits.get(pattern_of(atom), 0) for each in heads
            )
            if atom.given or patterns.bits[pattern_of(atom)] & present or (atom.signature in helpers and not by_step):
                continue
            name = atom.arguments[0 if atom.name == "link" else -1].strip('"') if atom.arguments else atom.name
            if atom.name == "link":
                cause = f"there is no relation {name}" + near_match(name, RELATIONS)
            elif atom.name == "is":
                cause = f"there is no kind {name}" + near_match(name, {keys[-1] for its, keys in heads if its == "is"})
            elif atom.name in SPELT:
                cause = f'"{name}" is more than one token'
            elif by_step:
                cause = f"nothing remembers {name} at the {rule.level} level"
            else:
                cause = f"{atom.name} is never {name}"
            effect = "can never hold" if atom in statement.positive else "has a condition that does nothing"
            if (
                warning := f"{rule.file}:{statement.line}: {rule.name or 'a statement'} {effect}: {unmarked(cause)}"
            ) not in said:
                said.add(warning)
                yield warning


def _may_be_a_token(predicate: str, key: str) -> bool:
    return predicate != "word" or " " not in key or len(tokenise(key[1:-1]).tokens) == 1
