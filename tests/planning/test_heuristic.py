import pytest

from floodplanner import solve
from floodplanner.domain.findings import Round
from tests.builders import blocks, flood, roads, valley


def test_the_steadiest_stockpile_is_fixed_first_at_its_mean(solver):
    # Alone, the floods keep 8 and 6 at A (mean 7, deviation 1), and 2 and 4 at B (mean 3, deviation 1).
    plan = solve(valley(flood("a", X=8, Y=2), flood("b", X=6, Y=4)), method="heuristic", solver=solver)
    assert plan.rounds == (Round("A", pytest.approx(1 / 7), {"Block": 7}), Round("B", pytest.approx(0), {"Block": 3}))
    # The bound is the wait-and-see value. One block then takes a road 30 km longer, and one a road 10 km longer.
    assert (plan.status, plan.lower_bound, plan.expected_cost) == ("feasible", 1130, 1130 + (30 + 10) / 2)


def test_fixings_that_leave_a_flood_unserved_are_undone(solver):
    # Only A reaches X, so it must hold 8; either mean, 5 and 5, leaves it too few.
    project = valley(flood("a", X=8, Y=2), flood("b", X=2, Y=8), distances_km=roads(BX=None))
    plan = solve(project, method="heuristic", solver=solver)
    assert [(each.stockpile, each.kept) for each in plan.rounds] == [("A", False), ("B", False)]
    assert (plan.status, plan.allocation) == ("optimal", blocks(A=8, B=2))
