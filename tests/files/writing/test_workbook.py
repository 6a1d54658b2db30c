import dataclasses
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain import schema
from floodplanner.domain.errors import SaveError
from floodplanner.domain.project import Project, Scenario
from floodplanner.files.samples import write_sample
from floodplanner.files.store import load_project, open_file, save_project
from floodplanner.files.writing import workbook
from tests.builders import flood, valley
from tests.files.examples import full_project

VERSION_1 = Path(__file__).parents[2] / "data" / "saved" / "version-1.xlsx"


def values(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


@pytest.fixture
def saved(tmp_path):
    def save(project):
        save_project(project, tmp_path / "out.xlsx")
        return values(tmp_path / "out.xlsx")

    return save


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "blank.xlsx"
    write_sample("blank", path)
    return path


def test_a_workbook_saved_by_version_1_opens():
    assert open_file(VERSION_1) == (full_project(), None, [])


def test_every_column_of_version_1_is_still_written(saved):
    sheets = saved(full_project())
    for name, rows in values(VERSION_1).items():
        assert set(zip(*rows, strict=True)) <= set(
            zip(*sheets["Flood history" if name == "History" else name][: len(rows)], strict=True)
        )
    assert sheets["Distances"] == [("Stockpile", "X", "Y"), ("A", 10, "x"), ("B", 40, 20)]
    assert sheets["Closures"] == [("Scenario", "Stockpile", "Site"), ("007", "A", "X"), ("007", "A", None)]


def test_a_scenario_with_no_demand_has_one_row_of_zeros(saved):
    assert saved(valley(Scenario("Dry")))["Scenarios"][1:] == [("Dry", None, "X", 0)]


def test_a_history_alone_has_no_scenarios_sheet_and_unused_sheets_are_left_out(saved):
    project = dataclasses.replace(full_project(), scenarios=(), travel_min={}, allocations={})
    assert list(saved(project)) == [
        "Settings",
        "Materials",
        "Stockpiles",
        "Sites",
        "Trucks",
        "Distances",
        "Flood history",
    ]


def test_figures_under_a_name_that_is_not_listed_are_kept(saved):
    rows = saved(valley(Scenario("Flood", {"Z": {"Rope": 4}})))["Scenarios"]
    assert rows == [("Scenario", "Probability", "Site", "Block", "Rope"), ("Flood", None, "Z", 0, 4)]


def test_a_workbook_that_would_be_too_large_to_open_is_not_written(saved, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 30)
    with pytest.raises(SaveError, match=r"\.floodplan"):
        saved(valley(*(flood(str(number), X=1) for number in range(10))))


def test_the_template_has_every_sheet_and_opens_as_an_empty_project(template):
    assert list(values(template)) == [*(table.sheet for table in schema.TABLES), "Vehicles", "Log"]
    assert load_project(template) == Project()


def test_every_header_of_the_template_has_a_note(template):
    book = openpyxl.load_workbook(template)
    assert all(cell.comment.text for sheet in book for cell in sheet[1])
    assert "Blank: demand must be met." in book["Materials"]["G1"].comment.text
    assert "each site a column" in book["Distances"]["B1"].comment.text
    assert "Blank: 24 hours." in book["Settings"]["A4"].comment.text


@pytest.mark.parametrize(
    ("sheet", "cell", "kind", "formula"),
    [
        ("Settings", "B4", "decimal", "0"),
        ("Materials", "F9", "whole", "0"),
        ("Sites", "C2", "decimal", "-90"),
        ("Distances", "F7", "custom", 'OR(B2="x",AND(ISNUMBER(B2),B2>=0))'),
        ("Scenarios", "C500", "list", "'Sites'!$A$2:$A$5000"),
        ("Scenarios", "E1", "list", "'Materials'!$A$2:$A$5000"),
    ],
)
def test_the_template_validates_what_is_typed(template, sheet, cell, kind, formula):
    rules = openpyxl.load_workbook(template)[sheet].data_validations.dataValidation
    assert [(rule.type, rule.formula1) for rule in rules if cell in rule] == [(kind, formula)]
