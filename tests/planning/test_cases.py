"""Optima that separate models, solved with HiGHS, gave for the samples and the small synthetic cases."""

from dataclasses import replace

import pytest

from floodplanner import compare, solve
from floodplanner.algorithms import budget
from floodplanner.planning.compare import score
from tests.builders import case

OPTIMA = {
    "river-office-average": 318_698.00,
    "river-office": 318_724.32,
    "river-office-scarce": 467_304.62,
    "small-bays": 252_685.40,
    "small-closures": 300_418.00,
    "small-deadlines": 369_604.10,
    "small-fleet": 263_901.50,
    "small-shortage": 269_604.40,
    "small-trucks": 397_568.20,
    "small-volume": 52_766.12,
}


def to_the_cent(cost):
    return pytest.approx(cost, abs=0.006)


@pytest.mark.parametrize("name", OPTIMA)
def test_the_optimum_is_reached_and_proven(name, solver):
    plan = solve(case(name), solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", to_the_cent(OPTIMA[name]))
    assert solver in plan.solvers


def test_the_papers_tables_as_printed_cost_less(solver):
    project = case("river-office-average")
    *concrete, bags = project.materials
    as_printed = replace(project, materials=(*concrete, replace(bags, handling_cost=420)))
    assert solve(as_printed, solver=solver).expected_cost == 288_458


@pytest.mark.parametrize(
    ("name", "deterministic", "wait_and_see"),
    [
        ("river-office", 318_698.00, 318_724.32),
        ("river-office-scarce", 318_698.00, 466_468.83),
        ("small-bays", 262_971.00, 252_685.40),
        ("small-shortage", 272_476.00, 267_573.20),
        ("small-volume", 54_795.20, 52_766.12),
    ],
)
def test_the_comparison_has_the_known_figures(name, deterministic, wait_and_see, solver):
    found = compare(case(name), solver=solver)
    assert (found.ws.value, found.hn.value) == (to_the_cent(wait_and_see), to_the_cent(OPTIMA[name]))
    assert next(each.planned_cost for each in found.scores if each.kind == "deterministic") == to_the_cent(
        deterministic
    )
    assert found.evpi.exact and found.vss.exact


def test_the_papers_table_3_is_fragile_and_our_deterministic_allocation_is_not(solver):
    project = case("river-office")
    assert score(project, "Published deterministic", solver=solver).expected_cost == to_the_cent(320_420.58)
    ours = replace(project, allocations={"Ours": solve(project, method="deterministic", solver=solver).allocation})
    assert score(ours, "Ours", solver=solver).expected_cost <= 1.001 * OPTIMA["river-office"]


def test_the_heuristic_ends_within_the_papers_gap(solver):
    plan = solve(case("river-office"), method="heuristic", solver=solver)
    assert plan.expected_cost <= 1.0003 * OPTIMA["river-office"]
    assert plan.solvers == (solver,)


def test_a_hundred_moves_recover_most_of_the_saving(solver):
    plan = solve(case("river-office"), start_from="Published deterministic", max_moves=100, solver=solver)
    assert (plan.status, plan.expected_cost, plan.relocation.moves) == ("optimal", to_the_cent(319_129.03), 100)


def test_a_tight_fleet_ends_near_its_bound(monkeypatch):
    monkeypatch.setattr(budget, "DECOMPOSITION", replace(budget.DECOMPOSITION, budget=4_000_000))
    plan = solve(case("river-office-fleet"), solver="highs")
    assert 335_356.33 <= plan.lower_bound <= plan.expected_cost <= 1.015 * 335_356.33


def test_the_fleet_called_sufficient_is_and_one_below_the_bound_is_not():
    project = case("small-shortage")
    plan = solve(project)

    def cost_with(fleet):
        limited = replace(
            project, trucks=(replace(project.trucks[0], fleet=fleet),), allocations={"It": plan.allocation}
        )
        return solve(limited, allocation="It").expected_cost

    assert cost_with(plan.fleet.sufficient) == pytest.approx(plan.expected_cost)
    assert cost_with(plan.fleet.lower_bound - 1) > plan.expected_cost + 1


def test_planning_with_the_fleet_called_sufficient_proves_the_same_cost(solver):
    project = case("river-office")
    fleet = solve(project, solver=solver).fleet.sufficient
    plan = solve(replace(project, trucks=(replace(project.trucks[0], fleet=fleet),)), solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", to_the_cent(OPTIMA["river-office"]))


def test_the_same_input_gives_the_same_plan(solver):
    assert solve(case("small-fleet"), solver=solver) == solve(case("small-fleet"), solver=solver)
