import numpy as np
import pytest

from floodplanner.domain.study import Candidate
from floodplanner.planning.scenarios.trials import estimate, judge

AT_A, SPLIT = {"A": {"Block": 10}}, {"A": {"Block": 6}, "B": {"Block": 4}}
COSTS = (100, 200, 300, 400, 500)


def test_the_interval_is_students():
    # The standard error is sqrt(25,000 / 5) = 70.71, and t at 4 degrees of freedom is 2.776.
    assert estimate(COSTS) == pytest.approx((300, 196.3), rel=1e-3)
    assert estimate([100]) is None


def test_the_interval_holds_the_true_mean_19_times_in_20():
    estimates = [estimate(row) for row in np.random.default_rng(1).normal(50, 10, (1000, 20)).tolist()]
    assert np.mean([abs(mean - 50) <= margin for mean, margin in estimates]) == pytest.approx(0.95, abs=0.015)


def test_the_interval_rests_on_the_means_of_the_sets():
    costs = tuple(cost + swing for cost in COSTS for swing in (-90, 90))
    assert judge([Candidate(10, SPLIT, costs, 300)], False, set_size=2).sizes[0].cost == estimate(COSTS)


def test_failing_the_dearest_flood_does_not_look_like_a_saving():
    study = judge([Candidate(10, SPLIT, COSTS, 300), Candidate("Current", AT_A, (110, 210, 310, 410, None))], False)
    (planned,), (current,) = study.sizes, study.named
    assert (study.fresh_floods, study.served_by_all, planned.cost.mean, current.cost.mean) == (5, 4, 250, 260)
    assert (current.excess, current.failed, current.moved) == ((10, 0), 1, 0.4)


@pytest.mark.parametrize(
    ("costs", "planned_cost", "enough"),
    [
        (COSTS, 302, 5),
        (COSTS, 310, 20),  # It misjudges its own cost.
        ((110, 210, 310, 410, 510), 300, 20),  # It is dearer on fresh floods.
        ((*COSTS[:4], None), 300, 20),  # It fails a flood that the reference serves.
    ],
)
def test_enough_is_where_every_larger_plan_has_settled(costs, planned_cost, enough):
    settled = {count: Candidate(count, SPLIT, COSTS, 300) for count in (5, 10, 20, 40)}
    candidates = settled | {10: Candidate(10, AT_A, costs, planned_cost)}
    assert judge(list(candidates.values()), False).enough == enough


def test_the_reference_alone_settles_nothing():
    assert judge([Candidate(5, AT_A, COSTS, 200), Candidate(10, SPLIT, COSTS, 300)], False).enough is None
