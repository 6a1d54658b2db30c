"""A drop-down list of Python values."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox

Value = TypeVar("Value")
_ARROW_AND_PADDING = 62


class ChoiceBox(QComboBox, Generic[Value]):
    """`chosen` is called for the user's choices only."""

    def __init__(self, chosen: Callable[[Value], object], options: Sequence[tuple[str, Value]] = ()) -> None:
        super().__init__()
        self._options: list[tuple[str, Value]] = []
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(16)
        self.activated.connect(lambda place: chosen(self._options[place][1]))
        if options:
            self.offer(options, options[0][1])

    def offer(self, options: Sequence[tuple[str, Value]], current: Value) -> None:
        if list(options) != self._options:
            self._options = list(options)
            self.clear()
            self.addItems([text for text, _ in options])
        self.select(current)

    def select(self, current: Value) -> None:
        self.setCurrentIndex(next((place for place, (_, value) in enumerate(self._options) if value == current), 0))

    def width_needed(self) -> int:
        return self.fontMetrics().horizontalAdvance(self.currentText()) + _ARROW_AND_PADDING

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + _ARROW_AND_PADDING)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling a table must not change the choices that pass under the pointer.
        event.ignore()
