"""Lanes drawn along their roads, and the stretches that are closed."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np

from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import Floats, Ints
from floodplanner.domain.roads.router import Router
from floodplanner.reports.map.lines import Lines

Pair: TypeAlias = tuple[int, int]
"""A lane, by the numbers of its places."""

CROSS = np.array([(-1.0, -1, 1, 1), (-1, 1, 1, -1)])
"""The two strokes that mark a closure."""


class ClosedRoad(NamedTuple):
    """A stretch that is shut."""

    point: Point
    """As it was entered."""
    name: str
    spot: Floats
    """(longitude, latitude) on the road."""
    segments: Floats


class Routes:
    """Each stretch that lanes use is one line, however many share it, so that its width can show their sum."""

    def __init__(self, router: Router, points: Floats, lanes: Iterable[Pair], closed: Sequence[Point]) -> None:
        """`points` has (longitude, latitude) for each place. A lane that has no route on the map is drawn straight."""
        self._roads = router.roads
        self._own_lines: list[Floats] = []
        places = [Point(y, x) for x, y in points.tolist()]
        journeys = {(a, b): (places[a], places[b]) for a, b in lanes if not np.isnan(points[[a, b]]).any()}
        routes = router.routes(journeys.values(), closed)
        # Lines are numbered as the stretches are. The ends of routes, which are parts of stretches, follow.
        along = cache(lambda part: self._add(self._roads.line(*part)))
        straight = cache(lambda start, end: self._add(np.array([start[::-1], end[::-1]])))
        to_road = cache(lambda place, leaving: straight(place, router.spot(router.stop_for(place, leaving))))
        self._lines_of: dict[Pair, Ints] = {}
        for lane, journey in journeys.items():
            if route := routes[journey]:
                ends = [*map(along, route.parts), to_road(journey[0], True), to_road(journey[1], False)]
                self._lines_of[lane] = np.append(route.stretches, ends)
            else:
                self._lines_of[lane] = np.array([straight(*journey)])
        self.lines = self._gathered()
        self._routes = {lane: routes[journey] for lane, journey in journeys.items()}

    def totals(self, amounts: Mapping[Pair, float]) -> Floats:
        """For each line, the sum over the lanes that use it."""
        totals = np.zeros(len(self._roads.stretches) + len(self._own_lines))
        for lane in amounts.keys() & self._lines_of.keys():
            totals[self._lines_of[lane]] += amounts[lane]
        return totals

    def lanes_on(self, line: int) -> list[Pair]:
        return [lane for lane, lines in self._lines_of.items() if line in lines]

    def spot(self, lane: Pair, share: float) -> Floats | None:
        """(longitude, latitude), this share of the way along a lane's route. `None` if it has none."""
        if not (route := self._routes.get(lane)):
            return None
        points = route.points(self._roads)
        behind = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
        return np.array([np.interp(share * behind[-1], behind, axis) for axis in points.T])

    def _add(self, line: Floats) -> int:
        self._own_lines.append(line)
        return len(self._roads.stretches) + len(self._own_lines) - 1

    def _gathered(self) -> Lines:
        roads = self._roads
        used = self.totals(dict.fromkeys(self._lines_of, 1))[roads.stretch_of_point] > 0
        own = np.repeat(np.arange(len(self._own_lines)), [len(line) for line in self._own_lines]).astype(np.int64)
        points = np.vstack([roads.points[used], *self._own_lines])
        return Lines(points, np.concatenate([roads.stretch_of_point[used], len(roads.stretches) + own]))


def closed_roads(router: Router, closed: Iterable[Point]) -> tuple[ClosedRoad, ...]:
    roads, found = router.roads, []
    for point in closed:
        positions = router.both_ways(point)
        starts = roads.segments(np.array([position.stretch for position in positions]))
        segments = np.hstack([roads.points[starts], roads.points[starts + 1]])
        spot = np.array(router.spot(positions[0])[::-1])
        found.append(ClosedRoad(point, roads.name(positions[0].stretch), spot, segments))
    return tuple(found)
