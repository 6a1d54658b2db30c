"""Trucks for trips whose times are settled."""

from collections import defaultdict, deque
from heapq import heappop, heappush

import numpy as np

from floodplanner.scheduling.day import Timed, Tour
from floodplanner.scheduling.ground import Ground
from floodplanner.solvers.model import Ints


def assign(ground: Ground, timed: list[Timed]) -> list[Tour]:
    """Each trip takes the nearest truck that can be there in time, unless a new one costs less."""
    tours: list[Tour] = []
    finished: defaultdict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    sites = sorted({job.j for _, job in timed})
    sources = {(k, i): _sources(ground, k, i, sites) for k, i in {job[:2] for _, job in timed}}
    for trip in sorted(timed):
        start, (k, i, j, _) = trip
        for back, site in sources[k, i]:
            if (waiting := finished[k, site]) and waiting[0][0] + back <= start:
                truck = heappop(waiting)[1]
                break
        else:
            truck = len(tours)
            tours.append([])
        tours[truck].append(trip)
        heappush(finished[k, j], (start + ground.out[i][j], truck))
    return tours


def follow_returns(ground: Ground, timed: list[Timed], returns: Ints) -> list[Tour]:
    """The tours of a time-space solution, whose empty legs `returns` [k, i, j, t] counts."""
    bound_for: defaultdict[tuple[int, int, int], list[int]] = defaultdict(list)
    for k, i, j, t in np.argwhere(returns).tolist():
        bound_for[k, j, t] += [i] * returns[k, i, j, t]
    arriving: defaultdict[tuple[int, int, int], list[Tour]] = defaultdict(list)
    waiting: defaultdict[tuple[int, int], deque[Tour]] = defaultdict(deque)
    tours: list[Tour] = []
    for start, job in sorted(timed):
        for key in sorted(key for key in arriving if key[0] <= start):
            waiting[key[1:]].extend(arriving.pop(key))
        if not waiting[job.k, job.i]:
            tours.append([])
            waiting[job.k, job.i].append(tours[-1])
        tour = waiting[job.k, job.i].popleft()
        tour.append((start, job))
        finish = start + ground.out[job.i][job.j]
        if targets := bound_for[job.k, job.j, finish]:
            i = targets.pop()
            arriving[finish + ground.back[i][job.j], job.k, i].append(tour)
    return tours


def _sources(ground: Ground, k: int, i: int, sites: list[int]) -> list[tuple[int, int]]:
    """(steps, site) for the sites from which it pays to send a truck to stockpile i, nearest first."""
    km, home = ground.km, ground.home
    return sorted(
        (ground.back[i][j], j)
        for j in sites
        if ground.open[i][j] and ground.km_cost[k] * (km[i][j] - km[home[j]][j]) <= ground.truck_cost[k]
    )
