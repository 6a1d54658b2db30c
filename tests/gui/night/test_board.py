"""What stays in place on the board, and what it has room for."""

from dataclasses import replace
from datetime import timedelta

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel

from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.gui.writing import project_title
from tests.gui.night.officer import BLOCK, DISTRICT, EVENING, PLATES, SITES, YARDS
from tests.nights import at, night, night_with_a_light_rest, request


def test_the_vehicles_stay_where_they_are_when_a_notice_comes(officer, tmp_path):
    page = officer.page
    officer.document.load(DISTRICT, path=tmp_path / "district.floodplan")
    officer.window.show_page("night").tabs.setCurrentWidget(page.vehicles)
    officer.settle()
    before = page.vehicles.table.mapTo(page, QPoint())
    assert not page.notices.notice.isVisible()
    page.duty.edit(replace(DISTRICT, vehicles=(*DISTRICT.vehicles, Vehicle("Half typed"))), "")
    officer.settle()
    assert page.notices.notice.isVisible() and page.vehicles.table.mapTo(page, QPoint()) == before


def test_the_offer_of_priority_stands_beside_show_all(officer):
    officer.clock = at("23:00")
    officer.document.load(night(request("23:00", "R1", "X", 18), request("23:00", "R2", "Y", 8, due="23:10")))
    board = officer.window.show_page("night").board
    officer.settle()
    assert board.cure.button.text() == "Give R2 priority" and "R1 may then go short" in board.cure.text()
    board.show_all.click()
    assert officer.page.tabs.currentWidget() is officer.page.orders


def test_one_press_ends_a_long_wait_for_a_light_rest(officer):
    officer.clock = at("23:00")
    officer.document.load(night_with_a_light_rest())
    board = officer.window.show_page("night").board
    officer.settle()
    assert board.cure.button.text() == "Give R1 priority" and "complete at 00:00" in board.cure.text()
    board.cure.button.click()
    officer.settle()
    assert officer.page.duty.dispatch.requests[0].finish == at("00:00")


def test_a_trip_that_is_put_back_shows_the_time_that_its_driver_has(officer):
    officer.page.duty.record(Entry(EVENING, "request", "R1", site=SITES[0], units={BLOCK: 5}))
    officer.settle()
    officer.press("F9")
    officer.page.board.calls.all_told.click()
    officer.settle()
    assert "issued for" not in str(officer.board()[0])
    officer.wait_until(EVENING + timedelta(minutes=30))
    assert "issued for 22:40" in str(officer.board()[0])


def test_the_trucks_can_have_the_whole_board(officer):
    officer.window.resize(1366, 700)
    officer.settle()
    page = officer.page
    before = page.board.trucks.height()
    officer.choose(page.more, "Show more trucks")
    assert page.board.trucks.height() > before + 150
    assert page.tabs.isTabVisible(page.tabs.indexOf(page.board.below.tab))
    officer.choose(page.more, "Show more trucks")
    assert page.board.requests.isVisible()


def test_a_drill_is_named_after_the_file_that_it_copies(officer, tmp_path):
    unnamed = replace(DISTRICT, settings=replace(DISTRICT.settings, name=""))
    officer.document.load(unnamed, path=tmp_path / "district.floodplan")
    officer.choose(officer.window.show_page("night").more, "Start a drill")
    officer.press("Return")
    assert project_title(officer.document) == "district drill"


def test_the_reason_why_the_night_cannot_be_closed_is_shown_whole(officer):
    for plate in PLATES:
        officer.page.duty.record(Entry(EVENING, "departed", "", plate, YARDS[0], SITES[0], units={BLOCK: 1}))
    officer.settle()
    officer.choose(officer.page.more, "Close the night")
    officer.press("Return")
    assert "still aboard" in officer.form.message.text()
    labels = [each for each in officer.form.findChildren(QLabel) if each.isVisible() and each.wordWrap()]
    assert all(each.height() >= each.heightForWidth(each.width()) for each in labels)
    officer.press("Escape")
