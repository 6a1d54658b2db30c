"""The Settings sheet, with one setting to a row or to a column."""

from itertools import pairwise
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling, nearest
from floodplanner.domain.project import Settings
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, read_number
from floodplanner.files.reading.cells.units import is_unit
from floodplanner.files.reading.cells.words import LIKE, header_rank
from floodplanner.files.reading.grid import Cell, CellError, Row, cell_text
from floodplanner.files.reading.tables.table_reader import TableReader

_Place = tuple[int, int]


def read_settings(table: TableReader) -> Settings:
    rows = table.frame.sheet.rows
    fields: dict[str, Any] = {}
    pairs = _across(rows) or _down(table)
    for at, place in pairs:
        label, cell = cell_text(rows[at[0]].get(at[1])), rows[place[0]].get(place[1])
        setting = _setting(label)
        if setting is None:
            _report_unknown(table, label, cell, *at)
        elif (setting.header,) in table.cell_numbers:
            table.repeated(label, *at)
        else:
            table.cell_numbers[setting.header,] = place
            beside = cell_text(rows[place[0]].get(place[1] + 1))
            unit = header_rank(label, setting)[1] or (beside if is_unit(beside) else "")
            if setting.kind is Kind.TEXT:
                fields[setting.field] = table.text(*place, cell)
            elif cell is not None and not is_dash(cell):
                fields |= _figure(table, setting, cell, unit, place)
    if len(rows) > 1 and not any(column in rows[number] for _, (number, column) in pairs):
        table.note(tr("No setting has a value, so the defaults were used."))
    return Settings(**fields)


def _down(table: TableReader) -> list[tuple[_Place, _Place]]:
    """The place of each label and of its value, with one setting to a row."""
    rows, numbers = table.frame.sheet.rows, table.frame.body
    label, value = table.column(schema.SETTING), table.column(schema.VALUE)
    if not (label and value):
        numbers, label = sorted(rows), _label_column(rows)
        labelled = (row for row in rows.values() if _setting(cell_text(row.get(label))))
        value = min((column for row in labelled for column in row if column > label), default=label + 1)
    return [((number, label), (number, value)) for number in numbers]


def _across(rows: dict[int, Row]) -> list[tuple[_Place, _Place]]:
    """The same, where one row has the labels and the next their values."""
    for number, below in pairwise(sorted(rows)):
        labels = {_setting(cell_text(cell)) for cell in rows[number].values()}
        has_sizes = sum(label is not None and label.kind is Kind.NUMBER for label in labels) > 1
        if has_sizes and not any(map(is_figure, rows[number].values())):
            return [((number, column), (below, column)) for column in rows[number]]
    return []


def _label_column(rows: dict[int, Row]) -> int:
    labelled = [column for row in rows.values() for column, cell in row.items() if _setting(cell_text(cell))]
    return max(set(labelled), key=labelled.count, default=1)


def _setting(label: str) -> Column | None:
    own = [column for column in schema.SETTINGS.columns if column.header == label]
    best = max(own or schema.SETTINGS.columns, key=lambda column: header_rank(label, column)[0])
    return best if header_rank(label, best)[0] >= LIKE else None


def _figure(table: TableReader, setting: Column, cell: Cell, unit: str, place: _Place) -> dict[str, float]:
    try:
        return {setting.field: read_number(cell, setting.unit, stated=unit, decimal=table.decimal)}
    except CellError as error:
        table.error(str(error), *place)
        return {}


def _report_unknown(table: TableReader, label: str, cell: Cell | None, number: int, column: int) -> None:
    known = [setting.header for setting in schema.SETTINGS.columns]
    if cell is not None and is_misspelling(label, known):
        message = tr("The setting “{name}” is not known. Did you mean “{nearest}”? Correct it, or delete the row.")
        table.error(message.format(name=label, nearest=nearest(label, known)), number, column)
    elif is_figure(cell):
        message = tr("The setting “{name}” is not known, and was left out. The settings are: {known}.")
        table.note(message.format(name=label, known=", ".join(known)), number, column)
