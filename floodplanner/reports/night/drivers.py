"""What the drivers are told: by telephone, in a message, and on their slips."""

from itertools import zip_longest

from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import Change, is_unchanged
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.reports.night.wording import closed_stretches, drill_marked, issue_text
from floodplanner.reports.wording import numbers

_TRIPS_IN_A_MESSAGE = 3


def directions(dispatch: Dispatch, vehicle: str) -> list[str]:
    """What a driver cannot know: which roads are closed, where a new breach lies, and what its callers said."""
    situation, haul = dispatch.situation, dispatch.situation.vehicles[vehicle].haul
    sites = {order.site for order in dispatch.by_vehicle.get(vehicle, ())} | ({haul.site} if haul else set())
    breaches = [
        numbers.sentences([tr("{site} is at {point}.").format(site=entry.site, point=entry.point), entry.note])
        for entry in situation.project.log
        if entry.kind == "breach" and entry.site in sites
    ]
    notes = [
        tr("{site}: {note}").format(site=each.request.site, note=each.request.note)
        for each in dispatch.requests
        if each.request.note and any(share.vehicle == vehicle and share.stage != "delivered" for share in each.shares)
    ]
    return [*_stretches_to_avoid(situation), *breaches, *dict.fromkeys(notes)]


def _stretches_to_avoid(situation: Situation, *, spoken: bool = False) -> list[str]:
    """One sentence or none. Orders name only the ends of a trip, and their times count on the detour."""
    closed = closed_stretches(situation, spoken=spoken)
    return [tr("Closed: {roads}.").format(roads=numbers.names(closed, most=6))] if closed else []


def order_text(situation: Situation, order: Order) -> str:
    return tr("{start} load {load} at {stockpile}, to {site} by {finish}").format(
        start=clock_text(order.start, situation.at),
        load=numbers.load(order.load),
        stockpile=order.stockpile,
        site=order.site,
        finish=clock_text(order.finish, situation.at),
    )


def change_text(situation: Situation, change: Change) -> str:
    """What to say to the driver."""
    return with_warning(situation, change, _news(situation, change))


def with_warning(situation: Situation, change: Change, text: str) -> str:
    """A closure that the driver has not heard of follows the order, unless it is all the news or lies just ahead."""
    is_news = change.warning or (change.kind == "first orders" and bool(situation.detoured))
    closed = _stretches_to_avoid(situation, spoken=True) if is_news else []
    if change.on_that_road:
        closed = [tr("A road on your present trip has closed."), *closed]
    if closed and change.kind != "detour":
        closed.append(tr("Go round it."))
    lines = [numbers.sentences(closed), text]
    return "\n".join(filter(None, lines if change.on_that_road or change.kind == "detour" else lines[::-1]))


def _news(situation: Situation, change: Change) -> str:
    if change.kind == "detour":
        following = [tr("Next: {new}.").format(new=order_text(situation, order)) for order in change.after[:1]]
        return numbers.sentences([tr("Go round it. The loads and places stay the same."), *following])
    if change.kind == "stand down":
        return tr("No more trips. Cancelled: {old}.").format(old=order_text(situation, change.before[0]))
    new = order_text(situation, change.after[0])
    if change.kind == "first orders":
        return tr("Next: {new}.").format(new=new)
    if change.kind == "later trips":
        return numbers.sentences([tr("The next trip stays."), _first_difference(situation, change)])
    return tr("Next: {new}. This replaces: {old}.").format(new=new, old=order_text(situation, change.before[0]))


def _first_difference(situation: Situation, change: Change) -> str:
    for old, new in zip_longest(change.before, change.after):
        if new is None:
            return tr("Cancelled, with any after it: {old}.").format(old=order_text(situation, old))
        if old is None or not is_unchanged(old, new):
            text = tr("Trip {number} is now: {new}. That makes {trips} to go.")
            return text.format(number=new.trip, new=order_text(situation, new), trips=numbers.trips(len(change.after)))
    return ""


def driver_message(dispatch: Dispatch, vehicle: str) -> str:
    """A driver's next orders, as a few lines for a messaging app."""
    situation, orders = dispatch.situation, dispatch.by_vehicle.get(vehicle, ())
    state = situation.vehicles[vehicle]
    lines = [drill_marked(situation, f"{vehicle} {state.vehicle.driver}".strip()), issue_text(dispatch, vehicle)]
    if state.haul and state.in_service:
        lines.append(tr("First deliver the load aboard to {site}.").format(site=state.haul.site))
    for order in orders[:_TRIPS_IN_A_MESSAGE]:
        lines.append(tr("Trip {number}: {order}").format(number=order.trip, order=order_text(situation, order)))
    if later := len(orders[_TRIPS_IN_A_MESSAGE:]):
        lines.append(tr("After that: {trips}, to be confirmed.").format(trips=numbers.trips(later)))
    else:
        lines.append(tr("No further trip. Stand by."))
    return "\n".join([*lines, *directions(dispatch, vehicle)])
