"""CoNLL-U, with the best analysis of each token and no syntax."""

from collections.abc import Iterable, Iterator, Mapping

from razbor.results import Sentence


def feats_text(feats: Mapping[str, str]) -> str:
    return "|".join(f"{name}={value}" for name, value in feats.items())


def write(sentences: Iterable[Sentence]) -> Iterator[str]:
    for number, sentence in enumerate((each for each in sentences if each.tokens), 1):
        yield f"# sent_id = {number}\n# text = {' '.join(sentence.text.split())}\n{''.join(_rows(sentence))}\n"


def _rows(sentence: Sentence) -> Iterator[str]:
    end = 0
    for number, token in enumerate(sentence.tokens, 1):
        end = sentence.text.index(token.text, end) + len(token.text)
        misc = "SpaceAfter=No" if sentence.text[end : end + 1].strip() else "_"
        best = token.analyses[0] if token.analyses else None
        labels = (best.lemma, best.upos, "_", feats_text(best.feats) or "_") if best else ("_", "X", "_", "_")
        yield "\t".join([str(number), token.text, *labels, "_", "_", "_", misc]) + "\n"
