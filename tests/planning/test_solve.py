"""The rules of a plan, each on a case whose answer is worked out beside it."""

from dataclasses import replace

import pytest

from floodplanner import InputError, solve
from floodplanner.domain.project import Closure, Material, Scenario, Site, Stockpile, TruckType
from tests.builders import TRUCK, block, blocks, flood, roads, valley


def test_stock_goes_where_it_is_needed(solver):
    plan = solve(valley(flood(X=6, Y=4)), solver=solver)
    assert plan.allocation == blocks(A=6, B=4)
    assert (plan.status, plan.expected_cost) == ("optimal", 6 * 110 + 4 * 120)
    assert plan.solvers in ((), (solver,))


def test_scarce_stock_goes_to_the_likelier_flood(solver):
    # A block at A saves 30 at X, and one at B saves 10 at Y. B wins once Y is over three times as likely.
    assert solve(valley(flood("x", 0.3, X=10), flood("y", 0.7, Y=10)), solver=solver).allocation == blocks(A=10, B=0)
    assert solve(valley(flood("x", 0.2, X=10), flood("y", 0.8, Y=10)), solver=solver).allocation == blocks(A=0, B=10)


def test_the_deterministic_method_plans_for_the_mean_rounded_up(solver):
    plan = solve(valley(flood("a", X=2), flood("b", X=3)), method="deterministic", solver=solver)
    assert [(each.name, each.cost) for each in plan.scenarios] == [("Average", 3 * 110)]


def test_a_capacity_pushes_stock_further_away(solver):
    project = valley(flood(X=6), stockpiles=(Stockpile("A", capacity={"Block": 4}), Stockpile("B")))
    assert solve(project, solver=solver).expected_cost == 4 * 110 + 2 * 140


def test_a_shortage_is_taken_where_it_is_cheaper(solver):
    project = valley(flood(X=2, Y=2), materials=(block(shortage_cost=115),))
    plan = solve(project, solver=solver)
    assert (plan.expected_cost, plan.scenarios[0].shortage) == (2 * 110 + 2 * 115, {"Y": {"Block": 2}})


