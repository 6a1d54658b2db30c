"""What the drivers are told: by telephone, in a message, and on their slips."""

from collections.abc import Sequence
from itertools import zip_longest

from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import Change, is_unchanged
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.night.ways import Detour, closures_of, detours, is_cut_off
from floodplanner.domain.roads.records import Point
from floodplanner.reports.night.wording import closed_stretches, drill_marked, issue_text, whereabouts
from floodplanner.reports.wording import numbers

_TRIPS_IN_A_MESSAGE = 3


def directions(dispatch: Dispatch, vehicle: str) -> list[str]:
    """What a driver cannot know: what is closed on the way, where the sites lie, and what its callers said."""
    situation, haul = dispatch.situation, dispatch.situation.vehicles[vehicle].haul
    sites = {order.site for order in dispatch.by_vehicle.get(vehicle, ())} | ({haul.site} if haul else set())
    notes = [
        tr("{site}: {note}").format(site=each.request.site, note=each.request.note)
        for each in dispatch.requests
        if each.request.note and any(share.vehicle == vehicle and share.stage != "delivered" for share in each.shares)
    ]
    ahead = detours(situation, vehicle, dispatch.by_vehicle.get(vehicle, ()))
    closed = [_on_paper(situation, each) for each in ahead]
    if haul and is_cut_off(situation, haul) and not any(each.roads is None for each in ahead):
        closed.insert(0, tr("The road to {site} is closed. Ring the duty officer.").format(site=haul.site))
    return [*closed, *whereabouts(situation, sites), *dict.fromkeys(notes)]


def _on_paper(situation: Situation, detour: Detour) -> str:
    """With the coordinates, since one name may stand for many kilometres of road."""
    roads = numbers.names(closed_stretches(situation, detour.closures), most=6)
    closed = tr("Closed on {drive}: {roads}.").format(drive=f"{detour.start} → {detour.end}", roads=roads)
    return numbers.sentences([closed, _instead(detour)])


def _spoken(situation: Situation, closures: Sequence[Point]) -> str:
    return numbers.names(closed_stretches(situation, closures, spoken=True), most=6)


def _instead(detour: Detour) -> str:
    """Orders name only the ends of a trip, and their times count on this way."""
    if detour.roads is None:
        return tr("There is no way round. Stop somewhere safe.")
    return tr("Go by {roads}.").format(roads=" → ".join(detour.roads)) if detour.roads else tr("Go round it.")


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
    """The closures on the driver's way follow the order, unless they are all the news or lie just ahead."""
    ahead = detours(situation, change.vehicle, change.after)
    known = [] if change.warning else closures_of(detours(situation, change.vehicle, change.before))
    closures = [point for point in closures_of(ahead) if point not in known]
    lines = []
    if change.on_that_road and ahead:
        now, *ahead = ahead
        closed = tr("Closed on your present trip: {roads}.").format(roads=_spoken(situation, now.closures))
        lines.append(numbers.sentences([closed, _instead(now)]))
        closures = [point for point in closures if point not in now.closures]
    if closures:
        closed = tr("Closed: {roads}.").format(roads=_spoken(situation, closures))
        lines.append(numbers.sentences([closed, _instead(ahead[0]) if len(ahead) == 1 else tr("Go round it.")]))
    lines.insert(len(lines) if change.kind == "detour" else int(change.on_that_road), text)
    return "\n".join(lines)


def _news(situation: Situation, change: Change) -> str:
    if change.kind == "detour":
        following = [tr("Next: {new}.").format(new=order_text(situation, order)) for order in change.after[:1]]
        return numbers.sentences([tr("The loads and places stay the same."), *following])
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
