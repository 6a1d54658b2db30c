"""What one flood may draw on."""

from dataclasses import dataclass

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import Ints, Model


@dataclass(frozen=True, eq=False)
class Supply:
    """Each stockpile has stock of its `own`, and may be filled up to its `limit` from a common `pool`.

        shipped <= limit,    sum_i max(0, shipped - own) <= pool

    With no pool this is a fixed allocation. With all in the pool, the stock is placed once the flood is known.
    """

    own: Ints
    """[i, m]"""
    limit: Ints
    pool: Ints
    """[m]"""

    @staticmethod
    def fixed(stock: Ints) -> "Supply":
        return Supply(stock, stock, np.zeros(stock.shape[1], dtype=np.int64))

    @staticmethod
    def with_foresight(instance: Instance) -> "Supply":
        pool = instance.available - instance.minimum.sum(axis=0)
        return Supply(instance.minimum, np.minimum(instance.capacity, instance.minimum + pool), pool)

    def fixing(self, i: int, levels: Ints) -> "Supply":
        own, limit, pool = self.own.copy(), self.limit.copy(), self.pool + self.own[i] - levels
        own[i] = limit[i] = levels
        return Supply(own, np.minimum(limit, own + pool), pool)

    def covers(self, shipped: Ints) -> bool:
        if not (shipped <= self.limit).all():
            return False
        return self.own is self.limit or bool((np.maximum(0, shipped - self.own).sum(axis=0) <= self.pool).all())

    def add_stock(self, model: Model) -> Ints:
        """[i, m]: a column for the stock that a flood finds at each stockpile."""
        stock = model.add_columns(0, self.own, self.limit)
        if self.pool.any():
            model.add_terms(model.add_rows(upper=self.pool + self.own.sum(axis=0)), stock)
        return stock
