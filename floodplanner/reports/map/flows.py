"""What the map shows of a project and its plan: one flood or the average of all, one material or all by weight."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project, Scenario, Units
from floodplanner.domain.right_of_way import give_way
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import Floats, Ints
from floodplanner.domain.roads.router import router_for
from floodplanner.reports.colours import material_colours
from floodplanner.reports.map.geography import Geography, locate
from floodplanner.reports.map.lines import View
from floodplanner.reports.map.routes import ClosedRoad, Routes, closed_roads

_WIDEST_ROUTE_PX = 8


@dataclass(frozen=True)
class Flows:
    """Places are numbered stockpiles first, then sites. Amounts are in `unit`."""

    geography: Geography
    names: list[str]
    stockpiles: int
    amounts: Floats
    """A stockpile's stock, or a site's demand."""
    lanes: Mapping[tuple[int, int], float]
    closed: list[tuple[int, int]]
    unit: str
    colour: str | None
    """The material's, if only one is shown."""
    routes: Routes | None = None
    """With none, lanes are straight."""
    closed_roads: tuple[ClosedRoad, ...] = ()

    def radii(self, width_px: float, height_px: float) -> Floats:
        """Of the places' marks."""
        shares = self._shares()
        largest = np.clip((width_px * height_px / len(shares)) ** 0.5 / 9, 7, 16)
        return np.asarray(np.maximum(3, largest * shares**0.5))

    def drawn_places(self) -> Ints:
        """Those that have a point, the largest first."""
        largest_first = np.argsort(-self._shares(), kind="stable")
        return np.asarray(largest_first[~np.isnan(self.geography.points[largest_first, 0])])

    def traffic(self, view: View, place: int = -1) -> Iterator[tuple[float, Floats]]:
        """The roads that carry anything, or anything of one place, as (width, segments) in pixels."""
        if self.routes is None:
            return
        segments, line = self.routes.lines.seen(view)
        all_lanes = self.routes.totals(self.lanes)
        own = {lane: amount for lane, amount in self.lanes.items() if place in lane}
        amounts = (all_lanes if place < 0 else self.routes.totals(own))[line]
        widths = np.round(2 + (_WIDEST_ROUTE_PX - 2) * amounts / (all_lanes.max() or 1)) * (amounts > 0)
        yield from ((width, segments[widths == width]) for width in np.unique(widths[widths > 0]).tolist())

    def _shares(self) -> Floats:
        """Stock is often many times demand, so each kind has a scale of its own."""
        kinds = np.split(self.amounts, [self.stockpiles])
        return np.concatenate([kind / (kind.max(initial=0) or 1) for kind in kinds])


def along_roads(flows: Flows, project: Project, closed: Sequence[Point] | None = None) -> Flows:
    """With the lanes on their routes, if there is a road map. `closed` replaces the season's closures."""
    if project.roads is None or flows.geography.basemap is None:
        return flows
    closed = project.roads.closed if closed is None else closed
    if not flows.lanes and not closed:
        return flows
    router = router_for(project, project.roads)
    routes = Routes(router, flows.geography.points, flows.lanes, closed)
    return replace(flows, routes=routes, closed_roads=closed_roads(router, closed))


def map_flows(project: Project, plan: Plan | None, flood: str | None, material: str | None) -> Flows:
    """With no plan there are no lanes, and the stock is today's."""
    stockpiles = {stockpile.name: at for at, stockpile in enumerate(project.stockpiles)}
    sites = {site.name: len(stockpiles) + at for at, site in enumerate(project.sites)}
    measure = {material: 1.0} if material else {each.name: each.weight_t or 0 for each in project.materials}
    amounts = np.zeros(len(stockpiles) + len(sites))

    def add(units: Units, places: dict[str, int], share: float) -> None:
        for place, row in units.items():
            if place in places:
                amounts[places[place]] += share * sum(number * measure.get(name, 0) for name, number in row.items())

    add(plan.allocation if plan else project.allocations.get(CURRENT, {}), stockpiles, 1)
    floods = _floods(project, plan, flood)
    for scenario, share in floods:
        give_way()
        add(scenario.demand, sites, share)
    lanes: dict[tuple[int, int], float] = defaultdict(float)
    for served in plan.scenarios if plan else ():
        give_way()
        share = served.probability if flood is None else served.name == flood
        for trip in served.trips if share else ():
            if carried := sum(number * measure.get(name, 0) for name, number in trip.load.items()):
                lanes[stockpiles[trip.stockpile], sites[trip.site]] += share * carried
    closing = floods[0][0] if flood and floods else Scenario("")
    closed = [
        (stockpiles[a], sites[b])
        for a in stockpiles
        for b in sites
        if closing.closes((a, b)) and project.has_road((a, b))
    ]
    unit, colour = (tr("units"), material_colours(project)[material]) if material else (tr("tonnes"), None)
    flows = Flows(locate(project), [*stockpiles, *sites], len(stockpiles), amounts, dict(lanes), closed, unit, colour)
    return along_roads(flows, project)


def _floods(project: Project, plan: Plan | None, name: str | None) -> list[tuple[Scenario, float]]:
    if plan and plan.method == "deterministic":
        return [(project.average_flood(), 1)]
    if name is None:
        return list(zip(project.floods(), project.probabilities(), strict=True))
    return [(flood, 1) for flood in project.floods() if flood.name == name]
