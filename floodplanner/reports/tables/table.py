"""A titled table that knows nothing of where it will be shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.reports import wording

Kind: TypeAlias = Literal["text", "count", "decimal", "money", "percent", "clock"]
Cell: TypeAlias = str | float | None
"""A number keeps its value, for sorting and for Excel: a percentage is a share, a clock time is in minutes.
Text may stand in a column of any kind."""
Row: TypeAlias = tuple[Cell, ...]

_FORMATS: dict[Kind, Callable[[float], str]] = {
    "text": wording.decimal,
    "count": wording.count,
    "decimal": wording.decimal,
    "money": wording.amount,
    "percent": wording.percent,
    "clock": wording.clock,
}


class Column(NamedTuple):
    title: str
    kind: Kind = "text"
    """Every kind but text is aligned to the right."""

    def text(self, cell: Cell) -> str:
        if cell is None:
            return ""
        return cell if isinstance(cell, str) else _FORMATS[self.kind](cell)


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[Column, ...]
    rows: Sequence[Row]
    note: str = ""
    """How to read it."""
    total: Row | None = None

    def texts(self, row: Row) -> list[str]:
        return [column.text(cell) for column, cell in zip(self.columns, row, strict=True)]


def money_column(title: str, project: Project) -> Column:
    currency = project.settings.currency
    return Column(f"{title} ({currency})" if currency else title, "money")


def material_columns(materials: Sequence[str]) -> tuple[Column, ...]:
    return tuple(Column(name, "count") for name in materials)


def totals(rows: Sequence[Row], columns: Sequence[Column]) -> Row:
    """A last row that adds up each column of counts."""
    sums = (
        sum([cell for row in rows if isinstance(cell := row[index], int)]) if column.kind == "count" else None
        for index, column in enumerate(columns)
        if index
    )
    return (tr("Total"), *sums)
