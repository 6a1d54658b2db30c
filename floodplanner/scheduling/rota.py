"""List scheduling for a given number of trucks: a free truck takes the best job that it can still finish."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from heapq import heappop, heapreplace
from itertools import islice
from typing import NamedTuple

from floodplanner.scheduling.bays import Bays
from floodplanner.scheduling.day import Job, Timed, Tour
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.timetable import first_fit
from floodplanner.scheduling.trucks import assign


class _Rule(NamedTuple):
    urgency: float
    """How many steps of driving or waiting a truck accepts, per step of the queue that it shortens."""
    length_bonus: float
    """Likewise, per step that the trip takes. Long trips are the hard ones to fit in late."""
    one_by_one: bool
    """Fill one truck's day before the next begins. That finishes later, but leaves fewer ends of days unused."""


_RULES = (_Rule(0.03, 0.01, one_by_one=False), _Rule(0.03, 0.01, one_by_one=True), _Rule(0.5, 0.5, one_by_one=True))
_TRIES = 24
_NEAR_MISS = 3
_FULL = 0.8


def schedule(ground: Ground, jobs: list[Job], trucks: Sequence[int]) -> tuple[list[Tour], list[Job]]:
    """A tour, perhaps empty, for each of the `trucks` of each type in turn; and the jobs that none had time for."""
    best = _schedule(ground, jobs, trucks, _RULES[0], {})
    for attempt in range(1, _TRIES):
        if not best[1] or (attempt >= len(_RULES) and len(best[1]) > _NEAR_MISS):
            break
        luck = {}
        if attempt >= len(_RULES):
            # Many choices are close, and a near miss often goes in with other luck.
            rng = random.Random(attempt)
            luck = {lane: 2 * rng.random() for lane in sorted({job[1:3] for job in jobs})}
        found = _schedule(ground, jobs, trucks, _RULES[attempt % len(_RULES)], luck)
        best = found if len(found[1]) < len(best[1]) else best
    return (_full_places_first(ground, jobs, trucks) or best) if best[1] else best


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


def _full_places_first(ground: Ground, jobs: list[Job], trucks: Sequence[int]) -> tuple[list[Tour], list[Job]] | None:
    """A place that needs nearly every slot cannot wait for a truck, so its trips are timed first and get their own."""
    leaving, arriving = Counter(job.i for job in jobs), Counter(job.j for job in jobs)

    def at_full_place(job: Job) -> bool:
        queue = max(leaving[job.i] / ground.departures[job.i], arriving[job.j] / ground.arrivals[job.j])
        return queue >= _FULL * ground.steps

    timed, late = first_fit(ground, sorted(filter(at_full_place, jobs)))
    own = [[tour for tour in assign(ground, timed) if tour[0][1].k == k] for k in range(len(trucks))]
    spare = [count - len(tours) for count, tours in zip(trucks, own, strict=True)]
    if late or not timed or min(spare) < 0:
        return None
    rest = [job for job in jobs if not at_full_place(job)]
    for rule in _RULES:
        tours, left = _schedule(ground, rest, spare, rule, {}, timed)
        if not left:
            others = iter(tours)
            return [
                tour for first, count in zip(own, spare, strict=True) for tour in (*first, *islice(others, count))
            ], []
    return None


def _schedule(
    ground: Ground,
    jobs: list[Job],
    trucks: Sequence[int],
    rule: _Rule,
    luck: dict[tuple[int, int], float],
    booked: Sequence[Timed] = (),
) -> tuple[list[Tour], list[Job]]:
    urgency, length_bonus, one_by_one = rule
    to_do: list[defaultdict[tuple[int, int], list[Job]]] = [defaultdict(list) for _ in trucks]
    leaving, arriving = [0.0] * len(ground.departures), [0.0] * len(ground.arrivals)
    # Sorted, so that a fleet found to be enough for these jobs is found so again, in whatever order they come.
    for job in sorted(jobs, key=lambda job: (job[:3], sum(job.load), job.load)):
        to_do[job.k][job.i, job.j].append(job)
        leaving[job.i] += urgency / ground.departures[job.i]
        arriving[job.j] += urgency / ground.arrivals[job.j]
    kinds = list(Counter(dict(enumerate(trucks))).elements())
    tours: list[Tour] = [[] for _ in kinds]
    free = [(0, truck, 0, -1) for truck in range(len(kinds))]
    bays, out, back, is_open = Bays(ground), ground.out, ground.back, ground.open
    for start, job in booked:
        bays.book(job.i, job.j, start)
    while free:
        _, truck, now, site = free[0]
        lanes, best, best_score = to_do[kinds[truck]], None, math.inf
        for i, j in lanes:
            if site < 0 or is_open[i][site]:
                start = bays.earliest(i, j, 0 if site < 0 else now + back[i][site])
                score = start - max(leaving[i], arriving[j]) - length_bonus * out[i][j]
                if luck:
                    score += luck[i, j]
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
