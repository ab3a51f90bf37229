import gzip
import random

import pytest

from razbor import InputError
from razbor.text import sources, tokenise
from razbor.text.pieces import pieces

TEXT = "Мы гуляли в старом саду.\nЁж шёл домой.\n\nПотом начался дождь, и все ушли.\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866"]


@pytest.fixture
def read(tmp_path):
    def read(data, encoding=None):
        (tmp_path / "file").write_bytes(data)
        return "".join(sources.chunks(tmp_path / "file", encoding))

    return read


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("copies", [1, 2000])
def test_any_encoding_and_line_end_give_the_same_text(read, encoding, line_end, copies):
    assert read((TEXT * copies).replace("\n", line_end).encode(encoding)) == TEXT * copies


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866"])
@pytest.mark.parametrize(
    "text", ["в саду", "Привет, мир!", "ГЛАВА ПЕРВАЯ", "кошка", "plain text " * 20_000 + TEXT], ids=len
)
def test_a_code_page_is_told_from_few_letters_or_late_ones(read, encoding, text):
    assert read(text.encode(encoding)) == text


def test_gzip_is_known_by_its_bytes(read):
    assert read(gzip.compress(TEXT.encode("cp1251"))) == TEXT
    with pytest.raises(InputError, match="damaged or cut short"):
        read(gzip.compress(TEXT.encode())[:-12])


def test_a_named_or_declared_encoding_is_followed(read):
    assert read(TEXT.encode("mac-cyrillic"), "mac-cyrillic") == TEXT
    assert read(TEXT.encode("utf-8-sig"), "utf-8") == TEXT
    page = f'<?xml version="1.0" encoding="ISO-8859-5"?><p>{TEXT}</p>'
    assert read(page.encode("iso-8859-5")) == page
    assert read(page.encode()) == page


@pytest.mark.parametrize(
    "data", [random.Random(1).randbytes(5000), bytes(5000), b"%PDF-1.4\n", b"{\\rtf1", bytes(range(256))], ids=len
)
def test_a_binary_file_is_refused(read, data):
    with pytest.raises(InputError, match="a binary file"):
        read(data)


@pytest.mark.parametrize("text", ["", "\0", "сто\0л", "a\0", "в \0\0\0 саду"])
def test_a_stray_nul_is_still_text(read, text):
    assert read(text.encode()) == text


def test_damaged_utf8_is_named_and_what_came_before_is_kept(written, tmp_path):
    (tmp_path / "a.txt").write_bytes(TEXT.encode() + b"\xff" + TEXT.encode())
    faults = []
    assert written("lemmas", tmp_path / "a.txt", report=faults.append) == written("lemmas", TEXT)
    assert f"byte {len(TEXT.encode())} is not utf-8" in str(faults[0])


def test_a_folder_is_read_in_order_without_hidden_files_or_loops(tmp_path):
    for name in ("b.txt", "a/z.txt", "a/c.txt", ".git/config", ".hidden"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "a/up").symlink_to(tmp_path)
    found = [path.relative_to(tmp_path).as_posix() for path in sources.files_in([tmp_path])]
    assert found == ["a/c.txt", "a/z.txt", "b.txt"]


@pytest.mark.parametrize("layout", ["text", "lines"])
@pytest.mark.parametrize("seed", range(5))
def test_pieces_give_the_sentences_of_the_whole_text(pipeline, layout, seed):
    chance, abbreviates = random.Random(seed), pipeline.reader.abbreviates
    parts = ["ул.", "Мира", "дом.", "Он", "да!", "«Нет»", "...", "\n", "\n\n", "\r\n", "—", "А.", "С.", "5.", " "]
    parts += [":)", "(", "так)", "👍", "им.", "т.", "д.", "лес.Там", "домой.", "#тег", "руб.", "Дж."]
    text = " ".join(chance.choices(parts, k=600))
    size = chance.randrange(1, 40)
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    whole = tokenise.lines([text]) if layout == "lines" else tokenise.sentences([text], abbreviates)
    assert list(sources.raw_sentences(chunks, layout, "x", abbreviates)) == list(whole)


@pytest.mark.parametrize("filling", ["а", "стол "])
def test_a_text_with_no_line_break_streams_in_bounded_pieces(filling):
    chunks = iter([filling * (30_000 // len(filling))] * 1000)
    first = next(pieces(chunks, "text", "x", lambda *_: False))
    assert len(first.text) <= 100_000
    assert len(list(chunks)) > 990


def test_conllu_with_no_blank_line_is_refused_at_its_limit():
    with pytest.raises(InputError, match="no blank line in 2,000,000 characters"):
        list(pieces(["а" * 500_000] * 100, "conllu", "x", lambda *_: False))


def test_a_word_of_100000_letters_is_cut_and_kept(analyser):
    tokens = [token for sentence in analyser.text("ая" * 50_000) for token in sentence.tokens]
    assert "".join(token.text for token in tokens) == "ая" * 50_000
    assert max(len(token.text) for token in tokens) <= tokenise.LONGEST_TOKEN + 1


@pytest.mark.parametrize("encoding", ["gbk", "cp932"])
def test_text_in_another_encoding_is_refused(read, encoding):
    with pytest.raises(InputError, match="name its encoding"):
        read(TEXT.encode(encoding))
