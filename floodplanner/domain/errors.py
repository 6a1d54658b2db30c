"""What can go wrong, in terms that a user can act on."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.own_names import shown_name

if TYPE_CHECKING:
    from floodplanner.domain.plan import Plan

_COLUMNS = {
    (table.sheet, column.header): column
    for table in (*schema.TABLES, *night.TABLES, night.LOG_WITH_POINTS)
    for column in table.columns
}


@dataclass(frozen=True)
class Problem:
    """One fault in the input. The message gives the remedy; the other fields say where."""

    message: str
    warning: bool = False
    table: str = ""
    """The table of the project, by its English sheet name."""
    row: tuple[str, ...] = ()
    """The names that identify the row, such as (scenario, site)."""
    column: str = ""
    """The English header, or the name of a site or material."""
    file: str = ""
    sheet: str = ""
    cell: str = ""

    def shown_place(self) -> tuple[str, ...]:
        """The table, the row's names and the column, as the window calls them. The column may be blank."""
        known, row = _COLUMNS.get((self.table, self.column)), self.row
        if row and self.table == schema.ALLOCATIONS.sheet:
            row = (shown_name(row[0]), *row[1:])
        return self.table and tr(self.table), *row, known.title if known else self.column

    def __str__(self) -> str:
        in_sheet = (self.sheet, self.cell) if self.cell else (self.sheet, *self.row, self.column)
        inside = in_sheet if self.sheet or self.cell else self.shown_place()
        place = ", ".join(part for part in (self.file, *inside) if part)
        return f"{place}: {self.message}" if place else self.message


class FloodplannerError(Exception):
    """The base of every error that floodplanner raises on purpose."""


class InputError(FloodplannerError):
    """A file, a project or an argument cannot be used. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem] | str) -> None:
        self.problems = (Problem(problems),) if isinstance(problems, str) else tuple(problems)
        super().__init__("\n".join(map(str, self.problems)))


class SaveError(FloodplannerError):
    """A file could not be written. Whatever stood at its path is unchanged."""

    def __init__(self, message: str, other_path: str | None = None) -> None:
        super().__init__(message)
        self.other_path = other_path
        """A free name to try instead."""


class SolverError(FloodplannerError):
    """The solver that was asked for cannot start, or a solver failed."""


class _UnmetDemandError(FloodplannerError):
    def __init__(self, message: str, plan: "Plan | None" = None) -> None:
        super().__init__(message)
        self.plan = plan
        """The plan found that delivers the most, with the status `partial`; `None` if the run was stopped first."""


class ImpossibleError(_UnmetDemandError):
    """It is proven that no plan meets all the demand that must be met."""


class NoPlanError(_UnmetDemandError):
    """The search ended before it had a plan that meets all demand. One may well exist."""
