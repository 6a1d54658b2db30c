"""What the drivers are told: by telephone, in a message, and on their slips."""

from itertools import takewhile

from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import Change, is_unchanged
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.night.ways import Detour, closures_of, detours, detours_by_trip, is_cut_off, present_detour
from floodplanner.reports.night.wording import closed_stretches, drill_marked, issue_text, whereabouts
from floodplanner.reports.wording import numbers

_TRIPS_IN_A_MESSAGE = 3


def directions(dispatch: Dispatch, vehicle: str, trips: int | None = None) -> list[str]:
    """What a driver cannot know: what is closed on the way, where the sites lie, and what its callers said.

    The ways and the sites are those of the load aboard and of the next so many `trips`, by default all.
    """
    situation, haul = dispatch.situation, dispatch.situation.vehicles[vehicle].haul
    orders = dispatch.by_vehicle.get(vehicle, ())[:trips]
    sites = {order.site for order in orders} | ({haul.site} if haul else set())
    notes = [
        tr("{site}: {note}").format(site=each.request.site, note=each.request.note)
        for each in dispatch.requests
        if each.request.note and any(share.vehicle == vehicle and share.stage != "delivered" for share in each.shares)
    ]
    ahead = detours(situation, vehicle, orders)
    closed = [_detour_text(situation, each) for each in ahead]
    if haul and is_cut_off(situation, haul) and not any(each.roads is None for each in ahead):
        closed.insert(0, tr("The road to {site} is closed. Ring the duty officer.").format(site=haul.site))
    return [*closed, *whereabouts(situation, sites), *dict.fromkeys(notes)]


def _detour_text(situation: Situation, detour: Detour, *, spoken: bool = False, present: bool = False) -> str:
    """In writing it has the coordinates, since one name may stand for many kilometres of road."""
    roads = numbers.names(closed_stretches(situation, detour.closures, spoken=spoken), most=6)
    closed = tr("Closed on your present trip, {drive}: {roads}.") if present else tr("Closed on {drive}: {roads}.")
    return numbers.sentences([closed.format(drive=f"{detour.start} → {detour.end}", roads=roads), _instead(detour)])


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
    """The detour of the load aboard, the `text`, and the detours of the trip that it gives, heard before or not.

    A call about a closure also gives the next trip if that has a detour, and the first to meet any other closure.
    """
    present = present_detour(situation, change.vehicle)
    by_trip = detours_by_trip(situation, change.vehicle, change.after)
    given = _first_changed(change) if change.kind == "later trips" else 0
    lines = [_detour_text(situation, present, spoken=True, present=True)] if present else []
    named = set(present.closures if present else ())
    for place, (order, ahead) in enumerate(zip(change.after, by_trip, strict=True)):
        if place == given:
            lines.append(text)
        elif change.warning and ahead and (place == 0 or not named.issuperset(closures_of(ahead))):
            lines.append(_trip_text(situation, order))
        else:
            continue
        lines += [_detour_text(situation, each, spoken=True) for each in ahead]
        named.update(closures_of(ahead))
    return "\n".join(lines if given < len(change.after) else [*lines, text])


def _trip_text(situation: Situation, order: Order) -> str:
    return tr("Trip {number}: {order}").format(number=order.trip, order=order_text(situation, order))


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


def _first_changed(change: Change) -> int:
    """The place of the first trip that is not as it was."""
    return sum(takewhile(bool, map(is_unchanged, change.before, change.after)))


def _first_difference(situation: Situation, change: Change) -> str:
    place = _first_changed(change)
    if place < len(change.after):
        new, text = change.after[place], tr("Trip {number} is now: {new}. That makes {trips} to go.")
        return text.format(number=new.trip, new=order_text(situation, new), trips=numbers.trips(len(change.after)))
    if place < len(change.before):
        return tr("Cancelled, with any after it: {old}.").format(old=order_text(situation, change.before[place]))
    return ""


def driver_message(dispatch: Dispatch, vehicle: str) -> str:
    """A driver's next orders, as a few lines for a messaging app."""
    situation, orders = dispatch.situation, dispatch.by_vehicle.get(vehicle, ())
    state = situation.vehicles[vehicle]
    lines = [drill_marked(situation, f"{vehicle} {state.vehicle.driver}".strip()), issue_text(dispatch, vehicle)]
    if state.haul and state.in_service:
        lines.append(tr("First deliver the load aboard to {site}.").format(site=state.haul.site))
    lines += [_trip_text(situation, order) for order in orders[:_TRIPS_IN_A_MESSAGE]]
    if later := len(orders[_TRIPS_IN_A_MESSAGE:]):
        lines.append(tr("After that: {trips}, to be confirmed.").format(trips=numbers.trips(later)))
    else:
        lines.append(tr("No further trip. Stand by."))
    return "\n".join([*lines, *directions(dispatch, vehicle, _TRIPS_IN_A_MESSAGE)])
