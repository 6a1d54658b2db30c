"""What a what-if changes, in words."""

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, WhatIf
from floodplanner.reports.wording.numbers import money, names, percent, trucks


def describe(project: Project, what_if: WhatIf) -> str:
    """`North closed and floods 20% larger`. Blank if it changes nothing."""
    changes = []
    if what_if.closed:
        changes.append(tr("{stockpiles} closed").format(stockpiles=names(what_if.closed)))
    if what_if.budget is not None:
        changes.append(tr("a budget of {money}").format(money=money(what_if.budget, project.settings.currency)))
    if what_if.cover_percent is not None:
        changes.append(tr("{share} of floods covered").format(share=percent(what_if.cover_percent / 100)))
    for truck, fleet in what_if.fleets.items():
        changes.append(trucks(fleet) if len(project.trucks) == 1 else f"{fleet:,} × {truck}")
    if growth := what_if.flood_percent - 100:
        change = tr("floods {share} larger") if growth > 0 else tr("floods {share} smaller")
        changes.append(change.format(share=percent(abs(growth) / 100)))
    return names(changes, most=len(changes))
