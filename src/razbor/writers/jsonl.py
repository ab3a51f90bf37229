"""JSON Lines: one sentence a line."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from razbor.results import Analysis, Sentence

# These end a line for some readers, so they are written as escapes.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def dumps(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text.translate(_LINE_BREAKS) if "\x85" in text or "\u2028" in text or "\u2029" in text else text


def analysis_record(analysis: Analysis) -> dict[str, Any]:
    record = {
        "lemma": analysis.lemma,
        "upos": analysis.upos,
        "feats": analysis.feats,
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


def sentence_record(sentence: Sentence) -> dict[str, Any]:
    return {
        "text": sentence.text,
        "start": sentence.start,
        "violations": [asdict(each) for each in sentence.violations],
        "spans": [asdict(each) for each in sentence.spans],
        **({"readings": [asdict(each) for each in sentence.readings]} if sentence.readings else {}),
        "tokens": [
            {
                "text": token.text,
                "start": token.start,
                "end": token.end,
                "analyses": list(map(analysis_record, token.analyses)),
            }
            for token in sentence.tokens
        ],
    }


def write(sentences: Iterable[Sentence]) -> Iterator[str]:
    return (dumps(sentence_record(sentence)) + "\n" for sentence in sentences)
