"""Allocations tried on the same fresh floods: their costs with confidence intervals, and the verdict."""

import itertools
import math
import statistics
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from floodplanner.domain.plan import Status
from floodplanner.domain.project import Units

Costs: TypeAlias = tuple[float | None, ...]
"""Flood by flood; `None` where the allocation did not serve it."""

TOLERANCE = 0.01
"""A plan has settled when its costs are within this share of those of the plan for the most scenarios."""


class Estimate(NamedTuple):
    mean: float
    margin: float
    """Half the width of the 95% confidence interval."""


def estimate(values: Sequence[float]) -> Estimate | None:
    if len(values) < 2:
        return None
    # Student's t by the Cornish-Fisher expansion: within 1% from 4 values on.
    freedom = len(values) - 1
    quantile = 1.95996 + 2.3723 / freedom + 2.8225 / freedom**2 + 2.5558 / freedom**3 + 1.5895 / freedom**4
    return Estimate(statistics.fmean(values), quantile * statistics.stdev(values) / math.sqrt(len(values)))


class Candidate(NamedTuple):
    label: int | str
    """The number of scenarios that it was planned on, or an allocation's name."""
    allocation: Units
    costs: Costs
    planned_cost: float | None = None
    status: Status | None = None


@dataclass(frozen=True)
class Trial:
    """A candidate beside the reference: the plan for the most scenarios."""

    candidate: Candidate
    cost: Estimate | None
    """Over the floods that every candidate served, so that failing a dear flood never looks like a saving."""
    excess: Estimate | None
    """Over the reference, flood by flood."""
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

    @property
    def enough(self) -> int | None:
        """The fewest scenarios from which every plan has settled; `None` if only the last has."""
        enough = None
        for trial in reversed(self.sizes[:-1]):
            if not _settled(trial, self.sizes[-1]):
                break
            enough = int(trial.candidate.label)
        return enough


def judge(candidates: Sequence[Candidate], stopped: bool, set_size: int = 1) -> Study:
    """The floods come in independent sets. Within one they are balanced, so the intervals rest on the sets' means."""
    planned = [candidate for candidate in candidates if isinstance(candidate.label, int)]
    if not planned:
        return Study((), (), 0, 0, stopped)
    reference = planned[-1]
    floods = list(zip(*(candidate.costs for candidate in candidates), strict=True))
    served = [position for position, costs in enumerate(floods) if None not in costs]

    def over_sets(costs: Mapping[int, float]) -> Estimate | None:
        sets = itertools.groupby(costs, key=lambda position: position // set_size)
        return estimate([statistics.fmean(costs[position] for position in positions) for _, positions in sets])

    def trial(candidate: Candidate) -> Trial:
        pairs = enumerate(zip(candidate.costs, reference.costs, strict=True))
        return Trial(
            candidate,
            over_sets({position: candidate.costs[position] or 0 for position in served}),
            over_sets({at: own - other for at, (own, other) in pairs if own is not None and other is not None}),
            candidate.costs.count(None),
            _moved(candidate.allocation, reference.allocation),
        )

    named = tuple(trial(candidate) for candidate in candidates if isinstance(candidate.label, str))
    return Study(tuple(map(trial, planned)), named, len(floods), len(served), stopped)


def _moved(allocation: Units, reference: Units) -> float:
    def of(material: str) -> float:
        own, other = (
            Counter({place: row.get(material, 0) for place, row in placed.items()})
            for placed in (allocation, reference)
        )
        return (own - other).total() / max(1, own.total())

    return max((of(material) for row in allocation.values() for material in row), default=0)


def _settled(trial: Trial, reference: Trial) -> bool:
    if not trial.excess or not reference.cost or trial.failed > reference.failed:
        return False
    planned, target = trial.candidate.planned_cost or 0, reference.candidate.planned_cost or 0
    return abs(planned - target) <= TOLERANCE * target and sum(trial.excess) <= TOLERANCE * reference.cost.mean
