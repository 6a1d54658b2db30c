"""Quantiles of figures that have probabilities."""

from collections.abc import Sequence
from typing import TypeVar

_Figure = TypeVar("_Figure", int, float)


def quantile(figures: Sequence[_Figure], probabilities: Sequence[float], share: float) -> _Figure:
    """The least figure that is not exceeded with probability `share`."""
    reached = 0.0
    for figure, probability in sorted(zip(figures, probabilities, strict=True)):
        reached += probability
        if reached >= share - 1e-9:
            return figure
    return max(figures)
