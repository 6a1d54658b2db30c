"""The L-shaped method: with very many floods, the master problem holds cuts in place of their flows.

The flows' cost is convex in the stock, and the transportation problems' duals give its slope. So for each group of
floods, and any stock x' that has been tried,

    cost of the group >= sum(probability * (cost(x') - prices * (stock - x')))

The model stays small however many floods there are, and the time grows in step with them.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.transportation import transport
from floodplanner.formulation.flow_relaxation import Commodity
from floodplanner.formulation.objective import Cut, Objective
from floodplanner.parameters import L_SHAPED
from floodplanner.solvers.model import ABSENT, Floats, Ints, Mask, Matrix, Model, Search, Solution, read
from floodplanner.solvers.session import Session


def is_worthwhile(commodities: Sequence[Commodity]) -> bool:
    floods, stockpiles = len(commodities[0].demand), len(commodities[0].cost)
    columns = stockpiles * sum(np.count_nonzero(each.demand) for each in commodities)
    return bool(columns >= L_SHAPED.least_columns and floods >= L_SHAPED.least_floods_per_stockpile * stockpiles)


class Coupling(NamedTuple):
    """The columns of the master problem that the floods' costs depend on."""

    stock: Ints
    """[i, m]"""
    threshold: Ints
    """Of the tail cost."""
    covered: Ints
    """[s]; absent where no cover is asked for."""


class _CutPool:
    """The optimality cuts in use: own + slopes * columns >= level. Most are soon slack, and are then dropped."""

    def __init__(self, columns: Ints) -> None:
        self.columns = columns
        self._own, self._levels, self._slopes = np.empty(0, np.int64), np.empty(0), np.empty((0, len(columns)))
        self._slack_for = np.empty(0)
        """Iterations running; minus infinity for a cut that is kept for good."""

    def add(self, own: Ints, levels: Floats, slopes: Floats) -> None:
        self._own, self._levels = np.append(self._own, own), np.append(self._levels, levels)
        self._slopes, self._slack_for = np.vstack([self._slopes, slopes]), np.append(self._slack_for, 0 * levels)

    def add_to(self, model: Model) -> None:
        rows = model.add_rows(lower=self._levels)
        model.add_terms(rows, self._own)
        model.add_terms(rows[:, None], self.columns, self._slopes)

    def age(self, values: Floats, tolerance: float) -> None:
        slack = values[self._own] + self._slopes @ values[self.columns] > self._levels + tolerance
        self._slack_for = np.where(slack, self._slack_for + 1, np.minimum(self._slack_for, 0))
        kept = self._slack_for < L_SHAPED.patience
        self._own, self._levels, self._slopes = self._own[kept], self._levels[kept], self._slopes[kept]
        self._slack_for = self._slack_for[kept]

    def keep_the_tight(self) -> None:
        """They hold up an optimum that has been reached, which must not have to be found again."""
        self._slack_for[self._slack_for <= 0] = -math.inf


