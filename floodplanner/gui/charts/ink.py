"""The colours and pens of a chart, taken from the palette so that they follow light and dark."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette, QPen


def blend(colour: QColor | str, ground: QColor, share: float) -> QColor:
    """`share` of the colour over the ground. Opaque tints draw faster than transparent ones, and do not add up."""
    parts = zip(_rgb(QColor(colour)), _rgb(ground), strict=True)
    return QColor(*(round(top * share + bottom * (1 - share)) for top, bottom in parts))


def _rgb(colour: QColor) -> tuple[int, int, int]:
    return colour.red(), colour.green(), colour.blue()


def pen(colour: QColor | str, width: float = 1, *, dashed: bool = False) -> QPen:
    """The width is in pixels, whatever the zoom."""
    line = QPen(QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)
    line.setCosmetic(True)
    if dashed:
        line.setDashPattern([4, 3])
    return line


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
    def of(cls, palette: QPalette) -> "Ink":
        ground = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Base)
        text = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
        accent, danger = ("#6cb4f0", "#ff8a7a") if ground.lightness() < 128 else ("#14598f", "#c0341d")
        muted, rule, grid = (blend(text, ground, share) for share in (0.7, 0.35, 0.1))
        return cls(ground, text, muted, rule, grid, QColor(accent), QColor(danger))

    def tint(self, colour: QColor | str, share: float) -> QColor:
        return blend(colour, self.ground, share)
