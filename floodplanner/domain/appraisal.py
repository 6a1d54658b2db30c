"""What is worked out about a plan after it is made: how it stands against doing nothing, and how sure it is."""

from collections.abc import Mapping
from dataclasses import dataclass

from floodplanner.domain.findings import FleetNeed
from floodplanner.domain.score import Score


def is_loose(fleet: FleetNeed) -> bool:
    """The fleet is so far above its bound that it tells more of the search than of the floods."""
    return fleet.sufficient > 1.5 * fleet.lower_bound + 2


@dataclass(frozen=True)
class Standing:
    """What a briefing says of one allocation, without its trips."""

    expected_cost: float
    """Of what is delivered, and of the shortages that have a cost."""
    costliest: str
    costliest_cost: float
    floods: int
    floods_short: int
    shortage_chance: float
    most_short: Mapping[str, int]
    """By material, in any one flood."""
    sites_short: tuple[str, ...]
    """Those that lack the most in the mean flood come first."""
    fleet: FleetNeed | None
    lacks_trucks: bool
    """Demand is left unmet because the fleet is too small."""
    longest_min: float
    """When the longest flood ends, on the timetables."""

    @property
    def contract(self) -> FleetNeed | None:
        """A fleet that is too small is none to contract for."""
        return None if self.lacks_trucks else self.fleet


@dataclass(frozen=True)
class Draw:
    """A plan's figures on one set of floods that it has not seen."""

    resampled: bool
    """The floods were generated from a resample of the past events, and not from the history as it is."""
    expected_cost: float
    """Of what is delivered, and of the shortages that have a cost."""
    shortage_chance: float
    trucks: int | None
    """`None` if the search was cut short before it had made the fleet small."""
    needed: Mapping[str, int]
    """The most of each material that one of the floods needs."""
    move_saving: float | None = None
    """What the plan's transfers save a flood. `None` with no transfers, or if the saving is not one of money alone."""
    purchases: Mapping[str, int] | None = None
    """By material, what an investment planned afresh on these floods buys; `None` if none was."""
    yards: tuple[str, ...] | None = None
    """The stockpiles that it keeps."""


@dataclass(frozen=True)
class Appraisal:
    """A score is `None` where it has no meaning for the plan, or a stop came first."""

    today: Score | None = None
    """The allocation that the plan starts from, or else today's stock."""
    unmoved: Score | None = None
    """The plan with its transfers undone: what is bought, added or removed stays."""
    tried: Score | None = None
    """A plan for the average flood, tried on all floods."""
    draws: tuple[Draw, ...] = ()
    """Of the stock as it is advised to lie: see `payback.advised`."""
    staying: Standing | None = None
    """Of `unmoved`."""
