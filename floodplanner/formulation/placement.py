"""The paper's first stage: all that is available is placed, at no cost. Moves from today's stock may be capped."""

from dataclasses import dataclass

import numpy as np

from floodplanner.formulation.first_stage import Decision, FirstStage, StockColumns
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.surplus import place_all, place_surplus
from floodplanner.solvers.model import Ints, Model
from floodplanner.solvers.session import Session


@dataclass(frozen=True, eq=False)
class Placement(FirstStage):
    """With a `start`, a move is one unit leaving its stockpile, and the surplus stays where it is."""

    start: Ints | None = None
    max_moves: int | None = None

    @property
    def is_free(self) -> bool:
        return self.max_moves is None

    def moves(self, stock: Ints) -> int:
        return 0 if self.start is None else int(np.maximum(0, self.start - stock).sum())

    def forced_moves(self, instance: Instance, needed: Ints | int = 0) -> int:
        """The fewest that keep the capacities, the minimums and what is available, and hold `needed`."""
        if self.start is None:
            return 0
        least = np.maximum(instance.minimum, needed)
        kept = np.minimum(self.start, instance.capacity)
        room = instance.available - np.maximum(0, least - kept).sum(axis=0)
        return int(self.start.sum() - np.minimum(kept.sum(axis=0), room).sum())

    def add_to(self, model: Model, instance: Instance) -> StockColumns:
        stock = place_all(model, instance.minimum, instance.capacity, instance.available)
        return StockColumns(stock, stock[:0] if self.start is None else self._count_moves(model, stock, self.start))

    def supplying(self, instance: Instance, needed: Ints, session: Session) -> Decision | None:
        lower, upper = np.maximum(needed, instance.minimum), instance.capacity
        if (lower.sum(axis=0) > instance.available).any():
            return None
        if self.max_moves is not None and self.forced_moves(instance, needed) > self.max_moves:
            return None
        if self.start is not None:
            untouched = np.clip(self.start, lower, upper)
            too_much = untouched.sum(axis=0) > instance.available
            lower, upper = np.where(too_much, lower, untouched), np.where(too_much, untouched, upper)
        return Decision(place_surplus(instance, lower, upper, session))

    def _count_moves(self, model: Model, stock: Ints, start: Ints) -> Ints:
        """What a stockpile no longer holds has left it.

        leaving >= start - stock,    sum(leaving) <= max_moves
        """
        leaving = model.add_columns_where(start > 0)
        kept = model.add_rows_where(start > 0, lower=start)
        model.add_terms(kept, leaving)
        model.add_terms(kept, stock)
        if self.max_moves is not None:
            model.add_terms(model.add_rows(upper=self.max_moves), leaving)
        return leaving
