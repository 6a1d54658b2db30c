"""How many trucks to contract for: small fleets that are shown to serve the floods, and a bound on the smallest.

A fleet serves a flood if it delivers what the plan does, by the deadlines and at no more cost for carrying. What the
trucks themselves cost is left aside in the search, and stated afterwards.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.result import Result, meets
from floodplanner.domain.findings import FleetNeed
from floodplanner.domain.project import Project, Scenario
from floodplanner.domain.right_of_way import give_way
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.trip_count_relaxation import Detail, add_trip_counts
from floodplanner.parameters import ANALYSIS, SUBPROBLEM, TIE_SHARE
from floodplanner.scheduling.floods import consign, list_schedule, problem_of
from floodplanner.scheduling.problem import GROUP, LOAD, NEVER, STOCKPILE
from floodplanner.scheduling.schedule import SITE, Schedule, as_delivered, ends_a_tour, finish_step, priced
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import Floats, Ints, Model
from floodplanner.solvers.session import Session

SHARES = {"100": 1.0, "95": 0.95, "90": 0.9}


def fleet_need(project: Project, floods: Sequence[Scenario], result: Result, session: Session) -> FleetNeed:
    trials = FleetTrials(result.instance, result.stock, result.schedules, np.zeros(len(project.trucks), np.int64))
    scheduled = int(trials.used.sum(axis=1).max())
    trials.find_by_list_scheduling(min(SHARES.values()), session)
    sizes = {name: trials.smallest(share, session) for name, share in SHARES.items()}
    sizes = {
        name: min(size, trials.size_for(SHARES[name]))
        for name, size in sorted(sizes.items(), key=lambda each: int(each[0]))
    }
    fleets = {
        name: {truck.name: count for truck, count in zip(project.trucks, trials.fleets[size].tolist(), strict=True)}
        for name, size in sizes.items()
    }
    sufficient, worst = sizes["100"], trials.hardest()
    finish = max(finish_step(result.instance, trials.trips[s]) for s in np.flatnonzero(trials.size == sufficient))
    return FleetNeed(
        sufficient,
        fleets["100"],
        trials.lower_bound(worst, session),
        floods[worst].name,
        scheduled,
        sizes,
        trials.extra_cost(sufficient, session),
        finish * project.settings.step_min,
        fleets,
    )


class FleetTrials:
    """Tries ever smaller fleets on the deliveries of `schedules`.

    The fleets are nested. They grow from `at_least` [k] to all the trucks that the schedules use, the largest trucks
    first, so one number tells them apart: how many trucks they add.
    """

    def __init__(self, instance: Instance, stock: Ints, schedules: Sequence[Schedule], at_least: Ints) -> None:
        self._schedules, self._supply = schedules, Supply.fixed(stock)
        self._priced = as_delivered(instance, schedules)
        free = np.zeros(len(instance.fleet))
        self._instance = replace(self._priced, truck_cost=free, truck_km_cost=free)
        self.used, self._carrying, self._work = _measure(instance, [schedule.trips for schedule in schedules])
        self.fleets = _nested_fleets(instance, at_least, np.maximum(at_least, self.used.max(axis=0)))
        self.trips = [schedule.trips for schedule in schedules]
        """For each flood, the trips of the smallest fleet found."""
        self.size = self._size_of(self.used)
        """[s]: that fleet."""
        self._failed = np.full(len(schedules), -1)
        """[s]: the largest fleet on which annealing has failed."""

    def find_by_list_scheduling(self, share: float, session: Session) -> None:
        """A quick first answer for each flood, from the size that its work suggests. None below `share`'s is of use."""
        capacity = self.fleets @ np.array(self._instance.truck_sizes)[:, 0] * self._instance.steps
        guesses = np.searchsorted(capacity, self._work)
        low = np.maximum(guesses, self._quantile(guesses, share) - 1)
        waiting, stride = np.argsort(-self._work, kind="stable"), np.zeros_like(low)
        while len(waiting := waiting[low[waiting] < self.size[waiting]]) and not session.clock.overdue:
            # The guess is usually right or nearly so. After it, the strides double, and then halve what is left.
            sizes = low + np.minimum(stride, (self.size - low) // 2)
            floods = waiting[: ANALYSIS.fleet_floods_between_stops].tolist()
            cargoes = {s: _cargo(self._schedules[s].trips) for s in floods}
            fleets = {s: self.fleets[sizes[s]] for s in floods}
            for s, found in list_schedule(self._instance, self._supply, cargoes, session, fleets).items():
                if not self._keep(s, int(sizes[s]), found):
                    low[s], stride[s] = sizes[s] + 1, 2 * stride[s] + 1

    def smallest(self, share: float, session: Session) -> int:
        """Takes one truck away after another, for as long as floods of this share of the probability can do without."""
        floods = len(self.size)
        end = session.work_done + (ANALYSIS.fleet_work + ANALYSIS.fleet_work_per_flood * floods) / (
            1 if share == 1 else 4
        )
        while (size := self.size_for(share)) > 0:
            above = np.flatnonzero(self.size >= size)
            # For all floods, one failure settles it, so the busiest go first. For a share, the likeliest to succeed.
            for s in sorted(above.tolist(), key=self._work.__getitem__, reverse=share == 1):
                if session.work_done >= end or session.clock.overdue or self.size_for(share) < size:
                    break
                moves = ANALYSIS.fleet_moves_per_trip * len(self.trips[s])
                ways = (True, 0), (False, moves), (True, moves)
                if self._failed[s] >= size - 1 or not any(self._try(s, size - 1, *way, session) for way in ways):
                    self._failed[s] = max(self._failed[s], size - 1)
                    break
            if self.size_for(share) == size:
                break
        return self.size_for(share)

    def size_for(self, share: float) -> int:
        return int(self.size.max()) if share == 1 else self._quantile(self.size, share)

    def hardest(self) -> int:
        return int(np.lexsort((self._work, self.size))[-1])

    def extra_cost(self, size: int, session: Session) -> float:
        """What this fleet adds to the expected cost: more empty km, or dearer trucks."""
        instance, fleet, extra = self._priced, self.fleets[size], 0.0
        floods = np.flatnonzero((self.used > fleet).any(axis=1)).tolist() if instance.priced_trucks else []

        for s in floods:
            planned, least = self._schedules[s].trips, priced(instance, s, self.trips[s]).value
            if not session.clock.overdue:
                start, moves = consign(instance, _cargo(planned), fleet), 2 * ANALYSIS.fleet_work // len(floods)
                found = search(problem_of(instance, s, self._supply, fleet), start, moves=moves)
                least = min(least, priced(instance, s, found.trips).value)
            extra += instance.probability[s] * max(0.0, least - priced(instance, s, planned).cost)
        return float(extra)

    def lower_bound(self, s: int, session: Session) -> int:
        """The fewest trucks with which the linear relaxation of the trip counts serves the flood."""
        enough, stock = int(self.size.max()), self._supply.limit
        instance, model = replace(self._instance, fleet=np.minimum(self._instance.fleet, enough)), Model()
        counts = add_trip_counts(model, instance, s, self._supply.add_stock(model), stock, Detail())
        allowed = self._carrying[s] * (1 + 1e-6 + TIE_SHARE)
        bound = session.solve(model.matrix().minimising(counts.fleet.trucks, allowed).relaxed()).bound
        return math.ceil(bound - 1e-4) if math.isfinite(bound) else min(1, enough)

    def _try(self, s: int, size: int, afresh: bool, moves: int, session: Session) -> bool:
        """It starts from list scheduling, or else from the timetable for one truck more."""
        instance, fleet = self._instance, self.fleets[size]
        start = consign(instance, _cargo(self._schedules[s].trips), fleet) if afresh else self.trips[s]
        found = search(problem_of(instance, s, self._supply, fleet), start, moves=moves, target=self._carrying[s])
        session.count_work(found.moves + SUBPROBLEM.work_per_first_schedule)
        return self._keep(s, size, priced(instance, s, found.trips))

    def _keep(self, s: int, size: int, found: Schedule) -> bool:
        if serves := meets(found.value, self._carrying[s]):
            self.trips[s], self.size[s] = found.trips, size
        return serves

    def _size_of(self, used: Ints) -> Ints:
        """[s]: the first fleet that has the trucks `used` [s, k]."""
        first: Ints = np.max(
            [np.searchsorted(have, need) for have, need in zip(self.fleets.T, used.T, strict=True)], axis=0
        )
        return first

    def _quantile(self, sizes: Ints, share: float) -> int:
        mass = np.bincount(sizes, self._instance.probability).cumsum()
        return int(np.searchsorted(mass, share * mass[-1] - 1e-9))


def _nested_fleets(instance: Instance, at_least: Ints, at_most: Ints) -> Ints:
    """[size, k]. A type that alone can carry some material gets its first truck before any other gets a second."""
    largest_first = sorted(
        range(len(at_most)), key=lambda k: (instance.truck_sizes[k], -instance.truck_cost[k]), reverse=True
    )
    order, carried = [], instance.fits[at_least > 0].any(axis=0)
    for k in largest_first:
        if at_most[k] > at_least[k] and (instance.fits[k] & ~carried).any():
            order.append(k)
            carried = carried | instance.fits[k]
    order += [k for k in largest_first for _ in range(at_most[k] - at_least[k] - (k in order))]
    fleets: Ints = at_least + np.vstack([0 * at_least, np.eye(len(at_most), dtype=np.int64)[order].cumsum(axis=0)])
    return fleets


def _measure(instance: Instance, tables: Sequence[Ints]) -> tuple[Ints, Floats, Floats]:
    """For each flood: the trucks used [s, k], the cost of carrying, and the work in tonnes of payload times steps."""
    trips, flood = np.concatenate(tables), np.repeat(np.arange(len(tables)), [len(table) for table in tables])
    kinds, lanes = trips[:, GROUP], (trips[:, STOCKPILE], trips[:, SITE])
    last = ends_a_tour(trips) | (flood != np.append(flood[1:], -1))
    used = np.zeros((len(tables), len(instance.fleet)), dtype=np.int64)
    np.add.at(used, (flood[last], kinds[last]), 1)
    carrying = (trips[:, LOAD] * instance.unit_cost[lanes]).sum(axis=1)
    work = np.array(instance.truck_sizes)[kinds, 0] * (instance.out_steps + instance.back_steps)[lanes]
    by_flood = (np.bincount(flood, each, len(tables)).astype(np.float64) for each in (carrying, work))
    return used, next(by_flood), next(by_flood)


def _cargo(trips: Ints) -> Ints:
    """The trips' loads added up, as rows of (i, j, units by material...)."""
    give_way()
    lanes = trips[:, STOCKPILE] * NEVER + trips[:, SITE]
    order = lanes.argsort(kind="stable")
    lanes, trips = lanes[order], trips[order]
    first = np.ones(len(lanes), dtype=bool)
    first[1:] = lanes[1:] != lanes[:-1]
    units = np.add.reduceat(trips[:, LOAD], first.nonzero()[0])
    return np.concatenate([trips[first, STOCKPILE : SITE + 1], units], axis=1)
