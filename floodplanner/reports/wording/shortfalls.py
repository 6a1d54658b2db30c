"""Demand that is not met: where, how much, why, and what would cure it."""

import math
from collections import Counter
from collections.abc import Sequence

from floodplanner.domain.appraisal import Standing
from floodplanner.domain.findings import Cause, Shortfall
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.payback import standing_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import (
    brief_load,
    count,
    decimal,
    duration,
    floods,
    load,
    names,
    sentences,
    trucks,
    units,
)

_CAUSES: dict[Cause, str] = {
    "stock": tr_later("There is too little stock."),
    "no_road": tr_later("No open road leads to the site from a stockpile that could supply it."),
    "road_time": tr_later("The drive takes too long for the deadline."),
    "storage": tr_later("The stockpiles within reach have too little storage."),
    "minimum": tr_later("A minimum stock keeps it where it cannot reach the site in time."),
    "placement": tr_later("The stock is kept where it cannot reach the site in time."),
    "unloading": tr_later("The site has too few unloading slots before the deadline."),
    "loading": tr_later("The stockpiles have too few loading slots before the deadline."),
    "trucks": tr_later("There are too few trucks."),
    "cost": tr_later("Delivering would cost more than the shortage does."),
    "unknown": tr_later("No single cause was found."),
}
_CURES: dict[Cause, str] = {
    "stock": tr_later("For the whole flood, add at least {units} to the stock."),
    "road_time": tr_later("Allow a deadline of at least {hours} h."),
    "storage": tr_later("Add storage for at least {units} at {places}."),
    "minimum": tr_later("Lower the minimum stock at {places} by at least {units}."),
    "placement": tr_later("Move at least {units} to {places}."),
    "unloading": tr_later("It would have to unload at least {number} trucks every {step} (Arrivals per step)."),
    "loading": tr_later("{places} would have to load at least {number} trucks every {step} (Departures per step)."),
    "trucks": tr_later("Add about {trucks} to the fleet."),
}
_CURES_WITHOUT_A_FIGURE: dict[Cause, str] = {
    "stock": tr_later("Add to the stock."),
    "no_road": tr_later("Open a road to the site, or keep stock where there is one."),
    "road_time": tr_later("Allow a later deadline, or keep stock nearer."),
    "storage": tr_later("Add storage within reach of the site."),
    "minimum": tr_later("Lower a minimum stock, or add to the stock."),
    "placement": tr_later("Keep more of the stock within reach of the site."),
    "unloading": tr_later("Allow more arrivals per step, or a later deadline."),
    "loading": tr_later("Allow more departures per step, or a later deadline."),
    "trucks": tr_later("Add trucks, or allow a later deadline."),
    "cost": tr_later("Raise the shortage cost, or leave it blank, to have it delivered."),
    "unknown": tr_later("Allow the search more time, or ease the deadline, the fleet or the slots."),
}
_FEW = 6
_OF_A_MATERIAL: tuple[Cause, ...] = ("stock", "storage", "minimum", "placement", "cost")
_OF_A_SITE: tuple[Cause, ...] = ("no_road", "road_time", "unloading")


def cause(shortfall: Shortfall) -> str:
    return tr(_CAUSES[shortfall.cause])


def cure(project: Project, shortfall: Shortfall) -> str:
    text, figure = _CURES.get(shortfall.cause), shortfall.cure
    if text is None or figure is None:
        return tr(_CURES_WITHOUT_A_FIGURE[shortfall.cause])
    hours = math.ceil(figure * 100 - 1e-6) / 100  # Rounded up: 1.33 h would still be too short for 80 minutes.
    places = names(shortfall.places) or tr("the stockpiles within reach")
    said = tr(text).format(
        units=units(figure),
        trucks=trucks(figure, shortfall.trucks),
        number=count(figure),
        hours=decimal(hours),
        places=places,
        step=duration(project.settings.step_min),
    )
    if shortfall.cause == "trucks" and shortfall.places:
        return sentences([said, tr("{places} must also load faster (Departures per step).").format(places=places)])
    return said


def _tonnes(project: Project, shortfall: Shortfall) -> float:
    """Shortfalls are ranked by this, or sand bags would always come before blocks."""
    weight_t = next((each.weight_t for each in project.materials if each.name == shortfall.material), None)
    return shortfall.units * (weight_t or 1e-6)


def shortfall_notes(project: Project, shortfalls: Sequence[Shortfall], most: int = _FEW) -> list[str]:
    """Those that share a cure share a note, and `most` such are given. A few are told flood by flood."""
    if len(shortfalls) <= min(most, _FEW):
        in_turn = dict.fromkeys(each.scenario for each in shortfalls)
        by_flood = ([each for each in shortfalls if each.scenario == flood] for flood in in_turn)
        return [_note(project, group) for of_flood in by_flood for group in _grouped(of_flood)]
    groups = sorted(_grouped(shortfalls), key=lambda group: -sum(_tonnes(project, each) for each in group))
    notes = [_note(project, group) for group in groups[:most]]
    if rest := [shortfall for group in groups[most:] for shortfall in group]:
        text = tr("Smaller shortfalls, in {floods}, concern {materials} at {sites}.")
        notes.append(text.format(floods=floods(len({each.scenario for each in rest})), **_concerned(rest)))
    return notes


def who_goes_short() -> str:
    return tr("Where stock runs out, the sites dearest to reach go short. On the night, you decide who comes first.")


def shortage_note(plan: Plan) -> str:
    """For shortages that the plan accepts: they have a cost, or lie beyond the floods to cover."""
    standing = standing_of(plan)
    paid = tr("It affects {floods}, and any shortage cost is part of the plan's cost.").format(
        floods=floods(standing.floods_short)
    )
    return sentences([shortage_summary(standing), paid])


def shortage_summary(standing: Standing) -> str:
    """What is short, and where."""
    text = tr("A flood is short of up to {units}. Shortages fall at {sites}.")
    return text.format(units=brief_load(standing.most_short), sites=names(standing.sites_short))


def _grouped(shortfalls: Sequence[Shortfall]) -> list[list[Shortfall]]:
    """By cause and by the site or material that its cure applies to."""
    groups: dict[tuple[object, ...], list[Shortfall]] = {}
    for each in shortfalls:
        material = each.material if each.cause in _OF_A_MATERIAL else None
        site = each.site if each.cause in _OF_A_SITE else None
        groups.setdefault((each.cause, material, site, () if each.cause == "trucks" else each.places), []).append(each)
    return list(groups.values())


def _concerned(group: list[Shortfall]) -> dict[str, str]:
    by_site: Counter[str] = Counter()
    for each in group:
        by_site[each.site] += each.units
    sites = names(site for site, _ in by_site.most_common())
    return {"materials": names(each.material for each in group), "sites": sites}


def _note(project: Project, group: list[Shortfall]) -> str:
    by_flood: dict[str, Counter[str]] = {}
    for each in group:
        by_flood.setdefault(each.scenario, Counter())[each.material] += each.units
    worst = max(by_flood, key=lambda flood: by_flood[flood].total())
    if len(by_flood) == 1:
        text = tr("“{flood}” is short of {units} at {sites}. {cause} {cure}")
    else:
        text = tr("{floods} are short of {materials} at {sites}: by {units} at worst, in “{flood}”. {cause} {cure}")
    # The cure must do for every flood of the group.
    hardest = max(group, key=lambda each: math.inf if each.cure is None else each.cure)
    return text.format(
        flood=worst,
        floods=floods(len(by_flood)),
        units=load(by_flood[worst]),
        cause=cause(hardest),
        cure=cure(project, hardest),
        **_concerned(group),
    )
