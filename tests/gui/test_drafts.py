"""What is typed on Respond and Compare is no part of the project, but is as safe."""

import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Closure
from floodplanner.gui import preferences
from floodplanner.gui.respond import flood_entries
from floodplanner.gui.respond.flood_entries import Entries
from tests.builders import blocks, flood, valley
from tests.gui.driving import choose, paste, press, shortcut
from tests.gui.results.using import click_cell, turn_to

VALLEY = valley(flood(X=2), allocations={"Current": blocks(A=5, B=5)})


@pytest.fixture
def respond(window):
    window.document.load(VALLEY)
    return window.show_page("respond")


def test_clearing_todays_flood_is_undone_in_plain_view_and_the_project_is_not_modified(window, respond):
    paste(respond.form.demand, 0, 0, "4")
    click_cell(respond.form.roads, 0, 1)
    press(respond, "Clear")
    assert not window.isWindowModified()
    window.show_page("network")
    shortcut(window, Qt.Key.Key_Z)
    assert window.page_key == "respond"
    assert respond.day.flood() == flood("Today", closures=[Closure("A", "X")], X=4)


def test_a_hand_edit_is_undone_and_costed_again(window, qtbot):
    window.document.load(VALLEY)
    page = window.show_page("compare")
    turn_to(page.tabs, "Try an allocation")
    paste(page.trial.grid, 0, 0, "0\n10")
    choose(window, "Undo: Edit your allocation")
    assert page.trial.trial.held() == blocks(A=5, B=5)
    qtbot.waitUntil(lambda: page.trial.expected.figure.text() == "NTD 220", timeout=30_000)


def test_todays_flood_is_offered_when_its_project_is_next_opened(window, respond, user, finish, tmp_path):
    paste(respond.form.demand, 0, 0, "4")
    click_cell(respond.form.roads, 0, 1)
    paste(respond.form.fleet, 0, 0, "3")
    entered = respond.day.entries
    user.files.append(tmp_path / "valley.floodplan")
    choose(window, "Save")
    finish(window.document)
    window.document.load(VALLEY)
    assert not window.show_page("respond").form.earlier.isVisible()
    window.files.open(tmp_path / "valley.floodplan")
    finish(window.document)
    assert not window.show_page("respond").day.entries
    press(respond, "Bring it back")
    assert respond.day.entries == entered
    assert not respond.form.earlier.isVisible()


def test_a_flood_of_another_network_is_not_offered(window):
    flood_entries.remember(None, Entries({"Elsewhere": {"Block": 1}}))
    window.document.load(VALLEY)
    assert not window.show_page("respond").form.earlier.isVisible()


@pytest.mark.parametrize("text", ["{", "7", '["now", {"X": 1}, [], {}, ""]', '["now", {}, [[]], {}, ""]'])
def test_a_damaged_memory_is_passed_over(monkeypatch, text):
    monkeypatch.setattr(preferences, "recall", lambda key: text)
    assert flood_entries.recall(None) is None


def test_orders_stay_fresh_through_a_switch_of_language(window, respond, finish):
    paste(respond.form.demand, 0, 0, "4")
    press(respond, "Get dispatch orders")
    finish(window.document)
    day = respond.day
    window.switch_language("zh_TW")
    assert day.answer and not day.stale
