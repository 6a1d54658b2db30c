"""Why demand is left unmet, and what would cure it. It compares the day with what fewer limits would allow."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.outcome import Result
from floodplanner.algorithms.routing import route
from floodplanner.domain.findings import Cause, Shortfall
from floodplanner.domain.project import Project, Scenario
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling import rota, timetable
from floodplanner.scheduling.day import Cargo
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.packing import jobs_for, least_loads
from floodplanner.scheduling.quick import quick_day, trucks_by_type
from floodplanner.solvers.model import Ints, Mask
from floodplanner.solvers.session import Session


class _Reason(NamedTuple):
    cause: Cause
    cure: float | None = None
    stockpiles: Sequence[int] = ()


def diagnose(
    project: Project, floods: Sequence[Scenario], result: Result, materials: Mask, fixed: bool, session: Session
) -> tuple[Shortfall, ...]:
    """One entry for each shortage of `materials`. `fixed` says that the allocation was given and not chosen."""
    failing = [s for s, day in enumerate(result.days) if day.short[:, materials].any()]
    if not failing:
        return ()
    instance = result.instance.only(failing)
    unlimited = instance.with_unlimited_fleet().delivering_most(np.ones_like(materials))
    cargoes = route(unlimited, Supply.fixed(result.stock), session)[0]
    best_placed = cargoes if fixed else route(unlimited, Supply.with_foresight(instance), session)[0]
    shortfalls = []
    for number, s in enumerate(failing):
        in_time = not session.clock.overdue
        flood = _Flood(result, s, unlimited, number, cargoes[number], best_placed[number]) if in_time else None
        short = result.days[s].short
        for j, m in np.argwhere(short * materials).tolist():
            cause, cure, stockpiles = flood.reason(j, m, fixed) if flood else _Reason("unknown")
            if cause == "road_time" and cure:
                cure *= project.settings.step_min / 60
            names = floods[s].name, project.sites[j].name, project.materials[m].name
            places = tuple(project.stockpiles[i].name for i in stockpiles)
            shortfalls.append(Shortfall(*names, int(short[j, m]), cause, cure, places))
    return tuple(shortfalls)


class _Flood:
    """`cargo` is the most that roads and stock allow, and `best_placed` the most that any allocation would."""

    def __init__(self, result: Result, s: int, unlimited: Instance, number: int, cargo: Cargo, best_placed: Cargo):
        self.instance, self.stock, self.day = result.instance, result.stock, result.days[s]
        self.roads, self.usable = self.instance.roads(s), self.instance.usable(s)
        self.demand = self.instance.demand[s].sum(axis=0)
        self.cut_off = self.instance.demand[s][~self.usable.any(axis=0)].sum(axis=0)
        self.out_of_reach, self.unstorable = self._undelivered(cargo), self._undelivered(best_placed)
        ground, jobs = Ground.of(unlimited, number), jobs_for(unlimited, cargo)
        least = Counter({lane: least_loads(unlimited, units) for lane, units in cargo.items()})
        self.leaving, self.arriving = timetable.trucks_per_step(ground, Counter(job[1:3] for job in jobs) | least)
        self.more_trucks = 0
        with_any_fleet = quick_day(unlimited, number, Supply.fixed(self.stock), jobs)
        self.deliverable = with_any_fleet.short.sum() < self.day.short.sum()
        if self.deliverable and np.isfinite(self.instance.fleet).any():
            used = trucks_by_type(unlimited, with_any_fleet.tours)
            have = np.minimum(used, self.instance.fleet).astype(int).tolist()
            self.more_trucks = sum(rota.smallest_fleet(ground, with_any_fleet.jobs(), have, used)) - sum(have)

    def reason(self, j: int, m: int, fixed: bool) -> _Reason:
        return self._roads(j, self.roads[:, j]) or self._stock(j, m, fixed) or self._time(j, m)

    def _undelivered(self, cargo: Cargo) -> Ints:
        """[m], at the sites that can be reached."""
        undelivered: Ints = self.demand - self.cut_off - np.sum([0 * self.demand, *cargo.values()], axis=0)
        return undelivered

    def _roads(self, j: int, sources: Mask) -> _Reason | None:
        if not sources.any():
            return _Reason("no_road")
        if (sources & self.usable[:, j]).any():
            return None
        i = int(np.where(sources, self.instance.out_steps[:, j], math.inf).argmin())
        return _Reason("road_time", int(self.instance.out_steps[i, j]), [i])

    def _stock(self, j: int, m: int, fixed: bool) -> _Reason | None:
        left = self.stock[:, m] > self.day.shipped[:, m]
        if not self.out_of_reach[m] or (left & self.usable[:, j]).any():
            return None
        lacking = int(self.demand[m] - self.stock[:, m].sum())
        if lacking > 0 and (not left.any() or self.out_of_reach[m] <= lacking - self.cut_off[m]):
            return _Reason("stock", lacking)
        near = np.flatnonzero(self.usable[:, j]).tolist()
        if fixed and (too_far := left & self.roads[:, j]).any():
            return self._roads(j, too_far)
        if not fixed and self.unstorable[m] > max(0, lacking - self.cut_off[m]):
            return _Reason("storage", int(self.unstorable[m]), near)
        return _Reason("placement", int(self.out_of_reach[m]), near)

    def _time(self, j: int, m: int) -> _Reason:
        instance = self.instance
        costs = np.where(
            self.usable[:, j] & (self.stock[:, m] > self.day.shipped[:, m]), instance.flow_cost[:, j, m], math.inf
        )
        if instance.shortage_cost[m] <= costs.min() < math.inf:
            return _Reason("cost")
        if self.arriving.get(j, 0) > instance.arrivals[j]:
            return _Reason("unloading", self.arriving[j])
        if self.more_trucks:
            return _Reason("trucks", self.more_trucks)
        if full := [i for i, need in sorted(self.leaving.items()) if need > instance.departures[i]]:
            return _Reason("loading", max(self.leaving[i] for i in full), full)
        if self.deliverable:
            return _Reason("cost" if math.isfinite(instance.shortage_cost[m]) else "unknown")
        # Each end has slots enough, but not at steps that suit the other.
        busy = sorted(self.leaving)
        return _Reason("loading", int(instance.departures[busy].max()) + 1, busy) if busy else _Reason("unknown")
