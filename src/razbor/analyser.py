"""The public face of the library."""

import dataclasses
import threading
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from razbor.options import File, Options, UserFile, checked_text, rule_file, several
from razbor.pipeline import Pipeline
from razbor.results import Analysis, Hit, Inflection, Sentence, Shown
from razbor.text import tokenise

if TYPE_CHECKING:
    import pandas as pd

    from razbor.corpus.library import Study
    from razbor.tools.explaining.values import Explanation
    from razbor.tools.inflecting.inflector import Inflector

# In a corpus a str is a text, and a Path is a file or a folder.
Corpus = File | Iterable[File] | Mapping[Any, File]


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
        with self._lock:
            return Shown(self._pipeline.word(self._pipeline.reader.word(checked_text(word).strip())))

    def text(self, text: str, *, best: int = 0) -> tuple[Sentence, ...]:
        """The sentences of a text, with every token analysed. `best` asks for that many whole readings of each."""
        with self._lock:
            return Shown(self._pipeline.sentences(self._split(text), best))

    def lemmas(self, text: str) -> tuple[str, ...]:
        """The best lemma of each token. The same as in `text`, and several times faster."""
        with self._lock:
            return tuple(lemma for sentence in self._pipeline.lemmas(self._split(text)) for lemma in sentence)

    def explain(
        self, text: str, *, word: str | None = None, as_: str | None = None, far_fetched: bool = False
    ) -> "Explanation":
        """Why each analysis stands or falls: of every word, or of one. `as_` is like "lemma=стол Case=Gen".

        `far_fetched` shows the unlikely candidates too.
        """
        from razbor.tools.explaining.explainer import explain

        with self._lock:
            return explain(self._pipeline, checked_text(text), word, as_, far_fetched=far_fetched)

    def inflect(self, text: str, features: str = "", *, count: int | float | str | None = None) -> Inflection:
        """The paradigm of a word or a noun phrase, or its forms with features like "Case=Dat Number=Plur".

        `count` puts a number before it, with which it then agrees.
        """
        with self._lock:
            return self._inflector().inflect(checked_text(text), checked_text(features), count)

    def frame(
        self, corpus: Corpus, *, rows: str = "token", layout: str = "auto", encoding: str | None = None, jobs: int = 1
    ) -> "pd.DataFrame":
        """A table with a row for each "token", with its best analysis, or for each "analysis".

        corpus: a text, the Path of a file or folder, or a list, dict or Series of these.
        """
        with self._lock:
            return self._study(corpus, layout, encoding, jobs).frame(rows)

    def frequencies(
        self, corpus: Corpus, *, by: str = "lemma", layout: str = "auto", encoding: str | None = None, jobs: int = 1
    ) -> "pd.DataFrame":
        """How often each "form", "lemma" or "unit" occurs, the commonest first."""
        with self._lock:
            return self._study(corpus, layout, encoding, jobs).frequencies(by)

    def search(
        self,
        query: str,
        corpus: Corpus,
        *,
        width: int = 5,
        any_analysis: bool = False,
        layout: str = "auto",
        encoding: str | None = None,
        jobs: int = 1,
    ) -> tuple[Hit, ...]:
        """The concordance of a CQL query such as `[upos="ADP"] [lemma="сад"]`, with `width` tokens on each side."""
        with self._lock:
            study = self._study(corpus, layout, encoding, jobs)
            return Shown(study.search(checked_text(query), width, any_analysis=any_analysis))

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
        self._options = options
        self._pipeline = Pipeline(options)
        self._inflecting: Inflector | None = None
        self._lock = threading.RLock()  # a clingo program solves for one caller at a time

    def _inflector(self) -> "Inflector":
        from razbor.tools.inflecting.inflector import Inflector

        self._inflecting = self._inflecting or Inflector(self._pipeline)
        return self._inflecting

    def _changed(self, **changes: Any) -> "Analyser":
        copy = Analyser.__new__(Analyser)
        copy.__setstate__(dataclasses.replace(self._options, **changes))
        return copy

    def _study(self, corpus: Corpus, layout: str, encoding: str | None, jobs: int) -> "Study":
        from razbor.corpus.library import Study

        return Study(self._pipeline, corpus, layout, encoding, jobs)

    def _split(self, text: str) -> Iterable[tokenise.RawSentence]:
        return tokenise.sentences([checked_text(text)], self._pipeline.reader.abbreviates)
