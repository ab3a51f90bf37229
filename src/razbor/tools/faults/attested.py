"""Words that the lexicon lacks, but that many people write."""

from functools import cache

from razbor.support.resources import LEXICON
from razbor.words.lexicon import key_of
from razbor.words.reading import Reading

TABLE = LEXICON / "faults/attested.csv"


def is_attested(guess: Reading) -> bool:
    return key_of(guess.lemma) in _lemmas()


@cache
def _lemmas() -> frozenset[str]:
    return frozenset(TABLE.read_text(encoding="utf-8").split()[1:])
