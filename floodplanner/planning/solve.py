"""Plans a season."""

import threading
from dataclasses import replace
from typing import Literal, TypeAlias, get_args

from floodplanner.algorithms.decomposition import decompose
from floodplanner.algorithms.network_method import whole_network
from floodplanner.algorithms.paper_heuristic import heuristic
from floodplanner.algorithms.result import Attempt
from floodplanner.algorithms.second_stage import from_stock
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance
from floodplanner.planning import relocation
from floodplanner.planning.conclusion import (
    conclude,
    describe,
    floods_of,
    named_stock,
    release,
    require_minimums,
    require_sound,
)
from floodplanner.solvers.session import Listener, Session, SolverName

MethodName: TypeAlias = Literal["stochastic", "deterministic", "heuristic", "network"]


def solve(
    project: Project,
    *,
    method: MethodName = "stochastic",
    allocation: str | None = None,
    start_from: str | None = None,
    max_moves: int | None = None,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Finds the allocation with the least expected cost, and schedules every truck in every flood.

    `allocation` scores a named allocation instead of choosing one. `start_from` moves as little as it can from a named
    one, and at most `max_moves` units. After `time_limit` seconds, or once `stop` is set, the best plan so far returns.

    Raises `InputError` or `SolverError` if the run cannot start. Raises `ImpossibleError` or `NoPlanError` if demand
    is left unmet; their `plan` delivers the most.
    """
    _check_options(method, allocation, start_from, max_moves)
    with Session(solver, time_limit, progress, stop) as session:
        require_sound(project)
        floods, instance = floods_of(project, method)
        stock = None if allocation is None else named_stock(project, allocation)
        if stock is None:
            require_minimums(project)

        def run(instance: Instance) -> Attempt:
            if method == "network":
                return whole_network(instance, session, stock)
            if method == "heuristic":
                return heuristic(project, instance, session)
            return decompose(instance, session) if stock is None else from_stock(instance, session, stock)

        if start_from is None:
            (result, impossible), moved = conclude(instance, run), None
        else:
            (result, impossible), moved = relocation.plan_from(project, instance, start_from, max_moves, session)
        plan = describe(project, floods, method, result, allocation, session)
        return release(project, replace(plan, relocation=moved), impossible)


def _check_options(method: str, allocation: str | None, start_from: str | None, max_moves: int | None) -> None:
    if method not in get_args(MethodName):
        message = tr("There is no method {name}. Choose stochastic, deterministic, heuristic or network.")
        raise InputError(message.format(name=method))
    if allocation is not None and start_from is not None:
        raise InputError(tr("An allocation can be scored or started from, but not both. Leave one out."))
    if allocation is not None and method == "heuristic":
        raise InputError(tr("The heuristic chooses its own allocation. To score one, use the stochastic method."))
    if start_from is not None and method in ("heuristic", "network"):
        raise InputError(tr("Only the stochastic and deterministic methods can start from an allocation."))
    if max_moves is not None and start_from is None:
        raise InputError(tr("A cap on moves needs an allocation to start from. Name one, or leave the cap out."))
    if max_moves is not None and not (max_moves >= 0 and float(max_moves).is_integer()):
        raise InputError(tr("The cap on moves must be a whole number, 0 or more."))
