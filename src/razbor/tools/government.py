"""Extends lexicon_csv/phrases from a table of verbs' cases, as far as texts bear it out.

python -m razbor.tools.government VERB-CASES.tsv TEXT... --into lexicon_csv/phrases
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from razbor.loaders.schema import Schema
from razbor.loaders.yo import fold
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.text import sources, tokenise

SOURCE, _NO_COMPLEMENT = "koziev", "FV00"
# A case, its value in a format, and the share of a verb's uses that proves it: if the table names it, and if not.
_CASES = (("Gen", "GEN", 0.03, 0.12), ("Dat", "DAT", 0.02, 0.05), ("Ins", "INS", 0.07, 0.07))
_LEAST_SEEN, _ENOUGH_USES, _LEAST_USES = 3, 40, 2
# A transitive verb needs its object if so many uses show it: this share has one, and under this share has a dative or
# an instrumental instead.
_USES_TO_JUDGE, _WITH_OBJECT, _WITH_ANOTHER_CASE = 4, 0.55, 0.03


class _Seen(NamedTuple):
    verb: str  # its lemma, if the word can be nothing but an active verb
    case: str  # if it is a noun or a pronoun of one case, once the locative is set aside
    is_pronoun: bool
    leads: bool  # it is a modifier, so that a noun may follow
    negates: bool
    governs: bool  # it may be a preposition


def counted(pipeline: Pipeline, sentences: Iterable[list[str]]) -> defaultdict[str, Counter[str]]:
    """For each verb, its uses with no negation, and the cases of the noun group after it and the pronoun before it."""

    @lru_cache(None)
    def seen(text: str) -> _Seen:
        ranked = [each for each, chance in pipeline.ranked(pipeline.reader.word(text)) if chance > 0.002]
        tags = {each.verdict.upos for each in ranked}
        verbs = {fold(each.lemma) for each in ranked if each.verdict.feats.get("Voice") != "Pass"}
        is_verb = tags == {"VERB"} and len(verbs) == 1 and not any("Case" in each.verdict.feats for each in ranked)
        cases = {each.verdict.feats.get("Case", "") for each in ranked} - {"Loc"}
        timeless = not any("TMP" in pipeline.describer.analysis(each, 0).atef.get("NAT", "") for each in ranked[:1])
        is_noun = tags <= {"NOUN", "PRON"} and len(cases) == 1 and timeless
        negates = any(each.verdict.feats.get("Polarity") == "Neg" for each in ranked)
        return _Seen(
            "".join(verbs) * is_verb,
            "".join(cases) * is_noun,
            tags == {"PRON"},
            tags <= {"ADJ", "DET"},
            negates,
            "ADP" in tags,
        )

    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for tokens in sentences:
        words = [*map(seen, tokens), *[seen(".")] * 3]
        for place, word in enumerate(words):
            if word.verb and not words[place - 1].negates:
                after, before = words[place + 1 + words[place + 1].leads], words[place - 1]
                own = before.is_pronoun and not words[place - 2].governs and not words[place - 2].verb
                counts[word.verb].update({"uses", after.case, before.case * own})
    return counts


def formats(schema: Schema, listed: str, named: set[str], infinitive: bool, counts: Counter[str]) -> list[str]:
    """The formats that add, to those listed, the complements that the table and the counts agree on."""
    has = {value for name, values in schema.syntax(listed).items() if name.startswith("CP") for value in values}
    uses, wanted = counts["uses"], {"ACC"} if "Acc" in named and not listed else set()
    for case, value, if_named, if_not in _CASES:
        proved = counts[case] >= max(_LEAST_SEEN, uses * (if_named if case in named else if_not))
        # The table gives the instrumental freely, so only texts can prove that.
        trusted = case in named and uses < _ENOUGH_USES and (case == "Dat" or (case == "Gen" and "Acc" not in named))
        if (proved or trusted) and not (value == "INS" and "ATR" in has):
            wanted.add(value)
    wanted |= {"INF"} if infinitive and not listed else set()
    by_value = {
        row.values["CP1"][0]: name
        for name, row in reversed(schema.syntactic_formats.items())
        if name.startswith("FV") and list(row.values) == ["CP1"] and len(row.values["CP1"]) == 1
    }
    return sorted(by_value[value] for value in wanted - has)


def objects(pipeline: Pipeline, sentences: Iterable[tokenise.RawSentence]) -> defaultdict[str, Counter[str]]:
    """For each active verb, in the scorer's trees: its uses, those with an object or a clause, and those with a dative
    or an instrumental instead."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for batch in pipeline.read(sentences):
        for parse in pipeline.parser.proposed([words for _, words in batch]):
            chosen = {x: word.readings[parse.chosen[x]] for x, word in enumerate(parse.words) if word.readings}
            marked = {head for name, head in parse.links if name in ("case", "mark", "nummod")}
            has: defaultdict[int, set[str]] = defaultdict(set)
            for token, reading in chosen.items():
                (name, head), case = parse.links[token], reading.verdict.feats.get("Case", "")
                if (name == "obj" and case not in ("Dat", "Ins")) or (name in ("ccomp", "xcomp", "csubj") and not case):
                    has[head].add("Acc")
                elif name in ("obj", "iobj", "obl", "xcomp") and token not in marked:
                    has[head].add(case * (reading.verdict.upos in ("NOUN", "PROPN", "PRON")))
            for token, reading in chosen.items():
                feats, its = reading.verdict.feats, has[token]
                if reading.verdict.upos == "VERB" and feats.get("Voice") != "Pass" and "Case" not in feats:
                    whole = "Acc" in its
                    counts[reading.lemma].update(uses=1, whole=whole, other=0 if whole else len(its & {"Dat", "Ins"}))
    return counts


