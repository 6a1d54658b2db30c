"""A plan's main figures, as numbers."""

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Cell, Column, money_column


def figure_cells(project: Project, plan: Plan) -> list[tuple[Column, Cell]]:
    """Each figure with its own title and kind."""
    worst = plan.worst
    status = (Column(tr("Status")), wording.status(plan))
    if plan.response:
        return [
            (money_column(tr("Cost"), project), plan.expected_cost),
            status,
            (Column(tr("Last delivery (h:mm)"), "clock"), worst.finish_min),
            (Column(tr("Trucks"), "count"), worst.trucks_used),
            (Column(tr("Trips"), "count"), len(worst.trips)),
            (Column(tr("Units short"), "count"), worst.units_short),
        ]
    figures: list[tuple[Column, Cell]] = [
        (money_column(tr("Expected cost"), project), plan.expected_cost),
        (money_column(tr("Lower bound"), project), plan.lower_bound),
        status,
        (money_column(tr("Typical flood"), project), plan.percentile(0.5).cost),
        (money_column(tr("95th percentile"), project), plan.percentile(0.95).cost),
        (money_column(tr("Worst flood"), project), worst.cost),
        (Column(tr("Chance of a shortage"), "percent"), plan.shortage_chance),
    ]
    if plan.fleet:
        figures.append((Column(tr("Trucks needed"), "count"), plan.fleet.sufficient))
    return figures
