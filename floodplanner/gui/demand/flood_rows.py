"""Scenarios or past events as table rows, and what editing those rows does to them. No Qt here."""

import dataclasses
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, count
from typing import Any, TypeAlias

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.domain.project import Event, Project, Scenario

Flood: TypeAlias = Scenario | Event
Cells: TypeAlias = Mapping[tuple[int, int], Any]
"""Values by (row, column)."""

NAME, DETAIL, SITE, FIRST_MATERIAL = range(4)
"""The columns. The detail is a scenario's probability or an event's date."""


class FloodRows(Sequence[list[Any]]):
    """A row for each flood and site, made on demand. A flood with no demand has one row with no site."""

    def __init__(self, project: Project, table: Table) -> None:
        self.floods: tuple[Flood, ...] = getattr(project, table.field)
        self.materials = [material.name for material in project.materials]
        self._sites = [site.name for site in project.sites]
        self._kind: type[Flood] = Scenario if table is schema.SCENARIOS else Event
        self._detail = table.columns[DETAIL].field
        self._starts = list(accumulate((len(flood.demand) or 1 for flood in self.floods), initial=0))

    def __len__(self) -> int:
        return self._starts[-1]

    def __getitem__(self, row: Any) -> Any:
        position = bisect_right(self._starts, row) - 1
        flood = self.floods[position]
        site = list(flood.demand)[row - self._starts[position]] if flood.demand else None
        needs = {} if site is None else flood.demand[site]
        return [flood.name, getattr(flood, self._detail), site, *(needs.get(name, 0) for name in self.materials)]

    @property
    def equally_likely(self) -> bool:
        return all(isinstance(flood, Scenario) and flood.probability is None for flood in self.floods)

    def find(self, name: str, site: str | None = None) -> int | None:
        """The row of this flood and site or, failing that, the flood's first."""
        for start, flood in zip(self._starts, self.floods, strict=False):
            if flood.name == name:
                return start + (list(flood.demand).index(site) if site and site in flood.demand else 0)
        return None

    def edited(self, cells: Cells) -> tuple[Flood, ...]:
        """The floods with these cells typed or pasted. Raises ValueError with the remedy."""
        if len(cells) == 1:
            ((row, column), value), *_ = cells.items()
            if column == NAME and row < len(self) and value and self.find(value) is None:
                old = self[row][NAME]
                return tuple(dataclasses.replace(one, name=value) if one.name == old else one for one in self.floods)
            if column == DETAIL and row < len(self) and value is not None and self.equally_likely:
                return self._with_first_probability(self[row][NAME], value)
        rows: dict[int, list[Any] | None] = {}
        details: dict[str, Any] = {}
        for row in sorted({row for row, _ in cells}):
            before = self[row] if row < len(self) else [None] * (FIRST_MATERIAL + len(self.materials))
            after = [cells.get((row, column), value) for column, value in enumerate(before)]
            if not any(after):
                rows[row] = None
                continue
            if before[NAME] and not after[NAME] and not any(cells.values()):
                raise ValueError(tr("A row needs a name. To drop the row, remove it."))
            # A name that is given once stands for the rows below it, as in a sheet with merged cells.
            after[NAME] = after[NAME] or self._name_above(row, rows)
            if len(cells) == 1 and before[SITE] is None and after[SITE] is None and after[DETAIL] == before[DETAIL]:
                after[SITE] = self._free_site(after[NAME])
            if (row, DETAIL) in cells and details.get(after[NAME]) is None:
                details[after[NAME]] = after[DETAIL]
            rows[row] = after
        return self._regrouped(rows, details)

    def without(self, rows: Iterable[int]) -> tuple[Flood, ...]:
        return self._regrouped(dict.fromkeys(rows), {})

    def _with_first_probability(self, name: str, probability: float) -> tuple[Flood, ...]:
        """The others share what is left, so that adding one rare flood to 120 takes one entry."""
        rest = (1 - probability) / max(1, len(self.floods) - 1)
        return tuple(
            dataclasses.replace(flood, probability=probability if flood.name == name else rest)
            for flood in self.floods
            if isinstance(flood, Scenario)
        )

    def _name_above(self, row: int, rows: Mapping[int, list[Any] | None]) -> str:
        if above := rows.get(row - 1, self[row - 1] if 0 < row <= len(self) else None):
            return str(above[NAME])
        names = (tr("Flood {number}").format(number=number) for number in count(len(self.floods) + 1))
        return next(name for name in names if self.find(name) is None)

    def _free_site(self, name: str) -> str:
        """A row is typed cell by cell, and needs some site from the start."""
        taken = {site for flood in self.floods if flood.name == name for site in flood.demand}
        for site in self._sites:
            if site not in taken:
                return site
        raise ValueError(tr("“{name}” has a row for every site. Type another name first.").format(name=name))

    def _regrouped(self, rows: Mapping[int, list[Any] | None], details: Mapping[str, Any]) -> tuple[Flood, ...]:
        """Floods whose rows are untouched stay the same objects, so that an edit is quick in a long table."""
        touched = {self[row][NAME] for row in rows if row < len(self)} | {row[NAME] for row in rows.values() if row}
        old = {flood.name: flood for flood in self.floods if flood.name in touched}
        demands: dict[str, dict[str, dict[str, int]]] = {}
        floods: list[Flood] = []

        def take(row: list[Any] | None) -> None:
            if row is None:
                return
            name, _, site, *units = row
            if name not in demands:
                demands[name] = {}
                detail = {self._detail: details[name]} if name in details else {}
                floods.append(dataclasses.replace(old.get(name) or self._kind(name), demand=demands[name], **detail))
            if site in demands[name]:
                message = tr("“{name}” has a row for {site} already. Change that row, or choose another site.")
                raise ValueError(message.format(name=name, site=site))
            if site is not None:
                demands[name][site] = {material: n for material, n in zip(self.materials, units, strict=True) if n}
            elif any(units):
                raise ValueError(tr("A row of “{name}” has quantities but no site. Name the site.").format(name=name))

        for flood, start, end in zip(self.floods, self._starts, self._starts[1:], strict=False):
            if flood.name not in touched:
                floods.append(flood)
                continue
            for row in range(start, end):
                take(rows[row] if row in rows else self[row])
        for row in rows:
            if row >= len(self):
                take(rows[row])
        return tuple(floods)
