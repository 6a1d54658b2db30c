"""What a tired officer may do by mistake is refused, questioned or can be taken back."""

from dataclasses import replace
from datetime import datetime, timedelta

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floodplanner.domain.night.records import Entry
from floodplanner.gui.night.orders_tab import OrdersTab
from floodplanner.locations import SAMPLES
from floodplanner.reports.wording import numbers
from tests.gui.driving import paste, press, shortcut
from tests.gui.night.officer import BLOCK, DISTRICT, EVENING, PLATES, SITES, YARDS

REQUEST = Entry(EVENING, "request", "R1", site=SITES[0], units={BLOCK: 5})
DEPARTED = Entry(EVENING, "departed", vehicle=PLATES[0], stockpile=YARDS[0], site=SITES[0], units={BLOCK: 5})
DELIVERED = Entry(EVENING + timedelta(minutes=35), "delivered", vehicle=PLATES[0])


def begin(officer, *log, after_min=0, **changes):
    officer.clock = EVENING + timedelta(minutes=after_min)
    officer.document.load(replace(DISTRICT, log=log, **changes))
    officer.window.show_page("night")
    officer.settle()


def test_a_second_press_does_not_deliver_a_load_that_has_just_left(officer):
    begin(officer, REQUEST)
    officer.press("F9")
    officer.advance("1207")
    officer.press("Return", "Return", "Return", "Return")
    assert [entry.kind for entry in officer.log] == ["request", "departed"]
    assert "can hardly have unloaded" in officer.form.message.text()


def test_a_truck_that_is_still_on_its_way_to_the_yard_does_not_depart_at_one_press(officer):
    begin(officer, REQUEST, allocations={"Current": {YARDS[0]: {BLOCK: 5}}}, vehicles=DISTRICT.vehicles[2:])
    officer.press("F9")
    officer.advance("8841")
    assert len(officer.log) == 1 and f"is not due at {YARDS[0]} until" in officer.form.message.text()


def test_the_board_owns_up_to_a_near_thing_and_to_what_is_short(officer):
    begin(officer, replace(REQUEST, due=EVENING + timedelta(minutes=70)))
    assert officer.page.headline.text().startswith("Every open request will be met in time, but R1 only just.")
    assert "10 min to spare" in officer.board()[2][0][1]
    begin(officer, replace(REQUEST, units={BLOCK: 93}))
    assert f"Short of: 3 × {BLOCK}" in officer.board()[2][0][3]


def test_the_board_says_how_to_serve_an_urgent_request_that_goes_short_and_shows_all_advice_at_once(officer):
    urgent = replace(REQUEST, request="R2", site=SITES[1], due=EVENING + timedelta(minutes=10))
    begin(officer, replace(REQUEST, units={BLOCK: 90}, due=EVENING + timedelta(days=9)), urgent)
    press(officer.page.board.cure, "Give R2 priority")
    officer.settle()
    first, second = officer.board()[2]
    assert first[0].startswith("R2 (priority)") and "Short of" not in first[3] and "Short of: 5" in second[3]
    requests = officer.page.board.requests
    requests.table.choose("R2")
    assert requests.priority.text() == "End the priority of R2"
    requests.priority.trigger()
    officer.settle()
    assert [entry.kind for entry in officer.log] == ["request", "request"]
    tab = officer.page.findChild(OrdersTab)
    officer.page.tabs.setCurrentWidget(tab)
    officer.settle()
    assert tab.findings.visibleRegion().boundingRect().height() >= tab.findings.heightForWidth(tab.findings.width()) > 0


