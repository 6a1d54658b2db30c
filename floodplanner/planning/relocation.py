"""Planning from today's stock: few moves, the transfers that make them, and what each further move saves."""

import math
import threading
from dataclasses import replace

from floodplanner.algorithms.evaluation import from_stock
from floodplanner.algorithms.exact import exact
from floodplanner.algorithms.outcome import Attempt, meets
from floodplanner.domain.errors import InputError
from floodplanner.domain.findings import CurvePoint, Relocation
from floodplanner.domain.language import tr
from floodplanner.domain.moves import move_cost, transfers_between, units_moved
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.stock import Start
from floodplanner.planning.conclusion import Conclusion, conclude, floods_of, named_stock, verified_cost
from floodplanner.planning.naming import stock_table
from floodplanner.solvers.session import Listener, Session, SolverName

# Of the plan's moves. The first ones save the most, so the points lie closer there.
_CURVE_SHARES = (0, 0.1, 0.25, 0.5, 0.75)
# Of the time or work, for the cost of today's stock. It is only there to be compared with.
_SCORING_SHARE = 0.2
# A cost known less closely than this would make the saving look larger than it is.
_SCORING_GAP = 0.005


def plan_from(
    project: Project, instance: Instance, name: str, max_moves: int | None, session: Session
) -> tuple[Conclusion, Relocation]:
    start = Start(named_stock(project, name), max_moves)
    forced = start.forced_moves(instance.capacity, instance.available)
    if max_moves is not None and max_moves < forced:
        message = tr("{units:,} units of {name} are over a capacity or what is available. Allow that many moves.")
        raise InputError(message.format(units=forced, name=name))
    stage = Progress(tr("Scoring {name}").format(name=name))
    today = from_stock(instance, session.part(_SCORING_SHARE, stage), start.stock, budget_share=_SCORING_SHARE).result
    today = today if today and today.value < math.inf else None
    may_stay = not forced and (start.stock.sum(axis=0) == instance.available).all()

    def run(problem: Instance) -> Attempt:
        found = exact(problem, session, start)
        # A search that was cut short may not have got as far as today's stock.
        if today and may_stay and (found.result is None or meets(today.value, found.result.value)):
            return Attempt(replace(today, bound=found.result.bound if found.result else 0, fewest_moves=True))
        return found

    conclusion = conclude(instance, run)
    result = conclusion.result
    transfers = transfers_between(project, project.allocations[name], stock_table(project, result.stock))
    moves = start.moves(result.stock)
    known = today and today.bound >= (1 - _SCORING_GAP) * today.value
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
        forced = Start(stock).forced_moves(instance.capacity, instance.available)
        caps = sorted({forced + int(share * (moved.moves - forced)) for share in _CURVE_SHARES} - {moved.moves})
        curve, best = [], CurvePoint(0, None)
        for done, cap in enumerate(caps):
            if session.clock.stopped:
                break
            stage = Progress(tr("Finding what fewer moves would save"), done / len(caps))
            part = session.part(1 / (len(caps) - done), stage)
            result, impossible = exact(instance, part, Start(stock, cap), fewest_moves=False)
            if result and result.value < (math.inf if best.expected_cost is None else best.expected_cost):
                way = transfers_between(project, project.allocations[moved.start], stock_table(project, result.stock))
                cost = verified_cost(project, floods, plan.method, result)
                best = CurvePoint(cap, cost, move_cost(project, way), units_moved(way))
            if best.expected_cost is not None or impossible:
                curve.append(replace(best, moves=cap))
    curve.append(CurvePoint(moved.moves, plan.expected_cost, moved.move_cost, units_moved(moved.transfers)))
    return replace(plan, solver_use=session.use, relocation=replace(moved, curve=tuple(curve)))
