"""One flood whose flows could not be scheduled as they were: counts, then local search, then slots."""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.dispatch import timetable, trucks
from floodplanner.dispatch.annealing import anneal
from floodplanner.dispatch.day import Job, Tour, better, priced
from floodplanner.dispatch.ground import Ground
from floodplanner.dispatch.quick import quick_day, trucks_by_type
from floodplanner.dispatch.reading import read_jobs, read_tours
from floodplanner.models.counts import NO_MARGIN, CountColumns, Detail, Margin, add_counts
from floodplanner.models.instance import Instance
from floodplanner.models.slots import add_slots, slot_columns
from floodplanner.models.supply import Supply
from floodplanner.planning.outcome import Outcome, meets
from floodplanner.solvers.model import ABSENT, Floats, Model, read_whole
from floodplanner.solvers.session import Session

# Work is bounded by counts and not by seconds, so that a run repeats exactly. Each is multiplied by the effort.
_COUNT_NODES = 200
_SLOT_NODES = 3000
_MOVES_PER_JOB = 150
_SLOT_COLUMNS_WITH_FLEET = 1500
_SLOT_COLUMNS = 20_000

_MARGIN_TRIES = 6
_MANY_PATTERNS = Detail(pattern_limit=600)
SLOT_LEVEL = Detail(pattern_limit=600, timed=True)


def slots_are_affordable(instance: Instance, s: int, effort: int) -> bool:
    return slot_columns(instance, s) <= effort * (_SLOT_COLUMNS_WITH_FLEET if instance.counted.any() else _SLOT_COLUMNS)


def refine(instance: Instance, s: int, supply: Supply, outcome: Outcome, session: Session, effort: int) -> None:
    """Improves the outcome's day and bound until they meet, or the effort is spent."""
    _Refinement(instance, s, supply, outcome, session, effort).run()


class _Counted(NamedTuple):
    columns: CountColumns
    values: Floats
    jobs: list[Job]
    cost: float


