"""How many scenarios are enough (the paper's Fig. 4), judged on floods that no plan has seen (its Table 8)."""

import dataclasses
import itertools
import math
import threading
import time
from collections.abc import Callable
from typing import Literal

from floodplanner.domain.errors import ImpossibleError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project, Units
from floodplanner.domain.study import Candidate, Costs, Study
from floodplanner.planning.compare import score
from floodplanner.planning.scenarios.generation import DEFAULT_SEED, check_options, generate
from floodplanner.planning.scenarios.trials import judge
from floodplanner.planning.solve import solve

_FRESH_SETS = 5
"""The paper's five evaluation years, each a set of floods drawn afresh."""
_COUNTS = (5, 10, 20, 40, 80, 120, 200, 400, 800, 1600, 3200, 6400, 12800, 25600)


def study_scenarios(
    project: Project,
    largest: int,
    *,
    seed: int = DEFAULT_SEED,
    growth: float = 1,
    set_size: int = 120,
    solver: Literal["auto", "gurobi", "highs"] = "auto",
    time_limit: float | None = None,
    progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Study:
    """Plans on ever more scenarios, up to `largest`, and scores those plans and the named allocations.

    After Stop or the time limit, the study holds what was finished.
    """
    check_options(largest, seed, growth)
    deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)
    sets = (generate(project, set_size, seed=seed + 1 + year, growth=growth) for year in range(_FRESH_SETS))
    fresh = tuple(dataclasses.replace(flood, name=str(number)) for number, flood in enumerate(itertools.chain(*sets)))
    labels: list[int | str] = [*(count for count in _COUNTS if count < largest), largest, *project.allocations]
    candidates: list[Candidate] = []

    def over() -> bool:
        return bool(stop and stop.is_set()) or time.monotonic() >= deadline

    def seconds_for(floods: int) -> float:
        # With a tight fleet one run could take hours to prove, and a study makes over a dozen.
        return max(0, min(20 + floods / 20, deadline - time.monotonic()))

    def plan_for(count: int) -> Plan | None:
        sample = dataclasses.replace(project, scenarios=generate(project, count, seed=seed, growth=growth))
        try:
            return solve(sample, solver=solver, time_limit=seconds_for(count), stop=stop)
        except (ImpossibleError, NoPlanError) as error:
            return error.plan

    def costs_of(allocation: Units) -> Costs:
        if known := [candidate.costs for candidate in candidates if candidate.allocation == allocation]:
            return known[0]
        trial = dataclasses.replace(project, scenarios=fresh, allocations={"trial": allocation})
        return score(trial, "trial", solver=solver, time_limit=seconds_for(len(fresh)), stop=stop).costs

    def candidate_for(label: int | str) -> Candidate | None:
        if isinstance(label, str):
            return Candidate(label, project.allocations[label], costs_of(project.allocations[label]))
        if not (plan := plan_for(label)) or over():
            return None
        return Candidate(label, plan.allocation, costs_of(plan.allocation), plan.expected_cost, plan.status)

    for done, label in enumerate(labels):
        if progress:
            progress(Progress(_stage(label), done / len(labels)))
        candidate = None if over() else candidate_for(label)
        if over():
            return judge(candidates, stopped=True, set_size=set_size)
        if candidate:
            candidates.append(candidate)
    return judge(candidates, stopped=False, set_size=set_size)


def _stage(label: int | str) -> str:
    if isinstance(label, str):
        return tr("Scoring {name} on fresh floods").format(name=label)
    return tr("Trying a set of {count:,}").format(count=label)
