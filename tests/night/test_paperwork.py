import re
from dataclasses import replace

import openpyxl
import pytest

from floodplanner.domain.night.changes import changes
from floodplanner.domain.night.dispatch import Cure, Dispatch
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.planning.night.duty import issue_orders
from floodplanner.reports.night import advice, documents, drivers, output, wording
from floodplanner.reports.night.account import haul_account, log_account, material_account, summary, vehicle_account
from floodplanner.reports.night.tables import order_slips, vehicle_table
from floodplanner.reports.pdf import paper
from tests.builders import roads
from tests.nights import at, delivered, departed, dispatch, entry, logged, night, order, request

NIGHT = night(request("23:00", "R1", "X", 6, due="00:20"), departed("23:40", "P", "A", "X", 2), delivered("23:55", "P"))
ORDERS = order("P", "A", "X", "00:10", "00:20", 2, trip=2), order("P", "A", "X", "00:30", "00:40", 2, trip=3)


def issued(project=NIGHT):
    return Dispatch(replay(issue_orders(project, Dispatch(replay(project), ORDERS))), ORDERS)


@pytest.fixture
def pages(qapp, tmp_path, monkeypatch):
    """Writes a real PDF, and returns the text of each page. The page's number is the last thing painted on it."""
    texts, paint_text = [], paper._paint_text
    monkeypatch.setattr(paper, "_paint_text", lambda *given: (texts.append(given[1]), paint_text(*given)))

    def read(paperwork):
        output.write_pdf(paperwork, tmp_path / "paper.pdf")
        assert (tmp_path / "paper.pdf").read_bytes().startswith(b"%PDF-")
        return re.split(r"Page \d+ of \d+", " ".join(texts))[:-1]

    return read


def test_a_drivers_message():
    assert drivers.driver_message(issued(), "P").splitlines() == [
        "P Lin",
        "Issue 1 of 2026-08-07 23:55",
        "Trip 2: 00:10 load 2 × Block at A, to X by 00:20",
        "Trip 3: 00:30 load 2 × Block at A, to X by 00:40",
        "No further trip. Stand by.",
    ]


def test_orders_that_are_only_proposed_or_only_a_drill_say_so():
    message = drivers.driver_message(Dispatch(replay(replace(NIGHT, drill_clock=at("23:55"))), ORDERS), "P")
    assert message.startswith("DRILL: P Lin\nIssue 1, proposed 2026-08-07 23:55: NOT YET ISSUED")


def test_what_is_late_is_said_with_how_much():
    assert advice.trouble(issued()) == [
        "R1 at X is due at 00:20, but 2 × Block will be late; the last at 00:40, by 20 min."
    ]


def test_a_load_on_a_road_that_has_closed_is_pointed_out():
    project = logged(NIGHT, departed("23:56", "Q", "B", "X", 2), entry("23:57", "closed", stockpile="B", site="X"))
    assert "Q is on its way from B to X" in advice.trouble(Dispatch(replay(project), ()))[0]


def test_slips_and_lists_carry_the_plate_the_driver_the_times_the_issue_and_room_to_sign(pages):
    slip, loading_list = pages(documents.slips(issued()))
    for wanted in ("Issue 1 of 2026-08-07 23:55", "Lin", "00:10", "2 × Block", "____"):
        assert wanted in slip
        assert wanted in loading_list
    assert "Order slip for P (Truck)" in slip


def test_the_situation_report_is_one_page_and_runs_on_rather_than_leave_a_row_out(pages):
    assert len(pages(documents.situation_report(issued()))) == 1
    vehicles = (*NIGHT.vehicles, *(Vehicle(f"V{number}", "Truck", "A") for number in range(70)))
    project = logged(replace(NIGHT, vehicles=vehicles), *(request("23:55", f"N{n}", "Y", 1) for n in range(40)))
    words = set(" ".join(pages(documents.situation_report(issued(project)))).split())
    assert {each.name for each in vehicles} | {f"N{n}" for n in range(40)} | {"Taken"} <= words


