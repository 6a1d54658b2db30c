import json
import threading
from dataclasses import replace
from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest

from floodplanner.cli.entry import main
from floodplanner.domain.errors import InputError
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.rationing import first_passed_over
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.setbacks import setbacks
from floodplanner.domain.project import Site, TruckType
from floodplanner.files.store import load_project, save_project
from floodplanner.planning.night import dispatching
from floodplanner.planning.night.cures import cures, shortage_is_proven
from floodplanner.planning.night.duty import departure, issue_orders
from floodplanner.planning.night.goals import rank
from floodplanner.planning.night.merging import with_fewer_trips
from floodplanner.planning.night.timetable import from_the_log_alone
from floodplanner.reports.night.advice import headline
from floodplanner.reports.night.text import dispatch_text
from floodplanner.solvers.session import Session
from tests.builders import block, blocks, case, roads
from tests.nights import at, delivered, departed, dispatch, entry, logged, night, order, request

ONLY_P = (Vehicle("P", "Truck", "A"),)


def trips(result):
    return [(o.vehicle, o.stockpile, o.site, f"{o.start:%H:%M}", o.load["Block"]) for o in result.orders]


def with_orders_issued(project):
    return issue_orders(project, dispatch(project))


def test_what_is_under_way_is_not_sent_again():
    result = dispatch(night(request("23:00", "R1", "X", 3), departed("23:55", "P", "A", "X", 2)))
    # P unloads at 00:05 and is back at 00:15, so it loads at the next step.
    assert trips(result) == [("P", "A", "X", "00:20", 1)]


def test_the_cheapest_orders_keep_to_the_near_stockpile_and_the_soonest_use_both_trucks():
    project = night(request("23:00", "R1", "X", 8))
    cheapest, soonest = dispatch(project), dispatch(replace(project, soonest=True))
    assert (cheapest.cost, cheapest.finish) == (8 * 110, at("00:00"))
    assert (soonest.cost, soonest.finish) == (6 * 110 + 2 * 140, at("23:50"))


def test_late_is_better_than_never_and_more_trucks_cure_it():
    result = dispatch(night(request("23:00", "R1", "X", 4, due="23:20"), vehicles=ONLY_P))
    assert (result.unserved, result.late) == ({}, blocks(X=2))
    assert result.tonne_hours_late == pytest.approx(10 / 6)
    assert [(cure.kind, cure.count, cure.tonne_hours_late) for cure in result.cures] == [("trucks", 1, 0)]


@pytest.mark.parametrize(("due", "start"), [("00:10", "23:40"), ("03:00", "00:20")])
def test_a_truck_that_is_free_early_is_sent_early_only_if_that_makes_less_late(due, start):
    project = night(request("23:00", "R1", "X", 4, due=due), vehicles=ONLY_P)
    first = dispatch(project).orders[0]
    slow = tuple(
        replace(first, start=at(begins), finish=at(ends), trip=trip)
        for trip, (begins, ends) in enumerate([("23:40", "00:00"), ("00:20", "00:40")], 1)
    )
    project = issue_orders(project, Dispatch(replay(project), slow))
    result = dispatch(logged(project, departed("23:15", "P", "A", "X", 2), delivered("23:30", "P")))
    assert (trips(result), result.late) == ([("P", "A", "X", start, 2)], {})


def test_being_in_time_comes_before_cost():
    project = night(request("23:00", "R1", "X", 6, due="23:40"))
    assert ("Q", "B", "X", "23:00", 2) in trips(dispatch(project))


def test_a_shortage_is_proven_and_a_loan_cures_it():
    result = dispatch(night(request("23:00", "R1", "X", 23)))
    assert (result.unserved, shortage_is_proven(result)) == (blocks(X=3), True)
    assert [(c.kind, c.stockpile, c.units, c.tonnes_unserved) for c in result.cures] == [
        ("stock", "A", {"Block": 3}, 0)
    ]


