"""One flood's trips in the engine's numbers, and what they cost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.scheduling.problem import GROUP, LOAD, REQUEST, START, STOCKPILE, TRUCK
from floodplanner.solvers.model import Ints, Mask

SITE = REQUEST
"""In a season's flood each site makes one request, and each truck type is one group."""


@dataclass(frozen=True, eq=False, slots=True)
class Schedule:
    """It keeps every rule, except that it may leave demand unmet."""

    trips: Ints
    """A table of trips, as in `scheduling.problem`."""
    shipped: Ints
    """[i, m]"""
    short: Ints
    """[j, m]"""
    cost: float
    unmet: int
    """Units short that had to be met."""

    @property
    def value(self) -> float:
        return math.inf if self.unmet else self.cost


def better(first: Schedule, second: Schedule) -> Schedule:
    """The first, unless the second leaves less unmet or is cheaper by more than rounding."""
    return second if (second.unmet, second.cost * (1 + 1e-12)) < (first.unmet, first.cost) else first


def priced(instance: Instance, s: int, trips: Ints) -> Schedule:
    return priced_all(instance, [s], [trips])[0]


def priced_all(instance: Instance, floods: Sequence[int], tables: Sequence[Ints]) -> list[Schedule]:
    """Costs are worked out here from the trips, and never taken from the search that found them."""
    count, trips = len(floods), np.concatenate(tables)
    flood = np.repeat(np.arange(count), [len(table) for table in tables])
    i, j, loads = trips[:, STOCKPILE], trips[:, SITE], trips[:, LOAD]
    shipped, short = np.zeros((count, *instance.capacity.shape), dtype=np.int64), instance.demand[list(floods)]
    for m, units in enumerate(loads.T):
        shipped[..., m] = _add_up(flood, i, units, shipped.shape[:2])
        short[..., m] -= _add_up(flood, j, units, short.shape[:2])
    missing, allowed = short.sum(axis=1), np.isfinite(instance.shortage_cost)
    costs = np.bincount(flood, (loads * instance.unit_cost[i, j]).sum(axis=1), count)
    costs = costs + missing[:, allowed] @ instance.shortage_cost[allowed]
    if instance.priced_trucks:
        costs += [truck_cost(instance, s, table) for s, table in zip(floods, tables, strict=True)]
    return list(map(Schedule, tables, shipped, short, costs.tolist(), missing[:, ~allowed].sum(axis=1).tolist()))


def _add_up(flood: Ints, place: Ints, units: Ints, shape: tuple[int, ...]) -> Ints:
    return np.bincount(flood * shape[1] + place, units, math.prod(shape)).astype(np.int64).reshape(shape)


def as_delivered(instance: Instance, schedules: Sequence[Schedule]) -> Instance:
    """Its demand is what the schedules deliver, and all of that must be met."""
    delivered = instance.demand - np.array([schedule.short for schedule in schedules])
    return replace(instance.meeting_all_demand(), demand=delivered)


def carrying_cost(instance: Instance, trips: Ints) -> float:
    return float((trips[:, LOAD] * instance.unit_cost[trips[:, STOCKPILE], trips[:, SITE]]).sum())


def truck_cost(instance: Instance, s: int, trips: Ints) -> float:
    """The km of both legs, and each truck that is used."""
    kinds, sites = trips[:, GROUP], trips[:, SITE]
    km = instance.km[trips[:, STOCKPILE], sites] + instance.km[returns_to(instance, s, trips), sites]
    return float(km @ instance.truck_km_cost[kinds] + instance.truck_cost[kinds[ends_a_tour(trips)]].sum())


def ends_a_tour(trips: Ints) -> Mask:
    last = np.ones(len(trips), dtype=bool)
    last[:-1] = (trips[1:, GROUP] != trips[:-1, GROUP]) | (trips[1:, TRUCK] != trips[:-1, TRUCK])
    return last


def returns_to(instance: Instance, s: int, trips: Ints) -> Ints:
    """After each trip: the stockpile of the truck's next one, or else the nearest."""
    stockpiles: Ints = instance.nearest_maps[instance.map_of[s], trips[:, SITE]]
    goes_on = np.flatnonzero(~ends_a_tour(trips))
    stockpiles[goes_on] = trips[goes_on + 1, STOCKPILE]
    return stockpiles


def trucks_by_type(instance: Instance, trips: Ints) -> Ints:
    return np.bincount(trips[ends_a_tour(trips), GROUP], minlength=len(instance.fleet))


def finish_step(instance: Instance, trips: Ints) -> int:
    return int((trips[:, START] + instance.out_steps[trips[:, STOCKPILE], trips[:, SITE]]).max(initial=0))
