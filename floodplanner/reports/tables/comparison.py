"""The paper's Tables 7 and 8."""

from collections.abc import Callable, Sequence

from floodplanner.domain.comparison import Comparison, Range, Score
from floodplanner.domain.language import tr
from floodplanner.domain.plan import OPTIMALITY_GAP
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Cell, Column, Table, money_column


def value_table(project: Project, comparison: Comparison) -> Table:
    """Table 7. A figure with a gap open is the text of its range."""
    columns = (Column(tr("Figure")), money_column(tr("Per flood"), project), Column(tr("Meaning")))
    rows = [
        ("WS", _amount(comparison.ws), tr("Expected cost if each flood were known beforehand")),
        ("HN", _amount(comparison.hn), tr("Expected cost of the best placement, if moving were free")),
        ("EEV", _amount(comparison.eev), tr("Expected cost of the plan for the average flood")),
        ("EVPI", _amount(comparison.evpi), tr("HN - WS: what a perfect forecast is worth")),
        ("VSS", _amount(comparison.vss), tr("EEV - HN: what planning for all floods is worth")),
        ("EVPI / WS", _share(comparison.evpi_share), tr("The forecast's worth, as a share")),
        ("VSS / HN", _share(comparison.vss_share), tr("The worth of planning for all floods, as a share")),
    ]
    empty = tr("The value of information needs a plan that serves every flood. Add stock, or enter shortage costs.")
    return Table(tr("The value of information"), columns, rows if comparison.ws or comparison.hn else [], empty=empty)


def score_table(project: Project, scores: Sequence[Score]) -> Table:
    """Table 8, row by row the same as `scores`. A column that would be blank throughout is left out."""
    short = any(score.shortage_chance for score in scores)
    priced = any(score.expected_cost is not None for score in scores)

    def cost(title: str) -> Column:
        return money_column(title, project)

    figures: list[tuple[Column, Callable[[Score], Cell], bool]] = [
        (Column(tr("Allocation")), wording.score_name, True),
        (cost(tr("Spending for the period")), lambda score: score.outlay, True),
        (cost(tr("Cost per flood")), _expected, priced),
        (cost(tr("95th percentile")), lambda score: score.p95_cost, True),
        (cost(tr("Costliest flood")), lambda score: score.worst_cost, True),
        (Column(tr("Chance of a shortage"), "chance"), lambda score: score.shortage_chance, True),
        (cost(tr("Deliveries per flood")), lambda score: score.delivered_cost, short),
        # Only a method foresees a cost. For the others it would be a second figure for the same thing.
        (cost(tr("As planned")), lambda score: None if score.kind in ("named", "plan") else score.planned_cost, True),
        (Column(tr("Short in the mean flood")), lambda score: wording.mean_load(score.units_short), short),
    ]
    shown = [(column, of) for column, of, wanted in figures if wanted and any(of(s) is not None for s in scores)]
    notes = [tr("Each allocation is tried on every flood.")]
    if any(score.outlay is not None for score in scores):
        notes.append(tr("Spending is what it takes to get there from today's stock, fixed costs included."))
    if any(column == cost(tr("As planned")) for column, _ in shown):
        notes.append(tr("As planned is the cost per flood that its method foresaw."))
    rows = [tuple(of(score) for _, of in shown) for score in scores]
    return Table(
        tr("Allocations compared"), tuple(column for column, _ in shown), rows, wording.sentences(notes), keys=1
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
        return tr("Demand not met") if score.shortage_chance or score.failed_scenarios else tr("Not available")
    if bound is None or cost - bound <= OPTIMALITY_GAP * cost:
        return cost
    return _amount(Range(cost, bound, cost))