@pytest.mark.parametrize("issued", [False, True])
def test_short_stock_goes_where_it_is_least_late_and_the_officer_is_told_how_to_overrule_that(issued):
    project = night(request("23:00", "R1", "X", 18))
    project = with_orders_issued(project) if issued else project
    project = logged(project, request("23:00", "R2", "Y", 8, due="23:10"))
    result = dispatch(project)
    assert result.unserved == blocks(Y=6)
    advice = "R2 goes short, though it is due sooner. Priority for R2 takes stock from R1;"
    assert advice in dispatch_text(result, 200)
    followed = dispatch(logged(project, entry("23:00", "priority", request="R2")))
    assert (followed.unserved, first_passed_over(followed)) == (blocks(X=6), None)
    assert "R2 (priority)" in dispatch_text(followed, 200)


@pytest.mark.parametrize(("last", "urgent", "others"), [(8, ["R3", "R1"], ["R2"]), (2, ["R3"], ["R1", "R2"])])
def test_one_offer_moves_the_shortage_to_the_last_requests_that_can_bear_it(last, urgent, others):
    log = request("23:00", "R1", "X", 20 - last, due="03:00"), request("23:00", "R2", "Z", last, due="06:00")
    sites, km = tuple(map(Site, "XYZ")), roads() | {("A", "Z"): 10, ("B", "Z"): 10}
    project = logged(
        with_orders_issued(night(*log, sites=sites, distances_km=km)), request("23:00", "R3", "Y", 4, due="23:10")
    )
    choice = first_passed_over(dispatch(project))
    assert ([each.name for each in choice.urgent], choice.others) == (urgent, others)
    followed = dispatch(logged(project, *(entry("23:00", "priority", request=name) for name in urgent)))
    assert {each.request.name for each in followed.requests if each.unserved} <= set(others)


def test_priority_takes_the_trucks_too_and_outlasts_a_revision():
    log = request("23:00", "R1", "X", 10, due="23:10"), request("23:00", "R2", "Y", 8, due="23:10")
    plain = dispatch(night(*log))
    first = dispatch(night(*log, entry("23:00", "priority", request="R2"), log[1]))
    assert first.requests[1].tonne_hours_late < plain.requests[1].tonne_hours_late
    assert first.tonne_hours_late > plain.tonne_hours_late and not first.unserved


def test_where_driving_is_free_each_truck_takes_the_load_beside_it_at_once():
    free = (replace(block(20), handling_cost=0, cost_per_km=0),)
    log = request("23:00", "R1", "X", 4), request("23:00", "R2", "Y", 8)
    result = dispatch(night(*log, materials=free))
    assert [(own[0].stockpile, own[0].start) for _, own in sorted(result.by_vehicle.items())] == [
        ("A", at("23:00")),
        ("B", at("23:00")),
    ]


def test_a_truck_with_no_cost_per_km_does_not_drive_empty_to_save_a_coin():
    project = night(request("23:00", "R1", "X", 2), distances_km=roads(AX=10.02, BX=10))
    (trip,) = dispatch(replace(project, vehicles=project.vehicles[:1])).orders
    assert (trip.stockpile, trip.start) == ("A", at("23:00"))


def test_a_later_call_does_not_take_the_stock_that_issued_orders_bring_to_an_urgent_one():
    project = with_orders_issued(night(request("23:00", "R1", "Y", 8, due="23:10")))
    assert dispatch(logged(project, request("23:00", "R2", "X", 18))).unserved == blocks(X=6)


def test_a_truck_that_was_sent_to_another_stockpile_must_come_back_first():
    project = night(request("23:00", "R1", "Y", 2))
    sent = issue_orders(project, Dispatch(replay(project), (order("P", "B", "Y", "23:50", "00:10", 2),)))
    assert replay(sent, at("23:05")).earliest_start("P", "A") == at("23:05")
    assert replay(sent, at("23:50")).earliest_start("P", "B") == at("23:50")
    assert replay(sent, at("23:50")).earliest_start("P", "A") == at("00:40")
    back = issue_orders(sent, Dispatch(replay(sent, at("23:50")), (order("P", "A", "Y", "00:40", "01:10", 2),)))
    assert [replay(back, at(now)).earliest_start("P", "A") for now in ("23:55", "00:30")] == [at("00:40")] * 2


def test_priority_for_a_request_that_was_never_made_is_an_error_at_its_cell():
    with pytest.raises(InputError, match="Log, 2, Request: There is no request R9"):
        dispatch(night(request("23:00", "R1", "X", 1), entry("23:00", "priority", request="R9")))


