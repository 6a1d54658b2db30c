"""Hangs the budget curve on the investment that it was drawn around."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import replace

from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.planning.invest import budget_curve
from floodplanner.solvers.session import Listener, SolverName


def add_budget_curve(
    project: Project,
    plan: Plan,
    *,
    found: Callable[[Plan], object] | None = None,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """`found` hears of each point as it comes. A stop or the time limit keeps those, in an unfinished curve."""
    if plan.investment is None or plan.budgets_tried:
        return plan
    deadline = time.monotonic() + (time_limit or math.inf)
    for point in budget_curve(project, plan, solver=solver, time_limit=time_limit, progress=progress, stop=stop):
        plan = plan.with_budget_point(point)
        if found:
            found(point)
    return replace(plan, budgets_tried=time.monotonic() < deadline and not (stop and stop.is_set()))
