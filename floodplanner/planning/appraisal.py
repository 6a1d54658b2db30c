"""Sets a finished plan against doing nothing, and tries it on floods that it has not seen."""

import math
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from floodplanner.domain.appraisal import Appraisal, Draw
from floodplanner.domain.comparison import score_of
from floodplanner.domain.coverage import coverage
from floodplanner.domain.errors import ImpossibleError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.moves import units_moved
from floodplanner.domain.origin import has_ranges
from floodplanner.domain.payback import saving_over, start_of, transfers_of, undone
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project, Units
from floodplanner.domain.score import Score
from floodplanner.planning.compare import score
from floodplanner.planning.scenarios.unseen import unseen_sets
from floodplanner.planning.solve import solve
from floodplanner.solvers.session import Listener, SolverName

DRAWS = 12
RANGES_S = 60
"""The most that the ranges take, whatever the time limit."""
_RUN_S = 5
"""For each run on a set of unseen floods. A good plan is enough there, and a proof could take all the time."""
_TRIED = "tried"


def add_appraisal(
    project: Project,
    plan: Plan,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Scores the stock that the plan starts from, and the plan without its transfers. A stop keeps what is done."""
    runs, found = _Runs(solver, time_limit, stop, progress), plan.appraisal or Appraisal()
    with suppress(NoPlanError):
        if (start := start_of(project, plan)) is not None:
            found = replace(found, today=found.today or runs.score(project, project.allocations[start], start))
        if plan.method == "deterministic" and found.today and not found.tried:
            found = replace(found, tried=replace(runs.score(project, plan.allocation, tr("This plan")), kind="plan"))
        if (unmoved := _unmoved(project, plan)) and found.today and not found.unmoved:
            same = unmoved == found.today.allocation
            found = replace(found, unmoved=found.today if same else runs.score(project, unmoved, tr("No transfers")))
    return replace(plan, appraisal=found)


def add_ranges(
    project: Project,
    plan: Plan,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Adds the plan's figures on other sets of floods. A stop or the time limit keeps the sets that are done."""
    if not has_ranges(project, plan):
        return plan
    runs = _Runs(solver, min(RANGES_S, time_limit or math.inf), stop, each_s=_RUN_S)
    draws: list[Draw] = []
    with suppress(NoPlanError):
        draws.extend(_draws(project, plan, runs, progress))
    return replace(plan, appraisal=replace(plan.appraisal or Appraisal(), draws=tuple(draws)))


class _Runs:
    """Calls of the engine under one time limit. Each raises `NoPlanError` once that is up, or after a stop."""

    def __init__(
        self,
        solver: SolverName,
        time_limit: float | None,
        stop: threading.Event | None,
        progress: Listener | None = None,
        each_s: float = math.inf,
    ) -> None:
        self._deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)
        self._solver, self._stop, self._progress, self._each_s = solver, stop, progress, each_s

    def score(self, project: Project, allocation: Units, name: str) -> Score:
        found = score(replace(project, allocations={name: allocation}), name, **self._options())
        self._check_stop()
        return found

    def plan(self, make: Callable[..., Plan]) -> Plan:
        """The plan or, if demand cannot be met, the one that delivers the most."""
        try:
            plan = make(**self._options())
        except (ImpossibleError, NoPlanError) as unmet:
            if unmet.plan is None:
                raise NoPlanError(str(unmet)) from None
            plan = unmet.plan
        self._check_stop()
        return plan

    def _check_stop(self) -> None:
        """A run that Stop cut short is too rough to keep."""
        if self._stop and self._stop.is_set():
            raise NoPlanError(tr("The comparison was stopped before it had any figure; allow it more time."))

    def _options(self) -> Mapping[str, Any]:
        self._check_stop()
        seconds = min(self._each_s, self._deadline - time.monotonic())
        if seconds <= 0:
            raise NoPlanError(tr("The comparison was stopped before it had any figure; allow it more time."))
        limit = None if seconds == math.inf else seconds
        return {"solver": self._solver, "time_limit": limit, "progress": self._progress, "stop": self._stop}


def _unmoved(project: Project, plan: Plan) -> Units | None:
    transfers = transfers_of(project, plan)
    return undone(plan.allocation, transfers) if units_moved(transfers) else None


def _draws(project: Project, plan: Plan, runs: _Runs, progress: Listener | None) -> Iterator[Draw]:
    unmoved = _unmoved(project, plan)
    for done, (resampled, floods) in enumerate(unseen_sets(project, DRAWS)):
        if progress:
            progress(Progress(tr("Trying the plan on other floods"), done / DRAWS))
        other = replace(project, scenarios=floods)
        kept = runs.plan(partial(solve, replace(other, allocations={_TRIED: plan.allocation}), allocation=_TRIED))
        draw = Draw(
            resampled,
            kept.expected_cost,
            min(1.0, kept.shortage_chance),
            kept.fleet.sufficient if kept.fleet else 0,
            {row.material: row.for_all for row in coverage(other, plan.allocation)},
        )
        if unmoved:
            saving = saving_over(runs.score(other, unmoved, _TRIED), score_of(other, kept, _TRIED, "plan"))
            draw = replace(draw, move_saving=saving)
        yield draw
