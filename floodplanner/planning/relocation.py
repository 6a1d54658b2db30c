"""Planning from today's stock: few moves, the transfers that make them, and what each further move saves."""

import math
import threading
from dataclasses import replace

from floodplanner.algorithms.decomposition import Decomposition, decompose
from floodplanner.algorithms.result import Attempt, meets
from floodplanner.algorithms.second_stage import from_stock
from floodplanner.domain.errors import InputError
from floodplanner.domain.findings import CurvePoint, Relocation
from floodplanner.domain.language import tr
from floodplanner.domain.moves import move_cost, transfers_between, units_moved
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import EXPECTED_COST
from floodplanner.formulation.placement import Placement
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.conclusion import Conclusion, conclude, floods_of, named_stock, verified_cost
from floodplanner.planning.naming import stock_table
from floodplanner.solvers.session import Listener, Session, SolverName


def plan_from(
    project: Project, instance: Instance, name: str, max_moves: int | None, session: Session
) -> tuple[Conclusion, Relocation]:
    stock = named_stock(project, name)
    placement = Placement(stock, max_moves)
    forced = placement.forced_moves(instance)
    if max_moves is not None and max_moves < forced:
        message = tr(
            "{units:,} units of {name} have to move, for a capacity, a minimum or what is available. "
            "Allow that many moves."
        )
        raise InputError(message.format(units=forced, name=name))
    scoring = session.part(ANALYSIS.side_share, Progress(tr("Scoring {name}").format(name=name)), ANALYSIS.side_share)
    today = from_stock(instance, scoring, stock).result
    today = today if today and today.value < math.inf else None
    may_stay = not forced and (stock.sum(axis=0) == instance.available).all()

    def run(problem: Instance) -> Attempt:
        search = Decomposition(problem, placement, EXPECTED_COST, session)
        found = search.solve()
        # A search that was cut short may not have got as far as today's stock.
        if today and may_stay and (found.result is None or meets(today.value, found.result.value)):
            return Attempt(replace(today, bound=found.result.bound if found.result else 0, fewest_moves=True))
        if found.result and not found.impossible:
            return Attempt(search.with_fewest_moves(found.result, placement))
        return found

    conclusion = conclude(instance, run)
    result = conclusion.result
    transfers = transfers_between(project, project.allocations[name], stock_table(project, result.stock))
    moves = placement.moves(result.stock)
    known = today and today.bound >= (1 - ANALYSIS.known_gap) * today.value
    start_cost = today.value if today and known else None
    cost = move_cost(project, transfers)
    return conclusion, Relocation(name, max_moves, moves, result.fewest_moves, transfers, start_cost, move_cost=cost)


def add_saving_curve(
    project: Project,
    plan: Plan,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Adds the best cost under a few smaller caps on moves. A stop leaves out those not reached."""
    moved = plan.relocation
    if moved is None or plan.status == "partial":
        return plan
    with Session(solver, time_limit, progress, stop) as session:
        session.carry_on(plan.solver_use)
        floods, instance = floods_of(project, plan.method)
        stock = named_stock(project, moved.start)
        forced = Placement(stock).forced_moves(instance)
        caps = sorted({forced + int(share * (moved.moves - forced)) for share in ANALYSIS.curve_shares} - {moved.moves})
        curve, best = [], CurvePoint(0, None)
        for done, cap in enumerate(caps):
            if session.clock.stopped:
                break
            stage = Progress(tr("Finding what fewer moves would save"), done / len(caps))
            part = session.part(1 / (len(caps) - done), stage, ANALYSIS.side_share)
            result, impossible = decompose(instance, part, Placement(stock, cap))
            if result and result.value < (math.inf if best.expected_cost is None else best.expected_cost):
                way = transfers_between(project, project.allocations[moved.start], stock_table(project, result.stock))
                cost = verified_cost(project, floods, plan.method, result)
                best = CurvePoint(cap, cost, move_cost(project, way), units_moved(way))
            if best.expected_cost is not None or impossible:
                curve.append(replace(best, moves=cap))
    curve.append(CurvePoint(moved.moves, plan.expected_cost, moved.move_cost, units_moved(moved.transfers)))
    return replace(plan, solver_use=session.use, relocation=replace(moved, curve=tuple(curve)))
