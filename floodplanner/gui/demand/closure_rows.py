"""The scenarios' closures as table rows, and back. No Qt here."""

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any

from floodplanner.domain.language import tr
from floodplanner.domain.project import Closure, Project, Scenario
from floodplanner.gui.demand.flood_rows import Cells


def closure_rows(project: Project) -> list[list[Any]]:
    return [[flood.name, *closure] for flood in project.scenarios for closure in flood.closures]


def edited_rows(project: Project, cells: Cells) -> list[list[Any]]:
    """Raises ValueError with the remedy."""
    if not project.scenarios or not project.stockpiles:
        raise ValueError(tr("A closure needs a scenario and a stockpile. Add those first."))
    rows = dict(enumerate(closure_rows(project)))
    typing_a_new_row = len(cells) == 1 and next(iter(cells))[0] not in rows
    for (row, column), value in sorted(cells.items()):
        rows.setdefault(row, [None, None, None])[column] = value
    kept = [row for row in rows.values() if any(row)]
    if typing_a_new_row:
        # A row is typed cell by cell, and needs some scenario and stockpile from the start.
        new = kept[-1]
        new[0] = new[0] or (kept[-2][0] if len(kept) > 1 else project.scenarios[0].name)
        free = (stockpile.name for stockpile in project.stockpiles if [new[0], stockpile.name, new[2]] not in kept)
        new[1] = new[1] or next(free, project.stockpiles[0].name)
    if not all(row[0] and row[1] for row in kept):
        raise ValueError(tr("A closure needs a scenario and a stockpile. To drop it, remove the row."))
    return kept


def with_closures(project: Project, rows: Iterable[Sequence[Any]]) -> tuple[Scenario, ...]:
    closures: dict[str, dict[Closure, None]] = {}
    for scenario, stockpile, site in rows:
        closures.setdefault(scenario, {})[Closure(stockpile, site)] = None
    return tuple(
        dataclasses.replace(flood, closures=tuple(closures.get(flood.name, ())))
        if flood.closures or flood.name in closures
        else flood
        for flood in project.scenarios
    )
