"""Tiny projects whose answers can be worked out by hand."""

from dataclasses import replace
from pathlib import Path

from floodplanner.domain.project import NO_ROAD, Material, Project, Scenario, Settings, Site, Stockpile, TruckType
from floodplanner.files.store import load_project
from floodplanner.locations import SAMPLES

TRUCK = TruckType("Truck", weight_t=10, volume_m3=10)


def block(available=10, **changes):
    """Two fit a truck. One costs 100 to handle and 1 a km."""
    figures = {"name": "Block", "weight_t": 5, "volume_m3": 1, "handling_cost": 100, "cost_per_km": 1}
    return Material(**figures | changes, available=available)


def flood(name="Flood", probability=None, closures=(), **blocks_by_site):
    demand = {site: {"Block": units} for site, units in blocks_by_site.items()}
    return Scenario(name, demand, probability, tuple(closures))


def valley(*floods, deadline_h=24, **changes):
    """Stockpile A is 10 km from site X and 30 km from Y; B is 40 km from X and 20 km from Y.

    At 60 km/h with no loading time, 10 km is one step.
    """
    fields = {
        "settings": Settings("Valley", "NTD", deadline_h, step_min=10, speed_kmh=60, loading_min=0, unloading_min=0),
        "materials": (block(),),
        "stockpiles": (Stockpile("A"), Stockpile("B")),
        "sites": (Site("X"), Site("Y")),
        "trucks": (TRUCK,),
        "distances_km": roads(),
        "scenarios": floods,
    }
    return Project(**fields | changes)


def roads(**km):
    """The valley's distances. `AY=None` takes the road from A to Y away."""
    lanes = {"AX": 10, "AY": 30, "BX": 40, "BY": 20} | km
    return {tuple(lane): NO_ROAD if distance is None else distance for lane, distance in lanes.items()}


def case(name):
    """A sample, or a small synthetic case from tests/data/cases."""
    path = Path(__file__).parent / "data" / "cases" / f"{name}.xlsx"
    return load_project(path if path.exists() else SAMPLES / path.name)


def blocks(**by_stockpile):
    """An allocation."""
    return {stockpile: {"Block": units} for stockpile, units in by_stockpile.items()}


def short_valley(**changes):
    """A holds two blocks, and X needs two or six. A block costs 200 to buy, and 1,000 when it is short."""
    materials = (block(2, shortage_cost=1000, purchase_cost=200),)
    fields = {"materials": materials, "allocations": {"Current": blocks(A=2)}}
    return valley(flood("Small", X=2), flood("Large", X=6), **fields | changes)


def bags_or_a_block():
    """The budget buys four of the ten bags that one flood needs, or the one block that the other needs."""
    materials = block(0, purchase_cost=300), block(0, name="Bag", purchase_cost=100)
    project = valley(flood("Small", X=1), Scenario("Large", {"X": {"Bag": 10}}), materials=materials)
    return replace(project, settings=replace(project.settings, budget=400))
