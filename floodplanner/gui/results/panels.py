"""The reports' tables, figures and notes as widgets."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QSplitter, QTabWidget, QVBoxLayout, QWidget

from floodplanner.gui.theme import blend, colours
from floodplanner.gui.widgets.basics import Label, StatTile, Tone
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.reports import tables, wording

_FITTED_ROWS, _SHORT_REMARK = 12, 48


class TablePanel(QWidget):
    """A table with its title above and its note below. With no rows, it says why in their place."""

    def __init__(self, *, titled: bool = True, fitted: bool = False, whole_rows: bool = False) -> None:
        """A `fitted` table is only as tall as its rows."""
        super().__init__()
        self.model = TableModel()
        self.view = TableView(self.model, whole_rows=whole_rows, sortable=whole_rows)
        self.title, self.note = Label(role="heading", wrap=True), Label(role="muted", wrap=True)
        self._fitted = fitted
        layout = column(self.title, self.view, self.note, parent=self)
        layout.setSpacing(4)
        layout.setStretch(1, 1)
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout.addStretch(0)
        self.title.setVisible(titled)

    def show_table(self, table: tables.Table) -> None:
        columns = [ViewColumn(each.title, each.kind != "text", each.text) for each in table.columns]
        # In a table that can be sorted, a total would wander among the rows.
        total = [table.total] if table.total and table.rows and not self.view.isSortingEnabled() else []
        fill = blend(colours().surface, colours().text, 0.09)
        self.model.shade = (lambda row, _: fill if row == len(table.rows) else None) if total else None
        self.model.set_table(columns, [*table.rows, *total])
        self.view.setAccessibleName(table.title)
        self.title.setText(table.title)
        explained = not table.rows and bool(table.empty)
        self.view.setVisible(not explained)
        self.note.setText(table.empty if explained else table.note)
        self.note.setVisible(bool(self.note.text()))
        if self._fitted:
            self.view.fit_height(min(len(self.model.rows), _FITTED_ROWS))


class Notes(Label):
    """Sentences, a line each. Hidden while there are none."""

    def __init__(self, *, muted: bool = False) -> None:
        super().__init__(role="muted" if muted else "body", wrap=True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

    def say(self, notes: Iterable[str], between: str = "\n") -> None:
        self.setText(between.join(notes))
        self.setVisible(bool(self.text()))


class FigureRow(QWidget):
    """Four headline figures."""

    def __init__(self) -> None:
        super().__init__()
        self.tiles = [StatTile("") for _ in range(4)]
        self._row = beside(*self.tiles, parent=self)

    def show_figures(self, figures: Sequence[wording.Figure], alarm: bool = False) -> None:
        """The last figure counts what is missing; `alarm` makes it stand out."""
        for tile, figure in zip(self.tiles, figures, strict=True):
            tone: Tone = "error" if alarm and tile is self.tiles[-1] else "info"
            tile.caption.setText(figure.label)
            tile.set(figure.value, figure.detail, tone)
            self._row.setStretchFactor(tile, 2 if len(figure.detail) > _SHORT_REMARK else 1)


def offer_tab(tabs: QTabWidget, tab: QWidget, wanted: bool) -> None:
    """Shows or hides a tab. If it is hidden while open, the first one opens."""
    if not wanted and tabs.currentWidget() is tab:
        tabs.setCurrentIndex(0)
    # A call that changes nothing makes Qt forget the change before it.
    if tabs.isTabVisible(tabs.indexOf(tab)) != wanted:
        tabs.setTabVisible(tabs.indexOf(tab), wanted)


class Overflow(QWidget):
    """Holds a part in its usual place. In a window too small for that, the part gets a tab of its own."""

    def __init__(self, part: QWidget) -> None:
        super().__init__()
        self._part, self.tab = part, QWidget()
        self._here, self._there = column(part, parent=self), column(parent=self.tab)

    def set_apart(self, tabs: QTabWidget, apart: bool) -> None:
        """`tab` must be one of the `tabs`."""
        if apart != (self._part.parent() is self.tab):
            (self._there if apart else self._here).addWidget(self._part)
            self.setHidden(apart)
        offer_tab(tabs, self.tab, apart)


def column(*parts: QWidget, parent: QWidget | None = None) -> QVBoxLayout:
    """Widgets one above the other, with no margins."""
    layout = QVBoxLayout(parent) if parent else QVBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(10)
    for part in parts:
        layout.addWidget(part)
    return layout


def beside(*parts: QWidget, parent: QWidget | None = None) -> QHBoxLayout:
    """Widgets of equal width side by side, with no margins."""
    layout = QHBoxLayout(parent) if parent else QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(10)
    for part in parts:
        layout.addWidget(part, 1)
    return layout


class Split(QSplitter):
    """A main part, and a table that the user can drag out of its way."""

    def __init__(self, main: QWidget, table: QWidget) -> None:
        super().__init__()
        self.addWidget(main)
        self.addWidget(table)
        self.setCollapsible(0, False)

    def give_table(self, share: float) -> None:
        self.setSizes([round(10_000 * part) for part in (1 - share, share)])

    def fit_table(self, table: TablePanel, least: float, most: float) -> None:
        """Gives the table the share of the width that it needs, within bounds."""
        self.give_table(min(most, max(least, (table.view.width_wanted() + self.handleWidth()) / max(1, self.width()))))


class Scrolled(QScrollArea):
    """Fill `body`; it scrolls when it is too tall."""

    def __init__(self, *parts: QWidget) -> None:
        super().__init__(widgetResizable=True)
        inside = QWidget()
        self.body = column(*parts, parent=inside)
        self.setWidget(inside)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()
