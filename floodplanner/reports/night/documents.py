"""What each paper of the night says. `output` lays it out."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.language import tr
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.situation import Situation
from floodplanner.reports.night import account, advice, tables, wording
from floodplanner.reports.tables.table import Table
from floodplanner.reports.wording import numbers

Layout: TypeAlias = Literal["report", "one page", "slips", "lists"]
"""Slips share pages, to be cut apart. Each list has a page of its own. Both have room to sign."""

_MOST_NOTES = 5


class Part(NamedTuple):
    """Pages that belong together, or one sheet of a workbook."""

    name: str
    layout: Layout
    tables: Sequence[Table]
    headline: str = ""
    notes: Sequence[str] = ()
    signatures: Sequence[str] = ()
    """A line for each, at the end."""


class Paperwork(NamedTuple):
    """One document."""

    title: str
    footer: str
    parts: Sequence[Part]


def slips(dispatch: Dispatch) -> Paperwork:
    """An order slip for each driver, and a loading list for each stockpile."""
    parts = _handouts(dispatch) or [Part(tr("Orders"), "report", [], tr("There is no trip to make."))]
    return _paperwork(dispatch.situation, tr("Dispatch orders"), parts)


def situation_report(dispatch: Dispatch) -> Paperwork:
    """For the change of shift: one page, unless the night is too large for that."""
    return _paperwork(dispatch.situation, tr("Situation report"), [_situation(dispatch)])


def situation_and_orders(dispatch: Dispatch) -> Paperwork:
    """The situation report, the calls, all orders in one list, and the slips."""
    listed = [table for table in (tables.call_table(dispatch), tables.order_table(dispatch)) if table.rows]
    orders = [Part(tr("Orders"), "report", listed, wording.issue_text(dispatch), findings(dispatch))] if listed else []
    return _paperwork(dispatch.situation, tr("Situation report"), [_situation(dispatch), *orders, *_handouts(dispatch)])


def night_report(dispatch: Dispatch) -> Paperwork:
    """What has happened. Orders that have not been carried out play no part in it."""
    situation = dispatch.situation
    headline, *notes = account.summary(situation)
    accounts = (
        account.request_account, account.vehicle_account, account.haul_account, account.material_account,
        account.stock_account, account.log_account,
    )  # fmt: skip
    filled = [table for make in accounts if (table := make(situation)).rows]
    signatures = tr("Duty officer"), tr("Checked by"), tr("Approved by"), tr("Date")
    part = Part(tr("Summary"), "report", filled, headline, notes, signatures)
    return _paperwork(situation, tr("Report of the night"), [part])


def findings(dispatch: Dispatch) -> list[str]:
    """What is late or unserved, and what would cure it."""
    return [*advice.trouble(dispatch), *(advice.cure_text(dispatch, cure) for cure in dispatch.cures)]


def _situation(dispatch: Dispatch) -> Part:
    situation = dispatch.situation
    notes = advice.trouble(dispatch, _MOST_NOTES) + [advice.cure_text(dispatch, cure) for cure in dispatch.cures[:2]]
    breaches = {entry.site for entry in situation.project.log if entry.kind == "breach"}
    waiting = {each.request.site for each in dispatch.requests if each.state not in ("done", "cancelled")}
    served = {each.request.site for each in dispatch.requests} - waiting
    notes += wording.whereabouts(situation, breaches - served)[-_MOST_NOTES:]
    if closed := wording.all_closed(situation):
        roads = numbers.names(closed, most=6)
        notes.append(tr("Closed: {roads}.").format(roads=roads))
    if calls := [str(row[0]) for row in tables.call_table(dispatch).rows]:
        notes.append(tr("Drivers still to be told: {vehicles}.").format(vehicles=numbers.names(calls, most=8)))
    vehicles = replace(tables.vehicle_table(dispatch), note=wording.issue_text(dispatch) if dispatch.orders else "")
    shown = [table for table in (tables.request_table(dispatch), vehicles, tables.stock_table(dispatch)) if table.rows]
    signatures = tr("Handed over by"), tr("Taken over by"), tr("Time")
    return Part(tr("Situation report"), "one page", shown, advice.headline(dispatch), notes, signatures)


def _handouts(dispatch: Dispatch) -> list[Part]:
    if not dispatch.orders:
        return []
    return [
        Part(tr("Order slips"), "slips", tables.order_slips(dispatch)),
        Part(tr("Loading lists"), "lists", tables.loading_lists(dispatch)),
    ]


def _paperwork(situation: Situation, kind: str, parts: Sequence[Part]) -> Paperwork:
    name = situation.project.settings.name
    title = tr("{paper}: {name}").format(paper=kind, name=name) if name else kind
    footer = tr("As at {time}").format(time=wording.dated(situation.at))
    return Paperwork(wording.drill_marked(situation, title), footer, parts)
