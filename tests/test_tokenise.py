from pathlib import Path

import pytest

from razbor.text import tokenise


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("Кто-то сказал: «да»...", "Кто-то сказал : « да » ..."),
        ("3,5 кг за 12.05.2020, 5-го", "3,5 кг за 12.05.2020 , 5-го"),
        ("см. https://example.org/a?b=1, a.b@example.org", "см . https://example.org/a?b=1 , a.b@example.org"),
        ("Д'Артаньян :) #море", "Д'Артаньян :) #море"),
        ("_старую_ книгу¹² my_name", "_ старую _ книгу ¹² my_name"),
    ],
)
def test_tokens(text, tokens):
    assert tokenise.tokenise(text).tokens == tokens.split()


def test_sentences_end_at_stops_and_blank_lines_but_not_at_abbreviations(analyser):
    text = "Жил на ул. Мира А. С. Попов. Он ушёл!\nКуда же\nон ушёл\n\nДомой"
    assert [each.text for each in analyser.text(text)] == [
        "Жил на ул. Мира А. С. Попов.",
        "Он ушёл!",
        "Куда же\nон ушёл",
        "Домой",
    ]


def test_colour_codes_count_as_spaces():
    text = "\x1b[1;31mКот\x1b[0m спит.\x1b(B\x1b[m \x1b[32m\x1b[KПёс лает\x1b[0m\n\x1b[0m\n"
    found = list(tokenise.sentences([text], lambda *_: False))
    assert [each.tokens for each in found] == [["Кот", "спит", "."], ["Пёс", "лает"]]
    assert [each.start for each in found] == [text.index("Кот"), text.index("Пёс")]
    assert found[0].text == "Кот     спит."


@pytest.mark.parametrize("size", [1, 2, 7])
def test_chunks_of_any_size_give_the_same_sentences(size):
    text = "Раз два.\r\nТри? «Четыре», пять.\r\n\r\nШесть"
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    assert list(tokenise.sentences(chunks, lambda *_: False)) == list(tokenise.sentences([text], lambda *_: False))
    assert [each.text for each in tokenise.lines(chunks)] == text.split("\r\n")


CUT = [
    *Path(__file__).with_name("cases").joinpath("sentences.tsv").read_text("utf-8").splitlines()[1:],
    "Ключи отдали им. ‖ Они уехали.",
    "Билет стоит 300 руб. ‖ Касса внизу.",
    "В 1905 г. Иванов жил в г. Твери, см. Приложение.",
    "Откройте стр. 5. ‖ Прочтите её.",
    "Нужно купить: ‖\n1. Хлеб ‖\n2. Сыр",
    "Это было в саду.¹ ‖ Потом стемнело.[2] ‖ Все ушли.",
    "Наш кот (он рыжий) Васька спит) ‖ Не будите!",
    "пришёл домой. ‖ лёг спать",
    "Живу на ул.Мира, пишите на a.b@example.org",
]


@pytest.mark.parametrize("marked", CUT)
def test_where_sentences_end(pipeline, marked):
    found = tokenise.sentences([marked.replace(" ‖", "")], pipeline.reader.abbreviates)
    assert [each.text for each in found] == [each.strip() for each in marked.split("‖")]
