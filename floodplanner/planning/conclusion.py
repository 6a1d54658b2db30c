"""From a method's result to a verified plan or, where demand cannot be met, to the plan that delivers the most."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.result import Attempt, Result
from floodplanner.analysis.diagnosis import diagnose
from floodplanner.analysis.fleet_size import fleet_need
from floodplanner.analysis.haste import hastened
from floodplanner.domain.checks import check
from floodplanner.domain.errors import ImpossibleError, InputError, NoPlanError, SolverError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Method, Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project, Scenario
from floodplanner.domain.season_checks import minimum_above
from floodplanner.domain.verifier import verify
from floodplanner.formulation.instance import Instance, build, stock_array
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.naming import to_plan
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session


class Conclusion(NamedTuple):
    """A result that can be shown, and whether it is proven that none meets all the demand."""

    result: Result
    impossible: bool


def require_sound(project: Project) -> None:
    if errors := [problem for problem in check(project) if not problem.warning]:
        raise InputError(errors)


def require_minimums(project: Project) -> None:
    """Only an investment can buy its way up to the minimum stock."""
    if problems := [
        each
        for material in project.materials
        for each in minimum_above(project, material.name, material.available or 0)
    ]:
        raise InputError(problems)


def floods_of(project: Project, method: Method = "stochastic") -> tuple[Sequence[Scenario], Instance]:
    """The floods that a method plans for. The deterministic model is the stochastic one with the average flood."""
    if method == "deterministic":
        return [average := project.average_flood()], build(project, [average], [1.0])
    return project.floods(), build(project, project.floods(), project.probabilities())


def named_stock(project: Project, name: str) -> Ints:
    if name in project.allocations:
        return stock_array(project, project.allocations[name])
    if not project.allocations:
        raise InputError(tr("There is no allocation named {name}. Add it to the Allocations table.").format(name=name))
    message = tr("There is no allocation named {name}. Choose one of: {known}.")
    raise InputError(message.format(name=name, known=", ".join(project.allocations)))


def conclude(instance: Instance, method: Callable[[Instance], Attempt]) -> Conclusion:
    """Raises `ImpossibleError` or `NoPlanError` only if there is not even a partial result."""
    result, impossible = method(instance)
    if result and result.value < math.inf:
        return Conclusion(result, impossible=False)
    found = [replace(result, bound=0)] if result else []
    lenient = instance.delivering_most()
    if most := method(lenient).result:
        strict = most.priced_in(instance, 0)
        # No plan that leaves as little unmet can save more than the gap of the penalised problem.
        penalties = most.cost - strict.cost
        found.insert(0, replace(strict, bound=max(0, most.bound - penalties), most_proven=most.closed))
    if not found:
        raise _unmet(impossible, None)
    return Conclusion(min(found, key=lambda each: each.rank), impossible)


def describe(
    project: Project,
    floods: Sequence[Scenario],
    method: Method,
    result: Result,
    fixed: str | None,
    session: Session,
    diagnosed: Result | None = None,
) -> Plan:
    """The plan, with the trucks that it needs and the reasons for what it leaves short.

    Those are sought in `diagnosed`, if it is given: the same schedules with another stock or other shortage costs.
    """
    stopped = session.clock.cut_short
    session.report(Progress(tr("Checking the plan"), None, result.cost, min(result.cost, result.bound)))
    session.clock.hold_back(ANALYSIS.finishing_s_per_trip * sum(len(each.trips) for each in result.schedules))
    diagnosed = diagnosed or result
    explained = np.isinf(diagnosed.instance.shortage_cost) | (method == "response")
    shortfalls = diagnose(project, floods, diagnosed, explained, fixed is not None, session)
    fleet = fleet_need(project, floods, result, session)
    if method == "response":  # Its goal has settled how soon it ends.
        plan = to_plan(project, floods, method, result)
    else:
        sooner, haste = hastened(result, floods, project.settings.step_min, session)
        plan = to_plan(project, floods, method, sooner)
        fleet = replace(fleet, scheduled=max(flood.trucks_used for flood in plan.scenarios), haste=haste)
    return replace(
        plan, fixed_allocation=fixed, stopped=stopped, shortfalls=shortfalls, fleet=fleet, solver_use=session.use
    )


def verified(project: Project, plan: Plan) -> Plan:
    if faults := verify(project, plan):
        message = tr("The plan failed its final check, so it is not shown. This is a fault in floodplanner: {fault}")
        raise SolverError(message.format(fault=faults[0]))
    return plan


def verified_cost(project: Project, floods: Sequence[Scenario], method: Method, result: Result) -> float:
    """For a result that is shown only as a figure. Its allocation is taken as it stands."""
    plan = replace(to_plan(project, floods, method, result), fixed_allocation="")
    return verified(replace(project, allocations={"": plan.allocation}), plan).expected_cost


def release(project: Project, plan: Plan, impossible: bool) -> Plan:
    """The one way out of the engine. A partial plan leaves inside an error."""
    if verified(project, plan).status == "partial":
        raise _unmet(impossible, plan)
    return plan


def _unmet(impossible: bool, plan: Plan | None) -> ImpossibleError | NoPlanError:
    if plan and plan.investment and plan.investment.covered < plan.investment.cover_percent / 100 - 1e-9:
        if impossible:
            return ImpossibleError(tr("It is proven that the share of floods to cover cannot be reached."), plan)
        return NoPlanError(
            tr("The search ended before it reached the share of floods to cover; allow it more time."), plan
        )
    if impossible:
        return ImpossibleError(tr("It is proven that not all the demand can be met."), plan)
    message = tr("The search ended before it found a plan that meets all the demand; allow it more time.")
    return NoPlanError(message, plan)
