"""On which side of its mark a name hides the least of the routes."""

import numpy as np

from floodplanner.domain.roads.road_map import Floats

_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (1, 1), (-1, -1), (-1, 1))
"""As (right, down), the best first."""
_CELL_PX = 4


class NameSides:
    """Serves one painting."""

    def __init__(self, routes: list[Floats], width_px: float, height_px: float) -> None:
        """`routes` are segments in pixels. Each counts at its first point, which is enough where they are short."""
        x, y = (np.vstack([np.empty((0, 4)), *routes])[:, :2] // _CELL_PX).astype(np.int64).T
        self._inked = np.zeros((int(width_px // _CELL_PX) + 1, int(height_px // _CELL_PX) + 1), dtype=bool)
        within = (x >= 0) & (x < self._inked.shape[0]) & (y >= 0) & (y < self._inked.shape[1])
        self._inked[x[within], y[within]] = True

    def best_first(self, x: float, y: float, away: float, width: float, height: float) -> list[tuple[int, int]]:
        """For a name of this size, `away` pixels from a mark's centre."""

        def hidden(side: tuple[int, int]) -> int:
            left = x + side[0] * (away + width / 2) - width / 2
            top = y + side[1] * (away + height / 2) - height / 2
            x1, x2, y1, y2 = (max(0, int(edge // _CELL_PX)) for edge in (left, left + width, top, top + height))
            return int(np.count_nonzero(self._inked[x1:x2, y1:y2]))

        return sorted(_SIDES, key=hidden)
