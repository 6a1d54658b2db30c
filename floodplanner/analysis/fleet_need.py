"""How many trucks to contract for: a fleet shown to be enough for every flood, and a bound on the smallest one."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.outcome import Result
from floodplanner.domain.findings import FleetNeed
from floodplanner.domain.project import Project, Scenario
from floodplanner.formulation.counts import Detail, add_counts
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling import rota
from floodplanner.scheduling.day import Day
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.quick import trucks_by_type
from floodplanner.solvers.model import Model
from floodplanner.solvers.session import Session


def fleet_need(project: Project, floods: Sequence[Scenario], result: Result, session: Session) -> FleetNeed:
    instance, days = result.instance, result.days
    fleet = [0] * len(instance.fleet)
    busiest_first = sorted(range(len(days)), key=lambda s: -_work(Ground.of(instance, s), days[s]))
    worst = busiest_first[0]
    for s in busiest_first:
        ground, enough = Ground.of(instance, s), list(map(max, fleet, trucks_by_type(instance, days[s].tours)))
        # Where each truck has a price, the plan already uses as few as pays.
        if enough != fleet and not (session.clock.overdue or instance.truck_cost.any()):
            enough = rota.smallest_fleet(ground.at_no_extra_cost(), days[s].jobs(), fleet, enough)
        if enough != fleet:
            fleet, worst = enough, s
    least = _lower_bound(result, worst, enough=sum(fleet), session=session)
    by_type = {truck.name: count for truck, count in zip(project.trucks, fleet, strict=True)}
    return FleetNeed(sum(fleet), by_type, least, floods[worst].name, max(len(day.tours) for day in days))


def _work(ground: Ground, day: Day) -> int:
    return sum(ground.out[i][j] + ground.back[i][j] for tour in day.tours for _, (_, i, j, _) in tour)


def _lower_bound(result: Result, s: int, enough: int, session: Session) -> int:
    """The fewest trucks of the count level, relaxed, that serve the flood from this stock at no more cost."""
    day = result.days[s]
    instance = result.instance.delivering_most() if day.unmet else result.instance
    instance = replace(instance, fleet=np.minimum(instance.fleet, enough))
    allowed = np.isfinite(instance.shortage_cost) & np.isinf(result.instance.shortage_cost)
    cost = day.cost + float(day.short.sum(axis=0)[allowed] @ instance.shortage_cost[allowed])
    model = Model()
    counts = add_counts(model, instance, s, 1, Supply.fixed(result.stock).add_stock(model), result.stock, Detail())
    fewest = model.matrix().minimising(counts.fleet.trucks, cost * (1 + 1e-9) + counts.tie_cost)
    bound = session.solve(fewest.relaxed()).bound
    return math.ceil(bound - 1e-4) if math.isfinite(bound) else min(1, len(day.tours))
