"""Synthetic files of format 2 with every feature in use. Later versions must open them: never regenerate them."""

import json
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from floodplanner.domain.project import Project, WhatIf
from floodplanner.domain.what_if_results import current_what_ifs
from floodplanner.files.project_file import write_project_file
from floodplanner.files.store import load_project, open_file, open_with_comparison

SAVED = Path(__file__).parents[1] / "data" / "saved"
PROJECT_FILE, WORKBOOK = SAVED / "version-2.floodplan", SAVED / "version-2.xlsx"


def lost(old, new, path=""):
    """The paths of the values that the old JSON has and the new one lacks. New keys are no loss."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [each for key in old for each in lost(old[key], new.get(key, ...), f"{path}/{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [each for at, pair in enumerate(zip(old, new, strict=True)) for each in lost(*pair, f"{path}/{at}")]
    return [] if old == new else [path]


def test_the_project_file_opens_whole(tmp_path):
    (project, plan, problems), comparison = open_with_comparison(PROJECT_FILE, with_night=True)
    write_project_file(project, plan, tmp_path / "again.floodplan", comparison)
    old, new = (json.loads(path.read_bytes()) for path in (PROJECT_FILE, tmp_path / "again.floodplan"))
    assert problems == []
    assert set(lost(old, new)) <= {"/format", "/planned_for"}


def test_its_inputs_mean_what_they_did():
    project = load_project(PROJECT_FILE)
    settings = project.settings
    assert (settings.budget, settings.floods_in_period, settings.cover_percent) == (3000, 4.5, 25)
    assert (settings.tail_weight_percent, settings.tail_percent, settings.generated_from) == (40, 25, 4)
    assert [stockpile.fixed_cost for stockpile in project.stockpiles] == [100, 900, 50]
    assert (project.materials[0].purchase_cost, project.sites[0].deadline_h) == (200, 4)
    assert (project.minimum_stock, round(project.transfer_km["A", "B"])) == ({"A": {"Block": 2}}, 6)
    assert project.what_ifs[0] == WhatIf("Lean", ("候選場",), 800, 0, {"Hired": 0}, 120)
    assert (len(project.log), len({entry.kind for entry in project.log})) == (12, 11)
    assert (project.vehicles[0].phone, project.drill_clock) == ("0900-000-001", datetime(2026, 8, 7, 21))
    assert (project.issues[0].number, project.roads.truck_height_m) == (1, 3.5)


def test_its_plan_comes_with_all_that_was_worked_out_beside_it():
    project, plan, _ = open_file(PROJECT_FILE)
    assert (plan.status, plan.investment.spending, len(plan.budgets)) == ("optimal", 962, 2)
    assert [name for name, *_ in current_what_ifs(project, plan)] == ["Lean"]
    assert (len(plan.risks.losses), len(plan.appraisal.draws)) == (3, 12)


def test_the_workbook_holds_the_same_inputs():
    inputs = replace(load_project(PROJECT_FILE), tried_flood=Project().tried_flood, study=None)
    assert open_file(WORKBOOK, with_night=True) == (inputs, None, [])
