"""From a solution of the count or slot level to jobs and tours."""

from typing import NamedTuple

import numpy as np

from floodplanner.formulation.counts import CountColumns
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.slots import SlotColumns
from floodplanner.scheduling import timetable, trucks
from floodplanner.scheduling.day import Job, Tour, jobs_per_lane
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.packing import cargo_of, fill_patterns, jobs_for, pack, split
from floodplanner.solvers.model import ABSENT, Floats, Ints, read_whole


class Counted(NamedTuple):
    """A solution of the count level."""

    jobs: list[Job]
    trucks: Ints
    """[k]"""
    cost: float
    packed: bool
    """The jobs are no more than the trips that were counted."""
    settled: bool
    """Solving again with more effort would find nothing better."""

    @staticmethod
    def read(instance: Instance, counts: CountColumns, values: Floats, cost: float, settled: bool) -> "Counted":
        jobs = read_jobs(instance, counts, values)
        counted = counts.trips != ABSENT
        packed = (jobs_per_lane(instance, jobs) <= read_whole(values, counts.trips))[counted].all()
        return Counted(jobs, read_whole(values, counts.fleet.trucks), cost, bool(packed), settled)


def read_jobs(instance: Instance, counts: CountColumns, values: Floats, every_trip: bool = False) -> list[Job]:
    """As few loads as can be found or, with `every_trip`, one for each trip counted.

    Where the loads could not be listed, packing may need more than were counted.
    """
    loose, carried, trips = (read_whole(values, columns) for columns in (counts.loose, counts.carried, counts.trips))
    jobs = jobs_for(instance, cargo_of(loose))
    for k, i, j in np.argwhere(carried.any(axis=3)).tolist():
        units = tuple(carried[k, i, j].tolist())
        loads = pack(instance.unit_sizes, instance.truck_sizes[k], units)
        if len(loads) > trips[k, i, j] and (k, j) in counts.patterns:
            patterns, columns = counts.patterns[k, j]
            chosen = np.repeat(np.arange(len(patterns)), read_whole(values, columns[i]))
            loads = fill_patterns((patterns[number] for number in chosen), units)
        jobs += [Job(k, i, j, load) for load in split(loads, trips[k, i, j] if every_trip else 0)]
    return jobs


def read_tours(instance: Instance, s: int, counts: CountColumns, slots: SlotColumns, values: Floats) -> list[Tour]:
    ground = Ground.of(instance, s)
    timed = timetable.at_steps(read_jobs(instance, counts, values, every_trip=True), read_whole(values, slots.starts))
    counted = [trip for trip in timed if instance.counted[trip[1].k]]
    free = [trip for trip in timed if not instance.counted[trip[1].k]]
    return trucks.follow_returns(ground, counted, read_whole(values, slots.returns)) + trucks.assign(ground, free)
