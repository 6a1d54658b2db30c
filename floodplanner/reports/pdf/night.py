"""The pages of a flood night's paperwork."""

from dataclasses import replace
from typing import TypeAlias

from PySide6.QtGui import QPagedPaintDevice

from floodplanner.domain.language import tr
from floodplanner.reports.night.documents import Paperwork, Part
from floodplanner.reports.pdf.grid import Grid
from floodplanner.reports.pdf.lettering import Style, TextStyles
from floodplanner.reports.pdf.paper import BOTTOM, GAP, WIDTH, Paper
from floodplanner.reports.pdf.signatures import SIGNING_HEIGHT, draw_signatures
from floodplanner.reports.tables.table import Table

Printer: TypeAlias = QPagedPaintDevice

_LINES_TO_SIGN = 2
_NOTE_GAP = 8
_SMALLER_TYPE = (27, 24)
"""The sizes that a full page falls back to, before it leaves rows out."""


def laid_out(paperwork: Paperwork) -> Paper:
    paper = Paper(paperwork.title, paperwork.footer)
    for part in paperwork.parts:
        paper.new_page()
        paper.styles = TextStyles()
        if part.layout in ("slips", "lists"):
            _handouts(paper, part)
            continue
        paper.paragraph(paperwork.title if part is paperwork.parts[0] else part.name, paper.styles.heading, gap=0)
        paper.paragraph(paperwork.footer, paper.styles.note)
        paper.paragraph(part.headline, paper.styles.caption)
        fitted = _on_this_page(paper, part) if part.layout == "one page" else None
        for note in part.notes:
            paper.paragraph(note, paper.styles.cell, gap=_NOTE_GAP)
        paper.y += GAP
        for grid in fitted or (Grid(paper, t) for t in part.tables):
            grid.draw()
        if part.signatures:
            draw_signatures(paper, part.signatures)
    return paper


def _on_this_page(paper: Paper, part: Part) -> list[Grid]:
    """First the type of the notes and tables gets smaller, and then the longest tables lose their last rows."""
    sizes, most_rows = list(_SMALLER_TYPE), min(60, max((len(table.rows) for table in part.tables), default=0))
    bottom = BOTTOM - GAP - (SIGNING_HEIGHT if part.signatures else 0)
    while True:
        grids = [Grid(paper, _first_rows(table, most_rows)) for table in part.tables]
        style = paper.styles.cell
        notes = sum(len(style.wrap(note, WIDTH)) * style.line_height + _NOTE_GAP for note in part.notes)
        if paper.y + notes + sum(grid.height for grid in grids) <= bottom or (most_rows <= 1 and not sizes):
            return grids
        if sizes:
            size = sizes.pop(0)
            paper.styles.cell, paper.styles.header = Style(size), Style(size - 1, "#FFFFFF", bold=True)
        else:
            most_rows -= 1


def _first_rows(table: Table, count: int) -> Table:
    if len(table.rows) <= count:
        return table
    title = tr("{title}: the first {shown} of {count}").format(title=table.title, shown=count, count=len(table.rows))
    return replace(table, title=title, rows=table.rows[:count])


def _handouts(paper: Paper, part: Part) -> None:
    paper.styles.note = paper.styles.cell  # A driver must not overlook a closed bridge.
    for table in part.tables:
        grid = Grid(paper, table, least_lines=_LINES_TO_SIGN)
        if part.layout == "lists":
            paper.new_page()
        paper.begin_slip(grid.height)
        grid.draw()
