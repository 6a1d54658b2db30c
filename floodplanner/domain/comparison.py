"""Allocations side by side, and what foresight and planning for many floods are worth (the paper's Tables 7 and 8)."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.findings import SolverUse
from floodplanner.domain.plan import OPTIMALITY_GAP
from floodplanner.domain.project import Units

ScoreKind: TypeAlias = Literal["named", "deterministic", "heuristic", "stochastic"]


class Range(NamedTuple):
    """A figure known to lie between two values, with the best estimate from the plans found."""

    value: float
    low: float
    high: float

    @property
    def exact(self) -> bool:
        return self.high - self.low <= max(0.01, OPTIMALITY_GAP * abs(self.high))

    def excess_over(self, other: "Range") -> "Range":
        """The difference from a figure that cannot be larger."""
        value = max(0.0, self.value - other.value)
        if self.exact and other.exact:
            return Range(value, value, value)
        return Range(value, max(0.0, self.low - other.high), max(value, self.high - other.low))

    def share_of(self, other: "Range") -> "Range":
        parts = zip(self, (other.value, other.high, other.low), strict=True)
        return Range(*(part / whole if whole else 0.0 for part, whole in parts))


@dataclass(frozen=True)
class Score:
    """One allocation, tried on every flood. Its costs are `None` if it fails a flood."""

    name: str
    kind: ScoreKind
    allocation: Units
    planned_cost: float | None
    """What its own method expected. For a named allocation: its cost in the average flood."""
    expected_cost: float | None
    lower_bound: float | None
    p95_cost: float | None
    worst_cost: float | None
    costs: tuple[float | None, ...]
    """Flood by flood, in the project's order."""
    failed_scenarios: tuple[str, ...] = ()
    """Floods that it is proven unable to serve."""
    undecided_scenarios: tuple[str, ...] = ()
    """Floods for which the search ended with neither a full dispatch nor a proof."""


@dataclass(frozen=True)
class Comparison:
    """A figure is `None` where its plan fails a flood, or the run was stopped before it."""

    ws: Range | None
    """Wait and see: the expected cost if each flood were known beforehand."""
    hn: Range | None
    """Here and now: the stochastic optimum."""
    eev: Range | None
    """The expected cost of the deterministic allocation."""
    scores: tuple[Score, ...]
    solver_use: tuple[SolverUse, ...] = ()
    stopped: bool = False

    @property
    def evpi(self) -> Range | None:
        return self.hn.excess_over(self.ws) if self.hn and self.ws else None

    @property
    def vss(self) -> Range | None:
        return self.eev.excess_over(self.hn) if self.eev and self.hn else None

    @property
    def evpi_share(self) -> Range | None:
        """The paper's error gap, EVPI / WS."""
        return self.evpi.share_of(self.ws) if self.evpi and self.ws else None

    @property
    def vss_share(self) -> Range | None:
        """VSS / HN."""
        return self.vss.share_of(self.hn) if self.vss and self.hn else None
