"""solve, compare and respond. A block costs 110 from A to X and 130 to Y; from B, 140 to X and 120 to Y."""

import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain.errors import SaveError
from floodplanner.domain.project import Event
from floodplanner.files import plan_json
from floodplanner.files.store import load_project
from tests.builders import flood, valley
from tests.reports.plans import PROJECT

SPLIT = replace(PROJECT, allocations={"Split": {"A": {"Block": 5}, "B": {"Block": 5}}})
RESPOND = "respond valley.xlsx --scenario large --allocation split --json plan.json"


def written():
    return json.loads(Path("plan.json").read_text("utf-8"))


@pytest.mark.usefixtures("qapp")
def test_solve_prints_the_plan_and_writes_every_output(command):
    code, out, err = command("solve valley.xlsx --json plan.json --xlsx plan.xlsx --pdf plan.pdf")
    assert code == 0
    assert "NTD 540  With the moves: NTD 450" in out
    assert "Proven optimal" in out
    assert "That is NTD 90 less than “Current”" in out
    assert written()["expected_cost"] == pytest.approx((220 + 680) / 2)
    assert "Current practice" in openpyxl.load_workbook("plan.xlsx").sheetnames
    assert Path("plan.pdf").read_bytes().startswith(b"%PDF")
    assert "Wrote plan.pdf" in err


def test_a_deterministic_plan_is_tried_on_the_floods_before_it_is_compared(command):
    out = command("solve valley.xlsx --method deterministic --xlsx plan.xlsx").out
    assert ["Current", "0", "540", "800", "800", "0%"] in [line.split() for line in out.splitlines()]
    assert "“The stockpile plan” serves every flood, at NTD 450 a flood." in out


def test_a_named_allocation_is_scored_under_its_own_spelling(command):
    assert command("solve valley.xlsx --allocation current --json plan.json").code == 0
    assert (written()["fixed_allocation"], written()["expected_cost"]) == ("Current", (280 + 800) / 2)


def test_starting_from_current_stock_gives_transfers_and_the_curve(command):
    # Two blocks moved to A save 30 each in both floods.
    out = command("solve valley.xlsx --from Current --max-moves 2").out
    assert "Move nothing: this plan's moves would cost NTD 300, to save NTD 60 a flood." in out
    assert "pays back only after 5 floods, and the period has 1 flood" in out
    assert "What moving stock saves" in out


@pytest.mark.parametrize(
    ("flags", "shown"), [("--risks", "Stockpile lost"), ("--method heuristic", "Heuristic rounds")]
)
def test_findings_on_request(command, flags, shown):
    assert shown in command(f"solve valley.xlsx {flags}").out


def test_mps_is_written_without_solving(command):
    code, out, err = command("solve valley.xlsx --method network --mps model.mps")
    assert (code, out) == (0, "")
    assert "variables" in err
    assert Path("model.mps").read_text().endswith("ENDATA\n")


def test_an_impossible_flood_exits_3_with_the_plan_that_delivers_the_most(command):
    code, out, err = command("solve valley.xlsx --json plan.json", valley(flood("Huge", X=12)))
    assert code == 3
    assert "“Huge” is short of 2 × Block at X. There is too little stock." in out
    assert "Error: " in err
    assert written()["status"] == "partial"


def test_one_failed_output_does_not_cost_the_others(command, monkeypatch):
    def full_disk(*_):
        raise SaveError("The disk is full.", "plan (2).json")

    monkeypatch.setattr(plan_json, "write_plan_json", full_disk)
    code, _, err = command("solve valley.xlsx --json plan.json --xlsx plan.xlsx")
    assert code == 2
    assert "plan (2).json" in err
    assert Path("plan.xlsx").exists()


def test_compare(command):
    code, out, _ = command("compare valley.xlsx --json plan.json")
    assert code == 0
    assert "NTD 90 less than “Current”" in out
    assert (written()["hn"], written()["allocations"]["Current"]["expected_cost"]) == (450, 540)


def test_compare_exits_3_when_no_plan_can_serve_a_flood(command):
    assert command("compare valley.xlsx", valley(flood("Huge", X=12))).code == 3


@pytest.mark.parametrize(
    ("flags", "cost"),
    [
        ("", 4 * 110 + 2 * 120),
        ("--close-road B Y", 3 * 110 + 140 + 2 * 130),
        ("--contractor", 4 * 140 + 2 * 130),
    ],
)
def test_respond(command, flags, cost):
    code, out, _ = command(f"{RESPOND} {flags}", SPLIT)
    assert (code, written()["method"], written()["expected_cost"]) == (0, "response", cost)
    assert "Loading list for A" in out


def test_respond_takes_a_past_event_and_can_finish_soonest(command):
    project = replace(SPLIT, history=(Event("Gaemi", {"X": {"Block": 2}}),))
    out = command("respond valley.xlsx --scenario Gaemi --allocation Split --soonest", project).out
    assert "Everything is delivered after 10 min" in out


def test_the_stock_left_is_saved_even_when_demand_is_not_met(command):
    assert command(f"{RESPOND} --close-stockpile B --save-stock After after.floodplan", SPLIT).code == 3
    after = load_project("after.floodplan").allocations
    assert [after["After"].get(name, {}).get("Block", 0) for name in "AB"] == [0, 5]
    assert after["Split"] == SPLIT.allocations["Split"]
