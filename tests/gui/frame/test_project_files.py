import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest

from floodplanner.files.store import load_project, save_project
from floodplanner.gui import preferences
from floodplanner.gui.writing import FileWriter
from tests.builders import block, flood, valley
from tests.gui.driving import begin_typing, choose, press, shortcut

VALLEY = valley(flood(X=2))
EDITED = replace(VALLEY, materials=(block(9),))


@pytest.fixture
def saved(tmp_path):
    path = tmp_path / "山谷.floodplan"
    save_project(VALLEY, path)
    return path


@pytest.fixture
def edited(window, saved, finish):
    window.files.open(saved)
    finish(window.document)
    window.document.edit(EDITED, "Edit")
    return window


@pytest.mark.parametrize(
    ("answer", "closes", "on_disk"), [("Save", True, EDITED), ("Don't save", True, VALLEY), ("Cancel", False, VALLEY)]
)
def test_closing_asks_about_changes(edited, saved, user, finish, qtbot, answer, closes, on_disk):
    user.answers.append(answer)
    edited.close()
    finish(edited.document)
    qtbot.waitUntil(lambda: edited.isVisible() != closes)
    assert "Save the changes to “山谷”?" in user.told[0]
    assert load_project(saved) == on_disk


def test_cancelling_the_file_dialog_keeps_the_window_and_the_work(window, user, finish):
    window.document.edit(EDITED, "Edit")
    user.answers.append("Save")
    user.files.append("")
    window.close()
    finish(window.document)
    assert window.isVisible()
    assert window.isWindowModified()


def test_closing_waits_for_a_file_that_is_being_written(window, tmp_path, qtbot):
    release, path = threading.Event(), tmp_path / "report.txt"
    FileWriter(window, window.document, "Text", lambda path: release.wait(30) and path.write_text("whole")).to(path)
    window.close()
    assert window.isVisible()
    release.set()
    qtbot.waitUntil(lambda: not window.isVisible())
    assert path.read_text() == "whole"


def test_save_includes_the_cell_that_is_being_typed(edited, saved, finish):
    begin_typing(edited.show_page("network").show_table("Distances").view, 0, 0, "77")
    shortcut(edited, Qt.Key.Key_S)
    finish(edited.document)
    assert load_project(saved).distances_km["A", "X"] == 77
    assert not edited.isWindowModified()


def test_a_failed_save_offers_another_name(edited, tmp_path, user, finish):
    (tmp_path / "taken.floodplan").mkdir()
    user.files.extend([tmp_path / "taken.floodplan", tmp_path / "free"])
    user.answers.append("Save under another name…")
    choose(edited, "Save as…")
    finish(edited.document)
    assert "taken.floodplan could not be saved." in user.told[0]
    assert load_project(tmp_path / "free.floodplan") == EDITED
    assert edited.windowTitle().startswith("free")


def test_a_workbook_that_was_opened_is_never_written_over(window, tmp_path, user, finish):
    workbook = tmp_path / "mine.xlsx"
    save_project(VALLEY, workbook)
    before = workbook.read_bytes()
    window.files.open(workbook)
    finish(window.document)
    window.document.edit(EDITED, "Edit")
    user.files.extend([tmp_path / "mine.floodplan", workbook])
    user.answers.append("Close")
    choose(window, "Save")
    finish(window.document)
    choose(window, "Inputs as a workbook…")
    finish(window.document)
    assert user.suggested[0] == str(tmp_path / "mine.floodplan")
    assert "never writes over" in user.told[0]
    assert workbook.read_bytes() == before


def test_a_damaged_file_is_reported_and_the_open_project_stays(edited, tmp_path, user, finish):
    (tmp_path / "bad.floodplan").write_text("{")
    user.files.append(tmp_path / "bad.floodplan")
    user.answers.append("Close")
    choose(edited, "Open…")
    finish(edited.document)
    assert "damaged" in user.told[0]
    assert edited.document.project is EDITED
    assert edited.isWindowModified()


def test_an_edit_made_while_another_file_opens_is_not_lost_unasked(window, saved, user, finish):
    window.files.open(saved)
    window.document.edit(EDITED, "Edit")
    user.answers.append("Cancel")
    finish(window.document)
    assert window.document.project is EDITED


def test_reopening_the_open_file_and_saving_first_shows_what_was_saved(edited, saved, user, finish):
    user.answers.append("Save")
    edited.files.open(saved)
    finish(edited.document)
    assert edited.document.project == EDITED
    assert not edited.document.undo_stack.canUndo()


def test_a_dropped_file_opens_and_becomes_a_recent_one(window, saved, finish):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(str(saved))])
    keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, content, *keys))
    finish(window.document)
    assert window.document.project == VALLEY
    assert preferences.recent_files() == [saved]
    choose(window, "New empty project")
    recent = window.show_page("start").recent
    QTest.mouseClick(recent.viewport(), Qt.MouseButton.LeftButton, pos=recent.visualItemRect(recent.item(0)).center())
    finish(window.document)
    assert window.document.path == saved


def test_the_template_has_materials_and_a_truck_but_no_places(window, finish):
    press(window, "New from template")
    finish(window.document)
    project = window.document.project
    assert [material.available for material in project.materials] == [None] * 3
    assert (len(project.trucks), project.stockpiles, window.document.source) == (1, (), None)
