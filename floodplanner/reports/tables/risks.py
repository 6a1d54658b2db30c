"""Tables of what could go wrong, and of what does."""

from collections.abc import Sequence

from floodplanner.domain.findings import Loss, Shortfall, StorageValue
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Column, Table, money_column


def shortfall_table(project: Project, shortfalls: Sequence[Shortfall]) -> Table:
    columns = (*_shortage_columns(), Column(tr("Cause")), Column(tr("Cure")))
    rows = [
        (each.scenario, each.site, each.material, each.units, wording.cause(each), wording.cure(project, each))
        for each in shortfalls
    ]
    note = tr("Demand that is not met, why, and what would cure it.")
    return Table(tr("Shortfalls"), columns, rows, wording.sentences([note, wording.who_goes_short()]))


def shortage_table(plan: Plan) -> Table:
    """For a plan whose shortages are all paid for, and so have no cause to give."""
    rows = [
        (flood.name, site, material, units)
        for flood in plan.scenarios
        for site, short in flood.shortage.items()
        for material, units in short.items()
    ]
    note = tr("Units that are not delivered. Any shortage cost is part of the plan's cost.")
    return Table(tr("Shortages"), _shortage_columns(), rows, note)


def _shortage_columns() -> tuple[Column, ...]:
    return (*map(Column, (tr("Scenario"), tr("Site"), tr("Material"))), Column(tr("Units short"), "count"))


def loss_table(project: Project, plan: Plan, losses: Sequence[Loss]) -> Table:
    columns = (
        Column(tr("Stockpile lost")),
        money_column(tr("Cost per flood"), project),
        money_column(tr("Change"), project),
        Column(tr("Short in the mean flood")),
        Column(tr("Chance of a shortage"), "chance"),
        Column(tr("Status")),
    )
    rows = [
        (
            loss.stockpile,
            loss.expected_cost,
            # A deterministic plan's cost is for the average flood, and a loss is tried on them all.
            None if plan.method == "deterministic" else loss.expected_cost - plan.expected_cost,
            wording.mean_load(loss.units_short) if loss.shortage_chance else tr("Nothing"),
            loss.shortage_chance,
            _proven(loss.proven),
        )
        for loss in losses
    ]
    note = tr("This allocation with one stockpile cut off in every flood. The cost can fall when less is delivered.")
    return Table(tr("Resilience"), columns, rows, note, empty=tr("The run was stopped before it tried a stockpile."))


def storage_table(project: Project, storage: Sequence[StorageValue]) -> Table:
    columns = (
        Column(tr("Stockpile")),
        money_column(tr("Saving per flood"), project),
        Column(tr("Extra storage needed")),
        Column(tr("Status")),
    )
    rows = [(each.stockpile, each.saving, wording.load(each.extra_units), _proven(each.proven)) for each in storage]
    note = tr("What planning afresh would save, per flood on average, if one stockpile had no storage limits.")
    if not any(limit < (m.available or 0) for m in project.materials for limit in _capacities(project, m.name)):
        empty = tr(
            "No capacity limits any stockpile, so more storage saves nothing. Capacities are entered on Network."
        )
    else:
        empty = tr("No figure: the run was stopped, or no plan serves every flood, so there is no cost to save on.")
    return Table(tr("Value of more storage"), columns, rows, note, empty=empty)


def _capacities(project: Project, material: str) -> list[int]:
    return [each.capacity[material] for each in project.stockpiles if material in each.capacity]


def _proven(proven: bool) -> str:
    return tr("Proven") if proven else tr("Best found")
