"""What one column of a project's table may hold."""

import enum
import math
import numbers
from dataclasses import dataclass

from floodplanner.domain.language import tr

LARGEST = 1e12
"""Solvers lose whole units in larger figures."""


class Kind(enum.Enum):
    NAME = enum.auto()
    TEXT = enum.auto()
    NUMBER = enum.auto()
    WHOLE = enum.auto()
    DATE = enum.auto()


@dataclass(frozen=True, eq=False)
class Column:
    """`header`, `tip` and `blank` are English: pass them to `tr` to show them."""

    header: str
    field: str
    """The attribute of the row's dataclass."""
    kind: Kind
    tip: str
    blank: str = ""
    """A sentence on what a blank means. Without one, the figure is required."""
    synonyms: tuple[str, ...] = ()
    unit: str = ""
    lowest: float = 0
    highest: float = LARGEST
    positive: bool = False
    """Zero is refused too."""
    since_format: int = 1
    """The project format that brought it. An older workbook lacks it, and may use its header as a name."""
    label: str = ""
    """What the window calls it, where the workbook's header says too little."""
    if_missing: str = ""
    """What to enter in a required cell, where an office may well have no such figure."""

    @property
    def title(self) -> str:
        """For people, translated."""
        return tr(self.label or self.header)

    def explanation(self, separator: str = " ") -> str:
        """The tip and what a blank means, translated."""
        return separator.join(tr(text) for text in (self.tip, self.blank) if text)

    def fault(self, value: object) -> str | None:
        """Why this number or `None` does not belong here, with the remedy."""
        if type(value) is float and self.kind is Kind.NUMBER and self.lowest < value <= self.highest:
            return None
        if value is None:
            if self.blank:
                return None
            return tr(self.if_missing) if self.if_missing else tr("This figure is missing. Enter it.")
        if isinstance(value, bool) or not isinstance(value, numbers.Real):
            return tr("“{value}” is not a number. Enter a number.").format(value=value)
        number = float(str(value)) if isinstance(value, int) else float(value)  # str: a huge int must not overflow
        shown = f"{number:,.12g}"
        if not math.isfinite(number):
            return tr("“{value}” is not a number. Enter a number.").format(value=value)
        if self.positive and number <= 0:
            return tr("{value} is too small. Enter a number above 0.").format(value=shown)
        if number < 0 <= self.lowest:
            return tr("{value} is negative. Enter {lowest} or more.").format(value=shown, lowest=f"{self.lowest:g}")
        if not self.lowest <= number <= self.highest:
            return tr("{value} is out of range. Enter a number from {lowest} to {highest}.").format(
                value=shown, lowest=f"{self.lowest:,.0f}", highest=f"{self.highest:,.0f}"
            )
        if self.kind is Kind.WHOLE and not number.is_integer():
            return tr("{value} is not a whole number. Enter whole units.").format(value=shown)
        return None


@dataclass(frozen=True, eq=False)
class Table:
    """One sheet of the workbook. `sheet` and `tip` are English: pass them to `tr` to show them."""

    sheet: str
    field: str
    """The attribute of the project."""
    tip: str
    columns: tuple[Column, ...]
    synonyms: tuple[str, ...] = ()
    across: Column | None = None
    """What the further columns hold: one for each material or, in distances and travel times, for each site."""
    optional: bool = False

    def column(self, field: str) -> Column:
        return next(column for column in self.columns if column.field == field)
