"""What the log says at one moment. `replay.replay` makes it."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache, cached_property
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.errors import Problem
from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.records import Issue, Load, Order, Vehicle
from floodplanner.domain.project import NO_ROAD, Lane, Project, TruckType, Units
from floodplanner.domain.right_of_way import give_way
from floodplanner.domain.roads.records import Point

HaulState: TypeAlias = Literal["under way", "delivered", "returned", "stranded", "written off"]

_SLACK = 1e-6
GRACE = timedelta(minutes=10)
"""How far behind its time a vehicle may be before it is called overdue."""


@dataclass(frozen=True)
class Request:
    """What a site needs, as last revised."""

    name: str
    site: str
    made: datetime
    """When it was first logged."""
    due: datetime
    units: Load
    """Only units above 0: empty if it was cancelled."""
    note: str = ""
    priority: bool = False
    """The officer has put it before the others."""


@dataclass(frozen=True)
class Haul:
    """A load that has left a stockpile, and what became of it."""

    vehicle: str
    stockpile: str
    site: str
    departed: datetime
    expected: datetime
    """When unloading should end, by the clock at departure and any detour since. It may have passed."""
    load: Load
    loaded_km: float
    empty_km: float
    """Driven to reach the stockpile."""
    state: HaulState = "under way"
    ended: datetime | None = None
    """When it took that state; `None` while under way."""
    unloaded: Load | None = None
    """What the site got, once it is delivered."""
    diverted: bool = False
    """A stretch closed ahead of it. `expected` and `loaded_km` are then estimates for the way round."""


@dataclass(frozen=True)
class VehicleState:
    """Where a vehicle is, or will next be free: at a stockpile or else at a site."""

    vehicle: Vehicle
    truck: TruckType
    stockpile: str = ""
    site: str = ""
    free_from: datetime | None = None
    """`None` if it has stood there all night. For one under way, this is never before now."""
    in_service: bool = True
    haul: Haul | None = None
    """The load aboard: under way, or stranded."""
    departures: int = 0


class _Drive(NamedTuple):
    stockpile: str
    arrival: datetime
    """At the earliest."""


@dataclass(frozen=True)
class Situation:
    """The log, replayed up to `at`."""

    project: Project
    """The places and lanes as they stand at `at`. Read sites, km and minutes from here, and never save it."""
    at: datetime
    stock: Units
    """Every stockpile and material. Where more left than the books held, it is 0."""
    requests: tuple[Request, ...]
    """In the order in which they fall due."""
    vehicles: Mapping[str, VehicleState]
    hauls: tuple[Haul, ...]
    """In order of departure."""
    closed: tuple[tuple[str, str], ...]
    """(stockpile, site). With one of them blank, every lane of the other is closed."""
    issue: Issue | None
    """The one in force."""
    standing: tuple[Order, ...]
    """Its orders that have not yet departed, as they were issued."""
    basis: str
    """A check code of all that orders depend on, other than the trucks' own progress."""
    problems: tuple[Problem, ...]
    """An entry with an error is left out of the situation; one with a warning counts."""
    closed_points: tuple[Point, ...] = ()
    """Each shuts a stretch of the road map. The lanes of `project` have their detours already."""

    @cached_property
    def served_first(self) -> frozenset[str]:
        """The requests with priority, and those that their sites' loads go to before them."""
        last_due = {request.site: request.due for request in self.requests if request.priority and request.units}
        return frozenset(each.name for each in self.requests if each.due <= last_due.get(each.site, datetime.min))

    @cached_property
    def closed_tonight(self) -> Mapping[Point, datetime]:
        """Those of `closed_points` that the log closed, and when it last did."""
        shut = sorted((each.time, each.point) for each in self.project.log if each.kind == "closed" and each.point)
        return {point: time for time, point in shut if time <= self.at and point in self.closed_points}

    def is_open(self, lane: Lane) -> bool:
        stockpile, site = lane
        return self.project.has_road(lane) and not any(
            key in self.closed for key in (lane, (stockpile, ""), ("", site))
        )

    def trip_time(self, lane: Lane) -> timedelta:
        """From the start of loading to the end of unloading, in whole time steps."""
        settings = self.project.settings
        return minutes(settings.loaded_steps(self.project.driving_min(lane)) * settings.step_min)

    def departure_time(self, order: Order) -> datetime:
        """When it should leave the gate."""
        return order.start + minutes(self.project.settings.loading_min)

    def approach(self, origin: tuple[str, str], stockpile: str) -> tuple[float, float] | None:
        """The km and minutes to a stockpile from (stockpile, "") or ("", site). `None` if there is no way."""
        other, site = origin
        if site:
            lane = (stockpile, site)
            return (self.project.distances_km[lane], self.project.driving_min(lane)) if self.is_open(lane) else None
        km = self._transfer_km(other, stockpile)
        return None if km == NO_ROAD else (km, km / self.project.settings.speed_kmh * 60)

    @cached_property
    def _transfer_km(self) -> Callable[[str, str], float]:
        """An estimate looks at every site, and the board asks for each truck."""
        return cache(self.project.transfer_distance_km)

    def earliest_start(self, vehicle: str, stockpile: str) -> datetime | None:
        """When a vehicle can first begin to load there. `None` if it cannot get there.

        It sets off now, with two exceptions. One whose next issued order is from this stockpile is taken to be
        following it, so the answer may be in the past, by up to the loading time. And until orders have been issued,
        one that has unloaded is taken to have turned back at once. One that was sent elsewhere must first come back.
        """
        give_way()
        state = self.vehicles[vehicle]
        way = self.approach((state.stockpile, state.site), stockpile)
        if way is None or not state.in_service:
            return None
        drive = minutes(way[1])
        soonest_there = state.free_from + drive if state.free_from else datetime.min
        earliest = max(soonest_there, self.at if state.site and not self.issue else self.at + drive)
        order = self.next_orders.get(vehicle)
        if order and order.stockpile == stockpile:
            loading = minutes(self.project.settings.loading_min)
            if self.closed_tonight and (sent := self._sent_at(order)):  # Its way may have grown longer since.
                soonest_there = max(soonest_there, sent + drive)
            earliest = min(earliest, max(soonest_there, order.start, self.at - loading))
        return max(earliest, self._after_diversions(vehicle, stockpile))

    def _sent_at(self, order: Order) -> datetime | None:
        """Since when its vehicle has had orders to load this trip there. `None` if it had turned back before any."""
        sent, number = None, self.issue.number if self.issue else 0
        issues = sorted((each for each in self.project.issues if each.number <= number), key=lambda each: -each.number)
        same = order.vehicle, order.trip, order.stockpile
        for issue in issues:
            if not any((each.vehicle, each.trip, each.stockpile) == same for each in issue.orders):
                return sent
            sent = issue.time
        return None if self.vehicles[order.vehicle].site else sent

    def _after_diversions(self, vehicle: str, stockpile: str) -> datetime:
        """When it can be there if it has followed its orders. Empty drives are not logged, so nothing else tells.

        start >= max(arrival where it was last sent, when it is told to turn) + the drive from there
        """
        drives = self._empty_drives[vehicle]
        if not drives or (drives[-1].stockpile == stockpile and len(drives) == 1):
            return datetime.min
        last, order = drives[-1], self.next_orders.get(vehicle)
        if last.stockpile == stockpile or not (way := self.approach((last.stockpile, ""), stockpile)):
            return last.arrival
        told = self.issue.time if self.issue and order and order.stockpile == stockpile else self.at
        return max(last.arrival, told) + minutes(way[1])

    @cached_property
    def _empty_drives(self) -> Mapping[str, list[_Drive]]:
        """By vehicle: those that its orders have had it set off on since its last entry."""
        last_number = self.issue.number if self.issue else 0
        issues = sorted((each for each in self.project.issues if each.number <= last_number), key=lambda e: e.number)
        drives: dict[str, list[_Drive]] = {name: [] for name in self.vehicles}
        for issue, until in zip(issues, [*(each.time for each in issues[1:]), self.at], strict=False):
            for order in issue.orders:
                state = self.vehicles.get(order.vehicle)
                if state is None or order.trip != state.departures + 1 or order.stockpile not in self.stock:
                    continue
                own = drives[order.vehicle]
                origin = (own[-1].stockpile, "") if own else (state.stockpile, state.site)
                free = max(issue.time, own[-1].arrival if own else state.free_from or issue.time)
                drive = minutes((self.approach(origin, order.stockpile) or (0, 0))[1])
                if drive and until - max(free, order.start - drive) >= GRACE:
                    own.append(_Drive(order.stockpile, free + drive))
        return drives

    @cached_property
    def next_orders(self) -> Mapping[str, Order]:
        """The first standing order of each vehicle that has one."""
        return {order.vehicle: order for order in reversed(self.standing)}

    def overdue_min(self, vehicle: str) -> int:
        """How long ago it should have unloaded or, if it is empty, have left with its next order. 0 within `GRACE`."""
        state, order = self.vehicles[vehicle], self.next_orders.get(vehicle)
        if not state.in_service or not (state.haul or order):
            return 0
        if state.haul:
            expected = state.haul.expected
        elif order:  # A late delivery puts off the next departure, which is then not overdue as well.
            way = self.approach((state.stockpile, state.site), order.stockpile)
            there = state.free_from + minutes(way[1]) if state.free_from and way else order.start
            expected = max(order.start, there) + minutes(self.project.settings.loading_min)
        return math.ceil((self.at - expected) / minutes(1)) if self.at - expected > GRACE else 0

    def tonnes(self, load: Load) -> float:
        return sum(self._weights_t[material] * units for material, units in load.items())

    @cached_property
    def _weights_t(self) -> Mapping[str, float]:
        return {material.name: material.weight_t or 0 for material in self.project.materials}

    @property
    def delivered(self) -> Units:
        """By site."""
        return by_place((haul.site, haul.unloaded) for haul in self.hauls if haul.unloaded)

    @property
    def under_way(self) -> Units:
        """By site. A stranded load is not among them."""
        return by_place((haul.site, haul.load) for haul in self.hauls if haul.state == "under way")


def carries(project: Project, truck: TruckType, load: Load) -> bool:
    """Whether it takes this load in one trip, by weight and by volume."""
    sizes = [(material, load.get(material.name, 0)) for material in project.materials]
    weight_t = sum((material.weight_t or 0) * units for material, units in sizes)
    volume_m3 = sum((material.volume_m3 or 0) * units for material, units in sizes)
    return weight_t <= (truck.weight_t or 0) + _SLACK and volume_m3 <= (truck.volume_m3 or math.inf) + _SLACK


def by_place(loads: Iterable[tuple[str, Load]]) -> dict[str, dict[str, int]]:
    """The loads of each place added up, with only the figures above 0."""
    totals: dict[str, Counter[str]] = {}
    for place, load in loads:
        totals.setdefault(place, Counter()).update(load)
    return {place: dict(+total) for place, total in totals.items() if +total}
