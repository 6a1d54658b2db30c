from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, InputError
from floodplanner.domain.findings import ContractorView
from floodplanner.domain.project import Closure, Site
from floodplanner.planning.respond import respond
from tests.builders import TRUCK, block, blocks, flood, roads, valley


def stocked(**changes):
    return valley(allocations={"Now": blocks(A=10, B=10)}, **{"materials": (block(20),)} | changes)


def test_a_closed_road_is_avoided_and_the_stock_left_is_given(solver):
    plan = respond(stocked(), flood(closures=[Closure("A", "X")], X=3), "Now", solver=solver)
    assert (plan.method, plan.status, plan.expected_cost) == ("response", "optimal", 3 * 140)
    assert plan.response.stock_left == blocks(A=10, B=7)


def test_the_soonest_finish_uses_both_stockpiles_as_little_as_it_can(solver):
    # Five loads from A end at step 5. With B, 2 steps away, step 3 will do: three from A and two from B.
    project = stocked(sites=(Site("X", 2), Site("Y")), distances_km=roads(BX=20))
    assert respond(project, flood(X=10), "Now", solver=solver).scenarios[0].finish_min == 50
    plan = respond(project, flood(X=10), "Now", goal="soonest", solver=solver)
    assert (plan.scenarios[0].finish_min, plan.expected_cost, plan.response.proven) == (30, 6 * 110 + 4 * 120, True)
    assert plan.status == "feasible"


def test_the_soonest_finish_does_not_save_time_by_delivering_less():
    plan = respond(stocked(materials=(block(20, shortage_cost=1),)), flood(X=4), "Now", goal="soonest")
    assert (plan.scenarios[0].shortage, plan.scenarios[0].finish_min) == ({}, 20)


@pytest.mark.parametrize(
    ("cost_per_km", "view"),
    [
        # From B the load earns 60 more and the truck drives 30 km more, returning to A either way.
        (1, ContractorView(revenue=280, truck_cost=50, cheapest_payment=220)),
        (3, ContractorView(revenue=220, truck_cost=60, cheapest_payment=220)),
    ],
)
def test_the_contractor_takes_the_long_haul_if_it_pays(cost_per_km, view, solver):
    project = stocked(trucks=(replace(TRUCK, cost_per_km=cost_per_km),))
    response = respond(project, flood(X=2), "Now", goal="contractor", solver=solver).response
    assert (response.contractor, response.proven) == (view, True)


@pytest.mark.parametrize("goal", ["cheapest", "soonest", "contractor"])
def test_the_most_is_delivered_when_not_all_can_be(goal):
    with pytest.raises(ImpossibleError) as caught:
        respond(stocked(), flood(X=23), "Now", goal=goal)
    (shortfall,) = caught.value.plan.shortfalls
    assert (shortfall.units, shortfall.cause, caught.value.plan.response.proven) == (3, "stock", True)


def test_a_shortage_that_is_cheaper_than_delivery_is_explained():
    plan = respond(stocked(materials=(block(20, shortage_cost=115),)), flood(Y=2), "Now")
    assert [(each.units, each.cause) for each in plan.shortfalls] == [(2, "cost")]


def test_an_unknown_site_is_an_input_error():
    with pytest.raises(InputError, match="Q"):
        respond(stocked(), flood(Q=2), "Now")
