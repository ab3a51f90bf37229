"""Until its users import `single_word`."""

from razbor.words.single_word import Candidate as Candidate
from razbor.words.single_word import chosen as chosen
from razbor.words.single_word import listed_candidates as listed_candidates
from razbor.words.single_word import solve_word as solve_word
from razbor.words.single_word import word_program as word_program
