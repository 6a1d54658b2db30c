"""The words that the night's screens and papers share: states, roads, vehicles, entries and issues."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.loads import added_up
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.outlook import RequestOutlook, RequestState
from floodplanner.domain.night.records import Entry, kind_name
from floodplanner.domain.night.situation import HaulState, Request, Situation
from floodplanner.domain.roads.records import Point
from floodplanner.reports.wording import numbers

_SMALL_REST = 0.1
"""Of a request's tonnes."""
_WELL_BEFORE = timedelta(minutes=30)

_REQUEST_STATES: Mapping[RequestState, str] = {
    "open": tr_later("still open"),
    "under way": tr_later("under way"),
    "late": tr_later("late"),
    "short": tr_later("not covered"),
    "done": tr_later("done"),
    "cancelled": tr_later("cancelled"),
}
_HAUL_STATES: Mapping[HaulState, str] = {
    "under way": tr_later("under way"),
    "delivered": tr_later("delivered"),
    "returned": tr_later("returned"),
    "stranded": tr_later("stranded"),
    "written off": tr_later("written off"),
}


def request_state_name(state: RequestState) -> str:
    return tr(_REQUEST_STATES[state])


def request_name(request: Request) -> str:
    return tr("{request} (priority)").format(request=request.name) if request.priority else request.name


def progress(outlook: RequestOutlook) -> list[str]:
    """`Sand bags 20/50`, for each material."""
    return [f"{name} {outlook.delivered.get(name, 0):,}/{units:,}" for name, units in outlook.request.units.items()]


def all_but_the_rest(situation: Situation, outlook: RequestOutlook) -> str:
    """Empty unless a late request is nearly whole well before its last load, whose time alone would mislead."""
    if outlook.state != "late" or not outlook.finish:
        return ""
    for time in sorted({share.time for share in outlook.shares if share.time <= outlook.finish - _WELL_BEFORE}):
        rest = added_up({share.material: share.units} for share in outlook.shares if share.time > time)
        if situation.tonnes(rest) <= _SMALL_REST * situation.tonnes(outlook.request.units):
            text = tr("All but {load} by {time}.")
            return text.format(load=numbers.load(rest), time=clock_text(time, situation.at))
    return ""


def haul_state_name(state: HaulState) -> str:
    return tr(_HAUL_STATES[state])


def dated(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M}"


def tenths(figure: float) -> str:
    """Tonnes or tonne-hours. What is not nothing is never shown as 0."""
    return numbers.decimal(max(round(figure, 1), 0.1) if figure > 1e-9 else 0)


def road_text(stockpile: str, site: str) -> str:
    if stockpile and site:
        return tr("the road from {stockpile} to {site}").format(stockpile=stockpile, site=site)
    return tr("the roads of {place}").format(place=stockpile or site)


def closed_stretches(situation: Situation, only: Sequence[Point] | None = None, *, spoken: bool = False) -> list[str]:
    """Each by its name on the map, the officer's note and its point. Many a bridge has no name there.

    What is `spoken` has the point only for want of anything else.
    """
    project = situation.project
    if not (project.roads and situation.closed_points):
        return []
    from floodplanner.domain.roads.router import router_for

    router = router_for(project, project.roads)
    notes = {entry.point: entry.note for entry in project.log if entry.kind == "closed"}
    texts = []
    for point in situation.closed_points if only is None else only:
        name, note = router.roads.name(router.both_ways(point)[0].stretch), notes.get(point, "")
        where = "" if spoken and (name or note) else f"({point})"
        texts.append(" ".join(filter(None, ("" if name in note else name, note, where))))
    return texts


def all_closed(situation: Situation) -> list[str]:
    """Stretches of the map, and lanes."""
    return [*closed_stretches(situation), *(road_text(*each) for each in situation.closed)]


