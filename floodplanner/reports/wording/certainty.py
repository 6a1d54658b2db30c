"""What the floods rest on, and the range of each figure."""

import math
from collections.abc import Callable
from functools import partial

from floodplanner.domain.language import tr
from floodplanner.domain.origin import TRUSTED_EVENTS, are_past_events, has_ranges, origin_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.planning.scenarios.record import quiet_site_warnings
from floodplanner.reports.certainty import FEWEST_DRAWS, Ranged, draws_of
from floodplanner.reports.wording.numbers import chance, count, floods, money, past_events, percent, sentences

_NOTABLE_GAP = 0.01


def origin_notes(project: Project) -> list[str]:
    """Where the floods come from, with the warnings about a thin history."""
    origin, total = origin_of(project), len(project.floods())
    if origin is None and not are_past_events(project):
        return [tr("The figures rest on the {floods} entered as scenarios.").format(floods=floods(total))]
    events = origin.events if origin else total
    if origin is None:
        text = tr("The figures rest on {events}, taken as they were.")
    elif events:
        text = tr("The figures rest on {floods} generated from {events}.")
    else:
        text = tr("The figures rest on {floods} generated around entered scenarios, and on no past event.")
    notes = [text.format(floods=floods(origin.generated if origin else total), events=past_events(events))]
    if 0 < events < TRUSTED_EVENTS:
        notes.append(tr("That is too few to trust: {enough} or more are advised.").format(enough=TRUSTED_EVENTS))
    if origin is None:
        notes.append(tr("No flood larger than those on record is allowed for; generated floods would add some."))
    if origin and project.history and len(project.history) != events:
        notes.append(tr("The history has changed since. Generate the floods again."))
    return [*notes, *(quiet_site_warnings(project) if events else ())]


def draws_note(project: Project, plan: Plan) -> str:
    """How the ranges were found, or that they are missing. Empty for floods that were not generated."""
    if draws := draws_of(plan):
        if resampled := sum(draw.resampled for draw in draws):
            text = tr("Ranges come from {sets} other sets of floods, {resampled} of them after resampling the events.")
        else:
            text = tr("Ranges come from {sets} other sets of floods. With no events to resample, they are too narrow.")
        notes = [text.format(sets=len(draws), resampled=resampled)]
        if plan.investment and sum(draw.purchases is not None for draw in draws) < FEWEST_DRAWS:
            notes.append(tr("There was no time to plan afresh on them, so the purchases and the yards have no range."))
        return sentences(notes)
    if has_ranges(project, plan):
        return tr("Other generated floods would give other figures; their ranges have not been worked out.")
    return ""


def gap_note(plan: Plan) -> str:
    """For the first page, where the search may have left much to gain."""
    if plan.status == "partial" and plan.unfinished:
        return tr("The search was cut short, and a much better plan may exist. Give it more time before you act.")
    if plan.status != "feasible" or plan.gap < _NOTABLE_GAP:
        return ""
    return tr("The search ended with a gap: a better plan might save up to {gap}.").format(gap=percent(plan.gap))


def marked(text: str, plan: Plan) -> str:
    """For the name or the figures of a plan that stands beside another."""
    return tr("{text} (search cut short)").format(text=text) if plan.unfinished else text


def range_text(project: Project, figure: Ranged) -> str:
    """`12 to 18`. Money is rounded outwards, since more digits would claim too much."""
    show: Callable[[float], str] = chance if figure.subject == "shortage" else count
    low, high = figure.low, figure.high
    if figure.subject in ("cost", "saving"):
        show = partial(money, currency=project.settings.currency)
        low, high = _outwards(low, high)
    return show(low) if show(low) == show(high) else tr("{low} to {high}").format(low=show(low), high=show(high))


def saving_range_note(project: Project, saving: Ranged) -> str:
    """A saving below zero is told as a cost."""
    if saving.low >= 0:
        return tr("On other floods the saving is {range}.").format(range=range_text(project, saving))
    if saving.high <= 0:
        extra = range_text(project, saving._replace(low=-saving.high, high=-saving.low))
        return tr("On other floods the extra cost is {range}.").format(range=extra)
    extra, saved = (money(abs(end), project.settings.currency) for end in _outwards(saving.low, saving.high))
    return tr("Other floods cost from {extra} more to {saved} less.").format(extra=extra, saved=saved)


def _outwards(low: float, high: float) -> tuple[float, float]:
    step = 10.0 ** (math.floor(math.log10(max(high - low, 1))) - 1)
    return math.floor(low / step) * step, math.ceil(high / step) * step


def firmness(holds: bool | None) -> str:
    if holds is None:
        return ""
    return tr("Holds across the range") if holds else tr("Depends on the floods")
