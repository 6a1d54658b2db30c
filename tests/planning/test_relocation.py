import pytest

from floodplanner import InputError, solve
from floodplanner.domain.findings import CurvePoint, Transfer
from floodplanner.planning.relocation import add_saving_curve
from tests.builders import block, blocks, flood, valley


def from_now(now, available=100, **options):
    project = valley(flood("a", X=8), flood("b", X=4), materials=(block(available),), allocations={"Now": now})
    return project, solve(project, start_from="Now", **options)


def test_only_the_units_that_save_something_move(solver):
    _, plan = from_now(blocks(B=100), solver=solver)
    moved = plan.relocation
    assert (plan.expected_cost, moved.start_cost, moved.moves, moved.fewest) == (6 * 110, 6 * 140, 8, True)
    assert moved.transfers == (Transfer("Block", "B", "A", 8),)


def test_nothing_moves_if_today_is_already_best(solver):
    _, plan = from_now(blocks(A=9, B=91), solver=solver)
    assert (plan.status, plan.allocation, plan.relocation.transfers) == ("optimal", blocks(A=9, B=91), ())


def test_a_cap_is_spent_on_the_moves_that_save_most(solver):
    # The first four blocks save 30 in both floods, the fifth in one.
    _, plan = from_now(blocks(B=100), max_moves=5, solver=solver)
    assert (plan.status, plan.expected_cost) == ("optimal", 840 - 4 * 30 - 15)


def test_new_stock_is_added_where_it_spares_moves():
    _, plan = from_now(blocks(B=94))
    assert plan.relocation.transfers == (Transfer("Block", "B", "A", 2), Transfer("Block", None, "A", 6))


def test_stock_to_be_given_up_leaves_where_it_is_least_use():
    _, plan = from_now(blocks(A=8, B=12), available=10)
    assert plan.relocation.transfers == (Transfer("Block", "B", None, 10),)


def test_a_cap_below_the_moves_that_are_forced_is_refused():
    with pytest.raises(InputError, match="10 units of Now"):
        from_now(blocks(A=8, B=12), available=10, max_moves=3)


def test_the_curve_runs_from_today_to_the_plan():
    curve = add_saving_curve(*from_now(blocks(B=100))).relocation.curve
    assert [(point.moves, point.expected_cost) for point in curve] == [(0, 840), (2, 780), (4, 720), (6, 690), (8, 660)]
    assert curve[1] == CurvePoint(2, 780, 2 * 150, {"Block": 2})


def test_a_move_costs_its_handling_and_its_distance():
    # The way from B to A through either site is 50 km.
    assert from_now(blocks(B=100))[1].relocation.move_cost == 8 * (100 + 50)
    assert from_now(blocks(B=94))[1].relocation.move_cost == 2 * (100 + 50)
