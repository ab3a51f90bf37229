"""The scorer's network in PyTorch, for training. `sentence.scorer.network` does the same arithmetic in numpy."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from razbor.sentence.scorer.network import BANDS, RELATIONS, TABLE_UNIT, TABLES, VERSION, WEIGHT_UNIT, bands
from razbor.support.files import replacing

_WIDTHS = {"blind": 96, "sighted": 64, "reading": 64}
_STATE, _READING_STATE, _ARC, _RELATION = 96, 48, 80, 96
_LARGEST_ROW = 127 / TABLE_UNIT
# A network that learnt from its own labels is too sure. These bring its probabilities near its rates of success.
_TEMPERATURES = {"pairing": 1.5, "distance": 1.5, "relation": 1.5, "query": 1.25}
STYLES = 8


class Bags(NamedTuple):
    """Sums of a table's rows, end to end, and which of the sums each item takes."""

    rows: Tensor
    starts: Tensor
    scales: Tensor
    taken: Tensor


class Batch(NamedTuple):
    lengths: Tensor
    styles: Tensor  # of each sentence: whose conventions its links follow, and whose its readings
    bags: dict[str, Bags]
    slots: dict[str, Tensor]  # further rows, for each token or reading
    heads: Tensor  # -1 where it is not known
    relations: Tensor
    tokens: Tensor  # of each reading, counted through the padded sentences
    right: Tensor


class BothWays(nn.Module):
    def __init__(self, inputs: int, size: int) -> None:
        super().__init__()
        self.ways = nn.ModuleList(nn.LSTM(inputs, size, batch_first=True) for _ in range(2))

    def forward(self, values: Tensor, mirror: Tensor) -> Tensor:
        def mirrored(each: Tensor) -> Tensor:
            return each.flatten(0, 1).index_select(0, mirror).view(each.shape)

        return torch.cat([self.ways[0](values)[0], mirrored(self.ways[1](mirrored(values))[0])], dim=2)

    def stored(self) -> dict[str, Tensor]:
        def gates(*names: str) -> Tensor:
            both = torch.stack([sum(getattr(way, name) for name in names) for way in self.ways])  # type: ignore[misc]
            entry, forget, new, out = both.chunk(4, dim=1)
            return torch.cat([entry / 2, forget / 2, out / 2, new], dim=1)

        return {
            "inward": gates("weight_ih_l0").mT,
            "recurrent": gates("weight_hh_l0").mT,
            "bias": gates("bias_ih_l0", "bias_hh_l0")[:, None],
        }


class Storable(nn.Module):
    """What `sentence.scorer.network.Layers` can read."""

    tables: nn.ParameterDict
    recurrent: nn.ModuleDict
    layers: nn.ModuleDict

    def __init__(self, names: Mapping[str, Sequence[str]]) -> None:
        super().__init__()
        self.names, self.dropout = names, 0.0

    @torch.no_grad()
    def tidy(self) -> None:
        """Row 0 stands for every name that a table lacks."""
        for table in self.tables.values():
            table[0] = 0

    @torch.no_grad()
    def store(self, path: Path, weights: dict[str, Tensor], temperatures: Mapping[str, float]) -> None:
        """The tables and layers, and these further weights."""
        for name, layer in self.layers.items():
            weight, bias = (layer.get_parameter(each) / temperatures.get(name, 1) for each in ("weight", "bias"))
            weights |= {f"{name}.weight": weight.T, f"{name}.bias": bias}
        for name, both in self.recurrent.items():
            assert isinstance(both, BothWays)
            weights |= {f"{name}.{part}": each for part, each in both.stored().items()}
        stored: dict[str, Any] = {name: _whole(each * WEIGHT_UNIT, np.int16) for name, each in weights.items()}
        for name, table in self.tables.items():
            stored[name] = _whole(table.clamp(-_LARGEST_ROW, _LARGEST_ROW) * TABLE_UNIT, np.int8)
            stored[f"{name}.names"] = np.frombuffer("\n".join(self.names[name]).encode(), np.uint8)
        with replacing(path) as scratch, scratch.open("wb") as file:
            np.savez_compressed(file, version=VERSION, **stored)


