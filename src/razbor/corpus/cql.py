"""Parses the Corpus Query Language into the values of `patterns` and `conditions`."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import pyparsing as pp

from razbor.corpus import patterns, regexes
from razbor.corpus.columns import ALIASES, ATTRIBUTES, closed_values, column_of, features
from razbor.corpus.conditions import ORDERS, All, Has, Not, Ordered, Same, Some, Test, attributes_of
from razbor.corpus.patterns import Query
from razbor.support.errors import InputError, near_match

PARTS = ("speaker", "stage", "note")
_REPEATS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_A_TEST = 'a test such as lemma="сад"'
_A_TOKEN = 'a token such as [lemma="сад"] or "саду"'
_QUOTED = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"""
_ANY_SENTENCE = patterns.Chain(
    (patterns.Edge(False), patterns.Repeat(patterns.One(None), 1, None), patterns.Edge(True))
)


def parse(query: str, *, any_analysis: bool = False, own_labels: bool = False) -> Query:
    """With `own_labels`, the corpus was annotated by others, and may have any features and values."""
    parser = _Parser(own_labels)
    pattern, *rest = _parsed(parser.query(), query, "query", "a token, or the end of the query")
    for test in (each for each in rest if not isinstance(each, patterns.Bound)):
        pattern = patterns.Provided(pattern, test)
    bounds = [each for each in rest if isinstance(each, patterns.Bound)]
    metadata = [name for each in bounds if not isinstance(each.by, patterns.Pattern) for name in attributes_of(each.by)]
    return Query(pattern, bounds, list(parser.labels), list(parser.attributes), metadata, any_analysis)


def selection(where: str | None, skip: Iterable[str] = ()) -> tuple[Test | None, list[str]]:
    """The test of the metadata that text must pass to be studied, and the columns that `where` names."""
    skipped = [each.strip() for names in skip for each in names.split(",")]
    for name in skipped:
        if name not in PARTS:
            raise InputError(f"what can be skipped is {', '.join(PARTS)}, not {name}")
    tests = list(_parsed(_metadata_test(), where, "condition", "&, | or the end of the condition")) if where else []
    named = [name for test in tests for name in attributes_of(test)]
    tests += [Not(Has("part", re.compile("|".join(skipped))))] if skipped else []
    return All(tuple(tests)) if tests else None, named


def attribute(name: str, *, own_labels: bool = False) -> str | None:
    """A token's attribute as a batch names it; None if there is no such."""
    if name.startswith("head."):
        return (found := attribute(name.removeprefix("head."), own_labels=own_labels)) and f"head.{found}"
    if name in features() or (own_labels and name[:1].isupper()):
        return f"feats.{name}"
    return name if (name := ALIASES.get(name, name)) in ATTRIBUTES else None


def _parsed(grammar: pp.ParserElement, text: str, what: str, at_the_end: str) -> pp.ParseResults:
    try:
        return grammar.parse_with_tabs().parse_string(text, parse_all=True)
    except pp.ParseBaseException as error:
        cause = error.msg.replace("Expected", "expected").replace("end of text", at_the_end)
        shown = re.sub(r"\s", " ", text)
        raise InputError(f"bad {what} at column {error.loc + 1}: {cause}\n  {shown}\n  {' ' * error.loc}^") from None
    except RecursionError:
        raise InputError(f"bad {what}: its brackets are nested too deeply") from None


