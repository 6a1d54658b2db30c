"""Local search for a tight or costly fleet. It swaps runs of trips between trucks, and times them afresh."""

import math
import random
from collections.abc import Sequence
from typing import NamedTuple

from floodplanner.dispatch import rota
from floodplanner.dispatch.bays import Bays
from floodplanner.dispatch.day import Job, Tour, tour_cost
from floodplanner.dispatch.ground import Ground
from floodplanner.solvers.clock import Clock

# Energies are in steps of a truck's day. A step past the deadline counts twice.
_HOT, _COLD = 0.6, 0.15
_CLOCK_EVERY = 512


class Annealed(NamedTuple):
    tours: list[Tour]
    """Without the trips that would finish after the deadline."""
    overtime: int
    """The steps by which the whole tours overran, summed over trucks."""


def anneal(ground: Ground, jobs: list[Job], trucks: Sequence[int], moves: int, seed: int, clock: Clock) -> Annealed:
    state = _State(ground, jobs, trucks)
    rng = random.Random(seed)
    best = state.rank(), state.tours[:]
    for move in range(moves if state.tours else 0):
        if (not state.priced and not best[0][0]) or (move % _CLOCK_EVERY == 0 and clock.stopped):
            break
        temperature = _HOT * (_COLD / _HOT) ** (move / moves)
        if state.attempt(_neighbour(state, rng), -temperature * math.log(1 - rng.random())):
            best = min(best, (state.rank(), state.tours[:]), key=lambda found: found[0])
    in_time = [[(t, job) for t, job in tour if t + ground.out[job.i][job.j] <= ground.steps] for tour in best[1]]
    return Annealed(in_time, best[0][0] + state.stranded_steps)


def _neighbour(state: "_State", rng: random.Random) -> dict[int, list[Job]]:
    """New job orders for one truck, or for two of a type."""
    draw = rng.random
    first = int(draw() * len(state.orders))
    second = rng.choice(state.same_type[first])
    one, other = state.orders[first], state.orders[second]
    here, there = int(draw() * (len(one) + 1)), int(draw() * (len(other) + 1))
    kind = draw()
    if first == second:
        low, high = sorted((here, there))
        middle = one[low:high]
        cut = int(draw() * len(middle))
        return {first: one[:low] + (middle[::-1] if kind < 0.3 else middle[cut:] + middle[:cut]) + one[high:]}
    if kind < 0.25:
        there = min(len(other), max(0, here + int(draw() * 3) - 1))
        return {first: one[:here] + other[there:], second: other[:there] + one[here:]}
    given = 1 if kind < 0.7 else 1 + int(draw() * 5)
    taken = max(0, given + int(draw() * 3) - 1)
    return {
        first: one[:here] + other[there : there + taken] + one[here + given :],
        second: other[:there] + one[here : here + given] + other[there + taken :],
    }


class _State:
    def __init__(self, ground: Ground, jobs: list[Job], trucks: Sequence[int]) -> None:
        self.ground, self.bays = ground, Bays(ground)
        kinds = [k for k, count in enumerate(trucks) for _ in range(count)]
        self.same_type = [[truck for truck, other in enumerate(kinds) if other == k] for k in kinds]
        money = sum(tour_cost(ground, [job]) - ground.truck_cost[job.k] * (1 - 8 / ground.steps) for job in jobs)
        self.priced = money > 0
        self._steps_per_money = 16 * len(jobs) / money if self.priced else 0.0
        self.stranded_steps = 0
        """Of the jobs that no truck has a road to."""
        self.tours, late = rota.schedule(ground, jobs, trucks)
        self.orders = [[job for _, job in tour] for tour in self.tours]
        for tour in self.tours:
            self._book(tour, 1)
        for job in late:
            self._append(job, [truck for truck, k in enumerate(kinds) if k == job.k])
        self._money = [self._cost(order) for order in self.orders]
        self._ends = [self._end(tour) for tour in self.tours]

    def rank(self) -> tuple[int, float]:
        return sum(end - self.ground.steps for end in self._ends if end > self.ground.steps), sum(self._money)

    def attempt(self, orders: dict[int, list[Job]], allowance: float) -> bool:
        """Takes the new orders if they raise the energy by no more than the allowance."""
        allowance += sum(self._energy(self._ends[truck]) for truck in orders)
        # Most moves fail even if no truck ever waits, and that is far quicker to see.
        unhindered = sum(self._energy(self._driving_steps(order)) for order in orders.values())
        if unhindered == math.inf:
            return False
        money = {truck: self._cost(order) for truck, order in orders.items()}
        allowance += self._steps_per_money * sum(self._money[truck] - cost for truck, cost in money.items())
        if unhindered > allowance:
            return False
        for truck in orders:
            self._book(self.tours[truck], -1)
        tours = {truck: self._time(order) for truck, order in orders.items()}
        if sum(self._energy(self._end(tour)) for tour in tours.values()) <= allowance:
            for truck, tour in tours.items():
                self.tours[truck], self.orders[truck] = tour, orders[truck]
                self._ends[truck], self._money[truck] = self._end(tour), money[truck]
            return True
        for tour in tours.values():
            self._book(tour, -1)
        for truck in orders:
            self._book(self.tours[truck], 1)
        return False

    def _append(self, job: Job, trucks: list[int]) -> None:
        options = [
            (
                self._driving_steps(order := [*self.orders[truck][:place], job, *self.orders[truck][place:]]),
                truck,
                order,
            )
            for truck in trucks
            for place in {0, len(self.orders[truck])}
        ]
        steps, truck, order = min(options, default=(math.inf, 0, []))
        if steps == math.inf:
            self.stranded_steps += self.ground.out[job.i][job.j]
            return
        self._book(self.tours[truck], -1)
        self.orders[truck], self.tours[truck] = order, self._time(order)

    def _cost(self, order: list[Job]) -> float:
        return tour_cost(self.ground, order) if self.priced and order else 0.0

    def _energy(self, end: float) -> float:
        return 2 * end - self.ground.steps if end > self.ground.steps else end

    def _end(self, tour: Tour) -> int:
        return tour[-1][0] + self.ground.out[tour[-1][1].i][tour[-1][1].j] if tour else 0

    def _driving_steps(self, order: list[Job]) -> float:
        out, back, is_open = self.ground.out, self.ground.back, self.ground.open
        steps, site = 0, -1
        for _, i, j, _ in order:
            if site >= 0:
                if not is_open[i][site]:
                    return math.inf
                steps += back[i][site]
            steps += out[i][j]
            site = j
        return steps

    def _time(self, order: list[Job]) -> Tour:
        out, back, earliest, book = self.ground.out, self.ground.back, self.bays.earliest, self.bays.book
        tour, now, site = [], 0, -1
        for job in order:
            _, i, j, _ = job
            start = earliest(i, j, 0 if site < 0 else now + back[i][site])
            book(i, j, start)
            tour.append((start, job))
            now, site = start + out[i][j], j
        return tour

    def _book(self, tour: Tour, trucks: int) -> None:
        for start, job in tour:
            self.bays.book(job.i, job.j, start, trucks)
