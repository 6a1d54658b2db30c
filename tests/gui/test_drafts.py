"""What is typed in the what-if and on Compare is undone and saved like any input."""

import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Closure
from tests.builders import blocks, flood, valley
from tests.gui.driving import choose, paste, press, shortcut
from tests.gui.using import click_cell, turn_to

VALLEY = valley(flood(X=2), allocations={"Current": blocks(A=5, B=5)})


@pytest.fixture
def respond(window):
    window.document.load(VALLEY)
    return window.show_page("respond")


def test_clearing_the_what_if_is_undone_and_it_is_there_when_the_file_is_next_opened(
    window, respond, user, finish, tmp_path
):
    paste(respond.form.demand, 0, 0, "4")
    click_cell(respond.form.roads, 1, 0)
    press(respond, "Clear")
    shortcut(window, Qt.Key.Key_Z)
    user.answers.append("Save")
    user.files.append(tmp_path / "valley.floodplan")
    window.files.new()
    finish(window.document)
    assert not respond.day.entries
    window.files.open(tmp_path / "valley.floodplan")
    finish(window.document)
    assert respond.day.flood() == flood("What-if", closures=[Closure("A", "X")], X=4)


def test_a_hand_edit_is_undone_and_costed_again(window, qtbot):
    window.document.load(VALLEY)
    page = window.show_page("compare")
    turn_to(page.tabs, "Try an allocation")
    paste(page.trial.grid, 0, 0, "0\n10")
    choose(window, "Undo: Edit your allocation")
    assert page.trial.trial.held() == blocks(A=5, B=5)
    qtbot.waitUntil(lambda: page.trial.expected.figure.text() == "NTD 220", timeout=30_000)


def test_orders_stay_fresh_through_a_switch_of_language(window, respond, finish):
    paste(respond.form.demand, 0, 0, "4")
    press(respond, "Work it out")
    finish(window.document)
    day = respond.day
    window.switch_language("zh_TW")
    assert day.answer and not day.stale
