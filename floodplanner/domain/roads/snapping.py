"""From a point on the map to a position on a road."""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.domain.roads.connections import Connections
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import M_PER_DEGREE, Floats, Ints, Kind, Mask, RoadMap

# How much further than its nearest road a place goes for a better one:
_NEXT_DOOR_M = 100
"""For the main network, from anywhere."""
_PAST_A_LIMIT_M = 300
"""For a road that the truck may drive, from one that it may not."""
_PAST_A_ONE_WAY_M = 500
"""For the main network, from behind one-way streets that all run the wrong way, which is a fault of the map."""
_PAST_A_SCRAP_M = 2000
"""For the main network, from a scrap of road."""

_HANDICAP_M = 500
"""Counted against a road that a truck could not leave for the place: a motorway, a tunnel, or one across a river."""
_CARRIAGEWAYS_APART_M = 40
_PARALLEL = 0.9
"""The least cosine between two carriageways."""


class Position(NamedTuple):
    """A spot on a stretch."""

    stretch: int
    along_m: float
    """From the stretch's start."""
    away_m: float = 0
    """From the point that was snapped to it."""


class _Feet(NamedTuple):
    """For each of some segments, its spot nearest to a point."""

    stretch: Ints
    along_m: Floats
    offset_m: Floats
    """East and north of the point."""
    away_m: Floats
    step_m: Floats
    """The segment itself, east and north."""

    def position(self, index: int | np.intp) -> Position:
        return Position(int(self.stretch[index]), float(self.along_m[index]), float(self.away_m[index]))


