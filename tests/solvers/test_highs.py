import pytest

from floodplanner.solvers import highs
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import FULL_SEARCH, Model


@pytest.mark.parametrize(("failures", "bound"), [(1, 6), (2, float("-inf"))])
def test_a_run_that_breaks_down_is_tried_another_way_and_then_proves_nothing(monkeypatch, failures, bound):
    runs = [lambda _: None] * failures + [highs._run]
    monkeypatch.setattr(highs, "_run", lambda solver: runs.pop(0)(solver))
    model = Model()
    model.add_terms(model.add_rows(lower=3), model.add_columns(2))
    assert highs.solve(model.matrix(), Clock(), FULL_SEARCH).bound == bound
