"""Finds faults that an odd tree hides: a word that looks wrong is judged in the tree that it would have if mended."""

from collections.abc import Sequence
from dataclasses import replace

from razbor.sentence.parse import Breach, Parse
from razbor.sentence.parser import Parser
from razbor.sentence.plan import FAULTS
from razbor.tools.mending import Mender

_SUSPECT_ABOVE = 3.0  # a log of the odds that a form is wrong


def hidden_faults(parser: Parser, mender: Mender, parses: Sequence[Parse]) -> list[list[tuple[Parse, Breach]]]:
    """For each sentence, the violations of its most suspect word, each with its tree."""
    blamed = {parse: {token for each in parse.violations for token in each.tokens} for parse in parses}
    likeliest = ((x, x.suspicions.index(max(x.suspicions))) for x in parses if x.suspicions)
    suspects = [(x, token) for x, token in likeliest if x.suspicions[token] > _SUSPECT_ABOVE and token not in blamed[x]]
    found = {
        parse: [(tree, x) for x in tree.violations if token in x.tokens and blamed[parse].isdisjoint(x.tokens)]
        for (parse, token), tree in zip(suspects, _as_if_mended(parser, mender, suspects), strict=True)
    }
    return [found.get(each, []) for each in parses]


def _as_if_mended(parser: Parser, mender: Mender, suspects: Sequence[tuple[Parse, int]]) -> list[Parse]:
    """Each sentence as it is written, in the tree that it gets when the suspect may take any other form."""
    mended = parser.trees([[*x.words[:at], mender.in_any_form(x, at), *x.words[at + 1 :]] for x, at in suspects])
    trees, offers, readings = [], [], []
    for (parse, token), other in zip(suspects, mended, strict=True):
        other.chosen[token] = parse.chosen[token]
        tree = replace(parse, chosen=other.chosen, links=other.links, forced=True)
        choices, own = parser.candidates.as_chosen(tree), mender.as_written(tree, token)
        classes = [
            *choices.classes[:token],
            dict(zip(own, range(len(own)), strict=True)),
            *choices.classes[token + 1 :],
        ]
        trees.append(tree)
        offers.append(choices._replace(classes=classes))
        readings.append(own)
    for (_, token), tree, own, found in zip(suspects, trees, readings, parser.cheapest(offers), strict=True):
        if token in found.classes:
            tree.chosen[token] = own[found.classes[token]]
    parser.check(trees, FAULTS)
    return trees