def test_the_report_of_the_night_counts_only_what_happened_and_keeps_text_as_text(tmp_path):
    project = logged(NIGHT, request("23:55", "=1+1", "Y", 0))
    output.write_xlsx(documents.night_report(issued(project)), tmp_path / "night.xlsx")
    book = openpyxl.load_workbook(tmp_path / "night.xlsx")
    # Two blocks at 100 each and 1 a km, over 10 km.
    assert (
        book["Summary"]["A3"].value
        == "30 t were requested, and 10 t were delivered in 1 trip. Carrying them cost NTD 220."
    )
    first, cancelled = list(book["Requests"].rows)[-2:]
    assert [cell.value for cell in first] == ["R1", "X", "8/7 23:00", "8/8 00:20", "Block", 6, 2, None, "8/7 23:55"]
    assert (cancelled[0].value, cancelled[0].data_type) == ("=1+1", "s")


def test_a_slip_and_a_message_carry_what_the_site_said():
    result = dispatch(night(replace(request("23:00", "R1", "X", 2), note="Enter by the temple")))
    (slip,) = order_slips(result)
    assert "X: Enter by the temple" in slip.note and "X: Enter by the temple" in drivers.driver_message(result, "P")


def test_the_report_tells_of_units_that_went_missing_and_of_no_cost_without_rates():
    project = night(request("23:00", "R1", "X", 1), departed("23:10", "P", "A", "X", 2), delivered("23:30", "P", 1))
    unpriced = tuple(replace(each, handling_cost=0, cost_per_km=0) for each in project.materials)
    assert summary(replay(replace(project, materials=unpriced))) == [
        "5 t were requested, and 5 t were delivered in 1 trip.",
        "1 × Block left A on P at 8/7 23:10, and was neither delivered nor returned.",
    ]


def test_the_report_tells_of_a_lowered_request_and_of_a_stranded_load():
    log = request("23:00", "R1", "X", 8), departed("23:10", "P", "A", "X", 2), request("23:15", "R1", "X", 5)
    notes = summary(replay(night(*log, entry("23:20", "out of service", vehicle="P"))))
    assert notes[-3:] == [
        "R1 was lowered by 3 × Block, which is not counted as requested.",
        "Trucks that went out of service: P.",
        "2 × Block is still aboard P, and is not in the stock left.",
    ]


def test_the_materials_add_up_from_the_start_to_what_is_left():
    project = logged(NIGHT, entry("23:56", "received", 5, stockpile="B"), departed("23:58", "Q", "B", "X", 2))
    assert material_account(replay(project)).rows == [("Block", 20, 5, 2, -2, 21, None)]


def test_a_call_about_later_trips_names_the_first_that_differs():
    situation = issued().situation
    fewer, other = ORDERS[:1], (ORDERS[0], replace(ORDERS[1], stockpile="B"))
    said = [drivers.change_text(situation, *changes(ORDERS, orders)) for orders in (fewer, other)]
    assert "Cancelled, with any after it: 00:30" in said[0] and "Trip 3 is now: 00:30 load 2 × Block at B" in said[1]


def test_more_trucks_are_not_said_to_cure_a_lack_of_stock():
    short = Dispatch(replay(night(request("23:00", "R1", "X", 4))), ())
    text = advice.cure_text(short, Cure("trucks", 20, 0, "A", truck="Truck", count=1))
    assert text.endswith("nothing that is sent is then late. 20 t still cannot be sent.")


def test_orders_that_are_put_back_keep_their_issue_and_say_when_their_times_were_taken():
    later = dispatch(issued().situation.project, at("00:30"))
    assert not later.changes and later.orders[0].start > ORDERS[0].start
    said = "Issue 1 of 2026-08-07 23:55; same trips, with the times as at 00:30"
    assert said in drivers.driver_message(later, "P") and said in order_slips(later)[0].note
    assert wording.issue_text(later, "Q") == "Issue 1 of 2026-08-07 23:55"


def test_a_cure_for_lateness_follows_how_late_it_is():
    result = dispatch(night(request("23:00", "R1", "X", 4, due="23:20"), vehicles=NIGHT.vehicles[:1]))
    assert advice.first_advice(result).startswith("10 t will be late, by up to 10 min. Bring 1 more")


