"""The master problem: the first stage, with a relaxation of every flood. Its optimum is a lower bound on every plan.

A flood stands in it in one of three ways:

    - as flows, raised by any cuts that its subproblem has given;
    - in detail, as trip counts or as the time-indexed model;
    - left out, and counted at its bound with foresight, which no allocation can beat.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms import l_shaped
from floodplanner.algorithms.result import meets
from floodplanner.algorithms.transportation import route_material, transport
from floodplanner.formulation.first_stage import FirstStage, StockColumns
from floodplanner.formulation.flow_relaxation import Commodity, add_flows
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import Cut, FloodCosts, Objective, forbid_shortage
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.surplus import place_all
from floodplanner.formulation.time_indexed import add_slots
from floodplanner.formulation.trip_count_relaxation import CountColumns, Detail, add_trip_counts
from floodplanner.parameters import DECOMPOSITION, SOLVING, TIE_SHARE
from floodplanner.solvers.model import (
    ABSENT,
    INFEASIBLE,
    Floats,
    Ints,
    Mask,
    Matrix,
    Model,
    Search,
    Solution,
    money_unit,
    read,
)
from floodplanner.solvers.session import Session


class Proposal(NamedTuple):
    """A solution of the master problem."""

    needed: Ints | None
    """[i, m]: the stock that the floods draw on; `None` if none was found."""
    bound: float
    covered: Mask | None = None
    """[s]: the floods to be served in full, where a cover is asked for."""
    slack: float = 0
    """The most by which more effort could raise the bound."""


class Effort(NamedTuple):
    """How hard to work on the master problem."""

    nodes: int = 1
    """As a multiple of the first round's. With none, the linear relaxation is only rounded."""
    gap: float = SOLVING.fine_gap


