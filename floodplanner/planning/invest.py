"""What to buy, move, open and close before the season."""

import math
import threading
from dataclasses import replace

from floodplanner.domain.investment_checks import require_affordable, starting_stock
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.planning.conclusion import release, require_sound
from floodplanner.planning.investment_question import Question, ran_to_its_end, with_cure
from floodplanner.solvers.session import Listener, Session, SolverName


def invest(
    project: Project,
    *,
    start_from: str | None = None,
    budget: float | None = None,
    cover: float | None = None,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Finds the purchases and transfers with the least total cost, and schedules every truck in every flood.

    It starts from the allocation named `start_from`, or else from today's stock. `budget`, and `cover` in per cent,
    take the place of the project's settings. It raises as `solve` does; where the cover or the demand cannot be met,
    the error's plan delivers the most that the budget allows, and names a budget that would do.
    """
    with Session(solver, time_limit, progress, stop) as session:
        require_sound(project)
        start = starting_stock(project, start_from)
        require_affordable(project, start, budget, cover)
        settings = project.settings
        budget = settings.budget if budget is None else budget
        question = Question(project, start, budget, settings.cover_percent if cover is None else cover)
        question.require_an_allocation(session)
        result, impossible = question.best(session)
        if result and result.value < math.inf:
            return release(project, question.plan(result, session), impossible=False)
        most = question.delivering_most(result, session.part(0.6))
        if most.value < math.inf:
            return release(project, question.plan(most, session), impossible)
        searched = ran_to_its_end(impossible, session)
        needed, beyond_money = (None, searched) if budget is None else question.budget_needed(session)
        plan = with_cure(question.plan(most, session), needed, beyond_money)
        return release(project, replace(plan, stopped=plan.stopped or not searched), impossible)
