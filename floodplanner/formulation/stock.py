"""The first stage: where the stock goes, and how much of it has to move."""

from dataclasses import dataclass

import numpy as np

from floodplanner.solvers.model import Ints, Model


@dataclass(frozen=True, eq=False)
class Start:
    """Today's stock. A move is one unit leaving its stockpile."""

    stock: Ints
    max_moves: int | None = None

    def moves(self, stock: Ints) -> int:
        return int(np.maximum(0, self.stock - stock).sum())

    def forced_moves(self, capacity: Ints, available: Ints) -> int:
        """Units that have to leave, being over a capacity or more than is available."""
        return int(self.stock.sum() - np.minimum(np.minimum(self.stock, capacity).sum(axis=0), available).sum())


def place_all(model: Model, lower: Ints | int, upper: Ints, available: Ints | int) -> Ints:
    """Whole units within limits, adding up to what is available. All floods share these columns: equation (17)."""
    stock = model.add_columns(0, lower, upper, integer=True)
    model.add_terms(model.add_equations(available), stock)
    return stock


def count_moves(model: Model, stock: Ints, start: Start) -> Ints:
    leaving = model.add_columns_where(start.stock > 0)
    kept = model.add_rows_where(start.stock > 0, lower=start.stock)
    model.add_terms(kept, leaving)
    model.add_terms(kept, stock)
    if start.max_moves is not None:
        model.add_terms(model.add_rows(upper=start.max_moves), leaving)
    return leaving