class MasterProblem:
    """The decomposition tightens it between solves, through `cuts`, `detailed`, `left_out` and `coverable`."""

    def __init__(self, instance: Instance, first_stage: FirstStage, objective: Objective) -> None:
        self.instance, self.first_stage, self.objective = instance, first_stage, objective
        self.cuts: dict[int, list[Cut]] = {}
        self.detailed: dict[int, Detail] = {}
        self.left_out: set[int] = set()
        self.coverable = np.ones(len(instance.probability), dtype=bool)
        self._commodities = [Commodity.of(instance, m) for m in range(len(instance.available))]
        self._unit = money_unit(instance.flow_cost[instance.ever_open].ravel())
        foresight = Supply.with_foresight(instance)
        alone = [route_material(instance, m, each, foresight) for m, each in enumerate(self._commodities)]
        self._shipped_alone = [flows.shipped() for flows in alone]
        self._costs_alone = [flows.costs(each) for flows, each in zip(alone, self._commodities, strict=True)]
        self.foresight_bounds: Floats = np.sum(self._costs_alone, axis=0)
        """[s]: what a flood costs at least, wherever the stock is."""

    def add_cut(self, s: int, cut: Cut) -> None:
        """It replaces one that has the same prices. An infinite one says that no allocation serves the flood."""
        if not cut.prices.any() or cut.level == math.inf:
            self.foresight_bounds[s] = max(self.foresight_bounds[s], cut.level)
        others = [each for each in self.cuts.get(s, []) if not np.array_equal(each.prices, cut.prices)]
        self.cuts[s] = [*others[-DECOMPOSITION.cuts_per_flood :], cut]

    def cut_bound(self, s: int, stock: Ints) -> float:
        return max((cut.at(stock) for cut in self.cuts.get(s, ())), default=0)

    @property
    def foresight_bound(self) -> float:
        """On the total. It needs no model."""
        return self.objective.total(0, self.instance.probability, self.foresight_bounds)

    def solve(self, known_total: float, effort: Effort, session: Session) -> Proposal:
        """Solutions that cost more than `known_total` need not be looked at."""
        if self.foresight_bound == math.inf:
            return Proposal(None, math.inf)
        floods, constant = self._as_flows(), self._left_out_cost()
        coupled = self.detailed or not self.objective.is_mean or not self.cuts.keys() <= self.left_out
        if coupled or not self.first_stage.is_free:
            found = self._solve_jointly(floods, effort, session, known_total - constant)
        else:
            parts = session.on_all_cores(
                lambda m: self._solve_material(m, floods, effort, session), range(len(self._commodities))
            )
            needed = [part.needed for part in parts if part.needed is not None]
            bound, slack = sum(part.bound for part in parts), sum(part.slack for part in parts)
            found = Proposal(np.column_stack(needed) if len(needed) == len(parts) else None, bound, None, slack)
        return found._replace(bound=max(found.bound + constant, self.foresight_bound))

    def fewest_moves(self, total: float, session: Session) -> Proposal:
        """Its bound is on the number of moves, among the allocations that cost no more than `total`."""
        return self._solve_jointly(
            self._as_flows(), Effort(), session, total - self._left_out_cost(), fewest_moves=True
        )

    def _as_flows(self) -> Ints:
        return np.delete(np.arange(len(self.instance.probability)), sorted(self.left_out | self.detailed.keys()))

    def _left_out_cost(self) -> float:
        floods = sorted(self.left_out)
        return self.objective.mean_factor * float(self.instance.probability[floods] @ self.foresight_bounds[floods])

    def _solve_material(self, m: int, floods: Ints, effort: Effort, session: Session) -> Proposal:
        """Where nothing ties the materials together, each has a model of its own. With stock enough it needs none."""
        instance, weights = self.instance, self.objective.mean_factor * self.instance.probability[floods]
        needed = self._shipped_alone[m][floods].max(axis=0, initial=0).astype(np.int64)
        foresight = float(weights @ self._costs_alone[m][floods])
        if np.maximum(needed, instance.minimum[:, m]).sum() <= instance.available[m]:
            return Proposal(needed, foresight)
        true = self._commodities[m].during(floods)
        # A flat material is placed for the fewest km, if that costs no more than foresight.
        for commodity in (true.by_distance(), true) if instance.flat[m] else (true,):
            model = Model()
            stock = place_all(model, instance.minimum[:, m], instance.capacity[:, m], instance.available[m])[:, None]
            solver = _Solver(self, model, StockColumns(stock, stock[:0]), money_unit(commodity.cost.ravel()))
            solver.add_floods(floods, {m: commodity}, {})
            solution, slack = solver.solve(effort if commodity is true else Effort(1, SOLVING.rough_gap), session)
            if solution.values is None:
                return Proposal(None, max(foresight, solution.bound) if commodity is true else foresight, None, slack)
            flows = transport(commodity, np.floor(solution.values[stock[:, 0]] + 1e-4))
            needed, costs = flows.shipped().max(axis=0).astype(np.int64), flows.costs(true)
            if commodity is not true and np.isfinite(costs).all() and meets(float(weights @ costs), foresight):
                return Proposal(needed, foresight)
        return Proposal(needed, max(solution.bound, foresight), None, slack)

    def _solve_jointly(
        self, floods: Ints, effort: Effort, session: Session, known_total: float, fewest_moves: bool = False
    ) -> Proposal:
        instance, model = replace(self.instance, breaks_ties=not fewest_moves), Model()
        columns = self.first_stage.add_to(model, instance)
        solver = _Solver(self, model, columns, self._unit)
        counts = [solver.add_in_detail(instance, s, detail) for s, detail in self.detailed.items()]
        nudged = {
            m: replace(each.during(floods), cost=each.cost + instance.tie_break[..., m])
            for m, each in enumerate(self._commodities)
        }
        solver.add_floods(floods, nudged, {s: cuts for s, cuts in self.cuts.items() if s not in self.left_out})
        if fewest_moves:
            solution, slack = solver.solve(effort, session, moves_within=known_total * (1 + 1e-9))
        else:
            solution, slack = solver.solve(effort, session, known_cost=known_total * (1 + TIE_SHARE))
        bound = instance.true_bound(solution.bound)
        if solution.values is None:
            return Proposal(None, bound, None, slack)
        covered = read(solution.values, solver.covered) > 0.5
        stock = np.floor(solution.values[columns.stock] + 1e-4).astype(np.int64)
        draws = [np.rint(each.units(solution.values).sum(axis=1)).astype(np.int64) for each in counts]
        needed = np.minimum(stock, np.max([self._drawn(stock, floods, covered), *draws], axis=0))
        return Proposal(needed, bound, covered if self.objective.cover else None, slack)

    def _drawn(self, stock: Ints, floods: Ints, covered: Mask) -> Ints:
        """[i, m]: the most that any of the floods takes from `stock`, and all of it where a cut sets a price on it."""
        drawn = np.zeros_like(stock)
        for m, commodity in enumerate(self._commodities):
            in_full = replace(commodity.during(floods[covered[floods]]), shortage_cost=math.inf)
            for each in commodity.during(floods), in_full:
                shipped = route_material(self.instance, m, each, Supply.fixed(stock)).shipped()
                drawn[:, m] = np.maximum(drawn[:, m], shipped.max(axis=0, initial=0))
        priced = sum((cut.prices for cuts in self.cuts.values() for cut in cuts), np.zeros(stock.shape)) > 0
        return np.where(priced, stock, drawn)


