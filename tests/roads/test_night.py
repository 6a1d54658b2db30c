"""Breaches and closures in the log. In the river town, A is 4 km from X over Town Bridge, and 10 km without it."""

import math
from dataclasses import replace
from datetime import datetime, timedelta

import openpyxl
import pytest

from floodplanner.domain.checks import check
from floodplanner.domain.night.changes import changes, those_on_the_road_first
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Entry, Order, Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.ways import closures_of, detours, is_cut_off
from floodplanner.domain.project import NO_ROAD
from floodplanner.domain.roads.records import Point
from floodplanner.files.store import load_project, save_project
from floodplanner.planning.night.duty import close_night, departure, issue_orders, mark_told
from floodplanner.reports.night import account
from floodplanner.reports.night.drivers import change_text, driver_message
from tests.nights import dispatch, logged
from tests.roads.maps import at, town

START = datetime(2026, 8, 7, 22)
TOWN_BRIDGE, UPPER_BRIDGE, LEVEE = (Point(*(round(x, 6) for x in at(*spot))) for spot in ((2, 0), (2, 3), (3, 0.1)))


@pytest.fixture
def night(tmp_path):
    base = town(tmp_path, vehicles=(Vehicle("V", "Truck", "A"),), allocations={"Current": {"A": {"Block": 10}}})

    def with_log(*entries, **changes):
        """Each entry is (kind, its other fields), a minute after the one before."""
        log = tuple(Entry(START + timedelta(minutes=n), kind, **fields) for n, (kind, fields) in enumerate(entries))
        return replace(base, log=log, **changes)

    return with_log


def closed(point):
    return "closed", {"point": point}


def opened(point):
    return "opened", {"point": point}


BREACH = "breach", {"site": "Levee", "point": LEVEE}
REQUEST = "request", {"request": "R1", "site": "Levee", "units": {"Block": 2}}


def test_lanes_over_a_closed_bridge_take_the_detour_then_close_and_then_open_again(night):
    project = night(closed(TOWN_BRIDGE), closed(UPPER_BRIDGE), opened(at(2.04, 0.01)))
    stages = [replay(project, entry.time) for entry in project.log]
    assert [each.project.distances_km["A", "X"] for each in stages] == [10, NO_ROAD, 4]
    assert [each.project.travel_min["A", "X"] for each in stages] == [20, NO_ROAD, 8]
    assert [each.project.transfer_km["A", "B"] for each in stages] == [8, NO_ROAD, 6]
    assert {each.project.distances_km["B", "X"] for each in stages} == {2}
    assert (stages[-1].closed_points, stages[-1].problems, stages[1].is_open(("A", "X"))) == (
        (UPPER_BRIDGE,),
        (),
        False,
    )


def test_a_typed_figure_gains_the_detour_and_a_typed_x_stays(night):
    for typed, expected in ((5, 11), (NO_ROAD, NO_ROAD)):
        project = night(closed(TOWN_BRIDGE), distances_km={("A", "X"): typed, ("B", "X"): 3})
        assert replay(project).project.distances_km == {("A", "X"): expected, ("B", "X"): 3}


def test_a_bridge_that_was_closed_for_the_season_can_open_on_the_night(night):
    project = night(opened(TOWN_BRIDGE), distances_km={("A", "X"): 10, ("B", "X"): 2})
    project = replace(project, roads=replace(project.roads, closed=(TOWN_BRIDGE,)))
    assert replay(project).project.distances_km["A", "X"] == 4


def test_a_breach_has_its_distances_at_once_takes_requests_and_follows_closures(night):
    project = night(BREACH, REQUEST, closed(TOWN_BRIDGE))
    first, last = replay(project, START), replay(project)
    assert [first.project.distances_km[yard, "Levee"] for yard in "AB"] == [3, 3]
    assert (last.project.distances_km["A", "Levee"], last.requests[0].site, last.problems) == (11, "Levee", ())


DEPARTED = "departed", {"vehicle": "V", "stockpile": "A", "site": "X", "units": {"Block": 2}}
DELIVERED = "delivered", {"vehicle": "V"}


@pytest.mark.parametrize(
    ("entries", "km", "diverted"),
    [
        ([DEPARTED, closed(UPPER_BRIDGE)], 4, False),
        ([DEPARTED, closed(TOWN_BRIDGE)], 10, True),
        ([DEPARTED, closed(TOWN_BRIDGE), opened(TOWN_BRIDGE)], 10, True),
        ([DEPARTED, closed(TOWN_BRIDGE), opened(TOWN_BRIDGE), closed(TOWN_BRIDGE)], 10, True),
        ([DEPARTED, closed(UPPER_BRIDGE), closed(TOWN_BRIDGE)], 4, False),
        ([DEPARTED, closed(UPPER_BRIDGE), closed(TOWN_BRIDGE), opened(UPPER_BRIDGE)], 10, True),
        ([closed(TOWN_BRIDGE), DEPARTED, BREACH], 10, False),
    ],
)
def test_a_load_under_way_counts_once_on_the_way_round_a_closure_ahead(night, entries, km, diverted):
    situation = replay(night(*entries))
    (haul,) = situation.hauls
    assert (haul.loaded_km, haul.diverted) == (km, diverted)
    assert haul.expected == situation.vehicles["V"].free_from == haul.departed + timedelta(minutes=2 * km + 20)


