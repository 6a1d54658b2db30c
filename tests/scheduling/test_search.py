"""The scheduler on its own, with trucks that start here and there and loads that fall due."""

from collections import Counter

import numpy as np
import pytest

from floodplanner.formulation.instance import Size
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling.load_packing import pack, split
from floodplanner.scheduling.problem import NEVER, REQUEST, START, Network, Problem, Requests, Trucks
from floodplanner.scheduling.search import finish_sooner, search
from floodplanner.solvers.clock import Clock


def one_road(units, due, ready):
    """One stockpile, two steps from one site and one step back. A truck takes one unit, and a step late costs 10."""
    one = np.ones((1, 1), dtype=int)
    network = Network(
        one > 0, 2 * one, one, 1.0 * one, np.zeros(1), one[0], one[0], np.ones((1, 2)), np.zeros((1, 1, 1))
    )
    count, trucks = len(units), len(ready)
    wanted = np.array(units)[:, None]
    requests = Requests(
        np.zeros(count, int), np.array(due), np.full(count, 30), wanted, 0 * wanted + 1e4, np.full(1, 10)
    )
    free = np.zeros(trucks)
    fleet = Trucks(np.ones(trucks, int), np.ones((trucks, 2)), free, free, np.array(ready)[:, None], free[:, None])
    return Problem(network, Supply.fixed(99 * one), requests, fleet)


def test_the_load_that_falls_due_first_goes_first_and_the_other_is_late_rather_than_never():
    found = search(one_road(units=[1, 1], due=[8, 6], ready=[4]), moves=2000)
    assert (found.trips[:, [REQUEST, START]].tolist(), found.cost) == ([[1, 4], [0, 7]], 10)


def test_a_slot_that_is_taken_is_not_used():
    problem = one_road(units=[1], due=[9], ready=[0])._replace(taken_departures=[(0, 0)], taken_arrivals=[(0, 3)])
    assert search(problem).trips[:, START].tolist() == [2]


def test_work_is_shared_out_to_finish_sooner():
    problem = one_road(units=[4], due=[30], ready=[0, 0])
    one_truck = search(problem, np.array([(0, 0, 0, 0, start, 1) for start in (0, 3, 6, 9)]))
    assert problem.finishes(one_truck.trips).max() == 11
    assert problem.finishes(finish_sooner(problem, one_truck, moves=2000).trips).max() == 6


def test_a_stop_still_leaves_a_whole_schedule():
    assert len(search(one_road(units=[3], due=[30], ready=[0]), moves=10**9, clock=Clock(0)).trips) == 3


def random_problem(rng):
    stockpiles, sites, materials, groups, wants = rng.integers(1, 5, 5)
    lanes = stockpiles, sites
    back = rng.integers(1, 5, lanes)
    network = Network(
        rng.random(lanes) < 0.8,
        back + 1,
        back,
        10.0 * back,
        rng.uniform(0, 9, sites),
        rng.integers(1, 3, stockpiles),
        rng.integers(1, 3, sites),
        rng.choice([0, 0.1, 2, 5], (materials, 2)),
        rng.uniform(0, 50, (*lanes, materials)),
    )
    own = rng.integers(0, 15, (stockpiles, materials))
    supply = Supply(own, own + rng.integers(0, 9, own.shape), rng.integers(0, 9, materials))
    times = rng.integers(-2, 20, wants), rng.integers(0, 30, wants)
    needs = rng.integers(0, 14, (wants, materials)), rng.choice([30.0, 900, 1e6], (wants, materials))
    requests = Requests(rng.integers(0, sites, wants), *times, *needs, rng.choice([0.0, 3], materials))
    starts = rng.choice([0, 0, 3, NEVER], (groups, stockpiles)), rng.uniform(0, 9, (groups, stockpiles))
    costs = rng.choice([0.0, 2], groups), rng.choice([0.0, 99], groups)
    trucks = Trucks(rng.choice([0, 1, 3, NEVER], groups), rng.choice([4.0, 10], (groups, 2)), *costs, *starts)
    return Problem(network, supply, requests, trucks)


def checked_cost(problem, trips):
    network, supply, requests, trucks = problem[:4]
    missing, shipped, slots, last, cost = requests.units.copy(), 0 * supply.own, Counter(), {}, 0
    for g, number, i, r, start, *load in trips.tolist():
        j = requests.site[r]
        finish = start + network.out_steps[i, j]
        at, free = last.get((g, number), (None, 0))
        assert network.open[i, j] and (at is None or network.open[i, at]) and number < trucks.count[g]
        assert start >= (trucks.ready[g, i] if at is None else free + network.back_steps[i, at])
        assert (
            finish <= requests.deadline[r] and any(load) and (load @ network.unit_sizes <= trucks.sizes[g] + 1e-6).all()
        )
        slots.update([("leaves", i, start), ("arrives", j, finish)])
        assert slots["leaves", i, start] <= network.departures[i] and slots["arrives", j, finish] <= network.arrivals[j]
        km = network.km[i, j] + (trucks.approach_km[g, i] if at is None else network.km[i, at])
        cost += km * trucks.km_cost[g] + load @ (
            network.unit_cost[i, j] + requests.late_cost * max(0, finish - requests.due[r])
        )
        last[g, number] = j, finish
        missing[r] -= load
        shipped[i] += load
    assert (missing >= 0).all() and supply.covers(shipped)
    cost += sum(trucks.fixed_cost[g] + trucks.km_cost[g] * network.home_km[j] for (g, _), (j, _) in last.items())
    return cost + (missing * requests.shortage_cost).sum()


@pytest.mark.parametrize("seed", range(80))
def test_every_schedule_keeps_the_rules_costs_what_it_says_and_repeats(seed):
    problem = random_problem(np.random.default_rng(seed))
    first, best = search(problem), search(problem, moves=3000, seed=seed)
    squeezed = search(problem.ending_by(8), best.trips, moves=500)
    for each, found in (problem, first), (problem, best), (problem.ending_by(8), squeezed):
        assert checked_cost(each, found.trips) == pytest.approx(found.cost, rel=1e-9)
    assert best.cost <= first.cost * (1 + 1e-12)
    assert np.array_equal(best.trips, search(problem, moves=3000, seed=seed).trips)


def test_heavy_and_bulky_goods_are_packed_together():
    assert pack([Size(5, 1), Size(1, 4)], Size(10, 10), (2, 4), most=9) == [(1, 2), (1, 2)]


def test_ten_tenths_fill_a_truck_and_loads_beyond_the_most_are_left():
    assert pack([Size(0.1, 0)], Size(1, 1), (25,), most=2) == [(10,), (10,)]


def test_a_load_is_split_without_losing_a_unit():
    assert sorted(split([(2, 1)], 3)) == [(0, 1), (1, 0), (1, 0)]
