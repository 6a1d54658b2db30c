"""What is worked out in the background once a plan is shown: today's stock beside it, and its ranges."""

from dataclasses import replace
from functools import partial

from floodplanner.domain.language import tr
from floodplanner.domain.origin import has_ranges
from floodplanner.domain.payback import is_appraised, start_of
from floodplanner.domain.plan import Plan
from floodplanner.gui.document import Document, Run
from floodplanner.gui.staleness import same_plan

TASK = "appraisal"


def appraise(document: Document) -> None:
    """Adds what the fresh plan's appraisal still lacks. Stop keeps what is done."""
    project, plan = document.project, document.fresh_plan
    document.tasks.drop(TASK)
    if plan is None:
        return
    start = start_of(project, plan)

    def score_today(run: Run) -> Plan:
        from floodplanner.planning.appraisal import add_appraisal

        return add_appraisal(project, plan, **run)

    def find_ranges(scored: Plan, run: Run) -> Plan:
        from floodplanner.planning.appraisal import add_ranges

        return add_ranges(project, scored, **run)

    def keep(found: Plan) -> None:
        # The plan may have gained its saving curve or its risks meanwhile, or have been replaced.
        if document.plan and same_plan(document.plan, plan):
            document.set_plan(replace(document.plan, appraisal=found.appraisal), document.plan_project)

    def go_on(scored: Plan) -> None:
        if scored.appraisal is not plan.appraisal:
            keep(scored)
        stopped = start is not None and not is_appraised(scored)
        if has_ranges(project, plan) and not stopped:
            document.compute(TASK, tr("Trying the plan on other floods"), partial(find_ranges, scored), keep)

    if start is None:
        go_on(plan)
    else:
        document.compute(TASK, tr("Setting the plan against today's stock"), score_today, go_on, allocations=[start])