class _Parser:
    def __init__(self, own_labels: bool) -> None:
        self._own_labels = own_labels
        self.labels: dict[str, None] = {}
        self.attributes: dict[str, None] = {}

    def query(self) -> pp.ParserElement:
        sign = pp.one_of("= != == !==").set_name("= or !=")
        name = pp.Regex(r"[^\W\d]\w*(?:\.\w+)*").set_parse_action(self._attribute)
        heads = pp.Regex(r"head(?:\.\w+)+").set_parse_action(self._attribute)
        test = _logic((name - sign - (_value() | heads).set_name("a value in quotes")).set_parse_action(self._compare))
        labelled = pp.Regex(r"\w+(?:\.\w+)*").set_parse_action(self._of_a_label)
        comparison = labelled - sign - (_value() | labelled).set_name("a value in quotes, or another label's")
        condition = pp.Suppress(pp.one_of("& ::")) - _logic(
            comparison.set_parse_action(self._compare), "a condition such as 1.Case = 2.Case"
        )

        token = (
            (_sign("[") + _sign("]")).set_parse_action(lambda: patterns.One(None))
            | (_sign("[") - test - _sign("]").set_name("&, | or ]")).set_parse_action(
                lambda found: patterns.One(found[0])
            )
            | pp.And([_value()]).set_parse_action(self._form)
            | pp.Regex(r"(?!(?:within|containing|meet|union)\b)\w[\w\u0301]*(?:[-'’]\w+)*").set_parse_action(
                self._bare_word
            )
        ).set_name(_A_TOKEN)
        choices = pp.Forward()
        choices.set_name(_A_TOKEN)
        provided = (choices + pp.Opt(condition)).set_parse_action(
            lambda found: patterns.Provided(*found) if found[1:] else found[0]
        )
        element = (
            (pp.Regex(r"\w+\s*:(?!:)").set_parse_action(self._label) - token).set_parse_action(
                lambda found: patterns.One(found[1].test, found[0])
            )
            | token
            | pp.Regex(r"<s\s*/>").set_parse_action(lambda: _ANY_SENTENCE)
            | pp.one_of("<s> </s>").set_parse_action(lambda found: patterns.Edge(found[0] == "</s>"))
            | _sign("(") - provided - _sign(")")
        ).set_name(_A_TOKEN)
        count = pp.Regex(r"[0-9]{1,6}(?:\s*,\s*[0-9]{0,6})?|,\s*[0-9]{1,6}").set_name("a count such as 2 or 1,3")
        repeat = pp.one_of(list(_REPEATS)) | _sign("{") - count.set_parse_action(_checked_count) - _sign("}")
        repeated = (element + pp.Opt(repeat)).set_parse_action(_repeated)
        sequence = repeated[1, ...].set_parse_action(_joined(patterns.Chain)).set_name(_A_TOKEN)
        choices <<= (sequence + (_sign("|") - sequence)[...]).set_parse_action(_joined(patterns.Either))

        # A match never leaves its sentence, but users of other tools say so by habit.
        whole = r"(?:s|p|sp|doc|text)"
        habit = pp.Regex(rf"within\s+(?:<{whole}\s*/?>|{whole}\b)").suppress()
        structure = (
            pp.Regex(rf"<{whole}\s+(?!/?>)").suppress() - _metadata_test() - pp.Regex("/?>").set_name("/>").suppress()
        )
        bound = pp.Regex(r"(?:!\s*)?(?:within|containing)\b") - (structure | choices).set_name(
            _A_TOKEN + ', or <doc author="…"/>'
        )
        bound.set_parse_action(lambda found: [patterns.Bound(found[1], "containing" in found[0], "!" in found[0])])
        query: pp.ParserElement = provided + (habit | bound | condition)[...] + pp.Opt(";").suppress()
        return query

    def _attribute(self, text: str, place: int, found: pp.ParseResults) -> str:
        name = attribute(found[0], own_labels=self._own_labels)
        if name is None:
            known, typed = [*ATTRIBUTES, *features()], found[0].rpartition("head.")[2]
            hint = near_match(typed, known) or f"; there are {', '.join(known)}, and head.lemma and its like"
            raise pp.ParseFatalException(text, place, f"no attribute is named {typed}{hint}")
        self.attributes[name] = None
        return name

    def _label(self, text: str, place: int, found: pp.ParseResults) -> str:
        label: str = found[0].rstrip(": ")
        self.labels[label] = None
        return label

    def _of_a_label(self, text: str, place: int, found: pp.ParseResults) -> str:
        label, _, name = found[0].partition(".")
        if label not in self.labels:
            raise pp.ParseFatalException(text, place, f"no token before this has the label {label}; write {label}:[…]")
        if name in ("", "head"):
            self.attributes["relation"] = None
            return str(found[0])
        return f"{label}.{self._attribute(text, place + len(label) + 1, pp.ParseResults([name]))}"

    def _compare(self, text: str, place: int, found: pp.ParseResults) -> Test:
        name, sign, value = found
        other = value if isinstance(value, str) else ""
        are_tokens = [each in self.labels or each.endswith(".head") for each in (name, other)]
        if are_tokens[0] != are_tokens[1]:
            raise pp.ParseFatalException(text, place, "a token is compared with a token, as in 1.head = 2")
        if other:
            return Not(Same(name, other)) if "!" in sign else Same(name, other)
        regex, bare = _regex(text, value, sign), name.rpartition(".")[2]
        values = () if self._own_labels else closed_values().get(bare, ())
        if values and not any(map(regex.fullmatch, ("", *values))):
            hint = near_match(regex.pattern, values) or f"; its values are {', '.join(values)}"
            raise pp.ParseFatalException(text, value[0], f"{bare} is never {regex.pattern}{hint}")
        return Not(Has(name, regex)) if "!" in sign else Has(name, regex)

    def _form(self, text: str, _: int, found: pp.ParseResults) -> patterns.One:
        self.attributes["word"] = None
        return patterns.One(Has("word", _regex(text, found[0], "=")))

    def _bare_word(self, text: str, place: int, found: pp.ParseResults) -> patterns.One:
        if text[(end := place + len(found[0])) : end + 1] in ("*", "?", "+", ".", "=", "("):
            raise pp.ParseFatalException(
                text, end, 'a regular expression needs quotes, and a test brackets: [lemma="сад.*"]'
            )
        self.attributes.update(word=None, lemma=None)
        return patterns.One(Some(tuple(Has(name, regexes.compiled(found[0], "cl")) for name in ("lemma", "word"))))


