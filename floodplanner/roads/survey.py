"""Measuring a project's lanes and transfers on a road map."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Lane, Project
from floodplanner.domain.roads.records import OFF_THE_MAP_M, Point, Roads
from floodplanner.domain.roads.road_map import pack
from floodplanner.domain.roads.router import Router, km, located, minutes, router_for
from floodplanner.domain.roads.truck import Truck, heaviest_truck
from floodplanner.roads.extract import Area, Extract

MARGINS_KM = (15, 60)
"""Around the places. The second is tried if the first leaves a place without a road."""


class Stop(NamedTuple):
    """Where a truck stops for a place."""

    table: str
    place: str
    road: str
    away_m: float


@dataclass(frozen=True)
class Survey:
    """What the map says. The project is not changed by it yet."""

    roads: Roads
    truck: Truck
    stops: tuple[Stop, ...]
    distances_km: Mapping[Lane, float]
    travel_min: Mapping[Lane, float]
    transfer_km: Mapping[Lane, float]
    closed_roads: tuple[tuple[str, float], ...]
    """For each closed point, the name of the road that it shuts, and the metres to it."""


def survey_extract(project: Project, extract: Extract, choices: Roads) -> Survey:
    """`choices` are roads that have no map yet. Raises InputError, or StoppedError."""
    points = [point for _, _, point in _places(project)]
    for margin_km in MARGINS_KM:
        excerpt = extract.read(Area.around(points, margin_km))
        if excerpt.roads is None:
            message = tr(
                "This extract has no road within {km} km of the places. Choose one that covers them, "
                "and check that latitude and longitude are not swapped."
            )
            raise InputError([Problem(message.format(km=margin_km), file=extract.path.name)])
        found = survey(project, replace(choices, packed=pack(excerpt.roads), source=extract.path.name))
        if not excerpt.has_more or NO_ROAD not in found.distances_km.values():
            break
    return found


def survey(project: Project, roads: Roads) -> Survey:
    """Raises InputError if a place or a closure is off the map."""
    router = router_for(project, roads)
    stops = _stops(project, router)
    closed_roads = tuple(router.road_to_close(point) for point in roads.closed)
    stockpiles, sites = located(project.stockpiles), located(project.sites)
    lanes = {(a, b): (stockpiles[a], sites[b]) for a in stockpiles for b in sites}
    transfers = {(a, b): (stockpiles[a], stockpiles[b]) for a in stockpiles for b in stockpiles if a != b}
    routes = router.routes([*lanes.values(), *transfers.values()], roads.closed)
    truck = heaviest_truck(project, roads)
    return Survey(
        replace(roads, measured_for_t=truck.weight_t),
        truck,
        stops,
        {lane: km(routes[journey]) for lane, journey in lanes.items()},
        {lane: minutes(routes[journey]) for lane, journey in lanes.items()},
        {lane: km(routes[journey]) for lane, journey in transfers.items()},
        closed_roads,
    )


def _places(project: Project) -> list[tuple[str, str, Point]]:
    stockpiles, sites = located(project.stockpiles), located(project.sites)
    if not stockpiles or len(stockpiles) + len(sites) < 2:
        message = tr("Too few places have coordinates. Give the stockpiles and the sites a Latitude and a Longitude.")
        raise InputError(message)
    tables = ((schema.STOCKPILES, stockpiles), (schema.SITES, sites))
    return [(table.sheet, name, point) for table, points in tables for name, point in points.items()]


def _stops(project: Project, router: Router) -> tuple[Stop, ...]:
    stops, outside = [], []
    for table, name, point in _places(project):
        position = router.stop_for(point, table == schema.STOCKPILES.sheet)
        stops.append(Stop(table, name, router.roads.name(position.stretch), position.away_m))
        if position.away_m > OFF_THE_MAP_M:
            message = tr(
                "{point} is outside the road map: no road is within {km} km. "
                "Correct the coordinates or clear them, or read an extract that covers this place."
            )
            text = message.format(point=point, km=OFF_THE_MAP_M // 1000)
            outside.append(Problem(text, table=table, row=(name,), column="Latitude"))
    if outside:
        raise InputError(outside)
    return tuple(stops)
