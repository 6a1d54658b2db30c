"""The pages of the briefing, and of the dispatch orders."""

import os
from collections.abc import Sequence
from dataclasses import replace

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.language import tr
from floodplanner.domain.payback import own_score
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.reports import curves, outline, tables, wording
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.pdf.bars import draw_stock_bars
from floodplanner.reports.pdf.curves import draw_curve
from floodplanner.reports.pdf.front import draw_front
from floodplanner.reports.pdf.grid import Grid
from floodplanner.reports.pdf.paper import GAP, WIDTH, Paper
from floodplanner.reports.pdf.road_map import draw_road_map
from floodplanner.reports.pdf.signatures import SIGNING_HEIGHT, draw_signatures
from floodplanner.reports.practice import against_practice


def write_pdf(project: Project, plan: Plan, path: str | os.PathLike[str], comparison: Comparison | None = None) -> None:
    """A briefing or, for a response, dispatch orders. Safe on a worker thread once the window is up."""
    content = _laid_out(Dossier(project, plan, comparison)).as_pdf()
    with replacing(path) as file:
        file.write(content)


def _laid_out(dossier: Dossier) -> Paper:
    project, plan = dossier.project, dossier.plan
    paper = Paper(outline.title(project, plan), outline.prepared())
    draw_front(paper, dossier)
    for section in outline.sections(dossier):
        if section.topic in ("orders", "loading"):
            _handouts(paper, section, wording.order_notes(plan))
        else:
            _section(paper, outline.abridged(project, section, plan))
            _charts(paper, section.topic, dossier)
    if not plan.response:
        method = outline.method_section(project, plan, brief=True)
        _section(paper, method._replace(tables=tables.assumption_tables(project, plan)))
    return paper


def _section(paper: Paper, section: outline.Section) -> None:
    grids = [Grid(paper, table, captioned=table.title != section.title) for table in section.tables]
    prose = paper.styles.prose
    opening = sum(len(prose.wrap(note, WIDTH)) * prose.line_height + GAP for note in section.notes[:2])
    signed = any(table.to_sign for table in section.tables)
    opening += SIGNING_HEIGHT * signed
    paper.heading(section.title, opening + (grids[0].opening_height if grids and len(section.notes) <= 2 else 0))
    for note in section.notes:
        paper.paragraph(note, prose)
    for grid in grids:
        grid.draw()
    if signed:
        draw_signatures(paper)


def _charts(paper: Paper, topic: outline.Topic, dossier: Dossier) -> None:
    project, plan = dossier.project, dossier.plan
    practice = against_practice(project, plan)
    if topic == "allocation":
        draw_stock_bars(paper, project, plan)
        draw_road_map(paper, project, plan)
        if not practice and (own := own_score(project, plan)):
            draw_curve(paper, curves.cost_curves(project, [own]))
    elif topic == "saving":
        draw_curve(paper, curves.saving_curve(project, plan))
    elif topic == "budgets":
        for curve in curves.budget_curves(project, plan.budgets, plan):
            draw_curve(paper, curve if len(curve.lines[0].points) > 1 else None)
    elif topic in ("practice", "comparison") and practice:
        draw_curve(paper, curves.cost_curves(project, practice.scores))


def _handouts(paper: Paper, section: outline.Section, notes: Sequence[str]) -> None:
    """Each goes to a different person: order sheets are slips to cut apart, and a loading list has its own page."""
    note = " ".join([*notes, tr("Times count from the start of the operation.")])
    paper.new_page()
    for table in section.tables:
        grid = Grid(paper, replace(table, note=note))
        if section.topic == "loading":
            paper.new_page()
        paper.begin_slip(grid.height)
        grid.draw()
