"""The flood night in sentences."""

from collections.abc import Mapping
from datetime import datetime
from itertools import zip_longest

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.loads import added_up
from floodplanner.domain.night.changes import Change, is_unchanged
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Cure, Dispatch
from floodplanner.domain.night.outlook import LITTLE_TIME_MIN, RequestOutlook, RequestState
from floodplanner.domain.night.rationing import first_passed_over
from floodplanner.domain.night.records import Entry, Order, kind_name
from floodplanner.domain.night.situation import HaulState, Request, Situation
from floodplanner.reports.night.waiting import wait_advice, wait_findings
from floodplanner.reports.wording import numbers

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
_TRIPS_IN_A_MESSAGE = 3
_MATERIALS_IN_A_HEADLINE = 2


def request_state_name(state: RequestState) -> str:
    return tr(_REQUEST_STATES[state])


def request_name(request: Request) -> str:
    return tr("{request} (priority)").format(request=request.name) if request.priority else request.name


def progress(outlook: RequestOutlook) -> list[str]:
    """`Sand bags 20/50`, for each material."""
    return [f"{name} {outlook.delivered.get(name, 0):,}/{units:,}" for name, units in outlook.request.units.items()]


def haul_state_name(state: HaulState) -> str:
    return tr(_HAUL_STATES[state])


def dated(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M}"


def tenths(figure: float) -> str:
    """Tonnes or tonne-hours. What is not nothing is never shown as 0."""
    return numbers.decimal(max(round(figure, 1), 0.1) if figure > 1e-9 else 0)


def headline(dispatch: Dispatch) -> str:
    """Whether everything will be there in time, and when the work ends."""
    situation = dispatch.situation
    waiting = [each for each in dispatch.requests if each.state not in ("done", "cancelled")]
    if not waiting:
        return tr("Every request is done.") if dispatch.requests else tr("There is no request yet.")
    late = _still_to_be_late(dispatch)
    lateness = {
        "late": numbers.names(each.request.name for each in late),
        "delay": numbers.duration(max((each.late_min for each in late), default=0)),
    }
    if short := [each.request.name for each in waiting if each.unserved]:
        message = (
            tr("{load} for {requests} cannot be sent as things stand, and {late} will be late, by up to {delay}.")
            if late
            else tr("{load} for {requests} cannot be sent as things stand.")
        )
        lacking = added_up(dispatch.unserved.values())
        in_tonnes = tr("{tonnes} t").format(tonnes=tenths(dispatch.tonnes_unserved))
        load = numbers.load(lacking) if len(lacking) <= _MATERIALS_IN_A_HEADLINE else in_tonnes
        return message.format(load=load, requests=numbers.names(short), **lateness)
    finish = clock_text(max(each.finish or situation.at for each in waiting), situation.at)
    if late:
        return tr("{requests} will be late, by up to {delay}. The last load is in at {finish}.").format(
            requests=lateness["late"], delay=lateness["delay"], finish=finish
        )
    if tight := [each.request.name for each in waiting if each.is_tight]:
        return tr(
            "Every open request will be met in time, but {requests} only just. The last load is in at {finish}."
        ).format(requests=numbers.names(tight), finish=finish)
    return tr("Every open request will be met in time. The last load is in at {finish}.").format(finish=finish)


def trouble(dispatch: Dispatch, most: int | None = None) -> list[str]:
    """What is late or in no order, by how much, and why. With `most`, other notes never crowd out the requests."""
    before = [*_on_closed_roads(dispatch.situation), *passed_over(dispatch)][:most]
    requests = _requests_in_trouble(dispatch)[:most]
    after = [*wait_findings(dispatch), *_stranded_but_wanted(dispatch), *_close_calls(dispatch)]
    return [*before, *requests, *after[: most and max(1, most - len(before) - len(requests))]]


