"""What one flood may draw on."""

from dataclasses import dataclass

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import Ints, Mask, Model


@dataclass(frozen=True, eq=False)
class Supply:
    """Each stockpile ships at most its `limit`, and the `pooled` ones together at most the `pool`.

    With none pooled this is a fixed allocation. With all pooled the stock is placed once the flood is known.
    """

    limit: Ints
    """[i, m]"""
    pooled: Mask
    """[i]"""
    pool: Ints
    """[m]"""

    @staticmethod
    def fixed(stock: Ints) -> "Supply":
        return Supply(stock, np.zeros(len(stock), dtype=bool), np.zeros(stock.shape[1], dtype=np.int64))

    @staticmethod
    def with_foresight(instance: Instance) -> "Supply":
        return Supply(instance.capacity, np.ones(len(instance.capacity), dtype=bool), instance.available)

    def fixing(self, i: int, levels: Ints) -> "Supply":
        limit, pooled, pool = self.limit.copy(), self.pooled.copy(), self.pool - levels
        limit[i], pooled[i] = levels, False
        limit[pooled] = np.minimum(limit[pooled], pool)
        return Supply(limit, pooled, pool)

    def covers(self, shipped: Ints) -> bool:
        return bool((shipped <= self.limit).all() and (self.pooled @ shipped <= self.pool).all())

    def add_stock(self, model: Model) -> Ints:
        """[i, m]: a column for the stock that a flood finds at each stockpile."""
        stock = model.add_columns(0, np.where(self.pooled[:, None], 0, self.limit), self.limit)
        model.add_terms(model.add_rows(upper=self.pool), stock[self.pooled])
        return stock
