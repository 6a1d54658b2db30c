"""Everything a team tells us. A project may be unfinished; `checks.check` says what keeps it from being planned."""

import datetime
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeAlias

from floodplanner.domain.night.records import Entry, Issue, Vehicle
from floodplanner.domain.roads.records import Roads
from floodplanner.domain.study import Study

Lane: TypeAlias = tuple[str, str]
"""(stockpile, site)"""
Units: TypeAlias = Mapping[str, Mapping[str, int]]
"""Whole units by place, then by material. What is absent is 0."""

NO_ROAD = math.inf
CURRENT = "Current"
"""The name of the allocation that holds today's stock."""
AVERAGE = "Average"
"""The name of the deterministic model's one scenario."""

# 25 km at 50 km/h must be three 10-minute steps, whatever the last bit of the quotient says.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Settings:
    name: str = ""
    currency: str = ""
    deadline_h: float = 24
    step_min: float = 10
    speed_kmh: float = 50
    loading_min: float = 20
    unloading_min: float = 20
    budget: float | None = None
    """For purchases, transfers and fixed costs together. `None` has no limit."""
    floods_in_period: float = 1
    """How many floods an investment must last for."""
    cover_percent: float = 0
    """Floods with no shortage at all must make up this much of the probability."""
    tail_weight_percent: float = 0
    """How much the cost of the worst floods counts, against the expected cost."""
    tail_percent: float = 10
    """How much of the probability the worst floods make up."""
    haulage_per_t_km: float = 0
    """What the trucks cost in a transfer, on top of the material's own rates."""
    generated_from: int | None = None
    """The number of past events that the generated floods were drawn from; see `origin`."""

    @property
    def steps(self) -> int:
        """Whole time steps before the deadline."""
        return math.floor(self.deadline_h * 60 / self.step_min + _ROUNDING)

    def loaded_steps(self, driving_min: float) -> int:
        return self.empty_steps(self.loading_min + self.unloading_min + driving_min)

    def empty_steps(self, driving_min: float) -> int:
        return max(1, math.ceil(driving_min / self.step_min - _ROUNDING))


@dataclass(frozen=True)
class Material:
    """`None` is a figure still to be entered, except for the shortage cost, where it means that demand must be met."""

    name: str
    weight_t: float | None = None
    volume_m3: float | None = None
    handling_cost: float | None = None
    cost_per_km: float | None = None
    available: int | None = None
    shortage_cost: float | None = None
    purchase_cost: float | None = None
    """Of a unit, delivered to any stockpile. `None`: it cannot be bought."""


@dataclass(frozen=True)
class Stockpile:
    name: str
    departures_per_step: int = 1
    latitude: float | None = None
    longitude: float | None = None
    capacity: Mapping[str, int] = field(default_factory=dict)
    """By material; one that is absent has no limit."""
    fixed_cost: float = 0
    """Paid for the period if the stockpile holds anything."""


@dataclass(frozen=True)
class Site:
    name: str
    arrivals_per_step: int = 1
    latitude: float | None = None
    longitude: float | None = None
    deadline_h: float | None = None
    """Trips to this site finish by then. `None` is the project's deadline."""


@dataclass(frozen=True)
class TruckType:
    """A weight of `None` is still to be entered. A volume or a fleet of `None` sets no limit."""

    name: str
    weight_t: float | None = None
    volume_m3: float | None = None
    fleet: int | None = None
    cost_per_km: float = 0
    cost_per_truck: float = 0


class Closure(NamedTuple):
    """A closed road or, with no site, a stockpile that is cut off."""

    stockpile: str
    site: str | None = None


@dataclass(frozen=True)
class Scenario:
    """One possible flood. With no probability on any scenario, all are equally likely."""

    name: str
    demand: Units = field(default_factory=dict)
    probability: float | None = None
    closures: tuple[Closure, ...] = ()

    def closes(self, lane: Lane) -> bool:
        return lane in self.closures or (lane[0], None) in self.closures


@dataclass(frozen=True)
class Event:
    """A past flood, and what it used at each site."""

    name: str
    demand: Units = field(default_factory=dict)
    date: datetime.date | None = None


@dataclass(frozen=True)
class TriedFlood:
    """What is entered on the page "What-if on one flood". A project file keeps it; a workbook does not."""

    demand: Units = field(default_factory=dict)
    closures: tuple[Closure, ...] = ()
    fleet: Mapping[str, int] = field(default_factory=dict)
    """Trucks by type, where they are not the project's."""
    name: str = ""
    """That of the scenario or event which the figures are taken from."""

    def __bool__(self) -> bool:
        return bool(any(self.demand.values()) or self.closures or self.fleet)


@dataclass(frozen=True)
class WhatIf:
    """Changes to try beside the plan. Whatever is `None` or absent stays as the project has it."""

    name: str
    closed: tuple[str, ...] = ()
    """Stockpiles that may hold nothing."""
    budget: float | None = None
    cover_percent: float | None = None
    fleets: Mapping[str, int] = field(default_factory=dict)
    """By truck type."""
    flood_percent: float = 100
    """Every flood's demand, in per cent of what was entered."""