def may_lack_object(counts: Counter[str]) -> bool:
    """So may a verb that is too rare to judge."""
    uses = counts["uses"]
    others = max(1 + (uses > 20), _WITH_ANOTHER_CASE * uses)
    return uses < _USES_TO_JUDGE or counts["whole"] < _WITH_OBJECT * uses or counts["other"] >= others


def _sentences(pipeline: Pipeline, paths: Iterable[Path]) -> Iterator[tokenise.RawSentence]:
    for path in paths:
        yield from tokenise.sentences(sources.chunks(path), pipeline.reader.abbreviates)


def extend(table: Path, texts: list[Path], into: Path) -> None:
    pipeline = Pipeline(Options(context=False, guess=False, spelling="modern"))
    schema = pipeline.lexicon.tables.schema
    counts = counted(pipeline, (raw.tokens for raw in _sentences(pipeline, texts)))
    verbs = pd.read_csv(table, sep="\t", dtype=str, keep_default_na=False)
    old = pd.read_csv(into / "government.csv", dtype=str, keep_default_na=False)
    rows = {(lemma, upos): (syntax, source) for lemma, upos, syntax, source in old.itertuples(index=False)}
    lemmas = {
        key: reading.lemma
        for key in set(map(fold, [*verbs["verb"], *verbs["partner"]]))
        if counts[key]["uses"] >= _LEAST_USES
        for reading in pipeline.reader.word(key).readings
        if reading.source == "lexicon" and reading.verdict.upos == "VERB" and fold(reading.lemma) == key
    }
    partners = set()
    for verb, its in verbs.groupby(verbs["verb"].map(fold)):
        if lemma := lemmas.get(str(verb)):
            named = {case for cases in its["cases"] for case in cases.replace(",", " ").split()}
            listed, source = rows.get((lemma, "VERB"), ("", ""))
            if more := formats(schema, listed, named, "1" in set(its["takes_infinitive"]), counts[str(verb)]):
                rows[lemma, "VERB"] = (
                    " ".join([*listed.split(), *more]),
                    " ".join(dict.fromkeys([*source.split(), SOURCE])),
                )
            for aspect, other in zip(its["aspect"], map(lemmas.get, map(fold, its["partner"])), strict=True):
                if other and other != lemma:
                    partners.add((lemma, other) if aspect == "Perf" else (other, lemma))
    guessing = Pipeline(Options(spelling="modern"))
    uses = objects(guessing, _sentences(guessing, texts))
    for (lemma, upos), (listed, source) in rows.items():
        first = schema.syntax(listed).get("CP1", ())
        if upos == "VERB" and "ACC" in first and "VID" not in first and may_lack_object(uses[lemma]):
            rows[lemma, upos] = f"{listed} {_NO_COMPLEMENT}", source
    listing = [(*key, *value) for key, value in sorted(rows.items())]
    pd.DataFrame(listing, columns=old.columns).to_csv(into / "government.csv", index=False, lineterminator="\n")
    commonest_last = sorted(partners, key=lambda pair: (counts[fold(pair[1])]["uses"], pair))
    own = pd.read_csv(into / "aspects.csv", dtype=str).query("source != @SOURCE")
    pairs = pd.concat([pd.DataFrame([(*each, SOURCE) for each in commonest_last], columns=own.columns), own])
    pairs = pairs.drop_duplicates("perfective", keep="last").sort_values("perfective")
    pairs.to_csv(into / "aspects.csv", index=False, lineterminator="\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("texts", type=Path, nargs="+")
    parser.add_argument("--into", type=Path, required=True)
    extend(**vars(parser.parse_args()))
