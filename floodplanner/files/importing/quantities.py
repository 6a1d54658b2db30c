"""Bringing a history of floods, or today's stock, into a project."""

from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Event, Material, Project, Scenario, Units
from floodplanner.files.importing.merged import Merged, listed, material_totals, quoted, shortened
from floodplanner.files.reading.cells.material_words import may_be_counted_in
from floodplanner.files.reading.cells.words import is_room_in_pieces
from floodplanner.files.reading.choices import Role, Settlement
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.layout.forms import STORED_AT
from floodplanner.files.reading.tables.quantities import read_quantities
from floodplanner.files.reading.tables.table_reader import TableReader


def with_history(project: Project, found: TableReader, *more: TableReader) -> Merged:
    history = tuple(Event(group.name, group.units, group.date) for group in read_quantities(found, *more))
    if not any(event.demand for event in history):
        return Merged(project)
    if project.scenarios or project.history:
        found.note(tr("The project's history and scenarios, with any closures, are replaced by these events."))
    scenarios = tuple(Scenario(event.name, event.demand) for event in history)
    project = replace(found.reading.with_added_names(project), history=history, scenarios=scenarios)
    summary = tr("History, with one scenario for each event. Events: {events}. Sites hit: {sites}.")
    sites = {site for event in history for site in event.demand}
    totals = _figures(material_totals(project, (event.demand for event in history)))
    if dates := sorted(event.date for event in history if event.date):
        totals += ((tr("First date"), str(dates[0])), (tr("Last date"), str(dates[-1])))
    return Merged(project, summary.format(events=f"{len(history):,}", sites=len(sites)), totals)


def with_stock(project: Project, found: TableReader, *more: TableReader) -> Merged:
    groups = read_quantities(found, *more)
    if found.reading.failed or not any(group.units for group in groups):
        return Merged(project)
    project = found.reading.with_added_names(project)
    for table in (found, *more) if len(project.materials) == 1 else ():
        project = _with_capacities(project, table)
    spelling = {name_key(name): name for name in project.allocations}
    read: dict[str, Units] = {spelling.get(name_key(group.name), group.name): group.units for group in groups}
    if replaced := [shown_name(name) for name in read if name in project.allocations]:
        found.note(tr("These allocations of the project are replaced: {names}").format(names=listed(replaced)))
    name = CURRENT if CURRENT in read else next(iter(read))
    totals = material_totals(project, [read[name]])
    materials = _with_available(project, totals, name == CURRENT, found)
    merged = replace(project, materials=materials, allocations={**project.allocations, **read})
    summary = tr("Stock, as the allocation {names}. Stockpiles: {stockpiles}.")
    text = summary.format(names=listed([shown_name(each) for each in read]), stockpiles=len(read[name]))
    return Merged(merged, text, _figures(totals))


def _with_capacities(project: Project, table: TableReader) -> Project:
    """With a single material, the pieces that fit in a yard are that material's capacity."""
    headers, material, names = table.frame.headers, project.materials[0].name, table.column(STORED_AT)
    taken = {*table.roles, *(chosen_column(table.frame, key) for key in table.choices.roles)}
    rooms = [column for column, text in headers.items() if column not in taken and is_room_in_pieces(text)]
    if len(rooms) != 1 or not names or not may_be_counted_in(material, headers[column := rooms[0]]):
        return project
    table.roles[column] = Role(schema.CAPACITY, material)
    limits = {}
    for number, row in table.rows():
        name = None if number in table.skipped else table.reading.stockpiles.find(cell_text(row.get(names)))
        if name and (units := table.checked(number, column, row.get(column))) is not None:
            limits[name] = {material: round(units)}
    text = tr("“{header}” was read as the capacity for “{name}”.").format(header=headers[column], name=material)
    table.note(text, table.frame.header_row, column, table.leaving_out(columns=[column]))
    return replace(
        project,
        stockpiles=tuple(replace(each, capacity=limits.get(each.name, each.capacity)) for each in project.stockpiles),
    )


def _figures(totals: dict[str, int]) -> tuple[tuple[str, str], ...]:
    return tuple((name, f"{units:,}") for name, units in totals.items() if units)


def _with_available(
    project: Project, totals: dict[str, int], is_today: bool, found: TableReader
) -> tuple[Material, ...]:
    """Available follows today's stock, unless someone has set it higher than the stock, as for a planned purchase."""
    choice = found.choices.available
    before = material_totals(project, [project.allocations.get(CURRENT, {})])
    changed, kept = dict[str, str](), dict[str, str]()
    for each in project.materials:
        total = totals[each.name]
        if each.available is None:
            changed |= {each.name: f"{quoted(each.name)} {total:,}"} if total else {}
        elif each.available != total and (is_today or choice):
            follows = each.available == before[each.name] or each.available < total
            is_updated = choice == "update" or (follows and not choice)
            (changed if is_updated else kept)[each.name] = f"{quoted(each.name)} {each.available:,} → {total:,}"
    if changed:
        is_new = all(each.available is None for each in project.materials if each.name in changed)
        offers = [] if is_new else [Settlement(tr("Keep Available as it is"), "available", "keep")]
        message = tr("Available is set to this stock's total: {changes}")
        found.note(message.format(changes=shortened(list(changed.values()))), 0, 0, *offers)
    if kept and not choice:
        message = tr(
            "Available is more than this stock, and was kept. To plan with this stock alone, change it: {changes}"
        )
        offer = Settlement(tr("Set Available to this stock"), "available", "update")
        found.note(message.format(changes=shortened(list(kept.values()))), 0, 0, offer)
    return tuple(
        replace(each, available=totals[each.name]) if each.name in changed else each for each in project.materials
    )
