"""The figures that tune the night's dispatch: how long it searches, and what is worth changing an order for."""

from dataclasses import dataclass
from datetime import timedelta


@dataclass(frozen=True)
class Margin:
    """By how much new orders must beat the issued ones. Delivering more always does."""

    late_share: float
    """Of the tonne-hours late that orders can still change."""
    cost_share: float
    """Of the cost of the trips still to be made."""
    sooner: timedelta
    late_share_for_a_setback: float = 0.3
    """Where one request would be an hour later or more. Its levee has been told a time."""


@dataclass(frozen=True)
class NightParameters:
    """Work is counted in the scheduler's moves for each trip, so that every machine gives the same orders."""

    moves: int = 60_000
    first_moves: int = 3_000
    """For the orders that are shown while the longer search runs."""
    cure_moves: int = 3_000
    """For each what-if."""
    most_greedy_offers: int = 30_000
    """Trips x vehicles x stockpiles. Up to this, the greedy dispatcher's orders are taken if they are better."""
    tries_for_fewer_calls: int = 6
    later_trips: Margin = Margin(0.03, 0.02, timedelta(minutes=20))
    next_trips: Margin = Margin(0.10, 0.05, timedelta(minutes=30))
    """Changing one takes a call at once, to a driver who may be on the way."""


NIGHT = NightParameters()
