"""What a report says, in order. The terminal, Excel and PDF each lay out the same sections."""

import datetime
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import Response
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import tables, wording
from floodplanner.reports.practice import against_practice, practice_notes

Topic: TypeAlias = Literal[
    "shortfalls", "allocation", "transfers", "practice", "change", "comparison", "coverage", "risks", "rounds",
    "contractor", "movements", "stock_left", "orders", "loading", "assumptions",
]  # fmt: skip

_MOST_CAUSES, _MOST_SHORTFALLS = 6, 12


class Section(NamedTuple):
    topic: Topic
    title: str
    notes: Sequence[str]
    """The findings in words, which may stand without the tables."""
    tables: Sequence[tables.Table]


def title(project: Project, plan: Plan) -> str:
    name = project.settings.name
    if plan.response:
        return tr("Dispatch orders: {name}").format(name=name) if name else tr("Dispatch orders")
    return tr("Stockpile plan: {name}").format(name=name) if name else tr("Stockpile plan")


def prepared() -> str:
    """When the report was made, so that old orders can be told from new."""
    return tr("Prepared with floodplanner on {time}").format(time=f"{datetime.datetime.now():%Y-%m-%d %H:%M}")


def opening(project: Project, plan: Plan) -> list[str]:
    """What a reader must know after the headline."""
    rest = (
        wording.response_notes(project, plan)
        if plan.response
        else wording.fleet_notes(plan.fleet, plan.status == "partial")
    )
    return [wording.proof(project, plan), *rest]


def sections(project: Project, plan: Plan, comparison: Comparison | None = None) -> list[Section]:
    rest = _response(project, plan, plan.response) if plan.response else _season(project, plan, comparison)
    return [*_unmet(plan), *rest]


def comparison_section(project: Project, comparison: Comparison) -> Section:
    notes = [wording.comparison_headline(project, comparison), *wording.comparison_notes(project, comparison)]
    shown = [tables.score_table(project, comparison.scores), tables.value_table(project, comparison)]
    return Section("comparison", tr("Comparison"), notes, shown)


def abridged(section: Section, plan: Plan) -> Section:
    """For a page or a screen: the largest shortfalls, with causes and cures left to the notes. A response lists all."""
    if section.topic != "shortfalls":
        return section
    (table,) = section.tables
    if len(table.rows) == len(section.notes) <= _MOST_CAUSES:
        return section._replace(tables=[])
    end = [column.kind for column in table.columns].index("count") + 1
    rows, note = [row[:end] for row in table.rows], ""
    if len(rows) > _MOST_SHORTFALLS and not plan.response:
        note = tr("The {shown} largest of {count}. The Excel report lists them all.")
        note = note.format(shown=_MOST_SHORTFALLS, count=wording.count(len(rows)))
        rows = sorted(rows, key=lambda row: -float(row[-1] or 0))[:_MOST_SHORTFALLS]
    return section._replace(tables=[tables.Table(table.title, table.columns[:end], rows, note)])


def _unmet(plan: Plan) -> Iterator[Section]:
    if plan.shortfalls:
        notes = wording.shortfall_notes(plan.shortfalls, len(plan.shortfalls) if plan.response else _MOST_CAUSES)
        yield _of("shortfalls", tables.shortfall_table(plan.shortfalls), notes)
    elif any(flood.shortage for flood in plan.scenarios):
        yield _of("shortfalls", tables.shortage_table(plan), [wording.shortage_note(plan)])


def _season(project: Project, plan: Plan, comparison: Comparison | None) -> Iterator[Section]:
    yield _of("allocation", tables.allocation_table(project, plan.allocation))
    if relocation := plan.relocation:
        shown = [tables.transfer_table(relocation), tables.curve_table(project, relocation)]
        yield Section("transfers", tr("Transfers"), wording.relocation_notes(project, plan), _filled(shown))
    if practice := against_practice(plan, comparison):
        said = wording.relocation_notes(project, plan)
        notes = [note for note in practice_notes(project, practice) if note not in said]
        yield _of("practice", tables.practice_table(project, practice.scores), notes)
        if not relocation and (change := tables.change_table(project, practice.current, plan.allocation)).rows:
            yield _of("change", change)
    if comparison and (comparison.hn or comparison.ws):
        yield comparison_section(project, comparison)
    covered = coverage(project, plan.allocation)
    yield _of("coverage", tables.coverage_table(covered), [wording.coverage_note(covered)])
    if risks := plan.risks:
        shown = [tables.loss_table(project, plan, risks.losses), tables.storage_table(project, risks.storage)]
        yield Section("risks", tr("Risks"), wording.risk_notes(project, plan), _filled(shown))
    if plan.rounds:
        yield _of("rounds", tables.round_table(project, plan.rounds))


def _response(project: Project, plan: Plan, response: Response) -> Iterator[Section]:
    flood = plan.scenarios[0]
    if response.contractor:
        yield _of("contractor", tables.contractor_table(project, response.contractor))
    if flood.trips:
        yield _of("movements", tables.movement_table(project, flood))
    yield _of("stock_left", tables.stock_left_table(project, response.stock_left))
    if flood.trips:
        yield Section("orders", tr("Order sheets"), [], tables.order_sheets(flood))
        yield Section("loading", tr("Loading lists"), [], tables.loading_lists(project, flood))


def _of(topic: Topic, table: tables.Table, notes: Sequence[str] = ()) -> Section:
    return Section(topic, table.title, notes, [table])


def _filled(candidates: list[tables.Table]) -> list[tables.Table]:
    return [table for table in candidates if table.rows]
