"""Where arcs, words and nodes go, so that no text meets another text or a line."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from gfud.render.figures import Arc

PORT = 7
"""The distance between the ends of arcs at one word."""
_LONGEST_ROW = 64  # words


def levels(arcs: Sequence[Arc]) -> dict[Arc, int]:
    """Each arc's height: over all shorter arcs that it overlaps. Roots come highest.

    Linear in the sum of the arcs' lengths.
    """
    skyline = [0] * (max((arc.span[1] for arc in arcs), default=0) + 1)
    found = {}
    for arc in sorted((arc for arc in arcs if arc.head), key=lambda a: abs(a.head - a.dependent)):
        first, last = arc.span
        found[arc] = 1 + max(skyline[first:last])
        skyline[first:last] = [found[arc]] * (last - first)
    return found | {arc: max(skyline) + 1 for arc in arcs if not arc.head}


class Storey:
    """The arcs on one side of the words.

    ``ports`` has the offset of an arc's end from the middle of its word. ``seats`` has the two
    words between which its label goes: no other arc's leg comes down between them.
    """

    def __init__(self, arcs: Sequence[Arc], size: int) -> None:
        self.levels = levels(arcs)
        self.height = max(self.levels.values(), default=0)
        ends: list[list[tuple[int, int, Arc]]] = [[] for _ in range(size + 1)]
        tallest = [0] * (size + 1)
        for arc, level in self.levels.items():
            first, last = arc.span
            # Higher arcs end nearer the middle, so that those of one word never cross.
            if arc.head:
                ends[first].append((1, -level, arc))
            ends[last].append((-1 if arc.head else 0, level, arc))
            tallest[first], tallest[last] = max(tallest[first], level), max(tallest[last], level)
        self.reach = [PORT * max(len(own) - 1, 0) / 2 for own in ends]
        self.ports = {
            (arc, word): PORT * i - self.reach[word]
            for word, own in enumerate(ends)
            for i, (_, _, arc) in enumerate(sorted(own))
        }
        self.seats: dict[Arc, tuple[int, int]] = {}
        for arc, level in self.levels.items():
            first, last = arc.span
            legs = [first, *(at for at in range(first + 1, last) if tallest[at] > level), last]
            self.seats[arc] = max(pairwise(legs), key=lambda pair: pair[1] - pair[0])


def word_centres(
    widths: Sequence[float], storeys: Sequence[Storey], label_width: Callable[[str], float]
) -> list[float]:
    """The middle of each word by its id, as far left as the words and labels before it allow."""
    needs: list[list[tuple[int, float]]] = [[] for _ in range(len(widths) + 1)]
    halves = [0.0, *(width / 2 for width in widths)]
    for storey in storeys:
        halves = [max(half, r + PORT) for half, r in zip(halves, storey.reach, strict=True)]
        for arc, (left, right) in storey.seats.items():
            width = label_width(arc.label)
            if arc.head:
                needs[right].append((left, width + storey.reach[left] + storey.reach[right]))
            else:
                halves[right] = max(halves[right], width / 2 + abs(storey.ports[arc, right]))
    centres = [0.0]
    for word in range(1, len(halves)):
        beside = centres[-1] + halves[word - 1] + halves[word]
        centres.append(max([beside, *(centres[left] + need for left, need in needs[word])]))
    return [*centres, centres[-1] + halves[-1]]  # the last item is the right edge


def rows(
    size: int, arcs: Sequence[Arc], width_of: Callable[[range], float], room: float
) -> Iterator[range]:
    """The ids of the words in each row. A row ends, in its last third, where fewest arcs pass."""
    passing = [0] * (size + 2)  # over the gap before each word
    for first, last in (arc.span for arc in arcs if arc.head):
        passing[first + 1] += 1
        passing[last + 1] -= 1
    passing = list(accumulate(passing))
    start = 1
    while start <= size:
        ends = range(start + 1, min(start + _LONGEST_ROW, size + 1) + 1)
        fitting = bisect_right([range(start, end) for end in ends], room, key=width_of)
        ends = ends[2 * fitting // 3 : max(fitting, 1)]
        by_merit = sorted(ends, key=lambda end: (passing[end], -end))
        # A shorter row can be wider, by the names of the heads that it has lost.
        end = next((e for e in by_merit if width_of(range(start, e)) <= room), ends[-1])
        yield range(start, end)
        start = end


class Places(NamedTuple):
    """The middle and the depth of each node of a tree, and the width of them all."""

    centres: list[float]
    depths: list[int]
    width: float


def tidy(children: Sequence[Sequence[int]], widths: Sequence[float]) -> Places:
    """Lay out a tree given in post-order, pushing subtrees together until their outlines touch.

    After Reingold and Tilford (1981), with plain lists as outlines: O(nodes × depth).
    """
    offsets = [0.0] * len(widths)
    outlines: dict[int, list[tuple[float, float]]] = {}
    for node, below in enumerate(children):
        rows: list[tuple[float, float]] = []
        for child in below:
            own = outlines.pop(child)
            shift = max((a[1] - b[0] for a, b in zip(rows, own, strict=False)), default=0.0)
            offsets[child] = shift
            shared = [(a[0], b[1] + shift) for a, b in zip(rows, own, strict=False)]
            rest = rows[len(own) :] or [(a + shift, b + shift) for a, b in own[len(rows) :]]
            rows = shared + rest
        middle = offsets[below[-1]] / 2 if below else 0.0
        for child in below:
            offsets[child] -= middle
        half = widths[node] / 2
        outlines[node] = [(-half, half), *((a - middle, b - middle) for a, b in rows)]
    (outline,) = outlines.values()
    centres, depths = [-min(left for left, _ in outline)] * len(widths), [0] * len(widths)
    for node in reversed(range(len(widths))):
        for child in children[node]:
            centres[child], depths[child] = centres[node] + offsets[child], depths[node] + 1
    return Places(centres, depths, centres[-1] + max(right for _, right in outline))
