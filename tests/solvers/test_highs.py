import numpy as np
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


@pytest.mark.parametrize(("second_try", "bound"), [(30, 9), (0, float("-inf"))])
def test_a_simplex_method_that_never_ends_is_given_up(monkeypatch, second_try, bound):
    monkeypatch.setattr(highs, "_INSTANT_ITERATIONS", 0)
    monkeypatch.setattr(highs, "_MOST_ITERATIONS", second_try)
    model = Model()
    rows, columns = model.add_rows(lower=np.full(3, 6)), model.add_columns(np.full(3, 3))
    model.add_terms(rows[:, None], columns, np.array([[1, 2, 3], [3, 1, 2], [2, 3, 1]]))
    assert highs.solve(model.matrix(), Clock(), FULL_SEARCH).bound == pytest.approx(bound)
