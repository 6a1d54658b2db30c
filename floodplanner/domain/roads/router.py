"""Routes between points, remembered, so that a closure searches again only for the routes that passed it."""

import threading
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Project, Site, Stockpile
from floodplanner.domain.roads.network import Network, Route
from floodplanner.domain.roads.records import FAR_M, Point, Roads
from floodplanner.domain.roads.road_map import unpack
from floodplanner.domain.roads.snapping import Position
from floodplanner.domain.roads.truck import Truck, heaviest_truck

Journey: TypeAlias = tuple[Point, Point]
Closed: TypeAlias = frozenset[Position]

_REPAIRS_TO_A_SEARCH = 4
"""A search from an origin mostly repairs an earlier one, at about a quarter of the cost."""
_BUILDING = threading.Lock()


class Router:
    """Safe to share between threads."""

    def __init__(self, network: Network) -> None:
        self.roads, self._network = network.roads, network
        self.stop_for = lru_cache(maxsize=None)(network.snapper.place)
        self.both_ways = lru_cache(maxsize=None)(network.snapper.both_ways)
        self._known: dict[Journey, dict[Closed, Route | None]] = defaultdict(dict)
        self._searching = threading.Lock()

    def routes(self, journeys: Iterable[Journey], closed_at: Iterable[Point] = ()) -> dict[Journey, Route | None]:
        """`None` where there is no way."""
        closed = frozenset(position for point in closed_at for position in self.both_ways(point))
        wanted = dict.fromkeys(journeys)
        with self._searching:
            self._search([journey for journey in wanted if not self._recall(journey, closed)], closed)
            return {journey: self._known[journey][closed] for journey in wanted}

    def road_to_close(self, point: Point) -> tuple[str, float]:
        """The nearest road's name, and the metres to it. Raises InputError if it is too far to be the one meant."""
        nearest = self.both_ways(point)[0]
        if nearest.away_m > FAR_M:
            message = tr("There is no road within {metres} m of {point}. Give a point on the road to close.")
            raise InputError(message.format(metres=FAR_M, point=point))
        return self.roads.name(nearest.stretch), nearest.away_m

    def spot(self, position: Position) -> Point:
        longitude, latitude = np.round(self.roads.line(position.stretch, position.along_m, position.along_m)[0], 6)
        return Point(float(latitude), float(longitude))

    def _recall(self, journey: Journey, closed: Closed) -> bool:
        """The best route stays the best when more is closed, unless it passes one of the new closures."""
        known = self._known[journey]
        if closed in known:
            return True
        for closed_then, route in reversed(known.items()):
            if closed_then <= closed and not (route and any(map(route.passes, closed - closed_then))):
                known[closed] = route
                return True
        return False

    def _search(self, journeys: list[Journey], closed: Closed) -> None:
        """One search serves all journeys from a point, or all to it. Take the one that serves the most for its cost."""
        while journeys:
            (origin, outward), (target, inward) = (
                Counter(ends).most_common(1)[0] for ends in zip(*journeys, strict=True)
            )
            end, hub = (1, target) if inward > _REPAIRS_TO_A_SEARCH * outward else (0, origin)
            served = [journey for journey in journeys if journey[end] == hub]
            others = [self.stop_for(journey[1 - end], end == 1) for journey in served]
            routes = self._network.routes(self.stop_for(hub, end == 0), others, closed, inward=end == 1)
            for journey, route in zip(served, routes, strict=True):
                self._known[journey][closed] = route
            journeys = [journey for journey in journeys if journey[end] != hub]


def router_for(project: Project, roads: Roads) -> Router:
    """The same one while the map and the truck stay the same. Raises InputError if the roads are damaged."""
    with _BUILDING:
        return _router(roads.packed, heaviest_truck(project, roads), roads.shortest)


def located(places: Iterable[Stockpile | Site]) -> dict[str, Point]:
    """The places that have coordinates."""
    return {
        place.name: Point(place.latitude, place.longitude)
        for place in places
        if place.latitude is not None and place.longitude is not None
    }


def km(route: Route | None) -> float:
    """As it stands in a table."""
    return NO_ROAD if route is None else round(route.km, 2)


def minutes(route: Route | None) -> float:
    return NO_ROAD if route is None else round(route.minutes, 1)


@lru_cache(maxsize=1)
def _router(packed: str, truck: Truck, shortest: bool) -> Router:
    return Router(Network(unpack(packed), truck, shortest))
