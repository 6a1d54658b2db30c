"""Running the scheduler on the night's goals, one after the other."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.outlook import RequestOutlook, outlook
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.planning.night.finishing import with_urgent_finished_first
from floodplanner.planning.night.merging import with_fewer_trips
from floodplanner.planning.night.remainder import Remainder
from floodplanner.planning.night.sourcing import for_least_money, for_least_time
from floodplanner.planning.night.timetable import timed
from floodplanner.scheduling.problem import LOAD, REQUEST, START, STOCKPILE, Problem
from floodplanner.scheduling.search import Found, finish_sooner, search
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session

_MOST_TRIPS = 50
"""A night with more gets no more moves, so that the officer never waits long."""
_USUAL_TOUR = 10
"""In trips. A move takes longer on a longer tour, so there are then fewer."""
_WAVES, _MOST_TURNS = 4, 3
_TRIES_TO_FINISH = 5
"""About how many a bisection takes."""
_TRIFLE = 0.005
_TIE_SHARES = (0.03, 0.001)
"""Prices that only break ties, as shares of the cost of carrying. The lower one more surely keeps that cost."""


class FirstGoals(NamedTuple):
    """Those that come before the lateness of all. Lower is better."""

    first_short: tuple[float, float]
    """What the requests with priority never get: in all, and weighted as `_in_turn`."""
    first_late: float
    short: tuple[float, float]
    """What all requests never get, and what urgent ones lose against the issued orders."""


def first_goals(dispatch: Dispatch) -> FirstGoals:
    def shortage(request: RequestOutlook) -> float:
        """In tonnes. A material that weighs nothing counts too."""
        return dispatch.situation.tonnes(request.unserved) + 1e-6 * sum(request.unserved.values())

    first = _in_turn(dispatch)
    in_all, in_turn = sum(shortage(each) for each, _ in first), sum(weight * shortage(each) for each, weight in first)
    short = round(sum(map(shortage, dispatch.requests)), 7), max(_taken_back(dispatch), default=0)
    return FirstGoals((round(in_all, 7), round(in_turn, 7)), round(priority_lateness(dispatch), 6), short)


def priority_lateness(dispatch: Dispatch) -> float:
    return sum(weight * each.tonne_hours_late for each, weight in _in_turn(dispatch))


def _in_turn(dispatch: Dispatch) -> list[tuple[RequestOutlook, float]]:
    """Each request with priority, and its weight: 1 / 2 ** n, where n of them fall due before it.

    Plain tonnes hardly care which of them goes short, or waits. The levee that is due first does.
    """
    first = [each for each in dispatch.requests if each.request.name in dispatch.situation.served_first]
    return [(each, 0.5 ** sum(other.request.due < each.request.due for other in first)) for each in first]


def _taken_back(dispatch: Dispatch) -> list[float]:
    """For each request: the tonnes that it and those due before it lose, against the issued orders.

    What never comes is never late, so a later call would otherwise take stock that an urgent one has been promised.
    """
    situation = dispatch.situation
    if not (situation.standing and dispatch.unserved):
        return []
    pairs = zip(dispatch.requests, outlook(situation, situation.standing), strict=True)
    losses = (situation.tonnes(now.unserved) - situation.tonnes(issued.unserved) for now, issued in pairs)
    return [max(0.0, round(loss, 6)) for loss in accumulate(losses)]


def rank(dispatch: Dispatch) -> tuple[float, ...]:
    """Lower is better: the goals, then ties."""
    return *_goals(dispatch), round(dispatch.tonne_hours_spent, 6), len(dispatch.orders)


def _goals(dispatch: Dispatch) -> tuple[float, ...]:
    """The first goals, tonne-hours late, the cost or else the finish, and the other."""
    situation = dispatch.situation
    finish_s = ((dispatch.finish or situation.at) - situation.at).total_seconds()
    cost = round(dispatch.cost, 2)
    rest = (finish_s, cost) if situation.project.soonest else (cost, finish_s)
    late = round(dispatch.tonne_hours_late, 6)
    first = first_goals(dispatch)
    return *first.first_short, first.first_late, *first.short, late, *rest


def completed(
    situation: Situation, pinned: Sequence[Order], moves: int, session: Session, trouble_only: bool = False
) -> Dispatch:
    """The pinned orders, and after them the best trips found for the rest with about so many moves for each trip.

    `trouble_only` stops after the first two goals: what is unserved, and what is late.
    """

    def after(orders: Sequence[Order], only: Collection[str] = ()) -> Dispatch:
        return _completed(situation, orders, only, moves, session, trouble_only)

    best, urgent = after(pinned), pinned
    first = (each for each in best.requests if each.request.name in situation.served_first)
    if any(each.unserved or each.state == "late" for each in first):
        urgent = after(pinned, situation.served_first).orders
        best = min(best, after(urgent), key=rank)
        if len(groups := _priority_in_turn(best)) > 1:
            in_turn = pinned
            for group in groups:
                in_turn = after(in_turn, group).orders
            if rank(other := after(in_turn)) < rank(best):
                best, urgent = other, in_turn
    if losing := [place for place, tonnes in enumerate(_taken_back(best)) if tonnes]:
        promised = {request.name for request in situation.requests[: losing[-1] + 1]}
        best = min(best, after(after(urgent, promised | situation.served_first).orders), key=rank)
    return best


def _priority_in_turn(dispatch: Dispatch) -> list[set[str]]:
    """Of the requests with priority that still need trips: the first to fall due, the first two, and so on."""
    first = dispatch.situation.served_first
    waiting = [each for each in dispatch.requests if each.request.name in first and (each.planned or each.unserved)]
    if not any(each.late or each.unserved for each in waiting):
        return []
    dues = sorted({each.request.due for each in waiting})
    ends = dict.fromkeys([*dues[:_MOST_TURNS], dues[-1]])
    return [
        {each.name for each in dispatch.situation.requests if each.name in first and each.due <= end} for end in ends
    ]


def _completed(
    situation: Situation,
    pinned: Sequence[Order],
    only: Collection[str],
    moves: int,
    session: Session,
    trouble_only: bool,
) -> Dispatch:
    remainder = Remainder(situation, pinned, only)
    if remainder.is_empty:
        return Dispatch(situation, tuple(pinned))
    problem = remainder.problem()
    sourced = filter(None, (for_least_time(problem, session), for_least_money(problem, session)))
    starts = [search(problem, each) for each in sourced]
    if not starts or len(starts[0].trips) <= 2 * _MOST_TRIPS:  # Inserting trip by trip is slow on a large night.
        starts.append(search(problem))
    trip_count = max(len(each.trips) for each in starts)
    if not trip_count:
        return Dispatch(situation, tuple(pinned))
    problem = problem.ending_by(2 * max(_finish(problem, each.trips) for each in starts))
    tour_length = trip_count / len(problem.trucks.count)
    moves = int(moves * min(trip_count, _MOST_TRIPS) * min(1, _USUAL_TOUR / tour_length))
    if trip_count > _MOST_TRIPS:
        starts = [min(starts, key=lambda each: each.cost)]
    found = _least_late(problem, starts, moves // 2, session.clock)
    problem = _as_delivered(problem, found.trips)

    def as_orders(schedule: Found) -> Dispatch:
        return Dispatch(situation, timed(situation, [*pinned, *remainder.orders(schedule.trips)]))

    if trouble_only:
        return as_orders(found)
    last_goals = _soonest if situation.project.soonest else _cheapest
    found = min(found, last_goals(problem, found, moves // 2, session.clock), key=lambda each: rank(as_orders(each)))
    step_km = situation.project.settings.speed_kmh * situation.project.settings.step_min / 60
    prompter = _prompter(problem, found.trips, step_km, moves // 4, session.clock)
    best = as_orders(found)
    alike = [each for each in map(as_orders, prompter) if _is_as_good(each, best)]
    best = with_fewer_trips(min([best, *alike], key=lambda each: each.tonne_hours_spent), pinned, rank)
    return with_urgent_finished_first(best, pinned, _goals) if trip_count <= _MOST_TRIPS else best


def _is_as_good(other: Dispatch, best: Dispatch) -> bool:
    """On every goal, but for a trifle of the cost. Nobody would hold up a load, or drive far empty, to save that."""

    def goals(dispatch: Dispatch) -> tuple[object, ...]:
        return first_goals(dispatch), round(dispatch.tonne_hours_late, 6), dispatch.finish or datetime.min

    return goals(other) <= goals(best) and other.cost <= (1 + _TRIFLE) * best.cost + 0.005


def _least_late(problem: Problem, starts: Sequence[Found], moves: int, clock: Clock) -> Found:
    """Searches from different starting points. While something is late, it goes on from the best in other ways."""
    searched = (search(problem, each.trips, moves=moves // (2 * len(starts)), clock=clock) for each in starts)
    best = min(searched, key=lambda each: each.cost)
    for improve in (_urgent_first, _all_in_time, _urgent_first):
        if (problem.finishes(best.trips) > problem.requests.due[best.trips[:, REQUEST]]).any():
            rebuilt = improve(problem, best.trips, moves // 3, clock)
            tried = search(problem, rebuilt.trips, moves=moves // 6, seed=len(rebuilt.trips), clock=clock)
            best = min(best, tried, key=lambda each: each.cost)
    return best


def _all_in_time(problem: Problem, trips: Ints, moves: int, clock: Clock) -> Found:
    """With every due step as a deadline, a step late costs a light load as much as a heavy one."""
    requests = problem.requests
    strict = problem._replace(requests=requests._replace(deadline=np.minimum(requests.due, requests.deadline)))
    return search(problem, search(strict, trips, moves=moves, clock=clock).trips)


def _urgent_first(problem: Problem, trips: Ints, moves: int, clock: Clock) -> Found:
    """Rebuilds a schedule in waves, as the requests fall due, so that the search sees the urgent ones alone first."""
    requests, built = problem.requests, trips[:0]
    served = np.zeros(len(requests.due), dtype=bool)
    for wave in filter(len, np.array_split(np.argsort(requests.due, kind="stable"), _WAVES)):
        served[wave] = True
        added = trips[np.isin(trips[:, REQUEST], wave)]
        added[:, START] = 0
        part = _as_delivered(problem, trips[served[trips[:, REQUEST]]])
        built = search(part, np.concatenate([built, added]), moves=moves // _WAVES, clock=clock).trips
    return search(problem, built)


def _finish(problem: Problem, trips: Ints) -> int:
    return int(problem.finishes(trips).max(initial=0))


def _as_delivered(problem: Problem, trips: Ints) -> Problem:
    """With no need but what these trips meet, so that the price of a shortage does not drown the later goals."""
    units = np.zeros_like(problem.requests.units)
    np.add.at(units, trips[:, REQUEST], trips[:, LOAD])
    return problem._replace(requests=problem.requests._replace(units=units))


def _cheapest(problem: Problem, found: Found, moves: int, clock: Clock) -> Found:
    found = search(_no_later(problem, found.trips), found.trips, moves=2 * moves // 3, clock=clock)
    return finish_sooner(problem, found, moves=moves // (3 * _TRIES_TO_FINISH), clock=clock)


def _soonest(problem: Problem, found: Found, moves: int, clock: Clock) -> Found:
    network, trucks = problem.network, problem.trucks
    free_of_charge = problem._replace(
        network=replace(network, unit_cost=0 * network.unit_cost),
        trucks=replace(trucks, km_cost=0 * trucks.km_cost, fixed_cost=0 * trucks.fixed_cost),
    )
    free_of_charge = _no_later(free_of_charge, found.trips)
    found = search(free_of_charge, found.trips)
    found = finish_sooner(free_of_charge, found, moves=moves // _TRIES_TO_FINISH, clock=clock)
    in_time = _no_later(problem, found.trips).ending_by(_finish(problem, found.trips))
    return search(in_time, found.trips, moves=moves // 2, clock=clock)


def _prompter(problem: Problem, trips: Ints, step_km: float, moves: int, clock: Clock) -> Iterator[Found]:
    """Candidates with fewer `tonne_hours_spent`, one for each price of those.

    Where its km are free, no goal minds that a truck drives off empty while another comes for the load beside it.

    minimise cost + price * (sum(tonnes * steps until they are unloaded) + sum(the truck's payload * steps driven))
    price = share * the cost of carrying / sum(tonnes * steps until they are unloaded), both of the given trips
    """
    if not len(trips):
        return
    trucks, network, weight_t = problem.trucks, problem.network, problem.network.unit_sizes[:, 0]
    finishes = problem.finishes(trips)
    in_time = _no_later(problem, trips).ending_by(_finish(problem, trips))
    requests = in_time.requests
    carrying = (network.unit_cost[trips[:, STOCKPILE], requests.site[trips[:, REQUEST]]] * trips[:, LOAD]).sum()
    tonne_steps = trips[:, LOAD] @ weight_t @ finishes
    for share in _TIE_SHARES:
        price = share * max(1.0, float(carrying)) / max(1.0, float(tonne_steps))
        priced = in_time._replace(trucks=replace(trucks, km_cost=trucks.km_cost + price * trucks.sizes[:, 0] / step_km))
        if (finishes <= requests.due[trips[:, REQUEST]]).all():  # Otherwise lateness has its own, far higher price.
            priced = priced._replace(requests=requests._replace(due=0 * requests.due, late_cost=price * weight_t))
        yield search(priced, trips, moves=moves // len(_TIE_SHARES), clock=clock)


def _no_later(problem: Problem, trips: Ints) -> Problem:
    """A request that these trips meet in time gets its due step as a deadline, which the scheduler is better at."""
    requests, last = problem.requests, np.zeros_like(problem.requests.due)
    np.maximum.at(last, trips[:, REQUEST], problem.finishes(trips))
    deadline = np.where(last <= requests.due, np.minimum(requests.due, requests.deadline), requests.deadline)
    return problem._replace(requests=requests._replace(deadline=deadline))
