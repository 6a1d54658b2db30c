"""Opening and saving projects. The extension tells a .floodplan file from a workbook."""

import dataclasses
import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from floodplanner.domain.checks import check
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project

if TYPE_CHECKING:
    from floodplanner.domain.comparison import Comparison
    from floodplanner.domain.plan import Plan

PROJECT_SUFFIX = ".floodplan"
WORKBOOK_SUFFIX = ".xlsx"


class Opened(NamedTuple):
    project: Project
    plan: "Plan | None"
    problems: list[Problem]
    """Notes from reading, and whatever `check` finds. An unfinished project opens."""


def open_file(path: str | os.PathLike[str], *, with_plan: bool = True, with_night: bool = False) -> Opened:
    """A fault in the vehicles or the log does not keep a season from being planned, so it is listed only if asked."""
    return open_with_comparison(Path(path), with_plan=with_plan, with_night=with_night)[0]


def open_with_comparison(
    path: Path, *, with_plan: bool = True, with_night: bool = False
) -> tuple[Opened, "Comparison | None"]:
    if is_project_file(path):
        from floodplanner.files.project_file import read_project_file

        project, plan, comparison, notes = read_project_file(path, with_plan)
        if with_night:
            from floodplanner.domain.night.checks import check_with_night
        found = check_with_night(project) if with_night else check(project)
        return Opened(project, plan, notes + [dataclasses.replace(each, file=path.name) for each in found]), comparison
    from floodplanner.files.reading.workbook import read_workbook

    project, problems = read_workbook(path, with_night)
    return Opened(project, None, problems), None


def load_project(path: str | os.PathLike[str]) -> Project:
    """The inputs in a workbook or a .floodplan file. Raises InputError, with every problem, if it cannot be read."""
    return open_file(path, with_plan=False).project


def save_project(project: Project, path: str | os.PathLike[str], plan: "Plan | None" = None) -> None:
    """Writes an .xlsx workbook or a .floodplan file, or raises SaveError and leaves the old file whole.

    Only a .floodplan file keeps the plan, which must have been made for exactly this project.
    """
    path = Path(path)
    check_project_path(path)
    if is_project_file(path):
        from floodplanner.files.project_file import write_project_file

        write_project_file(project, plan, path)
    else:
        from floodplanner.files.writing.workbook import write_workbook

        write_workbook(project, path)


def is_project_file(path: Path) -> bool:
    return path.suffix.lower() == PROJECT_SUFFIX


def check_project_path(path: Path, source: Path | None = None) -> None:
    """Raises InputError unless a project, read from `source`, may be saved as `path`."""
    if path.suffix.lower() not in (PROJECT_SUFFIX, WORKBOOK_SUFFIX):
        message = tr("A project is saved as .floodplan or .xlsx. End the name with one of them.")
        raise InputError([Problem(message, file=path.name)])
    if source and not is_project_file(path):
        check_not_source(path, source)


def check_not_source(path: Path, source: Path) -> None:
    """Writing over a user's own file would drop its formulas, its formats and its other sheets."""
    with suppress(OSError):
        if path.samefile(source):
            message = tr("This is a file that is being read, and it is never written over. Choose another name.")
            raise InputError([Problem(message, file=path.name)])
