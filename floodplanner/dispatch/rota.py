"""List scheduling for a given number of trucks: a free truck takes the best job that it can still finish."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from heapq import heappop, heapreplace
from typing import NamedTuple

from floodplanner.dispatch.bays import Bays
from floodplanner.dispatch.day import Job, Tour
from floodplanner.dispatch.ground import Ground


class _Rule(NamedTuple):
    urgency: float
    """How many steps of driving or waiting a truck accepts, per step of the queue that it shortens."""
    length_bonus: float
    """Likewise, per step that the trip takes. Long trips are the hard ones to fit in late."""
    one_by_one: bool
    """Fill one truck's day before the next begins. That finishes later, but leaves fewer ends of days unused."""


_RULES = (_Rule(0.03, 0.01, one_by_one=False), _Rule(0.03, 0.01, one_by_one=True), _Rule(0.5, 0.5, one_by_one=True))


def schedule(ground: Ground, jobs: list[Job], trucks: Sequence[int]) -> tuple[list[Tour], list[Job]]:
    """A tour, perhaps empty, for each of the `trucks` of each type in turn; and the jobs that none had time for."""
    tries = []
    for rule in _RULES:
        tries.append(_schedule(ground, jobs, trucks, rule))
        if not tries[-1][1]:
            break
    return min(tries, key=lambda result: len(result[1]))


def smallest_fleet(ground: Ground, jobs: list[Job], at_least: Sequence[int], enough: Sequence[int]) -> list[int]:
    """Trucks by type, between two fleets, for which no job is left over; `enough` if there is none smaller."""
    fleet = list(map(max, at_least, enough))
    for k, low in enumerate(at_least):
        trial = low
        while low < fleet[k]:
            if schedule(ground, jobs, [*fleet[:k], trial, *fleet[k + 1 :]])[1]:
                low = trial + 1
            else:
                fleet[k] = trial
            trial = (low + fleet[k]) // 2
    return fleet


def _schedule(ground: Ground, jobs: list[Job], trucks: Sequence[int], rule: _Rule) -> tuple[list[Tour], list[Job]]:
    urgency, length_bonus, one_by_one = rule
    to_do: list[defaultdict[tuple[int, int], list[Job]]] = [defaultdict(list) for _ in trucks]
    leaving, arriving = [0.0] * len(ground.departures), [0.0] * len(ground.arrivals)
    for job in reversed(jobs):
        to_do[job.k][job.i, job.j].append(job)
        leaving[job.i] += urgency / ground.departures[job.i]
        arriving[job.j] += urgency / ground.arrivals[job.j]
    kinds = list(Counter(dict(enumerate(trucks))).elements())
    tours: list[Tour] = [[] for _ in kinds]
    free = [(0, truck, 0, -1) for truck in range(len(kinds))]
    bays, out, back, is_open = Bays(ground), ground.out, ground.back, ground.open
    while free:
        _, truck, now, site = free[0]
        lanes, best, best_score = to_do[kinds[truck]], None, math.inf
        for i, j in lanes:
            if site < 0 or is_open[i][site]:
                start = bays.earliest(i, j, 0 if site < 0 else now + back[i][site])
                score = start - max(leaving[i], arriving[j]) - length_bonus * out[i][j]
                if score < best_score and start + out[i][j] <= ground.steps:
                    best, best_score = (start, i, j), score
        if best is None:
            heappop(free)
            continue
        start, i, j = best
        tours[truck].append((start, lanes[i, j].pop()))
        if not lanes[i, j]:
            del lanes[i, j]
        bays.book(i, j, start)
        leaving[i] -= urgency / ground.departures[i]
        arriving[j] -= urgency / ground.arrivals[j]
        now = start + out[i][j]
        heapreplace(free, (0 if one_by_one else now, truck, now, j))
    return tours, [job for lanes in to_do for waiting in lanes.values() for job in waiting]
