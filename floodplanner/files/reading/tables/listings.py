"""The sheets of a workbook that list things, one to a row: materials, stockpiles, sites, trucks and closures."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

from floodplanner.domain import schema
from floodplanner.domain.column import Kind
from floodplanner.domain.language import tr
from floodplanner.domain.names import is_misspelling, name_key
from floodplanner.domain.project import Closure
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.rates import is_other_rate, rate_advice
from floodplanner.files.reading.cells.words import is_total
from floodplanner.files.reading.grid import Row
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.table_reader import TableReader

_Item = TypeVar("_Item")


class Mentions(NamedTuple):
    """The keys of the names that another sheet uses."""

    in_place: set[str]
    """Where we would have written them, so that a site may be called Total."""
    anywhere: set[str]


def read_listing(table: TableReader, build: Callable[..., _Item], mentions: Mentions) -> tuple[_Item, ...]:
    name_column = table.column(table.form.columns[0])
    if not table.frame.body or not table.require(table.form.columns[0]):
        return ()
    capacities = _capacity_columns(table)
    for column, header in table.frame.headers.items():
        if column in table.roles and is_other_rate(header, table.roles[column].column) and rate_advice(header):
            table.error(rate_advice(header), table.frame.header_row, column)
    items: list[_Item] = []
    kept: dict[int, Row] = {}
    for number, row in table.rows():
        name = table.text(number, name_column, row.get(name_column))
        is_used = name_key(name) in mentions.in_place or _is_truck(table, row, items)
        if not (name and is_used and not _adds_up(table, name, row, kept)) and _is_skipped(table, number, row, name):
            continue
        if _is_footer(table, number, row, kept) and name_key(name) not in mentions.anywhere:
            table.leave_out(number, row)
            continue
        if not name:
            table.error(tr("A row has no name. Name it, or delete it."), number, name_column)
            continue
        fields: dict[str, Any] = dict(_figures(table, number, row))
        if table.form.table.across:
            held = {material: table.checked(number, column, row.get(column)) for column, material in capacities.items()}
            fields["capacity"] = {material: int(units) for material, units in held.items() if units is not None}
        items.append(build(name, **fields))
        table.row_numbers[name,], kept[number] = number, row
    return tuple(items)


def _is_truck(table: TableReader, row: Row, above: list[Any]) -> bool:
    """No other sheet names the trucks. A row of totals has no weight, or the sum of the weights above it."""
    weight = row.get(table.column(schema.TRUCKS.column("weight_t")))
    return isinstance(weight, float) and not math.isclose(weight, sum(truck.weight_t or 0 for truck in above))


def _adds_up(table: TableReader, name: str, row: Row, above: dict[int, Row]) -> bool:
    """Two sheets may each end in a row of totals, which then seem to name one place."""
    if len(above) < 2 or not is_total(name):
        return False
    sums = [
        (cell, [figure for each in above.values() if isinstance(figure := each.get(column), float)])
        for column in table.figure_columns
        if isinstance(cell := row.get(column), float)
    ]
    return any(cell for cell, _ in sums) and all(math.isclose(cell, sum(figures)) for cell, figures in sums)


def _is_footer(table: TableReader, number: int, row: Row, above: dict[int, Row]) -> bool:
    """A few words alone on their row, set apart from a table that has no other gaps."""
    last = next(reversed(above), number)
    return len(row) == 1 and number > last + 1 and last == next(iter(above)) + len(above) - 1


def _is_skipped(table: TableReader, number: int, row: Row, name: str) -> bool:
    if table.is_remark(number, row):
        return True
    # A sentence below the table is a note, where a word or two is a name whose figures are still to come.
    is_sentence = len(name.split()) > 4 or name.endswith((".", "。")) or ": " in name or "：" in name
    if not table.count_figures(row) and (not name or is_sentence):
        table.leave_out(number, row)
        return True
    return False


def _capacity_columns(table: TableReader) -> dict[int, str]:
    materials = table.reading.materials
    if set(materials.names) <= {materials.find(text) for text in table.across.values()} and not materials.open:
        # Every material has its column, so a further one is something else, such as the floor area.
        for column, text in list(table.across.items()):
            if not materials.find(text) and not is_misspelling(text, materials.names):
                del table.across[column], table.roles[column]
    return table.across_names(materials)


def _figures(table: TableReader, number: int, row: Row) -> Iterator[tuple[str, float]]:
    """A figure out of range is kept for `check` to report, so that the project opens and can be corrected."""
    for column, (wanted, name) in table.roles.items():
        if name or wanted.kind is Kind.NAME:
            continue
        figure = table.figure(number, column, row.get(column))
        if figure is not None and wanted.kind is Kind.NUMBER:
            yield wanted.field, figure
        elif figure is not None and round(figure, 9).is_integer():
            yield wanted.field, round(figure)
        elif figure is not None:
            table.checked(number, column, row.get(column))


def read_closures(table: TableReader, floods: Register) -> dict[str, list[Closure]]:
    closures: dict[str, list[Closure]] = {}
    wanted = table.form.columns
    if not table.frame.body or not table.require(*wanted[:2]):
        return closures
    columns = [table.column(each) for each in wanted]
    registers = (floods, table.reading.stockpiles, table.reading.sites)
    above = ""
    for number, row in table.rows():
        texts = [table.text(number, column, row.get(column)) for column in columns]
        if is_dash(texts[2]) and not registers[2].find(texts[2]):
            texts[2] = ""
        if not registers[1].find(texts[1]) and table.is_remark(number, row):
            continue
        if len(row) == 1 and not texts[1] and not floods.find(texts[0]):
            table.leave_out(number, row)
            continue
        texts[0] = above = texts[0] or above
        if not all(texts[:2]):
            message = tr("This row does not say which {kind} it belongs to. Enter the name.")
            table.error(message.format(kind=tr(wanted[texts.index("")].header)), number, columns[texts.index("")])
            continue
        flood, stockpile, site = (
            table.listed(register, text, number, column) if text else None
            for register, text, column in zip(registers, texts, columns, strict=True)
        )
        if flood and stockpile:
            closures.setdefault(flood, []).append(Closure(stockpile, site))
    return closures
