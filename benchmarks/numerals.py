"""Numbers in words, in every case, against num2words: numerals.py [SAMPLE]

Every number to 2,100 and a seeded sample up to the billions, as a cardinal and as an ordinal, alone and with nouns.
"""

import random
import sys
from collections.abc import Iterator

from num2words import num2words

from razbor import Analyser

CASES = {"Nom": "n", "Gen": "g", "Dat": "d", "Acc": "a", "Ins": "i", "Loc": "p"}
# For each gender, a noun's singular and plural in the order of CASES.
NOUNS = {
    "m": ("рубль рубля рублю рубль рублём рубле", "рубли рублей рублям рубли рублями рублях"),
    "f": ("книга книги книге книгу книгой книге", "книги книг книгам книги книгами книгах"),
    "n": ("окно окна окну окно окном окне", "окна окон окнам окна окнами окнах"),
}
KINDS = [
    (to, gender, noun)
    for to in ("cardinal", "ordinal")
    for gender, noun in (("m", False), *((it, True) for it in NOUNS))
]


def numbers(sample: int) -> list[int]:
    chance = random.Random(19)
    large = (chance.randrange(2101, 10 ** chance.randint(4, 12)) for _ in range(sample))
    # Round numbers end in a scale word, and their ordinals are one word.
    return [*range(2101), *(each - each % chance.choice((1, 1, 1, 10, 1000)) for each in large)]


def spelt(number: int, case: str, to: str, gender: str, with_noun: bool) -> str:
    # num2words lets gender and ordinal endings spill into the higher groups, so it is asked for those apart.
    low = next((number % 1000**power for power in range(1, 5) if number % 1000**power), 0) if number > 2100 else number
    high_case = "n" if to == "ordinal" else CASES[case]
    high = [num2words(number - low, lang="ru", case=high_case, animate=False)] * (number > low)
    low_gender = gender if to == "ordinal" or low < 10**6 else "m"
    words = " ".join([*high, num2words(low, lang="ru", to=to, case=CASES[case], gender=low_gender, animate=False)])
    if not with_noun:
        return words
    singular, plural = (dict(zip(CASES, each.split(), strict=True)) for each in NOUNS[gender])
    last, is_teen = number % 10, number % 100 // 10 == 1
    if to == "ordinal" or (last == 1 and not is_teen):
        return f"{words} {singular[case]}"
    if number % 1000 and case not in ("Nom", "Acc"):
        return f"{words} {plural[case]}"
    return f"{words} {(singular if last in (2, 3, 4) and not is_teen else plural)['Gen']}"


def disagreements(analyser: Analyser, number: int, case: str, kind: tuple[str, str, bool]) -> Iterator[str]:
    given, wanted = (spelt(number, each, *kind) for each in ("Nom", case))
    found = analyser.inflect(given, f"Case={case}")
    if found.text.replace("ё", "е") != wanted.replace("ё", "е"):
        yield f"{given} {case}: {found}, not {wanted}"


if __name__ == "__main__":
    analyser, tried, failed = Analyser(), 0, 0
    for number in numbers(int(sys.argv[1]) if len(sys.argv) > 1 else 300):
        for kind, case in ((kind, case) for kind in KINDS for case in CASES):
            tried += 1
            for line in disagreements(analyser, number, case, kind):
                failed += 1
                print(line)
    print(f"{tried - failed} of {tried} agree")
