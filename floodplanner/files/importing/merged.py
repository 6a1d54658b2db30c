"""What one table makes of a project, and how that is told."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Units

_MOST_NAMED = 8


class Merged(NamedTuple):
    """A project with a table in it."""

    project: Project
    summary: str = ""
    """Blank if the table held nothing."""
    totals: tuple[tuple[str, str], ...] = ()
    """Labels and figures, for the user to check against their own."""


def listed(names: Sequence[str]) -> str:
    return shortened([quoted(name) for name in names])


def quoted(name: str) -> str:
    return tr("“{name}”").format(name=name)


def shortened(texts: Sequence[str]) -> str:
    shown = [*texts[:_MOST_NAMED], "…"] if len(texts) > _MOST_NAMED else texts
    return reduce(lambda names, text: tr("{names}, {next}").format(names=names, next=text), shown) if shown else ""


def material_totals(project: Project, tables: Iterable[Units]) -> dict[str, int]:
    """For each material of the project, over all places."""
    totals = dict.fromkeys((material.name for material in project.materials), 0)
    for row in (row for units in tables for row in units.values()):
        for name, units in row.items():
            totals[name] = totals.get(name, 0) + units
    return totals
