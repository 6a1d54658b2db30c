"""Fewer and fuller trips. Where a truck's km are free, no goal of the scheduler tells them from many light ones."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from floodplanner.domain.loads import added_up
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load, Order
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.project import Lane
from floodplanner.planning.night.timetable import packed, timed


def with_fewer_trips(
    dispatch: Dispatch, pinned: Sequence[Order], rank: Callable[[Dispatch], tuple[float, ...]]
) -> Dispatch:
    """Drops the trips whose loads others on the same lane can take, wherever that ranks better."""
    situation, kept = dispatch.situation, Counter(order.vehicle for order in pinned)
    free: dict[Lane, list[Order]] = {}
    for vehicle, own in dispatch.by_vehicle.items():
        for order in own[kept[vehicle] :]:
            free.setdefault((order.stockpile, order.site), []).append(order)
    lanes = [loads for orders in free.values() if (loads := _repacked(situation, orders))]

    def reloaded(loads: dict[tuple[str, int], Load]) -> Dispatch:
        orders = (replace(order, load=loads.get((order.vehicle, order.trip), order.load)) for order in dispatch.orders)
        return Dispatch(situation, timed(situation, orders))

    if lanes and rank(all_at_once := reloaded({k: v for lane in lanes for k, v in lane.items()})) < rank(dispatch):
        return all_at_once
    best, taken = dispatch, dict[tuple[str, int], Load]()
    for lane in lanes:
        if rank(tried := reloaded(taken | lane)) < rank(best):
            best, taken = tried, taken | lane
    return best


def _repacked(situation: Situation, orders: Sequence[Order]) -> dict[tuple[str, int], Load]:
    """One lane's loads by vehicle and trip, with the earliest trips filled first. Empty unless that spares a trip."""
    left = added_up(order.load for order in orders)
    loads = {}
    for order in sorted(orders, key=lambda order: order.finish):
        loads[order.vehicle, order.trip] = load = packed(situation, situation.vehicles[order.vehicle].truck, left)
        left -= Counter(load)
    return {} if left or all(loads.values()) else loads
