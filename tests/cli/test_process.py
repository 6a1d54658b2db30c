"""What only a process of its own can show."""

import os
import re
import subprocess
import sys
from dataclasses import replace

import pytest

from floodplanner.files.store import save_project
from tests.reports.plans import PROJECT

NO_DISPLAY = {"DISPLAY": "", "WAYLAND_DISPLAY": "", "QT_QPA_PLATFORM": ""}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="Other systems always have a display")


@pytest.fixture
def program(tmp_path):
    save_project(replace(PROJECT, settings=replace(PROJECT.settings, name="高屏溪 Rivière")), tmp_path / "valley.xlsx")

    def run(line, stdout=subprocess.PIPE, **environment):
        arguments = [sys.executable, "-m", "floodplanner", *line.split()]
        environment = os.environ | {"PYTHONIOENCODING": "utf-8"} | environment
        return subprocess.run(
            arguments,
            cwd=tmp_path,
            env=environment,
            stdout=stdout,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            timeout=120,
        )

    return run


def test_version(program):
    assert re.fullmatch(r"floodplanner \d+\.\d+\.\d+\n", program("--version").stdout)


def test_solving_to_json_imports_nothing_that_it_does_not_use(program):
    ended = program("solve valley.xlsx --solver highs --json plan.json", PYTHONPROFILEIMPORTTIME="1")
    imported = {line.split("|")[-1].strip() for line in ended.stderr.splitlines()}
    assert "highspy" in imported
    assert not imported & {"PySide6", "pyqtgraph", "gurobipy", "floodplanner.reports.excel"}


def test_a_console_that_cannot_show_a_name_gets_the_nearest(program):
    ended = program("solve valley.xlsx --allocation Current", PYTHONIOENCODING="ascii")
    assert ended.returncode == 0
    assert "??? Riviere" in ended.stdout
    assert 'The allocation "Current"' in ended.stdout


def test_files_are_written_after_the_reader_of_the_output_has_gone(program, tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    ended = program("solve valley.xlsx --json plan.json", stdout=writing)
    os.close(writing)
    assert (ended.returncode, "Traceback" in ended.stderr) == (0, False)
    assert (tmp_path / "plan.json").exists()


@linux_only
def test_a_pdf_needs_no_display(program, tmp_path):
    assert program("solve valley.xlsx --pdf plan.pdf", **NO_DISPLAY).returncode == 0
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")


@linux_only
def test_with_no_display_the_file_is_planned_in_the_terminal(program):
    ended = program("valley.xlsx", **NO_DISPLAY)
    assert "no display" in ended.stderr
    assert (ended.returncode, "NTD 450" in ended.stdout) == (0, True)


def test_messages_follow_the_system_language(program):
    assert "期望成本" in program("solve valley.xlsx", LANGUAGE="zh_TW").stdout
