"""Which unit each figure is in: its own, its row's, its column's, or the table's, in that order."""

import re
from collections.abc import Callable
from functools import cached_property, partial

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_figure
from floodplanner.files.reading.cells.quantity_words import only_counts
from floodplanner.files.reading.cells.rates import cost_by_the_tonne
from floodplanner.files.reading.cells.units import (
    as_word,
    factor,
    is_bulk,
    is_other_than_pieces,
    is_time,
    is_unit,
    stated_units,
    without_unit,
)
from floodplanner.files.reading.cells.words import header_key, header_rank, is_aside, is_ditto
from floodplanner.files.reading.choices import Choices, Role
from floodplanner.files.reading.grid import Address, Cell, Row, cell_text
from floodplanner.files.reading.layout.column_roles import chosen_column
from floodplanner.files.reading.layout.forms import Form
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.layout.title_units import table_units, unit_in_cell

_SAMPLED_ROWS = 200
_SCALED_BY_TITLES = ("available", "capacity", "purchase_cost", "handling_cost", "shortage_cost", "fixed_cost")
_COUNTED_IN_BULK = r"\b(pallets|boxes|cartons|crates|bundles|bales|tonnes|tons)\b|(?<![\d公])(公?噸|棧板|[箱捆])(?=數)"
_SCALED_MONEY = re.compile(r"(?<!\d)([十百千仟]?萬|[百千仟])元|\bthousands?(?= (of )?(ntd|twd|usd))")
_UNIT_HEADER = re.compile(
    r"(qty|quantity|stock|distance|measur\w+)?(units?(ofmeasure\w*)?|uom|um|measure)(單位)?|(計量|數量|計算)?單位(units?)?|단위"
)


