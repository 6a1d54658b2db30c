"""The user's plan among the allocations that it is compared with, so that each has one cost wherever it is shown."""

from dataclasses import replace

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.moves import move_cost, transfers_between
from floodplanner.domain.payback import fixed_costs, own_score, saving_over, start_of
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
        if today := _today(project, plan):
            if same := [score for score in scores if (score.kind, score.name) == ("named", start)]:
                scores[scores.index(same[0])] = _with_proofs(today, same[0])
            else:  # The comparison was stopped before it got there.
                scores.insert(0, today)
        scores = _beside(project, plan, scores)
    before = project.allocations.get(start)
    priced = [replace(score, outlay=_outlay(project, before, score, plan)) for score in scores]
    return replace(comparison, scores=tuple(priced), start=start)


def _today(project: Project, plan: Plan) -> Score | None:
    """Where the plan, or a point of its curve, leaves the stock as it is, that one's figures stand for both."""
    if plan.appraisal is None or (today := plan.appraisal.today) is None:
        return None
    if plan.appraisal.unmoved and plan.appraisal.unmoved.allocation == today.allocation:
        return today
    for each in (plan, *plan.budgets):
        if each.allocation == today.allocation and (same := own_score(project, each)):
            saving = saving_over(today, same)
            if each is plan or (saving is not None and saving >= 0):
                return replace(same, name=today.name, kind=today.kind)
    return today


def _beside(project: Project, plan: Plan, scores: list[Score]) -> list[Score]:
    """A row that is the plan's own allocation gives way to it."""
    same = [
        s for s in scores if s.allocation == plan.allocation and (s.kind != "named" or s.name == plan.fixed_allocation)
    ]
    own = own_score(project, plan) or next(iter(same), None)
    if own is None:
        return scores
    own = _with_proofs(own, same[0]) if same else own
    own = replace(own, name=plan.fixed_allocation or "", kind="plan" if plan.fixed_allocation is None else "named")
    return [*(score for score in scores if score not in same), own]


def _with_proofs(score: Score, compared: Score) -> Score:
    """A comparison proves which floods cannot be served, where a plan only shows those that it leaves short."""
    unserved = (*score.failed_scenarios, *score.undecided_scenarios)
    failed = tuple(flood for flood in unserved if flood in compared.failed_scenarios)
    return replace(score, failed_scenarios=failed, undecided_scenarios=tuple(f for f in unserved if f not in failed))


def _outlay(project: Project, before: Units | None, score: Score, plan: Plan | None) -> float | None:
    """Transfers and fixed costs, and an investment's purchases. Any other gain or loss of stock has no price."""
    if plan and plan.investment and score.kind == "plan":
        return plan.investment.spending
    if before is None:
        return None
    transfers = transfers_between(project, before, score.allocation)
    cost = move_cost(project, transfers)
    if cost is None or any(each.source is None or each.target is None for each in transfers):
        return None
    return cost + fixed_costs(project, score.allocation)