def test_a_loan_does_not_hide_the_cure_for_lateness():
    result = dispatch(night(request("23:00", "R1", "X", 22, due="00:30"), vehicles=NIGHT.vehicles[:1]))
    loan, sooner = advice.first_advice(result).splitlines()
    assert loan.startswith("Borrow 2 × Block") and sooner.startswith("Bring")


def test_a_driver_on_a_lane_that_has_closed_is_not_simply_told_to_deliver():
    log = request("23:00", "R1", "X", 2), departed("23:00", "P", "A", "X", 2), entry("23:05", "closed", site="X")
    assert "The road to X is closed." in drivers.driver_message(dispatch(night(*log)), "P")


def test_the_report_adds_up_tonnes_km_and_money():
    priced = replace(NIGHT, materials=(replace(NIGHT.materials[0], purchase_cost=700),))
    situation = replay(logged(priced, departed("23:56", "Q", "A", "X", 1), delivered("00:20", "Q")))
    vehicles = vehicle_account(situation)
    assert vehicles.total == ("Total", None, 2, 15, vehicles.rows[0][4] + vehicles.rows[1][4], 330)
    assert (haul_account(situation).total[-1], material_account(situation).total[-1]) == (330, 3 * 700)
    assert material_account(replay(NIGHT)).total is None


def test_the_handover_has_a_sentence_on_each_request_in_trouble():
    log = [request("23:00", f"R{number}", "XY"[number % 2], 9, due=f"23:0{number}") for number in range(1, 6)]
    notes = documents.situation_report(dispatch(night(*log))).parts[0].notes
    assert all(any(note.startswith(f"R{number} at") for note in notes) for number in range(1, 6))


def test_the_report_says_where_a_load_was_delivered_and_why_a_cost_is_blank():
    assert log_account(replay(NIGHT)).rows[-1][-1] == "P · X · 2 × Block"
    assert material_account(replay(NIGHT)).note.endswith("no purchase cost: Block.")


def test_a_loan_that_sends_no_more_says_what_it_is_for():
    cure = Cure("stock", 0, 0, stockpile="A", units={"Block": 2})
    assert advice.cure_text(issued(), cure).startswith("Only to load nearer the sites, borrow 2 × Block")


def test_the_minutes_overdue_agree_with_the_time_that_is_shown():
    project = night(departed("23:00", "P", "A", "X", 2), distances_km=roads(AX=10.5))
    assert wording.vehicle_text(replay(project, at("23:30")), "P").endswith("expected 23:10; 20 min overdue")


@pytest.mark.parametrize(("last", "said"), [("01:30", "All but 1 × Block by 00:50."), ("01:10", "")])
def test_a_small_rest_that_comes_long_after_the_bulk_is_told_apart(last, said):
    bulk = (order("P", "A", "X", "00:00", f"00:{tens}0", 2) for tens in range(1, 6))
    situation = replay(night(request("23:00", "R1", "X", 11, due="00:40")))
    result = Dispatch(situation, (*bulk, order("Q", "B", "X", "01:00", last, 1)))
    assert advice.trouble(result)[0].partition(" min.")[2].strip() == said


def test_the_handover_gives_the_next_load_and_the_report_is_signed(pages, tmp_path):
    assert vehicle_table(issued()).rows[0][-1] == "00:10 A → X · 2 × Block"
    assert "Duty officer" in pages(documents.night_report(issued()))[-1]
    output.write_xlsx(documents.situation_report(issued()), tmp_path / "shift.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "shift.xlsx").worksheets[0]["A"]
    assert any(str(cell.value).startswith("Handed over by  ___") for cell in cells)


def test_a_slip_gives_the_coordinates_of_its_own_sites():
    sites = tuple(replace(site, latitude=23.5, longitude=120.25) for site in NIGHT.sites)
    (slip,) = order_slips(issued(replace(NIGHT, sites=sites)))
    assert slip.note.splitlines()[1:] == ["X is at 23.50000, 120.25000."]
