"""What format 2 adds to the workbook and the project file, and the way up from format 1."""

import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.plan import WhatIfResult
from floodplanner.domain.project import NO_ROAD, Scenario, Settings, Site, Stockpile, WhatIf
from floodplanner.files.store import load_project, open_file, save_project
from floodplanner.files.upgrades import FORMAT, UPGRADES, season_digest, upgraded
from tests.builders import block, blocks, flood, valley
from tests.files.examples import full_plan, full_project

SAVED = Path(__file__).parents[1] / "data" / "saved"


def investing():
    return valley(
        flood(X=3),
        settings=Settings(
            budget=9000,
            floods_in_period=2.5,
            cover_percent=90,
            tail_weight_percent=40,
            tail_percent=25,
            haulage_per_t_km=7.5,
        ),
        materials=(block(purchase_cost=450),),
        stockpiles=(Stockpile("A", capacity={"Block": 6}, fixed_cost=800), Stockpile("B")),
        sites=(Site("X", deadline_h=1.5), Site("Y")),
        minimum_stock=blocks(A=2),
        transfer_km={("A", "B"): 12.5, ("B", "A"): NO_ROAD},
    )


@pytest.fixture
def edited(tmp_path):
    """Saves a workbook, lets a function change it, and opens it."""

    def reopen(project, change):
        save_project(project, tmp_path / "valley.xlsx")
        book = openpyxl.load_workbook(tmp_path / "valley.xlsx")
        change(book)
        book.save(tmp_path / "valley.xlsx")
        return open_file(tmp_path / "valley.xlsx")

    return reopen


@pytest.mark.parametrize("suffix", ["xlsx", "floodplan"])
def test_the_new_inputs_survive_saving(tmp_path, suffix):
    save_project(investing(), tmp_path / f"valley.{suffix}")
    assert open_file(tmp_path / f"valley.{suffix}") == (investing(), None, [])


def test_every_format_has_its_upgrade_and_its_saved_file():
    assert sorted(UPGRADES) == list(range(1, FORMAT))
    for version in range(1, FORMAT + 1):
        document = upgraded(json.loads((SAVED / f"version-{version}.floodplan").read_bytes()))
        assert (document["format"], document["planned_for"]) == (FORMAT, season_digest(document["project"]))


def test_the_upgrade_does_not_vouch_for_a_plan_whose_inputs_were_changed(tmp_path):
    text = (SAVED / "version-1.floodplan").read_text("utf-8")
    (tmp_path / "old.floodplan").write_text(text.replace('"capacity":{"Block":6}', '"capacity":{"Block":9}'), "utf-8")
    project, plan, (problem,) = open_file(tmp_path / "old.floodplan")
    assert (project.stockpiles[0].capacity, plan) == ({"Block": 9}, None)
    assert "inputs were changed" in problem.message


def test_only_the_seasons_tables_decide_whether_a_saved_plan_is_current(tmp_path):
    save_project(full_project(), tmp_path / "valley.floodplan", full_plan())
    document = json.loads((tmp_path / "valley.floodplan").read_bytes())
    assert season_digest(document["project"] | {"log": [{"kind": "Request"}]}) == document["planned_for"]
    assert season_digest(document["project"] | {"minimum_stock": blocks(A=1)}) != document["planned_for"]


@pytest.mark.parametrize("name", ["Fixed cost", "fixed cost", "固定成本", "Purchase cost", "Minimum stock"])
def test_a_material_may_be_named_like_a_new_column(edited, name):
    project = valley(
        Scenario("Flood", {"X": {name: 3}}),
        materials=(block(name=name),),
        stockpiles=(Stockpile("A", capacity={name: 6}), Stockpile("B")),
    )
    as_format_1 = edited(project, lambda book: book["Stockpiles"].delete_cols(5))
    assert as_format_1 == (project, None, [])
    project = replace(project, stockpiles=(Stockpile("A", capacity={name: 6}, fixed_cost=70), Stockpile("B")))
    assert edited(project, lambda book: None) == (project, None, [])