@dataclass(frozen=True)
class Project:
    settings: Settings = Settings()
    materials: tuple[Material, ...] = ()
    stockpiles: tuple[Stockpile, ...] = ()
    sites: tuple[Site, ...] = ()
    trucks: tuple[TruckType, ...] = ()
    distances_km: Mapping[Lane, float] = field(default_factory=dict)
    """`NO_ROAD` where there is none. A lane that is absent is still to be entered."""
    travel_min: Mapping[Lane, float] = field(default_factory=dict)
    """Driving times. A lane that is absent takes distance / speed."""
    scenarios: tuple[Scenario, ...] = ()
    history: tuple[Event, ...] = ()
    allocations: Mapping[str, Units] = field(default_factory=dict)
    minimum_stock: Units = field(default_factory=dict)
    """The least that each stockpile keeps, in every allocation that floodplanner chooses."""
    transfer_km: Mapping[tuple[str, str], float] = field(default_factory=dict)
    """By (source, target) stockpile; `NO_ROAD` where there is none. A pair that is absent is estimated."""
    vehicles: tuple[Vehicle, ...] = ()
    log: tuple[Entry, ...] = ()
    """Of the flood night, in the order in which it was written."""
    issues: tuple[Issue, ...] = ()
    soonest: bool = False
    """The night's orders aim for the earliest finish, and not for the least cost."""
    drill_clock: datetime.datetime | None = None
    """Set if the night is a drill: the time that it has reached."""
    roads: Roads | None = None
    what_ifs: tuple[WhatIf, ...] = ()
    tried_flood: TriedFlood = TriedFlood()
    study: Study | None = None
    """The last study of how many scenarios are enough. A project file keeps it; a workbook does not."""

    def has_road(self, lane: Lane) -> bool:
        return self.distances_km.get(lane, NO_ROAD) != NO_ROAD

    def tonnes(self, units: Mapping[str, float]) -> float:
        """The weight of so many units of each material."""
        return sum((each.weight_t or 0) * units.get(each.name, 0) for each in self.materials)

    def deadline_steps(self, site: Site) -> int:
        """Trips to the site finish by this step."""
        settings = self.settings
        return min(settings.steps, replace(settings, deadline_h=site.deadline_h or settings.deadline_h).steps)

    def load_space_m3(self, truck: TruckType) -> float:
        """Its volume or, with none, more room than its payload of any material takes. Solvers need a finite figure."""
        if truck.volume_m3:
            return truck.volume_m3
        m3_per_t = [(each.volume_m3 or 0) / each.weight_t for each in self.materials if each.weight_t]
        return 2 * (truck.weight_t or 0) * max(m3_per_t, default=0) or 1

    def driving_min(self, lane: Lane) -> float:
        entered = self.travel_min.get(lane)
        return self.distances_km[lane] / self.settings.speed_kmh * 60 if entered is None else entered

    def transfer_distance_km(self, source: str, target: str) -> float:
        """From one stockpile to another: as entered, or else the shortest way through one site, or `NO_ROAD`."""
        if not self.transfer_is_estimate(source, target):
            return 0 if source == target else self.transfer_km[source, target]
        km = self.distances_km
        ways = (km.get((source, site.name), NO_ROAD) + km.get((target, site.name), NO_ROAD) for site in self.sites)
        return min(ways, default=NO_ROAD)

    def transfer_cost_per_km(self, material: Material) -> float:
        """For one unit: cost per km + haulage per tonne-km x weight."""
        return (material.cost_per_km or 0) + self.settings.haulage_per_t_km * (material.weight_t or 0)

    def transfer_is_estimate(self, source: str, target: str) -> bool:
        return source != target and (source, target) not in self.transfer_km

    def floods(self) -> tuple[Scenario, ...]:
        """The scenarios to plan for: those entered, or else one for each past event."""
        return self.scenarios or tuple(Scenario(event.name, event.demand) for event in self.history)

    def probabilities(self) -> tuple[float, ...]:
        """One for each of `floods()`."""
        floods = self.floods()
        return tuple(1 / len(floods) if flood.probability is None else flood.probability for flood in floods)

    def average_flood(self) -> Scenario:
        """The probability-weighted mean demand, rounded up, with every road open."""
        mean: dict[str, dict[str, float]] = {}
        for flood, probability in zip(self.floods(), self.probabilities(), strict=True):
            for site, needs in flood.demand.items():
                row = mean.setdefault(site, {})
                for material, units in needs.items():
                    row[material] = row.get(material, 0) + probability * units
        demand = {site: {name: math.ceil(units - 1e-6) for name, units in row.items()} for site, row in mean.items()}
        return Scenario(AVERAGE, demand, 1.0)
