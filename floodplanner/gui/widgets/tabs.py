"""Tabs that fit a small window. Qt's own would make a page scroll for the tallest, and hide the last titles."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QStyleOptionTab, QTabBar, QTabWidget

_PANE_PADDING, _TAB_PADDING = 9, 8
"""As in the style sheet."""


class _FoldingBar(QTabBar):
    """Its titles take two lines where one would not hold them all."""

    def __init__(self, tabs: QTabWidget) -> None:
        super().__init__()
        self._tabs = tabs
        self._folds: bool | None = None
        """Known only while Qt lays the tabs out, and asks twice for each."""

    def tabSizeHint(self, index: int) -> QSize:
        size, title, metrics = super().tabSizeHint(index), self.tabText(index), self.fontMetrics()
        if self._folds is None:
            self._folds = self._cramped()
        return size + metrics.size(0, _folded(title)) - metrics.size(0, title) if self._folds else size

    def tabLayoutChange(self) -> None:
        self._folds = None

    def initStyleOption(self, option: QStyleOptionTab, index: int) -> None:
        super().initStyleOption(option, index)
        if option.rect.height() >= 2 * self.fontMetrics().height() + _TAB_PADDING:
            option.text = _folded(option.text)

    def _cramped(self) -> bool:
        corner, shown = self._tabs.cornerWidget(), filter(self.isTabVisible, range(self.count()))
        room = self._tabs.width() - (corner.sizeHint().width() if corner else 0)
        return sum(QTabBar.tabSizeHint(self, index).width() for index in shown) > room


def _folded(title: str) -> str:
    """Broken at the space nearest its middle."""
    spaces = [at for at, letter in enumerate(title) if letter == " "]
    at = min(spaces, key=lambda at: abs(2 * at - len(title)), default=None)
    return title if at is None else f"{title[:at]}\n{title[at + 1 :]}"


class Tabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setTabBar(_FoldingBar(self))
        self.currentChanged.connect(self.updateGeometry)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.setIconSize(self.iconSize())  # Only so that the bar measures its titles again.
        super().resizeEvent(event)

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
