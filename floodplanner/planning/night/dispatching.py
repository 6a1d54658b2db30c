"""Orders from the situation. Those that have been issued change only for a reason."""

import threading
from collections.abc import Callable, Collection
from dataclasses import replace
from datetime import datetime, timedelta

from floodplanner.domain.checks import check
from floodplanner.domain.errors import InputError, Problem, SolverError
from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import WORTH_A_CALL, changes
from floodplanner.domain.night.checks import check_vehicles, is_of_the_season
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.schema import LOG
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.night.verifier import verify_orders
from floodplanner.domain.night.waiting import LONG_WAIT, Wait, waits
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.planning.night.cures import cures
from floodplanner.planning.night.goals import completed, first_goals, priority_lateness, rank
from floodplanner.planning.night.greedy import greedy
from floodplanner.planning.night.parameters import NIGHT, Margin, NightParameters
from floodplanner.planning.night.timetable import timed
from floodplanner.solvers.session import Listener, Session, SolverName

_MOST_PRIORITY_TRIALS = 2


def dispatch(
    project: Project,
    at: datetime | None = None,
    *,
    first: Callable[[Dispatch], None] | None = None,
    parameters: NightParameters = NIGHT,
    solver: SolverName = "highs",
    time_limit: float | None = None,
    progress: Listener | None = None,
    stop: threading.Event | None = None,
) -> Dispatch:
    """The orders at a moment, by default that of the last entry. Raises InputError if the night has an error.

    `first` is given good orders before the longer search. A stop or the time limit ends that with the best so far;
    otherwise the same project and moment give the same orders.
    """
    situation = sound_situation(project, at)
    kept = Dispatch(situation, timed(situation, situation.standing))
    with Session(solver, time_limit, progress, stop) as session:
        session.report(Progress(tr("Planning the orders")))
        if first:
            first(_verified(_revised(kept, parameters.first_moves, parameters, session, by_driver=False)))
        best = _verified(_revised(kept, parameters.moves, parameters, session, by_driver=True))
        if best.unserved or best.late:
            session.report(Progress(tr("Looking for what would help")))
            best = replace(best, cures=cures(project, best, _begun(kept), parameters.cure_moves, session))
            best = replace(best, wait=_wait_that_priority_ends(best, kept, parameters, session))
    return best


def _wait_that_priority_ends(
    best: Dispatch, kept: Dispatch, parameters: NightParameters, session: Session
) -> Wait | None:
    """The trial revises the issued orders as the entry would, with a shorter search."""
    situation = best.situation
    for wait in waits(situation, best.requests)[:_MOST_PRIORITY_TRIALS]:
        if session.clock.stopped:
            break
        requests = tuple(replace(each, priority=True) if each == wait.request else each for each in situation.requests)
        with_entry = Dispatch(replace(situation, requests=requests, basis=""), kept.orders)
        trial = _revised(with_entry, parameters.cure_moves, parameters, session, by_driver=False)
        own = trial.requests[situation.requests.index(wait.request)]
        if own.finish and not own.unserved and wait.finish - own.finish >= LONG_WAIT / 2:
            return wait._replace(with_priority=trial.requests)
    return None


def sound_situation(project: Project, at: datetime | None) -> Situation:
    """Raises InputError on an error in the vehicles, in the log up to `at`, or in the tables that they rest on."""
    problems = [*check(replace(project, scenarios=(), history=())), *check_vehicles(project)]
    if errors := [each for each in problems if not each.warning and bears_on_orders(each, project, at)]:
        raise InputError(errors)
    situation = replay(project, at)
    if errors := [each for each in situation.problems if not each.warning]:
        raise InputError(errors)
    return situation


def bears_on_orders(problem: Problem, project: Project, at: datetime | None) -> bool:
    if problem.table == LOG.sheet and problem.row and at:
        return project.log[int(problem.row[0]) - 1].time <= at
    return not is_of_the_season(problem)


def _has_news(kept: Dispatch) -> bool:
    """Trucks that follow their orders are no news, nor is a short delay that makes nothing later."""
    situation = kept.situation
    if not situation.issue or situation.issue.basis != situation.basis or kept.changes:
        return True
    if kept.tonne_hours_late > Dispatch(situation, ()).tonne_hours_late + 1e-6 and _one_is_free_early(situation):
        return True
    as_issued = Dispatch(situation, situation.standing)
    delays = (
        now.start - issued.start
        for vehicle, orders in as_issued.by_vehicle.items()
        for issued, now in zip(orders, kept.by_vehicle[vehicle], strict=True)
    )
    return any(delay >= WORTH_A_CALL for delay in delays) or kept.tonne_hours_late > as_issued.tonne_hours_late + 1e-6


