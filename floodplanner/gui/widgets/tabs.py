"""Tabs that ask only for the height of the one in view. Qt's own would make a page scroll for the tallest."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QTabWidget

_PANE_PADDING = 9
"""As in the style sheet."""


class Tabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.currentChanged.connect(self.updateGeometry)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        wrapped = self.currentWidget().heightForWidth(width) if self.count() else 0
        return max(self._bar_height() + wrapped, self.minimumSizeHint().height())

    def minimumSizeHint(self) -> QSize:
        if not self.count():
            return QSize(0, 0)
        tab = self.currentWidget()
        least = tab.minimumSizeHint().expandedTo(tab.minimumSize())
        return QSize(least.width(), self._bar_height() + least.height())

    def _bar_height(self) -> int:
        return self.tabBar().sizeHint().height() + _PANE_PADDING
