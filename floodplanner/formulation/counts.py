"""The count level of one flood: flows, and whole trips per lane.

Trips are counted only on the lanes that are `watched`. Leaving the others as flows is still a relaxation.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.fleet import FleetColumns, add_fleet
from floodplanner.formulation.instance import SIZE_TOLERANCE, Instance
from floodplanner.formulation.patterns import Load, fullest_loads
from floodplanner.solvers.model import ABSENT, Floats, Ints, Mask, Model, read

# The most that breaking ties may add to a flood's cost, as a share of it. It is taken off the bound again.
_TIE_SHARE = 2e-7


@dataclass(frozen=True)
class Detail:
    """How closely to model a flood."""

    stockpiles: frozenset[int] = frozenset()
    """Those whose trips are counted. Where the trucks are limited or priced, all trips are counted."""
    sites: frozenset[int] = frozenset()
    pattern_limit: int = 60
    """With more ways than this to fill a truck, loads are bounded by weight and volume alone."""
    timed: bool = False
    """Go on to the slot level."""

    def __or__(self, other: "Detail") -> "Detail":
        limit = max(self.pattern_limit, other.pattern_limit)
        return Detail(self.stockpiles | other.stockpiles, self.sites | other.sites, limit, self.timed or other.timed)

    def watched(self, instance: Instance) -> Mask:
        """[i, j]"""
        lanes = np.full(instance.km.shape, self.timed or instance.trucks_matter)
        lanes[list(self.stockpiles)] = lanes[:, list(self.sites)] = True
        return lanes


class Margin(NamedTuple):
    """Room held back so that the counts are easier to pack and schedule. With any, the model gives no bound."""

    idle_steps: float = 0
    """Per truck."""
    empty_share: float = 0
    """Of each truck whose loads cannot be listed."""


NO_MARGIN = Margin()


@dataclass(frozen=True, eq=False)
class CountColumns:
    loose: Ints
    """[i, j, m]: units on the lanes whose trips are not counted."""
    carried: Ints
    """[k, i, j, m]"""
    trips: Ints
    """[k, i, j]"""
    patterns: dict[tuple[int, int], tuple[tuple[Load, ...], Ints]]
    """By (k, j): the fullest loads, and the columns [i, load] for the trips that carry part of each."""
    fleet: FleetColumns
    tie_cost: float
    """The most that breaking ties adds to the objective."""

    def units(self, values: Floats) -> Floats:
        """[i, j, m]"""
        units: Floats = read(values, self.loose) + read(values, self.carried).sum(axis=0)
        return units


def add_counts(
    model: Model,
    instance: Instance,
    s: int,
    weight: float,
    stock: Ints,
    limit: Ints,
    detail: Detail,
    margin: Margin = NO_MARGIN,
) -> CountColumns:
    """`stock` holds the columns of the stock, which is at most `limit`."""
    demand = instance.demand[s]
    most = np.minimum(limit[:, None], demand) * instance.usable(s)[..., None] * instance.fits.any(axis=0)
    watched = detail.watched(instance)[..., None]
    nudge, tie_cost = _prefer_near(instance, s)
    cost = weight * (instance.unit_cost + nudge)
    loose = model.add_columns_where((most > 0) & ~watched, cost, most, integer=True)
    carried = model.add_columns_where((most > 0) & watched & instance.fits[:, None, None], cost, most, integer=True)
    flows = np.concatenate([loose[None], carried])
    _meet_demand(model, flows, demand, instance.shortage_cost, weight)
    _ship_from_stock(model, flows, stock)

    # Where trucks are counted, their way back is priced with the fleet.
    km = instance.km + ~instance.counted[:, None, None] * instance.home_km(instance.roads(s))
    trip_cost = weight * instance.truck_km_cost[:, None, None] * km
    trips = model.add_columns_where((carried != ABSENT).any(axis=3), trip_cost, integer=True)
    _carry_something(model, carried, trips)
    patterns = _fit_loads(model, instance, demand, carried, trips, detail.pattern_limit, 1 - margin.empty_share)
    _share_slots(model, trips, instance.out_steps, instance.departures, instance.steps)
    _share_slots(model, trips.swapaxes(1, 2), instance.out_steps.T, instance.arrivals, instance.steps)
    fleet = add_fleet(model, instance, s, weight, trips, margin.idle_steps)
    return CountColumns(loose, carried, trips, patterns, fleet, float(weight * tie_cost))


def _prefer_near(instance: Instance, s: int) -> tuple[Floats, float]:
    """A tiny cost per km for the materials that have none, and the most that it can add up to."""
    demand, usable = instance.demand[s], instance.usable(s)
    cheapest = np.minimum(np.where(usable[..., None], instance.unit_cost, math.inf).min(axis=0), instance.shortage_cost)
    allowed = _TIE_SHARE * float((demand * np.where(np.isfinite(cheapest), cheapest, 0)).sum())
    farthest = float((instance.km * usable).max(axis=0) @ demand @ instance.flat)
    return instance.km[..., None] * instance.flat * (allowed / farthest if farthest else 0), allowed if farthest else 0


def _meet_demand(model: Model, flows: Ints, demand: Ints, shortage_cost: Floats, weight: float) -> None:
    met = model.add_rows_where(demand > 0, demand, demand)
    model.add_terms(met, flows)
    allowed = np.isfinite(shortage_cost)
    model.add_terms(met, model.add_columns_where((demand > 0) & allowed, weight * np.where(allowed, shortage_cost, 0)))


def _ship_from_stock(model: Model, flows: Ints, stock: Ints) -> None:
    held = model.add_rows_where((flows != ABSENT).any(axis=(0, 2)), upper=0)
    model.add_terms(held[:, None], flows)
    model.add_terms(held, stock, -1)


def _carry_something(model: Model, carried: Ints, trips: Ints) -> None:
    rows = model.add_rows_where(trips != ABSENT, lower=0)
    model.add_terms(rows[..., None], carried)
    model.add_terms(rows, trips, -1)


def _fit_loads(
    model: Model, instance: Instance, demand: Ints, carried: Ints, trips: Ints, pattern_limit: int, filled: float
) -> dict[tuple[int, int], tuple[tuple[Load, ...], Ints]]:
    """Equations (5) and (6): truck by truck where the loads can be listed, otherwise summed over a lane."""
    patterns = {}
    for k, j in np.argwhere((trips != ABSENT).any(axis=1)).tolist():
        truck, units, count = instance.truck_sizes[k], carried[k, :, j], trips[k, :, j]
        runs = (count != ABSENT)[:, None]
        loads = fullest_loads(instance.unit_sizes, truck, demand[j].tolist(), pattern_limit)
        if loads is None:
            within = model.add_rows_where(runs.repeat(2, axis=1), upper=0)
            model.add_terms(within[:, None], units[..., None], np.array(instance.unit_sizes))
            model.add_terms(within, count[:, None], -filled * np.array(truck) - SIZE_TOLERANCE)
            continue
        chosen = model.add_columns_where(runs.repeat(len(loads), axis=1), integer=True)
        total = model.add_rows_where(runs, 0, 0)
        model.add_terms(total, chosen)
        model.add_terms(total, count[:, None], -1)
        within = model.add_rows_where(units != ABSENT, upper=0)
        model.add_terms(within, units)
        model.add_terms(within[:, None], chosen[..., None], -np.array(loads))
        patterns[k, j] = loads, chosen
    return patterns


def _share_slots(model: Model, trips: Ints, durations: Ints, per_step: Ints, steps: int) -> None:
    """Equation (4), summed: trips of at least d steps share the steps - d + 1 slots that a place has for them."""
    runs = (trips != ABSENT).any(axis=0)
    place, least = np.unique(np.column_stack([np.nonzero(runs)[0], durations[runs]]), axis=0).T
    slots = model.add_rows(upper=per_step[place] * (steps - least + 1))
    model.add_terms(slots[:, None], trips[:, place], durations[place] >= least[:, None])
