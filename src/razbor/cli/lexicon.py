"""razbor lexicon"""

from pathlib import Path
from typing import Annotated

import typer

from razbor.grammar import Grammar, shipped_rules
from razbor.progress import track

lexicon = typer.Typer(no_args_is_help=True, help="Work on the dictionaries.")


@lexicon.command()
def rebuild(folder: Annotated[Path, typer.Argument(help="The lexicon_csv folder of a checkout.")]) -> None:
    """Index OpenCorpora's dictionary into FOLDER/bases. Needs the extra `import`."""
    from razbor.loaders.grammar_tables import load_tables
    from razbor.loaders.opencorpora import importer
    from razbor.words.indexing import IndexingGrammar

    tables = load_tables(folder)
    grammar = IndexingGrammar(Grammar(shipped_rules()), tables)
    print(importer.rebuild(folder, grammar, tables.schema, lambda stems: track(stems, "Indexing")))
