"""The paper's time-space networks, arc by arc: one for the trucks of each type, and one for each material.

Equations (1)-(10) are for one flood. (11)-(21) repeat them for each, and (17) makes them share the supply arcs.
The bounds and whole numbers of (7)-(10) are set where the arcs are made.
"""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import SIZE_TOLERANCE, Instance
from floodplanner.formulation.time_indexed import limit_bays
from floodplanner.solvers.model import ABSENT, Ints, Mask, Model


class Arcs(NamedTuple):
    """The columns of one flood's networks."""

    service: Ints
    """[k, bay, i, j, t]: one truck. Where several may leave together, each has its own arc and its own load."""
    returns: Ints
    """[k, i, j, t]: trucks that leave j for i at t."""
    delivery: Ints
    """[k, bay, i, j, t, m]"""


def add_flood(model: Model, instance: Instance, s: int, weight: float, stock: Ints) -> Arcs:
    steps, bays = np.arange(instance.steps + 1), _bays(instance, s)
    in_time = instance.out_steps[..., None] + steps <= instance.deadlines[:, None]
    runs = (np.arange(bays.max(initial=0))[:, None, None] < bays)[..., None] & in_time
    runs = np.broadcast_to(runs, (len(instance.fleet), *runs.shape))
    # Objective (1): the trucks' costs, then the materials'.
    km_cost = weight * instance.truck_km_cost[:, None, None] * instance.km
    service = model.add_columns_where(runs, km_cost[:, None, ..., None], 1, integer=True)
    wanted = runs[..., None] & (instance.demand[s] > 0)[:, None]
    delivery = model.add_columns_where(wanted, weight * instance.unit_cost[:, :, None], integer=True)
    returns = model.add_columns_where(_returns(instance, s), km_cost[..., None], integer=True)
    _conserve_trucks(model, instance, s, weight, service, returns)
    _conserve_materials(model, instance, s, weight, delivery, stock)
    limit_bays(model, instance, service)
    _limit_loads(model, instance, service, delivery)
    return Arcs(service, returns, delivery)


def size(instance: Instance) -> tuple[int, int]:
    """Variables and constraints, the latter to within a few per cent, without building anything."""
    (stockpiles, materials), types, points = instance.capacity.shape, len(instance.fleet), instance.steps + 1
    variables, constraints = stockpiles * materials, materials
    for s, demand in enumerate(instance.demand):
        needs, needy = (demand > 0).sum(axis=1), demand.any(axis=1)
        service = types * _bays(instance, s) * instance.start_steps
        returns = types * (instance.roads(s) & needy) * np.maximum(0, points - instance.back_steps)
        truck_nodes = types * (stockpiles + int(needy.sum())) * points
        material_nodes = (stockpiles * materials + int(needs.sum())) * points
        must = int((demand[:, np.isinf(instance.shortage_cost)] > 0).sum())
        variables += int((service * (1 + needs)).sum() + returns.sum()) + truck_nodes + material_nodes - must
        variables += types * (stockpiles + 1)
        constraints += 3 * int(service.sum()) + truck_nodes + material_nodes + (stockpiles + int(needy.sum())) * points
    return variables, constraints


def _bays(instance: Instance, s: int) -> Ints:
    """[i, j]: how many trucks can take a lane in the same step."""
    together = np.minimum(np.minimum.outer(instance.departures, instance.arrivals), instance.demand[s].sum(axis=1))
    bays: Ints = together * instance.usable(s)
    return bays


def _returns(instance: Instance, s: int) -> Mask:
    in_time = instance.back_steps[..., None] + np.arange(instance.steps + 1) <= instance.steps
    returns = (instance.roads(s) & instance.demand[s].any(axis=1))[..., None] & in_time
    return np.broadcast_to(returns, (len(instance.fleet), *returns.shape))


