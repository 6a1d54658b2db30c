"""One night from the first call to the closing, in the real window, on a road map."""

import shutil
from dataclasses import replace
from datetime import datetime, timedelta

import openpyxl
import pytest
from PySide6.QtWidgets import QApplication

from floodplanner.domain.language import tr
from floodplanner.files.store import load_project
from floodplanner.roads.filling import filled
from tests.gui.night.officer import BAG, BLOCK, DISTRICT, PLATES, SITES, YARDS
from tests.roads.maps import measure, osm, places, river_town

BREACH = "抽水站旁破堤"


def with_roads(folder):
    """The yards lie west of the river town's two bridges, and the sites east. Its trucks crawl through the flood."""
    yards = dict(zip(YARDS, ((0, 0), (0, 1), (1, 0)), strict=True))
    located = places(yards, dict(zip(SITES, ((4, 0), (4, 1), (4, 2), (4, 3)), strict=True)))
    project = replace(DISTRICT, stockpiles=located.stockpiles, sites=located.sites)
    roads = [(spots, tags | {"maxspeed": "10"}) for spots, tags in river_town()]
    return filled(project, measure(folder, project, osm(*roads)))


def take_two_calls(officer):
    officer.enter("F2", "後庄\n15\n10\n0130")
    officer.press("F2")
    officer.type("2\n10\n\n\n王先生來電\n\n")
    first, second = officer.log
    assert (first.time, first.site, first.units) == (officer.clock, SITES[0], {BLOCK: 15, BAG: 10})
    assert first.due == datetime(2026, 8, 8, 1, 30)
    assert (second.request, second.site, second.due, second.note) == ("R2", SITES[1], None, "王先生來電")


def issue_and_ring_round(officer):
    calls = officer.page.board.calls.table
    assert calls.keys
    officer.press("F9", "Ctrl+M")
    assert calls.keys[0] in QApplication.clipboard().text()
    for _ in calls.keys:
        officer.press("Return", "Down")
    assert not calls.keys and not officer.document.project.issues[-1].to_call


def follow_the_orders(officer, steps):
    """Each step waits for whichever truck should report next, and presses Enter on it."""
    for _ in range(steps):
        if officer.page.board.calls.table.keys:
            issue_and_ring_round(officer)
        situation = officer.page.duty.situation
        due = {name: situation.departure_time(order) for name, order in situation.next_orders.items()}
        due |= {name: s.haul.expected for name, s in situation.vehicles.items() if s.haul and s.in_service}
        if not due:
            return
        plate, entries = min(due, key=due.get), len(officer.log)
        officer.wait_until(max(officer.clock, due[plate].replace(second=0, microsecond=0)))
        if not officer.page.board.calls.table.keys:
            officer.advance(plate[-4:])
            assert (len(officer.log), officer.log[-1].vehicle) == (entries + 1, plate)


def add_a_breach(officer):
    officer.choose_on_map(2.6, 0.3, tr("Add a breach here"))
    officer.type(BREACH)
    officer.press("Ctrl+Return")
    officer.type("\n8\n0200")
    officer.press("Ctrl+Return", "Escape")
    assert [(entry.kind, entry.site) for entry in officer.log[-2:]] == [("breach", BREACH), ("request", BREACH)]
    assert BREACH in {order.site for order in officer.page.duty.dispatch.orders}
    issue_and_ring_round(officer)


def close_a_bridge(officer):
    officer.choose_on_map(2, 0, tr("Close {road}").format(road="Town Bridge"))
    officer.press("Ctrl+Return", "Escape")
    assert officer.page.duty.situation.project.distances_km[YARDS[0], SITES[0]] == pytest.approx(10, abs=0.05)
    calls = officer.board()[1]
    assert len(calls) == len(PLATES) and all("Town Bridge" in call[0] for call in calls)
    issue_and_ring_round(officer)


