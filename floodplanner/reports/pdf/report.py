"""The pages of the briefing, and of the dispatch orders."""

import os
import sys
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtGui import QPagedPaintDevice
from PySide6.QtWidgets import QApplication

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.reports import outline, tables, wording
from floodplanner.reports.colours import ALERT, HEADING, MUTED, SHADE
from floodplanner.reports.pdf.bars import draw_stock_bars
from floodplanner.reports.pdf.curves import draw_cost_curves, draw_saving_curve
from floodplanner.reports.pdf.grid import Grid
from floodplanner.reports.pdf.lettering import Style
from floodplanner.reports.pdf.paper import GAP, LEFT, TOP, WIDTH, Paper
from floodplanner.reports.practice import against_practice, own_score, practice_notes

_TILE_HEIGHT, _TILE_PAD, _TILE_GAP = 190, 22, 20


def write_pdf(project: Project, plan: Plan, path: str | os.PathLike[str], comparison: Comparison | None = None) -> None:
    """A briefing or, for a response, dispatch orders. Safe on a worker thread once the window is up."""
    content = _laid_out(project, plan, comparison).as_pdf()
    with replacing(path) as file:
        file.write(content)


def print_document(project: Project, plan: Plan, device: QPagedPaintDevice) -> None:
    """The same pages on a printer. Raises SaveError if it does not take them."""
    _laid_out(project, plan, None).paint(device)


def _laid_out(project: Project, plan: Plan, comparison: Comparison | None) -> Paper:
    if QApplication.instance() is None:
        # Fonts need an application. Only Linux may lack a display, and only there has the offscreen platform any fonts.
        QApplication(["floodplanner", *(["-platform", "offscreen"] if sys.platform == "linux" else [])])
    paper = Paper(outline.title(project, plan), outline.prepared())
    _opening(paper, project, plan, comparison)
    for section in outline.sections(project, plan, comparison):
        if section.topic in ("orders", "loading"):
            _handouts(paper, section, wording.order_notes(plan))
        else:
            _section(paper, outline.abridged(section, plan))
            _charts(paper, section.topic, project, plan, comparison)
    if not plan.response:
        notes = wording.method_notes(plan)
        _section(
            paper, outline.Section("assumptions", tr("Assumptions"), notes, tables.assumption_tables(project, plan))
        )
    return paper


def _opening(paper: Paper, project: Project, plan: Plan, comparison: Comparison | None) -> None:
    styles = paper.styles
    paper.paragraph(outline.title(project, plan), styles.title, gap=0)
    recommends = not plan.response and plan.fixed_allocation is None and plan.status != "partial"
    paper.heading(tr("Recommendation") if recommends else tr("Summary"))
    paper.paragraph(wording.headline(project, plan), styles.headline, gap=GAP)
    _tiles(paper, wording.key_figures(project, plan), ALERT if plan.status == "partial" else HEADING)
    practice = against_practice(plan, comparison)
    notes = [*(practice_notes(project, practice) if practice else []), *outline.opening(project, plan)]
    for note in notes + (wording.solver_notes(plan.solver_use) if plan.response else []):
        paper.paragraph(note, styles.prose)


def _tiles(paper: Paper, figures: Sequence[wording.Figure], colour: str) -> None:
    styles, width = paper.styles, (WIDTH + _TILE_GAP) / len(figures) - _TILE_GAP
    room = width - 2 * _TILE_PAD
    # A figure is never shortened: it is set smaller.
    shrink = min(1.0, room / max(styles.figure.width(figure.value) for figure in figures))
    large = Style(max(1, int(styles.figure.font.pixelSize() * shrink)), bold=True)
    paper.make_room(_TILE_HEIGHT)
    for number, (label, value, detail) in enumerate(figures):
        x = LEFT + number * (width + _TILE_GAP)
        paper.box(x, paper.y, width, _TILE_HEIGHT, SHADE)
        paper.box(x, paper.y, 6, _TILE_HEIGHT, colour)
        paper.text(x + _TILE_PAD, paper.y + 18, styles.note.shortened(label, room), styles.note)
        paper.text(x + _TILE_PAD, paper.y + 112 - large.baseline, value, large)
        paper.text(x + _TILE_PAD, paper.y + 132, styles.note.shortened(detail, room), styles.note)
    paper.y += _TILE_HEIGHT + GAP


def _section(paper: Paper, section: outline.Section) -> None:
    grids = [Grid(paper, table, captioned=table.title != section.title) for table in section.tables]
    prose = paper.styles.prose
    opening = sum(len(prose.wrap(note, WIDTH)) * prose.line_height + GAP for note in section.notes[:2])
    paper.heading(section.title, opening + (grids[0].opening_height if grids and len(section.notes) <= 2 else 0))
    for note in section.notes:
        paper.paragraph(note, prose)
    for grid in grids:
        grid.draw()


def _charts(paper: Paper, topic: outline.Topic, project: Project, plan: Plan, comparison: Comparison | None) -> None:
    practice = against_practice(plan, comparison)
    if topic == "allocation":
        draw_stock_bars(paper, project, plan)
        if not practice and plan.status != "partial":
            draw_cost_curves(paper, project, [own_score(plan)])
    elif topic == "transfers" and plan.relocation:
        draw_saving_curve(paper, project, plan.relocation)
    elif topic == "practice" and practice:
        draw_cost_curves(paper, project, practice.scores)


def _handouts(paper: Paper, section: outline.Section, notes: Sequence[str]) -> None:
    """Each goes to a different person: order sheets are slips to cut apart, and a loading list has its own page."""
    note = " ".join([*notes, tr("Times count from the start of the operation.")])
    paper.new_page()
    for table in section.tables:
        grid = Grid(paper, replace(table, note=note))
        if section.topic == "loading":
            paper.new_page()
        paper.make_room(grid.height + 2 * GAP)
        if paper.y != TOP:
            paper.line([(LEFT / 2, paper.y + GAP / 2), (WIDTH + 1.5 * LEFT, paper.y + GAP / 2)], MUTED, dashed=True)
            paper.y += 2 * GAP
        grid.draw()
