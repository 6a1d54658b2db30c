from dataclasses import replace

import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.night.changes import open_calls
from floodplanner.domain.night.checks import check_night, new_problems
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.outlook import outlook
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.night.renaming import renamed_in_night
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.verifier import verify_orders
from floodplanner.domain.project import Site, TruckType
from floodplanner.planning.night.duty import close_night, issue_orders, mark_told, vehicles_from_trucks
from tests.builders import blocks
from tests.nights import at, delivered, departed, entry, logged, night, order, request

ASKED, LEFT = request("23:00", "R1", "X", 4, due="01:00"), departed("23:50", "P", "A", "X", 2)


def issued(project, *orders):
    return issue_orders(project, Dispatch(replay(project), orders))


def test_entries_count_in_time_order_across_midnight_and_later_ones_are_ignored():
    project = night(delivered("00:05", "P"), LEFT, ASKED)
    before, after = replay(project, at("23:55")), replay(project)
    assert (before.stock, before.under_way, before.delivered) == (blocks(A=8, B=10), blocks(X=2), {})
    assert (after.at, after.under_way, after.delivered, after.problems) == (at("00:05"), {}, blocks(X=2), ())


def test_a_load_is_never_expected_before_now_and_then_shows_as_overdue():
    situation = replay(night(ASKED, LEFT), at("00:30"))
    assert (situation.vehicles["P"].free_from, situation.overdue_min("P")) == (at("00:30"), 30)


def test_a_stranded_load_is_neither_in_stock_nor_coming_until_it_is_returned():
    broken = night(ASKED, LEFT, entry("23:55", "out of service", vehicle="P"))
    assert (replay(broken).stock, replay(broken).under_way) == (blocks(A=8, B=10), {})
    back = replay(logged(broken, entry("00:30", "returned", vehicle="P", stockpile="B")))
    assert (back.stock, back.vehicles["P"].stockpile, back.vehicles["P"].in_service) == (blocks(A=8, B=12), "B", True)


def test_stock_is_received_and_counted():
    log = entry("23:00", "received", 5, stockpile="A"), entry("23:00", "counted", 0, stockpile="B")
    assert replay(night(*log)).stock == blocks(A=15, B=0)


def test_a_blank_due_is_the_sites_deadline_and_zeros_cancel():
    log = request("23:00", "R1", "X", 4), request("23:00", "R2", "Y", 4), request("23:30", "R2", "", 0)
    first, second = outlook(replay(night(*log, sites=(Site("X", deadline_h=2), Site("Y")))))
    assert (first.request.due, second.state) == (at("01:00"), "cancelled")


def test_a_sites_loads_go_to_the_request_that_is_due_first():
    project = night(ASKED, request("23:10", "R2", "X", 1, due="23:30"), LEFT, delivered("00:00", "P"))
    urgent, other = outlook(replay(project))
    assert (urgent.late, urgent.tonne_hours_late, other.delivered) == ({"Block": 1}, 2.5, {"Block": 1})


@pytest.mark.parametrize(
    ("added", "column", "warning"),
    [
        (delivered("00:00", "Q"), "Vehicle", False),
        (departed("00:00", "P", "A", "X", 1), "Vehicle", False),
        (departed("00:00", "Q", "B", "Z", 1), "Site", False),
        (departed("00:00", "Q", "B", "Y", 0), "Block", False),
        (request("00:00", "R2", "", 1), "Site", False),
        (entry("00:00", "closed"), "Stockpile", False),
        (departed("00:00", "Q", "B", "Y", 3), "Vehicle", True),
        (entry("00:00", "in service", vehicle="P", stockpile="A"), "Entry", True),
        (entry("00:00", "opened", site="X"), "Entry", True),
        (delivered("00:00", "P", 1), "Block", True),
    ],
)
def test_what_cannot_be_true_is_an_error_and_what_disagrees_is_a_warning(added, column, warning):
    project = night(ASKED, LEFT)
    (problem,) = new_problems(project, (*project.log, added))
    assert (problem.row, problem.column, problem.warning) == (("3",), column, warning)


