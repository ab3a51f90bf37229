"""The choice of output for commands that print one report."""

from enum import StrEnum
from typing import Annotated

import typer


class Output(StrEnum):
    text = "text"
    json = "json"


To = Annotated[Output, typer.Option("--to", help="The output format.")]
