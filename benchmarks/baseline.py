"""The yardstick for speed: the allocation alone, as one HiGHS model, with no truck loaded or scheduled.

python benchmarks/baseline.py FILE
"""

import sys
from pathlib import Path

from floodplanner import load_project
from floodplanner.formulation.flow_relaxation import Commodity, add_flows
from floodplanner.formulation.objective import FloodCosts
from floodplanner.formulation.surplus import place_all
from floodplanner.planning.conclusion import floods_of
from floodplanner.solvers import highs
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import FULL_SEARCH, Model

if __name__ == "__main__":
    instance = floods_of(load_project(Path(sys.argv[1])))[1]
    model = Model()
    stock = place_all(model, instance.minimum, instance.capacity, instance.available)
    costs = FloodCosts(model, len(instance.probability), 1)
    for m in range(len(instance.available)):
        first = model.column_count
        costs.claim(first, add_flows(model, Commodity.of(instance, m), instance.capacity[:, m], stock[:, m]).flood_of)
    costs.add_mean(instance.probability, as_columns=False)
    print(f"Lower bound: {highs.solve(model.matrix(), Clock(), FULL_SEARCH).bound:,.2f}")
