"""`invest`, beside the same problem as one plain HiGHS model with no trucks, and with ten times the floods.

    python benchmarks/investing.py

Both get 60 s. The plain model is only built and solved, in this process; `invest` is timed as a whole command.
"""

import math
import tempfile
import time
from functools import partial
from pathlib import Path

import cases
import numpy as np
from commands import Bench, heading, row

from floodplanner import Project
from floodplanner.formulation.flow_relaxation import Commodity, add_flows
from floodplanner.formulation.instance import stock_array
from floodplanner.formulation.investment import investment_of, with_purchases
from floodplanner.formulation.objective import FloodCosts, Objective, forbid_shortage
from floodplanner.planning.conclusion import floods_of
from floodplanner.solvers import highs
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import FULL_SEARCH, Model

LIMIT_S = 60


def plain_model(project: Project) -> tuple[float, float]:
    """Its seconds, and the gap that it is left with."""
    began, settings, model = time.perf_counter(), project.settings, Model()
    investment = investment_of(project, stock_array(project, project.allocations["Current"]), settings.budget)
    instance = with_purchases(project, floods_of(project)[1], investment)
    shares = settings.tail_weight_percent, settings.tail_percent, settings.cover_percent
    objective, probability = (
        Objective(settings.floods_in_period, *(share / 100 for share in shares)),
        instance.probability,
    )
    stock, costs = investment.add_to(model, instance).stock, FloodCosts(model, len(probability), 1)
    if objective.cover:
        covered = objective.add_cover(model, probability, instance.demand, stock, np.ones(len(probability), dtype=bool))
    for m in range(len(instance.available)):
        first, commodity = model.column_count, Commodity.of(instance, m)
        flows = add_flows(model, commodity, instance.capacity[:, m], stock[:, m])
        costs.claim(first, flows.flood_of)
        if objective.cover:
            forbid_shortage(model, flows.short, commodity.demand, covered[:, None])
    own = costs.add_mean(objective.mean_factor * probability, as_columns=bool(objective.tail_weight))
    objective.add_excess(model, objective.add_threshold(model, probability, 1), own, probability, 1)
    solution = highs.solve(matrix := model.matrix(), Clock(LIMIT_S), FULL_SEARCH)
    total = math.inf if solution.values is None else float(matrix.cost @ solution.values)
    return time.perf_counter() - began, 1 - max(0, solution.bound) / total


def main() -> None:
    heading("Case", "Floods", "Plain model (s)", "Its gap", "`invest` (s)", "Its gap", "Total")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for name in ("invest-small", "invest-budget", "invest-cover", "invest-cautious"):
            floods = len(cases.of_the_tests(name).scenarios)
            for count in (None, 10 * floods):
                make = partial(cases.of_the_tests, name, count)
                seconds, gap = plain_model(make())
                run = bench.run("invest", bench.workbook(name, make), "--time-limit", LIMIT_S)
                bill = bench.head()["investment"]
                ours = 1 - bill["lower_bound"] / bill["total"]
                row(name, count or floods, seconds, f"{gap:.2%}", run.seconds, f"{ours:.2%}", bill["total"])


if __name__ == "__main__":
    main()
