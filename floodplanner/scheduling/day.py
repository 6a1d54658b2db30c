"""One flood's dispatch, in the engine's numbers."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.formulation.patterns import Load
from floodplanner.scheduling.ground import Ground
from floodplanner.solvers.model import Ints


class Job(NamedTuple):
    """A load that has its lane and truck type, but no time or truck yet."""

    k: int
    i: int
    j: int
    load: Load


Timed: TypeAlias = tuple[int, Job]
"""A job and the step at which it starts."""
Tour: TypeAlias = list[Timed]
"""One truck's day. After each trip it drives to the stockpile of the next."""
Cargo: TypeAlias = dict[tuple[int, int], Load]
"""Units by (i, j)."""


@dataclass(frozen=True, eq=False, slots=True)
class Day:
    tours: list[Tour]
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

    def jobs(self) -> list[Job]:
        return [job for tour in self.tours for _, job in tour]


def better(first: Day, second: Day) -> Day:
    """The first, if they tie."""
    return min(first, second, key=lambda day: (day.unmet, day.cost))


def priced(instance: Instance, s: int, tours: list[Tour]) -> Day:
    tours = [tour for tour in tours if tour]
    shipped, short = np.zeros_like(instance.capacity), instance.demand[s].copy()
    cost = truck_costs(Ground.of(instance, s), tours) if instance.trucks_matter else 0.0
    if alike := Counter(job for tour in tours for _, job in tour):
        _, i, j, loads = (np.array(column) for column in zip(*alike, strict=True))
        units = loads * np.array(list(alike.values()))[:, None]
        np.add.at(shipped, i, units)
        np.subtract.at(short, j, units)
        cost += float((units * instance.unit_cost[i, j]).sum())
    missing, allowed = short.sum(axis=0), np.isfinite(instance.shortage_cost)
    cost += float(missing[allowed] @ instance.shortage_cost[allowed])
    return Day(tours, shipped, short, cost, int(missing[~allowed].sum()))


def jobs_per_lane(instance: Instance, jobs: Iterable[Job]) -> Ints:
    """[k, i, j]"""
    counts = np.zeros((len(instance.fleet), *instance.km.shape), dtype=np.int64)
    for lane, count in Counter(job[:3] for job in jobs).items():
        counts[lane] = count
    return counts


def tour_cost(ground: Ground, jobs: list[Job]) -> float:
    """What one truck costs for these trips and the empty legs after them."""
    km, last = ground.km, jobs[-1]
    returns = [job.i for job in jobs[1:]] + [ground.home[last.j]]
    driven = sum(km[job.i][job.j] + km[i][job.j] for job, i in zip(jobs, returns, strict=True))
    return ground.truck_cost[last.k] + ground.km_cost[last.k] * driven


def truck_costs(ground: Ground, tours: list[Tour]) -> float:
    return sum(tour_cost(ground, [job for _, job in tour]) for tour in tours if tour)
