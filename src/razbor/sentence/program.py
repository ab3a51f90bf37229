"""Writes the choices of several sentences, and the rules that bear on them, as one clingo program."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.facts import fact
from razbor.rules.grammar import STEP_LEVELS, Grammar
from razbor.sentence.classes import Class, Classes
from razbor.sentence.patterns import key_of
from razbor.sentence.plan import EVERYTHING, Plan
from razbor.sentence.vocabulary import Signature

Link = tuple[str, int]  # a relation, and a head or -1
_SHARED_FROM = 3  # a class that is met less often is cheaper to write out than to refer to
_KEPT = 8_000


class Choices(NamedTuple):
    """What each token of a sentence may be, and what that costs."""

    classes: Sequence[dict[Class, int]]
    links: Sequence[dict[Link, int]]
    facts: Sequence[tuple[str, tuple[str, ...]]] = ()  # a predicate, and its arguments as text

    @property
    def size(self) -> int:
        return sum(map(len, self.classes))


class Written(NamedTuple):
    text: str
    # By the text of each atom that may be chosen: its sentence, its token, what it stands for, and its cost.
    classes: dict[str, tuple[int, int, Class, int]]
    links: dict[str, tuple[int, int, Link, int]]


class Writer:
    def __init__(self, grammar: Grammar, plan: Plan, classes: Classes) -> None:
        self._plan, self._classes = plan, classes
        self._parted = lru_cache(_KEPT)(self._part)
        self._meets = lru_cache(_KEPT)(plan.patterns.met_by)
        self._reads = lru_cache(None)(plan.reads)
        self._given = plan.patterns.named([("on", 1), ("strength", 2)])
        self._strengths = "".join(
            f'strength("{name}",{rule.strength}).' for name, rule in grammar.rules.items() if rule.level in STEP_LEVELS
        )
        quoted = plan.text(EVERYTHING)
        self.names = [name for name in grammar.rules if f'"{name}"' in quoted]
        self.switches = "".join(fact("on", name) for name in self.names if name not in grammar.off)

    def write(self, sentences: Sequence[Choices], goals: tuple[Signature, ...]) -> Written:
        """With no word on which rules are on."""
        lines, present, relations = [self._strengths], self._given, set()
        certain: list[tuple[Class, int, int]] = []
        possible: list[tuple[Class, int, int, Class, int]] = []
        links: dict[str, tuple[int, int, Link, int]] = {}
        for number, sentence in enumerate(sentences):
            lines.append(f"sentence({number}).")
            for token, its in enumerate(sentence.classes):
                if len(its) == 1:
                    certain.append((*its, token, number))  # type: ignore[arg-type]
                else:
                    common, differences = self._parted(tuple(its))
                    certain.append((common, token, number))
                    possible += [
                        (own, token, number, *each) for own, each in zip(differences, its.items(), strict=True)
                    ]
            for token, heads in enumerate(sentence.links):
                for link, cost in heads.items():
                    relations.add(link[0])
                    atom = f'link("{link[0]}",{link[1]},{token},{number})'
                    if len(heads) == 1:
                        lines.append(atom + ".")
                    else:
                        lines.append(f"may_{atom}.")
                        links[atom] = number, token, link, cost
            for name, arguments in sentence.facts:
                lines.append(f"{name}({','.join(arguments)},{number}).")
                present |= self._meets((name, tuple(map(key_of, arguments))))
        for relation in relations:
            present |= self._meets(("link", (f'"{relation}"', "", "")))
        present |= self._meets(("may_link", ("", "", ""))) * bool(links)
        present |= self._meets(("may_have", ("", ""))) * bool(possible)

        read = self._reads(goals)
        counts = Counter([each[0] for each in certain])
        wanted = [each for each, count in counts.most_common() if count >= _SHARED_FROM]
        wanted += [each for each, _ in Counter([each[0] for each in possible]).most_common()]
        # Small numbers come again in every program, and clingo keeps each atom that it has ever seen.
        shared = {each: number for number, each in enumerate(dict.fromkeys(wanted))}
        for each in (*counts, *shared):
            present |= each.meets
        for its, token, number in certain:
            if its in shared:
                lines.append(f"has({token},{shared[its]},{number}).")
            else:
                lines.append(_facts(its, read, "", ",\x02").replace("\x01", str(token)).replace("\x02", str(number)))
        classes = {
            f"has({token},{shared[own]},{number})": (number, token, its, cost)
            for own, token, number, its, cost in possible
        }
        lines += [f"may_have{atom[3:]}." for atom in classes]
        lines += [_facts(each, read, "class_", "").replace("\x01", str(number)) for each, number in shared.items()]
        signatures = {fact.signature for each in shared for fact in each.facts if fact.meets & read}
        lines += map(_from_class, sorted(signatures))
        lines.append(self._plan.text(goals, present))
        return Written("\n".join(lines) + "\n", classes, links)

    def _part(self, classes: tuple[Class, ...]) -> tuple[Class, list[Class]]:
        """What all have in common, and what each has beside."""
        common = frozenset.intersection(*[each.facts for each in classes])
        made_of = self._classes.made_of
        return made_of(common, ()), [made_of(each.facts - common, each.excluded_by) for each in classes]


def _facts(of: Class, read: int, prefix: str, last: str) -> str:
    text = of.texts.get((read, prefix))
    if text is None:
        facts = sorted([f"{prefix}{each.name}(\x01{each.after}{last})." for each in of.facts if each.meets & read])
        text = of.texts[read, prefix] = "".join(facts)
    return text


def _from_class(signature: Signature) -> str:
    name, arity = signature
    rest = "".join(f",Value{place}" for place in range(1, arity))
    return f"{name}(Token{rest},Sentence) :- has(Token,Class,Sentence), class_{name}(Class{rest})."