def _metadata_test() -> pp.ParserElement:
    def compare(text: str, _: int, found: pp.ParseResults) -> Test:
        name, sign, value = found
        name = name if name == "doc" else column_of(name.strip("`"))
        if sign in ORDERS:
            return Ordered(name, sign, value[1])
        return Not(Has(name, _regex(text, value, sign))) if "!" in sign else Has(name, _regex(text, value, sign))

    bare = pp.Regex(r"[\w.:-]+").set_parse_action(lambda _, place, found: [(place, found[0], "l")])
    sign = pp.one_of(["=", "!=", "==", "!==", *ORDERS]).set_name("=, !=, < or >")
    comparison = pp.Regex(r"\w[\w.-]*|`[^`]+`") - sign - (_value() | bare).set_name("a value in quotes")
    return _logic(comparison.set_parse_action(compare), 'a test such as author="Чехов"', side_by_side=True)


def _logic(comparison: pp.ParserElement, name: str = _A_TEST, *, side_by_side: bool = False) -> pp.ParserElement:
    """With `side_by_side`, & may be left out, as between the attributes of a tag."""
    test, simple = pp.Forward(), pp.Forward()
    test.set_name(name)
    simple.set_name(name)
    simple <<= (
        (_sign("!") - simple).set_parse_action(lambda found: Not(found[0]))
        | _sign("(") - test - _sign(")")
        | comparison
    ).set_name(name)
    more = _sign("&") - simple | simple if side_by_side else _sign("&") - simple
    both = (simple + more[...]).set_parse_action(_joined(All))
    test <<= (both + (_sign("|") - both)[...]).set_parse_action(_joined(Some))
    return test


def _sign(text: str) -> pp.ParserElement:
    return pp.Suppress(text).set_name(text)


def _value() -> pp.ParserElement:
    """Its place, its text and its flags."""
    value = pp.Regex(rf"(?P<quoted>{_QUOTED})(?:\s*%(?P<flags>[cdl]+))?").set_name("a value in quotes")
    return value.set_parse_action(lambda _, place, found: [(place, found["quoted"][1:-1], found.get("flags") or "")])


def _regex(text: str, value: tuple[int, str, str], sign: str) -> re.Pattern[str]:
    place, source, flags = value
    try:
        if "l" in flags or "==" in sign:
            return regexes.compiled(re.sub(r"""\\(["'\\])""", r"\1", source), flags + "l")
        return regexes.compiled(source, flags)
    except (re.error, OverflowError) as error:
        within = min(getattr(error, "pos", 0) or 0, len(source))
        raise pp.ParseFatalException(
            text, place + 1 + within, f"bad regular expression: {getattr(error, 'msg', error)}"
        ) from None


def _joined(kind: Any) -> Callable[[pp.ParseResults], Any]:
    return lambda found: found[0] if len(found) == 1 else kind(tuple(found))


def _bounds(count: str) -> tuple[int, int | None]:
    least, comma, most = (each.strip() for each in count.partition(","))
    return int(least or 0), (int(most) if most else None) if comma else int(least)


def _checked_count(text: str, place: int, found: pp.ParseResults) -> None:
    least, most = _bounds(found[0])
    if most is not None and most < least:
        raise pp.ParseFatalException(text, place, "the least count is greater than the most")


def _repeated(found: pp.ParseResults) -> Any:
    return found[0] if len(found) == 1 else patterns.Repeat(found[0], *(_REPEATS.get(found[1]) or _bounds(found[1])))