def _one_is_free_early(situation: Situation) -> bool:
    """Whether a truck's last load, since the issue, was delivered well before the orders counted on."""
    if not (issue := situation.issue):
        return False
    finishes = {(order.vehicle, order.trip): order.finish for order in issue.orders}
    last_hauls = {haul.vehicle: haul for haul in situation.hauls}
    return any(
        finishes.get((vehicle, situation.vehicles[vehicle].departures), haul.expected) - haul.ended >= WORTH_A_CALL
        for vehicle, haul in last_hauls.items()
        if haul.state == "delivered" and haul.ended and haul.ended >= issue.time
    )


def _begun(kept: Dispatch) -> list[Order]:
    """Issued trips that are being loaded. They change only if they have become impossible."""
    return [order for order in kept.orders if order.start < kept.situation.at]


def _revised(kept: Dispatch, moves: int, parameters: NightParameters, session: Session, by_driver: bool) -> Dispatch:
    """Three degrees of change, each taken only if clearly better: more trips, other later trips, other next trips."""
    situation = kept.situation
    if not kept.orders:
        best = completed(situation, (), moves, session)
        offers = len(best.orders) * len(situation.vehicles) * len(situation.stock)
        return min(best, greedy(situation), key=rank) if 0 < offers <= parameters.most_greedy_offers else best
    best = completed(situation, kept.orders, moves // 4, session)
    if not _has_news(kept):
        return best
    next_trips = [orders[0] for orders in kept.by_vehicle.values()]
    if len(next_trips) < len(kept.orders):
        other = completed(situation, next_trips, moves // 2, session)
        best = other if _clearly_better(other, best, parameters.later_trips) else best
    if len(begun := _begun(kept)) < len(next_trips):
        other = completed(situation, begun, moves // 2, session)
        if _clearly_better(other, best, parameters.next_trips):
            fewer = _fewest_calls(other, next_trips, parameters, session) if by_driver else other
            return fewer if _clearly_better(fewer, best, parameters.later_trips) else other
    return best


def _fewest_calls(free: Dispatch, next_trips: list[Order], parameters: NightParameters, session: Session) -> Dispatch:
    """Gives drivers their next trips back, a few at a time, wherever changing them is not clearly better."""
    situation, best = free.situation, free
    called = _redirected(free)
    pinned = [order for order in next_trips if order.start < situation.at]
    others = sorted((order for order in next_trips if order not in pinned), key=lambda order: order.vehicle in called)
    tries = min(len(others), parameters.tries_for_fewer_calls)
    for number in range(tries):
        group = others[number * len(others) // tries : (number + 1) * len(others) // tries]
        if session.clock.stopped:
            break
        if not {order.vehicle for order in group} & _redirected(best):
            pinned += group
            continue
        tried = completed(situation, [*pinned, *group], parameters.cure_moves, session)
        if not _clearly_better(free, tried, parameters.later_trips):
            best, pinned = tried, pinned + group
    return best


def _redirected(dispatch: Dispatch) -> set[str]:
    """The vehicles whose next trip is not the issued one."""
    return {change.vehicle for change in changes(dispatch.situation.standing, dispatch.orders) if change.urgent}


def _clearly_better(new: Dispatch, old: Dispatch, margin: Margin) -> bool:
    """Whether `new` wins by the margin on one goal, and loses nothing on those that come before it."""
    goals, old_goals = first_goals(new), first_goals(old)
    if goals.first_short != old_goals.first_short:
        return goals.first_short < old_goals.first_short
    if goals.first_late > old_goals.first_late:
        return False
    if _clearly_less_late(new, old, margin, priority_lateness, old.situation.served_first):
        return True
    if goals.short != old_goals.short:
        return goals.short < old_goals.short
    everyone = {request.name for request in old.situation.requests}
    if _clearly_less_late(new, old, margin, lambda each: each.tonne_hours_late, everyone):
        return True
    if round(new.tonne_hours_late, 6) > round(old.tonne_hours_late, 6) or _sets_one_back(new, old, everyone):
        return False
    if new.situation.project.soonest:
        return bool(new.finish and old.finish and old.finish - new.finish >= margin.sooner)
    return new.cost < (1 - margin.cost_share) * old.cost


def _clearly_less_late(
    new: Dispatch, old: Dispatch, margin: Margin, late: Callable[[Dispatch], float], requests: Collection[str]
) -> bool:
    # What has already come late is the same in both, and would make every gain look small.
    avoidable = late(old) - late(Dispatch(old.situation, ()))
    share = margin.late_share_for_a_setback if _sets_one_back(new, old, requests) else margin.late_share
    return late(old) - late(new) > share * avoidable + 1e-6


def _sets_one_back(new: Dispatch, old: Dispatch, requests: Collection[str]) -> bool:
    pairs = zip(new.requests, old.requests, strict=True)
    delays = (now.late_min - before.late_min for now, before in pairs if now.request.name in requests)
    return timedelta(minutes=max(delays, default=0)) >= LONG_WAIT


def _verified(result: Dispatch) -> Dispatch:
    if faults := verify_orders(result.situation, result.orders):
        message = tr("The orders failed their own check, and were withheld. Please report this: {fault}")
        raise SolverError(message.format(fault=faults[0]))
    return result
