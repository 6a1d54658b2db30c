"""A linear model as arrays, built a block at a time, and what a solver says of it."""

import copy
import math
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from floodplanner.domain.right_of_way import give_way
from floodplanner.parameters import SOLVING

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]

ABSENT = -1
"""In an array of row or column numbers: there is none here."""


class Matrix(NamedTuple):
    """Minimise `cost`. The terms are stored column by column."""

    cost: Floats
    lower: Floats
    upper: Floats
    integer: Mask
    row_lower: Floats
    row_upper: Floats
    starts: Ints
    rows: Ints
    values: Floats
    divisible: Mask
    """The columns that may be fractions in every optimum. The others are whole in some, even if not declared so."""

    def relaxed(self) -> "Matrix":
        return self._replace(integer=np.zeros_like(self.integer))

    def fixing(self, columns: Ints, values: Floats | Ints) -> "Matrix":
        return self.bounding(columns, values, values)

    def bounding(self, columns: Ints, lower: Floats | Ints, upper: Floats | Ints) -> "Matrix":
        bounded, present = self._replace(lower=self.lower.copy(), upper=self.upper.copy()), columns != ABSENT
        bounded.lower[columns[present]], bounded.upper[columns[present]] = lower[present], upper[present]
        return bounded

    def reduced_costs(self, duals: Floats) -> Floats:
        columns = np.repeat(np.arange(len(self.cost)), np.diff(self.starts))
        return self.cost - np.bincount(columns, self.values * duals[self.rows], len(self.cost))

    def without_dearer_than(self, cost: float, relaxed: "Solution") -> "Matrix":
        """Bars the columns of which a single unit would take the relaxation's optimum past `cost`."""
        if relaxed.duals is None:
            return self
        noise = 1e-5 * money_unit(self.cost)
        dear = self.reduced_costs(relaxed.duals) > max(0, cost - relaxed.bound) + 1e-9 * abs(cost) + noise
        return self._replace(upper=np.where(dear & ~self.divisible, self.lower, self.upper))

    def minimising(self, columns: Ints, cost_at_most: float, relaxed: "Solution | None" = None) -> "Matrix":
        """With the objective turned into a limit, and the sum of `columns` minimised instead.

        The optimum of the relaxation, if given, takes most of the columns and terms out of that limit.
        """
        matrix, terms = self, self.cost
        if relaxed and relaxed.duals is not None:
            matrix = self.without_dearer_than(cost_at_most, relaxed)
            duals = relaxed.duals * (self.row_lower == self.row_upper)
            cost_at_most -= float(duals[duals != 0] @ self.row_upper[duals != 0])
            terms = self.reduced_costs(duals) * (matrix.upper > 0)
        unit = money_unit(self.cost)
        terms, cost_at_most = terms / unit, cost_at_most / unit
        wanted = np.abs(terms) > 1e-9
        cost = np.zeros_like(self.cost)
        cost[columns[columns != ABSENT]] = 1
        return matrix._replace(
            cost=cost,
            row_lower=np.append(self.row_lower, -math.inf),
            row_upper=np.append(self.row_upper, cost_at_most),
            starts=self.starts + np.append(0, np.cumsum(wanted)),
            rows=np.insert(self.rows, self.starts[1:][wanted], len(self.row_lower)),
            values=np.insert(self.values, self.starts[1:][wanted], terms[wanted]),
        )


