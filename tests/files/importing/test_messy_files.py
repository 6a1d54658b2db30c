"""Synthetic files in the styles that offices keep, all of the river office."""

from pathlib import Path

import pytest

from floodplanner.domain.project import Project
from floodplanner.domain.schema import ALLOCATIONS, DISTANCES, HISTORY
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.samples import samples
from floodplanner.files.store import load_project

MESSY = Path(__file__).parents[2] / "data" / "messy"


@pytest.fixture(scope="module")
def office():
    return load_project(samples()[0].path)


@pytest.mark.parametrize("path", sorted(MESSY.glob("distances-*")), ids=lambda path: path.name)
def test_each_distance_file_holds_the_matrix(read, office, path):
    places = Project(stockpiles=office.stockpiles, sites=office.sites)
    assert read(DISTANCES, path, places).project.distances_km == office.distances_km
    fresh = read(DISTANCES, path, Project()).project
    assert sorted(fresh.distances_km.values()) == sorted(office.distances_km.values())
    assert [stockpile.name.upper() for stockpile in fresh.stockpiles] == [each.name for each in office.stockpiles]
    assert (
        likeliest_table(read_sheets(path), office, "") is likeliest_table(read_sheets(path), Project(), "") is DISTANCES
    )


@pytest.mark.parametrize("path", sorted(MESSY.glob("history-*")), ids=lambda path: path.name)
def test_each_history_file_holds_the_four_events(read, office, path):
    history = read(HISTORY, path, office).project.history
    assert history == read(HISTORY, MESSY / "history-clean.csv", office).project.history
    assert [str(event.date) for event in history] == ["2024-07-25", "2024-10-03", "2017-06-12", "2009-08-08"]
    assert history[0].demand["E2"] == {"2-ton block": 1200, "Sand bags": 2}
    assert (
        likeliest_table(read_sheets(path), office, "") is likeliest_table(read_sheets(path), Project(), "") is HISTORY
    )


@pytest.mark.parametrize(
    ("name", "table", "cell", "words"),
    [
        ("refuse-distances-empty-cell.xlsx", DISTANCES, "E4", "missing"),
        ("refuse-distances-unsaved-formula.xlsx", DISTANCES, "C3", "no saved value"),
        ("refuse-history-unknown-site.csv", HISTORY, "C6", "“E55” is not listed in Sites. Did you mean “E5”?"),
    ],
)
def test_each_defect_is_named(read, office, name, table, cell, words):
    outcome = read(table, MESSY / name, office)
    (error,) = (problem for problem in outcome.problems if not problem.warning)
    assert (outcome.project, error.file, error.cell) == (None, name, cell)
    assert words in error.message


def test_stock_is_told_from_distances(office, tmp_path):
    path = tmp_path / "stock.csv"
    path.write_text("Depot,2-ton block,Sand bags\nS1,4,5\n")
    assert likeliest_table(read_sheets(path), office, "") is ALLOCATIONS


def test_the_right_sheet_of_a_whole_project_is_taken(read, office):
    assert read(DISTANCES, samples()[0].path, office).frame.sheet.name == "Distances"
    assert read(ALLOCATIONS, samples()[0].path, office).project.allocations == office.allocations
