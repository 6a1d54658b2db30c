"""A deadline for each site and a minimum for each stockpile, on cases whose answers are worked out beside them."""

from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, InputError, compare, solve
from floodplanner.domain.project import Site
from floodplanner.domain.verifier import verify
from tests.builders import TRUCK, block, blocks, flood, roads, valley

URGENT_X = (Site("X", deadline_h=0.5), Site("Y"))


@pytest.mark.parametrize("method", ["stochastic", "heuristic", "network"])
def test_a_site_gets_only_what_arrives_by_its_own_deadline(method):
    # X is one step from A and takes one truck a step, so 3 steps bring 6 blocks.
    project = valley(flood(X=8), deadline_h=2, sites=URGENT_X, materials=(block(shortage_cost=500),))
    plan = solve(project, method=method)
    assert (plan.expected_cost, plan.scenarios[0].finish_min) == (6 * 110 + 2 * 500, 30)


def test_one_truck_serves_the_urgent_site_first():
    project = valley(flood(X=4, Y=2), deadline_h=2, sites=URGENT_X, trucks=(replace(TRUCK, fleet=1),))
    plan = solve(project)
    assert (plan.status, [trip.site for trip in plan.scenarios[0].trips]) == ("optimal", ["X", "X", "Y"])


def test_a_deadline_too_short_for_the_road_is_the_cause_given():
    with pytest.raises(ImpossibleError) as caught:
        solve(valley(flood(X=2), sites=URGENT_X, distances_km=roads(AX=50)))
    (shortfall,) = caught.value.plan.shortfalls
    assert (shortfall.cause, shortfall.cure) == ("road_time", pytest.approx(40 / 60))


@pytest.mark.parametrize("method", ["stochastic", "deterministic", "heuristic", "network"])
def test_a_minimum_keeps_stock_where_it_is_dearer_to_send_from(method):
    plan = solve(valley(flood(X=10), deadline_h=2, minimum_stock=blocks(B=3)), method=method)
    assert (plan.allocation, plan.expected_cost) == (blocks(A=7, B=3), 7 * 110 + 3 * 140)


def test_foresight_keeps_the_minimum_too():
    assert compare(valley(flood(X=10), minimum_stock=blocks(B=3))).ws.value == 7 * 110 + 3 * 140


def test_a_named_allocation_is_scored_even_below_a_minimum():
    project = valley(flood(X=10), minimum_stock=blocks(B=3), allocations={"Now": blocks(A=10)})
    assert solve(project, allocation="Now").expected_cost == 10 * 110


def test_a_minimum_forces_moves_and_says_how_many():
    project = valley(flood(X=2), minimum_stock=blocks(B=3), allocations={"Now": blocks(A=10)})
    assert solve(project, start_from="Now").relocation.moves == 3
    with pytest.raises(InputError, match="3 units of Now have to move"):
        solve(project, start_from="Now", max_moves=2)


def test_minimums_beyond_the_stock_are_refused():
    with pytest.raises(InputError, match="Block"):
        solve(valley(flood(X=2), minimum_stock=blocks(A=6, B=6)))


def test_a_minimum_that_strands_stock_is_the_cause_given():
    with pytest.raises(ImpossibleError) as caught:
        solve(valley(flood(X=9), minimum_stock=blocks(B=3), distances_km=roads(BX=None)))
    (shortfall,) = caught.value.plan.shortfalls
    assert (shortfall.cause, shortfall.cure, shortfall.places) == ("minimum", 2, ("B",))


def test_the_verifier_knows_both_rules():
    project = valley(flood(X=10))
    plan = solve(project)
    assert "finishes after the deadline" in verify(replace(project, sites=URGENT_X), plan)[0]
    assert verify(replace(project, minimum_stock=blocks(B=1)), plan) == ["B is under its minimum of Block"]
