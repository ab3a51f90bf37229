"""Tells ASP's strings and comments from its code, where clingo's parser would be too slow or not yet safe."""

import re

_STRING_OR_COMMENT = re.compile(r'"((?:[^"\\\n]|\\.)*)"|%\*.*?\*%|%[^\n]*', re.DOTALL)


def code_of(text: str) -> str:
    """Rule text without its comments, on the same lines."""
    return _STRING_OR_COMMENT.sub(lambda found: "\n" * found[0].count("\n") if found[1] is None else found[0], text)


def blanked(text: str) -> str:
    """Rule text with spaces for its strings and comments, so that every place stays the same."""
    return _STRING_OR_COMMENT.sub(lambda found: re.sub(r"[^\n]", " ", found[0]), text)


def unescaped(string: str) -> str:
    return re.sub(r"\\(.)", lambda found: "\n" if found[1] == "n" else found[1], string) if "\\" in string else string


def quoted_strings(text: str) -> set[str]:
    return {unescaped(found[1]) for found in _STRING_OR_COMMENT.finditer(text) if found[1] is not None}
