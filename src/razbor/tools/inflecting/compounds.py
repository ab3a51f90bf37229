"""The forms of a hyphenated word: those of its parts, joined, that the rules of asp/compound read as one lexeme."""

from collections.abc import Callable, Iterator, Sequence

from razbor.pipeline import Pipeline
from razbor.tools.inflecting.customs import customs
from razbor.words.generation import Form
from razbor.words.lexicon import Lexicon, key_of


def compound_forms(pipeline: Pipeline, source: Form, forms_of: Callable[[Form], list[Form]]) -> list[Form]:
    """Both parts inflect, or else the last, or else the first."""
    reading = source.reading
    first, glue, last = source.text.rpartition("-")
    if not first:  # digits with an ending
        last = source.text.lstrip("0123456789")
        first = source.text.removesuffix(last)
    firsts = forms_of(Form(first, reading.parts[0])) if len(reading.parts) == 2 else []
    lasts = forms_of(Form(last, reading.parts[-1]))
    cased = str.title if reading.lemma[:1].isupper() else str

    def joined(pairs: Iterator[tuple[str, str]]) -> Iterator[Form]:
        for text in dict.fromkeys(one + glue + other.lstrip("-") for one, other in pairs):
            for each in pipeline.reader.word(cased(text)).readings:
                if (key_of(each.lemma), each.verdict.upos) == (key_of(reading.lemma), reading.verdict.upos):
                    yield Form(text, each)

    ways = [
        filter(_follows_its_first_part, joined(_pairs(firsts, lasts))),
        joined((first, other.text) for other in lasts),
        joined((one.text, last) for one in firsts),
    ]
    if _keeps_first_part(pipeline.lexicon, first, firsts, source):
        ways[:2] = ways[1], ways[0]
    found = next((forms for forms in map(list, ways) if len({each.text for each in forms}) > 1), [])
    if "-" not in first:
        return found
    pieces = [(piece, _as_its_like(pipeline, piece, source, forms_of)) for piece in first.split("-")]
    return [_with_pieces(form, pieces) if form.text.startswith(first + "-") else form for form in found]


def _as_its_like(pipeline: Pipeline, piece: str, whole: Form, forms_of: Callable[[Form], list[Form]]) -> list[Form]:
    """The forms of an earlier piece, if it is a listed word of the same kind and in the same cell as the last."""
    last = whole.reading.parts[-1]
    names = ("Case", "Number", *(("NameType", "Gender") if last.verdict.upos == "PROPN" else ()))
    wanted = {name: last.verdict.feats.get(name) for name in names}
    for each in pipeline.reader.word(piece.title() if last.verdict.upos == "PROPN" else piece).readings:
        alike = each.verdict.upos == last.verdict.upos and all(each.verdict.feats.get(it) == wanted[it] for it in names)
        if alike and each.source == "lexicon" and not customs().keeps_first_part(piece, last.lemma):
            return forms_of(Form(piece, each))
    return []


def _with_pieces(form: Form, pieces: Sequence[tuple[str, list[Form]]]) -> Form:
    """Analysis reads two parts only, so the reading stays that of the last: Голенищеву-Кутузову-Смоленскому."""
    feats = form.reading.verdict.feats

    def in_step(other: Form) -> bool:
        return all(other.reading.verdict.feats.get(name) == feats.get(name) for name in ("Case", "Number"))

    texts = [next((each.text for each in forms if in_step(each)), piece) for piece, forms in pieces]
    return form._replace(text="-".join([*texts, form.text.rpartition("-")[2]]))


def _pairs(firsts: Sequence[Form], lasts: Sequence[Form]) -> Iterator[tuple[str, str]]:
    """Forms that match in what both inflect for. The rules judge the case: the accusative of город-герой mixes two."""
    shared = _varying(firsts) & _varying(lasts)
    for one in firsts if shared else ():
        feats = one.reading.verdict.feats
        names = shared - {"Case"} if feats.get("Case") == "Acc" else shared
        alike = [
            each for each in lasts if all(each.reading.verdict.feats.get(name) == feats.get(name) for name in names)
        ]
        yield from ((one.text, other.text) for other in alike)


def _follows_its_first_part(form: Form) -> bool:
    reading = form.reading
    return not reading.parts or reading.verdict.feats == reading.parts[0].verdict.feats


def _keeps_first_part(lexicon: Lexicon, first: str, firsts: Sequence[Form], whole: Form) -> bool:
    """The word shows so, or the table does, or, for a part that names a thing, most listed compounds do."""
    parts = whole.reading.parts
    if key_of(first) != key_of(parts[0].lemma):
        return False
    if key_of(whole.text) != key_of(whole.reading.lemma) or customs().keeps_first_part(first, parts[-1].lemma):
        return True
    if any(each.reading.verdict.feats.get("Animacy") == "Anim" for each in firsts):
        return False
    rows = [row for base in lexicon.bases_from(key_of(first) + "-") for row in lexicon.entries(base)]
    rows = [row for row in rows if row.lemma.islower() == whole.reading.lemma.islower()]
    declining = {row.lemma for row in rows if lexicon.tables.schema.resolve(row.format)["DE"] == ("none",)}
    return len({row.lemma for row in rows}) > 2 * len(declining)


def _varying(forms: Sequence[Form]) -> set[str]:
    inherent = customs().inherent(forms[0].reading.verdict.upos) if forms else []
    names = (name for name in customs().features if name not in inherent)
    return {name for name in names if len({each.reading.verdict.feats.get(name) for each in forms}) > 1}
