"""How new orders differ from those that the drivers have: the calls to make."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Literal, TypeAlias

from floodplanner.domain.night.records import Issue, Order
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.night.ways import closures_of, detours

ChangeKind: TypeAlias = Literal["first orders", "stand down", "next trip", "next time", "later trips", "detour"]

WORTH_A_CALL = timedelta(minutes=20)
"""A trip that is only put back, or that moves forward by less than this, is still the order that the driver has."""


@dataclass(frozen=True)
class Change:
    """One driver's orders, before and after."""

    vehicle: str
    kind: ChangeKind
    before: tuple[Order, ...]
    after: tuple[Order, ...]
    warning: bool = False
    """A stretch on the driver's way has closed. If nothing else is new, the kind is `detour`."""
    on_that_road: bool = False
    """It is the way of the load that the driver is carrying now."""

    @property
    def urgent(self) -> bool:
        """The driver must hear it now. A change to later trips can wait for the next contact."""
        return self.warning or self.kind != "later trips"


def changes(issued: Iterable[Order], orders: Iterable[Order], warned: Sequence[str] = ()) -> tuple[Change, ...]:
    """One for each driver whose orders differ or who is `warned`: the urgent first, in the order of their trips."""
    old, new = by_vehicle(issued), by_vehicle(orders)
    found = []
    for vehicle in {*new, *old, *warned}:
        before, after = old.get(vehicle, ()), new.get(vehicle, ())
        if (kind := _kind(before, after)) or vehicle in warned:
            found.append(Change(vehicle, kind or "detour", before, after, vehicle in warned))
    return tuple(sorted(found, key=_turn))


def those_on_the_road_first(situation: Situation, calls: Iterable[Change]) -> list[Change]:
    """A driver who is heading for a closure comes before the urgent, who come before the rest."""

    def marked(call: Change) -> Change:
        ahead = detours(situation, call.vehicle, ()) if call.warning else []
        return replace(call, on_that_road=bool(ahead))

    return sorted(map(marked, calls), key=lambda call: (not call.on_that_road, not call.urgent))


def must_be_warned(situation: Situation, vehicle: str, told: Issue | None, orders: Iterable[Order]) -> bool:
    """Whether a stretch that lies ahead, loaded or empty, has closed since the driver was last `told`."""
    if not told or set(map(str, situation.closed_points)) <= set(told.closed):
        return False
    return any(str(point) not in told.closed for point in closures_of(detours(situation, vehicle, orders)))


def open_calls(situation: Situation) -> tuple[Change, ...]:
    """The issued changes that a driver has not been told of, each against the last orders that he or she was given."""
    issue = situation.issue
    if not issue:
        return ()
    earlier = sorted((each for each in situation.project.issues if each.number < issue.number), key=lambda e: -e.number)
    known: list[Order] = []
    warned = []
    for vehicle in issue.to_call:
        told = next((each for each in earlier if vehicle not in each.to_call), None)
        departures = situation.vehicles[vehicle].departures if vehicle in situation.vehicles else 0
        known += [
            order for order in (told.orders if told else ()) if order.vehicle == vehicle and order.trip > departures
        ]
        # One who has missed every issue has heard of no closure.
        if must_be_warned(situation, vehicle, told or replace(issue, closed=()), situation.standing):
            warned.append(vehicle)
    return changes(known, (order for order in situation.standing if order.vehicle in issue.to_call), warned)


def by_vehicle(orders: Iterable[Order]) -> dict[str, tuple[Order, ...]]:
    """Each vehicle's orders, in the order of their starts."""
    rounds: dict[str, list[Order]] = {}
    for order in sorted(orders, key=lambda order: order.start):
        rounds.setdefault(order.vehicle, []).append(order)
    return {vehicle: tuple(own) for vehicle, own in rounds.items()}


def is_unchanged(old: Order, new: Order) -> bool:
    """For the driver."""
    return old.is_same_job(new) and old.start - new.start < WORTH_A_CALL


def _turn(change: Change) -> tuple[bool, datetime, str]:
    starts = (order.start for order in change.before + change.after)
    return not change.urgent, min(starts, default=datetime.min), change.vehicle


def _kind(before: tuple[Order, ...], after: tuple[Order, ...]) -> ChangeKind | None:
    if not before and not after:
        return None
    if not before or not after:
        return "first orders" if after else "stand down"
    if not before[0].is_same_job(after[0]):
        return "next trip"
    if before[0].start - after[0].start >= WORTH_A_CALL:
        return "next time"
    same = len(before) == len(after) and all(map(is_unchanged, before, after))
    return None if same else "later trips"
