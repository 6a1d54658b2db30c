"""Tonight's closed stretches as they bear on one driver: those that lie ahead, loaded or empty."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import GRACE, Haul, Situation
from floodplanner.domain.roads.records import Point


class Detour(NamedTuple):
    """A drive whose usual way is closed."""

    start: str
    end: str
    closures: tuple[Point, ...]
    roads: tuple[str, ...] | None
    """By which to go instead, as far as the map names them. `None` if there is no way round."""
    under_way: bool = False


def detours(situation: Situation, vehicle: str, orders: Iterable[Order]) -> list[Detour]:
    """Of its load under way, and then of these orders. A lane that is driven again, either way, stands once."""
    state = situation.vehicles.get(vehicle)
    if not (state and state.in_service and situation.closed_tonight):
        return []
    found = [_of_haul(situation, state.haul)] if state.haul else []
    site = state.site
    for order in (order for order in orders if order.vehicle == vehicle):
        if not site:
            found.append(_detour(situation, state.stockpile, order.stockpile, to_stockpile=True))
        elif back := _detour(situation, order.stockpile, site):
            found.append(Detour(site, order.stockpile, back.closures, back.roads and back.roads[::-1]))
        found.append(_detour(situation, order.stockpile, order.site))
        site = order.site
    once: dict[frozenset[str | Point], Detour] = {}
    for each in filter(None, found):
        once.setdefault(frozenset((each.start, each.end, *each.closures)), each)
    return list(once.values())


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


def is_diverted(situation: Situation, haul: Haul) -> bool:
    """Whether a load under way has a detour that its expected time does not count on."""
    is_changed = situation.project.distances_km.get((haul.stockpile, haul.site)) != haul.loaded_km
    return haul.state == "under way" and is_changed and bool(_of_haul(situation, haul))


def _of_haul(situation: Situation, haul: Haul) -> Detour | None:
    found = _detour(situation, haul.stockpile, haul.site, departed=haul.departed)
    return found and found._replace(under_way=True)


def _detour(
    situation: Situation, start: str, end: str, *, to_stockpile: bool = False, departed: datetime | None = None
) -> Detour | None:
    """Nothing is tracked, so a truck counts as past a stretch only if it should have been by `GRACE` when that shut."""
    project = situation.project
    if not (project.roads and situation.closed_tonight):
        return None
    from floodplanner.domain.roads.router import located, router_for
    from floodplanner.domain.roads.ways_round import way_round

    origin = located(each for each in project.stockpiles if each.name == start).get(start)
    ends = project.stockpiles if to_stockpile else project.sites
    target = located(each for each in ends if each.name == end).get(end)
    if not (origin and target):
        return None
    shut = situation.closed_tonight
    usually = tuple(point for point in situation.closed_points if point not in shut)
    closures = tuple((point, (time - GRACE - departed) / minutes(1) if departed else 0) for point, time in shut.items())
    found = way_round(router_for(project, project.roads), (origin, target), usually, closures)
    return found and Detour(start, end, *found)
