"""Re-checks a plan against the project, rule by rule. It shares no code with the models, not even their rounding."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from floodplanner.domain.allocation_verifier import allocation_faults, are_whole, flatten, is_same
from floodplanner.domain.plan import OPTIMALITY_GAP, Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Lane, Project, Scenario
from floodplanner.domain.right_of_way import give_way

_SLACK = 1e-6


class _Road(NamedTuple):
    """A lane, with its durations in whole steps."""

    km: float
    loaded: int
    empty: int


class _Haul(NamedTuple):
    """All of a trip but its truck and its time. A large plan repeats a few thousand, so each is checked once."""

    cost: float
    load: list[tuple[tuple[str, str], tuple[str, str], int]]
    """For each material: (stockpile, material), (site, material), and the units."""
    loaded_steps: int
    round_steps: int
    last_start: int
    """The last step at which it can start and still finish in time."""


def verify(project: Project, plan: Plan) -> list[str]:
    """Every fault found, in words for developers. A sound plan has none."""
    try:
        return [*allocation_faults(project, plan), *_Verifier(project, plan).faults()]
    except KeyError as error:
        return [f"the plan uses {error}, which the project does not have"]


class _Verifier:
    """The floods of one plan."""

    def __init__(self, project: Project, plan: Plan) -> None:
        self.project, self.plan, settings = project, plan, project.settings
        self.materials = {material.name: material for material in project.materials}
        self.trucks = {truck.name: truck for truck in project.trucks}
        self.departures = {stockpile.name: stockpile.departures_per_step for stockpile in project.stockpiles}
        self.arrivals = {site.name: site.arrivals_per_step for site in project.sites}
        self.stock = flatten(plan.allocation)
        self.deadlines = {
            site.name: math.floor(self._in_steps(60 * min(site.deadline_h or math.inf, settings.deadline_h)))
            for site in project.sites
        }
        self.roads: dict[Lane, _Road] = {}
        for lane in filter(project.has_road, project.distances_km):
            driving_min = project.driving_min(lane)
            minutes = driving_min + settings.loading_min + settings.unloading_min, driving_min
            steps = (max(1, math.ceil(self._in_steps(each))) for each in minutes)
            self.roads[lane] = _Road(project.distances_km[lane], *steps)
        self.hauls: dict[tuple[str, str, str, str, int], _Haul] = {}
        self.steps: dict[float, int] = {}
        """The step of each minute that has been seen to be on one."""

    def faults(self) -> Iterator[str]:
        plan = self.plan
        floods, probabilities = self.project.floods(), self.project.probabilities()
        if plan.response:
            floods, probabilities = (plan.response.flood,), (1.0,)
        elif plan.method == "deterministic":
            floods, probabilities = (self.project.average_flood(),), (1.0,)
        if [(each.name, each.probability) for each in plan.scenarios] != [
            (flood.name, probability) for flood, probability in zip(floods, probabilities, strict=True)
        ]:
            yield "the plan's scenarios are not the project's"
            return
        for flood, each in zip(floods, plan.scenarios, strict=True):
            give_way()
            yield from (f"{flood.name}: {fault}" for fault in self._scenario(flood, each))
        cost = math.fsum(each.probability * each.cost for each in plan.scenarios)
        if not is_same(cost, plan.expected_cost):
            yield f"the expected cost is {cost}, not {plan.expected_cost}"
        if not plan.lower_bound <= cost * (1 + 1e-9) + _SLACK:
            yield "the lower bound is above the cost"
        if plan.status == "optimal" and plan.gap > OPTIMALITY_GAP * (1 + 1e-6):
            yield "the plan is called optimal with a gap open"

    def _in_steps(self, minutes: float) -> Fraction:
        """Exact, but for the last bits of a float: 25 km at 50 km/h is three steps of 10 minutes."""
        steps = Fraction(minutes) / Fraction(self.project.settings.step_min)
        return Fraction(round(steps)) if abs(steps - round(steps)) <= 1e-9 else steps

    def _scenario(self, flood: Scenario, planned: ScenarioPlan) -> Iterator[str]:
        trips = planned.trips
        trucks, kinds, stockpiles, sites, starts, finishes, returns, loads = (
            zip(*trips, strict=True) if trips else [()] * 8
        )
        keys = list(zip(kinds, stockpiles, sites, returns, map(id, loads), strict=True))
        alike = Counter(keys)
        lanes = {key[1:3] for key in alike} | {(key[3], key[2]) for key in alike}
        if not lanes <= self.roads.keys() or (flood.closures and any(map(flood.closes, lanes))):
            yield "a trip takes a closed road"
            return
        for key in [key for key in alike if key not in self.hauls]:
            trip = trips[keys.index(key)]
            yield from self._load(trip.truck_type, trip.load)
            self.hauls[key] = self._haul(trip)
        for minute in {*starts, *finishes}.difference(self.steps):
            self.steps[minute] = round(minute / self.project.settings.step_min)
            if minute < 0 or abs(math.remainder(minute, self.project.settings.step_min)) > _SLACK:
                yield f"a trip starts between steps or ends between them, in minute {minute}"

        shipped: defaultdict[tuple[str, str], int] = defaultdict(int)
        met = defaultdict(int, flatten(planned.shortage) if planned.shortage else {})
        cost = sum(units * (self.materials[name].shortage_cost or 0) for (_, name), units in met.items())
        yield from self._shortage(met)
        for key, count in alike.items():
            haul = self.hauls[key]
            cost += count * haul.cost
            for taken, brought, units in haul.load:
                shipped[taken] += count * units
                met[brought] += count * units
        for kind, count in Counter(dict(zip(trucks, kinds, strict=True)).values()).items():
            cost += count * self.trucks[kind].cost_per_truck
            if (fleet := self.trucks[kind].fleet) is not None and count > fleet:
                yield f"{count} of {kind} is more than the fleet"
        for (stockpile, name), units in shipped.items():
            if units > self.stock[stockpile, name]:
                yield f"{stockpile} ships more {name} than it holds"
        demand = {(site, name): units for site, row in flood.demand.items() for name, units in row.items() if units}
        if {key: units for key, units in met.items() if units} != demand:
            yield "deliveries and shortages do not add up to the demand"
        if not is_same(cost, planned.cost):
            yield f"it costs {cost}, not {planned.cost}"
        yield from self._bays(stockpiles, starts, self.departures)
        yield from self._bays(sites, finishes, self.arrivals)
        yield from self._tours(trips, [self.hauls[key] for key in keys], starts)

    def _haul(self, trip: Trip) -> _Haul:
        out, back = self.roads[trip.stockpile, trip.site], self.roads[trip.return_to, trip.site]
        cost = (out.km + back.km) * self.trucks[trip.truck_type].cost_per_km
        for name, units in trip.load.items():
            cost += units * (
                (self.materials[name].handling_cost or 0) + (self.materials[name].cost_per_km or 0) * out.km
            )
        last_start = self.deadlines[trip.site] - out.loaded
        load = [((trip.stockpile, name), (trip.site, name), units) for name, units in trip.load.items()]
        return _Haul(cost, load, out.loaded, out.loaded + back.empty, last_start)

    def _shortage(self, shortage: Mapping[tuple[str, str], int]) -> Iterator[str]:
        """Where only a share of the floods is to be covered, the others may go short of anything."""
        if not are_whole(shortage):
            yield "a shortage is not in whole units"
        allowed = self.plan.status == "partial" or (
            self.plan.investment and 0 < self.plan.investment.cover_percent < 100
        )
        for (site, name), units in shortage.items():
            if units and self.materials[name].shortage_cost is None and not allowed:
                yield f"a shortage of {name} at {site} is not allowed"

    def _load(self, kind: str, load: Mapping[str, int]) -> Iterator[str]:
        truck, weight_t, volume_m3 = self.trucks[kind], 0.0, 0.0
        for name, units in load.items():
            weight_t += units * (self.materials[name].weight_t or 0)
            volume_m3 += units * (self.materials[name].volume_m3 or 0)
        if not are_whole(load) or not any(load.values()):
            yield "a load is empty, or not in whole units"
        if weight_t > (truck.weight_t or 0) + _SLACK or volume_m3 > (truck.volume_m3 or math.inf) + _SLACK:
            yield f"a load is too heavy or too large for {kind}"

    def _bays(self, places: Sequence[str], minutes: Sequence[float], per_step: Mapping[str, int]) -> Iterator[str]:
        slots = list(zip(places, map(self.steps.__getitem__, minutes), strict=True))
        if len(set(slots)) < len(slots):
            for (place, step), count in Counter(slots).items():
                if count > per_step[place]:
                    yield f"{count} trucks at {place} in step {step}"

    def _tours(self, trips: Sequence[Trip], hauls: Sequence[_Haul], starts: Sequence[float]) -> Iterator[str]:
        """Each trip takes its time and ends by its site's deadline, and each truck can be where its next one starts."""
        steps = self.steps
        free: dict[str, tuple[str, str, int]] = {}
        for number in sorted(range(len(trips)), key=starts.__getitem__):
            truck, kind, stockpile, _, start_min, finish_min, return_to, _ = trips[number]
            _, _, loaded_steps, round_steps, last_start = hauls[number]
            start = steps[start_min]
            if steps[finish_min] - start != loaded_steps:
                yield f"a trip of {truck} has the wrong duration"
            if start > last_start:
                yield f"{truck} finishes after the deadline"
            if truck in free:
                its_kind, where, when = free[truck]
                if its_kind != kind or where != stockpile or when > start:
                    yield f"{truck} cannot be at {stockpile} in minute {start_min}"
            free[truck] = kind, return_to, start + round_steps
