"""Puts a rule's reason into words, by the templates of lexicon_csv/messages.csv."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

_SLOT = re.compile(r"\{(\w+)(?:\.(\w+))?\}")


class Party(NamedTuple):
    """A word that a message speaks of."""

    text: str
    values: Mapping[str, str]


def say(
    messages: Mapping[str, str],
    reason: Any,
    parties: Mapping[str, Party],
    fallback: str,
    variables: Mapping[str, object] | None = None,
) -> str:
    """A reason is the name of a template, perhaps with arguments, or else a quoted template of its own.

    A slot names a party, an argument by its number, or one of the rule's other variables.
    """
    name, *arguments = reason if isinstance(reason, tuple) else (reason,)
    own = reason if type(reason) is str else None
    template = messages.get(".".join(map(str, (name, *arguments)))) or messages.get(str(name)) or own
    if not template:
        return fallback

    def in_words(feature: str, values: str) -> str:
        return " or ".join(messages.get(f"{feature}={value}", value) for value in values.split())

    given = {**{str(place): each for place, each in enumerate(arguments, 1)}, **(variables or {})}

    def argument(slot: str) -> str:
        return str(given.get(slot, slot))

    def fill(slot: re.Match[str]) -> str:
        role, feature = slot[1], argument(slot[2] or "")
        if role.isdigit() or role in given:
            return messages.get(f"name.{argument(role)}", argument(role))
        if role not in parties:
            return f"the {role}"
        if not feature:
            return parties[role].text
        return in_words("Case" if feature == "governs" else feature, parties[role].values.get(feature, "unmarked"))

    return _SLOT.sub(fill, template)
