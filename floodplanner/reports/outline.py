"""What a report says, in order. The terminal, Excel and PDF each lay out the same sections."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import Response
from floodplanner.domain.language import tr
from floodplanner.domain.payback import advises_against_moves, start_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import tables, wording
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.practice import against_practice, with_plan

Topic: TypeAlias = Literal[
    "purchases", "transfers", "bill", "saving", "shortfalls", "today", "allocation", "coverage", "fleet", "budgets",
    "what_ifs", "ranges", "practice", "comparison", "risks", "rounds", "method", "contractor", "movements",
    "stock_left", "orders", "loading",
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


def signatures() -> tuple[str, ...]:
    """Who signs a list, in the order that it goes round."""
    return tr("Prepared by"), tr("Checked by"), tr("Approved by"), tr("Date")


def prepared() -> str:
    """When the report was made, so that old orders can be told from new."""
    return tr("Prepared with floodplanner on {time}").format(time=f"{datetime.datetime.now():%Y-%m-%d %H:%M}")


def response_opening(project: Project, plan: Plan) -> list[str]:
    """What a reader of dispatch orders must know after the headline."""
    return [wording.proof(project, plan), *wording.response_notes(project, plan)]


def method_section(project: Project, plan: Plan, brief: bool = False) -> Section:
    """The proof and the jargon, which go last."""
    notes = [
        wording.proof(project, plan),
        *wording.fewest_note(plan),
        *wording.fleet_bound_notes(project, plan),
        *wording.method_notes(plan, brief),
    ]
    return Section("method", tr("Proof and method"), notes, [])


def sections(dossier: Dossier) -> list[Section]:
    """What follows the briefing's answers or, for a response, the headline. None of the tables is empty."""
    project, plan = dossier.project, dossier.plan
    if plan.response:
        return [*_unmet(project, plan), *_response(project, plan, plan.response)]
    decided = [*_orders(project, plan), *_unmet(project, plan), *_stock(project, plan)]
    return [_filled(section) for section in (*decided, *_choices(dossier), *_analysis(dossier))]


def comparison_section(project: Project, comparison: Comparison, plan: Plan | None = None) -> Section:
    comparison = with_plan(project, comparison, plan)
    notes = [wording.comparison_headline(project, comparison), *wording.comparison_notes(project, comparison)]
    shown = [tables.score_table(project, comparison.scores), tables.value_table(project, comparison)]
    return _filled(Section("comparison", tr("Comparison"), notes, shown))


def abridged(project: Project, section: Section, plan: Plan) -> Section:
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
        weights_t = {each.name: each.weight_t or 0 for each in project.materials}
        rows = sorted(rows, key=lambda row: -weights_t[str(row[-2])] * float(row[-1] or 0))[:_MOST_SHORTFALLS]
    if not plan.response and any(each.cause == "stock" for each in plan.shortfalls):
        note = wording.sentences([note, wording.who_goes_short()])
    return section._replace(tables=[tables.Table(table.title, table.columns[:end], rows, note)])


def _unmet(project: Project, plan: Plan) -> Iterator[Section]:
    if plan.shortfalls:
        most = len(plan.shortfalls) if plan.response else _MOST_CAUSES
        notes = wording.shortfall_notes(project, plan.shortfalls, most)
        yield _of("shortfalls", tables.shortfall_table(project, plan.shortfalls), notes)
    elif any(flood.shortage for flood in plan.scenarios):
        yield _of("shortfalls", tables.shortage_table(plan), [wording.shortage_note(plan)])


def _orders(project: Project, plan: Plan) -> Iterator[Section]:
    if (purchases := tables.purchase_table(project, plan)).rows:
        yield _of("purchases", purchases)
    if (transfers := tables.transfer_table(project, plan)).rows:
        yield _of("transfers", transfers)
    if plan.investment:
        yield Section("bill", tr("The bill"), [], [tables.bill_table(project, plan), tables.yard_table(project, plan)])
    if (curve := tables.curve_table(project, plan)).rows:
        yield _of("saving", curve)


def _stock(project: Project, plan: Plan) -> Iterator[Section]:
    if (start := start_of(project, plan)) is not None:
        today = tables.starting_stock_table(project, start)
        if today.rows != tables.allocation_table(project, plan.allocation).rows:
            yield _of("today", today)
    unadvised = advises_against_moves(project, plan)
    notes = (
        [tr("This is the stock after the moves, which are not advised. The plan's trips start from it too.")]
        if unadvised
        else []
    )
    yield _of("allocation", tables.allocation_table(project, plan.allocation), notes)
    covered = coverage(project, plan.allocation)
    yield _of("coverage", tables.coverage_table(covered), wording.coverage_notes(plan, covered))
    if (fleet := tables.fleet_table(project, plan)).rows:
        yield _of("fleet", fleet)


def _choices(dossier: Dossier) -> Iterator[Section]:
    project, plan = dossier.project, dossier.plan
    if plan.budgets:
        yield _of("budgets", tables.budget_table(project, plan.budgets, plan))
    if dossier.what_ifs:
        shown = [tables.what_if_table(dossier), tables.what_if_orders_table(dossier)]
        yield Section("what_ifs", shown[0].title, [], shown)
    if (ranges := tables.range_table(project, plan)).rows:
        yield _of("ranges", ranges)


def _analysis(dossier: Dossier) -> Iterator[Section]:
    project, plan = dossier.project, dossier.plan
    if dossier.comparison:
        yield comparison_section(project, dossier.comparison, plan)
    elif practice := against_practice(project, plan):
        table = replace(tables.score_table(project, practice.scores), title=tr("Current practice"))
        yield _of("practice", table, [wording.comparison_headline(project, practice)])
    if risks := plan.risks:
        shown = [tables.loss_table(project, plan, risks.losses), tables.storage_table(project, risks.storage)]
        yield Section("risks", tr("Risks"), wording.risk_notes(project, plan), shown)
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


def _filled(section: Section) -> Section:
    """A table with no rows gives way to the reason why."""
    reasons = [table.empty for table in section.tables if not table.rows and table.empty]
    return section._replace(notes=[*section.notes, *reasons], tables=[table for table in section.tables if table.rows])
