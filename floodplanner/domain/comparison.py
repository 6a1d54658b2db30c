"""Allocations side by side, and what foresight and planning for many floods are worth (the paper's Tables 7 and 8)."""

from dataclasses import dataclass
from typing import NamedTuple

from floodplanner.domain.findings import SolverUse
from floodplanner.domain.plan import OPTIMALITY_GAP, Plan
from floodplanner.domain.project import CURRENT, Project
from floodplanner.domain.right_of_way import give_way
from floodplanner.domain.score import Score, ScoreKind

__all__ = ["Comparison", "Range", "Score", "ScoreKind", "score_of"]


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


def score_of(project: Project, plan: Plan, name: str, kind: ScoreKind) -> Score:
    """A plan's own floods as a score. Those that it leaves unserved count as undecided: a plan holds no proof."""
    prices = {material.name: material.shortage_cost for material in project.materials}
    costs: list[float | None] = []
    delivered = []
    for flood in plan.scenarios:
        give_way()
        short = flood.short_by_material()
        costs.append(None if any(prices[material] is None for material in short) else flood.cost)
        delivered.append(flood.cost - sum((prices[material] or 0) * units for material, units in short.items()))
    served = None not in costs
    return Score(
        name,
        kind,
        plan.allocation,
        planned_cost=plan.expected_cost if served else None,
        expected_cost=plan.expected_cost if served else None,
        lower_bound=plan.lower_bound if served else None,
        p95_cost=plan.percentile(0.95).cost if served else None,
        worst_cost=plan.costliest.cost if served else None,
        costs=tuple(costs),
        undecided_scenarios=tuple(f.name for f, cost in zip(plan.scenarios, costs, strict=True) if cost is None),
        shortage_chance=min(1.0, plan.shortage_chance),
        units_short=dict.fromkeys(prices, 0.0) | plan.expected_shortage(),
        delivered_cost=sum(flood.probability * cost for flood, cost in zip(plan.scenarios, delivered, strict=True)),
        delivered_costs=tuple(delivered),
        margin=0 if plan.status == "optimal" else plan.expected_cost - plan.lower_bound,
    )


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
    start: str = CURRENT
    """The named allocation that the others are set against."""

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
