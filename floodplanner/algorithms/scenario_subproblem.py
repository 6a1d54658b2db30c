"""The subproblem: one flood, from a given supply. It holds a schedule and a lower bound, and steps bring them together.

    1. a linear relaxation: a bound, the prices of stock, and a guide for the scheduler
    2. branching on the number of trucks, where each has a price

and then, whichever is the least work next and each time with more effort:

    - annealing, from a guide and from the best schedule
    - whole trip counts
    - the time-indexed model, if it is small
"""

import heapq
import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.result import meets
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import Cut
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.time_indexed import add_slots, add_starts, add_up, slot_columns
from floodplanner.formulation.trip_count_relaxation import (
    MANY_PATTERNS,
    TIME_INDEXED,
    CountColumns,
    Detail,
    add_trip_counts,
    crowded,
)
from floodplanner.parameters import CLOSED_GAP, SOLVING, SUBPROBLEM
from floodplanner.scheduling import from_solutions
from floodplanner.scheduling.floods import problem_of
from floodplanner.scheduling.problem import Consignments
from floodplanner.scheduling.schedule import Schedule, better, priced, trucks_by_type
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import ABSENT, Floats, Ints, Matrix, Model, Search, read, read_whole
from floodplanner.solvers.session import Session


def slots_are_affordable(instance: Instance, s: int, effort: int) -> bool:
    most = SUBPROBLEM.slot_columns_with_fleet if instance.fleet_matters.any() else SUBPROBLEM.slot_columns
    return slot_columns(instance, s) <= effort * most


def has_few_tours(instance: Instance, s: int) -> bool:
    """A few trucks on a short day can do far less than their hours add up to. Only a model with times knows that."""
    return bool(instance.fleet_matters.any()) and slots_are_affordable(instance, s, 1)


class Step(NamedTuple):
    """Something that can be done for a flood next."""

    work: float
    """About how much it will take."""
    take: Callable[[Session, int], None]
    effort: int = 1


@dataclass
class _Guide:
    """A relaxation's solution, for the scheduler to start from. No schedule with its trucks costs less than `bound`."""

    bound: float
    consignments: Consignments
    tries: int = 0


