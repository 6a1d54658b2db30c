"""What a table of the Network page must know: how to show part of a project, and how to change it."""

from collections.abc import Collection, Iterable, Mapping
from itertools import count
from typing import Any

from floodplanner.domain.column import Table
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.project import Project
from floodplanner.gui.widgets.table_model import Cell, EditableModel


class Sheet:
    grows = False
    """Typing below the last row adds one."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.unfolded = False
        """It also shows what few projects need, even if this one does not use it."""

    def fill(self, model: EditableModel, project: Project) -> None:
        raise NotImplementedError

    def apply(self, project: Project, cells: Mapping[Cell, Any]) -> Project:
        """Raises ValueError, with the remedy, to refuse the cells."""
        raise NotImplementedError

    def locate(self, project: Project, problems: Iterable[Problem]) -> dict[Cell, Problem]:
        raise NotImplementedError

    def lacking(self, project: Project) -> str:
        """What to do first, if the table cannot be filled in yet."""
        return ""


class ListSheet(Sheet):
    """A sheet whose entries can be added and removed."""

    def add_caption(self) -> str:
        raise NotImplementedError

    def add(self, project: Project) -> Project:
        raise NotImplementedError

    def names(self, project: Project, rows: Collection[int]) -> list[str]:
        raise NotImplementedError

    def remove(self, project: Project, rows: Collection[int]) -> Project:
        raise NotImplementedError


def cells_of(
    problems: Iterable[Problem], rows: Iterable[tuple[str, ...]], columns: Iterable[str]
) -> dict[Cell, Problem]:
    """Finds problems by the names of their row and column. A cell keeps its error rather than its warning."""
    row_at = {names: place for place, names in enumerate(rows)}
    for names, place in list(row_at.items()):
        row_at.setdefault(names[:1], place)
    column_at = {name: place for place, name in enumerate(columns)}
    return {
        (row_at[problem.row], column_at.get(problem.column, 0)): problem
        for problem in sorted(problems, key=lambda problem: not problem.warning)
        if problem.row in row_at
    }


def unused_name(stem: str, taken: Iterable[str]) -> str:
    keys = set(map(name_key, taken))
    return next(name for number in count(1) if name_key(name := f"{stem} {number}") not in keys)


def check_name(name: str, others: Iterable[str]) -> None:
    if not name:
        raise ValueError(tr("A name cannot be blank. To delete the row, press Remove."))
    if name_key(name) in map(name_key, others):
        raise ValueError(tr("“{name}” is already in use. Choose another name.").format(name=name))
