"""Stockpiles, sites, materials and trucks: a row for each."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.project import Material, Project, Site, Stockpile, TruckType
from floodplanner.gui.network.renaming import carry_through
from floodplanner.gui.network.sheet import ListSheet, cells_of, check_name, unused_name
from floodplanner.gui.widgets.schema_columns import editable_column
from floodplanner.gui.widgets.table_model import Cell, EditableModel

_KINDS: dict[str, tuple[type, str]] = {
    "stockpiles": (Stockpile, tr_later("Add a stockpile")),
    "sites": (Site, tr_later("Add a site")),
    "materials": (Material, tr_later("Add a material")),
    "trucks": (TruckType, tr_later("Add a truck type")),
}
_BLANKS = {
    "fleet": tr_later("no limit"),
    "capacity": tr_later("no limit"),
    "shortage_cost": tr_later("must be met"),
    "purchase_cost": tr_later("not for sale"),
    "deadline_h": tr_later("as the project"),
}


class RecordSheet(ListSheet):
    grows = True

    def fill(self, model: EditableModel, project: Project) -> None:
        own, materials = self.table.columns, self._materials(project)
        titled = [(column, column.title) for column in own]
        titled += [(schema.CAPACITY, tr("Capacity:\n{material}").format(material=name)) for name in materials]
        columns = [
            replace(editable_column(column, title), blank=tr(_BLANKS[column.field]) if column.field in _BLANKS else "")
            for column, title in titled
        ]
        rows = [
            [*(getattr(record, column.field) for column in own), *(record.capacity.get(name) for name in materials)]
            for record in self._records(project)
        ]
        model.set_table(columns, rows)

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        old = self._records(project)
        places = [*range(len(old)), *sorted({row for row, _ in cells if row >= len(old)})]
        names = {row: cells.get((row, 0), old[row].name if row < len(old) else None) for row in places}
        for row in places:
            others = [name for place, name in names.items() if place != row and name is not None]
            if names[row] is None:
                names[row] = self._new_name(others)
            elif row >= len(old) or names[row] != old[row].name:
                check_name(names[row], others)
        # A name that is still there keeps its distances and demand, even if a paste has moved it to another row.
        by_name = {record.name: record for record in old}
        records = {}
        for row, name in names.items():
            here = old[row] if row < len(old) else self._blank(name)
            records[row] = by_name[name] if name != here.name and name in by_name else replace(here, name=name)
        for (row, column), value in cells.items():
            if column:
                records[row] = self._with(project, records[row], column, value)
        kept = set(names.values())
        renames = {
            record.name: None if names[row] in by_name else names[row]
            for row, record in enumerate(old)
            if record.name not in kept
        }
        return carry_through(self._with_records(project, records.values()), self.table, renames)

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        columns = [*(column.header for column in self.table.columns), *self._materials(project)]
        return cells_of(problems, ((record.name,) for record in self._records(project)), columns)

    def add_caption(self) -> str:
        return tr(_KINDS[self.table.field][1])

    def add(self, project: Project) -> Project:
        records = self._records(project)
        return self._with_records(project, [*records, self._blank(self._new_name(each.name for each in records))])

    def names(self, project: Project, rows: Collection[int]) -> list[str]:
        return [self._records(project)[row].name for row in rows]

    def remove(self, project: Project, rows: Collection[int]) -> Project:
        kept = [record for row, record in enumerate(self._records(project)) if row not in rows]
        gone = set(self.names(project, rows)) - {record.name for record in kept}
        return carry_through(self._with_records(project, kept), self.table, dict.fromkeys(gone))

    def _records(self, project: Project) -> Sequence[Any]:
        records: Sequence[Any] = getattr(project, self.table.field)
        return records

    def _with_records(self, project: Project, records: Iterable[Any]) -> Project:
        changes: dict[str, Any] = {self.table.field: tuple(records)}
        return replace(project, **changes)

    def _materials(self, project: Project) -> list[str]:
        return [material.name for material in project.materials] if self.table.across else []

    def _blank(self, name: str) -> Any:
        return _KINDS[self.table.field][0](name)

    def _new_name(self, taken: Iterable[str]) -> str:
        return unused_name(tr(self.table.columns[0].header), taken)

    def _with(self, project: Project, record: Any, column: int, value: Any) -> Any:
        own = self.table.columns
        if column < len(own):
            field = own[column].field
            return replace(record, **{field: getattr(self._blank(""), field) if value is None else value})
        capacity = {**record.capacity, project.materials[column - len(own)].name: value}
        return replace(record, capacity={name: units for name, units in capacity.items() if units is not None})
