"""The best tree under given scores. Here a root is a token that is its own head."""

import numpy as np
from numpy.typing import NDArray

from razbor.sentence.scorer.network import Floats, Indices, Layout


def are_trees(heads: Indices, layout: Layout) -> NDArray[np.bool_]:
    """For each sentence, whether its tokens' heads make one tree."""
    above, roots = heads + layout.start, heads == layout.place
    for _ in range(len(layout.steps).bit_length()):
        above = above[above]
    one_root = np.add.reduceat(roots, layout.starts, dtype=np.intp) == 1
    found: NDArray[np.bool_] = one_root & np.logical_and.reduceat(roots[above], layout.starts)
    return found


def best_tree(scores: Floats) -> list[int]:
    """Each token's head, from scores by dependent and head: Chu, Liu and Edmonds's algorithm, with one root.

    Groups of tokens are merged until one is left. Each takes its best link from outside; a cycle becomes a group.
    """
    size = len(scores)
    # For each group and head, the score of the best link into the group, and the token at which it enters.
    gains = scores.astype(np.float64)
    as_root = gains.diagonal().tolist()
    np.fill_diagonal(gains, -np.inf)
    rows = list(gains)
    choice: list[int] = gains.argmax(axis=1).tolist()
    price: list[float] = gains.max(axis=1).tolist()
    group = list(range(size))  # the outermost one of each token
    members = [[token] for token in group]
    parts: list[list[int]] = [[] for _ in group]
    path = [0]
    while len(members[path[-1]]) < size:
        above = group[choice[path[-1]]]
        if above not in path:
            path.append(above)
            continue
        start = path.index(above)
        cycle, path[start:] = path[start:], [len(rows)]
        inside = [token for each in cycle for token in members[each]]
        row = rows[above] - price[above]
        for each in cycle[1:]:
            np.maximum(row, rows[each] - price[each], out=row)
        row[inside] = -np.inf
        for token in inside:
            group[token] = len(rows)
        rows.append(row)
        choice.append(int(row.argmax()))
        price.append(float(row[choice[-1]]))
        as_root.append(max([as_root[each] - price[each] for each in cycle]))
        members.append(inside)
        parts.append(cycle)
    heads = list(range(size))
    waiting = [(path[-1], -1)]
    while waiting:
        outer, head = waiting.pop()
        if not parts[outer]:
            heads[outer] = outer if head < 0 else head
            continue
        gain = [(as_root[each] if head < 0 else rows[each][head]) - price[each] for each in parts[outer]]
        entered = parts[outer][gain.index(max(gain))]
        waiting += [(each, head if each == entered else choice[each]) for each in parts[outer]]
    return heads
