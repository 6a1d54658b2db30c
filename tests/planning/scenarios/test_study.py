import threading

import pytest

from floodplanner.planning.scenarios.study import study_scenarios
from tests.builders import block, flood, valley

AT_B = {"Current": {"B": {"Block": 100}}}


def study(project, **options):
    return study_scenarios(project, 20, set_size=12, solver="highs", **options)


def test_plans_and_named_allocations_are_scored_on_the_same_fresh_floods():
    # A block for X costs 110 from A and 140 from B.
    found = study(valley(flood(X=10), materials=(block(100),), allocations=AT_B))
    (current,), best = found.named, found.sizes[-1]
    assert [trial.candidate.label for trial in found.sizes] == [5, 10, 20]
    assert best.candidate.planned_cost == pytest.approx(1100)
    assert (found.fresh_floods, best.cost.mean) == (60, pytest.approx(1100))
    assert current.cost.mean == pytest.approx(best.cost.mean * 140 / 110)
    assert current.excess.mean == pytest.approx(best.cost.mean * 30 / 110)
    assert found.enough in (5, 10)


def test_floods_beyond_the_stock_are_counted_and_do_not_end_the_study():
    found = study(valley(flood(X=9)))
    assert found.sizes[-1].candidate.status == "partial"
    assert 0 < found.sizes[-1].failed == found.fresh_floods - found.served_by_all


def test_stop_keeps_what_is_finished():
    stop = threading.Event()
    project = valley(flood(X=10), materials=(block(100),))
    found = study(project, stop=stop, progress=lambda progress: progress.fraction > 0.5 and stop.set())
    assert (found.stopped, [trial.candidate.label for trial in found.sizes]) == (True, [5, 10])
    assert study(project, time_limit=0).sizes == ()
