"""How new orders differ from those that the drivers have: the calls to make."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal, TypeAlias

from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation

ChangeKind: TypeAlias = Literal["first orders", "stand down", "next trip", "next time", "later trips"]

WORTH_A_CALL = timedelta(minutes=20)
"""A trip that is only put back, or that moves forward by less than this, is still the order that the driver has."""


@dataclass(frozen=True)
class Change:
    """One driver's orders, before and after."""

    vehicle: str
    kind: ChangeKind
    before: tuple[Order, ...]
    after: tuple[Order, ...]

    @property
    def urgent(self) -> bool:
        """The driver must hear it now. A change to later trips can wait for the next contact."""
        return self.kind != "later trips"


def changes(issued: Iterable[Order], orders: Iterable[Order]) -> tuple[Change, ...]:
    """One for each driver whose orders differ: the urgent ones first, and those in the order of their trips."""
    old, new = by_vehicle(issued), by_vehicle(orders)
    found = []
    for vehicle in new | old:
        before, after = old.get(vehicle, ()), new.get(vehicle, ())
        if kind := _kind(before, after):
            found.append(Change(vehicle, kind, before, after))
    return tuple(sorted(found, key=lambda c: (not c.urgent, min(o.start for o in c.before + c.after), c.vehicle)))


def open_calls(situation: Situation) -> tuple[Change, ...]:
    """The issued changes that a driver has not been told of, each against the last orders that he or she was given."""
    issue = situation.issue
    if not issue:
        return ()
    earlier = sorted((each for each in situation.project.issues if each.number < issue.number), key=lambda e: -e.number)
    known: list[Order] = []
    for vehicle in issue.to_call:
        told = next((each.orders for each in earlier if vehicle not in each.to_call), ())
        departures = situation.vehicles[vehicle].departures if vehicle in situation.vehicles else 0
        known += [order for order in told if order.vehicle == vehicle and order.trip > departures]
    return changes(known, (order for order in situation.standing if order.vehicle in issue.to_call))


def by_vehicle(orders: Iterable[Order]) -> dict[str, tuple[Order, ...]]:
    """Each vehicle's orders, in the order of their starts."""
    rounds: dict[str, list[Order]] = {}
    for order in sorted(orders, key=lambda order: order.start):
        rounds.setdefault(order.vehicle, []).append(order)
    return {vehicle: tuple(own) for vehicle, own in rounds.items()}


def _kind(before: tuple[Order, ...], after: tuple[Order, ...]) -> ChangeKind | None:
    if not before or not after:
        return "first orders" if after else "stand down"
    if not before[0].is_same_job(after[0]):
        return "next trip"
    if before[0].start - after[0].start >= WORTH_A_CALL:
        return "next time"
    same = len(before) == len(after) and all(
        old.is_same_job(new) and old.start - new.start < WORTH_A_CALL for old, new in zip(before, after, strict=True)
    )
    return None if same else "later trips"
