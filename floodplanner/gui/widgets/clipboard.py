"""Blocks of cells to and from the clipboard, as spreadsheets write them."""

import csv
import html
import io
import re
from collections.abc import Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from floodplanner.domain.names import name_key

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


def place_block(
    block: Sequence[Sequence[str]], top: int, left: int, titles: Sequence[str], row_titles: Sequence[str]
) -> dict[tuple[int, int], str]:
    """Each text by its (row, column). Headers in the block overrule the place where it is pasted."""
    header, body = block[0], block[1:]
    rows: Sequence[int] = range(top, top + len(block))
    columns: Sequence[int] = range(left, left + max(map(len, block)))
    named_rows = _places([cells[0] for cells in body], row_titles)
    # Where places are numbered, plain figures could pass for headers. A corner that is no figure tells them apart.
    if named_rows and not _FIGURE.fullmatch(header[0]) and (named := _places(header[1:], titles)):
        rows, columns, block = named_rows, named, [cells[1:] for cells in body]
    elif body and not all(map(_FIGURE.fullmatch, header)) and (named := _places(header, titles)):
        columns, block = named, body
    return {
        (row, column): text
        for row, cells in zip(rows, block, strict=False)
        for column, text in zip(columns, cells, strict=False)
    }


def _places(names: Sequence[str], known: Sequence[str]) -> list[int]:
    """Where each name is among the known, or nothing unless all are there once."""
    by_key = {name_key(name): place for place, name in enumerate(known)}
    places = [by_key.get(name_key(name), -1) for name in names]
    return places if -1 not in places and len(set(places)) == len(places) else []


def _html_cell(text: str) -> str:
    style = "" if not text or _FIGURE.fullmatch(text) else " style='mso-number-format:\"\\@\"'"
    return f"<td{style}>{html.escape(text)}</td>"
