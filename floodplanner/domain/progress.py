"""What a long job says of itself while it runs."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    stage: str
    """A short phrase for people."""
    fraction: float | None = None
    """How much of this stage is done, where that is known."""
    best_cost: float | None = None
    lower_bound: float | None = None
