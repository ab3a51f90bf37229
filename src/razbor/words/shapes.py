"""What a token looks like, when it is not a Russian word. lexicon_csv/open_bases.csv says what each shape can be."""

import re
import unicodedata

CYRILLIC_WORD = re.compile("[\u0400-\u052f]+(?:'[\u0400-\u052f]+)*").fullmatch
LINE_BREAK = re.compile(r"[-‐‑¬\u00ad](?<=[^\W\d_].)[^\S\r\n]*(?:\r\n|\r|\n)[^\S\r\n]*(?=[^\W\d_])")
SPACED_OUT = re.compile(r"(?<![\w-])[Ѐ-ѵ](?:[ \xa0\u2009][Ѐ-ѵ]){3,}(?![\w-])")
_SHAPES = re.compile(
    r"""
    (?P<fraction> [-+−]? \d+ [.,/] \d+ )
  | (?P<digits> [-+−]? \d+ (?: [-.,:/\s] \d+ )* \.? )
  | (?P<address> (?:https?://|www\.)\S+ | [\w.+-]* @ [\w.-]+ )
  | (?P<hashtag> \# \w[\w-]* )
  | (?P<roman> (?=[IVXLC]) C{0,3} (?:X[CL]|L?X{0,3}) (?:I[XV]|V?I{0,3}) )
  | (?P<symbol> [:;=8]-?[()DPp*|/]+ | [()]{2,} | [%&@\#§*/\\] )
    """,
    re.VERBOSE,
).fullmatch
has_cyrillic = re.compile("[\u0400-\u052f]").search


def shape(text: str) -> str:
    """The name of a shape, or nothing for a token with Cyrillic letters that has none."""
    if found := _SHAPES(text):
        return found.lastgroup or ""
    if has_cyrillic(text):
        return ""
    if any(map(str.isalpha, text)):
        return "foreign"
    if text.isnumeric():
        return "digits"
    return "punctuation" if all(unicodedata.category(each)[0] == "P" or each == "`" for each in text) else "symbol"
