"""The sheets with a row for each stockpile and a column for each name: minimum stock and transfer distances."""

from collections.abc import Iterator

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Units
from floodplanner.files.reading.cells.numbers import is_no_road
from floodplanner.files.reading.tables.table_reader import TableReader


def read_minimum_stock(table: TableReader) -> Units:
    minimums: dict[str, dict[str, int]] = {}
    for stockpile, material, units in _figures(table):
        minimums.setdefault(stockpile, {})[material] = int(units)
    return minimums


def read_transfer_distances(table: TableReader) -> dict[tuple[str, str], float]:
    """A row is the source. Each direction stands for itself."""
    return {(source, target): km for source, target, km in _figures(table)}


def _figures(table: TableReader) -> Iterator[tuple[str, str, float]]:
    """Each figure, with its row's stockpile and its column's name."""
    if not table.frame.body or not table.require(schema.STOCKPILE):
        return
    label, stockpiles = table.column(schema.STOCKPILE), table.reading.stockpiles
    names = table.across_names(table.form.across[0])
    for number, row in table.rows():
        text = table.text(number, label, row.get(label))
        if not stockpiles.find(text):
            if table.is_remark(number, row):
                continue
            if not table.count_figures(row):
                table.leave_out(number, row)
                continue
        if not text:
            table.error(tr("A row has no name. Name it, or delete it."), number, label)
        elif (stockpile := table.listed(stockpiles, text, number, label)) and (stockpile,) in table.row_numbers:
            table.repeated(text, number, label)
        elif stockpile:
            table.row_numbers[stockpile,] = number
            for column, name in names.items():
                if table.form.table in schema.MATRICES and is_no_road(row.get(column)):
                    yield stockpile, name, NO_ROAD
                elif (figure := table.checked(number, column, row.get(column))) is not None:
                    yield stockpile, name, figure
