"""Lexical transfer into French. Analysis never imports this package."""

from razbor.french.glosser import Glosser
from razbor.french.results import Gloss, GlossedSentence, GlossedToken

__all__ = ["Gloss", "GlossedSentence", "GlossedToken", "Glosser"]