def test_the_night_goes_on_when_more_leaves_than_the_books_held():
    situation = replay(night(ASKED, LEFT, allocations={"Current": blocks(A=1)}))
    assert [problem.warning for problem in situation.problems] == [True]
    assert (situation.stock["A"], situation.under_way) == ({"Block": 0}, blocks(X=2))


def test_faulty_vehicles_are_named():
    vehicles = Vehicle("P", "Truk", "A"), Vehicle("p", "Truck", "")
    assert [problem.column for problem in check_night(night(vehicles=vehicles))] == ["Truck", "Vehicle", "Stockpile"]


FIRST, SECOND = order("P", "A", "X", "23:00", "23:10", 2), order("P", "A", "X", "23:20", "23:30", 2, trip=2)


def test_a_departure_carries_out_one_issued_order():
    project = issued(night(ASKED), FIRST, SECOND)
    assert replay(logged(project, departed("23:02", "P", "A", "X", 2))).standing == (SECOND,)
    assert replay(logged(project, departed("23:02", "P", "A", "Y", 2))).standing == (FIRST, SECOND)


def test_a_call_stays_open_through_later_issues_until_the_driver_is_told():
    other = order("Q", "B", "X", "23:00", "23:40", 2)
    project = issued(mark_told(issued(night(ASKED), FIRST), "P"), other)
    project = issued(project, other)
    assert [(call.vehicle, call.kind) for call in open_calls(replay(project))] == [
        ("P", "stand down"),
        ("Q", "first orders"),
    ]
    assert open_calls(replay(mark_told(mark_told(project, "P"), "Q"))) == ()


@pytest.mark.parametrize(
    ("news", "orders", "fault"),
    [
        ((), [replace(FIRST, load={"Block": 3})], "overloaded"),
        ((), [replace(FIRST, finish=at("23:20"))], "wrong duration"),
        ((), [order("P", "A", "X", "23:05", "23:15", 2)], "between two time steps"),
        ((), [order("P", "A", "X", "22:50", "23:00", 2)], "in the past"),
        ((), [FIRST, order("P", "A", "X", "23:10", "23:20", 2)], "cannot be there"),
        ((), [order("Q", "A", "X", "23:40", "23:50", 2)], "cannot be there"),
        ((), [order("P", "A", "X", "23:30", "23:40", 2), order("Q", "B", "X", "23:00", "23:40", 2)], "2 trucks at X"),
        ((), [order("Q", "B", "Y", "23:00", "23:20", 1)], "still needs"),
        ((entry("23:00", "counted", 1, stockpile="A"),), [FIRST], "than it holds"),
        ((entry("23:00", "closed", site="X"),), [FIRST], "closed"),
        ((entry("23:00", "out of service", vehicle="P"),), [FIRST], "not in service"),
    ],
)
def test_the_verifier_finds_each_broken_rule(news, orders, fault):
    assert verify_orders(replay(night(ASKED)), [FIRST, SECOND]) == []
    assert any(fault in line for line in verify_orders(replay(night(ASKED, *news)), orders))


def test_closing_the_night_adds_the_flood_and_keeps_the_stock_left():
    project = night(ASKED, LEFT)
    with pytest.raises(InputError, match="still aboard P"):
        close_night(project, "Gaemi")
    closed = close_night(logged(project, delivered("00:00", "P")), "Gaemi")
    (event,) = closed.history
    assert (event.name, event.date, event.demand) == ("Gaemi", at("23:00").date(), blocks(X=4))
    assert (closed.allocations["Current"], closed.materials[0].available, closed.log) == (blocks(A=8, B=10), 18, ())


def test_vehicles_are_made_from_the_fleet():
    vehicles = vehicles_from_trucks(night(trucks=(TruckType("Van", 10, 10, fleet=3),)))
    assert [(each.name, each.stockpile) for each in vehicles] == [("Van #1", "A"), ("Van #2", "B"), ("Van #3", "A")]


def test_a_new_name_is_followed_through_the_log_and_the_orders():
    project = renamed_in_night(issued(night(ASKED, LEFT), SECOND), "material", {"Block": "Stone"})
    assert (project.log[1].units, project.issues[0].orders[0].load) == ({"Stone": 2}, {"Stone": 2})
