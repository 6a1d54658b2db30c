"""The duty officer's steps, each from one project to the next: setting up, issuing orders, and closing the night."""

import re
from dataclasses import replace
from datetime import datetime
from itertools import cycle

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.changes import open_calls
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Entry, Issue, Order, Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.situation import Situation, by_place
from floodplanner.domain.project import CURRENT, Event, Project, Site

_MOST_OF_A_TYPE = 200


def vehicles_from_trucks(project: Project) -> tuple[Vehicle, ...]:
    """A first list for the officer to correct: each type's fleet, dealt out over the stockpiles, the fullest first.

    A type with no limit on its fleet gets one vehicle for each stockpile that holds stock.
    """
    today = project.allocations.get(CURRENT, {})
    tonnes = {
        place.name: sum(
            (each.weight_t or 0) * today.get(place.name, {}).get(each.name, 0) for each in project.materials
        )
        for place in project.stockpiles
    }
    stocked = sorted((name for name in tonnes if tonnes[name]), key=lambda name: -tonnes[name]) or list(tonnes)
    homes = cycle(stocked or [""])
    return tuple(
        Vehicle(f"{truck.name} #{number + 1}", truck.name, next(homes))
        for truck in project.trucks
        for number in range(min(_MOST_OF_A_TYPE, len(stocked) if truck.fleet is None else truck.fleet))
    )


def next_request_name(project: Project) -> str:
    """R1, R2 and so on: one that the log has not used."""
    numbers = [
        int(found[1]) for entry in project.log if (found := re.fullmatch(r"r(\d{1,9})", name_key(entry.request)))
    ]
    return f"R{max(numbers, default=0) + 1}"


def departure(order: Order, time: datetime) -> Entry:
    """The entry that says that this order has left the gate."""
    return Entry(time, "departed", vehicle=order.vehicle, stockpile=order.stockpile, site=order.site, units=order.load)


def issue_orders(project: Project, dispatch: Dispatch) -> Project:
    """The project with these orders issued under the next number."""
    number = max((issue.number for issue in project.issues), default=0) + 1
    situation = dispatch.situation
    to_call = sorted({change.vehicle for change in (*open_calls(situation), *dispatch.changes)})
    closed = tuple(map(str, situation.closed_points))
    issue = Issue(number, situation.at, dispatch.orders, tuple(to_call), situation.basis, closed)
    return replace(project, issues=(*project.issues, issue))


def mark_told(project: Project, vehicle: str) -> Project:
    """The project in which this vehicle's driver has been given the latest issue."""
    *earlier, latest = sorted(project.issues, key=lambda issue: issue.number)
    to_call = tuple(name for name in latest.to_call if name != vehicle)
    return replace(project, issues=(*earlier, replace(latest, to_call=to_call)))


def loads_aboard(situation: Situation) -> str:
    """Why the night cannot be closed yet. Blank if every truck is empty."""
    loaded = [vehicle for vehicle, state in situation.vehicles.items() if state.haul]
    message = tr("A load is still aboard {vehicles}. Enter that it was delivered or returned, then close the night.")
    return message.format(vehicles=", ".join(loaded)) if loaded else ""


def close_night(project: Project, name: str) -> Project:
    """Adds the flood to the history, makes the stock left today's stock, and empties the log. Raises InputError.

    The event holds what was requested, so that a shortage does not shrink the floods that later seasons plan for, or
    what was delivered where that is more. Available changes by as much as today's stock does.
    """
    situation, name = replay(project), name.strip()
    if errors := [problem for problem in situation.problems if not problem.warning]:
        raise InputError(errors)
    if not project.log:
        raise InputError(tr("The log is empty, so there is no night to close."))
    if not name or name_key(name) in {name_key(event.name) for event in project.history}:
        raise InputError(tr("Give the flood a name that the history does not have yet."))
    if loaded := loads_aboard(situation):
        raise InputError(loaded)

    demand = by_place((request.site, request.units) for request in situation.requests)
    for site, delivered in situation.delivered.items():
        row = demand.setdefault(site, {})
        row |= {material: max(units, row.get(material, 0)) for material, units in delivered.items()}
    event = Event(name, demand, min(entry.time for entry in project.log).date())

    before, after = project.allocations.get(CURRENT, {}), situation.stock
    materials = []
    for material in project.materials:
        held_before, held = (sum(row.get(material.name, 0) for row in stock.values()) for stock in (before, after))
        materials.append(replace(material, available=max(held, (material.available or 0) + held - held_before)))
    return replace(
        _with_breaches(project, situation.project.sites[len(project.sites) :]),
        materials=tuple(materials),
        history=(*project.history, event) if demand else project.history,
        allocations={**project.allocations, CURRENT: after},
        log=(),
        issues=(),
    )


def _with_breaches(project: Project, breaches: tuple[Site, ...]) -> Project:
    """The history needs them as sites. Their distances are those with the night's closures lifted."""
    if not (breaches and project.roads):
        return project
    from floodplanner.domain.roads.detours import rerouted

    return rerouted(project, breaches, project.roads.closed)
