"""Where Windows, macOS and Excel differ from Linux and LibreOffice. Each is imitated here, not run."""

import ast
import ctypes
import errno
import os
import sys
import threading
import tomllib
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree
from zipfile import ZipFile

import openpyxl
import pytest
from packaging.requirements import Requirement
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from floodplanner.cli import main
from floodplanner.domain.errors import SaveError
from floodplanner.files import atomic
from floodplanner.files.store import load_project, save_project
from floodplanner.gui import app, preferences
from floodplanner.gui.frame.responsiveness import share_the_interpreter
from floodplanner.gui.results.units_grid import UnitsGrid
from floodplanner.gui.writing import file_name
from floodplanner.reports.excel import write_report
from floodplanner.reports.excel.book import Book
from tests.files.examples import full_plan, full_project

ROOT = Path(__file__).parent.parent


def calls():
    for source in (ROOT / "floodplanner").rglob("*.py"):
        for node in ast.walk(ast.parse(source.read_bytes())):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
                yield f"{source.relative_to(ROOT)}:{node.lineno}", node


def test_no_code_asks_a_path_what_may_raise_or_leaves_an_encoding_to_the_system():
    faults = []
    for place, call in calls():
        arguments = len(call.args) + len(call.keywords)
        if call.func.attr in ("exists", "is_file", "is_dir") and not arguments:
            faults.append(f"{place}: use floodplanner.locations")
        if (call.func.attr, arguments) in (("read_text", 0), ("write_text", 1)):
            faults.append(f"{place}: name the encoding")
    assert faults == []


@pytest.mark.parametrize("slow", [False, True])
def test_file_dialogs_pass_over_a_remembered_share_that_is_down(qapp, tmp_path, monkeypatch, slow):
    share, stat, timed_out = tmp_path / "share", os.stat, threading.Event()

    def unreachable(path, **options):
        if path == share:
            timed_out.wait(30 if slow else 0)
            raise OSError(errno.EHOSTDOWN, "Host is down")
        return stat(path, **options)

    share.mkdir()
    preferences.remember("folder", str(share))
    assert preferences.last_folder() == share
    monkeypatch.setattr(os, "stat", unreachable)
    monkeypatch.setattr(preferences, "_PATIENCE_S", 0.05)
    assert preferences.last_folder() != share
    timed_out.set()


