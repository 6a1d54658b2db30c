"""The pages of a flood night's paperwork."""

from typing import TypeAlias

from PySide6.QtGui import QPagedPaintDevice

from floodplanner.reports.night.documents import Paperwork, Part
from floodplanner.reports.pdf.grid import Grid
from floodplanner.reports.pdf.lettering import Style, TextStyles
from floodplanner.reports.pdf.paper import BOTTOM, GAP, WIDTH, Paper
from floodplanner.reports.pdf.signatures import SIGNING_HEIGHT, draw_signatures

Printer: TypeAlias = QPagedPaintDevice

_LINES_TO_SIGN = 2
_NOTE_GAP = 8
_SMALLER_TYPE = (27, 24)
"""The sizes that a full page falls back to, before it runs on."""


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
        if part.layout == "one page":
            _fit_on_this_page(paper, part)
        for note in part.notes:
            paper.paragraph(note, paper.styles.cell, gap=_NOTE_GAP)
        paper.y += GAP
        for table in part.tables:
            Grid(paper, table).draw()
        if part.signatures:
            draw_signatures(paper, part.signatures)
    return paper


def _fit_on_this_page(paper: Paper, part: Part) -> None:
    """Sets the largest type in which it does. If none does, it runs on in the usual type: no row is ever left out."""
    usual = paper.styles.cell, paper.styles.header
    smaller = [(Style(size), Style(size - 1, "#FFFFFF", bold=True)) for size in _SMALLER_TYPE]
    bottom = BOTTOM - GAP - (SIGNING_HEIGHT if part.signatures else 0)
    for cell, header in (usual, *smaller):
        paper.styles.cell, paper.styles.header = cell, header
        notes = sum(len(cell.wrap(note, WIDTH)) * cell.line_height + _NOTE_GAP for note in part.notes)
        if paper.y + notes + sum(Grid(paper, table).height for table in part.tables) <= bottom:
            return
    paper.styles.cell, paper.styles.header = usual


def _handouts(paper: Paper, part: Part) -> None:
    paper.styles.note = paper.styles.cell  # A driver must not overlook a closed bridge.
    for table in part.tables:
        grid = Grid(paper, table, least_lines=_LINES_TO_SIGN)
        if part.layout == "lists":
            paper.new_page()
        paper.begin_slip(grid.height)
        grid.draw()
