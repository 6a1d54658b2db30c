"""A project as the flood night leaves it: with new breaches, and with detours around closed stretches."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Lane, Project, Site
from floodplanner.domain.roads.network import Route
from floodplanner.domain.roads.records import Point, Roads
from floodplanner.domain.roads.router import km, located, minutes, router_for


def rerouted(project: Project, breaches: Sequence[Site], closed: Sequence[Point]) -> Project:
    """A breach gets the map's figures. Any other lane keeps the project's, which may have been typed, plus its detour:

        figure + (the route now - the route with nothing closed tonight)

    A lane with no route left gets `NO_ROAD`. One that the map knows no route for is left alone.
    """
    roads = roads_of(project)
    router, closed_now = router_for(project, roads), (*roads.closed, *closed)
    stockpiles, sites, new_sites = located(project.stockpiles), located(project.sites), located(breaches)
    lanes = {(a, b): (stockpiles[a], sites[b]) for a in stockpiles for b in sites if project.has_road((a, b))}
    transfers = {(a, b): (stockpiles[a], stockpiles[b]) for a in stockpiles for b in stockpiles if a != b}
    journeys = [*lanes.values(), *transfers.values()] if closed else []
    before, now = router.routes(journeys, roads.closed), router.routes(journeys, closed_now)

    def with_detours(
        figures: Mapping[Lane, float],
        ends: Mapping[Lane, tuple[Point, Point]],
        measure: Callable[[Route | None], float],
    ) -> dict[Lane, float]:
        changed = dict(figures)
        for lane, journey in ends.items():
            if lane in figures and (usual := before.get(journey)) and now[journey] is not usual:
                detour = measure(now[journey]) - measure(usual)
                changed[lane] = max(0, round(figures[lane] + detour, 2))
        return changed

    distances_km = with_detours(project.distances_km, lanes, km)
    travel_min = with_detours(project.travel_min, lanes, minutes)
    to_breaches = router.routes([(a, b) for a in stockpiles.values() for b in new_sites.values()], closed_now)
    for stockpile in project.stockpiles:
        for name, point in new_sites.items():
            route = to_breaches[stockpiles[stockpile.name], point] if stockpile.name in stockpiles else None
            distances_km[stockpile.name, name], travel_min[stockpile.name, name] = km(route), minutes(route)
    return replace(
        project,
        sites=(*project.sites, *breaches),
        distances_km=distances_km,
        travel_min=travel_min,
        transfer_km=with_detours(project.transfer_km, transfers, km),
    )


def roads_of(project: Project) -> Roads:
    if project.roads is None:
        raise InputError(tr("A point needs a road map, and this project has none. Fill its distances from an extract."))
    return project.roads