def test_a_request_that_no_stock_can_reach_is_not_passed_over():
    log = request("23:00", "R1", "X", 4), request("23:00", "R2", "Y", 4, due="23:10")
    assert first_passed_over(dispatch(night(*log, entry("23:00", "closed", site="Y")))) is None


def test_a_shortage_does_not_hide_lateness_from_the_headline():
    result = dispatch(night(request("23:00", "R1", "X", 23, due="23:30")))
    assert headline(result).startswith("3 × Block for R1 cannot be sent as things stand, and R1 will be late, by up to")


@pytest.mark.parametrize(("pinned", "loads"), [(0, [2, 1]), (1, [1, 2]), (2, [1, 1, 1])])
def test_light_trips_on_one_lane_are_merged_unless_they_are_pinned(pinned, loads):
    times = ("23:00", "23:20"), ("23:30", "23:50"), ("00:00", "00:20")
    orders = tuple(order("P", "A", "X", *each, 1, trip) for trip, each in enumerate(times, 1))
    light = Dispatch(replay(night(request("23:00", "R1", "X", 3))), orders)
    assert [each.load["Block"] for each in with_fewer_trips(light, orders[:pinned], rank).orders] == loads


def test_a_site_that_is_cut_off_gets_nothing_until_its_road_opens():
    result = dispatch(night(request("23:00", "R1", "X", 2), entry("23:00", "closed", site="X")))
    assert (result.orders, [(cure.kind, cure.site) for cure in result.cures]) == ((), [("road", "X")])


def test_near_stock_is_left_for_the_site_that_has_no_other_road():
    log = request("23:00", "R1", "X", 10, due="23:30"), request("23:00", "R2", "Y", 10)
    assert dispatch(night(*log, distances_km=roads(BY=None))).unserved == {}


def test_a_unit_that_no_vehicle_carries_is_proven_unserved():
    trucks = TruckType("Truck", 4, 10), TruckType("Trailer", 20, 40)
    result = dispatch(night(request("23:00", "R1", "X", 2), trucks=trucks))
    assert shortage_is_proven(result)
    assert [(cure.truck, cure.count) for cure in result.cures] == [("Trailer", 1)]


def test_a_step_that_does_not_divide_the_day_starts_afresh_at_midnight():
    project = night(request("23:30", "R1", "X", 4), vehicles=ONLY_P)
    result = dispatch(replace(project, settings=replace(project.settings, step_min=25)))
    assert [order.start for order in result.orders] == [at("23:45"), at("00:25")]


def test_a_truck_that_is_being_loaded_keeps_its_order_and_its_time():
    project = night(request("23:00", "R1", "X", 2), vehicles=ONLY_P)
    project = with_orders_issued(replace(project, settings=replace(project.settings, loading_min=20)))
    result = dispatch(logged(project, request("23:15", "R2", "Y", 2, due="23:30")))
    assert trips(result)[0] == ("P", "A", "X", "23:00", 2)
    assert from_the_log_alone(result).orders[0].start == at("23:20")


def test_a_request_that_can_wait_changes_no_drivers_next_trip():
    project = with_orders_issued(night(request("23:00", "R1", "X", 6, due="23:40")))
    result = dispatch(logged(project, request("23:00", "R2", "Y", 4)))
    assert (result.unserved, {change.kind for change in result.changes}) == ({}, {"later trips"})


def test_an_urgent_request_changes_only_the_driver_that_it_needs():
    sites = Site("X"), Site("Y")
    project = with_orders_issued(night(request("23:00", "R1", "X", 2), request("23:00", "R2", "Y", 2), sites=sites))
    result = dispatch(logged(project, request("23:00", "R3", "Y", 4, due="23:30")))
    assert result.late == {}
    assert [(change.vehicle, change.kind) for change in result.changes if change.urgent] == [("P", "next trip")]


