"""Pre-1918 spelling, and further systems: asp/spelling/ holds a modern reading against what was typed."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from razbor.pipeline import Pipeline
    from razbor.words.generation import Form


def old_form(pipeline: "Pipeline", form: "Form") -> str:
    """A generated form in the spelling of 1917."""
    return pipeline.reader.speller.old_form(form.text, form.reading)
