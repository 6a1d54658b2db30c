"""How names fit along a horizontal axis: wrapped if they can be, else in two tiers, else cut, else slanted."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF

WRAPPED = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
_GAP = 6
_MOST_LINES = 4
_SHORTEST_SLANTED, _LONGEST_SLANTED = 64, 130
_SLANTED_SHARE = 0.35  # Of the chart's height: longer names would leave a low chart no room to draw in.
_NARROWEST_CUT = 3  # Line heights, or about as many Chinese characters.


class NameLayout(NamedTuple):
    depth: float
    """The height that the names take."""
    width: float = 0
    """The room for one name that is not slanted."""
    tiers: int = 1
    slant_deg: int = 0
    longest: float = 10_000
    """A longer name is cut."""


def fit_names(names: Sequence[str], apart: float, metrics: QFontMetricsF, chart_height: float = math.inf) -> NameLayout:
    """`apart` is the number of pixels from one name to the next."""
    line, level = metrics.height(), []
    for tiers in (1, 2) if apart >= line else ():
        width = tiers * apart - _GAP
        boxes = [metrics.boundingRect(QRectF(0, 0, width, 1000), WRAPPED, name) for name in names]
        depth = tiers * max((box.height() for box in boxes), default=0)
        if all(box.width() <= width for box in boxes) and depth <= (_MOST_LINES + 0.5) * line:
            level.append(NameLayout(depth, width, tiers))
    if level:
        return min(level, key=lambda layout: layout.depth + layout.tiers * line)
    if apart - _GAP >= _NARROWEST_CUT * line and not any(" " in name for name in names):
        # Chinese breaks anywhere, so that each line wastes one character at most.
        return NameLayout(3 * line, apart - _GAP, longest=3 * (apart - _GAP - line))
    slant_deg = 60 if apart >= 1.2 * line else 90
    room = min(max(_SLANTED_SHARE * chart_height, _SHORTEST_SLANTED), _LONGEST_SLANTED)
    longest = min(max(map(metrics.horizontalAdvance, names), default=0), room)
    slant = math.radians(slant_deg)
    return NameLayout(longest * math.sin(slant) + line * math.cos(slant), slant_deg=slant_deg, longest=longest)
