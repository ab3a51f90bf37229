"""The path by which `results` still finds its display."""

from razbor.support.notebook import analyses, hits, sentences, tokens

__all__ = ["analyses", "hits", "sentences", "tokens"]
