"""Plans flood-fighting stockpiles at the least expected cost, and schedules every truck.

What `__all__` lists is the public API, and is kept from release to release. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from floodplanner.domain.comparison import Comparison
    from floodplanner.domain.errors import (
        FloodplannerError,
        ImpossibleError,
        InputError,
        NoPlanError,
        SaveError,
        SolverError,
    )
    from floodplanner.domain.plan import Plan, ScenarioPlan, Trip
    from floodplanner.domain.project import Project
    from floodplanner.files.dataframes import plan_to_frames, project_from_frames, project_to_frames
    from floodplanner.files.store import load_project, save_project
    from floodplanner.planning.compare import compare
    from floodplanner.planning.invest import invest
    from floodplanner.planning.solve import solve

__all__ = [
    "Comparison",
    "FloodplannerError",
    "ImpossibleError",
    "InputError",
    "NoPlanError",
    "Plan",
    "Project",
    "SaveError",
    "ScenarioPlan",
    "SolverError",
    "Trip",
    "compare",
    "invest",
    "load_project",
    "plan_to_frames",
    "project_from_frames",
    "project_to_frames",
    "save_project",
    "solve",
]

_HOMES = (
    "domain.errors",
    "domain.project",
    "domain.plan",
    "domain.comparison",
    "files.store",
    "planning.solve",
    "planning.compare",
    "planning.invest",
    "files.dataframes",  # Last, so that no other name loads pandas.
)


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the window and the command line start without NumPy.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    modules = (import_module(f"{__name__}.{home}") for home in _HOMES)
    return next(getattr(module, name) for module in modules if hasattr(module, name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
