"""A season's floods as the scheduler's problems: any truck may start anywhere at step 0, and late is never."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import chain
from weakref import WeakKeyDictionary

import numpy as np

from floodplanner.domain.right_of_way import give_way
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import SUBPROBLEM
from floodplanner.scheduling.problem import ANY_GROUP, NEVER, Consignments, Network, Problem, Requests, Trucks
from floodplanner.scheduling.schedule import Schedule, priced_all
from floodplanner.scheduling.search import first_schedules
from floodplanner.solvers.model import Floats, Ints
from floodplanner.solvers.session import Session

_of_instance: WeakKeyDictionary[Instance, "_Parts"] = WeakKeyDictionary()


class _Parts:
    """What the floods of an instance share. There may be thousands of them, so it is made once."""

    def __init__(self, instance: Instance) -> None:
        (stockpiles, sites), types = instance.km.shape, len(instance.fleet)
        anywhere = np.zeros((types, stockpiles), dtype=np.int64)
        count = np.minimum(instance.fleet, NEVER).astype(np.int64)
        costs = instance.truck_km_cost, instance.truck_cost
        trucks = Trucks(count, np.array(instance.truck_sizes, dtype=float), *costs, anywhere, np.zeros(anywhere.shape))
        self.fleets: dict[bytes | None, Trucks] = {None: trucks}
        shortage_cost = np.tile(instance.delivering_most().shortage_cost, (sites, 1))
        due = instance.deadlines
        self.requests = Requests(np.arange(sites), due, due, instance.demand[0], shortage_cost, 0 * shortage_cost[0])
        self.networks: dict[int, Network] = {}


def problem_of(instance: Instance, s: int, supply: Supply, fleet: Ints | None = None) -> Problem:
    """With a `fleet` [k], only those trucks may be used."""
    parts = _of_instance.get(instance) or _of_instance.setdefault(instance, _Parts(instance))
    if (road_map := int(instance.map_of[s])) not in parts.networks:
        roads = instance.roads(s)
        lanes = roads, instance.out_steps, instance.back_steps, instance.km, instance.home_km(roads)
        materials = np.array(instance.unit_sizes, dtype=float), instance.unit_cost
        parts.networks[road_map] = Network(*lanes, instance.departures, instance.arrivals, *materials)
    if (size := None if fleet is None else fleet.tobytes()) not in parts.fleets and fleet is not None:
        parts.fleets[size] = replace(parts.fleets[None], count=fleet)
    requests = parts.requests._replace(units=instance.demand[s])
    return Problem(parts.networks[road_map], supply, requests, parts.fleets[size])


def list_schedule(
    instance: Instance,
    supply: Supply,
    cargoes: Mapping[int, Ints],
    session: Session,
    fleets: Mapping[int, Ints] | None = None,
) -> dict[int, Schedule]:
    """A first schedule for each flood's cargo, within its own fleet if one is given. Takes well under 1 ms a flood."""

    def schedule(floods: list[int]) -> list[Schedule]:
        own = [fleets[s] if fleets else None for s in floods]
        tasks = [
            (problem_of(instance, s, supply, fleet), consign(instance, cargoes[s], fleet))
            for s, fleet in zip(floods, own, strict=True)
        ]
        return priced_all(instance, floods, [found.trips for found in first_schedules(tasks)])

    floods, size = list(cargoes), SUBPROBLEM.floods_per_call
    parts = session.on_all_cores(schedule, [floods[first : first + size] for first in range(0, len(floods), size)])
    session.count_work(SUBPROBLEM.work_per_first_schedule * len(floods))
    return dict(zip(floods, chain.from_iterable(parts), strict=True))


def consign(instance: Instance, cargo: Ints, trucks: Ints | None = None) -> Consignments:
    """From rows of (i, j, units by material...), for any truck. Priced trucks are taken on as the work needs them."""
    give_way()
    rows = np.empty((len(cargo), cargo.shape[1] + 2), dtype=np.int64)
    rows[:, 0], rows[:, 1:3], rows[:, 3], rows[:, 4:] = ANY_GROUP, cargo[:, :2], 1, cargo[:, 2:]
    if trucks is None:
        trucks = np.minimum(instance.fleet, NEVER).astype(np.int64)
        if instance.truck_cost.any():
            trucks = _trucks_worth_having(instance, cargo, trucks)
    return Consignments(rows, trucks)


def truckloads(instance: Instance, cargo: Ints) -> Floats:
    """[k, row]: by weight or by volume, whichever is more."""
    sizes = cargo[:, 2:] @ np.array(instance.unit_sizes)
    loads: Floats = (sizes / np.array(instance.truck_sizes)[:, None]).max(axis=2)
    return loads


def _trucks_worth_having(instance: Instance, cargo: Ints, fleet: Ints) -> Ints:
    """An estimate: the type that would do all the work most cheaply first, and then the next for what is left."""
    i, j, loads = cargo[:, 0], cargo[:, 1], np.ceil(truckloads(instance, cargo))
    days = loads @ ((instance.out_steps + instance.back_steps)[i, j] / instance.deadlines[j])
    costs = days * instance.truck_cost + 2 * (loads @ instance.km[i, j]) * instance.truck_km_cost
    trucks, share_left = np.zeros_like(fleet), 1.0
    for k in np.argsort(costs, kind="stable").tolist():
        if share_left > 0 and days[k]:
            trucks[k] = min(fleet[k], math.ceil(share_left * days[k])) if instance.truck_cost[k] else fleet[k]
            share_left -= trucks[k] / days[k]
    return trucks
