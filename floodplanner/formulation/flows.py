"""The flow level: units of one material per lane, with no trucks and no time."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import Floats, Ints, Mask, Model


@dataclass(frozen=True, eq=False)
class Commodity:
    """One material in a number of floods."""

    cost: Floats
    """[i, j]"""
    shortage_cost: float
    demand: Floats
    """[s, j]"""
    lanes: Mask
    """[map, i, j]: where it can be sent, and is worth sending."""
    map_of: Ints
    km: Floats

    @staticmethod
    def of(instance: Instance, m: int) -> "Commodity":
        cost, shortage_cost = instance.flow_cost[..., m], float(instance.shortage_cost[m])
        lanes = instance.usable_maps & (cost <= shortage_cost) & instance.fits[:, m].any()
        return Commodity(
            cost, shortage_cost, instance.demand[..., m].astype(float), lanes, instance.map_of, instance.km
        )

    def during(self, floods: Ints) -> "Commodity":
        return replace(self, demand=self.demand[floods], map_of=self.map_of[floods])

    def by_distance(self) -> "Commodity":
        """Delivers all it can, over the fewest km. For a flat cost, that is a cheapest way."""
        return replace(self, cost=self.km, shortage_cost=math.inf).never_failing()

    def never_failing(self) -> "Commodity":
        """With demand that must be met allowed to go short, at a price above any chain of re-routings."""
        if math.isfinite(self.shortage_cost):
            return self
        return replace(self, shortage_cost=(min(self.cost.shape) + 1) * (float(self.cost.max()) + 1))


class FlowColumns(NamedTuple):
    """A column for each entry of `s`, `i` and `j`."""

    s: Ints
    i: Ints
    j: Ints
    columns: Ints


def add_flows(model: Model, commodity: Commodity, weights: Floats, limit: Ints, stock: Ints | None) -> FlowColumns:
    """Stockpiles ship from the columns `stock` or, with none, from `limit` [i]."""
    demand = commodity.demand
    needy_s, needy_j = np.nonzero(demand)
    need, i = np.nonzero(commodity.lanes[commodity.map_of[needy_s], :, needy_j] & (limit > 0))
    s, j = needy_s[need], needy_j[need]
    flows = model.add_columns(weights[s] * commodity.cost[i, j])

    met = model.add_equations(demand[needy_s, needy_j])
    model.add_terms(met[need], flows)
    if math.isfinite(commodity.shortage_cost):
        model.add_terms(met, model.add_columns(weights[needy_s] * commodity.shortage_cost))

    ships = np.zeros((len(demand), len(limit)), dtype=bool)
    ships[s, i] = True
    held = model.add_rows_where(ships, upper=limit if stock is None else 0)
    model.add_terms(held[s, i], flows)
    if stock is not None:
        model.add_terms(held, stock, -1)
    return FlowColumns(s, i, j, flows)
