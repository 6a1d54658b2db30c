"""The theme's colours and pens, ready to paint with."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from floodplanner.gui.theme import blend, colours


def pen(colour: QColor | str, width: float = 1, *, dashed: bool = False) -> QPen:
    """The width is in pixels, whatever the zoom."""
    line = QPen(QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)
    line.setCosmetic(True)
    if dashed:
        line.setDashPattern([4, 3])
    return line


def faded(colour: QColor | str, opacity: float) -> QColor:
    """Where faded lines cross they add up, so a dense bundle shows as such."""
    thin = QColor(colour)
    thin.setAlphaF(opacity)
    return thin


@dataclass(frozen=True)
class Ink:
    ground: QColor
    text: QColor
    muted: QColor
    rule: QColor
    grid: QColor
    accent: QColor
    danger: QColor

    @classmethod
    def now(cls) -> "Ink":
        now = colours()
        return cls(*map(QColor, (now.surface, now.text, now.muted, now.border, now.grid, now.accent, now.error)))

    def tint(self, colour: QColor | str, share: float) -> QColor:
        return blend(self.ground.name(), QColor(colour).name(), share)
