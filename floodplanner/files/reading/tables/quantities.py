"""Scenarios, histories and allocations: whole units by place and material, in a column or a row for each material."""

from collections.abc import Iterator

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.words import is_ditto
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.row_groups import Group, Grouper
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.two_row_headers import Crossing, crossed_names, is_crossed


def read_tallies(table: TableReader) -> list[Group]:
    return _Tallier(table).read()


class _Names:
    """A column of places or of materials."""

    def __init__(self, table: TableReader, wanted: Column) -> None:
        self.table, self.wanted, self.register = table, wanted, table.form.contents[wanted]
        self.column = table.column(wanted)
        self.found: dict[Cell | None, str | None] = {}
        self.above: Cell | None = None

    def knows(self, row: Row) -> bool:
        cell = row.get(self.column)
        return cell is not None and bool(self.found.get(cell) or self.register.find(cell_text(cell)))

    def is_in(self, row: Row) -> bool:
        """A flood that needed nothing may have a dash for its site."""
        return self.column in row and (not is_dash(row[self.column]) or self.knows(row))

    def read(self, number: int, row: Row, may_repeat: bool) -> str | None:
        cell = row.get(self.column)
        if cell not in self.found:
            if (cell is None and may_repeat) or (is_ditto(cell) and not self.knows(row)):
                cell = self.above
            if cell is None:
                message = tr("This row does not say which {kind} it belongs to. Enter the name.")
                self.table.error(message.format(kind=tr(self.wanted.header)), number, self.column)
                return None
            text = self.table.text(number, self.column, cell)
            self.found[cell] = self.table.listed(self.register, text, number, self.column)
        self.above = cell
        return self.found[cell]


class _Tallier:
    def __init__(self, table: TableReader) -> None:
        self.table, self.grouper = table, Grouper(table)
        self.places, self.materials = _Names(table, table.form.place or schema.SITE), _Names(table, schema.MATERIAL)
        self.quantity_column = table.column(schema.QUANTITY)
        self.columns = list(table.across) or ([self.quantity_column] if self.quantity_column else [])
        self.turned = bool(table.across and self.materials.column and not self.places.column)
        self.crossed = is_crossed(table)
        self.key = self.materials if self.turned else self.places
        self.seen: dict[tuple[int, str | None, str | None], int] = {}
        self.repeats: list[tuple[int, int]] = []

    def read(self) -> list[Group]:
        table = self.table
        needed = [] if self.turned or self.crossed else [self.places.wanted]
        if not self.columns and table.reading.importing:
            needed.append(schema.QUANTITY)
        if not all([self.grouper.is_complete(), table.require(*needed)]):
            return []
        names = crossed_names(table) if self.crossed else self._column_names()
        plain = {column for column in self.columns if table.units.is_plain(column)}
        for number, row in self._data_rows():
            before = self.grouper.current
            if (group := self.grouper.group(number, row)) is not before:
                self.places.above = self.materials.above = None
            self._add(group, number, row, names, plain)
        if self.repeats:
            message = tr("This row repeats row {row}, and the two were added up. Repeated rows in all: {count}.")
            text = message.format(row=self.repeats[0][1], count=f"{len(self.repeats):,}")
            table.note(text, self.repeats[0][0], self.places.column or self.materials.column or self.columns[0])
        groups = self.grouper.finish()
        table.row_numbers |= {(group.name,): group.row for group in groups}
        return groups

    def _column_names(self) -> dict[int, Crossing]:
        """The material of each column of quantities or, where materials run down the side, its place."""
        if self.turned:
            return {column: (name, None) for column, name in self.table.across_names(self.places.register).items()}
        return {column: (None, name) for column, name in self._column_materials().items()}

    def _column_materials(self) -> dict[int, str]:
        table, register = self.table, self.materials.register
        if table.across:
            names = table.across_names(register)
            absent = [name for name in register.names if name not in names.values()]
            if absent and table.frame.body:
                message = tr("These materials have no column, and were taken as 0: {names}.")
                table.note(message.format(names=", ".join(absent)))
            return names
        if self.materials.column or not self.columns:
            return {}
        if len(register.names) > 1:
            table.require(schema.MATERIAL)
            return {}
        return self._only_material(register)

    def _only_material(self, register: Register) -> dict[int, str]:
        table, column = self.table, self.quantity_column
        header = table.frame.headers.get(column, tr(schema.QUANTITY.header))
        name = register.names[0] if register.names else table.listed(register, header, table.frame.header_row, column)
        table.note(tr("No column names a material, so all quantities were taken as “{name}”.").format(name=name))
        return {column: name or header}

    def _data_rows(self) -> Iterator[tuple[int, Row]]:
        rows = self.table.rows()
        for index, (number, row) in enumerate(rows):
            is_known = self.key.knows(row) and (not self.materials.column or self.materials.knows(row))
            if is_known or self._is_empty_flood(row):
                yield number, row
            elif not self.table.is_remark(number, row):
                if self._says_something(row, rows[index + 1][1] if index + 1 < len(rows) else {}):
                    yield number, row
                else:
                    self.table.leave_out(number, row)

    def _is_empty_flood(self, row: Row) -> bool:
        """A flood with no demand needs no site."""
        unplaced = self.key.column not in row and self.grouper.name_column in row
        return unplaced and not self.table.reading.importing and all(row.get(column) == 0 for column in self.columns)

    def _says_something(self, row: Row, following: Row) -> bool:
        """A name on a row of its own counts if it has a date, or is the heading of the rows below it."""
        grouper, key = self.grouper, self.key.column
        if self.table.count_figures(row) or (key in row and len(row) > 1):
            return True
        is_dated = any(column in row for column in (*grouper.dates.columns, grouper.probability_column))
        return grouper.name_column in row and (is_dated or (key in following and grouper.name_column not in following))

    def _add(self, group: Group, number: int, row: Row, names: dict[int, Crossing], plain: set[int]) -> None:
        quantities = {}
        for column in self.columns:
            cell = row.get(column)
            if type(cell) is str and cell.isdecimal():
                cell = float(cell)
            if type(cell) is not float or column not in plain or not 0 <= cell <= schema.MOST_UNITS or cell % 1:
                cell = self.table.checked(number, column, cell)
            if cell:
                quantities[column] = int(cell)
        is_long = bool(self.materials.column) and not self.table.across
        place = material = None
        if not (self.turned or self.crossed) and (quantities or self.places.is_in(row)):
            place = self.places.read(number, row, is_long and self.places.column < self.materials.column)
        if (self.turned or is_long) and (quantities or self.materials.column in row):
            material = self.materials.read(number, row, is_long and self.materials.column < self.places.column)
        if place or material or (self.crossed and quantities):
            earlier = self.seen.setdefault((group.row, place, material), number)
            if earlier != number:
                self.repeats.append((number, earlier))
        if place and self.table.form.table is schema.ALLOCATIONS:
            self.table.row_numbers.setdefault((group.name, place), number)
        for column, units in quantities.items():
            own_place, own_material = names.get(column, (None, None))
            where, what = place or own_place, material or own_material
            if where and what:
                held = group.units.setdefault(where, {})
                held[what] = held.get(what, 0) + units
