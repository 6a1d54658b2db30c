"""Renaming or removing stockpiles, sites and materials wherever a project mentions them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TypeAlias, TypeVar

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.night.renaming import Named, renamed_in_night
from floodplanner.domain.project import Closure, Lane, Project, Units, WhatIf

Renames: TypeAlias = Mapping[str, str | None]
"""New names by old. `None` removes."""
Value = TypeVar("Value")

_IN_THE_NIGHT: Mapping[Table, Named] = {
    schema.STOCKPILES: "stockpile",
    schema.SITES: "site",
    schema.MATERIALS: "material",
    schema.TRUCKS: "truck",
}


def carry_through(project: Project, table: Table, renames: Renames) -> Project:
    """Follows a change to the names in `table` through all the other tables."""
    if not renames:
        return project
    if field := _IN_THE_NIGHT.get(table):
        project = renamed_in_night(project, field, {old: new for old, new in renames.items() if new})
    project = replace(project, what_ifs=tuple(_what_if(each, table, renames) for each in project.what_ifs))
    if table is schema.STOCKPILES:
        allocations = {name: _keys(units, renames) for name, units in project.allocations.items()}
        return replace(
            _roads(project, renames, {}),
            allocations=allocations,
            minimum_stock=_keys(project.minimum_stock, renames),
            transfer_km=_pairs(project.transfer_km, renames, renames),
        )
    if table is schema.SITES:
        return _demand(_roads(project, {}, renames), lambda demand: _keys(demand, renames))
    if table is schema.MATERIALS:
        return replace(
            _demand(project, lambda demand: _materials(demand, renames)),
            stockpiles=tuple(replace(each, capacity=_keys(each.capacity, renames)) for each in project.stockpiles),
            allocations={name: _materials(units, renames) for name, units in project.allocations.items()},
            minimum_stock=_materials(project.minimum_stock, renames),
        )
    return project


def _what_if(what_if: WhatIf, table: Table, renames: Renames) -> WhatIf:
    if table is schema.STOCKPILES:
        return replace(what_if, closed=tuple(_keys(dict.fromkeys(what_if.closed), renames)))
    return replace(what_if, fleets=_keys(what_if.fleets, renames)) if table is schema.TRUCKS else what_if


def _keys(mapping: Mapping[str, Value], renames: Renames) -> Mapping[str, Value]:
    if renames.keys().isdisjoint(mapping):
        return mapping
    return {name: value for key, value in mapping.items() if (name := renames.get(key, key)) is not None}


def _materials(units: Units, renames: Renames) -> Units:
    return {place: _keys(row, renames) for place, row in units.items()}


def _demand(project: Project, change: Callable[[Units], Units]) -> Project:
    return replace(
        project,
        scenarios=tuple(replace(flood, demand=change(flood.demand)) for flood in project.scenarios),
        history=tuple(replace(event, demand=change(event.demand)) for event in project.history),
    )


def _pairs(figures: Mapping[Lane, float], starts: Renames, ends: Renames) -> dict[Lane, float]:
    renamed = ((starts.get(a, a), ends.get(b, b), figure) for (a, b), figure in figures.items())
    return {(a, b): figure for a, b, figure in renamed if a is not None and b is not None}


def _roads(project: Project, stockpiles: Renames, sites: Renames) -> Project:
    def closures(closed: tuple[Closure, ...]) -> tuple[Closure, ...]:
        kept = []
        for stockpile, site in closed:
            new_stockpile, new_site = stockpiles.get(stockpile, stockpile), site and sites.get(site, site)
            # A closure that merely lost its site would cut off the whole stockpile.
            if new_stockpile is not None and (site is None or new_site is not None):
                kept.append(Closure(new_stockpile, new_site))
        return tuple(kept)

    return replace(
        project,
        distances_km=_pairs(project.distances_km, stockpiles, sites),
        travel_min=_pairs(project.travel_min, stockpiles, sites),
        scenarios=tuple(
            replace(flood, closures=closures(flood.closures)) if flood.closures else flood
            for flood in project.scenarios
        ),
    )
