"""The tables of endings and suffixes as facts for the word grammar."""

from collections.abc import Iterator

from .facts import Constant, fact
from .tables import Tables


def word_facts(tables: Tables) -> str:
    return "".join(_facts(tables))


def _facts(tables: Tables) -> Iterator[str]:
    for name, variable in tables.schema.variables.items():
        predicate = "feature_value" if variable.kind == "universal" else "format_value"
        yield from (fact(predicate, name, value) for value in variable.values)
    yield from (fact("prefix_format", kind) for kind in sorted({kind for _, kind in tables.prefixes}))
    for number, morph in enumerate(tables.morphs):
        yield fact("morph", number, Constant(morph.slot), morph.text)
        yield fact("morph_family", number, morph.family)
        yield fact("morph_part", number, morph.part)
        yield from (fact("morph_format", number, name) for name in morph.format.split())
        if morph.text:
            yield fact("morph_starts", number, morph.text[0])
            yield fact("morph_ends", number, morph.text[-1])
        bundles = {"needs": morph.needs, "gives": morph.feats, "atef": morph.atef, "makes": morph.makes}
        for role, values in bundles.items():
            yield from (fact(f"morph_{role}", number, name, value) for name in values for value in values[name])
