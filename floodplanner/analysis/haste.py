"""Where trucks have a price, the cheapest timetable may leave some idle while others drive all night.

What haste is free, is taken. Haste that costs money is only stated, since a plan is the cheapest.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.result import Result
from floodplanner.domain.findings import Haste, is_much_sooner
from floodplanner.domain.project import Scenario
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import ANALYSIS
from floodplanner.scheduling.floods import problem_of
from floodplanner.scheduling.problem import GROUP, LOAD, REQUEST, STOCKPILE, Consignments
from floodplanner.scheduling.schedule import Schedule, as_delivered, finish_step, priced, trucks_by_type
from floodplanner.scheduling.search import finish_sooner, search
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session


def hastened(
    result: Result, floods: Sequence[Scenario], step_min: float, session: Session
) -> tuple[Result, dict[str, Haste]]:
    """The same deliveries at the same cost, ending sooner; and, by flood, what paying more would gain.

    No flood gets more trucks of a type than the plan's busiest flood uses.
    """
    if not result.instance.priced_trucks:
        return result, {}
    instance, supply = as_delivered(result.instance, result.schedules), Supply.fixed(result.stock)
    fleet = np.max([trucks_by_type(instance, each.trips) for each in result.schedules], axis=0)
    searched = _longest(instance, result.schedules, session)

    def hasten(s: int) -> tuple[Schedule, Haste | None]:
        planned = result.schedules[s]
        if not len(planned.trips) or session.clock.overdue:
            return planned, None
        problem, own = problem_of(instance, s, supply, fleet), priced(instance, s, planned.trips)
        hurried = priced(instance, s, search(problem, _same_loads(own.trips, fleet)).trips)
        options = [own, hurried]
        if s in searched:
            moves = ANALYSIS.haste_moves_per_trip * len(own.trips)
            options.append(priced(instance, s, finish_sooner(problem, search(problem, own.trips), moves=moves).trips))
        free = [each.trips for each in options if math.isclose(each.value, own.value, rel_tol=1e-12)]
        trips = min(free, key=lambda each: finish_step(instance, each))
        soonest_min, own_min = (step_min * finish_step(instance, each) for each in (hurried.trips, trips))
        if hurried.unmet or not is_much_sooner(soonest_min, own_min):
            return replace(planned, trips=trips), None
        trucks = int(trucks_by_type(instance, hurried.trips).sum())
        return replace(planned, trips=trips), Haste(soonest_min, trucks, max(0.0, hurried.cost - own.cost))

    found = session.on_all_cores(hasten, range(len(floods)))
    at_a_price = {flood.name: haste for flood, (_, haste) in zip(floods, found, strict=True) if haste}
    return replace(result, schedules=[schedule for schedule, _ in found]), at_a_price


def _longest(instance: Instance, schedules: Sequence[Schedule], session: Session) -> set[int]:
    """As many floods as there is work for, those that end last first."""
    order = np.argsort([-finish_step(instance, each.trips) for each in schedules], kind="stable")
    trips = np.cumsum([len(schedules[s].trips) for s in order])
    return set(order[trips <= ANALYSIS.haste_trips * session.thoroughness].tolist())


def _same_loads(trips: Ints, fleet: Ints) -> Consignments:
    """Each load on its own type of truck and its own lane, but for any such truck and at any time."""
    untimed = np.column_stack([trips[:, [GROUP, STOCKPILE, REQUEST]], trips[:, LOAD]])
    loads, repeats = np.unique(untimed, axis=0, return_counts=True)
    return Consignments(np.column_stack([loads[:, :3], repeats, loads[:, 3:]]), fleet)
