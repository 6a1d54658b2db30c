"""A plan: where the stock goes, and every truck's day in every flood."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.appraisal import Appraisal
from floodplanner.domain.findings import FleetNeed, Investment, Relocation, Response, Risks, Round, Shortfall, SolverUse
from floodplanner.domain.project import Units, WhatIf
from floodplanner.domain.quantile import quantile
from floodplanner.domain.right_of_way import give_way

Method: TypeAlias = Literal["stochastic", "deterministic", "heuristic", "network", "response", "investment"]
Status: TypeAlias = Literal["optimal", "feasible", "partial"]

OPTIMALITY_GAP = 1e-6
_CLOSE_ENOUGH = 0.01


class Trip(NamedTuple):
    """One load. A tuple, because a large plan holds a million of them."""

    truck: str
    truck_type: str
    stockpile: str
    site: str
    start_min: float
    finish_min: float
    return_to: str
    load: Mapping[str, int]


@dataclass(frozen=True)
class ScenarioPlan:
    name: str
    probability: float
    cost: float
    shortage: Units
    """Units not delivered, by site; only entries above 0."""
    trips: tuple[Trip, ...]
    """In order of departure."""

    @cached_property
    def finish_min(self) -> float:
        return max((trip.finish_min for trip in self.trips), default=0)

    @property
    def trucks_used(self) -> int:
        give_way()
        return len({trip.truck for trip in self.trips})

    @property
    def units_short(self) -> int:
        return sum(sum(row.values()) for row in self.shortage.values())

    def short_by_material(self) -> Counter[str]:
        return Counter(self._short)

    @cached_property
    def _short(self) -> Mapping[str, int]:
        short: dict[str, int] = {}
        for row in self.shortage.values():
            for material, units in row.items():
                short[material] = short.get(material, 0) + units
        return short

    def shipped(self) -> Counter[tuple[str, str]]:
        """Units that leave, by (stockpile, material)."""
        shipped: Counter[tuple[str, str]] = Counter()
        for trip in self.trips:
            for material, units in trip.load.items():
                shipped[trip.stockpile, material] += units
        return shipped


@dataclass(frozen=True)
class WhatIfResult:
    """The plan for the project as a what-if changes it, or else why there is none."""

    what_if: WhatIf
    plan: "Plan | None" = None
    fault: str = ""


@dataclass(frozen=True)
class Plan:
    method: Method
    status: Status
    """`optimal` is proven. A `partial` plan leaves demand unmet that had to be met; it is costed as delivered."""
    expected_cost: float
    lower_bound: float
    """No plan that delivers as much costs less."""
    allocation: Units
    """Every stockpile and material, zeros too."""
    scenarios: tuple[ScenarioPlan, ...]
    fixed_allocation: str | None = None
    solver_use: tuple[SolverUse, ...] = ()
    stopped: bool = False
    """A time limit or Stop cut the run short."""
    fleet: FleetNeed | None = None
    shortfalls: tuple[Shortfall, ...] = ()
    """Why demand is not met: in a partial plan, and for any shortage in a response."""
    rounds: tuple[Round, ...] = ()
    relocation: Relocation | None = None
    response: Response | None = None
    risks: Risks | None = None
    investment: Investment | None = None
    """With one, `status` and `gap` are about its total."""
    appraisal: Appraisal | None = None
    what_ifs: tuple[WhatIfResult, ...] = ()
    """Each made in the same way as this plan. See `what_if_results` for those that still hold."""
    budgets: tuple["Plan", ...] = ()
    """The other points of an investment's budget curve. They have no curve of their own."""
    budgets_tried: bool = False
    """The curve is complete."""

    @property
    def solvers(self) -> tuple[str, ...]:
        """The solvers that really ran."""
        return tuple(sorted({use.solver for use in self.solver_use}))

    @property
    def gap(self) -> float:
        """The share of the cost, or of an investment's total, that a better plan might still save."""
        cost, bound = self.expected_cost, self.lower_bound
        if self.investment:
            cost, bound = self.investment.total, self.investment.lower_bound
        return max(0.0, 1 - bound / cost) if cost else 0.0

    @property
    def unfinished(self) -> bool:
        """The search was cut short while a clearly better plan might still be found."""
        return self.stopped and (self.gap > _CLOSE_ENOUGH or self.status == "partial")

    @property
    def worst(self) -> ScenarioPlan:
        """The flood that leaves the most unmet in a partial plan, otherwise the costliest."""
        partial = self.status == "partial"
        return max(self.scenarios, key=lambda flood: (flood.units_short if partial else 0, flood.cost))

    @property
    def costliest(self) -> ScenarioPlan:
        return max(self.scenarios, key=lambda flood: flood.cost)

    @property
    def shortage_chance(self) -> float:
        return sum(flood.probability for flood in self.scenarios if flood.shortage)

    def expected_shortage(self) -> dict[str, float]:
        """Units short in the mean flood, for each material that is ever short."""
        expected: dict[str, float] = {}
        for flood in self.scenarios:
            for material, units in flood._short.items():
                expected[material] = expected.get(material, 0) + flood.probability * units
        return expected

    def with_budget_point(self, point: "Plan") -> "Plan":
        """With one more point on its curve, unless a finished search has given those terms their plan already."""

        def terms(plan: Plan) -> tuple[float | None, float] | None:
            return (plan.investment.budget, plan.investment.cover_percent) if plan.investment else None

        if terms(point) in map(terms, (self, *(each for each in self.budgets if not each.stopped))):
            return self
        return replace(self, budgets=(*(each for each in self.budgets if terms(each) != terms(point)), point))

    def percentile(self, share: float) -> ScenarioPlan:
        """The cheapest flood whose cost is not exceeded with probability `share`. At 0.5 it is the typical flood."""
        costs = [flood.cost for flood in self.scenarios]
        return self.scenarios[costs.index(quantile(costs, [flood.probability for flood in self.scenarios], share))]

    @property
    def lacks_trucks(self) -> bool:
        """Demand is left unmet because the fleet is too small."""
        return any(each.cause == "trucks" for each in self.shortfalls)

    def most_used(self) -> Counter[tuple[str, str]]:
        """The most that any flood takes, by (stockpile, material). The rest of the stock is reserve."""
        most: Counter[tuple[str, str]] = Counter()
        for flood in self.scenarios:
            give_way()
            most |= flood.shipped()
        return most
