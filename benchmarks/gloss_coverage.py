"""How many content words of a treebank get a French equivalent: python benchmarks/gloss_coverage.py FILE.conllu...

The treebank gives the tokens and says which are nouns, verbs, adjectives and adverbs. The analyses are our own.
A number or a Latin word, which stands as it is, does not count as having an equivalent.
"""

import sys
import time
from collections import Counter
from pathlib import Path

from razbor.french.dictionaries import Dictionaries
from razbor.french.session import Glossing
from razbor.options import Options
from razbor.text.sources import raw_sentences

CONTENT = ("NOUN", "VERB", "ADJ", "ADV")


def main() -> None:
    glossing = Glossing(Options(), Dictionaries())
    for path in map(Path, sys.argv[1:]):
        text = path.read_text(encoding="utf-8")
        tags = [line.split("\t")[3] for line in text.splitlines() if line.partition("\t")[0].isdigit()]
        raws = list(raw_sentences([text], "conllu", path.name, glossing.pipeline.reader.abbreviates))
        list(glossing.pipeline.sentences(raws))  # so that the two timings start alike
        start = time.process_time()
        list(glossing.pipeline.sentences(raws))
        middle = time.process_time()
        tokens = [token for sentence in glossing.sentences(raws) for token in sentence.tokens]
        end = time.process_time()
        total, glossed, kept = Counter[str](), Counter[str](), 0
        for tag, token in zip(tags, tokens, strict=True):
            if tag in CONTENT:
                stands = token.gloss is not None and "TL10" in token.gloss.rules
                total[tag] += 1
                glossed[tag] += token.gloss is not None and not stands
                kept += stands
        shares = " ".join(f"{tag} {100 * glossed[tag] / total[tag]:.1f}" for tag in CONTENT)
        print(f"{path.name}: {100 * glossed.total() / total.total():.1f}% of {total.total()} words ({shares})")
        print(f"  {100 * kept / total.total():.1f}% more stand as they are")
        whole, alone = len(tokens) / (end - middle), len(tokens) / (middle - start)
        print(f"  tokens a CPU second: {whole:.0f}; analysis alone {alone:.0f}")


if __name__ == "__main__":
    main()
