"""A stop gives the best plan so far with a true bound, and is never taken for a proof."""

import threading
from dataclasses import replace

import pytest

from floodplanner import NoPlanError, SolverError, solve
from floodplanner.planning import conclusion
from floodplanner.solvers import clock
from tests.builders import TRUCK, block, case, flood, valley


@pytest.fixture
def stopped(monkeypatch):
    # However slow the machine, the plan gets finished.
    monkeypatch.setattr(clock, "_GRACE_S", 600)
    stop = threading.Event()
    stop.set()
    return stop


@pytest.mark.parametrize("method", ["stochastic", "heuristic"])
def test_a_stop_at_the_start_still_gives_a_plan_and_a_true_bound(method, stopped, solver):
    plan = solve(case("river-office-scarce"), method=method, stop=stopped, solver=solver)
    assert (plan.status, plan.stopped) == ("feasible", True)
    assert plan.lower_bound <= 467_304.62 <= plan.expected_cost


def test_a_stop_during_the_search_keeps_the_best_plan(solver, monkeypatch):
    monkeypatch.setattr(clock, "_GRACE_S", 600)
    stop, costs = threading.Event(), []

    def watch(progress):
        if progress.best_cost:
            costs.append(progress.best_cost)
            stop.set()

    plan = solve(case("river-office-fleet"), stop=stop, progress=watch, solver=solver)
    assert plan.stopped and plan.lower_bound < plan.expected_cost <= costs[0]


def test_a_stop_before_any_proof_is_not_called_impossible(stopped):
    project = valley(flood(X=10), deadline_h=5 / 6, materials=(block(),), trucks=(replace(TRUCK, fleet=1),))
    with pytest.raises(NoPlanError) as caught:
        solve(project, stop=stopped)
    assert caught.value.plan.status == "partial"


def test_with_no_time_at_all_there_is_still_a_whole_plan_and_a_fleet(monkeypatch):
    monkeypatch.setattr(clock, "_GRACE_S", 0)
    plan = solve(valley(flood(X=6)), time_limit=0)
    assert (plan.expected_cost, plan.fleet.sufficient, plan.fleet.scheduled) == (6 * 110, 2, 2)


def test_a_plan_that_fails_the_verifier_is_never_returned(monkeypatch):
    monkeypatch.setattr(conclusion, "verify", lambda project, plan: ["a fault"])
    with pytest.raises(SolverError, match="a fault"):
        solve(valley(flood(X=2)))
