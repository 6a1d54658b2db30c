"""The one scheduler: list scheduling and cheapest insertion for a first schedule, then simulated annealing.

It is a heuristic, and never gives a bound. The same problem, moves and seed give the same schedule. The moves
themselves are in kernel/.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from floodplanner.domain.right_of_way import give_way
from floodplanner.kernel.runtime import Kernel, kernel
from floodplanner.parameters import ANNEALING
from floodplanner.scheduling.problem import LOAD, Consignments, Problem
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import Ints

_NOTHING = np.empty(0, dtype=np.int64)


class Found(NamedTuple):
    """A schedule that keeps every rule. What it does not deliver is in its cost."""

    trips: Ints
    cost: float
    moves: int = 0
    """About how many were tried."""


def search(
    problem: Problem,
    start: Ints | Consignments | None = None,
    *,
    moves: int = 0,
    seed: int = 0,
    target: float = -math.inf,
    clock: Clock | None = None,
) -> Found:
    """The best schedule found; of two that cost the same, the one that ends sooner.

    It starts from a table of trips, from consignments, or from nothing. Given trips keep their start if they can, and
    are cut down to the trucks, stock and need that there are. It ends early at a cost of `target`, or on a stop.
    """
    runner, columns = kernel(), _columns(problem)
    runner.write(_numbers(problem, start, seed))
    answer = runner.call("begin")
    if moves:
        moves = _anneal(runner, answer, moves, target + 1e-9 * abs(target) if math.isfinite(target) else target, clock)
    cost, count = runner.read(answer, 0, 2).tolist()
    return Found(runner.read(answer, 2, int(count) * columns).astype(np.int64).reshape(-1, columns), cost, moves)


def first_schedules(tasks: Sequence[tuple[Problem, Consignments]]) -> list[Found]:
    """What `search` gives with no moves, for many problems in one call to the kernel."""
    runner = kernel()
    runner.write([part for problem, start in tasks for part in _numbers(problem, start, 0)])
    end = runner.call("begin_many", len(tasks))
    length = int(runner.read(end, 0, 1)[0])
    numbers, found, place = runner.read(end, -length, length), [], 0
    for problem, _ in tasks:
        cost, count = numbers[place : place + 2].tolist()
        table = numbers[place + 2 : place + 2 + int(count) * _columns(problem)]
        found.append(Found(table.astype(np.int64).reshape(-1, _columns(problem)), cost))
        place += 2 + len(table)
    return found


def finish_sooner(problem: Problem, found: Found, *, moves: int, clock: Clock | None = None) -> Found:
    """A schedule that costs no more and ends as early as can be found, by bisection with `moves` for each try."""
    too_early = 0
    while not (clock and clock.stopped):
        step = (too_early + int(problem.finishes(found.trips).max(initial=0))) // 2
        if step <= too_early:
            break
        tried = search(problem.ending_by(step), found.trips, moves=moves, seed=step, target=found.cost, clock=clock)
        if tried.cost <= found.cost * (1 + 1e-9):
            found = tried
        else:
            too_early = step
    return found


def _columns(problem: Problem) -> int:
    return int(LOAD.start) + len(problem.requests.late_cost)


def _numbers(problem: Problem, start: Ints | Consignments | None, seed: int) -> list[ArrayLike]:
    give_way()
    trips = start if isinstance(start, np.ndarray) else _NOTHING
    rows, trucks = start if isinstance(start, Consignments) else (_NOTHING, problem.trucks.count)
    return [(seed % 2**31, len(trips)), *problem.numbers(), trips, len(rows), trucks, rows]


def _anneal(runner: Kernel, answer: int, moves: int, target: float, clock: Clock | None) -> int:
    """First makes room, with overtime allowed at a price. Then polishes for money alone. Returns the moves tried."""

    def ended() -> bool:
        return bool(runner.read(answer, 0, 1)[0] <= target or (clock and clock.stopped))

    polishing, tried = int(ANNEALING.polishing_share * moves), 0
    stages = max(ANNEALING.stages, moves // ANNEALING.moves_between_stops)
    rounds = max(1, ANNEALING.price_changes // stages)
    per_round = (moves - polishing) // (stages * rounds) + 1
    for heats in zip(_cooling(ANNEALING.time_heat, stages), _cooling(ANNEALING.money_heat, stages), strict=True):
        if ended():
            return tried
        runner.call("anneal", rounds, per_round, *heats, ANNEALING.step_share, ANNEALING.price_change, float(target))
        tried += rounds * per_round
    runner.call("return_to_best")
    for money_heat in _cooling(ANNEALING.polishing_heat, stages // 2):
        if ended():
            return tried
        runner.call("polish", 2 * polishing // stages, money_heat, float(target))
    return moves


def _cooling(heats: tuple[float, float], stages: int) -> list[float]:
    first, last = heats
    return [first * (last / first) ** (stage / (stages - 1)) for stage in range(stages)]
