"""Which edits put a result out of date."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import replace

from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files.json_values import encode


def same_inputs(one: Project, other: Project, allocations: Iterable[str] = ()) -> bool:
    """Whether both give the same results. Titles, coordinates and allocations other than those named play no part."""
    names = tuple(allocations)
    return one is other or _inputs(one, names) == _inputs(other, names)


def inputs_digest(project: Project, allocations: Iterable[str] = ()) -> str:
    """Stands in for a project in `same_inputs`, for a result that is saved without the inputs it was made for."""
    return hashlib.sha256(json.dumps(encode(_inputs(project, tuple(allocations))), sort_keys=True).encode()).hexdigest()


def allocations_behind(plan: Plan) -> tuple[str, ...]:
    today = plan.appraisal.today if plan.appraisal else None
    starts = (way.start for way in (plan.relocation, plan.investment) if way)
    names = (plan.fixed_allocation, today.name if today else None, *starts)
    return tuple(name for name in names if name is not None)


def _inputs(project: Project, allocations: tuple[str, ...]) -> tuple[object, ...]:
    """A table that is not listed here, such as the night's log, never puts the season's plan out of date."""
    return (
        replace(project.settings, name="", currency="", generated_from=None),
        project.materials,
        [replace(stockpile, latitude=None, longitude=None) for stockpile in project.stockpiles],
        [replace(site, latitude=None, longitude=None) for site in project.sites],
        project.trucks,
        project.distances_km,
        project.travel_min,
        project.minimum_stock,
        project.transfer_km,
        project.scenarios or project.history,
        [project.allocations.get(name) for name in allocations],
    )


def same_plan(one: Plan | None, other: Plan | None) -> bool:
    """They come from one search. Findings, other budgets and what-ifs may have been added to either since."""
    return one is not None and other is not None and one.scenarios is other.scenarios
