"""Random nights, played minute by minute: the drivers follow the issued orders, late or not, and things go wrong."""

import random
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

import pytest

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import NO_ROAD, Material, Project, Settings, Site, Stockpile, TruckType
from floodplanner.planning.night import dispatching
from floodplanner.planning.night.duty import departure, issue_orders
from floodplanner.planning.night.parameters import NightParameters
from tests.nights import at, logged

HASTY = NightParameters(moves=0, cure_moves=0, tries_for_fewer_calls=1)
CAREFUL = replace(HASTY, moves=500)
STOCKPILES, SITES = "ABC", "XYZ"
MINUTE = timedelta(minutes=1)


def some_units(rng, most):
    return {"Block": rng.randint(1, most), "Bag": rng.randint(0, 5 * most)}


def random_night(rng):
    return Project(
        Settings(step_min=rng.choice([5, 10, 15, 25]), loading_min=rng.choice([0, 10, 20]), unloading_min=10),
        (Material("Block", 4, 2, 100, 3, 99), Material("Bag", 0.1, 0.4, 5, 0.1, 999)),
        tuple(Stockpile(name, rng.randint(1, 2)) for name in STOCKPILES),
        tuple(Site(name, rng.randint(1, 2)) for name in SITES),
        (TruckType("Small", 8, 8, cost_per_km=10), TruckType("Large", 20, 12, cost_per_km=20, cost_per_truck=500)),
        {(i, j): NO_ROAD if rng.random() < 0.1 else rng.uniform(1, 25) for i in STOCKPILES for j in SITES},
        allocations={"Current": {name: some_units(rng, 12) for name in STOCKPILES}},
        vehicles=tuple(Vehicle(name, rng.choice(["Small", "Large"]), rng.choice(STOCKPILES)) for name in "PQR"),
        log=tuple(Entry(at("22:03"), "request", site, site=site, units=some_units(rng, 8)) for site in SITES[:2]),
        soonest=rng.random() < 0.5,
    )


def random_news(rng, situation):
    now, stockpile, site = situation.at, rng.choice(STOCKPILES), rng.choice(SITES)
    vehicle, state = rng.choice(list(situation.vehicles.items()))
    mended = "returned" if state.haul else "in service"
    return rng.choice(
        [
            Entry(now, "request", f"R{now:%H%M}", site=site, due=now + 90 * MINUTE, units=some_units(rng, 4)),
            Entry(now, "out of service" if state.in_service else mended, vehicle=vehicle, stockpile=stockpile),
            Entry(now, "opened" if (stockpile, site) in situation.closed else "closed", stockpile=stockpile, site=site),
            Entry(now, "received", stockpile=stockpile, units=some_units(rng, 3)),
        ]
    )


def progress(situation, delay):
    """What the drivers report by now. `delay` gives how far behind each is."""
    for name, state in situation.vehicles.items():
        order = situation.next_orders.get(name)
        if state.in_service and state.haul and state.haul.expected + delay() <= situation.at:
            yield Entry(situation.at, "delivered", vehicle=name)
        elif state.in_service and not state.haul and order and is_ready(situation, order, delay()):
            yield departure(order, situation.at)


def is_ready(situation, order, delay):
    there = situation.earliest_start(order.vehicle, order.stockpile)
    return situation.departure_time(replace(order, start=max(order.start, there))) + delay <= situation.at


def play(seed, troubled):
    """Yields the orders planned after each report, and at odd moments between them.

    The first orders are hasty, so a careful search could better them even with no news.
    """
    rng = random.Random(seed)
    project, now = random_night(rng), at("22:03")
    project = issue_orders(project, dispatching.dispatch(project, parameters=HASTY))
    while now < at("11:00") + 12 * 60 * MINUTE:
        situation = replay(project, now)
        entries = list(progress(situation, lambda: MINUTE * rng.choice([0, *[40] * 9]) * troubled))
        if troubled and now < at("01:00") and not entries and rng.random() < 0.03:
            entries.append(random_news(rng, situation))
        project = logged(project, *entries)
        if entries or rng.random() < 0.02:
            result = dispatching.dispatch(project, now, parameters=HASTY if troubled else CAREFUL)
            yield result
            project = issue_orders(project, result) if result.changes else project
            if now > at("01:00") and not result.orders and not result.situation.under_way:
                return
        now += MINUTE
    pytest.fail("The night never ended.")


def total(loads):
    return sum(map(Counter, loads), Counter())


@pytest.mark.parametrize("seed", range(4))
def test_a_troubled_night_keeps_its_books(seed):
    for result in play(seed, troubled=True):
        situation, project = result.situation, result.situation.project
        received = [entry.units for entry in project.log if entry.kind == "received"]
        gone = [haul.load for haul in situation.hauls if haul.state != "returned"]
        assert total([*situation.stock.values(), *gone]) == total([*project.allocations["Current"].values(), *received])
        for site in SITES:
            coming = [order.load for order in result.orders if order.site == site]
            got = total([situation.delivered.get(site, {}), situation.under_way.get(site, {}), *coming])
            assert got <= total(request.units for request in situation.requests if request.site == site)
        for name, state in situation.vehicles.items():
            past = [(haul.departed, haul.ended or state.free_from) for haul in situation.hauls if haul.vehicle == name]
            planned = [(order.start, order.finish) for order in result.by_vehicle.get(name, ())]
            assert all(end <= start for (_, end), (start, _) in pairwise(past + planned))
    assert Dispatch(situation, ()).unserved == result.unserved
    assert situation.delivered


@pytest.mark.parametrize("seed", range(4))
def test_with_no_news_the_orders_stay(seed):
    for result in play(seed, troubled=False):
        assert (result.changes, result.orders) == ((), result.situation.standing)
    assert len(result.situation.hauls) == len(result.situation.issue.orders) > 0
