"""Tonight's closed stretches as they bear on one driver: those that lie ahead, loaded or empty."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import GRACE, Haul, Situation
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Point


class Detour(NamedTuple):
    """A drive whose usual way is closed."""

    start: str
    end: str
    closures: tuple[Point, ...]
    roads: tuple[str, ...] | None
    """By which to go instead, as far as the map names them. `None` if there is no way round."""
    more_km: float = 0
    more_min: float = 0
    """Than the usual way."""


def detours(situation: Situation, vehicle: str, orders: Iterable[Order]) -> list[Detour]:
    """Of its load under way, and then of these orders. A drive that is made again stands once."""
    later = (each for trip in detours_by_trip(situation, vehicle, orders) for each in trip)
    return list(dict.fromkeys(filter(None, (present_detour(situation, vehicle), *later))))


def present_detour(situation: Situation, vehicle: str) -> Detour | None:
    """Of its load under way."""
    state = situation.vehicles.get(vehicle)
    return _of_haul(situation, state.haul) if state and state.in_service and state.haul else None


def detours_by_trip(situation: Situation, vehicle: str, orders: Iterable[Order]) -> list[list[Detour]]:
    """For each of its orders, from the next one on: of the empty drive to the stockpile, and of the loaded one."""
    own = [order for order in orders if order.vehicle == vehicle]
    state = situation.vehicles.get(vehicle)
    if not (state and state.in_service and situation.closed_tonight):
        return [[] for _ in own]
    found, site = [], state.site
    for order in own:
        if not site:
            empty = _detour(situation, state.stockpile, order.stockpile, to_stockpile=True)
        elif empty := _detour(situation, order.stockpile, site):
            closures, roads = empty.closures[::-1], empty.roads and empty.roads[::-1]
            empty = empty._replace(start=site, end=order.stockpile, closures=closures, roads=roads)
        found.append([each for each in (empty, _detour(situation, order.stockpile, order.site)) if each])
        site = order.site
    return found


def closures_of(found: Iterable[Detour]) -> list[Point]:
    return list(dict.fromkeys(point for each in found for point in each.closures))


def is_cut_off(situation: Situation, haul: Haul) -> bool:
    """Whether a load under way has no road left to its site."""
    lane = (haul.stockpile, haul.site)
    if haul.state != "under way" or situation.is_open(lane):
        return False
    if {lane, (haul.stockpile, ""), ("", haul.site)} & set(situation.closed):
        return True
    if ahead := _of_haul(situation, haul):
        return ahead.roads is None
    return _detour(situation, *lane) is None  # Otherwise it is past the stretch that cuts the lane.


def _of_haul(situation: Situation, haul: Haul) -> Detour | None:
    return _detour(situation, haul.stockpile, haul.site, departed=haul.departed)


def _detour(
    situation: Situation, start: str, end: str, *, to_stockpile: bool = False, departed: datetime | None = None
) -> Detour | None:
    closed, shut = situation.closed_points, situation.closed_tonight
    return detour_between(situation.project, closed, shut, start, end, to_stockpile=to_stockpile, departed=departed)


def detour_between(
    project: Project,
    closed: Sequence[Point],
    shut: Mapping[Point, datetime],
    start: str,
    end: str,
    *,
    to_stockpile: bool = False,
    departed: datetime | None = None,
) -> Detour | None:
    """From a stockpile. `shut` has those of the `closed` points that closed tonight, and when.

    Nothing is tracked, so a truck counts as past a stretch only if it should have been by `GRACE` when that shut.
    """
    if not (project.roads and shut):
        return None
    from floodplanner.domain.roads.router import located, router_for
    from floodplanner.domain.roads.ways_round import way_round

    origin = located(each for each in project.stockpiles if each.name == start).get(start)
    ends = project.stockpiles if to_stockpile else project.sites
    target = located(each for each in ends if each.name == end).get(end)
    if not (origin and target):
        return None
    usually = tuple(point for point in closed if point not in shut)
    closures = tuple((point, (time - GRACE - departed) / minutes(1) if departed else 0) for point, time in shut.items())
    found = way_round(router_for(project, project.roads), (origin, target), usually, closures)
    return found and Detour(start, end, *found)
