"""What can go wrong, in terms that a user can act on."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from floodplanner.domain.plan import Plan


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

    def __str__(self) -> str:
        inside = (self.sheet, self.cell) if self.cell else (self.sheet or self.table, *self.row, self.column)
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
