import threading

import pytest

from floodplanner import compare
from floodplanner.domain.comparison import Range
from tests.builders import blocks, flood, roads, valley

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


def test_a_stop_keeps_what_was_reached():
    stop = threading.Event()
    found = compare(valley(*TWO_FLOODS), stop=stop, progress=lambda progress: progress.fraction and stop.set())
    assert (found.stopped, found.hn.value, found.eev) == (True, 1200, None)


def test_open_gaps_give_ranges():
    assert Range(110, 105, 110).excess_over(Range(100, 98, 100)) == pytest.approx((10, 5, 12))
