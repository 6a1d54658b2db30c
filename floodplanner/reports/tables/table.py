"""A titled table that knows nothing of where it will be shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.reports import wording

Kind: TypeAlias = Literal["text", "count", "decimal", "tenths", "money", "percent", "chance", "clock"]
Cell: TypeAlias = str | float | None
"""A number keeps its value, for sorting and for Excel: a percentage is a share, a clock time is in minutes.
Text may stand in a column of any kind."""
Row: TypeAlias = tuple[Cell, ...]

_FORMATS: dict[Kind, Callable[[float], str]] = {
    "text": wording.decimal,
    "count": wording.count,
    "decimal": wording.decimal,
    "tenths": lambda value: "< 0.1" if 0 < value < 0.05 else f"{value:,.1f}",
    "money": wording.amount,
    "percent": wording.percent,
    "chance": wording.chance,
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
    keys: int = 0
    """For a table with a column per material: how many columns at the left say what a row is about."""
    empty: str = ""
    """Why it may have no rows. It is said in the table's place."""
    to_sign: bool = False
    """It is an order, and on paper gets lines for signatures."""

    def texts(self, row: Row) -> list[str]:
        return [column.text(cell) for column, cell in zip(self.columns, row, strict=True)]

    def only(self, indexes: Sequence[int]) -> "Table":
        """With these columns alone, and no total."""
        rows = [tuple(row[index] for index in indexes) for row in self.rows]
        return Table(self.title, tuple(self.columns[index] for index in indexes), rows, self.note)

    def turned(self) -> "Table":
        """With a column for each row, which is narrower when the rows are few."""
        names, *figures = zip(*map(self.texts, self.rows), strict=True)
        rows = [(column.title, *texts) for column, texts in zip(self.columns[1:], figures, strict=True)]
        return Table(self.title, (self.columns[0], *(Column(name, "count") for name in names)), rows, self.note)

    def bands(self, widths: Sequence[float], room: float) -> list[list[int]]:
        """Column indexes, in groups that fit the room and each repeat the key columns. With no keys, one group."""
        keys = list(range(self.keys))
        bands = [keys.copy()]
        for index in range(self.keys, len(self.columns)):
            if keys and bands[-1] != keys and sum(widths[each] for each in bands[-1]) + widths[index] > room:
                bands.append(keys.copy())
            bands[-1].append(index)
        return bands


def money_column(title: str, project: Project) -> Column:
    currency = project.settings.currency
    return Column(f"{title} ({currency})" if currency else title, "money")


def material_columns(materials: Sequence[str]) -> tuple[Column, ...]:
    return tuple(Column(name, "count") for name in materials)


def totals(rows: Sequence[Row], columns: Sequence[Column]) -> Row:
    """A last row that adds up each column of counts."""
    sums: list[Cell] = []
    for index, column in enumerate(columns):
        counts = [int(row[index] or 0) for row in rows] if column.kind == "count" else None
        sums.append(None if counts is None else sum(counts))
    return (tr("Total"), *sums[1:])
