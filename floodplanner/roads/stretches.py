"""From OpenStreetMap's ways to stretches, which meet only at their ends."""

from array import array
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from floodplanner.domain.roads.road_map import MICRODEGREES, STRETCH, WAY, Floats, Ints, Kind, RoadMap
from floodplanner.roads.tags import Obstacle, Way

_GAP = -1


class Nodes(NamedTuple):
    """The nodes of an area, each known by its row."""

    points: Floats
    obstacles: Mapping[int, Obstacle]


class Ways:
    """The nodes of all ways in one list, with a gap after each way and wherever a node is missing."""

    def __init__(self) -> None:
        self.meanings: list[Way] = []
        self.nodes = array("q")
        self.ends: list[int] = []

    def add(self, meaning: Way, nodes: Ints) -> None:
        self.meanings.append(meaning)
        self.nodes.extend([*nodes.tolist(), _GAP])
        self.ends.append(len(self.nodes))


def cut_into_stretches(nodes: Nodes, ways: Ways) -> RoadMap:
    """A way is cut where it meets another, where a node is missing, and at an obstacle."""
    names = {name: number for number, name in enumerate(dict.fromkeys(way.name for way in ways.meanings))}
    meanings = np.array([(*way[:-1], names[way.name]) for way in ways.meanings], dtype=WAY)
    listed = np.asarray(ways.nodes, dtype=np.int64)
    way_at = np.searchsorted(ways.ends, np.arange(len(listed)), side="right")
    is_road = (listed != _GAP) & (meanings["kind"][way_at] != Kind.RIVER)
    # One more than there are nodes, so that the gap has a row too: the last.
    is_junction = np.bincount(listed[is_road], minlength=len(nodes.points) + 1) > 1
    is_junction[list(nodes.obstacles)] = True

    segments = np.flatnonzero((listed[:-1] != _GAP) & (listed[1:] != _GAP))
    firsts = segments[is_junction[listed[segments]] | (listed[segments - 1] == _GAP)]
    lasts = segments[is_junction[listed[segments + 1]] | (listed[segments + 2] == _GAP)] + 1
    stretches = np.zeros(len(firsts), STRETCH)
    for field in WAY.names or ():
        stretches[field] = meanings[field][way_at[firsts]]
    stretches["points"] = lasts - firsts + 1

    ends = np.stack([listed[firsts], listed[lasts]])
    _place_obstacles(stretches, ends, nodes)
    stretches["start"], stretches["end"] = np.unique(ends, return_inverse=True)[1].reshape(2, -1)
    points = nodes.points[listed[np.sort(np.concatenate([segments, lasts]))]]
    return RoadMap(stretches, np.round(points * MICRODEGREES) / MICRODEGREES, tuple(names))


def _place_obstacles(stretches: NDArray[Any], ends: Ints, nodes: Nodes) -> None:
    """A barrier parts the stretches that meet at it. A ford or a limit holds on all of them."""
    for side, stretch in np.argwhere(np.isin(ends, list(nodes.obstacles))).tolist():
        obstacle = nodes.obstacles[ends[side, stretch]]
        stretches["ford"][stretch] |= obstacle.ford
        for limit in ("max_weight_t", "max_height_m"):
            stretches[limit][stretch] = min(stretches[limit][stretch], getattr(obstacle, limit))
        if obstacle.barrier:
            ends[side, stretch] = len(nodes.points) + 2 * stretch + side
