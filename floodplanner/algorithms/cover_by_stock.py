"""How many floods a budget's stock could serve in full. It counts totals alone, with no roads and no trucks."""

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.formulation.investment import Investment
from floodplanner.formulation.objective import Objective
from floodplanner.parameters import ANALYSIS
from floodplanner.solvers.model import Ints, Mask, Model, Search, read_whole
from floodplanner.solvers.session import Session


def most_cover_by_stock(
    instance: Instance,
    first_stage: Investment,
    session: Session,
    coverable: Mask | None = None,
    most_shortage_cost: float | None = None,
) -> float:
    """max sum(probability * covered), where the stock of each material is enough for every covered flood."""
    model = Model()
    stock = first_stage.add_to(model, instance).stock
    coverable = np.ones(len(instance.probability), dtype=bool) if coverable is None else coverable
    covered = Objective().add_cover(model, instance.probability, instance.demand, stock, coverable)
    if most_shortage_cost:
        _limit_shortage(model, instance, stock, most_shortage_cost)
    matrix = model.matrix()
    cost = np.zeros_like(matrix.cost)
    cost[covered] = -len(covered) * instance.probability
    values = session.solve(matrix._replace(cost=cost), Search(ANALYSIS.cover_nodes)).values
    return 0 if values is None else min(1.0, float(instance.probability @ read_whole(values, covered)))


def _limit_shortage(model: Model, instance: Instance, stock: Ints, most: float) -> None:
    """What the stock leaves short of the mean flood costs no more than `most`.

    short >= demand - sum_i stock,    sum(probability * shortage cost * short) <= most
    """
    demand = instance.demand.sum(axis=1)
    short, rows = model.add_columns(np.zeros(demand.shape)), model.add_rows(lower=demand)
    model.add_terms(rows, short)
    model.add_terms(rows[:, None], stock)
    unit = instance.shortage_cost.max() / len(demand)
    costs = np.outer(instance.probability, instance.shortage_cost)
    model.add_terms(model.add_rows(upper=most / unit), short, costs / unit)
