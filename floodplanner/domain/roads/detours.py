"""A project as the flood night leaves it: with new breaches, and with detours around closed stretches."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Lane, Project, Site
from floodplanner.domain.roads.network import Route
from floodplanner.domain.roads.records import Point, Roads
from floodplanner.domain.roads.router import Router, km, located, minutes, router_for

Places: TypeAlias = tuple[tuple[str, Point], ...]
Changes: TypeAlias = Mapping[Lane, tuple[Route | None, Route | None]]
"""(the route that the project's figures stand for, the route now)"""


def rerouted(project: Project, breaches: Sequence[Site], closed: Sequence[Point]) -> Project:
    """`closed` is all that is closed now, the season's closures included. Raises InputError if there are no roads.

    A breach gets the map's figures. Any other lane keeps the project's, which may have been typed, plus its detour:

        figure + (the route now - the usual route)
    """
    roads = roads_of(project)
    router, usually, now = router_for(project, roads), roads.closed, tuple(closed)
    stockpiles, sites, new_sites = (
        tuple(located(places).items()) for places in (project.stockpiles, project.sites, breaches)
    )
    lanes, transfers = _changes(router, stockpiles, sites, usually, now)
    distances_km = _with_detours(project.distances_km, lanes, km)
    travel_min = _with_detours(project.travel_min, lanes, minutes)
    routes = _routes(router, stockpiles, new_sites, now)
    for lane in ((stockpile.name, breach.name) for stockpile in project.stockpiles for breach in breaches):
        distances_km[lane], travel_min[lane] = km(routes.get(lane)), minutes(routes.get(lane))
    return replace(
        project,
        sites=(*project.sites, *breaches),
        distances_km=distances_km,
        travel_min=travel_min,
        transfer_km=_with_detours(project.transfer_km, transfers, km),
    )


def prepare(project: Project) -> None:
    """Finds the usual routes now, so that the first closure of the night does not have to wait for them."""
    roads = roads_of(project)
    stockpiles, sites = (located(places).values() for places in (project.stockpiles, project.sites))
    router_for(project, roads).routes([(a, b) for a in stockpiles for b in (*sites, *stockpiles)], roads.closed)


def roads_of(project: Project) -> Roads:
    if project.roads is None:
        raise InputError(tr("A point needs a road map, and this project has none. Fill its distances from an extract."))
    return project.roads


@lru_cache(maxsize=64)
def _changes(
    router: Router, stockpiles: Places, sites: Places, usually: tuple[Point, ...], now: tuple[Point, ...]
) -> tuple[Changes, Changes]:
    """Of the lanes, and of the transfers. Remembered, since the log is replayed at every keystroke."""
    if now == usually:
        return {}, {}
    journeys = [(a, b) for _, a in stockpiles for _, b in (*sites, *stockpiles)]
    before, after = router.routes(journeys, usually), router.routes(journeys, now)

    def to(ends: Places) -> Changes:
        both = {(one, other): (before[a, b], after[a, b]) for one, a in stockpiles for other, b in ends}
        return {lane: (usual, route) for lane, (usual, route) in both.items() if route is not usual}

    return to(sites), to(stockpiles)


@lru_cache(maxsize=64)
def _routes(router: Router, stockpiles: Places, sites: Places, closed: tuple[Point, ...]) -> dict[Lane, Route | None]:
    routes = router.routes([(a, b) for _, a in stockpiles for _, b in sites], closed)
    return {(one, other): routes[a, b] for one, a in stockpiles for other, b in sites}


def _with_detours(
    figures: Mapping[Lane, float], changes: Changes, measure: Callable[[Route | None], float]
) -> dict[Lane, float]:
    """A typed x stays. So does a figure that was typed for a lane that the map knew no route for."""
    changed = dict(figures)
    for lane in changes.keys() & figures.keys():
        usual, route = changes[lane]
        if usual and figures[lane] != NO_ROAD:
            changed[lane] = max(0, round(figures[lane] + measure(route) - measure(usual), 2))
        elif usual is None and figures[lane] == NO_ROAD:
            changed[lane] = measure(route)
    return changed
