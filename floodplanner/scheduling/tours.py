"""Every truck's tour, open to change. Tours may run past the deadline, and pay for it in energy."""

import math
from collections.abc import Mapping, Sequence

from floodplanner.scheduling import rota
from floodplanner.scheduling.bays import Bays
from floodplanner.scheduling.day import Job, Tour, tour_cost
from floodplanner.scheduling.ground import Ground

# Money becomes energy at a rate that makes it matter about as much as time does.
_STEPS_PER_TRIP_COST = 16
_STEPS_PER_SURCHARGE = 1.5
# For that rate alone: a typical round trip.
_TRIP_STEPS = 8


class Tours:
    """Energy is in steps: the sum of the trucks' finishing times, with a step past the deadline counted twice."""

    def __init__(self, ground: Ground, jobs: list[Job], trucks: Sequence[int], surcharges: Mapping[Job, float]) -> None:
        """`surcharges` are what jobs cost more for coming from another stockpile than the cheapest."""
        self.ground, self.bays, self._surcharges = ground, Bays(ground), surcharges
        kinds = [k for k, count in enumerate(trucks) for _ in range(count)]
        self.same_type = [[truck for truck, other in enumerate(kinds) if other == k] for k in kinds]
        money = sum(
            tour_cost(ground, [job]) - ground.truck_cost[job.k] * (1 - _TRIP_STEPS / ground.steps) for job in jobs
        )
        self._priced = money > 0
        typical_surcharge = sum(surcharges.values()) / max(1, len(surcharges))
        self._steps_per_money = _STEPS_PER_SURCHARGE / (typical_surcharge or 1)
        if self._priced:
            self._steps_per_money = _STEPS_PER_TRIP_COST * len(jobs) / money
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

    def in_time(self) -> list[Tour]:
        out, steps = self.ground.out, self.ground.steps
        return [[(t, job) for t, job in tour if t + out[job.i][job.j] <= steps] for tour in self.tours]

    def shed(self, job: Job) -> bool:
        """Takes one such job off the latest truck that can do without it."""
        for truck in sorted(range(len(self.orders)), key=self._ends.__getitem__, reverse=True):
            order = self.orders[truck]
            if job in order and self.attempt(
                {truck: order[: order.index(job)] + order[order.index(job) + 1 :]}, math.inf
            ):
                return True
        return False

    def attempt(self, orders: dict[int, list[Job]], allowance: float) -> bool:
        """Takes the new orders if they raise the energy by no more than the allowance."""
        allowance += sum(self._energy(self._ends[truck]) for truck in orders)
        # Most moves fail even if no truck ever waits, and that is far quicker to see.
        unhindered = sum(self._energy(self._driving_steps(order)) for order in orders.values())
        most_saved = self._steps_per_money * sum(self._money[truck] for truck in orders)
        if unhindered == math.inf or unhindered > allowance + most_saved:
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
        surcharge = sum(filter(None, map(self._surcharges.get, order)))
        return surcharge + tour_cost(self.ground, order) if self._priced and order else surcharge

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
