"""Plans a what-if in the way that the plan beside it was made, so that the two can be compared."""

import threading

from floodplanner.domain import schema
from floodplanner.domain.errors import ImpossibleError, InputError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.names import unknown_name
from floodplanner.domain.payback import transfers_of
from floodplanner.domain.plan import Plan, WhatIfResult
from floodplanner.domain.project import Project, WhatIf
from floodplanner.domain.what_if_results import changed_by
from floodplanner.planning.appraisal import add_appraisal
from floodplanner.planning.invest import invest
from floodplanner.planning.solve import solve
from floodplanner.solvers.session import Listener, SolverName


def plan_what_if(
    project: Project,
    plan: Plan,
    what_if: WhatIf,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> WhatIfResult:
    """Changes that leave demand unmet give a partial plan, and changes that allow no plan give the reason."""
    changed = changed_by(project, what_if)
    if fault := _meaningless(project, plan, what_if):
        return WhatIfResult(what_if, fault=fault)
    try:
        if investment := plan.investment:
            # The plan may be a point of the budget curve, and so have another budget than the project.
            found = invest(
                changed,
                start_from=investment.start,
                budget=investment.budget if what_if.budget is None else None,
                cover=investment.cover_percent if what_if.cover_percent is None else None,
                solver=solver,
                time_limit=time_limit,
                progress=progress,
                stop=stop,
            )
        else:
            assert plan.method not in ("investment", "response")
            found = solve(
                changed,
                method=plan.method,
                allocation=plan.fixed_allocation,
                start_from=plan.relocation.start if plan.relocation else None,
                max_moves=plan.relocation.max_moves if plan.relocation else None,
                solver=solver,
                time_limit=time_limit,
                progress=progress,
                stop=stop,
            )
    except InputError as error:
        return WhatIfResult(what_if, fault=error.problems[0].message)
    except (ImpossibleError, NoPlanError) as error:
        return WhatIfResult(what_if, error.plan, "" if error.plan else str(error))
    if transfers_of(changed, found):
        found = add_appraisal(changed, found, solver=solver, time_limit=time_limit, progress=progress, stop=stop)
    return WhatIfResult(what_if, found)


def _meaningless(project: Project, plan: Plan, what_if: WhatIf) -> str:
    for names, table in ((what_if.closed, schema.STOCKPILES), (what_if.fleets, schema.TRUCKS)):
        known = [row.name for row in getattr(project, table.field)]
        if unknown := [name for name in names if name not in known]:
            return unknown_name(unknown[0], known, table.sheet)
    if not plan.investment and (what_if.budget is not None or what_if.cover_percent is not None):
        return tr("A budget or a cover needs a plan that buys and moves from today's stock. Choose that in Options.")
    if plan.fixed_allocation is not None and what_if.closed:
        return tr("This plan leaves the stock where it is, so it cannot close a stockpile. Choose another in Options.")
    return ""
