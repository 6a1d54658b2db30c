import threading

import pytest

from floodplanner import ImpossibleError, compare, solve
from floodplanner.domain.comparison import Range
from tests.builders import block, blocks, flood, roads, valley

TWO_FLOODS = flood("x", X=10), flood("y", Y=10)


def test_tables_7_and_8(solver):
    found = compare(valley(*TWO_FLOODS, allocations={"Now": blocks(B=10)}), solver=solver)
    # With foresight 1,100 or 1,200; all at A 1,100 or 1,300; five at each 1,250 either way.
    assert (found.ws.value, found.hn.value, found.eev.value, found.evpi.value, found.vss.value) == (
        1150,
        1200,
        1250,
        50,
        50,
    )
    assert (found.evpi_share.value, found.vss_share.value) == (50 / 1150, 50 / 1200)
    assert [each.kind for each in found.scores] == ["named", "deterministic", "heuristic", "stochastic"]
    now = found.scores[0]
    assert (now.planned_cost, now.expected_cost, now.p95_cost, now.worst_cost, now.costs) == (
        1300,
        1300,
        1400,
        1400,
        (1400, 1200),
    )


def test_an_allocation_that_fails_a_flood_has_no_cost():
    found = compare(valley(*TWO_FLOODS, distances_km=roads(BX=None), allocations={"Now": blocks(B=10)}))
    now = found.scores[0]
    assert (now.expected_cost, now.failed_scenarios, now.costs) == (None, ("x",), (None, 1200))
    assert (found.hn.value, found.eev, found.vss) == (1200, None, None)


def test_an_impossible_project_is_still_compared():
    found = compare(valley(flood("small", X=2), flood("huge", X=11)))
    assert (found.ws, found.hn) == (None, None)
    assert found.scores[-1].failed_scenarios == ("huge",)


@pytest.mark.parametrize("price", [None, 1000])
def test_too_little_stock_is_scored_by_what_it_delivers(price):
    floods = flood("small", X=2), flood("huge", X=11, Y=3)
    project = valley(*floods, materials=(block(shortage_cost=price),), allocations={"Now": blocks(B=10)})
    now = compare(project).scores[0]
    # From B a block costs 140 to X and 120 to Y. The huge flood gets Y's three, and seven of X's.
    assert (now.shortage_chance, now.units_short, now.delivered_costs) == (0.5, {"Block": 2}, (280, 360 + 980))
    assert now.delivered_cost == 810
    assert now.expected_cost == (price and 810 + 2 * price)


def test_a_short_allocation_costs_the_same_compared_as_planned():
    project = valley(flood("small", X=2), flood("huge", X=11, Y=3), allocations={"Now": blocks(A=4, B=6)})
    with pytest.raises(ImpossibleError) as unmet:
        solve(project, allocation="Now")
    assert compare(project).scores[0].delivered_cost == unmet.value.plan.expected_cost


def test_a_stop_keeps_what_was_reached():
    stop = threading.Event()
    found = compare(valley(*TWO_FLOODS), stop=stop, progress=lambda progress: progress.fraction and stop.set())
    assert (found.stopped, found.hn.value, found.eev) == (True, 1200, None)


def test_open_gaps_give_ranges():
    assert Range(110, 105, 110).excess_over(Range(100, 98, 100)) == pytest.approx((10, 5, 12))
