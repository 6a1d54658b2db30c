"""A titled list of problems, with buttons that settle the one that is selected."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import zip_longest

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain.errors import Problem
from floodplanner.files.reading.choices import Settlement
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Label, plain_tooltip, row
from floodplanner.gui.widgets.icons import icon
from floodplanner.gui.widgets.messages import OfferButton

_MOST_LISTED = 200
_MOST_ANSWERS = 4
_WIDEST_ANSWERS = 640


def heading_row(heading: str, *buttons: QWidget) -> QHBoxLayout:
    """As high with a button as without, so that panels side by side line up."""
    label = Label(heading, "heading")
    label.setMinimumHeight(2 * label.fontMetrics().height())
    return row(label, None, *buttons)


class ProblemPanel(QWidget):
    """Errors come first, and then the notes that leave a choice."""

    chosen = Signal(object)
    settled = Signal(object)
    """The `Settlement` whose button was pressed."""

    def __init__(self, heading: str, describe: Callable[[Problem], str], *buttons: QWidget) -> None:
        super().__init__()
        self._describe = describe
        self._listed: list[Problem] = []
        self.list = QListWidget()
        self.list.setWordWrap(True)
        # Qt wraps an item as if it had no side padding, and then cuts off its last word.
        self.list.setStyleSheet("QListWidget::item { padding: 3px 0; }")
        self.list.setIconSize(QSize(16, 16))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(heading)
        self.list.currentRowChanged.connect(self._announce)
        self._settlements: Mapping[Problem, Sequence[Settlement]] = {}
        self.answers = [OfferButton() for _ in range(_MOST_ANSWERS)]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading_row(heading, *buttons))
        layout.addWidget(self.list)
        layout.addLayout(row(*self.answers, None))
        self.hide()

    def show_problems(
        self, problems: Sequence[Problem], settlements: Mapping[Problem, Sequence[Settlement]] | None = None
    ) -> None:
        icons = {False: icon("error", colours().error), True: icon("warning", colours().warning)}
        self.list.clear()
        self._settlements = settlements or {}
        self._listed = sorted(problems, key=lambda each: (each.warning, each not in self._settlements))[:_MOST_LISTED]
        for problem in self._listed:
            QListWidgetItem(icons[problem.warning], self._describe(problem), self.list)
        self.setVisible(bool(problems))
        if self._listed and self._listed[0] in self._settlements:
            self.list.setCurrentRow(0)

    def _announce(self, place: int) -> None:
        offered = self._settlements.get(self._listed[place], ()) if place >= 0 else ()
        for button, each in zip_longest(self.answers, offered[:_MOST_ANSWERS]):
            room = max(_WIDEST_ANSWERS // max(len(offered), 2), 120)
            label = (
                self.fontMetrics().elidedText(" ".join(each.label.split()), Qt.TextElideMode.ElideMiddle, room)
                if each
                else ""
            )
            button.set((label, partial(self.settled.emit, each)) if each else None)
            button.setToolTip(plain_tooltip(each.label) if each else "")
        if place >= 0:
            self.chosen.emit(self._listed[place])
