import subprocess
from pathlib import Path

import pytest

import run


@pytest.fixture
def calls(monkeypatch, tmp_path):
    """Stands in for venv and pip, in a checkout of its own. Installing fails while a file `offline` exists."""
    made = []

    def call(command, **_):
        made.append(command[2])
        if command[2] == "venv":
            for python in (Path(command[-1], "bin/python"), Path(command[-1], "Scripts/python.exe")):
                python.parent.mkdir(parents=True, exist_ok=True)
                python.touch()
        return int(command[2] == "pip" and (tmp_path / "offline").exists())

    (tmp_path / "packaging").mkdir()
    for recipe in run.RECIPES:
        (tmp_path / recipe).touch()
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(subprocess, "call", call)
    return made


def test_a_second_start_needs_no_network(calls):
    assert run.main(["sample"]) == run.main(["sample"]) == 0
    assert calls == ["venv", "pip", "floodplanner", "floodplanner"]


def test_installs_again_when_the_dependencies_change(calls, tmp_path):
    run.main(["sample"])
    (tmp_path / "pyproject.toml").write_text("changed")
    run.main(["sample"])
    assert calls == ["venv", "pip", "floodplanner", "pip", "floodplanner"]


def test_a_failed_installation_is_explained_and_tried_again(calls, tmp_path):
    (tmp_path / "offline").touch()
    with pytest.raises(SystemExit, match="network"):
        run.main(["sample"])
    (tmp_path / "offline").unlink()
    run.main(["sample"])
    assert calls[-2:] == ["pip", "floodplanner"]


def test_an_old_python_is_told_so(calls, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(run.sys, "version_info", (3, 9, 2))
        message = run.main([])
    assert (message, calls) == ("floodplanner needs Python 3.11 or newer, and this is 3.9.", [])
