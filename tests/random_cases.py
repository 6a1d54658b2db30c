"""Tiny random projects in which every rule binds now and then."""

import random
from dataclasses import replace

from floodplanner.domain.project import (
    NO_ROAD,
    Closure,
    Material,
    Project,
    Scenario,
    Settings,
    Site,
    Stockpile,
    TruckType,
)


def random_project(seed):
    rng = random.Random(seed)
    stockpiles, sites = ["A", "B", "C"][: rng.randint(2, 3)], ["X", "Y", "Z"][: rng.randint(1, 3)]
    materials = [_material(rng, name) for name in ["Block", "Cage", "Bag"][: rng.randint(1, 3)]]
    lanes = [(stockpile, site) for stockpile in stockpiles for site in sites]
    weights = [rng.randint(1, 4) for _ in range(rng.randint(1, 3))]
    return Project(
        Settings(deadline_h=rng.randint(4, 8) / 6, speed_kmh=60, loading_min=rng.choice([0, 10]), unloading_min=0),
        tuple(materials),
        tuple(_stockpile(rng, name, materials, limited=name != "A") for name in stockpiles),
        tuple(Site(name, rng.choice([1, 1, 2])) for name in sites),
        tuple(_truck(rng, *size) for size in [("Truck", 10, 12), ("Van", 4, 9)][: rng.choice([1, 1, 2])]),
        {lane: NO_ROAD if rng.random() < 0.12 else rng.randint(2, 35) for lane in lanes},
        scenarios=tuple(
            _flood(rng, f"Flood {number}", weight / sum(weights), lanes, materials)
            for number, weight in enumerate(weights)
        ),
    )


def with_deadlines_and_minimums(project, seed):
    rng, steps = random.Random(-seed), project.settings.steps
    sites = tuple(replace(site, deadline_h=rng.choice([None, rng.randint(3, steps) / 6])) for site in project.sites)
    stockpile = rng.choice(project.stockpiles)
    least = {each.name: min(rng.choice([0, 2, 5]), stockpile.capacity.get(each.name, 9)) for each in project.materials}
    return replace(project, sites=sites, minimum_stock={stockpile.name: least})


def _material(rng, name):
    weight_t, volume_m3 = {"Block": (rng.choice([3, 4, 5, 6]), 2), "Cage": (1, 5), "Bag": (2, 1)}[name]
    shortage_cost = rng.choice([None, None, 150, 900, 2000])
    return Material(
        name, weight_t, volume_m3, rng.randint(0, 100), rng.choice([0, 3, 7]), rng.randint(6, 16), shortage_cost
    )


def _stockpile(rng, name, materials, limited):
    capacity = {material.name: rng.randint(0, 6) for material in materials if limited and rng.random() < 0.4}
    return Stockpile(name, rng.choice([1, 1, 2]), capacity=capacity)


def _truck(rng, name, weight_t, volume_m3):
    costs = (rng.choice([0, 2]), rng.choice([0, 120])) if rng.random() < 0.4 else (0, 0)
    return TruckType(name, weight_t, volume_m3, rng.choice([None, None, 2, 3, 4]), *costs)


def _flood(rng, name, probability, lanes, materials):
    sites = sorted({site for _, site in lanes})
    demand = {site: {material.name: rng.choice([0, 0, 1, 2, 3, 5]) for material in materials} for site in sites}
    stockpile, site = rng.choice(lanes)
    closures = rng.choice([(), (), (), (Closure(stockpile, site),), (Closure(stockpile),)])
    return Scenario(name, demand, probability, closures)
