"""Where the shipped grammar and tables are."""

from pathlib import Path

from razbor import asp, lexicon_csv

# Plain paths, since importlib.resources is slow to import and messages quote file names.
ASP = Path(asp.__file__).parent
LEXICON = Path(lexicon_csv.__file__).parent