def test_the_report_gives_the_km_of_a_detour_as_an_estimate(night):
    situation = replay(night(DEPARTED, closed(TOWN_BRIDGE), DELIVERED, opened(TOWN_BRIDGE)))
    vehicles = account.vehicle_account(situation)
    assert (vehicles.rows[0][4], vehicles.note.endswith("closed on the way: V.")) == (10, True)
    assert account.haul_account(situation).rows[0][5].endswith("Detour: 10 km (estimate)")
    assert replay(night(DEPARTED, DELIVERED, closed(TOWN_BRIDGE))).hauls[0].loaded_km == 4


@pytest.mark.parametrize(
    ("entries", "column", "warning", "words"),
    [
        ([("breach", {"site": "x", "point": LEVEE})], "Site", False, "already"),
        ([("breach", {"site": "Levee"})], "Latitude", False, "needs this"),
        ([("breach", {"site": "Levee", "point": at(40, 0)})], "Latitude", False, "outside the road map"),
        ([("breach", {"site": "Levee", "point": at(1, -1)})], "Latitude", True, "1,000 m from the nearest road"),
        ([REQUEST, BREACH], "Site", False, "not listed"),
        ([closed(at(2, 1.5))], "Latitude", False, "no road within"),
        ([("closed", {"site": "X", "point": TOWN_BRIDGE})], "Latitude", False, "not both"),
        ([closed(TOWN_BRIDGE), closed(TOWN_BRIDGE)], "Latitude", True, "closed already"),
        ([closed(TOWN_BRIDGE), opened(UPPER_BRIDGE)], "Latitude", True, "opens nothing"),
    ],
)
def test_a_faulty_entry_is_named_at_its_cell(night, entries, column, warning, words):
    (problem,) = replay(night(*entries)).problems
    assert (problem.column, problem.warning, words in problem.message) == (column, warning, True)


def test_a_point_needs_roads(night):
    (problem,) = replay(night(closed(TOWN_BRIDGE), roads=None)).problems
    assert "needs a road map" in problem.message


@pytest.mark.parametrize("name", ["night.xlsx", "night.floodplan"])
def test_the_entries_are_saved_whole(night, tmp_path, name):
    project = night(BREACH, REQUEST, closed(TOWN_BRIDGE))
    save_project(project, tmp_path / name)
    assert load_project(tmp_path / name) == project


def test_a_point_may_be_typed_into_the_log_as_twd97(night, tmp_path):
    save_project(night(BREACH), tmp_path / "night.xlsx")
    book = openpyxl.load_workbook(tmp_path / "night.xlsx")
    assert [cell.value for cell in book["Log"][1]][7:] == ["Note", "Latitude", "Longitude", "Block"]
    book["Log"]["I2"], book["Log"]["J2"] = "313411.44 2790930.63", None
    book.save(tmp_path / "night.xlsx")
    assert load_project(tmp_path / "night.xlsx").log[0].point == pytest.approx((25.225748, 121.629356), abs=1e-5)


def test_closing_the_night_keeps_the_breach_as_a_site_with_the_roads_open_again(night):
    after = close_night(night(closed(TOWN_BRIDGE), BREACH, REQUEST), "Typhoon")
    assert (after.distances_km["A", "X"], after.distances_km["A", "Levee"]) == (4, 3)
    assert (after.history[0].demand, check(after)) == ({"Levee": {"Block": 2}}, [])


@pytest.mark.parametrize("has_left", [False, True])
def test_a_driver_whose_trip_stays_the_same_is_still_rung_about_the_bridge(night, tmp_path, has_left):
    project = night(("request", {"request": "R1", "site": "X", "units": {"Block": 2}}))
    project = mark_told(issue_orders(project, dispatch(project)), "V")
    project = logged(project, departure(project.issues[0].orders[0], START)) if has_left else project
    assert not dispatch(logged(project, Entry(START, "closed", point=UPPER_BRIDGE))).changes

    project = logged(project, Entry(START, "closed", point=TOWN_BRIDGE))
    save_project(issue_orders(project, dispatch(project)), tmp_path / "night.xlsx")
    project = load_project(tmp_path / "night.xlsx")
    result = dispatch(project)
    (call,) = result.calls()
    assert (result.changes, call.kind, call.urgent) == ((), "detour", True)
    opening = "Closed on" + " your present trip," * has_left + " A → X: Town Bridge."
    assert change_text(result.situation, call).splitlines()[not has_left].startswith(opening)
    first_orders = replace(call, kind="first orders", after=(Order("V", "A", "X", START, START, {"Block": 1}),))
    assert change_text(result.situation, first_orders).splitlines()[not has_left] == f"{opening} Go by Upper Bridge."
    other = replace(first_orders, vehicle="Other", warning=False)
    assert those_on_the_road_first(result.situation, [other, call])[0].vehicle == ("V" if has_left else "Other")
    assert not dispatch(mark_told(project, "V")).calls()


