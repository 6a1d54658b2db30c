"""From the engine's numbers back to the project's names."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise, repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from floodplanner.algorithms.result import Result
from floodplanner.domain.plan import OPTIMALITY_GAP, Method, Plan, ScenarioPlan, Status, Trip
from floodplanner.domain.project import Project, Scenario, Units
from floodplanner.domain.right_of_way import give_way
from floodplanner.scheduling.problem import GROUP, LOAD, START, STOCKPILE
from floodplanner.scheduling.schedule import SITE, ends_a_tour
from floodplanner.solvers.model import Ints


def to_plan(project: Project, floods: Sequence[Scenario], method: Method, result: Result) -> Plan:
    sites, materials = [site.name for site in project.sites], [material.name for material in project.materials]

    def shortage(short: Ints) -> Units:
        give_way()
        return {sites[j]: _by_name(materials, short[j].tolist()) for j in np.flatnonzero(short.sum(axis=1)).tolist()}

    with _no_garbage_collection():
        parts = zip(
            floods, result.instance.probability.tolist(), result.schedules, _trips(project, result), strict=True
        )
        scenarios = tuple(
            ScenarioPlan(flood.name, probability, schedule.cost, shortage(schedule.short), trips)
            for flood, probability, schedule, trips in parts
        )
    status: Status = "optimal" if result.bound >= result.total * (1 - OPTIMALITY_GAP) else "feasible"
    cost, allocation = result.cost, stock_table(project, result.stock)
    bound = float(max(0.0, min(cost, result.bound)))
    return Plan(
        method, "partial" if any(result.faults) else status, cost, bound, allocation, scenarios, rounds=result.rounds
    )


def stock_table(project: Project, stock: Ints) -> Units:
    materials = [material.name for material in project.materials]
    rows = zip(project.stockpiles, stock.tolist(), strict=True)
    return {stockpile.name: dict(zip(materials, row, strict=True)) for stockpile, row in rows}


def _trips(project: Project, result: Result) -> list[tuple[Trip, ...]]:
    """Each flood's, in order of departure, with its trucks numbered likewise.

    A large plan has a million, so they are made a column at a time, and equal values are shared between them.
    """
    instance = result.instance
    counts = [len(schedule.trips) for schedule in result.schedules]
    table, flood = np.concatenate([each.trips for each in result.schedules]), np.repeat(np.arange(len(counts)), counts)
    i, j, start = table[:, STOCKPILE], table[:, SITE], table[:, START]
    last = ends_a_tour(table) | (flood != np.append(flood[1:], -1))
    return_to = np.where(last, instance.nearest_maps[instance.map_of[flood], j], np.roll(i, -1))
    first = np.roll(last, 1)
    by_departure = np.lexsort((start[first], flood[first]))
    number = np.empty_like(by_departure)
    number[by_departure] = np.arange(len(number)) - np.searchsorted(flood[first], flood[first])
    truck = number[np.cumsum(first) - 1]
    order = np.argsort((flood * (instance.steps + 1) + start) * (truck.max(initial=0) + 1) + truck, kind="stable")

    step_min = project.settings.step_min
    minutes = [step * (int(step_min) if step_min == int(step_min) else step_min) for step in range(instance.steps + 1)]
    stockpiles, materials = [each.name for each in project.stockpiles], [each.name for each in project.materials]
    loads, load = _distinct_rows(table[:, LOAD])
    columns: list[tuple[Sequence[object], Ints]] = [
        ([f"T{each + 1}" for each in range(truck.max(initial=0) + 1)], truck),
        ([each.name for each in project.trucks], table[:, GROUP]),
        (stockpiles, i),
        ([each.name for each in project.sites], j),
        (minutes, start),
        (minutes, start + instance.out_steps[i, j]),
        (stockpiles, return_to),
        ([_by_name(materials, units) for units in loads.tolist()], load),
    ]
    fields = [_objects(names)[numbers[order]] for names, numbers in columns]

    def of_flood(begin: int, end: int) -> tuple[Any, ...]:
        give_way()
        rows = zip(*(field[begin:end].tolist() for field in fields), strict=True)
        return tuple(map(tuple.__new__, repeat(Trip), rows))

    return [of_flood(begin, end) for begin, end in pairwise([0, *np.cumsum(counts).tolist()])]


def _distinct_rows(table: Ints) -> tuple[Ints, Ints]:
    """The rows that differ, and which of them each row is. Far quicker than NumPy's own way for whole rows."""
    key = np.zeros(len(table), dtype=np.int64)
    for column in table.T:
        if key.max(initial=0) > 2**31:
            key = np.unique(key, return_inverse=True)[1]
        key = key * (column.max(initial=0) + 1) + column
    _, first, which = np.unique(key, return_index=True, return_inverse=True)
    return table[first], which


def _objects(values: Sequence[object]) -> NDArray[np.object_]:
    return np.fromiter(values, dtype=object, count=len(values))


def _by_name(materials: Sequence[str], units: Sequence[int]) -> dict[str, int]:
    return {name: count for name, count in zip(materials, units, strict=True) if count}


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """Python would search a million new tuples for cycles again and again, which takes longer than making them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
