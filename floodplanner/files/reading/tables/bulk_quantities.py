"""Quantities that are given by weight, by volume or in packs, where the project counts pieces."""

import math

from floodplanner.domain.language import tr
from floodplanner.domain.project import Material
from floodplanner.files.reading.cells.units import factor, is_bulk, is_other_than_pieces, is_same_unit, without_unit
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import Cell, Dressed
from floodplanner.files.reading.layout.title_units import unit_in_cell
from floodplanner.files.reading.tables.table_reader import TableReader

_Size = tuple[float | None, float | None]
"""Tonnes and cubic metres of one piece."""


class BulkQuantities:
    """200 tonnes are not 200 blocks, unless a block weighs a tonne."""

    def __init__(self, table: TableReader) -> None:
        self.table = table
        self.materials = {material.name: material for material in table.reading.project.materials}
        self.is_converted = False
        self._doubted: set[tuple[str, str]] = set()

    def unit(self, number: int, column: int, cell: Cell) -> str:
        """Blank for a quantity that counts pieces."""
        own = cell.suffix if isinstance(cell, Dressed) else unit_in_cell(cell) if isinstance(cell, str) else ""
        unit = own or self.table.units.of_cell(number, column)
        return unit if factor(unit, "") is None and (is_bulk if own else is_other_than_pieces)(unit) else ""

    def pieces(self, number: int, column: int, cell: Cell, unit: str, material: str) -> float | None:
        figure = self.table.figure(number, column, cell, unit)
        if not figure:
            return figure
        if unit_column := self.table.units.of_row(number, column)[1]:
            column = unit_column
        elif unit == self.table.units.of_column(column):
            number = self.table.frame.header_row or number
        in_one = self.pieces_in_one(unit, material, number, column)
        return figure if in_one == 1 else in_one and float(round(figure * in_one))

    def pieces_in_one(self, unit: str, name: str, number: int, column: int, size: _Size = (None, None)) -> float | None:
        """How many pieces make one of this unit, which the cell states. `size` overrules the project's."""
        table, known = self.table, self.materials.get(name, Material(name))
        sizes = ((size[0] or known.weight_t, factor(unit, "t")), (size[1] or known.volume_m3, factor(unit, "m3")))
        in_one = next((ratio / each for each, ratio in sizes if each and ratio), None)
        if table.choices.bulk == "keep" or is_same_unit(without_unit(name)[1], unit) or math.isclose(in_one or 0, 1):
            return 1
        if in_one and table.choices.bulk == "convert":
            self.is_converted = True
            message = tr("Figures in {text} were converted by each material's size. Quantities were rounded.")
            table.note_once(message, unit, number, column)
            return in_one
        if (unit, name) not in self._doubted:
            self._doubted.add((unit, name))
            self._doubt(number, column, unit, name, bool(in_one))
        return None

    def _doubt(self, number: int, column: int, unit: str, material: str, can_convert: bool) -> None:
        table = self.table
        message = tr("Figures in {unit} are given for “{name}”, which is counted in whole units. Convert them.")
        offers = [Settlement(tr("Convert by the material's size"), "bulk", "convert")] if can_convert else []
        keep = tr("Take the figures as they are")
        if not can_convert and 1 in (factor(unit, "t"), factor(unit, "m3")):
            message = tr(
                "“{name}” is given in {unit}. Count each {unit} as one unit, or convert the figures to pieces."
            )
            keep = tr("Count each {unit} as one unit").format(unit=unit)
        offers.append(Settlement(keep, "bulk", "keep"))
        table.error(message.format(unit=unit, name=material), number, column, *offers)
