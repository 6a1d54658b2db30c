"""The log's entries that have a point: new breaches, and stretches of road that close and open."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING

from floodplanner.domain.coordinates import straight_km
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.entry_checks import Fault
from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.ways import Detour, detour_between
from floodplanner.domain.project import Lane, Project, Site, Stockpile
from floodplanner.domain.roads.records import FAR_M, OFF_THE_MAP_M, Point

if TYPE_CHECKING:
    from floodplanner.domain.roads.router import Router

_SAME_CLOSURE_KM = 0.2
_MOST_NAMES = 5


class MapBook:
    """Routing is loaded only once an entry has a point."""

    def __init__(self, project: Project) -> None:
        self._season = project
        self._project: Project | None = project
        self.breaches: list[Site] = []
        self.closed: list[Point] = list(project.roads.closed if project.roads else ())
        self._shut: dict[Point, datetime] = {}

    @property
    def project(self) -> Project:
        """With the sites and lanes as they stand after the entries so far."""
        if self._project is None:
            from floodplanner.domain.roads.detours import rerouted

            self._project = rerouted(self._season, self.breaches, self.closed)
        return self._project

    def detour(self, lane: Lane, departed: datetime | None = None) -> Detour | None:
        """Round what is closed after the entries so far, for a truck that leaves now or that left then."""
        if not (shut := {point: time for point, time in self._shut.items() if point in self.closed}):
            return None
        places = replace(self._season, sites=(*self._season.sites, *self.breaches))
        return detour_between(places, self.closed, shut, *lane, departed=departed)

    def impossibilities(self, entry: Entry, point: Point) -> Iterator[Fault]:
        taken = {name_key(site.name) for site in (*self._season.sites, *self.breaches)}
        if entry.kind == "breach" and name_key(entry.site) in taken:
            message = tr("There is a site called {site} already. Give this one another name.")
            yield Fault("Site", message.format(site=entry.site))
        try:
            if entry.kind != "breach":
                self._router().road_to_close(point)
            elif self._router().stop_for(point).away_m > OFF_THE_MAP_M:
                message = tr("{point} is outside the road map: no road is within {km} km. Check the coordinates.")
                yield Fault("Latitude", message.format(point=point, km=OFF_THE_MAP_M // 1000))
        except InputError as error:
            yield Fault("Latitude", str(error))

    def post(self, entry: Entry, point: Point) -> Iterator[Fault]:
        """Yields what is doubtful in the entry."""
        self._project = None
        if entry.kind == "breach":
            self.breaches.append(Site(entry.site, latitude=point.latitude, longitude=point.longitude))
            yield from self._breach_doubts(entry.site, point)
        elif entry.kind == "closed":
            if self._on_the_stretch_of(point):
                yield Fault("Latitude", tr("This stretch is closed already."))
            self.closed.append(point)
            self._shut[point] = entry.time
            yield from self._unmapped_places()
        elif opened := self._on_the_stretch_of(point) or self._nearest_closure(point):
            self.closed = [each for each in self.closed if each not in opened]
        else:
            yield Fault("Latitude", tr("This opens nothing. Give a point on a stretch that is closed."))

    def _router(self) -> "Router":
        from floodplanner.domain.roads.detours import roads_of
        from floodplanner.domain.roads.router import router_for

        return router_for(self._season, roads_of(self._season))

    def _on_the_stretch_of(self, point: Point) -> list[Point]:
        router = self._router()
        own = router.both_ways(point)[0].stretch
        return [each for each in self.closed if any(at.stretch == own for at in router.both_ways(each))]

    def _nearest_closure(self, point: Point) -> list[Point]:
        near = [each for each in self.closed if straight_km(each, point) <= _SAME_CLOSURE_KM]
        return sorted(near, key=lambda each: straight_km(each, point))[:1]

    def _breach_doubts(self, site: str, point: Point) -> Iterator[Fault]:
        if (away_m := self._router().stop_for(point).away_m) > FAR_M:
            message = tr("{site} is {metres} m from the nearest road that a truck can reach. Check the coordinates.")
            yield Fault("Latitude", message.format(site=site, metres=f"{away_m:,.0f}"))
        if not any(self.project.has_road((stockpile.name, site)) for stockpile in self._season.stockpiles):
            yield Fault("Latitude", tr("No open road leads from any stockpile to {site}.").format(site=site))
        if names := _without_coordinates(self._season.stockpiles):
            message = tr("These stockpiles have no coordinates, so they cannot serve it: {names}.")
            yield Fault("Entry", message.format(names=names))

    def _unmapped_places(self) -> Iterator[Fault]:
        if names := _without_coordinates((*self._season.stockpiles, *self._season.sites)):
            message = tr("These places have no coordinates, so their lanes get no detour: {names}.")
            yield Fault("Entry", message.format(names=names))


def _without_coordinates(places: tuple[Stockpile | Site, ...]) -> str:
    names = [place.name for place in places if place.latitude is None or place.longitude is None]
    return ", ".join([*names[:_MOST_NAMES], "…"] if len(names) > _MOST_NAMES else names)