class Subproblem:
    """With `bound_only` it spends nothing on annealing. It changes only itself, so floods can run side by side."""

    def __init__(
        self, instance: Instance, s: int, supply: Supply, schedule: Schedule, bound: float, bound_only: bool = False
    ) -> None:
        self.instance, self.s, self.supply = instance, s, supply
        self.schedule, self.bound = schedule, bound
        self.count_bound = bound
        """The part of the bound that needs no times."""
        self.detail = Detail()
        self.cut: Cut | None = None
        """From the duals of the linear relaxation."""
        self._bound_only = bound_only
        self._lanes = int((instance.usable(s) & instance.demand[s].any(axis=1)).sum()) * len(instance.fleet)
        self._whole_columns = 0
        self._guides: list[_Guide] = []
        self._taken: Counter[str] = Counter()
        self._exhausted: set[str] = set()
        """The steps that more effort would not help."""

    @property
    def closed(self) -> bool:
        return meets(self.schedule.value, self.bound)

    @property
    def steps_taken(self) -> int:
        return self._taken.total()

    def next_step(self, most_effort: float) -> Step | None:
        if self.closed:
            return None
        relaxing = SUBPROBLEM.work_per_lane * self._lanes
        counting = SUBPROBLEM.work_per_whole_column * self._whole_columns
        brief_search = self._brief_moves_per_trip * self._trips
        if not self._taken:
            return Step(relaxing + brief_search, self._solve_linear_relaxation)
        if self.instance.truck_cost.any() and self._branch_on_fleet.__name__ not in self._taken:
            return Step(2 * relaxing + brief_search, self._branch_on_fleet)
        options = {self._solve_trip_counts: counting if self.instance.trucks_matter else relaxing}
        if not self._bound_only:
            options[self._anneal] = SUBPROBLEM.moves_per_trip * self._trips
        if self._taken[self._solve_trip_counts.__name__] or has_few_tours(self.instance, self.s):
            options[self._solve_time_indexed] = SUBPROBLEM.work_per_slot_column * slot_columns(self.instance, self.s)
        steps = []
        for take, work in options.items():
            effort = SUBPROBLEM.effort_factor ** self._taken[take.__name__]
            too_large = take == self._solve_time_indexed and not self._slots_are_affordable(most_effort)
            if effort <= most_effort and take.__name__ not in self._exhausted and not too_large:
                steps.append(Step(work * effort, take, effort))
        return min(steps, key=lambda step: step.work, default=None)

    def take(self, step: Step, session: Session) -> None:
        if not session.clock.stopped:
            self._taken[step.take.__name__] += 1
            step.take(session, step.effort)

    def offer(self, schedule: Schedule) -> None:
        if self.supply.covers(schedule.shipped):
            self.schedule = better(self.schedule, schedule)

    def _solve_linear_relaxation(self, session: Session, _effort: int) -> None:
        """Stockpiles that hold nothing are in the model too, so that its duals price every allocation."""
        limit = np.maximum(self.supply.limit, self.instance.capacity)
        timed = has_few_tours(self.instance, self.s)
        while True:
            model, stock, counts = self._model(TIME_INDEXED if timed else self.detail, limit)
            if timed:
                add_slots(model, self.instance, counts)
            matrix = model.matrix()
            self._whole_columns = int(matrix.integer.sum())
            solution = session.solve(matrix.relaxed())
            if timed:
                self.bound = max(self.bound, self.instance.true_bound(solution.bound))
            else:
                self._raise_bound(solution.bound)
            if solution.values is None or solution.duals is None:
                return
            if not self._watch_crowded_places(counts, solution.values):
                break
        prices = self.instance.true_bound(1) * np.maximum(0, -matrix.reduced_costs(solution.duals)[stock])
        self.cut = Cut(
            self.instance.true_bound(solution.bound) + float((prices * solution.values[stock]).sum()), prices
        )
        guide = _Guide(self.bound, from_solutions.consignments_of_relaxation(self.instance, counts, solution.values))
        self._guides = [guide]
        self._schedule(guide.consignments, self._brief_moves_per_trip, session)

    def _branch_on_fleet(self, session: Session, _effort: int) -> None:
        """Best-first branch and bound on the priced trucks. A relaxation pays for 6.3 where a plan pays for 7."""
        model, _, counts = self._model(self.detail)
        root, trucks = model.matrix().relaxed(), np.where(self.instance.truck_cost > 0, counts.fleet.trucks, ABSENT)
        nodes: list[tuple[float, int, Matrix]] = [(self.count_bound, 0, root)]
        whole: list[_Guide] = []
        for number in range(SUBPROBLEM.fleet_nodes):
            if not nodes or meets(self.schedule.value, nodes[0][0]) or session.clock.stopped:
                break
            if whole and self._bound_only and min(guide.bound for guide in whole) <= nodes[0][0]:
                break
            matrix = heapq.heappop(nodes)[2]
            solution = session.solve(matrix)
            if solution.values is None:
                if solution.infeasible:
                    continue
                return
            bound, fleet = self.instance.true_bound(solution.bound), read(solution.values, trucks)
            off = np.abs(fleet - np.rint(fleet))
            if off.max() < 1e-6:
                whole.append(
                    _Guide(bound, from_solutions.consignments_of_relaxation(self.instance, counts, solution.values))
                )
                continue
            k = int(((off >= 1e-6) * self.instance.truck_cost).argmax())
            column = trucks[k : k + 1]
            fewer = matrix.bounding(column, matrix.lower[column], np.floor(fleet[k : k + 1]))
            more = matrix.bounding(column, np.ceil(fleet[k : k + 1]), matrix.upper[column])
            for side, child in enumerate((more, fewer), 1):
                heapq.heappush(nodes, (bound, 2 * number + side, child))
        least = min([guide.bound for guide in whole] + [node[0] for node in nodes], default=math.inf)
        self.count_bound = max(self.count_bound, least)
        self.bound = max(self.bound, least)
        self._guides = whole or self._guides
        self._follow_a_guide(SUBPROBLEM.brief_moves_per_trip, session)

    def _anneal(self, session: Session, effort: int) -> None:
        moves_per_trip = SUBPROBLEM.moves_per_trip * effort // 2
        self._follow_a_guide(moves_per_trip, session)
        self._schedule(self.schedule.trips, moves_per_trip, session)

    def _solve_trip_counts(self, session: Session, effort: int) -> None:
        """Counts trips at more and more places, until none that is left out has too many."""
        while True:
            model, _, counts = self._model(self.detail)
            matrix = model.matrix()
            solution = session.solve(matrix, Search(SUBPROBLEM.count_nodes * effort, known_cost=self.schedule.value))
            self._raise_bound(solution.bound)
            if solution.values is None:
                return
            loads = from_solutions.read_loads(self.instance, counts, solution.values)
            trips = read_whole(solution.values, counts.trips)
            packed = all(len(each) <= trips[lane] for lane, each in loads.items())
            if not self._watch_crowded_places(counts, solution.values) and (
                packed or not self._list_more_loads(counts)
            ):
                break
        cost = self.instance.true_bound(float(matrix.cost @ solution.values))
        if meets(cost, self.bound):
            self._exhausted.add(self._solve_trip_counts.__name__)
        guide = _Guide(cost, from_solutions.consignments_of_loads(self.instance, counts, solution.values, loads))
        self._guides.insert(0, guide)
        self._schedule(guide.consignments, 2 * SUBPROBLEM.brief_moves_per_trip, session, guide)
        if not self.closed and not self._bound_only and not self.instance.fleet_matters.any():
            self._find_timetable(counts, solution.values, session)

    def _solve_time_indexed(self, session: Session, effort: int) -> None:
        model, _, counts = self._model(TIME_INDEXED)
        slots = add_slots(model, self.instance, counts)
        matrix = model.matrix()
        solution = session.solve(matrix, Search(SUBPROBLEM.slot_nodes * effort**2, known_cost=self.schedule.value))
        self.bound = max(self.bound, self.instance.true_bound(solution.bound))
        if solution.values is None:
            return
        if meets(self.instance.true_bound(float(matrix.cost @ solution.values)), self.bound):
            self._exhausted.add(self._solve_time_indexed.__name__)
        loads = from_solutions.read_loads(self.instance, counts, solution.values, every_trip=True)
        self._offer_timed(loads, read_whole(solution.values, slots.starts), read_whole(solution.values, slots.returns))

    def _find_timetable(self, counts: CountColumns, values: Floats, session: Session) -> None:
        """Where nearly every slot of a bay is needed, a solver finds the steps that a search misses."""
        loads = dict(from_solutions.read_loads(self.instance, counts, values))
        loads |= from_solutions.pack_loose(self.instance, counts, values)
        wanted = np.zeros_like(counts.trips)
        for lane, each in loads.items():
            wanted[lane] = len(each)
        model = Model()
        starts = add_starts(model, self.instance, wanted > 0, step_cost=1)
        totals = np.full_like(wanted, ABSENT)
        totals[wanted > 0] = model.add_columns(0, wanted[wanted > 0], wanted[wanted > 0])
        add_up(model, starts, totals)
        found = session.solve(model.matrix(), Search(SUBPROBLEM.count_nodes, gap=SOLVING.rough_gap, rough=True)).values
        if found is not None:
            self._offer_timed(loads, read_whole(found, starts), np.zeros((0, 0, 0, 0), dtype=np.int64))

    @property
    def _trips(self) -> int:
        return len(self.schedule.trips) + 5

    @property
    def _brief_moves_per_trip(self) -> int:
        """Where only the bays are short, whole trip counts are quicker than annealing, and exact."""
        return SUBPROBLEM.brief_moves_per_trip if self.instance.trucks_matter and not self._bound_only else 0

    def _slots_are_affordable(self, most_effort: float) -> bool:
        """The longer the other steps have failed, the larger a model is worth trying."""
        effort = min(most_effort, 2 ** max(0, self._taken[self._anneal.__name__] - 2))
        return slots_are_affordable(self.instance, self.s, int(effort))

    def _model(self, detail: Detail, limit: Ints | None = None) -> tuple[Model, Ints, CountColumns]:
        model = Model()
        stock = self.supply.add_stock(model)
        limit = self.supply.limit if limit is None else limit
        return model, stock, add_trip_counts(model, self.instance, self.s, stock, limit, detail)

    def _raise_bound(self, of_counts: float) -> None:
        self.count_bound = max(self.count_bound, self.instance.true_bound(of_counts))
        self.bound = max(self.bound, self.count_bound)

    def _watch_crowded_places(self, counts: CountColumns, values: Floats) -> bool:
        """Returns whether there was a new one."""
        if self.instance.trucks_matter:
            return False
        trips = np.ceil(read(values, counts.trips) - 1e-6).sum(axis=0).astype(np.int64)
        for (_, i, j), loads in from_solutions.pack_loose(self.instance, counts, values).items():
            trips[i, j] += len(loads)
        before, self.detail = self.detail, self.detail | crowded(self.instance, trips)
        return self.detail != before

    def _list_more_loads(self, counts: CountColumns) -> bool:
        """Returns whether that tightens the model."""
        self.detail |= MANY_PATTERNS
        return len(self._model(self.detail)[2].patterns) > len(counts.patterns)

    def _follow_a_guide(self, moves_per_trip: int, session: Session) -> None:
        """The one that promises the most, allowing for how often it has been tried."""
        most = min(self.schedule.value, 2 * self.bound + 1)
        if guides := [guide for guide in self._guides if not meets(self.schedule.value, guide.bound)]:
            guide = max(guides, key=lambda guide: (most - guide.bound) / (1 + guide.tries) ** 2)
            self._schedule(guide.consignments, moves_per_trip, session, guide)

    def _schedule(
        self, start: Consignments | Ints, moves_per_trip: int, session: Session, guide: _Guide | None = None
    ) -> None:
        """With a guide, only its trucks may be used: annealing takes on a truck far sooner than it lets one go."""
        if self.closed:
            return
        fleet, target = None, self.bound
        if guide:
            guide.tries += 1
            fleet, target = guide.consignments.trucks, max(target, guide.bound)
        found = search(
            problem_of(self.instance, self.s, self.supply, fleet),
            start,
            moves=0 if self._bound_only else moves_per_trip * self._trips,
            seed=self.steps_taken,
            target=target / (1 - CLOSED_GAP / 2),
            clock=session.clock,
        )
        session.count_work(SUBPROBLEM.work_per_move * found.moves)
        self.offer(priced(self.instance, self.s, found.trips))

    def _offer_timed(self, loads: from_solutions.Loads, starts: Ints, returns: Ints) -> None:
        told = np.flatnonzero(self.instance.fleet_matters).tolist()
        trips = from_solutions.give_trucks(self.instance, self.s, from_solutions.at_steps(loads, starts), returns, told)
        if (trucks_by_type(self.instance, trips) <= self.instance.fleet).all():
            self.offer(priced(self.instance, self.s, trips))
