"""Each way in which work could be lost: a second window, a kill, a new plan, a printer."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtPrintSupport import QPrintDialog, QPrinter

from floodplanner.domain.own_names import BY_HAND
from floodplanner.files.store import load_project, open_file, save_project
from floodplanner.gui import preferences
from floodplanner.gui.frame.autosave_slot import Origin, Slot
from floodplanner.gui.printing import print_pages
from tests.builders import block, blocks
from tests.gui.driving import choose, paste
from tests.gui.using import turn_to
from tests.reports.pages import two_pages
from tests.reports.plans import PROJECT, comparison, plan

MINE, THEIRS = replace(PROJECT, materials=(block(11),)), replace(PROJECT, materials=(block(12),))


@pytest.fixture
def path(tmp_path, window, finish):
    """The file that is open in the window."""
    path = tmp_path / "濁水溪.floodplan"
    save_project(PROJECT, path)
    window.files.open(path)
    finish(window.document)
    return path


def save(window, finish):
    choose(window, "Save")
    finish(window.document)


def on_disk(folder):
    return {path.stem: load_project(path) for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("answer", "kept"),
    [
        ("Keep both", {"濁水溪": THEIRS, "濁水溪 (2)": MINE}),
        ("Replace theirs", {"濁水溪": MINE}),
        ("Cancel", {"濁水溪": THEIRS}),
    ],
)
def test_a_file_that_another_window_saved_is_not_written_over_unasked(window, path, user, finish, answer, kept):
    window.document.edit(MINE, "Edit")
    save_project(THEIRS, path)
    user.answers.append(answer)
    save(window, finish)
    assert "濁水溪 (2).floodplan" in user.told[0]
    assert on_disk(path.parent) == kept
    assert window.isWindowModified() == (answer == "Cancel")


def test_a_file_that_was_only_touched_or_removed_or_saved_here_raises_no_question(window, path, finish):
    for meanwhile, project in ((path.touch, MINE), (lambda: None, THEIRS), (path.unlink, MINE)):
        window.document.edit(project, "Edit")
        meanwhile()
        save(window, finish)
        assert on_disk(path.parent) == {"濁水溪": project}


def test_an_allocation_edited_by_hand_is_asked_about_saved_and_shown_again(window, path, user, finish):
    window.document.set_comparison(comparison(), window.document.project)
    page = window.show_page("compare")
    turn_to(page.tabs, "Try an allocation")
    paste(page.trial.grid, 0, 0, "3\n7")
    assert window.document.fresh_comparison
    user.answers.append("Save")
    window.files.new()
    finish(window.document)
    assert load_project(path).allocations[BY_HAND] == blocks(A=3, B=7)
    window.files.open(path)
    finish(window.document)
    assert window.show_page("compare").trial.trial.held() == blocks(A=3, B=7)


def test_closing_asks_about_a_plan_that_was_made_from_a_workbook(window, user, tmp_path):
    window.document.load(PROJECT, source=tmp_path / "office.xlsx")
    window.document.set_plan(plan(), PROJECT)
    user.answers.append("Cancel")
    window.close()
    assert "Save the changes to “office”?" in user.told[0]


def test_a_comparison_is_saved_with_the_project(window, path, finish):
    window.document.set_comparison(comparison(), window.document.project)
    assert window.isWindowModified()
    save(window, finish)
    window.document.load(MINE)
    window.files.open(path)
    finish(window.document)
    assert (window.document.fresh_comparison, window.isWindowModified()) == (comparison(), False)


def test_urgent_edits_reach_the_project_file_unasked_but_never_over_the_work_of_another(window, path, finish, qtbot):
    document = window.document
    for project in (THEIRS, MINE):
        document.edit(project, "Log", urgent=True)
        qtbot.wait(1)
    qtbot.waitUntil(lambda: not document.modified)
    assert load_project(path) == MINE
    save_project(THEIRS, path)
    document.edit(PROJECT, "Log", urgent=True)
    finish(document)
    assert "changed by another window" in document.save_failure
    assert (load_project(path), document.modified) == (THEIRS, True)


def test_undo_brings_back_the_plan_that_a_new_one_replaced(document):
    first, second, third = (replace(plan(), scenarios=plan().scenarios[::-1], lower_bound=low) for low in (1, 2, 3))
    before = document.project
    document.set_plan(first, before)
    document.edit(MINE, "Edit")
    document.set_plan(second, MINE)
    document.set_plan(third, MINE)
    states = [(before, first), (MINE, second), (MINE, third)]
    for step in (1, 0, 1, 2):
        document.undo_stack.setIndex(step)
        assert (document.project, document.fresh_plan) == states[step]


PLAN_LOG_AND_DIE = """
import os, sys
from dataclasses import replace
from pathlib import Path
from PySide6.QtWidgets import QApplication
from floodplanner.gui.app import start
from tests.reports.plans import comparison, plan

