"""How one allocation does on a project's floods."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from floodplanner.domain.project import Units

ScoreKind: TypeAlias = Literal["named", "deterministic", "heuristic", "stochastic", "plan"]
"""`plan` is the user's own, which the reports set among the others."""


@dataclass(frozen=True)
class Score:
    """One allocation, tried on every flood. Its costs are `None` if it fails a flood, but for what it delivers."""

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
    shortage_chance: float = 0
    """The probability of any shortage, whether or not it has a cost."""
    units_short: Mapping[str, float] = field(default_factory=dict)
    """Expected, for every material."""
    delivered_cost: float = 0
    """The expected cost of what is delivered, with no shortage costs."""
    delivered_costs: tuple[float, ...] = ()
    """The same, flood by flood."""
    margin: float = 0
    """The most that a better dispatch of the same deliveries could save a flood."""
    outlay: float | None = None
    """What it costs to get there from today's stock, where a report has worked that out."""
