"""Reading the binary workbooks of Excel 97-2003."""

import io
from typing import Any

import xlrd

from floodplanner.files.reading.formats.number_formats import dresser
from floodplanner.files.reading.grid import Cell, Sheet, Unreadable, damaged, protected
from floodplanner.files.reading.limits import Budget, check_count

# Newer Excel wraps a workbook with a password in the old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_xls(contents: bytes) -> list[Sheet]:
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


def _sheet(book: Any, index: int, dressers: list[Any], budget: Budget) -> Sheet:
    try:
        stored = book.sheet_by_index(index)
    except Exception as error:
        raise damaged() from error
    merged = [(left + 1, top + 1, bottom) for top, bottom, left, _ in stored.merged_cells]
    sheet = Sheet(stored.name, hidden=stored.visibility != 0, merged=merged)
    for number in range(stored.nrows):
        cells = enumerate((_cell(each, dressers) for each in stored.row(number)), 1)
        if row := {column: cell for column, cell in cells if cell != ""}:
            budget.spend(len(row))
            sheet.rows[number + 1] = row
    book.unload_sheet(index)
    return sheet


def _cell(stored: Any, dressers: list[Any]) -> Cell:
    if stored.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return (dressers[stored.xf_index] or float)(stored.value)
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return Unreadable(xlrd.error_text_from_code[stored.value])
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if stored.value else "FALSE"
    return str(stored.value).strip()
