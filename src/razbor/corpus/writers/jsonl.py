"""JSON Lines: one sentence a line."""

import json
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from razbor.corpus.task import analysed
from razbor.corpus.writers.base import Settings, Writer
from razbor.results import Analysis, Token
from razbor.text.pieces import Piece

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline

# These end a line for some readers, so they are written as escapes.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}
_KEPT = 30_000
_encode = json.JSONEncoder(ensure_ascii=False).encode
_string = json.encoder.encode_basestring


def dumps(value: Any) -> str:
    return _on_one_line(_encode(value))


def _on_one_line(text: str) -> str:
    return text.translate(_LINE_BREAKS) if "\x85" in text or "\u2028" in text or "\u2029" in text else text


def analysis_record(analysis: Analysis) -> dict[str, Any]:
    record = {
        "lemma": analysis.lemma,
        "upos": analysis.upos,
        "feats": analysis.feats,
        "modern": analysis.modern,
        "unit": analysis.unit,
        "base": analysis.base,
        "segments": analysis.segments,
        "atef": analysis.atef,
        "rules": analysis.rules,
        "source": analysis.source,
        "score": round(analysis.score, 5),
    }
    if analysis.parts:
        record["parts"] = [analysis_record(part) for part in analysis.parts]
    return record


class Format(Writer):
    """Writes what `dumps` would, from parts that are kept: the same analyses come again and again."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._by_word: dict[str, tuple[tuple[Analysis, ...], str]] = {}
        self._by_identity: dict[int, tuple[object, str]] = {}

    def blocks(self, piece: Piece, pipeline: "Pipeline") -> Iterator[str]:
        token = self._token if pipeline.options.context or piece.keeps_labels else self._token_alone
        for part, sentence in analysed(piece, pipeline, self.settings.best):
            source = f'"file": {_string(part.document)}, ' if self.names(piece) else ""
            source += f'"metadata": {_encode(part.metadata)}, ' if part.metadata else ""
            readings = f'"readings": {_records(sentence.readings)}, ' if sentence.readings else ""
            line = (
                f'{{{source}"text": {_string(sentence.text)}, "start": {sentence.start}, '
                f'"violations": {_records(sentence.violations)}, "spans": {_records(sentence.spans)}, '
                f'{readings}"tokens": [{", ".join(map(token, sentence.tokens))}]}}\n'
            )
            yield _on_one_line(line)

    def _token(self, token: Token, analyses: str = "") -> str:
        analyses = analyses or ", ".join(map(self._analysis, token.analyses))
        head = "null" if token.head is None else token.head
        relation = _string(token.relation) if token.relation else "null"
        return (
            f'{{"text": {_string(token.text)}, "start": {token.start}, "end": {token.end}, '
            f'"head": {head}, "relation": {relation}, "analyses": [{analyses}]}}'
        )

    def _token_alone(self, token: Token) -> str:
        kept = self._by_word.get(token.text)
        if kept is None or kept[0] is not token.analyses:
            if len(self._by_word) >= _KEPT:
                self._by_word.clear()
            kept = self._by_word[token.text] = token.analyses, ", ".join(map(self._analysis, token.analyses))
        return self._token(token, kept[1])

    def _analysis(self, each: Analysis) -> str:
        if each.parts:
            return dumps(analysis_record(each))
        shared = self._shared
        return (
            f'{{"lemma": {_string(each.lemma)}, "upos": {_string(each.upos)}, "feats": {shared(each.feats)}, '
            f'"modern": {_string(each.modern)}, "unit": {_string(each.unit)}, "base": {_string(each.base)}, '
            f'"segments": [{", ".join(map(_string, each.segments))}], "atef": {shared(each.atef)}, '
            f'"rules": {shared(each.rules)}, "source": "{each.source}", "score": {round(each.score, 5)}}}'
        )

    def _shared(self, value: object) -> str:
        kept = self._by_identity.get(id(value))
        if kept is None:
            if len(self._by_identity) >= _KEPT:
                self._by_identity.clear()
            kept = self._by_identity[id(value)] = value, _encode(value)  # holding the value keeps its id its own
        return kept[1]


def _records(values: Sequence[Any]) -> str:
    return _encode([{name: getattr(each, name) for name in each.__slots__} for each in values]) if values else "[]"
