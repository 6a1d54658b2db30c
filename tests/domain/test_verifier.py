"""Each rule, broken in a sound plan."""

from dataclasses import replace

import pytest

from floodplanner.domain.plan import Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Closure, Stockpile
from floodplanner.domain.verifier import verify
from tests.builders import TRUCK, block, blocks, flood, valley

PROJECT = valley(flood(X=4), deadline_h=1)
FIRST = Trip("T1", "Truck", "A", "X", 0, 10, "A", {"Block": 2})
SECOND = FIRST._replace(start_min=20, finish_min=30)
DAY = ScenarioPlan("Flood", 1.0, 440, {}, (FIRST, SECOND))
PLAN = Plan("stochastic", "optimal", 440, 440, blocks(A=10, B=0), (DAY,))


def with_day(**changes):
    return replace(PLAN, scenarios=(replace(DAY, **changes),))


def with_second(**changes):
    return with_day(trips=(FIRST, SECOND._replace(**changes)))


def test_a_sound_plan_has_no_fault():
    assert verify(PROJECT, PLAN) == []


@pytest.mark.parametrize(
    ("plan", "fault"),
    [
        (replace(PLAN, allocation=blocks(A=9)), "does not add up to what is available"),
        (replace(PLAN, allocation=blocks(A=9.5, B=0.5)), "not in whole units"),
        (replace(PLAN, allocation=blocks(A=3, B=7)), "ships more Block than it holds"),
        (replace(PLAN, expected_cost=400), "the expected cost is"),
        (replace(PLAN, lower_bound=441), "above the cost"),
        (replace(PLAN, lower_bound=439), "gap open"),
        (replace(PLAN, scenarios=()), "not the project's"),
        (with_day(cost=441), "it costs 440"),
        (with_day(trips=(FIRST,)), "do not add up to the demand"),
        (with_day(trips=(FIRST,), shortage={"X": {"Block": 2}}), "is not allowed"),
        (with_second(start_min=25, finish_min=35), "between steps"),
        (with_second(finish_min=40), "wrong duration"),
        (with_second(start_min=60, finish_min=70), "after the deadline"),
        (with_second(start_min=10, finish_min=20), "cannot be at A"),
        (with_second(stockpile="B", finish_min=60), "cannot be at B"),
        (with_second(truck="T2", start_min=0, finish_min=10), "2 trucks at A"),
        (with_second(truck="T2", start_min=0, finish_min=10), "2 trucks at X"),
        (with_second(load={"Block": 3}), "too heavy"),
        (with_second(load={}), "empty"),
        (with_second(load={"Gravel": 1}), "does not have"),
    ],
)
def test_a_broken_plan_is_caught(plan, fault):
    assert fault in "\n".join(verify(PROJECT, plan))


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"stockpiles": (Stockpile("A", capacity={"Block": 9}), Stockpile("B"))}, "over its capacity"),
        ({"materials": (block(volume_m3=6),)}, "too large"),
        ({"scenarios": (flood(closures=[Closure("A")], X=4),)}, "closed road"),
        ({"trucks": (replace(TRUCK, fleet=0),)}, "more than the fleet"),
        ({"trucks": (replace(TRUCK, cost_per_km=1, cost_per_truck=5),)}, "it costs 485"),
    ],
)
def test_the_plan_is_held_to_the_project(changes, fault):
    assert fault in "\n".join(verify(replace(PROJECT, **changes), PLAN))
