"""From the units on a lane to truck loads."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from floodplanner.formulation.instance import SIZE_TOLERANCE, Instance, Size
from floodplanner.formulation.patterns import Load, units_that_fit
from floodplanner.scheduling.day import Cargo, Job
from floodplanner.solvers.model import Ints


def cargo_of(units: Ints) -> Cargo:
    """From an array [i, j, m]."""
    return {(i, j): tuple(units[i, j].tolist()) for i, j in np.argwhere(units.sum(axis=2)).tolist()}


def jobs_for(instance: Instance, cargo: Cargo) -> list[Job]:
    """A lane with far more loads than slots gets only enough of them to show that it is overfull."""
    jobs: list[Job] = []
    for (i, j), units in cargo.items():
        if sum(units) > instance.steps:
            slots = instance.steps * int(max(instance.departures[i], instance.arrivals[j]))
            if (share := (slots + 1) / least_loads(instance, units)) < 0.5:
                units = tuple(math.ceil(count * share) for count in units)
        if len(instance.truck_sizes) == 1:
            jobs += [Job(0, i, j, load) for load in pack(instance.unit_sizes, instance.truck_sizes[0], units)]
        else:
            jobs += _mixed_fleet_jobs(instance, i, j, units)
    return jobs


def least_loads(instance: Instance, units: Load) -> int:
    largest = Size(*map(max, zip(*instance.truck_sizes, strict=True)))
    return max(1, math.ceil(fullness(instance.unit_sizes, largest, units) - SIZE_TOLERANCE))


@lru_cache(maxsize=1 << 14)
def pack(sizes: tuple[Size, ...], truck: Size, units: Load) -> tuple[Load, ...]:
    """Few loads, though not provably the fewest. Every material in `units` must fit the truck."""
    loads: list[Load] = []
    left = units
    while any(left):
        load = _fill(sizes, truck, left)
        repeats = min(have // count for have, count in zip(left, load, strict=True) if count)
        loads += [load] * repeats
        left = tuple(have - repeats * count for have, count in zip(left, load, strict=True))
    # Filling one truck at a time wastes room when some goods are heavy and others bulky.
    least = math.ceil(fullness(sizes, truck, units) - SIZE_TOLERANCE)
    for count in range(least, min(len(loads), least + 8)):
        if even := _spread_evenly(sizes, truck, units, count):
            return even
    return tuple(loads)


def fullness(sizes: Sequence[Size], truck: Size, units: Sequence[int]) -> float:
    """In trucks, by weight or by volume, whichever is more."""
    weight_t, volume_m3 = _total(sizes, units)
    return max(weight_t / truck.weight_t, volume_m3 / truck.volume_m3)


def fill_patterns(patterns: Iterable[Load], units: Load) -> tuple[Load, ...]:
    """Loads that carry `units`, each a part of one pattern."""
    loads = []
    for pattern in patterns:
        loads.append(tuple(map(min, pattern, units)))
        units = tuple(have - count for have, count in zip(units, loads[-1], strict=True))
    return tuple(load for load in loads if any(load))


def split(loads: Sequence[Load], count: int) -> list[Load]:
    """At least `count` loads, none empty. A light trip can be a truck's only way to another stockpile."""
    parts = list(loads)
    while len(parts) < count:
        largest = max(parts, key=sum)
        unit = tuple(int(m == largest.index(max(largest))) for m in range(len(largest)))
        parts.remove(largest)
        parts += [tuple(have - taken for have, taken in zip(largest, unit, strict=True)), unit]
    return parts


def _mixed_fleet_jobs(instance: Instance, i: int, j: int, units: Load) -> list[Job]:
    """Each load goes to the type that carries it most cheaply, and then to the one that takes the most."""
    sizes, largest = instance.unit_sizes, max(instance.truck_sizes)
    cycle_share = (instance.out_steps[i, j] + instance.back_steps[i, j]) / max(1, instance.steps)
    trip_costs = (2 * instance.km[i, j] * instance.truck_km_cost + cycle_share * instance.truck_cost).tolist()

    def merit(job: Job) -> tuple[float, float, Size]:
        carried = fullness(sizes, largest, job.load) + SIZE_TOLERANCE
        return trip_costs[job.k] / carried, -carried, instance.truck_sizes[job.k]

    jobs = []
    while any(units):
        options = [Job(k, i, j, _fill(sizes, truck, units)) for k, truck in enumerate(instance.truck_sizes)]
        jobs.append(min((job for job in options if any(job.load) and instance.fleet[job.k]), key=merit))
        units = tuple(have - count for have, count in zip(units, jobs[-1].load, strict=True))
    return jobs


def _fill(sizes: tuple[Size, ...], truck: Size, units: Load) -> Load:
    load, (weight_t, volume_m3) = [0] * len(units), truck
    for m in _largest_first(sizes, truck):
        if units[m]:
            load[m] = units_that_fit(sizes[m], weight_t, volume_m3, units[m])
            weight_t -= load[m] * sizes[m].weight_t
            volume_m3 -= load[m] * sizes[m].volume_m3
    return tuple(load)


def _spread_evenly(sizes: tuple[Size, ...], truck: Size, units: Load, count: int) -> tuple[Load, ...] | None:
    """Largest units first, each to the emptiest of `count` trucks; `None` if one does not fit."""
    loads = [[0] * len(units) for _ in range(count)]
    rooms = [[truck.weight_t, truck.volume_m3] for _ in range(count)]
    for m in _largest_first(sizes, truck):
        left = units[m]
        while left:
            space = [units_that_fit(sizes[m], weight_t, volume_m3, units[m]) for weight_t, volume_m3 in rooms]
            if sum(space) < left:
                return None
            share = max(1, left // count)
            for truck_number in sorted(range(count), key=space.__getitem__, reverse=True):
                taken = min(share, space[truck_number], left)
                loads[truck_number][m] += taken
                rooms[truck_number][0] -= taken * sizes[m].weight_t
                rooms[truck_number][1] -= taken * sizes[m].volume_m3
                left -= taken
    return tuple(tuple(load) for load in loads if any(load))


@lru_cache(maxsize=64)
def _largest_first(sizes: tuple[Size, ...], truck: Size) -> list[int]:
    return sorted(range(len(sizes)), key=lambda m: -fullness([sizes[m]], truck, [1]))


def _total(sizes: Sequence[Size], units: Sequence[int]) -> Size:
    weight_t = sum(count * size.weight_t for count, size in zip(units, sizes, strict=True))
    return Size(weight_t, sum(count * size.volume_m3 for count, size in zip(units, sizes, strict=True)))
