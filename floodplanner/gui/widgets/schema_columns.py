"""Editable columns that read and check what is typed by the same schema as a workbook."""

from typing import Any

from floodplanner.domain import column as schema_column
from floodplanner.domain.column import Kind
from floodplanner.files.reading.cells.dates import read_date
from floodplanner.files.reading.cells.numbers import read_number
from floodplanner.files.reading.grid import CellError
from floodplanner.gui.widgets.table_model import ViewColumn


def editable_column(column: schema_column.Column, title: str | None = None) -> ViewColumn:
    """A blank gives `None`, or "" for a name or text: the checks list what is still missing."""
    return ViewColumn(
        column.title if title is None else title,
        numeric=column.kind in (Kind.NUMBER, Kind.WHOLE),
        tooltip=column.explanation(),
        parse=lambda text: parse_cell(column, text),
    )


def parse_cell(column: schema_column.Column, text: str) -> Any:
    if column.kind in (Kind.NAME, Kind.TEXT):
        return text
    if not text:
        return None
    try:
        if column.kind is Kind.DATE:
            return read_date(text)
        number = read_number(text, column.unit)
    except CellError as error:
        raise ValueError(str(error)) from error
    if fault := column.fault(number):
        raise ValueError(fault)
    return int(number) if column.kind is Kind.WHOLE else number
