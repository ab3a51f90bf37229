"""Answers a request to inflect: a word or a phrase, one form or all."""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING

from razbor.loaders.schema import Values
from razbor.pipeline import Pipeline
from razbor.results import Form, Inflection
from razbor.support.errors import InputError
from razbor.text.tokenise import tokenise
from razbor.tools.inflecting import layout
from razbor.tools.inflecting.customs import USUAL, customs, fits
from razbor.tools.inflecting.lexemes import Lexeme, Lexemes, choose, in_order
from razbor.tools.inflecting.names import SUPPOSED
from razbor.tools.inflecting.small_names import with_small_names
from razbor.words import generation
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading
from razbor.words.wanted import WantedAnalysis

if TYPE_CHECKING:
    from razbor.tools.inflecting.phrase import Inflected, Phrases

_COUNT = re.compile(r"[-+−]?[0-9]+(?:[.,][0-9]+)?").fullmatch


class Inflector:
    def __init__(self, pipeline: Pipeline) -> None:
        self._spelling = pipeline.options.spelling
        if self._spelling == "old":
            # Here it says how to write; the word may be given in either spelling.
            pipeline = Pipeline(dataclasses.replace(pipeline.options, spelling="auto"))
        self._pipeline = pipeline
        self.lexemes = Lexemes(pipeline)

    def inflect(self, text: str, features: str = "", count: int | float | str | None = None) -> Inflection:
        """With no features and no count, the whole paradigm."""
        query = WantedAnalysis.parse(features, self._pipeline.lexicon.tables.schema)
        text = text.strip()
        if not text:
            raise InputError("give a word or a phrase to inflect")
        if count is not None and (isinstance(count, bool) or not _COUNT(str(count))):
            raise InputError(f"the count {count} is not a number in digits")
        return with_small_names(self._pipeline, text, lambda it: self._as_written(it, query, count))

    def _as_written(self, text: str, query: WantedAnalysis, count: int | float | str | None) -> Inflection:
        if count is not None:
            return self._phrase(text, query, str(count))
        if len(text.split()) > 1:
            return self._phrase(text, query)
        found = self._lexemes_of(text, query)
        lexemes = [each for each in found if _is_meant(each, query)]
        if not found:
            return Inflection((), f"{text} is not in the lexicon, and guessing is off")
        if not lexemes:
            known = ", ".join(f"{each.source.reading.lemma} ({each.source.reading.verdict.upos})" for each in found)
            return Inflection((), f"{text} is no form of {' '.join(filter(None, query[:2]))}; it is a form of {known}")
        return self._forms(text, lexemes, query) if query.feats else self.paradigms(text, lexemes)

    def _lexemes_of(self, text: str, query: WantedAnalysis) -> list[Lexeme]:
        """A word is taken for an unlisted name if it is unknown, or is not known as the kind of name asked for."""
        word = self._pipeline.reader.word(text)
        known = self.lexemes.of(word)
        kind: Values = {name: query.feats[name] for name in ("NameType", "Gender") if name in query.feats}
        first = known[0].source.reading.verdict if known else None
        # A woman may bear a man's surname as it is, unless it is made like an adjective.
        if "NameType" in kind or (kind and first and first.upos == "PROPN" and "SA" not in first.atef):
            if any(
                fits(form.reading.verdict.feats, kind) for each in known if not _is_guess(each) for form in each.forms
            ):
                return known
        elif (
            not known or not all(map(_is_guess, known)) or known[0].source.reading.verdict.upos not in ("PROPN", "NOUN")
        ):
            return known
        return [each for each in self.lexemes.as_names(word) if fits(each.source.reading.verdict.feats, kind)][
            :1
        ] + known

    def paradigms(self, text: str, lexemes: list[Lexeme]) -> Inflection:
        """Those of the lexemes that the word is the lemma of, or else all. Of guesses, the likeliest."""
        first = lexemes[0]
        alike = [
            each
            for each in lexemes
            if (each.cited, each.source.reading.source) == (first.cited, first.source.reading.source)
        ]
        tables: dict[tuple[str, ...], list[Form]] = {}
        for lexeme in alike[: 1 if _is_guess(first) else None]:
            abbreviated = "Abbr" in lexeme.source.reading.verdict.feats
            forms = [each for each in lexeme.forms if ("Abbr" in each.reading.verdict.feats) == abbreviated]
            written = [self._public(text, each) for each in forms or lexeme.forms]
            tables.setdefault((written[0].upos, *(each.text for each in written)), written)
        warning = _warning(self.lexemes.doubts(text, first.source)) if _is_guess(first) else ""
        grids = tuple(grid for forms in tables.values() for grid in layout.grids(forms))
        return Inflection(tuple(form for forms in tables.values() for form in forms), "", grids, warning)

    def table(self, lemma: str, forms: list[generation.Form]) -> Inflection:
        """The paradigm of a lexeme that the lexicon may not have."""
        return self.paradigms(lemma, [Lexeme(forms[0], in_order(forms), True)])

    def _forms(self, text: str, lexemes: list[Lexeme], query: WantedAnalysis) -> Inflection:
        # стали is a form of сталь too, but that печь lacks a form is no reason to inflect another word.
        first = lexemes[0]
        meant = [each for each in lexemes if each.cited or not first.cited]
        if first.source.reading.source == "lexicon":
            meant = [each for each in meant if each.source.reading.source == "lexicon"]
        found = [form for each in meant for form in choose(each.source, each.forms, query.feats)]
        if not found:
            found = choose(first.source, self.lexemes.forms(first.source, productive=True), query.feats)
        if not found:
            return Inflection((), self._why_not(first.source, query))
        doubts = [*self.lexemes.doubts(text, found[0]), *self._as_another_name(text, found)]
        gender = query.feats.get("Gender", ("",))[0]
        public = (self._public(text, form, gender) for form in found)
        return Inflection(tuple(dict.fromkeys(public)), warning=_warning(doubts))

    def _as_another_name(self, text: str, found: list[generation.Form]) -> Iterator[str]:
        """Пушкиным is the poet, and Пушкином the town."""
        kinds: dict[str, generation.Form] = {}
        for form in found if "NameType" in found[0].reading.verdict.feats else ():
            reading = form.reading
            if (
                reading.source == "lexicon"
                and key_of(reading.lemma) == key_of(text)
                and "IN" not in reading.verdict.atef
            ):
                kinds.setdefault(reading.verdict.feats.get("NameType", ""), form)
        for kind, form in kinds.items():
            if kind not in ("", found[0].reading.verdict.feats["NameType"]) and key_of(form.text) != key_of(
                found[0].text
            ):
                yield customs().notice(
                    "other_name", word=text, other=self._public(text, form).text, kind=f"NameType={kind}"
                )

    def _why_not(self, source: generation.Form, query: WantedAnalysis) -> str:
        from razbor.tools.inflecting.absence import why_not

        return why_not(self._pipeline.grammar, self._pipeline.lookup, source, self.lexemes.forms(source), query.feats)

    def _phrase(self, text: str, query: WantedAnalysis, count: str = "") -> Inflection:
        from razbor.tools.inflecting.phrase import Inflected, Phrase

        raw = tokenise(text)
        shift = len(count) + 1 if count else 0
        tokens = [*[count] * bool(count), *raw.tokens]
        starts = [*[0] * bool(count), *(start + shift for start in raw.starts)]
        text = f"{count} {text}" if count else text
        phrase = Phrase(self._phrases, tokens, query, count_apart=bool(count))
        whole = not query.feats and not count
        results = [phrase.inflect(cell) for cell in _each_way(phrase.axes if whole else query.feats)]
        found = [each for each in results if isinstance(each, Inflected)]
        if not found and not isinstance(lack := results[0], Inflected):
            wanted = query._replace(feats=lack.wanted or {})
            return Inflection((), self._why_not(lack.source, wanted) if lack.source else lack.reason)
        forms = tuple(self._joined(text, tokens, starts, each) for each in found)
        changed = [(tokens[place], form) for each in found for place in each.changing if (form := each.forms[place])]
        doubts = [*(doubt for pair in changed for doubt in self.lexemes.doubts(*pair)), *phrase.warnings]
        rules = self._pipeline.grammar.rules
        doubts += [
            customs().notice("broken", word=rule, message=rules[rule].message) for each in found for rule in each.broken
        ]
        return Inflection(forms, "", tuple(layout.grids(forms, text)) if whole else (), _warning(doubts))

    def _joined(self, text: str, tokens: list[str], starts: list[int], inflected: "Inflected") -> Form:
        inflected_starts = {starts[place] for place in inflected.changing}
        old = self._writes_old(*tokens)
        for token, start, form in reversed(list(zip(tokens, starts, inflected.forms, strict=True))):
            if form and (start in inflected_starts or self._spelling == "old"):
                dotted = form.text.endswith(".") and not token.endswith(".")
                form = form._replace(text=form.text[:-1]) if dotted else form
                text = text[:start] + self._written(token, form, old=old) + text[start + len(token) :]
        head = inflected.head.reading
        return Form(text, head.lemma, head.verdict.upos, inflected.feats, inflected.rules, _source(head))

    def _public(self, model: str, form: generation.Form, gender: str = "") -> Form:
        reading, use = form.reading, customs().use(*form)
        verdict = reading.verdict
        written = self._written(
            model, generation.with_gender(form, gender) if gender else form, old=self._writes_old(model)
        )
        return Form(
            written, reading.lemma, verdict.upos, verdict.feats, verdict.rules, _source(reading), use * (use != USUAL)
        )

    def _writes_old(self, *tokens: str) -> bool:
        return self._spelling == "old" or any(self._pipeline.reader.word(token).old for token in tokens)

    def _written(self, model: str, form: generation.Form, *, old: bool) -> str:
        if form.reading.source == "shape":
            return model
        if self._spelling == "geta":
            letters = self._pipeline.lexicon.tables.letters["geta"]
            return key_of(form.text).translate(str.maketrans({letter: code for code, letter in letters.items()}))
        text = self._pipeline.reader.old_form(form) if old else form.text
        return generation.with_capitals_of(self._pipeline.reader.normalise(model), text)

    @cached_property
    def _phrases(self) -> "Phrases":
        from razbor.tools.inflecting.phrase import Phrases

        return Phrases(self._pipeline, self.lexemes)


def _warning(doubts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(doubts))


def _source(reading: Reading) -> str:
    return "guess" if reading.source == SUPPOSED else reading.source


def _is_guess(lexeme: Lexeme) -> bool:
    return _source(lexeme.source.reading) == "guess"


def _is_meant(lexeme: Lexeme, query: WantedAnalysis) -> bool:
    reading = lexeme.source.reading
    return query._replace(feats={}).fits(reading.lemma, reading.verdict.upos, {})


def _each_way(feats: Values) -> list[Values]:
    """`Case=Gen,Dat` asks for two forms."""
    return [{name: (value,) for name, value in zip(feats, values, strict=True)} for values in product(*feats.values())]
