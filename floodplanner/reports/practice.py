"""The user's plan among the allocations that it is compared with, so that each has one cost wherever it is shown."""

from dataclasses import replace

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.moves import move_cost, transfers_between
from floodplanner.domain.payback import fixed_costs, own_score, start_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project, Units


def against_practice(project: Project, plan: Plan) -> Comparison | None:
    """The plan beside the stock that it starts from; `None` if that has not been scored."""
    if plan.appraisal is None or plan.appraisal.today is None:
        return None
    return with_plan(project, Comparison(None, None, None, (plan.appraisal.today,)), plan)


def with_plan(project: Project, comparison: Comparison, plan: Plan | None) -> Comparison:
    """Puts the plan last, gives what the plan has scored the plan's figures, and prices the way to each allocation."""
    scores, start = [score for score in comparison.scores if score.kind != "plan"], CURRENT
    if plan and not plan.response:
        start = start_of(project, plan) or CURRENT
        if today := plan.appraisal.today if plan.appraisal else None:
            scores = [today if (score.kind, score.name) == ("named", start) else score for score in scores]
        scores = _beside(project, plan, scores)
    before = project.allocations.get(start)
    priced = [replace(score, outlay=_outlay(project, before, score, plan)) for score in scores]
    return replace(comparison, scores=tuple(priced), start=start)


def _beside(project: Project, plan: Plan, scores: list[Score]) -> list[Score]:
    """A row that is the plan's own allocation gives way to it."""
    same = [
        s for s in scores if s.allocation == plan.allocation and (s.kind != "named" or s.name == plan.fixed_allocation)
    ]
    own = own_score(project, plan) or next(iter(same), None)
    if own is None:
        return scores
    if same and same[0].failed_scenarios:  # The comparison has the proof that a plan does not carry.
        failed = tuple(flood for flood in own.undecided_scenarios if flood in same[0].failed_scenarios)
        undecided = tuple(flood for flood in own.undecided_scenarios if flood not in failed)
        own = replace(own, failed_scenarios=failed, undecided_scenarios=undecided) if own is not same[0] else own
    own = replace(own, name=plan.fixed_allocation or "", kind="plan" if plan.fixed_allocation is None else "named")
    return [*(score for score in scores if score not in same), own]


def _outlay(project: Project, before: Units | None, score: Score, plan: Plan | None) -> float | None:
    """Beside an investment, fixed costs count too, and an allocation that needs more stock has no price."""
    investment = plan.investment if plan else None
    if investment and score.kind == "plan":
        return investment.spending
    if before is None:
        return None
    transfers = transfers_between(project, before, score.allocation)
    if (cost := move_cost(project, transfers)) is None or not investment:
        return cost
    return None if any(each.source is None for each in transfers) else cost + fixed_costs(project, score.allocation)
