"""A workbook whose rows are streamed into the file.

openpyxl writes the styles, charts and page set-up, around empty sheets. It would take minutes over a million trips.
"""

import io
import re
from collections.abc import Iterator
from itertools import chain, count, islice
from typing import IO, BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from floodplanner.reports.excel.cells import CellStyles
from floodplanner.reports.excel.sheet import Sheet

_NOT_IN_A_SHEET_NAME = re.compile(r"[][:*?/\\\x00-\x1f]")
_LONGEST_SHEET_NAME = 31
_EMPTY_DATA = re.compile(r"<sheetData\s*/>|<sheetData>.*</sheetData>", re.DOTALL)
_DIMENSION = re.compile(r'<dimension ref="[^"]*"')
_ROWS_A_WRITE = 1000


class Book:
    def __init__(self) -> None:
        self._workbook = Workbook()
        self._workbook.properties.creator = "floodplanner"
        scratch = self._workbook.worksheets[0]
        self._workbook.remove(scratch)
        self._styles = CellStyles(scratch)
        self._sheets: list[Sheet] = []

    def add_sheet(self, name: str, widths: list[float]) -> Sheet:
        worksheet = self._workbook.create_sheet(self._allowed(name))
        self._sheets.append(Sheet(worksheet, self._styles, widths))
        return self._sheets[-1]

    def _allowed(self, name: str) -> str:
        """Excel also refuses an apostrophe at either end, the name History, and names that differ only in case."""
        name = _NOT_IN_A_SHEET_NAME.sub("", name)
        if len(name) > _LONGEST_SHEET_NAME:
            name = name.partition(" (")[0]
        taken = {"", "history", *(title.casefold() for title in self._workbook.sheetnames)}
        endings = chain([""], (f" ({number})" for number in count(2)))
        names = (name[: _LONGEST_SHEET_NAME - len(ending)].strip("'") + ending for ending in endings)
        return next(name for name in names if name.casefold() not in taken)

    def save(self, file: BinaryIO) -> None:
        for sheet in self._sheets:
            # Left to itself, LibreOffice prints only the columns that hold a value, and cuts the sentences.
            if sheet.last_row and not sheet.has_charts:
                sheet.worksheet.print_area = sheet.extent
        frame = io.BytesIO()
        self._workbook.save(frame)
        sheets = {sheet.worksheet.path.lstrip("/"): sheet for sheet in self._sheets}
        with ZipFile(frame) as parts, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
            # In the order of the sheets, which may draw their rows from one iterator.
            for name in parts.namelist():
                with archive.open(name, "w") as part:
                    if name in sheets:
                        _fill(part, parts.read(name).decode(), sheets[name])
                    else:
                        part.write(parts.read(name))


def _fill(part: IO[bytes], empty_sheet: str, sheet: Sheet) -> None:
    before, after = _EMPTY_DATA.split(_DIMENSION.sub(f'<dimension ref="{sheet.extent}"', empty_sheet))
    part.write(f"{before}<sheetData>".encode())
    rows: Iterator[str] = sheet.rows_xml()
    while batch := "".join(islice(rows, _ROWS_A_WRITE)):
        part.write(batch.encode())
    part.write(f"</sheetData>{after}".encode())
