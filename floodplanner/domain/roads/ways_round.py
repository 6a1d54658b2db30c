"""Which closures stand in the way of one journey, and by which roads it goes instead."""

from functools import lru_cache
from typing import NamedTuple

from floodplanner.domain.roads.network import Route
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import RoadMap
from floodplanner.domain.roads.router import Journey, Router, km, minutes

_MOST_ROADS = 6


class WayRound(NamedTuple):
    """The closures that a driver would meet, one after the other, and the way that avoids them."""

    closures: tuple[Point, ...]
    roads: tuple[str, ...] | None
    """The longest named ones off the usual way, in the order of driving. `None` if there is no way round."""
    more_km: float = 0
    more_min: float = 0
    """Than the usual way."""


@lru_cache(maxsize=4096)
def way_round(
    router: Router, journey: Journey, usually: tuple[Point, ...], closures: tuple[tuple[Point, float], ...]
) -> WayRound | None:
    """`None` if the usual way is clear. A closure on the way round another counts too.

    Each closure has the minutes that the truck had driven when it came. One that it had passed by then does not count.
    """
    usual = route = router.routes([journey], usually)[journey]
    met: list[Point] = []
    while route:
        further = [at for at, driven_min in closures if at not in met and _lies_ahead(router, route, at, driven_min)]
        if not further:
            break
        met += further
        route = router.routes([journey], (*usually, *met))[journey]
    if not (usual and met):
        return None
    if not route:
        return WayRound(tuple(met), None)
    more_km, more_min = km(route) - km(usual), minutes(route) - minutes(usual)
    return WayRound(tuple(met), _other_roads(router.roads, route, usual), more_km, more_min)


def _lies_ahead(router: Router, route: Route, point: Point, driven_min: float) -> bool:
    closed = {position.stretch for position in router.both_ways(point) if route.passes(position)}
    reached_min = 0.0
    for stretch, metres in _driven(router.roads, route) if closed else ():
        reached_min += 0.06 * metres / float(router.roads.stretches["speed_kmh"][stretch])
        if stretch in closed and reached_min > driven_min:
            return True
    return False


def _other_roads(roads: RoadMap, route: Route, usual: Route) -> tuple[str, ...]:
    known = {stretch for stretch, _ in _driven(roads, usual)}
    new = [(stretch, metres) for stretch, metres in _driven(roads, route) if stretch not in known]
    metres_on: dict[str, float] = {}
    for stretch, metres in new:
        if name := roads.name(stretch):
            metres_on[name] = metres_on.get(name, 0) + metres
    # A bridge is short, but it is what a driver must know.
    bridges = {roads.name(stretch) for stretch, _ in new if roads.stretches["bridge"][stretch]}
    told = sorted(metres_on, key=lambda name: (name not in bridges, -metres_on[name]))[:_MOST_ROADS]
    return tuple(name for name in metres_on if name in told)


def _driven(roads: RoadMap, route: Route) -> list[tuple[int, float]]:
    """Each stretch with the metres on it, in the order of driving."""
    first, *last = ((part.stretch, abs(part.to_m - part.from_m)) for part in route.parts)
    whole = zip(route.stretches.tolist(), roads.length_m[route.stretches].tolist(), strict=True)
    return [(stretch, metres) for stretch, metres in (first, *whole, *last) if metres >= 1]
