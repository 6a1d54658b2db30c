"""What a column holds, judged by its first rows."""

import datetime
import re
from functools import cached_property
from itertools import pairwise

from floodplanner.files.reading.cells.dates import is_date
from floodplanner.files.reading.cells.numbers import is_dash, is_figure, is_no_road, is_rough_figure
from floodplanner.files.reading.cells.words import is_total
from floodplanner.files.reading.grid import Cell, Percentage, cell_text
from floodplanner.files.reading.layout.frames import Frame
from floodplanner.files.reading.name_register import Register

_SAMPLED_ROWS = 200


class Contents:
    """The cells of one column."""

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
    def has_rough_figures(self) -> bool:
        """Whether most cells are figures, if only as "about 6 min"."""
        return sum(is_figure(cell) or is_rough_figure(cell) for cell in self.sample) > len(self.sample) / 2

    @cached_property
    def is_row_numbers(self) -> bool:
        """1, 2, 3, which may skip a deleted row or start again in a new section."""
        digits = [cell_text(cell).rstrip(".") for cell in self.sample if is_figure(cell)]
        if not digits or not all(text.isdecimal() and len(text) < 7 for text in digits):
            return False
        steps = [after - before for before, after in pairwise(map(int, digits)) if after != 1]
        return steps.count(1) > len(steps) / 2 and min(steps) > 0 if steps else int(digits[0]) <= 1

    @cached_property
    def is_codes(self) -> bool:
        """Telephone numbers and the like, which have a leading zero or more digits than any quantity."""
        texts = [cell_text(cell) for cell in self.sample if is_figure(cell)]
        return bool(texts) and all(re.fullmatch(r"[0+]\d[\d ]+|\d{9,}", text) for text in texts)

    @cached_property
    def is_times_or_shares(self) -> bool:
        """Times of day or percentages, which no count of blocks is."""
        return bool(self.sample) and all(
            isinstance(cell, Percentage | datetime.timedelta) or re.fullmatch(r"\d+:\d\d(:\d\d)?|[\d.]+ ?%", str(cell))
            for cell in self.sample
        )

    @cached_property
    def has_dates(self) -> bool:
        return sum(map(is_date, self.sample)) > len(self.sample) / 2

    def share_in(self, register: Register) -> float:
        found = sum(register.find(name) is not None for name in self._names) if register.names else 0
        return found / max(len(self._names), 1)

    @cached_property
    def _names(self) -> set[str]:
        return {cell_text(cell) for cell in set(self.sample) if not is_total(cell)}
