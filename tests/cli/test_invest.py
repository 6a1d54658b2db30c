import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

import floodplanner
from floodplanner.domain.project import Stockpile
from tests.builders import blocks, short_valley

KEYS = {"start", "purchases", "transfers", "spending", "tail_cost", "covered", "total", "lower_bound"}


def invested(command, flags="", project=None):
    ended = command(f"invest valley.xlsx --solver highs --json plan.json {flags}", project or short_valley())
    return ended, json.loads(Path("plan.json").read_text("utf-8"))


def test_it_buys_what_pays_and_the_function_agrees(command):
    ended, plan = invested(command)
    assert (ended.code, plan["method"], plan["status"], set(plan["investment"])) == (0, "investment", "optimal", KEYS)
    assert plan["investment"]["purchases"] == blocks(A=4)
    assert plan["investment"]["total"] == pytest.approx(4 * 200 + (2 + 6) / 2 * 110)
    assert "Buy 4 × Block" in ended.out
    assert floodplanner.invest(short_valley(), solver="highs").investment.total == plan["investment"]["total"]


def test_the_flags_overrule_the_settings(command):
    project = short_valley(allocations={"Current": blocks(A=2), "Next year": blocks(A=3)})
    _, plan = invested(command, "--from 'next year' --budget 0.04萬", project)
    assert (plan["investment"]["start"], plan["investment"]["purchases"]) == ("Next year", blocks(A=2))


def test_a_cover_beyond_the_budget_gives_the_best_plan_and_the_budget_that_would_do(command):
    ended, plan = invested(command, "--budget 400 --cover 100%")
    assert (ended.code, plan["status"], plan["investment"]["budget_needed"]) == (3, "partial", 800)
    assert "NTD 800 would do" in ended.out


def test_a_report_tries_other_budgets(command):
    assert invested(command, "--xlsx report.xlsx")[0].code == 0
    first_sheet = [cell for row in openpyxl.load_workbook("report.xlsx").worksheets[0].values for cell in row]
    assert any("50% of floods are served in full" in str(cell) for cell in first_sheet)


RENTED = (Stockpile("A", fixed_cost=500), Stockpile("B", fixed_cost=300))


@pytest.mark.parametrize(
    ("flags", "changes", "words"),
    [
        ("", {"allocations": {}}, "Materials, F2: 2 of Block are available"),
        ("", {"stockpiles": RENTED, "settings": replace(short_valley().settings, budget=299)}, "Settings, B9: "),
        ("--budget 299", {"stockpiles": RENTED}, "Raise it to at least 300"),
        ("--budget -5", {}, "--budget: -5 is negative"),
        ("--cover 120", {}, "from 0 to 100"),
        ("--from Curent", {}, "Did you mean “Current”?"),
    ],
)
def test_bad_input_names_its_place_and_the_remedy(command, flags, changes, words):
    ended = command(f"invest valley.xlsx {flags}", short_valley(**changes))
    assert (ended.code, words in ended.err) == (2, True), ended.err