def settle():
    QApplication.processEvents()
    while not (document.is_open and document.tasks.idle):
        QApplication.processEvents()

window = start(Path(sys.argv[1]))
document = window.document
settle()
document.set_plan(plan(), document.project)
document.set_comparison(comparison(), document.project)
window.autosave.save_now()
settle()
window.page_key = "compare"
for name in ("First", "Second", "Undone"):
    project = document.project
    document.edit(replace(project, allocations={**project.allocations, name: {}}), "Log", urgent=True)
document.undo_stack.undo()
os._exit(9)
"""


def test_a_kill_straight_after_an_urgent_edit_loses_neither_it_nor_the_plan(window, user, finish, tmp_path):
    path, document = tmp_path / "night.floodplan", window.document
    save_project(PROJECT, path)
    assert subprocess.run([sys.executable, "-c", PLAN_LOG_AND_DIE, path], cwd=Path(__file__).parents[3]).returncode == 9
    (lock,) = (preferences.data_folder() / "autosave").glob("*.lock")
    lock.write_bytes(b"")  # As a power cut may leave it.
    save_project(THEIRS, path)
    user.answers.extend(["Recover", "Keep both"])
    window.begin(path)
    finish(document)
    assert list(document.project.allocations) == ["Current", "First", "Second"]
    assert (document.fresh_plan, document.comparison, window.page_key) == (plan(), comparison(), "compare")
    save(window, finish)
    assert load_project(path) == THEIRS
    assert open_file(tmp_path / "night (2).floodplan")[:2] == (document.project, plan())


def test_a_slow_autosave_does_not_undo_a_later_one_and_a_damaged_plan_spares_the_inputs(tmp_path):
    slot = Slot(tmp_path / "slot")
    slot.write_inputs(2, MINE, Origin())
    slot.write_inputs(1, PROJECT, Origin())
    (slot.folder / "plan.floodplan").write_text("{")
    assert slot.read()[:2] == (MINE, None)
    slot.close()


@pytest.mark.parametrize("fault", ["jam", "cancelled", "full disk"])
def test_a_print_job_that_fails_is_not_called_sent(window, user, finish, tmp_path, monkeypatch, fault):
    out = tmp_path / "orders.pdf"
    monkeypatch.setattr(QPrintDialog, "exec", lambda box: box.printer().setOutputFileName(str(out)) or 1)
    if fault == "jam":
        monkeypatch.setattr(QPrinter, "newPage", lambda _: False)
    elif fault == "cancelled":
        monkeypatch.setattr(QPrinter, "printerState", lambda _: QPrinter.PrinterState.Aborted)
    else:
        monkeypatch.setattr(QPrinter, "printerState", lambda _: out.write_bytes(out.read_bytes()[:500]))
    user.answers.append("Close")
    print_pages(window, window.document, "Slips", two_pages().paint)
    finish(window.document)
    assert user.told[0].startswith("“Slips” was not printed.")
    assert window.status.text.text() == "“Slips” was not printed."
