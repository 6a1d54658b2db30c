"""What the loss of each stockpile would do, and what more storage would save."""

import math
import threading
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.evaluation import evaluate
from floodplanner.algorithms.exact import exact
from floodplanner.algorithms.outcome import OutOfTimeError, Result, meets
from floodplanner.domain.findings import Loss, Risks, StorageValue
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Closure, Project
from floodplanner.formulation.instance import Instance, stock_array
from floodplanner.formulation.supply import Supply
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
    with Session(solver, time_limit, progress, stop) as session, suppress(OutOfTimeError):
        session.carry_on(plan.solver_use)
        losses.extend(_losses(project, stock_array(project, plan.allocation), session.part(0.5)))
        storage.extend(_storage_values(project, session))
    return replace(plan, solver_use=session.use, risks=Risks(tuple(losses), tuple(storage)))


def _losses(project: Project, stock: Ints, session: Session) -> Iterator[Loss]:
    count, supply = len(project.stockpiles), Supply.fixed(stock)
    stage = tr("Trying the loss of each stockpile")
    intact = evaluate(
        floods_of(project)[1].delivering_most(), supply, session.part(1 / (count + 1), Progress(stage, 0))
    )
    for i, stockpile in enumerate(project.stockpiles):
        if session.clock.stopped:
            return
        cut = tuple(replace(flood, closures=(*flood.closures, Closure(stockpile.name))) for flood in project.floods())
        floods, instance = floods_of(without := replace(project, scenarios=cut))
        # A day that does not use the stockpile stays the best, unless a priced truck would have ended its day there.
        hit = [s for s, outcome in enumerate(intact) if outcome.day.shipped[i].any() or instance.truck_km_cost.any()]
        outcomes = dict(enumerate(intact))
        if hit:
            part = session.part(1 / (count - i), Progress(stage, i / count))
            outcomes.update(zip(hit, evaluate(instance.delivering_most().only(hit), supply, part), strict=True))
        result = Result.of(instance, stock, list(outcomes.values())).priced_in(instance, 0)
        short = np.array([day.short.sum(axis=0) for day in result.days])
        expected = (instance.probability @ short).tolist()
        yield Loss(
            stockpile.name,
            verified_cost(without, floods, "stochastic", result),
            sum(expected),
            min(1.0, float(instance.probability @ short.any(axis=1))),
            all(outcome.closed for outcome in outcomes.values()),
            {material.name: units for material, units in zip(project.materials, expected, strict=True) if units},
        )


def _storage_values(project: Project, session: Session) -> Iterator[StorageValue]:
    floods, instance = floods_of(project)
    limited = np.flatnonzero((instance.capacity < instance.available).any(axis=1)).tolist()
    stage = tr("Trying more storage at each stockpile")

    def best_without_limits(stockpiles: list[int], share: float, done: float) -> Result | None:
        if not limited or session.clock.stopped:
            return None
        result = exact(_lifted(instance, stockpiles), session.part(share, Progress(stage, done))).result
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
