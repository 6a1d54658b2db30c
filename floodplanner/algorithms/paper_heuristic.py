"""The paper's decomposition and variable-fixing algorithm (its section 3)."""

import math
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.decomposition import decompose
from floodplanner.algorithms.result import Attempt, Result
from floodplanner.algorithms.second_stage import evaluate
from floodplanner.domain.findings import Round
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.surplus import round_to_total
from floodplanner.scheduling.schedule import Schedule
from floodplanner.solvers.model import Floats, Ints
from floodplanner.solvers.session import Session


def heuristic(project: Project, instance: Instance, session: Session) -> Attempt:
    """A fixing that leaves a flood unserved is undone, and the next tried. If all do, the decomposition takes over."""
    supply, unfixed = Supply.with_foresight(instance), np.ones(len(instance.capacity), dtype=bool)
    alone = evaluate(instance, supply, session.part(0.5, Progress(tr("Solving each flood alone")), 0.5)).result()
    if alone.bound == math.inf:
        return Attempt(None, impossible=True)
    schedules, rounds = list(alone.schedules), list[Round]()
    while unfixed.any():
        mean, variation = _levels(instance, supply, schedules)
        levels = _whole_levels(supply, mean)
        if session.clock.stopped:
            supply = Supply.fixed(levels)
            schedules = _solve_again(instance, supply, schedules, session)
            break
        for i in sorted(np.flatnonzero(unfixed).tolist(), key=lambda i: round(float(variation[i]), 9)):
            name, fixed = project.stockpiles[i].name, supply.fixing(i, levels[i])
            stage = Progress(tr("Fixing {stockpile}").format(stockpile=name), 1 - unfixed.mean(), None, alone.bound)
            trial = _solve_again(instance, fixed, schedules, session.part(1 / unfixed.sum(), stage, 0.5 / len(unfixed)))
            kept = session.clock.stopped or not any(schedule.unmet for schedule in trial)
            by_material = {each.name: int(units) for each, units in zip(project.materials, levels[i], strict=True)}
            rounds.append(Round(name, float(variation[i]), by_material, kept))
            if kept:
                supply, schedules, unfixed[i] = fixed, trial, False
                break
        else:
            result, impossible = decompose(instance, session)
            return Attempt(result and replace(result, rounds=tuple(rounds)), impossible)
    return Attempt(Result(instance, supply.limit, schedules, alone.bound, tuple(rounds)))


def _solve_again(instance: Instance, supply: Supply, before: list[Schedule], session: Session) -> list[Schedule]:
    """Each round only takes choices away, so a schedule that can still be supplied is still the best."""
    schedules = dict(enumerate(before))
    if floods := [s for s, schedule in schedules.items() if not supply.covers(schedule.shipped)]:
        fresh = evaluate(instance.only(floods), supply, session, [before[s] for s in floods])
        schedules.update(zip(floods, fresh.schedules, strict=True))
    return list(schedules.values())


def _levels(instance: Instance, supply: Supply, schedules: list[Schedule]) -> tuple[Floats, Floats]:
    """The floods' mean stock [i, m], and its coefficient of variation [i], averaged over the materials."""
    held = np.maximum(supply.own, [schedule.shipped for schedule in schedules])
    levels = np.stack([_own_stock(instance, supply, held[..., m], m) for m in range(held.shape[2])], axis=2)
    mean = np.average(levels, axis=0, weights=instance.probability)
    deviation = np.sqrt(np.average((levels - mean) ** 2, axis=0, weights=instance.probability))
    return mean, np.divide(deviation, mean, out=np.zeros_like(mean), where=mean > 1e-9).mean(axis=1)


def _own_stock(instance: Instance, supply: Supply, held: Ints, m: int) -> Floats:
    """[s, i]: what each flood ships, plus the surplus, placed nearest first for a larger flood of the same shape."""
    room = (supply.limit[:, m] - held).astype(np.float64)
    surplus = supply.pool[m] - (held - supply.own[:, m]).sum(axis=1)
    # The average flood gives the shape to one that needs none of this material.
    shape = instance.demand[..., m] + 1e-6 * (instance.probability @ instance.demand[..., m]) + 1e-12
    wanted = shape * (surplus / shape.sum(axis=1))[:, None]
    km = np.where(instance.ever_usable & (supply.limit > supply.own)[:, m, None], instance.km, math.inf)
    for nearest in np.argsort(km, axis=0, kind="stable"):
        asked = wanted @ np.eye(len(km))[nearest]
        granted = np.minimum(asked, room)
        wanted *= 1 - np.divide(granted, asked, out=np.zeros_like(asked), where=asked > 0)[:, nearest]
        room -= granted
        if not wanted.any():
            break
    stock: Floats = supply.limit[:, m] - room
    return stock


def _whole_levels(supply: Supply, mean: Floats) -> Ints:
    """The means, rounded together, so that whichever stockpile is fixed the rest can still be placed."""
    lower = supply.own
    totals = (supply.pool + lower.sum(axis=0)).tolist()
    return np.column_stack(
        [round_to_total(mean[:, m], lower[:, m], supply.limit[:, m], total) for m, total in enumerate(totals)]
    )
