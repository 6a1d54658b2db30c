"""One sheet, laid out from the top down."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, zip_longest
from operator import call, getitem

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from floodplanner.files.text_width import text_width
from floodplanner.reports.excel.cells import BODY_SIZE, FONT_SIZES, CellStyles, CellXml, Role
from floodplanner.reports.tables import Cell, Column, Row, Table

# Widths are in characters, and heights in points.
_PADDING, _NARROWEST, _WIDEST, _WIDEST_HEADER = 4, 11, 50, 22
_PROSE_WIDTH, _PORTRAIT_WIDTH = 80, 115
_LINE_HEIGHT, _TALLEST_ROW = 1.4, 409
_ROWS_MEASURED = 2000


def column_widths(tables: Iterable[Table]) -> list[float]:
    """Wide enough for each of the tables, which will stand one below the other."""
    return [max(widths) for widths in zip_longest(*map(_widths, tables), fillvalue=0)]


def _widths(table: Table) -> list[float]:
    widths: list[float] = []
    for index, column in enumerate(table.columns):
        # A number that does not fit shows as ####, so all are measured. Text wraps, and a sample of it will do.
        rows = table.rows[:_ROWS_MEASURED] if column.kind == "text" else table.rows
        cells = {row[index] for row in chain(rows, [table.total] if table.total else [])}
        header = min(text_width(column.title), _WIDEST_HEADER)
        widest = max([header, *(text_width(line) for cell in cells for line in column.text(cell).split("\n"))])
        widths.append(min(max(widest * 1.1 + _PADDING, _NARROWEST), _WIDEST))
    return widths


class Sheet:
    def __init__(self, worksheet: Worksheet, styles: CellStyles, widths: list[float]) -> None:
        self.worksheet = worksheet
        self.last_row = 0
        self.has_charts = False
        self._styles = styles
        # A spare column gives sentences room beside a narrow table.
        spare = _PROSE_WIDTH - sum(widths)
        self._widths = [*widths, max(spare, _NARROWEST)] if spare > 0 else widths
        self._blocks: list[Iterable[str]] = []
        for number, width in enumerate(self._widths, 1):
            worksheet.column_dimensions[get_column_letter(number)].width = width
        self._set_up_page()

    @property
    def extent(self) -> str:
        return f"A1:{get_column_letter(len(self._widths))}{self.last_row}"

    def rows_xml(self) -> Iterator[str]:
        return chain.from_iterable(self._blocks)

    def skip(self, rows: int = 1) -> None:
        self.last_row += rows

    def break_page(self) -> None:
        self.worksheet.row_breaks.append(Break(self.last_row))

    def say(self, role: Role, *sentences: str) -> None:
        """Each in a row of its own, wrapped across the sheet."""
        size = FONT_SIZES.get(role, BODY_SIZE)
        span = next((n for n in range(1, len(self._widths)) if sum(self._widths[:n]) >= _PORTRAIT_WIDTH), None)
        widths = self._widths[:span]
        for sentence in filter(None, sentences):
            # Excel fits no row's height to merged cells.
            lines = _lines(sentence, sum(widths) * BODY_SIZE / size)
            self._add_row([CellXml(self._styles, role)[sentence]], lines * size * _LINE_HEIGHT + 3)
            self.worksheet.merge_cells(f"A{self.last_row}:{get_column_letter(len(widths))}{self.last_row}")

    def add_figure(self, column: Column, value: Cell) -> None:
        label, figure = CellXml(self._styles, "body"), CellXml(self._styles, "total", column.kind, right=True)
        lines = _lines(value, self._widths[1] - _PADDING) if isinstance(value, str) else 1
        self._add_row([label[column.title], figure[value]], 20 + (lines - 1) * BODY_SIZE * _LINE_HEIGHT)

    def add_table(self, table: Table, filtered: bool = False) -> int:
        """Returns the number of the header's row."""
        header = self.add_rows(table.columns, table.rows, len(table.rows), filtered)
        if table.total:
            self._blocks.append(self._rows(self._cells("total", table.columns), [table.total], self.last_row + 1))
            self.skip()
        return header

    def add_rows(self, columns: Sequence[Column], rows: Iterable[Row], count: int, filtered: bool) -> int:
        """A header, and `count` rows that are not read before the file is written. Returns the header's number."""
        titles = [column.title for column in columns]
        lines = max(_lines(title, width - _PADDING) for title, width in zip(titles, self._widths, strict=False))
        cells = self._cells("filter" if filtered else "header", columns)
        self._add_row(map(getitem, cells, titles), (lines + filtered) * BODY_SIZE * _LINE_HEIGHT + 4)
        header = self.last_row
        if filtered:
            self.worksheet.auto_filter.ref = f"A{header}:{get_column_letter(len(columns))}{header + count}"
        self._blocks.append(self._rows(self._cells("body", columns), rows, header + 1))
        self.skip(count)
        return header

    def freeze(self, header: int, columns: int) -> None:
        """Keeps the header and the first columns in view, and repeats the header on each printed page."""
        self.worksheet.freeze_panes = f"{get_column_letter(columns + 1)}{header + 1}"
        self.worksheet.print_title_rows = f"{header}:{header}"

    def _cells(self, role: Role, columns: Sequence[Column]) -> list[CellXml]:
        return [CellXml(self._styles, role, column.kind) for column in columns]

    def _rows(self, cells: list[CellXml], rows: Iterable[Row], first: int) -> Iterator[str]:
        """A row whose text wraps is given its height, since LibreOffice would print its lines over each other."""
        measures = [cache(partial(_cell_lines, width - _PADDING)) for width in self._widths]
        for number, row in enumerate(rows, first):
            lines = max(map(call, measures, row))
            height = _height(lines * BODY_SIZE * _LINE_HEIGHT + 3) if lines > 1 else ""
            yield f'<row r="{number}"{height}>{"".join(map(getitem, cells, row))}</row>'

    def _add_row(self, cells: Iterable[str], height: float) -> None:
        self.skip()
        self._blocks.append([f'<row r="{self.last_row}"{_height(height)}>{"".join(cells)}</row>'])

    def _set_up_page(self) -> None:
        sheet = self.worksheet
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize = int(sheet.PAPERSIZE_A4)
        sheet.page_setup.fitToHeight = 0
        sheet.page_setup.orientation = "landscape" if sum(self._widths) > _PORTRAIT_WIDTH else "portrait"
        if sheet.oddFooter is not None:
            sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "&P / &N"


def _height(points: float) -> str:
    return f' ht="{min(points, _TALLEST_ROW):.1f}" customHeight="1"'


def _cell_lines(width: float, cell: Cell) -> int:
    return _lines(cell, width) if isinstance(cell, str) else 1


def _lines(text: str, width: float) -> int:
    return sum(max(1, math.ceil(text_width(line) / width)) for line in text.split("\n"))
