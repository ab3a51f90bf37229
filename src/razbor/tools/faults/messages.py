"""Puts the fault of a word into a grammarian's words, by the templates of lexicon_csv/messages.csv."""

from collections.abc import Mapping
from typing import Any

from razbor.loaders.facts import Constant
from razbor.pipeline import Pipeline
from razbor.rules.messages import Party, say
from razbor.words.generation import Form
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading
from razbor.words.verdict import Verdict


def fault_message(pipeline: Pipeline, reading: Reading, rule: str, reason: Any, right: Form | None = None) -> str:
    """Of a reading that a word rule rejects. With the right form, the message can say what is due."""
    verdict, messages = reading.verdict, pipeline.lexicon.tables.messages
    if isinstance(reason, tuple) and reason[0] == "unchanged":
        reason = _kind_of_change(reason[1], reason[2], bare=not verdict.termination)
    elif isinstance(reason, Constant):
        narrower = [(reason, each) for each in (_differences(reading, right.reading) if right else ["none"])]
        reason = next((each for each in narrower if ".".join(map(str, each)) in messages), reason)
    return worded(pipeline, rule, reason, reading, right, ending=verdict.termination or "∅")


def worded(
    pipeline: Pipeline, rule: str, reason: Any, reading: Reading, right: Form | None = None, **texts: str
) -> str:
    tables = pipeline.lexicon.tables
    meant = right.reading if right else reading
    texts = {
        "lemma": reading.entry.lemma if reason == "not_reflexive" else reading.lemma,
        "base": reading.entry.base,
        "format": reading.entry.format,
        "cell": cell_in_words(tables.messages, meant.verdict),
        "right": right.text if right else "",
        "right_stem": stem_of(meant),
        "right_ending": meant.verdict.termination,
        **texts,
    }
    parties = {role: Party(text, {}) for role, text in texts.items()}
    parties["this"] = Party("".join(reading.segments), reading.verdict.feats)
    parties["row"] = Party(
        "", {name: " ".join(its) for name, its in tables.schema.resolve(reading.entry.format).items()}
    )
    stated = pipeline.grammar.rules.get(rule)
    return say(tables.messages, reason, parties, stated.message if stated else "")


def cell_in_words(messages: Mapping[str, str], verdict: Verdict) -> str:
    """Such as "genitive plural": the features in which the forms of one word differ."""
    feats = verdict.feats
    if "Person" in feats and feats.get("Mood") == "Ind":
        names = "Person Number"
    elif "Case" in feats and verdict.upos in ("NOUN", "PROPN", "PRON"):
        names = "Case Number"
    elif feats.get("VerbForm") == "Part":
        names = "Tense Voice VerbForm"
    else:
        names = "Gender Case Number Tense Mood VerbForm Variant Degree"
    pairs = [f"{name}={feats[name]}" for name in names.split() if name in feats]
    return " ".join(messages[each] for each in pairs if each in messages) or "form"


def stem_of(reading: Reading) -> str:
    verdict, base = reading.verdict, key_of(reading.entry.base)
    return reading.prefix + base[: len(base) - len(verdict.old)] + verdict.new


def _differences(written: Reading, right: Reading) -> list[str]:
    """Names for how the right form differs from the written one, the most telling first."""
    if not right.verdict.termination and right.verdict.part == "WHOLE":
        return ["whole"]
    if key_of(written.entry.base) != key_of(right.entry.base):
        return ["stem"]
    if not right.verdict.termination:
        return ["bare"]
    return [right.verdict.part, "due"] if written.verdict.termination else ["missing"]


def _kind_of_change(old: str, new: str, *, bare: bool) -> tuple[str, ...]:
    if bare or not old or not new:
        return "unchanged." + ("final" if bare and old and new else "dropped" if old else "added"), old, new
    return ("unchanged.extended", old, new, new[len(old) :]) if new.startswith(old) else ("unchanged", old, new)
