"""Sets a finished plan against doing nothing, and tries it on floods that it has not seen."""

import math
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from floodplanner.domain.appraisal import Appraisal, Draw, is_loose
from floodplanner.domain.comparison import score_of
from floodplanner.domain.coverage import coverage
from floodplanner.domain.errors import ImpossibleError, NoPlanError
from floodplanner.domain.findings import Investment
from floodplanner.domain.language import tr
from floodplanner.domain.moves import bought, units_moved
from floodplanner.domain.origin import has_ranges
from floodplanner.domain.payback import (
    is_appraised,
    saving_over,
    standing_of,
    start_of,
    staying,
    transfers_of,
    undone,
    yards_of,
)
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project, Units
from floodplanner.planning.invest import invest
from floodplanner.planning.scenarios.unseen import unseen_sets
from floodplanner.planning.solve import solve
from floodplanner.solvers.session import Listener, SolverName

DRAWS = 12
RANGES_S = 60
"""The most that the ranges take, whatever the time limit."""
_RUN_S = 5
"""For each run on a set of unseen floods. A good plan is enough there, and a proof could take all the time."""
_AFRESH_S = 15
"""For each investment that is planned afresh. A few that come close to their bounds are worth more than many."""
_SCORING_S = 15
"""For each allocation that the plan is set against."""
_ROUGH_GAP = 0.02
"""A plan that was cut short further from its bound would put the luck of the search into the range."""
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
    """Scores the stock that the plan starts from, and the plan without its transfers. After a stop, adds nothing."""
    runs = _Runs(solver, time_limit, stop, _SCORING_S, progress)
    start, unmoved = start_of(project, plan), _unmoved(project, plan)
    if start is None or is_appraised(plan):
        return plan
    with suppress(NoPlanError):
        today = runs.keep(project, project.allocations[start], start)
        # Earlier ranges go: the advice that they were for may change.
        done = Appraisal(today=score_of(project, today, start, "named"))
        if plan.method == "deterministic":
            done = replace(
                done, tried=score_of(project, runs.keep(project, plan.allocation, tr("This plan")), "", "plan")
            )
        if unmoved:
            kept = today if unmoved == today.allocation else runs.keep(project, unmoved, tr("No transfers"))
            done = replace(done, unmoved=score_of(project, kept, start, "named"), staying=standing_of(kept))
        return replace(plan, appraisal=done)
    return plan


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
    runs = _Runs(solver, min(RANGES_S, time_limit or math.inf), stop, _RUN_S)
    draws: list[Draw] = []
    steps = DRAWS * (2 if plan.investment else 1)

    def report(done: int) -> None:
        if progress:
            progress(Progress(tr("Trying the plan on other floods"), done / steps))

    with suppress(NoPlanError):
        for resampled, floods in unseen_sets(project, DRAWS):
            report(len(draws))
            draws.append(_draw(project, plan, replace(project, scenarios=floods), resampled, runs))
        # Planning afresh takes longest, so it gets the time that is left.
        if investment := plan.investment:
            runs.each_s = _AFRESH_S
            for number, (_, floods) in enumerate(unseen_sets(project, DRAWS)):
                report(DRAWS + number)
                draws[number] = _afresh(replace(project, scenarios=floods), investment, draws[number], runs)
    return replace(plan, appraisal=replace(plan.appraisal or Appraisal(), draws=tuple(draws)))


class _Runs:
    """Calls of the engine under one time limit. Each raises `NoPlanError` once that is up, or after a stop."""

    def __init__(
        self,
        solver: SolverName,
        time_limit: float | None,
        stop: threading.Event | None,
        each_s: float,
        progress: Listener | None = None,
    ) -> None:
        self._deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)
        self._solver, self._stop, self._progress, self.each_s = solver, stop, progress, each_s

    def keep(self, project: Project, allocation: Units, name: str) -> Plan:
        """The best dispatch of each flood from this stock."""
        return self.plan(partial(solve, replace(project, allocations={name: allocation}), allocation=name))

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
        seconds = min(self.each_s, self._deadline - time.monotonic())
        if seconds <= 0:
            raise NoPlanError(tr("The comparison was stopped before it had any figure; allow it more time."))
        return {"solver": self._solver, "time_limit": seconds, "progress": self._progress, "stop": self._stop}


def _unmoved(project: Project, plan: Plan) -> Units | None:
    transfers = transfers_of(project, plan)
    return undone(plan.allocation, transfers) if units_moved(transfers) else None


def _draw(project: Project, plan: Plan, other: Project, resampled: bool, runs: _Runs) -> Draw:
    """`other` is the project with the unseen floods."""
    unmoved = _unmoved(project, plan)
    moved = runs.keep(other, plan.allocation, _TRIED)
    left = runs.keep(other, unmoved, _TRIED) if unmoved else None
    kept = left if left and staying(project, plan) else moved
    return Draw(
        resampled,
        kept.expected_cost,
        min(1.0, kept.shortage_chance),
        kept.fleet.sufficient if kept.fleet and not (kept.stopped and is_loose(kept.fleet)) else None,
        {row.material: row.for_all for row in coverage(other, plan.allocation)},
        saving_over(score_of(other, left, "", "plan"), score_of(other, moved, "", "plan")) if left else None,
    )


def _afresh(other: Project, asked: Investment, draw: Draw, runs: _Runs) -> Draw:
    """Adds what the same question gets as its answer on the unseen floods."""
    settings = replace(other.settings, budget=asked.budget, cover_percent=asked.cover_percent)
    plan = runs.plan(partial(invest, replace(other, settings=settings), start_from=asked.start))
    if plan.investment is None or (plan.stopped and (plan.status == "partial" or plan.gap > _ROUGH_GAP)):
        return draw
    return replace(draw, purchases=bought(other, plan.investment), yards=yards_of(other, plan.allocation))
