"""Grounds a user's rules in a process of its own first, so that neither a crash nor a runaway rule reaches ours."""

import pickle
import re
import subprocess
import sys
from collections.abc import Sequence

from razbor.loaders.tables import Tables
from razbor.rules.grammar import SENTENCE_LEVELS, TRANSFER, Grammar, Rule, mode
from razbor.support.errors import InputError, near_match

SECONDS = 10
MEGABYTES = 2000
_MESSAGE = re.compile(r"^<[a-z]+>:(\d+):\d+[-:\d]*: (error|note): (.*)$", re.MULTILINE)


def try_grounding(grammar: Grammar, own: Sequence[Rule], tables: Tables) -> None:
    places = ", ".join(dict.fromkeys(rule.file for rule in own))
    try:
        done = subprocess.run(
            [
                sys.executable,
                "-c",
                f"import sys; sys.path[:0] = {sys.path!r}; import {__name__} as trial; trial.main()",
            ],
            input=pickle.dumps((grammar, list(own), tables)),
            capture_output=True,
            timeout=SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        limit = f"{SECONDS} seconds"
    else:
        if done.returncode == 0 and not done.stdout:
            return
        if done.returncode == 0:
            raise InputError(done.stdout.decode(errors="replace"))
        complaint = done.stderr.decode(errors="replace").strip()
        if "Memory" not in complaint and "alloc" not in complaint:
            raise InputError(f"{places}: clingo could not take these rules: {complaint.rpartition(chr(10))[2]}")
        limit = f"{MEGABYTES} MB"
    raise InputError(f"{places}: the rules did not ground within {limit}; one of them may build terms without end")


def main() -> None:
    grammar, own, tables = pickle.load(sys.stdin.buffer)
    _limit_memory()
    try:
        for rule in own:
            _check_alone(rule)
        for level in dict.fromkeys(rule.level for rule in own):
            _check_predicates(grammar, [rule for rule in own if rule.level == level], tables)
        _ground(grammar, {rule.level for rule in own}, tables)
    except InputError as error:
        sys.stdout.buffer.write(str(error).encode())


def _limit_memory() -> None:
    if sys.platform == "linux":
        import resource

        limit, (_, hard) = MEGABYTES << 20, resource.getrlimit(resource.RLIMIT_DATA)
        resource.setrlimit(resource.RLIMIT_DATA, (limit if hard == resource.RLIM_INFINITY else min(limit, hard), hard))


def _check_alone(rule: Rule) -> None:
    from razbor.rules import solver

    complaints = solver.complaints(rule.text)
    if found := _MESSAGE.search(complaints):
        line = rule.line + min(int(found[1]) - 1, rule.text.rstrip().count("\n"))
        unsafe = re.findall(r"note: '([A-Z]\w*)' is unsafe", complaints)
        cause = (
            f"unsafe variable {', '.join(dict.fromkeys(unsafe))}: it must stand in a positive literal of the body"
            if unsafe
            else found[3]
        )
        raise InputError(
            f"{rule.file}:{line}: {cause.replace('unexpected EOF', 'the last statement has no full stop')}"
        )


def _check_predicates(grammar: Grammar, own: list[Rule], tables: Tables) -> None:
    """A predicate that is read must be given somewhere, and one that is given must be read."""
    from razbor.loaders.word_facts import word_facts
    from razbor.rules import solver
    from razbor.rules.grammar import code_of, shipped_rules

    level = own[0].level
    shipped = "".join(rule.text for rule in shipped_rules(levels=[level]))
    shipped += mode("paradigm") + word_facts(tables) if level == "word" else mode("step") + mode("inputs")
    shipped += mode(TRANSFER) * (level == TRANSFER)
    known = _signatures(code_of(shipped + mode("spelling") * (level == "spelling")))
    uses = [(rule, use) for rule in own for use in solver.predicates(rule.text)]
    for rule, (name, arity, line, in_head) in uses:
        if (name, arity) not in known and not any(
            other[:2] == (name, arity) and other[3] != in_head for _, other in uses
        ):
            arities = sorted(count for other, count in known if other == name)
            hint = (
                f"; {name} takes {' or '.join(map(str, arities))}"
                if arities
                else near_match(name, {each for each, _ in known})
            )
            cause = "nothing reads the predicate" if in_head else "unknown predicate"
            raise InputError(f"{rule.file}:{rule.line + line - 1}: {cause} {name}/{arity} at the {level} level{hint}")


def _signatures(code: str) -> set[tuple[str, int]]:
    """Names with arities, found by text: parsing the whole grammar would take seconds."""
    code = re.sub(r'"(?:[^"\\\n]|\\.)*"', "S", code)
    found = {(name, int(arity)) for name, arity in re.findall(r"\b([a-z]\w*)/(\d)", code)}
    for name in re.finditer(r"\b[a-z]\w*\b(?!/)", code):
        depth, arity = 0, 0
        for character in code[name.end() : name.end() + 300] if code[name.end() : name.end() + 1] == "(" else "":
            depth += (character == "(") - (character == ")")
            arity += depth == 1 and (character == "," or not arity)
            if not depth or (depth == 1 and character == ";"):
                break
        found.add((name[0], arity))
    return found


def _ground(grammar: Grammar, levels: set[str], tables: Tables) -> None:
    from razbor.rules.steps import ground_step, reading_atoms
    from razbor.sentence.phrases.rules import SentenceRules
    from razbor.words.class_solver import ClassSolver, digest_of
    from razbor.words.classes import BaseClass, Setting

    if "word" in levels:
        solver = ClassSolver(grammar, tables, digest_of(grammar, tables))
        families = {
            row.values["DE"]: name
            for name, row in tables.schema.formats.items()
            if row.kind == "format" and "VB" not in row.values
        }
        for family, name in families.items():
            solver.solve(BaseClass(name + "I1" * (family == ("verb",)), "", "", ""), Setting())
    if "generation" in levels:
        from razbor.rules.solver import Program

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
        SentenceRules(grammar, tables, lambda *_: 0.0, lambda _: ())
