"""The settings, a row each."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Column as Setting
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Settings
from floodplanner.gui.network.sheet import Sheet
from floodplanner.gui.widgets.schema_columns import parse_cell
from floodplanner.gui.widgets.table_model import Cell, EditableModel, ViewColumn

_TAIL = ("tail_weight_percent", "tail_percent")
_FILLED_IN = "generated_from"


class SettingsSheet(Sheet):
    def fill(self, model: EditableModel, project: Project) -> None:
        settings = self._shown(project)
        model.parsers = {(row, 0): partial(parse_cell, setting) for row, setting in enumerate(settings)}
        model.hint = lambda row, _: tr("no limit") if settings[row].field == "budget" else ""
        model.set_table(
            [ViewColumn(tr(schema.VALUE.header), numeric=True, parse=str, least_letters=28), ViewColumn(tr("Meaning"))],
            [[getattr(project.settings, setting.field), setting.explanation()] for setting in settings],
            [tr(setting.header) for setting in settings],
        )

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        fields = {self._shown(project)[row].field: value for (row, _), value in cells.items()}
        values = {field: getattr(Settings(), field) if value is None else value for field, value in fields.items()}
        return replace(project, settings=replace(project.settings, **values))

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        rows = {setting.header: row for row, setting in enumerate(self._shown(project))}
        return {(rows[problem.column], 0): problem for problem in problems if problem.column in rows}

    def _shown(self, project: Project) -> list[Setting]:
        settings, folded = project.settings, set[str]()
        if all(getattr(settings, field) == getattr(Settings(), field) for field in _TAIL):
            folded.update(_TAIL)
        if not self.table.column(_FILLED_IN).fault(getattr(settings, _FILLED_IN)):
            folded.add(_FILLED_IN)
        return [setting for setting in self.table.columns if self.unfolded or setting.field not in folded]
