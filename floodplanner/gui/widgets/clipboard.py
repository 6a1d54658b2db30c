"""Blocks of cells to and from the clipboard, as spreadsheets write them."""

import csv
import html
import io
import re
from collections.abc import Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

_FIGURE = re.compile(r"-?(0|[1-9][\d,]*)(\.\d+)?(e[-+]?\d+)?%?")


def copy_block(block: Sequence[Sequence[str]]) -> None:
    text = io.StringIO()
    csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(block)
    # Excel prefers the HTML form, where a cell can be marked as text: `007` and `=A1` then stay as they are.
    rows = "".join(f"<tr>{''.join(map(_html_cell, cells))}</tr>" for cells in block)
    content = QMimeData()
    content.setText(text.getvalue())
    content.setHtml(f'<meta charset="utf-8"><table>{rows}</table>')
    QGuiApplication.clipboard().setMimeData(content)


def pasted_block() -> list[list[str]]:
    text = io.StringIO(QGuiApplication.clipboard().text(), newline="")
    try:
        return [cells or [""] for cells in csv.reader(text, dialect="excel-tab")]
    except csv.Error:
        return []


def _html_cell(text: str) -> str:
    style = "" if not text or _FIGURE.fullmatch(text) else " style='mso-number-format:\"\\@\"'"
    return f"<td{style}>{html.escape(text)}</td>"
