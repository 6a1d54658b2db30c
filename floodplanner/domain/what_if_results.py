"""The project as a what-if changes it, and which of a plan's what-ifs still hold."""

import math
from dataclasses import replace

from floodplanner.domain.plan import Plan, WhatIfResult
from floodplanner.domain.project import Project, Units, WhatIf


def changed_by(project: Project, what_if: WhatIf) -> Project:
    """A closed stockpile has no room and no minimum, so whatever it holds today has to be moved out."""
    no_room = {material.name: 0 for material in project.materials}
    settings = project.settings
    if what_if.budget is not None:
        settings = replace(settings, budget=what_if.budget)
    if what_if.cover_percent is not None:
        settings = replace(settings, cover_percent=what_if.cover_percent)
    changed = replace(
        project,
        settings=settings,
        stockpiles=tuple(
            replace(each, capacity=no_room) if each.name in what_if.closed else each for each in project.stockpiles
        ),
        minimum_stock={name: row for name, row in project.minimum_stock.items() if name not in what_if.closed},
        trucks=tuple(replace(each, fleet=what_if.fleets.get(each.name, each.fleet)) for each in project.trucks),
        what_ifs=(),
    )
    if what_if.flood_percent == 100:
        return changed
    scale = what_if.flood_percent / 100
    return replace(
        changed,
        scenarios=tuple(replace(each, demand=_scaled(each.demand, scale)) for each in project.scenarios),
        history=tuple(replace(each, demand=_scaled(each.demand, scale)) for each in project.history),
    )


def _scaled(demand: Units, scale: float) -> Units:
    """To the nearest unit: always rounding up would turn 5% more of one block into twice as many."""
    return {
        site: {material: math.floor(units * scale + 0.5 + 1e-9) for material, units in row.items()}
        for site, row in demand.items()
    }


def result_of(plan: Plan, what_if: WhatIf) -> WhatIfResult | None:
    """`None` until these very changes have been worked out for this plan, under whatever name."""
    return next((each for each in plan.what_ifs if replace(each.what_if, name=what_if.name) == what_if), None)


def current_what_ifs(project: Project, plan: Plan) -> list[tuple[str, Project, Plan]]:
    """The name, the changed project and the plan of each what-if that has one."""
    return [
        (what_if.name, changed_by(project, what_if), result.plan)
        for what_if in project.what_ifs
        if (result := result_of(plan, what_if)) and result.plan
    ]