class _Solver:
    """One model of the master problem: a first stage, to which floods are added."""

    def __init__(self, master: MasterProblem, model: Model, columns: StockColumns, unit: float) -> None:
        self._instance, self._objective, self._model, self._columns = master.instance, master.objective, model, columns
        probability = master.instance.probability
        self._costs = FloodCosts(model, len(probability), unit)
        self._threshold = master.objective.add_threshold(model, probability, unit)
        self._l_shaped: l_shaped.LShaped | None = None
        self.covered = np.full(len(probability), ABSENT)
        if master.objective.cover:
            demand = master.instance.demand
            self.covered = master.objective.add_cover(model, probability, demand, columns.stock, master.coverable)

    def add_in_detail(self, instance: Instance, s: int, detail: Detail) -> CountColumns:
        model, first = self._model, self._model.column_count
        counts = add_trip_counts(model, instance, s, self._columns.stock, instance.capacity, detail)
        if detail.timed:
            add_slots(model, instance, counts)
        self._costs.claim(first, s)
        if self._objective.cover:
            forbid_shortage(model, counts.short, instance.demand[s], self.covered[s])
        return counts

    def add_floods(self, floods: Ints, commodities: dict[int, Commodity], cuts: dict[int, list[Cut]]) -> None:
        """Adds `floods` as flows, or as the L-shaped method's cuts, and completes the objective."""
        instance, model, objective, stock = self._instance, self._model, self._objective, self._columns.stock
        if l_shaped.is_worthwhile(list(commodities.values())):
            cuts = dict(cuts)
            theirs = {place: cuts.pop(s) for place, s in enumerate(floods.tolist()) if s in cuts}
            coupling = l_shaped.Coupling(stock, self._threshold, self.covered[floods])
            parts = list(commodities.values()), instance.probability[floods], objective, theirs
            self._l_shaped = l_shaped.LShaped(model, coupling, *parts, self._costs.unit)
        else:
            for place, (m, commodity) in enumerate(commodities.items()):
                first = model.column_count
                # Over many floods, each stockpile's stock is a tight enough tie to its being open.
                is_open = self._columns.is_open if len(floods) <= DECOMPOSITION.small_floods else None
                flows = add_flows(model, commodity, instance.capacity[:, m], stock[:, place], is_open)
                self._costs.claim(first, floods[flows.flood_of])
                if objective.cover:
                    forbid_shortage(model, flows.short, commodity.demand, self.covered[floods, None])
        for s, each in cuts.items():
            for cut in each:
                self._costs.add_cut(s, cut, stock)
        own = self._costs.add_mean(objective.mean_factor * instance.probability, as_columns=bool(objective.tail_weight))
        if objective.tail_weight:
            objective.add_excess(model, self._threshold, own, instance.probability, self._costs.unit)

    def solve(
        self,
        effort: Effort,
        session: Session,
        *,
        known_cost: float = math.inf,
        moves_within: float | None = None,
    ) -> tuple[Solution, float]:
        """With `moves_within`, it finds the fewest moves at that cost. Also returns what is left of the gap."""

        def goal(matrix: Matrix) -> Matrix:
            if moves_within is None:
                return matrix
            relaxed = None if self._l_shaped or matrix.divisible.sum() > 1 else session.solve(matrix.relaxed())
            return matrix.minimising(self._columns.moves, moves_within, relaxed)

        if not effort.nodes:
            return self._round(session), math.inf
        nodes = min(DECOMPOSITION.master_nodes, max(20, DECOMPOSITION.master_node_columns // self._model.column_count))
        search = Search(effort.nodes * nodes, known_cost=known_cost, gap=effort.gap)
        if self._l_shaped:
            solution = self._l_shaped.solve(session, search, goal)
        else:
            solution = session.solve(goal(self._model.matrix()), search)
        cost = known_cost if solution.values is None else float(self._model.matrix().cost @ solution.values)
        if session.clock.stopped:
            return solution, math.inf
        return solution, 0 if meets(cost, solution.bound) else cost - solution.bound

    def _round(self, session: Session) -> Solution:
        """Covers the floods that the relaxation covers most, and opens the stockpiles that it uses, or the fullest."""
        relaxed = self._solve_linear(session, Matrix.relaxed)
        if relaxed.values is None:
            return relaxed
        probability = self._instance.probability
        floods = np.argsort(-read(relaxed.values, self.covered), kind="stable")
        covered = np.cumsum(probability[floods]) - probability[floods] < self._objective.least_cover(probability) - 1e-9
        is_open = self._columns.is_open if self._columns.is_open is not None else self.covered[:0]
        is_open = is_open[np.argsort(-read(relaxed.values, is_open), kind="stable")]
        columns, count = np.append(self.covered[floods], is_open), int((read(relaxed.values, is_open) > 1e-6).sum())
        best = INFEASIBLE
        while True:
            chosen = np.append(covered, np.arange(len(is_open)) < count).astype(np.int64)
            rounded = self._solve_linear(session, partial(l_shaped.with_choices, columns, chosen))
            if rounded.values is not None and rounded.bound < best.bound:
                best = rounded
            elif best.values is not None:
                break
            if (count := 2 * count // 3) == 0:
                break
        return Solution(best.values, relaxed.bound)

    def _solve_linear(self, session: Session, linear: Callable[[Matrix], Matrix]) -> Solution:
        return (
            self._l_shaped.converge(session, linear) if self._l_shaped else session.solve(linear(self._model.matrix()))
        )
