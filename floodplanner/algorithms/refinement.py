"""One flood whose flows could not be scheduled as they were: counts, then local search, then slots."""

import numpy as np

from floodplanner.algorithms.outcome import Outcome, meets
from floodplanner.formulation.counts import NO_MARGIN, CountColumns, Detail, Margin, add_counts
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.slots import add_slots, slot_columns
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling import timetable, trucks
from floodplanner.scheduling.annealing import Annealing
from floodplanner.scheduling.day import Job, Tour, better, jobs_per_lane, priced
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.packing import cargo_of, jobs_for
from floodplanner.scheduling.quick import quick_day, trucks_by_type
from floodplanner.scheduling.reading import Counted, read_jobs, read_tours
from floodplanner.solvers.model import ABSENT, Model, Search, read
from floodplanner.solvers.session import Session

# Work is bounded by counts and not by seconds, so that a run repeats exactly. Each is multiplied by the effort.
_COUNT_NODES = 200
_SLOT_NODES = 10_000
_MOVES_PER_JOB = 200
_SLOT_COLUMNS_WITH_FLEET = 1500
_SLOT_COLUMNS = 20_000

_MOVES_PER_ITERATION = 5
_MARGIN_TRIES = 6
_BRIEF_MOVES_PER_JOB = 20
_WORTH_POLISHING = 0.02
_MANY_PATTERNS = Detail(pattern_limit=600)
SLOT_LEVEL = Detail(pattern_limit=600, timed=True)


def slots_are_affordable(instance: Instance, s: int, effort: int) -> bool:
    return slot_columns(instance, s) <= effort * (_SLOT_COLUMNS_WITH_FLEET if instance.counted.any() else _SLOT_COLUMNS)


def is_spent(session: Session, outcome: Outcome) -> bool:
    """A flood that is not yet served gets its turn whatever the budget says."""
    return session.budget_used >= 1 and not outcome.day.unmet


