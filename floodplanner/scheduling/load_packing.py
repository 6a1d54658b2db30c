"""From the units on a lane to the loads of one truck type."""

from collections.abc import Iterable, Sequence

import numpy as np

from floodplanner.formulation.instance import Size
from floodplanner.formulation.load_patterns import Load
from floodplanner.kernel.runtime import kernel


def pack(sizes: Sequence[Size], truck: Size, units: Load, most: int) -> list[Load]:
    """Few loads, though not provably the fewest. What does not fit into `most` of them is left behind."""
    runner = kernel()
    runner.write([len(units), most, truck, np.transpose(sizes), units])
    answer = runner.call("pack")
    loads = runner.read(answer, 1, int(runner.read(answer, 0, 1)[0]) * len(units))
    return list(map(tuple, loads.astype(np.int64).reshape(-1, len(units)).tolist()))


def fill_patterns(patterns: Iterable[Load], units: Load) -> list[Load]:
    """Loads that carry `units`, each a part of one pattern."""
    loads = []
    for pattern in patterns:
        loads.append(tuple(map(min, pattern, units)))
        units = tuple(have - count for have, count in zip(units, loads[-1], strict=True))
    return [load for load in loads if any(load)]


def split(loads: Sequence[Load], count: int) -> list[Load]:
    """At least `count` loads, none empty. A light trip can be a truck's only way to another stockpile."""
    parts = list(loads)
    while len(parts) < count:
        largest = max(parts, key=sum)
        unit = tuple(int(m == largest.index(max(largest))) for m in range(len(largest)))
        parts.remove(largest)
        parts += [tuple(have - taken for have, taken in zip(largest, unit, strict=True)), unit]
    return parts