def _requests_in_trouble(dispatch: Dispatch) -> list[str]:
    """A paragraph for each. A request that is done is past helping, and left out."""
    situation, paragraphs = dispatch.situation, []
    for each in dispatch.requests:
        request, notes = each.request, []
        if each.unserved:
            message = tr("{request} at {site} will not get {load}: {reason}.")
            reason = _why_unserved(dispatch, each)
            notes.append(
                message.format(request=request.name, site=request.site, load=numbers.load(each.unserved), reason=reason)
            )
        if each.late and each.finish and (each.planned or each.under_way):
            notes.append(
                tr(
                    "{request} at {site} is due at {due}, but {load} will be late; the last at {finish}, by {delay}."
                ).format(
                    request=request.name,
                    site=request.site,
                    due=clock_text(request.due, situation.at),
                    load=numbers.load(each.late),
                    finish=clock_text(each.finish, situation.at),
                    delay=numbers.duration(each.late_min),
                )
            )
        paragraphs.append(numbers.sentences(notes))
    return list(filter(None, paragraphs))


def _stranded_but_wanted(dispatch: Dispatch) -> list[str]:
    lacking = {material for each in dispatch.requests for material in each.unserved}
    text = tr("{load} is stranded aboard {vehicle}. If it can be fetched back, enter it as returned.")
    return [
        text.format(load=numbers.load(haul.load), vehicle=haul.vehicle)
        for haul in dispatch.situation.hauls
        if haul.state == "stranded" and not lacking.isdisjoint(haul.load)
    ]


def passed_over(dispatch: Dispatch) -> list[str]:
    """One paragraph or none: the most urgent request that goes without stock which later ones get."""
    if not (choice := first_passed_over(dispatch)):
        return []
    message = tr(
        "{request} at {site} is due before {others}, but goes short. "
        "Priority serves {urgent} first, and {others} may then go short or be later."
    )
    request, others = choice.request, numbers.names(choice.others, most=6)
    urgent = numbers.names(each.name for each in choice.urgent)
    said = [message.format(request=request.name, site=request.site, others=others, urgent=urgent)]
    named = {request.name, *choice.others}
    if sharing := [each.request.name for each in dispatch.requests if each.planned and each.request.name not in named]:
        text = tr("{requests} may be later too, with priority or without: check the times before you issue.")
        said.append(text.format(requests=numbers.names(sharing, most=6)))
    return [numbers.sentences(said)]


def _on_closed_roads(situation: Situation) -> list[str]:
    """A load under way is never replanned, so only a call can find out whether it will get through."""
    closed = tr("{vehicle} is on its way from {stockpile} to {site}, and that road is closed. Ring the driver.")
    longer = tr("{vehicle} is on its way from {stockpile} to {site}, and may be later because of a detour.")
    return [
        (longer if situation.is_open((haul.stockpile, haul.site)) else closed).format(
            vehicle=haul.vehicle, stockpile=haul.stockpile, site=haul.site
        )
        for haul in filter(situation.has_lost_its_way, situation.hauls)
    ]


def _close_calls(dispatch: Dispatch) -> list[str]:
    """The cheapest orders use up the time that there is, which the officer may not want."""
    tight = [each.request.name for each in dispatch.requests if each.is_tight and each.planned]
    if dispatch.situation.project.soonest or not tight:
        return []
    message = tr(
        "The cheapest orders leave under {margin} to spare for {requests}. "
        "For more, give an earlier due time, or plan for the earliest finish."
    )
    return [message.format(margin=numbers.duration(LITTLE_TIME_MIN), requests=numbers.names(tight))]


def _why_unserved(dispatch: Dispatch, outlook: RequestOutlook) -> str:
    situation = dispatch.situation
    if not any(state.in_service for state in situation.vehicles.values()):
        return tr("no vehicle is in service")
    sources = [name for name in situation.stock if situation.is_open((name, outlook.request.site))]
    if not sources:
        return tr("no open road leads there")
    left = dispatch.stock_left
    holders = [name for name in left if any(left[name][material] for material in outlook.unserved)]
    if not holders:
        return tr("the stock runs out")
    if not set(holders) & set(sources):
        return tr("no open road leads there from the stock that is left")
    return tr("no vehicle was found that can fetch it")