class _Refinement:
    def __init__(self, instance: Instance, s: int, supply: Supply, outcome: Outcome, session: Session, effort: int):
        self.instance, self.s, self.supply, self.outcome = instance, s, supply, outcome
        self.session, self.effort, self.ground = session, effort, Ground.of(instance, s)

    @property
    def done(self) -> bool:
        return self.outcome.closed or self.session.clock.stopped

    def run(self) -> None:
        counted = self._count_where_crowded()
        if counted and not self.done and not counted.columns.all_loads_listed:
            self.outcome.detail |= _MANY_PATTERNS
            counted = self._count_where_crowded()
        if counted:
            self._search_with_margins(counted)
        if not self.done and slots_are_affordable(self.instance, self.s, self.effort):
            self._solve_slots()

    def _count_where_crowded(self, margin: Margin = NO_MARGIN) -> _Counted | None:
        """Counts trips at more and more places, until none that is left out has too many."""
        while counted := self._count(margin):
            detail = self.outcome.detail | timetable.crowded(self.ground, counted.jobs)
            if detail == self.outcome.detail or self.instance.trucks_matter or self.session.clock.stopped:
                self._schedule(counted.jobs)
                break
            self.outcome.detail = detail
        return counted

    def _count(self, margin: Margin) -> _Counted | None:
        model, columns = self._model(self.outcome.detail, margin)
        matrix = model.matrix()
        solution = self.session.solve(matrix, nodes=_COUNT_NODES * self.effort)
        if margin == NO_MARGIN:
            self.outcome.count_bound = max(self.outcome.count_bound, solution.bound - columns.tie_cost)
            self.outcome.bound = max(self.outcome.bound, self.outcome.count_bound)
        if solution.values is None:
            return None
        cost = float(matrix.cost @ solution.values) - columns.tie_cost
        return _Counted(columns, solution.values, read_jobs(self.instance, columns, solution.values), cost)

    def _model(self, detail: Detail, margin: Margin = NO_MARGIN) -> tuple[Model, CountColumns]:
        model = Model()
        stock = self.supply.add_stock(model)
        return model, add_counts(model, self.instance, self.s, 1, stock, self.supply.limit, detail, margin)

    def _schedule(self, jobs: list[Job]) -> None:
        self.outcome.day = better(quick_day(self.instance, self.s, self.supply, jobs), self.outcome.day)
        if (
            self.done
            or not timetable.first_fit(self.ground, jobs)[1]
            or timetable.crowded(self.ground, jobs) != Detail()
        ):
            return
        if timed := timetable.exact(self.instance, jobs, self.session):
            self._offer(trucks.assign(self.ground, timed))

    def _search_with_margins(self, first: _Counted) -> None:
        """Counts that fill every truck and every minute may have no schedule, so hold more and more back."""
        counted: _Counted | None = first
        margin = NO_MARGIN
        for attempt in range(_MARGIN_TRIES * self.effort.bit_length()):
            if counted is None or self.done or meets(self.outcome.day.value, counted.cost):
                return
            idle_steps = self._anneal(counted, attempt) if self.instance.counted.any() else 0
            unpacked = len(counted.jobs) > self._trips(counted)
            if self.done or not (idle_steps or unpacked):
                return
            margin = Margin(
                margin.idle_steps + idle_steps, max(0.004, 2.5 * margin.empty_share) if unpacked else margin.empty_share
            )
            counted = self._count_where_crowded(margin)

    def _trips(self, counted: _Counted) -> int:
        loose = ~self.outcome.detail.watched(self.instance)
        return int(read_whole(counted.values, counted.columns.trips).sum()) + sum(
            loose[job[1:3]] for job in counted.jobs
        )

    def _anneal(self, counted: _Counted, attempt: int) -> float:
        """Returns how many more steps per truck the counts should hold back."""
        instance, jobs = self.instance, counted.jobs
        fleet = read_whole(counted.values, counted.columns.fleet.trucks)
        # Trucks that cost nothing to have may as well all be used.
        plenty = np.minimum(instance.fleet, np.bincount([job.k for job in jobs], minlength=len(fleet)))
        fleet = np.where(instance.truck_cost > 0, fleet, plenty).astype(int)
        moves, seed = _MOVES_PER_JOB * self.effort * len(jobs), 1000 * self.effort + attempt
        tours, overtime = anneal(self.ground, jobs, fleet.tolist(), moves, seed, self.session.clock)
        self._offer(tours)
        if overtime and not self.done:
            self._reload(tours)
        return max(1, overtime / self.effort.bit_length()) / fleet.sum() if overtime else 0

    def _reload(self, tours: list[Tour]) -> None:
        """Keeps the trips that were in time, and chooses afresh what they carry."""
        model, columns = self._model(self.outcome.detail)
        kept = np.zeros_like(columns.trips)
        for tour in tours:
            for _, job in tour:
                kept[job[:3]] += 1
        model.add_terms(model.add_rows_where(columns.trips != ABSENT, kept, kept), columns.trips)
        values = self.session.solve(model.matrix(), nodes=_COUNT_NODES).values
        if values is None or len(jobs := read_jobs(self.instance, columns, values, every_trip=True)) != kept.sum():
            return
        by_lane: dict[tuple[int, ...], list[Job]] = {}
        for job in jobs:
            by_lane.setdefault(job[:3], []).append(job)
        self._offer([[(start, by_lane[job[:3]].pop()) for start, job in tour] for tour in tours])

    def _solve_slots(self) -> None:
        model, counts = self._model(SLOT_LEVEL)
        slots = add_slots(model, self.instance, counts)
        start = None
        if not self.outcome.day.unmet:
            trips = np.zeros_like(slots.starts)
            for step, job in (trip for tour in self.outcome.day.tours for trip in tour):
                trips[(*job[:3], step)] += 1
            start = np.full(model.column_count, math.nan)
            start[slots.starts[slots.starts != ABSENT]] = trips[slots.starts != ABSENT]
        solution = self.session.solve(model.matrix(), _SLOT_NODES * self.effort, start)
        self.outcome.bound = max(self.outcome.bound, solution.bound - counts.tie_cost)
        if solution.values is not None:
            self._offer(read_tours(self.instance, self.s, counts, slots, solution.values))

    def _offer(self, tours: list[Tour]) -> None:
        if (trucks_by_type(self.instance, tours) <= self.instance.fleet).all():
            self.outcome.day = better(self.outcome.day, priced(self.instance, self.s, tours))
