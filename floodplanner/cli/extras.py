"""What a command works out between a season's plan and its reports, in the time that is left."""

import argparse
from functools import partial
from typing import TYPE_CHECKING

from floodplanner.cli import console
from floodplanner.cli.outputs import hand_over
from floodplanner.domain.language import tr
from floodplanner.domain.origin import has_ranges
from floodplanner.domain.payback import is_appraised, payback, start_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project

if TYPE_CHECKING:
    from floodplanner.cli.running import Run


def add_range_flag(parser: argparse.ArgumentParser) -> None:
    text = tr("with generated floods: also try the plan on others, for a range of each figure; reports always do")
    parser.add_argument("--ranges", action="store_true", help=text)


def hand_over_season(args: argparse.Namespace, project: Project, plan: Plan, run: "Run") -> int:
    """Prints the plan and writes its files. A report gets all that its briefing needs."""
    reported, start = bool(args.pdf or args.xlsx), start_of(project, plan)
    # The plan's own figures are enough to say that its moves pay, but not to say what else to expect.
    found = payback(project, plan) if plan.relocation else None
    unsettled = plan.investment or (found and found.verdict not in ("none", "pays"))
    if start is not None and (reported or unsettled):
        from floodplanner.planning.appraisal import add_appraisal

        plan = plan if run.over else run.call(partial(add_appraisal, project, plan))
        if not is_appraised(plan):
            _left_out(tr("the comparison with current practice"))
    if (reported or args.ranges) and has_ranges(project, plan) and in_time(run, tr("the ranges")):
        from floodplanner.planning.appraisal import add_ranges

        plan = run.call(partial(add_ranges, project, plan), share=0.5 if reported and plan.investment else 1)
    if reported and plan.investment and in_time(run, tr("other budgets")):
        from floodplanner.planning.other_budgets import add_budget_curve

        plan = run.call(partial(add_budget_curve, project, plan))
    code = hand_over(args, project, plan)
    if start is not None and not (found or reported or plan.investment or plan.fixed_allocation is not None):
        console.note(
            tr('Add --from "{start}" to move as little as possible, and to see if that pays.').format(start=start)
        )
    if has_ranges(project, plan) and not (reported or args.ranges):
        console.note(tr("Add --ranges to see how far these figures move on other floods."))
    elif args.ranges and not has_ranges(project, plan):
        console.note(tr("There are no ranges: they are for a plan over generated floods."))
    return code


def in_time(run: "Run", extra: str) -> bool:
    if run.over:
        _left_out(extra)
    return not run.over


def _left_out(extra: str) -> None:
    console.warning(tr("Left out because the run was stopped: {extra}.").format(extra=extra))
