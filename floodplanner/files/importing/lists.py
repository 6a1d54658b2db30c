"""Bringing a list of places, materials or truck types into a project. It changes only the figures that it gives."""

import re
from dataclasses import replace
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Kind
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Site, Stockpile
from floodplanner.files.importing.fees import Fees, without_purchase_words
from floodplanner.files.importing.merged import Merged, quoted, shortened
from floodplanner.files.importing.piece_loads import PieceLoads
from floodplanner.files.importing.unit_prices import Fields, UnitPrices
from floodplanner.files.reading.cells.numbers import is_unlimited
from floodplanner.files.reading.cells.quantity_words import Counts, speaks_of_stock, what_is_counted
from floodplanner.files.reading.cells.rates import is_other_rate, rate_advice
from floodplanner.files.reading.cells.units import as_word, folded, without_unit
from floodplanner.files.reading.cells.words import is_aside, is_room, room_for, without_word
from floodplanner.files.reading.choices import Role, Settlement
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.layout.coordinate_columns import column_caption, coordinate_columns
from floodplanner.files.reading.layout.forms import COORDINATES
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.positions import Placed, PositionReader, checked_positions
from floodplanner.files.reading.tables.table_reader import TableReader

_MEASURE = re.compile(r"公?噸|[平立]方|坪|面積|\b(t|tons|tonnes|m[23]|area)\b")
_STATED_MEASURE = re.compile(rf"(單位 ?:|\bunits? ?:|\bin |\() ?({_MEASURE.pattern})")
_CURRENCY = re.compile(r"usd|us\$|eur|jpy|cny|rmb|ntd|twd|nt\$")


def with_list(project: Project, found: TableReader, *more: TableReader) -> Merged:
    listing = found.form.table
    given: dict[str, Fields] = {}
    placed: dict[str, Placed] = {}
    count = sum(_ListReader(table, given, placed).read() for table in (found, *more))
    project = found.reading.with_added_names(project)
    rows = getattr(project, listing.field)
    places: list[Stockpile | Site] = [*project.stockpiles, *project.sites]
    unmoved = [each for each in places if each.name not in placed or each not in rows]
    others = [
        (each.latitude, each.longitude) for each in unmoved if each.latitude is not None and each.longitude is not None
    ]
    for name, (latitude, longitude) in checked_positions(placed, others).items():
        given[name] |= {"latitude": latitude, "longitude": longitude}
    added = found.form.contents[found.form.columns[0]].added
    if not added and not any(given.values()):
        return Merged(project)
    updated = tuple(_updated(row, given.get(row.name, {})) for row in rows)
    changed = sum(old != new and old.name not in added for old, new in zip(rows, updated, strict=True))
    summary = tr("{table}. Rows read: {rows}. New: {added}. Changed: {changed}.")
    text = summary.format(table=tr(listing.sheet), rows=count, added=len(added), changed=changed)
    merged = replace(project, **{listing.field: updated})  # type: ignore[arg-type]
    return Merged(merged, text, _totals(found, given, len(placed)))


def _updated(row: Any, fields: Fields) -> Any:
    if "capacity" in fields:
        merged = {**row.capacity, **fields["capacity"]}
        fields = fields | {"capacity": {name: units for name, units in merged.items() if units is not None}}
    return replace(row, **fields)


def _totals(table: TableReader, given: dict[str, Fields], positions: int) -> tuple[tuple[str, str], ...]:
    totals = [(tr("Rows with a position"), f"{positions:,}")] if positions else []
    for column in (each for each in table.form.columns[1:] if each not in COORDINATES):
        if figures := [fields[column.field] for fields in given.values() if fields.get(column.field) is not None]:
            totals.append((column.title, " – ".join(f"{each:,.12g}" for each in sorted({min(figures), max(figures)}))))
    return tuple(totals)


