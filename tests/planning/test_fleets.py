"""Few, priced and mixed trucks, and the fleet to contract for."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from floodplanner import ImpossibleError, solve
from floodplanner.algorithms import budget
from floodplanner.algorithms.result import Result
from floodplanner.analysis.haste import hastened
from floodplanner.domain.project import TruckType
from floodplanner.planning.conclusion import floods_of
from floodplanner.planning.respond import respond
from floodplanner.scheduling.schedule import finish_step, priced
from floodplanner.solvers import session
from tests.builders import TRUCK, block, case, flood, valley
from tests.random_cases import random_project

TRAILER = TruckType("Trailer", 21, 40, 4, 24, 11_000)


def proven_cost(project):
    try:
        plan = solve(project, solver="highs")
    except ImpossibleError:
        return math.inf
    assert plan.status == "optimal"
    return plan.expected_cost


def office(floods, *trucks, **changes):
    project = case("river-office")
    scenarios = tuple(replace(each, probability=None) for each in project.scenarios[:floods])
    return replace(project, scenarios=scenarios, trucks=(replace(project.trucks[0], **changes), *trucks))


@pytest.fixture
def brief(monkeypatch):
    monkeypatch.setattr(budget, "DECOMPOSITION", replace(budget.DECOMPOSITION, budget=1_500_000))


@pytest.mark.parametrize("seed", range(100, 115))
def test_splitting_a_type_changes_nothing_and_a_truck_more_never_hurts(seed):
    project, fleet = random_project(seed), random.Random(seed).randint(2, 3)
    first, *others = project.trucks
    whole = proven_cost(replace(project, trucks=(replace(first, fleet=fleet), *others)))
    halves = replace(first, fleet=1), replace(first, name="Hired", fleet=fleet - 1)
    assert proven_cost(replace(project, trucks=(*halves, *others))) == pytest.approx(whole, rel=1e-6)
    assert proven_cost(replace(project, trucks=(replace(first, fleet=fleet + 1), *others))) <= whole * (1 + 1e-6)


def test_like_trucks_listed_as_two_types_finish_as_soon_as_one_type():
    one = office(1, fleet=8)
    two = replace(one, trucks=(replace(one.trucks[0], fleet=4), replace(one.trucks[0], name="Hired", fleet=4)))
    ends = [respond(each, each.scenarios[0], "Published stochastic").scenarios[0].finish_min for each in (one, two)]
    assert ends[1] <= 1.05 * ends[0]


def test_a_mixed_priced_fleet_ends_near_its_bound_and_the_same_on_any_number_of_cores(brief, monkeypatch):
    project, plans = office(12, TRAILER, fleet=10, cost_per_km=15, cost_per_truck=6000), []
    for cores in (1, 3):
        monkeypatch.setattr(session, "cores", lambda cores=cores: cores)
        plans.append(solve(project, solver="highs"))
    assert plans[0] == plans[1]
    assert plans[0].gap < 0.015 and plans[0].shortage_chance == 0


def test_a_cost_per_km_does_not_swell_the_fleet_and_what_fewer_trucks_cost_is_stated(brief):
    project = office(12, cost_per_km=15)
    plan = solve(project, solver="highs")
    assert plan.fleet.lower_bound <= plan.fleet.sufficient <= plan.fleet.lower_bound + 2 < plan.fleet.scheduled
    contracted = replace(office(12, cost_per_km=15, fleet=plan.fleet.sufficient), allocations={"It": plan.allocation})
    served = solve(contracted, allocation="It", solver="highs")
    assert served.lower_bound <= plan.expected_cost + plan.fleet.extra_cost + 0.01
    assert 0 < plan.fleet.extra_cost < 0.01 * plan.expected_cost


def test_the_fleet_is_given_for_each_share_of_the_probability():
    # In 5 steps a truck makes 3 trips to X, and a second one, a step later, makes 2.
    floods = flood("small", 0.92, X=6), flood("larger", 0.08, X=10)
    fleet = solve(valley(*floods, deadline_h=5 / 6)).fleet
    assert (fleet.by_share, fleet.scenario, fleet.finish_min) == ({"90": 1, "95": 2, "100": 2}, "larger", 50)
    assert fleet.by_share_types["90"] == {"Truck": 1}


def test_with_short_stock_the_fleet_is_for_what_can_be_delivered():
    with pytest.raises(ImpossibleError) as caught:
        solve(valley(flood(X=100), materials=(block(6),), deadline_h=5 / 6))
    assert caught.value.plan.fleet.by_share == {"90": 1, "95": 1, "100": 1}


def test_the_fleet_keeps_the_only_type_that_can_carry_a_material():
    bulky = replace(block(), name="Cage", weight_t=1, volume_m3=20)
    needs = replace(flood(), demand={"X": {"Block": 10, "Cage": 1}})
    project = valley(needs, materials=(block(), bulky), trucks=(TRUCK, TruckType("Van", 2, 25)))
    assert solve(project).fleet.by_type == {"Truck": 1, "Van": 1}


def timed(trips, **prices):
    """A flood of four loads to X, whose timetable is the given (truck, start step)s, made as soon as it can be."""
    project = valley(flood(X=8), trucks=(replace(TRUCK, fleet=4, **prices),))
    project = replace(project, scenarios=(*project.scenarios, flood("Other", X=8)))
    floods, instance = floods_of(project)
    tables = [np.array([(0, truck, 0, 0, start, 2) for truck, start in each]) for each in (trips, ONE_EACH)]
    schedules = [priced(instance, s, table) for s, table in enumerate(tables)]
    result = Result(instance, np.array([[8], [0]]), schedules, 0)
    with session.Session() as run:
        sooner, haste = hastened(result, floods, 30, run)
    assert sooner.cost == result.cost
    return finish_step(instance, sooner.schedules[0].trips), finish_step(instance, tables[1]), haste


ONE_EACH = [(0, 0), (1, 1), (2, 2), (3, 3)]
ONE_TRUCK = [(0, 0), (0, 10), (0, 20), (0, 30)]


def test_idle_trucks_take_loads_where_that_costs_nothing():
    finish, with_all_trucks, haste = timed(ONE_TRUCK, cost_per_km=2)
    assert (finish, haste) == (with_all_trucks, {})


def test_haste_that_costs_money_is_stated_and_not_taken():
    finish, with_all_trucks, haste = timed(ONE_TRUCK, cost_per_truck=100)
    (stated,) = haste.values()
    assert stated.finish_min == 30 * with_all_trucks < 30 * finish
    assert stated.extra_cost == 100 * (stated.trucks - 1) > 0
