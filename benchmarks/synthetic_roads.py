"""Synthetic extracts: a warped grid of roads on a plain, cut by rivers that only some roads cross."""

import math
import random
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
import osmium

from floodplanner.roads.extract import Area

Spot = tuple[float, float]
"""(longitude, latitude)"""

_LEVEE_DEGREES = 0.0016


class Plain:
    """Every eighth line of the grid is a main road, and every fourth crosses the rivers. Some streets are missing."""

    def __init__(self, area: Area, lines: int, bends: int, rivers: dict[str, Sequence[Spot]], missing: float = 0.3):
        """`bends` is the number of nodes between two junctions. Rivers run from west to east, through their spots."""
        self._area, self._lines, self._bends, self._random = area, lines, bends, random.Random(1)
        self._rivers = {name: _meandering(spots, area) for name, spots in rivers.items()}
        self.nodes: list[Spot] = []
        self.ways: list[tuple[list[int], dict[str, str]]] = []
        self.bridges: dict[str, Spot] = {}
        self._junctions = {(i, j): self._node(self._junction(i, j)) for i in range(lines) for j in range(lines)}
        self._landings: dict[tuple[str, int], list[int]] = defaultdict(list)
        for line in range(lines):
            for step in range(lines - 1):
                self._link((line, step), (line, step + 1), line, f"Route {2 * (line // 4) + 1}", missing)
                self._link((step, line), (step + 1, line), line, f"Route {2 * (line // 4) + 2}", missing)
        for name, course in self._rivers.items():
            self.ways.append(([self._node(spot) for spot in course.tolist()], {"waterway": "river", "name": name}))
            for side in (-1, 1):
                self._levee(name, side)

    def write(self, path: Path, copies: int = 1) -> None:
        """Further copies lie two degrees apart, to make a large extract around the same area."""
        with osmium.SimpleWriter(path, overwrite=True) as writer:
            for copy in range(copies):
                for number, (x, y) in enumerate(self.nodes, 1 + copy * len(self.nodes)):
                    writer.add_node(osmium.osm.mutable.Node(id=number, location=(x + 2 * copy, y)))
            for copy in range(copies):
                for number, (nodes, tags) in enumerate(self.ways, 1 + copy * len(self.ways)):
                    refs = [node + 1 + copy * len(self.nodes) for node in nodes]
                    writer.add_way(osmium.osm.mutable.Way(id=number, nodes=refs, tags=tags))

    def _node(self, spot: Sequence[float]) -> int:
        self.nodes.append((round(spot[0], 6), round(spot[1], 6)))
        return len(self.nodes) - 1

    def _junction(self, i: int, j: int) -> Spot:
        across, up = ((index + self._random.uniform(-0.2, 0.2)) / (self._lines - 1) for index in (i, j))
        across, up = across + 0.025 * math.sin(9 * up + 2 * across), up + 0.02 * math.sin(8 * across + 1)
        west, south, east, north = self._area
        return west + across * (east - west), south + up * (north - south)

    def _link(self, one: tuple[int, int], other: tuple[int, int], line: int, route: str, missing: float) -> None:
        start, end = self._junctions[one], self._junctions[other]
        tags = {"highway": "secondary" if line % 8 else "primary", "name": route}
        crossed = [name for name in self._rivers if self._is_north(name, start) != self._is_north(name, end)]
        if line % 4:
            if not crossed and self._random.random() > missing:
                self._road(start, end, {"highway": "unclassified"})
        elif not crossed:
            self._road(start, end, tags)
        elif one[0] == other[0]:
            self._bridge(crossed[0], start, end, tags)

    def _road(self, start: int, end: int, tags: dict[str, str]) -> None:
        (x, y), (dx, dy) = self.nodes[start], np.subtract(self.nodes[end], self.nodes[start]).tolist()
        bow = self._random.uniform(-0.08, 0.08)
        shares = [(step + 1) / (self._bends + 1) for step in range(self._bends)]
        swings = [(share, bow * math.sin(math.pi * share)) for share in shares]
        between = [self._node((x + share * dx - out * dy, y + share * dy + out * dx)) for share, out in swings]
        self.ways.append(([start, *between, end], tags))

    def _bridge(self, river: str, start: int, end: int, tags: dict[str, str]) -> None:
        """Every fourth bridge of a river is weak."""
        x = (self.nodes[start][0] + self.nodes[end][0]) / 2
        y = self._river_y(river, x)
        south, north = (self._node((x, y + side * _LEVEE_DEGREES)) for side in (-1, 1))
        self._landings[river, -1].append(south)
        self._landings[river, 1].append(north)
        number = len(self._landings[river, 1])
        name = f"{river} Bridge {number}"
        self.bridges[name] = (x, y)
        self._road(start, south, tags)
        self.ways.append(([south, north], tags | {"bridge": "yes", "name": name} | ({} if number % 4 else _WEAK)))
        self._road(north, end, tags)

    def _levee(self, river: str, side: int) -> None:
        course = self._rivers[river] + (0, side * _LEVEE_DEGREES)
        for start, end in pairwise(self._landings[river, side]):
            between = course[(course[:, 0] > self.nodes[start][0]) & (course[:, 0] < self.nodes[end][0])]
            nodes = [start, *map(self._node, between.tolist()), end]
            self.ways.append((nodes, {"highway": "track", "name": f"{river} Levee Road"}))

    def _is_north(self, river: str, node: int) -> bool:
        return self.nodes[node][1] > self._river_y(river, self.nodes[node][0])

    def _river_y(self, river: str, x: float) -> float:
        return float(np.interp(x, *self._rivers[river].T))


_WEAK = {"maxweight": "10"}


def _meandering(spots: Sequence[Spot], area: Area) -> np.ndarray:
    """One meander between each two spots."""
    xs, ys = np.array(sorted(spots)).T
    x = np.linspace(area.west, area.east, 240)
    turns = np.interp(x, [area.west, *xs, area.east], np.arange(len(xs) + 2))
    return np.column_stack([x, np.interp(x, xs, ys) + 0.005 * np.sin(2 * np.pi * turns)])
