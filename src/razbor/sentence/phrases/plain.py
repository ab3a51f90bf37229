"""A whole sentence as one clingo program, with no cache. Each answer set is one consistent reading of it."""

from collections.abc import Collection, Iterator, Sequence

from razbor.loaders.facts import Constant, fact
from razbor.rules.grammar import SENTENCE_LEVELS, Grammar, mode
from razbor.sentence.phrases.rules import END, UNKNOWN, UNLIKELY, SentenceRules
from razbor.support import cache as disk
from razbor.words.reading import Word


def sentence_program(
    grammar: Grammar,
    rules: SentenceRules,
    words: Sequence[Word],
    unlikely: Sequence[Collection[int]],
    offered: Sequence[Collection[int]] | None = None,
) -> str:
    """With no word on which rules are on. `offered` narrows each token to some of its readings."""
    levels = SENTENCE_LEVELS[: rules.depth + 1]
    return "\n".join(
        [
            *(f"% The {level} level.\n{_at_every_token(grammar.text(level), level)}" for level in levels),
            mode("sentence"),
            "".join(fact("level", Constant(level), place) for place, level in enumerate(levels)),
            "".join(_facts(rules, words, unlikely, offered)),
        ]
    )


def sentence_rule_names(grammar: Grammar, rules: SentenceRules) -> list[str]:
    return list(dict.fromkeys(name for level in SENTENCE_LEVELS[: rules.depth + 1] for name in grammar.names(level)))


def _at_every_token(text: str, level: str) -> str:
    def build() -> dict[str, bytes]:
        from razbor.rules import solver

        return {"text": solver.with_step_argument(text, level).encode()}

    return bytes(disk.compiled(f"{level}_rules", [text, mode("sentence")], build)["text"]).decode()


def _facts(
    rules: SentenceRules,
    words: Sequence[Word],
    unlikely: Sequence[Collection[int]],
    offered: Sequence[Collection[int]] | None,
) -> Iterator[str]:
    _, matches = rules.sentence(words)
    for position, word in enumerate(words):
        over = [match for match in matches if match.start <= position < match.end]
        for number, (reading, facts) in enumerate(zip(word.readings, rules.facts.atoms(word), strict=True)):
            if offered is None or number in offered[position]:
                yield fact("reading", position, number, word.text, reading.lemma, reading.verdict.tag)
                true = [
                    *facts,
                    *(each for match in over for each in match.facts(position, reading)),
                ]
                true += [UNLIKELY] * (number in unlikely[position])
                yield from sorted(fact("holds", position, number, each) for each in true if rules.reads(each))
        if not word.readings:
            yield fact("reading", position, 0, word.text, "", "") + fact("holds", position, 0, UNKNOWN)
    yield fact("reading", len(words), 0, "", "", "") + fact("holds", len(words), 0, END)
