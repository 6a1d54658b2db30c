import subprocess
import sys
from dataclasses import replace

import pytest

from floodplanner.files.store import load_project, save_project
from floodplanner.gui import preferences
from floodplanner.gui.frame.autosave import Autosave
from floodplanner.gui.frame.crashes import CrashReporter
from tests.builders import block, flood, valley
from tests.gui.driving import choose

VALLEY = valley(flood(X=2))

EDIT_AND_WAIT = """
import sys
from dataclasses import replace
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from floodplanner.gui.app import start

window = start(Path(sys.argv[1]))
document = window.document
edit = lambda: document.edit(replace(document.project, travel_min={("A", "X"): 99}), "Edit")
document.replaced.connect(lambda: QTimer.singleShot(0, edit))
QTimer.singleShot(60_000, QApplication.exit)
QApplication.exec()
"""


def autosaved():
    return list((preferences.data_folder() / "autosave").glob("*/unsaved.floodplan"))


def test_kill_then_recover(window, user, finish, qtbot, tmp_path):
    path = tmp_path / "valley.floodplan"
    save_project(VALLEY, path)
    with subprocess.Popen([sys.executable, "-c", EDIT_AND_WAIT, path]) as other:
        try:
            qtbot.waitUntil(lambda: bool(autosaved()), timeout=60_000)
            assert not window.autosave.offer_recovery(), "The work of a window that is still open is its own."
        finally:
            other.kill()
    user.answers.extend(["Later", "Recover"])
    window.begin(None)
    assert not window.document.is_open
    window.begin(None)
    finish(window.document)
    assert "“valley”" in user.told[1]
    assert window.document.project.travel_min == {("A", "X"): 99}
    assert window.isWindowModified()
    assert load_project(path) == VALLEY
    choose(window, "Save")
    finish(window.document)
    assert load_project(path).travel_min == {("A", "X"): 99}
    assert autosaved() == []


@pytest.fixture
def unsaved(window, finish):
    window.document.load(VALLEY)
    window.document.edit(replace(VALLEY, materials=(block(9),)), "Edit")
    return window


def test_work_that_was_given_up_on_purpose_is_not_offered_back(unsaved, user, finish):
    unsaved.autosave.save_now()
    finish(unsaved.document)
    assert autosaved()
    user.answers.append("Don't save")
    unsaved.close()
    assert not Autosave(unsaved, unsaved.document).offer_recovery()
    assert autosaved() == []


def test_a_failing_autosave_says_so(unsaved, finish):
    (preferences.data_folder() / "autosave").write_text("A file where the folder should be.")
    unsaved.autosave.save_now()
    finish(unsaved.document)
    assert unsaved.status.text.text().startswith("Autosave failed")


def test_an_unexpected_error_is_shown_and_logged_and_the_project_survives(unsaved, user, finish, tmp_path):
    reporter = CrashReporter(unsaved, tmp_path / "errors.log", unsaved.autosave.save_now)
    user.answers.append("Close")
    for _ in range(3):
        reporter.catch(KeyError, KeyError("lost key"), None)
    finish(unsaved.document)
    assert len(user.told) == 1
    assert "lost key" in user.told[0]
    assert (tmp_path / "errors.log").read_text(encoding="utf-8").count("KeyError: 'lost key'") == 1
    assert load_project(autosaved()[0]) == unsaved.document.project
