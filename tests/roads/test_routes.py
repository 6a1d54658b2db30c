"""Each trap of routing on OpenStreetMap, on a map that is small enough to check by eye."""

import random
from dataclasses import replace
from itertools import product

import pytest

from floodplanner.domain.checks import check
from floodplanner.domain.errors import InputError
from floodplanner.domain.project import NO_ROAD, TruckType
from floodplanner.domain.roads.network import Network
from floodplanner.domain.roads.road_map import unpack
from floodplanner.domain.roads.router import Router
from floodplanner.reports import roads as report
from tests.roads.maps import MISSING, at, measure, osm, places, river_town, town, way


@pytest.fixture
def km(tmp_path):
    def from_a_to_x(*ways, a=(0, 0), x=(4, 0), load_t=10, node_tags=None, **choices):
        found = measure(tmp_path, places({"A": a}, {"X": x}, load_t), osm(*ways, node_tags=node_tags), **choices)
        return round(found.distances_km["A", "X"], 1)

    return from_a_to_x


def test_a_place_joins_a_stretch_where_it_is_nearest_and_not_at_a_node(km):
    assert km(way((0, 0), (10, 0)), a=(3, 0.1), x=(4.5, -0.1)) == 1.5


def test_the_fastest_route_is_the_default_and_the_shortest_can_be_asked_for(tmp_path):
    text = osm(way((0, 0), (4, 0), highway="track"), way((0, 0), (0, 3), (4, 3), (4, 0), highway="primary"))
    fast, short = (measure(tmp_path, places({"A": (0, 0)}, {"X": (4, 0)}), text, shortest=s) for s in (False, True))
    # 10 km at 50 km/h, against 4 km of levee track at 10 km/h.
    assert (fast.distances_km["A", "X"], fast.travel_min["A", "X"]) == (10, 12)
    assert (short.distances_km["A", "X"], short.travel_min["A", "X"]) == (4, 24)


@pytest.mark.parametrize(
    "tags",
    [
        {"maxweight": "10"},
        {"maxweight": "7,5 t"},
        {"maxweight": "15000 kg"},
        {"maxweight": "１５公噸"},
        {"maxweightrating:hgv": "12"},
        {"maxheight": "3.5"},
        {"maxheight": "11'6\""},
        {"hgv": "no"},
        {"hgv": "destination", "maxspeed": "2"},
        {"access": "private"},
        {"access": "yes", "motor_vehicle": "no"},
        {"oneway": "-1"},
        {"ford": "yes"},
        {"highway": "footway"},
        {"highway": "construction"},
    ],
    ids=str,
)
def test_the_truck_goes_round_a_bridge_that_is_not_for_it(km, tags):
    assert km(*river_town(**tags)) == 10


@pytest.mark.parametrize(
    "tags",
    [
        {"maxweight": "20"},
        {"maxheight": "3.8"},
        {"maxheight": "default"},
        {"access": "no", "hgv": "yes"},
        {"ford": "no"},
    ],
    ids=str,
)
def test_the_truck_takes_a_bridge_that_allows_it(km, tags):
    assert km(*river_town(**tags)) == 4


def test_a_limit_is_held_against_the_laden_weight(km):
    weak = river_town(maxweight="12", hgv="yes")
    assert (km(*weak, load_t=10), km(*weak, load_t=5), km(*weak, truck_weight_t=12)) == (10, 4, 4)
    assert km(*river_town(hgv="no"), load_t=1.5) == 4


def test_a_road_for_local_traffic_leads_to_a_place_but_is_no_short_cut(km):
    ways = way((0, 0), (4, 0), hgv="destination"), way((0, 0), (0, 3), (4, 3), (4, 0))
    assert (km(*ways), km(*ways, x=(0.5, 0))) == (10, 0.5)


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"ford": "yes"}, 10),
        ({"barrier": "bollard"}, 10),
        ({"barrier": "gate", "access": "private"}, 10),
        ({"barrier": "height_restrictor", "maxheight": "2.5"}, 10),
        ({"barrier": "gate"}, 4),
        ({"barrier": "toll_booth"}, 4),
    ],
    ids=str,
)
def test_what_stands_at_one_node_counts(km, tags, expected):
    assert km(*river_town(), node_tags={(2, 0): tags}) == expected


