"""What all pages share: a first line that answers the page's question, and drawing only when in view."""

from PySide6.QtCore import Signal, SignalInstance
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from floodplanner.domain.errors import Problem
from floodplanner.domain.right_of_way import right_of_way
from floodplanner.gui.document import Document
from floodplanner.gui.theme import theme
from floodplanner.gui.widgets.basics import Label
from floodplanner.gui.widgets.messages import EmptyState


class Page(QWidget):
    """Subclasses fill `body`, name their signals with `watch`, and draw in `refresh`."""

    compacted = Signal(bool)
    """The window has become low, as at 150% on a laptop, or roomy again."""
    margins, spacing = (20, 14, 20, 12), 10

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.headline = Label(role="headline", wrap=True)
        self.header = QHBoxLayout()
        """The headline's row. Buttons added here sit at its right."""
        self.header.addWidget(self.headline, 1)
        self.content = QWidget()
        self.body = QVBoxLayout(self.content)
        self.set_compact(False)
        self.body.addLayout(self.header)
        self.empty = EmptyState()
        self.empty.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.content)
        layout.addWidget(self.empty)
        self._outdated = True
        self.watch(theme().changed)
        document.loaded.connect(self._catch_up)

    def watch(self, *signals: SignalInstance) -> None:
        for signal in signals:
            signal.connect(self.invalidate)

    def invalidate(self) -> None:
        """Refreshes now if the page is in view, or else when it next is. Opening a project refreshes it only once."""
        self._outdated = not self.isVisible() or self.document.loading
        if not self._outdated:
            with right_of_way():
                self.refresh()

    def refresh(self) -> None:
        raise NotImplementedError

    def show_problem(self, problem: Problem) -> None:
        """A page that edits inputs goes to the problem's cell."""

    def set_empty(self, empty: bool) -> None:
        """Shows `empty`, which says what to do next, in place of the content."""
        self.content.setVisible(not empty)
        self.empty.setVisible(empty)

    def set_compact(self, compact: bool) -> None:
        self.body.setContentsMargins(*((10, 6, 10, 4) if compact else self.margins))
        self.body.setSpacing(4 if compact else self.spacing)
        self.compact = compact
        self.compacted.emit(compact)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()

    def _catch_up(self) -> None:
        if self._outdated:
            self.invalidate()
