"""Start times for jobs, as early as the loading and unloading slots allow, with trucks left aside."""

import math
from collections import Counter
from collections.abc import Mapping

import numpy as np

from floodplanner.formulation.counts import Detail
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.slots import add_starts
from floodplanner.scheduling.bays import Bays
from floodplanner.scheduling.day import Job, Timed, jobs_per_lane
from floodplanner.scheduling.ground import Ground
from floodplanner.solvers.model import Ints, Model, Search, read_whole
from floodplanner.solvers.session import Session


def first_fit(ground: Ground, jobs: list[Job]) -> tuple[list[Timed], list[Job]]:
    """The jobs that found a slot, and those that did not."""
    leaving, arriving, out = Counter(job.i for job in jobs), Counter(job.j for job in jobs), ground.out
    ranks = {}
    for i, j in {job[1:3] for job in jobs}:
        queues = leaving[i] / ground.departures[i], arriving[j] / ground.arrivals[j]
        ranks[i, j] = -max(queues), -out[i][j], -min(queues), i, j
    timed, late = _book(ground, sorted(jobs, key=lambda job: ranks[job.i, job.j]))
    if late:
        other = _book(ground, sorted(jobs, key=lambda job: ranks[job.i, job.j][1:]))
        return min((timed, late), other, key=lambda result: len(result[1]))
    return timed, late


def exact(instance: Instance, jobs: list[Job], session: Session) -> list[Timed] | None:
    """A slot for every job, where first fit has failed and the solver finds a way."""
    counts = jobs_per_lane(instance, jobs)
    model = Model()
    starts = add_starts(model, instance, counts > 0, step_cost=1)
    model.add_terms(model.add_rows_where(counts > 0, counts, counts)[..., None], starts)
    values = session.solve(model.matrix(), Search(nodes=50, rough=True)).values
    return None if values is None else at_steps(jobs, read_whole(values, starts))


def at_steps(jobs: list[Job], starts: Ints) -> list[Timed]:
    """Gives the jobs of each lane the steps that `starts` [k, i, j, t] counts. Jobs beyond those are left out."""
    steps = {lane: np.repeat(np.arange(starts.shape[3]), starts[lane]).tolist() for lane in {job[:3] for job in jobs}}
    return [(steps[job[:3]].pop(0), job) for job in jobs if steps[job[:3]]]


def crowded(ground: Ground, jobs: list[Job]) -> Detail:
    """The places that have more trips than slots."""
    leaving, arriving = trucks_per_step(ground, Counter(job[1:3] for job in jobs))
    return Detail(
        frozenset(i for i, need in leaving.items() if need > ground.departures[i]),
        frozenset(j for j, need in arriving.items() if need > ground.arrivals[j]),
    )


def trucks_per_step(ground: Ground, trips: Mapping[tuple[int, int], int]) -> tuple[dict[int, int], dict[int, int]]:
    """The least that these trips, counted by lane, need at each stockpile and at each site."""
    leaving = _per_step([(i, ground.out[i][j], count) for (i, j), count in trips.items()], ground.steps)
    return leaving, _per_step([(j, ground.out[i][j], count) for (i, j), count in trips.items()], ground.steps)


def _per_step(trips: list[tuple[int, int, int]], steps: int) -> dict[int, int]:
    at_least_as_long: Counter[int] = Counter()
    need: dict[int, int] = {}
    for place, duration, count in sorted(trips, reverse=True):
        at_least_as_long[place] += count
        need[place] = max(need.get(place, 0), math.ceil(at_least_as_long[place] / (steps - duration + 1)))
    return need


def _book(ground: Ground, jobs: list[Job]) -> tuple[list[Timed], list[Job]]:
    bays, timed, late = Bays(ground), [], []
    for job in jobs:
        _, i, j, _ = job
        start = bays.earliest(i, j)
        if start + ground.out[i][j] <= ground.steps:
            bays.book(i, j, start)
            timed.append((start, job))
        else:
            late.append(job)
    return timed, late
