"""Native Excel charts, drawn from the cells of a table so that they follow a reader's edits."""

from collections.abc import Sequence

from openpyxl.chart import BarChart, Reference, ScatterChart, Series
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RegularTextRun

from floodplanner.domain.language import tr
from floodplanner.files.excel_cells import excel_text
from floodplanner.reports.colours import HEADING, RULE
from floodplanner.reports.excel.sheet import Sheet
from floodplanner.reports.tables import Table

_MOST_SIDE_BY_SIDE = 40
_WIDTH_CM, _HEIGHT_CM, _CM_A_BAR = 16, 9, 0.55


def add_allocation_chart(sheet: Sheet, table: Table, header: int, colours: Sequence[str]) -> None:
    """Stock by stockpile and material: side by side while the bars are few, otherwise stacked."""
    chart = BarChart()
    for column, colour in enumerate(colours, 2):
        series = Series(
            Reference(sheet.worksheet, column, header, column, header + len(table.rows)), title_from_data=True
        )
        series.graphicalProperties = GraphicalProperties(solidFill=colour.lstrip("#"))
        chart.series.append(series)
    chart.set_categories(_cells(sheet, table, header, 1))
    chart.gapWidth, chart.legend.position = 60, "b"
    _place(chart, sheet, tr("Stock at each stockpile"), table.columns[0].title, tr("Units"))
    if len(table.rows) * len(colours) > _MOST_SIDE_BY_SIDE:
        chart.type, chart.grouping, chart.overlap = "bar", "stacked", 100
        chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
        chart.width, chart.height = _WIDTH_CM * 3 // 2, max(_HEIGHT_CM, round(5 + _CM_A_BAR * len(table.rows)))


def add_curve_chart(sheet: Sheet, table: Table, header: int) -> None:
    """The last column of a table against its first."""
    chart = ScatterChart(scatterStyle="lineMarker")
    series = Series(_cells(sheet, table, header, len(table.columns)), _cells(sheet, table, header, 1))
    colour = HEADING.lstrip("#")
    series.smooth, series.marker.symbol = False, "circle"
    series.graphicalProperties = GraphicalProperties(ln=LineProperties(solidFill=colour, w=22_000))
    series.marker.graphicalProperties = GraphicalProperties(solidFill=colour)
    chart.series.append(series)
    chart.legend = chart.x_axis.majorGridlines = None
    _place(chart, sheet, table.title, table.columns[0].title, table.columns[-1].title)


def _cells(sheet: Sheet, table: Table, header: int, column: int) -> Reference:
    return Reference(sheet.worksheet, column, header + 1, column, header + len(table.rows))


def _place(chart: BarChart | ScatterChart, sheet: Sheet, title: str, x_title: str, y_title: str) -> None:
    chart.title, chart.x_axis.title, chart.y_axis.title = _title(title, 12), _title(x_title, 10), _title(y_title, 10)
    chart.x_axis.delete = chart.y_axis.delete = chart.roundedCorners = chart.varyColors = False
    chart.y_axis.number_format = "#,##0"
    chart.y_axis.majorGridlines = ChartLines(GraphicalProperties(ln=LineProperties(solidFill=RULE.lstrip("#"))))
    chart.width, chart.height = _WIDTH_CM, _HEIGHT_CM
    sheet.worksheet.add_chart(chart, f"A{sheet.last_row + 2}")


def _title(text: str, points: int) -> Title:
    font = CharacterProperties(sz=points * 100, b=points > 10)
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[RegularTextRun(font, excel_text(text))])
    return Title(Text(rich=RichText(p=[paragraph])), overlay=False)
