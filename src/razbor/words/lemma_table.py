"""An automaton of listed forms in small letters, each with its best lemma out of context: one probe for a word."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from os.path import commonprefix

from razbor.support import packed
from razbor.support.packed import PackedKeys, Sections
from razbor.words.classes import BaseClass
from razbor.words.lexicon import key_of
from razbor.words.paradigms import Paradigms
from razbor.words.runs import groups_of
from razbor.words.verdict_table import Numbering

Edit = tuple[int, str]  # how many letters of a form its lemma keeps, and what it adds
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

    def lemma(self, form: str) -> str:
        """Nothing if the form is not here."""
        found = self._by_letter.get(form[:1])
        if not found or (number := found[0](form)) is None:
            return ""
        kept, addition = self._edits[found[1][number]]
        return form[:kept] + addition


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
    def addition_of(cell: int) -> str | int | None:
        """What all the cell's readings add to the row's lemma; None if it has none in small letters."""
        groups = [each for each in groups_of(paradigms.cells[cell]) if not each.needs_capital]
        if not groups or all(each.first.suffix for each in groups):
            return _LEFT_OUT if groups else None
        additions = {each.first.lemma_addition if each.first.lemma_source == "lemma" else _TO_RANK for each in groups}
        always = all(any(each.under(frozenset(its)) for each in groups) for its in ([], ["rival"]))
        return additions.pop() if always and len(additions) == 1 else _TO_RANK

    @cache
    def rests_of(base_class: BaseClass) -> dict[str | int, list[str]]:
        tail, rests = base_class.tail, dict[str | int, list[str]]()
        for (old, new), endings in paradigms.get(base_class).items():
            for termination, cell in endings.items():
                if (addition := addition_of(cell)) is not None:
                    rests.setdefault(addition, []).append(tail[: len(tail) - len(old)] + new + termination)
        return rests

    for entry in paradigms.lexicon:
        base_class, base = paradigms.classifier.entry_class(entry), key_of(entry.base)
        head = base[: len(base) - len(base_class.tail)]
        for addition, rests in rests_of(base_class).items():
            edit = addition if isinstance(addition, int) else edits[_edit(head, entry.lemma + addition)]
            yield head, rests, edit if entry.lemma.islower() else _LEFT_OUT


def _edit(form: str, lemma: str) -> Edit:
    kept = len(form) if lemma.startswith(form) else len(commonprefix([form, lemma]))  # noqa: RUF071
    return kept, lemma[kept:]
