"""The project workbook, laid out as docs/formats.md promises. An empty project gives the blank template."""

import datetime
import io
from itertools import zip_longest
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.errors import SaveError
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Roads
from floodplanner.files import roads_sheet
from floodplanner.files.atomic import replacing
from floodplanner.files.excel_cells import CellValue, exact_cell
from floodplanner.files.reading.limits import MOST_CELLS, MOST_ROWS
from floodplanner.files.text_width import text_width
from floodplanner.files.writing.guidance import invitation, note, validations
from floodplanner.files.writing.night_rows import night_rows, night_tables
from floodplanner.files.writing.rows import Row, table_rows

_TEXT = "@"  # Excel then leaves 007 and 1-2 as they are typed.
_DATE_AND_TIME = "yyyy-mm-dd hh:mm"
_MEASURED_ROWS = 200


def write_workbook(project: Project, path: Path) -> None:
    tables = workbook_tables(project)
    cells = sum(len(rows) * len(rows[0]) for _, rows in tables)
    if cells > MOST_CELLS or sum(len(rows) for _, rows in tables) > MOST_ROWS:
        message = tr("{path} was not saved: the workbook would be too large to open. Save it as a .floodplan file.")
        raise SaveError(message.format(path=path))
    # openpyxl keeps sheets in temporary files, so the disk can fill up before the first byte is ours to write.
    with replacing(path) as file:
        book, contents = Workbook(write_only=True), io.BytesIO()
        book.properties.creator = "floodplanner"
        for table, rows in tables:
            _fill(book.create_sheet(table.sheet), table, rows)
        if project.roads:
            _add_roads(book.create_sheet(roads_sheet.SHEET), project.roads)
        book.save(contents)
        file.write(contents.getbuffer())


def workbook_tables(project: Project) -> list[tuple[Table, list[Row]]]:
    """Each table that the project's workbook has, header first."""
    tables = [(table, table_rows(project, table)) for table in schema.TABLES]
    tables += [(table, night_rows(project, table)) for table in night_tables(project)]
    return [(table, rows) for table, rows in tables if len(rows) > 1 or _kept_empty(project, table)]


def _add_roads(sheet: Any, roads: Roads) -> None:
    sheet.sheet_state = "hidden"
    for text in roads_sheet.roads_cells(roads):
        sheet.append([exact_cell(sheet, text)])


def _kept_empty(project: Project, table: Table) -> bool:
    if table is schema.SCENARIOS:
        return not project.history
    if table in (night.ORDERS, night.NIGHT):
        return False
    if table.sheet == night.LOG.sheet and project.vehicles:
        return True
    return not table.optional or project == Project()


def _fill(sheet: Any, table: Table, rows: list[Row]) -> None:
    columns = (schema.SETTING, schema.VALUE) if table is schema.SETTINGS else table.columns
    _lay_out(sheet, table, columns, rows)
    for rule in validations(table, len(rows[0])):
        sheet.data_validations.append(rule)
    sheet.append(_header(sheet, table, columns, rows[0]))
    if table is schema.SETTINGS:
        for column, row in zip(table.columns, rows[1:], strict=True):
            label, value = (_cell(sheet, value) for value in row)
            label.comment = note(column.explanation("\n"))
            sheet.append([label, value])
        return
    for row in rows[1:]:
        sheet.append([value if value is None or type(value) is int else _cell(sheet, value) for value in row])


def _lay_out(sheet: Any, table: Table, columns: tuple[Column, ...], rows: list[Row]) -> None:
    sheet.freeze_panes = "B2"
    for position, column in zip_longest(range(len(rows[0])), columns):
        texts = [row[position] for row in rows[:_MEASURED_ROWS]]
        widest = max(text_width(text) for text in texts if isinstance(text, str))
        named = column is not None and column.kind in (Kind.NAME, Kind.TEXT)
        dimensions = sheet.column_dimensions[get_column_letter(position + 1)]
        dimensions.width = min(60, max(20 if named else 12, widest + 3))
        if named and table is not schema.SETTINGS:
            dimensions.number_format = _TEXT


def _header(sheet: Any, table: Table, columns: tuple[Column, ...], names: Row) -> list[Cell]:
    cells = [_cell(sheet, name) for name in names]
    for cell, column in zip_longest(cells, columns):
        cell.font, cell.fill = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor="DDE8F3")
        if column is None or column.kind in (Kind.NUMBER, Kind.WHOLE, Kind.DATE):
            cell.alignment = Alignment(horizontal="right")
        if column:
            cell.comment = note(tr(table.tip) if cell is cells[0] else "", column.explanation("\n"))
    if table.across:
        if len(cells) == len(columns):
            cells.append(_cell(sheet, ""))
        cells[len(columns)].comment = note(invitation(table), table.across.explanation("\n"))
    return cells


def _cell(sheet: Any, value: CellValue) -> Cell:
    cell = exact_cell(sheet, None if value == "" else value)
    if value == schema.NO_ROAD_MARK and sheet.title in (table.sheet for table in schema.MATRICES):
        cell.alignment = Alignment(horizontal="right")
    elif isinstance(value, str):
        cell.number_format = _TEXT
    elif isinstance(value, datetime.datetime):
        cell.number_format = _DATE_AND_TIME
    return cell
