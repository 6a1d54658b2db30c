"""The trip count relaxation of one flood: flows, and whole trips per lane, but no times.

Trips are counted only on the lanes that are `watched`. Leaving the others as flows is still a relaxation.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.fleet_time import FleetColumns, add_fleet
from floodplanner.formulation.instance import SIZE_TOLERANCE, Instance
from floodplanner.formulation.load_patterns import Load, fullest_loads
from floodplanner.parameters import SUBPROBLEM
from floodplanner.solvers.model import ABSENT, Floats, Ints, Mask, Model, read


@dataclass(frozen=True)
class Detail:
    """How closely to model a flood."""

    stockpiles: frozenset[int] = frozenset()
    """Those whose trips are counted. Where the trucks are limited or priced, all trips are counted."""
    sites: frozenset[int] = frozenset()
    pattern_limit: int = SUBPROBLEM.patterns
    """With more ways than this to fill a truck, loads are bounded by weight and volume alone."""
    timed: bool = False
    """Go on to the time-indexed model."""

    def __or__(self, other: "Detail") -> "Detail":
        limit = max(self.pattern_limit, other.pattern_limit)
        return Detail(self.stockpiles | other.stockpiles, self.sites | other.sites, limit, self.timed or other.timed)

    def watched(self, instance: Instance) -> Mask:
        """[i, j]"""
        lanes = np.full(instance.km.shape, self.timed or instance.trucks_matter)
        lanes[list(self.stockpiles)] = lanes[:, list(self.sites)] = True
        return lanes


MANY_PATTERNS = Detail(pattern_limit=SUBPROBLEM.many_patterns)
TIME_INDEXED = Detail(pattern_limit=SUBPROBLEM.many_patterns, timed=True)


class CountColumns(NamedTuple):
    """The columns of one flood's trip counts."""

    loose: Ints
    """[i, j, m]: units on the lanes whose trips are not counted."""
    carried: Ints
    """[k, i, j, m]"""
    short: Ints
    """[j, m]"""
    trips: Ints
    """[k, i, j]"""
    patterns: dict[tuple[int, int], tuple[tuple[Load, ...], Ints]]
    """By (k, j): the fullest loads, and the columns [i, load] for the trips that carry part of each."""
    fleet: FleetColumns

    def units(self, values: Floats) -> Floats:
        """[i, j, m]"""
        units: Floats = read(values, self.loose) + read(values, self.carried).sum(axis=0)
        return units


def add_trip_counts(model: Model, instance: Instance, s: int, stock: Ints, limit: Ints, detail: Detail) -> CountColumns:
    """`stock` holds the columns of the stock, which is at most `limit`. The costs include the instance's tie break."""
    demand = instance.demand[s]
    most = demand * (limit > 0)[:, None] * instance.usable(s)[..., None] * instance.fits.any(axis=0)
    watched = detail.watched(instance)[..., None]
    cost = instance.unit_cost + instance.tie_break
    loose = model.add_columns_where((most > 0) & ~watched, cost, most, integer=True)
    carried = model.add_columns_where((most > 0) & watched & instance.fits[:, None, None], cost, most, integer=True)
    short = model.add_columns_where((demand > 0) & np.isfinite(instance.shortage_cost), instance.shortage_cost)
    # Where the fleet matters, the way back is priced with it.
    km = instance.km + ~instance.fleet_matters[:, None, None] * instance.home_km(instance.roads(s))
    trips = model.add_columns_where(
        (carried != ABSENT).any(axis=3), instance.truck_km_cost[:, None, None] * km, integer=True
    )
    flows = np.concatenate([loose[None], carried])
    meet_demand(model, flows, short, demand)
    ship_from_stock(model, flows, stock)
    carry_something(model, carried, trips)
    patterns = fit_loads(model, instance, demand, carried, trips, detail.pattern_limit)
    round_up_trips(model, instance, demand, loose, short, trips)
    share_slots(model, trips, instance.start_steps, instance.departures)
    share_slots(model, trips.swapaxes(1, 2), instance.start_steps.T, instance.arrivals)
    return CountColumns(loose, carried, short, trips, patterns, add_fleet(model, instance, s, trips))


def meet_demand(model: Model, flows: Ints, short: Ints, demand: Ints) -> None:
    """Each site gets what it needs, less a shortage where that has a cost.

    sum(flows) + short = demand
    """
    met = model.add_rows_where(demand > 0, demand, demand)
    model.add_terms(met, flows)
    model.add_terms(met, short)


