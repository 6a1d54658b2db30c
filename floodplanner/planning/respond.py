"""Flood day: the stock is where it is, the demand is known, and some roads are closed."""

import math
import threading
from dataclasses import replace
from typing import get_args

import numpy as np

from floodplanner.algorithms.result import Result
from floodplanner.algorithms.second_stage import from_stock
from floodplanner.domain.errors import InputError
from floodplanner.domain.findings import ContractorView, Goal, Response
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project, Scenario
from floodplanner.formulation.instance import Instance, build
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import ANALYSIS, SUBPROBLEM
from floodplanner.planning.conclusion import conclude, describe, named_stock, release, require_sound
from floodplanner.planning.naming import stock_table
from floodplanner.scheduling.floods import problem_of
from floodplanner.scheduling.schedule import Schedule, better, carrying_cost, finish_step, priced, truck_cost
from floodplanner.scheduling.search import finish_sooner, search
from floodplanner.solvers.session import Listener, Session, SolverName


def respond(
    project: Project,
    flood: Scenario,
    allocation: str,
    *,
    goal: Goal = "cheapest",
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """The cheapest dispatch; or of those that deliver the most, the soonest done or the contractor's most profitable.

    The plan's cost and bound are always the authority's. It raises as `solve` does.
    """
    if goal not in get_args(Goal):
        raise InputError(tr("There is no goal {name}. Choose cheapest, soonest or contractor.").format(name=goal))
    flood = replace(flood, probability=None)
    with Session(solver, time_limit, progress, stop) as session:
        require_sound(replace(project, scenarios=(flood,), history=()))
        stock, instance = named_stock(project, allocation), build(project, [flood], [1.0])
        first = session if goal == "cheapest" else session.part(0.3)
        cheapest, impossible = conclude(instance, lambda problem: from_stock(problem, first, stock))
        proven, contractor = cheapest.closed or cheapest.most_proven, None
        if goal == "soonest":
            schedule, proven = _soonest(cheapest, session)
        elif goal == "contractor":
            schedule, proven = _most_profitable(cheapest, session)
            revenue, least = (carrying_cost(instance, each.trips) for each in (schedule, cheapest.schedules[0]))
            contractor = ContractorView(revenue, truck_cost(instance, 0, schedule.trips), least)
        else:
            schedule = _sooner_at_no_cost(cheapest, session)
        result = replace(cheapest, schedules=[priced(instance, 0, schedule.trips)])
        response = Response(flood, goal, proven, stock_table(project, stock - result.schedules[0].shipped), contractor)
        plan = describe(project, [flood], "response", result, allocation, session)
        return release(project, replace(plan, response=response), impossible)


def _sooner_at_no_cost(cheapest: Result, session: Session) -> Schedule:
    instance, schedule = cheapest.instance, cheapest.schedules[0]
    problem = problem_of(instance, 0, Supply.fixed(cheapest.stock))
    moves = SUBPROBLEM.finishing_moves_per_trip * len(schedule.trips)
    sooner = finish_sooner(problem, search(problem, schedule.trips), moves=moves, clock=session.clock)
    return better(priced(instance, 0, sooner.trips), schedule)


def _soonest(cheapest: Result, session: Session) -> tuple[Schedule, bool]:
    """Bisects for the earliest deadline by which as much can be delivered, and finds the cheapest schedule for it."""
    instance, stock = cheapest.instance, cheapest.stock
    counting = _counting_shortage(instance)
    best, most = _best_schedule(counting, cheapest, cheapest.schedules[0], session.part(0.2))
    too_early, proven_too_early = 0, 0
    while (steps := (too_early + finish_step(instance, best.trips)) // 2) > too_early and not session.clock.stopped:
        stage = Progress(tr("Looking for the soonest finish"))
        found = from_stock(counting.ending_by(steps), session.part(0.2, stage, ANALYSIS.side_share), stock).result
        if found and found.cost <= best.cost:
            best = found.schedules[0]
        else:
            too_early = steps
            proven_too_early = steps if found and found.bound > best.cost + 1e-4 else proven_too_early
    finish = finish_step(instance, best.trips)
    in_time = instance.ending_by(max(1, finish))
    cheaper = priced(counting, 0, _best_schedule(_most_first(in_time), cheapest, best, session)[0].trips)
    return cheaper if cheaper.cost <= best.cost else best, most and proven_too_early >= finish - 1


def _most_profitable(cheapest: Result, session: Session) -> tuple[Schedule, bool]:
    """With the units delivered at their most, the greatest revenue is the least that is forgone on them."""
    instance = cheapest.instance
    forgone = replace(instance, unit_cost=instance.unit_cost.max() - instance.unit_cost)
    return _best_schedule(_most_first(forgone), cheapest, cheapest.schedules[0], session)


def _best_schedule(instance: Instance, cheapest: Result, known: Schedule, session: Session) -> tuple[Schedule, bool]:
    known = priced(instance, 0, known.trips)
    found = from_stock(instance, session, cheapest.stock, [known]).result
    return (found.schedules[0], found.closed) if found else (known, False)


def _most_first(instance: Instance) -> Instance:
    """Every shortage outweighs every other cost, and one of demand that must be met outweighs the others."""
    must = np.isinf(instance.shortage_cost)
    return replace(instance, shortage_cost=np.where(must, math.inf, 0)).delivering_most(~must).delivering_most()


def _counting_shortage(instance: Instance) -> Instance:
    """Cost is the number of units short, so a bound above a schedule's cost proves that none delivers as much.

    A unit that must be met counts for more than all the others together.
    """
    must = np.isinf(instance.shortage_cost)
    return replace(
        instance,
        unit_cost=0 * instance.unit_cost,
        shortage_cost=np.where(must, 1.0 + instance.demand[..., ~must].sum(), 1.0),
        truck_cost=0 * instance.truck_cost,
        truck_km_cost=0 * instance.truck_km_cost,
    )
