"""Says why a word has no form with some features."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from razbor.loaders.facts import fact
from razbor.loaders.schema import Values
from razbor.loaders.tables import Entry
from razbor.loaders.word_facts import word_facts
from razbor.rules import solver
from razbor.rules.grammar import Grammar, mode
from razbor.rules.messages import Party, say
from razbor.tools.inflecting.customs import customs, fits
from razbor.words.class_solver import watched
from razbor.words.generation import Form
from razbor.words.lookup import Lookup
from razbor.words.paradigms import PLAIN


def why_not(grammar: Grammar, lookup: Lookup, source: Form, forms: Sequence[Form], wanted: Values) -> str:
    reading = source.reading
    lacking = _smallest_lack(forms, wanted)
    asked = " ".join(f"{name}={','.join(values)}" for name, values in lacking.items())
    opening = f"{reading.lemma} ({reading.verdict.upos}) has no form with {asked}"
    for has, its_wanted, reason in customs().reasons:
        if all(set(lacking.get(name, ())) & set(values) for name, values in its_wanted.items()):  # noqa: SIM102
            if any(fits(each.reading.verdict.feats, has) for each in forms):
                return f"{opening}: {reason}"
    entries = dict.fromkeys(each.reading.entry for each in forms if each.reading.verdict.part != "WHOLE")
    found = [each for entry in entries for each in _broken_rules(grammar, lookup, source, entry, lacking)]
    return f"{opening}: {min(found)[1] if found else _what_it_has(forms, lacking)}"


def _smallest_lack(forms: Sequence[Form], wanted: Values) -> Values:
    subsets = (dict(items) for size in range(1, len(wanted)) for items in combinations(wanted.items(), size))
    return next((each for each in subsets if not any(fits(form.reading.verdict.feats, each) for form in forms)), wanted)


def _what_it_has(forms: Sequence[Form], lacking: Values) -> str:
    if len(lacking) > 1:
        return "none of its forms has these together"
    [name] = lacking
    values = dict.fromkeys(filter(None, (each.reading.verdict.feats.get(name) for each in forms)))
    return f"its {name} is {' or '.join(values)}" if values else f"it does not inflect for {name}"


def _broken_rules(
    grammar: Grammar, lookup: Lookup, source: Form, entry: Entry, wanted: Values
) -> Iterator[tuple[int, str]]:
    """The fewest rules that stand between a row and the form, in words, if they say more than "misspelt"."""
    tables, digest, rules = lookup.lexicon.tables, lookup.paradigms.classifier, grammar.text("word")
    facts = [fact(*atom) for atom in digest.atoms(tables.schema, digest.entry_class(entry), PLAIN)]
    facts += [fact("wanted", name, value) for name, values in wanted.items() for value in values]
    facts += [fact("was_on", name) for name in grammar.names_on("word")]
    facts.append(fact("wanted_upos", source.reading.verdict.upos))
    text = rules + word_facts(tables) + watched(rules).facts() + mode("missing") + "".join(facts)
    for atoms in solver.Program(text).solve()[-1:]:
        telling = {atom[1] for atom in atoms if atom[0] == "telling"}
        feats = {atom[1]: atom[2] for atom in atoms if atom[0] == "feat"}
        words = {"lemma": source.reading.lemma, "base": entry.base, "format": entry.format, "this": source.text}
        parties = {role: Party(word, feats) for role, word in words.items()}
        reasons = sorted(atom[1:] for atom in atoms if atom[0] == "because" and atom[2] in telling)
        said = [f"{say(tables.messages, why, parties, grammar.rules[rule].message)} ({rule})" for rule, why in reasons]
        broken = [atom[1] for atom in atoms if atom[0] == "because"]
        # One rule that withholds a whole section of the paradigm, such as the short forms, speaks for itself.
        if not said and len(broken) == 1 and set(wanted) <= set(customs().on_axis("section", "")):
            message = grammar.rules[broken[0]].message
            said = [f"{message[0].lower()}{message[1:].rstrip('.')} ({broken[0]})"]
        if said:
            yield sum(atom[3] for atom in atoms if atom[0] == "cost"), "; ".join(said)
