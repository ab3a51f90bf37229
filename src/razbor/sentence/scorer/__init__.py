"""Proposes and prices readings and links. It knows no rule; docs/scorer.md describes it."""

from razbor.sentence.scorer.network import RELATIONS
from razbor.sentence.scorer.prices import Prices, Scorer

__all__ = ["RELATIONS", "Prices", "Scorer"]