def test_a_double_click_presses_a_button_once(officer):
    begin(officer, REQUEST, DEPARTED, after_min=35)
    table = officer.page.board.trucks.table
    spot = table.visualRect(table.table.index(0, 3)).center()
    for act in (QTest.mouseClick, QTest.mouseDClick, QTest.mouseRelease):
        act(table.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    officer.settle()
    assert officer.log[2:] == (DELIVERED,) and not officer.form


def test_a_plate_that_fits_no_truck_or_two_moves_none(officer):
    begin(officer, REQUEST, DEPARTED, after_min=35)
    for typed in ("1209", "97", "KL"):
        officer.advance(typed)
        assert len(officer.log) == 2 and not officer.form, typed


def test_what_cannot_be_true_is_never_recorded(officer):
    begin(officer, REQUEST)
    for key, typed, said in (
        ("F2", "溪\n", "does not pick out one name"),
        ("F2", "2\n2.5", BLOCK),
        ("F2", "2\n3\n\n2561", "is not a time"),
        ("F2", "2\n3\n\n\n\n2350", "still to come"),
        ("F4", "3356", "no load aboard"),
    ):
        officer.enter(key, typed)
        officer.press("Ctrl+Return")
        assert said in officer.form.message.text() and officer.log == (REQUEST,)
        officer.press("Escape")


def test_a_likely_slip_is_recorded_only_on_purpose(officer):
    begin(officer, REQUEST)
    for key, typed, said in (
        ("F2", "1\n5", "asked for just the same"),
        ("F2", "2\n500", "more than the 90"),
        ("F2", "2\n3\n\n\n\n1240", "10 h ago"),
        ("F2", "1\n3\n\n\n\n\tR1", "would replace it"),
        ("F6", "1", "every road"),
    ):
        officer.enter(key, typed)
        assert said in officer.form.message.text() and officer.log == (REQUEST,)
        officer.press("Ctrl+Return" if key == "F6" else "Escape")
    assert officer.log[-1].kind == "closed"


def test_a_time_typed_after_midnight_means_the_evening_before(officer):
    begin(officer, after_min=100)
    for typed in ("2310", "23:10", "下午11:10", "２３１０", "115/08/07 23:10"):
        officer.enter("F7", f"駕駛丙\n\n{typed}")
    assert [(entry.vehicle, entry.time) for entry in officer.log] == [(PLATES[2], datetime(2026, 8, 7, 23, 10))] * 5


def test_changing_a_request_keeps_its_due_time(officer):
    begin(officer, REQUEST, after_min=60)
    officer.page.board.requests.table.setFocus()
    officer.press("Down", "Return")
    officer.type("8")
    officer.press("Ctrl+Return")
    (request,) = officer.page.duty.situation.requests
    assert (request.units, request.due) == ({BLOCK: 8}, EVENING + timedelta(hours=6))


def test_undo_takes_an_entry_back_and_says_so(officer):
    officer.enter("F2", "1\n5")
    officer.press("Ctrl+Z")
    assert not officer.log and not officer.page.board.calls.table.keys
    assert officer.page.last_step.text.text().startswith("Undone: 22:40 request")


def test_removing_a_departure_warns_of_its_delivery_and_leads_to_it(officer, user):
    begin(officer, REQUEST, DEPARTED, DELIVERED, after_min=40)
    user.answers.append("Remove")
    officer.press("Ctrl+L", "Down", "Down", "Delete", "Escape")
    assert "must be corrected too" in user.told[0]
    officer.page.notices.notice.button.click()
    assert officer.page.log.table.isVisible() and officer.log[int(officer.page.log.table.chosen) - 1] == DELIVERED


def test_a_truck_shows_when_it_is_overdue_or_on_a_road_that_closes(officer):
    begin(officer, REQUEST, DEPARTED)
    officer.enter("F6", "1\n1")
    assert officer.board()[0][0][1].startswith("Its road is closed")
    officer.wait_until(EVENING + timedelta(minutes=52))  # It takes 12 minutes to drive, and 20 to unload.
    assert officer.board()[0][0][1].startswith("Delivery 20 min overdue")
    assert officer.page.headline.text().startswith(f"Overdue: {PLATES[0]}")


def test_orders_that_are_not_issued_reach_no_driver(officer, user):
    begin(officer, REQUEST)
    officer.type("1207")
    user.answers.append("Cancel")
    officer.press("Ctrl+M", "Ctrl+P")
    assert not QApplication.clipboard().text() and "not been issued" in user.told[0]


def test_f5_starts_no_plan_for_the_season(officer):
    shortcut(officer.window, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier)
    assert not officer.document.tasks.running("plan") and "by themselves" in officer.window.status.text.text()


def test_an_old_log_is_shown_as_it_ended_and_is_not_added_to_unawares(officer):
    begin(officer, REQUEST, DEPARTED, after_min=60 * 24 * 30)
    assert officer.page.clock.text() == "8/7 22:40"
    officer.advance("1207")
    assert "close that night first" in officer.form.message.text()


def test_a_clock_that_is_behind_hides_no_entry(officer):
    begin(officer, REQUEST, DEPARTED, DELIVERED)
    assert officer.page.headline.text() == "Every request is done."
    assert "ahead of this computer's clock" in officer.page.notices.notice.text()


def test_the_vehicles_are_offered_and_a_new_plate_keeps_its_entries(officer):
    begin(officer, REQUEST, vehicles=())
    officer.page.notices.notice.button.click()
    officer.settle()
    assert len(officer.document.project.vehicles) == 3 and officer.page.duty.dispatch.orders
    begin(officer, REQUEST, DEPARTED)
    officer.page.tabs.setCurrentWidget(officer.page.vehicles)
    paste(officer.page.vehicles.table, 0, 0, "NEW-1")
    assert officer.log[1].vehicle == "NEW-1"


def test_the_diagram_and_the_map_show_the_past_and_the_plan(officer):
    second = replace(DEPARTED, time=DELIVERED.time, vehicle=PLATES[1])
    begin(officer, replace(REQUEST, units={BLOCK: 15}), DEPARTED, DELIVERED, second, after_min=41)
    page = officer.page
    for chart in (page.diagram, page.map):
        page.tabs.setCurrentWidget(chart)
        officer.settle()
        chart.grab()
    assert [leg.stage for leg in page.diagram.legs] == ["past", "under way", "planned"]
    assert page.map.driven == [(0, 3)] and page.map.trucks[1] == (PLATES[1], 0, 3, 0.5)


def test_issued_orders_that_name_what_is_gone_break_no_view(officer):
    begin(officer, REQUEST, DEPARTED, replace(REQUEST, request="R2", site=SITES[1]))
    officer.press("F9")
    issued, page = officer.document.project, officer.page
    for table in ("stockpiles", "sites", "materials", "vehicles"):
        officer.document.edit(replace(issued, **{table: getattr(issued, table)[-1:]}), "Remove")
        for tab in range(page.tabs.count()):
            page.tabs.setCurrentIndex(tab)
        officer.settle()
        assert (
            page.headline.text() == "No new orders can be planned." and page.notices.notice.button.text() == "Show it"
        )


def test_the_sample_night_opens_as_a_drill_with_calls_to_make(officer):
    officer.window.files.open(SAMPLES / "district-night.xlsx")
    officer.settle()
    assert officer.page.clock.text().startswith("DRILL") and officer.page.board.calls.table.keys
    assert not officer.document.modified


def test_a_late_request_says_how_much_of_it_is_late(officer):
    request = replace(REQUEST, units={BLOCK: 11}, due=EVENING + timedelta(minutes=70))
    begin(officer, request, vehicles=DISTRICT.vehicles[:1])
    assert f"Late: {numbers.load({BLOCK: 6})}" in officer.board()[2][0][-1]


def test_trucks_with_no_cost_per_km_are_pointed_out_until_orders_are_issued(officer):
    begin(officer, REQUEST, trucks=(replace(DISTRICT.trucks[0], cost_per_km=0),), drill_clock=EVENING)
    notice = officer.page.notices.notice
    assert "take driving empty to be free" in notice.text()
    officer.press("F9")
    assert not notice.isVisible()


def test_one_press_gets_past_blank_costs_and_the_nearest_stockpile_still_serves(officer):
    blank = tuple(replace(each, handling_cost=None, cost_per_km=None) for each in DISTRICT.materials)
    materials, free = (blank[0], replace(blank[1], handling_cost=7)), replace(DISTRICT.trucks[0], cost_per_km=0)
    begin(officer, replace(REQUEST, site=SITES[1], units={BLOCK: 5}), materials=materials, trucks=(free,))
    assert officer.page.notices.notice.button.text() == "Enter 0 and go on"
    officer.page.notices.notice.button.click()
    officer.settle()
    assert [(each.handling_cost, each.cost_per_km) for each in officer.document.project.materials] == [(0, 0), (7, 0)]
    assert [order.stockpile for order in officer.page.duty.dispatch.orders] == [YARDS[1]]


def test_the_log_shows_where_a_delivery_was_and_of_what(officer):
    begin(officer, REQUEST, DEPARTED, Entry(EVENING, "delivered", vehicle=DEPARTED.vehicle))
    officer.press("Ctrl+L")
    shown = str(officer.page.log.table.table.rows[0][-1])
    assert DEPARTED.site in shown and numbers.load(DEPARTED.units) in shown


def test_nobody_is_to_be_rung_about_later_trips(officer):
    request, calls = replace(REQUEST, units={BLOCK: 10}), officer.page.board.calls
    begin(officer, request, vehicles=DISTRICT.vehicles[:1])
    officer.press("F9")
    calls.all_told.click()
    officer.page.duty.record(replace(request, units={BLOCK: 15}))
    officer.settle()
    assert calls.title.text() == "Only later trips change: issue them, but ring nobody now"
    officer.press("F9")
    assert calls.title.text() == "Issue 2: nobody to ring now; 1 can wait"
    assert "(tell at the next report)" in officer.board()[1][0][0]
