"""A drop-down list of names that keeps the user's choice when the list is renewed."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QComboBox, QListView, QStyle, QStyleOptionComboBox, QStylePainter

from floodplanner.reports.shortening import Shortener

_NAMES_COMPARED = 200


class Chooser(QComboBox):
    def __init__(self, purpose: str, chosen: Callable[[], object], *, letters: int = 12) -> None:
        """`chosen` is called when the user chooses, never when the program does."""
        super().__init__()
        self._names: list[str | None] = []
        self._shorten = Shortener((), len)
        self.setAccessibleName(purpose)
        self.setToolTip(purpose)
        # Measuring every name would take too long with thousands of floods.
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)
        self.setMinimumWidth(70)
        self.setMaxVisibleItems(20)
        self.setView(QListView(uniformItemSizes=True))
        self.activated.connect(lambda: chosen())

    @property
    def name(self) -> str | None:
        """`None` for the entry that stands before the names."""
        return self._names[self.currentIndex()] if self._names else None

    def offer(self, names: Sequence[str], first: str = "", default: str | None = None) -> None:
        """`first` is an entry such as "All sites". `default` is chosen if the present choice is gone."""
        kept = [self.name] if self._names else []
        texts = [first, *names] if first else list(names)
        self._names = [None, *names] if first else list(names)
        self._shorten = Shortener(texts[:_NAMES_COMPARED], self.fontMetrics().horizontalAdvance)
        self.clear()
        self.addItems(texts)
        self.view().setMinimumWidth(
            min(420, self.fontMetrics().horizontalAdvance(max(texts, key=len, default="")) + 40)
        )
        self.choose(next((name for name in (*kept, default) if name in self._names), None))

    def choose(self, name: str | None) -> None:
        self.setCurrentIndex(self._names.index(name) if name in self._names else 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt would clip a long name, and with it what tells it from the others."""
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        box = QStyle.ComplexControl.CC_ComboBox
        field = self.style().subControlRect(box, option, QStyle.SubControl.SC_ComboBoxEditField, self)
        option.currentText = self._shorten(option.currentText, field.width())
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(box, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
