"""Places the stock that no flood needs, where it would best serve floods larger than any scenario."""

from dataclasses import replace

import numpy as np

from floodplanner.formulation.flow_relaxation import Commodity, add_flows
from floodplanner.formulation.instance import Instance
from floodplanner.parameters import ANALYSIS
from floodplanner.solvers.model import Floats, Ints, Model, read
from floodplanner.solvers.session import Session


def place_all(model: Model, lower: Ints, upper: Ints, available: Ints | int) -> Ints:
    """Every available unit is placed, in whole units.

    sum_i stock = available,    lower <= stock <= upper
    """
    stock = model.add_columns(0, lower, upper, integer=True)
    model.add_terms(model.add_equations(available), stock)
    return stock


def place_surplus(instance: Instance, lower: Ints, upper: Ints, session: Session) -> Ints:
    """A whole allocation within these limits [i, m]."""
    columns = [_place(instance, m, lower[:, m], upper[:, m], session) for m in range(len(instance.available))]
    return np.column_stack(columns)


def round_to_total(levels: Floats, lower: Ints, upper: Ints, total: int) -> Ints:
    """Whole levels within limits that add up to `total`, as near to `levels` as can be."""
    whole = np.clip(np.floor(levels + 1e-6).astype(np.int64), lower, upper)
    while missing := total - int(whole.sum()):
        sign = 1 if missing > 0 else -1
        room = upper - whole if missing > 0 else whole - lower
        order = [i for i in np.argsort(sign * (whole - levels), kind="stable") if room[i]][: abs(missing)]
        whole[order] += sign * np.minimum(room[order], abs(missing) // len(order))
    return whole


def _place(instance: Instance, m: int, lower: Ints, upper: Ints, session: Session) -> Ints:
    available = int(instance.available[m])
    levels = lower.astype(np.float64)
    if lower.sum() < available < upper.sum():
        commodity, weights = _larger_floods(instance, m)
        model = Model()
        stock = place_all(model, lower, upper, available)
        first = model.column_count
        flood_of = add_flows(model, commodity, upper, stock).flood_of
        columns, costs = model.take_costs(first)
        model.add_costs(columns, weights[flood_of] * costs)
        if (values := session.solve(model.matrix().relaxed()).values) is not None:
            levels = read(values, stock)
    return round_to_total(levels, lower, upper, available)


def _larger_floods(instance: Instance, m: int) -> tuple[Commodity, Floats]:
    """The mean flood and a sample of the others, each scaled up until the stock runs out, with half the weight each."""
    commodity = Commodity.of(instance, m)
    stockpiles, sites = commodity.cost.shape
    demanding = np.flatnonzero(commodity.demand.any(axis=1))
    per_flood = (stockpiles + 1) * max(1, int((commodity.demand > 0).sum()) // max(1, len(demanding)) + 1)
    count = min(len(demanding), max(1, (ANALYSIS.surplus_columns - (stockpiles + 1) * (sites + 1)) // per_flood))
    sample = demanding[np.linspace(0, len(demanding) - 1, count).astype(int)]
    # With no demand on record, every site is as likely as the next.
    mean = (instance.probability + 1e-9) @ commodity.demand if count else np.ones(sites)
    demand = np.vstack([commodity.demand[sample], mean])
    demand *= instance.available[m] / demand.sum(axis=1, keepdims=True)
    # The mean flood may use any road that is ever open, and surplus is worth keeping near even if it is dear to send.
    lanes = np.concatenate([instance.usable_maps[instance.map_of[sample]], instance.ever_usable[None]])
    larger = replace(commodity, demand=demand, lanes=lanes, map_of=np.arange(count + 1))
    return larger.by_distance(), np.append(np.ones(count), max(1, count))
