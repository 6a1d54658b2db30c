"""The paper's Tables 7 and 8."""

from collections.abc import Sequence

from floodplanner.domain.comparison import Comparison, Range, Score
from floodplanner.domain.language import tr
from floodplanner.domain.plan import OPTIMALITY_GAP
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Cell, Column, Table, money_column


def value_table(project: Project, comparison: Comparison) -> Table:
    """Table 7. A figure with a gap open is the text of its range."""
    columns = (Column(tr("Figure")), money_column(tr("Value"), project), Column(tr("Meaning")))
    rows = [
        ("WS", _amount(comparison.ws), tr("Expected cost if each flood were known beforehand")),
        ("HN", _amount(comparison.hn), tr("Expected cost of the stochastic plan")),
        ("EEV", _amount(comparison.eev), tr("Expected cost of the plan for the average flood")),
        ("EVPI", _amount(comparison.evpi), tr("HN - WS: what a perfect forecast is worth")),
        ("VSS", _amount(comparison.vss), tr("EEV - HN: what planning for all floods is worth")),
        ("EVPI / WS", _share(comparison.evpi_share), tr("The forecast's worth, as a share")),
        ("VSS / HN", _share(comparison.vss_share), tr("The stochastic plan's worth, as a share")),
    ]
    return Table(tr("The value of information"), columns, rows)


def score_table(project: Project, scores: Sequence[Score]) -> Table:
    """Table 8, row by row the same as `scores`."""
    costs = (tr("As planned"), tr("Expected"), tr("95th percentile"), tr("Worst"))
    columns = (
        Column(tr("Allocation")),
        *(money_column(title, project) for title in costs),
        Column(tr("Floods failed"), "count"),
    )
    rows = [
        (wording.score_name(s), s.planned_cost, _expected(s), s.p95_cost, s.worst_cost, len(s.failed_scenarios))
        for s in scores
    ]
    note = tr(
        "As planned is what each method foresaw; for a named allocation, its cost in the average flood. "
        "The other costs come from trying the allocation on every flood."
    )
    return Table(tr("Allocations compared"), columns, rows, note)


def practice_table(project: Project, scores: Sequence[Score]) -> Table:
    """Table 8 for a director: without what each method foresaw."""
    table = score_table(project, scores)
    columns, rows = table.columns[:1] + table.columns[2:], [row[:1] + row[2:] for row in table.rows]
    return Table(
        tr("Current practice"), columns, rows, tr("The cost of one flood, with each allocation tried on them all.")
    )


def _amount(figure: Range | None) -> Cell:
    if figure is None:
        return tr("Not available")
    return figure.value if figure.exact else wording.span(figure)


def _share(figure: Range | None) -> Cell:
    return tr("Not available") if figure is None else wording.span(figure, wording.percent)


def _expected(score: Score) -> Cell:
    cost, bound = score.expected_cost, score.lower_bound
    if cost is None:
        return tr("Demand not met") if score.failed_scenarios else tr("Not available")
    if bound is None or cost - bound <= OPTIMALITY_GAP * cost:
        return cost
    return _amount(Range(cost, bound, cost))
