"""The orders planned from a situation, and what they come to."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property
from typing import Literal, TypeAlias

from floodplanner.domain.night.changes import (
    Change,
    by_vehicle,
    changes,
    must_be_warned,
    open_calls,
    those_on_the_road_first,
)
from floodplanner.domain.night.outlook import RequestOutlook, outlook
from floodplanner.domain.night.records import Load, Order
from floodplanner.domain.night.situation import Situation, by_place
from floodplanner.domain.night.waiting import Wait
from floodplanner.domain.project import Units
from floodplanner.domain.roads.records import Point

CureKind: TypeAlias = Literal["trucks", "stock", "road"]


@dataclass(frozen=True)
class Cure:
    """Something that the officer could arrange, and what orders planned with it would achieve."""

    kind: CureKind
    tonnes_unserved: float
    tonne_hours_late: float
    stockpile: str = ""
    """Where the trucks or the stock are wanted, or one end of the road."""
    site: str = ""
    truck: str = ""
    """The type of the further trucks."""
    count: int = 0
    units: Load | None = None
    """The stock to borrow."""
    point: Point | None = None
    """Of a stretch of the road map, where the road to reopen is not a lane."""


@dataclass(frozen=True)
class Dispatch:
    """Orders for a situation. They are a proposal until they are issued."""

    situation: Situation
    orders: tuple[Order, ...]
    """In the order of their starts."""
    cures: tuple[Cure, ...] = ()
    """For what is late or unserved, the most helpful first."""
    wait: Wait | None = None
    """A light rest that comes long after heavier loads, where a trial has shown that priority would help."""

    @cached_property
    def requests(self) -> tuple[RequestOutlook, ...]:
        """In the order in which they fall due."""
        return outlook(self.situation, self.orders)

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        """Against the issued orders. With none, there is nothing to issue."""
        situation = self.situation
        warned = [name for name in situation.vehicles if must_be_warned(situation, name, situation.issue, self.orders)]
        return changes(situation.standing, self.orders, warned)

    def calls(self, *, with_proposed: bool = True) -> list[Change]:
        """What each driver has still to hear, the urgent first, with the trips at the times that they now have."""
        calls = {}
        for call in open_calls(self.situation):
            own = self.by_vehicle.get(call.vehicle, ())
            is_put_back = call.after and own and call.after[0].is_same_job(own[0])
            calls[call.vehicle] = replace(call, after=own) if is_put_back else call
        for change in self.changes if with_proposed else ():
            # A driver who missed the last issue must hear how the new orders differ from those before it.
            missed = calls.get(change.vehicle, change)
            warned = [change.vehicle] if change.warning or missed.warning else []
            calls[change.vehicle] = next(iter(changes(missed.before, change.after, warned)), change)
        return those_on_the_road_first(self.situation, calls.values())

    @cached_property
    def by_vehicle(self) -> dict[str, tuple[Order, ...]]:
        return by_vehicle(self.orders)

    @property
    def late(self) -> Units:
        """By site: past and planned units that finish after they are due."""
        return by_place((each.request.site, each.late) for each in self.requests)

    @property
    def unserved(self) -> Units:
        return by_place((each.request.site, each.unserved) for each in self.requests)

    @cached_property
    def stock_left(self) -> Units:
        """Once the orders are carried out."""
        taken = by_place((order.stockpile, order.load) for order in self.orders)
        return {
            place: {material: units - taken.get(place, {}).get(material, 0) for material, units in row.items()}
            for place, row in self.situation.stock.items()
        }

    @property
    def tonnes_unserved(self) -> float:
        return sum(self.situation.tonnes(each.unserved) for each in self.requests)

    @property
    def tonne_hours_late(self) -> float:
        return sum(each.tonne_hours_late for each in self.requests)

    @property
    def finish(self) -> datetime | None:
        """When the last order ends."""
        return max((order.finish for order in self.orders), default=None)

    @cached_property
    def cost(self) -> float:
        """Of the orders alone: what has already left is not in it."""
        situation = self.situation
        states = [situation.vehicles[vehicle] for vehicle in self.by_vehicle]
        calling_out = sum(state.truck.cost_per_truck for state in states if not state.departures)
        return calling_out + sum(trip_cost(situation, order.vehicle, order.load, *km) for order, *km in self._drives)

    @property
    def tonne_hours_spent(self) -> float:
        """sum(tonnes * hours until they are unloaded) + sum(the truck's payload * hours driven)"""
        situation, total = self.situation, 0.0
        for order, loaded_km, empty_km in self._drives:
            payload_t = situation.vehicles[order.vehicle].truck.weight_t or 0
            total += situation.tonnes(order.load) * ((order.finish - situation.at) / timedelta(hours=1))
            total += payload_t * (loaded_km + empty_km) / situation.project.settings.speed_kmh
        return total

    @cached_property
    def _drives(self) -> list[tuple[Order, float, float]]:
        """Each order with its loaded km, and the empty km to its stockpile."""
        situation, drives = self.situation, []
        for vehicle, orders in self.by_vehicle.items():
            origin = (situation.vehicles[vehicle].stockpile, situation.vehicles[vehicle].site)
            for order in orders:
                empty_km, _ = situation.approach(origin, order.stockpile) or (0, 0)
                drives.append((order, situation.project.distances_km[order.stockpile, order.site], empty_km))
                origin = ("", order.site)
        return drives


def trip_cost(situation: Situation, vehicle: str, load: Load, loaded_km: float, empty_km: float) -> float:
    """sum(units * (handling + cost per km * loaded km)) + the truck's cost per km * (loaded km + empty km)"""
    carrying = sum(
        load.get(material.name, 0) * ((material.handling_cost or 0) + (material.cost_per_km or 0) * loaded_km)
        for material in situation.project.materials
    )
    return carrying + situation.vehicles[vehicle].truck.cost_per_km * (loaded_km + empty_km)
