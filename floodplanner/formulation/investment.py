"""The office's first stage: from today's stock, buy, transfer and keep yards open, within a budget."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from floodplanner.domain.project import Project
from floodplanner.formulation.first_stage import Decision, FirstStage, StockColumns
from floodplanner.formulation.instance import Instance, capacities
from floodplanner.solvers.model import ABSENT, Floats, Ints, Model, money_unit, read_whole
from floodplanner.solvers.session import Session


class Bill(NamedTuple):
    """How an allocation comes about. In a model, the same shapes hold the columns."""

    stock: Ints
    bought: Ints
    """[i, m]"""
    sent: Ints
    """[source, target, m]"""


@dataclass(frozen=True, eq=False)
class Investment(FirstStage):
    """Its cost is the spending: purchases, transfers, and the fixed costs of the stockpiles that hold anything."""

    start: Ints
    """[i, m]"""
    purchase_cost: Floats
    """[m]; infinite for what cannot be bought."""
    transfer_cost: Floats
    """[source, target, m]; infinite where there is no road."""
    fixed_cost: Floats
    """[i]"""
    budget: float = math.inf

    @property
    def is_free(self) -> bool:
        return False

    def add_to(self, model: Model, instance: Instance) -> StockColumns:
        columns, is_open = self._add(model, instance, instance.minimum, instance.capacity)
        return StockColumns(columns.stock, columns.stock[:0], is_open)

    def supplying(self, instance: Instance, needed: Ints, session: Session) -> Decision | None:
        bill = self.cheapest_bill(instance, np.maximum(needed, instance.minimum), instance.capacity, session)
        return bill and Decision(bill.stock, self.spending(bill))

    def cheapest_bill(self, instance: Instance, lower: Ints, upper: Ints, session: Session) -> Bill | None:
        """For a stock within these limits. Of bills that cost the same, it takes the one that buys and moves least."""
        model = Model()
        columns, _ = self._add(model, instance, lower, upper)
        trace = 1e-5 * self._unit
        for each in columns.bought, columns.sent:
            model.add_costs(each[each != ABSENT], trace)
        matrix = model.matrix()
        # A plan is no use without its bill, and this model is tiny, so a stop does not cut it short.
        values = session.unstoppable().solve(matrix._replace(integer=~matrix.divisible)).values
        if values is None:
            return None
        bill = Bill(*(read_whole(values, each) for each in columns))
        return bill if self.spending(bill) <= self.budget * (1 + 1e-12) else None

    def spending(self, bill: Bill) -> float:
        parts = (
            (bill.bought, self.purchase_cost),
            (bill.sent, self.transfer_cost),
            (bill.stock.any(axis=1), self.fixed_cost),
        )
        return math.fsum(float((units * np.where(units > 0, cost, 0)).sum()) for units, cost in parts)

    @property
    def dearest(self) -> float:
        """The most that one unit, or one stockpile, can add to the spending."""
        return float(self._costs[np.isfinite(self._costs)].max())

    @property
    def _costs(self) -> Floats:
        return np.concatenate([self.purchase_cost, self.transfer_cost.ravel(), self.fixed_cost])

    @property
    def _unit(self) -> float:
        return money_unit(self._costs)

    def _add(self, model: Model, instance: Instance, lower: Ints, upper: Ints) -> tuple[Bill, Ints]:
        first = model.column_count
        stock = model.add_columns(0, lower, upper, integer=True)
        bought = model.add_columns_where(np.isfinite(self.purchase_cost) & (upper > 0), self.purchase_cost)
        elsewhere = ~np.eye(len(stock), dtype=bool)[..., None]
        possible = np.isfinite(self.transfer_cost) & elsewhere & (self.start > 0)[:, None] & (upper > 0)
        sent = model.add_columns_where(possible, self.transfer_cost)
        is_open = model.add_columns_where(self.fixed_cost > 0, self.fixed_cost, 1, integer=True)
        self._balance_stock(model, stock, bought, sent)
        self._buy_whole_units(model, instance, bought)
        self._pay_for_open_stockpiles(model, stock, is_open, lower, upper)
        self._keep_within_budget(model, first)
        return Bill(stock, bought, sent), is_open

    def _balance_stock(self, model: Model, stock: Ints, bought: Ints, sent: Ints) -> None:
        """Nothing is thrown away, and only today's units are transferred.

        stock = start - sent + received + bought,    sent <= start
        """
        balance = model.add_equations(self.start)
        model.add_terms(balance, stock)
        model.add_terms(balance[:, None], sent)
        model.add_terms(balance[None], sent, -1)
        model.add_terms(balance, bought, -1)
        model.add_terms(model.add_rows_where(self.start > 0, upper=self.start)[:, None], sent)

    def _buy_whole_units(self, model: Model, instance: Instance, bought: Ints) -> None:
        """Whole stock already implies this, but under a budget it is the totals that are worth branching on.

        sum_i bought = a whole number
        """
        buyable = (bought != ABSENT).any(axis=0)
        totals = model.add_rows_where(buyable, 0, 0)
        model.add_terms(totals, bought)
        most = instance.available - self.start.sum(axis=0)
        model.add_terms(totals, model.add_columns_where(buyable, 0, most, integer=True), -1)

    @staticmethod
    def _pay_for_open_stockpiles(model: Model, stock: Ints, is_open: Ints, lower: Ints, upper: Ints) -> None:
        """A closed stockpile holds nothing, and one that must hold something is open.

        stock <= capacity * open,    open >= 1 where minimum > 0
        """
        rows = model.add_rows_where((is_open != ABSENT)[:, None] & (upper > 0), upper=0)
        model.add_terms(rows, stock)
        model.add_terms(rows, is_open[:, None], -upper)
        model.add_terms(model.add_rows_where((is_open != ABSENT) & lower.any(axis=1), lower=1), is_open)

    def _keep_within_budget(self, model: Model, first_column: int) -> None:
        """The spending is both a cost and limited.

        purchases + transfers + fixed costs <= budget
        """
        columns, costs = model.take_costs(first_column)
        model.add_costs(columns, costs)
        if math.isfinite(self.budget):
            model.add_terms(model.add_rows(upper=self.budget / self._unit), columns, costs / self._unit)


def investment_of(project: Project, start: Ints, budget: float | None) -> Investment:
    names, materials = [stockpile.name for stockpile in project.stockpiles], project.materials
    km = np.array([[project.transfer_distance_km(source, target) for target in names] for source in names])[..., None]
    rates = [(each.handling_cost, project.transfer_cost_per_km(each)) for each in materials]
    handling, per_km = np.array(rates, dtype=np.float64).T
    return Investment(
        start,
        np.array([math.inf if each.purchase_cost is None else each.purchase_cost for each in materials], dtype=float),
        np.where(np.isfinite(km), handling + per_km * np.nan_to_num(km, posinf=0), math.inf),
        np.array([stockpile.fixed_cost for stockpile in project.stockpiles], dtype=float),
        math.inf if budget is None else budget,
    )


def with_purchases(project: Project, instance: Instance, investment: Investment) -> Instance:
    """The instance in which what is available is the most that could be in stock, and be of use.

    No stockpile is better for holding more than the largest flood needs, unless that is stock it cannot be rid of.
    """
    held = investment.start.sum(axis=0)
    useful = np.maximum(instance.minimum, instance.demand.sum(axis=1).max(axis=0))
    with np.errstate(divide="ignore", invalid="ignore"):
        affordable = np.floor(investment.budget / investment.purchase_cost * (1 + 1e-12))
    affordable = np.where(
        np.isinf(investment.purchase_cost), 0, np.nan_to_num(affordable, nan=math.inf, posinf=math.inf)
    )
    available = held + np.minimum(useful.sum(axis=0), affordable).astype(np.int64)
    capacity = np.minimum(np.minimum(capacities(project), np.maximum(useful, held)), available)
    return replace(instance, available=available, capacity=capacity.astype(np.int64))
