"""What a plan costs, how sure that is, and who worked it out."""

from collections.abc import Iterable
from typing import NamedTuple

from floodplanner.domain.findings import SolverReason, SolverUse
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.payback import advised, advises_against_moves, has_unpriced_shortage, staying
from floodplanner.domain.plan import Method, Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.reports.certainty import ranges
from floodplanner.reports.wording.certainty import range_text
from floodplanner.reports.wording.investment import investment_headline, unmet_goal_notes
from floodplanner.reports.wording.moves import move_headline
from floodplanner.reports.wording.numbers import (
    chance,
    count,
    decimal,
    duration,
    floods,
    in_order,
    load,
    money,
    names,
    percent,
    sentences,
    trips,
)
from floodplanner.reports.wording.response import response_headline, response_proof

_METHODS: dict[Method, str] = {
    "stochastic": tr_later("Stochastic: the least expected cost over all floods"),
    "deterministic": tr_later("Deterministic: the least cost in the average flood"),
    "heuristic": tr_later("Heuristic: one stockpile fixed at a time"),
    "network": tr_later("Network: the full time-space model"),
    "response": tr_later("Response: one known flood, with the stock as it lies"),
    "investment": tr_later("Investment: what to buy and move, from today's stock"),
}
_SOLVERS = {"gurobi": "Gurobi", "highs": "HiGHS"}
_REASONS: dict[SolverReason, str] = {
    "chosen": tr_later("{solver} solved {models}, as you chose."),
    "licensed": tr_later("{solver} solved {models}, under your licence."),
    "evaluation": tr_later(
        "{solver} solved {models}, under the size-limited licence that comes with pip, which is for evaluation only."
    ),
    "too_large": tr_later("{solver} solved {models} too large for the Gurobi licence."),
    "not_installed": tr_later("{solver} solved {models}, because Gurobi is not installed."),
    "no_licence": tr_later("{solver} solved {models}, because the Gurobi licence is missing or has expired."),
}


class Figure(NamedTuple):
    """A headline figure, for a tile or a line of a summary."""

    label: str
    value: str
    detail: str = ""


def method_name(method: Method) -> str:
    return tr(_METHODS[method])


def method_notes(plan: Plan, brief: bool = False) -> list[str]:
    """A director's `brief` names the solvers, and leaves out why, unless a licence forbids real work."""
    if brief and plan.solver_use and all(use.reason != "evaluation" for use in plan.solver_use):
        solvers = names(_SOLVERS[use.solver] for use in plan.solver_use)
        return [method_name(plan.method), tr("Solver: {names}.").format(names=solvers)]
    return [method_name(plan.method), *solver_notes(plan.solver_use)]


def headline(project: Project, plan: Plan) -> str:
    """The answer: a decision where there is one, and what follows from it."""
    if plan.response:
        return response_headline(project, plan)
    said = investment_headline(project, plan, plan.investment) if plan.investment else _placing_headline(project, plan)
    return sentences([said, _worse_than_today(project, plan), *unmet_goal_notes(project, plan)])


def _worse_than_today(project: Project, plan: Plan) -> str:
    if plan.appraisal is None or (today := plan.appraisal.today) is None or advises_against_moves(project, plan):
        return ""
    short = (plan.appraisal.tried or plan).shortage_chance
    if short <= today.shortage_chance + 1e-9:
        return ""
    text = tr("Beware: “{name}”, left as it is, serves more floods in full: {today}, against {own}.")
    return text.format(name=shown_name(today.name), today=chance(1 - today.shortage_chance), own=chance(1 - short))


def _placing_headline(project: Project, plan: Plan) -> str:
    advice = move_headline(project, plan)
    if advises_against_moves(project, plan):
        share = advised(project, plan).shortage_chance
        return sentences(
            [advice, tr("The stock runs short in {share} of floods.").format(share=chance(share)) if share else ""]
        )
    if plan.status == "partial":
        text = tr("This plan leaves demand unmet in {short} out of {all}. What it delivers costs {cost} a flood.")
    elif plan.method == "deterministic" and plan.fixed_allocation is not None:
        text = tr("The allocation “{name}” costs {cost} in the average flood.")
    elif plan.method == "deterministic":
        text = tr("Placed as shown, the stock serves the average flood for {cost}.")
    elif plan.fixed_allocation is not None:
        text = tr("The allocation “{name}” costs {cost} a flood, on average over {floods}.")
    else:
        text = tr("Placed as shown, the stock costs {cost} a flood, on average over {floods}.")
    total, short_floods = len(plan.scenarios), sum(1 for flood in plan.scenarios if flood.shortage)
    cost, name = money(plan.expected_cost, project.settings.currency), shown_name(plan.fixed_allocation or "")
    outcome = text.format(cost=cost, name=name, floods=floods(total), short=floods(short_floods), all=count(total))
    paid = short_floods and plan.status != "partial"
    short = tr("The stock runs short in {share} of floods.").format(share=chance(plan.shortage_chance)) if paid else ""
    return sentences([advice, outcome, short])


def status(plan: Plan) -> str:
    """The proof status in two or three words."""
    if plan.status == "partial":
        return tr("Demand not met")
    if plan.response and plan.response.goal != "cheapest":
        return tr("Proven optimal") if plan.response.proven else tr("Best found")
    return tr("Proven optimal") if plan.status == "optimal" else tr("Gap {gap}").format(gap=percent(plan.gap))


