"""The result of asking how many scenarios are enough."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.loads import added_up

Costs: TypeAlias = tuple[float | None, ...]
"""Flood by flood; `None` where the allocation did not serve it."""

TOLERANCE = 0.01
"""A plan has settled when its costs are within this share of those of the plan for the most scenarios."""


class Estimate(NamedTuple):
    mean: float
    margin: float
    """Half the width of the 95% confidence interval."""


class Candidate(NamedTuple):
    label: int | str
    """The number of scenarios that it was planned on, or an allocation's name."""
    allocation: Mapping[str, Mapping[str, int]]
    costs: Costs
    planned_cost: float | None = None
    status: Literal["optimal", "feasible", "partial"] | None = None

    @property
    def stock(self) -> Counter[str]:
        """Units of each material, wherever they lie."""
        return added_up(self.allocation.values())

    def is_comparable_with(self, plan: "Candidate") -> bool:
        """A named allocation may hold another stock than the plans place."""
        return isinstance(self.label, int) or self.stock == plan.stock


@dataclass(frozen=True)
class Trial:
    """A candidate beside the reference: the plan for the most scenarios."""

    candidate: Candidate
    cost: Estimate | None
    """Over the floods that every candidate served, so that failing a dear flood never looks like a saving."""
    excess: Estimate | None
    """Over the reference, flood by flood. `None` for another stock, since what it costs to buy is not counted."""
    failed: int
    moved: float
    """The largest share of any one material that lies elsewhere than in the reference."""


@dataclass(frozen=True)
class Study:
    sizes: tuple[Trial, ...]
    """By rising number of scenarios."""
    named: tuple[Trial, ...]
    fresh_floods: int
    served_by_all: int
    stopped: bool
    inputs_digest: str = ""
    """Of what was studied, once a project keeps it: it tells when the study is out of date."""

    @property
    def enough(self) -> int | None:
        """The fewest scenarios from which every plan has settled; `None` if only the last has."""
        enough = None
        for trial in reversed(self.sizes[:-1]):
            if not _settled(trial, self.sizes[-1]):
                break
            enough = int(trial.candidate.label)
        return enough


def _settled(trial: Trial, reference: Trial) -> bool:
    if not trial.excess or not reference.cost or trial.failed > reference.failed:
        return False
    planned, target = trial.candidate.planned_cost or 0, reference.candidate.planned_cost or 0
    return abs(planned - target) <= TOLERANCE * target and sum(trial.excess) <= TOLERANCE * reference.cost.mean
