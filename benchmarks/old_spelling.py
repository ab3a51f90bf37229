"""Coverage of old texts, and how well `check --spelling old` finds е written for ѣ.

python benchmarks/old_spelling.py OLD.txt... [--modern TEXT.txt] [--treebank FILE.conllu]
"""

import argparse
import re
import time
from collections import Counter
from pathlib import Path

from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.text import sources, tokenise
from razbor.text.conllu import read_conllu
from razbor.tools.checking import Checker

RUSSIAN = re.compile("[А-яЁёѢѣ]").search
E_FOR_YAT = str.maketrans("ѣѢ", "еЕ")


def sentences(pipeline: Pipeline, text: str) -> list[tokenise.RawSentence]:
    return list(tokenise.sentences([text], pipeline.reader.abbreviates))


def coverage(pipeline: Pipeline, text: str) -> str:
    started = time.process_time()
    words = [
        word for raw in sentences(pipeline, text) for word in pipeline.reader.sentence(raw)[1] if RUSSIAN(word.text)
    ]
    known = sum(any(each.source != "guess" for each in word.readings) for word in words)
    seconds = time.process_time() - started
    return f"{known / len(words):.2%} of {len(words)} words need no guess ({seconds:.0f} s CPU)"


def findings(pipeline: Pipeline, text: str) -> tuple[dict[int, str], dict[int, tuple[str, str]]]:
    """The words by their starts, and the kind and the suggestion of each word's own fault."""
    words, faults = {}, {}
    for raw, found in Checker(pipeline).check(sentences(pipeline, text)):
        words |= {start: token for start, token in zip(raw.starts, raw.tokens, strict=True) if RUSSIAN(token)}
        faults |= {
            raw.starts[each.position]: (each.kind, each.suggestion) for each, _ in found if each.kind != "violation"
        }
    return words, faults


def checking(pipeline: Pipeline, text: str) -> list[str]:
    words, faults = findings(pipeline, text)
    kinds = Counter(kind for kind, _ in faults.values())
    spoilt = {start: word for start, word in words.items() if word.translate(E_FOR_YAT) != word}
    _, found = findings(pipeline, text.translate(E_FOR_YAT))
    flagged = [start for start in spoilt if found.get(start, ("",))[0] == "spelling"]
    restored = sum(found[start][1].count("ѣ") == spoilt[start].count("ѣ") for start in flagged)
    return [
        f"untouched: {kinds['spelling'] / len(words):.2%} of words flagged for spelling, "
        f"{(kinds.total() - kinds['spelling']) / len(words):.2%} as unknown or ill-formed",
        f"е for ѣ: {len(flagged) / len(spoilt):.2%} of {len(spoilt)} words flagged for spelling, "
        f"{restored / len(flagged):.2%} of those with every ѣ put back",
    ]


def cost(text: str, spelling: str) -> str:
    started = time.process_time()
    pipeline = Pipeline(Options(context=False, spelling=spelling))
    count = sum(map(len, pipeline.lemmas(tokenise.lines([text]))))
    return f"{count} tokens in {time.process_time() - started:.1f} s CPU"


def accuracy(paths: list[Path], spelling: str) -> str:
    pipeline = Pipeline(Options(spelling=spelling))
    gold = [each for path in paths for each in read_conllu(sources.chunks(path), str(path))]
    right = [
        bool(token.analyses)
        and (fold(token.analyses[0].lemma), token.analyses[0].upos) == (fold(label.lemma), label.upos)
        for sentence, labelled in zip(pipeline.sentences(each.sentence for each in gold), gold, strict=True)
        for token, label in zip(sentence.tokens, labelled.labels, strict=True)
    ]
    return f"lemma and part of speech right for {sum(right)} of {len(right)} tokens"


def fold(lemma: str) -> str:
    return lemma.lower().replace("ё", "е")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path, nargs="*", help="texts in old spelling")
    parser.add_argument("--modern", type=Path, help="a modern text, a sentence a line, to time auto against modern")
    parser.add_argument("--treebank", type=Path, nargs="+", help="modern treebanks, to score auto against modern")
    arguments = parser.parse_args()
    Pipeline(Options())  # the first run compiles
    for path in arguments.old:
        text = "".join(sources.chunks(path))
        for spelling in ("auto", "old"):
            pipeline = Pipeline(Options(spelling=spelling))
            print(f"{path.name}, {spelling}: {coverage(pipeline, text)}", flush=True)
        for line in checking(pipeline, text):
            print(f"{path.name}, {line}", flush=True)
    for spelling in ("modern", "auto"):
        if arguments.modern:
            print(f"{arguments.modern.name}, {spelling}: {cost(''.join(sources.chunks(arguments.modern)), spelling)}")
        if arguments.treebank:
            print(f"treebanks, {spelling}: {accuracy(arguments.treebank, spelling)}")


if __name__ == "__main__":
    main()