def proof(project: Project, plan: Plan) -> str:
    """What is proven of the plan, and what is not."""
    if plan.status == "partial" and plan.investment and has_unpriced_shortage(project, plan):
        return tr("Of the plans found, this one delivers the most tonnes, to within 0.5%.")
    if plan.status == "partial":
        return tr("Of the plans found, this one delivers the most.")
    if plan.response and plan.response.goal != "cheapest":
        return response_proof(plan.response)
    if plan.investment and plan.status == "optimal":
        return tr("Proven optimal: no plan that keeps to the budget and the cover has a lower total for the period.")
    if plan.investment:
        text = tr("Not proven to be the best. Spending and floods cost at least {bound}; at most {gap} can be saved.")
        return text.format(bound=money(plan.investment.lower_bound, project.settings.currency), gap=percent(plan.gap))
    if plan.status == "feasible":
        if plan.stopped:
            text = tr("Stopped before a proof. No plan costs less than {bound}, so a better one saves {gap} at most.")
        else:
            text = tr(
                "Not proven to be the best. No plan costs less than {bound}, so a better one saves {gap} at most."
            )
        return text.format(bound=money(plan.lower_bound, project.settings.currency), gap=percent(plan.gap))
    if plan.response or plan.fixed_allocation is not None:
        return tr("Proven optimal: no dispatch from this stock costs less.")
    if plan.relocation and plan.relocation.max_moves is not None:
        text = tr("Proven optimal: no plan with at most {count} moves costs less a flood.")
        return text.format(count=count(plan.relocation.max_moves))
    if plan.method == "deterministic":
        return tr("Proven optimal for the average flood alone. Real floods differ from it, and may cost more.")
    return tr("Proven optimal: no other placement costs less a flood, the cost of moving aside.")


def solver_notes(solver_use: Iterable[SolverUse]) -> list[str]:
    """Which solver did what, and why."""
    return [
        tr(_REASONS[use.reason]).format(
            solver=_SOLVERS[use.solver],
            models=tr("1 model") if use.models == 1 else tr("{count} models").format(count=count(use.models)),
        )
        for use in solver_use
    ]


def cost_label(project: Project, plan: Plan) -> str:
    return tr("Deliveries per flood") if has_unpriced_shortage(project, plan) else tr("Cost per flood")


def key_figures(project: Project, plan: Plan) -> list[Figure]:
    """Cost, costliest flood or spending, trucks and chance of a shortage; for a response, those of its one flood."""
    if plan.response:
        return _response_figures(project, plan)
    currency, standing = project.settings.currency, advised(project, plan)
    spread = {
        figure.subject: tr("Other floods: {range}").format(range=range_text(project, figure))
        for figure in ranges(project, plan)
    }
    if investment := plan.investment:
        budget = tr("No budget") if investment.budget is None else tr("Budget {budget}")
        detail = budget.format(budget=money(investment.budget or 0, currency))
        second = Figure(tr("Spending for the period"), money(investment.spending, currency), detail)
    else:
        second = Figure(tr("Costliest flood"), money(standing.costliest_cost, currency), standing.costliest)
    fleet = standing.fleet
    needed = fleet.sufficient if fleet else max(flood.trucks_used for flood in plan.scenarios)
    for_95 = fleet.by_share.get("95") if fleet and not standing.shortage_chance else None
    fewer = "" if for_95 is None or for_95 >= needed else tr("{count} for 95% of floods").format(count=count(for_95))
    share = tr("{floods} out of {all}").format(floods=floods(standing.floods_short), all=count(standing.floods))
    label, detail = cost_label(project, plan), tr("On average") if plan.investment else status(plan)
    if staying(project, plan):
        label = tr("Cost per flood, unmoved")
        detail = tr("With the moves: {cost}").format(cost=money(plan.expected_cost, currency))
    return [
        Figure(label, money(standing.expected_cost, currency), spread.get("cost", detail)),
        second,
        Figure(tr("Trucks used"), count(needed), tr("The fleet is too small"))
        if standing.lacks_trucks
        else Figure(tr("Trucks needed"), count(needed), spread.get("trucks", fewer)),
        Figure(tr("Chance of a shortage"), chance(standing.shortage_chance), spread.get("shortage", share)),
    ]


def _response_figures(project: Project, plan: Plan) -> list[Figure]:
    flood = plan.scenarios[0]
    deadline = tr("Deadline {time}").format(time=duration(project.settings.deadline_h * 60))
    return [
        Figure(tr("Cost"), money(plan.expected_cost, project.settings.currency), status(plan)),
        Figure(tr("Last delivery"), duration(flood.finish_min), deadline),
        Figure(tr("Trucks"), count(flood.trucks_used), trips(len(flood.trips))),
        Figure(
            tr("Short (t)"),
            decimal(round(project.tonnes(flood.short_by_material()), 1)),
            load(in_order(project, flood.short_by_material())),
        ),
    ]


def progress_text(progress: Progress, currency: str = "") -> str:
    """The stage of a run, with its best cost and gap so far."""
    parts = [progress.stage]
    if progress.fraction is not None:
        parts.append(f"{progress.fraction:.0%}")
    if (best := progress.best_cost) is not None:
        parts.append(tr("best {cost}").format(cost=money(best, currency)))
        if best > 0 and progress.lower_bound is not None:
            parts.append(tr("gap {gap}").format(gap=percent(max(0.0, 1 - progress.lower_bound / best))))
    return " | ".join(parts)
