"""A word that is mostly a verb can still be a noun, and the other way round."""

import pytest


@pytest.mark.parametrize(
    ("text", "word", "upos"),
    [
        ("На бал съехалась вся знать.", "знать", "NOUN"),
        ("Русская знать говорила по-французски.", "знать", "NOUN"),
        ("Я хочу всё знать.", "знать", "VERB"),
        ("Острая пила лежала в сарае.", "пила", "NOUN"),
        ("Сестра пила молоко.", "пила", "VERB"),
        ("Золотая жила иссякла.", "жила", "NOUN"),
        ("Старая женщина жила одна.", "жила", "VERB"),
        ("Зимняя метель мела всю ночь.", "мела", "VERB"),
        ("Купи кусок мела.", "мела", "NOUN"),
    ],
)
def test_the_sentence_tells_a_noun_from_a_verb(analyser, text, word, upos):
    [sentence] = analyser.text(text)
    assert [token.analyses[0].upos for token in sentence.tokens if token.text == word] == [upos]
    assert not sentence.violations
