"""The Settings sheet, with one setting to a row."""

from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling, nearest
from floodplanner.domain.project import Settings
from floodplanner.files.reading.grid import Cell, CellError, Row, cell_text
from floodplanner.files.reading.numbers import is_dash, is_figure, read_number
from floodplanner.files.reading.table_reader import TableReader
from floodplanner.files.reading.units import is_unit
from floodplanner.files.reading.words import LIKE, header_rank


def read_settings(table: TableReader) -> Settings:
    rows = table.frame.sheet.rows
    has_header = table.column(schema.VALUE) and table.column(schema.SETTING)
    label_column = table.column(schema.SETTING) if has_header else _label_column(rows)
    value_column = table.column(schema.VALUE) if has_header else label_column + 1
    fields: dict[str, Any] = {}
    for number in table.frame.body if has_header else sorted(rows):
        label, cell = cell_text(rows[number].get(label_column)), rows[number].get(value_column)
        setting = _setting(label)
        if setting is None:
            _report_unknown(table, label, cell, number, label_column)
        elif (setting.header,) in table.cell_numbers:
            table.repeated(label, number, label_column)
        else:
            table.cell_numbers[setting.header,] = number, value_column
            beside = cell_text(rows[number].get(value_column + 1))
            unit = header_rank(label, setting)[1] or (beside if is_unit(beside) else "")
            if setting.kind is Kind.TEXT:
                fields[setting.field] = table.text(number, value_column, cell)
            elif cell is not None and not is_dash(cell):
                fields |= _figure(table, setting, cell, unit, (number, value_column))
    if len(rows) > 1 and not any(value_column in rows[number] for number in table.frame.body):
        table.note(tr("No setting has a value, so the defaults were used."))
    return Settings(**fields)


def _label_column(rows: dict[int, Row]) -> int:
    labelled = [column for row in rows.values() for column, cell in row.items() if _setting(cell_text(cell))]
    return max(set(labelled), key=labelled.count, default=1)


def _setting(label: str) -> Column | None:
    own = [column for column in schema.SETTINGS.columns if column.header == label]
    best = max(own or schema.SETTINGS.columns, key=lambda column: header_rank(label, column)[0])
    return best if header_rank(label, best)[0] >= LIKE else None


def _figure(table: TableReader, setting: Column, cell: Cell, unit: str, place: tuple[int, int]) -> dict[str, float]:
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
