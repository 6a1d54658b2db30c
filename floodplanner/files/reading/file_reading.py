"""What is gathered while one file is read: its problems, and the names that it uses."""

from dataclasses import replace
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Material, Project, Site, Stockpile, TruckType
from floodplanner.files.reading.choices import Choices, Settlement
from floodplanner.files.reading.grid import FileSheet, cell_name
from floodplanner.files.reading.ledger import Ledger
from floodplanner.files.reading.limits import MOST_PROBLEMS
from floodplanner.files.reading.name_register import Register


class Unknown(NamedTuple):
    """A name that the project lacks."""

    name: str
    table: Table
    candidates: tuple[str, ...]


class Reading:
    """One reading of one file, against the names of a project."""

    def __init__(self, file: str, project: Project, choices: Choices | None = None) -> None:
        """A whole workbook is read with no choices."""
        self.importing, choices = choices is not None, choices or Choices()
        self.file, self.choices, self.project = file, choices, project
        self.problems: list[Problem] = []
        self.settlements: dict[Problem, tuple[Settlement, ...]] = {}
        """What the user may answer to a doubt, or choose in place of what a note says was done."""
        self._ledgers: dict[str, Ledger] = {}
        self.unknown: dict[tuple[str, str], Unknown] = {}
        self.sole_materials: set[str] = set()
        """That of each table with no column for materials. Blank stands for one that is not settled."""
        self.materials, self.stockpiles, self.sites, self.trucks = (
            Register(table, (row.name for row in getattr(project, table.field)), choices.matches)
            for table in (schema.MATERIALS, schema.STOCKPILES, schema.SITES, schema.TRUCKS)
        )

    def afresh(self) -> "Reading":
        return Reading(self.file, self.project, self.choices if self.importing else None)

    def ledger(self, sheet: FileSheet) -> Ledger:
        if sheet.name not in self._ledgers:
            self._ledgers[sheet.name] = Ledger(sheet, self.choices, self.importing)
        return self._ledgers[sheet.name]

    @property
    def failed(self) -> bool:
        return any(not problem.warning for problem in self.problems)

    def report(
        self,
        sheet: FileSheet,
        message: str,
        row: int = 0,
        column: int = 0,
        *settlements: Settlement,
        warning: bool = False,
    ) -> None:
        """Raises InputError once there are more errors than anyone would read."""
        if warning and len(self.problems) >= MOST_PROBLEMS:
            return
        cell = cell_name(row, column) if row and column else ""
        self.problems.append(Problem(message, warning, file=self.file, sheet=sheet.name, cell=cell))
        if settlements:
            self.settlements[self.problems[-1]] = settlements
        if not warning and len(self.problems) > MOST_PROBLEMS:
            self.give_up(tr("There are too many problems to list. Correct these first, or check the column choices."))

    def give_up(self, message: str) -> None:
        self.problems.append(Problem(message, file=self.file))
        raise InputError(self.problems)

    def with_added_names(self, project: Project) -> Project:
        return replace(
            project,
            materials=(*project.materials, *map(Material, self.materials.added)),
            stockpiles=(*project.stockpiles, *map(Stockpile, self.stockpiles.added)),
            sites=(*project.sites, *map(Site, self.sites.added)),
            trucks=(*project.trucks, *map(TruckType, self.trucks.added)),
        )

    def is_first_mention(self, unknown: Unknown) -> bool:
        return self.unknown.setdefault((unknown.table.sheet, name_key(unknown.name)), unknown) is unknown
