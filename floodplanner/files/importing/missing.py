"""What a project still lacks, in a few lines."""

from dataclasses import replace

from floodplanner.domain import schema
from floodplanner.domain.checks import check
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.files.importing.merged import shortened


def still_missing(project: Project) -> list[Problem]:
    """Warnings for what keeps the project from being planned. Blank figures of one row make one line."""
    blanks: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    others = []
    for problem in check(project):
        is_blank = problem.table in (schema.MATERIALS.sheet, schema.TRUCKS.sheet) and problem.message == _blank()
        if is_blank:
            blanks.setdefault((problem.table, problem.row), []).append(problem.shown_place()[-1])
        elif not problem.warning:
            others.append(replace(problem, warning=True))
    message = tr("Enter: {figures}.")
    return others + [
        Problem(message.format(figures=shortened(headers)), True, table, row)
        for (table, row), headers in blanks.items()
    ]


def _blank() -> str | None:
    return schema.DISTANCE.fault(None)
