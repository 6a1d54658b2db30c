import math
from dataclasses import replace

import numpy as np
import pytest

from floodplanner.domain.checks import check
from floodplanner.domain.project import (
    NO_ROAD,
    Closure,
    Event,
    Project,
    Scenario,
    Settings,
    Site,
    Stockpile,
    TruckType,
)
from tests.builders import TRUCK, block, flood, roads, valley


def places(project, warning=False):
    return [(each.table, *each.row, each.column) for each in check(project) if each.warning == warning]


def with_probabilities(*probabilities):
    return valley(*(flood(f"F{n}", probability, X=1) for n, probability in enumerate(probabilities)))


def test_a_finished_project_has_no_problems():
    assert check(valley(flood(X=2), distances_km=roads(AY=None))) == []


def test_demand_that_cannot_be_served_is_not_an_input_error():
    assert check(valley(flood(X=1000), distances_km=roads(AX=None, BX=None))) == []


def test_numpy_figures_are_numbers():
    assert check(valley(flood(X=np.int64(2)), materials=(block(np.int64(5), weight_t=np.float32(2)),))) == []


def test_an_empty_project_lists_each_empty_table():
    assert [each.table for each in check(Project())] == ["Materials", "Stockpiles", "Sites", "Trucks", "Scenarios"]


@pytest.mark.parametrize("weight", [None, -1, math.nan, math.inf, "5", True, 1e13, 10**400])
def test_a_bad_figure_is_reported_once(weight):
    assert places(valley(flood(X=1), materials=(block(weight_t=weight),))) == [("Materials", "Block", "Weight (t)")]


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"materials": (block(weight_t=11),)}, ("Materials", "Block", "Weight (t)")),
        ({"materials": (block(volume_m3=11),)}, ("Materials", "Block", "Volume (m3)")),
        ({"materials": (block(weight_t=0, volume_m3=0),)}, ("Materials", "Block", "Weight (t)")),
        ({"materials": (block(2.5),)}, ("Materials", "Block", "Available")),
        ({"materials": (block(), block())}, ("Materials", "Block", "Material")),
        ({"trucks": (replace(TRUCK, fleet=0),)}, ("Trucks", "Truck", "Fleet")),
        ({"trucks": (TRUCK, TruckType(" ", 1, 1))}, ("Trucks", " ", "Truck")),
        ({"sites": (Site("X", None), Site("Y"))}, ("Sites", "X", "Arrivals per step")),
        ({"sites": (Site("X", 1, 121, 24), Site("Y"))}, ("Sites", "X", "Latitude")),
        ({"stockpiles": (Stockpile("A", capacity={"Sand": 1}), Stockpile("B"))}, ("Stockpiles", "A", "Sand")),
        (
            {"stockpiles": (Stockpile("A", capacity={"Block": 4}), Stockpile("B", capacity={"Block": 5}))},
            ("Materials", "Block", "Available"),
        ),
        ({"settings": Settings(deadline_h=0.1)}, ("Settings", "Deadline (h)")),
        ({"settings": Settings(step_min=1e-300)}, ("Settings", "Time step (min)")),
        ({"settings": Settings(speed_kmh=0)}, ("Settings", "Speed (km/h)")),
        ({"distances_km": roads(AX=-1)}, ("Distances", "A", "X")),
        ({"distances_km": roads(AX=math.nan)}, ("Distances", "A", "X")),
        ({"distances_km": roads(CX=1, CY=2)}, ("Distances", "C", "X")),
        ({"distances_km": {("A", "X"): 1, ("A", "Y"): 1, ("B", "Y"): 1}}, ("Distances", "B", "X")),
        ({"distances_km": {}}, ("Distances", "")),
        ({"travel_min": {("A", "X"): NO_ROAD}}, ("Travel times", "A", "X")),
        ({"scenarios": (flood(X=-1),)}, ("Scenarios", "Flood", "X", "Block")),
        ({"scenarios": (flood(X=None),)}, ("Scenarios", "Flood", "X", "Block")),
        ({"scenarios": (flood(Z=1), flood("Other", Z=1))}, ("Scenarios", "Flood", "Z", "Site")),
        ({"scenarios": (Scenario("F", {"X": {"Sand": 1}}),)}, ("Scenarios", "F", "X", "Sand")),
        ({"scenarios": (flood(closures=[Closure("A", "Z")]),)}, ("Closures", "Flood", "A", "Z", "Site")),
        ({"history": (Event("E", {}, "2024"),)}, ("Flood history", "E", "Date")),
        ({"allocations": {"Now": {"C": {"Block": 10}}}}, ("Allocations", "Now", "C", "Stockpile")),
    ],
)
def test_a_fault_is_placed(changes, place):
    assert places(valley(flood(X=1), **changes)) == [place]


