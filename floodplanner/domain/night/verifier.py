"""Checks a flood night's orders, rule by rule, against the situation. It shares no code with what plans them."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation

_SLACK = 1e-6
_MOMENT = timedelta(seconds=0.05)


def verify_orders(situation: Situation, orders: Sequence[Order]) -> list[str]:
    """A line for each broken rule. These are for developers: orders that break a rule are never shown."""
    if unusable := [fault for order in orders for fault in _names_and_roads(situation, order)]:
        return unusable
    return [
        *(fault for order in orders for fault in _trip(situation, order)),
        *_whereabouts(situation, orders),
        *_bays(situation, orders),
        *_stock(situation, orders),
        *_need(situation, orders),
    ]


def _names_and_roads(situation: Situation, order: Order) -> Iterator[str]:
    """The vehicle is in service, the lane is open, and the load is whole units of known materials."""
    materials = {material.name for material in situation.project.materials}
    if order.vehicle not in situation.vehicles or not situation.vehicles[order.vehicle].in_service:
        yield f"{order}: the vehicle is not in service"  # not translated
    if not situation.is_open((order.stockpile, order.site)):
        yield f"{order}: the road is closed"  # not translated
    if not order.load or not all(name in materials and type(n) is int and n > 0 for name, n in order.load.items()):
        yield f"{order}: the load is not whole units"  # not translated


def _trip(situation: Situation, order: Order) -> Iterator[str]:
    """start = midnight + whole steps;  finish = start + ceil((loading + driving + unloading) / step) steps;
    sum(units * weight) <= the truck's weight, and likewise the volume.
    """
    project, truck = situation.project, situation.vehicles[order.vehicle].truck
    settings = project.settings
    step = timedelta(minutes=settings.step_min)
    steps_into_day = (order.start - order.start.replace(hour=0, minute=0, second=0, microsecond=0)) / step
    if abs(steps_into_day - round(steps_into_day)) > 1e-4:
        yield f"{order}: it starts between two time steps"  # not translated
    busy_min = settings.loading_min + project.driving_min((order.stockpile, order.site)) + settings.unloading_min
    if abs(order.finish - order.start - max(1, math.ceil(busy_min / settings.step_min - 1e-9)) * step) > _MOMENT:
        yield f"{order}: it has the wrong duration"  # not translated
    for size in ("weight_t", "volume_m3"):
        carried = sum(order.load.get(each.name, 0) * (getattr(each, size) or 0) for each in project.materials)
        if carried > (getattr(truck, size) or math.inf) + _SLACK:
            yield f"{order}: it is overloaded"  # not translated


def _whereabouts(situation: Situation, orders: Sequence[Order]) -> Iterator[str]:
    """start >= the finish before it + the drive back by an open lane. Only an issued trip may have begun already."""
    previous: dict[str, Order] = {}
    for order in sorted(orders, key=lambda order: order.start):
        earliest: datetime | None = None
        if before := previous.get(order.vehicle):
            if situation.is_open(way := (order.stockpile, before.site)):
                earliest = before.finish + timedelta(minutes=situation.project.driving_min(way))
        else:
            earliest = situation.earliest_start(order.vehicle, order.stockpile)
        if earliest is None or order.start + _MOMENT < earliest:
            yield f"{order}: the vehicle cannot be there yet"  # not translated
        issued = None if before else situation.next_orders.get(order.vehicle)
        if order.start < situation.at and not (issued and issued.site == order.site):
            yield f"{order}: it starts in the past"  # not translated
        previous[order.vehicle] = order


def _bays(situation: Situation, orders: Sequence[Order]) -> Iterator[str]:
    """In each step: starts at a stockpile <= its departures, and finishes at a site <= its arrivals."""
    departures = {place.name: place.departures_per_step for place in situation.project.stockpiles}
    arrivals = {place.name: place.arrivals_per_step for place in situation.project.sites}
    for limits, used in (
        (departures, Counter((order.stockpile, order.start) for order in orders)),
        (arrivals, Counter((order.site, order.finish) for order in orders)),
    ):
        for (place, time), count in used.items():
            if count > limits[place]:
                yield f"{count} trucks at {place} at {time}"  # not translated


def _stock(situation: Situation, orders: Sequence[Order]) -> Iterator[str]:
    """What leaves a stockpile <= what it holds."""
    taken: Counter[tuple[str, str]] = Counter()
    for order in orders:
        taken.update({(order.stockpile, material): units for material, units in order.load.items()})
    for (stockpile, material), units in taken.items():
        if units > situation.stock[stockpile][material]:
            yield f"{stockpile} ships more {material} than it holds"  # not translated


def _need(situation: Situation, orders: Sequence[Order]) -> Iterator[str]:
    """What is sent to a site <= requested - delivered - under way."""
    needed: Counter[tuple[str, str]] = Counter()
    sent: Counter[tuple[str, str]] = Counter()
    for request in situation.requests:
        needed.update({(request.site, material): units for material, units in request.units.items()})
    for site, load in (*situation.delivered.items(), *situation.under_way.items()):
        needed.subtract({(site, material): units for material, units in load.items()})
    for order in orders:
        sent.update({(order.site, material): units for material, units in order.load.items()})
    for (site, material), units in sent.items():
        if units > needed[site, material]:
            yield f"{site} gets more {material} than it still needs"  # not translated