def test_a_driver_hears_only_of_the_closures_on_the_way_and_on_the_way_round(night):
    to_x = [Order("V", "A", "X", START, START, {"Block": 1})]
    aside = closed(at(4, 2.5))  # Between Upper Bridge and B.
    assert detours(replay(night(aside)), "V", to_x) == []
    one, back = detours(replay(night(closed(TOWN_BRIDGE))), "V", to_x * 3)
    assert (one.end, back.end) == ("X", "A")
    assert (one.closures, one.roads) == ((TOWN_BRIDGE,), ("Upper Bridge",))
    (both,) = detours(replay(night(closed(UPPER_BRIDGE), closed(TOWN_BRIDGE))), "V", to_x)
    assert (both.closures, both.roads) == ((TOWN_BRIDGE, UPPER_BRIDGE), None)


def test_a_closure_on_the_empty_drive_is_told_with_the_order_that_leads_there(night):
    situation = replay(night(closed(TOWN_BRIDGE)))
    (call,) = changes([], [Order("V", "B", "X", START, START, {"Block": 1})])
    assert [(each.start, each.end) for each in detours(situation, "V", call.after)] == [("A", "B")]
    assert change_text(situation, call).endswith("Closed on A → B: Town Bridge. Go by Upper Bridge.")


def trips(*stockpiles):
    times = (START + timedelta(hours=n) for n in range(len(stockpiles)))
    return [Order("V", stockpiles[n], "X", time, time, {"Block": 1}, n + 1) for n, time in enumerate(times)]


THERE, BACK = (f"Closed on {drive}: Town Bridge. Go by Upper Bridge." for drive in ("A → X", "X → A"))


@pytest.mark.parametrize(
    ("before", "after", "warned", "lines"),
    [
        ("", "BA", "", ["Next"]),
        ("", "BAA", "V", ["Next", "Trip 2:", BACK, THERE]),
        ("BA", "AB", "", ["Next", BACK, THERE]),
        ("AB", "ABA", "", ["The next trip stays. Trip 3", BACK, THERE]),
        ("AA", "AB", "", ["The next trip stays. Trip 2"]),
        ("AA", "A", "V", ["Trip 1:", BACK, THERE, "The next trip stays. Cancelled"]),
        ("A", "", "", ["No more trips"]),
    ],
)
def test_a_call_has_the_detours_of_just_the_trips_that_it_gives(night, before, after, warned, lines):
    """The truck stands at X. Only the lane of A crosses the bridge."""
    situation = replay(night(DEPARTED, DELIVERED, closed(TOWN_BRIDGE)))
    (call,) = changes(trips(*before), trips(*after), warned)
    said = change_text(situation, call).splitlines()
    assert [line[: len(start)] for line, start in zip(said, lines, strict=True)] == lines


def test_a_message_has_no_detour_of_a_trip_that_it_leaves_out(night):
    situation = replay(night(DEPARTED, DELIVERED, closed(TOWN_BRIDGE)))
    short, long = (driver_message(Dispatch(situation, tuple(trips(*each))), "V") for each in ("BBA", "BBBA"))
    assert ("Closed on X → A" in short, "Closed on A → X" in short, "Closed" in long) == (True, True, False)


@pytest.mark.parametrize(("after_min", "is_warned"), [(3, True), (13, True), (15, False)])
def test_a_truck_that_is_surely_past_a_bridge_is_not_warned(night, after_min, is_warned):
    """It should be over the bridge after 4.2 minutes."""
    project = night(("departed", {"vehicle": "V", "stockpile": "A", "site": "X", "units": {"Block": 2}}))
    shut = [Entry(START + timedelta(minutes=after_min), "closed", point=each) for each in (TOWN_BRIDGE, UPPER_BRIDGE)]
    one, both = (replay(logged(project, *shut[:count]), START + timedelta(hours=1)) for count in (1, 2))
    assert closures_of(detours(one, "V", ())) == [TOWN_BRIDGE] * is_warned
    assert (one.hauls[0].diverted, is_cut_off(both, both.hauls[0])) == (is_warned, is_warned)


def test_a_closure_on_the_empty_drive_puts_back_the_loading(night):
    """V is sent from A to load at B, 6 km away, and 8 km once Town Bridge has closed."""
    asked = "request", {"request": "R1", "site": "X", "units": {"Block": 2}}
    project = night(asked, allocations={"Current": {"B": {"Block": 10}}})
    project = replace(project, settings=replace(project.settings, step_min=1))
    sent = issue_orders(project, first := dispatch(project))
    shut = logged(sent, Entry(START + timedelta(minutes=1), "closed", point=TOWN_BRIDGE))
    driven_min = [(each.orders[0].start - START) / timedelta(minutes=1) for each in (first, dispatch(shut))]
    assert driven_min == [math.ceil(60 * km / project.settings.speed_kmh) for km in (6, 8)]
