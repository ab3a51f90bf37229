"""A morphological analyser of Russian that can say why.

The names below are the whole public interface. Every submodule is internal.
"""

from razbor.analyser import Analyser
from razbor.inflecting.results import Form, Inflection
from razbor.loaders.errors import InputError
from razbor.results import Analysis, Hit, Sentence, SentenceReading, Span, Token, Violation

__all__ = [
    "Analyser",
    "Analysis",
    "Form",
    "Hit",
    "Inflection",
    "InputError",
    "Sentence",
    "SentenceReading",
    "Span",
    "Token",
    "Violation",
]
