from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain.project import NO_ROAD, Site
from floodplanner.files.store import load_project, open_file
from tests.roads.maps import at, osm, places, river_town

TOWN = places({"A": (0, 0), "B": (4, 2)}, {"X": (4, 0)})
TOWN_BRIDGE, UPPER_BRIDGE = ("--close {} {}".format(*at(2, north)) for north in (0, 3))


@pytest.fixture
def distances(command):
    Path("town.osm").write_text(osm(*river_town()), "utf-8")
    return lambda rest, project=TOWN: command(f"distances valley.xlsx {rest}", project)


@pytest.mark.parametrize("out", ["out.xlsx", "out.floodplan"])
def test_the_three_tables_are_filled_and_the_roads_stay_with_the_project(distances, command, out):
    ended = distances(f"{out} --roads town.osm")
    project, _, problems = open_file(out)
    assert (ended.code, problems) == (0, [])
    assert "fastest route for a truck of 16.2 t laden and 3.8 m high" in ended.out
    assert project.distances_km == {("A", "X"): 4, ("B", "X"): 2}
    assert project.travel_min == {("A", "X"): 8, ("B", "X"): 4}
    assert project.transfer_km == {("A", "B"): 6, ("B", "A"): 6}
    Path("town.osm").unlink()
    ended = command(f"distances {out} closed.floodplan {TOWN_BRIDGE}")
    assert "Closed: Town Bridge, 0 m from" in ended.out
    assert load_project("closed.floodplan").distances_km["A", "X"] == 10


def test_no_route_is_written_as_x_and_the_project_can_still_be_planned(distances, command):
    ended = distances(f"out.xlsx --roads town.osm {TOWN_BRIDGE} {UPPER_BRIDGE}")
    assert "to or from A, so x was written" in ended.err
    assert openpyxl.load_workbook("out.xlsx")["Distances"]["B2"].value == "x"
    assert command("solve out.xlsx --solver highs").code == 0


def test_large_differences_are_shown_and_typed_figures_can_be_kept(distances):
    typed = replace(TOWN, distances_km={("A", "X"): 40, ("B", "X"): 2.5})
    lines = [line.split() for line in distances("out.xlsx --roads town.osm", typed).out.splitlines()]
    assert [line for line in lines if line[1:2] == ["X"]] == [["A", "X", "Distances", "40.0", "4.0", "km"]]
    distances("kept.xlsx --roads town.osm --keep-typed")
    kept = load_project("kept.xlsx")
    assert (kept.distances_km, kept.travel_min, kept.transfer_km["A", "B"]) == (typed.distances_km, {}, 6)


def test_a_place_with_no_coordinates_keeps_its_figures(distances):
    project = replace(TOWN, sites=(*TOWN.sites, Site("Y")), distances_km={("A", "Y"): 7, ("B", "Y"): NO_ROAD})
    assert "stay as they are: Y." in distances("out.xlsx --roads town.osm", project).err
    assert load_project("out.xlsx").distances_km.items() >= project.distances_km.items()


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("", "no roads yet"),
        ("--roads valley.xlsx", "not an OpenStreetMap extract"),
        ("--roads town.osm --close 120.5 23.5", "a latitude and then a longitude"),
        ("--roads town.osm --close nan 1", "a latitude and then a longitude"),
        ("--roads town.osm --truck-weight 0", "above 0"),
    ],
)
def test_a_mistake_writes_nothing(distances, flags, words):
    ended = distances(f"out.xlsx {flags}")
    assert (ended.code, words in ended.err, Path("out.xlsx").exists()) == (2, True, False)


def test_a_workbook_whose_road_map_was_damaged_opens_without_it_and_says_so(distances):
    distances("out.xlsx --roads town.osm")
    book = openpyxl.load_workbook("out.xlsx")
    book["Road map"]["A4"] = book["Road map"]["A4"].value[:-20]
    book.save("out.xlsx")
    project, _, (problem,) = open_file("out.xlsx")
    assert (project.roads, project.distances_km["A", "X"], problem.sheet, problem.warning) == (
        None,
        4,
        "Road map",
        True,
    )
