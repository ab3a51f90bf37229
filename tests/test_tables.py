import shutil

import pytest

from razbor import InputError
from razbor.loaders.bases import load_bases
from razbor.loaders.grammar_tables import load_schema
from razbor.support.resources import LEXICON


@pytest.mark.parametrize(
    ("row", "complaint"),
    [
        ("стол,SOM99,,стол", "unknown format SOM99"),
        ("стол,SOM01+G=M|F,,стол", "G is exclusive"),
        ("стол,SOM01+GP=9,,стол", "GP has no value 9"),
        ("стол,SOM01,FZ01,стол", "unknown syntactic format FZ01"),
        ("дела,VET1R,,делать", "needs an aspect letter"),
        (",SOM01,,стол", "the base is empty"),
        ("стол,SOM01,,стол,лишнее", "5 cells under 4 headers"),
        ('"стол,SOM01,,стол', "never closed"),
    ],
)
def test_a_bad_row_is_named_with_file_line_and_cause(pipeline, tmp_path, row, complaint):
    path = tmp_path / "mine.csv"
    path.write_text(f"base,format,syntax,lemma\nдом,SOM04,,дом\n\n{row}\n", "utf-8")
    with pytest.raises(InputError, match=rf"mine.csv:4: .*{complaint}"):
        load_bases(path, pipeline.lexicon.tables.schema)


def test_formats_are_checked_against_the_variables(tmp_path):
    for name in ("variables", "formats", "syntactic_formats"):
        shutil.copy(LEXICON / f"{name}.csv", tmp_path)
    with (tmp_path / "formats.csv").open("a", encoding="utf-8") as file:
        file.write("MINE,format,KM=01|02,ours,\n")
    with pytest.raises(InputError, match=r"formats.csv:\d+: the variable KM is exclusive"):
        load_schema(tmp_path)