def money_unit(costs: Floats) -> float:
    """The unit in which the cheaper costs are about 1,000. Solvers' tolerances are absolute, and suit that size.

    It is a power of two, so dividing by it loses nothing.
    """
    sizes = np.abs(costs[(costs != 0) & np.isfinite(costs)])
    typical = np.partition(sizes, len(sizes) // 4)[len(sizes) // 4] if len(sizes) else 1024
    return float(2.0 ** (round(math.log2(typical)) - 10))


class Search(NamedTuple):
    """How to look for whole numbers."""

    nodes: int | None = None
    """A limit that, unlike one in seconds, repeats exactly."""
    start: Floats | None = None
    """NaN for the values left open."""
    known_cost: float = math.inf
    """Solutions that cost more need not be looked at, and the bound will be no higher."""
    gap: float = SOLVING.fine_gap
    """The share of the cost within which the search may end."""
    rough: bool = False
    """A good solution soon matters more than a proof."""


FULL_SEARCH = Search()


@dataclass(frozen=True)
class Solution:
    """With no values and a finite bound, the solver was cut short and has proven nothing more."""

    values: Floats | None = None
    bound: float = -math.inf
    iterations: int = 0
    duals: Floats | None = None
    """Of an LP's rows."""

    @property
    def infeasible(self) -> bool:
        return self.bound == math.inf

    def times(self, factor: float) -> "Solution":
        """The same solution, for the objective multiplied by `factor`."""
        return replace(self, bound=self.bound * factor, duals=None if self.duals is None else self.duals * factor)


INFEASIBLE = Solution(bound=math.inf)


class Model:
    """Arguments broadcast as in NumPy, and the row or column numbers come back in that shape."""

    def __init__(self) -> None:
        self.column_count = 0
        self.row_count = 0
        self._columns: list[Floats] = [np.empty((5, 0))]
        self._extra_costs: list[tuple[Ints, Floats]] = []
        self._rows: list[Floats] = [np.empty((2, 0))]
        self._terms: list[Floats] = [np.empty((3, 0))]

    def add_columns(
        self,
        cost: ArrayLike,
        lower: ArrayLike = 0,
        upper: ArrayLike = math.inf,
        *,
        integer: bool = False,
        divisible: bool = False,
    ) -> Ints:
        block = _stack(cost, lower, upper, integer, divisible)
        self._columns.append(block.reshape(5, -1))
        self.column_count += block[0].size
        return np.arange(self.column_count - block[0].size, self.column_count).reshape(block.shape[1:])

    def copy(self) -> "Model":
        """To which rows can be added without changing this one."""
        other = copy.copy(self)
        other._rows, other._terms = self._rows.copy(), self._terms.copy()
        return other

    def take_costs(self, first_column: int) -> tuple[Ints, Floats]:
        """Takes the costs of the latest columns out of the objective, to be used as an expression."""
        costs, left = [np.empty(0)], self.column_count - first_column
        for block in reversed(self._columns):
            if left <= 0:
                break
            costs.append(block[0].copy())
            block[0], left = 0, left - block.shape[1]
        return np.arange(first_column, self.column_count), np.concatenate(costs[::-1])

    def add_costs(self, columns: Ints, costs: ArrayLike) -> None:
        self._extra_costs.append((columns.ravel(), np.broadcast_to(np.asarray(costs, float), columns.shape).ravel()))

    def add_rows(self, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> Ints:
        block = _stack(lower, upper)
        self._rows.append(block.reshape(2, -1))
        self.row_count += block[0].size
        return np.arange(self.row_count - block[0].size, self.row_count).reshape(block.shape[1:])

    def add_equations(self, value: ArrayLike) -> Ints:
        return self.add_rows(value, value)

    def add_columns_where(
        self, wanted: Mask, cost: ArrayLike = 0, upper: ArrayLike = math.inf, *, integer: bool = False
    ) -> Ints:
        columns = np.full(wanted.shape, ABSENT)
        cost, upper = (np.broadcast_to(np.asarray(part), wanted.shape)[wanted] for part in (cost, upper))
        columns[wanted] = self.add_columns(cost, 0, upper, integer=integer)
        return columns

    def add_rows_where(self, wanted: Mask, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> Ints:
        rows = np.full(wanted.shape, ABSENT)
        rows[wanted] = self.add_rows(
            *(np.broadcast_to(np.asarray(part), wanted.shape)[wanted] for part in (lower, upper))
        )
        return rows

    def add_terms(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike = 1) -> None:
        """Terms in an absent row or column are left out, and repeated ones add up."""
        give_way()
        row, column, value = np.broadcast_arrays(rows, columns, values)
        kept = (row != ABSENT) & (column != ABSENT) & (value != 0)
        self._terms.append(_stack(row[kept], column[kept], value[kept]))

    def start(self, columns: Ints, values: Ints) -> Floats:
        """A start for the solver that settles `columns` alone."""
        start = np.full(self.column_count, math.nan)
        start[columns[columns != ABSENT]] = values[columns != ABSENT]
        return start

    def matrix(self) -> Matrix:
        cost, lower, upper, integer, divisible = np.concatenate(self._columns, axis=1)
        for priced, extra in self._extra_costs:
            np.add.at(cost, priced, extra)
        row_lower, row_upper = np.concatenate(self._rows, axis=1)
        rows, columns, values = np.concatenate(self._terms, axis=1)
        height = max(1, self.row_count)
        cells, cell_of_term = np.unique(columns.astype(np.int64) * height + rows.astype(np.int64), return_inverse=True)
        sums = np.bincount(cell_of_term, values, len(cells)).astype(np.float64)
        cells, sums = cells[sums != 0], sums[sums != 0]
        starts = np.searchsorted(cells // height, np.arange(self.column_count + 1))
        return Matrix(
            cost, lower, upper, integer > 0, row_lower, row_upper, starts, cells % height, sums, divisible > 0
        )


def read(values: Floats, columns: Ints) -> Floats:
    """The values of `columns`, 0 where one is absent."""
    return np.append(values, 0.0)[columns]


def read_whole(values: Floats, columns: Ints) -> Ints:
    return np.rint(read(values, columns)).astype(np.int64)


def _stack(*parts: ArrayLike) -> Floats:
    return np.array(np.broadcast_arrays(*parts), dtype=np.float64)
