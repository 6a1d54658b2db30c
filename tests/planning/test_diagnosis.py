from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, solve
from floodplanner.analysis import diagnosis
from floodplanner.domain.findings import Shortfall
from floodplanner.domain.project import Closure, Site, Stockpile
from tests.builders import TRUCK, block, blocks, flood, roads, valley

ONLY_A = roads(BX=None, BY=None)


def partial_plan(project, **options):
    with pytest.raises(ImpossibleError) as caught:
        solve(project, **options)
    assert caught.value.plan.status == "partial"
    return caught.value.plan


@pytest.mark.parametrize(
    ("project", "units", "cause", "cure", "places"),
    [
        (valley(flood(X=13)), 3, "stock", 3, ()),
        (valley(flood(closures=[Closure("A", "X"), Closure("B")], X=2)), 2, "no_road", None, ()),
        # The nearest stockpile is 3 steps from X.
        (valley(flood(X=2), deadline_h=1 / 3, distances_km=roads(AX=30)), 2, "road_time", 0.5, ("A",)),
        (
            valley(flood(X=6), stockpiles=(Stockpile("A", capacity={"Block": 4}), Stockpile("B")), distances_km=ONLY_A),
            *(2, "storage", 2, ("A",)),
        ),
        # Five loads, and three steps in which one can arrive.
        (valley(flood(X=10), deadline_h=0.5, stockpiles=(Stockpile("A", 5), Stockpile("B"))), 4, "unloading", 2, ()),
        (valley(flood(X=10), deadline_h=0.5, sites=(Site("X", 5), Site("Y"))), 4, "loading", 2, ("A",)),
        # In 5 steps a truck makes three trips, so five loads take two.
        (
            valley(flood(X=10), deadline_h=5 / 6, trucks=(replace(TRUCK, fleet=1),), distances_km=ONLY_A),
            4,
            "trucks",
            1,
            (),
        ),
    ],
)
def test_each_cause_is_named_with_its_cure(project, units, cause, cure, places, solver):
    assert partial_plan(project, solver=solver).shortfalls == (
        Shortfall("Flood", "X", "Block", units, cause, cure, places, {"Truck": cure} if cause == "trucks" else {}),
    )


def test_a_demand_mistyped_by_orders_of_magnitude_is_diagnosed_without_listing_its_loads():
    (shortfall,) = partial_plan(valley(flood(X=288_000_000), materials=(block(288_000_000),))).shortfalls
    assert (shortfall.units, shortfall.cause, shortfall.cure) == (288_000_000 - 2 * 144, "unloading", 1_000_000)


def test_floods_that_pull_the_stock_apart_are_blamed_on_placement(solver):
    project = valley(flood("x", 0.6, X=8), flood("y", 0.4, Y=8), distances_km=roads(AY=None, BX=None))
    plan = partial_plan(project, solver=solver)
    assert plan.allocation == blocks(A=8, B=2)
    assert plan.shortfalls == (Shortfall("y", "Y", "Block", 6, "placement", 6, ("B",)),)


def test_stock_that_is_too_far_away_is_blamed_on_road_time():
    project = valley(flood(X=4), deadline_h=0.5, allocations={"Now": blocks(A=1, B=9)})
    (shortfall,) = partial_plan(project, allocation="Now").shortfalls
    assert (shortfall.units, shortfall.cause, shortfall.cure) == (3, "road_time", pytest.approx(4 / 6))


@pytest.mark.parametrize("method", ["stochastic", "heuristic", "network"])
def test_one_impossible_flood_leaves_the_others_whole(method):
    project = valley(flood("small", X=4), flood("huge", X=12), deadline_h=2, materials=(block(10),))
    small, huge = partial_plan(project, method=method, solver="highs").scenarios
    assert (small.cost, small.shortage, huge.cost, huge.shortage) == (440, {}, 1100, {"X": {"Block": 2}})


def test_a_vast_fleet_is_not_the_cure_for_a_crowded_bay(monkeypatch):
    few = {"trucks": (replace(TRUCK, fleet=1),), "distances_km": roads(AX=20, BX=None), "materials": (block(280),)}
    project = valley(flood(X=280), **few)
    assert [(each.cause, each.cure) for each in partial_plan(project).shortfalls] == [("trucks", 3)]
    monkeypatch.setattr(diagnosis._Flood, "_more_trucks", [200])
    assert [(each.cause, each.cure, each.places) for each in partial_plan(project).shortfalls] == [
        ("loading", 2, ("A",))
    ]


def test_what_does_not_exist_is_not_blamed_on_the_trucks():
    project = valley(flood(X=13), deadline_h=5 / 6, trucks=(replace(TRUCK, fleet=1),), distances_km=ONLY_A)
    assert [(each.units, each.cause) for each in partial_plan(project).shortfalls] == [(3, "stock"), (4, "trucks")]
