"""Where to draw each place: at its coordinates or, failing those, in a schematic made from the distances."""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from floodplanner.domain.errors import InputError
from floodplanner.domain.project import Project, Site, Stockpile
from floodplanner.domain.roads.road_map import Floats, unpack
from floodplanner.reports.map.basemap import Basemap, basemap_of

_ROUNDS = 150
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


class Geography(NamedTuple):
    """The places, and the ground under them."""

    points: Floats
    """(x, y) of the stockpiles and then the sites: degrees east and north, unless it is a schematic."""
    schematic: bool
    aspect: float = 1
    """The length of a unit of x, in units of y."""
    basemap: Basemap | None = None
    """On a road map, a place with no coordinates is left out: its point is NaN."""

    def extent(self) -> tuple[Floats, Floats]:
        """The lowest and the highest corner of a view of all places."""
        low, high = np.nanmin(self.points, 0), np.nanmax(self.points, 0)
        margin = np.maximum(0.09 * (high - low), 0.01)
        return low - margin, high + margin


def locate(project: Project) -> Geography:
    places: tuple[Stockpile | Site, ...] = (*project.stockpiles, *project.sites)
    points = np.array([(place.longitude, place.latitude) for place in places], dtype=float)
    missing = np.isnan(points).any(1)
    if project.roads and not missing.all():
        points[missing] = np.nan
        with suppress(InputError):  # Damaged roads are reported where distances are asked of them.
            return Geography(points, False, _aspect(points), basemap_of(unpack(project.roads.packed)))
    if missing.any():
        return Geography(_schematic(project), schematic=True)
    if np.ptp(points[:, 0]) > 180:
        # The region lies across the date line.
        points[:, 0] %= 360
    return Geography(points, False, _aspect(points))


def _aspect(points: Floats) -> float:
    return max(0.05, math.cos(math.radians(np.nanmean(points[:, 1]))))


def _schematic(project: Project) -> Floats:
    """Classical scaling for a start, then stress majorisation, which makes the drawn distances fit the roads."""
    wanted, weights = _separations(project)
    count = len(wanted)
    centring = np.eye(count) - 1 / count
    sizes, directions = np.linalg.eigh(-0.5 * centring @ wanted**2 @ centring)
    points = directions[:, -2:] * np.sqrt(np.maximum(sizes[-2:], 0))
    # Places that start on one spot, or all on one line, would never part.
    turns = _GOLDEN_ANGLE * np.arange(count)
    points += 0.02 * wanted.max() * np.column_stack([np.cos(turns), np.sin(turns)])
    inverse = np.linalg.pinv(np.diag(weights.sum(1)) - weights)
    for _ in range(_ROUNDS):
        drawn = np.linalg.norm(points[:, None] - points, axis=2)
        pull = weights * wanted / np.maximum(drawn, 1e-9)
        points = inverse @ (np.diag(pull.sum(1)) - pull) @ points
    # Lay the longest extent across, as the screen does.
    points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    points *= np.where(points[0] > 0, -1, 1)
    return np.asarray(points - points.min(0))


def _separations(project: Project) -> tuple[Floats, Floats]:
    """The km wanted between each two places, and how much each matters. Only the roads are known for sure."""
    stockpiles = len(project.stockpiles)
    roads = np.array(
        [[project.distances_km.get((a.name, b.name), np.inf) for b in project.sites] for a in project.stockpiles]
    )
    known = np.full((stockpiles + len(project.sites),) * 2, np.inf)
    known[:stockpiles, stockpiles:], known[stockpiles:, :stockpiles] = roads, roads.T
    longest = float(roads[np.isfinite(roads)].max(initial=0)) or 1
    shortest_way, at_least = known.copy(), np.zeros_like(known)
    for via, direct in enumerate(known):
        np.minimum(shortest_way, shortest_way[:, via, None] + shortest_way[via], out=shortest_way)
        legs = np.where(np.isfinite(direct), direct, np.nan)
        np.fmax(at_least, np.abs(legs[:, None] - legs), out=at_least)
    # The triangle inequality bounds each unknown distance from both sides.
    guess = (np.minimum(shortest_way, 1.5 * longest) + at_least) / 2
    # A little is added to every distance, so that near neighbours keep a lane that can be seen.
    wanted = np.where(np.isfinite(known), known, guess) + 0.8 * longest / math.sqrt(len(known))
    weights = np.where(np.isfinite(known), 1, 0.5) / wanted**2
    np.fill_diagonal(wanted, 0)
    np.fill_diagonal(weights, 0)
    return wanted, weights
