"""What stays in place on the board, and what it has room for."""

from dataclasses import replace
from datetime import timedelta

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel

from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.domain.project import Site
from floodplanner.files.store import load_project
from floodplanner.gui.writing import project_title
from floodplanner.reports.night.documents import night_report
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


def test_the_loan_and_the_offer_of_priority_show_together(officer):
    officer.clock = at("23:00")
    officer.document.load(night(request("23:00", "R1", "X", 18), request("23:00", "R2", "Y", 8, due="23:10")))
    board = officer.window.show_page("night").board
    officer.settle()
    assert board.cure.button.text() == "Give R2 priority" and "stock from R1" in board.cure.text()
    loan = board.cure.text().splitlines()[0]
    assert loan.startswith("Borrow 6 × Block") and loan.endswith("R2 is due at 23:10.")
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
    assert night_report(officer.page.duty.dispatch).title == "DRILL: Report of the night"
    assert officer.document.imported == {tmp_path / "district.floodplan"}


def test_the_room_that_the_trucks_do_not_need_goes_to_the_requests(officer):
    officer.window.resize(1366, 700)
    log = [Entry(EVENING, "request", f"R{n}", site=SITES[n % 4], units={BLOCK: n + 1}) for n in range(8)]
    officer.document.load(replace(DISTRICT, log=tuple(log)))
    board = officer.window.show_page("night").board
    officer.settle()
    assert not board.trucks.table.verticalScrollBar().maximum()
    assert board.trucks.height() <= max(180, board.trucks.table.wanted_height) < board.requests.height()
    assert [board.stock.table.fit_row_title(yard) for yard in YARDS] == list(YARDS)


def test_a_request_is_kept_while_its_site_is_added_to_the_network(officer):
    officer.enter("F2", "Mill\t7")
    assert "under Network" in officer.form.message.text()
    officer.press("Escape")
    km = DISTRICT.distances_km | {(yard, "Mill"): 5 for yard in YARDS}
    officer.page.duty.edit(replace(DISTRICT, sites=(*DISTRICT.sites, Site("Mill")), distances_km=km), "")
    officer.settle()
    officer.enter("F2", "")
    assert [(entry.site, entry.units) for entry in officer.log] == [("Mill", {BLOCK: 7})]
    officer.press("F2")
    assert not any(officer.form.fields.typed().values())
    officer.press("Escape")


def test_closing_names_the_roads_that_open_again_and_titles_the_record(officer, tmp_path):
    log = (Entry(EVENING, "closed", stockpile=YARDS[0], site=SITES[0]),)
    officer.document.load(replace(DISTRICT, log=log), path=tmp_path / "p.floodplan")
    officer.choose(officer.window.show_page("night").more, "Close the night")
    said = " ".join(each.text() for each in officer.form.findChildren(QLabel))
    assert f"open again: the road from {YARDS[0]} to {SITES[0]}" in said
    officer.type("Gaemi\n")
    assert load_project(tmp_path / "p Gaemi.floodplan").settings.name == f"{DISTRICT.settings.name} Gaemi"


def test_closing_warns_at_once_of_a_stranded_load(officer):
    left = Entry(EVENING, "departed", "", PLATES[0], YARDS[0], SITES[0], units={BLOCK: 1})
    officer.document.load(replace(DISTRICT, log=(left, Entry(EVENING, "out of service", vehicle=PLATES[0]))))
    officer.choose(officer.window.show_page("night").more, "Close the night")
    assert any(f"still aboard {PLATES[0]}" in each.text() for each in officer.form.findChildren(QLabel))
    officer.press("Escape")


def test_a_draft_that_is_planned_again_as_time_passes_says_so(officer):
    officer.page.duty.record(Entry(EVENING, "request", "R1", site=SITES[0], units={BLOCK: 1}))
    officer.settle()

    def is_improving():
        return any("still improving" in each.text() for each in officer.page.findChildren(QLabel))

    officer.clock += timedelta(minutes=1)
    officer.page.follow_clock()
    assert is_improving()
    officer.settle()
    assert not is_improving()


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
