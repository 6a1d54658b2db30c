"""Allocations side by side, and the worth of foresight and of planning for many floods (Tables 7 and 8)."""

import math
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from floodplanner.algorithms.decomposition import decompose
from floodplanner.algorithms.paper_heuristic import heuristic
from floodplanner.algorithms.result import Result
from floodplanner.algorithms.second_stage import delivering_most, evaluate, from_stock
from floodplanner.domain.comparison import Comparison, Range, Score, ScoreKind, score_of
from floodplanner.domain.errors import ImpossibleError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.conclusion import (
    conclude,
    floods_of,
    named_stock,
    require_minimums,
    require_sound,
    verified,
    verified_cost,
)
from floodplanner.planning.naming import to_plan
from floodplanner.scheduling.schedule import Schedule
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Listener, Session, SolverName


def compare(
    project: Project,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Comparison:
    """Scores every named allocation and each method's own on all floods. A stop leaves out what was not reached."""
    with Session(solver, time_limit, progress, stop) as session:
        require_sound(project)
        require_minimums(project)
        trial = _Trial(project, session, steps=4 + len(project.allocations))
        scores: list[Score] = []
        hn = ws = eev = None
        with suppress(_StoppedError, NoPlanError, ImpossibleError):
            hn, stochastic = trial.stochastic()
            scores.append(stochastic)
            ws = trial.wait_and_see()
            scores.insert(0, deterministic := trial.deterministic())
            if deterministic.expected_cost is not None:
                eev = Range(deterministic.expected_cost, deterministic.lower_bound or 0, deterministic.expected_cost)
            for place, name in enumerate(project.allocations):
                scores.insert(place, trial.named(name))
            scores[-1:-1] = trial.heuristic()
        if not scores:
            raise NoPlanError(tr("The comparison was stopped before it had any figure; allow it more time."))
        return Comparison(*_in_order(ws, hn, eev), tuple(scores), session.use, trial.stopped)


def score(
    project: Project,
    name: str,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Score:
    """One named allocation on all floods."""
    with Session(solver, time_limit, progress, stop) as session:
        require_sound(project)
        return _Trial(project, session, steps=1).named(name)


class _StoppedError(Exception):
    """The time is up, so the next figure is not begun."""


class _Trial:
    """Works out one figure after another, each with its share of the time."""

    def __init__(self, project: Project, session: Session, steps: int) -> None:
        self.project, self.session, self.steps = project, session, steps
        self.floods, self.instance = floods_of(project)
        self.average = floods_of(project, "deterministic")[1]
        self._parts: list[Session] = []
        self._known: Sequence[Schedule] = ()
        """Schedules worth trying again."""

    @property
    def stopped(self) -> bool:
        return any(session.clock.cut_short for session in (self.session, *self._parts))

    def stochastic(self) -> tuple[Range | None, Score]:
        session = self._step(tr("Finding the best allocation"))
        best = conclude(self.instance, lambda instance: decompose(instance, session)).result
        self._known = best.schedules
        if best.value == math.inf:
            return None, self._score("stochastic", "stochastic", best.stock, None, session)
        found = self._summary("stochastic", "stochastic", best, best.value)
        return Range(best.value, min(best.bound, best.value), best.value), found

    def wait_and_see(self) -> Range | None:
        session = self._step(tr("Solving each flood alone"))
        alone = evaluate(self.instance, Supply.with_foresight(self.instance), session, self._known).result()
        if alone.value == math.inf:
            return None
        cost = verified_cost(self.project, self.floods, "stochastic", alone)
        return Range(cost, min(alone.bound, cost), cost)

    def deterministic(self) -> Score:
        session = self._step(tr("Planning for the average flood"))
        planned = conclude(self.average, lambda instance: decompose(instance, session.part(0.3))).result
        return self._score("deterministic", "deterministic", planned.stock, planned, session)

    def named(self, name: str) -> Score:
        stock, session = named_stock(self.project, name), self._step(tr("Scoring {name}").format(name=name))
        return self._score(name, "named", stock, from_stock(self.average, session.part(0.3), stock).result, session)

    def heuristic(self) -> list[Score]:
        session = self._step(tr("Running the paper's heuristic"))
        found = heuristic(self.project, self.instance, session.part(0.8)).result
        if found is None or found.value == math.inf:
            return []
        self._known = found.schedules
        return [self._score("heuristic", "heuristic", found.stock, found, session)]

    def _step(self, stage: str) -> Session:
        if self._parts and self.session.clock.stopped:
            raise _StoppedError
        done = len(self._parts)
        # The later figures start from the first one's schedules, so they need less work.
        thoroughness = ANALYSIS.side_share if done else 1
        self._parts.append(self.session.part(1 / (self.steps - done), Progress(stage, done / self.steps), thoroughness))
        return self._parts[-1]

    def _score(self, name: str, kind: ScoreKind, stock: Ints, planned: Result | None, session: Session) -> Score:
        stage = evaluate(self.instance, Supply.fixed(stock), session, self._known)
        planned_cost = planned.value if planned and planned.value < math.inf else None
        most = delivering_most(stage.result(), session)
        found = self._summary(name, kind, most if most.value < math.inf else replace(most, bound=0), planned_cost)
        proven = {flood.name for flood, bound in zip(self.floods, stage.bounds, strict=True) if bound == math.inf}
        return replace(
            found,
            failed_scenarios=tuple(flood for flood in found.undecided_scenarios if flood in proven),
            undecided_scenarios=tuple(flood for flood in found.undecided_scenarios if flood not in proven),
        )

    def _summary(self, name: str, kind: ScoreKind, result: Result, planned_cost: float | None) -> Score:
        plan = replace(to_plan(self.project, self.floods, "stochastic", result), fixed_allocation="")
        verified(replace(self.project, allocations={"": plan.allocation}), plan)
        return replace(score_of(self.project, plan, name, kind), planned_cost=planned_cost)


def _in_order(ws: Range | None, hn: Range | None, eev: Range | None) -> tuple[Range | None, Range | None, Range | None]:
    """WS <= HN <= EEV, so a bound on one narrows the range of the others."""
    if hn and eev:
        hn = Range(min(hn.value, eev.value), min(hn.low, eev.high), min(hn.high, eev.high))
    if ws and hn:
        ws = Range(min(ws.value, hn.value), min(ws.low, hn.high), min(ws.high, hn.high))
        hn = hn._replace(low=max(hn.low, ws.low))
    return ws, hn, eev._replace(low=max(eev.low, hn.low)) if eev and hn else eev
