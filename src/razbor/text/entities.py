"""Checks XML as it streams by, and knows its entities. Nothing outside the document is ever opened."""

import html.entities
from xml.parsers import expat

from razbor.support.errors import InputError

LONGEST_ENTITY = 200  # characters


class Entities:
    """Without `check`, only character references and the names of HTML are known."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._declared: dict[str, str | None] = {}
        self._parser = expat.ParserCreate("utf-8")
        self._parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
        self._parser.UseForeignDTD(True)  # &nbsp; and its like are no fault
        self._parser.EntityDeclHandler = self._declare

    def check(self, text: str, *, final: bool = False) -> None:
        try:
            self._parser.Parse(text.encode(errors="replace"), final)
        except expat.ExpatError as error:
            place, cause = f"{self._name}:{error.lineno}:{error.offset + 1}", expat.errors.messages[error.code]
            raise InputError(f"{place}: bad XML: {cause}; --from html reads mark-up without checking it") from None

    def meaning(self, reference: str) -> str:
        """The text for `&name;`. An unknown name parts words, as a space does."""
        name = reference[1:-1]
        if name not in self._declared:
            known = name.startswith("#") or f"{name};" in html.entities.html5
            return html.unescape(reference) if known else " "
        text = self._declared[name]
        if text is None:
            raise InputError(f"{self._name}: the entity {reference} is external or holds mark-up, and is not read")
        return text

    def _declare(self, name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if is_parameter:
            return
        text = None if value is None or "<" in value else html.unescape(value)
        if value and (len(value) > LONGEST_ENTITY or any(f"&{each};" in value for each in (name, *self._declared))):
            raise InputError(
                f"{self._name}:{self._parser.CurrentLineNumber}: the entity &{name}; is refused: an entity may have"
                f" {LONGEST_ENTITY} characters and no other entity in it"
            )
        if any(f"&{name};" in each for each in self._declared.values() if each):
            raise InputError(f"{self._name}:{self._parser.CurrentLineNumber}: &{name}; is inside another entity")
        self._declared.setdefault(name, text)