def lose_a_road_and_a_truck(officer):
    loaded = next(name for name, state in officer.page.duty.situation.vehicles.items() if state.haul)
    officer.enter("F6", "1\n1\n\n路面淹水")
    officer.enter("F7", f"{loaded[-4:]}\n爆胎")
    orders = officer.page.duty.dispatch.orders
    assert orders and all(o.vehicle != loaded and (o.stockpile, o.site) != (YARDS[0], SITES[0]) for o in orders)
    assert SITES[0] in officer.page.board.closed.text()
    assert officer.board()[0][PLATES.index(loaded)][1].startswith(tr("Out of service"))
    return loaded


def correct_a_wrong_call(officer):
    officer.enter("F2", "3\n50\n\n")
    officer.press("Ctrl+L", "Down", "Return")
    officer.type("\n5")
    officer.press("Ctrl+Return", "Escape")
    assert [(e.request, e.units) for e in officer.log if e.site == SITES[2]] == [("R4", {BLOCK: 5})]


def hand_over(officer, user, folder):
    user.files.append(folder / "shift.pdf")
    officer.choose(officer.page.papers, tr("Situation report, for the next shift"), tr("PDF…"))
    assert (folder / "shift.pdf").read_bytes().startswith(b"%PDF")
    board, issues = officer.board(), officer.document.project.issues
    officer.window.files.open(shutil.copy(officer.document.path, folder / "stick.floodplan"))
    officer.settle()
    assert officer.document.path.name == "stick.floodplan"
    assert (officer.board(), officer.document.project.issues) == (board, issues)


def report_and_close(officer, user, folder):
    user.files.append(folder / "report.xlsx")
    officer.choose(officer.page.papers, tr("Report of the night"), tr("Excel…"))
    cells = {cell for sheet in openpyxl.load_workbook(folder / "report.xlsx") for row in sheet.values for cell in row}
    assert {"R1", "R2", "R3", "R4", BREACH, *PLATES} <= cells
    log = officer.log
    officer.choose(officer.page.more, tr("Close the night"))
    officer.type("八七豪雨\n")
    project = load_project(folder / "stick.floodplan")
    assert not project.log and project.history[-1].demand[SITES[0]] == {BLOCK: 15, BAG: 10}
    assert project.history[-1].demand[BREACH] == {BAG: 8} and project.has_road((YARDS[0], BREACH))
    assert sum(row[BLOCK] for row in project.allocations["Current"].values()) == 90 - 30
    assert load_project(folder / "stick 八七豪雨.floodplan").log == log


def run_a_drill(officer, user, folder):
    real = (folder / "stick.floodplan").read_bytes()
    officer.choose(officer.page.more, tr("Start a drill"))
    officer.type("115/09/01 下午2:00\n")
    officer.enter("F2", "4\n5")
    officer.press("F9", "Ctrl+M", "F12", "F12")
    assert (officer.log[0].time, officer.page.duty.now()) == (datetime(2026, 9, 1, 14), datetime(2026, 9, 1, 14, 20))
    assert QApplication.clipboard().text().startswith(tr("DRILL: {text}").format(text=""))
    user.answers.append(tr("Don't save"))
    officer.page.drill.end()
    officer.settle()
    assert officer.document.path.read_bytes() == real and not officer.document.project.drill_clock


@pytest.mark.parametrize("language", ["en", "zh_TW"])
def test_a_whole_night(officer, user, tmp_path, language):
    officer.document.load(with_roads(tmp_path))
    officer.window.show_page("night")
    officer.window.switch_language(language)
    officer.settle()
    user.files.append(tmp_path / "night.floodplan")
    officer.page.notices.notice.button.click()
    officer.settle()
    take_two_calls(officer)
    follow_the_orders(officer, 5)
    officer.wait_until(officer.clock + timedelta(minutes=2))
    add_a_breach(officer)
    close_a_bridge(officer)
    broken = lose_a_road_and_a_truck(officer)
    correct_a_wrong_call(officer)
    officer.press("F9")
    hand_over(officer, user, tmp_path)
    officer.advance(broken[-4:])
    officer.press("Ctrl+Return")
    assert officer.log[-1].kind == "returned"
    follow_the_orders(officer, 40)
    assert officer.page.headline.text() == tr("Every request is done.")
    report_and_close(officer, user, tmp_path)
    run_a_drill(officer, user, tmp_path)
