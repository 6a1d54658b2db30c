"""The way from an empty project to a plan: what is still missing, in the order in which it is best entered."""

from dataclasses import replace
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Table
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.project import CURRENT, Project
from floodplanner.domain.throughput import Bottleneck
from floodplanner.reports import wording

_LIMITS = {
    "unloading": (schema.SITES, tr_later("In “{flood}”, {site} needs {needed} truckloads, and can unload {possible}.")),
    "loading": (schema.STOCKPILES, tr_later("“{flood}” needs {needed} truckloads, and the yards can load {possible}.")),
    "trucks": (schema.TRUCKS, tr_later("“{flood}” needs {needed} truckloads; the fleet can carry about {possible}.")),
}


class Step(NamedTuple):
    """A table that is still to be filled, and what to tell the user about it."""

    table: Table
    advice: str


def missing_steps(project: Project) -> list[Step]:
    """Those that no plan can do without. A fault in a table that has been begun is for the checks to list."""
    distances = tr("Next: enter the km from each stockpile to each site.")
    if None not in [each.latitude for each in project.stockpiles] + [each.latitude for each in project.sites]:
        distances = tr("Next: press “Distances from a map”, or enter the km from each stockpile to each site.")
    steps = [
        (project.stockpiles, schema.STOCKPILES, tr("Next: list the stockpiles, where stock can be kept.")),
        (project.sites, schema.SITES, tr("Next: list the sites that may need material in a flood.")),
        (project.materials, schema.MATERIALS, tr("Next: list the materials, and how much there is of each.")),
        (project.trucks, schema.TRUCKS, tr("Next: add a type of truck, and what it carries.")),
        # Routes are measured for the heaviest truck.
        (project.distances_km, schema.DISTANCES, distances),
        (project.scenarios or project.history, schema.HISTORY, tr("Next: enter or import what past floods used.")),
    ]
    return [Step(table, advice) for entered, table, advice in steps if not entered]


def still_missing(steps: list[Step]) -> str:
    return tr("Still missing: {tables}.").format(tables=wording.names((tr(step.table.sheet) for step in steps), most=9))


def costs_left_blank(project: Project) -> list[Column]:
    """The materials' blank costs that may well be none. Distance must cost something, or any stockpile would do."""
    by_truck = bool(project.trucks) and all(truck.cost_per_km for truck in project.trucks)
    fields = ("handling_cost", "cost_per_km") if by_truck else ("handling_cost",)
    blank = (field for field in fields if any(getattr(each, field) is None for each in project.materials))
    return [schema.MATERIALS.column(field) for field in blank]


def with_zero_for_blanks(project: Project, costs: list[Column]) -> Project:
    materials = (
        replace(each, **{cost.field: getattr(each, cost.field) or 0 for cost in costs})  # type: ignore[arg-type]
        for each in project.materials
    )
    return replace(project, materials=tuple(materials))


def optional_step(project: Project) -> Step | None:
    """What would make the plan of a complete project more useful."""
    if not project.settings.currency:
        return Step(schema.SETTINGS, tr("Costs have no currency yet. Name it, and every report will show it."))
    if CURRENT not in project.allocations:
        return Step(schema.ALLOCATIONS, tr("Enter today's stock too, and the plan will say what to move where."))
    priced = [material for material in project.materials if material.purchase_cost is not None]
    settings = project.settings
    if settings.budget is None and not settings.cover_percent and any(each.shortage_cost is None for each in priced):
        advice = tr("Set a budget or a share of floods to cover, or the plan will buy for the very largest flood.")
        return Step(schema.SETTINGS, advice)
    return None


def bottleneck_step(project: Project, bottlenecks: list[Bottleneck]) -> Step | None:
    """Limits on trucks that will decide the plan. Two of them have defaults, which nobody may have looked at."""
    if not (found := sorted(bottlenecks, key=lambda each: list(_LIMITS).index(each.kind))):
        return None
    notes = [
        tr(_LIMITS[each.kind][1]).format(
            flood=each.flood, site=each.site, needed=wording.count(each.needed), possible=wording.count(each.possible)
        )
        for each in found
    ]
    if found[0].kind != "trucks":
        text = tr("Arrivals and departures per step are trucks every {time}, and 1 unless you say otherwise.")
        notes.append(text.format(time=wording.duration(project.settings.step_min)))
    return Step(_LIMITS[found[0].kind][0], wording.sentences([*notes, tr("Check these figures before you plan.")]))
