"""Shortest-path trees of a directed graph, by rustworkx's Dijkstra, and their repair after arcs are shut."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from floodplanner.domain.roads.road_map import Floats, Ints, Mask


class Tree(NamedTuple):
    """For each junction, the least cost, and the last arc of a way that has it, or -1 where the way starts:

    cost[tail] + cost of the arc = cost[head]
    """

    costs: Floats
    last_arc: NDArray[np.int32]


class Graph:
    """Costs are whole numbers above 0, so that sums compare exactly. A search changes the graph for a moment."""

    def __init__(self, junctions: int, tail: Ints, head: Ints, cost: Floats) -> None:
        import rustworkx

        self.tail, self.head, self._cost = tail, head, cost
        self._junctions = junctions
        self.library_graph: Any = rustworkx.PyDiGraph()
        self.library_graph.add_nodes_from([None] * junctions)
        self._edge = np.empty(len(tail), np.int64)
        """rustworkx's number for each arc."""
        self._add(np.arange(len(tail)))

    @contextmanager
    def reversed(self) -> Iterator[None]:
        """Meanwhile, trees hold the ways to their starts."""
        self._reverse()
        try:
            yield
        finally:
            self._reverse()

    def tree(self, starts: dict[int, int], shut: Mask) -> Tree:
        """`starts` has the cost of getting to each junction at which a way may start."""
        return self._traced(self._least_costs(starts.items(), shut, np.full(self._junctions, math.inf)), shut)

    def repaired(self, tree: Tree, starts: dict[int, int], shut: Mask) -> Tree:
        """The same as `tree()`, given the tree of these starts with fewer arcs shut.

        Only the junctions whose way passes a shut arc can change. So the search is kept among them, and starts
        wherever an open arc leads in.
        """
        lost = self._beyond(tree, shut)
        from_lost, to_lost = lost[self.tail], lost[self.head]
        ways_in = np.flatnonzero(~from_lost & to_lost & ~shut)
        entries = zip(
            self.head[ways_in].tolist(), (tree.costs[self.tail[ways_in]] + self._cost[ways_in]).tolist(), strict=True
        )
        own_starts = (start for start in starts.items() if lost[start[0]])
        kept = np.where(lost, math.inf, tree.costs)
        return self._traced(self._least_costs([*entries, *own_starts], shut | (from_lost & ~to_lost), kept), shut)

    def _beyond(self, tree: Tree, shut: Mask) -> Mask:
        """The junctions whose way passes a shut arc. Each round looks twice as far back along it."""
        has_arc = tree.last_arc >= 0
        lost: Mask = has_arc & shut[tree.last_arc]
        earlier = np.where(has_arc, self.tail[tree.last_arc], np.arange(self._junctions))
        for _ in range(self._junctions.bit_length()):
            lost, earlier = lost | lost[earlier], earlier[earlier]
        return lost

    def _least_costs(self, starts: Iterable[tuple[int, float]], barred: Mask, costs: Floats) -> Floats:
        """Fills in `costs` for the junctions that can be reached."""
        import rustworkx

        graph, removed = self.library_graph, np.flatnonzero(barred)
        for edge in self._edge[removed].tolist():
            graph.remove_edge_from_index(edge)
        source = graph.add_node(None)
        try:
            graph.add_edges_from([(source, junction, cost) for junction, cost in starts if cost < math.inf])
            reached = rustworkx.digraph_dijkstra_shortest_path_lengths(graph, source, float)
        finally:
            graph.remove_node(source)
            self._add(removed)
        costs[np.fromiter(reached.keys(), np.int64)] = np.fromiter(reached.values(), float)
        return costs

    def _traced(self, costs: Floats, shut: Mask) -> Tree:
        at_head = costs[self.head]
        last = np.flatnonzero((costs[self.tail] + self._cost == at_head) & (at_head < math.inf) & ~shut)
        last_arc = np.full(self._junctions, -1, np.int32)
        last_arc[self.head[last]] = last
        return Tree(costs, last_arc)

    def _add(self, arcs: Ints) -> None:
        edges = zip(self.tail[arcs].tolist(), self.head[arcs].tolist(), self._cost[arcs].tolist(), strict=True)
        self._edge[arcs] = self.library_graph.add_edges_from(edges)

    def _reverse(self) -> None:
        self.library_graph.reverse()
        self.tail, self.head = self.head, self.tail