class LShaped:
    """Adds the floods of `commodities` to a model. `cuts` are further bounds on single floods, by their place there."""

    def __init__(
        self,
        model: Model,
        columns: Coupling,
        commodities: Sequence[Commodity],
        probability: Floats,
        objective: Objective,
        cuts: Mapping[int, Sequence[Cut]],
        unit: float,
    ) -> None:
        self._model, self._columns, self._commodities, self._cuts = model, columns, commodities, cuts
        self._unit, self._tolerance = unit, 0.0
        self._pool = _CutPool(np.append(columns.stock.ravel(), columns.threshold))
        # Floods of like size go short together, so their cuts lose little by being added up.
        by_size = np.argsort(
            sum(each.demand.sum(axis=1) / (each.demand.sum() or 1) for each in commodities), kind="stable"
        )
        count = min(L_SHAPED.groups, len(probability))
        self._groups = np.zeros((count, len(probability)))
        self._groups[np.arange(len(by_size)) * count // len(by_size), by_size] = count * probability[by_size]
        self._mean = model.add_columns(np.full(count, objective.mean_factor * unit / count), divisible=True)
        tail_price = objective.tail_factor / objective.tail_share * unit / count
        self._excess = model.add_columns(np.full(count if tail_price else 0, tail_price), divisible=True)

    def solve(self, session: Session, search: Search, goal: Callable[[Matrix], Matrix]) -> Solution:
        """Cut short, its values may be neither the best nor whole.

        Cuts are gathered with linear programmes, which are quick: first with every fraction allowed, and then around
        each whole solution, with its open stockpiles and covered floods held fixed.
        """
        best = self.converge(session, lambda matrix: goal(matrix).relaxed())
        for _ in range(L_SHAPED.iterations):
            if best.values is None or session.clock.stopped:
                break
            found = session.solve(matrix := goal(self._matrix()), search._replace(known_cost=math.inf))
            if found.values is None:
                return Solution(None if found.infeasible else best.values, max(best.bound, found.bound))
            best = Solution(found.values, max(best.bound, found.bound))
            if not self._separate(found.values[self._columns.stock], found.values, session, search.gap):
                break
            if len(choices := np.flatnonzero(matrix.integer & (matrix.upper == 1))):
                chosen = np.rint(found.values[choices]).astype(np.int64)
                self.converge(session, partial(with_choices, choices, chosen))
        return best

    def converge(self, session: Session, linear: Callable[[Matrix], Matrix]) -> Solution:
        """Adds cuts until the optimum of a linear programme breaks none."""
        best, centre = Solution(), None
        for _ in range(L_SHAPED.iterations):
            found = session.solve(linear(self._matrix()))
            if found.values is None:
                return found if found.infeasible else best
            best, stock = found, found.values[self._columns.stock]
            self._pool.age(found.values, self._tolerance)
            # The optimum leaps about at first. Cuts taken halfway from the last point are far more use.
            centre = stock if centre is None else (centre + stock) / 2
            if session.clock.stopped:
                break
            if not self._separate(centre, found.values, session):
                if centre is stock or not self._separate(stock, found.values, session):
                    break
                centre = stock
        self._pool.keep_the_tight()
        return best

    def _matrix(self) -> Matrix:
        self._pool.add_to(model := self._model.copy())
        return model.matrix()

    def _separate(self, stock: Floats, values: Floats, session: Session, gap: float = 0) -> bool:
        """Adds the cuts at `stock` that the solution `values` breaks by more than `gap`. Says if there was one."""
        self._tolerance = max(gap, L_SHAPED.tolerance) * values[self._mean].mean() + 1e-5
        parts = list(enumerate(self._commodities))
        flows = session.on_all_cores(lambda part: transport(part[1], stock[:, part[0]]), parts)
        session.count_work(sum(len(each.units) for each in flows))
        costs = sum(each.costs(commodity.never_failing()) for each, (_, commodity) in zip(flows, parts, strict=True))
        prices = np.stack([each.prices for each in flows], axis=2).reshape(len(flows[0].prices), -1)
        levels = costs + prices @ stock.ravel()
        for s, cuts in self._cuts.items():
            best = max(cuts, key=lambda cut: cut.at(stock))
            if best.at(stock) > levels[s] - prices[s] @ stock.ravel():
                levels[s], prices[s] = best.level, best.prices.ravel()
        added = self._add_optimality_cuts(self._mean, self._groups, levels / self._unit, prices / self._unit, values)
        if len(self._excess):
            above = (levels - prices @ stock.ravel()) / self._unit > values[self._columns.threshold]
            groups = self._groups * above
            added |= self._add_optimality_cuts(self._excess, groups, levels / self._unit, prices / self._unit, values)
        for (m, commodity), each in zip(parts, flows, strict=True):
            added |= self._add_feasibility_cuts(m, commodity, each.short(commodity) > 0, stock[:, m], values)
        return added

    def _add_optimality_cuts(self, own: Ints, groups: Floats, levels: Floats, prices: Floats, values: Floats) -> bool:
        """A group's cost is at least its floods' cuts, and its excess at least what they are above the threshold.

        own >= sum(probability * (level - prices * stock - threshold))
        """
        level, slopes = groups @ levels, np.column_stack([groups @ prices, groups.sum(axis=1) * (own is self._excess)])
        least = level - slopes @ values[self._pool.columns]
        broken = least - values[own] > self._tolerance
        self._pool.add(own[broken], level[broken], slopes[broken])
        return bool(broken.any())

    def _add_feasibility_cuts(self, m: int, commodity: Commodity, short: Mask, stock: Floats, values: Floats) -> bool:
        """The sites that a set of stockpiles alone can reach need no more than those hold, unless they may go short.

        sum(stock in the set) >= their demand * covered
        """
        must = math.isinf(commodity.shortage_cost)
        covered = np.full(len(short), ABSENT) if must else self._columns.covered
        wanted = np.ones(len(short)) if must else read(values, covered)
        floods = np.flatnonzero(short * wanted > 1e-6)
        if not len(floods):
            return False
        counting = commodity.during(floods).counting_shortage()
        flows = transport(counting, stock)
        demand = flows.short(counting) + flows.prices @ stock
        broken = demand * wanted[floods] - flows.prices @ values[self._columns.stock[:, m]]
        worst = [
            each for each in np.argsort(-broken, kind="stable")[: L_SHAPED.feasibility_cuts] if broken[each] > 1e-5
        ]
        rows = self._model.add_rows(lower=demand[worst] * must)
        self._model.add_terms(rows[:, None], self._columns.stock[:, m], flows.prices[worst])
        self._model.add_terms(rows, covered[floods[worst]], -demand[worst])
        return bool(worst)


def with_choices(columns: Ints, chosen: Ints, matrix: Matrix) -> Matrix:
    """The linear programme that is left once these stockpiles and floods are chosen or not."""
    return matrix.relaxed().fixing(columns, chosen)
