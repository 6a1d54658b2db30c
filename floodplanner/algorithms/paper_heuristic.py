"""The paper's decomposition and variable-fixing algorithm (its section 3)."""

import math
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.evaluation import budgeted, refine_floods, sketch
from floodplanner.algorithms.exact import exact
from floodplanner.algorithms.outcome import Attempt, Outcome, OutOfTimeError, Result, expectation
from floodplanner.algorithms.surplus import round_to_total
from floodplanner.domain.findings import Round
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.solvers.model import Floats, Ints
from floodplanner.solvers.session import Session


def heuristic(project: Project, instance: Instance, session: Session) -> Attempt:
    """A fixing that leaves a flood unserved is undone, and the next tried. If all do, the exact method takes over."""
    try:
        return _rounds(project, instance, budgeted(instance, session))
    except OutOfTimeError:
        return Attempt(None)


def _rounds(project: Project, instance: Instance, session: Session) -> Attempt:
    supply = Supply.with_foresight(instance)
    outcomes = _solve_alone(instance, supply, [], session.part(stage=Progress(tr("Solving each flood alone"))))
    wait_and_see = expectation(instance, [outcome.bound for outcome in outcomes])
    if wait_and_see == math.inf:
        return Attempt(None, impossible=True)
    rounds: list[Round] = []
    while supply.pooled.any():
        mean, variation = _levels(instance, supply, outcomes)
        levels = _whole_levels(supply, mean)
        if session.clock.stopped:
            supply = Supply.fixed(levels)
            outcomes = _solve_alone(instance, supply, outcomes, session)
            break
        for i in sorted(np.flatnonzero(supply.pooled).tolist(), key=lambda i: round(float(variation[i]), 9)):
            name = project.stockpiles[i].name
            stage = Progress(
                tr("Fixing {stockpile}").format(stockpile=name), 1 - supply.pooled.mean(), None, wait_and_see
            )
            trial = _solve_alone(instance, fixed := supply.fixing(i, levels[i]), outcomes, session.part(stage=stage))
            kept = session.clock.stopped or not any(outcome.day.unmet for outcome in trial)
            by_material = {
                material.name: int(units) for material, units in zip(project.materials, levels[i], strict=True)
            }
            rounds.append(Round(name, float(variation[i]), by_material, kept))
            if kept:
                supply, outcomes = fixed, trial
                break
        else:
            result, impossible = exact(instance, session)
            return Attempt(result and replace(result, rounds=tuple(rounds)), impossible)
    return Attempt(Result(instance, supply.limit, [outcome.day for outcome in outcomes], wait_and_see, tuple(rounds)))


def _solve_alone(instance: Instance, supply: Supply, before: list[Outcome], session: Session) -> list[Outcome]:
    """Each round only takes choices away, so a day that can still be supplied is still the best."""
    outcomes = dict(enumerate(before))
    floods = [s for s in range(len(instance.probability)) if not before or not supply.covers(before[s].day.shipped)]
    if floods:
        part = instance.only(floods)
        fresh = sketch(part, supply, session)
        for _ in refine_floods(part, supply, fresh, range(len(floods)), session, effort=1):
            pass
        outcomes.update(zip(floods, fresh, strict=True))
    return list(outcomes.values())


def _levels(instance: Instance, supply: Supply, outcomes: list[Outcome]) -> tuple[Floats, Floats]:
    """The floods' mean stock [i, m], and its coefficient of variation [i], averaged over the materials."""
    shipped = np.array([outcome.day.shipped for outcome in outcomes])
    levels = np.stack([_own_stock(instance, supply, shipped[..., m], m) for m in range(shipped.shape[2])], axis=2)
    mean = np.average(levels, axis=0, weights=instance.probability)
    deviation = np.sqrt(np.average((levels - mean) ** 2, axis=0, weights=instance.probability))
    return mean, np.divide(deviation, mean, out=np.zeros_like(mean), where=mean > 1e-9).mean(axis=1)


def _own_stock(instance: Instance, supply: Supply, shipped: Ints, m: int) -> Floats:
    """[s, i]: what each flood ships, plus the surplus, placed nearest first for a larger flood of the same shape."""
    room = (supply.limit[:, m] - shipped) * supply.pooled.astype(np.float64)
    surplus = supply.pool[m] - shipped @ supply.pooled
    # The average flood gives the shape to one that needs none of this material.
    shape = instance.demand[..., m] + 1e-6 * (instance.probability @ instance.demand[..., m]) + 1e-12
    wanted = shape * (surplus / shape.sum(axis=1))[:, None]
    km = np.where(instance.ever_usable & supply.pooled[:, None], instance.km, math.inf)
    for nearest in np.argsort(km, axis=0, kind="stable"):
        asked = wanted @ np.eye(len(km))[nearest]
        granted = np.minimum(asked, room)
        wanted *= 1 - np.divide(granted, asked, out=np.zeros_like(asked), where=asked > 0)[:, nearest]
        room -= granted
    stock: Floats = supply.limit[:, m] - room
    return stock


def _whole_levels(supply: Supply, mean: Floats) -> Ints:
    """The means, rounded together, so that whichever stockpile is fixed the rest can still be placed."""
    lower = supply.limit * ~supply.pooled[:, None]
    totals = (supply.pool + lower.sum(axis=0)).tolist()
    return np.column_stack(
        [round_to_total(mean[:, m], lower[:, m], supply.limit[:, m], total) for m, total in enumerate(totals)]
    )