def cure_text(dispatch: Dispatch, cure: Cure) -> str:
    if cure.kind == "trucks":
        step = tr("Bring {count} more × {truck} to {stockpile} now")
    elif cure.kind == "stock" and _sends_more(dispatch, cure):
        step = tr("Borrow {load}, brought to {stockpile} now")
    elif cure.kind == "stock":
        step = tr("Only to load nearer the sites, borrow {load}, brought to {stockpile} now")
    else:
        step = tr("Reopen {road}")
    step = step.format(
        count=cure.count, truck=cure.truck, stockpile=cure.stockpile, load=numbers.load(cure.units or {}),
        road=_road_to_reopen(dispatch.situation, cure),
    )  # fmt: skip
    if _sends_more(dispatch, cure):
        before, after = dispatch.tonnes_unserved, cure.tonnes_unserved
        result = tr("{step}: what cannot be sent falls from {before} t to {after} t.")
        result = result if after else tr("{step}: everything can then be sent.")
    else:
        before, after = dispatch.tonne_hours_late, cure.tonne_hours_late
        result = tr("{step}: lateness (tonnes × hours late) falls from {before} to about {after}.")
        if not after:
            in_part = tr("{step}: nothing that is sent is then late.")
            result = in_part if cure.tonnes_unserved else tr("{step}: nothing is then late.")
    text = result.format(step=step, before=tenths(before), after=tenths(after))
    if cure.tonnes_unserved and not _sends_more(dispatch, cure):
        still = tr("{tonnes} t still cannot be sent.").format(tonnes=tenths(cure.tonnes_unserved))
        return numbers.sentences([text, still])
    return text


def _sends_more(dispatch: Dispatch, cure: Cure) -> bool:
    return cure.tonnes_unserved < dispatch.tonnes_unserved - 1e-6


def first_advice(dispatch: Dispatch) -> str:
    """The one thing to say where there is room for no more. A cure for lateness follows the size of what it cures."""
    if said := passed_over(dispatch):
        return said[0]
    if priority_offered(dispatch):
        return wait_advice(dispatch)
    if not dispatch.cures:
        return "".join(trouble(dispatch)[:1])
    cure, late = dispatch.cures[0], _still_to_be_late(dispatch)
    if _sends_more(dispatch, cure) or not late:
        return cure_text(dispatch, cure)
    size = tr("{tonnes} t will be late, by up to {delay}.").format(
        tonnes=tenths(sum(dispatch.situation.tonnes(each.late) for each in late)),
        delay=numbers.duration(max(each.late_min for each in late)),
    )
    return numbers.sentences([size, cure_text(dispatch, cure)])


def priority_offered(dispatch: Dispatch) -> list[Request]:
    """With the first advice. A shortage that can be cured matters more than a wait."""
    if choice := first_passed_over(dispatch):
        return choice.urgent
    can_send_more = any(_sends_more(dispatch, cure) for cure in dispatch.cures)
    return [dispatch.wait.request] if dispatch.wait and not can_send_more else []


def _still_to_be_late(dispatch: Dispatch) -> list[RequestOutlook]:
    return [each for each in dispatch.requests if each.late and (each.planned or each.under_way)]


def _road_to_reopen(situation: Situation, cure: Cure) -> str:
    if cure.point:
        return closed_stretches(situation)[situation.closed_points.index(cure.point)]
    return road_text(cure.stockpile, cure.site)


def road_text(stockpile: str, site: str) -> str:
    if stockpile and site:
        return tr("the road from {stockpile} to {site}").format(stockpile=stockpile, site=site)
    return tr("the roads of {place}").format(place=stockpile or site)


def closed_stretches(situation: Situation, *, spoken: bool = False) -> list[str]:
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
    for point in situation.closed_points:
        name, note = router.roads.name(router.both_ways(point)[0].stretch), notes.get(point, "")
        where = "" if spoken and (name or note) else f"({point})"
        texts.append(" ".join(filter(None, ("" if name in note else name, note, where))))
    return texts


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
        text = tr("Empty, from {stockpile}").format(stockpile=state.stockpile)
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
