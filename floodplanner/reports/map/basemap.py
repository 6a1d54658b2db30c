"""The roads and rivers under the places: what to draw at each scale, the names, the scale bar and the credit."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from floodplanner.domain.language import tr
from floodplanner.domain.roads.road_map import M_PER_DEGREE, Floats, Ints, Kind, Mask, RoadMap
from floodplanner.reports import wording
from floodplanner.reports.map.lines import Lines, View

Role: TypeAlias = Literal["river", "track", "street", "secondary", "main", "bridge", "route"]

INKS: dict[Role, tuple[str, str]] = {
    "river": ("#9FD0EE", "#2F5F80"),
    "track": ("#DDD6C8", "#3D3B36"),
    "street": ("#D9DDE2", "#363E4A"),
    "secondary": ("#BCC3CC", "#4C5665"),
    "main": ("#D8B878", "#7D6C48"),
    "bridge": ("#3A424C", "#D5DCE6"),
    "route": ("#8E5BC8", "#B48BE8"),
}
"""On a light ground, and on a dark one."""

_WIDTHS_PX: dict[Role, float] = {"river": 4, "track": 1, "street": 1, "secondary": 1.5, "main": 2.2, "bridge": 4}
_MOST_INK = 0.2
"""A class of minor roads shows once it would cover no more than this share of the map."""
_NAMED_BELOW_M_PER_PX: dict[Role, float] = {"river": math.inf, "bridge": 25, "main": 25, "secondary": 10, "street": 3}
_SHORTEST_BRIDGE_PX = 1.5
_MOST_NAMES = 12


class Layer(NamedTuple):
    """Lines of one look."""

    role: Role
    width_px: float
    segments: Floats
    """Rows of (x1, y1, x2, y2), in pixels."""
    stretches: Ints


class Basemap:
    """Keeps the simplified lines of the last few scales."""

    def __init__(self, roads: RoadMap) -> None:
        self.roads = roads
        kind = roads.stretches["kind"]
        members: dict[Role, Mask] = {
            "river": kind == Kind.RIVER,
            "track": kind == Kind.TRACK,
            "street": kind == Kind.STREET,
            "secondary": kind == Kind.SECONDARY,
            "main": kind <= Kind.MAIN,
            # A motorway's viaducts would hide the bridges that matter.
            "bridge": roads.stretches["bridge"] & (kind != Kind.MOTORWAY),
        }
        self._lines = {role: self._lines_of(among) for role, among in members.items() if among.any()}
        area_m2 = np.ptp(roads.points, axis=0).prod() * M_PER_DEGREE**2
        self._m_per_m2 = {role: roads.length_m[members[role]].sum() / max(1, area_m2) for role in members}

    def layers(self, view: View) -> list[Layer]:
        """From the bottom up."""
        layers = []
        for role, lines in self._lines.items():
            if role in ("track", "street") and self._m_per_m2[role] * view.m_per_px > _MOST_INK:
                continue
            segments, stretches = lines.seen(view)
            if role == "bridge":
                long = self.roads.length_m[stretches] >= _SHORTEST_BRIDGE_PX * view.m_per_px
                segments, stretches = segments[long], stretches[long]
            layers.append(Layer(role, _WIDTHS_PX[role], segments, stretches))
        return layers

    def names(self, view: View, layers: list[Layer]) -> list[tuple[str, float, float]]:
        """With a pixel for each: rivers first, then bridges and roads. The painter leaves out those that do not fit."""
        by_role = {layer.role: layer for layer in layers}
        spots: dict[str, tuple[str, float, float]] = {}
        for role, below_m_per_px in _NAMED_BELOW_M_PER_PX.items():
            if role in by_role and view.m_per_px < below_m_per_px:
                for spot in self._names_in(view, by_role[role]):
                    spots.setdefault(spot[0], spot)
        return list(spots.values())

    def _names_in(self, view: View, layer: Layer) -> Iterator[tuple[str, float, float]]:
        """Each name once, where its line comes nearest to a spot right of the centre, which is less crowded."""
        middles = (layer.segments[:, :2] + layer.segments[:, 2:]) / 2
        nearest_first = np.argsort(np.hypot(*(middles - (0.7 * view.width, 0.5 * view.height)).T))
        numbers = self.roads.stretches["name"][layer.stretches[nearest_first]]
        for first in np.sort(np.unique(numbers, return_index=True)[1])[:_MOST_NAMES]:
            if name := self.roads.names[numbers[first]]:
                yield name, *middles[nearest_first[first]]

    def _lines_of(self, among: Mask) -> Lines:
        points = among[self.roads.stretch_of_point]
        return Lines(self.roads.points[points], self.roads.stretch_of_point[points])


@lru_cache(maxsize=1)
def basemap_of(roads: RoadMap) -> Basemap:
    return Basemap(roads)


def scale_bar(view: View, longest_px: float) -> tuple[float, str]:
    """The pixels of a round length, and that length in words."""
    longest_m = longest_px * view.m_per_px
    power = 10.0 ** math.floor(math.log10(longest_m))
    metres = max(step * power for step in (1, 2, 5) if step * power <= longest_m * (1 + 1e-9))
    text = tr("{length} km") if metres >= 1000 else tr("{length} m")
    return metres / view.m_per_px, text.format(length=wording.decimal(metres / 1000 if metres >= 1000 else metres))


def credit() -> str:
    """The licence requires it wherever the roads are drawn."""
    return tr("© OpenStreetMap contributors")
