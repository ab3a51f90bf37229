"""Parses the Corpus Query Language into the values of `patterns`."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import pyparsing as pp

from razbor.corpus import patterns
from razbor.corpus.patterns import Pattern
from razbor.support.errors import InputError, near_match

_ALIASES = {"form": "word", "pos": "upos", "tag": "upos"}
_OPEN = ("word", "modern", "lemma", "unit", "base", "source", "feats", "rule")
_REPEATS = {"?": (0, 1), "*": (0, None), "+": (1, None)}


def parse(query: str, closed: Mapping[str, Sequence[str]]) -> Pattern:
    """`closed` has the attributes whose values can be listed: upos and the features."""
    try:
        pattern: Pattern = _grammar(closed).parse_with_tabs().parse_string(query, parse_all=True)[0]
    except pp.ParseBaseException as error:
        cause = error.msg.replace("Expected", "expected").replace("end of text", "a token, or the end of the query")
        shown = re.sub(r"\s", " ", query)
        raise InputError(f"bad query at column {error.loc + 1}: {cause}\n  {shown}\n  {' ' * error.loc}^") from None
    except RecursionError:
        raise InputError("bad query: its brackets are nested too deeply") from None
    return pattern


def _grammar(closed: Mapping[str, Sequence[str]]) -> pp.ParserElement:
    def attribute(text: str, place: int, found: pp.ParseResults) -> str:
        name, known = _ALIASES.get(found[0], found[0]), [*_OPEN, *closed]
        if name not in known:
            hint = near_match(name, known) or f"; there are {', '.join(known)}"
            raise pp.ParseFatalException(text, place, f"no attribute is named {name}{hint}")
        return str(name)

    def comparison(text: str, _: int, found: pp.ParseResults) -> patterns.Test:
        *before, (place, regex) = found
        name, sign = before or ("word", "=")
        values = closed.get(name)
        if values and not any(map(regex.fullmatch, ("", *values))):
            hint = near_match(regex.pattern, values) or f"; its values are {', '.join(values)}"
            raise pp.ParseFatalException(text, place, f"{name} is never {regex.pattern}{hint}")
        return patterns.Not(patterns.Has(name, regex)) if sign == "!=" else patterns.Has(name, regex)

    def sign(text: str) -> pp.ParserElement:
        return pp.Suppress(text).set_name(text)

    quoted = pp.Regex(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'""").set_name("a value in quotes")
    value = (quoted + pp.Opt(pp.Regex("%[cl]+"))).set_parse_action(_regex).set_name("a value in quotes")
    name = pp.Regex(r"[^\W\d]\w*").set_parse_action(attribute)
    test, simple, query = pp.Forward(), pp.Forward(), pp.Forward()
    test.set_name('a test such as lemma="сад"')
    simple.set_name(test.name)
    simple <<= (
        (sign("!") - simple).set_parse_action(lambda found: patterns.Not(found[0]))
        | sign("(") - test - sign(")")
        | (name - pp.one_of("= !=").set_name("= or !=") - value).set_parse_action(comparison)
    ).set_name(test.name)
    both = (simple + (sign("&") - simple)[...]).set_parse_action(lambda found: _joined(patterns.All, found))
    test <<= (both + (sign("|") - both)[...]).set_parse_action(lambda found: _joined(patterns.Some, found))

    wanted = 'a token such as [lemma="сад"] or "саду"'
    query.set_name(wanted)
    element = (
        (sign("[") + sign("]")).set_parse_action(lambda: patterns.One(patterns.All(())))
        | (sign("[") - test - sign("]").set_name("&, | or ]")).set_parse_action(lambda found: patterns.One(found[0]))
        | pp.And([value]).set_parse_action(lambda text, place, found: patterns.One(comparison(text, place, found)))
        | pp.one_of("<s> </s>").set_parse_action(lambda found: patterns.Edge(found[0] == "</s>"))
        | sign("(") - query - sign(")")
    ).set_name(wanted)
    count = pp.Regex(r"[0-9]{1,6}(?:\s*,\s*[0-9]{0,6})?|,\s*[0-9]{1,6}").set_name("a count such as 2 or 1,3")
    repeat = pp.one_of(list(_REPEATS)) | sign("{") - count.set_parse_action(_checked_count) - sign("}")
    repeated = (element + pp.Opt(repeat)).set_parse_action(_repeated)
    sequence = repeated[1, ...].set_parse_action(lambda found: _joined(patterns.Chain, found)).set_name(wanted)
    query <<= (sequence + (sign("|") - sequence)[...]).set_parse_action(lambda found: _joined(patterns.Either, found))
    # A match never crosses a sentence's end, but users of other tools say so by habit.
    return query + pp.Opt(pp.Regex(r"within\s+(?:<s\s*/>|s)")).suppress() + pp.Opt(";").suppress()


def _regex(text: str, place: int, found: pp.ParseResults) -> list[tuple[int, re.Pattern[str]]]:
    source, flags = found[0][1:-1], "".join(found[1:])
    place = text.index(found[0], place)
    try:
        return [(place, re.compile(re.escape(source) if "l" in flags else source, re.IGNORECASE * ("c" in flags)))]
    except (re.error, OverflowError) as error:
        cause = f"bad regular expression: {getattr(error, 'msg', error)}"
        raise pp.ParseFatalException(text, place + 1 + (getattr(error, "pos", 0) or 0), cause) from None


def _joined(kind: Any, found: pp.ParseResults) -> Any:
    return found[0] if len(found) == 1 else kind(tuple(found))


def _bounds(count: str) -> tuple[int, int | None]:
    least, comma, most = (each.strip() for each in count.partition(","))
    return int(least or 0), (int(most) if most else None) if comma else int(least)


def _checked_count(text: str, place: int, found: pp.ParseResults) -> None:
    least, most = _bounds(found[0])
    if most is not None and most < least:
        raise pp.ParseFatalException(text, place, "the least count is greater than the most")


def _repeated(found: pp.ParseResults) -> Any:
    return found[0] if len(found) == 1 else patterns.Repeat(found[0], *(_REPEATS.get(found[1]) or _bounds(found[1])))