def refusing(error):
    return mock.Mock(side_effect=error)


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (PermissionError(errno.EACCES, "Access is denied"), "folder is read-only"),
        (OSError(errno.EHOSTDOWN, "Host is down"), "cannot be reached"),
        (FileNotFoundError(errno.ENOENT, "The system cannot find the path specified"), "too long"),
    ],
)
def test_a_folder_that_takes_no_file_is_not_blamed_on_excel(tmp_path, monkeypatch, error, words):
    (tmp_path / "plan.xlsx").write_bytes(b"old")
    monkeypatch.setattr(os, "access", lambda *_: True)
    monkeypatch.setattr(Path, "touch", refusing(error))
    with pytest.raises(SaveError, match=words):
        save_project(full_project(), tmp_path / "plan.xlsx")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("open.xlsx", "open in another program"),
        ("23:10.xlsx", "does not allow this name"),
        ("CON.xlsx", "does not allow this name"),
        ("x" * 300 + ".xlsx", "not saved"),
    ],
    ids=lambda text: text[:12],
)
def test_an_output_that_windows_would_refuse_is_found_before_solving(tmp_path, monkeypatch, capsys, name, words):
    monkeypatch.chdir(tmp_path)
    save_project(full_project(), "valley.floodplan")
    Path("open.xlsx").write_bytes(b"old")
    monkeypatch.setattr(atomic, "_WINDOWS", True)
    monkeypatch.setattr(Path, "exists", os.path.exists)  # It does not raise on an overlong name there.
    monkeypatch.setattr(Path, "replace", refusing(PermissionError(errno.EACCES, "In use by another process")))
    assert main(["solve", "valley.floodplan", "--xlsx", name]) == 2
    out, err = capsys.readouterr()
    assert (out, words in err) == ("", True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["open.xlsx", "valley.floodplan"]


def test_a_suggested_name_is_one_that_windows_allows():
    assert [file_name(title, ".pdf").name for title in ("Aux", "08/07 23:10")] == ["_Aux.pdf", "08 07 23 10.pdf"]


def test_windows_gets_a_switch_interval_that_it_can_wait_for(monkeypatch):
    intervals = []
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(sys, "setswitchinterval", intervals.append)
    monkeypatch.setattr(ctypes, "windll", mock.Mock(), raising=False)
    share_the_interpreter()
    assert int(intervals[0] * 1e6) // 1000 == 1  # As CPython turns it into milliseconds.


def test_f2_edits_a_cell_where_qt_does_not_know_the_key(qtbot):
    grid = UnitsGrid("Stock", print)
    qtbot.addWidget(grid)
    grid.show_units({"A": {"Block": 7}}, ["A"], ["Block"])
    grid.setEditTriggers(grid.EditTrigger.NoEditTriggers)
    grid.go_to(0, 0)
    QTest.keyClick(grid, Qt.Key.Key_F2)
    assert grid.indexWidget(grid.currentIndex()).text() == "7"


def test_qt_is_given_the_file_so_that_macos_opens_it_once(monkeypatch):
    monkeypatch.setattr(app.QApplication, "instance", lambda: None)
    monkeypatch.setattr(app, "_Application", refusing(InterruptedError))
    with pytest.raises(InterruptedError):
        app.start(Path("濁水溪.floodplan"))
    assert app._Application.call_args.args[0][1:] == ["濁水溪.floodplan"]


def test_no_sheet_is_called_history_and_one_that_is_still_opens(tmp_path):
    save_project(full_project(), tmp_path / "new.xlsx")
    names = openpyxl.load_workbook(tmp_path / "new.xlsx").sheetnames
    assert ("Flood history" in names, "History" in names) == (True, False)
    for path in (tmp_path / "new.xlsx", ROOT / "tests/data/saved/version-1.xlsx"):
        assert load_project(path).history == full_project().history


def test_a_report_names_its_sheets_as_excel_allows():
    book = Book()
    names = [book.add_sheet(name, [10]).worksheet.title for name in ("history", "'A/B'", "ab", "x" * 40, "X" * 40)]
    assert names == ["history (2)", "AB", "ab (2)", "x" * 31, "X" * 27 + " (2)"]


def test_charts_hold_their_values_and_keep_the_legend_off_the_plot(tmp_path):
    write_report(full_project(), full_plan(), tmp_path / "report.xlsx")
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    with ZipFile(tmp_path / "report.xlsx") as parts:
        charts = [ElementTree.fromstring(parts.read(name)) for name in parts.namelist() if "charts/chart" in name]
    references = [
        found for chart in charts for kind in ("num", "str") for found in chart.iterfind(f".//{{*}}{kind}Ref")
    ]
    assert references
    for reference in references:
        sheet, cells = reference.findtext("{*}f").rsplit("!", 1)
        rows = book[sheet.strip("'")][cells if ":" in cells else f"{cells}:{cells}"]
        held = [cell.value for row in rows for cell in row if cell.value is not None]
        cached = [value.text for value in reference.iterfind(".//{*}v")]
        assert held == (list(map(float, cached)) if reference.tag.endswith("numRef") else cached)
    legends = [legend for chart in charts for legend in chart.iterfind(".//{*}legend")]
    assert {legend.find("{*}overlay").get("val") for legend in legends} <= {"0"}


def test_gurobi_is_not_required_where_it_has_no_wheel():
    required = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    (marker,) = (each.marker for each in map(Requirement, required) if each.name == "gurobipy")
    systems = [("win32", "ARM64"), ("win32", "AMD64"), ("darwin", "arm64")]
    wanted = [marker.evaluate({"sys_platform": name, "platform_machine": machine}) for name, machine in systems]
    assert wanted == [False, True, True]
