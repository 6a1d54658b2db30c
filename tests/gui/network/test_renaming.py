from floodplanner.domain import schema
from floodplanner.domain.checks import check
from floodplanner.domain.project import Closure, Event, Stockpile, WhatIf
from floodplanner.gui.network.record_sheet import RecordSheet
from floodplanner.gui.network.renaming import carry_through
from tests.builders import flood, valley

PROJECT = valley(
    flood(X=2, Y=3, closures=[Closure("A", "X"), Closure("B")]),
    stockpiles=(Stockpile("A", capacity={"Block": 8}), Stockpile("B")),
    history=(Event("Past", {"X": {"Block": 1}}),),
    travel_min={("A", "X"): 15},
    allocations={"Current": {"A": {"Block": 4}, "B": {"Block": 6}}},
)


def test_a_stockpile_is_renamed_everywhere():
    project = RecordSheet(schema.STOCKPILES).apply(PROJECT, {(0, 0): "North"})
    assert project.stockpiles[0] == Stockpile("North", capacity={"Block": 8})
    assert (project.distances_km["North", "X"], project.travel_min) == (10, {("North", "X"): 15})
    assert project.scenarios[0].closures == (("North", "X"), ("B", None))
    assert project.allocations["Current"]["North"] == {"Block": 4}
    assert check(project) == []


def test_a_site_is_renamed_everywhere():
    project = RecordSheet(schema.SITES).apply(PROJECT, {(0, 0): "Weir"})
    assert project.scenarios[0].demand["Weir"] == {"Block": 2}
    assert project.history[0].demand == {"Weir": {"Block": 1}}
    assert check(project) == []


def test_a_material_is_renamed_everywhere():
    project = RecordSheet(schema.MATERIALS).apply(PROJECT, {(0, 0): "Stone"})
    assert "Block" not in repr(project)
    assert project.stockpiles[0].capacity == {"Stone": 8}
    assert check(project) == []


def test_removing_a_site_drops_its_closed_road_and_does_not_cut_off_the_stockpile():
    project = RecordSheet(schema.SITES).remove(PROJECT, [0])
    assert project.scenarios[0].closures == (("B", None),)
    assert project.scenarios[0].demand == {"Y": {"Block": 3}}
    assert check(project) == []


def test_names_pasted_in_another_order_keep_their_own_figures():
    project = RecordSheet(schema.STOCKPILES).apply(PROJECT, {(0, 0): "B", (1, 0): "A"})
    assert project.stockpiles == PROJECT.stockpiles[::-1]
    assert project.distances_km == PROJECT.distances_km


def test_a_name_that_a_paste_pushes_out_leaves_nothing_behind():
    project = RecordSheet(schema.STOCKPILES).apply(PROJECT, {(0, 0): "B", (1, 0): "C"})
    assert project.distances_km == {("B", "X"): 40, ("B", "Y"): 20}
    assert project.allocations["Current"] == {"B": {"Block": 6}}


def test_what_ifs_follow_their_stockpiles_and_trucks():
    project = valley(what_ifs=(WhatIf("Lean", ("A", "B"), fleets={"Truck": 2}),))
    project = carry_through(project, schema.STOCKPILES, {"A": "North", "B": None})
    project = carry_through(project, schema.TRUCKS, {"Truck": "Flatbed"})
    assert project.what_ifs == (WhatIf("Lean", ("North",), fleets={"Flatbed": 2}),)
