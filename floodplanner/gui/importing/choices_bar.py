"""The choices that hold for a whole file. Only those that matter to it are shown."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.own_names import shown_name, stored_name
from floodplanner.domain.project import CURRENT
from floodplanner.files.importing.importer import Outcome
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.formats.encodings import ENCODINGS
from floodplanner.files.reading.grid import FileSheet
from floodplanner.gui.importing.choice_box import ChoiceBox
from floodplanner.gui.widgets.basics import Label

_OFFERED_ROWS = 500


class ChoicesBar(QWidget):
    """Keeps the choices in force, whichever part of the dialog made them."""

    def __init__(
        self,
        changed: Callable[[Choices], object],
        table_chosen: Callable[[Table], object],
        encoding_chosen: Callable[[str], object],
    ) -> None:
        super().__init__()
        self.choices, self._changed = Choices(), changed
        automatic = (tr("Automatic"), "")
        kinds = [
            (tr("Distances or travel times"), schema.DISTANCES),
            (tr("History of past floods"), schema.HISTORY),
            (tr("Current stock"), schema.ALLOCATIONS),
            (tr("List of stockpiles"), schema.STOCKPILES),
            (tr("List of sites"), schema.SITES),
            (tr("List of materials or prices"), schema.MATERIALS),
            (tr("List of truck types"), schema.TRUCKS),
            (tr("List of vehicles"), night.VEHICLES),
            (tr("Log of a flood night"), night.LOG),
        ]
        units = [(tr("Kilometres"), "km"), (tr("Metres"), "m"), (tr("Miles"), "mi")]
        units += [(tr("Minutes"), "min"), (tr("Hours"), "h")]
        orders = [(tr("Year, month, day"), "ymd"), (tr("Day, month, year"), "dmy"), (tr("Month, day, year"), "mdy")]
        self.kind = ChoiceBox(table_chosen, kinds)
        self.sheet = ChoiceBox[str](
            lambda name: changed(replace(self.choices, sheet=name, header_row=None, roles={}, material="", across=""))
        )
        self.sheet.setMaximumWidth(240)
        self.sheet.setSizeAdjustPolicy(self.sheet.SizeAdjustPolicy.AdjustToContents)
        self.header_row = ChoiceBox[int](lambda number: changed(replace(self.choices, header_row=number)))
        self.header_row.setSizeAdjustPolicy(self.header_row.SizeAdjustPolicy.AdjustToContents)
        self.unit = ChoiceBox(lambda unit: changed(replace(self.choices, unit=unit)), [automatic, *units])
        marks = [automatic, (tr("Point: 1,234.5"), "."), (tr("Comma: 1.234,5"), ",")]
        self.decimal = ChoiceBox(lambda mark: changed(replace(self.choices, decimal=mark)), marks)
        self.dates = ChoiceBox(lambda order: changed(replace(self.choices, date_order=order)), [automatic, *orders])
        grids = [automatic, ("TWD97", "twd97"), ("TWD67", "twd67")]
        self.grid = ChoiceBox(lambda grid: changed(replace(self.choices, grid=grid)), grids)
        self.encoding = ChoiceBox(encoding_chosen, [automatic, *((name, name) for name in ENCODINGS)])
        self.name = QLineEdit(shown_name(CURRENT))
        self.name.setMaximumWidth(200)
        self.name.textEdited.connect(
            lambda text: changed(replace(self.choices, allocation=stored_name(text.strip()) or CURRENT))
        )
        self.material = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.material.setMinimumContentsLength(14)
        self.material.editTextChanged.connect(lambda text: changed(replace(self.choices, material=text.strip())))
        self._fields: dict[QWidget, QWidget] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        for caption, widget in (
            (tr("The file holds"), self.kind),
            (tr("Sheet"), self.sheet),
            (tr("Header row"), self.header_row),
            (tr("Material"), self.material),
            (tr("Unit"), self.unit),
            (tr("Order of dates"), self.dates),
            (tr("Allocation"), self.name),
            (tr("Coordinate system"), self.grid),
            (tr("Decimal mark"), self.decimal),
            (tr("Encoding"), self.encoding),
        ):
            layout.addWidget(self._field(caption, widget))
        layout.addStretch(1)

    def _field(self, caption: str, widget: QWidget) -> QWidget:
        self._fields[widget] = field = QWidget()
        widget.setAccessibleName(caption)
        layout = QVBoxLayout(field)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(Label(caption, "muted"))
        layout.addWidget(widget)
        return field

    def show_only_encoding(self) -> None:
        for widget, field in self._fields.items():
            field.setVisible(widget is self.encoding)

    def show_outcome(
        self, table: Table, sheets: Sequence[FileSheet], outcome: Outcome, materials: Sequence[str]
    ) -> None:
        choices = self.choices
        self.kind.select(table)
        self.sheet.offer([(sheet.name, sheet.name) for sheet in sheets], outcome.frame.sheet.name)
        numbers = sorted({*islice(outcome.sheets[0].ledger.sheet.rows, _OFFERED_ROWS), outcome.frame.header_row} - {0})
        rows = [*((str(number), number) for number in numbers), (tr("No header"), 0)]
        self.header_row.offer(rows, outcome.frame.header_row)
        for box, value in (
            (self.unit, choices.unit),
            (self.decimal, choices.decimal),
            (self.dates, choices.date_order),
            (self.grid, choices.grid),
        ):
            box.select(value)
        if not self.name.hasFocus():
            self.name.setText(shown_name(choices.allocation))
        if not self.material.hasFocus():
            with QSignalBlocker(self.material):
                self.material.clear()
                self.material.addItems(materials)
                self.material.setEditText(outcome.material or "")
        shown = {
            self.material: outcome.material is not None or bool(choices.material),
            self.sheet: len(sheets) > 1,
            self.unit: table is schema.DISTANCES,
            self.dates: table is schema.HISTORY,
            self.name: table is schema.ALLOCATIONS,
            self.grid: table in (schema.STOCKPILES, schema.SITES),
            self.encoding: not outcome.frame.sheet.name,
        }
        for widget, field in self._fields.items():
            field.setVisible(shown.get(widget, True))
