"""What is minimised: the first stage's spending, and the floods' costs by their mean and their tail."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from floodplanner.parameters import DECOMPOSITION
from floodplanner.solvers.model import ABSENT, Floats, Ints, Mask, Model


class Cut(NamedTuple):
    """A lower bound on one flood's cost that holds for every allocation.

        cost >= level - sum(prices * stock)

    With no prices, `level` is a bound on its cost with foresight.
    """

    level: float
    prices: Floats
    """[i, m]"""

    def at(self, stock: Ints | Floats) -> float:
        return self.level - float((self.prices * stock).sum())


class FloodCosts:
    """Each flood's cost as a linear expression in a model's columns. Rows hold money in multiples of `unit`."""

    def __init__(self, model: Model, floods: int, unit: float) -> None:
        self.model, self.floods, self.unit = model, floods, unit
        self._terms = [(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))]
        self._cuts: list[tuple[int, Cut, Ints]] = []

    def claim(self, first_column: int, flood: Ints | int) -> None:
        """The costs of the columns added from `first_column` on belong to `flood`, which may differ by column."""
        columns, costs = self.model.take_costs(first_column)
        self._terms.append((np.broadcast_to(flood, columns.shape), columns, costs))

    def add_cut(self, flood: int, cut: Cut, stock: Ints) -> None:
        self._cuts.append((flood, cut, stock))

    def add_mean(self, weights: Floats, as_columns: bool) -> Ints:
        """Adds sum(weights * cost) to the objective. Returns [s] the floods' own columns, for those that have one.

            column >= expression,    column >= each cut

        A flood has one if it has cuts, or if all are asked for.
        """
        model, wanted = self.model, np.full(self.floods, as_columns)
        wanted[[flood for flood, _, _ in self._cuts]] = True
        own = np.full(self.floods, ABSENT)
        own[wanted] = model.add_columns(weights[wanted] * self.unit, divisible=True)
        above = model.add_rows_where(wanted, lower=0)
        model.add_terms(above, own)
        for floods, columns, costs in self._terms:
            model.add_terms(above[floods], columns, -np.minimum(costs / self.unit, DECOMPOSITION.largest_money_term))
            model.add_costs(columns, np.where(wanted[floods], 0, weights[floods] * costs))
        for flood, cut, stock in self._cuts:
            row = model.add_rows(lower=cut.level / self.unit)
            model.add_terms(row, own[flood])
            model.add_terms(row, stock, cut.prices / self.unit)
        return own


@dataclass(frozen=True)
class Objective:
    """total = spending + floods_in_period * ((1 - tail_weight) * expected cost + tail_weight * tail cost)

    The total only rises with each flood's cost, so lower bounds on those give one on the total.
    """

    floods_in_period: float = 1
    tail_weight: float = 0
    tail_share: float = 0.1
    """The tail cost is the mean cost of the dearest floods that make up this share of the probability: the CVaR."""
    cover: float = 0
    """The floods with no shortage at all must make up this share of the probability."""

    @property
    def is_mean(self) -> bool:
        return not self.tail_weight and not self.cover

    @property
    def mean_factor(self) -> float:
        return self.floods_in_period * (1 - self.tail_weight)

    @property
    def tail_factor(self) -> float:
        return self.floods_in_period * self.tail_weight

    def tail_probability(self, probability: Floats, costs: Floats) -> Floats:
        """[s]: each flood's share of the tail. One on the edge counts in part."""
        dearest_first = np.argsort(-costs, kind="stable")
        in_tail = np.empty_like(probability)
        in_tail[dearest_first] = np.diff(np.minimum(np.cumsum(probability[dearest_first]), self.tail_share), prepend=0)
        return in_tail / self.tail_share

    def weights(self, probability: Floats, costs: Floats) -> Floats:
        """[s]: what a unit more of each flood's cost adds to the total."""
        tail = self.tail_probability(probability, costs) if self.tail_weight else 0
        return self.mean_factor * probability + self.tail_factor * tail

    def total(self, spending: float, probability: Floats, costs: Floats) -> float:
        """A flood that cannot be served makes this infinite, however unlikely it is."""
        return spending + float(self.weights(probability, costs) @ costs) if np.isfinite(costs).all() else math.inf

    def is_covered(self, probability: Floats, in_full: Mask) -> bool:
        return bool(probability @ in_full >= self.least_cover(probability) - 1e-9)

    def least_cover(self, probability: Floats) -> float:
        """Probabilities as typed may add up to a little under 1."""
        return min(self.cover, float(probability.sum()))

    def add_threshold(self, model: Model, probability: Floats, unit: float) -> Ints:
        """The column of the value at risk, in Rockafellar and Uryasev's form of the tail cost.

        tail cost = min over threshold of (threshold + sum(probability * max(0, cost - threshold)) / tail_share)
        """
        share_present = min(1.0, float(probability.sum()) / self.tail_share)
        return model.add_columns(self.tail_factor * share_present * unit if self.tail_weight else 0, divisible=True)

    def add_excess(self, model: Model, threshold: Ints, costs: Ints, probability: Floats, unit: float) -> None:
        """What the floods that have a column cost above the threshold.

        excess >= cost - threshold
        """
        present = costs != ABSENT
        rows = model.add_rows(lower=np.zeros(present.sum()))
        price = self.tail_factor * probability[present] / self.tail_share * unit
        model.add_terms(rows, model.add_columns(price, divisible=True))
        model.add_terms(rows, costs[present], -1)
        model.add_terms(rows, threshold)

    def add_cover(self, model: Model, probability: Floats, demand: Ints, stock: Ints, coverable: Mask) -> Ints:
        """[s]: whether each flood is served in full. Each relaxation ties its shortage to these columns.

            sum(probability * covered) >= cover

        The stock of a material is at least the demand of every covered flood. With the floods in order of falling
        demand D, and z[n] = 1 if any of the first n is covered, that is stated in its strongest form:

            sum_i stock >= sum_n (D[n] - D[n + 1]) * z[n],    z[n] >= z[n - 1],    z[n] >= covered[n]
        """
        covered = model.add_columns(0, 0, coverable, integer=True)
        share = len(probability)
        model.add_terms(
            model.add_rows(lower=(self.least_cover(probability) - 1e-9) * share), covered, probability * share
        )
        for m, totals in enumerate(demand.sum(axis=1).T):
            order = np.argsort(-totals, kind="stable")
            certain = np.cumsum(probability[order]) > probability.sum() - self.least_cover(probability) + 2e-9
            reached = model.add_columns(0, certain, 1)
            for above, below in (reached, covered[order]), (reached[1:], reached[:-1]):
                rows = model.add_rows(lower=np.zeros(len(above)))
                model.add_terms(rows, above)
                model.add_terms(rows, below, -1)
            enough = model.add_rows(lower=0)
            model.add_terms(enough, stock[:, m])
            model.add_terms(enough, reached, np.diff(totals[order], append=0))
        return covered


def forbid_shortage(model: Model, short: Ints, demand: Floats | Ints, covered: Ints) -> None:
    """A covered flood has no shortage.

    short <= demand * (1 - covered)
    """
    rows = model.add_rows_where(short != ABSENT, upper=demand)
    model.add_terms(rows, short)
    model.add_terms(rows, covered, demand)


EXPECTED_COST = Objective()
