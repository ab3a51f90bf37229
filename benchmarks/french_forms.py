"""How many generated French forms agree with the Lefff: python benchmarks/french_forms.py LEFFF.mlex [--show]

Every cell of every noun, adjective and verb of the generation dictionary is tried, if the Lefff has the lemma in
that category. A form agrees if the Lefff has it under that lemma with that cell's features. A cell that the Lefff
lacks counts against us.
"""

import argparse
import re
from collections import Counter, defaultdict
from pathlib import Path

from razbor.french.coherence import generation_rows
from razbor.french.dictionaries import Dictionaries

TENSES = {
    "present": "P",
    "imperfect": "I",
    "future": "F",
    "conditional": "C",
    "subjunctive": "S",
    "imperative": "Y",
    "infinitive": "W",
    "present_participle": "G",
    "past_participle": "K",
}
CATEGORIES = {"verb": "v", "adjective": "adj", "verbal_adjective": "adj"} | dict.fromkeys(
    ("noun", "action", "process", "quality", "agent"), "nc"
)


def read_lefff(path: Path) -> dict[tuple[str, str], list[tuple[str, str]]]:
    """By lemma and category, each form with its tag. Some adjectives are listed as the participle of a verb."""
    lefff = defaultdict(list)
    for line in path.read_text(encoding="utf-8").splitlines():
        form, category, lemma, tag = [*line.replace("oe", "œ").split("\t"), ""][:4]
        lefff[lemma, "v" if category in ("auxAvoir", "auxEtre") else category].append((form, tag))
    return lefff


def covers(tag: str, wanted: str) -> bool:
    """A tag such as PS13s lists what it can be, and is silent on what it does not distinguish."""
    kinds = ("[A-Z]", "[123]", "[mf]", "[sp]")
    return all(
        not (has := re.findall(kind, tag)) or not (asked := re.findall(kind, wanted)) or asked[0] in has
        for kind in kinds
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lefff", type=Path)
    parser.add_argument("--show", action="store_true", help="list the forms that disagree")
    arguments = parser.parse_args()
    lefff, dictionaries = read_lefff(arguments.lefff), Dictionaries()
    generator = dictionaries.generator
    lemmas, tried, agreed = Counter[str](), Counter[str](), Counter[str]()
    for row in generation_rows(dictionaries, generator):
        category = CATEGORIES.get(row.derivation, "")
        cells = list(generator.tables.paradigms[row.paradigm])
        forms = {cell: form for cell in cells if (form := generator.form(row.unit, row.derivation, *cell))}
        listed = lefff.get((forms.get(cells[0], "").replace("oe", "œ"), category))
        if not listed:
            continue
        lemmas[category] += 1
        for (series, slot), form in forms.items():
            if series == "liaison" or (category == "nc" and row.derivation != "agent" and slot[0] == "f"):
                continue  # the same two forms again
            only_number = category == "nc" and row.derivation != "agent"
            wanted = TENSES.get(series, "") + (slot[1] if only_number else slot)
            theirs = {each for each, tag in listed if covers(tag, wanted)}
            tried[category] += 1
            agreed[category] += form.replace("oe", "œ") in theirs
            if arguments.show and form.replace("oe", "œ") not in theirs:
                print(row.unit, category, wanted, form, "|", *sorted(theirs))
    for name, its in (("nouns", ["nc"]), ("adjectives", ["adj"]), ("verbs", ["v"]), ("all", list(tried))):
        count, total, right = (sum(counter[each] for each in its) for counter in (lemmas, tried, agreed))
        print(f"{name:11}{count:6} lemmas {total:7} forms {100 * right / total:6.2f}% agree")


if __name__ == "__main__":
    main()
