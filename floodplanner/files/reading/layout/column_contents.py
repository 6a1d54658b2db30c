"""What a column holds, judged by its first rows."""

from functools import cached_property

from floodplanner.files.reading.cells.dates import is_date
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, is_no_road
from floodplanner.files.reading.cells.words import is_total
from floodplanner.files.reading.grid import Cell, cell_text
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.name_register import Register

_SAMPLED_ROWS = 200


class Contents:
    def __init__(self, frame: Frame, column: int) -> None:
        self._frame, self._column = frame, column

    @cached_property
    def sample(self) -> list[Cell]:
        return self._frame.cells(self._column, _SAMPLED_ROWS)

    @cached_property
    def is_text(self) -> bool:
        texts = (cell for cell in self.sample if isinstance(cell, str))
        return sum(not (is_figure(text) or is_dash(text) or is_no_road(text)) for text in texts) > len(self.sample) / 2

    @cached_property
    def has_figures(self) -> bool:
        """Any row may hold the only one."""
        return not self.is_text and any(map(is_figure, self._frame.cells(self._column)))

    @cached_property
    def has_dates(self) -> bool:
        return sum(map(is_date, self.sample)) > len(self.sample) / 2

    def share_in(self, register: Register) -> float:
        found = sum(register.find(name) is not None for name in self._names) if register.names else 0
        return found / max(len(self._names), 1)

    @cached_property
    def _names(self) -> set[str]:
        return {cell_text(cell) for cell in set(self.sample) if not is_total(cell)}
