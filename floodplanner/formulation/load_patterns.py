"""The fullest loads that a truck can carry. Any load is part of one of them."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import TypeAlias

from floodplanner.formulation.instance import SIZE_TOLERANCE, Size

Load: TypeAlias = tuple[int, ...]
"""Units by material."""


def units_that_fit(unit: Size, weight_t: float, volume_m3: float, wanted: int) -> int:
    by_weight = (weight_t + SIZE_TOLERANCE) / unit.weight_t if unit.weight_t else math.inf
    by_volume = (volume_m3 + SIZE_TOLERANCE) / unit.volume_m3 if unit.volume_m3 else math.inf
    return max(0, int(min(wanted, by_weight, by_volume)))


def fullest_loads(units: tuple[Size, ...], truck: Size, wanted: Sequence[int], limit: int) -> tuple[Load, ...] | None:
    """Those with no more of a material than is wanted; `None` if there are more than `limit`."""
    most = tuple(units_that_fit(unit, *truck, count) for unit, count in zip(units, wanted, strict=True))
    return _fullest_loads(units, truck, most, limit)


@lru_cache(maxsize=4096)
def _fullest_loads(units: tuple[Size, ...], truck: Size, most: Load, limit: int) -> tuple[Load, ...] | None:
    # The material with the most units per truck comes last, since it only fills the room that is left.
    order = sorted(range(len(units)), key=most.__getitem__)
    load = [0] * len(units)

    def fill(depth: int, weight_t: float, volume_m3: float) -> Iterator[Load | None]:
        if depth == len(order):
            has_room = any(units_that_fit(units[m], weight_t, volume_m3, most[m] - load[m]) for m in order)
            yield None if has_room else tuple(load)
            return
        m = order[depth]
        fitting = units_that_fit(units[m], weight_t, volume_m3, most[m])
        for load[m] in range(fitting, -1, -1) if depth < len(order) - 1 else (fitting,):
            yield from fill(depth + 1, weight_t - load[m] * units[m].weight_t, volume_m3 - load[m] * units[m].volume_m3)

    total_weight, total_volume = (
        sum(count * unit[side] for count, unit in zip(most, units, strict=True)) for side in (0, 1)
    )
    if total_weight <= truck.weight_t and total_volume <= truck.volume_m3:
        return (most,)
    tries = 10 * limit
    tried = list(islice(fill(0, *truck), tries))
    fullest = tuple(load for load in tried if load)
    return fullest if len(tried) < tries and len(fullest) <= limit else None
