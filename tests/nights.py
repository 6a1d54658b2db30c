"""Tiny flood nights in the valley of `builders`, whose answers can be worked out by hand."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from floodplanner.domain.night.records import Entry, Order, Vehicle
from floodplanner.planning.night import dispatching
from floodplanner.planning.night.parameters import NightParameters
from tests.builders import block, blocks, roads, valley

dispatch = partial(dispatching.dispatch, parameters=NightParameters(moves=2000, first_moves=200, cure_moves=200))


def logged(project, *entries):
    return replace(project, log=(*project.log, *entries))


def at(clock):
    """A time of the night from noon on 7 August to noon on the 8th."""
    moment = datetime.fromisoformat(f"2026-08-07 {clock}")
    return moment + timedelta(days=moment.hour < 12)


def entry(clock, kind, units=None, due=None, **names):
    return Entry(at(clock), kind, due=due and at(due), units={} if units is None else {"Block": units}, **names)


def request(clock, name, site, units, due=None):
    return entry(clock, "request", units, due, request=name, site=site)


def departed(clock, vehicle, stockpile, site, units):
    return entry(clock, "departed", units, vehicle=vehicle, stockpile=stockpile, site=site)


def delivered(clock, vehicle, units=None):
    return entry(clock, "delivered", units, vehicle=vehicle)


def order(vehicle, stockpile, site, start, finish, units, trip=1):
    return Order(vehicle, stockpile, site, at(start), at(finish), {"Block": units}, trip)


def night_with_a_light_rest():
    """P alone. R1's third block is 5 t late by the hour, and each of R2's loads 10 t."""
    log = request("23:00", "R1", "X", 3, due="23:10"), request("23:00", "R2", "Y", 6, due="23:20")
    return night(*log, vehicles=(Vehicle("P", "Truck", "A"),), distances_km=roads(AX=20, AY=20, BX=None, BY=None))


def night(*log, **changes):
    """Truck P starts at A and Q at B. Each stockpile holds 10 blocks of 5 t, and a truck takes two."""
    vehicles = (Vehicle("P", "Truck", "A", "Lin", "0900-000-001"), Vehicle("Q", "Truck", "B"))
    stock = {"materials": (block(20),), "allocations": {"Current": blocks(A=10, B=10)}}
    return valley(**{"vehicles": vehicles, "log": log} | stock | changes)
