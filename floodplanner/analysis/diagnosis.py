"""Why demand is left unmet, and what would cure it. It compares the schedule with what fewer limits would allow."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from floodplanner.algorithms.result import Result
from floodplanner.algorithms.transportation import route
from floodplanner.analysis.fleet_size import FleetTrials
from floodplanner.domain.findings import Cause, Shortfall
from floodplanner.domain.project import Project, Scenario
from floodplanner.formulation.instance import SIZE_TOLERANCE, Instance
from floodplanner.formulation.supply import Supply
from floodplanner.formulation.trip_count_relaxation import slots_needed
from floodplanner.scheduling.floods import consign, problem_of, truckloads
from floodplanner.scheduling.load_packing import pack
from floodplanner.scheduling.schedule import Schedule, priced, trucks_by_type
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import Ints, Mask
from floodplanner.solvers.session import Session

_CROWDED = 0.9
"""The share of a bay's slots."""


class _Reason(NamedTuple):
    """A shortfall's cause and cure, in the engine's numbers."""

    cause: Cause
    cure: float | None = None
    stockpiles: Sequence[int] = ()
    trucks: Sequence[int] = ()
    """[k]"""


class _Cargoes(NamedTuple):
    """The most that roads and stock let through to one flood, as rows of (i, j, units by material...)."""

    as_placed: Ints
    best_placed: Ints
    """With any allocation that is allowed."""
    without_minimums: Ints


def diagnose(
    project: Project, floods: Sequence[Scenario], result: Result, materials: Mask, fixed: bool, session: Session
) -> tuple[Shortfall, ...]:
    """An entry or two for each shortage of `materials`. `fixed` says that the allocation was given and not chosen."""
    failing = [s for s, schedule in enumerate(result.schedules) if schedule.short[:, materials].any()]
    if not failing:
        return ()
    instance = result.instance.only(failing)
    unlimited = instance.with_unlimited_fleet().delivering_most(np.ones_like(materials))
    supplies = [Supply.fixed(result.stock)] * 3
    if not fixed:
        supplies[1:] = map(Supply.with_foresight, (instance, replace(instance, minimum=0 * instance.minimum)))
    cargoes = map(_Cargoes._make, zip(*(route(unlimited, supply)[0] for supply in supplies), strict=True))
    shortfalls = []
    for number, (s, cargo) in enumerate(zip(failing, cargoes, strict=True)):
        flood, short = _Flood(result, s, unlimited, number, cargo, session), result.schedules[s].short
        for j, m in np.argwhere(short * materials).tolist():
            names = floods[s].name, project.sites[j].name, project.materials[m].name
            for units, (cause, cure, stockpiles, trucks) in flood.reasons(j, m, fixed):
                figure = cure * project.settings.step_min / 60 if cause == "road_time" and cure else cure
                places = tuple(project.stockpiles[i].name for i in stockpiles)
                by_type = {project.trucks[k].name: more for k, more in enumerate(trucks)}
                shortfalls.append(Shortfall(*names, units, cause, figure, places, by_type))
    return tuple(shortfalls)