@pytest.mark.parametrize(("value", "number_format"), [(90, "General"), (0.9, "0%"), (0.9, "0.0%"), ("90 %", "@")])
def test_a_percentage_is_read_as_it_is_shown(edited, value, number_format):
    def change(book):
        (cell,) = (row[1] for row in book["Settings"].rows if row[0].value == "Floods to cover (%)")
        cell.value, cell.number_format = value, number_format

    assert edited(investing(), change) == (investing(), None, [])


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "remedy"),
    [
        ("Materials", "H2", -450, "Enter 0 or more"),
        ("Minimum stock", "B2", 7, "Lower the minimum, or raise the capacity"),
        ("Sites", "E2", 30, "raise the deadline in Settings"),
    ],
)
def test_a_fault_names_its_cell_and_the_remedy(edited, sheet, cell, value, remedy):
    (problem,) = edited(investing(), lambda book: book[sheet].__setitem__(cell, value)).problems
    assert (problem.sheet, problem.cell, problem.warning) == (sheet, cell, False)
    assert remedy in problem.message


@pytest.mark.parametrize(
    ("sheet", "cell", "value"),
    [("Minimum stock", "A2", "Z"), ("Minimum stock", "B2", 1.5), ("Transfer distances", "A3", "a")],
)
def test_a_cell_that_cannot_be_read_is_named(edited, sheet, cell, value):
    with pytest.raises(InputError, match=f"{sheet}, {cell}: "):
        edited(investing(), lambda book: book[sheet].__setitem__(cell, value))


def test_transfer_distances_follow_their_headers_and_units(edited, tmp_path):
    def change(book):
        del book["Transfer distances"]
        sheet = book.create_sheet("調撥距離")
        for row in (["儲備場", "B (m)", "A"], ["B", None, "不通"], ["A", 12500, "-"], ["註：實測"]):
            sheet.append(row)

    assert edited(investing(), change).project == investing() == load_project(tmp_path / "valley.xlsx")


WHAT_IFS = (
    WhatIf("007", closed=("B", "A"), budget=0, fleets={"Truck": 2}, flood_percent=120),
    WhatIf("Total", cover_percent=95),
)


@pytest.mark.parametrize("suffix", ["xlsx", "floodplan"])
def test_what_ifs_survive_saving(tmp_path, suffix):
    project = replace(investing(), what_ifs=WHAT_IFS)
    save_project(project, tmp_path / f"valley.{suffix}")
    assert open_file(tmp_path / f"valley.{suffix}") == (project, None, [])


@pytest.mark.parametrize(("cell", "value"), [("B2", "Z"), ("F2", "Van"), ("G2", None), ("E2", 1.2), ("C3", 50)])
def test_a_what_if_that_cannot_be_read_is_named(edited, cell, value):
    with pytest.raises(InputError, match=f"What-ifs, {cell}: "):
        edited(replace(investing(), what_ifs=WHAT_IFS), lambda book: book["What-ifs"].__setitem__(cell, value))


def test_the_plans_of_what_ifs_are_saved_and_one_that_fails_the_verifier_is_left_out(tmp_path):
    fewer, larger = WhatIf("Fewer", fleets={"Truck": 2}), WhatIf("Larger", flood_percent=200)
    results = (WhatIfResult(fewer, full_plan()), WhatIfResult(WHAT_IFS[0], fault="No room."))
    project = replace(full_project(), what_ifs=(fewer, WHAT_IFS[0], larger))
    plan = replace(full_plan(), what_ifs=(*results, WhatIfResult(larger, full_plan())))
    save_project(project, tmp_path / "valley.floodplan", plan)
    opened = open_file(tmp_path / "valley.floodplan")
    assert (opened.project, opened.plan) == (project, replace(plan, what_ifs=results))
    assert ["another budget is damaged" in problem.message for problem in opened.problems] == [True]


def test_the_budget_curve_is_saved_and_a_point_that_fails_the_verifier_leaves_it_unfinished(tmp_path):
    path, plan = tmp_path / "valley.floodplan", replace(full_plan(), budgets=(full_plan(),), budgets_tried=True)
    save_project(full_project(), path, plan)
    assert open_file(path) == (full_project(), plan, [])
    save_project(full_project(), path, replace(plan, budgets=(replace(full_plan(), expected_cost=1), full_plan())))
    assert open_file(path).plan == replace(plan, budgets_tried=False)
