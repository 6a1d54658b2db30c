"""Many small tables, such as an order sheet for each truck: their titles in a list, and one beside it."""

from collections.abc import Sequence

from PySide6.QtWidgets import QListWidget, QWidget

from floodplanner.gui.results.panels import TablePanel, beside
from floodplanner.reports import tables

_LIST_RIM_PX = 24


class SheetBrowser(QWidget):
    def __init__(self, purpose: str) -> None:
        super().__init__()
        self._sheets: Sequence[tables.Table] = ()
        self.titles, self.sheet = QListWidget(), TablePanel(titled=False)
        self.sheet.view.setWordWrap(True)
        self.titles.setAccessibleName(purpose)
        self.titles.currentRowChanged.connect(self._show)
        beside(self.titles, self.sheet, parent=self).setStretch(1, 3)

    def show_sheets(self, sheets: Sequence[tables.Table]) -> None:
        self._sheets = sheets
        self.titles.clear()
        self.titles.addItems([sheet.title for sheet in sheets])
        # The sheet needs the room more.
        self.titles.setMaximumWidth(max(0, self.titles.sizeHintForColumn(0)) + _LIST_RIM_PX)
        self.titles.setCurrentRow(0)

    def _show(self, number: int) -> None:
        sheet = self._sheets[number] if 0 <= number < len(self._sheets) else tables.Table("", (), ())
        self.sheet.model.set_table((), ())
        self.sheet.show_table(sheet)
        # A load of many materials wraps, since a driver must see all of it.
        view = self.sheet.view
        for row, cells in enumerate(self.sheet.model.rows):
            texts = enumerate(sheet.texts(tuple(cells)))
            if any(view.fontMetrics().horizontalAdvance(text) > view.columnWidth(at) - 20 for at, text in texts):
                view.resizeRowToContents(row)
