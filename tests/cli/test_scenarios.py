import dataclasses

import pytest

from floodplanner.cli import main
from floodplanner.domain.project import Event
from floodplanner.files.store import load_project, save_project
from floodplanner.planning.scenarios.generation import generate
from tests.builders import block, flood, valley

PROJECT = valley(history=(Event("2009", {"X": {"Block": 4}, "Y": {"Block": 2}}),), materials=(block(100),))


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_project(PROJECT, "in.xlsx")


@pytest.mark.parametrize("out", ["out.xlsx", "out.floodplan"])
def test_only_the_scenarios_are_replaced(capsys, out):
    assert main(["scenarios", "in.xlsx", out, "--count", "12", "--seed", "5", "--growth", "1.5"]) == 0
    remembering = dataclasses.replace(PROJECT.settings, generated_from=1)
    floods = generate(PROJECT, 12, seed=5, growth=1.5)
    assert load_project(out) == dataclasses.replace(PROJECT, settings=remembering, scenarios=floods)
    assert "too short" in capsys.readouterr().err


def test_events_are_taken_as_they_were():
    assert main(["scenarios", "in.xlsx", "out.xlsx", "--events"]) == 0
    assert load_project("out.xlsx").scenarios == (flood("2009", X=4, Y=2),)


def test_the_study_prints_its_verdict_and_table(capsys):
    assert main(["scenarios", "in.xlsx", "out.xlsx", "--count", "10", "--study", "--solver", "highs"]) == 0
    printed = capsys.readouterr().out
    assert "Plan for 5 floods" in printed
    assert "are enough" in printed or "still changing at 10" in printed


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["out.xlsx"], "--count"),
        (["out.xlsx", "--count", "0"], "from 1 to"),
        (["out.xlsx", "--events", "--study"], "needs --count"),
        (["out.csv", "--count", "5"], ".floodplan or .xlsx"),
        (["in.xlsx", "--count", "5"], "never written over"),
    ],
)
def test_a_mistake_writes_nothing(capsys, tmp_path, words, told):
    assert main(["scenarios", "in.xlsx", *words]) == 2
    assert told in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["in.xlsx"]
    assert load_project("in.xlsx") == PROJECT
