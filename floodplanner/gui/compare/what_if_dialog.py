"""Making or changing one what-if."""

from dataclasses import replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.project import WhatIf
from floodplanner.gui.compare.what_ifs import WhatIfs
from floodplanner.gui.document import Document
from floodplanner.gui.network.sheet import check_name
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.figure_field import FigureField
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import wording
from floodplanner.reports.wording.what_if import describe

_LISTED_STOCKPILES = 7


class WhatIfDialog(QDialog):
    """Every box that is left blank keeps the project's own figure, which it shows faintly."""

    def __init__(self, parent: QWidget, document: Document, old: WhatIf | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What if…"))
        self._document, self._old = document, old
        project, what_if, column = document.project, old or WhatIf(""), schema.WHAT_IFS.column

        def now(figure: float | None) -> str:
            return tr("now: {figure}").format(figure=tr("no limit") if figure is None else wording.decimal(figure))

        self.closed = self._list_stockpiles(what_if)
        self.budget = FigureField(column("budget"), what_if.budget, now(project.settings.budget))
        self.cover = FigureField(column("cover_percent"), what_if.cover_percent, now(project.settings.cover_percent))
        size = None if what_if.flood_percent == 100 else what_if.flood_percent
        self.flood_size = FigureField(column("flood_percent"), size, tr("now: 100; a fifth larger: 120"))
        self.fleets = {
            truck.name: FigureField(
                column("fleet"),
                what_if.fleets.get(truck.name),
                now(truck.fleet),
                tr("Fleet: {truck}").format(truck=truck.name),
            )
            for truck in project.trucks
        }
        # A name that merely described the changes goes on doing so.
        self.name = QLineEdit("" if what_if.name == self._described(what_if) else what_if.name)
        self.name.setPlaceholderText(tr("Blank: named after the changes"))
        self.name.setAccessibleName(tr("Name"))
        self.fault = Message()
        self._lay_out()

    def accept(self) -> None:
        try:
            what_if = self._entered()
        except ValueError as error:
            self.fault.say(str(error), "error")
        else:
            super().accept()
            WhatIfs.of(self._document).keep(what_if, self._old)

    def _list_stockpiles(self, what_if: WhatIf) -> QListWidget:
        listed = QListWidget()
        listed.setAccessibleName(tr("Stockpiles to close"))
        for stockpile in self._document.project.stockpiles:
            state = Qt.CheckState.Checked if stockpile.name in what_if.closed else Qt.CheckState.Unchecked
            item = QListWidgetItem(stockpile.name, listed)
            item.setCheckState(state)
            item.setSizeHint(QSize(0, self.fontMetrics().height() + 10))
        return listed

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Stockpiles to close"), self.closed)
        for field in (self.budget, self.cover, *self.fleets.values(), self.flood_size):
            form.addRow(Label(field.title), field)
        form.addRow(tr("Name"), self.name)
        work_out = Button(tr("Work it out"), self.accept, "primary")
        work_out.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addWidget(Label(tr("Change any of these. The project's own figures stay as they are."), wrap=True))
        layout.addLayout(form)
        layout.addWidget(self.fault)
        layout.addLayout(row(None, work_out, Button(tr("Cancel"), self.reject)))
        self.closed.setFixedHeight(self.closed.sizeHintForRow(0) * min(self.closed.count(), _LISTED_STOCKPILES) + 8)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 72)

    def _entered(self) -> WhatIf:
        """Raises ValueError with the remedy."""
        items = (self.closed.item(place) for place in range(self.closed.count()))
        fleets = {truck: field.value() for truck, field in self.fleets.items()}
        what_if = WhatIf(
            "",
            closed=tuple(item.text() for item in items if item.checkState() == Qt.CheckState.Checked),
            budget=self.budget.value(),
            cover_percent=self.cover.value(),
            fleets={truck: int(fleet) for truck, fleet in fleets.items() if fleet is not None},
            flood_percent=self.flood_size.value() or 100,
        )
        if what_if == WhatIf(""):
            raise ValueError(tr("Nothing is changed yet. Tick a stockpile, or enter a figure."))
        name = self.name.text().strip() or self._described(what_if)
        check_name(name, (each.name for each in self._document.project.what_ifs if each != self._old))
        return replace(what_if, name=name)

    def _described(self, what_if: WhatIf) -> str:
        text = describe(self._document.project, what_if)
        return text if what_if.closed else text[:1].upper() + text[1:]
