"""Local search for a tight or costly fleet. It swaps trips between trucks, and changes where loads come from."""

import math
import random
from collections.abc import Sequence

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.scheduling.day import Job, Tour
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.tours import Tours
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import Ints

# Temperatures, in steps.
_HOT, _WARM, _COLD = 0.6, 0.3, 0.15
_CLOCK_EVERY = 512
_OTHER_SOURCES = 2
_RESOURCING_SHARE = 0.15


class Annealing:
    def __init__(
        self, instance: Instance, s: int, limit: Ints, jobs: list[Job], trucks: Sequence[int], seed: int, clock: Clock
    ) -> None:
        self._instance, self._rng, self._clock = instance, random.Random(seed), clock
        self._spare = limit.copy()
        for job in jobs:
            self._spare[job.i] -= job.load
        self._variants, surcharges = _other_sources(instance, s, self._spare, jobs)
        self._state = Tours(Ground.of(instance, s), jobs, trucks, surcharges)
        self.moves = 0
        """Tried so far."""

    def run(self, moves: int, hot: float = _HOT) -> tuple[list[Tour], int]:
        """The best tours found, less their late trips; and the steps by which they overran, over all trucks."""
        state, rng = self._state, self._rng
        best, tours = state.rank(), state.in_time()
        for move in range(moves if state.tours else 0):
            if (not best[0] and best[1] < 1e-6) or (move % _CLOCK_EVERY == 0 and self._clock.stopped):
                break
            self.moves += 1
            allowance = -hot * (_COLD / hot) ** (move / moves) * math.log(1 - rng.random())
            resourcing = rng.random() < _RESOURCING_SHARE
            taken = self._change_source(allowance) if resourcing else state.attempt(_neighbour(state, rng), allowance)
            if taken and state.rank() < best:
                best, tours = state.rank(), state.in_time()
        return tours, best[0] + state.stranded_steps

    def shed_until_in_time(self, moves: int) -> list[Tour] | None:
        """Gives up the loads worth least for their time, one by one. `None` if those left must all be met."""
        instance, state = self._instance, self._state
        must = np.isinf(instance.shortage_cost)

        def worth_per_step(job: Job) -> float:
            saved = np.where(must, 0, instance.shortage_cost) - instance.unit_cost[job.i, job.j]
            return float(saved @ job.load) / int(instance.out_steps[job[1:3]] + instance.back_steps[job[1:3]])

        while not self._clock.stopped:
            optional = {job for order in state.orders for job in order if not must @ job.load}
            if not any(map(state.shed, sorted(sorted(optional), key=worth_per_step))):
                break
            # Far from the deadline, a short search is enough to show that more must go.
            tours, overtime = self.run(moves // (1 + state.rank()[0] // len(state.orders)) ** 2, _WARM)
            if overtime == state.stranded_steps:
                return tours
        return None

    def _change_source(self, allowance: float) -> bool:
        truck = self._rng.randrange(len(self._state.orders))
        order = self._state.orders[truck]
        if not order or not (others := self._variants[old := order[here := self._rng.randrange(len(order))]]):
            return False
        new = self._rng.choice(others)
        in_stock = (self._spare[new.i] >= new.load).all()
        if taken := bool(in_stock) and self._state.attempt(
            {truck: [*order[:here], new, *order[here + 1 :]]}, allowance
        ):
            self._spare[old.i] += old.load
            self._spare[new.i] -= new.load
        return taken


def _other_sources(
    instance: Instance, s: int, spare: Ints, jobs: list[Job]
) -> tuple[dict[Job, list[Job]], dict[Job, float]]:
    """Each job's load from the next nearest stockpiles with stock to spare, and what each costs above the least."""
    variants: dict[Job, list[Job]] = {}
    surcharges = {}
    for job in sorted(set(jobs)):
        ample = instance.usable(s)[:, job.j] & (spare >= job.load).all(axis=1)
        sources = [i for i in np.argsort(instance.km[:, job.j], kind="stable").tolist() if ample[i] and i != job.i]
        family = [job, *(job._replace(i=i) for i in sources[:_OTHER_SOURCES])]
        costs = instance.unit_cost[:, job.j] @ job.load
        for member in family:
            variants.setdefault(member, [other for other in family if other != member])
            surcharges[member] = float(costs[member.i] - costs[instance.usable(s)[:, job.j]].min())
    return variants, {job: cost for job, cost in surcharges.items() if cost}


def _neighbour(state: Tours, rng: random.Random) -> dict[int, list[Job]]:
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
