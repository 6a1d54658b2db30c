"""Where a project's floods come from, which tells how far a figure that rests on them can be trusted."""

import re
from typing import NamedTuple

from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, Scenario

TRUSTED_EVENTS = 10
"""With fewer, a site that breaches in one flood of four stays unseen more than one time in fourteen."""

# The generator's names, in each language. They keep a flood that was added by hand, or imported later, apart.
_GENERATED_NAME = re.compile(r"(Synthetic|合成) \d+")  # not translated


class Origin(NamedTuple):
    """How many of the floods were generated, and from what."""

    generated: int
    events: int
    """The past events that they were drawn from; 0 if they were drawn around entered scenarios."""


def is_generated(flood: Scenario) -> bool:
    return _GENERATED_NAME.fullmatch(flood.name) is not None


def origin_of(project: Project) -> Origin | None:
    """`None` if no flood was generated. A file that does not record its events is taken to hold them as its history."""
    generated, events = sum(map(is_generated, project.scenarios)), project.settings.generated_from
    return Origin(generated, len(project.history) if events is None else int(events)) if generated else None


def are_past_events(project: Project) -> bool:
    """Whether the floods are the history itself, as it stands or copied event by event into the scenarios."""
    return [flood.demand for flood in project.floods()] == [event.demand for event in project.history]


def has_ranges(project: Project, plan: Plan) -> bool:
    """Whether the plan's figures rest on generated floods, and so have ranges to be found."""
    return plan.method not in ("deterministic", "response") and origin_of(project) is not None
