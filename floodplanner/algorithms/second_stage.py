"""The second stage: a schedule for every flood from a given supply, improved the dearest gap first."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from floodplanner.algorithms.budget import Budget
from floodplanner.algorithms.result import Attempt, Result, meets, relative_gap
from floodplanner.algorithms.scenario_subproblem import Step, Subproblem
from floodplanner.algorithms.transportation import route
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import EXPECTED_COST
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import DECOMPOSITION, SUBPROBLEM
from floodplanner.scheduling.floods import list_schedule, problem_of
from floodplanner.scheduling.schedule import Schedule, better, priced
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import Floats, Ints
from floodplanner.solvers.session import Session


class SecondStage:
    """It is complete from the start: the cheapest flows, list-scheduled. That is already optimal for most floods.

    Each of the `known` lists has a schedule, or `None`, for every flood. One is kept where the supply covers it and it
    is as good, and is otherwise cut down to the supply.
    """

    def __init__(self, instance: Instance, supply: Supply, session: Session, *known: Sequence[Schedule | None]) -> None:
        self.instance, self.supply = instance, supply
        session.report(Progress(tr("Scheduling the trucks")))
        cargoes, self.flow_bounds = route(instance, supply)
        bounds = self.flow_bounds.tolist()
        old = [[each[s] for each in known if each] for s in range(len(bounds))]
        first = {
            s: each
            for s, bound in enumerate(bounds)
            if (each := next((each for each in old[s] if self._is_proven(each, bound)), None))
        }
        fresh = list_schedule(
            instance, supply, {s: cargo for s, cargo in enumerate(cargoes) if s not in first}, session
        )
        self.subproblems: dict[int, Subproblem] = {}
        """For the floods whose first schedule was not proven."""
        for s, schedule in fresh.items():
            if schedule.unmet or not meets(schedule.cost, bounds[s]):
                best = reduce(better, [*(self.within_supply(s, each) for each in old[s] if each), schedule])
                self.subproblems[s] = Subproblem(instance, s, supply, best, bounds[s])
        self._first = [first.get(s) or fresh[s] for s in range(len(bounds))]

    @property
    def schedules(self) -> list[Schedule]:
        schedules = self._first.copy()
        for s, subproblem in self.subproblems.items():
            schedules[s] = subproblem.schedule
        return schedules

    @property
    def bounds(self) -> Floats:
        bounds = self.flow_bounds.copy()
        bounds[list(self.subproblems)] = [subproblem.bound for subproblem in self.subproblems.values()]
        return bounds

    @property
    def closed(self) -> bool:
        return all(subproblem.closed for subproblem in self.subproblems.values())

    def result(self) -> Result:
        bound = EXPECTED_COST.total(0, self.instance.probability, self.bounds)
        return Result(self.instance, self.supply.limit, self.schedules, bound)

    def gap(self) -> float:
        result = self.result()
        return relative_gap(result.value, result.bound)

    def within_supply(self, s: int, schedule: Schedule) -> Schedule:
        """The same tours, with the loads that the supply lacks taken from elsewhere if they can be."""
        if self.supply.covers(schedule.shipped):
            return schedule
        return priced(self.instance, s, search(problem_of(self.instance, s, self.supply), schedule.trips).trips)

    def _is_proven(self, schedule: Schedule | None, bound: float) -> bool:
        if schedule is None or schedule.unmet:
            return False
        return meets(schedule.cost, bound) and self.supply.covers(schedule.shipped)


def improve(
    subproblems: Mapping[int, Subproblem],
    weights: Floats,
    work: float,
    session: Session,
    ended: Callable[[], bool] = lambda: False,
) -> bool:
    """Spends about `work` on the steps that promise the most for their work. Returns whether there was any to take.

    Each batch is chosen before any of it runs, so the result is the same on any number of cores.
    """
    end, taken = session.work_done + work, False
    most_effort = SUBPROBLEM.most_effort_in_time if session.clock.has_limit else SUBPROBLEM.most_effort
    while session.work_done < end and not session.clock.stopped and not ended():
        steps = {s: step for s, each in subproblems.items() if (step := each.next_step(most_effort))}
        if not steps:
            break
        batch = _batch(subproblems, steps, weights, DECOMPOSITION.batch_share * work)
        session.on_all_cores(lambda task: task[0].take(task[1], session), [(subproblems[s], steps[s]) for s in batch])
        taken = True
    return taken


def evaluate(instance: Instance, supply: Supply, session: Session, known: Sequence[Schedule] = ()) -> SecondStage:
    """The best that can be found for every flood within the usual budget."""
    return _searched(SecondStage(instance, supply, session, known), session)


def _searched(stage: SecondStage, session: Session, settled: Callable[[], bool] = lambda: False) -> SecondStage:
    instance, budget = stage.instance, Budget(stage.instance, session)
    for work in budget.rounds(stage.gap):
        result = stage.result()
        report_progress(session, instance, result.value, result.bound)
        # A flood that cannot be served settles the total, but which others cannot is still worth knowing.
        if stage.closed or budget.is_spent(result.value, min(result.bound, result.cost)):
            break
        part = session if result.value < math.inf else budget.without_a_plan
        if not improve(stage.subproblems, instance.probability, work, part, settled):
            break
    return stage


def from_stock(instance: Instance, session: Session, stock: Ints, known: Sequence[Schedule] = ()) -> Attempt:
    """It ends as soon as a flood is proven impossible, and so leaves the time to the plan that delivers the most."""
    stage = SecondStage(instance, Supply.fixed(stock), session, known)
    result = _searched(stage, session, lambda: bool(np.isinf(stage.bounds).any())).result()
    return Attempt(result, result.bound == math.inf)


def delivering_most(result: Result, session: Session) -> Result:
    """A flood that cannot be served in full still gets all that can be delivered, at the least cost."""
    schedules = dict(enumerate(result.schedules))
    if not (unserved := [s for s, each in schedules.items() if each.unmet]):
        return result
    lenient = result.instance.delivering_most().only(unserved)
    known = [priced(lenient, place, schedules[s].trips) for place, s in enumerate(unserved)]
    for s, most in zip(unserved, evaluate(lenient, Supply.fixed(result.stock), session, known).schedules, strict=True):
        schedules[s] = priced(result.instance, s, most.trips)
    return replace(result, schedules=list(schedules.values()))


def report_progress(session: Session, instance: Instance, value: float, bound: float) -> None:
    best, least = (figure if figure < math.inf and not instance.penalised else None for figure in (value, bound))
    session.report(Progress(tr("Working on the hardest floods"), None, best, least))


def _batch(
    subproblems: Mapping[int, Subproblem], steps: Mapping[int, Step], weights: Floats, work: float
) -> Collection[int]:
    """Floods not yet served come first. The longest steps are started first, so that the cores end together."""

    def promise(s: int) -> tuple[bool, float]:
        each = subproblems[s]
        gap = each.schedule.unmet or (weights[s] + 1e-9) * (each.schedule.cost - each.bound)
        return bool(each.schedule.unmet), gap / steps[s].work

    order = sorted(steps, key=promise, reverse=True)
    count = int(np.searchsorted(np.cumsum([steps[s].work for s in order]), work)) + 1
    return sorted(order[: max(count, DECOMPOSITION.least_batch)], key=lambda s: -steps[s].work)
