"""Which unit each figure is in: its own, its row's, its column's, or the table's, in that order."""

import re
from collections.abc import Callable
from functools import cached_property

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_figure
from floodplanner.files.reading.cells.units import factor, is_time, without_unit
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.files.reading.choices import Role
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.layout.title_units import table_units, unit_in_cell


class FigureUnits:
    def __init__(
        self, frame: Frame, form: Form, roles: dict[int, Role], chosen: str, error: Callable[[str, int, int], None]
    ) -> None:
        self._frame, self._form, self._roles, self._chosen, self._error = frame, form, roles, chosen, error
        self._by_column: dict[int, str] = {}
        self._unit_columns = [
            column
            for column, header in frame.headers.items()
            if column not in roles and (form.is_lanes or form.is_tally) and re.fullmatch("(?i)units?|uom|單位", header)
        ]

    def of_cell(self, number: int, column: int) -> str:
        """For a cell that names none. Blank if nothing states one."""
        for each in self._unit_columns:
            unit = cell_text(self._frame.sheet.rows[number].get(each))
            if factor(unit, self._roles[column].column.unit):
                return unit
        return self._of_column(column)

    def is_plain(self, column: int) -> bool:
        return not self._unit_columns and not self._of_column(column)

    def in_cells(self, measure: Column) -> set[str]:
        """The units that the cells of this measure name where nothing else does. Blank stands for a bare number."""
        columns = [column for column, role in self._roles.items() if role.column is measure]
        rows = self._frame.sheet.rows
        cells = (
            rows[number][column]
            for column in columns
            for number in self._frame.body
            if column in rows[number] and not self.of_cell(number, column)
        )
        return {unit_in_cell(cell) for cell in cells if is_figure(cell)}

    def _of_column(self, column: int) -> str:
        if column not in self._by_column:
            self._by_column[column] = self._find(column)
        return self._by_column[column]

    def _find(self, column: int) -> str:
        (wanted, name), header = self._roles[column], self._frame.headers.get(column, "")
        if wanted.unit and factor(self._chosen, wanted.unit) and (wanted.unit == "min") == is_time(self._chosen):
            return self._chosen
        own = header_rank(header, wanted)[1] if not name else without_unit(header)[1] if name != header else ""
        below = self._frame.units.get(column, "")
        # Under "Cost per km", km is not the unit of the cost.
        unit = own if not below or header.endswith(f"per {below}") else below
        if unit and factor(unit, wanted.unit) is None:
            message = tr("Figures in {unit} cannot be used for “{header}”. Convert them, and correct the header.")
            self._error(message.format(unit=unit, header=name or tr(wanted.header)), self._frame.header_row, column)
            return ""
        return unit or (self._of_table(wanted) if self._form.is_lanes or wanted is schema.QUANTITY else "")

    def _of_table(self, wanted: Column) -> str:
        fitting = (unit for unit in self._titled if unit != "%" and (wanted.unit == "min") == is_time(unit))
        units = {ratio: unit for unit in fitting if (ratio := factor(unit, wanted.unit))}
        if len(units) > 1:
            message = tr("The titles name more than one unit ({units}). Put the unit in the header, or choose it.")
            self._error(message.format(units=", ".join(units.values())), 0, 0)
            self._titled.clear()
        return next(iter(units.values()), "")

    @cached_property
    def _titled(self) -> list[str]:
        return table_units(self._frame)
