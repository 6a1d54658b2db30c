"""The decision that is made before any flood is known. `Placement` and `Investment` are the two kinds."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import Ints, Model
from floodplanner.solvers.session import Session


class StockColumns(NamedTuple):
    """A first stage in a model."""

    stock: Ints
    """[i, m]. All floods share these columns: the paper's equation (17)."""
    moves: Ints
    """Those that add up to the units moved, where moves are counted."""
    is_open: Ints | None = None
    """[i]: whether a stockpile that has a fixed cost holds anything."""


class Decision(NamedTuple):
    """An allocation, and what it costs to bring about."""

    stock: Ints
    spending: float = 0


class FirstStage(ABC):
    """Which allocations are allowed, and what each costs."""

    @property
    @abstractmethod
    def is_free(self) -> bool:
        """No allocation costs anything, and nothing ties one material to another."""

    @abstractmethod
    def add_to(self, model: Model, instance: Instance) -> StockColumns:
        """Adds its rules, and its cost to the objective."""

    @abstractmethod
    def supplying(self, instance: Instance, needed: Ints, session: Session) -> Decision | None:
        """The best allowed allocation that holds at least `needed` [i, m]; `None` if there is none."""
