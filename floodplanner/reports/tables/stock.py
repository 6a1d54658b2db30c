"""Tables of where the stock is, how it gets there, and whether it is enough."""

from collections.abc import Sequence
from dataclasses import replace

from floodplanner.domain.comparison import Score
from floodplanner.domain.findings import Coverage, Relocation, Round
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, Units
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Column, Row, Table, material_columns, money_column, totals


def allocation_table(project: Project, allocation: Units) -> Table:
    return _stock_table(tr("Allocation"), tr("Units to keep at each stockpile."), project, allocation)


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
        *(Column(title, "count") for title in (tr("Stock"), tr("Capacity"), tr("Most used"), tr("Reserve"))),
    )
    rows: list[Row] = []
    for material in project.materials:
        for stockpile in project.stockpiles:
            if stock := plan.allocation[stockpile.name][material.name]:
                used, capacity = most[stockpile.name, material.name], stockpile.capacity.get(material.name)
                limit = tr("No limit") if capacity is None else capacity
                rows.append((material.name, stockpile.name, stock, limit, used, stock - used))
    note = tr("In units. The reserve is what none of the floods takes; it is there for a larger one.")
    return Table(tr("Use and reserve"), columns, rows, note)


def change_table(project: Project, start: Score, allocation: Units) -> Table:
    """Only the stockpiles that change."""
    change = {
        stockpile: {name: units - start.allocation.get(stockpile, {}).get(name, 0) for name, units in row.items()}
        for stockpile, row in allocation.items()
    }
    note = tr("Units to bring in, or to take away where negative. Planning from “{name}” moves as few as possible.")
    table = _stock_table(tr("Change in stock"), note.format(name=start.name), project, change)
    return replace(table, rows=[row for row in table.rows if any(row[1:])])


def transfer_table(relocation: Relocation) -> Table:
    columns = (*map(Column, (tr("Action"), tr("Material"), tr("From"), tr("To"))), Column(tr("Units"), "count"))
    rows = [
        (wording.transfer_action(each), each.material, each.source, each.target, each.units)
        for each in relocation.transfers
    ]
    note = tr("The way from “{start}” to this plan.").format(start=relocation.start)
    return Table(tr("Transfers"), columns, rows, note)


def curve_table(project: Project, relocation: Relocation) -> Table:
    columns = (
        Column(tr("Units moved"), "count"),
        money_column(tr("Expected cost"), project),
        money_column(tr("Saving"), project),
    )
    rows: list[Row] = []
    for moves, cost in ((point.moves, point.expected_cost) for point in relocation.curve):
        saving = None if cost is None or relocation.start_cost is None else relocation.start_cost - cost
        rows.append((moves, tr("Demand not met") if cost is None else cost, saving))
    note = tr("The best plan found within each number of moves. A move is one unit leaving its stockpile.")
    return Table(tr("Saving against units moved"), columns, rows, note)


def coverage_table(coverage: Sequence[Coverage]) -> Table:
    columns = (
        Column(tr("Material")),
        Column(tr("Stock"), "count"),
        Column(tr("Floods covered"), "percent"),
        *(Column(title, "count") for title in (tr("Needed for 90%"), tr("Needed for 95%"), tr("Needed for all"))),
    )
    rows = [(row.material, row.stock, row.covered, row.for_90, row.for_95, row.for_all) for row in coverage]
    note = tr("Total stock against each flood's total demand, in units, with roads and trucks left aside.")
    return Table(tr("Is the stock enough?"), columns, rows, note)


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
