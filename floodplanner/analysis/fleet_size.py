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
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.trip_count_relaxation import Detail, add_trip_counts
from floodplanner.parameters import ANALYSIS, TIE_SHARE
from floodplanner.scheduling.floods import problem_of
from floodplanner.scheduling.problem import ANY_GROUP, GROUP, LOAD, STOCKPILE, Consignments
from floodplanner.scheduling.schedule import SITE, Schedule, carrying_cost, finish_step, truck_cost, trucks_by_type
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import Ints, Model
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
        delivered = instance.demand - np.array([schedule.short for schedule in schedules])
        self._priced = replace(instance.meeting_all_demand(), demand=delivered)
        free = np.zeros(len(instance.fleet))
        self._instance = replace(self._priced, truck_cost=free, truck_km_cost=free)
        self.used = np.array([trucks_by_type(instance, schedule.trips) for schedule in schedules])
        self.fleets = _nested_fleets(instance, at_least, np.maximum(at_least, self.used.max(axis=0)))
        self.trips = [schedule.trips for schedule in schedules]
        """For each flood, the trips of the smallest fleet found."""
        self.size = self._size_of(self.used)
        """[s]: that fleet."""
        self._work = np.array([self._tonne_steps(schedule.trips) for schedule in schedules])
        self._failed = np.full(len(schedules), -1)
        """[s]: the largest fleet on which annealing has failed."""

    def find_by_list_scheduling(self, share: float, session: Session) -> None:
        """A quick first answer for each flood, from the size that its work suggests. None below `share`'s is of use."""
        capacity = self.fleets @ np.array(self._instance.truck_sizes)[:, 0] * self._instance.steps
        guesses = np.searchsorted(capacity, self._work)
        for s, guess in enumerate(np.maximum(guesses, self._quantile(guesses, share) - 1).tolist()):
            while guess < self.size[s] and not session.clock.overdue and not self._try(s, guess, 0, session):
                guess += 1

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
                if self._failed[s] >= size - 1 or not (
                    self._try(s, size - 1, 0, session) or self._try(s, size - 1, moves, session)
                ):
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

        def cost(s: int, trips: Ints) -> float:
            return carrying_cost(instance, trips) + truck_cost(instance, s, trips)

        for s in floods:
            least = cost(s, self.trips[s])
            if not session.clock.overdue:
                start = Consignments(_cargo(self._schedules[s].trips), fleet)
                moves = 2 * ANALYSIS.fleet_work // len(floods)
                trips = search(problem_of(instance, s, self._supply, fleet), start, moves=moves).trips
                least = min(least, cost(s, trips)) if self._delivers_all(s, trips) else least
            extra += instance.probability[s] * max(0.0, least - cost(s, self._schedules[s].trips))
        return float(extra)

    def lower_bound(self, s: int, session: Session) -> int:
        """The fewest trucks with which the linear relaxation of the trip counts serves the flood."""
        enough, stock = int(self.size.max()), self._supply.limit
        instance, model = replace(self._instance, fleet=np.minimum(self._instance.fleet, enough)), Model()
        counts = add_trip_counts(model, instance, s, self._supply.add_stock(model), stock, Detail())
        allowed = carrying_cost(instance, self._schedules[s].trips) * (1 + 1e-6 + TIE_SHARE)
        bound = session.solve(model.matrix().minimising(counts.fleet.trucks, allowed).relaxed()).bound
        return math.ceil(bound - 1e-4) if math.isfinite(bound) else min(1, enough)

    def _try(self, s: int, size: int, moves: int, session: Session) -> bool:
        instance, planned, fleet = self._instance, self._schedules[s].trips, self.fleets[size]
        allowed = carrying_cost(instance, planned)
        start = self.trips[s] if moves and self.size[s] == size + 1 else Consignments(_cargo(planned), fleet)
        found = search(problem_of(instance, s, self._supply, fleet), start, moves=moves, target=allowed)
        session.count_work(found.moves + 300)
        if served := meets(found.cost, allowed) and self._delivers_all(s, found.trips):
            self.trips[s], self.size[s] = found.trips, size
        return served

    def _delivers_all(self, s: int, trips: Ints) -> bool:
        return bool(trips[:, LOAD].sum() == self._instance.demand[s].sum())

    def _size_of(self, used: Ints) -> Ints:
        """[s]: the first fleet that has the trucks `used` [s, k]."""
        first: Ints = np.max(
            [np.searchsorted(have, need) for have, need in zip(self.fleets.T, used.T, strict=True)], axis=0
        )
        return first

    def _tonne_steps(self, trips: Ints) -> float:
        instance, lanes = self._instance, (trips[:, STOCKPILE], trips[:, SITE])
        payload = np.array(instance.truck_sizes)[trips[:, GROUP], 0]
        return float(payload @ (instance.out_steps[lanes] + instance.back_steps[lanes]))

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


def _cargo(trips: Ints) -> Ints:
    """The trips' loads as consignments for any truck, lane by lane."""
    _, first, lane = np.unique(trips[:, STOCKPILE] << 32 | trips[:, SITE], return_index=True, return_inverse=True)
    rows = np.zeros((len(first), trips.shape[1] - 1), dtype=np.int64)
    rows[:, 0], rows[:, 1], rows[:, 2], rows[:, 3] = ANY_GROUP, trips[first, STOCKPILE], trips[first, SITE], 1
    np.add.at(rows[:, 4:], lane, trips[:, LOAD])
    return rows