def test_a_full_loading_bay_sends_loads_from_elsewhere(solver):
    # In 6 steps A can start 6 trips, but the 12 + 4 blocks nearest to it need 8. Two loads come from B, 20 km further.
    sites = (Site("X", 2), Site("Y"))
    project = valley(
        flood(X=12, Y=4), deadline_h=1, materials=(block(16),), sites=sites, distances_km=roads(AY=10, BY=30)
    )
    plan = solve(project, solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", 12 * 110 + 4 * 130)


def test_loads_fit_truck_by_truck_and_not_just_in_total(solver):
    # Three 6 t blocks weigh less than two trucks' 20 t, yet need three trips, and there are slots for two.
    project = valley(flood(X=3), deadline_h=1 / 3, materials=(block(weight_t=6, shortage_cost=1000),))
    assert solve(project, solver=solver).expected_cost == 2 * 110 + 1000


def test_materials_share_a_load_within_weight_and_volume(solver):
    cage = Material("Cage", 1, 4, 0, 1, 10)
    project = valley(Scenario("Flood", {"X": {"Block": 2, "Cage": 4}}), materials=(block(), cage))
    assert [trip.load for trip in solve(project, solver=solver).scenarios[0].trips] == [{"Block": 1, "Cage": 2}] * 2


def test_a_small_fleet_is_used_again_and_its_last_return_may_be_late(solver):
    # Out and back takes 2 steps, so in 5 steps one truck finishes 3 trips.
    project = valley(
        flood(X=8), deadline_h=5 / 6, materials=(block(shortage_cost=500),), trucks=(replace(TRUCK, fleet=1),)
    )
    plan = solve(project, solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", 6 * 110 + 2 * 500)
    assert [trip.start_min for trip in plan.scenarios[0].trips] == [0, 20, 40]


def test_a_truck_returns_to_another_stockpile(solver):
    # A to X takes 1 step, on to B 4, and B to Y 2: just in time.
    project = valley(flood(X=2, Y=2), deadline_h=7 / 6, trucks=(replace(TRUCK, fleet=1),), distances_km=roads(AY=None))
    first, second = solve(project, solver=solver).scenarios[0].trips
    assert (first.return_to, second.stockpile, second.finish_min) == ("B", "B", 70)


def test_the_cheapest_mix_of_truck_types_is_chosen(solver):
    # Six blocks to X: three truck trips cost 100 + 3 x 20 x 2, and one trailer trip 150 + 20 x 3.
    trucks = (replace(TRUCK, cost_per_km=2, cost_per_truck=100), TruckType("Trailer", 30, 30, None, 3, 150))
    plan = solve(valley(flood(X=6), trucks=trucks), solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", 6 * 110 + 210)
    assert [trip.truck_type for trip in plan.scenarios[0].trips] == ["Trailer"]


def test_stock_is_kept_out_of_a_stockpile_that_floods_cut_off(solver):
    project = valley(flood("dry", X=6), flood("wet", closures=[Closure("A")], X=6))
    plan = solve(project, solver=solver)
    assert plan.allocation == blocks(A=4, B=6)
    assert [each.cost for each in plan.scenarios] == [4 * 110 + 2 * 140, 6 * 140]


def test_a_flood_of_no_probability_must_still_be_served(solver):
    project = valley(flood("likely", 1.0, X=10), flood("unlikely", 0.0, Y=2), distances_km=roads(AY=None))
    assert solve(project, solver=solver).allocation == blocks(A=8, B=2)


def test_a_flood_with_no_demand_costs_nothing(solver):
    plan = solve(valley(flood()), solver=solver)
    assert (plan.status, plan.expected_cost, plan.scenarios[0].trips, plan.fleet.sufficient) == ("optimal", 0, (), 0)


def test_a_named_allocation_is_scored_as_it_stands(solver):
    plan = solve(valley(flood(X=4), allocations={"Now": blocks(A=1, B=50)}), allocation="Now", solver=solver)
    assert (plan.fixed_allocation, plan.expected_cost) == ("Now", 110 + 3 * 140)


def test_surplus_is_placed_for_a_larger_flood_of_the_same_shape(solver):
    assert solve(valley(flood(X=3, Y=1), materials=(block(100),)), solver=solver).allocation == blocks(A=75, B=25)


@pytest.mark.parametrize("available", [6, 100])
def test_a_material_with_no_cost_per_km_still_comes_from_the_nearest(solver, available):
    project = valley(flood("a", X=4, Y=2), flood("b", X=3, Y=2), materials=(block(available, cost_per_km=0),))
    lanes = {(trip.stockpile, trip.site) for each in solve(project, solver=solver).scenarios for trip in each.trips}
    assert lanes == {("A", "X"), ("B", "Y")}


def test_trucks_leave_early_and_are_used_again(solver):
    plan = solve(valley(flood(X=10)), solver=solver)
    assert [trip.start_min for trip in plan.scenarios[0].trips] == [0, 10, 20, 30, 40]
    assert (plan.fleet.scheduled, plan.fleet.sufficient, plan.fleet.lower_bound) == (2, 1, 1)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"method": "magic"}, "no method magic"),
        ({"solver": "abacus"}, "no solver abacus"),
        ({"time_limit": -1}, "time limit"),
        ({"allocation": "Then"}, "Choose one of: Now"),
        ({"allocation": "Now", "start_from": "Now"}, "not both"),
        ({"allocation": "Now", "method": "heuristic"}, "chooses its own"),
        ({"start_from": "Now", "method": "network"}, "can start from"),
        ({"max_moves": 3}, "needs an allocation"),
        ({"start_from": "Now", "max_moves": -1}, "whole number"),
    ],
)
def test_bad_options_are_refused_with_a_remedy(options, said):
    with pytest.raises(InputError, match=said):
        solve(valley(flood(X=1), allocations={"Now": blocks(A=10)}), **options)


def test_a_material_that_fits_no_truck_is_an_input_error():
    with pytest.raises(InputError, match="Block"):
        solve(valley(flood(X=1), materials=(block(weight_t=11),)))


def test_a_day_found_with_foresight_is_used_when_there_is_no_stock_to_spare(solver):
    # Flows would keep all 10 at A, which can start only 3 of the 5 trips. The one flood's own best day settles it.
    project = valley(flood(X=10), deadline_h=0.5, sites=(Site("X", 2), Site("Y")), distances_km=roads(BX=20))
    plan = solve(project, solver=solver)
    assert (plan.status, plan.allocation, plan.expected_cost) == ("optimal", blocks(A=6, B=4), 6 * 110 + 4 * 120)
