"""A flood night's orders as plain text for a terminal."""

from floodplanner.domain.language import tr
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.reports.night import advice, documents, tables, wording
from floodplanner.reports.text import one_line, table_text
from floodplanner.reports.wording import numbers


def dispatch_text(dispatch: Dispatch, width: int) -> str:
    situation, paper = dispatch.situation, documents.situation_report(dispatch)
    opening = [f"== {paper.title} ==", paper.footer, advice.headline(dispatch), *documents.findings(dispatch)]
    if dispatch.orders:
        cost = numbers.money(round(dispatch.cost), situation.project.settings.currency)
        trips = numbers.trips(len(dispatch.orders))
        to_go = tr("Still to go: {trips}, for about {cost}.") if dispatch.cost else tr("Still to go: {trips}.")
        opening += [to_go.format(trips=trips, cost=cost), wording.issue_text(dispatch)]
    shown = [*paper.parts[0].tables, tables.order_table(dispatch)]
    if situation.issue:  # Before the first issue every order is a call.
        shown.insert(0, tables.call_table(dispatch))
    return "\n\n".join(
        ["\n".join(map(one_line, opening)), *(table_text(table, width) for table in shown if table.rows)]
    )
