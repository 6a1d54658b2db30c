import datetime
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QCoreApplication, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QTextBrowser, QWidget

from floodplanner.domain.progress import Progress
from floodplanner.gui import preferences
from floodplanner.gui.dialogs import ask
from floodplanner.gui.frame import look
from floodplanner.gui.frame.help_viewer import HelpViewer
from floodplanner.gui.frame.main_window import MainWindow
from floodplanner.gui.frame.options_dialog import OptionsDialog
from floodplanner.gui.frame.pages import PAGE_TITLES
from floodplanner.gui.frame.planner import PlanRequest
from floodplanner.gui.theme import DARK, colours
from floodplanner.solvers import gurobi
from tests.builders import block, flood, valley
from tests.gui.driving import choose, press, shortcut

VALLEY = valley(flood(X=2), allocations={"Current": {"B": {"Block": 10}}})


def open_options(window, finish):
    press(window, "Options…")
    finish(window.document)
    return next(dialog for dialog in window.findChildren(OptionsDialog) if dialog.isVisible())


def test_the_window_is_up_before_any_heavy_library_loads():
    code = "import sys; from floodplanner.gui.app import start; window = start(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "PySide6.QtWidgets" in loaded
    assert not {"numpy", "pyqtgraph", "openpyxl", "highspy", "gurobipy"} & set(loaded)


