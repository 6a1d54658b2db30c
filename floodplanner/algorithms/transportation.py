"""The flow relaxation at a given supply. Each flood and material is then a transportation problem, solved exactly."""

import math
from typing import NamedTuple

import numpy as np

from floodplanner.formulation.flow_relaxation import Commodity
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.kernel.runtime import kernel
from floodplanner.solvers.model import Floats, Ints


class Flows(NamedTuple):
    """`units` of one material go from `i` to `j` in flood `s`."""

    s: Ints
    i: Ints
    j: Ints
    units: Floats
    prices: Floats
    """[s, i]: what one more unit at a stockpile would save a flood. These are the duals of the stock."""

    def shipped(self) -> Floats:
        """[s, i]"""
        cells = self.s * self.prices.shape[1] + self.i
        return np.bincount(cells, self.units, self.prices.size).astype(np.float64).reshape(self.prices.shape)

    def short(self, commodity: Commodity) -> Floats:
        """[s]"""
        short: Floats = commodity.demand.sum(axis=1) - np.bincount(self.s, self.units, len(self.prices))
        return np.where(short > 1e-6, short, 0)

    def costs(self, commodity: Commodity) -> Floats:
        """[s]; infinite where demand that must be met is not."""
        costs = np.bincount(self.s, self.units * commodity.cost[self.i, self.j], len(self.prices)).astype(np.float64)
        short = self.short(commodity)
        costs[short > 0] += short[short > 0] * commodity.shortage_cost
        return costs


def transport(commodity: Commodity, stock: Ints | Floats, limit: Ints | None = None, pool: int = 0) -> Flows:
    """The cheapest flows from `stock` [i], which a `pool` may fill up to `limit`. What must be met gets all it can."""
    (floods, sites), stockpiles, runner = commodity.demand.shape, len(stock), kernel()
    maps, map_of = np.unique(commodity.map_of, return_inverse=True)
    shortage_cost = commodity.never_failing().shortage_cost
    # The finest grid on which the length of any path is still a whole number that a float holds exactly.
    longest = 2 * (stockpiles + 2) * max(shortage_cost, float(commodity.cost.max())) or 1
    grid = 2.0 ** (math.ceil(math.log2(longest)) - 52)
    costs = np.where(commodity.lanes[maps], np.rint(commodity.cost / grid), math.inf)
    sizes = floods, stockpiles, sites, len(maps), pool, round(shortage_cost / grid)
    runner.write([sizes, costs, commodity.demand, map_of, stock, math.inf, stock if limit is None else limit, math.inf])
    answer = runner.call("transport")
    prices = grid * runner.read(answer, 1, floods * stockpiles).reshape(floods, stockpiles)
    flows = runner.read(answer, 1 + prices.size, 4 * int(runner.read(answer, 0, 1)[0])).reshape(-1, 4).T
    s, i, j = flows[:3].astype(np.int64)
    return Flows(s, i, j, flows[3], prices)


def route_material(instance: Instance, m: int, commodity: Commodity, supply: Supply) -> Flows:
    """A material that costs the same from anywhere comes from nearby."""
    if instance.flat[m] and commodity.cost[instance.ever_open].max(initial=0) <= commodity.shortage_cost:
        commodity = commodity.by_distance()
    return transport(commodity, supply.own[:, m], supply.limit[:, m], int(supply.pool[m]))


def route(instance: Instance, supply: Supply) -> tuple[list[Ints], Floats]:
    """Each flood's cargo, as rows of (i, j, units by material...), and its cost: a lower bound on the flood's."""
    floods, shape = len(instance.probability), instance.km.shape
    costs, parts = np.zeros(floods), []
    for m in range(len(instance.available)):
        commodity = Commodity.of(instance, m)
        parts.append(flows := route_material(instance, m, commodity, supply))
        costs += flows.costs(commodity)
    keys = [np.ravel_multi_index(flows[:3], (floods, *shape)) for flows in parts]
    lanes = np.unique(np.concatenate(keys))
    rows = np.zeros((len(lanes), 2 + len(parts)), dtype=np.int64)
    flood_of, rows[:, 0], rows[:, 1] = np.unravel_index(lanes, (floods, *shape))
    for m, (key, flows) in enumerate(zip(keys, parts, strict=True)):
        rows[np.searchsorted(lanes, key), 2 + m] = np.rint(flows.units)
    ends = np.searchsorted(flood_of, np.arange(floods + 1)).tolist()
    return [rows[ends[s] : ends[s + 1]] for s in range(floods)], costs
