"""Native Excel charts, drawn from the cells of a table so that they follow a reader's edits.

Each series also holds a copy of its values, which is all that Excel draws in Protected View.
"""

import math
from collections.abc import Sequence

from openpyxl.chart import BarChart, Reference, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumData, NumDataSource, NumRef, NumVal, StrData, StrRef, StrVal
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series, SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RegularTextRun

from floodplanner.domain.language import tr
from floodplanner.files.excel_cells import excel_text
from floodplanner.reports.colours import HEADING, RULE
from floodplanner.reports.excel.sheet import Sheet
from floodplanner.reports.tables import Cell, Table

_WIDTH_CM, _HEIGHT_CM, _LEAST_HEIGHT_CM = 16, 9, 6
_CM_A_BAR, _CM_A_ROW = 0.55, 0.5


def add_allocation_charts(sheet: Sheet, table: Table, header: int, colours: Sequence[str]) -> None:
    """Stock by stockpile: a chart for each material, since their units have nothing in common."""
    height_cm, top = max(_LEAST_HEIGHT_CM, round(3 + _CM_A_BAR * len(table.rows))), sheet.last_row + 2
    for column, colour in enumerate(colours, 2):
        material, chart = table.columns[column - 1].title, BarChart(barDir="bar", gapWidth=60)
        series = Series(tx=SeriesLabel(_texts(Reference(sheet.worksheet, column, header), [material])))
        series.val = NumDataSource(_numbers(sheet, table, header, column))
        series.cat = AxDataSource(strRef=_texts(_cells(sheet, table, header, 1), [row[0] for row in table.rows]))
        series.graphicalProperties = GraphicalProperties(solidFill=colour.lstrip("#"))
        chart.series.append(series)
        _place(chart, sheet, material, table.columns[0].title, tr("Units"), top)
        chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
        chart.legend, chart.height = None, height_cm
        top += math.ceil(height_cm / _CM_A_ROW) + 1


def add_curve_chart(sheet: Sheet, table: Table, header: int, x: int, y: int) -> None:
    """One column of a table against another, each counted from 0."""
    chart = ScatterChart(scatterStyle="lineMarker")
    series = XYSeries(smooth=False)
    series.xVal = AxDataSource(_numbers(sheet, table, header, x + 1))
    series.yVal = NumDataSource(_numbers(sheet, table, header, y + 1))
    colour = HEADING.lstrip("#")
    series.graphicalProperties = GraphicalProperties(ln=LineProperties(solidFill=colour, w=22_000))
    series.marker = Marker("circle", spPr=GraphicalProperties(solidFill=colour))
    chart.series.append(series)
    chart.legend = chart.x_axis.majorGridlines = None
    _place(chart, sheet, table.title, table.columns[x].title, table.columns[y].title, sheet.last_row + 2)
    if table.columns[y].kind == "chance":
        chart.y_axis.number_format = "0%"


def _cells(sheet: Sheet, table: Table, header: int, column: int) -> Reference:
    return Reference(sheet.worksheet, column, header + 1, column, header + len(table.rows))


def _numbers(sheet: Sheet, table: Table, header: int, column: int) -> NumRef:
    cells = [row[column - 1] for row in table.rows]
    points = [NumVal(at, v=cell) for at, cell in enumerate(cells) if isinstance(cell, int | float)]
    return NumRef(str(_cells(sheet, table, header, column)), NumData("General", len(cells), points))


def _texts(place: Reference, cells: Sequence[Cell]) -> StrRef:
    points = [StrVal(at, excel_text(str(cell))) for at, cell in enumerate(cells) if cell is not None]
    return StrRef(str(place), StrData(len(cells), points))


def _place(chart: BarChart | ScatterChart, sheet: Sheet, title: str, x_title: str, y_title: str, row: int) -> None:
    chart.title, chart.x_axis.title, chart.y_axis.title = _title(title, 12), _title(x_title, 10), _title(y_title, 10)
    chart.x_axis.delete = chart.y_axis.delete = chart.roundedCorners = chart.varyColors = False
    chart.y_axis.number_format = "#,##0"
    chart.y_axis.majorGridlines = ChartLines(GraphicalProperties(ln=LineProperties(solidFill=RULE.lstrip("#"))))
    chart.width, chart.height = _WIDTH_CM, _HEIGHT_CM
    sheet.worksheet.add_chart(chart, f"A{row}")
    sheet.has_charts = True


def _title(text: str, points: int) -> Title:
    font = CharacterProperties(sz=points * 100, b=points > 10)
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[RegularTextRun(font, excel_text(text))])
    return Title(Text(rich=RichText(p=[paragraph])), overlay=False)
