"""Many lines on a map, with no more detail than the scale can show."""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.domain.roads.road_map import M_PER_DEGREE, Floats, Ints, Mask

_DETAIL_PX = 5
"""About how far apart the points of a line are drawn."""


class View(NamedTuple):
    """A rectangle of the map, in degrees, and its size in pixels."""

    west: float
    south: float
    east: float
    north: float
    width: float
    height: float

    @property
    def m_per_px(self) -> float:
        return (self.north - self.south) * M_PER_DEGREE / self.height

    def pixels(self, degrees: Floats) -> Floats:
        """Rows of one or more (x, y), measured from the top left corner."""
        scale = (self.width / (self.east - self.west), self.height / (self.south - self.north))
        return np.asarray((degrees.reshape(-1, 2) - (self.west, self.north)) * scale).reshape(degrees.shape)

    def degrees(self, x: float, y: float) -> tuple[float, float]:
        """(latitude, longitude) of a pixel."""
        return (
            self.north - y / self.height * (self.north - self.south),
            self.west + x / self.width * (self.east - self.west),
        )


class _Level(NamedTuple):
    segments: Floats
    line: Ints
    boxes: Floats


class Lines:
    """The points of each line follow one another, and `line` says whose each point is."""

    def __init__(self, points: Floats, line: Ints) -> None:
        self._points, self._line = points, line
        self._levels: dict[int, _Level] = {}

    def seen(self, view: View) -> tuple[Floats, Ints]:
        """The segments that reach into the view, as rows of (x1, y1, x2, y2) in pixels, and the line of each."""
        zoom = round(math.log2(_DETAIL_PX * view.m_per_px / M_PER_DEGREE))
        if zoom not in self._levels:
            self._levels = dict(list(self._levels.items())[-2:]) | {zoom: self._simplified(2.0**zoom)}
        segments, line, (west, south, east, north) = self._levels[zoom]
        within = np.flatnonzero(
            (east >= view.west) & (west <= view.east) & (north >= view.south) & (south <= view.north)
        )
        return view.pixels(segments[within]), line[within]

    def _simplified(self, cell_degrees: float) -> _Level:
        """A line keeps its ends, and its first point in each square of a grid."""
        x, y = np.floor(self._points / cell_degrees).T
        parts = self._line[1:] != self._line[:-1]
        kept: Mask = np.ones(len(x), dtype=bool)
        kept[1:-1] = ((x[1:] != x[:-1]) | (y[1:] != y[:-1]) | parts)[:-1] | parts[1:]
        points, line = self._points[kept], self._line[kept]
        joined = line[1:] == line[:-1]
        starts, ends = points[:-1][joined], points[1:][joined]
        boxes = np.vstack([np.minimum(starts, ends).T, np.maximum(starts, ends).T])
        return _Level(np.hstack([starts, ends]), line[1:][joined], np.ascontiguousarray(boxes))
