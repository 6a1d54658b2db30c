"""The pages with long Chinese names, at 1366 x 768, and at what 150% leaves of that."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QScrollArea, QStyleOptionViewItem, QTableView, QTabWidget

from floodplanner.domain.project import Event, Site, Stockpile, TriedFlood, WhatIf
from floodplanner.gui.frame.pages import PAGE_TITLES
from floodplanner.gui.widgets.column_fit import Need, fitted_widths
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView
from tests.builders import block, valley

SITES = [f"濁水溪{bank}岸{town}堤防第1工區（12K+200）" for town in ("西螺", "莿桐", "溪州") for bank in "左右"]
YARDS = [f"經濟部水利署第四河川分署{town}防汛器材備料場" for town in ("西螺", "二崙")]
MATERIALS = [f"{tonnes}噸混凝土消波塊（雙Ｔ型，含吊環）" for tonnes in "二五十"]
PROJECT = replace(
    valley(),
    materials=tuple(block(name=name) for name in MATERIALS),
    stockpiles=tuple(map(Stockpile, YARDS)),
    sites=tuple(map(Site, SITES)),
    distances_km={(yard, site): 12.5 for yard in YARDS for site in SITES},
    history=(Event("凱米", {site: dict.fromkeys(MATERIALS, 1) for site in SITES}),),
    allocations={"Current": {YARDS[0]: dict.fromkeys(MATERIALS, 10)}},
)


@pytest.mark.parametrize("size", [(1366, 700), (910, 450)])
@pytest.mark.parametrize("key", ["network", "demand"])
def test_nothing_scrolls_sideways(window, finish, key, size):
    window.switch_language("zh_TW")
    window.showNormal()
    window.resize(*size)
    window.document.load(PROJECT)
    page = window.show_page(key)
    area = next(area for area in window.findChildren(QScrollArea) if area.widget() is page)
    for tab in filter(page.tabs.isTabVisible, range(page.tabs.count())):
        page.tabs.setCurrentIndex(tab)
        finish(window.document)
        finish(window.document)
        shown = [area, *(view for view in page.findChildren(QTableView) if view.isVisible())]
        assert [each.horizontalScrollBar().maximum() for each in shown] == [0] * len(shown), page.tabs.tabText(tab)
        assert area.verticalScrollBar().maximum() == 0


def each_tab(widget):
    """Turns to every tab in view, and to every tab within those."""
    outermost = next((tabs for tabs in widget.findChildren(QTabWidget) if tabs.isVisible()), None)
    if outermost is None:
        yield widget
        return
    for tab in filter(outermost.isTabVisible, range(outermost.count())):
        outermost.setCurrentIndex(tab)
        yield from each_tab(outermost.currentWidget())


@pytest.mark.parametrize("language", ["en", "zh_TW"])
def test_every_tab_fits_at_150_percent(window, finish, language):
    window.switch_language(language)
    window.showNormal()
    window.resize(910, 450)
    window.document.load(PROJECT)
    window.planner.plan()
    finish(window.document)
    assert window.document.plan
    for key in PAGE_TITLES:
        page = window.show_page(key)
        if key == "respond":
            page.day.enter(TriedFlood(PROJECT.history[0].demand))
            page.day.work_out()
        area = next(area for area in window.findChildren(QScrollArea) if area.widget() is page)
        finish(window.document)
        for tab in each_tab(page):
            for _ in range(3):
                finish(window.document)
            bars = [area.horizontalScrollBar(), area.verticalScrollBar(), window.sidebar.steps.verticalScrollBar()]
            bars += [view.horizontalScrollBar() for view in page.findChildren(QTableView) if view.isVisible()]
            assert [bar.maximum() for bar in bars] == [0] * len(bars), (key, tab)
            titles = [tabs.tabBar() for tabs in page.findChildren(QTabWidget) if tabs.isVisible()]
            assert all(bar.sizeHint().width() <= bar.width() for bar in titles), (key, tab)


def test_what_gets_a_tab_in_a_small_window_goes_back_in_a_roomy_one(window, finish):
    window.showNormal()
    window.document.load(replace(PROJECT, what_ifs=(WhatIf("Larger", flood_percent=120),)))
    window.planner.plan()
    finish(window.document)
    for size, roomy in (((1366, 700), True), ((910, 450), False), ((1366, 700), True)):
        window.resize(*size)
        night = window.show_page("night")
        finish(window.document)
        assert (night.board.trucks.isVisible(), night.board.requests.isVisible()) == (True, roomy)
        assert night.tabs.isTabVisible(night.tabs.indexOf(night.board.below.tab)) != roomy
        day = window.show_page("dispatch").day
        finish(window.document)
        finish(window.document)
        assert (day.diagram.isVisible(), day.trips.isVisible()) == (True, roomy)
        compare = window.show_page("compare")
        finish(window.document)
        assert [each.title for each in compare.what_ifs.table.model.columns].count("Short in the mean flood") == roomy
        assert compare.what_ifs.shortages.isHidden() == roomy


def test_a_narrow_table_wraps_a_load_and_keeps_what_tells_a_selected_name_apart(qtbot):
    model, load = TableModel(), "、".join(f"12 × {name}" for name in MATERIALS)
    model.set_table([ViewColumn("Site"), ViewColumn("Load")], [(SITES[0], load), *((site, "") for site in SITES[1:])])
    view = TableView(model)
    qtbot.addWidget(view)
    view.resize(340, 400)
    view.show()
    assert view.horizontalHeader().length() <= view.viewport().width()
    assert view.rowHeight(0) > 2 * view.rowHeight(1)
    shown = set()
    for row in range(len(SITES)):
        option = QStyleOptionViewItem()
        option.initFrom(view)
        option.rect = view.visualRect(model.index(row, 0))
        view.itemDelegate().initStyleOption(option, model.index(row, 0))
        shown.add(option.text)
    assert len(shown) == len(SITES) and shown.isdisjoint(SITES)


@pytest.mark.parametrize(("room", "widths"), [(900, [300, 200]), (450, [300, 150]), (300, [220, 80]), (150, [140, 60])])
def test_headers_fold_before_names_are_cut(room, widths):
    assert fitted_widths([Need(300, 300, 140), Need(200, 100, 60)], room) == widths
