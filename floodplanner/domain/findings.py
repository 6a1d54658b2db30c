"""What a plan reports beside its allocation and trips. These hold figures only; `wording` puts them into sentences."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from floodplanner.domain.project import Scenario, Units

SolverReason: TypeAlias = Literal["chosen", "licensed", "evaluation", "too_large", "not_installed", "no_licence"]
Cause: TypeAlias = Literal[
    "stock",
    "no_road",
    "road_time",
    "storage",
    "minimum",
    "placement",
    "unloading",
    "loading",
    "trucks",
    "cost",
    "unknown",
]
Goal: TypeAlias = Literal["cheapest", "soonest", "contractor"]


@dataclass(frozen=True)
class SolverUse:
    """How many models went to a solver, and why to that one."""

    solver: Literal["gurobi", "highs"]
    reason: SolverReason
    models: int


@dataclass(frozen=True)
class Haste:
    """A flood's loads, brought sooner than by its cheapest timetable."""

    finish_min: float
    trucks: int
    extra_cost: float


def is_much_sooner(finish_min: float, than_min: float) -> bool:
    """By an hour and by 15%. Less is not worth paying for, or reading about."""
    return than_min - finish_min >= max(60, 0.15 * than_min)


@dataclass(frozen=True)
class FleetNeed:
    """The fleet to contract for."""

    sufficient: int
    """This many trucks deliver what the plan does in every flood: a timetable was found for each."""
    by_type: Mapping[str, int]
    lower_bound: int
    """With fewer, `scenario` cannot be served from this allocation at this cost of carrying."""
    scenario: str
    scheduled: int
    """The most that the plan's own timetables use. They finish as early as they can, so this may be more."""
    by_share: Mapping[str, int] = field(default_factory=dict)
    """The fleet that serves "90", "95" and "100" per cent of the probability."""
    extra_cost: float = 0
    """What the sufficient fleet adds to the plan's expected cost per flood."""
    finish_min: float | None = None
    """When the sufficient fleet ends its longest flood."""
    by_share_types: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    """Each fleet of `by_share`, by truck type."""
    haste: Mapping[str, Haste] = field(default_factory=dict)
    """By flood, where paying for more km or more trucks would end it much sooner."""


@dataclass(frozen=True)
class Shortfall:
    """Demand that a plan leaves unmet, and why."""

    scenario: str
    site: str
    material: str
    units: int
    cause: Cause
    cure: float | None = None
    """The least that could cure it. `stock`, `storage`, `minimum`, `placement`: units. `road_time`: a deadline in
    hours. `unloading`, `loading`: trucks per step. `trucks`: more trucks. `None` where no such figure would do."""
    places: tuple[str, ...] = ()
    """The stockpiles that the cure concerns."""
    trucks: Mapping[str, int] = field(default_factory=dict)
    """The trucks of the cure, by type."""


@dataclass(frozen=True)
class Round:
    """One round of the paper's heuristic."""

    stockpile: str
    variation: float
    levels: Mapping[str, int]
    kept: bool = True
    """False if the fixing left a flood that cannot be served, and was undone."""


@dataclass(frozen=True)
class Transfer:
    """With no source, units to add; with no target, units to remove."""

    material: str
    source: str | None
    target: str | None
    units: int


@dataclass(frozen=True)
class CurvePoint:
    moves: int
    expected_cost: float | None
    """Of the best plan found within this many moves; `None` if none serves every flood."""
    move_cost: float | None = None
    """What that plan's transfers cost; `None` if that is not known."""
    moved: Mapping[str, int] = field(default_factory=dict)
    """By material."""


@dataclass(frozen=True)
class Relocation:
    """The way from a named allocation to the plan's."""

    start: str
    max_moves: int | None
    moves: int
    fewest: bool
    """It is proven that no plan of this cost moves fewer units."""
    transfers: tuple[Transfer, ...]
    start_cost: float | None
    """The expected cost of the named allocation as it stands; `None` if it fails a flood or is not known closely."""
    curve: tuple[CurvePoint, ...] = ()
    """By rising moves, ending at the plan."""
    move_cost: float | None = None
    """What the transfers cost; `None` if one of them has no road."""


@dataclass(frozen=True)
class Investment:
    """What to buy and move before the season, and what it all comes to.

    total = spending + floods in the period x ((1 - w) x expected cost + w x tail cost), w the weight on worst floods
    """

    start: str | None
    """The named allocation that it starts from; `None` if it starts with no stock."""
    purchases: Units
    """By stockpile; only entries above 0."""
    transfers: tuple[Transfer, ...]
    spending: float
    """Purchases, transfers, and the fixed costs of the stockpiles that hold anything."""
    tail_cost: float
    """The mean cost of the worst floods."""
    covered: float
    """The probability of the floods with no shortage at all."""
    total: float
    lower_bound: float
    """On the total."""
    budget: float | None
    """The one that it was planned for, which need not be the project's. `None` has no limit."""
    cover_percent: float
    """The cover that it was planned for."""
    budget_needed: float | None = None
    """In a partial plan, a budget that would meet the cover and the demand; `None` if none is known to."""
    estimated_distances: bool = False
    """The distance of a transfer was not entered, and is the shortest way through one site."""
    beyond_money: bool = False
    """A search with no limit on the budget ran to its end, and did not meet the cover and the demand either."""


@dataclass(frozen=True)
class ContractorView:
    revenue: float
    """What the authority pays for this dispatch."""
    truck_cost: float
    cheapest_payment: float
    """What it pays under its own cheapest dispatch."""

    @property
    def profit(self) -> float:
        return self.revenue - self.truck_cost


@dataclass(frozen=True)
class Response:
    """What a flood-day dispatch was asked for, and what it leaves."""

    flood: Scenario
    goal: Goal
    proven: bool
    """No dispatch is better at the goal."""
    stock_left: Units
    contractor: ContractorView | None = None


@dataclass(frozen=True)
class Coverage:
    """Whether there is enough of a material, wherever it is kept."""

    material: str
    stock: int
    covered: float
    """The probability that a flood needs no more than the stock."""
    for_90: int
    for_95: int
    for_all: int


@dataclass(frozen=True)
class Loss:
    """The plan's allocation with one stockpile cut off in every flood."""

    stockpile: str
    expected_cost: float
    """Of what is delivered, and of the shortages that have a cost."""
    expected_units_short: float
    shortage_chance: float
    proven: bool
    units_short: Mapping[str, float] = field(default_factory=dict)
    """Expected, for each material that is ever short. `expected_units_short` is their sum."""


@dataclass(frozen=True)
class StorageValue:
    """What planning afresh would save if one stockpile had no storage limits."""

    stockpile: str
    saving: float
    extra_units: Mapping[str, int]
    """The storage beyond today's that the saving needs, by material."""
    proven: bool


@dataclass(frozen=True)
class Risks:
    """A stopped run leaves out the stockpiles that it did not reach."""

    losses: tuple[Loss, ...]
    storage: tuple[StorageValue, ...]