def vehicle_text(situation: Situation, vehicle: str) -> str:
    """Where it is, and what it is doing."""
    state = situation.vehicles[vehicle]
    haul = state.haul
    if not state.in_service:
        entries = (each for each in situation.project.log if (each.kind, each.vehicle) == ("out of service", vehicle))
        why = [each.note for each in entries if each.time <= situation.at][-1:]
        text = tr("Out of service, with {load} aboard") if haul else tr("Out of service")
        return " · ".join(filter(None, (text.format(load=numbers.load(haul.load) if haul else ""), *why)))
    if haul:
        text = tr("To {site} with {load}, expected {time}")
        text = text.format(site=haul.site, load=numbers.load(haul.load), time=clock_text(haul.expected, situation.at))
    elif state.site and state.free_from:
        text = tr("Unloaded at {site}, {time}").format(site=state.site, time=clock_text(state.free_from, situation.at))
    else:
        text = tr("Empty, last at {stockpile}").format(stockpile=state.stockpile)
    if overdue_min := situation.overdue_min(vehicle):
        return tr("{state}; {delay} overdue").format(state=text, delay=numbers.duration(overdue_min))
    return text


def entry_text(entry: Entry, now: datetime | None = None) -> str:
    """One entry on one line."""
    return tr("{time} {kind}: {details}").format(
        time=clock_text(entry.time, now), kind=kind_name(entry.kind), details=entry_details(entry, now)
    )


def entry_details(entry: Entry, now: datetime | None = None) -> str:
    due = tr("due {time}").format(time=clock_text(entry.due, now)) if entry.due else ""
    places = " → ".join(filter(None, (entry.stockpile, entry.site)))
    shown = {name: count for name, count in entry.units.items() if count or entry.kind == "counted"}
    units = [numbers.times(numbers.count(count), name) for name, count in shown.items()]
    return " · ".join(
        filter(None, (entry.request, entry.vehicle, places, str(entry.point or ""), *units, due, entry.note))
    )


def with_deliveries_filled_in(situation: Situation, entries: Sequence[Entry]) -> list[Entry]:
    """For showing. A delivery is entered by its vehicle alone, and here gets its site and load."""
    unloaded = {(haul.vehicle, haul.ended): haul for haul in situation.hauls if haul.state == "delivered"}
    return [
        replace(entry, site=haul.site, units=haul.unloaded or {})
        if entry.kind == "delivered" and (haul := unloaded.get((entry.vehicle, entry.time)))
        else entry
        for entry in entries
    ]


def whereabouts(situation: Situation, sites: Collection[str]) -> list[str]:
    """The coordinates of those that have any. A new breach also has what was noted with it."""
    notes = {entry.site: entry.note for entry in situation.project.log if entry.kind == "breach"}
    text = tr("{site} is at {point}.")
    return [
        numbers.sentences(
            [text.format(site=site.name, point=Point(site.latitude, site.longitude)), notes.get(site.name, "")]
        )
        for site in situation.project.sites
        if site.name in sites and site.latitude is not None and site.longitude is not None
    ]


def drill_marked(situation: Situation, text: str) -> str:
    return tr("DRILL: {text}").format(text=text) if situation.project.drill_clock else text


def issue_text(dispatch: Dispatch, vehicle: str | None = None) -> str:
    """Which issue these orders are, for one vehicle or for all; or that they are only proposed."""
    issue = dispatch.situation.issue
    if issue and not any(vehicle in (None, change.vehicle) for change in dispatch.changes):
        text = tr("Issue {number} of {time}")
        if _are_retimed(dispatch, vehicle):
            text = tr("Issue {number} of {time}; same trips, with the times as at {now}")
        now = clock_text(dispatch.situation.at, issue.time)
        return text.format(number=issue.number, time=dated(issue.time), now=now)
    number = max((each.number for each in dispatch.situation.project.issues), default=0) + 1
    return tr("Issue {number}, proposed {time}: NOT YET ISSUED").format(
        number=number, time=dated(dispatch.situation.at)
    )


def _are_retimed(dispatch: Dispatch, vehicle: str | None) -> bool:
    """A trip that is put back needs no new issue, so two papers with one number must say which is the later."""
    issued, planned = (
        {(order.vehicle, order.start, order.finish) for order in orders if vehicle in (None, order.vehicle)}
        for orders in (dispatch.situation.standing, dispatch.orders)
    )
    return issued != planned
