"""The kernel's transportation problems, against a linear programme."""

import numpy as np
import pytest

from floodplanner.algorithms.transportation import transport
from floodplanner.formulation.flow_relaxation import Commodity, add_flows
from floodplanner.solvers.model import Model
from floodplanner.solvers.session import Session


def random_commodity(rng):
    cost = (672 + 30 * rng.uniform(0, 80, (7, 9)).round(rng.integers(2))) * 10.0 ** rng.integers(-9, 4)
    demand = rng.integers(0, 30, (1, 9)).astype(float)
    return Commodity(
        cost, cost.mean() * rng.choice([1, 30]), demand, rng.random((1, 7, 9)) < 0.7, np.zeros(1, int), cost
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_cost_is_the_optimum_with_own_stock_and_a_pool(seed):
    rng = np.random.default_rng(seed)
    commodity, own, pool = random_commodity(rng), rng.integers(0, 20, 7), int(rng.integers(0, 60))
    limit, model = own + rng.integers(0, 25, 7), Model()
    stock = model.add_columns(0, own, limit)
    model.add_terms(model.add_rows(upper=own.sum() + pool), stock)
    add_flows(model, commodity, limit, stock)
    with Session("highs") as session:
        optimum = session.solve(model.matrix()).bound
    assert transport(commodity, own, limit, pool).costs(commodity) == pytest.approx([optimum], rel=1e-9, abs=0)


@pytest.mark.parametrize("seed", range(10))
def test_the_prices_give_a_cut_that_holds_at_any_other_stock(seed):
    rng = np.random.default_rng(seed)
    commodity, stock = random_commodity(rng), rng.uniform(0, 30, 7) * (rng.random(7) < 0.8)
    flows = transport(commodity, stock)
    for other in rng.uniform(0, 30, (20, 7)):
        least = flows.costs(commodity)[0] - flows.prices[0] @ (other - stock)
        assert transport(commodity, other).costs(commodity)[0] >= least - 1e-9 * abs(least)
