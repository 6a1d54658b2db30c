"""The road map as a directed graph for one truck, and the routes between positions on it."""

import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from floodplanner.domain.roads.connections import Connections
from floodplanner.domain.roads.road_map import Floats, Ints, RoadMap
from floodplanner.domain.roads.search import Graph, Tree
from floodplanner.domain.roads.snapping import Position, Snapper
from floodplanner.domain.roads.truck import Truck

_UNWELCOME = 10
"""How many times its length or time a road for local traffic counts when routes are compared."""
_AT_JUNCTION_M = 0.5


class Part(NamedTuple):
    """Some of a stretch, in the direction of driving."""

    stretch: int
    from_m: float
    to_m: float

    def passes(self, closed: Position) -> bool:
        low, high = sorted((self.from_m, self.to_m))
        on_it = low - _AT_JUNCTION_M <= closed.along_m <= high + _AT_JUNCTION_M
        return closed.stretch == self.stretch and on_it and high - low > _AT_JUNCTION_M


class Route(NamedTuple):
    """The way from one position to another."""

    km: float
    minutes: float
    stretches: Ints
    """Those that are driven whole, in order."""
    parts: tuple[Part, ...]
    """The first and the last, or the only one."""

    def passes(self, closed: Position) -> bool:
        return closed.stretch in self.stretches or any(part.passes(closed) for part in self.parts)

    def points(self, roads: RoadMap) -> Floats:
        """In the order of driving."""
        first, *last = (roads.line(*part)[:: 1 if part.from_m <= part.to_m else -1] for part in self.parts)
        lines = [first]
        for stretch in self.stretches:
            line = roads.points[roads.first_point[stretch] : roads.first_point[stretch + 1]]
            gaps = np.abs(line[[0, -1]] - lines[-1][-1]).sum(1)
            lines.append(line if gaps[0] <= gaps[1] else line[::-1])
        return np.vstack([*lines, *last])


class Network:
    """An arc is a stretch in one direction. Only one search may run at a time."""

    def __init__(self, roads: RoadMap, truck: Truck, shortest: bool) -> None:
        self.roads, each = roads, roads.stretches
        self.drivable = truck.fits(roads)
        self._minutes_per_m: Floats = 0.06 / each["speed_kmh"]
        # Costs are in centimetres or in milliseconds.
        per_m = np.full(len(each), 100.0) if shortest else self._minutes_per_m * 60_000
        self._cost_per_m: Floats = np.where(truck.is_unwelcome(roads), _UNWELCOME * per_m, per_m)
        forward, backward = (np.flatnonzero(self.drivable & each[way]) for way in ("forward", "backward"))
        self._stretch = np.concatenate([forward, backward])
        tail = np.concatenate([each["start"][forward], each["end"][backward]]).astype(np.int64)
        head = np.concatenate([each["end"][forward], each["start"][backward]]).astype(np.int64)
        self._graph = Graph(
            roads.junctions, tail, head, np.floor((roads.length_m * self._cost_per_m)[self._stretch]) + 1
        )
        self._trees: dict[Position, tuple[set[Position], Tree]] = {}
        """By origin: the tree with the least closed, and what was."""
        self.snapper = Snapper(roads, Connections(roads, self.drivable, self._graph.library_graph))

    def routes(
        self, origin: Position, others: list[Position], closed: Collection[Position], *, inward: bool = False
    ) -> list[Route | None]:
        """The best route from the origin to each of the others or, if `inward`, from each of them to the origin."""
        starts = self._ends_of_stretch(origin, closed, leaving=not inward)
        tree = self._tree(origin, {end: self._cost_of(part) for end, part in starts.items()}, set(closed), inward)
        # Plain memory is read several times faster than an array, one item at a time.
        last_arc, previous = tree.last_arc.data, (self._graph.head if inward else self._graph.tail).data
        found: list[Route | None] = []
        for other in others:
            finishes = self._ends_of_stretch(other, closed, leaving=inward)
            totals = {end: tree.costs[end] + self._cost_of(part) for end, part in finishes.items()}
            best = min(totals.values(), default=math.inf)
            direct = self._along_one_stretch(*((other, origin) if inward else (origin, other)), closed)
            if direct and self._cost_of(direct) <= best:
                found.append(self._route([], (direct,)))
            elif best < math.inf:
                junction = finish = min(totals, key=totals.__getitem__)
                arcs = []
                while (arc := last_arc[junction]) >= 0:
                    arcs.append(arc)
                    junction = previous[arc]
                parts = (finishes[finish], starts[junction])
                found.append(self._route(arcs, parts) if inward else self._route(arcs[::-1], parts[::-1]))
            else:
                found.append(None)
        return found

    def _tree(self, origin: Position, starts: dict[int, int], closed: set[Position], inward: bool) -> Tree:
        shut = np.isin(self._stretch, [position.stretch for position in closed])
        if inward:
            with self._graph.reversed():
                return self._graph.tree(starts, shut)
        if origin in self._trees:
            closed_then, first = self._trees[origin]
            if closed_then <= closed and all(each.stretch != origin.stretch for each in closed - closed_then):
                return self._graph.repaired(first, starts, shut)
        tree = self._graph.tree(starts, shut)
        if origin not in self._trees or closed <= self._trees[origin][0]:
            self._trees[origin] = closed, tree
        return tree

    def _ends_of_stretch(self, at: Position, closed: Collection[Position], *, leaving: bool) -> dict[int, Part]:
        """By junction, the part of its own stretch by which a truck leaves a position, or comes to it."""
        stretch, ends = self.roads.stretches[at.stretch], {}
        both = [(int(stretch["start"]), 0.0), (int(stretch["end"]), float(self.roads.length_m[at.stretch]))]
        # The nearer end last, so that it wins where a loop has both at one junction.
        for junction, end_m in sorted(both, key=lambda end: -abs(end[1] - at.along_m)):
            part = Part(at.stretch, at.along_m, end_m) if leaving else Part(at.stretch, end_m, at.along_m)
            if self._is_open(part, closed):
                ends[junction] = part
        return ends

    def _along_one_stretch(self, start: Position, end: Position, closed: Collection[Position]) -> Part | None:
        part = Part(start.stretch, start.along_m, end.along_m)
        return part if start.stretch == end.stretch and self._is_open(part, closed) else None

    def _is_open(self, part: Part, closed: Collection[Position]) -> bool:
        if abs(part.to_m - part.from_m) <= _AT_JUNCTION_M:
            return True
        allowed = self.roads.stretches["forward" if part.to_m > part.from_m else "backward"][part.stretch]
        return bool(allowed and self.drivable[part.stretch]) and not any(map(part.passes, closed))

    def _cost_of(self, part: Part) -> int:
        return int(abs(part.to_m - part.from_m) * self._cost_per_m[part.stretch])

    def _route(self, arcs: list[int], parts: tuple[Part, ...]) -> Route:
        whole = self._stretch[arcs]
        metres = np.concatenate([self.roads.length_m[whole], [abs(part.to_m - part.from_m) for part in parts]])
        pace = self._minutes_per_m[np.concatenate([whole, [part.stretch for part in parts]])]
        return Route(float(metres.sum()) / 1000, float(metres @ pace), whole, parts)
