"""Putting given trips on the clock: what is left of issued orders after the news, and what the scheduler proposes."""

import heapq
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from floodplanner.domain.night.changes import by_vehicle
from floodplanner.domain.night.clock import minutes, on_step
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load, Order
from floodplanner.domain.night.situation import Situation, carries
from floodplanner.domain.project import TruckType


def timed(situation: Situation, orders: Iterable[Order]) -> tuple[Order, ...]:
    """The orders, as far as they can be carried out, in the order of their starts.

    Each keeps its vehicle and its turn, and starts no earlier than it did. A load is cut down to the stock and the
    need that there are. A trip is dropped if its road is closed, its vehicle is out, or nothing is left to carry.
    Of two that come to want the same slot, the one that was to start first has it.
    """
    timetable = Timetable(situation)
    rounds = by_vehicle(orders)
    waiting = [(own[0].start, own[0].start, name, 0) for name, own in rounds.items() if name in situation.vehicles]
    heapq.heapify(waiting)
    while waiting:
        turn, intended, vehicle, position = heapq.heappop(waiting)
        order = timetable.fitted(rounds[vehicle][position])
        if order and order.start > turn:  # A trip that is put back lets those go ahead that can start sooner.
            heapq.heappush(waiting, (order.start, intended, vehicle, position))
            continue
        if order:
            timetable.book(order)
        if position + 1 < len(rounds[vehicle]):
            following = rounds[vehicle][position + 1].start
            heapq.heappush(waiting, (following, following, vehicle, position + 1))
    return tuple(sorted(timetable.orders, key=lambda order: (order.start, order.vehicle)))


def from_the_log_alone(dispatch: Dispatch) -> Dispatch:
    """The same trips, with none taken to have begun before now: the log does not say that an issued one has."""
    situation = replace(dispatch.situation, standing=())
    return replace(dispatch, situation=situation, orders=timed(situation, dispatch.orders))


def packed(situation: Situation, truck: TruckType, wanted: Load) -> Load:
    """As much of it as the truck takes, the heaviest material first."""
    load, room = {}, (truck.weight_t or 0, situation.project.load_space_m3(truck))
    for material in sorted(situation.project.materials, key=lambda each: -(each.weight_t or 0)):
        sizes = material.weight_t or 0, material.volume_m3 or 0
        fitting = (int(left / size + 1e-9) for left, size in zip(room, sizes, strict=True) if size)
        if (units := min((wanted.get(material.name, 0), *fitting))) > 0:
            load[material.name] = units
            room = room[0] - units * sizes[0], room[1] - units * sizes[1]
    return load


class Timetable:
    """The orders booked so far, and the stock, need and slots that they leave."""

    def __init__(self, situation: Situation) -> None:
        self._situation = situation
        project = situation.project
        self.orders: list[Order] = []
        self._last: dict[str, Order] = {}
        self._stock = {place: Counter(row) for place, row in situation.stock.items()}
        self._need = {site: Counter(row) for site, row in Dispatch(situation, ()).unserved.items()}
        self._departures = {place.name: place.departures_per_step for place in project.stockpiles}
        self._arrivals = {place.name: place.arrivals_per_step for place in project.sites}
        self._leaving: Counter[tuple[str, datetime]] = Counter()
        self._arriving: Counter[tuple[str, datetime]] = Counter()

    def fitted(self, order: Order) -> Order | None:
        situation, lane = self._situation, (order.stockpile, order.site)
        earliest = self._earliest(order) if situation.is_open(lane) else None
        if earliest is None or not (load := self._load(order)):
            return None
        step_min, duration = situation.project.settings.step_min, situation.trip_time(lane)
        start = on_step(max(earliest, order.start), step_min)
        while (
            self._leaving[order.stockpile, start] >= self._departures[order.stockpile]
            or self._arriving[order.site, start + duration] >= self._arrivals[order.site]
        ):
            start = on_step(start + minutes(step_min / 2), step_min)
        last = self._last.get(order.vehicle)
        trip = (last.trip if last else situation.vehicles[order.vehicle].departures) + 1
        return Order(order.vehicle, *lane, start, start + duration, load, trip)

    def book(self, order: Order) -> None:
        self.orders.append(order)
        self._last[order.vehicle] = order
        self._stock[order.stockpile].subtract(order.load)
        self._need[order.site].subtract(order.load)
        self._leaving[order.stockpile, order.start] += 1
        self._arriving[order.site, order.finish] += 1

    def _earliest(self, order: Order) -> datetime | None:
        situation = self._situation
        if last := self._last.get(order.vehicle):
            way = situation.approach(("", last.site), order.stockpile)
            return max(situation.at, last.finish + minutes(way[1])) if way else None
        earliest = situation.earliest_start(order.vehicle, order.stockpile)
        issued = situation.next_orders.get(order.vehicle)
        may_have_begun = issued is not None and issued.site == order.site and order.start < situation.at
        return earliest if earliest is None or may_have_begun else max(earliest, situation.at)

    def _load(self, order: Order) -> dict[str, int]:
        stock, need = self._stock[order.stockpile], self._need.get(order.site, Counter())
        project, truck = self._situation.project, self._situation.vehicles[order.vehicle].truck
        load = {
            each.name: units
            for each in project.materials
            if (units := min(order.load.get(each.name, 0), stock[each.name], need[each.name])) > 0
        }
        return load if carries(project, truck, load) else {}