class Snapper:
    """For one truck."""

    def __init__(self, roads: RoadMap, connections: Connections) -> None:
        self._roads, self._connections, self._drivable = roads, connections, connections.drivable
        self._is_road = roads.stretches["kind"] < Kind.FERRY
        self._rivers = roads.stretches["kind"] == Kind.RIVER
        self._walled_in = (roads.stretches["kind"] == Kind.MOTORWAY) | roads.stretches["tunnel"]

    def place(self, point: Point, leaving: bool = False) -> Position:
        """Where a truck stops for a place, or leaves it. One beyond a ferry, a ford or a weak bridge is cut off."""
        stop = self._stop(point, self._is_road)
        if not self._drivable[stop.stretch]:
            stop = self._moved(stop, point, self._drivable, _PAST_A_LIMIT_M)
        linked = self._connections
        if linked.main[stop.stretch]:
            return stop
        works = (linked.leads_to_main if leaving else linked.reached_from_main)[stop.stretch]
        further_m = _NEXT_DOOR_M
        if not works and linked.joined_to_main[stop.stretch]:
            further_m = _PAST_A_ONE_WAY_M
        elif not works and linked.scraps[stop.stretch]:
            further_m = _PAST_A_SCRAP_M
        return self._moved(stop, point, linked.main, further_m)

    def road(self, point: Point) -> Position:
        """The nearest stretch, even one too weak for the truck. Of several that meet there, a bridge comes first."""
        feet = self._feet(point, self._is_road, 2)
        preference_m = self._roads.stretches["bridge"][feet.stretch] + 0.5 * self._drivable[feet.stretch]
        return feet.position(np.argmin(feet.away_m - preference_m))

    def both_ways(self, point: Point) -> tuple[Position, ...]:
        """The nearest stretch and, if it is one half of a divided road, the other half."""
        first, each = self.road(point), self._roads.stretches
        own = each[first.stretch]
        if own["forward"] == own["backward"] or not self._drivable[first.stretch]:
            return (first,)
        alike = self._drivable & (each["forward"] != each["backward"])
        for field in ("kind", "bridge", "name"):
            alike &= each[field] == own[field]
        longitude, latitude = self._roads.line(first.stretch, first.along_m, first.along_m)[0]
        feet = self._feet(Point(latitude, longitude), alike, _CARRIAGEWAYS_APART_M)
        heading = feet.step_m * np.where(each["forward"][feet.stretch], 1, -1)[:, None]
        heading /= np.maximum(np.hypot(*heading.T), 1e-9)[:, None]
        mine = np.argmin(np.where(feet.stretch == first.stretch, feet.away_m, math.inf))
        opposite = (heading @ heading[mine] < -_PARALLEL) & (feet.stretch != first.stretch)
        away_m = np.where(opposite, feet.away_m, math.inf)
        return (first, feet.position(away_m.argmin())) if away_m.min() <= _CARRIAGEWAYS_APART_M else (first,)

    def _moved(self, stop: Position, point: Point, better: Mask, further_m: float) -> Position:
        other = self._stop(point, better) if better.any() else stop
        return other if other.away_m <= stop.away_m + further_m else stop

    def _stop(self, point: Point, among: Mask) -> Position:
        feet = self._feet(point, among, _HANDICAP_M)
        handicapped = self._walled_in[feet.stretch] | self._across_a_river(point, feet)
        return feet.position(np.argmin(feet.away_m + _HANDICAP_M * handicapped))

    def _across_a_river(self, point: Point, feet: _Feet) -> Mask:
        """Two lines cross if each has its ends on different sides of the other."""
        rivers = np.flatnonzero(self._rivers & (self._boxes_away_m(point) <= feet.away_m.max()))
        starts, steps = self._in_metres(point, self._roads.segments(rivers))
        near = np.hypot(*starts.T) <= feet.away_m.max() + np.hypot(*steps.T)
        starts, steps, ends = starts[near], steps[near], feet.offset_m[:, None]
        parts_river = (_side(ends, starts) > 0) != (_side(ends, starts + steps) > 0)
        return np.asarray((parts_river & (_side(steps, -starts) * _side(steps, ends - starts) < 0)).any(1))

    def _feet(self, point: Point, among: Mask, further_m: float) -> _Feet:
        """On the nearest segment, and on all that are no more than `further_m` further away."""
        boxes_m = np.where(among, self._boxes_away_m(point), math.inf)
        at_most_m = self._feet_on(point, np.array([boxes_m.argmin()])).away_m.min()
        feet = self._feet_on(point, np.flatnonzero(boxes_m <= at_most_m + further_m))
        near = feet.away_m <= feet.away_m.min() + further_m
        return _Feet._make(column[near] for column in feet)

    def _feet_on(self, point: Point, stretches: Ints) -> _Feet:
        roads = self._roads
        segments = roads.segments(stretches)
        starts, steps = self._in_metres(point, segments)
        share = np.clip(-(starts * steps).sum(1) / np.maximum((steps * steps).sum(1), 1e-9), 0, 1)
        offsets = starts + share[:, None] * steps
        stretch, chainage = roads.stretch_of_point[segments], roads.chainage_m
        along = chainage[segments] * (1 - share) + chainage[segments + 1] * share - chainage[roads.first_point[stretch]]
        return _Feet(stretch, along, offsets, np.hypot(*offsets.T), steps)

    def _in_metres(self, point: Point, segments: Ints) -> tuple[Floats, Floats]:
        """Each segment's start, seen from the point, and the step from there to its end."""
        points, scale = self._roads.points, _m_per_degree(point)
        return (points[segments] - point[::-1]) * scale, (points[segments + 1] - points[segments]) * scale

    def _boxes_away_m(self, point: Point) -> Floats:
        west, south, east, north = self._roads.boxes
        across, up = _m_per_degree(point)
        sideways = np.maximum(west - point.longitude, point.longitude - east) * across
        return np.asarray(np.maximum(sideways, np.maximum(south - point.latitude, point.latitude - north) * up))


def _m_per_degree(point: Point) -> tuple[float, float]:
    return M_PER_DEGREE * math.cos(math.radians(point.latitude)), M_PER_DEGREE


def _side(line: Floats, offset: Floats) -> Floats:
    """Positive if the offset lies to the left of the line."""
    return line[..., 0] * offset[..., 1] - line[..., 1] * offset[..., 0]
