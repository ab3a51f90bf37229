"""The whole training of the network, in rounds. Each ends on the treebanks, and labels the links of the next."""

import random
from collections.abc import Sequence
from copy import deepcopy
from itertools import chain
from pathlib import Path

import torch

from razbor.sentence.scorer.network import FILE
from razbor.support.errors import InputError
from razbor.tools.training.network.encoding import Batcher, Lesson, Stock
from razbor.tools.training.network.homographs import Homographs
from razbor.tools.training.network.lessons import OLDER, OURS, Lessons
from razbor.tools.training.network.mistakes import Mistakes, phrases
from razbor.tools.training.network.model import STYLES, Model
from razbor.tools.training.network.names import Disguises
from razbor.tools.training.network.teaching import Stage, Teacher
from razbor.words.reader import Reader

# For each round: how much of the text it takes, and how.
_ROUNDS = (0.25, Stage(1500, 1.25, 0.0, 0.05)), (1.0, Stage(2500, 1.0, 0.1, 0.08)), (1.0, Stage(2500, 0.6, 0.1, 0.08))
_ENDING, _TEXT_IN_ENDING = Stage(2000, 0.3, 0.2, 0.15), 0.12
_LAST_ENDINGS, _TEXT_IN_LAST_ENDINGS = 3, 0.2
_FULL_SOURCE, _MOST_REPEATS = 900_000, 3  # a source with fewer tokens is taken several times


def train_network(
    reader: Reader, main: Sequence[Path], older: Sequence[Path], texts: Sequence[Path], folder: Path
) -> int:
    """Write the network, and return how many weights it has."""
    torch.set_num_threads(1)  # so that the same files give the same weights
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    stock, chance = Stock(), random.Random(0)
    lessons = Lessons(reader.words, stock)
    ours = [each for path in main for each in lessons.of_treebank(path, OURS)]
    others = [lessons.of_treebank(path, min(style, STYLES - 1)) for style, path in enumerate(older, OLDER)]
    if not ours or any(each.styles[0] != OURS for each in ours):
        raise InputError(f"{', '.join(map(str, main))}: to train the network, every sentence needs HEAD and DEPREL")
    trees = [each for each in chain(ours, *others) if each.styles[0] == OURS]
    sources = [[each for each in its if each.styles[0] != OURS] for its in others] + list(map(lessons.of_text, texts))
    everything = [*trees, *chain(*sources)]
    disguises, homographs = Disguises(stock, everything, reader.word), Homographs(stock, everything)
    mistakes = Mistakes(stock, everything, reader.word)
    names = stock.names(trees * 5 + _repeated(sources))
    teacher = Teacher(Model(names), Batcher(stock, names), mistakes)

    def teach(its: list[Lesson], stage: Stage, title: str) -> None:
        its = [disguises.put_on(each, chance) for each in its]
        teacher.teach([*its, *phrases(chance.sample(its, len(its) // 4), chance)], stage, title)

    def end(beside: list[Lesson]) -> None:
        teach(ours * 2 + trees * 3 + beside, _ENDING, "Treebanks")

    def some(its: list[Lesson], share: float) -> list[Lesson]:
        return chance.sample(its, int(share * len(its)))

    text = _repeated(sources)
    for number, (share, stage) in enumerate(_ROUNDS, 1):
        if number > 1:
            end(some(text, _TEXT_IN_ENDING))
            sources = list(map(teacher.relabel, sources))
            text = _repeated(sources)
        teach(trees * 2 + some(text, share), stage, f"Round {number}")
    # The last round ends several times over. The mean of the endings is steadier than any one.
    start, states = deepcopy(teacher.model.state_dict()), []
    for _ in range(_LAST_ENDINGS):
        teacher.model.load_state_dict(start)
        end([homographs.put_in(each, chance) for each in some(text, _TEXT_IN_LAST_ENDINGS)])
        states.append(deepcopy(teacher.model.state_dict()))
    teacher.model.load_state_dict({name: sum(each[name] for each in states) / len(states) for name in states[0]})
    teacher.model.save(folder / FILE)
    return sum(each.numel() for each in teacher.model.parameters())


def _repeated(sources: list[list[Lesson]]) -> list[Lesson]:
    found: list[Lesson] = []
    for its in filter(None, sources):
        found += its * min(max(round(_FULL_SOURCE / sum(len(each.words) for each in its)), 1), _MOST_REPEATS)
    return found
