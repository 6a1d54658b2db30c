"""The column of a table of quantities that names the places, or the materials."""

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.words import is_ditto
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.tables.table_reader import TableReader


class NameColumn:
    """Gives the project's name for each row."""

    def __init__(self, table: TableReader, wanted: Column) -> None:
        self.table, self.wanted, self.register = table, wanted, table.form.contents[wanted]
        self.column = table.column(wanted)
        self.found: dict[Cell | None, str | None] = {}
        self.above: Cell | None = None
        is_untold = not self.column and table.reading.importing and wanted is not schema.MATERIAL
        self.titled = self._in_titles() if is_untold else None
        """With no such column, the one place that the table's titles give, or that of the heading above the row."""
        first = table.frame.sheet.rows[table.frame.body[0]] if table.frame.body else {}
        is_alone = len(first) == 1 and is_untold
        heading = self.register.find(cell_text(first[min(first)])) if is_alone else None
        self.titled, self.is_headed = heading or self.titled, bool(heading)

    def _in_titles(self) -> str | None:
        titles = [*self.table.frame.titles, self.table.frame.sheet.name]
        names = {name for text in titles if (name := self.register.find(text))}
        return names.pop() if len(names) == 1 else None

    def known(self, row: Row) -> str | None:
        cell = row.get(self.column)
        return None if cell is None else self.found.get(cell) or self.register.find(cell_text(cell))

    def is_in(self, row: Row) -> bool:
        """A flood that needed nothing may have a dash for its site."""
        return self.column in row and (not is_dash(row[self.column]) or bool(self.known(row)))

    def cell(self, row: Row, may_repeat: bool) -> Cell | None:
        """The row's own, or the one above if it stands for that."""
        cell = row.get(self.column)
        if cell not in self.found and ((cell is None and may_repeat) or (is_ditto(cell) and not self.known(row))):
            return self.above
        return cell

    def read(self, number: int, cell: Cell, column: int = 0) -> str | None:
        """`column` is that of a heading."""
        column = column or self.column
        if cell not in self.found:
            text = self.table.text(number, column, cell)
            self.found[cell] = self.table.listed(self.register, text, number, column)
        self.above = cell
        return self.found[cell]
