"""From a model's solution to something that the scheduler can start from."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.formulation.load_patterns import Load
from floodplanner.formulation.trip_count_relaxation import CountColumns
from floodplanner.scheduling.load_packing import fill_patterns, pack, split
from floodplanner.scheduling.problem import ANY_GROUP, LOAD, NEVER, Consignments
from floodplanner.solvers.model import Floats, Ints, read, read_whole

Loads: TypeAlias = Mapping[tuple[int, int, int], list[Load]]
"""By (k, i, j)."""


def consignments_of_relaxation(instance: Instance, counts: CountColumns, values: Floats) -> Consignments:
    """The units of a fractional solution, rounded down. The search makes up the rest."""
    units = (read(values, np.concatenate([counts.loose[None], counts.carried])) + 1e-6).astype(np.int64)
    kinds, i, j = np.nonzero(units.any(axis=3))
    rows = np.column_stack([kinds + ANY_GROUP, i, j, np.ones_like(i), units[kinds, i, j]])
    return Consignments(rows, _trucks(instance, counts, values))


def consignments_of_loads(instance: Instance, counts: CountColumns, values: Floats, loads: Loads) -> Consignments:
    """A whole solution's `loads`, and its units on the lanes whose trips were not counted."""
    loose = read_whole(values, counts.loose)
    rows = [(ANY_GROUP, i, j, 1, *loose[i, j]) for i, j in np.argwhere(loose.any(axis=2)).tolist()]
    rows += [(*lane, repeats, *load) for lane, each in loads.items() for load, repeats in Counter(each).items()]
    table = np.array(rows, dtype=np.int64).reshape(-1, 4 + len(instance.available))
    return Consignments(table, _trucks(instance, counts, values))


def read_loads(instance: Instance, counts: CountColumns, values: Floats, every_trip: bool = False) -> Loads:
    """As few loads as can be found or, with `every_trip`, one for each trip counted.

    Where the loads could not be listed, packing may need more than were counted.
    """
    carried, trips = read_whole(values, counts.carried), read_whole(values, counts.trips)
    by_lane = {}
    for k, i, j in np.argwhere(carried.any(axis=3)).tolist():
        units, count = tuple(carried[k, i, j].tolist()), int(trips[k, i, j])
        loads = pack(instance.unit_sizes, instance.truck_sizes[k], units, 2 * count + 2)
        if len(loads) > count and (k, j) in counts.patterns:
            patterns, columns = counts.patterns[k, j]
            chosen = np.repeat(np.arange(len(patterns)), read_whole(values, columns[i]))
            loads = fill_patterns((patterns[number] for number in chosen), units)
        by_lane[k, i, j] = split(loads, count if every_trip else 0)
    return by_lane


def pack_loose(instance: Instance, counts: CountColumns, values: Floats) -> Loads:
    """The units on the lanes whose trips were not counted, each lane in the truck type that takes the fewest trips."""
    loose = np.ceil(read(values, counts.loose) - 1e-6).astype(np.int64)
    by_lane = {}
    for i, j in np.argwhere(loose.any(axis=2)).tolist():
        units, too_many = (
            tuple(loose[i, j].tolist()),
            instance.steps * int(max(instance.departures[i], instance.arrivals[j])) + 1,
        )
        kinds = np.flatnonzero(instance.fleet > 0).tolist()
        options = {k: pack(instance.unit_sizes, instance.truck_sizes[k], units, too_many) for k in kinds}
        k = min(kinds, key=lambda k: (not instance.fits[k, loose[i, j] > 0].all(), len(options[k])))
        by_lane[k, i, j] = options[k]
    return by_lane


def at_steps(loads: Loads, starts: Ints) -> list[tuple[int, int, int, int, Load]]:
    """(start, k, i, j, load) by the steps that `starts` [k, i, j, t] counts. Loads beyond those are left out."""
    return [
        (start, *lane, load)
        for lane, each in loads.items()
        for start, load in zip(np.repeat(np.arange(starts.shape[3]), starts[lane]).tolist(), each, strict=False)
    ]


@dataclass
class _Truck:
    """A tour being put together."""

    kind: int
    trips: list[tuple[int, ...]] = field(default_factory=list)
    ready: dict[int, int] = field(default_factory=dict)
    """By stockpile: when it can be there for another trip."""


def give_trucks(
    instance: Instance, s: int, timed: Iterable[tuple[int, int, int, int, Load]], returns: Ints, told: Iterable[int]
) -> Ints:
    """A table of trips for loads whose times are settled.

    Trucks of the types that are `told` take the empty legs that `returns` [k, i, j, t] counts. The others cost nothing
    to have, and are used again wherever that adds no km that are paid for.
    """
    bound_for: defaultdict[tuple[int, int, int], list[int]] = defaultdict(list)
    for k, i, j, t in np.argwhere(returns).tolist():
        bound_for[k, j, t] += [i] * returns[k, i, j, t]
    roads, told = instance.roads(s), set(told)
    shortest = roads & (instance.km <= instance.home_km(roads))
    trucks: list[_Truck] = []
    for start, k, i, j, load in sorted(timed):
        truck = next((each for each in trucks if each.kind == k and each.ready.get(i, NEVER) <= start), None)
        if truck is None:
            trucks.append(truck := _Truck(k))
        truck.trips.append((i, j, start, *load))
        finish = start + int(instance.out_steps[i, j])
        if k in told:
            targets = [bound_for[k, j, finish].pop()] if bound_for[k, j, finish] else []
        else:
            targets = np.flatnonzero((shortest if instance.truck_km_cost[k] else roads)[:, j]).tolist()
        truck.ready = {target: finish + int(instance.back_steps[target, j]) for target in targets}
    rows = [
        (k, number, *trip)
        for k in range(len(instance.fleet))
        for number, truck in enumerate(each for each in trucks if each.kind == k)
        for trip in truck.trips
    ]
    return np.array(rows, dtype=np.int64).reshape(-1, LOAD.start + len(instance.available))


def _trucks(instance: Instance, counts: CountColumns, values: Floats) -> Ints:
    """Those that cost nothing to have may as well all be used."""
    counted = np.ceil(read(values, counts.fleet.trucks) - 1e-6)
    return np.where(instance.truck_cost > 0, counted, np.minimum(instance.fleet, NEVER)).astype(np.int64)
