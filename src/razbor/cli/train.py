"""razbor train"""

from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError


def train(
    treebanks: Annotated[list[Path], typer.Argument(help="CoNLL-U files whose conventions the ranker is to follow.")],
    folder: Annotated[Path, typer.Option("--into", help="The folder for alone.csv and context.csv.")],
    older: Annotated[list[Path] | None, typer.Option(help="A further CoNLL-U file, with other conventions.")] = None,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
) -> None:
    """Train the ranker's weights. Needs the extra `train`."""
    try:
        from razbor.tools.training import trainer
    except ModuleNotFoundError as error:
        raise InputError(f"training needs {error.name}, from the extra `train`: pip install '.[train]'") from None
    if not folder.is_dir():
        raise InputError(f"{folder}: no such folder")
    for name, size in trainer.train(
        Pipeline(common.options(without, rule_files, lexicons)), treebanks, older or [], folder
    ).items():
        print(f"{folder / name}.csv: {size} weights")