class _Flood:
    """A flood that goes short. It is flood `number` of `unlimited`, which has trucks enough and delivers all."""

    def __init__(self, result: Result, s: int, unlimited: Instance, number: int, cargoes: _Cargoes, session: Session):
        self.instance, self.stock, self.schedule = result.instance, result.stock, result.schedules[s]
        self.roads, self.usable = self.instance.roads(s), self.instance.usable(s)
        self.demand = self.instance.demand[s].sum(axis=0)
        self._absent = np.zeros_like(self.demand)
        self.cut_off = self.instance.demand[s][~self.usable.any(axis=0)].sum(axis=0)
        self.out_of_reach, self.unplaceable, self.unstorable = map(self._undelivered, cargoes)
        self._unlimited, self._number, self._cargo, self._session = unlimited, number, cargoes.as_placed, session

    def reasons(self, j: int, m: int, fixed: bool) -> list[tuple[int, _Reason]]:
        """Each with its units. What time does not allow may also not exist, and that part is put down to the stock."""
        units = int(self.schedule.short[j, m])
        if reason := self._roads(j, self.roads[:, j]) or self._stock(j, m, fixed):
            return [(units, reason)]
        lacking, reason = int(self.demand[m] - self.stock[:, m].sum()), self._time(j, m)
        absent = 0 if reason.cause == "cost" else int(np.clip(lacking - self.cut_off[m] - self._absent[m], 0, units))
        self._absent[m] += absent
        return [part for part in ((absent, _Reason("stock", lacking)), (units - absent, reason)) if part[0]]

    @cached_property
    def _loads(self) -> Ints:
        """[i, j]: the trips that the cargo takes. Far more than there are slots are only estimated."""
        instance, loads = self.instance, np.zeros_like(self.instance.out_steps)
        least = np.ceil(truckloads(instance, self._cargo).min(axis=0, initial=math.inf) - SIZE_TOLERANCE)
        for (i, j, *units), at_least in zip(self._cargo.tolist(), least.tolist(), strict=True):
            most = 2 * instance.steps * int(max(instance.departures[i], instance.arrivals[j]))
            loads[i, j] = max(at_least, len(pack(instance.unit_sizes, max(instance.truck_sizes), tuple(units), most)))
        return loads

    @cached_property
    def _leaving(self) -> Ints:
        """[i]: the departures per step that the cargo takes."""
        return slots_needed(self.instance.start_steps, self._loads)

    @cached_property
    def _arriving(self) -> Ints:
        """[j]"""
        return slots_needed(self.instance.start_steps.T, self._loads.T)

    @cached_property
    def _with_any_fleet(self) -> Schedule | None:
        """A schedule that delivers more, if more trucks allow one."""
        instance, problem = self._unlimited, problem_of(self._unlimited, self._number, Supply.fixed(self.stock))
        schedule = priced(instance, self._number, search(problem, consign(instance, self._cargo)).trips)
        return schedule if schedule.short.sum() < self.schedule.short.sum() else None

    @cached_property
    def _more_trucks(self) -> list[int]:
        """[k]: with these added, it delivers more."""
        if self._with_any_fleet is None or np.isinf(self.instance.fleet).all():
            return []
        have = np.where(
            np.isinf(self.instance.fleet),
            trucks_by_type(self.instance, self._with_any_fleet.trips),
            self.instance.fleet,
        )
        trials = FleetTrials(
            self._unlimited.only([self._number]), self.stock, [self._with_any_fleet], have.astype(np.int64)
        )
        trials.find_by_list_scheduling(1, self._session)
        more: list[int] = (trials.fleets[trials.size_for(1)] - trials.fleets[0]).tolist()
        return more

    def _undelivered(self, cargo: Ints) -> Ints:
        """[m], at the sites that can be reached."""
        undelivered: Ints = self.demand - self.cut_off - cargo[:, 2:].sum(axis=0)
        return undelivered

    def _roads(self, j: int, sources: Mask) -> _Reason | None:
        if not sources.any():
            return _Reason("no_road")
        if (sources & self.usable[:, j]).any():
            return None
        i = int(np.where(sources, self.instance.out_steps[:, j], math.inf).argmin())
        return _Reason("road_time", int(self.instance.out_steps[i, j]), [i])

    def _stock(self, j: int, m: int, fixed: bool) -> _Reason | None:
        left = self.stock[:, m] > self.schedule.shipped[:, m]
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
        if not fixed and self.unplaceable[m] > self.unstorable[m]:
            elsewhere = np.flatnonzero(~self.usable[:, j] & (self.instance.minimum[:, m] > 0)).tolist()
            return _Reason("minimum", int(self.unplaceable[m] - self.unstorable[m]), elsewhere)
        return _Reason("placement", int(self.out_of_reach[m]), near)

    def _time(self, j: int, m: int) -> _Reason:
        """A bay that is nearly full takes the blame from the trucks, where most of those would only stand waiting:

        loads > 90% * steps * departures,  and  more trucks > 2 * sum(loads * steps of a round trip) / steps
        """
        instance = self.instance
        costs = np.where(
            self.usable[:, j] & (self.stock[:, m] > self.schedule.shipped[:, m]), instance.flow_cost[:, j, m], math.inf
        )
        if instance.shortage_cost[m] <= costs.min() < math.inf:
            return _Reason("cost")
        if self._session.clock.overdue:
            return _Reason("unknown")
        leaving, arriving = self._leaving, self._arriving
        if arriving[j] > instance.arrivals[j]:
            return _Reason("unloading", int(arriving[j]))
        crowded = np.flatnonzero(self._loads.sum(axis=1) > _CROWDED * instance.steps * instance.departures).tolist()
        trucks_kept_busy = (self._loads * (instance.out_steps + instance.back_steps)).sum() / instance.steps
        if crowded and sum(self._more_trucks) > 2 * trucks_kept_busy:
            return _Reason("loading", int(np.maximum(leaving, instance.departures + 1)[crowded].max()), crowded)
        full = np.flatnonzero(leaving > instance.departures).tolist()
        if any(self._more_trucks):
            return _Reason("trucks", sum(self._more_trucks), full, self._more_trucks)
        if full:
            return _Reason("loading", int(leaving[full].max()), full)
        if self._with_any_fleet:
            return _Reason("cost" if math.isfinite(instance.shortage_cost[m]) else "unknown")
        # Each end has slots enough, but not at steps that suit the other.
        busy = np.flatnonzero(leaving).tolist()
        return _Reason("loading", int(instance.departures[busy].max()) + 1, busy) if busy else _Reason("unknown")
