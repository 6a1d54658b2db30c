"""The cheapest flows of every flood from a given supply. Each flood and material is a transportation problem."""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.dispatch.day import Cargo
from floodplanner.models.flows import Commodity, add_flows
from floodplanner.models.instance import Instance
from floodplanner.models.supply import Supply
from floodplanner.planning.outcome import OutOfTimeError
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


def route(instance: Instance, supply: Supply, session: Session) -> tuple[list[Cargo], Floats]:
    """Each flood's cargo, and a lower bound on its cost."""
    materials = len(instance.available)
    lanes: list[dict[tuple[int, int], list[int]]] = [{} for _ in instance.probability]
    costs = np.zeros(len(lanes))
    for m in range(materials):
        flows = route_material(instance, m, supply, session)
        costs += flows.costs(Commodity.of(instance, m))
        for s, i, j, units in zip(*(column.astype(int).tolist() for column in flows), strict=True):
            lanes[s].setdefault((i, j), [0] * materials)[m] = units
    return [{lane: tuple(units) for lane, units in sorted(flood.items())} for flood in lanes], costs


def route_material(instance: Instance, m: int, supply: Supply, session: Session) -> Flows:
    commodity = Commodity.of(instance, m)
    commodity = commodity.by_distance() if instance.flat[m] else commodity.never_failing()
    limit, pool = supply.limit[:, m], int(supply.pool[m])
    nearest = _from_nearest(commodity, limit)
    shipped = nearest.shipped(commodity)
    overdrawn = (shipped > limit).any(axis=1) | (shipped @ supply.pooled > pool)
    solved = _transport(commodity, np.flatnonzero(overdrawn), limit, supply.pooled, pool, session)
    flows = _join([Flows(*(column[~overdrawn[nearest.s]] for column in nearest)), solved])  # type: ignore[arg-type]
    return flows._replace(units=np.rint(flows.units))


def _transport(commodity: Commodity, floods: Ints, limit: Ints, pooled: Mask, pool: int, session: Session) -> Flows:
    """Solves `floods` in batches that any Gurobi licence can hold. HiGHS is quickest so too."""
    sizes = ((commodity.demand[floods] > 0).sum(axis=1) + 1) * (np.count_nonzero(limit) + 1)
    parts, first = [Flows(floods[:0], floods[:0], floods[:0], np.empty(0))], 0
    while first < len(floods):
        count = max(1, int(np.searchsorted(np.cumsum(sizes[first : first + EVALUATION_LIMIT]), EVALUATION_LIMIT)))
        batch, first = floods[first : first + count], first + count
        model = Model()
        flows = add_flows(model, commodity.during(batch), np.ones(count), limit, None)
        if pooled.any():
            model.add_terms(model.add_rows(upper=np.full(count, pool))[flows.s], flows.columns, pooled[flows.i])
        values = None if session.clock.overdue else session.solve(model.matrix()).values
        if values is None:
            raise OutOfTimeError
        units = read(values, flows.columns)
        used = units > 1e-6
        parts.append(Flows(batch[flows.s[used]], flows.i[used], flows.j[used], units[used]))
    return _join(parts)


def _from_nearest(commodity: Commodity, limit: Ints) -> Flows:
    """Every site is served from its cheapest stockpile. Where that overdraws none, it is optimal."""
    costs = np.where(commodity.lanes & (limit > 0)[:, None], commodity.cost, math.inf)
    s, j = np.nonzero((commodity.demand > 0) & np.isfinite(costs.min(axis=1))[commodity.map_of])
    return Flows(s, costs.argmin(axis=1)[commodity.map_of[s], j], j, commodity.demand[s, j])


def _join(parts: list[Flows]) -> Flows:
    return Flows(*(np.concatenate(columns) for columns in zip(*parts, strict=True)))
