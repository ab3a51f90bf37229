"""The public face of the library."""

import dataclasses
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

from razbor.options import File, Options, UserFile, checked_text, rule_file, several
from razbor.results import Analysis, Hit, Inflection, Sentence, Shown
from razbor.support.turns import Turns
from razbor.text import tokenise

if TYPE_CHECKING:
    import pandas as pd

    from razbor.corpus.library import Study
    from razbor.pipeline import Pipeline
    from razbor.tools.checking import Finding
    from razbor.tools.comparing import Comparison
    from razbor.tools.explaining.values import Explanation
    from razbor.tools.inflecting.inflector import Inflector

# In a corpus a str is a text, and a Path is a file or a folder. A DataFrame holds tokens, or a text in each row.
Corpus = File | Iterable[File] | Mapping[Any, File]


class Reading(TypedDict, total=False):
    """How a corpus is read. Each means what the option of the command line does."""

    layout: str
    encoding: str | None
    text_column: str | None
    where: str | None
    skip: str | Iterable[str]
    keep_labels: bool
    jobs: int


class Analyser:
    """Analyses Russian. It can be pickled, and shared between threads.

    context: let the sentence rule out and rank analyses.
    guess: give an unknown word analyses by analogy of its end.
    spelling: how the text is written; see the manual.
    without: names or patterns of rules to switch off.
    rules: files of rules, or their text, to add or to replace ours.
    lexicons: dictionaries to lay over ours; a later one lies over an earlier one.
    """

    def __init__(
        self,
        *,
        context: bool = True,
        guess: bool = True,
        spelling: str = "auto",
        without: str | Iterable[str] = (),
        rules: File | Iterable[File] = (),
        lexicons: File | Iterable[File] = (),
    ) -> None:
        own_rules, own_words = tuple(map(rule_file, several(rules))), tuple(map(UserFile.read, several(lexicons)))
        self.__setstate__(Options(context, guess, spelling, several(without), own_rules, own_words))

    def word(self, word: str) -> tuple[Analysis, ...]:
        """All the analyses of one word, best first."""
        with self._turns as pipeline:
            return Shown(pipeline.word(pipeline.reader.word(checked_text(word).strip())))

    def text(self, text: str, *, best: int = 0) -> tuple[Sentence, ...]:
        """The sentences of a text, with every token analysed. `best` asks for that many whole readings of each."""
        with self._turns as pipeline:
            return Shown(pipeline.sentences(_split(pipeline, text), best))

    def lemmas(self, text: str) -> tuple[str, ...]:
        """The best lemma of each token. The same as in `text`, and several times faster."""
        with self._turns as pipeline:
            return tuple(lemma for sentence in pipeline.lemmas(_split(pipeline, text)) for lemma in sentence)

    def explain(
        self, text: str, *, word: str | None = None, as_: str | None = None, far_fetched: bool = False
    ) -> "Explanation":
        """Why each analysis stands or falls: of every word, or of one. `as_` is like "lemma=стол Case=Gen".

        `far_fetched` shows the unlikely candidates too.
        """
        from razbor.tools.explaining.explainer import explain

        with self._turns as pipeline:
            return explain(pipeline, checked_text(text), word, as_, far_fetched=far_fetched)

    def check(self, text: str, *, unknown: str = "words", doubtful: bool = False) -> "tuple[Finding, ...]":
        """The faults of a text, as `razbor check` finds them. `unknown="all"` reports unlisted names too.

        doubtful: report every violation of `text`, however right its words look.
        """
        from razbor.text.places import Places
        from razbor.tools.checking import Checker

        places = Places()
        with self._turns as pipeline:
            raws = tokenise.sentences(places.watch([checked_text(text)]), pipeline.reader.abbreviates)
            return tuple(Checker(pipeline, unknown, doubtful=doubtful).findings(raws, places))

    def diff(self, corpus: Corpus, *, report: bool = False, examples: int = 5) -> "Comparison":
        """What this analyser's changes to the grammar and lexicon do to a corpus. A CoNLL-U file adds accuracy."""
        from razbor.tools.comparing import compare

        with self._turns as pipeline:
            return compare(pipeline, _study(pipeline, corpus, {}).texts(), report=report, examples=examples)

    def inflect(self, text: str, features: str = "", *, count: int | float | str | None = None) -> Inflection:
        """The paradigm of a word or a noun phrase, or its forms with features like "Case=Dat Number=Plur".

        `count` puts a number before it, with which it then agrees.
        """
        with self._turns as pipeline:
            return self._inflector(pipeline).inflect(checked_text(text), checked_text(features), count)

    def frame(self, corpus: Corpus, *, rows: str = "token", **reading: Unpack[Reading]) -> "pd.DataFrame":
        """A table with a row for each "token", with its best analysis, or for each "analysis".

        corpus: a text, the Path of a file or folder, a DataFrame, or a list, dict or Series of these.
        """
        with self._turns as pipeline:
            return _study(pipeline, corpus, reading).frame(rows)

    def store(self, corpus: Corpus, path: File, *, rows: str = "token", **reading: Unpack[Reading]) -> Path:
        """Write the frame to a Parquet file, in bounded memory. The Path that is returned is a corpus."""
        with self._turns as pipeline:
            _study(pipeline, corpus, reading).store(Path(path), rows)
        return Path(path)

    def search(
        self,
        query: str,
        corpus: Corpus,
        *,
        width: int = 5,
        any_analysis: bool = False,
        across: bool = False,
        sort: str | None = None,
        sample: int | None = None,
        seed: int = 0,
        **reading: Unpack[Reading],
    ) -> tuple[Hit, ...]:
        """The concordance of a CQL query such as `[upos="ADP"] [lemma="сад"]`, with `width` tokens on each side.

        across: let the context cross the ends of sentences.
        sort: by "left", "match" or "right".
        sample: so many hits, drawn at random by `seed`.
        """
        from razbor.corpus.concordance import Concordance

        with self._turns as pipeline:
            study = _study(pipeline, corpus, reading)
            parsed = study.query(checked_text(query), any_analysis=any_analysis)
            return Shown(study.search(Concordance(parsed, width, across, sort, sample, seed)))

    def frequencies(
        self, corpus: Corpus, *, by: str | Iterable[str] = "lemma", query: str | None = None, **reading: Unpack[Reading]
    ) -> "pd.DataFrame":
        """How often words, or the hits of a query, occur. `by` names attributes, such as "form", and metadata."""
        with self._turns as pipeline:
            study = _study(pipeline, corpus, reading)
            return study.frequencies(several(by), None if query is None else study.query(checked_text(query)))

    def collocations(
        self,
        query: str,
        corpus: Corpus,
        *,
        window: int | tuple[int, int] = 3,
        link: str | None = None,
        by: str = "lemma",
        least: int = 2,
        **reading: Unpack[Reading],
    ) -> "pd.DataFrame":
        """The words within a window of a query's hits, or on one `link` such as "obj", ranked by logDice."""
        from razbor.corpus.collocations import Collocations

        with self._turns as pipeline:
            study = _study(pipeline, corpus, reading)
            parsed = study.query(checked_text(query))
            return study.collocations(Collocations(parsed, None if link else window, by, least, link))

    def sketch(
        self, query: str, corpus: Corpus, *, top: int | None = 10, least: int = 2, **reading: Unpack[Reading]
    ) -> "pd.DataFrame":
        """A word's usual subjects, objects, modifiers and heads: the `top` collocates on each of its links."""
        from razbor.corpus.collocations import Collocations

        with self._turns as pipeline:
            study = _study(pipeline, corpus, reading)
            return study.collocations(Collocations(study.query(checked_text(query)), None, least=least, top=top))

    def keywords(
        self,
        corpus: Corpus,
        reference: Corpus | None = None,
        *,
        focus: str | None = None,
        against: str | None = None,
        by: str | Iterable[str] = "lemma",
        **reading: Unpack[Reading],
    ) -> "pd.DataFrame":
        """The words that set a corpus, or its part in `focus`, apart, ranked by log-likelihood.

        It is compared with `reference`, or with the part that `against` selects, or else with its own rest.
        """
        with self._turns as pipeline:
            other = None if reference is None else _study(pipeline, reference, reading)
            return _study(pipeline, corpus, reading).keywords(several(by), focus, against, other)

    def dask_frame(self, texts: Any, column: str, *, keep: str | Iterable[str] = (), rows: str = "token") -> Any:
        """`frame` of a column of a Dask DataFrame, as a lazy Dask DataFrame that has the columns in `keep` too."""
        from razbor.corpus.partitions import analysed_partitions

        return analysed_partitions(texts, column, several(keep), rows, self._options)

    def without(self, *rules: str) -> "Analyser":
        """A copy with these rules switched off too. A name may be a pattern, such as PP*."""
        return self._changed(without=(*self._options.without, *rules))

    def with_rules(self, *rules: File) -> "Analyser":
        """A copy with these rules added. Each is the text of some rules, or the path of an .lp file."""
        return self._changed(rules=(*self._options.rules, *map(rule_file, rules)))

    def __getstate__(self) -> Options:
        return self._options

    def __setstate__(self, options: Options) -> None:
        from razbor.pipeline import Pipeline  # not before it is needed: a stored corpus is searched without it

        self._options = options
        self._turns = Turns(partial(Pipeline, options))  # a clingo program solves for one caller at a time
        self._inflecting: tuple[Pipeline, Inflector] | None = None
        with self._turns:  # bad options are refused now
            pass

    def _inflector(self, pipeline: "Pipeline") -> "Inflector":
        from razbor.tools.inflecting.inflector import Inflector

        if not self._inflecting or self._inflecting[0] is not pipeline:
            self._inflecting = pipeline, Inflector(pipeline)
        return self._inflecting[1]

    def _changed(self, **changes: Any) -> "Analyser":
        copy = Analyser.__new__(Analyser)
        copy.__setstate__(dataclasses.replace(self._options, **changes))
        return copy


def _study(pipeline: "Pipeline", corpus: Corpus, reading: Reading) -> "Study":
    from razbor.corpus.library import Study

    return Study(pipeline, corpus, **reading)


def _split(pipeline: "Pipeline", text: str) -> Iterable[tokenise.RawSentence]:
    return tokenise.sentences([checked_text(text)], pipeline.reader.abbreviates)
