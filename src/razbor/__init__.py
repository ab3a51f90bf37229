"""A morphological analyser of Russian that can say why.

The public interface is the names below, and `razbor.french.Glosser`. Every other submodule is internal.
"""

from razbor.analyser import Analyser
from razbor.results import Analysis, Form, Hit, Inflection, Sentence, SentenceReading, Span, Token, Violation
from razbor.support.errors import InputError
from razbor.support.moved import forward_old_paths

forward_old_paths()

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