class Refinement:
    """Improves the outcome's day and bound in place."""

    def __init__(self, instance: Instance, s: int, supply: Supply, outcome: Outcome, session: Session, effort: int):
        self.instance, self.s, self.supply, self.outcome = instance, s, supply, outcome
        self.session, self.effort, self.ground = session, effort, Ground.of(instance, s)

    @property
    def done(self) -> bool:
        return self.outcome.closed or self.session.clock.stopped or is_spent(self.session, self.outcome)

    def estimate(self) -> Counted | None:
        """The count level with fractions allowed: a quick bound, and a fair choice of what to leave short."""
        model, columns = self._model(self.outcome.detail)
        solution = self.session.solve(model.matrix().relaxed())
        self._raise_bound(solution.bound - columns.tie_cost)
        if solution.values is None:
            return None
        jobs = jobs_for(self.instance, cargo_of((columns.units(solution.values) + 1e-6).astype(int)))
        self._schedule_quickly(jobs)
        fleet = np.ceil(read(solution.values, columns.fleet.trucks) - 1e-6).astype(np.int64)
        return Counted(jobs, fleet, solution.bound, packed=True, settled=False)

    def polish(self, estimate: Counted) -> None:
        """A brief search from the estimate, which takes most of the excess off a day for little work."""
        if not self.done and self.outcome.day.value > (1 + _WORTH_POLISHING) * self.outcome.bound:
            self._anneal(estimate, _BRIEF_MOVES_PER_JOB, seed=0)

    def run(self) -> None:
        """Until day and bound meet, or the effort is spent."""
        only_limited = self.instance.trucks_matter and not self.instance.priced_trucks
        if only_limited and self.effort == 1 and self.outcome.detail != Detail():
            self._try_as_if_unlimited()
        counted = None if self.done else self._count_where_crowded()
        if counted and not counted.packed and not self.done and self._more_loads_can_be_listed():
            self.outcome.detail |= _MANY_PATTERNS
            counted = self._count_where_crowded()
        if counted:
            self._search_with_margins(counted)
        # Times are no help where it is the loads that fail.
        if (
            not self.done
            and (not counted or counted.packed)
            and slots_are_affordable(self.instance, self.s, self.effort)
        ):
            self._solve_slots()

    def _try_as_if_unlimited(self) -> None:
        """Where it is the slots that are short, the far smaller model with no fleet often gives a day that fits it."""
        unlimited = self.instance.with_unlimited_fleet()
        outcome = Outcome(self.outcome.day, 0, self.outcome.flow_bound, detail=self.outcome.detail)
        relaxed = Refinement(unlimited, self.s, self.supply, outcome, self.session, self.effort)
        if counted := relaxed._count_where_crowded():
            self._schedule_quickly(counted.jobs)
        self._raise_bound(outcome.bound)

    def _count_where_crowded(self, margin: Margin = NO_MARGIN) -> Counted | None:
        """Counts trips at more and more places, until none that is left out has too many."""
        while counted := self._count(margin):
            detail = self.outcome.detail | timetable.crowded(self.ground, counted.jobs)
            if detail == self.outcome.detail or self.instance.trucks_matter or self.session.clock.stopped:
                self._schedule(counted.jobs)
                break
            self.outcome.detail = detail
        return counted

    def _count(self, margin: Margin) -> Counted | None:
        key, rough = (self.outcome.detail, margin), margin != NO_MARGIN
        if (known := self.outcome.counted.get(key)) and known.settled:
            return known
        model, columns = self._model(*key)
        matrix = model.matrix()
        solution = self.session.solve(matrix, Search(_COUNT_NODES * self.effort, rough=rough))
        if not rough:
            self._raise_bound(solution.bound - columns.tie_cost)
        if solution.values is None:
            return None
        cost = float(matrix.cost @ solution.values)
        settled = cost * (1 - 1e-3 * rough) <= solution.bound or meets(cost, solution.bound)
        self.outcome.counted[key] = Counted.read(
            self.instance, columns, solution.values, cost - columns.tie_cost, settled
        )
        return self.outcome.counted[key]

    def _model(self, detail: Detail, margin: Margin = NO_MARGIN) -> tuple[Model, CountColumns]:
        model = Model()
        stock = self.supply.add_stock(model)
        return model, add_counts(model, self.instance, self.s, 1, stock, self.supply.limit, detail, margin)

    def _more_loads_can_be_listed(self) -> bool:
        now, more = (self._model(detail)[1] for detail in (self.outcome.detail, self.outcome.detail | _MANY_PATTERNS))
        return len(more.patterns) > len(now.patterns)

    def _raise_bound(self, count_bound: float) -> None:
        self.outcome.count_bound = max(self.outcome.count_bound, count_bound)
        self.outcome.bound = max(self.outcome.bound, count_bound)

    def _schedule_quickly(self, jobs: list[Job]) -> None:
        self.outcome.day = better(quick_day(self.instance, self.s, self.supply, jobs), self.outcome.day)

    def _schedule(self, jobs: list[Job]) -> None:
        self._schedule_quickly(jobs)
        if (
            self.done
            or timetable.crowded(self.ground, jobs) != Detail()
            or not timetable.first_fit(self.ground, jobs)[1]
        ):
            return
        if timed := timetable.exact(self.instance, jobs, self.session):
            self._offer(trucks.assign(self.ground, timed))

    def _search_with_margins(self, first: Counted) -> None:
        """Counts that fill every truck and every minute may have no schedule, so hold more and more back."""
        counted: Counted | None = first
        (idle_steps, empty_share), moves_per_job = NO_MARGIN, _MOVES_PER_JOB * self.effort
        for attempt in range(_MARGIN_TRIES):
            if counted is None or self.done or meets(self.outcome.day.value, counted.cost):
                return
            overtime = (
                self._anneal(counted, moves_per_job, _MARGIN_TRIES * self.effort + attempt)
                if self.instance.counted.any()
                else 0
            )
            if self.done or (counted.packed and not overtime):
                return
            if overtime:
                # Bold steps reach a schedule soon; a harder try takes finer ones.
                stride = 0.5 + 1.5 / self.effort
                idle_steps += stride * max(overtime, attempt + 1) / max(1, int(counted.trucks.sum()))
            if not counted.packed:
                empty_share = max(0.0005, 4 * empty_share)
            counted = self._count_where_crowded(Margin(idle_steps, empty_share))

    def _anneal(self, counted: Counted, moves_per_job: int, seed: int) -> int:
        """Returns the steps by which the trucks overran."""
        instance, jobs = self.instance, counted.jobs
        # Trucks that cost nothing to have may as well all be used.
        plenty = np.minimum(instance.fleet, jobs_per_lane(instance, jobs).sum(axis=(1, 2)))
        fleet = np.where(instance.truck_cost > 0, counted.trucks, plenty).astype(int).tolist()
        moves = moves_per_job * len(jobs)
        search = Annealing(instance, self.s, self.supply.limit, jobs, fleet, seed, self.session.clock)
        tours, overtime = search.run(moves)
        self._offer(tours)
        if overtime and not self.done:
            # With a truck still to be had, the next counts will take it rather than leave loads behind.
            if (fleet >= plenty).all():
                self._offer(tours := search.shed_until_in_time(moves // 2) or tours)
            self._reload(tours)
        self.session.count_work(search.moves // _MOVES_PER_ITERATION)
        return overtime

    def _reload(self, tours: list[Tour]) -> None:
        """Keeps the trips that were in time, and chooses afresh what they carry."""
        model, columns = self._model(self.outcome.detail)
        kept = jobs_per_lane(self.instance, (job for tour in tours for _, job in tour))
        model.add_terms(model.add_rows_where(columns.trips != ABSENT, kept, kept), columns.trips)
        values = self.session.solve(model.matrix(), Search(_COUNT_NODES, rough=True)).values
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
            start = model.start(slots.starts, trips)
        solution = self.session.solve(model.matrix(), Search(_SLOT_NODES * self.effort, start))
        self.outcome.bound = max(self.outcome.bound, solution.bound - counts.tie_cost)
        if solution.values is not None:
            self._offer(read_tours(self.instance, self.s, counts, slots, solution.values))

    def _offer(self, tours: list[Tour]) -> None:
        if (trucks_by_type(self.instance, tours) <= self.instance.fleet).all():
            day = priced(self.instance, self.s, tours)
            if self.supply.covers(day.shipped):
                self.outcome.day = better(self.outcome.day, day)
