"""Synthetic cases for the benchmarks, the same in every run."""

import math
import random
from dataclasses import replace
from pathlib import Path

from floodplanner import Project, load_project
from floodplanner.domain.project import Material, Scenario, Site, Stockpile, TruckType
from floodplanner.locations import SAMPLES
from floodplanner.planning.scenarios.generation import generate

_TRUCK = TruckType("20-ton truck", 10, 26.6)
FLEETS = {
    "tight": (replace(_TRUCK, fleet=8),),
    "priced": (replace(_TRUCK, cost_per_km=15, cost_per_truck=6000),),
    "mixed": (
        replace(_TRUCK, fleet=10, cost_per_km=15, cost_per_truck=6000),
        TruckType("35-ton trailer", 21, 40, 4, 24, 11_000),
    ),
    "per-km": (replace(_TRUCK, cost_per_km=15),),
}


def sample(name: str, floods: int | None = None) -> Project:
    """As it ships or, with `floods`, with that many generated in place of its own."""
    project = load_project(SAMPLES / f"{name}.xlsx")
    return project if floods is None else replace(project, scenarios=generate(project, floods, seed=1))


def fleet(name: str) -> Project:
    """The river office with shortage costs, and one of the `FLEETS`."""
    project = sample("river-office")
    shortage_costs = zip(project.materials, (20_000, 40_000, 9000), strict=True)
    materials = tuple(replace(material, shortage_cost=cost) for material, cost in shortage_costs)
    return replace(project, materials=materials, trucks=FLEETS[name])


def of_the_tests(name: str, floods: int | None = None) -> Project:
    project = load_project(Path(__file__).parents[1] / "tests/data/cases" / f"{name}.xlsx")
    return project if floods is None else replace(project, scenarios=generate(project, floods, seed=1))


def region() -> Project:
    """40 stockpiles, 80 sites and 300 floods, with little stock to spare."""
    blocks = zip(sample("river-office").materials, (600, 400, 60), strict=True)
    materials = tuple(replace(material, available=units, shortage_cost=40_000) for material, units in blocks)
    return _scattered(40, 80, 300, materials, typical_units=(25, 16, 2))


def relief() -> Project:
    """27 stockpiles, 23 sites and 64 floods, with 15 light materials that go by the thousand."""
    rng = random.Random(2)
    weights = [10 ** rng.uniform(-3.5, -2) for _ in range(15)]
    materials = tuple(Material(f"Item {m}", weight, 5 * weight, 24, 1.1, 9000, 900) for m, weight in enumerate(weights))
    return _scattered(27, 23, 64, materials, typical_units=(1200,) * 15)


def short_day() -> Project:
    """Three floods on a corner of the river office with three hours to deliver: small enough for the network method."""
    project = sample("river-office", 3)
    stockpiles, sites = project.stockpiles[:3], project.sites[:3]
    lanes = [(stockpile.name, site.name) for stockpile in stockpiles for site in sites]
    rng = random.Random(3)
    floods = tuple(
        Scenario(
            flood.name, {site.name: {each.name: rng.randint(0, 8) for each in project.materials} for site in sites}
        )
        for flood in project.scenarios
    )
    return Project(
        replace(project.settings, deadline_h=3),
        tuple(replace(material, available=24) for material in project.materials),
        stockpiles,
        sites,
        project.trucks,
        {lane: project.distances_km[lane] for lane in lanes},
        scenarios=floods,
    )


def _scattered(
    stockpiles: int, sites: int, floods: int, materials: tuple[Material, ...], typical_units: tuple[int, ...]
) -> Project:
    """Places at random on a square of 120 km. A flood hits a site and its nearest neighbours."""
    rng = random.Random(1)
    yards = {f"S{i}": (rng.uniform(0, 120), rng.uniform(0, 120)) for i in range(stockpiles)}
    levees = {f"E{j}": (rng.uniform(0, 120), rng.uniform(0, 120)) for j in range(sites)}

    def flood(number: int) -> Scenario:
        centre = rng.choice(list(levees.values()))
        hit = sorted(levees, key=lambda site: math.dist(levees[site], centre))[: rng.randint(3, 10)]
        needs = list(zip(materials, typical_units, strict=True))
        demand = {site: {each.name: round(rng.expovariate(1 / units)) for each, units in needs} for site in hit}
        return Scenario(f"Synthetic flood {number + 1}", demand)

    office = sample("river-office")
    return Project(
        office.settings,
        materials,
        tuple(map(Stockpile, yards)),
        tuple(map(Site, levees)),
        office.trucks,
        {(i, j): round(1.3 * math.dist(yards[i], levees[j]), 1) for i in yards for j in levees},
        scenarios=tuple(map(flood, range(floods))),
    )
