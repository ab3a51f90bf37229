"""The words of a sentence. Its other tokens may show that one is old, abbreviated, or only a part of a word."""

from razbor.text.tokenise import RawSentence
from razbor.words import joining
from razbor.words.generation import Form
from razbor.words.reading import Word
from razbor.words.shapes import LINE_BREAK, SPACED_OUT
from razbor.words.tokens import TokenReader


class Reader(TokenReader):
    def words(self, tokens: list[str]) -> list[Word]:
        """One that stands before a dot may be an abbreviation."""
        known = self._words.get
        words = [known(token) or self.word(token) for token in tokens]
        if self.met_old and not self.strict and self._look_old(words):
            words = [each if each.old else self.old_word(each.text) for each in words]
        for place in before_dots(tokens):
            words[place] = self.before_dot(words[place])
        return words

    def sentence(self, raw: RawSentence) -> tuple[RawSentence, list[Word]]:
        """Like `words`, but tokens that are parts of one word are made one first."""
        if raw.given:
            return raw, self.words(raw.tokens)
        if "\n" in raw.text or "\r" in raw.text:
            raw = joining.across_lines(raw, self)
        if joining.may_be_spaced_out(raw.text):
            raw = joining.spaced_out(raw, self)
        words = self.words(raw.tokens)
        signed = "'" in raw.text and self.respells and joining.has_apostrophes_for_signs(raw.text)
        if self.strict or signed or (self.met_old and self._look_old(words)):
            whole = joining.across_gaps(raw, words, self)
            return whole, words if whole is raw else self.words(whole.tokens)
        return raw, words

    def sentences(self, raws: list[RawSentence]) -> list[tuple[RawSentence, list[Word]]]:
        self.learn([token for raw in raws for token in raw.tokens])
        return list(map(self.sentence, raws))

    def may_join(self, raw: RawSentence) -> bool:
        """A quick test: if not, and no word is old, `sentence` reads each token by itself but for its dot."""
        text = raw.text
        return bool(
            self.strict
            or (("\n" in text or "\r" in text) and LINE_BREAK.search(text))
            or ("'" in text and joining.has_apostrophes_for_signs(text))
            or (joining.may_be_spaced_out(text) and SPACED_OUT.search(text))
        )

    def old_form(self, form: Form) -> str:
        """A generated form in the spelling of 1917."""
        return self.speller.old_form(form.text, form.reading)

    def abbreviates(self, text: str, following: str = "") -> bool:
        """Whether a dot after this token is more likely its own than the end of a sentence."""
        if not self.may_be_short(text) or self.before_dot(word := self.word(text)) is word:
            return False
        if len(following) > 1 and (row := self._modern.initial(word.form, word.casing)):
            after = self.word(following).readings
            return not after or any(each.source != "lexicon" or each.verdict.upos in row.before for each in after)
        return len(word.form) == 1 or not _is_listed_in_full(word)

    def _look_old(self, words: list[Word]) -> bool:
        """Whether as many words have an old letter as lack one that the old norm demands."""
        old = len([each for each in words if each.old])
        return old > 0 and old >= sum(_breaks_the_norm(self.old_word(each.text)) for each in words if not each.old)


def before_dots(tokens: list[str]) -> list[int]:
    if "." not in tokens[1:-1]:
        return [len(tokens) - 2] if len(tokens) > 1 and tokens[-1] == "." else []
    places, at = [], 0
    for _ in range(tokens.count(".") - (tokens[:1] == ["."])):
        at = tokens.index(".", at + 1)
        places.append(at - 1)
    return places


def _breaks_the_norm(word: Word) -> bool:
    readings = [each for each in word.readings if each.source != "guess" and "Abbr" not in each.verdict.feats]
    return bool(readings) and all(each.spelt and each.spelt.faults for each in readings)


def _is_listed_in_full(word: Word) -> bool:
    return any(each.source == "lexicon" and "Abbr" not in each.verdict.feats for each in word.readings)
