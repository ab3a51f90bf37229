"""Finds the best path through the steps that the rules allow, and how good each reading's best path is."""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count
from operator import itemgetter
from typing import Any

from razbor.sentence.phrases.levels import Outcome
from razbor.sentence.phrases.machine import Kind, Machine, State

BEAM = 4.0  # a path this far behind the best is dropped
_NODES = 4  # and only so many are kept
# The number of a reading, its kind, its class for pair weights, and its score.
Option = tuple[int, Kind, int, float]
# A path's end: its score, state, pair class, the node before, the number of the reading, each level's outcome.
Node = tuple[float, State, int, Any, int, tuple[Outcome, ...]]
Key = tuple[State, int]  # paths that agree in these have the same future
Edge = tuple[Key, Key, float, int, tuple[Outcome, ...]]  # from, to, gain, reading, outcomes
Allowed = set[tuple[Any, ...]]  # the reading's number, and the states of the constraining levels before and after


class Search:
    def __init__(self, machine: Machine, constraining: State, pairs: Sequence[dict[int, float]]) -> None:
        """`pairs[a][b]` is the weight of class b straight after class a. `constraining` masks a state."""
        self._machine, self._constraining, self._pairs = machine, constraining, pairs

    def best(
        self,
        sentence: Sequence[Sequence[Option]],
        allowed: Sequence[Allowed] | None = None,
        edges: list[list[Edge]] | None = None,
        beam: float = BEAM,
    ) -> list[Node] | None:
        """With no `allowed`, only steps that cost nothing are taken, and there may be no path."""
        moves, pairs, mask, free = self._machine.moves, self._pairs, self._constraining, allowed is None
        nodes: list[Node] = [(0.0, self._machine.start, 0, None, 0, ())]
        for position, options in enumerate(sentence):
            tries = [(node[0] + each[3] + pairs[node[2]][each[2]], node, each) for node in nodes for each in options]
            if len(tries) > 1:
                tries.sort(key=_score, reverse=True)
            reached: dict[Key, Node] = {}
            taken: list[Edge] = []
            top = -math.inf
            for base, node, (number, kind, pair, _) in tries:
                if base < top - beam:
                    break
                for after, cost, weight, outcomes in moves(node[1], kind, free):
                    if allowed and (number, node[1] & mask, after & mask, cost) not in allowed[position]:
                        continue
                    total, key = base + weight, (after, pair)
                    rival = reached.get(key)
                    if rival is None or total > rival[0]:
                        reached[key] = (total, after, pair, node, number, outcomes)
                        if total > top:
                            top = total
                    if edges is not None:
                        taken.append((node[1:3], key, total - node[0], number, outcomes))
            if reached:
                nodes = [node for node in reached.values() if node[0] >= top - beam]
                if len(nodes) > _NODES and beam == BEAM:
                    nodes = sorted(nodes, key=_score, reverse=True)[:_NODES]
            elif free:
                return None
            else:
                nodes, taken = _pass_over(max(nodes, key=_score), options, self._machine.start)
            if edges is not None:
                edges.append(taken)
        return _path(max(nodes, key=_score))


_score = itemgetter(0)


def _pass_over(node: Node, options: Sequence[Option], start: State) -> tuple[list[Node], list[Edge]]:
    """No rule can take this token, so its readings all stand and the rules start afresh."""
    number, score = max(((each[0], each[3]) for each in options), key=lambda pair: pair[1], default=(0, 0.0))
    edges: list[Edge] = [(node[1:3], (start, 0), each[3], each[0], ()) for each in options]
    return [(node[0] + score, start, 0, node, number, ())], edges or [(node[1:3], (start, 0), 0.0, 0, ())]


def _path(node: Node) -> list[Node]:
    path = []
    while node[3] is not None:
        path.append(node)
        node = node[3]
    return path[::-1]


def _still_to_gain(edges: Sequence[Sequence[Edge]]) -> list[dict[Key, float]]:
    """For each node after each token, the most that the rest of the sentence can add."""
    ahead = [{edge[1]: 0.0 for edge in edges[-1]}]
    for taken in reversed(edges[1:]):
        later = ahead[-1]
        now: dict[Key, float] = {}
        for source, target, gain, _, _ in taken:
            if target in later and gain + later[target] > now.get(source, -math.inf):
                now[source] = gain + later[target]
        ahead.append(now)
    return ahead[::-1]


def best_by_reading(edges: Sequence[Sequence[Edge]]) -> Iterator[dict[int, tuple[float, tuple[Outcome, ...]]]]:
    """For each token, each reading's score on the best path through it, and its step there."""
    behind = {edges[0][0][0]: 0.0}
    for taken, ahead in zip(edges, _still_to_gain(edges), strict=True):
        best: dict[int, tuple[float, tuple[Outcome, ...]]] = {}
        reached: dict[Key, float] = {}
        for source, target, gain, number, outcomes in taken:
            if target in ahead:
                total = behind[source] + gain
                reached[target] = max(total, reached.get(target, total))
                if number not in best or total + ahead[target] > best[number][0]:
                    best[number] = total + ahead[target], outcomes
        behind = reached
        yield best


def best_paths(edges: Sequence[Sequence[Edge]]) -> Iterator[tuple[float, tuple[int, ...]]]:
    """Each sequence of readings once, best first, with the score of its best path."""
    ahead, ties = _still_to_gain(edges), count()
    # A prefix of readings stands with every node that it can reach, so that no sequence comes twice.
    queue: list[tuple[float, int, int, tuple[int, ...], dict[Key, float]]]
    queue = [(0.0, 0, next(ties), (), {edges[0][0][0]: 0.0})]
    while queue:
        bound, _, _, numbers, nodes = heapq.heappop(queue)
        position = len(numbers)
        if position == len(edges):
            yield -bound, numbers
            continue
        by_reading: dict[int, dict[Key, float]] = {}
        for source, target, gain, number, _ in edges[position]:
            if source in nodes and target in ahead[position]:
                reached = by_reading.setdefault(number, {})
                reached[target] = max(nodes[source] + gain, reached.get(target, -math.inf))
        for number, reached in by_reading.items():
            best = round(max(score + ahead[position][node] for node, score in reached.items()), 6)
            heapq.heappush(queue, (-best, -position, next(ties), (*numbers, number), reached))