def test_a_breakdown_moves_its_load_to_another_truck_and_a_cancellation_stands_the_driver_down():
    project = with_orders_issued(night(request("23:00", "R1", "X", 2)))
    left = departure(project.issues[0].orders[0], at("23:00"))
    broken = dispatch(logged(project, left, entry("23:05", "out of service", vehicle="P")))
    assert (broken.unserved, [(each.vehicle, each.kind) for each in broken.changes]) == ({}, [("Q", "first orders")])
    cancelled = dispatch(logged(project, request("23:01", "R1", "X", 0)))
    assert [(each.vehicle, each.kind) for each in cancelled.changes] == [("P", "stand down")]


def test_a_poor_search_never_loses_to_the_greedy_dispatcher(monkeypatch):
    project = night(request("23:00", "R1", "X", 6, due="23:40"))
    one_truck = dispatch(replace(project, vehicles=ONLY_P))
    assert one_truck.late
    monkeypatch.setattr(dispatching, "completed", lambda situation, *_: replace(one_truck, situation=situation))
    result = dispatch(project)
    assert (result.late, result.unserved) == ({}, {})


def test_a_stop_still_gives_whole_orders():
    stop = threading.Event()
    stop.set()
    assert dispatch(case("flood-night"), stop=stop).unserved == {}


def test_an_error_in_the_log_stops_the_orders_but_a_fault_of_the_season_does_not():
    with pytest.raises(InputError, match="no load aboard"):
        dispatch(night(delivered("23:00", "P")))
    assert dispatch(night(request("23:00", "R1", "X", 2), materials=(block(None),))).orders


def test_a_whole_night_is_planned_the_same_each_time_and_beats_a_greedy_dispatcher():
    project, moment = replace(case("flood-night"), soonest=True), datetime(2026, 8, 7, 23, 10)
    shown = []
    result = dispatch(project, moment, first=shown.append)
    assert result.orders == dispatch(project, moment).orders
    assert (shown[0].unserved, result.late) == ({}, {})
    assert result.finish <= at("05:20")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(project, *flags):
        save_project(project, "night.xlsx")
        return main(["dispatch", "night.xlsx", "--solver", "highs", *flags]), "".join(capsys.readouterr())

    return command


def test_the_command_writes_the_orders_as_json_and_ignores_later_rows(run, tmp_path):
    log = request("23:00", "R1", "X", 3, "23:20"), departed("23:05", "P", "A", "X", 2), delivered("23:30", "Q")
    assert run(night(*log), "--at", "下午11:10", "--json", "orders.json")[0] == 0
    orders = json.loads((tmp_path / "orders.json").read_text("utf-8"))
    assert (orders["at"], orders["stock"], orders["under_way"]) == ("2026-08-07T23:10", blocks(A=8, B=10), blocks(X=2))
    assert (orders["delivered"], orders["late"], orders["unserved"]) == ({}, blocks(X=1), {})
    times = {"start": "2026-08-07T23:30", "finish": "2026-08-07T23:40"}
    assert orders["trips"] == [{"vehicle": "P", "stockpile": "A", "site": "X", **times, "load": {"Block": 1}}]
    code, said = run(night(*log))
    assert code == 2
    assert "Log, D4" in said


def test_the_command_exits_with_3_on_a_proven_shortage(run):
    code, said = run(night(request("23:00", "R1", "X", 23)))
    assert code == 3
    assert "R1 at X will not get 3 × Block: the stock runs out." in said


def test_the_command_offers_vehicles_and_issues_orders(run):
    project = night(request("23:00", "R1", "X", 2), vehicles=())
    assert "--make-vehicles" in run(project)[1]
    assert run(project, "--make-vehicles", "made.xlsx")[0] == 0
    assert "Issue 1 of 2026-08-07 23:00" in run(load_project("made.xlsx"), "--issue", "issued.xlsx")[1]
    assert "Issue 1 of 2026-08-07 23:00" in run(load_project("issued.xlsx"), "--at", "23:05")[1]


@pytest.mark.parametrize("volume_m3", [None, 6.1])
def test_a_night_needs_no_volumes(volume_m3):
    by_weight = {"materials": (block(20, volume_m3=volume_m3),), "trucks": (TruckType("Truck", weight_t=10),)}
    assert [trip[-1] for trip in trips(dispatch(night(request("23:00", "R1", "X", 4), **by_weight)))] == [2, 2]


