"""Reading the binary workbooks of Excel 97-2003."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from floodplanner.files.reading.formats.number_formats import dresser
from floodplanner.files.reading.formats.rich_text import Font, standing_text
from floodplanner.files.reading.grid import Cell, FileSheet, Markings, Unreadable, damaged, protected
from floodplanner.files.reading.limits import Budget, check_count

# Newer Excel wraps a workbook with a password in the old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_xls(contents: bytes) -> list[FileSheet]:
    if _ENCRYPTED in contents:
        raise protected()
    try:
        book = xlrd.open_workbook(
            file_contents=contents, logfile=io.StringIO(), formatting_info=True, ragged_rows=True, on_demand=True
        )
    except Exception as error:  # On a damaged file xlrd raises whatever it runs into.
        raise protected() if "encrypted" in str(error) else damaged() from error
    check_count(0, sheets=book.nsheets)
    codes = {key: each.format_str for key, each in book.format_map.items()}
    dressers = [dresser(style.format_key, codes.get(style.format_key), book.datemode == 1) for style in book.xf_list]
    budget = Budget()
    return [_sheet(book, index, dressers, budget) for index in range(book.nsheets)]


def _sheet(book: Any, index: int, dressers: list[Any], budget: Budget) -> FileSheet:
    try:
        stored = book.sheet_by_index(index)
    except Exception as error:
        raise damaged() from error
    merged = [(left + 1, top + 1, bottom) for top, bottom, left, _ in stored.merged_cells]
    sheet = FileSheet(stored.name, hidden=stored.visibility != 0, merged=merged)
    for number in range(stored.nrows):
        cells = enumerate((_cell(each, dressers) for each in stored.row(number)), 1)
        if row := {column: cell for column, cell in cells if cell != ""}:
            budget.spend(len(row))
            sheet.rows[number + 1] = row
    _mark_hidden(book, stored, sheet.markings)
    _mark_fonts(book, stored, sheet)
    book.unload_sheet(index)
    return sheet


def _mark_hidden(book: Any, stored: Any, markings: Markings) -> None:
    filtered = any(name.name == "_FilterDatabase" and name.scope == stored.number for name in book.name_obj_list)
    for number, row in stored.rowinfo_map.items():
        if row.hidden:
            (markings.folded_rows if filtered or row.outline_level else markings.hidden_rows).add(number + 1)
    hidden = (number for number, column in stored.colinfo_map.items() if column.hidden or not column.width)
    markings.hidden_columns = [range(number + 1, number + 2) for number in hidden]


def _mark_fonts(book: Any, stored: Any, sheet: FileSheet) -> None:
    fonts = [Font(bool(font.struck_out), bool(font.escapement)) for font in book.font_list]
    if not any(map(any, fonts)):
        return
    for number, row in sheet.rows.items():
        for column in row:
            place = (number - 1, column - 1)
            font = fonts[book.xf_list[stored.cell_xf_index(*place)].font_index]
            if changes := stored.rich_text_runlist_map.get(place):
                text, starts = stored.cell_value(*place), [start for start, _ in changes]
                own = [None, *(fonts[index] for _, index in changes)]
                pieces = (text[start:end] for start, end in pairwise([0, *starts, len(text)]))
                row[column] = standing_text(zip(pieces, own, strict=True), font, sheet.markings, number, column)
            elif font.struck:
                sheet.markings.strike(number, column)


def _cell(stored: Any, dressers: list[Any]) -> Cell:
    if stored.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return (dressers[stored.xf_index] or float)(stored.value)
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return Unreadable(xlrd.error_text_from_code[stored.value])
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if stored.value else "FALSE"
    return str(stored.value).strip()
