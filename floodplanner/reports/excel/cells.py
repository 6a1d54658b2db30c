"""The look of cells, and their XML."""

from typing import Literal, TypeAlias
from xml.sax.saxutils import escape

from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet

from floodplanner.files.excel_cells import excel_text
from floodplanner.reports.colours import HEADING, MUTED, RULE, SHADE
from floodplanner.reports.tables import Cell, Kind
from floodplanner.reports.wording.numbers import SMALL_SUM

Role: TypeAlias = Literal["title", "headline", "heading", "prose", "note", "header", "filter", "body", "total"]
"""`filter` is a header whose text keeps above the filter's button."""

FONT_SIZES: dict[Role, int] = {"title": 16, "headline": 13, "heading": 12}
BODY_SIZE = 11

_LONGEST_TEXT = 32_767
_MINUTES_A_DAY = 24 * 60
_NUMBER_FORMATS: dict[Kind, str] = {
    "text": "General",
    "count": "#,##0",
    "decimal": "#,##0.0#####",
    "tenths": "#,##0.0",
    "money": "#,##0",
    "percent": "0.00%",
    "chance": "0.0%",
    "clock": "[h]:mm",
}
_OTHER_FORMATS: dict[Kind, str] = {"decimal": "#,##0", "money": "#,##0.00", "clock": "[h]:mm:ss"}
_COLOURS: dict[Role, str] = {
    "title": HEADING,
    "heading": HEADING,
    "note": MUTED,
    "header": "#FFFFFF",
    "filter": "#FFFFFF",
}
_FILLS: dict[Role, str] = {"header": HEADING, "filter": HEADING, "total": SHADE}


class CellStyles(dict[tuple[Role, bool, str], int]):
    """The workbook's index of the style for a role, right alignment and a number format."""

    def __init__(self, sheet: Worksheet) -> None:
        self._sheet = sheet

    def __missing__(self, key: tuple[Role, bool, str]) -> int:
        role, right, number_format = key
        cell = WriteOnlyCell(self._sheet)
        cell.number_format = number_format
        cell.font = Font(
            name="Calibri",
            size=FONT_SIZES.get(role, BODY_SIZE),
            bold=role in ("title", "heading", "header", "filter", "total"),
            color=_argb(_COLOURS.get(role, "#000000")),
        )
        tabular = role in ("header", "filter", "body", "total")
        vertical = "center" if tabular and role != "filter" else "top"
        cell.alignment = Alignment(
            "right" if right else "left", vertical, wrap_text=True, indent=int(tabular and not right)
        )
        if role in _FILLS:
            cell.fill = PatternFill("solid", fgColor=_argb(_FILLS[role]))
        if tabular:
            cell.border = Border(bottom=Side("thin", _argb(RULE)))
        self[key] = index = cell.style_id
        return index


class CellXml(dict[Cell, str]):
    """The XML of each value in one column, made once: a million trips share a few hundred names and times."""

    def __init__(self, styles: CellStyles, role: Role, kind: Kind = "text", right: bool = False) -> None:
        self._kind = kind
        right = right or kind != "text"
        # Every style must exist before the workbook is saved, and rows are written after that.
        self._style = styles[role, right, _NUMBER_FORMATS[kind]]
        other = _OTHER_FORMATS.get(kind, _NUMBER_FORMATS[kind])
        self._other_style = styles[role, right, other]

    def __missing__(self, value: Cell) -> str:
        if value is None:
            xml = f'<c s="{self._style}"/>'
        elif isinstance(value, str):
            text = escape(excel_text(value)[:_LONGEST_TEXT])
            xml = f'<c s="{self._style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
        else:
            # A whole decimal needs no point, a time between two minutes needs seconds, and a small sum its cents.
            usual = (value % 1 == 0) == (self._kind != "decimal") or (self._kind == "money" and abs(value) >= SMALL_SUM)
            number = repr(float(value / _MINUTES_A_DAY if self._kind == "clock" else value)).removesuffix(".0")
            xml = f'<c s="{self._style if usual else self._other_style}"><v>{number}</v></c>'
        self[value] = xml
        return xml


def _argb(colour: str) -> str:
    return colour.replace("#", "FF")
