"""The L-shaped method: with very many floods, the master problem holds cuts in place of their flows.

The flows' cost is convex in the stock, and the transportation problems' duals give its slope. So for each group of
floods, and any stock x' that has been tried,

    cost of the group >= sum(probability * (cost(x') - prices * (stock - x')))

The model stays small however many floods there are, and the time grows in step with them.
"""

import math
from collections.abc import Callable, Mapping, Sequence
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
        self._unit, self._objective = unit, objective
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
        """First with fractions allowed, then in whole numbers. Cut short, its values may be neither best nor whole."""
        best, centre = Solution(), None
        for whole in (False, True):
            for _ in range(L_SHAPED.iterations):
                matrix = goal(self._model.matrix())
                found = session.solve(matrix if whole else matrix.relaxed(), search._replace(known_cost=math.inf))
                bound = max(best.bound, found.bound)
                if found.values is None or found.infeasible:
                    return Solution(None if found.infeasible else best.values, bound)
                best = Solution(found.values, bound)
                if session.clock.stopped:
                    return best
                # The model's optimum leaps about at first. Cuts taken halfway from the last point are far more use.
                stock = found.values[self._columns.stock]
                centre = stock if centre is None or whole else (centre + stock) / 2
                if not self._separate(centre, found.values, session):
                    if centre is stock or not self._separate(stock, found.values, session):
                        break
                    centre = stock
        return best

    def _separate(self, stock: Floats, values: Floats, session: Session) -> bool:
        """Adds the cuts at `stock` that the solution `values` breaks. Returns whether there was one."""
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
        columns = np.append(self._columns.stock.ravel(), self._columns.threshold)
        level, slopes = groups @ levels, np.column_stack([groups @ prices, groups.sum(axis=1) * (own is self._excess)])
        least = level - slopes @ values[columns]
        broken = least - values[own] > L_SHAPED.tolerance * values[self._mean].mean() + 1e-5
        rows = self._model.add_rows(lower=level[broken])
        self._model.add_terms(rows, own[broken])
        self._model.add_terms(rows[:, None], columns, slopes[broken])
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
