"""Choosing a name in a key or two, with no need for an input method."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key


class NameList(QListWidget):
    """Shows the choices of whichever field is being typed in. Unlike a pop-up, it takes no keys for itself."""

    def __init__(self) -> None:
        super().__init__()
        self.field: NameField | None = None
        self.setAccessibleName(tr("Choices"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWordWrap(True)
        self.setStyleSheet("::item { padding: 3px 0 }")  # Qt wraps as if there were no padding, and then cuts the name.
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._pick)

    def _pick(self, item: QListWidgetItem) -> None:
        if self.field:
            self.field.pick(self.row(item))


class NameField(QLineEdit):
    """Takes any parts of a name, or part of its remark, its number in the list, or the arrow keys."""

    chosen = Signal()
    """It may stand for another name now."""

    def __init__(self, remarks: Mapping[str, str], choices: NameList, *, numbered: bool) -> None:
        """`remarks` has every name. Plates are not `numbered`, since their own digits are what people type."""
        super().__init__()
        self._remarks, self._choices = remarks, choices
        self._numbers = {name: str(number) for number, name in enumerate(remarks, 1)} if numbered else {}
        self._listed = list(remarks)
        self.name = ""
        """Blank while the text fits no name, or several."""
        self.textEdited.connect(self._narrow)

    @property
    def fits_none(self) -> bool:
        return not self._listed

    def set_name(self, name: str) -> None:
        self.name, self._listed = name if name in self._remarks else "", list(self._remarks)
        self.setText(name)
        self._list()

    def pick(self, row: int) -> None:
        self.name = self._listed[row]
        self.setText(self.name)
        self.selectAll()
        self._list()
        self.chosen.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Down.value: 1, Qt.Key.Key_Up.value: -1}.get(event.key())
        if step and self._listed:
            here = self._listed.index(self.name) if self.name in self._listed else min(0, -step)
            self.pick((here + step) % len(self._listed))
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._choices.field = self
        self._list()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if self.name:
            self.set_name(self.name)
        super().focusOutEvent(event)

    def _narrow(self, text: str) -> None:
        key = name_key(text)
        exact = [name for name in self._remarks if name_key(name) == key]
        exact = exact or [name for name, number in self._numbers.items() if number == key]
        parts = [name_key(part) for part in text.split()]
        partly = [name for name in self._remarks if all(part in name_key(name) for part in parts)]
        partly = partly or [name for name, remark in self._remarks.items() if key in name_key(remark)]
        self._listed = list(dict.fromkeys(exact + partly))
        self.name = self._listed[0] if key and (exact or len(partly) == 1) else ""
        self._list()
        self.chosen.emit()

    def _list(self) -> None:
        if self._choices.field is not self:
            return
        lines = ["   ".join(filter(None, (self._numbers.get(n), n, self._remarks[n]))) for n in self._listed]
        if lines != [self._choices.item(row).text() for row in range(self._choices.count())]:
            self._choices.clear()
            self._choices.addItems(lines)
        self._choices.setCurrentRow(self._listed.index(self.name) if self.name in self._listed else -1)
