"""From the engine's numbers back to the project's names."""

from collections.abc import Sequence
from functools import cache

from floodplanner.algorithms.outcome import Result
from floodplanner.domain.plan import OPTIMALITY_GAP, Method, Plan, ScenarioPlan, Status, Trip
from floodplanner.domain.project import Project, Scenario, Units
from floodplanner.formulation.patterns import Load
from floodplanner.scheduling.day import Day
from floodplanner.scheduling.ground import Ground
from floodplanner.solvers.model import Ints


def to_plan(project: Project, floods: Sequence[Scenario], method: Method, result: Result) -> Plan:
    instance, names = result.instance, _Names(project)
    scenarios = tuple(
        ScenarioPlan(flood.name, probability, day.cost, names.shortage(day), names.trips(day, Ground.of(instance, s)))
        for s, (flood, probability, day) in enumerate(
            zip(floods, instance.probability.tolist(), result.days, strict=True)
        )
    )
    cost = result.cost
    status: Status = "optimal" if result.bound >= cost * (1 - OPTIMALITY_GAP) - 1e-9 else "feasible"
    if any(day.unmet for day in result.days):
        status = "partial"
    allocation = stock_table(project, result.stock)
    return Plan(
        method, status, cost, float(max(0.0, min(cost, result.bound))), allocation, scenarios, rounds=result.rounds
    )


def stock_table(project: Project, stock: Ints) -> Units:
    materials = [material.name for material in project.materials]
    rows = zip(project.stockpiles, stock.tolist(), strict=True)
    return {stockpile.name: dict(zip(materials, row, strict=True)) for stockpile, row in rows}


class _Names:
    def __init__(self, project: Project) -> None:
        self._stockpiles = [stockpile.name for stockpile in project.stockpiles]
        self._sites = [site.name for site in project.sites]
        self._materials = [material.name for material in project.materials]
        self._types = [truck.name for truck in project.trucks]
        step_min = project.settings.step_min
        step_min = int(step_min) if step_min == int(step_min) else step_min
        # Equal values are shared between trips: a large plan has a million of them.
        self._minutes = [step * step_min for step in range(project.settings.steps + 1)]
        self._load = cache(self._units)
        self._truck = cache("T{}".format)

    def shortage(self, day: Day) -> Units:
        sites = day.short.sum(axis=1).nonzero()[0].tolist()
        return {self._sites[j]: self._units(tuple(day.short[j].tolist())) for j in sites}

    def trips(self, day: Day, ground: Ground) -> tuple[Trip, ...]:
        stockpiles, sites, minutes, out = self._stockpiles, self._sites, self._minutes, ground.out
        trips = []
        for number, tour in enumerate(sorted(day.tours), 1):
            truck, kind = self._truck(number), self._types[tour[0][1].k]
            returns = [job.i for _, job in tour[1:]] + [ground.home[tour[-1][1].j]]
            trips += [
                Trip(
                    truck,
                    kind,
                    stockpiles[i],
                    sites[j],
                    minutes[t],
                    minutes[t + out[i][j]],
                    stockpiles[back],
                    self._load(load),
                )
                for (t, (_, i, j, load)), back in zip(tour, returns, strict=True)
            ]
        return tuple(sorted(trips, key=lambda trip: trip.start_min))

    def _units(self, load: Load) -> dict[str, int]:
        return {name: units for name, units in zip(self._materials, load, strict=True) if units}
