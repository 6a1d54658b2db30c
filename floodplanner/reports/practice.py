"""A plan beside current practice, on the same floods."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from floodplanner.domain.comparison import Comparison, Score
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project
from floodplanner.reports import wording


class Practice(NamedTuple):
    current: Score
    planned: Score | None
    """`None` for a partial plan, or a deterministic one that was not tried on the floods."""

    @property
    def scores(self) -> list[Score]:
        return [self.current, self.planned] if self.planned else [self.current]


def score_practice(project: Project, plan: Plan, score_one: Callable[[Project, str], Score]) -> Comparison | None:
    """The least that a report needs in order to compare; `None` where there is nothing to compare."""
    if CURRENT not in project.allocations or plan.response or plan.fixed_allocation == CURRENT:
        return None
    wanted = {CURRENT: project.allocations[CURRENT]}
    if plan.method == "deterministic":
        # Its own cost is for the average flood, which cannot be set against an expected cost.
        wanted[tr("This plan")] = plan.allocation
    trial = replace(project, allocations=wanted)
    return Comparison(ws=None, hn=None, eev=None, scores=tuple(score_one(trial, name) for name in wanted))


def against_practice(plan: Plan, comparison: Comparison | None) -> Practice | None:
    """`None` where there is no current practice to compare with, or the plan only scores it."""
    current = wording.current_score(comparison) if comparison else None
    if comparison is None or current is None or plan.response or plan.fixed_allocation == current.name:
        return None
    if plan.method == "deterministic":
        return Practice(current, next((s for s in comparison.scores if s.allocation == plan.allocation), None))
    return Practice(current, None if plan.status == "partial" else own_score(plan))


def own_score(plan: Plan) -> Score:
    return Score(
        name=tr("This plan"),
        kind="named",
        allocation=plan.allocation,
        planned_cost=plan.expected_cost,
        expected_cost=plan.expected_cost,
        lower_bound=None,
        p95_cost=plan.percentile(0.95).cost,
        worst_cost=plan.worst.cost,
        costs=tuple(flood.cost for flood in plan.scenarios),
    )


def practice_notes(project: Project, practice: Practice) -> list[str]:
    current, planned = practice
    if planned and planned.expected_cost is not None and current.expected_cost is not None:
        currency = project.settings.currency
        return [wording.saving_note(current.name, current.expected_cost, planned.expected_cost, currency)]
    return [note for score in practice.scores for note in wording.failure_notes(score)]
