"""Re-checks a plan against the project, rule by rule, with no code of the models."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from floodplanner.domain.plan import OPTIMALITY_GAP, Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Lane, Project, Scenario, Units

_SLACK = 1e-6


class _Road(NamedTuple):
    km: float
    loaded_min: float
    empty_min: float


def verify(project: Project, plan: Plan) -> list[str]:
    """Every fault found, in words for developers. A sound plan has none."""
    try:
        return list(_Verifier(project, plan).faults())
    except KeyError as error:
        return [f"the plan uses {error}, which the project does not have"]


class _Verifier:
    def __init__(self, project: Project, plan: Plan) -> None:
        self.project, self.plan, settings = project, plan, project.settings
        self.materials = {material.name: material for material in project.materials}
        self.trucks = {truck.name: truck for truck in project.trucks}
        self.departures = {stockpile.name: stockpile.departures_per_step for stockpile in project.stockpiles}
        self.arrivals = {site.name: site.arrivals_per_step for site in project.sites}
        self.stock = _flatten(plan.allocation)
        self.roads: dict[Lane, _Road] = {}
        for lane in filter(project.has_road, project.distances_km):
            steps = settings.loaded_steps(project.driving_min(lane)), settings.empty_steps(project.driving_min(lane))
            self.roads[lane] = _Road(project.distances_km[lane], *(count * settings.step_min for count in steps))

    def faults(self) -> Iterator[str]:
        plan = self.plan
        yield from self._allocation()
        floods, probabilities = self.project.floods(), self.project.probabilities()
        if plan.response:
            floods, probabilities = (plan.response.flood,), (1.0,)
        elif plan.method == "deterministic":
            floods, probabilities = (self.project.average_flood(),), (1.0,)
        if [(day.name, day.probability) for day in plan.scenarios] != [
            (flood.name, probability) for flood, probability in zip(floods, probabilities, strict=True)
        ]:
            yield "the plan's scenarios are not the project's"
            return
        for flood, day in zip(floods, plan.scenarios, strict=True):
            yield from (f"{flood.name}: {fault}" for fault in self._scenario(flood, day))
        cost = math.fsum(day.probability * day.cost for day in plan.scenarios)
        if not _same(cost, plan.expected_cost):
            yield f"the expected cost is {cost}, not {plan.expected_cost}"
        if not plan.lower_bound <= cost * (1 + 1e-9) + _SLACK:
            yield "the lower bound is above the cost"
        if plan.status == "optimal" and plan.lower_bound < cost * (1 - OPTIMALITY_GAP) - _SLACK:
            yield "the plan is called optimal with a gap open"

    def _allocation(self) -> Iterator[str]:
        if not _whole(self.stock):
            yield "the allocation is not in whole units"
        if self.plan.fixed_allocation is not None:
            if +self.stock != +_flatten(self.project.allocations[self.plan.fixed_allocation]):
                yield "the allocation differs from the named one"
            return
        for name, material in self.materials.items():
            if sum(self.stock[stockpile, name] for stockpile in self.departures) != material.available:
                yield f"the allocation of {name} does not add up to what is available"
            for stockpile in self.project.stockpiles:
                if self.stock[stockpile.name, name] > stockpile.capacity.get(name, math.inf):
                    yield f"{stockpile.name} is over its capacity for {name}"
        if (relocation := self.plan.relocation) is not None:
            moves = (_flatten(self.project.allocations[relocation.start]) - self.stock).total()
            if moves != relocation.moves or (relocation.max_moves is not None and moves > relocation.max_moves):
                yield f"the allocation moves {moves} units"

    def _scenario(self, flood: Scenario, day: ScenarioPlan) -> Iterator[str]:
        # Trips alike in all but time and truck are checked once.
        loads = {id(trip.load): trip.load for trip in day.trips}
        alike = Counter((trip.truck_type, trip.stockpile, trip.site, id(trip.load)) for trip in day.trips)
        empty_legs = Counter((trip.truck_type, trip.return_to, trip.site) for trip in day.trips)
        lanes = {key[1:3] for key in alike} | {key[1:3] for key in empty_legs}
        if any(lane not in self.roads or flood.closes(lane) for lane in lanes):
            yield "a trip takes a closed road"
            return
        shipped: Counter[tuple[str, str]] = Counter()
        met = _flatten(day.shortage)
        cost = sum(units * (self.materials[name].shortage_cost or 0) for (_, name), units in met.items())
        yield from self._shortage(met)
        for (kind, stockpile, site, load), count in alike.items():
            yield from self._load(kind, loads[load])
            km = self.roads[stockpile, site].km
            cost += count * km * self.trucks[kind].cost_per_km
            for name, units in loads[load].items():
                material = self.materials[name]
                shipped[stockpile, name] += count * units
                met[site, name] += count * units
                cost += count * units * ((material.handling_cost or 0) + (material.cost_per_km or 0) * km)
        for (kind, stockpile, site), count in empty_legs.items():
            cost += count * self.roads[stockpile, site].km * self.trucks[kind].cost_per_km
        for kind, count in Counter({trip.truck: trip.truck_type for trip in day.trips}.values()).items():
            cost += count * self.trucks[kind].cost_per_truck
            if (fleet := self.trucks[kind].fleet) is not None and count > fleet:
                yield f"{count} of {kind} is more than the fleet"
        yield from (f"{stockpile} ships more {name} than it holds" for stockpile, name in shipped - self.stock)
        if +met != +_flatten(flood.demand):
            yield "deliveries and shortages do not add up to the demand"
        if not _same(cost, day.cost):
            yield f"it costs {cost}, not {day.cost}"
        yield from self._times(day.trips)
        yield from self._tours(day.trips)

    def _shortage(self, shortage: Counter[tuple[str, str]]) -> Iterator[str]:
        if not _whole(shortage):
            yield "a shortage is not in whole units"
        for site, name in +shortage:
            if self.materials[name].shortage_cost is None and self.plan.status != "partial":
                yield f"a shortage of {name} at {site} is not allowed"

    def _load(self, kind: str, load: Mapping[str, int]) -> Iterator[str]:
        truck, weight_t, volume_m3 = self.trucks[kind], 0.0, 0.0
        for name, units in load.items():
            weight_t += units * (self.materials[name].weight_t or 0)
            volume_m3 += units * (self.materials[name].volume_m3 or 0)
        if not _whole(load) or not any(load.values()):
            yield "a load is empty, or not in whole units"
        if weight_t > (truck.weight_t or 0) + _SLACK or volume_m3 > (truck.volume_m3 or 0) + _SLACK:
            yield f"a load is too heavy or too large for {kind}"

    def _times(self, trips: tuple[Trip, ...]) -> Iterator[str]:
        step_min = self.project.settings.step_min
        deadline_min = self.project.settings.steps * step_min + _SLACK
        for truck, _, stockpile, site, start_min, finish_min, _, _ in trips:
            if start_min < 0 or abs(math.remainder(start_min, step_min)) > _SLACK:
                yield f"{truck} starts between steps"
            if abs(finish_min - start_min - self.roads[stockpile, site].loaded_min) > _SLACK:
                yield f"a trip of {truck} has the wrong duration"
            if finish_min > deadline_min:
                yield f"{truck} finishes after the deadline"
        leaving = Counter((trip.stockpile, round(trip.start_min / step_min)) for trip in trips)
        arriving = Counter((trip.site, round(trip.finish_min / step_min)) for trip in trips)
        for counts, limit in ((leaving, self.departures), (arriving, self.arrivals)):
            yield from (
                f"{count} trucks at {place} in step {step}"
                for (place, step), count in counts.items()
                if count > limit[place]
            )

    def _tours(self, trips: tuple[Trip, ...]) -> Iterator[str]:
        for before, after in pairwise(sorted(trips, key=lambda trip: (trip.truck, trip.start_min))):
            if before.truck == after.truck and (
                (before.return_to, before.truck_type) != (after.stockpile, after.truck_type)
                or after.start_min < before.finish_min + self.roads[before.return_to, before.site].empty_min - _SLACK
            ):
                yield f"{after.truck} cannot be at {after.stockpile} in minute {after.start_min}"


def _flatten(table: Units) -> Counter[tuple[str, str]]:
    return Counter({(place, material): units for place, row in table.items() for material, units in row.items()})


def _whole(table: Mapping[str, int] | Mapping[tuple[str, str], int]) -> bool:
    return all(type(units) is int and units >= 0 for units in table.values())


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=_SLACK)
