"""Why a request waits long for a light rest, and what its priority did in a trial."""

from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import clock_text, minutes
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.waiting import Wait
from floodplanner.reports.wording import numbers


def wait_advice(dispatch: Dispatch) -> str:
    """Empty if none waits."""
    wait = dispatch.wait
    return numbers.sentences([_why(dispatch, wait), _trial(dispatch, wait)]) if wait else ""


def wait_findings(dispatch: Dispatch) -> list[str]:
    """One paragraph or none. The last loads alone do not show what priority costs the loads before them."""
    if not dispatch.wait:
        return []
    before, after = dispatch.tonne_hours_late, sum(each.tonne_hours_late for each in dispatch.wait.with_priority)
    price = tr("Lateness (tonnes × hours late) goes from {before} to {after}.").format(
        before=numbers.decimal(round(before, 1)), after=numbers.decimal(round(after, 1))
    )
    return [numbers.sentences([wait_advice(dispatch), price])]


def _why(dispatch: Dispatch, wait: Wait) -> str:
    now = dispatch.situation.at
    message = (
        tr("{request} has all but {load} by {since}; heavier loads go first, so that comes at {finish}.")
        if wait.since
        else tr("{request} needs only {load}; heavier loads go first, so that comes at {finish}.")
    )
    return message.format(
        request=wait.request.name,
        load=numbers.brief_load(wait.rest),
        since=clock_text(wait.since or now, now),
        finish=clock_text(wait.finish, now),
    )


def _trial(dispatch: Dispatch, wait: Wait) -> str:
    situation, planned = dispatch.situation, {each.request.name: each for each in dispatch.requests}
    finish, losses = wait.finish, []
    for tried in wait.with_priority:
        name = tried.request.name
        now = planned.get(name, tried)
        if name == wait.request.name:
            finish = tried.finish or finish
        elif situation.tonnes(tried.unserved) > situation.tonnes(now.unserved) + 1e-6:
            losses.append(tr("{request} gets less").format(request=name))
        elif tried.finish and now.finish and tried.finish > now.finish:
            delay = numbers.duration(round((tried.finish - now.finish) / minutes(1)))
            losses.append(tr("{request} ends {delay} later").format(request=name, delay=delay))
    message = (
        tr("In a trial with priority it is complete at {finish}; {losses}.")
        if losses
        else tr("In a trial with priority it is complete at {finish}, and no other request ends later.")
    )
    return message.format(finish=clock_text(finish, situation.at), losses=numbers.names(losses, most=3))
