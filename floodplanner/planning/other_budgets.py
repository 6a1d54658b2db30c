"""The budget curve: what other sums would buy, around an investment."""

import math
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.investment_question import Question, with_cure
from floodplanner.solvers.session import Listener, Session, SolverName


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


def budget_curve(
    project: Project,
    plan: Plan,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Iterator[Plan]:
    """Plans for other budgets, as they are found. Each carries its budget. A stop leaves out those not reached.

    First comes the sum that is worth spending, then sums from the least possible up to that, and last the sum that
    covers every flood or, if none does, that delivers the most. Those below ask for no cover: they show what the money
    buys. A sum that cannot meet the demand is spent on serving the most floods in full, and so is the budget of a plan
    that misses its goal. Such a plan is also shown what the next tenths of the floods would cost.
    """
    if (own := plan.investment) is None:
        return
    start, cover = own.start, own.cover_percent
    with Session(solver, time_limit, progress, stop) as session:

        def point(number: int, budget: float | None, cover: float) -> Plan | None:
            stage = Progress(tr("Finding what other budgets would buy"), number / (ANALYSIS.budget_points + 1))
            part = session.part(1 / (ANALYSIS.budget_points + 1 - number), stage, ANALYSIS.side_share)
            return None if session.clock.stopped else Question(project, start, budget, cover).point(part)

        if not (top := point(0, None, cover)) or top.investment is None:
            return
        yield top
        if plan.status == "partial" and (budget := own.budget) is not None and not session.clock.stopped:
            stage = Progress(tr("Finding what other budgets would buy"), 1 / (ANALYSIS.budget_points + 1))
            part = session.part(1 / ANALYSIS.budget_points, stage, ANALYSIS.side_share)
            if found := Question(project, start, budget, 0).covering_most(part):
                yield found
        least, most = Question(project, start, None, 0).least_spending(session), top.investment.spending
        reached = [top.investment.covered]
        for number, budget in enumerate(_round_sums(least, most), 1):
            if found := point(number, budget, 0):
                reached.append(1 - found.shortage_chance)
                same_goal = found.status == "partial" and not cover
                yield with_cure(found, own.budget_needed, own.beyond_money) if same_goal else found
        for percent in _next_tenths(own.covered, reached) if plan.status == "partial" else ():
            if (found := point(ANALYSIS.budget_points - 1, None, percent)) and found.status != "partial":
                yield found
        if top.status != "partial" and top.shortage_chance > 0:
            everything = point(ANALYSIS.budget_points, None, 100)
            if everything and not (everything.status == "partial" and everything.stopped):
                yield everything


def _next_tenths(covered: float, reached: list[float]) -> list[int]:
    """In per cent: the next two covers above the plan's that lie between the points found, and that none has met."""
    found = {math.floor(10 * each + 1e-6) for each in reached}
    above = range(math.floor(10 * covered + 1e-6) + 1, max(found))
    return [10 * tenths for tenths in above[:2] if tenths not in found]


def _round_sums(least: float, most: float) -> list[float]:
    """The least, and evenly spaced sums above it that are round enough to be budgets."""
    if most - least < 1e-6 * most or not most:
        return []
    sums = np.linspace(least, most, ANALYSIS.budget_points)[1:-1]
    digit = 10.0 ** math.floor(math.log10((most - least) / ANALYSIS.budget_points / 2))
    return sorted({least, *(np.round(sums / digit) * digit).tolist()})
