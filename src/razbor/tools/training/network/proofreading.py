"""The proofreader in PyTorch, and its training. `sentence.scorer.proofreader` does the same arithmetic in numpy."""

import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache, partial
from itertools import chain
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from razbor.pipeline import Pipeline
from razbor.sentence.scorer import Prices
from razbor.sentence.scorer.network import WEIGHT_UNIT
from razbor.sentence.scorer.proofreader import FILE, TABLE, chosen_names, names_of
from razbor.support.errors import InputError
from razbor.tools.training.network.model import BothWays, Storable, padding
from razbor.tools.training.network.spoiling import Spoiler
from razbor.tools.training.network.teaching import Stage, batches_of, descend

_STATE, _WIDTH, _HIDDEN, _ROWS = 192, 128, 96, 9_000
_STAGE = Stage(tokens=2_000, rate=0.5, dropout=0.0, forgetting=0.1)
_FULL_SOURCE, _FEWEST_PASSES, _MOST_PASSES = 4_000_000, 2, 8  # a smaller source is taken more often
_SAMPLE = 20_000  # sentences in which names are counted


class Proofreading(Storable):
    def __init__(self, names: Sequence[str], pipeline: Pipeline) -> None:
        super().__init__({TABLE: names})
        self.tables = nn.ParameterDict({TABLE: 0.05 * torch.randn(len(names), _WIDTH)})
        self.recurrent = nn.ModuleDict({name: BothWays(_WIDTH, _WIDTH // 2) for name in ("first", "second")})
        shapes = {"seen": (_STATE, _WIDTH), "mixing": (3 * _WIDTH, _WIDTH), "hidden": (2 * _WIDTH, _HIDDEN)}
        self.layers = nn.ModuleDict({name: nn.Linear(*its) for name, its in (shapes | {"odds": (_HIDDEN, 1)}).items()})
        self._row = defaultdict(int, {name: row for row, name in enumerate(names)}).__getitem__
        self._of_word = cache(lambda word: list(map(self._row, names_of(word, pipeline.lexicon.tables))))
        self.tidy()

    def forward(self, sentences: Sequence[Prices]) -> Tensor:
        """The log odds of all their tokens, end to end. Each sentence must be of one piece."""
        real, mirror = padding(torch.tensor([len(each.words) for each in sentences]))
        arcs = np.full((*real.shape, real.shape[1]), -30, np.float32)
        for matrix, prices in zip(arcs, sentences, strict=True):
            matrix[: len(prices.words), : len(prices.words)] = prices.pieces[0].arcs
        shares = torch.from_numpy(arcs).clamp(min=-30).exp()
        states = torch.from_numpy(np.concatenate([each.pieces[0].states for each in sentences])) / WEIGHT_UNIT
        words = torch.zeros(*real.shape, _WIDTH).index_put((real,), self.layers["seen"](states) + self._sums(sentences))
        own = self.recurrent["first"](words, mirror) + words
        mixed = self.layers["mixing"](torch.cat([own, shares @ own, shares.mT @ own], dim=2)).relu()
        hidden = self.layers["hidden"](torch.cat([self.recurrent["second"](mixed, mirror), mixed], dim=2)).relu()
        odds: Tensor = self.layers["odds"](hidden)[:, :, 0][real]
        return odds

    def _sums(self, sentences: Sequence[Prices]) -> Tensor:
        words: dict[object, int] = {}
        taken = [words.setdefault(word, len(words)) for each in sentences for word in each.words]
        bags = list(map(self._of_word, words))
        rows = torch.from_numpy(np.fromiter(chain.from_iterable(bags), np.int64))
        if self.training:  # as they are for a rare word
            rows = rows * ((rows < _ROWS // 6) | (torch.rand(len(rows)) >= _STAGE.forgetting))
        starts = torch.from_numpy(np.cumsum([0, *map(len, bags[:-1])]))
        names = chain.from_iterable(chain.from_iterable(map(chosen_names, sentences)))
        chosen = torch.from_numpy(np.fromiter(map(self._row, names), np.int64)).view(len(taken), -1)
        sums = partial(functional.embedding_bag, weight=self.tables[TABLE], mode="sum")
        return sums(rows, offsets=starts).index_select(0, torch.tensor(taken)) + sums(chosen)


def train_proofreader(pipeline: Pipeline, texts: Sequence[Path], folder: Path) -> Proofreading:
    """Write one for the pipeline's network."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    spoiler, scorer, chance = Spoiler(pipeline, texts), pipeline.parser.scorer, random.Random(0)
    if not any(spoiler.texts):
        raise InputError(f"{', '.join(map(str, texts))}: no line holds a short sentence")
    sentences = []
    for text in filter(None, spoiler.texts):
        passes = round(_FULL_SOURCE / sum(len(each.words) for each in text))
        sentences += text * min(max(passes, _FEWEST_PASSES), _MOST_PASSES)
    sample = [spoiler.spoilt(each)[0] for each in chance.sample(sentences, min(len(sentences), _SAMPLE))]
    counts = Counter(chain.from_iterable(chain.from_iterable(map(chosen_names, scorer.price(sample)))))
    for word, count in Counter(chain.from_iterable(sample)).items():
        for name in names_of(word, pipeline.lexicon.tables):
            counts[name] += count
    model = Proofreading(["", *(x for x, _ in counts.most_common(_ROWS) if x and x.isprintable())], pipeline)

    def loss(numbers: list[int]) -> Tensor:
        words, wrong = zip(*[spoiler.spoilt(sentences[number]) for number in numbers], strict=True)
        wanted = torch.tensor(list(chain.from_iterable(wrong)), dtype=torch.float32)
        return functional.binary_cross_entropy_with_logits(model(scorer.price(words)), wanted, reduction="sum")

    batches = list(batches_of([len(each.words) for each in sentences], _STAGE.tokens, np.random.default_rng(0)))
    chance.shuffle(batches)
    descend(model, batches, loss, _STAGE, "Proofreading")
    model.store(folder / FILE, {}, {})
    return model.eval()