def test_an_unknown_name_suggests_the_nearest():
    (problem,) = check(valley(Scenario("F", {"X": {"Blocks": 1}})))
    assert "Did you mean “Block”?" in problem.message


@pytest.mark.parametrize("probabilities", [[0.008333] * 120, [0.333] * 3, [0.1] * 10, [1, 0], [None, None]])
def test_rounded_probabilities_pass(probabilities):
    assert check(with_probabilities(*probabilities)) == []


@pytest.mark.parametrize(
    "probabilities", [[0.5, 0.4], [0.5, 0.49], [0.3] * 3, [1, None], [0, 0], [0.01] * 120, [1, -1]]
)
def test_wrong_probabilities_are_refused(probabilities):
    assert [place[-1] for place in places(with_probabilities(*probabilities))] == ["Probability"]


@pytest.mark.parametrize("probabilities", [[0.5, 0.3, 0.19], [0.5, 0.25, 0.24], [0.008] * 120, [0.17] * 6])
def test_a_slip_or_more_than_one_percent_is_not_put_down_to_rounding(probabilities):
    assert places(with_probabilities(*probabilities)) == [("Scenarios", "F0", "Probability")]


def test_coarse_rounding_is_a_warning():
    assert [each.warning for each in check(with_probabilities(0.33, 0.33, 0.33))] == [True]


def test_an_allocation_that_disagrees_is_only_a_warning():
    project = valley(
        flood(X=1),
        stockpiles=(Stockpile("A", capacity={"Block": 4}), Stockpile("B")),
        allocations={"Now": {"A": {"Block": 5}}},
    )
    assert places(project) == []
    assert places(project, warning=True) == [("Allocations", "Now", "Block"), ("Allocations", "Now", "A", "Block")]


def test_volumes_may_be_blank_until_one_material_has_one():
    truck, bag = replace(TRUCK, volume_m3=None), block(name="Bag", volume_m3=None)
    project = valley(flood(X=1), materials=(block(volume_m3=None), bag), trucks=(truck,))
    assert check(project) == []
    problems = check(replace(project, materials=(block(), bag)))
    assert [(each.row, each.column) for each in problems] == [(("Bag",), "Volume (m3)")]


@pytest.mark.parametrize(("weight_t", "warnings"), [(5, []), (0.01, [True]), (0, [False])])
def test_a_truck_needs_a_volume_only_for_what_is_light_and_bulky(weight_t, warnings):
    project = valley(flood(X=1), materials=(block(weight_t=weight_t),), trucks=(replace(TRUCK, volume_m3=None),))
    assert [(each.column, each.warning) for each in check(project)] == [("Volume (m3)", each) for each in warnings]


@pytest.mark.parametrize(
    ("name", "units", "price", "warnings"),
    [("Kept", 12, 200, 0), ("Kept", 12, None, 1), ("Kept", 8, 200, 1), ("Current", 12, 200, 1)],
)
def test_a_kept_allocation_may_include_purchases(name, units, price, warnings):
    allocations = {name: {"A": {"Block": units}}}
    assert len(check(valley(flood(X=1), materials=(block(purchase_cost=price),), allocations=allocations))) == warnings


def test_an_office_that_pays_by_the_truck_is_told_to_enter_0_for_a_material():
    (problem,) = check(valley(flood(X=2), materials=(block(cost_per_km=None),)))
    assert "or 0 if your rates are per truck" in problem.message


@pytest.mark.parametrize(("name", "tonnes"), [("5噸消波塊", "5"), ("2.5-ton block", "2.5"), ("10 tarps", None)])
def test_a_missing_weight_is_suggested_from_the_name(name, tonnes):
    problems = check(Project(materials=(replace(block(weight_t=None), name=name),)))
    (message,) = (each.message for each in problems if each.column == "Weight (t)")
    assert f"suggests {tonnes}:" in message if tonnes else "suggests" not in message
