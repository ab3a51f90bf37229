"""Writes the choices of several sentences, and the rules that bear on them, as one clingo program."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from razbor.loaders.facts import fact
from razbor.rules.grammar import STEP_LEVELS, Grammar
from razbor.sentence.classes import Class, Classes, Form
from razbor.sentence.patterns import key_of
from razbor.sentence.plan import EVERYTHING, Plan
from razbor.sentence.vocabulary import Signature

Link = tuple[str, int]  # a relation, and a head or -1
_KEPT = 8_000


class Choices(NamedTuple):
    """What each token of a sentence may be, and what that costs."""

    classes: Sequence[dict[Class, int]]
    links: Sequence[dict[Link, int]]
    facts: Sequence[tuple[str, tuple[str, ...]]] = ()  # a predicate, and its arguments as text

    @property
    def size(self) -> int:
        """How many choices there are to make. A token that has none still takes some grounding."""
        return sum(map(len, self.classes)) + sum(map(len, self.links)) - len(self.links) * 7 // 4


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
        read = self._reads(goals)
        possible: list[tuple[Class, int, int, Class, int]] = []
        links: dict[str, tuple[int, int, Link, int]] = {}
        for number, sentence in enumerate(sentences):
            own = ["sentence(\x02)."]
            for token, options in enumerate(sentence.classes):
                if len(options) == 1:
                    [certain] = options
                else:
                    certain, differences = self._parted(tuple(options))
                    possible += [(its, token, number, *x) for its, x in zip(differences, options.items(), strict=True)]
                present |= certain.meets
                own.append(_facts(certain, read, "", ",\x02").replace("\x01", str(token)))
            for token, heads in enumerate(sentence.links):
                for link, cost in heads.items():
                    relations.add(link[0])
                    atom = f'link("{link[0]}",{link[1]},{token},{number})'
                    if len(heads) == 1:
                        own.append(atom + ".")
                    else:
                        own.append(f"may_{atom}.")
                        links[atom] = number, token, link, cost
            for name, arguments in sentence.facts:
                own.append(f"{name}({','.join(arguments)},{number}).")
                present |= self._meets((name, tuple(map(key_of, arguments))))
            lines.append("\n".join(own).replace("\x02", str(number)))
        for relation in relations:
            present |= self._meets(("link", (f'"{relation}"', "", "")))
        present |= self._meets(("may_link", ("", "", ""))) * bool(links)
        present |= self._meets(("may_have", ("", ""))) * bool(possible)

        # Small numbers come again in every program, and clingo keeps each atom that it has ever seen.
        numbers = {x: number for number, (x, _) in enumerate(Counter([each[0] for each in possible]).most_common())}
        classes = {
            f"has({token},{numbers[difference]},{number})": (number, token, its, cost)
            for difference, token, number, its, cost in possible
        }
        lines += [f"may_have{atom[3:]}." for atom in classes]
        for each, number in numbers.items():
            present |= each.meets
            lines.append(_facts(each, read, "class_", "").replace("\x01", str(number)))
        facts = {fact for each in numbers for fact in each.facts}
        lines += sorted({_from_class(form) for fact in facts for form in fact.forms if form.meets & read})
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
        forms = [form for fact in of.facts for form in fact.forms if form.meets & read]
        facts = sorted([f"{prefix}{form.name}(\x01{','.join(form.arguments)}{last})." for form in forms])
        text = of.texts[read, prefix] = "".join(facts)
    return text


def _from_class(form: Form) -> str:
    rest = "".join(f",Value{place}" for place in range(1, len(form.arguments)))
    return f"{form.name}(Token{rest},Sentence) :- has(Token,Class,Sentence), class_{form.name}(Class{rest})."
