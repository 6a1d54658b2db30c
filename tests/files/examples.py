"""Projects and plans for the tests of files."""

import datetime
import functools

from floodplanner.domain import findings
from floodplanner.domain.plan import Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Closure, Event, Site, Stockpile, TruckType
from floodplanner.files.store import load_project
from floodplanner.locations import SAMPLES
from tests.builders import block, flood, roads, valley


@functools.cache
def district():
    return load_project(SAMPLES / "district.xlsx")


def full_project():
    """Every table in use. tests/data/saved holds it as version 1.0 saved it: leave both as they are."""
    return valley(
        flood("凱米", 0.25, X=3),
        flood("007", 0.75, [Closure("A", "X"), Closure("A")], Y=2),
        materials=(block(shortage_cost=1000),),
        stockpiles=(Stockpile("A", 2, 23.5, 120.25, {"Block": 6}), Stockpile("B")),
        sites=(Site("X", 2, 23.6, 120.3), Site("Y")),
        trucks=(TruckType("Truck", 10, 10, fleet=4), TruckType("Hired", 20, 30, None, 12.5, 5000)),
        distances_km=roads(AY=None),
        travel_min={("B", "X"): 55.5},
        history=(
            Event("莫拉克", {"X": {"Block": 4}}, datetime.date(2009, 8, 8)),
            Event("Undated", {"Y": {"Block": 1}}),
        ),
        allocations={"Current": {"A": {"Block": 1}, "B": {"Block": 9}}},
    )


def full_plan():
    """For `full_project`. A block costs 110 from A to X and 120 from B to Y: 0.25 x 330 + 0.75 x 240 = 262.5."""
    pair = {"Block": 2}
    to_x = (Trip("T1", "Truck", "A", "X", 0, 10, "A", pair), Trip("T2", "Truck", "A", "X", 0, 10, "A", {"Block": 1}))
    to_y = (Trip("T1", "Truck", "B", "Y", 0, 20, "B", pair),)
    return Plan(
        "stochastic",
        "optimal",
        262.5,
        262.5,
        {"A": {"Block": 3}, "B": {"Block": 7}},
        (ScenarioPlan("凱米", 0.25, 330, {}, to_x), ScenarioPlan("007", 0.75, 240, {}, to_y)),
        solver_use=(findings.SolverUse("highs", "chosen", 3),),
        fleet=findings.FleetNeed(1, {"Truck": 1}, 1, "凱米", 2),
        rounds=(findings.Round("A", 0.5, {"Block": 3}),),
        relocation=findings.Relocation(
            "Current",
            None,
            2,
            True,
            (findings.Transfer("Block", "B", "A", 2),),
            277.5,
            (findings.CurvePoint(2, 262.5),),
        ),
        risks=findings.Risks(
            (findings.Loss("A", 285, 0, 0, True),), (findings.StorageValue("A", 0, {"Block": 0}, True),)
        ),
    )


def response_findings():
    view = findings.ContractorView(revenue=420, truck_cost=100, cheapest_payment=330)
    return {
        "response": findings.Response(
            flood(X=3, closures=[Closure("B")]), "contractor", True, {"A": {"Block": 0}}, view
        ),
        "shortfalls": (findings.Shortfall("Flood", "X", "Block", 1, "stock", 1, ("A",)),),
    }
