"""Allocations tried on the same fresh floods: their costs with confidence intervals, and the verdict."""

import itertools
import math
import statistics
from collections import Counter
from collections.abc import Mapping, Sequence

from floodplanner.domain.project import Units
from floodplanner.domain.study import Candidate, Estimate, Study, Trial


def estimate(values: Sequence[float]) -> Estimate | None:
    if len(values) < 2:
        return None
    # Student's t by the Cornish-Fisher expansion: within 1% from 4 values on.
    freedom = len(values) - 1
    quantile = 1.95996 + 2.3723 / freedom + 2.8225 / freedom**2 + 2.5558 / freedom**3 + 1.5895 / freedom**4
    return Estimate(statistics.fmean(values), quantile * statistics.stdev(values) / math.sqrt(len(values)))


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
        excess = {at: own - other for at, (own, other) in pairs if own is not None and other is not None}
        return Trial(
            candidate,
            over_sets({position: candidate.costs[position] or 0 for position in served}),
            over_sets(excess) if candidate.is_comparable_with(reference) else None,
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
