"""Tables of where the stock is, and whether it is enough."""

from collections.abc import Sequence

from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import Coverage, Round
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, Units
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Column, Row, Table, material_columns, totals


def allocation_table(project: Project, allocation: Units) -> Table:
    return _stock_table(tr("Allocation"), tr("Units to keep at each stockpile."), project, allocation)


def starting_stock_table(project: Project, name: str) -> Table:
    note = tr("Units at each stockpile in “{name}”.").format(name=shown_name(name))
    return _stock_table(tr("Stock before the plan"), note, project, project.allocations[name])


def stock_left_table(project: Project, stock_left: Units) -> Table:
    return _stock_table(tr("Stock left"), tr("Units at each stockpile after the last trip."), project, stock_left)


def _stock_table(title: str, note: str, project: Project, stock: Units) -> Table:
    materials = [material.name for material in project.materials]
    columns = (Column(tr("Stockpile")), *material_columns(materials))
    rows: list[Row] = [
        (stockpile.name, *(stock.get(stockpile.name, {}).get(name, 0) for name in materials))
        for stockpile in project.stockpiles
    ]
    return Table(title, columns, rows, note, totals(rows, columns), keys=1)


def stock_use_table(project: Project, plan: Plan) -> Table:
    """Only the places that hold some of a material."""
    most = plan.most_used()
    columns = (
        Column(tr("Material")),
        Column(tr("Stockpile")),
        *(Column(title, "count") for title in (tr("Stock"), tr("Capacity"), tr("Most used"), tr("Least left"))),
    )
    rows: list[Row] = []
    for material in project.materials:
        for stockpile in project.stockpiles:
            if stock := plan.allocation[stockpile.name][material.name]:
                used, capacity = most[stockpile.name, material.name], stockpile.capacity.get(material.name)
                limit = tr("No limit") if capacity is None else capacity
                rows.append((material.name, stockpile.name, stock, limit, used, stock - used))
    note = wording.reserve_note(coverage(project, plan.allocation), some_is_left=any(row[-1] for row in rows))
    return Table(tr("Use of each stockpile"), columns, rows, note, empty=tr("The plan holds no stock."))


def coverage_table(covered: Sequence[Coverage]) -> Table:
    columns = (
        Column(tr("Material")),
        Column(tr("Stock"), "count"),
        Column(tr("Floods covered"), "chance"),
        *(Column(title, "count") for title in (tr("Needed for 90%"), tr("Needed for 95%"), tr("Needed for all"))),
        Column(tr("Reserve"), "count"),
    )
    rows = [
        (row.material, row.stock, row.covered, row.for_90, row.for_95, row.for_all, max(0, row.stock - row.for_all))
        for row in covered
    ]
    note = tr("Total stock against each flood's total demand, in units, with roads and trucks left aside.")
    return Table(tr("Stock against demand"), columns, rows, note)


def round_table(project: Project, rounds: Sequence[Round]) -> Table:
    materials = [material.name for material in project.materials]
    columns = (
        Column(tr("Round"), "count"),
        Column(tr("Stockpile")),
        Column(tr("Variation"), "decimal"),
        Column(tr("Outcome")),
        *material_columns(materials),
    )
    rows = [
        (
            number,
            each.stockpile,
            each.variation,
            tr("Fixed") if each.kept else tr("Undone"),
            *map(each.levels.get, materials),
        )
        for number, each in enumerate(rounds, 1)
    ]
    note = tr(
        "Each round fixes the stockpile whose stock varies least across the floods (coefficient of variation). "
        "A fixing that leaves a flood impossible to serve is undone."
    )
    return Table(tr("Heuristic rounds"), columns, rows, note, keys=4)
