"""A scored sentence, as the public values of `results`."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from razbor.loaders.tables import Tables
from razbor.results import Analysis, Sentence, SentenceReading, Token, Violation
from razbor.rules.grammar import Grammar
from razbor.rules.messages import Party, say
from razbor.sentence.phrases.findings import Breach, Findings, decorations, own_rules
from razbor.sentence.phrases.levels import Outcome
from razbor.sentence.ranking.scored import Scored
from razbor.sentence.ranking.search import BEAM, Edge, Node, best_by_reading, best_paths
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.reading import Reading, Word
from razbor.words.scoring import probabilities

_WIDE_BEAM = 4 * BEAM
Ranked = list[tuple[int, float, tuple[Outcome, ...]]]  # the number of a reading, its score, its step


class SentenceDescriber:
    def __init__(self, grammar: Grammar, tables: Tables, describer: Describer) -> None:
        self._grammar, self._tables, self._describer = grammar, tables, describer

    def sentence(self, raw: RawSentence, scored: Scored, best: int) -> Sentence:
        path, ranked = rank(scored)
        findings = Findings([node[5] for node in path], scored.words, scored.matches)
        tokens = tuple(
            Token(text, start, start + len(text), tuple(self._analyses(word, its, findings.rules.get(position, set()))))
            for position, (text, start, word, its) in enumerate(
                zip(raw.tokens, raw.starts, scored.words, ranked, strict=True)
            )
        )
        violations = tuple(
            self.violation(breach, scored.words, [node[4] for node in path]) for breach in findings.breaches
        )
        readings = _sentence_readings(scored, ranked, best) if best else ()
        return Sentence(raw.text, raw.start, tokens, violations, tuple(findings.spans), readings)

    def violation(self, breach: Breach, words: Sequence[Word], chosen: Sequence[int]) -> Violation:
        parties = {
            role: Party(words[position].text, self._values(words[position], words[position].readings[chosen[position]]))
            for role, position in breach.parties.items()
            if words[position].readings
        }
        rule = self._grammar.rules[breach.rule]
        tokens = sorted(set(breach.parties.values())) or [min(breach.position, len(words) - 1)]
        return Violation(breach.rule, tuple(tokens), say(self._tables.messages, breach.reason, parties, rule.message))

    def _values(self, word: Word, reading: Reading) -> Mapping[str, str]:
        governs = " ".join(self._tables.prepositions.get(word.form, ()))
        return {**reading.verdict.feats, "lemma": reading.lemma, "upos": reading.verdict.upos, "governs": governs}

    def _analyses(self, word: Word, ranked: Ranked, by_neighbours: set[str]) -> Iterator[Analysis]:
        for place, (probability, (number, _, outcomes)) in enumerate(
            zip(probabilities([score for _, score, _ in ranked]), ranked, strict=True)
        ):
            rules = sorted({*own_rules(outcomes), *(() if place else by_neighbours)})
            yield self._describer.analysis(
                word.readings[number], probability, rules, *decorations(outcomes), text=word.text
            )


def rank(scored: Scored) -> tuple[list[Node], list[Ranked]]:
    """The best path, and for each token the readings that stand, best first."""
    edges: list[list[Edge]] = []
    path = scored.best(edges)
    ranked = []
    for word, node, searched, steps, scores in zip(
        scored.words, path, best_by_reading(edges), scored.steps, scored.scores, strict=False
    ):
        chosen = node[4]
        if len(word.readings) < 2:
            ranked.append([(0, 0.0, node[5])] if word.readings else [])
            continue
        top = searched[chosen][0]
        # A reading that the search dropped is at least a beam behind.
        others = {
            step[1]: (top - max(BEAM, scores[chosen] - scores[step[1]]), step[4]) for step in reversed(steps)
        } | searched
        del others[chosen]
        rest = sorted(
            ((number, min(top, score), step) for number, (score, step) in others.items()),
            key=lambda each: (-round(each[1], 6), each[0]),
        )
        ranked.append([(chosen, top, node[5]), *rest])
    return path, ranked


def _sentence_readings(scored: Scored, ranked: list[Ranked], best: int) -> tuple[SentenceReading, ...]:
    edges: list[list[Edge]] = []
    scored.best_standing(edges, _WIDE_BEAM)
    paths = list(islice(best_paths(edges), best))
    places = [{number: place for place, (number, _, _) in enumerate(its)} for its in ranked]
    return tuple(
        SentenceReading(
            tuple(place.get(number, 0) for place, number in zip(places, numbers, strict=False)), probability
        )
        for probability, (_, numbers) in zip(probabilities([score for score, _ in paths]), paths, strict=True)
    )
