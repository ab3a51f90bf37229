"""An automaton of listed forms, each with its best lemma out of context: one probe for a word."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import groupby
from operator import itemgetter
from os.path import commonprefix

from razbor.support import packed
from razbor.support.packed import PackedKeys, Sections
from razbor.words.classes import BaseClass
from razbor.words.lexicon import key_of
from razbor.words.paradigms import Paradigms
from razbor.words.runs import CIRCUMSTANCES, groups_of
from razbor.words.verdict_table import Numbering

# How many letters of a form its lemma keeps, what it adds, and whether it is the only one even with a capital.
Edit = tuple[int, str, bool]
# In place of an edit's number. Participles and names in small letters are many and rare, and so are left out.
_LEFT_OUT, _TO_RANK = -2, -1
_Forms = tuple[str, list[str], int]  # their common beginning, their ends, and the number of their edit


class LemmaTable:
    """There is an automaton for each first letter, so that building them needs little memory."""

    def __init__(self, sections: Sections) -> None:
        self._edits: list[Edit] = packed.loads(sections["edits"])
        self._by_letter = {
            letter: (PackedKeys(sections, letter).number, packed.numbers(sections[f"{letter}.edits"]))
            for letter in packed.loads(sections["letters"])
        }

    def lemmas(self, texts: Iterable[str]) -> dict[str, str]:
        """Of those that are here. Only a first letter may be a capital, and an unlisted name is not thought of."""
        found, edits = {}, self._edits
        for letter, alike in groupby(sorted(texts), itemgetter(0)):
            if automaton := self._by_letter.get(letter.lower()):
                (number_of, edit_of), small = automaton, letter.islower()
                for text in alike:
                    form = text if small else text.lower()
                    if (number := number_of(form)) is not None:
                        kept, addition, in_any_case = edits[edit_of[number]]
                        if small or in_any_case:
                            found[text] = form[:kept] + addition
        return found


def pack_lemmas(paradigms: Paradigms, best_lemma: Callable[[str], str]) -> dict[str, bytes]:
    """`best_lemma` is asked wherever a form may have more than one."""
    edits, sections = Numbering[Edit](), dict[str, bytes]()
    by_letter: defaultdict[str, list[_Forms]] = defaultdict(list)
    for head, rests, edit in _forms(paradigms, edits):
        for each in [(head, rests, edit)] if head else [(rest, [""], edit) for rest in rests if rest]:
            by_letter[each[0][0]].append(each)
    for letter, rows in by_letter.items():
        table = _merged(rows)
        automaton, forms = PackedKeys.pack_keys(letter, [form for form, edit in table.items() if edit != _LEFT_OUT])
        numbers = (edits[_edit(form, best_lemma(form))] if table[form] == _TO_RANK else table[form] for form in forms)
        sections |= automaton | {f"{letter}.edits": packed.pack_numbers(numbers)}
    return sections | {"letters": packed.dumps(list(by_letter)), "edits": packed.dumps(list(edits))}


def _merged(rows: list[_Forms]) -> dict[str, int]:
    table: dict[str, int] = {}
    for head, rests, edit in rows:
        for rest in rests:
            if table.setdefault(head + rest, edit) != edit:
                table[head + rest] = _TO_RANK
    return table


def _forms(paradigms: Paradigms, edits: Numbering[Edit]) -> Iterator[_Forms]:
    """The forms of each row, by what they do to become its lemma."""

    @cache
    def addition_of(cell: int) -> tuple[str, bool] | int:
        """What all the cell's readings in small letters add to the row's lemma, and whether a capital leaves it so."""
        every = groups_of(paradigms.cells[cell])
        groups = [each for each in every if not each.needs_capital]
        if all(each.first.suffix for each in groups):
            return _LEFT_OUT
        if len({(each.first.lemma_source, each.first.lemma_addition) for each in groups}) > 1:
            return _TO_RANK
        stands = {key: any(each.under(its) for each in groups) for key, its in CIRCUMSTANCES.items()}
        if groups[0].first.lemma_source != "lemma" or not (stands[False, False, False] and stands[False, False, True]):
            return _TO_RANK
        no_name = not any(each.needs_capital or each.upos == "PROPN" for each in every)
        return groups[0].first.lemma_addition, no_name and all(stands.values())

    @cache
    def rests_of(base_class: BaseClass) -> dict[tuple[str, bool] | int, list[str]]:
        tail, rests = base_class.tail, dict[tuple[str, bool] | int, list[str]]()
        for (old, new), endings in paradigms.get(base_class).items():
            for termination, cell in endings.items():
                rests.setdefault(addition_of(cell), []).append(tail[: len(tail) - len(old)] + new + termination)
        return rests

    for entry in paradigms.lexicon:
        base_class, base = paradigms.classifier.entry_class(entry), key_of(entry.base)
        head = base[: len(base) - len(base_class.tail)]
        for addition, rests in rests_of(base_class).items():
            edit = addition if isinstance(addition, int) else edits[_edit(head, entry.lemma + addition[0], addition[1])]
            yield head, rests, edit if entry.lemma.islower() else _LEFT_OUT


def _edit(form: str, lemma: str, in_any_case: bool = False) -> Edit:
    kept = len(form) if lemma.startswith(form) else len(commonprefix([form, lemma]))  # noqa: RUF071
    return kept, lemma[kept:], in_any_case
