from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Closure, Site
from floodplanner.gui.respond.page import RespondPage
from tests.builders import flood, roads
from tests.gui.using import choose, click_cell, paste, press, tab_titles, texts, turn_to
from tests.reports.plans import PROJECT, plan

READY = replace(PROJECT, allocations={"Current": {"A": {"Block": 5}, "B": {"Block": 5}}})


@pytest.fixture
def ordered(opened, document, finish):
    """`ordered(demand)` gives the page after it has made orders for the blocks at X and Y."""

    def order(demand, closed=(), goal=0, project=READY):
        page = opened(RespondPage, project)
        paste(page.form.demand, demand)
        for cell in closed:
            click_cell(page.form.roads, *cell)
        page.form.goals.button(goal).click()
        press(page.form.go)
        finish(document)
        return page

    return order


def test_a_closed_road_sends_the_trucks_from_elsewhere(ordered):
    page = ordered("2", closed=[(1, 0)])
    # From B, X is 40 km away: 2 * (100 + 40).
    assert page.headline.text() == "Send 1 truck on 1 trip, for NTD 280. Everything is delivered after 40 min."
    assert "Closed" in page.notes.text()
    assert texts(page.trucks.view.trips)[0][1:3] == ["B", "X"]


def test_the_contractor_prefers_the_long_haul(ordered):
    page = ordered("2", goal=2)
    assert "paid NTD 280" in page.notes.text() and "NTD 220" in page.notes.text()


def test_what_cannot_be_delivered_is_explained(ordered):
    page = ordered("12")
    assert "2 × Block short" in page.headline.text()
    assert "too little stock" in page.alarm.text()
    assert "Shortfalls" in tab_titles(page.tabs)


def test_the_stock_left_is_shown_and_the_projects_stock_is_untouched(ordered, document):
    page = ordered("2\n1")
    turn_to(page.tabs, "Stock left")
    assert [row[1] for row in texts(page.left)[:2]] == ["3", "4"]
    assert document.project.allocations == READY.allocations


def test_orders_are_exported(ordered, document, finish, user, tmp_path):
    page = ordered("2")
    user.files.extend([tmp_path / "orders.xlsx", tmp_path / "orders.pdf"])
    for button in (page.excel, page.pdf):
        press(button)
        finish(document)
    book = openpyxl.load_workbook(tmp_path / "orders.xlsx")
    assert any("T1" in row for sheet in book for row in sheet.values)
    assert (tmp_path / "orders.pdf").read_bytes().startswith(b"%PDF")


def test_orders_go_stale_with_the_demand_and_are_not_issued_unawares(ordered, user):
    page = ordered("2")
    turn_to(page.tabs, "Flood")
    paste(page.form.demand, "3")
    assert page.stale.isVisible()
    user.answers.append("Cancel")
    press(page.pdf)
    assert "out of date" in user.told[0]
    paste(page.form.demand, "2")
    assert not page.stale.isVisible()


def test_a_figure_still_being_typed_counts_and_no_demand_is_asked_for(opened, document, finish, qtbot):
    page = opened(RespondPage, READY)
    with qtbot.waitSignal(document.notified):
        press(page.form.go)
    assert page.day.answer is None
    click_cell(page.form.demand, 0)
    qtbot.keyClick(page.form.demand, "4")
    press(page.form.go)
    finish(document)
    assert page.day.answer[1].response.flood.demand == {"X": {"Block": 4}}


def test_a_known_flood_fills_in_demand_and_closures(opened, qtbot):
    known = flood("Breach", closures=[Closure("B")], Y=3)
    page = opened(RespondPage, replace(READY, scenarios=(known,)))
    qtbot.keyClick(page.form.source, Qt.Key.Key_Down)
    assert page.day.flood() == known
    press(page.form.clear)
    assert (page.day.flood().demand, page.day.flood().closures) == ({}, ())


def test_opening_one_road_of_a_stockpile_that_is_cut_off_leaves_the_others_closed(opened, qtbot):
    page = opened(RespondPage, replace(READY, distances_km=roads(BX=None)))
    click_cell(page.form.roads, 1, 1)
    click_cell(page.form.roads, 0, 0)
    assert page.day.flood().closures == (Closure("A"),)
    qtbot.keyClick(page.form.roads, Qt.Key.Key_Down)
    qtbot.keyClick(page.form.roads, Qt.Key.Key_Space)
    assert page.day.flood().closures == (Closure("A", "Y"),)
    assert page.form.ticked.text() == "Closed: A → Y."


def test_many_sites_with_long_names_do_not_make_the_closed_roads_scroll_sideways(opened):
    sites = tuple(Site(f"北港溪左岸出海口海堤第{number}工區") for number in range(20))
    grid = opened(RespondPage, replace(READY, sites=sites)).form.roads
    assert (grid.table.rowCount(), grid.horizontalScrollBar().maximum()) == (21, 0)


def test_stock_comes_from_today_or_the_plan_and_its_absence_is_explained(opened):
    page = opened(RespondPage, replace(READY, allocations={}))
    assert "no stock to send" in page.form.hint.text()
    page = opened(RespondPage, READY, plan())
    assert page.form.stock.currentText() == "Current"
    choose(page.form.stock, "The stockpile plan")
    assert list(page.day.request().project.allocations.values()) == [plan().allocation]


def test_what_was_typed_outlives_the_page_but_not_its_site_or_the_project(opened, document):
    paste(opened(RespondPage, READY).form.demand, "2\n3")
    document.edit(replace(document.project, sites=(Site("Y"),)), "Remove")
    page = opened(RespondPage)
    assert page.day.flood().demand == {"Y": {"Block": 3}}
    document.load(READY)
    assert page.day.flood().demand == {}
