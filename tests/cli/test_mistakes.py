"""A user's mistake gets a message and exit code 2, before any work is done."""

import os
import re
from dataclasses import replace
from pathlib import Path

import pytest

from tests.builders import block
from tests.reports.plans import PROJECT

RESPOND = "respond valley.xlsx --scenario Large --allocation Current"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("slove valley.xlsx", "Did you mean “solve”?"),
        ("--frobnicate", "usage:"),
        ("solve", "FILE"),
        ("solve missing.xlsx", "missing.xlsx"),
        ("solve .", "folder"),
        ("solve valley.xlsx --time 5", "--time"),
        ("solve valley.xlsx --time-limit nan", "number of seconds"),
        ("solve valley.xlsx --time-limit 0", "number of seconds"),
        ("solve valley.xlsx --from Current --max-moves 1.5", "whole number"),
        ("solve valley.xlsx --max-moves 3", "Add --from"),
        ("solve valley.xlsx --allocation Curent", "Did you mean “Current”?"),
        ("solve valley.xlsx --allocation Current --from Current", "not allowed with"),
        ("solve valley.xlsx --mps model.mps", "Add --method network"),
        ("solve valley.xlsx --method network --mps model.mps --json plan.json", "without solving"),
        ("solve valley.xlsx --xlsx ./valley.xlsx", "never written over"),
        ("solve valley.xlsx --json out --pdf out", "Two outputs"),
        ("solve valley.xlsx --json plan.json --pdf nowhere/plan.pdf", "folder does not exist"),
        ("solve valley.xlsx --xlsx season.floodplan", "End it with .xlsx"),
        ("solve valley.xlsx --pdf report.XLSX", "End it with .pdf"),
        ("compare valley.xlsx --json other.xlsx", "End it with .json"),
        ("solve valley.xlsx --json .", "is a folder"),
        (f"solve valley.xlsx --json {'x' * 300}", "not saved"),
        ("compare valley.xlsx --json valley.xlsx", "never written over"),
        ("respond valley.xlsx --scenario Huge --allocation Current", "“Small”, “Large” and “Average”"),
        (f"{RESPOND} --soonest --contractor", "not allowed with"),
        (f"{RESPOND} --close-road X A", "--close-road: there is no “X”"),
        (f"{RESPOND} --save-stock After valley.xlsx", "never written over"),
        (f"{RESPOND} --save-stock After after.csv", ".floodplan or .xlsx"),
        (f"{RESPOND} --save-stock ' ' after.xlsx", "a name"),
        ("sample river-office", "where to write it"),
        ("sample river out.xlsx", "river-office"),
    ],
)
def test_a_mistake_is_explained_and_leaves_no_file(command, line, message):
    code, out, err = command(line)
    assert (code, out) == (2, "")
    assert message in err
    assert os.listdir() == ["valley.xlsx"]  # noqa: PTH208


@pytest.mark.parametrize("name", ["check", "solve", "compare"])
def test_every_error_in_the_data_is_given_with_its_cell(command, name):
    code, _, err = command(
        f"{name} valley.xlsx", replace(PROJECT, materials=(block(weight_t=None, handling_cost=None),))
    )
    assert code == 2
    assert "Materials, B2" in err
    assert "Materials, D2" in err


def test_check_passes_a_project_with_warnings_only(command):
    code, out, err = command("check valley.xlsx", replace(PROJECT, allocations={"Current": {"A": {"Block": 3}}}))
    assert (code, out) == (0, "valley.xlsx can be planned. Warnings: 1.\n")
    assert err.startswith("Warning: ")


def test_every_listed_sample_can_be_written_and_only_the_template_is_unfinished(command):
    names = [line.split()[0] for line in command("sample").out.splitlines()]
    assert [command(f"sample {name} {name}.xlsx").code for name in names] == [0] * len(names)
    assert [name for name in names if command(f"check {name}.xlsx").code] == ["blank"]
    assert Path("river-office.xlsx").exists()


@pytest.mark.parametrize(
    "line",
    [
        "solve",
        "solve valley.xlsx --json",
        "solve valley.xlsx --frobnicate",
        "solve valley.xlsx --method best",
        "solve valley.xlsx --risks=yes",
        "solve valley.xlsx --allocation Current --from Current",
        "scenarios valley.xlsx out.xlsx",
        "scenarios valley.xlsx out.xlsx --count many",
        f"{RESPOND} --close-road A",
        "solve --help",
    ],
)
def test_usage_and_its_errors_are_translated(command, monkeypatch, line):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    _, out, err = command(line)
    assert (out + err).startswith("用法：floodplanner")
    assert not re.search(r"\b(argument|error|invalid|options|expected|message)", out + err)
