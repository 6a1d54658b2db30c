"""A plan as a project file holds it. A trip is four numbers, which index tables that all scenarios share."""

import dataclasses
from collections import defaultdict
from collections.abc import Mapping
from itertools import count
from typing import Any, NamedTuple

from floodplanner.domain.plan import Plan, ScenarioPlan, Trip, WhatIfResult
from floodplanner.domain.right_of_way import give_way
from floodplanner.files.json_text import Large
from floodplanner.files.json_values import MisfitError, array_of, decoder, encode, record_of


class _Truck(NamedTuple):
    name: str
    type: str


class _Route(NamedTuple):
    stockpile: str
    site: str
    return_to: str


class _Times(NamedTuple):
    start_min: float
    finish_min: float


class _Tables(NamedTuple):
    trucks: tuple[_Truck, ...]
    routes: tuple[_Route, ...]
    times: tuple[_Times, ...]
    loads: tuple[Mapping[str, int], ...]


def pack(plan: Plan) -> dict[str, Any]:
    trucks, routes, times, loads = _numbering(), _numbering(), _numbering(), _numbering()
    scenarios = []
    for flood in plan.scenarios:
        give_way()
        trips: list[int] = []
        for truck, kind, stockpile, site, start, finish, return_to, load in flood.trips:
            trips += trucks[truck, kind], routes[stockpile, site, return_to], times[start, finish]
            trips.append(loads[tuple(load.items())])
        scenarios.append(encode(dataclasses.replace(flood, trips=())) | {"trips": trips})
    tables = _Tables(
        tuple(map(_Truck._make, trucks)),
        tuple(map(_Route._make, routes)),
        tuple(map(_Times._make, times)),
        tuple(map(dict, loads)),
    )
    what_ifs = [
        Large(encode(dataclasses.replace(each, plan=None)), plan=each.plan and pack(each.plan))
        for each in plan.what_ifs
    ]
    findings = encode(dataclasses.replace(plan, scenarios=(), what_ifs=(), budgets=()))
    others = {"what_ifs": what_ifs, "budgets": [pack(point) for point in plan.budgets]}
    return Large({**findings, **encode(tables), "scenarios": scenarios, **others})


def _numbering() -> defaultdict[Any, int]:
    """Gives each new key the next number."""
    return defaultdict(count().__next__)


def unpack(packed: Any) -> Plan:
    """Raises MisfitError."""
    if type(packed) is not dict:
        raise MisfitError
    tables = decoder(_Tables)({key: value for key, value in packed.items() if key in _Tables._fields})
    # Not tuples, which would take a negative index.
    trucks, routes, times, loads = (dict(enumerate(table)) for table in tables)

    def trips(numbers: Any) -> tuple[Trip, ...]:
        found = []
        try:
            for truck, route, time, load in zip(*[iter(numbers)] * 4, strict=True):
                (name, kind), (stockpile, site, return_to), (start, finish) = trucks[truck], routes[route], times[time]
                found.append(Trip(name, kind, stockpile, site, start, finish, return_to, loads[load]))
        except (KeyError, TypeError, ValueError):
            raise MisfitError from None
        return tuple(found)

    what_if = record_of(WhatIfResult, plan=lambda inner: None if inner is None else unpack(inner))
    floods = array_of(record_of(ScenarioPlan, trips=trips))
    decode = record_of(Plan, scenarios=floods, what_ifs=array_of(what_if), budgets=array_of(unpack))
    plan: Plan = decode({key: value for key, value in packed.items() if key not in _Tables._fields})
    return plan