def test_no_qt_type_is_left_for_a_worker_to_build():
    code = (
        "from floodplanner.gui.app import start; from PySide6 import QtGui; "
        "built = lambda: 'QPdfWriter' in [kind.__name__ for kind in QtGui.QPagedPaintDevice.__subclasses__()]; "
        "before = built(); window = start(); print(before, built())"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.split() == [
        "False",
        "True",
    ]


def test_every_page_opens_from_the_keyboard_with_no_project(window):
    for number, key in enumerate(PAGE_TITLES, 1):
        shortcut(window, str(number))
        steps = window.sidebar.steps
        assert window.page_key == key and steps.currentItem() is steps.by_key["dispatch" if key == "respond" else key]


def test_the_arrow_keys_pass_over_the_headings_of_the_sidebar(window):
    window.sidebar.steps.setFocus()
    for key in ("network", "demand", "stockpile"):
        shortcut(window, Qt.Key.Key_Down, Qt.KeyboardModifier.NoModifier)
        assert window.page_key == key


def test_the_status_bar_shows_stage_cost_and_gap_and_stops_the_run(window, qtbot, finish):
    def work(run):
        run["progress"](Progress("Scheduling", 0.5, best_cost=2000, lower_bound=1900))
        return run["stop"].wait(30)

    stopped = []
    window.document.compute("plan", "Planning", work, stopped.append)
    qtbot.waitUntil(lambda: "Scheduling" in window.status.text.text())
    assert "2,000" in window.status.text.text()
    assert "gap 5" in window.status.text.text()
    press(window, "Stop")
    finish(window.document)
    assert stopped == [True]
    assert not window.status.stop_button.isVisible()


def test_options_start_from_current_and_take_a_cap_a_solver_and_a_limit(window, finish):
    window.document.load(VALLEY)
    dialog = open_options(window, finish)
    dialog.method.setCurrentText("Stochastic method")
    assert dialog.stock.currentText() == "Start from “Current”"
    for option, value in ((dialog.max_moves, 3), (dialog.time_limit, 45)):
        option.tick.setChecked(True)
        option.number.setValue(value)
    dialog.solver.choice.setCurrentText("HiGHS")
    press(dialog, "OK")
    assert window.planner.request == PlanRequest(start_from="Current", max_moves=3)
    assert (window.document.solver, window.document.time_limit_s) == ("highs", 45)
    assert "Move at most 3 units" in window.sidebar.summary.text()
    dialog = open_options(window, finish)
    dialog.method.setCurrentText("Heuristic method")
    press(dialog, "OK")
    assert window.planner.request == PlanRequest("heuristic")


@pytest.mark.parametrize(
    ("licence", "state", "limit", "expiry"),
    [
        (gurobi.Licence(), "not found", "–", "–"),
        (gurobi.Licence(True, False, version="12.0.3"), "has expired", "–", "–"),
        (gurobi.Licence(True, True, 2000, datetime.date(2028, 11, 29)), "evaluation only", "2,000 var", "2028-11-29"),
        (gurobi.Licence(True, True), "full licence", "No limit", "Never"),
    ],
)
def test_the_solver_panel_tells_the_licence(window, finish, monkeypatch, licence, state, limit, expiry):
    monkeypatch.setattr(gurobi, "licence", lambda: licence)
    panel = open_options(window, finish).solver
    assert state in panel.state.text()
    assert panel.limit.text().startswith(limit)
    assert panel.expiry.text() == expiry


def test_a_teams_own_gurobi_is_used_at_once_and_at_the_next_start(window, finish, monkeypatch, tmp_path):
    used = []
    monkeypatch.setenv("FLOODPLANNER_GUROBI", "")
    monkeypatch.setattr(gurobi, "use_folder", used.append)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    press(open_options(window, finish), "Choose its folder…")
    finish(window.document)
    MainWindow().deleteLater()
    assert used == [tmp_path]
    assert os.environ["FLOODPLANNER_GUROBI"] == str(tmp_path)


def test_switching_language_keeps_the_work_and_translates_messages_and_qt(window, finish):
    window.document.load(VALLEY)
    window.document.edit(replace(VALLEY, materials=(block(None),)), "Edit")
    choose(window, "繁體中文")
    finish(window.document)
    assert window.sidebar.plan_button.text() == "規劃"
    assert not window.document.problems[0].message.isascii()
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "取消"
    assert (window.page_key, look.chosen_language()) == ("network", "zh_TW")
    shortcut(window, Qt.Key.Key_Z)
    assert window.document.project is VALLEY


def test_appearance_and_size_are_remembered(window):
    choose(window, "Dark")
    window.showNormal()
    window.resize(700, 600)
    window.close()
    look.restore_look()
    assert colours() is DARK
    assert QApplication.palette().base().color().name() == DARK.surface
    again = MainWindow()
    assert again.size() == window.size()
    again.deleteLater()
    assert preferences.recall("appearance") == "dark"


@pytest.mark.parametrize(("language", "word"), [("en", "Stockpile"), ("zh_TW", "儲備場")])
def test_help_is_in_the_language_of_the_window(window, language, word):
    window.switch_language(language)
    shortcut(window, Qt.Key.Key_F1, Qt.KeyboardModifier.NoModifier)
    articles = window.findChild(HelpViewer).findChildren(QTextBrowser)
    assert [word in article.toPlainText() for article in articles] == [True, True]


@pytest.mark.parametrize(("key", "answer"), [(Qt.Key.Key_Return, 0), (Qt.Key.Key_Escape, 2)])
def test_a_real_question_is_plain_text_and_answers_to_the_keyboard(window, qtbot, key, answer):
    formats = []

    def reply():
        formats.append(QApplication.activeModalWidget().textFormat())
        qtbot.keyClick(QApplication.activeModalWidget(), key)

    QTimer.singleShot(0, reply)
    assert ask(window, "<b>Name</b>", "", ["Save", "Don't save", "Cancel"]) == answer
    assert formats == [Qt.TextFormat.PlainText]


def test_turning_to_a_page_paints_its_table_once(window, qtbot, monkeypatch):
    window.document.load(valley(flood(X=2)))
    view = window.show_page("network").show_table("Distances").view
    window.show_page("start")
    qtbot.waitUntil(lambda: window.document.tasks.idle)
    window.show_page("network")
    window.show_page("start")
    qtbot.wait(20)
    painted = []
    monkeypatch.setattr(view.table, "shade", lambda *cell: painted.append(cell))
    window.show_page("network")
    qtbot.waitUntil(lambda: (1, 1) in painted)
    qtbot.wait(20)
    assert painted.count((1, 1)) == 1


def test_painting_follows_an_edit_in_a_turn_of_its_own(window, qtbot):
    class Patch(QWidget):
        paints = 0

        def paintEvent(self, event):
            self.paints += 1

    patch = Patch(window)
    patch.show()
    qtbot.waitUntil(lambda: patch.paints > 0)
    before = patch.paints
    patch.update()
    QApplication.sendPostedEvents()
    assert patch.paints == before
    qtbot.waitUntil(lambda: patch.paints > before)
