"""Roads and rivers as arrays, and as the text that a project keeps."""

import base64
import json
import zlib
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]

M_PER_DEGREE = 111_195.0
MICRODEGREES = 1_000_000
_MOST_UNPACKED_BYTES = 400 * 2**20


class Kind(IntEnum):
    """The numbers are saved in projects."""

    MOTORWAY = 0
    MAIN = 1
    SECONDARY = 2
    STREET = 3
    TRACK = 4
    FERRY = 5
    RIVER = 6


WAY = np.dtype(
    [
        ("kind", "u1"),
        ("speed_kmh", "u1"),
        ("forward", "?"),  # May be driven from its first point to its last.
        ("backward", "?"),
        ("bridge", "?"),
        ("tunnel", "?"),
        ("ford", "?"),
        ("no_heavy_goods", "?"),
        ("local_only", "?"),  # Open only to traffic that has business there.
        ("heavy_local_only", "?"),
        ("max_weight_t", "<f4"),
        ("max_height_m", "<f4"),
        ("name", "<u4"),
    ]
)
STRETCH = np.dtype([*WAY.descr, ("start", "<u4"), ("end", "<u4"), ("points", "<u4")])
"""A piece of one way between two junctions, `start` and `end`. Projects save this layout: never change it."""


@dataclass(frozen=True, eq=False)
class RoadMap:
    """A segment is the straight line from a point to the next one of its stretch, and has that first point's index."""

    stretches: NDArray[Any]
    points: Floats
    """(longitude, latitude), stretch after stretch."""
    names: tuple[str, ...]

    @cached_property
    def junctions(self) -> int:
        return int(max(self.stretches["start"].max(), self.stretches["end"].max())) + 1

    @cached_property
    def first_point(self) -> Ints:
        """Of each stretch, and then the number of points."""
        return np.concatenate([[0], np.cumsum(self.stretches["points"], dtype=np.int64)])

    @cached_property
    def stretch_of_point(self) -> Ints:
        return np.repeat(np.arange(len(self.stretches)), self.stretches["points"])

    @cached_property
    def chainage_m(self) -> Floats:
        """For each point, the length of all the segments before it."""
        steps = np.diff(self.points, axis=0) * M_PER_DEGREE
        steps[:, 0] *= np.cos(np.radians((self.points[1:, 1] + self.points[:-1, 1]) / 2))
        lengths = np.hypot(*steps.T)
        lengths[self.first_point[1:-1] - 1] = 0
        return np.concatenate([[0], np.cumsum(lengths)])

    @cached_property
    def length_m(self) -> Floats:
        return self.chainage_m[self.first_point[1:] - 1] - self.chainage_m[self.first_point[:-1]]

    @cached_property
    def boxes(self) -> Floats:
        """Four rows: the west, south, east and north of each stretch."""
        firsts = self.first_point[:-1]
        corners = np.minimum.reduceat(self.points, firsts), np.maximum.reduceat(self.points, firsts)
        return np.ascontiguousarray(np.hstack(corners).T)

    def name(self, stretch: int) -> str:
        return self.names[int(self.stretches["name"][stretch])]

    def segments(self, stretches: Ints) -> Ints:
        counts = self.first_point[stretches + 1] - self.first_point[stretches] - 1
        before = np.cumsum(counts) - counts
        return np.asarray(np.repeat(self.first_point[stretches] - before, counts) + np.arange(counts.sum()))

    def line(self, stretch: int, from_m: float, to_m: float) -> Floats:
        """The points of a part of a stretch."""
        own = slice(self.first_point[stretch], self.first_point[stretch + 1])
        along = self.chainage_m[own] - self.chainage_m[own.start]
        low, high = sorted((from_m, to_m))
        stops = np.concatenate([[low], along[(along > low) & (along < high)], [high]])
        return np.column_stack([np.interp(stops, along, axis) for axis in self.points[own].T])


def pack(roads: RoadMap) -> str:
    """Base64 of zlib of: a line of JSON, the stretches, and the steps from point to point in microdegrees."""
    steps = np.diff(np.round(roads.points * MICRODEGREES), axis=0, prepend=0).astype("<i4")
    head = json.dumps({"stretches": len(roads.stretches), "names": roads.names}).encode()
    contents = b"".join([head, b"\n", _by_byte(roads.stretches), _by_byte(steps)])
    return base64.b64encode(zlib.compress(contents)).decode()


@lru_cache(maxsize=2)
def unpack(packed: str) -> RoadMap:
    """Raises InputError if the text is not whole."""
    try:
        stream = zlib.decompressobj()
        head, _, body = stream.decompress(base64.b64decode(packed), _MOST_UNPACKED_BYTES).partition(b"\n")
        listing = json.loads(head)
        split = listing["stretches"] * STRETCH.itemsize
        stretches = _from_bytes(body[:split], STRETCH.itemsize).view(STRETCH).ravel()
        points = np.cumsum(_from_bytes(body[split:], 8).view("<i4"), axis=0) / MICRODEGREES
        roads = RoadMap(stretches, points, tuple(map(str, listing["names"])))
        if stream.eof and _is_consistent(roads):
            return roads
    except (ValueError, TypeError, KeyError, zlib.error):
        pass
    raise InputError(tr("The roads that are kept in this project are damaged. Read the extract again."))


def _is_consistent(roads: RoadMap) -> bool:
    stretches = roads.stretches
    return bool(
        roads.first_point[-1] == len(roads.points)
        and stretches["points"].min() >= 2
        and stretches["speed_kmh"].min() > 0
        and stretches["name"].max() < len(roads.names)
        and roads.junctions <= 2 * len(stretches)
    )


def _by_byte(rows: NDArray[Any]) -> bytes:
    """The first byte of every row, then the second, and so on: like bytes side by side pack to half the size."""
    return np.ascontiguousarray(rows).view(np.uint8).reshape(len(rows), -1).T.tobytes()


def _from_bytes(contents: bytes, row_bytes: int) -> NDArray[np.uint8]:
    return np.frombuffer(contents, np.uint8).reshape(row_bytes, -1).T.copy()
