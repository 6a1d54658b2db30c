"""Round numbers for an axis, in the window and in the PDF."""

import math
from collections.abc import Sequence

_ROUNDING = 1e-9


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is no less."""
    power = 10.0 ** math.floor(math.log10(max(least, _ROUNDING)))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least * (1 - _ROUNDING))


def multiples(step: float, low: float, high: float) -> list[float]:
    """Those from `low` to `high`."""
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def enclosing(values: Sequence[float], whole: bool, room: int = 5) -> list[float]:
    """For an axis that is as long as its ticks: at least two, about `room` steps apart, with every value between."""
    low, high = round(min(values), 2), round(max(values), 2)
    step = round_step(max((high - low) / room or abs(high) / 10 or 1, whole))
    first, last = math.floor(low / step + _ROUNDING), math.ceil(high / step - _ROUNDING)
    return [step * count for count in range(first, max(first + 1, last) + 1)]
