"""The best that is known of one flood, and of all of them under one allocation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from floodplanner.domain.findings import Round
from floodplanner.formulation.counts import Detail, Margin
from floodplanner.formulation.instance import Instance
from floodplanner.scheduling.day import Day, priced
from floodplanner.scheduling.reading import Counted
from floodplanner.solvers.model import Floats, Ints

# Half the gap within which a plan counts as optimal, which leaves room for the solvers' own tolerance.
_CLOSED = 5e-7


class OutOfTimeError(Exception):
    """A stop came, and the work in hand cannot be finished soon enough to be of use."""


def meets(value: float, bound: float) -> bool:
    """Whether nothing better than `value` remains to be found. An infinite bound is a proof that nothing exists."""
    return value * (1 - _CLOSED) <= bound + 1e-9


def attains(day: Day, bound: float) -> bool:
    """The day serves its flood, at a cost that meets the bound."""
    return not day.unmet and meets(day.cost, bound)


def expectation(instance: Instance, figures: Sequence[float] | Floats) -> float:
    """A flood that cannot be served makes this infinite, however unlikely it is."""
    return math.inf if math.inf in figures else float(instance.probability @ np.array(figures))


@dataclass(slots=True)
class Outcome:
    day: Day
    flow_bound: float
    """The flood's cost at the flow level."""
    bound: float
    count_bound: float = 0
    """Its cost at the count level, with `detail`."""
    detail: Detail = field(default_factory=Detail)
    counted: dict[tuple[Detail, Margin], Counted] = field(default_factory=dict)
    """Solutions of the count level, kept for a harder try at scheduling them."""

    @property
    def closed(self) -> bool:
        return meets(self.day.value, self.bound)


@dataclass(frozen=True)
class Result:
    """An allocation, a day for each flood, and a bound on the problem that was asked."""

    instance: Instance
    stock: Ints
    days: Sequence[Day]
    bound: float
    rounds: tuple[Round, ...] = ()
    fewest_moves: bool = False
    """It is proven that no allocation as cheap moves less."""
    most_proven: bool = False
    """It leaves demand unmet, and is proven the best once that is heavily penalised."""

    @staticmethod
    def of(instance: Instance, stock: Ints, outcomes: Sequence[Outcome]) -> "Result":
        bound = expectation(instance, [outcome.bound for outcome in outcomes])
        return Result(instance, stock, [outcome.day for outcome in outcomes], bound)

    @property
    def cost(self) -> float:
        return expectation(self.instance, [day.cost for day in self.days])

    @property
    def value(self) -> float:
        return expectation(self.instance, [day.value for day in self.days])

    @property
    def rank(self) -> tuple[int, float]:
        return sum(day.unmet for day in self.days), self.cost

    @property
    def closed(self) -> bool:
        return meets(self.value, self.bound)

    def most_shipped(self) -> Ints:
        most: Ints = np.max([day.shipped for day in self.days], axis=0)
        return most

    def priced_in(self, instance: Instance, bound: float) -> "Result":
        days = [priced(instance, s, day.tours) for s, day in enumerate(self.days)]
        return replace(self, instance=instance, days=days, bound=bound)


class Attempt(NamedTuple):
    """What a method ends with. It has no result if it proved the problem impossible, or ran out of time, first."""

    result: Result | None
    impossible: bool = False