class Model(Storable):
    def __init__(self, names: Mapping[str, Sequence[str]]) -> None:
        super().__init__(names)
        blind, sighted, reading = _WIDTHS.values()
        self.tables = nn.ParameterDict({name: 0.05 * torch.randn(len(names[name]), _WIDTHS[name]) for name in TABLES})
        self.styles = nn.ParameterDict({name: torch.zeros(STYLES, _WIDTHS[name]) for name in TABLES[:2]})
        self.band = nn.Parameter(torch.zeros(BANDS, _RELATION))
        recurrent = {"first": (blind, _STATE), "second": (2 * _STATE, _STATE), "third": (sighted, _READING_STATE)}
        self.recurrent = nn.ModuleDict({name: BothWays(*sizes) for name, sizes in recurrent.items()})
        shapes = {
            **dict.fromkeys(("dependent", "head"), (2 * _STATE, _ARC)),
            "pairing": (_ARC, _ARC),
            "distance": (_ARC, BANDS),
            "relation_from": (2 * _STATE, _RELATION),
            "relation_to": (2 * _STATE, _RELATION),
            "relation": (_RELATION, len(RELATIONS) - 1),
            "seen": (2 * _STATE, sighted),
            "mixing": (3 * sighted, sighted),
            "query": (2 * _READING_STATE + sighted, reading),
        }
        self.layers = nn.ModuleDict({name: nn.Linear(*sizes) for name, sizes in shapes.items()})
        self.tidy()

    def links(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """The log probabilities of each token's heads, and the tokens' states."""
        layers, (count, width), (real, mirror) = self.layers, batch.heads.shape, padding(batch.lengths)
        states = self._dropped(self.recurrent["first"](self._input("blind", batch), mirror))
        states = self._dropped(self.recurrent["second"](states, mirror))
        dependents, heads = (layers[name](states).relu() for name in ("dependent", "head"))
        band = torch.from_numpy(bands()[:width, :width]).expand(count, -1, -1)
        arcs = layers["pairing"](dependents) @ heads.mT + layers["distance"](dependents).gather(2, band)
        return arcs.masked_fill(~real[:, None], -1e4).log_softmax(dim=2), states

    def readings(self, batch: Batch, arcs: Tensor, states: Tensor) -> Tensor:
        layers, (real, mirror) = self.layers, padding(batch.lengths)
        shares = arcs.detach().clamp(min=-30).exp() * real[:, :, None]
        own = layers["seen"](states) + self._input("sighted", batch)
        mixed = own + layers["mixing"](torch.cat([own, shares @ own, shares.mT @ own], dim=2)).relu()
        queries = layers["query"](self._dropped(torch.cat([self.recurrent["third"](mixed, mirror), mixed], dim=2)))
        scores: Tensor = queries.flatten(0, 1).index_select(0, batch.tokens) * self._embedded("reading", batch)
        return scores.sum(dim=1)

    def relations(self, states: Tensor, heads: Tensor) -> Tensor:
        """The scores of every relation but the root, for each token with this head."""
        count, width = heads.shape
        above = (heads + width * torch.arange(count)[:, None]).flatten()
        as_head = self.layers["relation_to"](states).flatten(0, 1).index_select(0, above).view(count, width, -1)
        band = functional.embedding(torch.from_numpy(bands())[torch.arange(width), heads], self.band)
        scores: Tensor = self.layers["relation"]((self.layers["relation_from"](states) + as_head + band).relu())
        return scores

    def loss(self, batch: Batch) -> Tensor:
        """Summed over the tokens. Where several readings are right, they share the probability as they like."""
        (arcs, states), heads = self.links(batch), batch.heads.clamp(min=0)
        readings = self.readings(batch, arcs, states)
        total = functional.nll_loss(arcs.flatten(0, 1), batch.heads.flatten(), ignore_index=-1, reduction="sum")
        relations = self.relations(states, heads).flatten(0, 1)
        wanted = (batch.relations.flatten() - 1).clamp(min=-1)
        total = total + functional.cross_entropy(relations, wanted, ignore_index=-1, reduction="sum")
        zeros = torch.zeros(heads.numel())
        top = zeros.scatter_reduce(0, batch.tokens, readings.detach(), "amax", include_self=False)
        odds = (readings - top[batch.tokens]).clamp(min=-40).exp()
        every, right = (zeros.index_add(0, batch.tokens, each) + 1e-20 for each in (odds, odds * batch.right))
        return total + (every.log() - right.log()).sum()

    def save(self, path: Path, *, calibrated: bool = True) -> None:
        """With the first style."""
        weights = {"band": self.band.data} | {f"{name}_style": its[0] for name, its in self.styles.items()}
        self.store(path, weights, _TEMPERATURES if calibrated else {})

    def _input(self, name: str, batch: Batch) -> Tensor:
        style: Tensor = self.styles[name][batch.styles[:, TABLES.index(name)]]
        return self._dropped(self._embedded(name, batch).view(*batch.heads.shape, -1)) + style[:, None]

    def _embedded(self, name: str, batch: Batch) -> Tensor:
        table, bags, slots = self.tables[name], batch.bags[name], batch.slots[name]
        # Once the table has a gradient, a sparse one is added to it, which is far faster.
        rows, places = torch.unique(torch.cat([bags.rows, slots.flatten()]), return_inverse=True)
        used = functional.embedding(rows, table, sparse=table.grad is not None)
        in_bags, in_slots = places.split([len(bags.rows), slots.numel()])
        sums = functional.embedding_bag(in_bags, used, bags.starts, mode="sum") * bags.scales[:, None]
        return sums.index_select(0, bags.taken) + functional.embedding_bag(in_slots.view(slots.shape), used, mode="sum")

    def _dropped(self, values: Tensor) -> Tensor:
        """The same units are dropped throughout a sentence."""
        if not (self.training and self.dropout):
            return values
        return values * ((torch.rand(len(values), 1, values.shape[2]) >= self.dropout) / (1 - self.dropout))


def padding(lengths: Tensor) -> tuple[Tensor, Tensor]:
    """Which cells hold a token, and the order of the cells that turns each sentence round."""
    count, width = len(lengths), int(lengths.max())
    places, last = torch.arange(width), lengths[:, None] - 1
    real = places <= last
    return real, (torch.where(real, last - places, places) + width * torch.arange(count)[:, None]).flatten()


def _whole(values: Tensor, kind: type) -> Any:
    return np.ascontiguousarray(values.round().numpy().astype(kind))
