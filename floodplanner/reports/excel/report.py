"""The sheets of the report, in the order that a director reads them."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan, ScenarioPlan
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.reports import outline, tables, wording
from floodplanner.reports.briefing import answers
from floodplanner.reports.colours import material_colours
from floodplanner.reports.curves import saving_curve
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.excel.book import Book
from floodplanner.reports.excel.charts import add_allocation_charts, add_curve_chart
from floodplanner.reports.excel.sheet import Sheet, column_widths
from floodplanner.reports.tables import Column, Table

ROWS_A_SHEET = 1_000_000
"""Excel ends at row 1,048,576. What is longer continues on another sheet."""

_ROWS_WORTH_A_FILTER = 15
_LINE_TO_SIGN_ON = "_" * 30
_ROWS_A_PAGE, _MOST_PAGE_BREAKS = 28, 1000


def write_report(
    project: Project, plan: Plan, path: str | os.PathLike[str], comparison: Comparison | None = None
) -> None:
    """Raises SaveError, and leaves the old file whole, if the file cannot be written."""
    book, dossier = Book(), Dossier(project, plan, comparison)
    sections = outline.sections(dossier)
    _add_summary(book, dossier, sections)
    for section in sections:
        _add_section(book, project, plan, section)
    if not plan.response:
        _add_table(book, tables.scenario_table(project, plan))
        _add_all_floods(
            book,
            project,
            plan,
            tables.movement_table,
            lambda flood: len({(trip.stockpile, trip.site) for trip in flood.trips}),
        )
    _add_all_floods(
        book, project, plan, tables.trip_table, lambda flood: len(flood.trips), wording.timetable_note(project, plan)
    )
    _add_stack(book, tr("Assumptions"), tables.assumption_tables(project, plan))
    with replacing(path) as file:
        book.save(file)


def _add_summary(book: Book, dossier: Dossier, sections: Sequence[outline.Section]) -> None:
    project, plan = dossier.project, dossier.plan
    sheet = book.add_sheet(tr("Summary"), [36, 24, 36])
    sheet.say("title", outline.title(project, plan))
    sheet.say("note", outline.prepared())
    sheet.skip()
    sheet.say("headline", wording.headline(project, plan))
    if plan.response:
        sheet.say("prose", *outline.response_opening(project, plan))
    for answer in () if plan.response else answers(dossier):
        sheet.skip()
        firmness = wording.firmness(answer.holds)
        sheet.say("heading", f"{answer.question} [{firmness}]" if firmness else answer.question)
        sheet.say("prose", *answer.paragraphs)
    sheet.skip()
    for column, value in tables.figure_cells(project, plan):
        sheet.add_figure(column, value)
    method = outline.method_section(project, plan)
    for section in (*sections, method._replace(notes=wording.method_notes(plan)) if plan.response else method):
        if section.notes:
            sheet.skip()
            sheet.say("heading", section.title)
            sheet.say("prose", *section.notes)


def _add_section(book: Book, project: Project, plan: Plan, section: outline.Section) -> None:
    if section.topic in ("orders", "loading"):
        _add_stack(book, section.title, section.tables, wording.order_notes(plan))
        return
    for table in section.tables:
        sheet, header = _add_table(book, table)
        if table.to_sign:
            for role in outline.signatures():
                sheet.skip()
                sheet.say("note", f"{role}  {_LINE_TO_SIGN_ON}")
        elif section.topic == "allocation":
            add_allocation_charts(sheet, table, header, list(material_colours(project).values()))
            _add_table(book, tables.stock_use_table(project, plan))
        elif section.topic == "saving" and saving_curve(project, plan):
            add_curve_chart(sheet, table, header, *tables.curve_axes(table))
        elif section.topic == "budgets" and len(table.rows) > 1:
            add_curve_chart(sheet, table, header, x=0, y=2)


def _add_table(book: Book, table: Table) -> tuple[Sheet, int]:
    """On a sheet of its own, so that its header can be frozen. Returns the last sheet, and its header's row."""
    for name, start in _parts(table.title, len(table.rows)):
        end = start + ROWS_A_SHEET
        part = replace(table, rows=table.rows[start:end], total=table.total if end >= len(table.rows) else None)
        sheet = book.add_sheet(name, column_widths([part]))
        sheet.say("title", table.title)
        sheet.say("note", table.note if table.rows else table.empty)
        header = sheet.add_table(part, filtered=len(part.rows) > _ROWS_WORTH_A_FILTER and not table.total)
        sheet.freeze(header, table.keys)
    return sheet, header


def _add_stack(book: Book, name: str, stacked: Sequence[Table], notes: Sequence[str] = ()) -> None:
    """Small tables one below the other, with page breaks between them rather than within."""
    sheet = book.add_sheet(name, column_widths(stacked))
    sheet.say("note", *notes)
    page_top = 0
    for table in stacked:
        overflows = sheet.last_row + len(table.rows) + 4 - page_top > _ROWS_A_PAGE
        if overflows and table is not stacked[0] and len(sheet.worksheet.row_breaks) < _MOST_PAGE_BREAKS:
            sheet.break_page()
            page_top = sheet.last_row
        sheet.say("heading", table.title)
        sheet.say("note", table.note)
        sheet.add_table(table)
        sheet.skip()


def _add_all_floods(
    book: Book,
    project: Project,
    plan: Plan,
    table_of: Callable[[Project, ScenarioPlan], Table],
    row_count: Callable[[ScenarioPlan], int],
    note: str = "",
) -> None:
    """A plain list to filter and pivot. Only one flood's rows are in memory at a time."""
    busiest = table_of(project, max(plan.scenarios, key=lambda flood: len(flood.trips)))
    scenario = Column(tr("Scenario"))
    names = Table("", (scenario,), [(flood.name,) for flood in plan.scenarios])
    widths = column_widths([names]) + column_widths([busiest])
    rows = ((flood.name, *row) for flood in plan.scenarios for row in table_of(project, flood).rows)
    total = sum(map(row_count, plan.scenarios))
    for name, start in _parts(busiest.title, total):
        count = min(ROWS_A_SHEET, total - start)
        sheet = book.add_sheet(name, widths)
        sheet.say("note", note if total else busiest.empty)
        header = sheet.add_rows((scenario, *busiest.columns), islice(rows, count), count, filtered=True)
        sheet.freeze(header, columns=1)


def _parts(title: str, rows: int) -> list[tuple[str, int]]:
    """The name and the first row of each sheet that so many rows take."""
    starts = range(0, max(rows, 1), ROWS_A_SHEET)
    return [(f"{title} ({number})" if start else title, start) for number, start in enumerate(starts, 1)]
