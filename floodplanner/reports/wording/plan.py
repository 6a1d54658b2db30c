"""What a plan costs, how sure that is, and who worked it out."""

from collections.abc import Iterable
from typing import NamedTuple

from floodplanner.domain.findings import FleetNeed, SolverReason, SolverUse
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.plan import Method, Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import count, duration, floods, load, money, percent, trips, trucks, units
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


def method_notes(plan: Plan) -> list[str]:
    return [method_name(plan.method), *solver_notes(plan.solver_use)]


def headline(project: Project, plan: Plan) -> str:
    """The answer, in a sentence."""
    if plan.response:
        return response_headline(project, plan)
    short = sum(1 for flood in plan.scenarios if flood.shortage)
    if plan.status == "partial":
        text = tr("This plan leaves demand unmet in {short} out of {all}. What it delivers is expected to cost {cost}.")
    elif plan.method == "deterministic" and plan.fixed_allocation is not None:
        text = tr("The allocation “{name}” costs {cost} in the average flood.")
    elif plan.method == "deterministic":
        text = tr("Placed as shown, the stock serves the average flood for {cost}.")
    elif plan.fixed_allocation is not None:
        text = tr("The allocation “{name}” has an expected cost of {cost} over {floods}.")
    else:
        text = tr("Placed as shown, the stock has an expected cost of {cost} over {floods}.")
    total = len(plan.scenarios)
    cost = money(plan.expected_cost, project.settings.currency)
    return text.format(
        cost=cost, name=plan.fixed_allocation, floods=floods(total), short=floods(short), all=count(total)
    )


def status(plan: Plan) -> str:
    """The proof status in two or three words."""
    if plan.status == "partial":
        return tr("Demand not met")
    if plan.response and plan.response.goal != "cheapest":
        return tr("Proven optimal") if plan.response.proven else tr("Best found")
    return tr("Proven optimal") if plan.status == "optimal" else tr("Gap {gap}").format(gap=percent(plan.gap))


def proof(project: Project, plan: Plan) -> str:
    """What is proven of the plan, and what is not."""
    if plan.status == "partial":
        return tr("Of the plans found, this one delivers the most.")
    if plan.response and plan.response.goal != "cheapest":
        return response_proof(plan.response)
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
        text = tr("Proven optimal: no plan that moves at most {units} costs less.")
        return text.format(units=units(plan.relocation.max_moves))
    if plan.method == "deterministic":
        return tr("Proven optimal for the average flood alone. Real floods differ from it, and may cost more.")
    return tr("Proven optimal: no other plan has a lower expected cost.")


def solver_notes(solver_use: Iterable[SolverUse]) -> list[str]:
    """Which solver did what, and why."""
    return [
        tr(_REASONS[use.reason]).format(
            solver=_SOLVERS[use.solver],
            models=tr("1 model") if use.models == 1 else tr("{count} models").format(count=count(use.models)),
        )
        for use in solver_use
    ]


def fleet_notes(fleet: FleetNeed | None, partial: bool = False) -> list[str]:
    """The fleet to contract for, and how far it is proven to be the smallest."""
    if fleet is None or not fleet.sufficient:
        return []
    if partial:  # No contract should be written for a plan that leaves demand unmet.
        return [tr("What this plan delivers takes {trucks}.").format(trucks=trucks(fleet.sufficient))]
    if fleet.lower_bound >= fleet.sufficient:
        text = tr("Contract for {trucks}. With fewer, “{flood}” cannot be served from this stock at this cost.")
    else:
        text = tr("Contract for {trucks}: that is enough for this plan, and “{flood}” needs at least {least}.")
    notes = [text.format(trucks=trucks(fleet.sufficient), flood=fleet.scenario, least=count(fleet.lower_bound))]
    if len(fleet.by_type) > 1:
        notes.append(tr("By type: {trucks}.").format(trucks=load(fleet.by_type)))
    if fleet.scheduled > fleet.sufficient:
        text = tr("The timetables in this plan use up to {trucks}, to finish as early as they can.")
        notes.append(text.format(trucks=trucks(fleet.scheduled)))
    return notes


def key_figures(project: Project, plan: Plan) -> list[Figure]:
    """Cost, worst flood, trucks and chance of a shortage; for a response, cost, finish, trucks and units short."""
    currency, worst = project.settings.currency, plan.worst
    cost = money(plan.expected_cost, currency)
    if plan.response:
        deadline = tr("Deadline {time}").format(time=duration(project.settings.deadline_h * 60))
        return [
            Figure(tr("Cost"), cost, status(plan)),
            Figure(tr("Last delivery"), duration(worst.finish_min), deadline),
            Figure(tr("Trucks"), count(worst.trucks_used), trips(len(worst.trips))),
            Figure(tr("Units short"), count(worst.units_short)),
        ]
    if plan.fleet:
        bound = tr("Never fewer than {count}").format(count=count(plan.fleet.lower_bound))
        fleet = Figure(tr("Trucks needed"), count(plan.fleet.sufficient), bound)
    else:
        fleet = Figure(tr("Trucks needed"), count(max(flood.trucks_used for flood in plan.scenarios)))
    short = sum(1 for flood in plan.scenarios if flood.shortage)
    share = tr("{floods} out of {all}").format(floods=floods(short), all=count(len(plan.scenarios)))
    return [
        Figure(tr("Expected cost"), cost, status(plan)),
        Figure(tr("Worst flood"), money(worst.cost, currency), worst.name),
        fleet,
        Figure(tr("Chance of a shortage"), percent(plan.shortage_chance), share),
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
