"""Reading the roads of an area from an OpenStreetMap extract. Nothing outside the area is held in memory."""

import math
import os
import threading
import zlib
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from io import BufferedReader
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import M_PER_DEGREE, Floats, Ints, Kind, RoadMap
from floodplanner.roads.pieces import NotAnExtractError, pieces
from floodplanner.roads.stretches import Nodes, Ways, cut_into_stretches
from floodplanner.roads.tags import Obstacle, read_obstacle, read_way

_OSMIUM_UNITS = 10_000_000
"""To a degree."""


class StoppedError(Exception):
    """The user stopped the reading."""


class Area(NamedTuple):
    """In degrees."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, points: Sequence[Point], margin_km: float) -> "Area":
        latitudes, longitudes = zip(*points, strict=True)
        up = margin_km * 1000 / M_PER_DEGREE
        across = up / max(0.05, math.cos(math.radians(max(map(abs, latitudes)))))
        return cls(min(longitudes) - across, min(latitudes) - up, max(longitudes) + across, max(latitudes) + up)


class Excerpt(NamedTuple):
    """What an extract has in an area."""

    roads: RoadMap | None
    """`None` if it has no road there."""
    has_more: bool
    """Whether some road runs on beyond the area."""


@dataclass(frozen=True)
class Extract:
    """A file in any of OpenStreetMap's formats."""

    path: Path
    progress: Callable[[Progress], None] = lambda _: None
    stop: threading.Event = field(default_factory=threading.Event)

    def read(self, area: Area) -> Excerpt:
        """Two passes, so that the order of nodes and ways does not matter. Raises InputError or StoppedError."""
        import osmium

        try:
            with self.path.open("rb") as file:
                try:
                    return self._excerpt(file, area)
                except (EOFError, OSError, RuntimeError, ValueError, zlib.error, osmium.InvalidLocationError):
                    message = tr("This extract is cut off or damaged. Download it again, and let the download finish.")
        except NotAnExtractError:
            message = tr("This is not an OpenStreetMap extract. Choose a .osm.pbf, .osm, .osm.gz or .osm.bz2 file.")
        except FileNotFoundError:
            message = tr("There is no such file. Check its name and folder.")
        except OSError as error:
            message = tr("The file cannot be read ({reason}).").format(reason=error.strerror)
        raise InputError([Problem(message, file=self.path.name)])

    def _excerpt(self, file: BufferedReader, area: Area) -> Excerpt:
        import osmium

        node_ids, nodes, any_outside = _nodes_within(area, self._objects(file, osmium.osm.NODE, 0))
        ways, any_road, any_clipped = Ways(), False, False
        wanted = osmium.filter.KeyFilter("highway", "waterway", "route")
        for way in self._objects(file, osmium.osm.WAY, 1, wanted):
            any_road = any_road or "highway" in way.tags
            rows = _rows(node_ids, [node.ref for node in way.nodes])
            if rows.max(initial=-1) >= 0 and (meaning := read_way(dict(way.tags))):
                ways.add(meaning, rows)
                any_clipped = any_clipped or rows.min() < 0
        if not any_road:
            message = tr("This extract holds no roads. It may be cut off: download it again.")
            raise InputError([Problem(message, file=self.path.name)])
        roads = cut_into_stretches(nodes, ways)
        drivable = (roads.stretches["kind"] < Kind.FERRY).any()
        return Excerpt(roads if drivable else None, any_outside and any_clipped)

    def _objects(self, file: BufferedReader, kind: Any, passes_done: int, *filters: Any) -> Iterator[Any]:
        import osmium

        size, pool = os.fstat(file.fileno()).st_size, osmium.io.ThreadPool(1)
        stage = tr("Reading the extract")
        for piece in pieces(file):
            if self.stop.is_set():
                raise StoppedError
            self.progress(Progress(stage, (passes_done + file.tell() / size) / 2))
            with osmium.io.Reader(osmium.io.FileBuffer(*piece), kind, pool) as reader:
                yield from osmium.OsmFileIterator(reader, *filters)


def _nodes_within(area: Area, all_nodes: Iterator[Any]) -> tuple[Ints, Nodes, bool]:
    """The sorted ids of the nodes in the area, those nodes, and whether there are others."""
    west, south, east, north = (round(degrees * _OSMIUM_UNITS) for degrees in area)
    ids, coordinates, any_outside = array("q"), array("i"), False
    obstacles: dict[int, Obstacle] = {}
    for node in all_nodes:
        location = node.location
        if south <= (y := location.y) <= north and west <= (x := location.x) <= east:
            ids.append(node.id)
            coordinates.extend((x, y))
            if node.tags and (obstacle := read_obstacle(dict(node.tags))):
                obstacles[node.id] = obstacle
        else:
            any_outside = True
    sorted_ids, order = np.unique(np.asarray(ids, dtype=np.int64), return_index=True)
    points: Floats = np.reshape(coordinates, (-1, 2))[order] / _OSMIUM_UNITS
    by_row = dict(zip(_rows(sorted_ids, list(obstacles)).tolist(), obstacles.values(), strict=True))
    return sorted_ids, Nodes(points, by_row), any_outside


def _rows(sorted_ids: Ints, wanted: list[int]) -> Ints:
    """Where each wanted id is, or -1."""
    ids = np.array(wanted, dtype=np.int64)
    if not len(sorted_ids):
        return np.full(len(ids), -1)
    rows = sorted_ids.searchsorted(ids)
    rows[sorted_ids.take(rows, mode="clip") != ids] = -1
    return rows
