"""A day built greedily, with no solver. It always keeps the rules, at the price of leaving loads behind."""

from collections import Counter

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling import rota, timetable, trucks
from floodplanner.scheduling.day import Day, Job, Tour, better, priced, truck_costs
from floodplanner.scheduling.ground import Ground

_RESOURCING_ROUNDS = 3


def quick_day(instance: Instance, s: int, supply: Supply, jobs: list[Job]) -> Day:
    tours, late = schedule(instance, s, jobs)
    best = day = priced(instance, s, tours)
    for _ in range(_RESOURCING_ROUNDS):
        if not (moved := _from_elsewhere(instance, s, supply, day, late)):
            break
        tours, late = schedule(instance, s, day.jobs() + moved)
        day = priced(instance, s, tours)
        best = better(best, day)
    return best


def schedule(instance: Instance, s: int, jobs: list[Job]) -> tuple[list[Tour], list[Job]]:
    """Tours within the fleet, and the jobs left over."""
    ground = Ground.of(instance, s)
    timed, late = timetable.first_fit(ground, jobs)
    tours = trucks.assign(ground, timed)
    if not instance.counted.any():
        return tours, late
    used = trucks_by_type(instance, tours)
    allowed = np.minimum(used, instance.fleet).astype(int).tolist()
    if instance.truck_cost.any() and not late:
        allowed = rota.smallest_fleet(ground, jobs, np.where(instance.truck_cost > 0, 0, allowed).tolist(), allowed)
    if used == allowed:
        return tours, late
    fewer, left = rota.schedule(ground, jobs, allowed)
    if (used <= instance.fleet).all() and (left or truck_costs(ground, tours) <= truck_costs(ground, fewer)):
        return tours, late
    return fewer, left


def trucks_by_type(instance: Instance, tours: list[Tour]) -> list[int]:
    used = Counter(tour[0][1].k for tour in tours if tour)
    return [used[k] for k in range(len(instance.fleet))]


def _from_elsewhere(instance: Instance, s: int, supply: Supply, day: Day, late: list[Job]) -> list[Job]:
    """The late loads, each from the nearest other stockpile that has the stock and the slots."""
    if not late:
        return []
    shipped, moved = day.shipped.copy(), []
    leaving = np.bincount([job.i for job in day.jobs()], minlength=len(shipped))
    for job in late:
        has_slots = leaving < instance.departures * (instance.steps - instance.out_steps[:, job.j] + 1)
        has_stock = (shipped + job.load <= supply.limit).all(axis=1)
        has_stock &= ~supply.pooled | (supply.pooled @ shipped + job.load <= supply.pool).all()
        sources = np.flatnonzero(instance.usable(s)[:, job.j] & has_slots & has_stock).tolist()
        if others := [i for i in sources if i != job.i]:
            i = min(others, key=lambda i: instance.km[i, job.j])
            shipped[i] += job.load
            leaving[i] += 1
            moved.append(job._replace(i=i))
    return moved
