import math
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

import floodplanner
from floodplanner import InputError, load_project, plan_to_frames, project_from_frames, project_to_frames, save_project
from floodplanner.domain.project import Project
from floodplanner.locations import SAMPLES
from floodplanner.translation import use_language
from tests.builders import block, case, flood, roads, valley
from tests.files.examples import district, full_plan, full_project
from tests.roads.maps import town

VALLEY = valley(flood(X=2))


@pytest.mark.parametrize("project", [full_project, district, Project, lambda: case("flood-night")])
def test_a_project_comes_back_from_its_frames(project):
    assert project_from_frames(project_to_frames(project())) == project()


def test_so_do_orders_that_start_at_midnight():
    project = load_project(SAMPLES / "district-night.xlsx")
    frames = project_to_frames(project)
    times = frames["Orders"].select_dtypes("datetime").stack()
    assert (times == times.dt.normalize()).any()
    assert project_from_frames(frames) == project


def test_an_investment_has_its_purchases_and_transfers():
    materials = (block(4, purchase_cost=4000, shortage_cost=5000),)
    project = valley(flood(X=6), materials=materials, allocations={"Current": {"B": {"Block": 4}}})
    plan = floodplanner.invest(
        replace(project, settings=replace(project.settings, floods_in_period=10)), solver="highs"
    )
    frames = plan_to_frames(plan)
    assert frames["Purchases"].to_numpy().tolist() == [["A", 2]]
    assert frames["Transfers"].to_numpy().tolist() == [["Block", "B", "A", 4]]
    with pytest.raises(InputError, match="Give a plan"):
        plan_to_frames(VALLEY)


def test_so_do_its_roads(tmp_path):
    project = town(tmp_path)
    assert project_from_frames(project_to_frames(project)) == project


@pytest.mark.parametrize("options", [{}, {"header": None}, {"dtype": object, "keep_default_na": False}, {"dtype": str}])
def test_what_pandas_reads_from_a_workbook_is_the_same_project(options):
    frames = pd.read_excel(SAMPLES / "district.xlsx", sheet_name=None, **options)
    assert project_from_frames(frames) == district()


def test_the_frames_are_those_that_pandas_reads_from_the_saved_workbook(tmp_path):
    save_project(full_project(), tmp_path / "valley.xlsx")
    read, made = pd.read_excel(tmp_path / "valley.xlsx", sheet_name=None), project_to_frames(full_project())
    assert list(made) == list(read)
    for name in made.keys() - {"Closures"}:  # There, pandas reads the scenario 007 as 7.
        pd.testing.assert_frame_equal(made[name], read[name], check_dtype=False)


def test_an_error_is_the_workbooks_own_at_the_same_cell(tmp_path):
    frames = project_to_frames(VALLEY)
    frames["Materials"]["Available"] = "plenty"
    frames["Scenarios"]["Block"] = True
    with pd.ExcelWriter(tmp_path / "bad.xlsx") as book:
        for name, frame in frames.items():
            frame.to_excel(book, sheet_name=name, index=False)
    with pytest.raises(InputError) as from_file:
        load_project(tmp_path / "bad.xlsx")
    with pytest.raises(InputError) as from_frames:
        project_from_frames(frames)
    assert from_frames.value.problems == tuple(replace(problem, file="") for problem in from_file.value.problems)
    assert "Materials, F2" in str(from_frames.value)


def test_frames_as_an_analyst_makes_them():
    pairs = pd.DataFrame({"from": list("AABB"), "to": list("XYXY"), "km": [10, math.inf, 40.1, 20]})
    frames = project_to_frames(VALLEY)
    frames["Distances"] = pairs.astype({"km": "float32"}).pivot(index="from", columns="to", values="km")
    frames["Materials"] = frames["Materials"].convert_dtypes().set_index("Material")
    frames["Sites"] = frames["Sites"].astype({"Site": "category"}).iloc[[1, 0]].sort_values("Site")
    assert project_from_frames(frames) == valley(flood(X=2), distances_km=roads(AY=None, BX=40.1))


@pytest.mark.parametrize("frames", [pd.DataFrame(), {"Materials": [block()]}, "valley.xlsx", {}])
def test_anything_else_is_refused(frames):
    with pytest.raises(InputError):
        project_from_frames(frames)


def test_a_plan_has_a_row_for_each_trip_and_english_names_in_every_language():
    use_language("zh_TW")
    try:
        frames = plan_to_frames(full_plan())
    finally:
        use_language("en")
    trips = frames["Trips"]
    assert trips.iloc[2].tolist() == ["007", "T1", "Truck", "B", "Y", 0, 20, "B", 2]
    assert trips.groupby("Scenario")["Block"].sum().to_dict() == {"凱米": 3, "007": 2}
    assert frames["Scenarios"].eval("Probability * Cost").sum() == frames["Summary"]["Expected cost"][0]
    assert frames["Allocation"].to_dict("list") == {"Stockpile": ["A", "B"], "Block": [3, 7]}
    assert frames["Transfers"].iloc[0].tolist() == ["Block", "B", "A", 2]
    assert (list(frames["Shortages"]), len(frames["Shortages"])) == (["Scenario", "Site", "Block"], 0)


def test_nothing_else_loads_pandas():
    code = (
        "import sys, floodplanner.gui.app; from floodplanner import solve, load_project, compare, save_project; "
        "sys.exit('pandas' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(floodplanner.__file__).parents[1]).returncode == 0
