import os
import subprocess
import sys
import venv
from pathlib import Path

import pytest

import run


@pytest.fixture
def calls(monkeypatch, tmp_path):
    """Stands in for venv and pip, in a checkout of its own. Installing fails with the text of any `failure`."""
    made = []

    def call(command, **_):
        made.append(command[2])
        if command[2] == "venv":
            for python in (Path(command[-1], "bin/python"), Path(command[-1], "Scripts/python.exe")):
                python.parent.mkdir(parents=True, exist_ok=True)
                python.touch()
        if command[2] == "pip" and (tmp_path / "failure").exists():
            (tmp_path / ".venv/pip.log").write_bytes((tmp_path / "failure").read_bytes())
            return 1
        return 0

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


@pytest.mark.parametrize(
    ("log", "words"),
    [
        ("WARNING: Retrying (Retry(total=4)) ...\nERROR: No matching distribution found for hatchling", "network"),
        ("ERROR: No matching distribution found for PySide6-Essentials>=6.12.1", "is not made for Python"),
        ("OSError: [Errno 28] No space left on device", "disk is full"),
    ],
)
def test_a_failed_installation_is_explained_and_tried_again(calls, tmp_path, log, words):
    (tmp_path / "failure").write_text(log)
    with pytest.raises(SystemExit, match=words):
        run.main(["sample"])
    (tmp_path / "failure").unlink()
    run.main(["sample"])
    assert calls[-2:] == ["pip", "floodplanner"]


def test_macos_13_is_told_so_before_anything_is_fetched(calls, monkeypatch):
    monkeypatch.setattr(run.platform, "mac_ver", lambda: ("13.6.1", "", "arm64"))
    with pytest.raises(SystemExit, match="needs macOS 14"):
        run.main(["sample"])
    assert "pip" not in calls


def test_windows_on_arm_is_told_which_python_to_use(calls, monkeypatch):
    monkeypatch.setattr(run.sysconfig, "get_platform", lambda: "win-arm64")
    with pytest.raises(SystemExit, match="x64 Python"):
        run.main(["sample"])
    assert "pip" not in calls


def test_the_environment_starts_under_a_chinese_folder_whatever_the_code_page(tmp_path):
    checkout, folder = tmp_path / "防汛 '規劃'", tmp_path / "environment"
    checkout.mkdir()
    (checkout / "levee.py").touch()
    venv.create(folder, symlinks=os.name != "nt")
    (next(folder.rglob("site-packages")) / "_floodplanner.pth").write_text(str(checkout), encoding="utf-8")
    start = [folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python"), "-c", "import levee"]
    # As on Windows: file names are Unicode, and the locale's encoding is not UTF-8.
    legacy = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "1"}
    if sys.platform == "linux" and sys.version_info < (3, 12):
        assert b"init_import_site" in subprocess.run(start, env=legacy, capture_output=True).stderr
    run.spell_paths_in_ascii(folder)
    assert subprocess.run(start, env=legacy).returncode == 0


def test_an_old_python_is_told_so(calls, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(run.sys, "version_info", (3, 9, 2))
        message = run.main([])
    assert (message, calls) == ("floodplanner needs Python 3.11 or newer, and this is 3.9.", [])
