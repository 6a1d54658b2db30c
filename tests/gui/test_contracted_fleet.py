"""Timetables that finish early use more trucks than are needed. The window says so, and offers to change it."""

from dataclasses import replace

import pytest

from floodplanner.domain.project import TruckType
from tests.builders import TRUCK, blocks, flood, valley
from tests.gui.driving import choose, paste, press

VALLEY = valley(flood(Y=8), allocations={"Current": blocks(B=10)})


@pytest.fixture(params=[(TRUCK,), (TRUCK, TruckType("Van", 5, 5))], ids=["one type", "two types"])
def planned(request, window, finish):
    window.document.load(replace(VALLEY, trucks=request.param))
    press(window.sidebar, "Plan")
    finish(window.document)
    return window.document


def order(window, finish, units):
    page = window.show_page("respond")
    paste(page.form.demand, 1, 0, units)
    press(page, "Work it out")
    finish(window.document)
    return page


def test_timetables_for_the_trucks_needed_come_after_a_word_on_the_fleet(window, planned, finish, user):
    before = planned.plan
    tile = window.show_page("stockpile").figures.tiles[2]
    assert (tile.figure.text(), window.document.plan.fleet.scheduled) == ("1", 4)
    page = window.show_page("dispatch")
    finish(planned)
    user.answers.extend(["Cancel", "Change the fleet and plan"])
    press(page, "Plan for 1 truck")
    assert planned.fresh_plan.scenarios is before.scenarios and planned.project.trucks[0].fleet is None
    assert "Truck: from no limit to 1" in user.told[-1]
    assert ("Van: from no limit to 0" in user.told[-1]) == (len(planned.project.trucks) > 1)
    press(page, "Plan for 1 truck")
    finish(planned)
    assert (planned.fresh_plan.worst.trucks_used, planned.plan.expected_cost) == (1, before.expected_cost)
    assert not page.fleet_note.isVisible()
    choose(window, "Undo: Set the fleet to 1 truck")
    assert planned.project.trucks[0].fleet is None


def test_orders_beyond_the_contract_say_so_and_are_redone_without_touching_the_fleet(window, planned, finish):
    trucks, page = planned.project.trucks, order(window, finish, "6")
    assert "uses 3 trucks" in page.fewer.text() and "contracts for 1" in page.fewer.text()
    press(page, "Try with 1 truck")
    finish(planned)
    assert page.headline.text().startswith("Send 1 truck on 3 trips")
    assert not page.fewer.isVisible()
    assert planned.fresh_plan and planned.project.trucks == trucks


def test_orders_keep_to_the_trucks_entered_for_today(window, finish):
    window.document.load(VALLEY)
    paste(window.show_page("respond").form.fleet, 0, 0, "2")
    assert order(window, finish, "8").headline.text().startswith("Send 2 trucks on 4 trips")
