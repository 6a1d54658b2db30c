"""Plans written out by hand, so that reports can be tested without solving anything."""

from dataclasses import replace

from floodplanner.domain.appraisal import Appraisal
from floodplanner.domain.comparison import Comparison, Range, Score
from floodplanner.domain.findings import (
    ContractorView,
    CurvePoint,
    FleetNeed,
    Loss,
    Relocation,
    Response,
    Risks,
    Round,
    Shortfall,
    SolverUse,
    StorageValue,
    Transfer,
)
from floodplanner.domain.plan import Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Closure, Site, Stockpile
from tests.builders import block, flood, valley

CURRENT_STOCK = {"A": {"Block": 0}, "B": {"Block": 10}}
PROJECT = valley(flood("Small", X=2), flood("Large", X=4, Y=2), allocations={"Current": CURRENT_STOCK})


def trip(truck, stockpile, site, start_min, finish_min):
    return Trip(truck, "Truck", stockpile, site, start_min, finish_min, stockpile, {"Block": 2})


def plan(**changes):
    """A block costs 110 from A to X and 120 from B to Y, so the floods cost 220 and 680: 450 expected."""
    large = (trip("T1", "A", "X", 0, 10), trip("T2", "B", "Y", 0, 20), trip("T1", "A", "X", 20, 30))
    fields = {
        "method": "stochastic",
        "status": "optimal",
        "expected_cost": 450.0,
        "lower_bound": 450.0,
        "allocation": {"A": {"Block": 7}, "B": {"Block": 3}},
        "scenarios": (ScenarioPlan("Small", 0.5, 220.0, {}, large[:1]), ScenarioPlan("Large", 0.5, 680.0, {}, large)),
        "solver_use": (SolverUse("gurobi", "evaluation", 1), SolverUse("highs", "too_large", 2)),
        "fleet": FleetNeed(1, {"Truck": 1}, 1, "Large", 2),
    }
    return Plan(**fields | changes)


def full_plan():
    """With every finding that a season's plan can hold. A move from B to A costs 150: handling, and 50 km."""
    curve = (CurvePoint(0, 540.0, 0), CurvePoint(2, 480.0, 300, {"Block": 2}), CurvePoint(7, 450.0, 1050, {"Block": 7}))
    return plan(
        relocation=Relocation("Current", None, 7, True, (Transfer("Block", "B", "A", 7),), 540.0, curve, 1050),
        appraisal=Appraisal(today=score(), unmoved=score()),
        rounds=(Round("A", 0.25, {"Block": 9}, kept=False), Round("B", 0.5, {"Block": 3})),
        risks=Risks(
            (Loss("A", 330.0, 1.5, 0.5, True, {"Block": 1.5}), Loss("B", 460.0, 0, 0, False)),
            (StorageValue("A", 12.5, {"Block": 3}, True),),
        ),
    )


def response(**changes):
    large = replace(plan().scenarios[1], probability=1.0)
    today = replace(PROJECT.scenarios[1], closures=(Closure("B", "X"),))
    found = Response(today, "contractor", True, {"A": {"Block": 3}, "B": {"Block": 1}}, ContractorView(680, 80, 600))
    fields = {"scenarios": (large,), "expected_cost": 680.0, "lower_bound": 680.0, "fleet": None, "response": found}
    return plan(method="response", fixed_allocation="Ready", **fields | changes)


def score(name="Current", kind="named", **changes):
    """All at B, a block costs 140 to X and 120 to Y, so the floods cost 280 and 800."""
    figures = {"planned_cost": 540.0, "expected_cost": 540.0, "lower_bound": 540.0, "p95_cost": 800.0}
    return Score(name, kind, CURRENT_STOCK, **figures | {"worst_cost": 800.0, "costs": (280.0, 800.0)} | changes)


def comparison(**changes):
    figures = {"ws": Range(400, 400, 400), "hn": Range(450, 450, 450), "eev": Range(540, 540, 540)}
    return Comparison(**figures | {"scores": (score(), score("", "deterministic"))} | changes)


def crowded(stockpiles, materials, floods=3, trips=6):
    """A project and a partial plan with the given names. The figures fill a report; they do not add up."""
    site = f"{stockpiles[0]} bank"
    project = valley(
        *(replace(flood(f"Flood {n}"), demand={site: dict.fromkeys(materials, 5 * n)}) for n in range(floods)),
        materials=tuple(block(name=name) for name in materials),
        stockpiles=tuple(Stockpile(name, capacity={materials[0]: 20_000}) for name in stockpiles),
        sites=(Site(site),),
        distances_km={(name, site): 12.5 for name in stockpiles},
    )
    load = dict.fromkeys(materials, 2)
    day = tuple(
        Trip(f"T{n % 7 + 1}", "Truck", (home := stockpiles[n % len(stockpiles)]), site, 10 * n, 10 * n + 50, home, load)
        for n in range(trips)
    )
    short = {site: {materials[0]: 3}}
    return project, plan(
        status="partial",
        allocation={
            name: {material: (row * 7919 + column * 104_729) % 15_000 + 50 for column, material in enumerate(materials)}
            for row, name in enumerate(stockpiles)
        },
        scenarios=tuple(
            ScenarioPlan(each.name, 1 / floods, 1e6 + n, short, day) for n, each in enumerate(project.scenarios)
        ),
        shortfalls=tuple(
            Shortfall(each.name, site, materials[0], 3, "storage", 3, tuple(stockpiles[:2]))
            for each in project.scenarios
        ),
    )
