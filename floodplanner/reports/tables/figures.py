"""A plan's main figures, as numbers."""

from floodplanner.domain.language import tr
from floodplanner.domain.payback import advised, staying
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Cell, Column, money_column


def figure_cells(project: Project, plan: Plan) -> list[tuple[Column, Cell]]:
    """Each figure with its own title and kind."""
    worst = plan.costliest
    status = (Column(tr("Status")), wording.status(plan))
    if plan.response:
        return [
            (money_column(tr("Cost"), project), plan.expected_cost),
            status,
            (Column(tr("Last delivery (h:mm)"), "clock"), worst.finish_min),
            (Column(tr("Trucks"), "count"), worst.trucks_used),
            (Column(tr("Trips"), "count"), len(worst.trips)),
            (Column(tr("Short")), wording.load(wording.in_order(project, worst.short_by_material())) or tr("Nothing")),
        ]
    standing, figures = advised(project, plan), list[tuple[Column, Cell]]()
    if staying(project, plan):
        figures.append((money_column(tr("Cost per flood, unmoved"), project), standing.expected_cost))
        figures.append((money_column(tr("Cost per flood, with the moves"), project), plan.expected_cost))
    else:
        figures.append((money_column(wording.cost_label(project, plan), project), plan.expected_cost))
        figures.append((money_column(tr("Typical flood"), project), plan.percentile(0.5).cost))
        figures.append((money_column(tr("95th percentile"), project), plan.percentile(0.95).cost))
    figures.append((money_column(tr("Costliest flood"), project), standing.costliest_cost))
    figures.append((Column(tr("Chance of a shortage"), "chance"), standing.shortage_chance))
    if standing.fleet:
        title = tr("Trucks used (too few)") if standing.lacks_trucks else tr("Trucks needed")
        figures.append((Column(title, "count"), standing.fleet.sufficient))
    if investment := plan.investment:
        figures.append((money_column(tr("Spending for the period"), project), investment.spending))
    if plan.status == "partial":
        return [*figures, status]
    if investment:
        figures.append((money_column(tr("Total for the period"), project), investment.total))
    bound = money_column(tr("Lower bound on the total") if investment else tr("Lower bound per flood"), project)
    return [*figures, (bound, (investment or plan).lower_bound), status]
