"""One flood's trips as arrays, so that they can be filtered and drawn without a loop."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from floodplanner.domain.plan import Trip
from floodplanner.domain.project import Project, Units
from floodplanner.reports.colours import material_colours

Mask: TypeAlias = NDArray[np.bool_]
MIXED = -1


class Timetable:
    """Each array has one entry for each trip. Places are numbered stockpiles first, then sites."""

    def __init__(self, project: Project, allocation: Units, trips: Sequence[Trip]) -> None:
        self.trips = trips
        self.deadline_min = project.settings.deadline_h * 60
        self.stockpiles = [stockpile.name for stockpile in project.stockpiles]
        self.sites = [site.name for site in project.sites]
        self.materials = [material.name for material in project.materials]
        self.colours = list(material_colours(project).values())
        self.trucks = list(dict.fromkeys(trip.truck for trip in trips))
        self.stock = np.array([[allocation[place][name] for name in self.materials] for place in self.stockpiles])

        self.truck = _places([trip.truck for trip in trips], self.trucks)
        self.stockpile = _places([trip.stockpile for trip in trips], self.stockpiles)
        self.site = _places([trip.site for trip in trips], self.sites) + len(self.stockpiles)
        self.return_to = _places([trip.return_to for trip in trips], self.stockpiles)
        self.start_min = np.array([trip.start_min for trip in trips], dtype=float)
        self.finish_min = np.array([trip.finish_min for trip in trips], dtype=float)
        self.back_min = self.finish_min + _returns_min(project, trips)
        self.next_min = self._next_starts()
        """When the truck leaves again; `back_min` after its last trip."""
        loads = [[trip.load.get(name, 0) for name in self.materials] for trip in trips]
        self.loads = np.array(loads, dtype=int).reshape(len(trips), len(self.materials))
        self.cargo = np.where((self.loads > 0).sum(1) == 1, (self.loads > 0) @ np.arange(len(self.materials)), MIXED)
        """The one material on board, or `MIXED`."""

    def matching(
        self, stockpile: str | None = None, site: str | None = None, truck: str | None = None, layer: int | None = None
    ) -> Mask:
        """`layer` is the number of a material that must be on board."""
        mask = np.ones(len(self.trips), dtype=bool)
        if stockpile is not None:
            mask &= self.stockpile == self.stockpiles.index(stockpile)
        if site is not None:
            mask &= self.site == len(self.stockpiles) + self.sites.index(site)
        if truck is not None:
            mask &= self.truck == self.trucks.index(truck)
        return mask if layer is None else mask & (self.loads[:, layer] > 0)

    def under_way(self, moments_min: NDArray[np.float64], among: Mask) -> NDArray[np.float64]:
        """How many of the trips have started and not finished, at each moment."""
        started, finished = (
            np.searchsorted(np.sort(at[among]), moments_min) for at in (self.start_min, self.finish_min)
        )
        return np.asarray(started - finished, dtype=float)

    def levels(self, place: int, material: int) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
        """The times at which the units at a place change, starting at 0, and the units from then on.

        A stockpile's are the stock left, a site's what has been delivered.
        """
        gives = place < len(self.stockpiles)
        here = ((self.stockpile if gives else self.site) == place) & (self.loads[:, material] > 0)
        times, slots = np.unique((self.start_min if gives else self.finish_min)[here], return_inverse=True)
        moved = np.bincount(slots, self.loads[here, material], len(times)).astype(np.int64).cumsum()
        moved = np.concatenate([[0], moved])
        return np.concatenate([[0], times]), self.stock[place, material] - moved if gives else moved

    def _next_starts(self) -> NDArray[np.float64]:
        order = np.lexsort((self.start_min, self.truck))
        goes_on = self.truck[order[:-1]] == self.truck[order[1:]]
        starts = np.array(self.back_min, dtype=float)
        starts[order[:-1][goes_on]] = self.start_min[order[1:][goes_on]]
        return starts


def _places(names: list[str], known: list[str]) -> NDArray[np.int64]:
    numbers = {name: number for number, name in enumerate(known)}
    return np.array([numbers[name] for name in names], dtype=np.int64)


def _returns_min(project: Project, trips: Sequence[Trip]) -> list[float]:
    settings, lanes = project.settings, [(trip.return_to, trip.site) for trip in trips]
    minutes = {lane: settings.empty_steps(project.driving_min(lane)) * settings.step_min for lane in set(lanes)}
    return [minutes[lane] for lane in lanes]
