"""The allocation problem, with each flood at its own level of detail. Its optimum is a lower bound on the true one."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from floodplanner.models.counts import Detail, add_counts
from floodplanner.models.flows import Commodity, FlowColumns, add_flows
from floodplanner.models.instance import Instance
from floodplanner.models.slots import add_slots
from floodplanner.models.stock import Start, count_moves, place_all
from floodplanner.models.supply import Supply
from floodplanner.planning.outcome import expectation, meets
from floodplanner.planning.routing import Flows, route_material
from floodplanner.solvers.model import Floats, Ints, Mask, Model, Search, read
from floodplanner.solvers.session import Session

_NODES = 2000
_TIE_SHARE = 1e-7


class Placement(NamedTuple):
    needed: Ints | None
    """[i, m]: the stock that the floods draw on; `None` if none was found."""
    bound: float


class Master:
    def __init__(self, instance: Instance, start: Start | None, session: Session) -> None:
        self.instance, self.start = instance, start
        self._commodities = [Commodity.of(instance, m) for m in range(len(instance.available))]
        foresight = Supply.with_foresight(instance)
        alone = [route_material(instance, m, foresight, session) for m in range(len(self._commodities))]
        self._shipped_alone = [flows.shipped(each) for flows, each in zip(alone, self._commodities, strict=True)]
        self._costs_alone = [flows.costs(each) for flows, each in zip(alone, self._commodities, strict=True)]
        # Solvers' tolerances are absolute, so the typical flood is given a weight of 1.
        self._scale = len(instance.probability)
        self._weights = instance.probability * self._scale

    @property
    def costs_with_foresight(self) -> Floats:
        """[s]: at the flow level."""
        costs: Floats = np.sum(self._costs_alone, axis=0)
        return costs

    def cheapest(self, as_flows: Mask, detailed: Mapping[int, Detail], session: Session, effort: int) -> Placement:
        """Floods that are neither `as_flows` [s] nor `detailed` are left out, of the bound too."""
        if expectation(self.instance, self.costs_with_foresight) == math.inf:
            return Placement(None, math.inf)
        floods = np.flatnonzero(as_flows)
        if detailed or (self.start and self.start.max_moves is not None):
            return self._together(floods, detailed, session, effort)
        parts = [self._material(m, floods, session, effort) for m in range(len(self._commodities))]
        needed = [part.needed for part in parts if part.needed is not None]
        return Placement(
            np.column_stack(needed) if len(needed) == len(parts) else None, sum(part.bound for part in parts)
        )

    def fewest_moves(
        self, as_flows: Mask, detailed: Mapping[int, Detail], budget: float, session: Session
    ) -> Placement:
        """Its bound is on the number of moves, among the allocations that cost no more than the budget."""
        return self._together(np.flatnonzero(as_flows), detailed, session, 1, budget)

    def _material(self, m: int, floods: Ints, session: Session, effort: int) -> Placement:
        """With no trucks and no cap on moves, materials are independent."""
        probability = self.instance.probability[floods]
        needed = self._shipped_alone[m][floods].max(axis=0, initial=0).astype(np.int64)
        foresight = float(probability @ self._costs_alone[m][floods])
        if needed.sum() <= self.instance.available[m]:
            return Placement(needed, foresight)
        commodity = self._commodities[m].during(floods)
        if self.instance.flat[m]:
            flows, _ = self._solve_material(m, commodity.by_distance(), floods, session, effort)
            if (
                flows
                and np.isfinite(costs := flows.costs(commodity)).all()
                and meets(float(probability @ costs), foresight)
            ):
                return Placement(_needed(flows, commodity), foresight)
        flows, bound = self._solve_material(m, commodity, floods, session, effort)
        return Placement(_needed(flows, commodity) if flows else None, max(bound, foresight))

    def _solve_material(
        self, m: int, commodity: Commodity, floods: Ints, session: Session, effort: int
    ) -> tuple[Flows | None, float]:
        if session.clock.stopped:
            return None, 0
        model, capacity = Model(), self.instance.capacity[:, m]
        stock = place_all(model, 0, capacity, self.instance.available[m])
        columns = add_flows(model, commodity, self._weights[floods], capacity, stock)
        solution = session.solve(model.matrix(), Search(_NODES * effort))
        return None if solution.values is None else _flows(columns, solution.values), solution.bound / self._scale

    def _together(
        self, floods: Ints, detailed: Mapping[int, Detail], session: Session, effort: int, budget: float | None = None
    ) -> Placement:
        instance, model = self.instance, Model()
        stock = place_all(model, 0, instance.capacity, instance.available)
        moves = count_moves(model, stock, self.start) if self.start else stock[:0]
        per_km, ties = self._prefer_near() if budget is None else (0.0, 0.0)
        blocks = []
        for m, commodity in enumerate(self._commodities):
            nudged = replace(commodity.during(floods), cost=commodity.cost + per_km * instance.flat[m] * instance.km)
            blocks.append(
                (nudged, add_flows(model, nudged, self._weights[floods], instance.capacity[:, m], stock[:, m]))
            )
        counted = []
        for s, detail in detailed.items():
            counted.append(add_counts(model, instance, s, self._weights[s], stock, instance.capacity, detail))
            ties += counted[-1].tie_cost
            if detail.timed:
                add_slots(model, instance, counted[-1])
        if budget is not None:
            model.minimise_instead(moves, cost_at_most=budget * self._scale * (1 + 1e-9) + ties)
        solution = session.solve(model.matrix(), Search(_NODES * effort))
        bound = (solution.bound - ties) / self._scale if budget is None else solution.bound
        if (values := solution.values) is None:
            return Placement(None, bound)
        needed = np.column_stack([_needed(_flows(columns, values), commodity) for commodity, columns in blocks])
        shipped = [np.rint(counts.units(values).sum(axis=1)).astype(np.int64) for counts in counted]
        return Placement(np.max([needed, *shipped], axis=0), bound)

    def _prefer_near(self) -> tuple[float, float]:
        """A tiny cost per km for the materials that have none, and the most that it adds to the objective."""
        instance = self.instance
        farthest = float(self._weights @ (instance.demand @ instance.flat) @ instance.km.max(axis=0))
        allowed = _TIE_SHARE * float(self._weights @ self.costs_with_foresight)
        return (allowed / farthest, allowed) if farthest else (0.0, 0.0)


def _flows(columns: FlowColumns, values: Floats) -> Flows:
    return Flows(columns.s, columns.i, columns.j, read(values, columns.columns))


def _needed(flows: Flows, commodity: Commodity) -> Ints:
    needed: Ints = np.ceil(flows.shipped(commodity).max(axis=0, initial=0) - 1e-4).astype(np.int64)
    return needed
