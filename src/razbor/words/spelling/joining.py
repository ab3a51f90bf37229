"""Until its users import `shapes`."""

from razbor.words.shapes import LINE_BREAK as LINE_BREAK
