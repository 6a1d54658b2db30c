"""What the map shows of a project and its plan: one flood or the average of all, one material or all by weight."""

from collections import defaultdict

import numpy as np

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project, Scenario, Units
from floodplanner.gui.charts.flow_map import Flows
from floodplanner.gui.charts.geography import locate
from floodplanner.reports.colours import material_colours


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
        add(scenario.demand, sites, share)
    lanes: dict[tuple[int, int], float] = defaultdict(float)
    for served in plan.scenarios if plan else ():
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
    return Flows(locate(project), [*stockpiles, *sites], len(stockpiles), amounts, dict(lanes), closed, unit, colour)


def _floods(project: Project, plan: Plan | None, name: str | None) -> list[tuple[Scenario, float]]:
    if plan and plan.method == "deterministic":
        return [(project.average_flood(), 1)]
    if name is None:
        return list(zip(project.floods(), project.probabilities(), strict=True))
    return [(flood, 1) for flood in project.floods() if flood.name == name]
