"""Every figure that tunes the engine. None changes what is true of a plan, only how good a one is found how soon."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnnealingParameters:
    """The scheduler's search. A heat is a temperature as a share of a scale that the search measures for itself."""

    time_heat: tuple[float, float] = 0.045, 0.015
    """At the start and at the end, as a share of the price of a step of overtime."""
    money_heat: tuple[float, float] = 0.03, 0.005
    """Likewise, of what a typical trip costs beyond its handling."""
    polishing_heat: tuple[float, float] = 0.02, 0.001
    """The money heat of the last phase, which allows no overtime."""
    polishing_share: float = 0.2
    """Of the moves."""
    step_share: float = 0.15
    """The price of any step of a truck's day, as a share of that of a step of overtime."""
    price_change: float = 1.1
    """The factor by which the price of overtime rises or falls."""
    price_changes: int = 300
    """In one search."""
    stages: int = 6
    """The fewest temperatures to pass through."""
    moves_between_stops: int = 100_000
    """A stop is noticed after at most so many."""

    @property
    def heats(self) -> tuple[tuple[float, float], tuple[float, float]]:
        return self.time_heat, self.money_heat


ANNEALING = AnnealingParameters()
