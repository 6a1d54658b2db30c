"""Reading the rows of one table of quantities, and telling its records from its totals and remarks."""

from collections.abc import Iterator, Sequence

from floodplanner.domain import schema
from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.words import is_ditto, is_note, is_sum, is_total
from floodplanner.files.reading.choices import FLOODS, SITES, Settlement
from floodplanner.files.reading.grid import Cell, Row, cell_text
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.bulk_quantities import BulkQuantities
from floodplanner.files.reading.tables.event_columns import event_headings, has_event_columns
from floodplanner.files.reading.tables.name_columns import NameColumn
from floodplanner.files.reading.tables.quantity_lines import Heading, Line
from floodplanner.files.reading.tables.row_groups import Group, Grouper
from floodplanner.files.reading.tables.site_columns import site_headings
from floodplanner.files.reading.tables.sole_material import materials_named, sole_material
from floodplanner.files.reading.tables.table_reader import TableReader
from floodplanner.files.reading.tables.totals import add_up, unlabelled_totals, upwards
from floodplanner.files.reading.tables.two_row_headers import crossed_names, is_crossed

_MOST_UNNAMED_TOTALS = 200


class QuantityRows:
    """`read` fills `lines` and `totals`."""

    def __init__(self, table: TableReader, earlier: "QuantityRows | None", tables: Sequence[TableReader]) -> None:
        """`earlier` is the one of all `tables` that this one continues."""
        self.table = table
        self.grouper: Grouper = Grouper(table, earlier.grouper if earlier else None)
        self.places = NameColumn(table, table.form.place or schema.SITE)
        self.materials = NameColumn(table, schema.MATERIAL)
        self.bulk = BulkQuantities(table)
        self.lines: list[Line] = []
        self.totals: list[Line] = []
        self.section: int = earlier.section + 1 if earlier else 0
        quantity_column = table.column(schema.QUANTITY)
        self.columns = list(table.across) or ([quantity_column] if quantity_column else [])
        self.events_across = has_event_columns(table, self.grouper)
        self.turned = bool(table.across and self.materials.column and not self.places.column)
        self.crossed = is_crossed(table)
        self.sites_across = table.across_kind == SITES and bool(table.across) and not (self.turned or self.crossed)
        self.is_long = bool(self.materials.column) and (not table.across or self.events_across)
        self.key = self.materials if self.turned or (self.places.titled and self.is_long) else self.places
        self.headings: dict[int, Heading] = {}
        self.material: str | None = None
        """That of the quantities for which neither a column nor a header names one."""
        self._is_of_one_material = False
        self._plain: set[int] = set()
        self._unnamed: dict[int, NameColumn] = {}
        """By its place in `lines`, each that lacks a name and may yet prove a total."""
        self.is_summary: bool = bool(earlier and earlier.table.ledger is table.ledger and self._lacks_names_of(earlier))
        if earlier and earlier.table.ledger is table.ledger and earlier.table.frame.headers == table.frame.headers:
            self.places.above, self.materials.above = earlier.places.above, earlier.materials.above
        is_unnamed = not (self.grouper.current or self.grouper.has_columns or self.events_across or self.is_summary)
        is_one_of_sheets = sum(each.ledger is table.ledger for each in tables) == 1
        caption = next(iter(table.frame.titles), table.frame.sheet.name if is_one_of_sheets else "")
        if is_unnamed and len(tables) > 1 and caption and not self.grouper.is_headed:
            self.grouper.current = self.grouper.named(caption, table.frame.header_row, None)

    def _lacks_names_of(self, earlier: "QuantityRows") -> bool:
        """A further table that does not say when or where can only sum up those above it."""
        has_events = earlier.grouper.has_columns and earlier.table.form.table is not schema.ALLOCATIONS
        has_places = self.places.column or self.places.titled or self._places_are_across
        return bool(self.columns) and ((has_events and not self.grouper.has_columns) or not has_places)

    @property
    def _places_are_across(self) -> bool:
        return self.turned or self.crossed or self.sites_across

    def read(self) -> None:
        if self._is_complete():
            self.headings = self._headings()
            self._settle_material()
            self._plain = {column for column in self.columns if self.table.units.is_plain(column)}
            self.table.units.carry_down(self.table.rows(), self.materials.column)
            for number, row in self._records():
                self._read_record(number, row)
            self._take_out_unlabelled_totals()

    def _is_complete(self) -> bool:
        if self.is_summary:
            return True
        needed = [] if self._places_are_across or self.places.titled else [self.places.wanted]
        if not self.columns and self.table.reading.importing:
            needed.append(schema.QUANTITY)
        has_events = self.events_across or self.grouper.has_columns or self.grouper.current or self.grouper.is_headed
        if self.table.form.table is schema.HISTORY and self.table.reading.importing:
            return self._require_of_history(needed if has_events else [*needed, schema.EVENT])
        return all([self.events_across or self.grouper.is_complete(), self.table.require(*needed)])

    def _require_of_history(self, needed: list[Column]) -> bool:
        table = self.table
        advice = tr(
            "A history may have a row for each flood and site; a row for each flood and a column for each site; or "
            "a row for each site and a column for each flood."
        )
        ways = {
            schema.SITE: Settlement(tr("Each column is a site"), "across", SITES),
            schema.EVENT: Settlement(tr("Each column is a flood"), "across", FLOODS),
        }
        absent = [each for each in needed if not table.column(each)]
        answers = [way for each, way in ways.items() if each in absent and table.across and not table.across_kind]
        return table.require(*absent, advice=advice, answers=answers)

    def _settle_material(self) -> None:
        table = self.table
        is_plain = self.sites_across or (
            self.events_across and not any(each.material for each in self.headings.values())
        )
        unnamed = [column for column, each in self.headings.items() if not each.material] if is_plain else []
        unnamed = unnamed if table.across else self.columns
        self._is_of_one_material = bool(unnamed) and not self.materials.column and not self.is_summary
        first = table.frame.sheet.rows[table.frame.body[0]] if table.frame.body else {}
        if self._is_of_one_material and not self._heading_material(first):
            self.material = sole_material(table, unnamed[0])
            if len(unnamed) < len(self.headings):
                self.headings |= {each: self.headings[each]._replace(material=self.material) for each in unnamed}
                self.material, self._is_of_one_material = None, False

    def _heading_material(self, row: Row) -> str:
        """A material's name, alone on a row, holds for the rows below it."""
        text = cell_text(row[min(row)]) if len(row) == 1 and self._is_of_one_material else ""
        names = materials_named(text, self.materials.register) if text and not is_note(text) else set()
        return names.pop() if len(names) == 1 and not self.key.known(row) else ""

    def _headings(self) -> dict[int, Heading]:
        table = self.table
        if self.events_across:
            return event_headings(table, self.grouper)
        if self.sites_across:
            return site_headings(table)
        if self.crossed:
            return crossed_names(table)
        if self.turned:
            return {column: Heading(name) for column, name in table.across_names(self.places.register).items()}
        return {column: Heading(None, name) for column, name in self._column_materials().items()}

    def _column_materials(self) -> dict[int, str]:
        table, register = self.table, self.materials.register
        if table.across:
            names = table.across_names(register)
            absent = [name for name in register.names if name not in names.values()]
            if absent and table.frame.body and not self.is_summary:
                message = tr("These materials have no column, and were taken as 0: {names}.")
                table.note(message.format(names=", ".join(absent)))
            return names
        return {}

    def _records(self) -> Iterator[tuple[int, Row]]:
        table, rows = self.table, self.table.rows()
        total_column = 0  # Where the row above is called a total, if that holds for further rows.
        for index, (number, row) in enumerate(rows):
            if table.skipped.get(number) is Fate.HEADER:
                continue
            if self.is_summary or (total_column and self._continues_total(row, total_column)):
                table.skipped[number] = Fate.TOTAL
                self._enter_total(number, row)
                continue
            total_column = 0
            is_known = self.key.known(row) and (not self.materials.column or self.materials.known(row))
            following = rows[index + 1][1] if index + 1 < len(rows) else {}
            if (is_known and not self._is_labelled_total(row)) or self._is_empty_flood(row):
                yield number, row
            elif table.is_remark(number, row):
                self.section += 1
                if (column := table.total_column(row)) and is_sum(row[column]):
                    self._enter_total(number, row)
                if self.places.known(row) or self.materials.known(row) or not table.count_figures(row):
                    total_column = column
            elif table.count_figures(following) and (material := self._heading_material(row)):
                self.section += 1
                self.material = table.listed(self.materials.register, material, number, min(row))
                table.skipped[number] = Fate.TITLE
            elif self.places.is_headed and len(row) == 1 and table.count_figures(following):
                self.section += 1
                self.places.titled = self.places.read(number, row[min(row)], min(row))
                table.skipped[number] = Fate.TITLE
            elif self._says_something(row, following):
                yield number, row
            else:
                self.section += 1
                self.grouper.enter_heading(number, row)
                if self.grouper.is_headed and len(row) == 1:
                    table.skipped[number] = Fate.TITLE
                else:
                    table.leave_out(number, row)

    def _is_labelled_total(self, row: Row) -> bool:
        """A total by stockpile has known names, and says what it is in a column before them, such as the dates'."""
        first = next(iter(row))
        return first not in self.table.roles and first < self.key.column and is_total(row[first])

    def _continues_total(self, row: Row, total_column: int) -> bool:
        named = [
            each for each in row if each in self.table.roles and each not in self.columns and not is_ditto(row[each])
        ]
        is_inner = bool(named) and named[0] > total_column and (total_column not in row or is_ditto(row[total_column]))
        return is_inner and bool(self.table.count_figures(row))

    def _enter_total(self, number: int, row: Row) -> None:
        """Where the rows have units of their own, a total has no unit to be checked in."""
        figures = {column: self.table.plain_number(row.get(column)) for column in self.columns}
        scaled = {
            column: round(figure * self.table.units.scale(column)) for column, figure in figures.items() if figure
        }
        checkable = {column: units for column, units in scaled.items() if column not in self.table.column_fates}
        if not self.table.units.differ_by_row:
            place, material = self.places.known(row), self.materials.known(row)
            self.totals.append(Line(self.table, number, self.section, None, place, material, checkable, self.headings))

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

    def _read_record(self, number: int, row: Row) -> None:
        places, materials, before = self.places, self.materials, self.grouper.current
        group: Group | None = None if self.events_across else self.grouper.group(number, row)
        if group is not before:
            places.above = materials.above = None
        quantities, others = {}, {}
        for column in self.columns:
            cell = row.get(column)
            if type(cell) is str and cell.isdecimal():
                cell = float(cell)
            if type(cell) is not float or column not in self._plain or not 0 <= cell <= schema.MOST_UNITS or cell % 1:
                if cell is not None:
                    others[column] = cell
            elif cell:
                quantities[column] = int(cell)
        has_figures = bool(quantities) or any(cell and not is_dash(cell) for cell in others.values())
        place, material = None if self._places_are_across else places.titled, self.material
        if places.column and not self._places_are_across and (has_figures or places.is_in(row)):
            place = self._name(places, number, row, self.is_long and places.column < materials.column)
        if (self.turned or self.is_long) and (has_figures or materials.column in row):
            material = self._name(materials, number, row, self.is_long and materials.column < places.column)
        if others:
            read = {column: self._quantity(number, column, cell, material) for column, cell in others.items()}
            quantities = dict(
                sorted((quantities | {column: int(units) for column, units in read.items() if units}).items())
            )
        if place and group and self.table.form.table is schema.ALLOCATIONS:
            self.table.row_numbers.setdefault((group.name, place), number)
        self.lines.append(Line(self.table, number, self.section, group, place, material, quantities, self.headings))

    def _name(self, names: NameColumn, number: int, row: Row, may_repeat: bool) -> str | None:
        cell = names.cell(row, may_repeat)
        if cell is not None:
            return names.read(number, cell)
        if len(self._unnamed) < _MOST_UNNAMED_TOTALS:
            self._unnamed.setdefault(len(self.lines), names)
        else:
            self._report_unnamed(names, number)
        return None

    def _report_unnamed(self, names: NameColumn, number: int) -> None:
        message = tr("This row does not say which {kind} it belongs to. Enter the name.")
        offer = self.table.leaving_out([number])
        self.table.error(message.format(kind=tr(names.wanted.header)), number, names.column, offer)

    def _quantity(self, number: int, column: int, cell: Cell, material: str | None) -> float | None:
        material = material or self.headings.get(column, Heading()).material
        if not (unit := self.bulk.unit(number, column, cell)):
            return self.table.checked(number, column, cell)
        pieces = self.bulk.pieces(number, column, cell, unit, material) if material else None
        if pieces is not None and (fault := schema.QUANTITY.fault(pieces)):
            self.table.error(fault, number, column)
            return None
        return pieces

    def _take_out_unlabelled_totals(self) -> None:
        """A row with figures and no name is a total if it adds up, and else an error."""
        table, rows = self.table, self.table.frame.sheet.rows
        totals: list[Line] = []
        unnamed = {self.lines[place].number for place in self._unnamed}
        for place, names in self._unnamed.items():
            line, above = self.lines[place], upwards(self.lines, place)
            if add_up([line], (each for each in above if each.number not in unnamed)):
                totals.append(line)
            else:
                self._report_unnamed(names, line.number)
        if self.is_long and not self._unnamed:
            totals += unlabelled_totals(
                self.lines, [self.places.column not in rows[line.number] for line in self.lines]
            )
        for line in totals:
            table.skipped[line.number] = Fate.TOTAL
            message = tr("Row {text} adds up the rows above it, and was left out as a total.")
            table.note_once(message, str(line.number), line.number, min(line.quantities, default=self.columns[0]))
        if totals:
            self.lines = [line for line in self.lines if table.skipped.get(line.number) is not Fate.TOTAL]
        self._check_last_place()

    def _check_last_place(self) -> None:
        """Where any name is taken, a total under a word that we do not know would become one more place."""
        last = self.lines[-1] if len(self.lines) > 2 else None
        if not last or not last.place or last.place not in self.places.register.added[-1:]:
            return
        is_telling = len(self.lines) > 3 or len(last.quantities) > 1
        if is_telling and add_up([last], upwards(self.lines, len(self.lines) - 1)):
            message = tr("“{name}” adds up the rows above it. If it is a total and no place, leave it out.")
            self.table.note(
                message.format(name=last.place), last.number, self.places.column, self.table.leaving_out([last.number])
            )