def ship_from_stock(model: Model, flows: Ints, stock: Ints) -> None:
    """A stockpile ships at most what it holds.

    sum(flows) <= stock
    """
    held = model.add_rows_where((flows != ABSENT).any(axis=(0, 2)), upper=0)
    model.add_terms(held[:, None], flows)
    model.add_terms(held, stock, -1)


def carry_something(model: Model, carried: Ints, trips: Ints) -> None:
    """No trip runs empty.

    sum_m carried >= trips
    """
    rows = model.add_rows_where(trips != ABSENT, lower=0)
    model.add_terms(rows[..., None], carried)
    model.add_terms(rows, trips, -1)


def fit_loads(
    model: Model, instance: Instance, demand: Ints, carried: Ints, trips: Ints, pattern_limit: int
) -> dict[tuple[int, int], tuple[tuple[Load, ...], Ints]]:
    """Each trip carries part of one of the fullest loads that fit its truck: the paper's equations (5) and (6).

        trips = sum(chosen),    carried <= sum(load * chosen)

    With too many loads to list, weight and volume are summed over the lane, which is a relaxation.

        sum(unit size * carried) <= truck size * trips
    """
    patterns = {}
    for k, j in np.argwhere((trips != ABSENT).any(axis=1)).tolist():
        truck, units, count = instance.truck_sizes[k], carried[k, :, j], trips[k, :, j]
        runs = (count != ABSENT)[:, None]
        loads = fullest_loads(instance.unit_sizes, truck, demand[j].tolist(), pattern_limit)
        if loads is None:
            within = model.add_rows_where(runs.repeat(2, axis=1), upper=0)
            model.add_terms(within[:, None], units[..., None], np.array(instance.unit_sizes))
            model.add_terms(within, count[:, None], -np.array(truck) - SIZE_TOLERANCE)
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


def round_up_trips(model: Model, instance: Instance, demand: Ints, loose: Ints, short: Ints, trips: Ints) -> None:
    """A site that needs 3.2 truckloads takes 4 trips, or goes short: a mixed-integer rounding cut.

    Measure everything in loads of one truck type, by weight or by volume. With f the fraction in the site's need,

        sum(R(truck size) * trips) + sum(unit size * (short + loose)) / f >= ceil(need),
        R(a) = floor(a) + min(1, frac(a) / f).

    Whole numbers imply it. It is there to tighten the linear relaxation.
    """
    unit_sizes, truck_sizes = np.array(instance.unit_sizes), np.array(instance.truck_sizes) + SIZE_TOLERANCE
    tighter = (demand @ unit_sizes / truck_sizes.max(axis=0)).argmax(axis=1)
    units, trucks = unit_sizes.T[tighter], truck_sizes.T[tighter]
    for measure in trucks.T:
        need, sizes = (demand * units).sum(axis=1) / measure, trucks / measure[:, None]
        fraction = np.maximum(need % 1, 1e-9)[:, None]
        rows = model.add_rows_where((trips != ABSENT).any(axis=(0, 1)) & (need % 1 > 0.01), lower=np.ceil(need))
        model.add_terms(rows, trips, (np.floor(sizes) + np.minimum(1, sizes % 1 / fraction)).T[:, None])
        for uncounted in short, loose:
            model.add_terms(rows[:, None], uncounted, units / measure[:, None] / fraction)


def share_slots(model: Model, trips: Ints, start_steps: Ints, per_step: Ints) -> None:
    """A place has only so many slots for the trips that must come early: the paper's equation (4), summed.

    sum(trips that can start at no more than n steps) <= per_step * n
    """
    runs = (trips != ABSENT).any(axis=0)
    place, steps = np.unique(np.column_stack([np.nonzero(runs)[0], start_steps[runs]]), axis=0).T
    slots = model.add_rows(upper=per_step[place] * steps)
    model.add_terms(slots[:, None], trips[:, place], start_steps[place] <= steps[:, None])


def slots_needed(start_steps: Ints, trips: Ints) -> Ints:
    """[place]: the least `per_step` at which `share_slots` allows these trips [place, other end]."""
    order = np.argsort(start_steps, axis=1)
    sharing = np.take_along_axis(trips, order, axis=1).cumsum(axis=1)
    needed: Ints = (-(-sharing // np.maximum(1, np.take_along_axis(start_steps, order, axis=1)))).max(axis=1)
    return needed


def crowded(instance: Instance, trips: Ints) -> Detail:
    """The places that have more trips [i, j] than slots."""
    stockpiles = np.flatnonzero(slots_needed(instance.start_steps, trips) > instance.departures)
    sites = np.flatnonzero(slots_needed(instance.start_steps.T, trips.T) > instance.arrivals)
    return Detail(frozenset(stockpiles.tolist()), frozenset(sites.tolist()))
