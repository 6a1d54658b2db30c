"""Cells that hold exactly what they are given: text stays text, and a number keeps all its digits."""

import datetime
import re
from typing import Any, TypeAlias

from openpyxl.cell import Cell, WriteOnlyCell

CellValue: TypeAlias = str | float | datetime.date | None

# What XML cannot hold or would turn into a line feed, and an underscore that would read as the start of an escape.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


def excel_text(text: str) -> str:
    """The text with Excel's own `_xHHHH_` escapes, which Excel shows as the original characters."""
    return _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def exact_cell(sheet: Any, value: CellValue) -> Cell:
    """A cell to style and to pass to `sheet.append`. It is never a formula or an error value."""
    if isinstance(value, str):
        cell = WriteOnlyCell(sheet, excel_text(value))
        cell.data_type = "s"
    elif isinstance(value, float) and float(f"{value:.16g}") != value:
        # openpyxl writes 16 digits, and some numbers need 17.
        cell = WriteOnlyCell(sheet, repr(float(value)))
        cell.data_type = "n"
    else:
        cell = WriteOnlyCell(sheet)
        cell.value = value
    return cell