def test_a_road_gets_no_credit_for_what_planning_afresh_would_gain():
    project = night(request("23:00", "R1", "X", 4, due="23:20"), vehicles=ONLY_P)
    best = dispatch(logged(project, entry("23:00", "closed", stockpile="B", site="Y")))
    hour = timedelta(hours=1)
    slow = Dispatch(
        best.situation, tuple(replace(o, start=o.start + hour, finish=o.finish + hour) for o in best.orders)
    )
    assert slow.tonne_hours_late > 2 * best.tonne_hours_late
    with Session("highs") as session:
        assert {cure.kind for cure in cures(project, slow, (), 100, session)} == {"trucks"}


@pytest.mark.parametrize(("saved", "setback_min", "taken"), [(0.2, 50, True), (0.2, 60, False), (0.4, 60, True)])
@pytest.mark.parametrize("priority", [False, True])
def test_a_request_is_set_back_by_an_hour_only_for_a_large_gain(saved, setback_min, taken, priority):
    marked = [entry("23:00", "priority", request="R1")] * priority
    situation = dispatch(night(request("23:00", "R1", "X", 2), *marked)).situation

    def orders(late, late_min):
        outlook = SimpleNamespace(request=situation.requests[0], late_min=late_min, tonne_hours_late=late, unserved={})
        return SimpleNamespace(situation=situation, tonne_hours_late=late, requests=(outlook,), unserved={})

    new, old = orders(100 * (1 - saved), 30 + setback_min), orders(100, 30)
    assert bool(situation.served_first) == priority
    assert dispatching._clearly_better(new, old, dispatching.NIGHT.next_trips) == taken


def test_new_orders_that_put_a_request_back_give_the_time_that_was_issued():
    project = with_orders_issued(night(request("23:00", "R1", "X", 2), vehicles=ONLY_P))
    (trip,) = (situation := replay(project)).standing
    delays = timedelta(minutes=20), timedelta(minutes=30)
    drafts = (Dispatch(situation, (replace(trip, start=trip.start + by, finish=trip.finish + by),)) for by in delays)
    assert list(map(setbacks, drafts)) == [{}, {"R1": trip.finish}]


@pytest.mark.parametrize(("first", "second"), ["PQ", "QP"])
def test_trips_that_slip_keep_their_issued_order_at_the_bay(first, second):
    project = night(request("23:00", "R1", "X", 4), vehicles=(*ONLY_P, Vehicle("Q", "Truck", "A")))
    project = replace(project, stockpiles=tuple(replace(each, departures_per_step=1) for each in project.stockpiles))
    orders = order(first, "A", "X", "23:00", "23:10", 2), order(second, "A", "X", "23:10", "23:20", 2)
    result = dispatch(issue_orders(project, Dispatch(replay(project), orders)), at("23:08"))
    assert trips(result) == [(first, "A", "X", "23:10", 2), (second, "A", "X", "23:20", 2)]


def test_among_late_requests_with_priority_the_one_due_first_is_served_first():
    """Y is nearer to B than X is, so plain tonne-hours would serve it first."""
    asked = request("23:00", "R1", "X", 4, due="23:01"), request("23:00", "R2", "Y", 4, due="23:02")
    marked = [entry("23:00", "priority", request=name) for name in ("R1", "R2")]
    terms = {"vehicles": (Vehicle("P", "Truck", "B"),), "distances_km": roads(AX=None, AY=None, BX=25, BY=20)}
    plain, first = (dispatch(night(*asked, *log, **terms)).orders for log in ([], marked))
    assert ["".join(order.site for order in orders) for orders in (plain, first)] == ["YYXX", "XXYY"]


def test_among_requests_with_priority_the_one_due_last_goes_short():
    """B holds 10, and Y is nearer, so the least cost alone would leave X short."""
    asked = request("23:00", "R1", "X", 8, due="09:00"), request("23:00", "R2", "Y", 8, due="09:30")
    marked = [entry("23:00", "priority", request=name) for name in ("R1", "R2")]
    terms = {"vehicles": (Vehicle("P", "Truck", "B"),), "distances_km": roads(AX=None, AY=None, BX=25, BY=20)}
    plain, first = (dispatch(night(*asked, *log, **terms)).unserved for log in ([], marked))
    assert (plain, first) == (blocks(X=6), blocks(Y=6))