class _ListReader:
    """Adds the rows of one table to `given` and `placed`, by name."""

    def __init__(self, table: TableReader, given: dict[str, Fields], placed: dict[str, Placed]) -> None:
        self.table, self.given, self.placed = table, given, placed
        self.name_column, self.register = (
            table.column(table.form.columns[0]),
            table.form.contents[table.form.columns[0]],
        )
        self.columns = {
            column: role.column
            for column, role in table.roles.items()
            if column in table.figure_columns and not role.name and role.column not in COORDINATES
        }
        self.prices = UnitPrices(table, self.columns) if table.form.table is schema.MATERIALS else None
        self.fees = Fees(self.prices) if self.prices else None
        self.loads = PieceLoads(table) if table.form.table is schema.TRUCKS else None
        self.numbers: dict[str, int] = {}
        """The row of each name."""
        self.fleets: dict[str, list[int]] = {}
        """The counts of each type of truck that has several rows."""

    def read(self) -> int:
        """How many rows were read."""
        table, count = self.table, 0
        if not table.require(table.form.columns[0]):
            return 0
        self._complete_bare_names()
        positions = PositionReader(table)
        capacities = self._capacities()
        self._check_headers(capacities)
        for number, row in table.rows():
            if name := self._name(number, row, has_position=any(column in row for column in positions.columns)):
                fields, count = self._fields(number, row, name, capacities), count + 1
                if name in self.given:
                    self._add_trucks(number, name, fields)
                else:
                    self.given[name], self.numbers[name] = fields, number
                if place := positions.read(number, row):
                    self.placed[name] = place
        if self.prices and self.fees:
            self.prices.report(self.fees.rows)
            self.fees.apply(self.given, self.numbers)
        if self.loads:
            self.loads.report()
        if self.fleets:
            sums = [
                f"{quoted(name)} {' + '.join(map(str, each))} = {sum(each):,}" for name, each in self.fleets.items()
            ]
            message = tr("A type's trucks are one fleet, wherever they are kept, so its rows were added up: {sums}")
            table.note(message.format(sums=shortened(sums)))
        return count

    def _add_trucks(self, number: int, name: str, fields: Fields) -> None:
        """A list by yard or by contractor has a type on several rows, each with its count."""
        table, above = self.table, self.given[name]
        for column, wanted in self.columns.items():
            first, own = above.get(wanted.field), fields.get(wanted.field)
            if wanted.field == "fleet" and None in (first, own):
                message = tr("“{name}” has several rows, and not each has a count. Enter the counts, or keep one row.")
            elif wanted.field != "fleet" and None not in (first, own) and first != own:
                message = tr("“{name}” has another {figure} on a row above. Make them agree, or name two types.")
            else:
                continue
            table.error(message.format(name=name, figure=wanted.title), number, column, table.leaving_out([number]))
            return
        counts = self.fleets.setdefault(name, [above["fleet"]])
        counts.append(fields["fleet"])
        above |= fields | {"fleet": sum(counts)}

    def _complete_bare_names(self) -> None:
        """Places that only a history or a list of vehicles has named, if all are here, leave no doubt of the rest."""
        table, register = self.table, self.register
        rows = getattr(table.reading.project, register.table.field)
        is_bare = all(row in (Site(row.name), Stockpile(row.name)) for row in rows)
        if table.choices.known_only or table.reading.project.distances_km or not is_bare:
            return
        texts = [cell_text(row.get(self.name_column)) for _, row in table.rows()]
        register.is_completed = {row.name for row in rows} <= set(map(register.find, texts))

    def _capacities(self) -> dict[int, str]:
        """In a stock list, the figures under a material's bare name are what is there, and not what fits."""
        table, frame = self.table, self.table.frame
        materials = table.across_names(table.reading.materials)
        is_titled = speaks_of_stock(table.reading.file, frame.sheet.name, *frame.titles)
        taken = {chosen_column(frame, key) for key in table.choices.roles} | (set(table.roles) - set(materials))
        stock = [
            column
            for column, header in frame.headers.items()
            if table.form.table is schema.STOCKPILES
            and column not in taken
            and (is_titled or self._says_stock(column, materials))
            and without_word(header, schema.CAPACITY) == folded(header)
            and not (room_for(header) or is_room(header))
            and (column in materials or self._may_be_material(column))
        ]
        if stock:
            table.column_fates |= dict.fromkeys(stock, Fate.OTHER_QUANTITY)
            message = tr(
                "The figures under each material are stock. They are read when the sheet is imported again as stock."
            )
            table.note(message, frame.header_row, stock[0])
        return {column: name for column, name in materials.items() if column not in stock}

    def _says_stock(self, column: int, capacities: dict[int, str]) -> bool:
        """In so many words, or by naming a material whose capacity has a column of its own."""
        frame = self.table.frame
        material = self.table.reading.materials.find(without_unit(frame.headers[column])[0])
        is_beside = column not in capacities and material in capacities.values()
        return is_beside or what_is_counted(column_caption(frame, column)) is Counts.STOCK

    def _may_be_material(self, column: int) -> bool:
        """One that the project lacks, so that the stock will bring it."""
        frame = self.table.frame
        contents = Contents(frame, column)
        is_side = is_aside(frame.headers[column]) or contents.is_codes or coordinate_columns(frame, {column: contents})
        is_serial = column < self.name_column and contents.is_row_numbers
        return contents.has_figures and not is_side and not is_serial

    def _name(self, number: int, row: Row, has_position: bool) -> str | None:
        table = self.table
        text = table.text(number, self.name_column, row.get(self.name_column))
        if self.prices and not self.register.find(text) and self.register.match(text) is None:
            text = self.prices.named_with_unit(text, row) or without_purchase_words(text)
        if not self.register.find(text):
            if table.is_remark(number, row):
                return None
            # Where the others have figures or an address, a few words alone on a row are a heading or a signature.
            is_alone = len(row) == 1 and len(table.frame.columns) > 1
            if not (table.count_figures(row) or has_position) and (is_alone or not text):
                table.leave_out(number, row)
                return None
        if text and self.fees and self.fees.take(number, row, text):
            return None
        if not text:
            table.error(
                tr("A row has no name. Name it, or delete it."), number, self.name_column, table.leaving_out([number])
            )
            return None
        name = table.listed(self.register, text, number, self.name_column)
        if name in self.given and not any(each.field == "fleet" for each in self.columns.values()):
            message = tr("“{name}” is listed more than once. Rename or delete one of them.")
            table.error(message.format(name=text), number, self.name_column, table.leaving_out([number]))
            return None
        return name

    def _fields(self, number: int, row: Row, name: str, capacities: dict[int, str]) -> Fields:
        table = self.table
        fields: Fields = {}
        for column, wanted in self.columns.items():
            if (figure := table.checked(number, column, row.get(column))) is not None:
                fields[wanted.field] = round(figure) if wanted.kind is Kind.WHOLE else figure
            elif wanted.field == "fleet" and is_unlimited(row.get(column)):
                fields["fleet"] = None
        limits = {material: table.checked(number, column, row.get(column)) for column, material in capacities.items()}
        capacity: dict[str, int | None] = {
            material: round(units) for material, units in limits.items() if units is not None
        }
        capacity |= {material: None for column, material in capacities.items() if is_unlimited(row.get(column))}
        if self.prices:
            self.prices.convert(number, row, name, fields)
        if self.loads:
            self.loads.convert(number, row, name, fields)
        if table.form.table in (schema.MATERIALS, schema.TRUCKS):
            self._check_currency(number, row)
        return fields | {"capacity": capacity} if capacity else fields

    def _check_currency(self, number: int, row: Row) -> None:
        """A price, or a cell beside it, may name its own."""
        table, own = self.table, self.table.reading.project.settings.currency
        for column, text in ((each, cell_text(cell)) for each, cell in row.items() if _currency(own)):
            is_price = column in self.columns or _CURRENCY.fullmatch(as_word(text))
            if is_price and _currency(text) not in ("", _currency(own)):
                message = tr("“{header}” is in another currency than the project's {currency}. Convert it.")
                table.doubt(message.format(header=text, currency=own), number, column, table.leaving_out([number]))

    def _check_headers(self, capacities: dict[int, str]) -> None:
        table, frame = self.table, self.table.frame
        currency = _currency(table.reading.project.settings.currency)
        for column, wanted in self.columns.items():
            header, is_chosen = frame.headers.get(column, ""), Role(wanted) in table.choices.roles.values()
            offers = table.leaving_out(columns=[column]), table.reading_as(column, wanted)
            if wanted.field == "available" and what_is_counted(header) is Counts.UNSAID and not is_chosen:
                message = tr("“{header}” may be what is on order, or all that is Available. Choose which.")
                table.doubt(message.format(header=header), frame.header_row, column, *offers)
            elif is_other_rate(header, wanted) and not (self.prices and column in self.prices.multiplied):
                message = tr("“{header}” is another kind of rate than “{figure}”. Convert it, or leave it out.")
                text = rate_advice(header) or message.format(header=header, figure=wanted.title)
                (table.note if is_chosen else table.doubt)(text, frame.header_row, column, offers[0])
            elif currency and _currency(header) not in ("", currency) and not is_chosen:
                message = tr("“{header}” is in another currency than the project's {currency}. Convert it.")
                table.doubt(
                    message.format(header=header, currency=table.reading.project.settings.currency),
                    frame.header_row,
                    column,
                    *offers,
                )
        for column, name in capacities.items():
            header = frame.headers.get(column, "")
            if is_room(header) or (room_for(header) and table.reading.materials.find(room_for(header)) != name):
                text = tr("“{header}” was read as the capacity for “{name}”.")
                text = text.format(header=frame.headers[column], name=name)
                table.note(text, frame.header_row, column, table.leaving_out(columns=[column]))
        if named := [column for column in capacities if not is_room(frame.headers.get(column, ""))]:
            self._check_capacities(named)

    def _check_capacities(self, columns: list[int]) -> None:
        """A heading over the materials, or a title, may give the room in tonnes or square metres."""
        table, frame = self.table, self.table.frame
        headings = (as_word(frame.spanning(column)[0]) for column in columns)
        measures = [each for each in headings if is_room(each) and _MEASURE.search(each)]
        measures += [each for each in map(as_word, frame.titles) if _STATED_MEASURE.search(each)]
        leaving_out = table.leaving_out(columns=columns)
        if measures and table.choices.bulk != "keep":
            message = tr("“{text}” is no number of units. A capacity is the most units of a material that fit.")
            keep = Settlement(tr("Take the figures as they are"), "bulk", "keep")
            table.doubt(message.format(text=measures[0][:60]), frame.header_row, columns[0], leaving_out, keep)
        else:
            message = tr("The figures under each material were read as capacities. Today's stock is imported as stock.")
            table.note(message, frame.header_row, columns[0], leaving_out)


def _currency(text: str) -> str:
    found = _CURRENCY.search(as_word(text))
    return {"us$": "usd", "twd": "ntd", "nt$": "ntd", "rmb": "cny"}.get(found[0], found[0]) if found else ""
