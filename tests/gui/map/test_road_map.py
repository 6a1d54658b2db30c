from dataclasses import replace

import pytest

from floodplanner.domain.project import Site
from floodplanner.gui.map.page import MapPage
from floodplanner.planning.solve import solve
from floodplanner.reports.map.basemap import INKS
from tests.gui.charts.pointing import colour_at, hover, overlaps, words
from tests.roads.maps import at, town

ROUTE, BRIDGE = INKS["route"][0], INKS["bridge"][0]


@pytest.fixture
def shown(opened, tmp_path):
    """A serves X, since B holds nothing."""

    def show(closed=(), **changes):
        project = town(tmp_path, allocations={"Current": {"A": {"Block": 10}}})
        plan = solve(project, allocation="Current", solver="highs")
        project = replace(project, roads=replace(project.roads, closed=closed), **changes)
        chart = opened(MapPage, project, plan).map
        chart.plot.setRange(xRange=(at(-1, 0)[1], at(5, 0)[1]), yRange=(at(0, -1)[0], at(0, 4)[0]))
        return chart

    return show


def spot(east, north):
    return at(east, north)[::-1]


def test_the_lane_follows_the_road_and_the_map_has_its_scale_names_and_credit(shown):
    chart = shown()
    assert (colour_at(chart, *spot(1, 0)), colour_at(chart, *spot(2, 0))) == (ROUTE, BRIDGE)
    assert {"© OpenStreetMap contributors", "1 km", "Long River", "Town Bridge", "A", "X"} <= set(words(chart))
    assert not overlaps(chart)
    assert "Town Bridge\nA → X  10 tonnes" in hover(chart, *spot(1.97, 0))


def test_a_closed_bridge_is_marked_and_the_lane_goes_round(shown):
    chart = shown(closed=(at(2, 0),))
    assert colour_at(chart, *spot(1, 3)) == ROUTE != colour_at(chart, *spot(1, 0))
    assert "Town Bridge is closed." in hover(chart, *spot(2, 0))


def test_a_place_with_no_coordinates_is_named_above_the_map(shown, tmp_path):
    chart = shown(sites=(*town(tmp_path).sites, Site("Nowhere")))
    assert chart.accessibleName() == "Not shown, for want of coordinates: Nowhere"
    assert "Nowhere" not in words(chart)


def test_damaged_roads_leave_the_plain_map(opened, tmp_path):
    project = town(tmp_path)
    page = opened(MapPage, replace(project, roads=replace(project.roads, packed="lost")))
    assert sorted(words(page.map)) == ["A", "B", "X"]
