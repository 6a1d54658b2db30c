"""The night on the river town's map. Only A holds stock, and it is 4 km from X over Town Bridge, or 10 km round."""

from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.reports.map.basemap import INKS
from floodplanner.reports.night.documents import situation_report
from floodplanner.reports.night.drivers import driver_message
from floodplanner.reports.night.tables import order_slips
from tests.gui.charts.pointing import colour_at
from tests.gui.night.officer import EVENING
from tests.roads.maps import at, measure, osm, river_town, town


@pytest.fixture
def at_the_map(officer, tmp_path):
    request = Entry(EVENING, "request", "R1", site="X", units={"Block": 2})
    stock = {"Current": {"A": {"Block": 10}}}
    officer.document.load(town(tmp_path, vehicles=(Vehicle("V", "Truck", "A"),), allocations=stock, log=(request,)))
    officer.page.tabs.setCurrentWidget(officer.page.map)
    officer.settle()
    return officer


def trip_min(officer):
    return [(order.finish - order.start) / timedelta(minutes=1) for order in officer.page.duty.dispatch.orders]


def test_a_click_closes_a_bridge_the_orders_follow_and_undo_takes_it_back(at_the_map):
    officer = at_the_map
    # Loading and unloading take 40 minutes, and the drive 8 or 20.
    assert trip_min(officer) == [50]
    officer.choose_on_map(2.02, 0.03, "Close Town Bridge")
    assert "A → X changes most, from 8 min (4 km) to 20 min (10 km)" in officer.form.preview.text()
    officer.press("Ctrl+Return")
    assert (officer.log[-1].note, trip_min(officer)) == ("Town Bridge", [60])
    assert colour_at(officer.page.map, *at(1, 3)[::-1]) == INKS["route"][0]
    officer.choose_on_map(2, 3, "Close Upper Bridge")
    assert "No road is left for A → X." in officer.form.preview.text()
    officer.press("Ctrl+Return")
    assert (trip_min(officer), officer.page.duty.dispatch.unserved) == ([], {"X": {"Block": 2}})
    officer.document.undo_stack.undo()
    officer.settle()
    officer.choose_on_map(2, 0, "Reopen Town Bridge")
    officer.press("Ctrl+Return")
    assert ([entry.kind for entry in officer.log], trip_min(officer)) == (["request", "closed", "opened"], [50])


def test_a_click_adds_a_breach_with_its_distances_and_asks_for_its_request(at_the_map):
    officer = at_the_map
    officer.choose_on_map(1, 0.3, "Add a breach here")
    assert "From A: 1 km, 2 min." in officer.form.preview.text()
    officer.type("Mill")
    officer.press("Ctrl+Return")
    officer.type("2")
    officer.press("Ctrl+Return")
    assert [(entry.kind, entry.site) for entry in officer.log[1:]] == [("breach", "Mill"), ("request", "Mill")]
    assert {order.site for order in officer.page.duty.dispatch.orders} == {"X", "Mill"}
    dispatch, where = officer.page.duty.dispatch, f"Mill is at {officer.log[1].point}."
    assert where in driver_message(dispatch, "V") and where in order_slips(dispatch)[0].note
    assert where in situation_report(dispatch).parts[0].notes


def test_a_breach_is_typed_and_bad_coordinates_are_refused(at_the_map):
    officer = at_the_map
    officer.choose(officer.page.other, "New breach")
    for typed, words in (("north of the mill", "not a position"), ("24.9 121.5", "outside the road map")):
        officer.form.fields.boxes["point"].setText(typed)
        officer.press("Ctrl+Return")
        assert words in officer.form.message.text()
    officer.form.fields.boxes["point"].setText("23°30'00\"N 120°30'36\"E")
    officer.press("Ctrl+Return")
    assert officer.log[-1].point == (23.5, 120.51)


def test_a_loaded_truck_is_shown_on_its_route(at_the_map):
    officer = at_the_map
    officer.page.duty.record(Entry(EVENING, "closed", point=at(2, 0)))
    officer.page.duty.record(Entry(EVENING, "departed", vehicle="V", stockpile="A", site="X", units={"Block": 2}))
    officer.wait_until(EVENING + timedelta(minutes=3))
    assert colour_at(officer.page.map, *at(0, 1.55)[::-1]) == officer.page.map.ink.text.name().upper()


def test_drivers_hear_of_a_closed_bridge(at_the_map):
    officer = at_the_map
    officer.page.duty.record(Entry(EVENING, "departed", vehicle="V", stockpile="A", site="X", units={"Block": 1}))
    officer.page.duty.record(Entry(EVENING, "closed", point=at(2, 0), note="by the mill"))
    officer.page.tabs.setCurrentWidget(officer.page.board)
    officer.settle()
    dispatch = officer.page.duty.dispatch
    assert "On a detour" in str(officer.board()[0])
    said = f"Closed on A → X: Town Bridge by the mill ({at(2, 0)}). Go by Upper Bridge."
    (slip,) = order_slips(dispatch)
    assert said in driver_message(dispatch, "V") and slip.note.count(said) == 1 and "on X → A" in slip.note
    assert [row[:3] for row in slip.rows[:1]] == [(1, "under way", "A")] and slip.rows[1][0] == 2


@pytest.mark.parametrize("on_the_map", [False, True])
def test_a_request_is_kept_while_its_breach_is_added(at_the_map, on_the_map):
    officer = at_the_map
    officer.enter("F2", "Mill\t3\t0230\tnorth gate")
    officer.form.message.button.click()
    officer.settle()
    if on_the_map:
        officer.press("Escape")
        officer.choose_on_map(1, 0.3, "Add a breach here")
    else:
        officer.type(str(at(1, 0.3)))
    officer.press("Ctrl+Return", "Ctrl+Return")
    breach, request = officer.log[1:]
    assert (breach.site, request.site, request.units, request.note) == ("Mill", "Mill", {"Block": 3}, "north gate")
    assert f"{request.due:%H%M}" == "0230"


def test_a_name_from_the_map_stays_plain_text(at_the_map, tmp_path):
    officer, name = at_the_map, "<h1>R&D</h1> {road}"
    project = officer.document.project
    officer.page.duty.edit(replace(project, roads=measure(tmp_path, project, osm(*river_town(name=name))).roads), "")
    officer.choose_on_map(2, 0, "Close " + name.replace("&", "&&"))
    officer.press("Ctrl+Return", "Escape")
    showing = [label for label in officer.page.findChildren(QLabel) if "R&" in label.text()]
    assert showing and all(name in each.text() and each.textFormat() == Qt.TextFormat.PlainText for each in showing)


def test_the_view_moves_for_a_new_breach_only_if_it_lies_outside(at_the_map):
    officer, plot = at_the_map, at_the_map.page.map.plot
    plot.scaleBy((0.5, 0.5))
    before = plot.viewRect()
    officer.page.duty.record(Entry(EVENING, "breach", site="Near", point=at(2, 1)))
    officer.settle()
    assert plot.viewRect().getRect() == pytest.approx(before.getRect(), abs=1e-4)
    officer.page.duty.record(Entry(EVENING, "breach", site="Far", point=at(1, 3)))
    officer.settle()
    assert not before.contains(*at(1, 3)[::-1]) and plot.viewRect().contains(*at(1, 3)[::-1])
