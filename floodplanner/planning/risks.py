"""What the loss of each stockpile would do, and what more storage would save."""

import math
import threading
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.decomposition import decompose
from floodplanner.algorithms.result import Result, meets
from floodplanner.algorithms.second_stage import evaluate
from floodplanner.domain.findings import Loss, Risks, StorageValue
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Closure, Project
from floodplanner.formulation.instance import Instance, stock_array
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.conclusion import floods_of, verified_cost
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Listener, Session, SolverName


def add_risks(
    project: Project,
    plan: Plan,
    *,
    solver: SolverName = "auto",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Both are judged on all the project's floods, whichever method made the plan."""
    losses: list[Loss] = []
    storage: list[StorageValue] = []
    with Session(solver, time_limit, progress, stop) as session:
        session.carry_on(plan.solver_use)
        losses.extend(_losses(project, stock_array(project, plan.allocation), session.part(0.5)))
        storage.extend(_storage_values(project, session))
    return replace(plan, solver_use=session.use, risks=Risks(tuple(losses), tuple(storage)))


def _losses(project: Project, stock: Ints, session: Session) -> Iterator[Loss]:
    count, supply = len(project.stockpiles), Supply.fixed(stock)
    stage = tr("Trying the loss of each stockpile")
    first = session.part(1 / (count + 1), Progress(stage, 0), ANALYSIS.side_share)
    intact = evaluate(floods_of(project)[1].delivering_most(), supply, first)
    for i, stockpile in enumerate(project.stockpiles):
        if session.clock.stopped:
            return
        cut = tuple(replace(flood, closures=(*flood.closures, Closure(stockpile.name))) for flood in project.floods())
        floods, instance = floods_of(without := replace(project, scenarios=cut))
        # A schedule that does not use the stockpile stays the best, unless a priced truck would have ended there.
        schedules, proven = dict(enumerate(intact.schedules)), intact.closed
        if hit := [s for s, each in schedules.items() if each.shipped[i].any() or instance.truck_km_cost.any()]:
            part = session.part(1 / (count - i), Progress(stage, i / count), ANALYSIS.side_share)
            again = evaluate(instance.delivering_most().only(hit), supply, part)
            schedules.update(zip(hit, again.schedules, strict=True))
            proven = again.closed and all(each.closed or s in hit for s, each in intact.subproblems.items())
        result = Result(instance, stock, list(schedules.values()), 0).priced_in(instance, 0)
        short = np.array([each.short.sum(axis=0) for each in result.schedules])
        expected = (instance.probability @ short).tolist()
        yield Loss(
            stockpile.name,
            verified_cost(without, floods, "stochastic", result),
            sum(expected),
            min(1.0, float(instance.probability @ short.any(axis=1))),
            proven,
            {material.name: units for material, units in zip(project.materials, expected, strict=True) if units},
        )


def _storage_values(project: Project, session: Session) -> Iterator[StorageValue]:
    floods, instance = floods_of(project)
    limited = np.flatnonzero((instance.capacity < instance.available).any(axis=1)).tolist()
    stage = tr("Trying more storage at each stockpile")

    def best_without_limits(stockpiles: list[int], share: float, done: float) -> Result | None:
        if not limited or session.clock.stopped:
            return None
        result = decompose(
            _lifted(instance, stockpiles), session.part(share, Progress(stage, done), ANALYSIS.side_share)
        ).result
        return result if result and result.value < math.inf else None

    if not (today := best_without_limits([], 1 / (len(limited) + 2), 0)):
        return
    # If no storage anywhere would save anything, there is no need to try each stockpile.
    anywhere = best_without_limits(limited, 1 / (len(limited) + 1), 0)
    useless = anywhere is not None and meets(today.value, anywhere.bound)
    for done, i in enumerate(limited):
        name = project.stockpiles[i].name
        found = anywhere if useless else best_without_limits([i], 1 / (len(limited) - done), done / len(limited))
        if found and meets(today.value, found.value):
            yield StorageValue(name, 0.0, {}, meets(today.value, found.bound))
        elif found:
            extra = zip(project.materials, (found.most_shipped()[i] - instance.capacity[i]).tolist(), strict=True)
            saving = today.value - verified_cost(project, floods, "stochastic", found)
            needed = {material.name: units for material, units in extra if units > 0}
            yield StorageValue(name, saving, needed, today.closed and found.closed)


def _lifted(instance: Instance, stockpiles: list[int]) -> Instance:
    capacity = instance.capacity.copy()
    capacity[stockpiles] = instance.available
    return replace(instance, capacity=capacity)
