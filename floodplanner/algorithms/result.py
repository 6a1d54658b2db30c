"""What a method ends with: an allocation, a schedule for each flood, and a bound."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from floodplanner.domain.findings import Round
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import EXPECTED_COST, Objective
from floodplanner.parameters import CLOSED_GAP
from floodplanner.scheduling.schedule import Schedule, priced
from floodplanner.solvers.model import Floats, Ints, Mask


def meets(value: float, bound: float) -> bool:
    """Whether nothing better than `value` remains to be found. An infinite bound is a proof that nothing exists."""
    return value * (1 - CLOSED_GAP) <= bound


def relative_gap(value: float, bound: float) -> float:
    """The most of `value` that a better plan could save; all of it while there is no plan."""
    return 0 if meets(value, bound) else 1 - bound / value


def expectation(instance: Instance, figures: Sequence[float] | Floats) -> float:
    return EXPECTED_COST.total(0, instance.probability, np.asarray(figures))


@dataclass(frozen=True)
class Result:
    """A whole plan in the engine's numbers. Its `bound` is on the total of the problem that was asked."""

    instance: Instance
    stock: Ints
    schedules: Sequence[Schedule]
    bound: float
    rounds: tuple[Round, ...] = ()
    fewest_moves: bool = False
    """It is proven that no allocation as cheap moves less."""
    most_proven: bool = False
    """It leaves demand unmet, and is proven the best once that is heavily penalised."""
    spending: float = 0
    objective: Objective = EXPECTED_COST

    @cached_property
    def costs(self) -> Floats:
        return np.array([schedule.cost for schedule in self.schedules])

    @cached_property
    def in_full(self) -> Mask:
        """[s]: the floods with no shortage at all."""
        return np.array([not schedule.short.any() for schedule in self.schedules])

    @property
    def cost(self) -> float:
        """Expected, of a flood."""
        return expectation(self.instance, self.costs)

    @property
    def total(self) -> float:
        return self.objective.total(self.spending, self.instance.probability, self.costs)

    @cached_property
    def faults(self) -> tuple[int, float]:
        """The units unmet that had to be met, and the probability by which the cover is missed."""
        probability, missed = self.instance.probability, 0.0
        if self.objective.cover and not self.objective.is_covered(probability, self.in_full):
            missed = self.objective.cover - float(probability @ self.in_full)
        return sum(schedule.unmet for schedule in self.schedules), missed

    @property
    def value(self) -> float:
        """The total; infinite if it has faults."""
        return math.inf if any(self.faults) else self.total

    @property
    def rank(self) -> tuple[int, float, float]:
        return *self.faults, self.total

    @property
    def closed(self) -> bool:
        return meets(self.value, self.bound)

    def most_shipped(self) -> Ints:
        most: Ints = np.max([schedule.shipped for schedule in self.schedules], axis=0)
        return most

    def priced_in(self, instance: Instance, bound: float) -> "Result":
        schedules = [priced(instance, s, schedule.trips) for s, schedule in enumerate(self.schedules)]
        return replace(self, instance=instance, schedules=schedules, bound=bound)


class Attempt(NamedTuple):
    """It has no result if the method proved the problem impossible, or ran out of time, first."""

    result: Result | None
    impossible: bool = False
