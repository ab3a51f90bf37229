"""A parsed sentence, as the public values of `results`."""

from collections.abc import Iterable, Mapping, Sequence

from razbor.loaders.tables import Tables
from razbor.results import Analysis, Sentence, SentenceReading, Span, Token, Violation
from razbor.rules.grammar import Grammar
from razbor.rules.messages import Party, say
from razbor.sentence.parse import Breach, Parse
from razbor.support.drafts import maker
from razbor.text.tokenise import RawSentence
from razbor.words.describing import Describer
from razbor.words.reading import Reading, Word
from razbor.words.scoring import probabilities

_token = maker(Token)
_IN_WORDS = {"Gen": "GEN", "Dat": "DAT", "Acc": "ACC", "Ins": "INS"}


class SentenceDescriber:
    def __init__(self, grammar: Grammar, tables: Tables, describer: Describer) -> None:
        self._grammar, self._tables, self._describer = grammar, tables, describer

    def sentence(self, raw: RawSentence, parse: Parse, readings: Sequence[tuple[list[int], float]] = ()) -> Sentence:
        """If it was not asked which readings stand, each token has only the chosen one."""
        tokens = [
            _token(text, start, start + len(text), self._analyses(parse, token), None if head < 0 else head, relation)
            for token, (text, start, (relation, head)) in enumerate(
                zip(raw.tokens, raw.starts, parse.links, strict=True)
            )
        ]
        violations = tuple([self.violation(each, parse.words, parse.chosen) for each in parse.violations])
        spans = tuple([_span(parse, *each) for each in parse.spans])
        return Sentence(raw.text, raw.start, tuple(tokens), violations, spans, _sentence_readings(parse, readings))

    def violation(self, breach: Breach, words: Sequence[Word], chosen: Sequence[int]) -> Violation:
        places = {"this": breach.mend} if breach.mend is not None else {}
        places |= {name.lower(): place for name, place in breach.parties.items()} | breach.parties
        parties = {
            role: Party(word.text, self._values(word, word.readings[chosen[place]]) if word.readings else {})
            for role, place in places.items()
            for word in [words[place]]
        }
        fallback = self._grammar.rules[breach.rule].message
        return Violation(
            breach.rule, breach.tokens, say(self._tables.messages, breach.reason, parties, fallback, breach.values)
        )

    def _values(self, word: Word, reading: Reading) -> Mapping[str, str]:
        verdict = reading.verdict
        governs: Iterable[str] = self._tables.prepositions.get(word.form, ())
        if verdict.upos != "ADP":
            atef = self._describer.analysis(reading, 0.0).atef
            frames = f"{atef.get('CP1', '')} {atef.get('CP2', '')}".replace("ATR", "INS").split()
            governs = dict.fromkeys(case for each in frames for case, name in _IN_WORDS.items() if name == each)
        return {**verdict.feats, "lemma": reading.lemma, "upos": verdict.upos, "governs": " ".join(governs)}

    def _analyses(self, parse: Parse, token: int) -> tuple[Analysis, ...]:
        word, chosen, analysis = parse.words[token], parse.chosen[token], self._describer.of_word
        if not word.readings:
            return ()
        marks = [each[1:] for each in parse.decorations if each[0] == token] if parse.decorations else ()
        rules, others = parse.fired.get(token, ()), parse.standing[token][1:] if parse.standing else ()
        if not others:
            return (analysis(word, chosen, 1.0, rules, *marks),)
        scores = parse.prices.readings[token]
        # The rules may have put a reading ahead of one that the scorer liked better.
        first, *shares = probabilities([max(scores[chosen], scores[others[0]]), *[scores[each] for each in others]])
        return (
            analysis(word, chosen, first, rules, *marks),
            *[analysis(word, each, share, (), *marks) for each, share in zip(others, shares, strict=True)],
        )


def _span(parse: Parse, rule: str, first: int, last: int) -> Span:
    tokens = tuple(range(max(first, 0), min(last + 1, len(parse.words))))
    for match in parse.matches:
        if (match.expression.rule, match.start, match.end) == (rule, first, last + 1):
            return Span(rule, tokens, match.expression.unit)
    return Span(rule, tokens, " ".join(parse.words[token].form for token in tokens))


def _sentence_readings(parse: Parse, readings: Sequence[tuple[list[int], float]]) -> tuple[SentenceReading, ...]:
    places = [{number: place for place, number in enumerate(its)} for its in parse.standing] if readings else []
    return tuple(
        SentenceReading(tuple(its.get(number, 0) for its, number in zip(places, numbers, strict=True)), probability)
        for probability, (numbers, _) in zip(probabilities([-each[1] for each in readings]), readings, strict=True)
    )
