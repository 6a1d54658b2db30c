"""The cheapest flows of every flood from a given supply. Each flood and material is a transportation problem."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.flows import Commodity, add_flows
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling.day import Cargo
from floodplanner.solvers.gurobi import EVALUATION_LIMIT
from floodplanner.solvers.model import Floats, Ints, Mask, Model, read
from floodplanner.solvers.session import Session


class Flows(NamedTuple):
    """`units` go from `i` to `j` in flood `s`."""

    s: Ints
    i: Ints
    j: Ints
    units: Floats

    def shipped(self, commodity: Commodity) -> Floats:
        """[s, i]"""
        shipped = np.zeros((len(commodity.demand), len(commodity.cost)))
        np.add.at(shipped, (self.s, self.i), self.units)
        return shipped

    def costs(self, commodity: Commodity) -> Floats:
        """[s]; infinite where demand that must be met is not."""
        floods = len(commodity.demand)
        short = commodity.demand.sum(axis=1) - np.bincount(self.s, self.units, floods)
        costs = np.bincount(self.s, self.units * commodity.cost[self.i, self.j], floods).astype(np.float64)
        costs[short > 1e-6] += short[short > 1e-6] * commodity.shortage_cost
        return costs


class Routed(NamedTuple):
    flows: Flows
    bounds: Floats
    """[s]: the cost of the flows or, where a stop left no time for the best ones, less."""


def route(instance: Instance, supply: Supply, session: Session) -> tuple[list[Cargo], Floats]:
    """Each flood's cargo, and a lower bound on its cost."""
    materials = len(instance.available)
    lanes: list[dict[tuple[int, int], list[int]]] = [{} for _ in instance.probability]
    total = np.zeros(len(lanes))
    for m in range(materials):
        flows, bounds = route_material(instance, m, supply, session)
        total += bounds
        for s, i, j, units in zip(*(column.astype(int).tolist() for column in flows), strict=True):
            lanes[s].setdefault((i, j), [0] * materials)[m] = units
    return [{lane: tuple(units) for lane, units in sorted(flood.items())} for flood in lanes], total


def route_material(instance: Instance, m: int, supply: Supply, session: Session) -> Routed:
    true = Commodity.of(instance, m)
    commodity = true.by_distance() if instance.flat[m] else true.never_failing()
    limit, pool = supply.limit[:, m], int(supply.pool[m])
    nearest = _from_nearest(commodity, limit)
    shipped = nearest.shipped(commodity)
    overdrawn = (shipped > limit).any(axis=1) | (shipped @ supply.pooled > pool)
    kept = ~overdrawn[nearest.s]
    parts = [Flows(nearest.s[kept], nearest.i[kept], nearest.j[kept], nearest.units[kept])]
    hurried = []
    for batch in _batches(commodity, np.flatnonzero(overdrawn), limit):
        if solved := _transport(commodity, batch, limit, supply.pooled, pool, session):
            parts.append(solved)
        else:
            hurried += batch.tolist()
    if hurried:
        parts += _greedily(commodity, np.array(hurried), limit, supply.pooled, pool)
    flows = Flows(*(np.concatenate(columns) for columns in zip(*parts, strict=True)))
    bounds = flows.costs(true)
    bounds[hurried] = nearest.costs(true)[hurried]
    return Routed(flows, bounds)


def _batches(commodity: Commodity, floods: Ints, limit: Ints) -> Iterator[Ints]:
    """Of a size that any Gurobi licence can hold. HiGHS is quickest so too."""
    sizes = (np.count_nonzero(commodity.demand[floods], axis=1) + 1) * (np.count_nonzero(limit) + 1)
    first = 0
    while first < len(floods):
        count = max(1, int(np.searchsorted(np.cumsum(sizes[first : first + EVALUATION_LIMIT]), EVALUATION_LIMIT)))
        yield floods[first : first + count]
        first += count


def _transport(
    commodity: Commodity, floods: Ints, limit: Ints, pooled: Mask, pool: int, session: Session
) -> Flows | None:
    if session.clock.hurried:
        return None
    model = Model()
    flows = add_flows(model, commodity.during(floods), np.ones(len(floods)), limit, None)
    if pooled.any():
        model.add_terms(model.add_rows(upper=np.full(len(floods), pool))[flows.s], flows.columns, pooled[flows.i])
    if (values := session.solve(model.matrix()).values) is None:
        return None
    units = np.rint(read(values, flows.columns))
    used = units > 0
    return Flows(floods[flows.s[used]], flows.i[used], flows.j[used], units[used])


def _greedily(commodity: Commodity, floods: Ints, limit: Ints, pooled: Mask, pool: int) -> Iterator[Flows]:
    """The cheapest lanes first, with no solver."""
    wanted, maps = commodity.demand[floods], commodity.map_of[floods]
    held, pool_left = np.tile(limit.astype(np.float64), (len(floods), 1)), np.full(len(floods), float(pool))
    for i, j in zip(*np.unravel_index(np.argsort(commodity.cost, axis=None), commodity.cost.shape), strict=True):
        units = np.minimum(wanted[:, j], np.minimum(held[:, i], pool_left) if pooled[i] else held[:, i])
        if (used := np.flatnonzero(units * commodity.lanes[maps, i, j])).size:
            wanted[used, j] -= units[used]
            held[used, i] -= units[used]
            pool_left[used] -= units[used] * pooled[i]
            yield Flows(floods[used], np.full(used.size, i), np.full(used.size, j), units[used])


def _from_nearest(commodity: Commodity, limit: Ints) -> Flows:
    """Every site is served from its cheapest stockpile. Where that overdraws none, it is optimal."""
    costs = np.where(commodity.lanes & (limit > 0)[:, None], commodity.cost, math.inf)
    s, j = np.nonzero((commodity.demand > 0) & np.isfinite(costs.min(axis=1))[commodity.map_of])
    return Flows(s, costs.argmin(axis=1)[commodity.map_of[s], j], j, commodity.demand[s, j])
