"""A list of materials may quote by the tonne or by the hundred, where a project has figures for one unit."""

import re
from typing import Any

from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.files.importing.merged import quoted, shortened
from floodplanner.files.reading.cells.rates import cost_by_the_tonne, is_other_rate, speaks_of_tonnes
from floodplanner.files.reading.cells.units import as_word, factor, is_bulk, is_same_unit, is_unit, without_unit
from floodplanner.files.reading.grid import Row, cell_text
from floodplanner.files.reading.ledger import Fate
from floodplanner.files.reading.tables.bulk_quantities import BulkQuantities
from floodplanner.files.reading.tables.table_reader import TableReader

Fields = dict[str, Any]
_PER = re.compile(r"(?:/|\bper\b|每)\s*([^()/]+?)\s*(?:的?(?:單價|價格|售價|..(?:費用?|成本))|[()/]|$)")
_UNIT_HEADERS = ("unit", "units", "uom", "per", "單位", "計價單位")
_DENSEST_T_PER_M3 = 3


class UnitPrices:
    """`convert` each row, and then `report`."""

    def __init__(self, table: TableReader, columns: dict[int, Column]) -> None:
        self.table, self.bulk, self.headers = table, BulkQuantities(table), table.frame.headers
        self.columns = {column: wanted for column, wanted in columns.items() if not wanted.unit}
        self.unit_columns = [
            each for each, text in self.headers.items() if each not in table.roles and as_word(text) in _UNIT_HEADERS
        ]
        table.column_fates |= dict.fromkeys(self.unit_columns, Fate.USED)
        self.multiplied: dict[int, list[str]] = {
            column: []
            for column, wanted in self.columns.items()
            if cost_by_the_tonne(self.headers.get(column, "")) == wanted.field
        }
        """For each column of prices by the tonne, the sums that were done."""

    def named_with_unit(self, text: str, row: Row) -> str | None:
        """A history may have brought "Rock (m³)", which a price list calls Rock, with m³ as its unit."""
        units = [cell_text(row[column]) for column in self.unit_columns if column in row]
        for name in self.bulk.materials:
            bare, unit = without_unit(name)
            if unit and name_key(bare) == name_key(text) and any(is_same_unit(unit, each) for each in units):
                return name
        return None

    def convert(self, number: int, row: Row, name: str, fields: Fields) -> None:
        beside = {
            column: cell_text(cell)
            for column, cell in row.items()
            if column in self.unit_columns or (column not in self.table.roles and is_unit(cell_text(cell)))
        }
        for column, wanted in self.columns.items():
            header = self.headers.get(column, "")
            if wanted.field not in fields:
                continue
            if column in self.multiplied:
                self._by_weight(number, column, name, fields, _names_tonnes(*beside.values()))
            elif not is_other_rate(header, wanted):
                headed = _PER.search(as_word(header)) if wanted.field != "cost_per_km" else None
                self._by_unit(number, column, name, fields, {column: headed[1]} if headed else beside)

    def report(self, fee_rows: set[int]) -> None:
        """A fee's unit is its own, and says nothing of the materials' prices."""
        table = self.table
        message = tr("“{header}” is by the tonne, and was multiplied by the tonnes of one unit: {sums}")
        for column, sums in self.multiplied.items():
            if sums:
                text = message.format(header=self.headers[column], sums=shortened(sums))
                table.note(text, table.frame.header_row, column)
        if any(wanted.kind is Kind.NUMBER and each not in self.multiplied for each, wanted in self.columns.items()):
            self._doubt_remarks(fee_rows)

    def _by_weight(self, number: int, column: int, name: str, fields: Fields, is_in_tonnes: bool) -> None:
        """Only the row's own weight is used unasked."""
        table, field = self.table, self.columns[column].field
        rate, known = fields[field], self.bulk.materials.get(name)
        if weight := fields.get("weight_t"):
            fields[field] = _tidy(rate * weight)
            self.multiplied[column].append(f"{quoted(name)} {rate:,.12g} × {weight:,.12g} = {fields[field]:,.12g}")
        elif field != "cost_per_km" or is_in_tonnes or (known and known.weight_t):
            tonne = "t" if self.headers[column].isascii() else "噸"
            fields[field] = _tidy(rate / (self.bulk.pieces_in_one(tonne, name, number, column) or 1))
        else:
            message = tr(
                "“{header}” is a price per tonne, and “{name}” has no weight. Add the weight of one unit to its row, "
                "or leave the price out and enter it in Materials, times the tonnes of one unit."
            )
            offers = table.leaving_out([number], [column]), table.leaving_out(columns=[column])
            table.doubt(message.format(header=self.headers[column], name=name), number, column, *offers)

    def _by_unit(self, number: int, column: int, name: str, fields: Fields, units: dict[int, str]) -> None:
        """`units` are by the column that states them."""
        table, wanted = self.table, self.columns[column]
        for source, text in units.items():
            unit = text if source == column or not (per := _PER.search(as_word(text))) else per[1]
            unit = f"x{unit}" if unit.isdecimal() else unit
            if source != column and self._is_counted_in_m3(name, unit, fields):
                message = tr("“{text}” is listed by the cubic metre, so each cubic metre counts as one unit.")
                table.note_once(message, name, number, source)
            elif is_bulk(unit) or factor(unit, "") not in (None, 1):
                size = fields.get("weight_t"), fields.get("volume_m3")
                pieces = factor(unit, "") or self.bulk.pieces_in_one(unit, name, number, source, size) or 1
                figure = fields[wanted.field]
                fields[wanted.field] = round(figure * pieces) if wanted.kind is Kind.WHOLE else _tidy(figure / pieces)
                if factor(unit, ""):
                    message = tr("Figures for {text} were converted to figures for one unit.")
                    table.note_once(message, unit, number, source)
                return

    def _is_counted_in_m3(self, name: str, unit: str, fields: Fields) -> bool:
        """A new material has the unit that its list gives, unless its size is that of some other piece."""
        fits = "volume_m3" not in fields and 0 < fields.get("weight_t", 0) <= _DENSEST_T_PER_M3
        return factor(unit, "m3") == 1 and name in self.table.reading.materials.added and fits

    def _doubt_remarks(self, fee_rows: set[int]) -> None:
        """Away from a header, "per tonne" does not say which prices it means."""
        table = self.table
        message = tr(
            "“{text}” may mean that a price is by the tonne. Put that in its header, or leave these words out."
        )
        priced = {self.columns[column].field == "cost_per_km" for column in self.multiplied}
        for number, row in table.frame.sheet.rows.items():
            for column, cell in () if number in table.frame.header_rows or number in fee_rows else row.items():
                if not isinstance(cell, str) or not speaks_of_tonnes(cell):
                    continue
                is_explained = bool(re.search("公里|km", as_word(cell))) in priced
                is_read = column in self.unit_columns and number in table.frame.body and _names_tonnes(cell)
                if not is_explained and not is_read and table.skipped.get(number) not in (Fate.HEADER, Fate.CHOSEN):
                    table.doubt(message.format(text=cell[:60]), number, column, table.leaving_out([number], [column]))


def _names_tonnes(*units: str) -> bool:
    return any(factor(re.sub(r"^(\w*\$? ?/|每|per\b)", "", as_word(text)), "t") == 1 for text in units)


def _tidy(price: float) -> float:
    return float(f"{price:.12g}")
