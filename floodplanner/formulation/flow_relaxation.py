"""The flow relaxation: units of one material per lane, with no trucks and no time."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import ABSENT, Floats, Ints, Mask, Model


@dataclass(frozen=True, eq=False)
class Commodity:
    """One material in a number of floods."""

    cost: Floats
    """[i, j]"""
    shortage_cost: float
    demand: Floats
    """[s, j]"""
    lanes: Mask
    """[map, i, j]: where it can be sent."""
    map_of: Ints
    km: Floats

    @staticmethod
    def of(instance: Instance, m: int) -> "Commodity":
        lanes, demand = instance.usable_maps & instance.fits[:, m].any(), instance.demand[..., m].astype(float)
        return Commodity(
            instance.flow_cost[..., m], float(instance.shortage_cost[m]), demand, lanes, instance.map_of, instance.km
        )

    def during(self, floods: Ints) -> "Commodity":
        return replace(self, demand=self.demand[floods], map_of=self.map_of[floods])

    def by_distance(self) -> "Commodity":
        """Delivers all it can, over the fewest km. For a flat cost below the shortage cost, that is a cheapest way."""
        return replace(self, cost=self.km, shortage_cost=math.inf).never_failing()

    def never_failing(self) -> "Commodity":
        """With demand that must be met allowed to go short, at a price above any chain of re-routings.

        A vast shortage cost is cut down too. That changes no flow, and keeps the other costs from being rounded away.
        """
        chain = (min(self.cost.shape) + 1) * float(self.cost.max()) or 1
        if math.isinf(self.shortage_cost):
            return replace(self, shortage_cost=chain)
        return replace(self, shortage_cost=min(self.shortage_cost, 4096 * chain)) if self.cost.any() else self

    def counting_shortage(self) -> "Commodity":
        """Its cost is the number of units that cannot be delivered."""
        return replace(self, cost=np.zeros_like(self.cost), shortage_cost=1)


class FlowColumns(NamedTuple):
    """The columns of one material's flows."""

    flood_of: Ints
    """For each column that was added, in their order."""
    short: Ints
    """[s, j]"""


def add_flows(model: Model, commodity: Commodity, limit: Ints, stock: Ints, is_open: Ints | None = None) -> FlowColumns:
    """Demand is met or goes short, and a stockpile ships at most its stock, which is at most `limit` [i].

        sum_i flow + short = demand,    sum_j flow <= stock,    flow <= demand * open

    The last is implied by the others in whole numbers. It keeps a relaxation from opening a tenth of a stockpile.
    """
    demand = commodity.demand
    needy_s, needy_j = np.nonzero(demand)
    need, i = np.nonzero(commodity.lanes[commodity.map_of[needy_s], :, needy_j] & (limit > 0))
    s, j = needy_s[need], needy_j[need]
    flows = model.add_columns(commodity.cost[i, j])
    short = model.add_columns_where((demand > 0) & math.isfinite(commodity.shortage_cost), commodity.shortage_cost)

    met = model.add_equations(demand[needy_s, needy_j])
    model.add_terms(met[need], flows)
    model.add_terms(met, short[needy_s, needy_j])

    ships = np.zeros((len(demand), len(limit)), dtype=bool)
    ships[s, i] = True
    held = model.add_rows_where(ships, upper=0)
    model.add_terms(held[s, i], flows)
    model.add_terms(held, stock, -1)

    if is_open is not None:
        opened = model.add_rows_where((is_open[i] != ABSENT) & (demand[s, j] < limit[i]), upper=0)
        model.add_terms(opened, flows)
        model.add_terms(opened, is_open[i], -demand[s, j])
    return FlowColumns(np.concatenate([s, np.nonzero(short != ABSENT)[0]]), short)