def _conserve_trucks(model: Model, instance: Instance, s: int, weight: float, service: Ints, returns: Ints) -> None:
    """Equation (2). Trucks enter at any stockpile at step 0, and leave the network after any trip.

    trucks into a node = trucks out of it,    trucks that enter <= fleet
    """
    types, (stockpiles, sites), points = len(instance.fleet), instance.km.shape, instance.steps + 1
    at_stockpile = model.add_equations(np.zeros((types, stockpiles, points)))
    needy = np.broadcast_to(instance.demand[s].any(axis=1)[:, None], (types, sites, points))
    at_site = model.add_rows_where(needy, 0, 0)
    depot = model.add_equations(np.zeros(types))
    model.add_terms(depot, model.add_columns(weight * instance.truck_cost, 0, instance.fleet, integer=True))
    _connect(
        model, depot[:, None], at_stockpile[..., 0], model.add_columns(np.zeros((types, stockpiles)), integer=True)
    )
    _hold(model, at_stockpile, model.add_columns(np.zeros(at_stockpile.shape), integer=True))
    last_leg = weight * instance.truck_km_cost[:, None] * instance.home_km(instance.roads(s))
    model.add_terms(at_site, model.add_columns_where(needy, last_leg[..., None], integer=True), -1)
    k, bay, i, j, t = np.nonzero(service != ABSENT)
    _connect(model, at_stockpile[k, i, t], at_site[k, j, t + instance.out_steps[i, j]], service[k, bay, i, j, t])
    k, i, j, t = np.nonzero(returns != ABSENT)
    _connect(model, at_site[k, j, t], at_stockpile[k, i, t + instance.back_steps[i, j]], returns[k, i, j, t])


def _conserve_materials(model: Model, instance: Instance, s: int, weight: float, delivery: Ints, stock: Ints) -> None:
    """Equation (3). Stock enters at step 0, and each site's demand is taken out at the end.

    units into a node = units out of it,    units at a site at the end + short = demand
    """
    demand, points = instance.demand[s], instance.steps + 1
    at_stockpile = model.add_equations(np.zeros((*stock.shape, points)))
    model.add_terms(at_stockpile[..., 0], stock)
    _hold(model, at_stockpile, model.add_columns(np.zeros(at_stockpile.shape), integer=True))
    needs = np.broadcast_to((demand > 0)[..., None], (*demand.shape, points))
    taken = demand[..., None] * (np.arange(points) == instance.steps)
    at_site = model.add_rows_where(needs, taken, taken)
    _hold(model, at_site, model.add_columns_where(needs & (taken == 0), integer=True))
    penalty = weight * np.nan_to_num(instance.shortage_cost, posinf=0)
    model.add_terms(
        at_site[..., -1], model.add_columns_where((demand > 0) & (instance.shortage_cost < math.inf), penalty)
    )
    k, bay, i, j, t, m = np.nonzero(delivery != ABSENT)
    _connect(model, at_stockpile[i, m, t], at_site[j, m, t + instance.out_steps[i, j]], delivery[k, bay, i, j, t, m])


def _limit_loads(model: Model, instance: Instance, service: Ints, delivery: Ints) -> None:
    """Equations (5) and (6), and no trip without a load.

    sum(unit size * units) <= truck size * truck,    sum(units) >= truck
    """
    runs = service != ABSENT
    trucks, units = service[runs], delivery[runs]
    within = model.add_rows(upper=np.zeros((len(trucks), 2)))
    model.add_terms(within[:, None], units[..., None], np.array(instance.unit_sizes))
    model.add_terms(within, trucks[:, None], -np.array(instance.truck_sizes)[np.nonzero(runs)[0]] - SIZE_TOLERANCE)
    loaded = model.add_rows(lower=np.zeros(len(trucks)))
    model.add_terms(loaded[:, None], units)
    model.add_terms(loaded, trucks, -1)


def _connect(model: Model, tails: Ints, heads: Ints, arcs: Ints) -> None:
    model.add_terms(tails, arcs, -1)
    model.add_terms(heads, arcs)


def _hold(model: Model, nodes: Ints, arcs: Ints) -> None:
    """Holding arcs from each step to the next. The last one leaves the network."""
    model.add_terms(nodes, arcs, -1)
    model.add_terms(nodes[..., 1:], arcs[..., :-1])
