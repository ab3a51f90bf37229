"""razbor train"""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from razbor.cli import common
from razbor.pipeline import Pipeline
from razbor.support.errors import InputError


def train(
    treebanks: Annotated[list[Path], typer.Argument(help="CoNLL-U files whose conventions the scorer is to follow.")],
    folder: Annotated[Path, typer.Option("--into", help="The folder for the weights.")],
    older: Annotated[list[Path] | None, typer.Option(help="A further CoNLL-U file, with other conventions.")] = None,
    without: common.Without = None,
    rule_files: common.Rules = None,
    lexicons: common.Lexicons = None,
    network: Annotated[bool, typer.Option("--network", help="Train the network too. Needs that extra.")] = False,
    proofreader: Annotated[
        bool, typer.Option("--proofreader", help="Train the proofreader of `check` too. Needs the extra `network`.")
    ] = False,
    texts: Annotated[
        list[Path] | None, typer.Option("--text", help="Plain text for the networks, a sentence a line.")
    ] = None,
) -> None:
    """Train the scorer's linear tables, and its networks if asked. Needs the extra `train`."""
    if texts and not (network or proofreader):
        raise InputError("only the networks learn from --text: add --network or --proofreader")
    if proofreader and not texts:
        raise InputError("the proofreader learns from right sentences: add --text")
    try:
        from razbor.tools.training import trainer

        if network:
            from razbor.tools.training.network.course import train_network
        if proofreader:
            from razbor.tools.training.network.proofreading import train_proofreader
    except ModuleNotFoundError as error:
        extra = "network" if network or proofreader else "train"
        raise InputError(f"training needs {error.name}, from the extra `{extra}`: pip install '.[{extra}]'") from None
    if not folder.is_dir():
        raise InputError(f"{folder}: no such folder")
    if network and not proofreader and (old := folder / "proofreader.npz").exists():
        raise InputError(f"{old} can read only the network that would be replaced: add --proofreader, or remove it")
    if missing := [path for path in texts or () if not path.is_file()]:
        raise InputError(f"{missing[0]}: no such file")
    options = replace(common.options(without, rule_files, lexicons), context=False)
    pipeline = Pipeline(options)
    if network:
        size = train_network(pipeline.reader, treebanks, older or [], texts or [], folder)
        print(f"{folder / 'network.npz'}: {size} weights")
    for name, size in trainer.train(pipeline, treebanks, older or [], folder).items():
        print(f"{folder / name}.csv: {size} weights")
    if proofreader:
        model = train_proofreader(Pipeline(replace(options, weights=str(folder))), texts or [], folder)
        print(f"{folder / 'proofreader.npz'}: {sum(each.numel() for each in model.parameters())} weights")