class FigureUnits:
    """Each method gives a unit as the sheet spells it."""

    def __init__(
        self, frame: Frame, form: Form, roles: dict[int, Role], choices: Choices, error: Callable[[str, int, int], None]
    ) -> None:
        self._frame, self._form, self._roles, self._error = frame, form, roles, error
        self._chosen = f"x{choices.scale}" if form.is_tally and choices.scale else choices.unit
        self._ignored = {chosen_column(frame, key) for key in choices.roles}
        self._by_column: dict[int, str] = {}
        self._titled: dict[Column, str] = {}
        self._by_cell: dict[Address, str] = {}
        """For rows that leave their unit to a row above."""

    @cached_property
    def columns(self) -> list[int]:
        """Those that give the unit of each row: so headed, or full of units and next to figures."""
        if not (self._form.is_lanes or self._form.is_tally):
            return []
        figures = [column for column, role in self._roles.items() if role.column.kind in (Kind.NUMBER, Kind.WHOLE)]
        found = []
        for column in (each for each in self._frame.columns if each not in self._roles and each not in self._ignored):
            texts = {cell_text(cell) for cell in self._frame.cells(column, _SAMPLED_ROWS) if not is_ditto(cell)}
            # Sizes S, M and L are no seconds, metres and litres.
            has_units = 2 * sum(is_unit(text) or bool(factor(text, "")) for text in texts) > len(
                texts
            ) and not texts <= set("SML")
            has_units = has_units and not only_counts(self._frame.headers.get(column, ""))  # As 100塊 under 庫存.
            is_headed = _UNIT_HEADER.fullmatch(header_key(self._frame.headers.get(column, "")))
            if (is_headed and not any(is_figure(text) and not factor(text, "") for text in texts)) or (
                has_units
                and (column - 1 in figures or column + 1 in figures)
                and not self._follows_other_figures(column)
            ):
                found.append(column)
        return found

    def _follows_other_figures(self, column: int) -> bool:
        return column - 1 not in self._roles and is_aside(self._frame.headers.get(column - 1, "")) and column > 2

    def carry_down(self, rows: list[tuple[int, Row]], key_column: int) -> None:
        """A ditto mark repeats the unit above it. A blank does so for the same name in `key_column`, a material."""
        for column in self.columns if self.differ_by_row else ():
            above, by_key = "", dict[Cell | None, str]()
            for number, row in rows:
                cell, key = row.get(column), row.get(key_column)
                above = above if is_ditto(cell) else cell_text(cell) or (by_key.get(key, "") if key else "")
                by_key[key] = self._by_cell[number, column] = above

    @cached_property
    def differ_by_row(self) -> bool:
        """Whether a column of units says more than that pieces are counted."""
        units = (cell_text(cell) for column in self.columns for cell in set(self._frame.cells(column)))
        return any(
            self._form.is_lanes or factor(unit, "") not in (None, 1) or is_other_than_pieces(unit) for unit in units
        )

    def of_row(self, number: int, column: int) -> tuple[str, int]:
        """What a column of units says of this figure, and that column. Of several, the one that follows it speaks."""
        row, wanted = self._frame.sheet.rows[number], self._roles[column].column
        ordered = sorted(self.columns, key=lambda each: (each < column, abs(each - column)))
        for each in ordered[:1] if wanted is schema.QUANTITY else ordered:
            unit = self._by_cell.get((number, each)) or cell_text(row.get(each))
            if factor(unit, wanted.unit) or (wanted is schema.QUANTITY and is_other_than_pieces(unit)):
                return unit, each
        return "", 0

    def of_cell(self, number: int, column: int) -> str:
        """For a cell that names none. Blank if nothing states one."""
        if not self.differ_by_row or not (unit := self.of_row(number, column)[0]):
            return self.of_column(column)
        # Under "Quantity (thousands)", a Unit column that says "bags" does not take the thousands away.
        is_only_a_noun = not self._roles[column].column.unit and factor(unit, "") == 1
        return self.of_column(column) if is_only_a_noun and factor(self.of_column(column), "") else unit

    def scale(self, column: int) -> float:
        """How many units a quantity of 1 stands for."""
        return factor(self.of_column(column), "") or 1

    def is_plain(self, column: int) -> bool:
        return not self.differ_by_row and (not self.of_column(column) or factor(self.of_column(column), "") == 1)

    def in_cells(self, measure: Column) -> set[str]:
        """The units that the cells of this measure name where nothing else does. Blank stands for a bare number."""
        columns = [column for column, role in self._roles.items() if role.column is measure]
        rows = self._frame.sheet.rows
        cells = (
            rows[number][column]
            for column in columns
            for number in self._frame.body
            if column in rows[number] and not self.of_cell(number, column)
        )
        return {unit_in_cell(cell) for cell in cells if is_figure(cell)}

    def of_column(self, column: int) -> str:
        if column not in self._by_column:
            self._by_column[column] = self._find(column)
        return self._by_column[column]

    def _find(self, column: int) -> str:
        (wanted, name), header = self._roles[column], self._frame.headers.get(column, "")
        is_quantity = wanted is schema.QUANTITY
        is_chosen = (wanted.unit or is_quantity) and factor(self._chosen, wanted.unit)
        if is_chosen and (wanted.unit == "min") == is_time(self._chosen):
            return self._chosen
        own = header_rank(header, wanted)[1] if not name else without_unit(header)[1] if name != header else ""
        if self._form.is_list and cost_by_the_tonne(header) == wanted.field:
            own = ""  # The tonne is what the price is for, and not its unit.
        if "cost" in wanted.field and not own and (scaled := _SCALED_MONEY.search(as_word(header))):
            own = scaled[0]
        if is_quantity and not own and name != header:
            own = next((unit for unit in stated_units(header) if _fits(wanted, unit)), "")
        if is_quantity and not own and not name:
            own = match[0] if (match := re.search(_COUNTED_IN_BULK, as_word(header))) else ""
        below = self._frame.units.get(column, "")
        # Under "Cost per km", km is not the unit of the cost.
        unit = own if not below or header.endswith(f"per {below}") else below
        if unit and factor(unit, wanted.unit) is None and not (is_quantity and is_bulk(unit)):
            message = tr("Figures in {unit} cannot be used for “{header}”. Convert them, and correct the header.")
            self._error(message.format(unit=unit, header=name or tr(wanted.header)), self._frame.header_row, column)
            return ""
        is_counted = is_quantity or (self._form.is_list and wanted.field in _SCALED_BY_TITLES)
        if "cost" in wanted.field and "元" in header:
            return unit  # A title's thousands are for the columns that name no money of their own.
        if is_counted and factor(unit, "") == 1:
            return titled if factor(titled := self._of_table(wanted), "") else unit
        return unit or (self._of_table(wanted) if self._form.is_lanes or is_counted else "")

    def _of_table(self, wanted: Column) -> str:
        if wanted not in self._titled:
            units = {factor(unit, wanted.unit): unit for unit in table_units(self._frame, partial(_fits, wanted))}
            if wanted is schema.QUANTITY and len(units) > 1:
                units.pop(1, None)  # "Sand bags (pcs), in thousands"
            self._titled[wanted] = next(iter(units.values())) if len(units) == 1 else ""
            if len(units) > 1:
                message = tr("The titles name more than one unit ({units}). Put the unit in the header, or choose it.")
                self._error(message.format(units=", ".join(units.values())), 0, 0)
        return self._titled[wanted]


def _fits(wanted: Column, unit: str) -> bool:
    if wanted.field in _SCALED_BY_TITLES:
        is_money, is_bare = bool(re.search("[元$]|ntd|twd|usd", unit)), not re.search("[包袋個塊]|bag|pcs|block", unit)
        is_meant = is_bare if wanted.kind is Kind.NUMBER else not is_money
        return factor(unit, "") not in (None, 1, 0.01) and is_meant
    if wanted is schema.QUANTITY:
        return is_bulk(unit) or (bool(factor(unit, "")) and not re.search("[%元$]|ntd|twd|usd", unit))
    return (wanted.unit == "min") == is_time(unit) and bool(factor(unit, wanted.unit))
