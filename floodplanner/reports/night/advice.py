"""What the duty officer is told: what is late or short, why, and what would help."""

from floodplanner.domain.language import tr
from floodplanner.domain.loads import added_up
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Cure, Dispatch
from floodplanner.domain.night.outlook import LITTLE_TIME_MIN, RequestOutlook
from floodplanner.domain.night.rationing import first_passed_over
from floodplanner.domain.night.situation import Request, Situation
from floodplanner.domain.night.ways import is_cut_off
from floodplanner.reports.night.waiting import wait_advice, wait_findings
from floodplanner.reports.night.wording import all_but_the_rest, closed_stretches, road_text, tenths
from floodplanner.reports.wording import numbers

_MATERIALS_IN_A_HEADLINE = 2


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
        paragraphs.append(numbers.sentences([*notes, all_but_the_rest(situation, each)]))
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
        "{request} goes short, though it is due sooner. "
        "Priority for {urgent} takes stock from {others}; any request may then be later."
    )
    urgent = numbers.names(each.name for each in choice.urgent)
    return [message.format(request=choice.request.name, others=numbers.names(choice.others, most=6), urgent=urgent)]


def _on_closed_roads(situation: Situation) -> list[str]:
    """A load under way is never replanned, so only a call can find out whether it will get through."""
    closed = tr("{vehicle} is on its way from {stockpile} to {site}, and that road is closed. Ring the driver.")
    longer = tr("{vehicle} is on its way from {stockpile} to {site} by a detour. Its time is an estimate.")
    return [
        (closed if is_cut_off(situation, haul) else longer).format(
            vehicle=haul.vehicle, stockpile=haul.stockpile, site=haul.site
        )
        for haul in situation.hauls
        if is_cut_off(situation, haul) or (haul.diverted and haul.state == "under way")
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
    return numbers.sentences([text, _when_needed(dispatch, cure)])


def _when_needed(dispatch: Dispatch, cure: Cure) -> str:
    """For a loan: the first request that waits for it."""
    short = (each.request for each in dispatch.requests if each.unserved.keys() & (cure.units or {}).keys())
    if not (request := next(short, None)):
        return ""
    due = clock_text(request.due, dispatch.situation.at)
    return tr("{request} is due at {due}.").format(request=request.name, due=due)


def _sends_more(dispatch: Dispatch, cure: Cure) -> bool:
    return cure.tonnes_unserved < dispatch.tonnes_unserved - 1e-6


def first_advice(dispatch: Dispatch) -> str:
    """What to say where there is room for little. A cure for lateness follows the size of what it cures.

    Priority only moves a shortage, so what would end it comes first.
    """
    if choice := passed_over(dispatch):
        ending = [cure_text(dispatch, cure) for cure in dispatch.cures if _sends_more(dispatch, cure)]
        return "\n".join([*ending[:1], *choice])
    if priority_offered(dispatch):
        return wait_advice(dispatch)
    if not dispatch.cures:
        return "".join(trouble(dispatch)[:1])
    cure, late = dispatch.cures[0], _still_to_be_late(dispatch)
    if _sends_more(dispatch, cure) or not late:
        sooner = [each for each in dispatch.cures[1:] if late and not _sends_more(dispatch, each)]
        return "\n".join(cure_text(dispatch, each) for each in (cure, *sooner[:1]))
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
        return closed_stretches(situation, [cure.point])[0]
    return road_text(cure.stockpile, cure.site)