def test_a_one_way_street_is_driven_one_way_only(km, tmp_path):
    ways = way((0, 0), (4, 0), oneway="yes"), way((0, 0), (0, 3), (4, 3), (4, 0))
    assert (km(*ways, a=(1, 0), x=(3, 0)), km(*ways, a=(3, 0), x=(1, 0))) == (2, 12)
    found = measure(tmp_path, places({"A": (0, 0), "B": (4, 0)}, {}), osm(*ways))
    assert found.transfer_km == {("A", "B"): 4, ("B", "A"): 10}


def test_a_roundabout_is_one_way_without_saying_so(km):
    ring = way((0, 0), (1, 0), (1, 1), (0, 1), (0, 0), junction="roundabout")
    assert (km(ring, a=(0.5, 0), x=(0, 0.5)), km(ring, a=(0, 0.5), x=(0.5, 0))) == (3, 1)


@pytest.mark.parametrize("crossing", [{"route": "ferry"}, {"ford": "yes"}, {"maxweight": "5"}], ids=str)
def test_a_place_beyond_a_ferry_a_ford_or_a_weak_bridge_gets_x_and_is_named(tmp_path, crossing):
    text = osm(way((0, 0), (3, 0)), way((3, 0), (3.5, 0), **crossing), way((3.5, 0), (4, 0)))
    project = places({"A": (0, 0)}, {"Near": (2, 0), "Island": (4, 0)})
    found = measure(tmp_path, project, text)
    assert found.distances_km == {("A", "Near"): 2, ("A", "Island"): NO_ROAD}
    (warning,) = report.warnings(project, found)
    assert "to or from Island, so x was written" in warning


def test_a_place_at_the_end_of_a_road_that_is_too_weak_gets_x(km):
    assert km(way((0, 0), (2, 0)), way((2, 0), (4, 0), maxweight="5")) == NO_ROAD
    assert km(way((0, 0), (4, 0), maxweight="5")) == NO_ROAD


def test_a_place_passes_over_a_scrap_of_road_and_says_how_far_the_network_is(tmp_path):
    project = places({"A": (0, 0)}, {"X": (4, 0.7)})
    found = measure(tmp_path, project, osm(way((0, 0), (6, 0)), way((3.9, 0.71), (4.1, 0.71))))
    assert found.distances_km["A", "X"] == 4
    (warning,) = report.warnings(project, found)
    assert warning.startswith("X is 700 m from the nearest road")


def test_a_yard_passes_over_a_one_way_dead_end(km):
    assert km(way((0, 0), (1, 0), (4, 0)), way((1, 0), (1, 0.08), oneway="yes"), a=(1, 0.08)) == 3


def test_a_one_way_dead_end_is_passed_over_only_by_the_place_that_it_fails(km):
    main, outward, inward = way((0, 0), (1, 0), (4, 0)), *(way((1, 0), (1, 0.4), oneway=w) for w in ("yes", "-1"))
    assert (km(main, outward, a=(1, 0.4)), km(main, inward, a=(1, 0.4))) == (3, 3.4)
    assert (km(main, outward, x=(1, 0.4)), km(main, inward, x=(1, 0.4))) == (1.4, 1)


def test_a_levee_is_reached_from_its_own_bank_and_not_from_a_motorway(km):
    banks = way((0, 0), (1.9, 0), (2.2, 0)), way((1.9, 0), (1.9, 3)), way((2.2, 0), (2.2, 3))
    assert km(*banks, way((2.1, -1), (2.1, 4), waterway="river"), x=(2.08, 2)) == 1.9 + 2
    assert km(way((0, 0), (4, 0)), way((0, 0), (0, 0.2), (4, 0.2), highway="motorway", oneway="no"), x=(3, 0.15)) == 3


