"""Where no goal minds, a truck finishes one request before it goes on to one that is due later."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import islice

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.planning.night.timetable import timed

_MOST_TRIES = 3
"""For each trip."""


def with_urgent_finished_first(
    dispatch: Dispatch, pinned: Sequence[Order], goals: Callable[[Dispatch], tuple[float, ...]]
) -> Dispatch:
    """Moves each request's late trips and its last one forward in their rounds, where that is no worse on the goals."""
    best = dispatch
    for place in range(len(dispatch.requests)):
        own = best.requests[place]
        planned = (share for share in own.shares if share.stage == "planned")
        trips = {
            (each.time, each.vehicle) for each in planned if each.time > own.request.due or each.time == own.finish
        }
        for finish, vehicle in sorted(trips):
            for tried in islice(_with_trip_sooner(best, vehicle, finish, own.request.due, pinned), _MOST_TRIES):
                if _arrivals(tried) < _arrivals(best) and goals(tried) <= goals(best):
                    best = tried
                    break
    return best


def _arrivals(dispatch: Dispatch) -> list[list[datetime]]:
    """Of each request as they fall due, the last first."""
    return [sorted((share.time for share in each.shares), reverse=True) for each in dispatch.requests]


def _with_trip_sooner(
    dispatch: Dispatch, vehicle: str, finish: datetime, due: datetime, pinned: Sequence[Order]
) -> Iterator[Dispatch]:
    """With the trip that has this finish before each of the vehicle's that is due later, the earliest first."""
    trips = dispatch.by_vehicle[vehicle]
    moving = next((place for place, trip in enumerate(trips) if trip.finish == finish), 0)
    due_later = (each for each in dispatch.requests if each.request.due > due)
    can_wait = {share.time for each in due_later for share in each.shares if share.vehicle == vehicle}
    others = [order for order in dispatch.orders if order.vehicle != vehicle]
    for place in range(sum(order.vehicle == vehicle for order in pinned), moving):
        if trips[place].finish in can_wait:
            moved = (trips[moving], *trips[place:moving], *trips[moving + 1 :])
            # With one start they keep this turn, and each is put back until the truck is free.
            turned = [*trips[:place], *(replace(trip, start=trips[place].start) for trip in moved)]
            yield Dispatch(dispatch.situation, timed(dispatch.situation, [*others, *turned]))
