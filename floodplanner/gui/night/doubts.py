"""What to put to the officer before an entry is recorded: what cannot be true, and what looks like a slip."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import open_calls
from floodplanner.domain.night.checks import new_problems
from floodplanner.domain.night.clock import clock_text, minutes
from floodplanner.domain.night.entry_checks import Fault
from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.situation import Situation
from floodplanner.gui.night.duty import Duty
from floodplanner.reports.night import wording
from floodplanner.reports.wording import numbers

_WATCHES_DIFFER = timedelta(minutes=5)
_LONG_AGO = timedelta(hours=3)


def objections(duty: Duty, entry: Entry | None, replacing: Entry | None = None) -> list[Problem]:
    """To adding, correcting or removing an entry. An error forbids it; a warning can be overruled."""
    project, log = duty.document.project, duty.log_with(entry, replacing)
    if entry and entry.time > duty.now() + _WATCHES_DIFFER:
        message = tr("{time} is still to come. Enter when it happened, with its date if it was on another day.")
        return [Problem(message.format(time=wording.dated(entry.time)), column="Time")]
    found = []
    for problem in new_problems(project, log):
        other = log[int(problem.row[0]) - 1]
        if other is entry:
            found.append(problem)
        elif not problem.warning:
            # Two entries may both be wrong, and one of them has to be corrected first.
            message = tr("“{entry}” then cannot be true, and must be corrected too.")
            found.append(Problem(message.format(entry=wording.entry_text(other, duty.now())), warning=True))
    errors = [problem for problem in found if not problem.warning]
    if errors or entry is None:
        return errors or found
    if replacing is None:
        before = replay(project, entry.time)
        slips = (*_slips_of_time(duty, entry), *_slips(before, entry))
    else:
        slips = tuple(_slips(replay(replace(project, log=_up_to(log, entry)), entry.time), entry, new=False))
    return [*found, *(Problem(fault.message, warning=True, column=fault.column) for fault in slips)]


def _up_to(log: tuple[Entry, ...], entry: Entry) -> tuple[Entry, ...]:
    """The entries that count before this one."""
    place = next(place for place, each in enumerate(log) if each is entry)
    return tuple(each for at, each in enumerate(log) if (each.minute, at) < (entry.minute, place))


def _slips_of_time(duty: Duty, entry: Entry) -> Iterator[Fault]:
    ended = duty.past_night()
    if ended and entry.time - ended > _LONG_AGO:
        message = tr("This log ended on {time}. For a new flood, close that night first; to practise, start a drill.")
        yield Fault("Time", message.format(time=wording.dated(ended)))
    elif not ended and (ago := duty.now() - entry.time) > _LONG_AGO:
        message = tr("That is {delay} ago. Check the time.")
        yield Fault("Time", message.format(delay=numbers.duration(ago // minutes(1))))


def _slips(before: Situation, entry: Entry, *, new: bool = True) -> Iterator[Fault]:
    if entry.kind == "request":
        yield from _odd_request(before, entry)
    elif entry.kind in ("departed", "delivered"):
        yield from _too_soon(before, entry)
    elif entry.kind == "closed" and bool(entry.stockpile) != bool(entry.site):
        message = tr("This closes every road of {place}. For one road, give both its ends.")
        yield Fault("Site" if entry.stockpile else "Stockpile", message.format(place=entry.stockpile or entry.site))
    if new and entry.kind == "departed":
        for call in open_calls(before):
            if call.vehicle == entry.vehicle and call.kind in ("next trip", "stand down"):
                message = tr("This driver has not been told of the new orders. Ask what was loaded, and for where.")
                yield Fault("Stockpile", message)


def _odd_request(before: Situation, entry: Entry) -> Iterator[Fault]:
    units = {material: count for material, count in entry.units.items() if count}
    revision = any(request.name == entry.request for request in before.requests)
    for request in () if revision else before.requests:
        if (request.site, request.units) == (entry.site, units):
            message = tr("{request} of {time} asked for just the same. If this is the same call, do not record it.")
            yield Fault("Site", message.format(request=request.name, time=clock_text(request.made, before.at)))
    for material, count in () if revision else units.items():
        if count > (held := sum(row[material] for row in before.stock.values())):
            message = tr("{load} is more than the {held} in all the stockpiles. Check the figure.")
            yield Fault(material, message.format(load=numbers.load({material: count}), held=numbers.count(held)))


def _too_soon(before: Situation, entry: Entry) -> Iterator[Fault]:
    """In less than half the driving time, it is more likely the wrong truck, or a key pressed twice."""
    state = before.vehicles[entry.vehicle]
    if haul := state.haul:
        since, lane = haul.departed, (haul.stockpile, haul.site)
        driving_min = before.project.driving_min(lane) if before.project.has_road(lane) else 0
        message = tr("{vehicle} left only at {time}, and can hardly have unloaded. Check the vehicle and the time.")
    elif state.site and state.free_from:
        since, driving_min = state.free_from, (before.approach(("", state.site), entry.stockpile) or (0, 0))[1]
        message = tr(
            "{vehicle} unloaded only at {time}, and can hardly have left again. Check the vehicle and the time."
        )
    else:
        yield from _still_elsewhere(before, entry)
        return
    if entry.time - since < minutes(max(1, driving_min / 2)):
        yield Fault("Time", message.format(vehicle=entry.vehicle, time=clock_text(since, before.at)))


def _still_elsewhere(before: Situation, entry: Entry) -> Iterator[Fault]:
    """A truck that was sent from one stockpile to another is not yet halfway, by its order."""
    state, order = before.vehicles[entry.vehicle], before.next_orders.get(entry.vehicle)
    _, driving_min = before.approach((state.stockpile, ""), entry.stockpile) or (0, 0)
    if (
        order
        and order.stockpile == entry.stockpile
        and driving_min
        and entry.time < order.start - minutes(driving_min / 2)
    ):
        message = tr("{vehicle} is not due at {stockpile} until {time}. Check the vehicle and the time.")
        time = clock_text(order.start, before.at)
        yield Fault("Time", message.format(vehicle=entry.vehicle, stockpile=entry.stockpile, time=time))
