"""What the scheduler is asked: which trucks are to bring which loads, from where, and by when.

`i` numbers a stockpile, `j` a site, `m` a material, `r` a request and `g` a group of like trucks. Time is in steps.
The scheduler minimises

    carrying + trucks' km and fixed costs + late_cost * steps late + shortage_cost * units never delivered

Each class gives its figures in the order in which kernel/problem.h reads them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from floodplanner.formulation.supply import Supply
from floodplanner.solvers.model import Floats, Ints, Mask

NEVER = 100_000_000
"""Steps to a place that cannot be reached, and the count of a group of trucks that has no limit."""

GROUP, TRUCK, STOCKPILE, REQUEST, START = range(5)
LOAD = slice(5, None)
"""The columns of a table of trips. It has a row for each, tour by tour, and trucks are numbered within their group."""

ANY_GROUP = -1


@dataclass(frozen=True, eq=False)
class Network:
    """The places, the lanes between them, and the materials."""

    open: Mask
    """[i, j]"""
    out_steps: Ints
    """[i, j]: from the start of loading to the end of unloading."""
    back_steps: Ints
    km: Floats
    home_km: Floats
    """[j]: what a truck still drives after its last trip."""
    departures: Ints
    arrivals: Ints
    unit_sizes: Floats
    """[m, 2]: tonnes and cubic metres."""
    unit_cost: Floats
    """[i, j, m]"""

    @cached_property
    def numbers(self) -> Floats:
        steps = (np.where(self.open, np.minimum(each, NEVER), NEVER) for each in (self.out_steps, self.back_steps))
        km = np.where(self.open, self.km, 0)
        places = self.home_km, np.minimum(self.departures, NEVER), np.minimum(self.arrivals, NEVER)
        parts: list[ArrayLike] = [self.unit_cost.shape, *steps, km, *places, self.unit_sizes.T, self.unit_cost]
        return np.concatenate(parts, axis=None, dtype=np.float64)


class Requests(NamedTuple):
    """What is wanted where. A trip serves one request, and a site may have several."""

    site: Ints
    due: Ints
    """[r]: a trip that finishes after this is late."""
    deadline: Ints
    """[r]: no trip finishes after this. Time and memory grow with it, so set it no later than could be of use."""
    units: Ints
    """[r, m]"""
    shortage_cost: Floats
    """[r, m]: finite."""
    late_cost: Floats
    """[m]: for a unit and a step."""


@dataclass(frozen=True, eq=False)
class Trucks:
    """Groups of trucks that are alike in everything, where and when they start included."""

    count: Ints
    sizes: Floats
    """[g, 2]: tonnes and cubic metres."""
    km_cost: Floats
    fixed_cost: Floats
    ready: Ints
    """[g, i]: the step at which such a truck can be at the stockpile, or `NEVER`."""
    approach_km: Floats
    """[g, i]: what it drives to get there."""

    @cached_property
    def numbers(self) -> Floats:
        parts = len(self.count), self.count, self.sizes, self.km_cost, self.fixed_cost, self.ready, self.approach_km
        return np.concatenate(parts, axis=None, dtype=np.float64)


class Problem(NamedTuple):
    """One flood, or what is left of one."""

    network: Network
    supply: Supply
    requests: Requests
    trucks: Trucks
    taken_departures: Sequence[tuple[int, int]] = ()
    """(i, step) of each trip that is no part of the problem, such as one under way."""
    taken_arrivals: Sequence[tuple[int, int]] = ()

    def numbers(self) -> list[ArrayLike]:
        supply = self.supply.own, self.supply.limit, self.supply.pool
        slots = len(self.taken_departures), self.taken_departures, len(self.taken_arrivals), self.taken_arrivals
        return [self.network.numbers, *supply, len(self.requests.site), *self.requests, self.trucks.numbers, *slots]

    def finishes(self, trips: Ints) -> Ints:
        """The step at which each trip has unloaded."""
        lanes = trips[:, STOCKPILE], self.requests.site[trips[:, REQUEST]]
        return trips[:, START] + self.network.out_steps[lanes]

    def ending_by(self, step: int) -> "Problem":
        return self._replace(requests=self.requests._replace(deadline=np.minimum(self.requests.deadline, step)))


class Consignments(NamedTuple):
    """A suggestion of what to send from where, for list scheduling to turn into trips."""

    rows: Ints
    """(group or `ANY_GROUP`, stockpile, request, repeats, units by material...). Each is split into loads as needed."""
    trucks: Ints
    """[g]: how many to begin with. More are used only for what those cannot deliver."""
