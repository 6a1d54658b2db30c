"""Which marks an axis shows. A scale gives the ticks between two values, at most about `room` of them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from floodplanner.reports import wording
from floodplanner.reports.ticks import multiples, round_step

Tick: TypeAlias = tuple[float, str]
Scale: TypeAlias = Callable[[float, float, int], list[Tick]]

_CLOCK_STEPS_MIN = (1, 2, 5, 10, 20, 30, 60, 120, 180, 360, 720)


def numbers(low: float, high: float, room: int) -> list[Tick]:
    step = round_step((high - low) / room)
    decimals = max(0, -math.floor(math.log10(step)))
    return [(value, f"{value:,.{decimals}f}") for value in multiples(step, low, high)]


def whole_numbers(low: float, high: float, room: int) -> list[Tick]:
    step = max(1.0, round_step((high - low) / room))
    return [(value, f"{value:,.0f}") for value in multiples(step, low, high)]


def clock(low: float, high: float, room: int) -> list[Tick]:
    """Minutes from the start, as hours and minutes."""
    least = (high - low) / room
    step = next((step for step in _CLOCK_STEPS_MIN if step >= least), None) or 1440 * max(1, round_step(least / 1440))
    return [(value, wording.clock(value)) for value in multiples(step, max(0, low), high)]


@dataclass(frozen=True)
class Names:
    """Names at 0, 1, 2 and so on. Where there is no room for all, every second or third one shows."""

    names: Sequence[str]

    def __call__(self, low: float, high: float, room: int) -> list[Tick]:
        low, high = max(0, low), min(len(self.names) - 1, high)
        step = max(1, math.ceil((math.floor(high) - math.ceil(low) + 1) / room))
        return [(at, self.names[int(at)]) for at in multiples(step, low, high) if self.names[int(at)]]