def test_a_way_with_missing_nodes_keeps_the_parts_that_exist_and_does_not_leap_the_gap(km):
    clipped = way(MISSING, (0, 0), (1, 0), MISSING, (3, 0), (4, 0), MISSING)
    round_about = way((0, 0), (0, 3), (4, 3), (4, 0))
    assert (km(clipped, round_about, x=(1, 0)), km(clipped, round_about, x=(3, 0))) == (1, 11)


def test_a_closed_bridge_gives_its_detour_and_then_x(km):
    assert km(*river_town(), close=[(2, 0.02)]) == 10
    assert km(*river_town(), close=[(2, 0.02)], a=(4, 0), x=(0, 0)) == 10
    assert km(*river_town(), close=[(2, 0), (2, 3)]) == NO_ROAD


def test_closing_a_bridge_that_the_truck_never_used_shuts_no_other_road(km):
    assert km(*river_town(maxweight="5"), way((1.9, 0), (1.9, 3)), close=[(2, 0)]) == 1.9 + 3 + 2.1 + 3


def test_a_place_on_a_closed_stretch_is_reached_from_its_own_side(km):
    assert [km(*river_town(), close=[(3, 0)], x=(east, 0)) for east in (2.5, 3.5)] == [2.5, 10.5]


def test_closing_a_divided_bridge_shuts_both_carriageways(km):
    eastward = way((1.9, 0), (2.1, 0), bridge="yes", oneway="yes")
    westward = way((2.1, 0), (2.09, 0.02), (1.91, 0.02), (1.9, 0), bridge="yes", oneway="yes")
    ways = (eastward, westward, *(each for each in river_town() if each[1].get("name") != "Town Bridge"))
    assert [km(*ways, close=[(2, north)]) for north in (0, 0.02)] == [10, 10]


def test_a_closure_far_from_any_road_is_refused(km):
    with pytest.raises(InputError, match="no road within 500 m"):
        km(*river_town(), close=[(2, 1.5)])


def test_the_margin_grows_when_the_only_bridge_lies_beyond_it(km):
    assert km(way((0, 0), (0, 10), (0, 20), (4, 20), (4, 10), (4, 0))) == 44


def test_remembered_routes_are_as_good_as_fresh_ones_through_closings_and_openings(tmp_path):
    rng = random.Random(1)
    spot = {(i, j): (i + rng.uniform(0, 0.4), j + rng.uniform(0, 0.4)) for i, j in product(range(6), repeat=2)}
    pairs = [(spot[i, j], spot[i + di, j + 1 - di]) for i, j in product(range(5), repeat=2) for di in (0, 1)]
    text = osm(*(way(*pair, oneway=rng.choice(["yes", "-1", "no", "no", "no"])) for pair in pairs))
    found = measure(tmp_path, places({"A": (0, 0)}, {"X": (4, 4)}), text)
    network = Network(unpack(found.roads.packed), found.truck, shortest=True)
    points = [at(rng.uniform(0, 5), rng.uniform(0, 5)) for _ in range(30)]
    router, journeys = Router(network), list(product(points[:6], points[6:12]))
    router.routes(journeys[::7])
    for _ in range(25):
        closed = rng.sample(points[12:], rng.randint(0, 6))
        shut = [position for point in closed for position in router.both_ways(point)]
        for (start, end), route in router.routes(journeys, closed).items():
            # A search towards the end repairs nothing and remembers nothing.
            (fresh,) = network.routes(router.stop_for(end), [router.stop_for(start, True)], shut, inward=True)
            assert (route and route.km) == pytest.approx(fresh and fresh.km, abs=1e-3)


def test_a_truck_heavier_than_the_one_measured_for_gets_a_warning(tmp_path):
    project = town(tmp_path)
    lighter, heavier = (replace(project, trucks=(*project.trucks, TruckType("New", t, 10))) for t in (5, 22.5))
    (warning,) = set(check(heavier)) - set(check(project))
    assert warning.warning and "16.2 t laden, and the heaviest is now about 35 t" in warning.message
    assert check(lighter) == check(project)
