"""Which stockpile should serve which request, with the trucks left out: the scheduler's starting point."""

import numpy as np

from floodplanner.scheduling.problem import ANY_GROUP, Consignments, Problem
from floodplanner.solvers.model import Floats, Model
from floodplanner.solvers.session import Session

_LEAST_URGENCY = 0.2


def for_least_time(problem: Problem, session: Session) -> Consignments | None:
    """A tonne costs its round trip, in proportion to the share of all tonnes that fall due no sooner and so wait."""
    network, requests = problem.network, problem.requests
    tonnes = requests.units @ network.unit_sizes[:, 0]
    waiting = (requests.due[:, None] <= requests.due) @ tonnes / max(tonnes.sum(), 1e-9)
    round_steps = (network.out_steps + network.back_steps + 0.01 * network.km)[:, requests.site]
    return _transport(problem, (round_steps * (_LEAST_URGENCY + waiting))[:, :, None], session)


def for_least_money(problem: Problem, session: Session) -> Consignments | None:
    """A unit costs its carrying, and its share by weight of a truck's drive there and back."""
    network, trucks = problem.network, problem.trucks
    tonne_km_cost = float((trucks.km_cost / trucks.sizes[:, 0]).mean())
    cost = network.unit_cost + 2 * tonne_km_cost * network.km[:, :, None] * network.unit_sizes[:, 0]
    return _transport(problem, cost[:, problem.requests.site], session)


def _transport(problem: Problem, cost: Floats, session: Session) -> Consignments | None:
    """A transportation problem for each material, in which delivering more outweighs every cost. `None` on a stop.

    min sum((cost[i, r, m] - reward) * flow)   s.t.   sum_i flow <= units[r, m],   sum_r flow <= stock[i, m]
    """
    requests, stock = problem.requests, problem.supply.limit
    usable = problem.network.open[:, requests.site, None] & (stock[:, None] > 0) & (requests.units > 0)
    i, r, m = np.nonzero(usable)
    costs = np.broadcast_to(cost, usable.shape)[usable]
    # One more unit may take a chain of exchanges through every stockpile.
    reward = (1 + costs.max(initial=0)) * (1 + min(usable.shape[:2]))
    model = Model()
    flows = model.add_columns(costs - reward)
    model.add_terms(model.add_rows(upper=requests.units)[r, m], flows)
    model.add_terms(model.add_rows(upper=stock)[i, m], flows)
    if session.clock.stopped or (values := session.solve(model.matrix()).values) is None:
        return None
    sent = np.zeros(usable.shape, dtype=np.int64)
    sent[usable] = np.rint(values)
    rows = [[ANY_GROUP, *lane, 1, *sent[lane]] for lane in zip(*np.nonzero(sent.any(axis=2)), strict=True)]
    return Consignments(np.array(rows), problem.trucks.count)
