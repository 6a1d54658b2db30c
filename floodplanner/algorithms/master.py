"""The allocation problem, with each flood at its own level of detail. Its optimum is a lower bound on the true one."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.outcome import expectation, meets
from floodplanner.algorithms.routing import Flows, route_material
from floodplanner.formulation.counts import CountColumns, Detail, add_counts
from floodplanner.formulation.flows import Commodity, FlowColumns, add_flows
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.slots import add_slots
from floodplanner.formulation.stock import Start, count_moves, place_all
from floodplanner.formulation.supply import Supply
from floodplanner.solvers.model import Floats, Ints, Matrix, Model, Search, read, read_whole
from floodplanner.solvers.session import Session

_SAMPLE = 500
_NODES = 2000
_NODE_COLUMNS = 8_000_000
_TIE_SHARE = 1e-7


class Placement(NamedTuple):
    needed: Ints | None
    """[i, m]: the stock that the floods draw on; `None` if none was found."""
    bound: float


class Levels(NamedTuple):
    """A flood that is in neither field is left out of the problem, and of its bound."""

    as_flows: Ints
    detailed: Mapping[int, Detail]


class Master:
    def __init__(self, instance: Instance, start: Start | None, session: Session) -> None:
        self.instance, self.start = instance, start
        self._commodities = [Commodity.of(instance, m) for m in range(len(instance.available))]
        foresight = Supply.with_foresight(instance)
        alone = [route_material(instance, m, foresight, session) for m in range(len(self._commodities))]
        self._shipped_alone = [part.flows.shipped(each) for part, each in zip(alone, self._commodities, strict=True)]
        self._costs_alone = [part.bounds for part in alone]
        # Solvers' tolerances are absolute, so the typical flood is given a weight of 1.
        self._scale = len(instance.probability)
        self._weights = instance.probability * self._scale

    @property
    def costs_with_foresight(self) -> Floats:
        """[s]: at the flow level."""
        costs: Floats = np.sum(self._costs_alone, axis=0)
        return costs

    def cheapest(self, levels: Levels, known_cost: float, session: Session, effort: int) -> Placement:
        """`known_cost` is what the floods in `levels` are known to be possible for, or infinite."""
        if expectation(self.instance, self.costs_with_foresight) == math.inf:
            return Placement(None, math.inf)
        if levels.detailed or (self.start and self.start.max_moves is not None):
            joint = self._together(levels, prefer_near=True)
            matrix = joint.model.matrix()
            search = _search(matrix, effort)._replace(known_cost=known_cost * self._scale + joint.ties)
            solution = session.solve(matrix, search)
            return Placement(joint.needed(solution.values), (solution.bound - joint.ties) / self._scale)
        parts = [self._material(m, levels.as_flows, session, effort) for m in range(len(self._commodities))]
        needed = [part.needed for part in parts if part.needed is not None]
        return Placement(
            np.column_stack(needed) if len(needed) == len(parts) else None, sum(part.bound for part in parts)
        )

    def fewest_moves(self, levels: Levels, budget: float, session: Session) -> Placement:
        """Its bound is on the number of moves, among the allocations that cost no more than the budget."""
        joint = self._together(levels, prefer_near=False)
        matrix, allowed = joint.model.matrix(), budget * self._scale * (1 + 1e-9) + joint.ties
        fewest = matrix.minimising(joint.moves, allowed, session.solve(matrix.relaxed()))
        solution = session.solve(fewest, _search(matrix, 1))
        return Placement(joint.needed(solution.values), solution.bound)

    def _material(self, m: int, floods: Ints, session: Session, effort: int) -> Placement:
        """With no trucks and no cap on moves, materials are independent."""
        probability = self.instance.probability[floods]
        needed = self._shipped_alone[m][floods].max(axis=0, initial=0).astype(np.int64)
        foresight = float(probability @ self._costs_alone[m][floods])
        if needed.sum() <= self.instance.available[m]:
            return Placement(needed, foresight)
        commodity = self._commodities[m].during(floods)
        if self.instance.flat[m]:
            flows = self._solve_material(m, commodity.by_distance(), floods, session, effort, rough=True).flows
            costs = flows.costs(commodity) if flows else np.array([math.inf])
            if flows and np.isfinite(costs).all() and meets(float(probability @ costs), foresight):
                return Placement(_needed(flows, commodity), foresight)
        flows, _, bound = self._solve_material(m, commodity, floods, session, effort)
        return Placement(_needed(flows, commodity) if flows else None, max(bound, foresight))

    def _solve_material(
        self, m: int, commodity: Commodity, floods: Ints, session: Session, effort: int, rough: bool = False
    ) -> "_Solved":
        guess = None
        if len(floods) > 4 * _SAMPLE:
            # From a sample's allocation, the time grows with the floods and not with their square.
            sample = np.linspace(0, len(floods) - 1, _SAMPLE).astype(int)
            guess = self._solve_material(m, commodity.during(sample), floods[sample], session, 1, rough=True).stock
        if session.clock.stopped:
            return _Solved(None, None, 0)
        model, capacity = Model(), self.instance.capacity[:, m]
        stock = place_all(model, 0, capacity, self.instance.available[m])
        columns = add_flows(model, commodity, self._weights[floods], capacity, stock)
        matrix = model.matrix()
        start = None if guess is None else model.start(stock, guess)
        solution = session.solve(matrix, _search(matrix, effort)._replace(start=start, rough=rough))
        if (values := solution.values) is None:
            return _Solved(None, None, solution.bound / self._scale)
        return _Solved(_flows(columns, values), read_whole(values, stock), solution.bound / self._scale)

    def _together(self, levels: Levels, prefer_near: bool) -> "_Joint":
        instance, model, floods = self.instance, Model(), levels.as_flows
        stock = place_all(model, 0, instance.capacity, instance.available)
        moves = count_moves(model, stock, self.start) if self.start else stock[:0]
        per_km, ties = self._prefer_near() if prefer_near else (0.0, 0.0)
        flows = []
        for m, commodity in enumerate(self._commodities):
            nudged = replace(commodity.during(floods), cost=commodity.cost + per_km * instance.flat[m] * instance.km)
            flows.append(
                (nudged, add_flows(model, nudged, self._weights[floods], instance.capacity[:, m], stock[:, m]))
            )
        counts = []
        for s, detail in levels.detailed.items():
            counts.append(add_counts(model, instance, s, self._weights[s], stock, instance.capacity, detail))
            if detail.timed:
                add_slots(model, instance, counts[-1])
        return _Joint(model, moves, flows, counts, ties + sum(each.tie_cost for each in counts))

    def _prefer_near(self) -> tuple[float, float]:
        """A tiny cost per km for the materials that have none, and the most that it adds to the objective."""
        instance = self.instance
        farthest = float(self._weights @ (instance.demand @ instance.flat) @ instance.km.max(axis=0))
        allowed = _TIE_SHARE * float(self._weights @ self.costs_with_foresight)
        return (allowed / farthest, allowed) if farthest else (0.0, 0.0)


class _Solved(NamedTuple):
    flows: Flows | None
    stock: Ints | None
    bound: float


class _Joint(NamedTuple):
    model: Model
    moves: Ints
    flows: list[tuple[Commodity, FlowColumns]]
    counts: list[CountColumns]
    ties: float

    def needed(self, values: Floats | None) -> Ints | None:
        if values is None:
            return None
        needed = np.column_stack([_needed(_flows(columns, values), commodity) for commodity, columns in self.flows])
        shipped = [np.rint(counts.units(values).sum(axis=1)).astype(np.int64) for counts in self.counts]
        return np.asarray(np.max([needed, *shipped], axis=0))


def _search(matrix: Matrix, effort: int) -> Search:
    """A node of a large model takes longer, so it gets fewer."""
    return Search(effort * min(_NODES, max(20, _NODE_COLUMNS // max(1, len(matrix.cost)))))


def _flows(columns: FlowColumns, values: Floats) -> Flows:
    return Flows(columns.s, columns.i, columns.j, read(values, columns.columns))


def _needed(flows: Flows, commodity: Commodity) -> Ints:
    needed: Ints = np.ceil(flows.shipped(commodity).max(axis=0, initial=0) - 1e-4).astype(np.int64)
    return needed
